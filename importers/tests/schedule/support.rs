//! Small schedules written in place.

use hullcheck_importers::Refusal;
use hullcheck_importers::schedule::{self, Mapping, Schedule};
use hullcheck_model::{Cell, Design, Field, Row, Source, Value};

pub const PLATES: &str = "ID,Zone,x [m],z [m],Spacing [mm],Span [mm],Thickness [mm],Material\n";

pub fn read(file: &str, bytes: impl AsRef<[u8]>) -> Result<Schedule, Refusal> {
    schedule::read(file, bytes.as_ref(), &Mapping::default())
}

pub fn design<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Design {
    let schedules: Vec<_> = files.iter().map(|(file, bytes)| read(file, bytes).unwrap()).collect();
    schedule::assemble(&schedules.iter().collect::<Vec<_>>(), &[], Source::file("project"))
}

pub fn cell(row: &Row, field: impl Field) -> &Cell {
    row.cells.get(field).unwrap_or_else(|| panic!("{} has no {}", row.id, field.column().name))
}

/// Why the cell cannot be used.
pub fn problem(row: &Row, field: impl Field) -> &str {
    match &cell(row, field).value {
        Value::Invalid(problem) => problem,
        other => panic!("{} of {} was read as {other:?}", field.column().name, row.id),
    }
}

pub fn error(outcome: Result<Schedule, Refusal>) -> String {
    match outcome {
        Err(Refusal::Unreadable(diagnostic)) => diagnostic.to_string(),
        other => panic!("no error: {other:?}"),
    }
}

pub fn messages(design: &Design) -> String {
    design.diagnostics.iter().map(|diagnostic| format!("{diagnostic}\n")).collect()
}
