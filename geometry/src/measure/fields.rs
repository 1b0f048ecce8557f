//! Cuts plating into fields.
//!
//! Cuts across a plate give a seed in every field that overlaps it. From each seed the next support is sought in four
//! directions, over seams and into other plates, and the seed moves to the middle until it rests.

use crate::notes::{self, Note};
use crate::shape::curve::{arc, edges};
use crate::shape::{Point, cos};
use crate::structure::Structure;
use crate::structure::lines::{By, Hit, Line, Spot};

/// Anything narrower is a joint or a plate's overlap, not a field.
const SLIVER: f64 = 0.035;
/// Plating may stand this far beyond its last support without being a field of its own.
const LIP: f64 = 0.06;
/// A stiffener that stops less than twice this short of a support still divides the plating.
const SNIPE: f64 = 0.15;

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub centre: Spot,
    pub load_point: Point,
    pub load_note: Option<Note>,
    /// `None` where an edge has no support.
    pub spacing: Option<f64>,
    pub span: Option<f64>,
    pub deadrise: f64,
    pub on_knuckle: bool,
    /// The middles of its four edges.
    pub edges: [Point; 4],
}

/// The supports to either side of a place.
#[derive(Clone, Copy)]
struct Gap<'a> {
    hits: [Option<Hit<'a>>; 2],
    ends: [Point; 2],
}

impl<'a> Gap<'a> {
    fn new(structure: &'a Structure, at: Spot, way: Point) -> Self {
        let hits = [-way, way].map(|way| structure.probe(at, way, -0.002, |line| line.by != By::Step));
        Self { hits, ends: hits.map(|hit| hit.map_or(at.at, |hit| hit.at)) }
    }

    fn chord(&self) -> Point {
        self.ends[1] - self.ends[0]
    }

    fn width(&self) -> f64 {
        match self.hits {
            [Some(a), Some(b)] => arc(self.chord().length(), a.line.normal, b.line.normal),
            _ => self.chord().length(),
        }
    }

    fn is_held(&self) -> bool {
        self.hits.iter().all(|hit| hit.is_some_and(|hit| !hit.is_free()))
    }

    fn middle(&self) -> Point {
        self.ends[0].midpoint(self.ends[1])
    }

    fn members(&self) -> [Option<By>; 2] {
        self.hits.map(|hit| hit.map(|hit| hit.line.by))
    }

    /// The way its two supports run, if they are about parallel.
    fn heading(&self) -> Option<Point> {
        let [a, b] = [self.hits[0]?, self.hits[1]?].map(|hit| hit.line.way());
        (a.dot(b).abs() > cos(25.0)).then(|| a + b * a.dot(b).signum())
    }
}

