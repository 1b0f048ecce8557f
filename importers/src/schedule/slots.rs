//! The columns of one table that are read, and how each gives its cell.

use std::sync::Arc;

use hullcheck_model::schema::member;
use hullcheck_model::text::digits;
use hullcheck_model::{Column, Diagnostic, Kind, Profile, Value, unit};

use super::grid::{Area, Datum, Line};
use super::header::{Header, Heading};
use super::layout::Taken;
use super::position::Position;
use super::value::{Bare, Read, Reader};
use super::vocabulary::{DOUBTFUL, Piece, Target, mistyped, words};
use super::{Tab, vocabulary};

/// Headers of columns that offices keep for themselves, which it is no news to leave unread.
const OFFICE_WORDS: [&str; 22] = [
    "remark",
    "note",
    "comment",
    "description",
    "drawing",
    "dwg",
    "rev",
    "revision",
    "weight",
    "mass",
    "qty",
    "quantity",
    "status",
    "date",
    "by",
    "checked",
    "block",
    "verdict",
    "required",
    "utilisation",
    "clause",
    "check",
];

static PIECE: Column = Column::number("Dimension of the profile", "d", unit::MM, [0.0, 10_000.0], "");
static SHAPE: Column = Column::text("Profile type", "");

/// A column of the table with the merges that run down it.
pub(super) struct Lane {
    pub column: u32,
    merges: Vec<Area>,
}

impl Lane {
    fn new(tab: &Tab<'_>, header: &Header, column: u32) -> Self {
        let runs_down =
            |merge: &&Area| merge.left == column && merge.top > header.area.bottom && merge.bottom > merge.top;
        let mut merges: Vec<Area> = tab.grid.merges.iter().filter(runs_down).copied().collect();
        merges.sort_by_key(|merge| merge.top);
        Self { column, merges }
    }

    /// The cell that holds for `line`, and the row in which it stands.
    pub(super) fn get<'g>(&self, tab: &Tab<'g>, line: &'g Line) -> (u32, Option<&'g Datum>) {
        let before = self.merges.partition_point(|merge| merge.top < line.index);
        match before.checked_sub(1).map(|index| self.merges[index]).filter(|merge| line.index <= merge.bottom) {
            Some(merge) => (merge.top, tab.grid.get(merge.top, self.column)),
            None => (line.index, line.get(self.column)),
        }
    }
}

pub(super) struct Slot<'a> {
    pub lane: Lane,
    pub reader: Reader<'a>,
    /// Another column with as good a claim, which must agree.
    twin: Option<(Lane, Reader<'a>)>,
    /// Set where the header is a mistyping: whatever stands under it cannot be used.
    doubt: Option<Arc<str>>,
    /// The cell of the last member, for which a ditto mark stands.
    above: Option<&'a Datum>,
}

impl<'a> Slot<'a> {
    /// The value for `line`, with the row and column of its cell.
    pub(super) fn read(&mut self, tab: &Tab<'a>, line: &'a Line) -> (u32, u32, Read) {
        let (row, datum) = self.lane.get(tab, line);

        let mut read = match (&self.doubt, &self.above) {
            (Some(doubt), _) if datum.is_some() => Value::Invalid(doubt.clone()).into(),
            (_, Some(above)) if is_ditto(datum) => {
                Read { note: Some("a ditto mark; the value above is taken".into()), ..self.reader.read(Some(above)) }
            }
            _ => self.reader.read(datum),
        };
        if let Some((lane, reader)) = &mut self.twin {
            let (twin_row, datum) = lane.get(tab, line);
            let other = reader.read(datum);
            match (read.is_blank(), other.is_blank()) {
                (true, false) => return (twin_row, lane.column, other),
                (false, false) if (&read.value, &read.position) != (&other.value, &other.position) => {
                    let twin = tab.cell_name(twin_row, lane.column);
                    let problem = format!(
                        "two columns give this value and {twin} differs; rename one, or map it to \"ignore\" in hullcheck.toml"
                    );
                    read = Value::invalid(problem).into();
                }
                _ => {}
            }
        }
        (row, self.lane.column, read)
    }
}

fn is_ditto(datum: Option<&Datum>) -> bool {
    matches!(datum.and_then(Datum::text), Some("\"" | "〃" | "”" | "''" | "do." | "ditto" | "Ditto" | "idem"))
}

impl Read {
    pub(super) fn is_blank(&self) -> bool {
        self.value == Value::Blank && self.position.is_none()
    }
}

pub(super) struct Slots<'a> {
    pub id: Option<Lane>,
    pub declared: Vec<Slot<'a>>,
    last_frame: Option<Slot<'a>>,
    pieces: Vec<(Piece, Slot<'a>)>,
    pub taken: Vec<Taken>,
    pub messages: Vec<Diagnostic>,
}

