//! Finds the edits that move a result, by working its check again with one of them undone at a time.

use hullcheck_checker::{Check, Finding, LineKind, Status, Working, registry};
use hullcheck_model::schema::member::DECK_AREA;
use hullcheck_model::text::{count, digits};
use hullcheck_model::{Cells, Column, Design, Row, schema, unit};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Inquiry, Root, is_title};
use crate::delta::Delta;
use crate::snapshot::restore::Restorer;
use crate::snapshot::{Outcome, Part, Role};
use crate::verdicts::Shift;

/// An edit is named if it moves the result by at least this share of what the strongest does.
const SHARE: f64 = 0.1;

/// The most workings spent on the edits of other rows. Beyond it, a sheet's edits are undone together.
const WORKINGS: usize = 200_000;

pub(super) enum Found {
    /// One of the member's differences.
    Own(usize),
    /// With what it did: "raised the impact pressure 12 %".
    Outer(Root, Option<String>),
}

/// The edits that move one result, the strongest first.
pub(super) struct Trace {
    pub found: Vec<Found>,
}

impl Trace {
    pub fn roots(&self) -> impl Iterator<Item = Root> {
        self.found.iter().filter_map(|found| if let Found::Outer(root, _) = found { Some(*root) } else { None })
    }
}

/// What a check comes to. `None` where it does not apply.
type Worked = Option<(Status, Option<f64>, Option<f64>, Option<f64>)>;

fn worked(finding: Option<Finding>) -> Worked {
    finding.map(|it| (it.status, it.required, it.provided, it.utilisation))
}

/// How far apart two results are: the change of utilisation as a logarithm, or else a large number if they differ.
fn distance(a: Worked, b: Worked) -> f64 {
    match (a, b) {
        (Some((.., Some(a))), Some((.., Some(b)))) if a > 0.0 && b > 0.0 && a != b => (a / b).ln().abs(),
        _ if a == b => 0.0,
        _ => 1.0,
    }
}

/// Whether a check worked again gives what was stored. Its status may have been set by the book's scope.
fn reproduces(worked: Worked, stored: Option<&Outcome>) -> bool {
    let near = |a: Option<f64>, b: Option<f32>| match a.filter(|a| a.is_finite()).zip(b) {
        Some((a, b)) => (a - f64::from(b)).abs() <= 2e-4 * a.abs(),
        None => a.is_none_or(|a| !a.is_finite()) && b.is_none(),
    };
    match worked.zip(stored) {
        Some(((status, required, provided, _), it)) => {
            let is_imposed = matches!(it.status, Status::Review | Status::Waived | Status::NeedsData);
            near(required, it.required) && near(provided, it.provided) && (status == it.status || is_imposed)
        }
        None => worked.is_none() && stored.is_none(),
    }
}

/// One result under examination.
struct Case {
    check: &'static Check,
    /// At its governing place. `None` for the vessel.
    row: Option<Row>,
    now: Worked,
    found: Vec<(f64, Found)>,
}

impl Case {
    fn work(&self, design: &Design) -> Worked {
        worked(self.check.what_if(design, self.row.as_ref().unwrap_or(&design.vessel)))
    }

    /// How far the result is from the present one in `design`, and what it is there, if it differs.
    fn moved_by(&self, design: &Design) -> Option<(f64, Worked)> {
        let there = self.work(design);
        Some((distance(self.now, there), there)).filter(|(by, _)| *by > 1e-9)
    }

    fn values(&self, design: &Design) -> Working {
        self.check.what_if_values(design, self.row.as_ref().unwrap_or(&design.vessel))
    }
}