/// The fields that overlap a piece of plating.
pub fn of_piece(structure: &Structure, piece: usize) -> Vec<Field> {
    let facet = &structure.pieces[piece].facet;
    let mut lines: Vec<(Point, Point)> = edges(&facet.outline.points).collect();
    let mut weights = [0.0; 3];
    let mut longest = (0.0, Point::X);
    let mut weigh = |a: Point, b: Point, weight: f64| {
        let length = a.distance(b).min(facet.bounds.size().length());
        weights[(b - a).abs().max_position()] += weight * length;
        if weight * length > longest.0 + 1e-6 {
            longest = (weight * length, (b - a).normalize_or_zero());
        }
    };
    lines.iter().for_each(|(a, b)| weigh(*a, *b, 0.01));
    structure.skins[structure.pieces[piece].skin].within(facet.bounds, |line: &Line| {
        if !matches!(line.by, By::Step | By::FreeEdge) && line.bounds().meets(&facet.bounds) {
            weigh(line.a, line.b, if matches!(line.by, By::Bar(_)) { 1.0 } else { 0.01 });
            lines.push((line.a, line.b));
        }
    });
    // Frames lie square to the ship's axes, so cuts that do too fall cleanly between them.
    let axis = Point::AXES[Point::from_array(weights).max_position()];
    let way = if longest.1.dot(axis).abs() > cos(35.0) || !facet.is_flat() { axis } else { longest.1 };

    let mut fields: Vec<Field> = Vec::new();
    for station in stations(&lines, &facet.outline.points, way) {
        let earlier = fields.len().saturating_sub(400);
        let mut last = Point::INFINITY;
        for (a, b) in &lines {
            let (p, q) = (a.dot(way) - station, b.dot(way) - station);
            let crossing = a.lerp(*b, p / (p - q));
            if (p > 0.0) == (q > 0.0) || std::mem::replace(&mut last, crossing).distance(crossing) < 1e-3 {
                continue;
            }
            let Some((on, normal)) = facet.holds(crossing) else { continue };
            // Where the rebuilt surface is off the true one, its nearest point may lie behind the line.
            let seed =
                on + (crossing - on).reject_from_normalized(normal) + normal.cross(way).normalize_or_zero() * 0.025;
            let (at, normal) = facet.nearest(seed);
            let outside = if facet.is_flat() { at.distance(seed) > 0.004 } else { facet.outline.distance(at) < 0.004 };
            if outside {
                continue;
            }
            let known = |field: &Field| fields[earlier..].iter().rev().any(|other| other.is(field));
            let found = measure(structure, Spot { at, normal, piece }, way).filter(|field| !known(field));
            fields.extend(found.filter(|field| !field.edges.iter().all(|edge| in_opening(structure, field, *edge))));
        }
    }
    if fields.is_empty() {
        let (at, normal) = facet.nearest(facet.bounds.centre());
        fields.extend(measure(structure, Spot { at, normal, piece }, way));
    }
    fields
}

fn in_opening(structure: &Structure, field: &Field, edge: Point) -> bool {
    let facet = &structure.pieces[field.centre.piece].facet;
    facet.in_hole(field.centre.at) && facet.in_hole(edge.move_towards(field.centre.at, LIP))
}

/// The middle of each stretch in which no line begins, ends or lies across `way`.
fn stations(lines: &[(Point, Point)], outline: &[Point], way: Point) -> Vec<f64> {
    let along = outline.iter().map(|point| point.dot(way));
    let (first, last) = (along.clone().fold(f64::MAX, f64::min), along.fold(f64::MIN, f64::max));
    let key = |point: &Point| point.to_array().map(f64::to_bits);
    let (mut breaks, mut ends) = (vec![first, last], Vec::new());
    for (a, b) in lines {
        if (*b - *a).dot(way).abs() < 0.7 * a.distance(*b) {
            breaks.extend([a.dot(way), b.dot(way)]);
        } else {
            ends.extend([*a, *b]);
        }
    }
    ends.sort_unstable_by_key(key);
    breaks.extend(ends.chunk_by(|a, b| key(a) == key(b)).filter(|same| same.len() == 1).map(|end| end[0].dot(way)));
    breaks.retain(|at| (first..=last).contains(at));
    breaks.sort_by(f64::total_cmp);
    breaks.dedup_by(|later, earlier| *later - *earlier < SLIVER);
    breaks.windows(2).map(|pair| pair[0].midpoint(pair[1])).collect()
}

