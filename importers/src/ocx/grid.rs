//! The frame grid, and what the export says of the vessel as a whole.

use std::collections::BTreeMap;

use hullcheck_model::Source;
use hullcheck_model::hull::{Frame, Hull, Particulars, Point};
use rustc_hash::FxHashSet;

use super::units::{Dimension, KNOT};
use super::values::{FURTHEST, Values, tidy};
use super::xml::Node;

const MAX_FRAMES: usize = 10_000;

/// The frame tables of a `CoordinateSystem`, each aft to forward.
pub(super) fn tables(system: Node, values: &Values) -> Vec<Vec<Frame>> {
    let mut frames = main_one(system, "XGrid").map(|grid| spaced(grid, values)).unwrap_or_default();
    if frames.is_empty() {
        frames = main_one(system, "XRefPlanes").map(|table| listed(table, values)).unwrap_or_default();
    }
    let mut tables: BTreeMap<Option<u32>, Vec<Frame>> = BTreeMap::new();
    for frame in frames {
        tables.entry(in_table(&frame.name).map(|(table, _)| table)).or_default().push(frame);
    }
    tables.into_values().map(in_order).collect()
}

/// CADMATIC writes every table of the project. The hull's is the one on which most of its transverse parts lie.
pub(super) fn table_in_use(mut tables: Vec<Vec<Frame>>, hull: &Hull) -> Vec<Frame> {
    if tables.len() > 1 {
        let outlines = hull.plates.iter().flat_map(|plate| plate.outline.iter().flatten());
        let traces = hull.stiffeners.iter().flat_map(|bar| &bar.trace);
        let millimetres = |x: f64| (x * 1e3).round() as i64;
        let station = |points: &Vec<Point>| {
            let x = points.first()?.x;
            points.iter().all(|point| (point.x - x).abs() < 0.001).then(|| millimetres(x))
        };
        let stations: FxHashSet<i64> = outlines.chain(traces).filter_map(station).collect();
        let score = |table: &Vec<Frame>| table.iter().filter(|frame| stations.contains(&millimetres(frame.x))).count();
        let best = tables.iter().map(score).max();
        tables.retain(|table| Some(score(table)) == best);
    }
    <[_; 1]>::try_from(tables).map(|[table]| table).unwrap_or_default()
}

fn in_order(mut frames: Vec<Frame>) -> Vec<Frame> {
    frames.retain(|frame| frame.x.abs() <= FURTHEST);
    frames.sort_by(|a, b| a.x.total_cmp(&b.x));
    frames.dedup_by(|a, b| (a.x - b.x).abs() < 0.0005);
    // Numbers that do not run one way along the ship are counters, and would send a drafter to the wrong place.
    let numbers = || frames.iter().map(|frame| frame.number);
    if !numbers().is_sorted_by(|a, b| a < b) && !numbers().is_sorted_by(|a, b| a > b) {
        frames.iter_mut().for_each(|frame| frame.number = None);
    }
    frames
}

fn main_one<'t, 'a>(system: Node<'t, 'a>, name: &str) -> Option<Node<'t, 'a>> {
    let all = || system.descendants().filter(|node| node.name() == name);
    all().find(|node| node.tag().flag("isMainSystem") == Some(true)).or_else(|| all().next())
}

/// Version 2 gives runs of evenly spaced frames.
fn spaced(grid: Node, values: &Values) -> Vec<Frame> {
    let run = |group: Node| {
        let first: f64 = group.tag().raw("firstGridNumber")?.parse().ok().filter(|first: &f64| first.is_finite())?;
        let count: u32 = group.tag().raw("count")?.parse().ok()?;
        let start = values.quantity(group.child("GridPosition")?, Dimension::Length).ok()?;
        let spacing = values.positive(group, "Spacing", Dimension::Length)?;
        Some((0..=count).map(f64::from).map(move |i| Frame {
            number: Some(first + i),
            name: format!("FR{}", first + i),
            x: tidy(start + i * spacing),
        }))
    };
    // The schema does not say where a reversed grid lies in the ship's coordinates.
    if grid.tag().flag("isReversed") == Some(true) {
        return Vec::new();
    }
    grid.children().filter_map(run).flatten().take(MAX_FRAMES).collect()
}

/// Exporters add planes of their own to bound panels with. Those are hidden, or unnumbered among numbered ones.
fn listed(table: Node, values: &Values) -> Vec<Frame> {
    let plane = |node: Node| {
        let (name, id) = (node.tag().text("name"), node.tag().text("id"));
        let x = tidy(values.quantity(node.child("ReferenceLocation")?, Dimension::Length).ok()?);
        let by_name = name.as_deref().and_then(|name| frame_number(name).or_else(|| plain_number(name)));
        let number = by_name.or_else(|| frame_number(id.as_deref()?));
        Some((
            Frame { number, name: name.or(id).unwrap_or_default(), x },
            node.tag().flag("displayGrid") != Some(false),
        ))
    };
    let mut planes: Vec<(Frame, bool)> = table.children().filter_map(plane).collect();
    if planes.iter().any(|(frame, _)| frame.number.is_some()) {
        planes.retain(|(frame, _)| frame.number.is_some());
    }
    // PROSTEP hides its whole grid.
    if planes.iter().any(|(frame, shown)| *shown || frame.number.is_none()) {
        planes.retain(|(_, shown)| *shown);
    }
    planes.into_iter().map(|(frame, _)| frame).collect()
}

/// From `FR12`, `F-2`, `Frame.0`, `#7.5` or `X0plane-9`. The number in `X0.75` is a coordinate.
fn frame_number(label: &str) -> Option<f64> {
    if let Some((_, number)) = in_table(label) {
        return plain_number(number);
    }
    let label = label.trim_start_matches('_').to_lowercase();
    let rest = ["frame", "frm", "fr", "f", "#", "spant"].iter().find_map(|prefix| label.strip_prefix(prefix))?;
    plain_number(rest.trim_start_matches([' ', '_', '.', '#']))
}

/// The table and the frame in CADMATIC's `X3plane12`.
fn in_table(label: &str) -> Option<(u32, &str)> {
    let (table, frame) = label.trim_start_matches('_').strip_prefix('X')?.split_once("plane")?;
    Some((table.parse().ok()?, frame))
}

fn plain_number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.abs() < 1000.0)
}

pub(super) fn particulars(node: Node, source: Source, values: &Values) -> Particulars {
    let length = |name| values.positive(node, name, Dimension::Length).map(tidy);
    Particulars {
        source: Some(source),
        rule_length_m: length("RuleLength"),
        length_between_perpendiculars_m: length("Lpp"),
        breadth_m: length("MouldedBreadth"),
        depth_m: length("MouldedDepth"),
        draught_m: length("ScantlingDraught"),
        speed_kn: values.positive(node, "DesignSpeed", Dimension::Speed).map(|speed| tidy(speed / KNOT)),
    }
}
