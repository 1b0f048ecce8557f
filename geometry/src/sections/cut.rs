//! The hull girder at one x.

use hullcheck_model::schema::member::{MATERIAL, WELDED_TENSILE, WELDED_YIELD};
use hullcheck_model::{Cell, Column};

use super::closure;
use super::material::{Bar, Crossing, Girder, MadeOf};
use crate::shape::curve::{edges, segments, simplify};
use crate::shape::{Facet, Point, Ring};
use crate::structure::parts::WORLD;
use crate::structure::{BarRole, Structure};

pub type Segment = (Point, Point);

/// Whatever stands this far above the side shell belongs to a deckhouse.
const HEADROOM: f64 = 1.0;

pub struct Cut<'a> {
    pub x: f64,
    pub properties: Result<Properties<'a>, Fault<'a>>,
}

pub enum Fault<'a> {
    /// With the plating that was cut.
    Open(Vec<Segment>),
    /// With the name of the plate.
    Unreadable(&'a str),
    /// Nothing there is long enough to count.
    Short,
}

/// In metres.
pub struct Properties<'a> {
    pub area: f64,
    pub neutral_axis: f64,
    pub inertia: f64,
    pub extents: Vec<Extent<'a>>,
    lines: Vec<Segment>,
}

/// The highest and lowest of one material.
pub struct Extent<'a> {
    name: &'a str,
    pub cells: Vec<(&'static Column, &'a Cell)>,
    pub top: f64,
    pub bottom: f64,
}

struct Element<'a> {
    line: Segment,
    area: f64,
    centroid: f64,
    inertia: f64,
    made_of: MadeOf<'a>,
}

fn crossing((a, b): Segment, x: f64) -> Option<Point> {
    ((a.x > x) != (b.x > x)).then(|| a.lerp(b, (x - a.x) / (b.x - a.x)))
}

/// The chords in which the plane at `x` cuts the openings.
fn chords(holes: &[Ring], x: f64) -> Vec<Segment> {
    let mut chords = Vec::new();
    for hole in holes.iter().filter(|hole| hole.bounds.min.x <= x && x <= hole.bounds.max.x) {
        let way = hole.normal.cross(Point::X);
        let mut points: Vec<Point> = edges(&hole.points).filter_map(|edge| crossing(edge, x)).collect();
        points.sort_by(|a, b| a.dot(way).total_cmp(&b.dot(way)));
        chords.extend(points.chunks_exact(2).map(|pair| (pair[0], pair[1])));
    }
    chords
}

/// What is left of a line on either side of an opening's chord. On curved plating the chord lies a little off the line.
fn without((a, b): Segment, (p, q): Segment) -> [Option<Segment>; 2] {
    let (way, breadth) = ((q - p).normalize_or_zero(), p.distance(q));
    let (from, to) = ((a - p).dot(way), (b - p).dot(way));
    let (enters, leaves) = (-from / (to - from), (breadth - from) / (to - from));
    let (first, last) = (enters.min(leaves).max(0.0), enters.max(leaves).min(1.0));
    let off = (a.lerp(b, first.midpoint(last)) - p).reject_from_normalized(way).length();
    if (to - from).abs() <= 0.5 * a.distance(b) || first >= last || off > 0.1 + 0.25 * breadth {
        return [Some((a, b)), None];
    }
    [(first > 0.0).then(|| (a, a.lerp(b, first))), (last < 1.0).then(|| (a.lerp(b, last), b))]
}