/// A trace for each chosen shift, or `None` where its check cannot be worked again from what is stored.
pub(super) fn run(inquiry: &Inquiry, chosen: &[(usize, usize)]) -> Vec<Option<Trace>> {
    if chosen.is_empty() {
        return Vec::new();
    }
    let restorers = inquiry.models.map(Restorer::new);
    let (before, now) = rayon::join(|| restorers[0].design(), || restorers[1].design());
    let checks: FxHashMap<_, _> = registry().checks().map(|check| (check.id.as_str(), check)).collect();
    let open = |&(d, s): &(usize, usize)| {
        let (delta, shift) = (&inquiry.deltas[d], &inquiry.deltas[d].shifts[s]);
        let check = checks.get(shift.check.id.as_str())?;
        examine(check, delta, shift, &restorers, [&before, &now], inquiry.is_new_program())
    };
    let mut cases: Vec<_> = chosen.par_iter().map(open).collect();

    try_particulars(inquiry, &mut cases, [&before, &now]);
    try_rows(inquiry, &mut cases, &restorers[0], [&before, &now]);

    let conclude = |(case, (own, _)): (Option<Case>, &(usize, usize))| {
        let mut found = case?.found;
        found.retain(|(_, found)| !matches!(found, Found::Outer(Root::Row(row), _) if row == own));
        found.sort_by(|a, b| b.0.total_cmp(&a.0));
        let least = found.first().map_or(0.0, |(strongest, _)| SHARE * strongest);
        Some(Trace { found: found.into_iter().filter(|(by, _)| *by >= least).map(|(_, found)| found).collect() })
    };
    cases.into_iter().zip(chosen).map(conclude).collect()
}

fn try_particulars(inquiry: &Inquiry, cases: &mut [Option<Case>], [before, now]: [&Design; 2]) {
    let mut undone = now.clone();
    for (index, particular) in inquiry.particulars.iter().enumerate().filter(|(_, it)| !is_title(it)) {
        let Some(item) = schema::items().find(|item| item.name == particular.field.name) else { continue };
        copy(item, &before.vessel.cells, &mut undone.vessel.cells);
        cases.par_iter_mut().flatten().for_each(|case| {
            if let Some((by, without)) = case.moved_by(&undone) {
                let effect = effect(case, without, [&undone, now]);
                case.found.push((by, Found::Outer(Root::Particular(index), effect)));
            }
        });
        copy(item, &now.vessel.cells, &mut undone.vessel.cells);
    }
}

/// Undoes each sheet's edits together, and then one by one for the results which that moves.
fn try_rows(inquiry: &Inquiry, cases: &mut [Option<Case>], former: &Restorer, [before, now]: [&Design; 2]) {
    let mut undone = now.clone();
    for &sheet in schema::SHEETS {
        let is_row = |delta: &Delta| delta.sheet() == sheet.name && delta.part.cad.is_none() && delta.is_edited();
        let rows: Vec<_> = inquiry.deltas.iter().enumerate().filter(|(_, delta)| is_row(delta)).collect();
        let Some(&(first, _)) = rows.first() else { continue };
        *undone.rows_mut(sheet) = before.rows(sheet).to_vec();
        let moved = cases.par_iter_mut().flatten().filter_map(|case| Some((case.moved_by(&undone)?.0, false, case)));
        let mut moved: Vec<_> = moved.collect();
        let is_affordable = !moved.is_empty() && rows.len() * (moved.len() + now.rows(sheet).len()) <= WORKINGS;
        for &(index, delta) in rows.iter().filter(|_| is_affordable) {
            let table = undone.rows_mut(sheet);
            *table = now.rows(sheet).to_vec();
            let place =
                |rows: &[Row], parts: &[&Part]| rows.iter().position(|row| parts.iter().any(|it| it.id == row.id));
            let was = place(before.rows(sheet), &delta.old).unwrap_or(0).min(table.len());
            let range = place(table, &delta.new).map_or(was..was, |is| is..is + 1);
            table.splice(range, delta.old.iter().map(|part| former.row(part, None)));
            moved.par_iter_mut().for_each(|(_, is_explained, case)| {
                if let Some((by, _)) = case.moved_by(&undone) {
                    case.found.push((by, Found::Outer(Root::Row(index), None)));
                    *is_explained = true;
                }
            });
        }
        for (by, _, case) in moved.into_iter().filter(|(_, is_explained, _)| !is_explained) {
            let others =
                (rows.len() > 1).then(|| format!("or {} of {}", count(rows.len() - 1, "other edit"), sheet.name));
            case.found.push((by, Found::Outer(Root::Row(first), others)));
        }
        *undone.rows_mut(sheet) = now.rows(sheet).to_vec();
    }
}

