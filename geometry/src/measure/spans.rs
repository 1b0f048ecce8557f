//! Cuts stiffeners into spans, and measures the plating that a member carries.

use rayon::prelude::*;

use super::runs::GAP;
use crate::shape::curve::{approach, nearest_on, segments};
use crate::shape::{Bounds, Path, Point, TOUCH, cos};
use crate::structure::lines::{By, Line, Spot};
use crate::structure::{BarRole, Role, Structure};

/// A member that stops this close to a support, before or after it, ends on it.
pub const REACH: f64 = 0.1;
/// The ends of two pieces of one stiffener are no further apart than this.
const BUTT: f64 = 0.06;
/// A bar supports another that it crosses if it is this many times as high.
pub const HIGHER: f64 = 1.5;

/// A line that crosses a member, and how far along the member.
pub type Crossing<'a> = (f64, &'a Line);

/// The lines of the plating that cross `path`, or would within `REACH` of its ends, in order along it.
pub fn crossings<'a>(structure: &'a Structure, path: &Path, hosts: &[Option<usize>]) -> Vec<Crossing<'a>> {
    let mut found = Vec::new();
    let last = path.points().len().saturating_sub(2);
    for (i, ((a, b), host)) in segments(path.points()).zip(hosts).enumerate() {
        let Some(piece) = host.map(|host| &structure.pieces[host]) else { continue };
        let way = (b - a).normalize_or_zero();
        let segment = (if i == 0 { a - way * REACH } else { a }, if i == last { b + way * REACH } else { b });
        let region = Bounds::of([segment.0, segment.1]).grown(piece.facet.slack);
        structure.skins[piece.skin].within(region, |line| {
            if matches!(line.by, By::FreeEdge | By::Step)
                || (line.b - line.a).dot(way).powi(2) > cos(20.0).powi(2) * line.a.distance_squared(line.b)
                || !line.bounds().meets(&region)
            {
                return;
            }
            let (on, other) = approach(segment, (line.a, line.b));
            let off = (other - on).dot(line.normal);
            if off.abs() <= piece.facet.slack && (other - on - line.normal * off).length() <= TOUCH + 0.005 {
                // Where the two lines would meet, even if one stops just short.
                let across = line.normal.cross(line.way());
                let shortfall = ((other - on).dot(across) / way.dot(across)).clamp(-REACH, REACH);
                found.push((
                    path.along()[i] + (on - a).dot(way) + if shortfall.is_finite() { shortfall } else { 0.0 },
                    line,
                ));
            }
        });
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found
}

/// The pillars that stand on `path` between `from` and `to`, or on a web that rises `depth` above it.
pub fn pillars_on(structure: &Structure, path: &Path, [from, to]: [f64; 2], depth: impl Fn(f64) -> f64) -> Vec<usize> {
    let mut found = Vec::new();
    let mut region = path.bounds_between(from, to).grown(GAP);
    region.max.z += 3.0;
    structure.pillar_heels.within(region, |(heel, bar)| {
        if region.distance_squared(*heel) > 0.0 {
            return;
        }
        let along = path.nearest(*heel).1;
        let off = *heel - path.point(along);
        // Over a support, the load goes straight into that.
        let clear = along > from + REACH && along < to - REACH;
        let on = clear && off.truncate().length() <= GAP && off.z > -REACH && off.z <= depth(along).min(3.0) + REACH;
        found.extend(on.then_some(*bar));
    });
    found.sort_unstable();
    found
}

/// One station for each cluster of them, such as the two plates that meet at a joint.
pub fn merged(mut stations: Vec<f64>) -> Vec<f64> {
    stations.sort_by(f64::total_cmp);
    stations.chunk_by(|a, b| b - a < 0.05).map(|same| same[0].midpoint(same[same.len() - 1])).collect()
}

/// The plating that a member carries at one place.
#[derive(Clone, Copy, Debug)]
pub struct Breadth {
    /// The mean of the gaps to its neighbours.
    pub spacing: f64,
    /// The wider of them.
    pub widest: f64,
    /// Where each gap ends.
    pub edges: [Point; 2],
    /// The plating just beside the member.
    pub pieces: [usize; 2],
    pub to_plate_edge: bool,
    neighbours: [Option<By>; 2],
}