/// A longitudinal, unless the plating under it does not count or is open.
fn longitudinal<'a>(
    structure: &Structure,
    girder: &Girder,
    of: &Bar<'a>,
    x: f64,
    middle: Point,
) -> Option<Element<'a>> {
    let (bar, mount) = (&structure.parts.bars[of.bar], &structure.mounts[of.bar]);
    let mut trace = segments(bar.trace.as_ref().ok()?.points()).enumerate();
    let (index, toe) = trace.find_map(|(index, segment)| Some((index, crossing(segment, x)?)))?;
    let host = mount.hosts.get(index).copied().flatten().or_else(|| mount.hosts.iter().find_map(|host| *host));
    let host = &structure.pieces[host.filter(|host| girder.counted[*host])?];
    let over = |hole: &Ring| hole.bounds.distance_squared(toe) < 0.01 && hole.surrounds(toe);
    // A long segment of the trace may lie over several plates of the skin.
    let facet = match host.facet.is_flat() && host.facet.nearest(toe).0.distance_squared(toe) < 1e-8 {
        true => &host.facet,
        false => &structure.pieces[structure.locate(toe, 0.15, |piece| piece.skin == host.skin)?.piece].facet,
    };
    if mount.role != BarRole::Face && facet.holes.iter().any(over) {
        return None;
    }
    let distance =
        |position: Option<Point>| position.map_or(f64::MAX, |at| (at - structure.parts.origin).distance(toe));
    let stated = bar.cad.inclinations.iter().min_by(|a, b| distance(a.position).total_cmp(&distance(b.position)));
    let inward = || {
        let normal = facet.normal_at(toe);
        normal * normal.dot(middle - toe).signum()
    };
    let web = stated.map_or_else(inward, |inclination| inclination.web).with_x(0.0).normalize_or_zero();
    let section = of.section;
    // A face bar lies along the edge of its web, whichever way the exporter points it.
    let up = if mount.role == BarRole::Face { Point::ZERO } else { web / 1000.0 };
    let line = match mount.role {
        BarRole::Face => {
            let half = facet.normal_at(toe).with_x(0.0) * section.height / 2000.0;
            (toe - half, toe + half)
        }
        _ => (toe, toe + up * section.height),
    };
    Some(Element {
        line,
        area: section.area / 1e6,
        centroid: toe.z + up.z * section.centroid,
        inertia: section.inertia / 1e6 * up.z * up.z,
        made_of: of.made_of,
    })
}

impl<'a> Cut<'a> {
    /// `None` where there is no hull, or only the tip of the stem.
    pub fn new(
        structure: &Structure,
        girder: &Girder<'a>,
        parts: &Crossing,
        x: f64,
        depth: Option<f64>,
    ) -> Option<Self> {
        // A curved plate is cut only within the plane's outline.
        let corners = [(-WORLD, -WORLD), (WORLD, -WORLD), (WORLD, WORLD), (-WORLD, WORLD)];
        let plane = Facet::all(&[corners.map(|(y, z)| Point::new(x, y, z)).into()]).pop()?;
        let plates = parts.plates.iter().map(|index| &girder.plates[*index as usize]);
        let mut plates: Vec<_> =
            plates.map(|plate| (plate, structure.pieces[plate.piece].facet.section(&plane))).collect();
        let side = plates.iter().filter(|(plate, _)| plate.is_side).flat_map(|(_, lines)| lines);
        let ceiling = side.map(|(a, b)| a.z.max(b.z)).reduce(f64::max).map_or(f64::INFINITY, |top| top + HEADROOM);
        let in_hull = |(a, b): &Segment| a.z.midpoint(b.z) <= ceiling;
        plates.iter_mut().for_each(|(_, lines)| lines.retain(in_hull));

        let plating = plates.iter().filter(|(plate, _)| plate.is_plating).flat_map(|(_, lines)| lines);
        let plating: Vec<Segment> = plating.copied().collect();
        let bounds = closure::bounds(&plating);
        if plating.is_empty() || bounds.size().y < 0.3 {
            return None;
        }
        let cut = |properties| Some(Self { x, properties });
        if !closure::is_closed(&plating, depth) {
            return cut(Err(Fault::Open(plating)));
        }
        let mut elements = Vec::new();
        for (plate, mut lines) in plates.into_iter().filter(|(plate, lines)| plate.counts && !lines.is_empty()) {
            let Some((thickness, made_of)) = plate.scantling else { return cut(Err(Fault::Unreadable(plate.subject))) };
            for chord in chords(plate.holes, x) {
                lines = lines.into_iter().flat_map(|line| without(line, chord)).flatten().collect();
            }
            elements.extend(lines.into_iter().map(|(a, b)| {
                let area = a.distance(b) * thickness;
                Element {
                    line: (a, b),
                    area,
                    centroid: a.z.midpoint(b.z),
                    inertia: area * (b.z - a.z).powi(2) / 12.0,
                    made_of,
                }
            }));
        }
        let bars = parts.bars.iter().map(|index| &girder.bars[*index as usize]);
        let bars = bars.filter_map(|bar| longitudinal(structure, girder, bar, x, bounds.centre()));
        elements.extend(bars.filter(|bar| in_hull(&bar.line)));
        cut(Properties::of(elements).ok_or(Fault::Short))
    }
}

