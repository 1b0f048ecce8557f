//! The annotated copy of a schedule: the office's own file, with the verdict beside each row and notes on its cells.

mod notes;
mod patch;
mod rebuild;
mod xml;

use std::collections::BTreeMap;
use std::io;

use hullcheck_checker::{Assessment, Finding, Status};
use hullcheck_importers::schedule::workbook::{self, Area, Grid, Package};
use hullcheck_importers::schedule::{Placement, Schedule};
use hullcheck_model::text::digits;
use hullcheck_model::{At, Choices, Kind, Origin, Source, Value};
use rustc_hash::FxHashMap;

/// The added columns and their widths.
const COLUMNS: [(&str, u8); 5] =
    [("Verdict", 12), ("Required", 11), ("Required for", 26), ("Utilisation", 11), ("Governing clause", 20)];
const LAST_ROW: u32 = 1_048_575;
const LAST_COLUMN: u32 = 16_383;

/// An annotated copy.
pub struct Annotated {
    /// `xlsm` for a workbook with macros, and otherwise `xlsx`.
    pub extension: &'static str,
    pub bytes: Vec<u8>,
}

enum Content {
    Empty,
    Number(f64),
    Text(String),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Look {
    Header,
    Plain,
    Figure,
    Good,
    Bad,
    Open,
}

impl Look {
    const ALL: [Self; 6] = [Self::Header, Self::Plain, Self::Figure, Self::Good, Self::Bad, Self::Open];

    /// Of the text and of the ground.
    fn colours(self) -> (&'static str, &'static str) {
        match self {
            Self::Header => ("FFFFFF", "1F3864"),
            Self::Plain | Self::Figure => ("000000", "F2F2F2"),
            Self::Good => ("006100", "C6EFCE"),
            Self::Bad => ("9C0006", "FFC7CE"),
            Self::Open => ("7F4F00", "FFEB9C"),
        }
    }
}

/// What is added to one sheet, by row and column.
#[derive(Default)]
struct Marks {
    cells: BTreeMap<(u32, u32), (Content, Look)>,
    notes: BTreeMap<(u32, u32), String>,
    widths: BTreeMap<u32, u8>,
}

/// The copy of the file from which `schedule` was read.
pub fn annotate(schedule: &Schedule, assessment: &Assessment) -> io::Result<Annotated> {
    let original = &*schedule.original;
    let grids = workbook::open(&schedule.file, original).map_err(|_| io::Error::other("the file cannot be read"))?;
    let governing = governing(schedule, assessment);
    let mut marks: Vec<Marks> = grids.iter().map(|grid| verdicts(grid, schedule, assessment, &governing)).collect();
    for (source, text) in remarks(schedule, assessment) {
        if let At::Cell { sheet, row, column } = source.at
            && let Some(index) = grids.iter().position(|grid| grid.name == sheet)
        {
            let note = marks[index].notes.entry((row, column)).or_default();
            if note.len() < 2000 && !note.contains(&text) {
                *note = format!("{note}\n{text}").trim_start().into();
            }
        }
    }
    let patched =
        |bytes: &[u8], names: Vec<String>| patch::patch(bytes, &names.into_iter().zip(&marks).collect::<Vec<_>>());
    let package =
        Package::open(original).ok().filter(|package| !package.has("xl/workbook.bin") && !package.has("content.xml"));
    // A workbook that is too odd to patch still gets a copy of its values.
    if let Some(mut package) = package
        && let Ok(bytes) = patched(original, grids.iter().map(|grid| grid.name.to_string()).collect())
    {
        let types = package.bytes("[Content_Types].xml")?;
        let has_macros = String::from_utf8_lossy(&types).contains("macroEnabled.main");

        return Ok(Annotated { extension: if has_macros { "xlsm" } else { "xlsx" }, bytes });
    }
    let (rebuilt, names) = rebuild::rebuild(&grids).map_err(io::Error::other)?;
    Ok(Annotated { extension: "xlsx", bytes: patched(&rebuilt, names)? })
}

/// The table and the line of it that `source` names.
fn place(schedule: &Schedule, source: &Source, taken_for: Option<&str>) -> Option<(usize, u32)> {
    let (sheet, row, column) = match &source.at {
        At::Row { sheet, row } => (sheet, *row, None),
        At::Cell { sheet, row, column } => (sheet, *row, Some(*column)),
        _ => return None,
    };
    let holds = |table: &Placement| {
        table.header.is_some()
            && table.tab == *sheet
            && taken_for.is_none_or(|name| name == table.taken_for)
            && table.area.contains(row, column.unwrap_or(table.area.left))
    };
    let index = schedule.layout.iter().position(holds).filter(|_| source.file == schedule.file)?;
    Some((index, if schedule.layout[index].transposed { column? } else { row }))
}

/// The most urgent finding for each line of each table.
fn governing<'a>(schedule: &Schedule, assessment: &'a Assessment) -> FxHashMap<(usize, u32), &'a Finding> {
    let mut governing: FxHashMap<_, &Finding> = FxHashMap::default();
    for finding in &assessment.findings {
        let (row, sheet) = (assessment.row(finding), finding.check.sheet.map(|sheet| sheet.name));
        // Cells tell tables side by side apart, and lead to the schedule's row for a member that is also a CAD part.
        let cells = row.cells.iter().filter(|(_, cell)| sheet.is_some() && matches!(cell.origin, Origin::Cell { .. }));
        let mut by_cell = cells.filter_map(|(_, cell)| place(schedule, &cell.origin.source(&row.source), sheet));
        let by_row = place(schedule, assessment.source(finding), sheet);
        let at = match (by_cell.next(), by_row) {
            (Some((table, _)), Some((_, line))) => Some((table, line)),
            (by_cell, by_row) => by_row.or(by_cell),
        };
        if let Some(at) = at {
            let held = governing.entry(at).or_insert(finding);
            if finding.outranks(held) {
                *held = finding;
            }
        }
    }
    governing
}

