//! Cross sections of the hull girder, cut from the CAD model.
//!
//! `material` picks what runs fore and aft without a break, `cut` sums it at one place, and `closure` tests that the
//! plating there is a closed ring. Each twentieth of the length becomes a row, with a case for each of its cuts.

mod closure;
mod cut;
mod material;

use std::sync::Arc;

use hullcheck_model::hull::Hull;
use hullcheck_model::schema::hull_girder::{self as columns, SECTIONS, STILL_HOGGING, STILL_SAGGING};
use hullcheck_model::schema::vessel::{DEPTH, RULE_LENGTH};
use hullcheck_model::{CadPart, Case, Cell, Cells, Design, Diagnostic, Number, Origin, Row, Shape, Source, Value};
use rayon::prelude::*;

use crate::structure::Structure;
use cut::{Cut, Fault, Properties};
use material::Girder;

const INTERVALS: usize = 20;
/// No two cuts are closer than the length over this, but for those through openings.
const FINEST: f64 = 400.0;
/// A cut keeps this far from the ends of parts, where an exporter may leave a gap for a bulkhead.
const CLEAR: f64 = 0.02;

/// Adds the rows of the Hull sections sheet, for a craft over 24 m or one with still water moments. The members must be
/// in `design` already, since they hold the zones and the overrides.
pub fn add(structure: &Structure, hulls: &[&Hull], design: &mut Design) {
    let stated = &design.vessel.cells;
    let asked = stated.filled(STILL_HOGGING) || stated.filled(STILL_SAGGING);
    let (Some(length), Some(hull)) = (stated.number(RULE_LENGTH).filter(|l| *l > 24.0 || asked), hulls.first()) else {
        return;
    };
    let girder = Girder::find(structure, hulls, design, length);
    let places = places(&girder, length);
    let (crossing, depth) = (girder.crossing(&places), stated.number(DEPTH));
    let cuts = places.par_iter().zip(&crossing).filter_map(|(x, parts)| Cut::new(structure, &girder, parts, *x, depth));
    let cuts: Vec<Cut> = cuts.collect();

    let source = Source::file(hull.file.clone());
    let typed: Vec<f64> = design.rows(&SECTIONS).iter().filter_map(|row| row.cells.number(columns::X)).collect();
    let interval = |x: f64| ((x / length * INTERVALS as f64) as usize).min(INTERVALS - 1);
    let (mut rows, mut faults, mut reached) = (Vec::new(), Vec::new(), 0);
    let gap = |from: usize, to: usize| {
        // The stem and the transom may leave the last interval at either end empty.
        (typed.is_empty() && to > from.max(1) && from < INTERVALS - 1).then(|| gap_row(from, to, &source))
    };
    for cuts in cuts.chunk_by(|a, b| interval(a.x) == interval(b.x)) {
        let index = interval(cuts[0].x);
        rows.extend(gap(reached, index));
        reached = index + 1;
        let replaced = typed.iter().any(|x| interval(*x) == index);
        let fault = cuts.iter().find_map(|cut| Some((cut.x, cut.properties.as_ref().err()?))).filter(|_| !replaced);
        let fault = fault.map(|(x, fault)| (x, problem(x, fault)));
        faults.extend(fault.clone());
        rows.extend(section_row(index, cuts, fault, &source));
    }
    rows.extend(gap(reached, INTERVALS));
    if let Some((_, first)) = faults.first() {
        let message = format!("{} of the hull sections cannot be worked out. The first: {first}", faults.len());
        design.diagnostics.push(Diagnostic::warning(source, message));
    }
    design.rows_mut(&SECTIONS).extend(rows);
}

/// Where to cut: between every two places at which the material changes, and through each opening.
fn places(girder: &Girder, length: f64) -> Vec<f64> {
    let even = (0..=INTERVALS).map(|i| length * i as f64 / INTERVALS as f64);
    let mut changes: Vec<f64> = girder.changes().filter(|x| (0.0..=length).contains(x)).chain(even).collect();
    changes.par_sort_unstable_by(f64::total_cmp);
    changes.dedup_by(|a, b| *a - *b < 1e-3);
    let between = changes.windows(2).map(|pair| (pair[0].midpoint(pair[1]), pair[1] - pair[0]));
    let clear = |x: f64| {
        let next = changes.partition_point(|change| *change <= x - CLEAR);
        changes.get(next).filter(|change| **change < x + CLEAR).map_or(x, |change| change + CLEAR)
    };
    let openings = girder.openings().map(|(x, area)| (clear(x), area)).filter(|(x, _)| (0.0..=length).contains(x));
    let thinned = |mut weighted: Vec<(f64, f64)>| {
        weighted.sort_by(|a, b| a.0.total_cmp(&b.0));
        let bins = weighted.chunk_by(|a, b| (a.0 / length * FINEST) as usize == (b.0 / length * FINEST) as usize);
        bins.filter_map(|bin| bin.iter().max_by(|a, b| a.1.total_cmp(&b.1))).map(|best| best.0).collect::<Vec<_>>()
    };
    let mut places = thinned(between.filter(|(_, gap)| *gap > 2.0 * CLEAR).collect());
    places.extend(thinned(openings.collect()));
    places.iter_mut().for_each(|x| *x = (*x * 1000.0 + 0.013).round() / 1000.0);
    places.sort_by(f64::total_cmp);
    places.dedup();
    places
}

