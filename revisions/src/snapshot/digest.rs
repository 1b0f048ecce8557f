//! Hashes of content, which take no account of order, GUIDs or places in files.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};

use rayon::prelude::*;

use super::{Model, Part, Role, Slot, Spot, Stored};

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::new().hash_one(value)
}

/// Addition does not mind the order.
fn sum(hashes: impl Iterator<Item = u64>) -> u64 {
    hashes.fold(0, u64::wrapping_add)
}

pub(crate) struct Hashes {
    columns: Vec<u64>,
    values: Vec<u64>,
}

impl Hashes {
    pub fn new(model: &Model) -> Self {
        let value = |value: &Stored| match value {
            Stored::Number(number) => hash(number.to_bits()),
            other => hash(format!("{other:?}")),
        };
        Self {
            columns: model.columns.iter().map(|column| hash((&column.name, &column.unit))).collect(),
            values: model.values.iter().map(value).collect(),
        }
    }

    pub fn slot(&self, slot: &Slot) -> u64 {
        hash((self.columns[slot.0 as usize], self.values[slot.1 as usize]))
    }

    fn spots(&self, spots: &[Spot]) -> u64 {
        sum(spots.iter().map(|spot| hash((sum(spot.1.iter().map(|slot| self.slot(slot))), self.spots(&spot.2)))))
    }

    /// Of all that a check can read from the part.
    pub fn cells(&self, part: &Part) -> u64 {
        hash((sum(part.cells.iter().map(|slot| self.slot(slot))), self.spots(&part.cases)))
    }
}

pub(super) fn of_model(model: &Model) -> String {
    let hashes = Hashes::new(model);
    let checks: Vec<_> = model.checks.iter().map(|check| hash(&check.id)).collect();
    let part = |part: &Part| {
        let group = model.group(part);
        let results = part.results.iter().map(|it| {
            let numbers = [it.required, it.provided, it.utilisation].map(|number| number.map(f32::to_bits));
            hash((checks[it.check as usize], it.status, numbers))
        });
        // The row of a list is named after its place on the sheet.
        let id = (group.role != Role::List).then_some(&part.id);
        let points = sum(part.shape().paths().iter().flatten().map(hash));
        hash((&group.name, id, hashes.cells(part), points, sum(results)))
    };
    format!("{:016x}", model.parts.par_iter().map(part).reduce(|| 0, u64::wrapping_add))
}
