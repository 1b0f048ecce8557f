//! Schedule rows that bear the name of a CAD part.

use std::sync::Arc;

use hullcheck_model::schema::member::{self, MATERIAL, PROFILE};
use hullcheck_model::schema::plates::THICKNESS;
use hullcheck_model::{Case, Cell, Column, Diagnostic, Metal, Row, Value};
use rustc_hash::FxHashMap;

use super::overrides::Names;

/// The rows of one sheet, by ID in lower case.
pub struct Typed {
    pub rows: Vec<Row>,
    by_id: FxHashMap<String, usize>,
}

impl Typed {
    pub fn new(rows: &[Row]) -> Self {
        let by_id = rows.iter().enumerate().map(|(i, row)| (row.id.trim().to_lowercase(), i)).collect();
        Self { rows: rows.to_vec(), by_id }
    }

    pub fn find(&self, names: Names) -> Option<usize> {
        let names = [Some(names.subject), names.name].into_iter().flatten().filter(|_| !self.rows.is_empty());
        { names }.find_map(|name| self.by_id.get(&name.to_lowercase()).copied())
    }
}

fn is_scantling(column: &'static Column) -> bool {
    [THICKNESS.0, PROFILE.0, MATERIAL.0].contains(&column)
}

fn agree(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Number(a), Value::Number(b)) => (a - b).abs() <= 1e-3 * a.abs().max(b.abs()),
        (Value::Profile(a), Value::Profile(b)) => a.to_string() == b.to_string(),
        (Value::Material(a), Value::Material(b)) => match (&a.metal, &b.metal) {
            (Metal::Aluminium(a), Metal::Aluminium(b)) => a.number == b.number && a.temper == b.temper,
            (a, b) => a == b,
        },
        _ => a == b,
    }
}

fn shown(value: &Value, column: &Column) -> String {
    match value.show(column) {
        text if text.is_empty() => "unreadable".into(),
        text => format!("{text} {}", column.unit().symbol).trim_end().into(),
    }
}

/// The warning for a scantling on which the part and the row disagree, and the note that goes beside its results.
pub fn disagreement(part: &Row, drawn: &Cell, typed: &Row, column: &'static Column) -> Option<(Diagnostic, Arc<str>)> {
    let stated = typed.cells.get(column).filter(|cell| !cell.is_blank() && !agree(&cell.value, &drawn.value))?;
    let (source, name) = (stated.origin.source(&typed.source), column.name.to_lowercase());
    let note = format!(
        "The {name} of {} is {} in {}, but {} in {source}. The less favourable is checked.",
        part.id,
        shown(&drawn.value, column),
        drawn.origin.source(&part.source),
        shown(&stated.value, column),
    );
    Some((Diagnostic::warning(source, format!("{note} Correct the one that is wrong.")), note.into()))
}

/// The thinner of two thicknesses, or the one that cannot be read.
pub fn thinner<'a>(drawn: &'a Cell, typed: &'a Cell) -> &'a Cell {
    match (&drawn.value, &typed.value) {
        (Value::Number(a), Value::Number(b)) if b < a => typed,
        (Value::Number(_), Value::Invalid(_)) => typed,
        _ => drawn,
    }
}

/// Makes `cases` cover the typed row too. Which of two profiles or materials is the less favourable depends on the
/// clause, so each case is checked with both.
pub fn merge(part: &Row, cases: &mut Vec<Case>, typed: &Row, diagnostics: &mut Vec<Diagnostic>) {
    let filled = || typed.cells.iter().filter(|(_, cell)| !cell.is_blank());
    for (column, stated) in filled().filter(|(column, _)| is_scantling(column)) {
        let mut others = Vec::new();
        for case in cases.iter_mut() {
            let Some(drawn) = case.cells.get(column).cloned() else { continue };
            let Some((warning, note)) = disagreement(part, &drawn, typed, column) else { continue };
            if !diagnostics.contains(&warning) {
                diagnostics.push(warning);
            }
            if column == THICKNESS.0 {
                case.cells.set(column, thinner(&drawn, stated).clone().noting(note));
            } else {
                case.cells.set(column, drawn.noting(note.clone()));
                let mut other = case.clone();
                other.cells.set(column, stated.clone().noting(note));
                others.push(other);
            }
        }
        cases.append(&mut others);
    }
    // A special condition that the CAD model does not speak of holds everywhere.
    for (column, stated) in filled().filter(|(column, _)| column.optional) {
        cases
            .iter_mut()
            .filter(|case| case.cells.get(column).is_none())
            .for_each(|case| case.cells.set(column, stated.clone()));
    }
    let distance = |case: &Case| {
        let apart = |column| Some((case.cells.number(column)? - typed.cells.number(column)?).abs());
        apart(member::X).unwrap_or(0.0).hypot(apart(member::Z).unwrap_or(0.0))
    };
    let nearest = cases.iter().map(distance).fold(f64::INFINITY, f64::min);
    let as_typed = cases.iter().filter(|case| distance(case) <= nearest + 1e-6).filter_map(|case| {
        let differs = |(column, cell): &(&'static Column, &Cell)| {
            !is_scantling(column) && case.cells.get(*column).is_none_or(|held| !agree(&held.value, &cell.value))
        };
        filled().find(differs)?;
        let mut other = Case { place: format!("{}, as the schedule has it", case.place), ..case.clone() };
        filled()
            .filter(|(column, _)| !is_scantling(column))
            .for_each(|(column, cell)| other.cells.set(column, cell.clone()));
        Some(other)
    });
    cases.extend(as_typed.collect::<Vec<_>>());
}