impl<'a> Properties<'a> {
    fn of(mut elements: Vec<Element<'a>>) -> Option<Self> {
        // The rule's formula is for one metal. Steel is three times as stiff, and the metal that does less is left out.
        let is_steel = |element: &Element| element.made_of.material.is_steel();
        let lead: f64 = elements.iter().map(|element| element.area * if is_steel(element) { 3.0 } else { -1.0 }).sum();
        elements.retain(|element| is_steel(element) == (lead > 0.0));
        let total = |term: &dyn Fn(&Element) -> f64| elements.iter().map(term).sum::<f64>();
        let area = total(&|e| e.area);
        let neutral_axis = total(&|e| e.area * e.centroid) / area;
        let inertia = total(&|e| e.inertia + e.area * (e.centroid - neutral_axis).powi(2));
        let mut extents: Vec<Extent> = Vec::new();
        for &Element { line: (a, b), made_of, .. } in &elements {
            let (name, top, bottom) = (made_of.material.name.as_str(), a.z.max(b.z), a.z.min(b.z));
            match extents.iter_mut().find(|extent| extent.name == name) {
                Some(extent) => (extent.top, extent.bottom) = (extent.top.max(top), extent.bottom.min(bottom)),
                None => {
                    let columns = [MATERIAL.0, WELDED_YIELD.0, WELDED_TENSILE.0].into_iter();
                    let cells = columns.filter_map(|column| Some((column, made_of.cells.get(column)?))).collect();
                    extents.push(Extent { name, cells, top, bottom });
                }
            }
        }
        extents.sort_by_key(|extent| extent.name);
        let lines = elements.iter().map(|element| element.line).collect();
        (inertia > 0.0).then_some(Self { area, neutral_axis, inertia, extents, lines })
    }

    pub fn modulus(&self) -> f64 {
        let arms =
            self.extents.iter().map(|extent| (extent.top - self.neutral_axis).max(self.neutral_axis - extent.bottom));
        self.inertia / arms.fold(0.0, f64::max)
    }

    pub fn equals(&self, other: &Self) -> bool {
        let near = |a: f64, b: f64| (a - b).abs() <= 1e-6 * a.abs().max(1e-3);
        let same = |(a, b): (&Extent, &Extent)| a.name == b.name && near(a.top, b.top) && near(a.bottom, b.bottom);
        near(self.inertia, other.inertia)
            && near(self.neutral_axis, other.neutral_axis)
            && self.extents.len() == other.extents.len()
            && self.extents.iter().zip(&other.extents).all(same)
    }

    /// The material as lines, with the many small pieces of a curved plate joined up.
    pub fn drawing(&self, x: f64) -> Vec<Vec<Point>> {
        let mut left = self.lines.clone();
        let mut lines = Vec::new();
        while let Some((a, b)) = left.pop() {
            let mut line = vec![a, b];
            for _ in 0..2 {
                let joins = |end: Point, (p, q): &Segment| p.distance_squared(end).min(q.distance_squared(end)) < 1e-10;
                while let Some((end, index)) =
                    line.last().and_then(|end| Some((*end, left.iter().rposition(|it| joins(*end, it))?)))
                {
                    let (p, q) = left.remove(index);
                    line.push(if p.distance_squared(end) < q.distance_squared(end) { q } else { p });
                }
                line.reverse();
            }
            lines.push(simplify(&line, 0.002).into_iter().map(|point| point.with_x(x)).collect());
        }
        lines
    }
}