fn verdicts(
    grid: &Grid,
    schedule: &Schedule,
    assessment: &Assessment,
    governing: &FxHashMap<(usize, u32), &Finding>,
) -> Marks {
    let (mut marks, mut used) = (Marks::default(), grid.merges.clone());
    let tables = schedule.layout.iter().enumerate().filter(|(_, table)| table.tab == grid.name);
    for (index, table) in tables {
        let is_judged = assessment
            .findings
            .iter()
            .any(|finding| finding.check.sheet.is_some_and(|sheet| sheet.name == table.taken_for));
        let is_judged = is_judged || table.members.iter().any(|line| governing.contains_key(&(index, *line)));
        let (Some([_, header]), true) = (table.header, is_judged) else { continue };
        let Some(room) = room(grid, table, &used) else { continue };
        used.push(room);
        let at = |line: u32, nth: u32| if table.transposed { (room.top + nth, line) } else { (line, room.left + nth) };
        for (nth, (name, width)) in (0..).zip(COLUMNS) {
            marks.cells.insert(at(header, nth), (Content::Text(name.into()), Look::Header));
            let column = room.left + nth;
            if !table.transposed && grid.lines.iter().all(|line| line.cells.iter().all(|cell| cell.0 != column)) {
                marks.widths.entry(column).and_modify(|held| *held = width.max(*held)).or_insert(width);
            }
        }
        for &line in &table.members {
            let cells = beside(governing.get(&(index, line)).copied());
            marks.cells.extend((0..).zip(cells).map(|(nth, cell)| (at(line, nth), cell)));
        }
    }
    marks
}

/// The nearest empty columns to the right of a table, or the nearest empty rows below a transposed one.
fn room(grid: &Grid, table: &Placement, used: &[Area]) -> Option<Area> {
    let (area, size) = (table.area, COLUMNS.len() as u32);
    let cells = grid.lines.iter().flat_map(|line| {
        line.cells.iter().map(|cell| Area { top: line.index, bottom: line.index, left: cell.0, right: cell.0 })
    });
    let in_the_way = |other: Area| match table.transposed {
        true => (other.left <= area.right && area.left <= other.right && other.bottom > area.bottom)
            .then_some((other.top, other.bottom)),
        false => (other.top <= area.bottom && area.top <= other.bottom && other.right > area.right)
            .then_some((other.left, other.right)),
    };
    let mut taken: Vec<_> = cells.chain(used.iter().copied()).filter_map(in_the_way).collect();
    taken.sort_unstable();
    let mut first = if table.transposed { area.bottom } else { area.right } + 1;
    for (from, to) in taken {
        if from < first.saturating_add(size) {
            first = first.max(to.saturating_add(1));
        }
    }
    let last = first.saturating_add(size - 1);
    let room = if table.transposed {
        Area { top: first, bottom: last, ..area }
    } else {
        Area { left: first, right: last, ..area }
    };
    (room.bottom <= LAST_ROW && room.right <= LAST_COLUMN).then_some(room)
}

