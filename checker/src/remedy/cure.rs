//! The search for the smallest changes that cure a member's failures.

use hullcheck_model::schema::member::{PLATE_THICKNESS, SPACING, SUPPLIER};
use hullcheck_model::schema::{plates, primary};
use hullcheck_model::{Column, Kind, Row, Value};

use super::edit::{Edit, Subject, material, value};
use super::proof::{Bench, Proof};
use super::sizes::{Stock, grades, round_figures, spacings};
use super::{Remedy, RemedyKind, is_scantling};
use crate::{Assessment, Comparison, Finding, LineKind, Quantity, Sense};

/// Of one list of sizes, so many that pass the quick test are proved before the list is given up.
const MOST_PROOFS: usize = 12;
const MOST_REMEDIES: usize = 4;

/// An input that a drafter can change, with the values to try in order.
pub(super) struct Lever {
    pub kind: RemedyKind,
    pub column: &'static Column,
    pub from: Value,
    pub values: Vec<Value>,
}

impl Lever {
    /// The first value that is proved.
    pub fn pull(&self, bench: &mut Bench, subject: Subject, targets: &[&Finding]) -> Option<(Edit, Proof)> {
        let mut proofs = 0;
        for to in &self.values {
            let edit = Edit { subject, kind: self.kind, column: self.column, from: self.from.clone(), to: to.clone() };
            if bench.is_spent() || proofs == MOST_PROOFS {
                break;
            }
            if !subject.is_member() || bench.is_promising(&edit, targets) {
                proofs += usize::from(subject.is_member());
                if let Some(proof) = bench.prove(&edit, targets) {
                    return Some((edit, proof));
                }
            }
        }
        None
    }
}

/// Thickness or profile, spacing and grade.
fn structural_levers(assessment: &Assessment, finding: &Finding) -> Vec<Lever> {
    let (subject, row, case) = (Subject::of(finding), assessment.row(finding), assessment.case(finding));
    let stock = Stock::of(&assessment.design, material(row));
    // A hull section that is cut from the CAD model has no material of its own.
    let is_drawn = subject.is_member() || row.cad.is_none();
    let has_supplier = SUPPLIER.iter().any(|&column| row.cell(case, column).is_some_and(|cell| !cell.is_blank()));
    let lever = |column: &'static Column| {
        let from = value(row, case, column).filter(|_| is_drawn && !column.optional)?;
        let (kind, values) = match from {
            Value::Number(from) if column == plates::THICKNESS.0 => (RemedyKind::Thickness, thicker(&stock, *from)),
            // That of a CAD member belongs to a plate, which has remedies of its own.
            Value::Number(from) if column == PLATE_THICKNESS.0 && row.cad.is_none() && !is_scantling(finding) => {
                (RemedyKind::Thickness, thicker(&stock, *from))
            }
            Value::Number(from) if column == SPACING.0 => (RemedyKind::Spacing, spacings(*from)),
            Value::Profile(from) => {
                (RemedyKind::Profile, stock.stronger_profiles(from, subject.is_on(&primary::SHEET)))
            }
            Value::Material(from) if !has_supplier => (RemedyKind::Grade, grades(from)),
            _ => return None,
        };
        Some(Lever { kind, column, from: from.clone(), values })
    };
    let mut levers: Vec<_> = subject.sheet.iter().flat_map(|sheet| sheet.columns()).filter_map(lever).collect();
    levers.sort_by_key(|lever| lever.kind as u8);
    levers
}

fn thicker(stock: &Stock, from: f64) -> Vec<Value> {
    stock.thicknesses().into_iter().filter(|&t| t > from).map(Value::Number).collect()
}

/// The input that the clause limits. For equipment, also the strengths that it reads, and the sizes if it limits none.
fn read_levers(assessment: &Assessment, finding: &Finding) -> Vec<Lever> {
    let (subject, row) = (Subject::of(finding), assessment.row(finding));
    let Some(working) = assessment.workings(finding).into_iter().next() else { return Vec::new() };
    let limited = match working.comparison {
        Some(Comparison::Limit { provided, .. }) => Some(provided),
        _ => None,
    };
    let limited = limited.filter(|&index| matches!(working.lines[index].kind, LineKind::Input { column: Some(_), .. }));
    let mut levers: Vec<Lever> = Vec::new();
    for index in limited.into_iter().chain(0..working.lines.len()) {
        let (LineKind::Input { column: Some(column), .. } | LineKind::Word { column, .. }) = working.lines[index].kind
        else {
            continue;
        };
        let is_own = column.particular == subject.sheet.is_none() && levers.iter().all(|lever| lever.column != column);
        let Some(from) = value(row, assessment.case(finding), column).filter(|_| is_own) else { continue };
        let tried = match (from, column.kind) {
            (&Value::Number(from), _) if Some(index) == limited => {
                towards_limit(assessment, row, column, from, finding)
            }
            (&Value::Number(from), _) if !subject.is_member() && !column.particular => {
                helping(column, from, limited.is_none())
            }
            _ if Quantity::of(column).name != finding.check.quantity.name => None,
            (Value::Flag(from), _) => Some((RemedyKind::Value, vec![Value::Flag(!from)])),
            (Value::Choice(_), Kind::Choice(labels)) => {
                Some((RemedyKind::Value, (0..labels.len() as u16).map(Value::Choice).collect()))
            }
            _ => None,
        };
        if let Some((kind, mut values)) = tried {
            values.retain(|to| to != from);
            levers.push(Lever { kind, column, from: from.clone(), values });
        }
    }
    levers
}

