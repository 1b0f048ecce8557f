//! Section drawings, and the tables and charts that the checks supply.

use std::collections::BTreeMap;

use hullcheck_checker::{Assessment, Entry, Exhibit, Finding, Status};
use hullcheck_model::hull::Point;
use hullcheck_model::schema::member::{MATERIAL, PROFILE, X, Z, ZONE};
use hullcheck_model::schema::plates::THICKNESS;
use hullcheck_model::text::digits;
use hullcheck_model::{Book, Column, Row, Shape};

use super::{utilisation, verdict};
use crate::pdf::{Cell, Document, Figure, INK, Stroke, Style, Table};

/// Where the hull is cut, as shares of its length.
const STATIONS: [f64; 3] = [0.25, 0.5, 0.75];
const COLOURS: [u32; 6] = [0x0072B2, 0xD55E00, 0x009E73, 0x000000, 0xCC79A7, 0xE69F00];

type Line = Vec<[f64; 2]>;

/// A member, with its most urgent result.
type Member<'a> = (&'a Row, &'a Finding);

pub(super) fn write(document: &mut Document, assessment: &Assessment) {
    let of_members = assessment.findings.chunk_by(|a, b| std::ptr::eq(assessment.row(a), assessment.row(b)));
    let worst = of_members.filter_map(|findings| findings.iter().min_by(|a, b| a.urgency(b)));
    let members: Vec<Member> = worst.map(|finding| (assessment.row(finding), finding)).collect();
    let (drawn, typed): (Vec<Member>, Vec<Member>) = members.into_iter().partition(|(row, _)| row.cad.is_some());
    let drawn: Vec<_> =
        drawn.into_iter().filter(|(row, _)| row.cells.filled(THICKNESS) || row.cells.filled(PROFILE)).collect();

    document.need(480.0);
    document.heading(0, "Section drawings and charts");
    let along = drawn.iter().flat_map(|(row, _)| curves(row)).flatten().map(|point| point.x);
    match along.clone().reduce(f64::min).zip(along.reduce(f64::max)) {
        Some((aft, fore)) => {
            document.paragraph(
                "Cut from the CAD model, seen from ahead. Each plate is drawn straight between its edges, and each \
                 stiffener as a dot on its trace. The verdict is the worst of the whole member. Numbers refer to the key.",
                Style::BODY,
            );
            // Off the round figure, where a frame or a butt is likely to lie.
            let stations = STATIONS.map(|share| ((aft + share * (fore - aft)) * 10.0).round() / 10.0 + 0.03);
            stations.into_iter().for_each(|x| section(document, &drawn, x));
        }
        None => document.paragraph("The project has no CAD model from which to cut sections.", Style::BODY),
    }
    if drawn.is_empty() {
        positions(document, &typed);
    }
    for (book, shown) in assessment.exhibits() {
        exhibit(document, book, &shown);
    }
}

fn curves(row: &Row) -> &[Vec<Point>] {
    match row.cad.as_ref().map(|part| &part.shape) {
        Some(Shape::Line(line)) => std::slice::from_ref(line),
        Some(Shape::Outline(outlines)) => outlines,
        Some(Shape::None) | None => &[],
    }
}

fn crossings<'a>(edges: impl Iterator<Item = (&'a Point, &'a Point)>, x: f64) -> Line {
    let crossing = edges.filter(|(a, b)| (a.x < x) != (b.x < x)).map(|(a, b)| a.lerp(*b, (x - a.x) / (b.x - a.x)));
    crossing.map(|point| [point.y, point.z]).collect()
}

/// What the plane at `x` cuts from a member: a dot for a trace, and a line for each stretch within an outline.
fn cut(row: &Row, x: f64) -> Vec<Line> {
    let closed = matches!(row.cad.as_ref().map(|part| &part.shape), Some(Shape::Outline(_)));
    let mut lines = Vec::new();
    for curve in curves(row) {
        let mut points = crossings(curve.iter().zip(curve.iter().skip(1).chain(curve.first().filter(|_| closed))), x);
        let spread = |axis: usize| points.iter().map(|point| (point[axis] - points[0][axis]).abs()).fold(0.0, f64::max);
        let axis = usize::from(spread(1) > spread(0));
        points.sort_by(|a, b| a[axis].total_cmp(&b[axis]));
        lines.extend(points.chunks_exact(if closed { 2 } else { 1 }).map(<[_]>::to_vec));
    }
    lines
}

/// One pen for each kind of verdict. They differ in weight and dash as well as in colour.
fn pens<'a>(lines: impl Iterator<Item = (Status, &'a Line)>) -> Vec<Stroke> {
    let pen = |name: &str, colour, width, dash| Stroke { name: name.into(), colour, width, dash, lines: Vec::new() };
    let mut pens = vec![
        pen("passes", INK, 1.0, 0),
        pen("undecided or waived", COLOURS[0], 1.6, 1),
        pen("fails", COLOURS[1], 2.8, 0),
    ];
    for (status, line) in lines {
        let index = match status {
            Status::Pass | Status::Declared | Status::Advice => 0,
            Status::NeedsData | Status::Review | Status::Open | Status::Waived => 1,
            Status::Fail => 2,
        };
        pens[index].lines.push(line.clone());
    }
    pens
}

