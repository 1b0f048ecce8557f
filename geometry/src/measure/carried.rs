//! The patches of deck that pillars and side frames hold up.

use rayon::prelude::*;

use super::primary::PrimarySpan;
use crate::shape::{Bounds, Point, Tree};
use crate::structure::lines::Spot;
use crate::structure::{BarRole, Structure};

/// The deepest girder that may lie between a pillar's head and its deck.
const GIRDER: f64 = 1.6;
/// Pillars this far out of line still form a row.
const ROW: f64 = 0.35;

#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub spot: Spot,
    pub area: f64,
}

#[derive(Clone, Copy)]
struct Pillar {
    bar: usize,
    heel: Point,
    head: Point,
    deck: Option<Spot>,
}

pub struct Carried<'a> {
    structure: &'a Structure<'a>,
    pillars: Tree<Pillar>,
    /// For each pillar, in the order of the bars: its own patches, and the pillars that stand on them.
    own: Vec<(usize, Vec<Patch>, Vec<usize>)>,
}

impl<'a> Carried<'a> {
    pub fn new(structure: &'a Structure) -> Self {
        let bars =
            structure.parts.bars.iter().enumerate().filter(|(bar, _)| structure.mounts[*bar].role == BarRole::Pillar);
        let pillars: Vec<Pillar> = bars
            .filter_map(|(bar, part)| {
                let [a, b] = part.trace.as_ref().ok()?.ends().map(|(end, _)| end);
                let (heel, head) = if a.z <= b.z { (a, b) } else { (b, a) };
                let deck = structure.decks_from(head - Point::Z * 0.05, Point::Z).next();
                Some(Pillar { bar, heel, head, deck: deck.filter(|deck| deck.at.z - head.z <= GIRDER) })
            })
            .collect();
        let tree = Tree::new(pillars.clone(), |pillar| Bounds::of([pillar.heel, pillar.head]));
        let mut carried = Self { structure, pillars: tree, own: Vec::new() };
        carried.own = pillars.par_iter().map(|pillar| carried.tributary(pillar)).collect();
        carried
    }

    /// How far from `from` the deck is carried, going along `way` just beneath it.
    fn reach(&self, from: Point, deck: Spot, way: Point) -> f64 {
        let wall = self.structure.cast(from, way, 0.05).map(|hit| hit.distance);
        let corridor = Bounds::of([from, from + way * wall.unwrap_or(1000.0)]).grown(ROW);
        let mut support = wall;
        self.pillars.within(corridor.with(Bounds::around(from - Point::Z * GIRDER, 0.0)), |pillar| {
            let (off, under) =
                (pillar.head - from, pillar.deck.is_some_and(|other| (other.at.z - deck.at.z).abs() < 0.8));
            let in_row = under && (off - way * off.dot(way)).truncate().length() <= ROW && off.dot(way) > ROW;
            if in_row && support.is_none_or(|support| off.dot(way) < support) {
                support = Some(off.dot(way));
            }
        });
        support.map(|distance| distance / 2.0).unwrap_or_else(|| {
            let lines = &self.structure.skins[self.structure.pieces[deck.piece].skin];
            let plate = self.structure.pieces[deck.piece].facet.outline.points.iter().copied();
            let points = lines.lines().flat_map(|line| [line.a, line.b]).chain(plate);
            points.map(|point| (point - from).dot(way)).fold(0.0, f64::max)
        })
    }

    /// The pillars that stand on a deck within `region`.
    fn standing_in(&self, region: Bounds, deck: Spot) -> Vec<usize> {
        let region =
            Bounds { min: region.min.with_z(deck.at.z - 0.3), max: region.max.with_z(deck.at.z + 0.6) }.grown(0.01);
        let mut found = Vec::new();
        self.pillars.within(region, |pillar| {
            found.extend(
                (region.distance_squared(pillar.heel) == 0.0 && pillar.head.z > deck.at.z + 0.3).then_some(pillar.bar),
            );
        });
        found.sort_unstable();
        found
    }

