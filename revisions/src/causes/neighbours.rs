//! Finds the edited CAD part that changed what was measured for another, as a removed frame changes a span.

use hullcheck_model::hull::Point;
use hullcheck_model::schema::member::{CONDITIONS, DECK_AREA, PLATE_THICKNESS, SPACING, SPAN, X, Z};
use hullcheck_model::schema::vessel;
use hullcheck_model::text::{count, digits};
use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::delta::Delta;
use crate::fields::Difference;
use crate::shape::Bounds;
use crate::snapshot::{Model, Part, Stored};
use crate::verdicts::{Held, Shift};
use crate::{Kind, Reading};

/// In metres: how near a part must come to touch another.
const TOUCH: f64 = 0.05;

/// Among more edited neighbours than this, no single one is the cause.
const MOST_NEIGHBOURS: usize = 500;

pub(super) fn is_position(difference: &Difference) -> bool {
    [X.0.name, Z.0.name].contains(&difference.field.name.as_str())
}

/// The edited CAD parts, where they were and where they are.
pub(super) struct Neighbours<'a> {
    models: [&'a Model; 2],
    deltas: &'a [Delta<'a>],
    tree: RTree<GeomWithData<Rectangle<[f64; 3]>, usize>>,
    /// By whether they were added, and by [`station`].
    rings: FxHashMap<(bool, i64), Ring<'a>>,
}

/// The parts in one plane across the ship that were added or removed. A drafter knows them by their frame.
#[derive(Default)]
struct Ring<'a> {
    first: Option<&'a str>,
    parts: usize,
    /// "Fr 12".
    frame: Option<&'a str>,
}

/// Where a part that lies across the ship stands, in steps of [`TOUCH`].
fn station(bounds: Bounds) -> Option<i64> {
    (bounds.size().x <= TOUCH).then(|| (bounds.centre().x / TOUCH + 0.01).round() as i64)
}

fn rings<'a>(deltas: &[Delta<'a>]) -> FxHashMap<(bool, i64), Ring<'a>> {
    let mut rings: FxHashMap<_, Ring> = FxHashMap::default();
    for delta in deltas.iter().filter(|delta| delta.kind != Kind::Changed) {
        let Some(station) = delta.part.shape().bounds().and_then(station) else { continue };
        let ring = rings.entry((delta.kind == Kind::Added, station)).or_default();
        let mut places = delta.part.cases.iter().filter_map(|case| delta.model.word(case.0).split(',').next());
        ring.frame = ring.frame.or_else(|| places.find(|place| place.starts_with("Fr ") && !place.contains(" to ")));
        if !delta.part.derived {
            ring.first.get_or_insert(&delta.part.id);
            ring.parts += 1;
        }
    }
    rings
}

/// The side of a shift with the higher utilisation, whose governing place is where the change shows.
fn worse<'a>(shift: &Shift<'a>) -> Option<(usize, Held<'a>)> {
    let load = |held: Held| held.outcome.utilisation.unwrap_or(f32::INFINITY);
    match (shift.old, shift.new) {
        (Some(old), Some(new)) if load(old) > load(new) => Some((0, old)),
        (old, new) => new.map(|new| (1, new)).or(old.map(|old| (0, old))),
    }
}

/// The old and the new case to compare: the one that governs the worse result, and the other's nearest to it.
pub(super) fn facing(models: [&Model; 2], shift: &Shift) -> Option<[Option<u32>; 2]> {
    let (side, held) = worse(shift)?;
    let other = [shift.new, shift.old][side]?.part;
    let at = |model, part, case| [X.0, Z.0].map(|axis| number(model, part, case, axis.name).unwrap_or(0.0));
    let [x, z] = at(models[side], held.part, held.outcome.case);
    let apart = |case: &u32| {
        let there = at(models[1 - side], other, Some(*case));
        (there[0] - x).hypot(there[1] - z)
    };
    let mut cases = [held.outcome.case; 2];
    cases[1 - side] = (0..other.cases.len() as u32).min_by(|a, b| apart(a).total_cmp(&apart(b)));
    Some(cases)
}

