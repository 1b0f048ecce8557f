//! 6.1 to 6.11: engines, the machinery space and stern gear.

mod engines;
mod installation;
mod shafts;
#[cfg(test)]
mod tests;

use crate::engine::prelude::Section;

pub(super) fn sections() -> Vec<Section> {
    [installation::sections(), engines::sections(), vec![shafts::section()]].into_iter().flatten().collect()
}