impl<'a> Slots<'a> {
    pub(super) fn new(tab: &Tab<'a>, header: &Header, lines: &'a [Line]) -> Self {
        let mut slots = Self {
            id: None,
            declared: Vec::new(),
            last_frame: None,
            pieces: Vec::new(),
            taken: Vec::new(),
            messages: Vec::new(),
        };
        let present = header.columns();
        let slot = |heading: &Heading, column: &'static Column, stated: Option<&str>| {
            let cells = lines.iter().filter_map(|line| line.get(heading.column));
            let reader = Reader::new(column, stated, cells, tab.habits);
            Slot { lane: Lane::new(tab, header, heading.column), reader, twin: None, doubt: None, above: None }
        };
        let mut unread = Vec::new();
        for heading in &header.headings {
            let mut taken = Taken::unread(tab.grid.in_file(heading.row, heading.column), heading.text());
            let has_content = || lines.iter().any(|line| line.get(heading.column).is_some());
            match &heading.meaning {
                Some(meaning) if meaning.target == Target::Ignored => {}
                Some(meaning) if best_rank(header, meaning.target, lines) >= Some(meaning.rank) => {
                    let stated = meaning.unit.as_deref();
                    let new = match meaning.target {
                        Target::Id | Target::Ignored => None,
                        Target::Column(column) => Some(slot(heading, column, stated)),
                        Target::Frame(column) => Some(slot(heading, column, Some("frame"))),
                        Target::LastFrame => Some(slot(heading, member::X.0, Some("frame"))),
                        Target::Piece(Piece::Shape) => Some(slot(heading, &SHAPE, None)),
                        Target::Piece(_) => Some(slot(heading, &PIECE, stated.or(Some("mm")))),
                    };
                    taken.taken_as = Some(meaning.target.name());
                    taken.unit = new.as_ref().and_then(|new| new.reader.bare.describe());
                    match (meaning.target, new) {
                        (Target::Piece(piece), Some(new)) => slots.pieces.push((piece, new)),
                        (Target::LastFrame, new) => slots.last_frame = new,
                        (_, Some(new)) => slots.add(new),
                        (_, None) if slots.id.is_none() => slots.id = Some(Lane::new(tab, header, heading.column)),
                        (_, None) => taken.taken_as = None,
                    }
                }
                Some(meaning) if meaning.target == Target::Id => {}
                None if let Some(meant) =
                    mistyped(&heading.text(), header.sheet.columns().filter(|c| !present.contains(c))) =>
                {
                    let doubt = format!(
                        "the header \"{}\" is not known (did you mean \"{}\"?); correct it, or map it to \"ignore\" in hullcheck.toml",
                        heading.text(),
                        meant.name
                    );
                    slots.add(Slot { doubt: Some(doubt.into()), ..slot(heading, meant, None) });
                }
                _ if words(&heading.text()).iter().any(|word| OFFICE_WORDS.contains(&word.as_str()))
                    || !has_content() => {}
                _ => unread.push(heading),
            }
            slots.taken.push(taken);
        }
        if let Some(first) = unread.first() {
            let absent = || header.sheet.columns().filter(|column| !present.contains(column)).map(|column| column.name);
            let name = |heading: &&Heading| {
                format!("\"{}\"{}", heading.text(), vocabulary::suggest(&heading.text(), absent()))
            };
            let message = format!(
                "not read as part of {}: {}; if such a column is an input, rename it or name it under [mapping.columns] in hullcheck.toml",
                header.sheet.name,
                unread.iter().map(name).collect::<Vec<_>>().join(", ")
            );
            slots.messages.push(Diagnostic::warning(tab.source(first.row, first.column), message));
        }
        slots
    }

    fn add(&mut self, new: Slot<'a>) {
        match self.declared.iter_mut().find(|held| held.reader.column == new.reader.column) {
            Some(held) if held.twin.is_some() => {
                held.doubt = Some("three columns give this value; rename all but one".into());
            }
            Some(held) => held.twin = Some((new.lane, new.reader)),
            None => self.declared.push(new),
        }
    }

    /// Every declared value of `line`, each with the row and column of its cell.
    pub(super) fn read(&mut self, tab: &Tab<'a>, line: &'a Line, reads: &mut Vec<(&'static Column, u32, u32, Read)>) {
        for slot in &mut self.declared {
            let (row, column, read) = slot.read(tab, line);

            reads.push((slot.reader.column, row, column, read));
        }
        if let Some(slot) = &mut self.last_frame
            && let Some(first) = reads.iter_mut().find(|read| read.0 == member::X.0)
        {
            let (row, column, last) = slot.read(tab, line);
            match (first.3.position.as_deref_mut(), last.position) {
                (Some(from), Some(to)) if !from.is_range() && !to.is_range() => {
                    *from = Position {
                        typed: format!("{} to {}", from.typed, to.typed),
                        to: Some(to.from),
                        ..from.clone()
                    };
                }
                (_, None) if matches!(last.value, Value::Invalid(_)) => {
                    *first = (first.0, row, column, last.value.into())
                }
                (None, None) | (Some(_), None) => {}
                (_, Some(_)) => {
                    first.3 =
                        Value::invalid("the last frame needs one first frame; give both, or a range in one cell").into()
                }
            }
        }
        if !self.pieces.is_empty() {
            self.join_profile(tab, line, reads);
        }
    }

    /// Remembers `line` as the member above the next.
    pub(super) fn accept(&mut self, tab: &Tab<'a>, line: &'a Line) {
        for slot in &mut self.declared {
            let (_, datum) = slot.lane.get(tab, line);
            if !is_ditto(datum) {
                slot.above = datum;
            }
        }
    }

    /// Makes one profile of a type and its dimensions in columns of their own.
    fn join_profile(&mut self, tab: &Tab<'a>, line: &'a Line, reads: &mut Vec<(&'static Column, u32, u32, Read)>) {
        let (mut shape, mut sizes, mut place, mut fault) = (None, [0.0; 5], None, None);
        for (piece, slot) in &mut self.pieces {
            let (row, column, read) = slot.read(tab, line);
            match read.value {
                Value::Text(text) => shape = Some(text),
                Value::Number(size) => {
                    sizes[*piece as usize] = size;
                    place.get_or_insert((row, column));
                }
                invalid @ Value::Invalid(_) if *piece != Piece::Shape => fault = Some((row, column, invalid)),
                _ => {}
            }
        }
        let parsed =
            |name: String| Profile::parse(&name).map_or_else(Value::invalid, |profile| Value::Profile(profile.into()));
        if let Some(held) = reads.iter_mut().find(|read| read.0 == member::PROFILE.0 && !read.3.is_blank()) {
            let size = tab.grid.get(held.1, held.2).and_then(Datum::text);
            if let (Value::Invalid(_), Some(shape), Some(size)) = (&held.3.value, shape, size)
                && let joined @ Value::Profile(_) = parsed(format!("{shape} {size}"))
            {
                held.3 = joined.into();
            }
            return;
        }
        let [_, height, web, width, flange] = sizes.map(|size| digits(size, 9));
        let (row, column, value) = match (fault, place, shape) {
            (Some(fault), ..) => fault,
            (None, None, _) => return,
            (None, Some((row, column)), shape) if sizes[3] == 0.0 && sizes[4] == 0.0 => {
                let lacking = || Value::invalid("the profile's type is not stated; add a column Profile type");
                (row, column, shape.map_or_else(lacking, |shape| parsed(format!("{shape} {height}x{web}"))))
            }
            (None, Some((row, column)), shape) => {
                (row, column, parsed(format!("{} {height}x{web}/{width}x{flange}", shape.as_deref().unwrap_or(""))))
            }
        };
        reads.retain(|read| read.0 != member::PROFILE.0);
        reads.push((member::PROFILE.0, row, column, value.into()));
    }
}

/// The best rank among the columns for `target`. A column without content yields to one with.
fn best_rank(header: &Header, target: Target, lines: &[Line]) -> Option<u8> {
    let same = |other: Target| other == target || (other.column().is_some() && other.column() == target.column());
    let claims = header.headings.iter().filter_map(|heading| {
        let meaning = heading.meaning.as_ref().filter(|meaning| same(meaning.target))?;
        let is_empty = !lines.iter().any(|line| line.get(heading.column).is_some());
        Some((is_empty || meaning.rank >= DOUBTFUL, meaning.rank))
    });
    claims.min().map(|(_, rank)| rank)
}

impl Bare {
    pub(super) fn describe(&self) -> Option<String> {
        match self {
            Self::Stated(unit) => (!unit.symbol.is_empty()).then(|| unit.symbol.into()),
            Self::Assumed(unit, _) => Some(format!("{}, assumed", unit.symbol)),
            Self::Frames => Some("frames".into()),
            Self::Unknown(_) => Some("unit unknown".into()),
        }
    }
}

/// Whether the values of `column` can tell a row of data from a remark.
pub(super) fn is_telling(column: &Column) -> bool {
    !matches!(column.kind, Kind::Text | Kind::Link(_))
}
