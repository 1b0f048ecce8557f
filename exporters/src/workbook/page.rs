//! A worksheet that is written from the top down, under a title block, and prints on A4.

use hullcheck_checker::Status;
use hullcheck_model::{Choices, cell_name};
use rust_xlsxwriter::{ConditionalFormatCell, ConditionalFormatCellRule, Format, Formula, Url, Worksheet, XlsxError};

use super::style::{Styles, coloured, word};

pub(crate) type Written<T = ()> = Result<T, XlsxError>;

const A4: u8 = 9;
/// Excel holds 32,767 characters in a cell, and shows far fewer.
const LONGEST_TEXT: usize = 8000;
const LONGEST_FORMULA: usize = 8000;

pub(crate) struct TitleBlock {
    pub vessel: String,
    pub details: String,
    pub rules: String,
}

/// A cell of the workbook.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Address<'a> {
    pub sheet: &'a str,
    pub row: u32,
    pub column: u16,
}

impl Address<'_> {
    /// As a formula on the sheet `from` names it. It is absolute, so that it survives sorting and copying.
    pub fn seen_from(self, from: &str) -> String {
        let name = cell_name(self.row, self.column.into());
        if self.sheet == from {
            return name;
        }
        let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or_default());
        format!("'{}'!${letters}${digits}", self.sheet)
    }
}

pub(crate) struct Page {
    pub sheet: Worksheet,
    /// The row that is being written.
    pub row: u32,
    widths: Vec<f64>,
    /// The address of the format that each column has as a whole. A cell in it needs none of its own, which halves the
    /// time that a large sheet takes.
    usual: Vec<usize>,
    /// The most lines that a cell of this row wraps to. Not every spreadsheet program fits rows to their text.
    lines: f64,
    /// The header row of the table that fills the page, and whether it gets filters.
    table: Option<(u32, bool)>,
}

fn clipped(text: &str, most: usize) -> &str {
    &text[..text.floor_char_boundary(most)]
}

/// About how many lines `text` takes in a column of this width.
fn wrapped(text: &str, width: f64, font_size: f64) -> f64 {
    let room = (width - 1.0) * 12.5 / font_size;
    if text.len() as f64 * 1.25 <= room && !text.contains('\n') {
        return 1.0;
    }
    let size = |word: &str| word.chars().map(|c| if c.is_uppercase() { 1.25 } else { 1.0 }).sum::<f64>();
    let of_line = |line: &str| {
        let (mut lines, mut used) = (1.0, 0.0);
        for word in line.split(' ').map(size) {
            if used > 0.0 && used + word > room {
                (lines, used) = (lines + 1.0, 0.0);
            }
            let overrun = ((word - 0.01) / room).floor().max(0.0);
            (lines, used) = (lines + overrun, used + word - overrun * room + 0.55);
        }
        lines
    };
    text.split('\n').map(of_line).sum()
}

impl Page {
    pub fn new(
        name: &str,
        widths: impl IntoIterator<Item = f64>,
        title: &TitleBlock,
        styles: &Styles,
    ) -> Written<Self> {
        let mut page = Self {
            sheet: Worksheet::new(),
            row: 0,
            widths: widths.into_iter().collect(),
            usual: Vec::new(),
            lines: 1.0,
            table: None,
        };
        page.sheet.set_name(name)?.set_screen_gridlines(false);
        for (column, &width) in page.widths.iter().enumerate() {
            page.sheet.set_column_width(column as u16, width)?;
        }
        // In a header or footer, & starts a code.
        let vessel = clipped(&title.vessel, 60).replace(char::is_control, " ").replace('&', "&&");
        page.sheet
            .set_paper_size(A4)
            .set_landscape()
            .set_print_fit_to_pages(1, 0)
            .set_margins(0.4, 0.4, 0.5, 0.6, 0.25, 0.3);
        page.sheet.set_footer(format!("&L&8 {vessel}: &A&C&8hullcheck {}&R&8Page &P of &N", env!("CARGO_PKG_VERSION")));

        page.band(&format!("{name}: {}", title.vessel), &styles.title, 14.0)?;
        page.paragraph(&title.details, styles)?;
        page.paragraph(&title.rules, styles)?;
        Ok(page)
    }

    pub fn last_column(&self) -> u16 {
        self.widths.len() as u16 - 1
    }

    pub fn next_row(&mut self) {
        let lines = std::mem::replace(&mut self.lines, 1.0);
        if lines > 1.0 {
            self.set_height(lines * 11.7 + 3.0);
        }
        self.row += 1;
    }

    fn set_height(&mut self, points: f64) {
        // It is refused only past the last row, where writing a cell reports the same.
        self.sheet.set_row_height(self.row, points.min(400.0)).ok();
    }

