//! The schedules of a project put together as one design.

use std::collections::hash_map::Entry;

use hullcheck_model::hull::Frame;
use hullcheck_model::schema::{SHEETS, overrides, vessel};
use hullcheck_model::text::digits;
use hullcheck_model::{At, Cell, Column, Design, Diagnostic, Row, Sheet, Source, Value};
use rustc_hash::FxHashMap;

use super::frames::Ruler;
use super::{MOST_MESSAGES, Schedule};

/// The design that `schedules` describe together. `cad_frames` are in the export's own coordinates, and `fallback` is
/// where messages about particulars point if no schedule has a Vessel sheet.
pub fn assemble(schedules: &[&Schedule], cad_frames: &[Frame], fallback: Source) -> Design {
    let mut schedules = schedules.to_vec();
    schedules.sort_by_key(|schedule| &schedule.file);
    let fullest = schedules.iter().rev().filter(|schedule| schedule.vessel.is_some()).max_by_key(|s| s.items.len());
    let mut design = Design::new(fullest.and_then(|schedule| schedule.vessel.clone()).unwrap_or(fallback));
    let (mut positions, mut item_positions) = (Vec::new(), Vec::new());
    for schedule in &schedules {
        design.diagnostics.extend_from_slice(&schedule.diagnostics);
        for (item, cell, position) in &schedule.items {
            match position {
                Some(position) => item_positions.push((*item, cell, position)),
                None => add_item(&mut design, item, cell.clone()),
            }
        }
        for table in &schedule.tables {
            let rows = design.rows_mut(table.sheet);
            positions
                .extend(table.positions.iter().map(|(row, column, at)| (table.sheet, rows.len() + row, *column, at)));
            rows.extend_from_slice(&table.rows);
        }
    }

    check_displacement(&mut design);
    override_origin(&mut design);

    let (ruler, mut unplaced) = (Ruler::new(&design, cad_frames), Vec::new());
    let mut place = |row: &mut Row, column: &'static Column, position| {
        if let (Err(problem), Some(cell)) = (ruler.place(row, column, position), row.cells.get(column)) {
            unplaced.push(Diagnostic::warning(cell.origin.source(&row.source), format!("{}: {problem}", column.name)));
        }
    };
    for (item, cell, position) in item_positions {
        let mut row = Row::new(Design::VESSEL, design.vessel.source.clone());
        row.cells.set(item, cell.clone());
        place(&mut row, item, position);
        row.cells.remove(item).into_iter().for_each(|cell| add_item(&mut design, item, cell));
    }
    for (sheet, index, column, position) in positions {
        design.rows_mut(sheet).get_mut(index).into_iter().for_each(|row| place(row, column, position));
    }
    design.diagnostics.extend(unplaced.into_iter().take(MOST_MESSAGES));

    design.tables.retain(|table| !table.rows.is_empty());
    design.tables.sort_by_key(|table| SHEETS.iter().position(|sheet| *sheet == table.sheet));
    for table in &mut design.tables {
        let sheet = table.sheet;
        let id_cell = |mut index: usize| {
            let mut parts = schedules.iter().flat_map(|schedule| &schedule.tables).filter(|part| part.sheet == sheet);
            let part = parts.find(|part| index.checked_sub(part.rows.len()).map(|rest| index = rest).is_none())?;
            let source = &part.rows.get(index)?.source;
            let At::Row { sheet, row } = &source.at else { return None };
            Some(source.at(At::Cell { sheet: sheet.clone(), row: *row, column: part.id_column? }))
        };
        part_namesakes(sheet, &mut table.rows, id_cell, &mut design.diagnostics);
    }
    design
}

fn add_item(design: &mut Design, item: &'static Column, cell: Cell) {
    let Row { cells, source, .. } = &mut design.vessel;
    let Some(held) = cells.get(item).filter(|held| !held.is_blank()) else {
        return cells.set(item, cell);
    };
    let agrees = match (&held.value, &cell.value) {
        (Value::Number(first), Value::Number(second)) => (first - second).abs() <= 1e-9 * first.abs(),
        (Value::Material(first), Value::Material(second)) => first.metal == second.metal,
        (Value::Invalid(_), _) | (_, Value::Blank) => true,
        (first, second) => first == second,
    };
    // The words of a title block decide nothing, and each file has its own.
    if agrees || (vessel::PROJECT.contains(&item) && item != vessel::RULES.0) {
        return;
    }
    if matches!(cell.value, Value::Invalid(_)) {
        return cells.set(item, cell);
    }
    let (first, second) = (held.origin.source(source), cell.origin.source(source));
    let problem = format!(
        "it is given twice, as {} in {first} and as {} in {second}; keep one",
        held.value.show(item),
        cell.value.show(item)
    );
    design.diagnostics.push(Diagnostic::warning(second, format!("{}: {problem}", item.name)));
    cells.set(item, Cell::new(Value::invalid(problem), cell.origin));
}