fn measure(structure: &Structure, seed: Spot, way: Point) -> Option<Field> {
    let axes = |at: Spot, way: Point| {
        let along = way.reject_from_normalized(at.normal).try_normalize().unwrap_or(at.normal.any_orthonormal_vector());
        [at.normal.cross(along), along]
    };
    let (mut at, mut way) = (seed, way);
    let mut gaps = [Gap::new(structure, at, axes(at, way)[0]); 2];
    let (mut stuck, mut rested) = ([false; 2], 0);
    // Each step centres the place in one direction, and measures the other from there.
    for step in 0..24 {
        let (this, other) = (step % 2, 1 - step % 2);
        let target =
            if stuck[this] || gaps[this].hits.iter().any(Option::is_none) { at.at } else { gaps[this].middle() };
        let moved = (target - at.at).dot(axes(at, way)[this]).abs() > 2e-4;
        if moved || step == 0 {
            let next = structure.settle(target, at.piece);
            let gap = Gap::new(structure, next, axes(next, way)[other]);
            // Beyond the end of a stiffener the field is wider than at its middle, and that width must not be lost.
            let narrows =
                step > 0 && gap.width() < 0.75 * gaps[other].width() && gap.members() != gaps[other].members();
            let wide_at = |offset: f64| {
                let beside = structure.settle(at.at + axes(at, way)[this] * offset, at.piece);
                Gap::new(structure, beside, axes(beside, way)[other]).width() > 0.9 * gaps[other].width()
            };
            let clear = gaps[this].ends.iter().all(|end| end.distance(at.at) > SNIPE);
            if narrows && clear && wide_at(SNIPE) && wide_at(-SNIPE) {
                stuck[this] = true;
            } else {
                (at, gaps[other]) = (next, gap);
            }
        }
        rested = if moved && !stuck[this] { 0 } else { rested + 1 };
        let narrow = usize::from(gaps[1].width() < gaps[0].width() - 1e-6);
        let heading = gaps[narrow].heading().filter(|_| step < 8).map(|heading| axes(at, heading)[1]);
        if let Some(heading) = heading.filter(|heading| heading.dot(axes(at, way)[1 - narrow]).abs() < cos(0.5)) {
            let turned = axes(at, heading).map(|way| Gap::new(structure, at, way));
            (way, gaps, rested) = (heading, turned, 0);
            stuck = if narrow == 0 { stuck } else { [stuck[1], stuck[0]] };
        } else if step > 0 && rested >= 1 {
            break;
        }
    }
    field(structure, seed, at, gaps)
}

fn field(structure: &Structure, seed: Spot, at: Spot, mut gaps: [Gap; 2]) -> Option<Field> {
    let is_lip = |gap: &Gap| gap.width() < if gap.is_held() { SLIVER } else { LIP };
    if gaps.iter().any(is_lip) {
        return None;
    }
    // Of a square field, the upright reading has the same load point, so the order does not matter.
    gaps.sort_by(|a, b| b.is_held().cmp(&a.is_held()).then(a.width().total_cmp(&b.width())));
    let [short, long] = gaps;
    let known = |gap: &Gap| gap.is_held().then(|| gap.width());
    let chords = short.chord().cross(long.chord()).try_normalize().filter(|normal| normal.dot(at.normal).abs() > 0.7);
    let flat = gaps.iter().flat_map(|gap| gap.hits).flatten().all(|hit| hit.line.normal.dot(at.normal).abs() > 0.99999);
    let normal = chords.filter(|_| !flat).unwrap_or(at.normal);

    let (mut load_point, mut load_note) = (at.at, None);
    let down = long.chord().normalize_or_zero() * -long.chord().z.signum();
    if down.z < -0.05 && down.x.abs() < 0.7 && -down.z > short.chord().normalize_or_zero().z.abs() {
        let foot = if long.ends[0].z < long.ends[1].z { long.ends[0] } else { long.ends[1] };
        let rise = (short.width() / 2.0).min(foot.distance(at.at));
        let above = structure.settle(foot.move_towards(at.at, rise), at.piece).at;
        (load_point, load_note) = (above, Some(&notes::UPRIGHT_FIELD));
        let plate = &structure.pieces[seed.piece].facet;
        let within = Spot { at: plate.nearest(at.at + down * -0.002).0 - down * 0.002, ..seed };
        let below = structure.probe(within, down, -0.001, |_| true).filter(|hit| hit.line.by == By::Step);
        if let Some(step) =
            below.filter(|step| step.at.z > foot.z + 0.01 && plate.holds(step.at - down * LIP).is_some())
        {
            (load_point, load_note) = (step.at, Some(&notes::THICKNESS_STEP));
        }
    }
    let on_knuckle = gaps.iter().flat_map(|gap| gap.hits).flatten().any(|hit| hit.line.knuckle);
    Some(Field {
        centre: Spot { normal, ..at },
        load_point,
        load_note,
        spacing: known(&short),
        span: known(&long),
        deadrise: super::deadrise(normal),
        on_knuckle,
        edges: [short.ends[0], short.ends[1], long.ends[0], long.ends[1]],
    })
}

impl Field {
    fn is(&self, other: &Self) -> bool {
        self.centre.at.distance_squared(other.centre.at) < 0.01 * 0.01
    }
}
