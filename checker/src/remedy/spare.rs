//! The search for members that could be lighter.

use hullcheck_model::schema::member::PROFILE;
use hullcheck_model::schema::{plates, primary};
use hullcheck_model::{Column, Value};

use super::cure::Lever;
use super::edit::{Subject, extent, material};
use super::proof::Bench;
use super::sizes::Stock;
use super::{Remedy, RemedyKind, Spare, is_scantling};
use crate::{Assessment, Finding, Status};

/// A member has much to spare at this utilisation or below.
const MOST_USED: f64 = 0.75;
const MOST_LISTED: usize = 20;
/// In checks of one field or span. It is small, since this search runs on every save of a design that passes.
const BUDGET: usize = 30_000;

struct Candidate<'a> {
    governing: &'a Finding,
    used: f64,
    column: &'static Column,
    size: &'a Value,
    /// The part of its mass that it does not use, by which the search is ordered.
    idle_kg: f64,
}

/// A member that passes throughout and has one size.
fn candidate<'a>(assessment: &'a Assessment, results: &'a [Finding]) -> Option<Candidate<'a>> {
    let subject = Subject::of(&results[0]);
    if !subject.is_member() || results.iter().any(|result| result.status < Status::Pass) {
        return None;
    }
    let scantlings = results.iter().filter(|it| it.status == Status::Pass && is_scantling(it));
    let (used, governing) =
        scantlings.filter_map(|it| Some((it.utilisation?, it))).max_by(|a, b| a.0.total_cmp(&b.0))?;
    let row = (used <= MOST_USED).then(|| assessment.row(governing))?;
    let column = if subject.is_on(&plates::SHEET) { plates::THICKNESS.0 } else { PROFILE.0 };
    let size = &row.cells.get(column)?.value;
    let litres = match size {
        Value::Number(thickness) => *thickness,
        Value::Profile(profile) => profile.section().area / 1000.0,
        _ => return None,
    };
    let idle_kg = litres * extent(subject, row)? * material(row)?.density_t_m3() * (1.0 - used);
    Some(Candidate { governing, used, column, size, idle_kg })
}

pub(super) fn find(assessment: &Assessment) -> Vec<Spare> {
    let members = assessment.findings.chunk_by(|a, b| Subject::of(a) == Subject::of(b));
    let mut candidates: Vec<_> = members.filter_map(|results| candidate(assessment, results)).collect();
    candidates.sort_by(|a, b| b.idle_kg.total_cmp(&a.idle_kg));
    let (design, mut bench, mut found) = (&*assessment.design, Bench::new(assessment, BUDGET), Vec::new());
    for Candidate { governing, used, column, size, .. } in candidates.into_iter().take(4 * MOST_LISTED) {
        if bench.is_spent() || found.len() == MOST_LISTED {
            break;
        }
        let (subject, row) = (Subject::of(governing), assessment.row(governing));
        let stock = Stock::of(design, material(row));
        let (kind, values) = match size {
            Value::Profile(from) => (RemedyKind::Profile, stock.lighter_profiles(from, subject.is_on(&primary::SHEET))),
            &Value::Number(from) => {
                let thinner = stock.thicknesses().into_iter().take_while(|&t| t < from);
                (RemedyKind::Thickness, thinner.map(Value::Number).collect())
            }
            _ => continue,
        };
        let lever = Lever { kind, column, from: size.clone(), values };
        if let Some((edit, proof)) = lever.pull(&mut bench, subject, &[governing]) {
            let change = Remedy::proved(design, &edit, &proof, governing);
            let saved_mass_kg = -change.added_mass_kg.unwrap_or(0.0);
            found.push(Spare { subject: row.id.clone(), utilisation: used, saved_mass_kg, change });
        }
    }
    found.sort_by(|a, b| b.saved_mass_kg.total_cmp(&a.saved_mass_kg));
    found
}
