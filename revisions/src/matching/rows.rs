//! Matches the rows of a schedule.

use rustc_hash::FxHashMap;

use super::{Pool, Version};
use crate::snapshot::Part;

/// Beyond this many pairs of edited rows, a list is matched by position.
const MOST_PAIRS: usize = 1_000_000;

impl Pool<'_, '_> {
    /// A row with another ID and other values is another row. To guess otherwise could show a deleted failure as fixed.
    pub(super) fn match_identified(&mut self) {
        // A row without an ID is named after its place, which sorting changes.
        let is_placed = |part: &Part| part.id.rsplit(' ').nth(1) == Some("row");
        self.pair_by(|_, part| (!is_placed(part)).then_some(&part.id), |_, _| true);
        self.pair_equal();
        self.pair_by(|_, part| Some(&part.id), |_, _| true);
    }

    pub(super) fn match_listed(&mut self) {
        self.pair_equal();
        if self.old.len() * self.new.len() > MOST_PAIRS {
            return self.pair_by(|_, part| Some(&part.id), |_, _| true);
        }
        let cells = |version: &Version, index: usize| {
            (index, version.part(index).cells.iter().map(|slot| version.hashes.slot(slot)).collect::<Vec<_>>())
        };
        let new: Vec<_> = self.new.iter().map(|index| cells(self.versions[1], *index)).collect();
        let mut alike = Vec::new();
        for (old_index, old) in self.old.iter().map(|index| cells(self.versions[0], *index)) {
            for (new_index, new) in &new {
                // The first columns of a list say what its row is about.
                let leading = old.iter().zip(new).take_while(|(a, b)| a == b).count();
                let shared = old.iter().filter(|cell| new.contains(cell)).count();
                if shared > 0 && 2 * shared >= old.len().min(new.len()) {
                    alike.push((std::cmp::Reverse((leading, shared)), old_index, *new_index));
                }
            }
        }
        alike.sort_unstable();
        self.accept_pairs(alike.into_iter().map(|(_, old, new)| (old, new)));
    }

    /// Links rows with the same values, in their order.
    pub(super) fn pair_equal(&mut self) {
        let mut waiting: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
        for &index in self.old.iter().rev() {
            waiting.entry(self.versions[0].hashes.cells(self.old_part(index))).or_default().push(index);
        }
        let mut twin = |index| waiting.get_mut(&self.versions[1].hashes.cells(self.new_part(index)))?.pop();
        let pairs: Vec<_> = self.new.iter().filter_map(|&index| Some((twin(index)?, index))).collect();
        self.accept_pairs(pairs);
    }
}
