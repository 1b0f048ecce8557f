//! Small schedules written in place.

use std::path::PathBuf;

use hullcheck_importers::Refusal;
use hullcheck_importers::schedule::{self, Mapping, Schedule};
use hullcheck_model::text::digits;
use hullcheck_model::{Cell, Column, Design, Field, Row, Source, Value};
use rust_xlsxwriter::Workbook;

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
        other => panic!("no error: {:?}", other.map(|schedule| schedule.layout)),
    }
}

pub fn messages(design: &Design) -> String {
    design.diagnostics.iter().map(|diagnostic| format!("{diagnostic}\n")).collect()
}

/// A workbook with these sheets, each written as lines of cells parted by `|`.
pub fn workbook(sheets: &[(&str, &str)]) -> Workbook {
    let mut workbook = Workbook::new();
    for (name, lines) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(lines.lines()) {
            for (column, text) in (0..).zip(line.split('|').map(str::trim)).filter(|cell| !cell.1.is_empty()) {
                match text.parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, text).unwrap(),
                };
            }
        }
    }
    workbook
}

pub fn saved(mut workbook: Workbook) -> Design {
    design(&[("schedule.xlsx", workbook.save_to_buffer().unwrap())])
}

pub fn sheet(name: &str, lines: &str) -> Design {
    saved(workbook(&[(name, lines)]))
}

/// Every value of a design, one line a row, whatever the order of its columns and the spelling of its materials.
pub fn content(design: &Design) -> Vec<String> {
    let rows = design.tables.iter().flat_map(|table| table.rows.iter().map(|row| (table.sheet.name, row)));
    let line = |(sheet, row): (&str, &Row)| {
        let shown = |(column, cell): (&Column, &Cell)| match &cell.value {
            Value::Invalid(problem) => format!("{}: {problem}", column.name),
            Value::Material(material) => format!("{}={:?}", column.name, material.metal),
            Value::Number(number) => format!("{}={}", column.name, digits(*number, 9)),
            value => format!("{}={}", column.name, value.show(column)),
        };
        let mut cells: Vec<_> = row.cells.iter().filter(|(_, cell)| !cell.is_blank()).map(shown).collect();
        cells.sort();
        format!("{sheet} {}: {}", row.id, cells.join(", "))
    };
    [("", &design.vessel)].into_iter().chain(rows).map(line).collect()
}

pub fn shared(path: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("HULLCHECK_SHARED").expect("HULLCHECK_SHARED is not set")).join(path)
}

/// Has LibreOffice save each workbook in `format`, and gives the results in order.
pub fn convert(workbooks: &[Vec<u8>], format: &str) -> Vec<Vec<u8>> {
    let folder = tempfile::tempdir().unwrap();
    let paths: Vec<_> = (0..workbooks.len()).map(|n| folder.path().join(format!("{n}.xlsx"))).collect();
    paths.iter().zip(workbooks).for_each(|(path, bytes)| std::fs::write(path, bytes).unwrap());
    let profile = folder.path().join("profile").display().to_string().replace('\\', "/");
    let output = std::process::Command::new("soffice")
        .arg(format!("-env:UserInstallation=file:///{}", profile.trim_start_matches('/')))
        .args(["--headless", "--convert-to", format, "--outdir"])
        .arg(folder.path())
        .args(&paths)
        .output()
        .expect("LibreOffice's soffice is not on the path");
    assert!(output.status.success(), "{output:?}");
    paths.iter().map(|path| std::fs::read(path.with_extension(format)).unwrap()).collect()
}