/// The CAD origin holds for the whole model, so one on the Overrides sheet takes the place of the Vessel sheet's.
fn override_origin(design: &mut Design) {
    for (column, item) in
        [(overrides::AFT_PERPENDICULAR, vessel::AFT_PERPENDICULAR), (overrides::BASE_LINE, vessel::BASE_LINE)]
    {
        let stated = design.rows(&overrides::SHEET).iter().filter_map(|row| row.cells.get(column));
        if let Some(cell) = { stated }.rfind(|cell| !cell.is_blank()).cloned() {
            design.vessel.cells.set(item, cell.noting("Stated on the Overrides sheet, for the whole CAD model."));
        }
    }
}

/// Displacements span so wide a range that only the main dimensions can show kilograms typed for tonnes.
fn check_displacement(design: &mut Design) {
    /// Far outside the block coefficients of any hull, so that only a slip of the unit is caught.
    const BLOCK: std::ops::Range<f64> = 0.003..20.0;
    let Row { cells, source, .. } = &mut design.vessel;
    let length =
        [vessel::RULE_LENGTH, vessel::WATERLINE_LENGTH, vessel::LPP].into_iter().find_map(|item| cells.number(item));
    let others = [vessel::BREADTH, vessel::DRAUGHT, vessel::DISPLACEMENT].map(|item| cells.number(item));
    if let (Some(length), [Some(breadth), Some(draught), Some(tonnes)]) = (length, others)
        && !BLOCK.contains(&(tonnes / (length * breadth * draught)))
        && let Some(cell) = cells.remove(vessel::DISPLACEMENT)
    {
        let problem =
            format!("{} t is not possible with this length, breadth and draught; check the unit", digits(tonnes, 6));
        design.diagnostics.push(Diagnostic::warning(cell.origin.source(source), format!("Displacement: {problem}")));
        cells.set(vessel::DISPLACEMENT, Cell::new(Value::invalid(problem), cell.origin));
    }
}

/// Nobody can tell which of two rows with one ID is meant, so neither is used. Each gets an ID of its own.
fn part_namesakes(
    sheet: &Sheet,
    rows: &mut [Row],
    id_cell: impl Fn(usize) -> Option<Source>,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let (mut firsts, mut repeats) = (FxHashMap::default(), Vec::new());
    firsts.reserve(rows.len());
    for (index, row) in rows.iter().enumerate() {
        match firsts.entry(row.id.to_lowercase()) {
            Entry::Occupied(first) => repeats.push((*first.get(), index)),
            Entry::Vacant(free) => drop(free.insert(index)),
        }
    }
    let mut counts: FxHashMap<usize, u32> = FxHashMap::default();
    for (told, (first, repeat)) in repeats.into_iter().enumerate() {
        let id = rows[first].id.clone();
        let count = counts.entry(first).or_insert(1);
        rows[repeat].id = loop {
            *count += 1;
            let numbered = format!("{id} ({count})");
            if firsts.insert(numbered.to_lowercase(), repeat).is_none() {
                break numbered;
            }
        };
        if !sheet.identified {
            continue;
        }
        let (here, there) = (
            id_cell(repeat).unwrap_or_else(|| rows[repeat].source.clone()),
            id_cell(first).unwrap_or_else(|| rows[first].source.clone()),
        );
        let problem =
            format!("the ID {id} is repeated, in {there} and {here}; give each row its own ID, or remove one");
        for index in [first, repeat] {
            spoil(&mut rows[index], &Value::invalid(problem.as_str()));
        }
        if told < MOST_MESSAGES {
            diagnostics.push(Diagnostic::warning(here, problem));
        }
    }
}

/// Makes every value of the row unusable.
pub(super) fn spoil(row: &mut Row, invalid: &Value) {
    let filled: Vec<_> =
        row.cells.iter().filter(|(_, cell)| !cell.is_blank()).map(|(c, cell)| (c, cell.origin.clone())).collect();
    for (column, origin) in filled {
        row.cells.set(column, Cell::new(invalid.clone(), origin));
    }
    row.cases.clear();
}