fn beside(finding: Option<&Finding>) -> [(Content, Look); 5] {
    let text = |text: Option<String>| (text.map_or(Content::Empty, Content::Text), Look::Plain);
    let figure =
        |number: Option<f64>| (number.filter(|n| n.is_finite()).map_or(Content::Empty, Content::Number), Look::Figure);
    let look = match finding.map(|finding| finding.status) {
        Some(Status::Pass) => Look::Good,
        Some(Status::Fail) => Look::Bad,
        Some(Status::NeedsData | Status::Review | Status::Open) => Look::Open,
        _ => Look::Plain,
    };
    let quantity = finding.map(|finding| &finding.check.quantity).map(|quantity| match quantity.unit.symbol {
        "" => quantity.name.replace('-', " "),
        unit => format!("{} [{unit}]", quantity.name.replace('-', " ")),
    });
    [
        (Content::Text(finding.map_or("not checked", |finding| finding.status.label()).into()), look),
        figure(finding.and_then(|finding| finding.required)),
        text(quantity),
        figure(finding.and_then(|finding| finding.utilisation)),
        text(finding.map(|finding| format!("{} {}", finding.check.book, finding.check.clause))),
    ]
}

/// The text for each cell of the file that failed, is wanted or could not be read.
fn remarks(schedule: &Schedule, assessment: &Assessment) -> Vec<(Source, String)> {
    let mut remarks = Vec::new();
    for finding in &assessment.findings {
        remarks.extend(finding.missing.iter().map(|missing| (missing.source.clone(), missing.problem.to_string())));
        if finding.status == Status::Fail {
            remarks.extend(failed_cell(assessment, finding).map(|source| (source, failure(finding))));
        }
    }
    let mut remarks: Vec<_> = remarks.into_iter().filter(|remark| remark.0.file == schedule.file).collect();
    let noted: rustc_hash::FxHashSet<Source> = remarks.iter().map(|remark| remark.0.clone()).collect();
    let others = assessment
        .diagnostics
        .iter()
        .filter(|other| other.source.file == schedule.file && !noted.contains(&other.source));
    remarks.extend(others.map(|diagnostic| (diagnostic.source.clone(), diagnostic.message.clone())));
    remarks
}

/// The cell that gives what was provided: the number itself, or the profile that it comes from.
fn failed_cell(assessment: &Assessment, finding: &Finding) -> Option<Source> {
    let row = assessment.row(finding);
    let typed = || row.cells.iter().filter(|(_, cell)| matches!(cell.origin, Origin::Cell { .. }) && !cell.is_blank());
    let quantity = &finding.check.quantity;
    let is_named = |name: &str| hullcheck_model::text::fold(name) == hullcheck_model::text::fold(&quantity.name);
    let cell = typed()
        .find(|(column, _)| is_named(column.name))
        .or_else(|| {
            typed().find(|(column, cell)| {
                column.unit() == quantity.unit && finding.provided.map(Value::Number).as_ref() == Some(&cell.value)
            })
        })
        .or_else(|| typed().find(|(column, _)| matches!(column.kind, Kind::Profile)))
        .or_else(|| typed().next().filter(|_| finding.check.sheet.is_some()));
    cell.map(|(_, cell)| cell.origin.source(&row.source))
}

fn failure(finding: &Finding) -> String {
    let check = finding.check;
    let amount = |number: f64| format!("{} {}", digits(number, 4), check.quantity.unit.symbol).trim_end().to_owned();
    let why = match (finding.required, finding.provided, &finding.reason) {
        (Some(required), Some(provided), _) => format!("{} against the rule's {}", amount(provided), amount(required)),
        (.., reason) => reason.as_deref().unwrap_or("not met").into(),
    };
    format!("Fails {} {} ({}): {why}", check.book, check.clause, check.title)
}
