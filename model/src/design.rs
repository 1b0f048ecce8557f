//! One design: the particulars, and a table for each kind of member.

use std::sync::Arc;

use crate::hull::Point;
use crate::memo::Memo;
use crate::schema::vessel;
use crate::{Book, Cell, Cells, Choices, Diagnostic, Field, Sheet, Source};

/// A member or item: a row of a schedule, or a CAD part with what was derived for it.
#[derive(Clone, Debug)]
pub struct Row {
    /// The subject of its results, unique within the table.
    pub id: String,
    pub source: Source,
    pub cells: Cells,
    /// The plate fields, spans or positions at which it is checked. With none, it is checked once on its own cells.
    pub cases: Vec<Case>,
    pub cad: Option<Box<CadPart>>,
}

/// One place at which a member is checked. Its cells stand in front of the row's.
#[derive(Clone, Debug, Default)]
pub struct Case {
    /// As a drafter would say it: "Fr 12 to 13, port, 0.45 m above base".
    pub place: String,
    pub cells: Cells,
    /// The patches of deck whose load the member carries, each with a zone, a position and an area. They compress a
    /// pillar or an upright frame, and reach a deck member through the pillars that stand on it.
    pub carries: Vec<Case>,
}

/// What identifies and draws the CAD part behind a row.
#[derive(Clone, Debug, Default)]
pub struct CadPart {
    /// The element's `id` attribute, which means nothing outside its file.
    pub element: String,
    /// In lower case and without braces.
    pub guid: Option<String>,
    pub name: Option<String>,
    pub panel: Option<String>,
    pub shape: Shape,
}

/// Geometry in metres, in the vessel's axes.
#[derive(Clone, Debug, Default)]
pub enum Shape {
    #[default]
    None,
    /// A trace line.
    Line(Vec<Point>),
    /// Closed outlines.
    Outline(Vec<Vec<Point>>),
}

impl Row {
    pub fn new(id: impl Into<String>, source: Source) -> Self {
        Self { id: id.into(), source, cells: Cells::default(), cases: Vec::new(), cad: None }
    }

    /// The cell that holds at `case`: the case's own, or else the row's.
    pub fn cell<'a>(&'a self, case: Option<&'a Case>, field: impl Field) -> Option<&'a Cell> {
        case.and_then(|case| case.cells.get(field)).or_else(|| self.cells.get(field))
    }
}

#[derive(Clone, Debug)]
pub struct Table {
    pub sheet: &'static Sheet,
    pub rows: Vec<Row>,
}

/// A part of an export to which no check applies, such as a bracket. It is listed so that every part is accounted for.
#[derive(Clone, Debug)]
pub struct LeftOut {
    /// The part, with whatever is known of it: thickness, profile, material and shape.
    pub row: Row,
    /// What it is: "bracket", "lug".
    pub kind: &'static str,
    pub reason: Arc<str>,
}

#[derive(Clone, Debug)]
pub struct Design {
    /// The items of the Vessel sheet.
    pub vessel: Row,
    pub tables: Vec<Table>,
    pub left_out: Vec<LeftOut>,
    pub diagnostics: Vec<Diagnostic>,
    memo: Memo,
}

impl Design {
    /// The subject of results that concern the whole vessel.
    pub const VESSEL: &str = "Vessel";

    /// An empty design. Until a Vessel sheet is read, messages about particulars point to `source`.
    pub fn new(source: Source) -> Self {
        Self {
            vessel: Row::new(Self::VESSEL, source),
            tables: Vec::new(),
            left_out: Vec::new(),
            diagnostics: Vec::new(),
            memo: Memo::default(),
        }
    }

    /// The value that `make` gave the first time, for what thousands of members share. Use it only on a design that is
    /// complete.
    pub fn once<T: std::any::Any + Send + Sync>(&self, make: impl FnOnce() -> T) -> &T {
        self.memo.get(make)
    }

    pub fn rows(&self, sheet: &Sheet) -> &[Row] {
        self.tables.iter().find(|table| table.sheet == sheet).map_or(&[], |table| &table.rows)
    }

    /// The rows of `sheet`, whose table is started if there is none.
    pub fn rows_mut(&mut self, sheet: &'static Sheet) -> &mut Vec<Row> {
        let index = self.tables.iter().position(|table| table.sheet == sheet).unwrap_or_else(|| {
            self.tables.push(Table { sheet, rows: Vec::new() });
            self.tables.len() - 1
        });
        &mut self.tables[index].rows
    }

    /// The books that the Vessel sheet lists, and the words in that list that name no book.
    pub fn books(&self) -> (Vec<Book>, Vec<&str>) {
        let (mut books, mut unknown) = (Vec::new(), Vec::new());
        let listed = self.vessel.cells.text(vessel::RULES).unwrap_or_default();
        for entry in listed.split([',', ';', '+', '&', '/', '\n']).map(str::trim).filter(|entry| !entry.is_empty()) {
            let words = entry.split_whitespace().filter(|word| !word.eq_ignore_ascii_case("and"));
            match Book::parse(entry).map(|book| vec![book]).or_else(|| words.map(Book::parse).collect()) {
                Some(named) => books.extend(named),
                None => unknown.push(entry),
            }
        }
        books.sort();
        books.dedup();
        (books, unknown)
    }
}
