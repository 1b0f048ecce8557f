//! Where a value or a member came from.

use std::fmt;
use std::sync::Arc;

use serde::ser::{Serialize, SerializeMap, Serializer};

/// A place in an input file. The file is named relative to the project folder, with forward slashes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Source {
    pub file: Arc<str>,
    pub at: At,
}

/// The place within a file. Rows and columns count from 0 and lines from 1.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum At {
    File,
    Sheet(Arc<str>),
    Row { sheet: Arc<str>, row: u32 },
    Cell { sheet: Arc<str>, row: u32, column: u32 },
    Line(u32),
    Part { line: u32, part: Arc<str> },
}

impl Source {
    pub fn file(file: impl Into<Arc<str>>) -> Self {
        Self { file: file.into(), at: At::File }
    }

    pub fn at(&self, at: At) -> Self {
        Self { file: self.file.clone(), at }
    }
}

/// The spreadsheet name of a cell: row 1 and column 5 give `F2`.
pub fn cell_name(row: u32, column: u32) -> String {
    let mut name = (u64::from(row) + 1).to_string();
    let mut rest = u64::from(column) + 1;
    while rest > 0 {
        name.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
        rest = (rest - 1) / 26;
    }
    name
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = &self.file;
        match &self.at {
            At::File => write!(f, "{file}"),
            At::Sheet(sheet) => write!(f, "{file}, sheet {sheet}"),
            At::Row { sheet, row } => write!(f, "{file}, {sheet} row {}", row + 1),
            At::Cell { sheet, row, column } => write!(f, "{file}, {sheet}!{}", cell_name(*row, *column)),
            At::Line(line) => write!(f, "{file}, line {line}"),
            At::Part { line, part } => write!(f, "{file}, line {line}, {part}"),
        }
    }
}

/// Every field is always written, `null` where it does not apply.
impl Serialize for Source {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (sheet, row, cell, line, part) = match &self.at {
            At::File => (None, None, None, None, None),
            At::Sheet(sheet) => (Some(sheet), None, None, None, None),
            At::Row { sheet, row } => (Some(sheet), Some(row + 1), None, None, None),
            At::Cell { sheet, row, column } => (Some(sheet), Some(row + 1), Some(cell_name(*row, *column)), None, None),
            At::Line(line) => (None, None, None, Some(line), None),
            At::Part { line, part } => (None, None, None, Some(line), Some(part)),
        };
        let mut map = serializer.serialize_map(Some(6))?;
        map.serialize_entry("file", &self.file)?;
        map.serialize_entry("sheet", &sheet)?;
        map.serialize_entry("row", &row)?;
        map.serialize_entry("cell", &cell)?;
        map.serialize_entry("line", &line)?;
        map.serialize_entry("part", &part)?;
        map.end()
    }
}

/// A sheet of a schedule, shared by all its cells.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct SheetName {
    pub file: Arc<str>,
    pub sheet: Arc<str>,
}

/// Where one value came from. It is kept small, because a ship has millions.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// Typed in a schedule.
    Cell { sheet: Arc<SheetName>, row: u32, column: u32 },
    /// Stated by the CAD part that the row stands for.
    Part,
    /// Measured from the row's CAD part. The text finishes "derived: …", as in "gap between its supports".
    Derived(&'static str),
    /// Stated somewhere else, such as by another CAD part.
    Elsewhere(Arc<Source>),
}

impl Origin {
    /// The place in a file, given the source of the row that holds the value.
    pub fn source(&self, of_row: &Source) -> Source {
        match self {
            Self::Cell { sheet, row, column } => Source {
                file: sheet.file.clone(),
                at: At::Cell { sheet: sheet.sheet.clone(), row: *row, column: *column },
            },
            Self::Part | Self::Derived(_) => of_row.clone(),
            Self::Elsewhere(source) => Source::clone(source),
        }
    }

    /// The origin in words, given the source of the row that holds the value.
    pub fn describe(&self, of_row: &Source) -> String {
        match self {
            Self::Derived(how) => format!("derived from {}: {how}", of_row.file),
            _ => self.source(of_row).to_string(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_are_named_as_in_a_spreadsheet() {
        let names = [(0, 0, "A1"), (1, 25, "Z2"), (9, 26, "AA10"), (0, 16_383, "XFD1")];
        for (row, column, name) in names {
            assert_eq!(cell_name(row, column), name);
        }
    }
}