    /// A row of text across the page.
    pub fn band(&mut self, text: &str, format: &Format, font_size: f64) -> Written {
        let text = clipped(text, LONGEST_TEXT);
        self.sheet.merge_range(self.row, 0, self.row, self.last_column(), text, format)?;
        self.set_height(wrapped(text, self.widths.iter().sum(), font_size) * font_size * 1.3 + 3.0);
        self.next_row();
        Ok(())
    }

    pub fn paragraph(&mut self, text: &str, styles: &Styles) -> Written {
        self.band(text, &styles.note, 9.0)
    }

    /// A heading, with a little space above it unless it is within a table.
    pub fn heading(&mut self, text: &str, styles: &Styles) -> Written {
        if self.table.is_none() {
            self.set_height(6.0);
            self.next_row();
        }
        self.band(text, &styles.heading, 10.0)
    }

    /// A whole row of text.
    pub fn texts<T: AsRef<str>>(&mut self, texts: impl IntoIterator<Item = T>, format: &Format) -> Written {
        for (column, text) in texts.into_iter().enumerate() {
            self.text(column as u16, text.as_ref(), format)?;
        }
        self.next_row();
        Ok(())
    }

    /// The header of the table that fills the page. It stays in view, and is printed on every page.
    pub fn table<T: AsRef<str>>(
        &mut self,
        headers: impl IntoIterator<Item = T>,
        filtered: bool,
        styles: &Styles,
    ) -> Written {
        self.table = Some((self.row, filtered));
        self.usual = vec![0; self.widths.len()];
        (0..=self.last_column()).try_for_each(|column| self.format_column(column, &styles.text))?;
        if filtered {
            // Room for the filter buttons under the words.
            self.lines = 3.0;
        }
        self.texts(headers, &styles.header)
    }

    /// Gives a column of the table the format that most of its cells have.
    pub fn format_column(&mut self, column: u16, format: &Format) -> Written {
        self.usual[usize::from(column)] = std::ptr::from_ref(format).addr();
        self.sheet.set_column_format(column, format).map(drop)
    }

    /// Always as text, whatever it starts with.
    pub fn text(&mut self, column: u16, text: &str, format: &Format) -> Written {
        let text = clipped(text, LONGEST_TEXT);
        let width = self.widths.get(usize::from(column));
        self.lines = width.map_or(1.0, |&width| wrapped(text, width, 9.0)).max(self.lines);
        match self.usual.get(usize::from(column)) == Some(&std::ptr::from_ref(format).addr()) {
            true => self.sheet.write_string(self.row, column, text).map(drop),
            false => self.sheet.write_string_with_format(self.row, column, text, format).map(drop),
        }
    }

    /// An empty cell where there is no number.
    pub fn number(&mut self, column: u16, value: Option<f64>, format: &Format) -> Written {
        match value.filter(|value| value.is_finite()) {
            Some(value) => self.sheet.write_number_with_format(self.row, column, value, format).map(drop),
            None => self.text(column, "", format),
        }
    }

    /// A formula that gives a number, with its stored result. One too long for Excel leaves only the result.
    pub fn formula(&mut self, column: u16, formula: &str, result: f64, format: &Format) -> Written {
        if formula.len() > LONGEST_FORMULA {
            return self.number(column, Some(result), format);
        }
        self.worded(column, formula, &result.to_string(), format)
    }

    /// A formula that gives text, with its stored result.
    pub fn worded(&mut self, column: u16, formula: &str, result: &str, format: &Format) -> Written {
        self.sheet
            .write_formula_with_format(self.row, column, Formula::new(formula).set_result(result), format)
            .map(drop)
    }

    pub fn link(&mut self, column: u16, text: &str, to: Address, styles: &Styles) -> Written {
        let url = Url::new(format!("internal:'{}'!{}", to.sheet, cell_name(to.row, to.column.into())));
        self.sheet.write_url_with_format(self.row, column, url, &styles.link)?;
        self.text(column, text, &styles.link)
    }

    /// Colours the verdicts of a column from `first` to the current row, by the word that each shows at the time.
    pub fn colour_verdicts(&mut self, column: u16, first: u32) -> Written {
        let words = Status::ALL.iter().map(|&status| (word(status), status));
        for (word, status) in words.chain([(super::verdict::RECHECK.into(), Status::NeedsData)]) {
            let rule = ConditionalFormatCell::new()
                .set_rule(ConditionalFormatCellRule::EqualTo(word))
                .set_format(coloured(Format::new(), status));
            self.sheet.add_conditional_format(first, column, self.row.max(first + 1) - 1, column, &rule)?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> Written<Worksheet> {
        if let Some((header, filtered)) = self.table {
            self.sheet.set_freeze_panes(header + 1, 0)?.set_repeat_rows(0, header)?;
            if filtered {
                self.sheet.autofilter(header, 0, self.row - 1, self.widths.len() as u16 - 1)?;
            }
        }
        Ok(self.sheet)
    }
}