fn problem(x: f64, fault: &Fault) -> Arc<str> {
    let cure = "or give a section there on the Hull sections sheet";
    match fault {
        Fault::Open(plating) => {
            let near = closure::loose_end(plating).map(|end| format!(" near y = {:.2} m, z = {:.2} m", end.y, end.z));
            let near = near.unwrap_or_default();
            format!("the section at x = {x:.2} m is not closed{near}; export the missing shell or deck, {cure}")
        }
        Fault::Unreadable(part) => {
            format!("at x = {x:.2} m the thickness or material of {part} cannot be read as a metal's; state it on the Overrides sheet, {cure}")
        }
        Fault::Short => format!("no plating at x = {x:.2} m runs on for 0.4 L; export the whole hull, {cure}"),
    }
    .into()
}

fn row(from: usize, to: usize, source: &Source, shape: Shape) -> Row {
    let id = format!("Section {:.2}-{:.2} L", from as f64 / INTERVALS as f64, to as f64 / INTERVALS as f64);
    let cad = CadPart { name: Some(id.clone()), shape, ..CadPart::default() };
    Row { cad: Some(Box::new(cad)), ..Row::new(id, source.clone()) }
}

fn gap_row(from: usize, to: usize, source: &Source) -> Row {
    let mut row = row(from, to, source, Shape::None);
    let problem = "the export has no hull along this stretch; export the whole length, or fill the Hull sections sheet";
    row.cells.set(columns::INERTIA, Cell::new(Value::invalid(problem), Origin::Part));
    row
}

/// Six digits, so that an exporter's last ones do not show as changes.
fn measured(cells: &mut Cells, column: Number, value: f64) {
    let rounded = format!("{:.5e}", (value * 1e9).round() / 1e9 + 0.0).parse().unwrap_or(value);
    let origin = Origin::Derived("a cut through the continuous longitudinal material");
    cells.set(column, Cell::new(Value::checked(column.0, rounded), origin));
}

fn case(x: f64) -> Case {
    let mut case = Case { place: format!("x = {x:.2} m"), ..Case::default() };
    case.cells.set(columns::X, Cell::new(Value::checked(columns::X.0, x), Origin::Derived("the place of the cut")));
    case
}

fn section_row(index: usize, cuts: &[Cut], fault: Option<(f64, Arc<str>)>, source: &Source) -> Option<Row> {
    let sound: Vec<(f64, &Properties)> =
        cuts.iter().filter_map(|cut| Some((cut.x, cut.properties.as_ref().ok()?))).collect();
    // Of a stretch of equal cuts the first and the last are enough.
    let needed = |i: &usize| {
        *i == 0
            || sound.get(i + 1).is_none_or(|next| !next.1.equals(sound[*i].1))
            || !sound[i - 1].1.equals(sound[*i].1)
    };
    let kept: Vec<(f64, &Properties)> = (0..sound.len()).filter(needed).map(|i| sound[i]).collect();
    let mut cases = Vec::new();
    for (x, properties) in &kept {
        for extent in &properties.extents {
            let mut case = case(*x);
            for (column, value) in [
                (columns::AREA, properties.area),
                (columns::NEUTRAL_AXIS, properties.neutral_axis),
                (columns::INERTIA, properties.inertia),
                (columns::TOP, extent.top),
                (columns::BOTTOM, extent.bottom),
            ] {
                measured(&mut case.cells, column, value);
            }
            extent.cells.iter().for_each(|(column, cell)| case.cells.set(*column, Cell::clone(cell)));
            cases.push(case);
        }
    }
    cases.extend(fault.map(|(x, problem)| {
        let mut case = case(x);
        case.cells.set(columns::INERTIA, Cell::new(Value::Invalid(problem), Origin::Part));
        case
    }));
    let weakest = kept.iter().min_by(|a, b| a.1.modulus().total_cmp(&b.1.modulus()));
    let shape = weakest.map_or(Shape::None, |(x, properties)| Shape::Outline(properties.drawing(*x)));
    (!cases.is_empty()).then(|| Row { cases, ..row(index, index + 1, source, shape) })
}