fn number(model: &Model, part: &Part, case: Option<u32>, name: &str) -> Option<f64> {
    if let Stored::Number(number) = model.value(part, case, name)? { Some(*number) } else { None }
}

fn is_reshaped(delta: &Delta) -> bool {
    delta.kind != Kind::Changed || delta.edits().any(|it| it.of_shape && it.field.name != "Pieces")
}

impl<'a> Neighbours<'a> {
    pub fn new(models: [&'a Model; 2], deltas: &'a [Delta<'a>]) -> Self {
        let edited = deltas.iter().enumerate().filter(|(_, delta)| delta.is_edited());
        let boxes = edited.flat_map(|(index, delta)| {
            let bounds = delta.old.iter().chain(&delta.new).filter_map(|part| part.shape().bounds());
            bounds.map(move |bounds| GeomWithData::new(Rectangle::from_aabb(bounds.envelope(0.0)), index))
        });
        let is_needed = deltas.iter().any(|delta| !delta.shifts.is_empty());
        let tree = RTree::bulk_load(if is_needed { boxes.collect() } else { Vec::new() });
        Self { models, deltas, tree, rings: rings(deltas) }
    }

    /// The other edited parts within `reach` of `bounds`.
    fn near(&self, delta: &Delta, bounds: Bounds, reach: f64) -> impl Iterator<Item = (usize, &'a Delta<'a>, Bounds)> {
        let own = std::ptr::from_ref(delta.part);
        let found = self.tree.locate_in_envelope_intersecting(bounds.envelope(reach)).map(|found| {
            let (min, max) = (found.geom().lower().into(), found.geom().upper().into());
            (found.data, &self.deltas[found.data], Bounds { min, max })
        });
        found.filter(move |(_, other, _)| !std::ptr::eq(other.part, own)).take(MOST_NEIGHBOURS)
    }

    /// An edit to a part that touches this one, the most like it in extent.
    pub fn around(&self, delta: &Delta) -> Option<String> {
        let bounds = delta.part.shape().bounds()?;
        if delta.model.is_cut(delta.part) {
            // Only what runs along the ship counts in a section, and the largest part most.
            let along: Vec<_> = self.near(delta, bounds, TOUCH).filter(|(.., at)| station(*at).is_none()).collect();
            let girth = |at: &Bounds| at.size().y.hypot(at.size().z);
            let largest = along.iter().max_by(|a, b| girth(&a.2).total_cmp(&girth(&b.2)).then(b.0.cmp(&a.0)))?;
            let others: FxHashSet<_> = along.iter().map(|it| it.0).filter(|index| *index != largest.0).collect();
            return Some(match others.len() {
                0 => tell(largest.1),
                n => format!("{}, with {} in the section", tell(largest.1), count(n, "more part")),
            });
        }
        let ranked = self.near(delta, bounds, TOUCH).map(|(index, other, at)| (at.shift(bounds), index, other));
        ranked.min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))).map(|(.., other)| tell(other))
    }

    /// The edit that gave `difference` to the place that governs `shift`.
    pub fn behind(&self, delta: &Delta, shift: &Shift, difference: &Difference) -> Option<String> {
        let field = &difference.field;
        let bounds = delta.part.shape().bounds()?;
        let is = |column: &hullcheck_model::Column| column.name == field.name;
        let place = self.place(shift, bounds);
        let nearest = |found: &mut dyn Iterator<Item = (usize, &'a Delta<'a>, Bounds)>| {
            // Of two as near, the larger is the likelier support.
            let key = |at: Bounds| ((at.gap(place) / TOUCH).round(), -at.size().length());
            let mut found: Vec<_> = found.collect();
            found.sort_by(|a, b| {
                key(a.2).partial_cmp(&key(b.2)).unwrap_or(std::cmp::Ordering::Equal).then(a.0.cmp(&b.0))
            });
            found
        };
        if is(PLATE_THICKNESS.0) {
            let gave = |other: &Delta| other.edits().any(|it| it.field.new == field.new || it.field.old == field.old);
            let found = nearest(&mut self.near(delta, bounds, TOUCH).filter(|(_, other, _)| gave(other)));
            return found.first().map(|(_, other, _)| tell(other));
        }
        // A tank is no part, so no part beside this one changed its head.
        if CONDITIONS.iter().any(|column| is(column)) {
            return None;
        }
        if !is(SPAN.0) && !is(SPACING.0) && !is(DECK_AREA.0) && !is_position(difference) {
            return self.around(delta);
        }
        let amounts = [&field.old, &field.new].map(|it| if let Reading::Number(it) = it { Some(*it) } else { None });
        let grew = amounts[0].zip(amounts[1]).map(|(old, new)| new > old).filter(|_| !is_position(difference));
        let size = amounts.into_iter().flatten().fold(0.0, f64::max);
        // The supports of a span touch the member, but the neighbours that set its spacing stand beside it.
        let reach = match () {
            () if is(SPACING.0) && (delta.part.shape().is_line() || delta.part.derived) => 1.5 * size / 1000.0,
            () if is(DECK_AREA.0) => 2.0 * size.sqrt(),
            () => 0.0,
        };
        let could = |other: &Delta| match (other.kind, grew) {
            (Kind::Added, Some(true)) | (Kind::Removed, Some(false)) => false,
            _ => is_reshaped(other),
        };
        let runs_beside = |at: Bounds| at.size().max_position() == bounds.size().max_position();
        let mut found = nearest(&mut self.near(delta, bounds, reach + TOUCH).filter(|(_, other, _)| could(other)));
        if is(SPACING.0) && reach > 0.0 && found.iter().any(|(.., at)| runs_beside(*at)) {
            found.retain(|(.., at)| runs_beside(*at));
        }
        let (_, other, at) = *found.first()?;
        let ring = station(at).and_then(|station| self.rings.get(&(other.kind == Kind::Added, station)));
        let Some(ring) = ring.filter(|_| other.kind != Kind::Changed) else { return Some(tell(other)) };
        let what = if other.kind == Kind::Added { "added" } else { "removed" };
        let x = digits(((at.centre().x - self.origin(other.model).x) * 1000.0).round() / 1000.0, 6);
        let frame = ring.frame.map_or_else(|| format!("x = {x} m"), String::from);
        Some(match (ring.first, ring.parts) {
            (Some(first), parts @ 2..) => {
                format!("the frame at {frame} ({first} and {}) was {what}", count(parts - 1, "more part"))
            }
            _ => format!("{} at {frame} was {what}", other.part.id),
        })
    }

    fn origin(&self, model: &Model) -> Point {
        let offset = |name| model.parts.first().and_then(|vessel| number(model, vessel, None, name)).unwrap_or(0.0);
        Point::new(offset(vessel::AFT_PERPENDICULAR.0.name), 0.0, offset(vessel::BASE_LINE.0.name))
    }

    /// The part's bounds, narrowed to the load point of the place that governs.
    fn place(&self, shift: &Shift, mut bounds: Bounds) -> Bounds {
        let held = worse(shift).map(|(side, held)| (held, self.models[side]));
        for (axis, column) in [(0, X.0), (2, Z.0)] {
            if let Some((held, model)) = held
                && let Some(at) = number(model, held.part, held.outcome.case, column.name)
            {
                bounds.min[axis] = at + self.origin(model)[axis];
                bounds.max[axis] = bounds.min[axis];
            }
        }
        bounds
    }
}

fn tell(delta: &Delta) -> String {
    match delta.kind {
        Kind::Added => format!("{} was added", delta.part.id),
        Kind::Removed => format!("{} was removed", delta.part.id),
        Kind::Changed => format!("{} was changed ({})", delta.part.id, delta.summary()),
    }
}