fn section(document: &mut Document, members: &[Member], x: f64) {
    let cuts: Vec<_> =
        members.iter().map(|&(row, worst)| (row, worst, cut(row, x))).filter(|it| !it.2.is_empty()).collect();
    if cuts.is_empty() {
        return;
    }
    let mut alike: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for entry in &cuts {
        let (row, case) = (entry.0, entry.1.case.and_then(|case| entry.0.cases.get(case)));
        let shown =
            |column: &'static Column| row.cell(case, column).map(|cell| cell.value.show(column)).unwrap_or_default();
        let is_plate = row.cells.filled(THICKNESS);
        let size = if is_plate { format!("plate {} mm", shown(THICKNESS.0)) } else { shown(PROFILE.0) };
        alike.entry((!is_plate, shown(ZONE.0), size, shown(MATERIAL.0))).or_default().push(entry);
    }
    let mut key = Table::new([
        ("No.", 5),
        ("Zone", 18),
        ("Scantling", 18),
        ("Material", 12),
        ("Governing member", 26),
        ("Utilisation", 10),
        ("Verdict", 11),
    ]);
    let mut labels = Vec::new();
    for (number, ((_, zone, size, material), entries)) in (1..).zip(alike) {
        let Some((row, worst, _)) = entries.iter().copied().min_by(|a, b| a.1.urgency(b.1)) else { continue };
        // Plates are numbered to port and stiffeners to starboard, so that the marks leave the other half in view.
        for line in entries.iter().flat_map(|entry| &entry.2) {
            let middle = [0, 1].map(|axis| line.iter().map(|point| point[axis]).sum::<f64>() / line.len() as f64);
            let side = if line.len() > 1 { middle[0] } else { -middle[0] };
            if side > -0.01 || entries.len() == 1 {
                labels.push((middle, format!("{number}")));
            }
        }
        let texts = [format!("{number}"), zone, size, material, row.id.clone()].map(Cell::from);
        key.row(texts.into_iter().chain([Cell::right(utilisation(worst)), verdict(worst.status)]));
    }
    let strokes = pens(cuts.iter().flat_map(|(_, worst, lines)| lines.iter().map(|line| (worst.status, line))));
    document.need(390.0);
    document.heading(1, &format!("Section at x = {x:.2} m"));
    document.figure(&Figure { titles: ["y [m], to port".into(), "z [m]".into()], to_scale: true, strokes, labels });
    document.table(&key);
}

fn positions(document: &mut Document, members: &[Member]) {
    let dot = |(row, worst): &Member| Some((worst.status, vec![[row.cells.number(X)?, row.cells.number(Z)?]]));
    let dots: Vec<_> = members.iter().filter_map(dot).collect();
    if !dots.is_empty() {
        let strokes = pens(dots.iter().map(|(status, line)| (*status, line)));
        document.need(260.0);
        document.heading(1, "Load points of the scheduled members, in profile");
        document.figure(&Figure {
            titles: ["x [m]".into(), "z [m]".into()],
            to_scale: true,
            strokes,
            labels: Vec::new(),
        });
    }
}

fn exhibit(document: &mut Document, book: Book, exhibit: &Exhibit) {
    let chart = exhibit.chart.as_ref();
    document.need(chart.map_or(0.0, |chart| if chart.drawing { 430.0 } else { 320.0 }));
    document.heading(1, &format!("{} ({book} {})", exhibit.title, exhibit.clause));
    document.paragraph(&exhibit.note, Style::BODY);
    let header = |column: usize| exhibit.headers.get(column).cloned().unwrap_or_default();
    if let Some(chart) = chart {
        let number = |row: &[Entry], column: usize| match row.get(column) {
            Some(&Entry::Number(value)) if value.is_finite() => Some(value),
            _ => None,
        };
        let stroke = |(index, &column): (usize, &usize)| {
            let points: Vec<_> =
                exhibit.rows.iter().map(|row| Some([number(row, chart.x)?, number(row, column)?])).collect();
            let runs = points.split(Option::is_none).filter(|run| !run.is_empty());
            let lines = runs.map(|run| run.iter().flatten().copied().collect()).collect();
            Stroke { name: header(column), colour: COLOURS[index % COLOURS.len()], width: 1.2, dash: index, lines }
        };
        document.figure(&Figure {
            titles: [header(chart.x), chart.y_title.clone()],
            to_scale: chart.drawing,
            strokes: chart.lines.iter().enumerate().map(stroke).collect(),
            labels: Vec::new(),
        });
    }
    if chart.is_none_or(|chart| !chart.drawing) {
        let is_text = |column: usize| exhibit.rows.iter().any(|row| matches!(row.get(column), Some(Entry::Text(_))));
        let columns = exhibit.headers.iter().enumerate();
        let mut table =
            Table::new(columns.map(|(column, header)| (header.as_str(), if is_text(column) { 2 } else { 1 })));
        for row in &exhibit.rows {
            table.row(row.iter().map(|entry| match entry {
                Entry::Number(value) if value.is_nan() => Cell::right(""),
                Entry::Number(value) => Cell::right(digits(*value, 4)),
                Entry::Text(text) => text.into(),
            }));
        }
        document.table(&table);
    }
}

#[cfg(test)]
mod tests {
    use hullcheck_model::{CadPart, Source};

    use super::*;

    #[test]
    fn a_notched_plate_is_cut_in_two_stretches() {
        let corners = [(0, 0), (4, 0), (4, 1), (2, 1), (2, 2), (4, 2), (4, 3), (0, 3)];
        let outline = corners.map(|(x, y)| Point::new(x.into(), y.into(), 5.0)).to_vec();
        let mut row = Row::new("Deck", Source::file("hull.3docx"));
        row.cad = Some(Box::new(CadPart { shape: Shape::Outline(vec![outline]), ..CadPart::default() }));
        assert_eq!(cut(&row, 1.0), [[[0.0, 5.0], [3.0, 5.0]]]);
        assert_eq!(cut(&row, 3.0), [[[0.0, 5.0], [1.0, 5.0]], [[2.0, 5.0], [3.0, 5.0]]]);
        assert!(cut(&row, 5.0).is_empty());
    }
}
