//! The cells of one sheet, kept sparsely so that a stray cell far from the data costs nothing.

use std::borrow::Cow;
use std::sync::Arc;

use hullcheck_model::text::digits;

/// What a cell holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Number(f64),
    /// A fraction shown as a percentage.
    Percent(f64),
    /// A number shown as a date or time: days since 30 December 1899.
    Date(f64),
    Bool(bool),
    Text(Arc<str>),
    Error(Arc<str>),
    /// A formula whose result was not stored.
    Uncalculated,
}

impl Datum {
    /// Serial numbers from here on (1968) are more likely real dates than numbers in the wrong format.
    pub const FIRST_REAL_DATE: f64 = 25_000.0;

    pub(super) fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// A number, or text that starts as one.
    pub(super) fn is_numeric(&self) -> bool {
        match self {
            Self::Number(_) | Self::Percent(_) | Self::Date(_) => true,
            Self::Text(text) => {
                text.trim_start_matches(['-', '+', '−', '.', ',']).starts_with(|c: char| c.is_ascii_digit())
            }
            Self::Bool(_) | Self::Error(_) | Self::Uncalculated => false,
        }
    }

    pub(super) fn shown(&self) -> Cow<'_, str> {
        match self {
            Self::Date(serial) if *serial >= Self::FIRST_REAL_DATE => {
                let date = calamine::ExcelDateTime::new(*serial, calamine::ExcelDateTimeType::DateTime, false);
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02}").into()
            }
            Self::Number(number) | Self::Date(number) => digits(*number, 12).into(),
            Self::Percent(fraction) => format!("{}%", digits(fraction * 100.0, 12)).into(),
            Self::Bool(yes) => if *yes { "yes" } else { "no" }.into(),
            Self::Text(text) | Self::Error(text) => Cow::Borrowed(text),
            Self::Uncalculated => "".into(),
        }
    }
}

/// A rectangle of cells, edges included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub top: u32,
    pub left: u32,
    pub bottom: u32,
    pub right: u32,
}

impl Area {
    pub fn contains(self, row: u32, column: u32) -> bool {
        (self.top..=self.bottom).contains(&row) && (self.left..=self.right).contains(&column)
    }

    pub(super) fn turned(self) -> Self {
        Self { top: self.left, left: self.top, bottom: self.right, right: self.bottom }
    }
}

/// A row that holds something, with its cells in the order of their columns.
#[derive(Clone, Debug)]
pub struct Line {
    pub index: u32,
    pub cells: Vec<(u32, Datum)>,
}

impl Line {
    pub(super) fn get(&self, column: u32) -> Option<&Datum> {
        match self.cells.get(column as usize) {
            Some((at, datum)) if *at == column => Some(datum),
            _ => self.cells.binary_search_by_key(&column, |cell| cell.0).ok().map(|found| &self.cells[found].1),
        }
    }

    pub(super) fn between(&self, left: u32, right: u32) -> &[(u32, Datum)] {
        let rest = &self.cells[self.cells.partition_point(|cell| cell.0 < left)..];
        &rest[..rest.partition_point(|cell| cell.0 <= right)]
    }
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub name: Arc<str>,
    pub hidden: bool,
    /// In the order of their rows.
    pub lines: Vec<Line>,
    pub merges: Vec<Area>,
    pub hidden_rows: Vec<u32>,
    /// What parts the fields, for a text file.
    pub(super) separator: Option<u8>,
    /// The number of fields in each row of a text file.
    pub(super) widths: Vec<usize>,
    /// The line at which a text file seems cut off, and how that shows.
    pub(super) cut: Option<(u32, &'static str)>,
    /// Rows and columns are exchanged, so that a table with one member a column reads as any other.
    pub(super) turned: bool,
}

impl Grid {
    pub(super) fn named(name: &str) -> Self {
        Self { name: name.into(), ..Self::default() }
    }

    pub(super) fn push(&mut self, row: u32, column: u32, datum: Datum) {
        match self.lines.last_mut() {
            Some(line) if line.index == row => line.cells.push((column, datum)),
            last => {
                let mut cells = Vec::with_capacity(last.map_or(1, |line| line.cells.len().min(64)));
                cells.push((column, datum));
                self.lines.push(Line { index: row, cells });
            }
        }
    }

    /// Puts in order the cells of a file that did not store them so.
    pub(super) fn sorted(mut self) -> Self {
        self.lines.sort_by_key(|line| line.index);
        self.lines.dedup_by(|later, earlier| {
            let same = later.index == earlier.index;
            if same {
                earlier.cells.append(&mut later.cells);
            }
            same
        });
        for line in &mut self.lines {
            line.cells.sort_by_key(|cell| cell.0);
        }
        self.hidden_rows.sort_unstable();
        self
    }

    pub(super) fn line(&self, row: u32) -> Option<&Line> {
        self.lines.binary_search_by_key(&row, |line| line.index).ok().map(|found| &self.lines[found])
    }

    pub(super) fn get(&self, row: u32, column: u32) -> Option<&Datum> {
        self.line(row)?.get(column)
    }

    pub(super) fn merge_at(&self, row: u32, column: u32) -> Option<Area> {
        self.merges.iter().copied().find(|merge| merge.contains(row, column))
    }

    /// The row and column in the file of a cell of this grid.
    pub(super) fn in_file(&self, row: u32, column: u32) -> (u32, u32) {
        if self.turned { (column, row) } else { (row, column) }
    }

    /// The cells outside `taken`, which is given in the file's rows and columns, turned or not.
    pub(super) fn remainder(&self, taken: &[Area], turned: bool) -> Self {
        let mut cells = Vec::new();
        for line in &self.lines {
            let free = |cell: &&(u32, Datum)| !taken.iter().any(|area| area.contains(line.index, cell.0));
            for (column, datum) in line.cells.iter().filter(free) {
                cells.push((if turned { (*column, line.index) } else { (line.index, *column) }, datum));
            }
        }
        cells.sort_by_key(|cell| cell.0);
        let mut rest = Self {
            merges: self.merges.iter().map(|merge| if turned { merge.turned() } else { *merge }).collect(),
            hidden_rows: self.hidden_rows.clone(),
            separator: self.separator,
            turned,
            ..Self::named(&self.name)
        };
        for ((row, column), datum) in cells {
            rest.push(row, column, datum.clone());
        }
        rest
    }
}

/// Text as a cell's content: without outer blanks and the characters that nobody can see. `None` if nothing is left.
pub(super) fn text_datum(text: &str) -> Option<Datum> {
    let unseen = |c: char| matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}' | '\u{ad}' | '\u{2060}');
    let text: Cow<str> = if text.is_ascii() {
        text.into()
    } else {
        let plain = |c: char| match c {
            // The full-width forms of ASCII, which East Asian keyboards type.
            '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
            _ if c.is_whitespace() && c != '\n' => ' ',
            _ => c,
        };
        text.chars().filter(|c| !unseen(*c)).map(plain).collect::<String>().into()
    };
    let text = text.trim();
    (!text.is_empty()).then(|| Datum::Text(text.into()))
}
