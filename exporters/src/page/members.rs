//! The members with their shapes and results, in blocks that are written in parallel. `data.js` reads them.

use std::ptr;

use hullcheck_checker::{Assessment, Finding, Sense, Status};
use hullcheck_model::hull::Point;
use hullcheck_model::schema::member::{MATERIAL, PLATE_THICKNESS, PROFILE, X, Y, Z, ZONE};
use hullcheck_model::schema::plates::THICKNESS;
use hullcheck_model::{Choices, Design, LeftOut, Row, Shape};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use super::Texts;
use super::working::Shown;

/// How many results get their full working. More would slow every run and the opening of a ship's page.
const MOST_WORKED: usize = 400;

const BLOCK: usize = 256;

struct Subject<'a> {
    sheet: &'static str,
    row: &'a Row,
    findings: &'a [Finding],
    left_out: Option<&'a LeftOut>,
}

/// Name, sheet, source, scantlings, why it is left out, its drawing and its results. Numbers are those of texts.
#[derive(Serialize)]
struct Member<'a>(&'a str, usize, String, usize, usize, Drawing, Vec<Outcome>);

/// In whole millimetres, x, y and z in turn.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Drawing {
    None,
    At([Option<i32>; 3]),
    Line(Vec<i32>),
    Loops(Vec<Vec<i32>>),
}

/// Check, status, zone, place, sign, required, provided, utilisation, remarks, remedies, workings, and the x
/// of the governing case in metres.
#[derive(Serialize)]
struct Outcome(usize, usize, usize, usize, usize, Figure, Figure, Figure, Vec<usize>, Vec<usize>, Vec<Shown>, Figure);

type Figure = Option<f32>;

/// One line of JSON for each block: its texts, then its members.
pub fn blocks(assessment: &Assessment) -> serde_json::Result<Vec<String>> {
    let subjects = subjects(assessment);
    let worked = worked(&subjects);
    let block = |subjects: &[Subject]| {
        let mut texts = Texts::default();
        let members: Vec<_> = subjects.iter().map(|subject| member(assessment, subject, &worked, &mut texts)).collect();
        serde_json::to_string(&(texts.in_order(), members))
    };
    subjects.par_chunks(BLOCK).map(block).collect()
}

/// Every row that has a result or a shape, and every part that is left out.
fn subjects(assessment: &Assessment) -> Vec<Subject<'_>> {
    let design = &assessment.design;
    let key = |finding: &Finding| finding.check.sheet.map_or((Design::VESSEL, 0), |sheet| (sheet.name, finding.row));
    let runs = assessment.findings.chunk_by(|a, b| key(a) == key(b));
    let mut subjects = Vec::new();
    let mut judged = FxHashSet::default();
    for findings in runs {
        let (sheet, index) = key(&findings[0]);
        judged.insert((sheet, index));
        subjects.push(Subject { sheet, row: assessment.row(&findings[0]), findings, left_out: None });
    }
    for table in &design.tables {
        let sheet = table.sheet.name;
        let rows = table.rows.iter().enumerate();
        let rest = rows.filter(|(index, row)| row.cad.is_some() && !judged.contains(&(sheet, *index)));
        subjects.extend(rest.map(|(_, row)| Subject { sheet, row, findings: &[], left_out: None }));
    }
    for part in &design.left_out {
        subjects.push(Subject { sheet: part.kind, row: &part.row, findings: &[], left_out: Some(part) });
    }
    subjects
}

fn address(finding: &Finding) -> usize {
    ptr::from_ref(finding).addr()
}

/// The results to work in full: failures and each member's governing result, the most urgent first, then the rest.
fn worked(subjects: &[Subject]) -> FxHashSet<usize> {
    let mut ranked = Vec::new();
    for Subject { findings, .. } in subjects {
        let governing = findings.iter().min_by(|a, b| a.urgency(b)).map(address);
        let is_minor = |finding: &Finding| finding.status != Status::Fail && Some(address(finding)) != governing;
        ranked.extend(findings.iter().map(|finding| (is_minor(finding), finding)));
    }
    if ranked.len() > MOST_WORKED {
        ranked.select_nth_unstable_by(MOST_WORKED, |a, b| a.0.cmp(&b.0).then_with(|| a.1.urgency(b.1)));
    }
    ranked.iter().take(MOST_WORKED).map(|(_, finding)| address(finding)).collect()
}

