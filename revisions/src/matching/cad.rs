//! Matches CAD parts. A GUID, a name and an `id` can each change, or pass to another part, while the ship does not.

use rayon::prelude::*;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::{Link, Pool, Version};
use crate::shape::{Bounds, TOLERANCE};
use crate::snapshot::Part;

/// In metres: how far a part with no name and no lasting GUID may move or grow and still be taken for the same.
const NEARBY: f64 = 0.3;

/// The most parts among which the pieces of one part are looked for.
const MOST_PIECES: usize = 2000;

/// Parts by the centre of their bounds.
struct Centres(RTree<GeomWithData<[f64; 3], usize>>);

impl Centres {
    fn of(version: &Version, parts: &[usize]) -> Self {
        let placed =
            bounded(version, parts).map(|(index, bounds)| GeomWithData::new(bounds.centre().to_array(), index));
        Self(RTree::bulk_load(placed.collect()))
    }

    fn within(&self, bounds: Bounds, margin: f64) -> impl Iterator<Item = usize> {
        self.0.locate_in_envelope(bounds.envelope(margin)).map(|found| found.data)
    }

    fn around(&self, bounds: Bounds, margin: f64) -> impl Iterator<Item = usize> {
        self.within(Bounds { min: bounds.centre(), max: bounds.centre() }, margin)
    }
}

fn bounded(version: &Version, parts: &[usize]) -> impl Iterator<Item = (usize, Bounds)> {
    parts.iter().filter_map(|&index| Some((index, version.part(index).shape().bounds()?)))
}

fn guid<'a>(_: &Version<'a>, part: &'a Part) -> Option<&'a str> {
    part.cad.as_ref()?.guid.as_deref()
}

fn subject<'a>(_: &Version<'a>, part: &'a Part) -> Option<&'a str> {
    Some(&part.id)
}

fn is_named(part: &Part) -> bool {
    part.cad.as_ref().is_some_and(|cad| cad.named)
}

fn same_shape(old: &Part, new: &Part) -> bool {
    old.shape().same(new.shape())
}

/// A part whose shape could not be read may be either.
fn same_sort(old: &Part, new: &Part) -> bool {
    old.derived
        || old.shape().is_line() == new.shape().is_line()
        || [old, new].iter().any(|it| it.shape().paths().is_empty())
}

/// Plates are numbered within their panel, so the name of a deleted plate passes to the next one made, wherever that is.
fn may_keep_name(old: &Part, new: &Part) -> bool {
    let near =
        |a: Bounds, b: Bounds| a.centre().distance(b.centre()) <= (a.size().max(b.size()).length() / 2.0).max(1.0);
    let bounds = old.shape().bounds().zip(new.shape().bounds());
    same_sort(old, new) && (old.shape().is_line() || bounds.is_none_or(|(a, b)| near(a, b)))
}

impl Pool<'_, '_> {
    pub(super) fn match_drawn(&mut self) {
        self.pair_by(subject, same_shape);
        self.pair_by(guid, same_shape);
        self.pair_in_place();
        self.join_pieces(false);
        self.join_pieces(true);
        self.pair_by(guid, same_sort);
        self.pair_reshaped();
        self.pair_by(subject, may_keep_name);
        self.pair_nearby();
    }

    /// Links each pair whose centres are within `reach` and for which `cost` gives a value, the cheapest first.
    fn pair_near(&mut self, reach: f64, cost: impl Fn(&Self, &Part, &Part, f64) -> Option<f64> + Sync) {
        if self.is_spent() {
            return;
        }
        let centres = Centres::of(self.versions[1], &self.new);
        let old: Vec<_> = bounded(self.versions[0], &self.old).collect();
        let (pool, cost) = (&*self, &cost);
        let pairs = old.into_par_iter().flat_map_iter(|(old, bounds)| {
            centres.around(bounds, reach).filter_map(move |new| {
                let (old_part, new_part) = (pool.old_part(old), pool.new_part(new));
                let shift = bounds.shift(new_part.shape().bounds()?);
                Some((cost(pool, old_part, new_part, shift).filter(|_| shift <= reach)?, old, new))
            })
        });
        let mut pairs: Vec<_> = pairs.collect();
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0).then((a.1, a.2).cmp(&(b.1, b.2))));
        self.accept_pairs(pairs.into_iter().map(|(_, old, new)| (old, new)));
    }

    fn is_alike(&self, old: &Part, new: &Part) -> bool {
        let [before, after] = self.versions.map(|version| version.model);
        same_sort(old, new) && before.group(old) == after.group(new) && before.panel(old) == after.panel(new)
    }

    /// By shape alone. Of two parts in one place, such as bars on both faces of a plate, each takes the one most like it.
    fn pair_in_place(&mut self) {
        self.pair_near(2.0 * TOLERANCE, |pool, old, new, _| {
            let edited = pool.versions[0].hashes.cells(old) != pool.versions[1].hashes.cells(new);
            same_shape(old, new).then(|| 2.0 * f64::from(edited) + f64::from(!pool.is_alike(old, new)))
        });
    }

    /// Parts that fill the same box, as a bracket does after it is given a cope, even if they swapped names as well.
    fn pair_reshaped(&mut self) {
        self.pair_near(2.0 * TOLERANCE, |pool, old, new, _| {
            pool.is_alike(old, new).then(|| f64::from(old.id != new.id))
        });
    }

    fn pair_nearby(&mut self) {
        self.pair_near(NEARBY, |pool, old, new, shift| {
            let is_slight = shift <= old.shape().bounds()?.size().length() / 4.0;
            (is_slight && !is_named(old) && !is_named(new) && pool.is_alike(old, new)).then_some(shift)
        });
    }

    /// Finds the parts that were split, or else those that were `merged`.
    fn join_pieces(&mut self, merged: bool) {
        if self.is_spent() {
            return;
        }
        let [before, after] = self.versions;
        let ((wholes, free_wholes), (pieces, free_pieces)) = match merged {
            false => ((before, &self.old), (after, &self.new)),
            true => ((after, &self.new), (before, &self.old)),
        };
        let centres = Centres::of(pieces, free_pieces);
        let link = |(whole, bounds): (usize, Bounds)| {
            let is_inside = |index: &usize| {
                let piece = pieces.part(*index).shape().bounds();
                piece.is_some_and(|it| (bounds.min - it.min).max(it.max - bounds.max).max_element() <= 2.0 * TOLERANCE)
            };
            let mut inside: Vec<_> = centres.within(bounds, TOLERANCE).filter(is_inside).collect();
            inside.sort_unstable();
            let find = |among: &[usize]| {
                let shapes = among.iter().map(|&index| (index, pieces.part(index).shape()));
                (among.len() <= MOST_PIECES).then(|| wholes.part(whole).shape().pieces(shapes.collect()))?
            };
            let panel = wholes.model.panel(wholes.part(whole));
            let mut on_panel = inside.clone();
            on_panel.retain(|index| pieces.model.panel(pieces.part(*index)) == panel);
            let mut found = find(&on_panel).or_else(|| find(&inside).filter(|_| on_panel.len() < inside.len()))?;
            // The piece that kept the name speaks for the others.
            found.sort_by_key(|index| pieces.part(*index).id != wholes.part(whole).id);
            Some(if merged { Link { old: found, new: vec![whole] } } else { Link { old: vec![whole], new: found } })
        };
        let wholes: Vec<_> = bounded(wholes, free_wholes).collect();
        let links: Vec<_> = wholes.into_par_iter().filter_map(link).collect();
        self.accept(links);
    }
}