    fn tributary(&self, pillar: &Pillar) -> (usize, Vec<Patch>, Vec<usize>) {
        let Some(deck) = pillar.deck else { return (pillar.bar, Vec::new(), Vec::new()) };
        let from = pillar.head.with_z(pillar.head.z.min(deck.at.z - 0.3).max(pillar.heel.z.midpoint(pillar.head.z)));
        let ways = [Point::X, Point::NEG_X, Point::Y, Point::NEG_Y];
        let arms = ways.map(|way| way * self.reach(from, deck, way));
        let above = self.standing_in(Bounds::of(arms.map(|arm| from + arm)), deck);
        // A wall that stands on the patch brings down the decks above it.
        let walled = |arm: &Point| {
            let wall = self.structure.cast(
                deck.at + Point::Z * 0.6 - arm.normalize_or_zero() * 0.05,
                arm.normalize_or(Point::X),
                0.0,
            );
            wall.is_some_and(|wall| wall.distance < arm.length())
        };
        let tiers = if above.is_empty() && arms.iter().any(walled) { usize::MAX } else { 1 };
        let mut patches = Vec::new();
        for (along, across) in [(0, 2), (0, 3), (1, 2), (1, 3)].map(|(i, j)| (arms[i], arms[j])) {
            let (middle, area) = (from + (along + across) / 2.0, along.length() * across.length());
            let mut decks = self.structure.decks_from(middle, Point::Z).take(tiers).peekable();
            let own = decks.next_if(|found| found.at.z < deck.at.z + 0.8).unwrap_or(deck);
            patches.extend(std::iter::once(own).chain(decks.filter(|_| tiers > 1)).map(|spot| Patch { spot, area }));
        }
        patches.retain(|patch| patch.area > 0.0);
        (pillar.bar, patches, above)
    }

    /// The patches of these pillars and of all that stand on them, each once.
    fn brought_down(&self, mut pending: Vec<usize>) -> Vec<Patch> {
        let (mut seen, mut patches) = (Vec::new(), Vec::new());
        while let Some(bar) = pending.pop() {
            if let (false, Ok(i)) = (seen.contains(&bar), self.own.binary_search_by_key(&bar, |own| own.0)) {
                seen.push(bar);
                patches.extend(&self.own[i].1);
                pending.extend(&self.own[i].2);
            }
        }
        patches
    }

    pub fn by_pillar(&self, bar: usize) -> Vec<Patch> {
        self.brought_down(vec![bar])
    }

    /// The decks above a span of an upright frame, as far inboard as half way to their next support.
    pub fn by_frame(&self, span: &PrimarySpan, inward: Point) -> Vec<Patch> {
        let Some(inward) = inward.with_z(0.0).try_normalize() else { return Vec::new() };
        let top = if span.ends[0].z > span.ends[1].z { span.ends[0] } else { span.ends[1] };
        let from = top.lerp(span.centre, 0.2) + inward * 0.1;
        let (mut patches, mut pillars) = (Vec::new(), Vec::new());
        for deck in self.structure.decks_from(from, Point::Z) {
            let arm = inward * (self.reach(deck.at - Point::Z * 0.3, deck, inward) + 0.05);
            let along = inward.cross(Point::Z) * span.spacing / 2.0;
            pillars.extend(self.standing_in(Bounds::of([deck.at - along, deck.at + along + arm * 0.98]), deck));
            let middle = self.structure.decks_from(deck.at + arm / 2.0 - Point::Z * 0.3, Point::Z).next();
            let spot = middle.filter(|middle| middle.at.z < deck.at.z + 0.8).unwrap_or(deck);
            patches.push(Patch { spot, area: arm.length() * span.spacing });
        }
        patches.extend(self.brought_down(pillars));
        patches
    }
}
