//! Spreadsheet files of every format as grids of cells.

mod delimited;
mod ods;
mod package;
mod xls;
mod xlsb;
mod xlsx;

use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{DataRef, Dimensions};
use hullcheck_model::{Diagnostic, Source};

use super::grid::text_datum;
pub use super::grid::{Area, Datum, Grid, Line};
use crate::Refusal;
pub use package::{Package, attribute, cell_position};

/// The most rows with content that one file may hold.
pub const MOST_ROWS: usize = 500_000;
/// The most cells with content that one file may hold.
const MOST_CELLS: usize = 10_000_000;
/// The most that a file may unpack to.
pub const MOST_BYTES: u64 = 400 << 20;

/// Why a file gave no grids.
enum Fault {
    Damaged(String),
    Protected,
    TooLarge,
    Foreign(&'static str),
}

impl<E: std::error::Error> From<E> for Fault {
    fn from(error: E) -> Self {
        Self::Damaged(error.to_string())
    }
}

/// Counts what has been read of one file against the limits.
#[derive(Default)]
struct Budget {
    rows: usize,
    cells: usize,
}

impl Budget {
    fn push(&mut self, grid: &mut Grid, row: u32, column: u32, datum: Datum) -> Result<(), Fault> {
        self.rows += usize::from(grid.lines.last().is_none_or(|line| line.index != row));
        self.cells += 1;
        if self.rows > MOST_ROWS || self.cells > MOST_CELLS {
            return Err(Fault::TooLarge);
        }
        grid.push(row, column, datum);
        Ok(())
    }
}

/// The sheets of a file. The format is told from the content, since files are often saved under the wrong ending.
pub fn open(file: &str, bytes: &[u8]) -> Result<Vec<Grid>, Refusal> {
    let name = file.rsplit(['/', '\\']).next().unwrap_or(file);
    let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
    let is_text = ["csv", "tsv", "tab", "txt"].iter().any(|text| ending.eq_ignore_ascii_case(text));
    let read = || match bytes {
        [b'P', b'K', 3 | 5, 4 | 6, ..] => zipped(bytes),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => xls::read(bytes),
        _ if is_text => delimited::read(stem, bytes).map(|grid| vec![grid]),
        [] => Err(Fault::Damaged("it is empty".into())),
        [b'<', ..] | [0xEF, 0xBB, 0xBF, b'<', ..] => {
            Err(Fault::Foreign("a web page or XML under a workbook's name; if it is a schedule, save it as xlsx"))
        }
        _ => match delimited::read(stem, bytes) {
            Ok(grid) if grid.lines.iter().filter(|line| line.cells.len() > 1).count() > 1 => Ok(vec![grid]),
            _ => Err(Fault::Damaged("its content is not that of a workbook".into())),
        },
    };
    let unreadable = |message: String| Refusal::Unreadable(Diagnostic::error(Source::file(file), message));
    // calamine indexes without checking in places, and a damaged file must not end a watch.
    let outcome = catch_unwind(AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(Fault::Damaged("its records contradict each other".into())));
    outcome.map(|grids| grids.into_iter().map(Grid::sorted).collect()).map_err(|fault| match fault {
        Fault::Damaged(cause) => {
            unreadable(format!("the file is cut off or damaged ({cause}); save it again, or restore an earlier copy"))
        }
        Fault::TooLarge => unreadable(format!(
            "the file is over the limit of {MOST_ROWS} rows, {MOST_CELLS} cells or {} MB unpacked; split it, or move \
                 it out of the project folder if it is no schedule",
            MOST_BYTES >> 20
        )),
        Fault::Protected => {
            Refusal::Unrelated("a password-protected file; if it is a schedule, save it without the password".into())
        }
        Fault::Foreign(what) => Refusal::Unrelated(what.into()),
    })
}

fn zipped(bytes: &[u8]) -> Result<Vec<Grid>, Fault> {
    let mut package = Package::open(bytes)?;
    if package.unpacked_size() > MOST_BYTES {
        Err(Fault::TooLarge)
    } else if package.has("content.xml") {
        ods::read(&mut package)
    } else if package.has("xl/workbook.bin") {
        xlsb::read(bytes, &mut package)
    } else if package.has("word/document.xml") || package.has("ppt/presentation.xml") {
        Err(Fault::Foreign("a document that is no workbook"))
    } else {
        xlsx::read(bytes, &mut package)
    }
}

fn datum(value: &DataRef<'_>) -> Option<Datum> {
    match value {
        DataRef::Empty => None,
        DataRef::Int(number) => Some(Datum::Number(*number as f64)),
        DataRef::Float(number) => Some(Datum::Number(*number)),
        DataRef::Bool(yes) => Some(Datum::Bool(*yes)),
        DataRef::DateTime(date) => Some(Datum::Date(date.as_f64())),
        DataRef::SharedString(text) => text_datum(text),
        DataRef::String(text) | DataRef::DurationIso(text) => text_datum(text),
        DataRef::DateTimeIso(text) => ods::date_serial(text).map(Datum::Date).or_else(|| text_datum(text)),
        DataRef::Error(error) => Some(Datum::Error(error.to_string().into())),
    }
}

fn area(merge: &Dimensions) -> Area {
    Area { top: merge.start.0, left: merge.start.1, bottom: merge.end.0, right: merge.end.1 }
}

/// An empty grid for each worksheet, charts and macro sheets left out.
fn worksheets(sheets: &[calamine::Sheet]) -> Vec<Grid> {
    let grid = |sheet: &calamine::Sheet| Grid {
        hidden: sheet.visible != calamine::SheetVisible::Visible,
        ..Grid::named(&sheet.name)
    };
    sheets.iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet).map(grid).collect()
}