/// Works the check as it is now, then tries the program and the member's own differences.
fn examine(
    check: &'static Check,
    delta: &Delta,
    shift: &Shift,
    restorers: &[Restorer; 2],
    [before, now]: [&Design; 2],
    is_new_program: bool,
) -> Option<Case> {
    let row = |side: usize| {
        let (held, parts) = [(shift.old, &delta.old), (shift.new, &delta.new)][side];
        let part = held.map(|held| held.part).or(parts.first().copied()).filter(|_| delta.role() != Role::Vessel)?;
        Some(restorers[side].row(part, held.and_then(|held| held.outcome.case)))
    };
    let mut case = Case { check, row: row(1), now: None, found: Vec::new() };
    case.now = case.work(now);
    if !reproduces(case.now, shift.new.map(|it| it.outcome)) {
        return None;
    }
    let former = row(0);
    if is_new_program {
        let then = worked(check.what_if(before, former.as_ref().unwrap_or(&before.vessel)));
        let stored = shift.old.map(|it| it.outcome);
        if !reproduces(then, stored) {
            let stored = stored.map(|it| (it.status, None, None, it.utilisation.map(f64::from)));
            case.found.push((distance(then, stored), Found::Outer(Root::Program, None)));
        }
    }
    let (Some(row), Some(former), Some(sheet)) = (&case.row, former, check.sheet) else { return Some(case) };
    let mut found = Vec::new();
    for (index, difference) in delta.differences.iter().enumerate().filter(|(_, it)| !it.of_shape) {
        let Some(column) = sheet.columns().chain([DECK_AREA.0]).find(|it| it.name == difference.field.name) else {
            continue;
        };
        let by = distance(case.now, worked(check.what_if(now, &undo(column, &former, row.clone()))));
        found.extend((by > 1e-9).then_some((by, Found::Own(index))));
    }
    case.found.append(&mut found);
    Some(case)
}

fn copy(column: &'static Column, from: &Cells, to: &mut Cells) {
    match from.get(column) {
        Some(cell) => to.set(column, cell.clone()),
        None => drop(to.remove(column)),
    }
}

/// `row` with one column as it was at the place that governed before.
fn undo(column: &'static Column, former: &Row, mut row: Row) -> Row {
    let place = former.cases.first();
    if column == DECK_AREA.0 {
        row.cases.iter_mut().for_each(|case| case.carries = place.map_or_else(Vec::new, |it| it.carries.clone()));
        return row;
    }
    row.cases.iter_mut().for_each(|case| drop(case.cells.remove(column)));
    let held = place.map(|case| &case.cells).filter(|cells| cells.get(column).is_some());
    copy(column, held.unwrap_or(&former.cells), &mut row.cells);
    row
}

/// What a particular did: to the greatest load that it moved, or else to the requirement.
fn effect(case: &Case, without: Worked, designs: [&Design; 2]) -> Option<String> {
    let [before, after] = designs.map(|design| case.values(design));
    let moved =
        after.lines.iter().filter(|line| matches!(line.kind, LineKind::Step { .. }) && !line.meaning.is_empty());
    let moved = moved.filter_map(|line| {
        let was = before.lines.iter().find(|it| it.symbol == line.symbol && it.meaning == line.meaning)?.value;
        let kind = [unit::KPA, unit::KN, unit::KNM].iter().position(|unit| unit.symbol == line.unit)?;
        ((line.value / was - 1.0).abs() > 5e-4).then_some((kind, was, line))
    });
    let load = moved.min_by(|a, b| a.0.cmp(&b.0).then(b.2.value.abs().total_cmp(&a.2.value.abs())));
    let (what, was, is) = match load {
        // What follows a comma in the meaning of a step qualifies it.
        Some((_, was, line)) => (line.meaning.split(',').next().unwrap_or_default().to_owned(), was, line.value),
        None => {
            let (before, after, quantity) = (without?, case.now?, case.check.quantity.name.replace('-', " "));
            match before.1 == after.1 {
                true => (quantity, before.2?, after.2?),
                false => (format!("limit for the {quantity}"), before.1?, after.1?),
            }
        }
    };
    let percent = (is / was - 1.0) * 100.0;
    let way = if percent > 0.0 { "raised" } else { "lowered" };
    (percent.is_finite() && percent != 0.0).then(|| format!("{way} the {what} {} %", digits(percent.abs(), 2)))
}