impl Breadth {
    /// `neighbour` says which lines share the load. The member runs along `way`.
    pub fn at(structure: &Structure, at: Spot, way: Point, neighbour: impl Fn(&Line) -> bool + Copy) -> Self {
        let wanted = |line: &Line| match line.by {
            By::FreeEdge | By::Plating(_) => true,
            By::Step => false,
            _ => line.way().dot(way).abs() > 0.5 && neighbour(line),
        };
        let across = at.normal.cross(way).normalize_or_zero();
        let gaps = [-across, across].map(|side| {
            let beside = at.at + side * 2.0 * TOUCH;
            let own = &structure.pieces[at.piece];
            let mut from = (at, side);
            // On a knuckle or a seam, the plating to one side is another piece.
            if own.facet.holds(beside).is_none() {
                let other = structure
                    .locate(beside, 1.9 * TOUCH, |piece| piece.role == Role::Plating && piece.skin == own.skin);
                let other = other.filter(|spot| (spot.at - at.at).dot(side) > TOUCH);
                let other = other.or_else(|| {
                    structure.locate(beside, 1.9 * TOUCH, |piece| piece.role == Role::Plating && piece.skin != own.skin)
                });
                if let Some(spot) =
                    other.filter(|spot| spot.normal.dot(side).abs() < 0.95 && spot.normal.dot(way).abs() < 0.5)
                {
                    let turned = spot.normal.cross(way).normalize_or_zero();
                    from = (Spot { at: at.at, ..spot }, turned * turned.dot(side).signum());
                }
            }
            let hit = structure.probe(from.0, from.1, 0.02, wanted);
            (hit, hit.map_or(0.0, |hit| hit.girth_from(at.at, from.0.normal)), from.0.piece)
        });
        Self {
            spacing: gaps[0].1.midpoint(gaps[1].1),
            widest: gaps[0].1.max(gaps[1].1),
            edges: gaps.map(|(hit, ..)| hit.map_or(at.at, |hit| hit.at)),
            neighbours: gaps.map(|(hit, ..)| hit.map(|hit| hit.line.by)),
            pieces: gaps.map(|(.., piece)| piece),
            to_plate_edge: gaps.iter().any(|(hit, ..)| hit.is_none_or(|hit| hit.is_free())),
        }
    }

    /// The normal of the chord across the plating that it carries.
    pub fn normal(&self, way: Point, otherwise: Point) -> Point {
        way.cross(self.edges[1] - self.edges[0]).try_normalize().unwrap_or(otherwise)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// `None` where an end has no support.
    pub length: Option<f64>,
    /// How far along the trace its ends are.
    pub along: [f64; 2],
    pub ends: [Point; 2],
    pub centre: Point,
    pub way: Point,
    /// `None` where the export has no plating under it.
    pub plating: Option<(Spot, Breadth)>,
    /// The plating at a quarter and at three quarters of it.
    pub quarters: [Option<Spot>; 2],
}

impl Span {
    /// K3.5.3.2: the slope of the line that joins the edges of the plating that it carries.
    pub fn deadrise(&self, structure: &Structure) -> Option<f64> {
        let (spot, breadth) = self.plating?;
        let mut normal = breadth.normal(self.way, spot.normal);
        if normal.dot(spot.normal).abs() < cos(0.5) {
            let [a, b] = [0, 1].map(|i| structure.settle(spot.at.midpoint(breadth.edges[i]), breadth.pieces[i]).at);
            normal = self.way.cross(b - a).try_normalize().unwrap_or(normal);
        }
        Some(super::deadrise(normal))
    }
}

#[derive(Clone, Debug, Default)]
struct Held {
    /// How far along the trace each support is. One may lie just beyond an end.
    stations: Vec<f64>,
    /// The piece that continues each end, and which of its ends.
    next: [Option<(usize, usize)>; 2],
    /// Higher bars that it runs over.
    carriers: Vec<usize>,
}

/// The supports of every stiffener.
pub struct Supports<'a> {
    structure: &'a Structure<'a>,
    held: Vec<Held>,
    carries: Vec<bool>,
}

impl<'a> Supports<'a> {
    pub fn find(structure: &'a Structure) -> Self {
        let held: Vec<Held> = (0..structure.mounts.len()).into_par_iter().map(|bar| held(structure, bar)).collect();
        let mut carries = vec![false; held.len()];
        held.iter().flat_map(|held| &held.carriers).for_each(|bar| carries[*bar] = true);
        Self { structure, held, carries }
    }

    /// Whether lighter stiffeners run over this one, which makes it a primary member.
    pub fn carries_others(&self, bar: usize) -> bool {
        self.carries[bar]
    }

