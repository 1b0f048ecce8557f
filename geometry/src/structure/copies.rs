//! Parts that are in more than one export.

use std::collections::BTreeMap;

use hullcheck_model::Diagnostic;
use hullcheck_model::hull::Part;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::parts::{BarKind, Parts, name};
use crate::shape::{Bounds, Tree};

/// Two exports of one part differ by no more than this.
const SAME: f64 = 0.005;

struct Entry<'a> {
    part: &'a Part,
    kind: Option<BarKind>,
    bounds: Bounds,
    /// Thickness or profile, and material, as a message gives them.
    scantling: String,
}

impl Entry<'_> {
    fn file(&self) -> &str {
        &self.part.source.file
    }

    fn coincides(&self, other: &Self) -> bool {
        let (a, b) = (self.bounds, other.bounds);
        self.kind == other.kind && a.min.abs_diff_eq(b.min, SAME) && a.max.abs_diff_eq(b.max, SAME)
    }

    /// Two bars on one line may be on opposite faces, and two diagonals share a box, so names can tell parts apart.
    fn named_apart(&self, other: &Self) -> bool {
        let differ = |a: Option<&str>, b: Option<&str>| a.is_some() && b.is_some() && a != b;
        differ(name(self.part), name(other.part)) && self.part.guid != other.part.guid && self.kind.is_some()
    }
}

/// Drops the later copies of a part, and reports files that hold the same hull.
pub fn count_once(parts: &mut Parts, diagnostics: &mut Vec<Diagnostic>) {
    let plates = parts.plates.par_iter().map(|plate| {
        let thickness = plate.cad.thickness_mm.as_ref().map_or("no thickness".into(), |mm| format!("{mm:.2} mm"));
        let material = plate.cad.material.as_ref().map_or("no material", |material| &material.name);
        Entry { part: &plate.cad.part, kind: None, bounds: plate.bounds, scantling: format!("{thickness}, {material}") }
    });
    let bars = parts.bars.par_iter().map(|bar| {
        let profile = bar.cad.profile.as_ref().map_or("no profile".into(), ToString::to_string);
        let material = bar.cad.material.as_ref().map_or("no material", |material| &material.name);
        Entry {
            part: &bar.cad.part,
            kind: Some(bar.kind),
            bounds: bar.bounds,
            scantling: format!("{profile}, {material}"),
        }
    });
    let entries: Vec<Entry> = plates.chain(bars).collect();
    let shaped = (0..entries.len()).filter(|i| entries[*i].bounds.min.is_finite());
    let tree = Tree::new(shaped.collect(), |i| Bounds::around(entries[*i].bounds.centre(), 0.0));
    let earlier: Vec<Vec<usize>> = (entries.par_iter().enumerate())
        .map(|(i, entry)| {
            let mut found = Vec::new();
            if entry.bounds.min.is_finite() {
                tree.within(Bounds::around(entry.bounds.centre(), SAME), |&j| {
                    found.extend(
                        (j < i && entries[j].file() != entry.file() && entry.coincides(&entries[j])).then_some(j),
                    );
                });
            }
            found.sort_unstable();
            found
        })
        .collect();
    let whole_copies = report_copies(&entries, &earlier, diagnostics);

    let mut keep = Vec::with_capacity(entries.len());
    for (entry, earlier) in entries.iter().zip(&earlier) {
        let mut twins = earlier.iter().map(|j| &entries[*j]);
        let repeated =
            twins.clone().any(|twin| twin.scantling == entry.scantling && (whole_copies || !twin.named_apart(entry)));
        if let Some(twin) = twins.find(|twin| !repeated && !whole_copies && !twin.named_apart(entry)) {
            let message = format!(
                "This part is {} here, but {} in {}. Both are checked; export the older block again.",
                entry.scantling, twin.scantling, twin.part.source
            );
            diagnostics.push(Diagnostic::warning(entry.part.source.clone(), message));
        }
        keep.push(!repeated);
    }
    let mut keep = keep.into_iter();
    parts.plates.retain(|_| keep.next().unwrap_or(true));
    parts.bars.retain(|_| keep.next().unwrap_or(true));
}

/// Whether any two files are exports of one hull: most parts of each are in the other, and they fill the same space.
fn report_copies(entries: &[Entry], earlier: &[Vec<usize>], diagnostics: &mut Vec<Diagnostic>) -> bool {
    let mut files: FxHashMap<&str, (usize, Bounds)> = FxHashMap::default();
    let mut named: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    let mut shared: BTreeMap<(&str, &str), (usize, &Part)> = BTreeMap::new();
    for (i, entry) in entries.iter().enumerate() {
        let file = files.entry(entry.file()).or_insert((0, Bounds::EMPTY));
        *file = (file.0 + 1, file.1.with(entry.bounds));
        let mut others: Vec<&str> = earlier[i].iter().map(|j| entries[*j].file()).collect();
        // A part that has moved a little since the old copy is still known by its name.
        if let Some(same) = name(entry.part).map(|name| named.entry(name).or_default()) {
            let near = |other: &&Entry| other.file() != entry.file() && other.bounds.grown(0.5).meets(&entry.bounds);
            others.extend(same.iter().map(|j| &entries[*j]).filter(near).map(Entry::file));
            if same.last().is_none_or(|j| entries[*j].file() != entry.file()) {
                same.push(i);
            }
        }
        others.sort_unstable();
        others.dedup();
        others.into_iter().for_each(|other| shared.entry((other, entry.file())).or_insert((0, entry.part)).0 += 1);
    }
    let before = diagnostics.len();
    for ((first, second), (count, part)) in shared {
        let ((a, a_bounds), (b, b_bounds)) = (files[first], files[second]);
        let share = count as f64 / a.max(b) as f64;
        let leeway = 0.1 * a_bounds.with(b_bounds).size() + 0.05;
        let apart = (a_bounds.min - b_bounds.min).abs().max((a_bounds.max - b_bounds.max).abs());
        if share >= 0.85 || (share >= 0.6 && apart.cmple(leeway).all()) {
            let message = format!(
                "{first} and {second} are two exports of the same hull: {count} of their parts are the same. Move the \
                 old one out of the folder, or name it in hullcheck.toml with a line such as ignore = [\"{second}\"]."
            );
            diagnostics.push(Diagnostic::error(hullcheck_model::Source::file(part.source.file.clone()), message));
        }
    }
    diagnostics.len() > before
}