fn member<'a>(
    assessment: &Assessment,
    subject: &Subject<'a>,
    worked: &FxHashSet<usize>,
    texts: &mut Texts,
) -> Member<'a> {
    let row = subject.row;
    let scantlings = [THICKNESS.0, PROFILE.0, PLATE_THICKNESS.0, MATERIAL.0].into_iter().filter_map(|column| {
        let shown = row.cells.get(column).filter(|cell| !cell.is_blank())?.value.show(column);
        Some(format!("{} {shown} {}", column.name, column.unit().symbol).trim_end().to_owned())
    });
    let mut scantlings: Vec<_> = scantlings.collect();
    scantlings.dedup();
    let outcomes = subject.findings.iter();
    let outcomes = outcomes.map(|finding| outcome(assessment, finding, worked.contains(&address(finding)), texts));
    let outcomes = outcomes.collect();
    Member(
        &row.id,
        texts.number(subject.sheet),
        row.source.to_string(),
        texts.number(&scantlings.join(" · ")),
        subject.left_out.map_or(0, |part| texts.number(&part.reason)),
        drawing(row),
        outcomes,
    )
}

fn drawing(row: &Row) -> Drawing {
    let millimetres = |metres: f64| (metres * 1000.0).round() as i32;
    let flat = |points: &[Point]| points.iter().flat_map(|point| point.to_array()).map(millimetres).collect::<Vec<_>>();
    match row.cad.as_ref().map(|part| &part.shape) {
        Some(Shape::Line(points)) => Drawing::Line(flat(points)),
        Some(Shape::Outline(loops)) => Drawing::Loops(loops.iter().map(|points| flat(points)).collect()),
        _ => match [X, Y, Z].map(|axis| row.cells.number(axis).map(millimetres)) {
            [None, _, None] => Drawing::None,
            position => Drawing::At(position),
        },
    }
}

fn outcome(assessment: &Assessment, finding: &Finding, is_worked: bool, texts: &mut Texts) -> Outcome {
    let case = assessment.case(finding);
    let zone = case.and_then(|case| case.cells.choice(ZONE)).or_else(|| assessment.row(finding).cells.choice(ZONE));
    let mut remarks: Vec<_> = finding.reason.iter().map(|reason| texts.number(reason)).collect();
    remarks.extend(finding.missing.iter().map(|missing| texts.number(&missing.to_string())));
    let remedies = assessment.remedies(finding).iter().map(|remedy| texts.number(&remedy.to_string())).collect();
    let workings = if is_worked { assessment.workings(finding) } else { Vec::new() };
    let figure = |value: Option<f64>| value.map(|value| value as f32);
    Outcome(
        texts.number(&finding.check.id),
        finding.status.index(),
        texts.number(zone.map_or("", Choices::label)),
        texts.number(case.map_or("", |case| &case.place)),
        texts.number(finding.sense.map_or("", Sense::sign)),
        figure(finding.required),
        figure(finding.provided),
        figure(finding.utilisation),
        remarks,
        remedies,
        workings.iter().map(|working| Shown::of(working, texts)).collect(),
        figure(case.and_then(|case| case.cells.number(X))),
    )
}

/// The book, clause, title and unit of each check that has a result, by its id.
pub fn checks(assessment: &Assessment) -> FxHashMap<&'static str, [&'static str; 4]> {
    let checks = assessment.findings.iter().map(|finding| finding.check);
    checks
        .map(|check| (check.id.as_str(), [check.book.label(), check.clause, check.title, check.quantity.unit.symbol]))
        .collect()
}