    fn length(&self, bar: usize) -> f64 {
        self.structure.parts.bars[bar].trace.as_ref().map_or(0.0, Path::length)
    }

    /// How far beyond an end the next support is, along the pieces that continue it, and whether they run on over it.
    fn beyond(&self, bar: usize, end: usize) -> Option<(f64, bool)> {
        let (mut distance, mut next) = (0.0, self.held[bar].next[end]);
        for _ in 0..200 {
            let (bar, entered) = next?;
            let (held, length) = (&self.held[bar], self.length(bar));
            next = held.next[1 - entered];
            let first =
                if entered == 0 { held.stations.first().copied() } else { held.stations.last().map(|at| length - at) };
            match first {
                Some(at) => return Some((distance + at, at < length - REACH || next.is_some())),
                None => distance += length,
            }
        }
        None
    }

    /// The spans of a stiffener, and whether it runs on over a support.
    pub fn spans(&self, bar: usize) -> (Vec<Span>, bool) {
        let Ok(path) = &self.structure.parts.bars[bar].trace else { return (Vec::new(), false) };
        let (held, length) = (&self.held[bar], path.length());
        let mut continuous = held.stations.iter().any(|at| (REACH..length - REACH).contains(at));
        let mut marks: Vec<(f64, bool)> = held.stations.iter().map(|at| (*at, true)).collect();
        let open = [
            held.stations.first().is_none_or(|at| *at > REACH),
            held.stations.last().is_none_or(|at| *at < length - REACH),
        ];
        for (end, open) in open.into_iter().enumerate() {
            if open || held.stations.len() == 1 && length <= 2.0 * REACH {
                let beyond = self.beyond(bar, end);
                let distance = beyond.map_or(0.0, |(distance, _)| distance);
                continuous |= beyond.is_some_and(|(_, runs_on)| runs_on);
                marks.push((if end == 0 { -distance } else { length + distance }, beyond.is_some()));
            } else {
                continuous |= held.next[end].is_some();
            }
        }
        marks.sort_by(|a, b| a.0.total_cmp(&b.0));
        let longest = marks.windows(2).map(|pair| pair[1].0 - pair[0].0).fold(0.0, f64::max);
        let bays = marks.windows(2).filter(|pair| pair[1].0 - pair[0].0 >= REACH.min(longest));
        (bays.map(|pair| self.span(bar, path, pair[0].0, pair[1].0, pair[0].1 && pair[1].1)).collect(), continuous)
    }

    fn span(&self, bar: usize, path: &Path, from: f64, to: f64, known: bool) -> Span {
        let structure = self.structure;
        let along = |share: f64| from + (to - from) * share;
        let spot = |share: f64| {
            let (at, host) = (path.point(along(share)), structure.mounts[bar].hosts[path.segment_at(along(share))]?);
            Some(structure.spot(at, host))
        };
        let ends = [path.point(from), path.point(to)];
        let way = (path.point(along(0.55)) - path.point(along(0.45))).normalize_or_zero();
        let neighbour = |line: &Line| line.by != By::Bar(bar as u32);
        let quarters = [spot(0.25), spot(0.75)];
        let plating = spot(0.5).or(quarters[0]).or(quarters[1]).map(|middle| {
            let mut breadth = Breadth::at(structure, middle, way, neighbour);
            // A neighbour that covers only the middle of the span relieves little of it.
            if (0..2).any(|i| ends_near(structure, breadth.neighbours[i], breadth.edges[i], 0.3 * (to - from))) {
                let beside = [0.25, 0.75].into_iter().zip(quarters).map(|(share, spot)| {
                    spot.map_or(breadth, |spot| Breadth::at(structure, spot, path.tangent(along(share)), neighbour))
                        .spacing
                });
                breadth.spacing = breadth.spacing.max((breadth.spacing + beside.sum::<f64>()) / 3.0);
            }
            (middle, breadth)
        });

        Span {
            length: known.then_some(to - from),
            along: [from, to],
            ends,
            centre: path.point(along(0.5)),
            way,
            plating,
            quarters,
        }
    }
}

/// Whether `neighbour` is a bar that ends within `reach` of `point`.
fn ends_near(structure: &Structure, neighbour: Option<By>, point: Point, reach: f64) -> bool {
    let Some(By::Bar(bar)) = neighbour else { return false };
    let mut ends = structure.parts.bars[bar as usize].trace.iter().flat_map(Path::tips);
    ends.any(|end| end.distance_squared(point) < reach * reach)
}

