//! Section 6: anchoring, towing and berthing.

mod anchors;
mod fittings;
mod table;
#[cfg(test)]
mod tests;
mod windlass;

use crate::books::common::class::Class;
use crate::books::common::equipment::{ANCHORS, LOCKERS, TYPE_TESTS};
use crate::books::common::ropes;
use crate::engine::prelude::*;

pub(super) fn sections() -> Vec<Section> {
    let section = |topic, checks| Section::new(Book::BcsHsc, topic, checks);
    vec![
        section(&ANCHORS, anchors::checks()),
        section(&TYPE_TESTS, anchors::type_tests()),
        section(&windlass::TOPIC, windlass::checks()),
        section(&LOCKERS, windlass::lockers()),
        section(&fittings::TOPIC, fittings::checks()),
        ropes::section(Class::Bcs, table::rope, []),
    ]
}