fn named(column: &Column, words: &[&str]) -> bool {
    let name = column.name.to_lowercase();
    words.iter().any(|word| name.contains(word))
}

fn towards_limit(
    assessment: &Assessment,
    row: &Row,
    column: &Column,
    from: f64,
    finding: &Finding,
) -> Option<(RemedyKind, Vec<Value>)> {
    let (required, is_least) = (finding.required?, matches!(finding.sense?, Sense::AtLeast | Sense::MoreThan));
    if is_least && column.unit().symbol == "mm" && named(column, &["thickness"]) {
        return Some((RemedyKind::Thickness, thicker(&Stock::of(&assessment.design, material(row)), from)));
    }
    let reach = if is_least { 2.0 * required.abs() + 1.0 } else { -0.75 * required.abs() };
    Some((RemedyKind::Value, round_figures(column, required, required + reach)))
}

fn helping(column: &Column, from: f64, sizes_too: bool) -> Option<(RemedyKind, Vec<Value>)> {
    let (kind, end) = match column.unit().symbol {
        "MPa" if named(column, &["yield", "tensile"]) => (RemedyKind::Grade, 1.5 * from),
        "mm" if sizes_too && named(column, &["spacing", "pitch"]) => (RemedyKind::Spacing, from / 3.0),
        "mm" if named(column, &["bore", "hole", "span"]) => return None,
        _ if sizes_too && (column.unit().symbol == "mm" || named(column, &["inertia", "modulus"])) => {
            (RemedyKind::Value, 3.0 * from)
        }
        _ => return None,
    };
    Some((kind, round_figures(column, from, end)))
}

fn levers(assessment: &Assessment, failure: &Finding) -> Vec<Lever> {
    let structural = structural_levers(assessment, failure);
    let is_sized = Subject::of(failure).is_member() && is_scantling(failure);
    let mut levers = if is_sized { Vec::new() } else { read_levers(assessment, failure) };
    levers.retain(|lever| structural.iter().all(|other| other.column != lever.column));
    levers.extend(structural);
    levers
}

/// What one lever does for each of `failures`. A change that cures all that it can is preferred to smaller ones that
/// each cure one.
fn settings(bench: &mut Bench, lever: &Lever, failures: &[&Finding]) -> Vec<Option<Remedy>> {
    let (subject, design) = (Subject::of(failures[0]), bench.design);
    let mut together = |targets: &[&Finding]| -> Option<Vec<Remedy>> {
        let (edit, proof) = lever.pull(bench, subject, targets)?;
        Some(targets.iter().map(|target| Remedy::proved(design, &edit, &proof, target)).collect())
    };
    match together(failures) {
        Some(all) => all.into_iter().map(Some).collect(),
        None if failures.len() == 1 => vec![None],
        None => {
            let mut each: Vec<_> = failures.iter().map(|&failure| together(&[failure])?.pop()).collect();
            let curable: Vec<_> =
                failures.iter().zip(&each).filter(|(_, it)| it.is_some()).map(|(&it, _)| it).collect();
            if (2..failures.len()).contains(&curable.len()) {
                let shared = together(&curable).unwrap_or_default();
                each.iter_mut().flatten().zip(shared).for_each(|(own, shared)| *own = shared);
            }
            each
        }
    }
}

/// The remedies of each of one member's failures, the worst of which comes first.
pub(super) fn of_member(assessment: &Assessment, bench: &mut Bench, failures: &[&Finding]) -> Vec<Vec<Remedy>> {
    let levers: Vec<_> = failures.iter().map(|failure| levers(assessment, failure)).collect();
    let (mut remedies, mut tried) = (vec![Vec::<Remedy>::new(); failures.len()], Vec::new());
    for lever in levers.iter().flatten() {
        let wants = |&index: &usize| {
            remedies[index].len() < MOST_REMEDIES && levers[index].iter().any(|own| own.column == lever.column)
        };
        let group: Vec<usize> = (0..failures.len()).filter(wants).collect();
        if group.is_empty() || tried.contains(&lever.column) {
            continue;
        }
        tried.push(lever.column);
        let targets: Vec<_> = group.iter().map(|&index| failures[index]).collect();
        for (index, remedy) in group.into_iter().zip(settings(bench, lever, &targets)) {
            remedies[index].extend(remedy);
        }
    }
    remedies
}