fn held(structure: &Structure, index: usize) -> Held {
    let (bar, mount) = (&structure.parts.bars[index], &structure.mounts[index]);
    let (Ok(path), BarRole::Stiffener | BarRole::OnWeb) = (&bar.trace, mount.role) else { return Held::default() };
    let length = path.length();
    let next = path.ends().map(|(end, out)| continuation(structure, index, end, out));
    let (mut stations, mut carriers) = (Vec::new(), Vec::new());
    for (at, line) in crossings(structure, path, &mount.hosts) {
        let stops_here = (at <= REACH && next[0].is_none()) || (at >= length - REACH && next[1].is_none());
        let depth = f64::from(line.depth) + 1e-6;
        let supports = match line.by {
            By::Bar(other) if other as usize == index || bar.height == 0.0 => false,
            By::Bar(other) if depth >= HIGHER * bar.height && !stops_here => {
                carriers.push(other as usize);
                true
            }
            By::Bar(_) => stops_here && depth >= bar.height,
            _ => depth >= 0.9 * bar.height,
        };
        stations.extend(supports.then_some(at));
    }
    for (end, (point, out)) in path.ends().into_iter().enumerate() {
        let (at, sign, host) =
            if end == 0 { (0.0, -1.0, mount.hosts.first()) } else { (length, 1.0, mount.hosts.last()) };
        if next[end].is_none()
            && !stations.iter().any(|station| (station - at).abs() <= REACH)
            && let Some(&Some(host)) = host
            && let Some(beyond) = landing(structure, structure.spot(point, host), out, bar.height)
        {
            stations.push(at + sign * beyond);
        }
    }
    Held { stations: merged(stations), next, carriers }
}

/// The piece of stiffener that runs on from an end, and which of its ends is there.
fn continuation(structure: &Structure, index: usize, end: Point, out: Point) -> Option<(usize, usize)> {
    let (own, mut best) = (&structure.parts.bars[index], None::<(f64, (usize, usize))>);
    structure.bar_ends(Bounds::around(end, BUTT), |candidate, at| {
        let other = &structure.parts.bars[candidate];
        let (Ok(trace), BarRole::Stiffener, false) =
            (&other.trace, structure.mounts[candidate].role, candidate == index)
        else {
            return;
        };
        let which = usize::from(trace.tips()[0] != at);
        let straightness = if which == 0 { trace.tangent(0.0) } else { -trace.tangent(trace.length()) }.dot(out);
        let bent = || own.panel == other.panel && own.cad.profile == other.cad.profile && straightness > cos(80.0);
        if own.is_sniped_at(end) || other.is_sniped_at(at) {
            return;
        }
        let in_line = (at - end).reject_from_normalized(out).length() <= TOUCH;
        if in_line && (straightness > cos(30.0) || bent()) && best.is_none_or(|best| straightness > best.0) {
            best = Some((straightness, (candidate, which)));
        }
    });
    best.map(|(_, found)| found)
}

/// How far beyond an end that crosses nothing its support is: the end of a web in line with it, a member of the next
/// plating that it stands on, or plating that a bracket reaches.
fn landing(structure: &Structure, end: Spot, out: Point, height: f64) -> Option<f64> {
    let near = |piece: usize, point: Point, wanted: &dyn Fn(&Line) -> bool| {
        let mut found = false;
        structure.skins[structure.pieces[piece].skin].within(Bounds::around(point, BUTT), |line| {
            found |= wanted(line) && nearest_on(line.a, line.b, point).distance(point) <= BUTT;
        });
        found
    };
    let solid = |line: &Line| matches!(line.by, By::Plating(_) | By::Web(_)) && f64::from(line.depth) >= 0.9 * height;
    if near(end.piece, end.at, &solid) {
        return Some(0.0);
    }
    let ahead = structure.probe(end, out, 0.0, |line| solid(line) || line.by == By::FreeEdge)?;
    let gap = ahead.at.distance(end.at);
    let (By::Plating(other) | By::Web(other)) = ahead.line.by else { return None };
    let reaches =
        |line: &Line| matches!(line.by, By::Bar(_) | By::Web(_)) && (f64::from(line.depth) - gap).abs() <= BUTT;
    if near(other as usize, ahead.at, &reaches) {
        return Some(0.0);
    }
    structure.bracket_at(end.at, TOUCH + height).filter(|size| *size + TOUCH >= gap).map(|_| gap)
}
