//! Biro Klasifikasi Indonesia 1996, parts of Volumes II and III. A clause is cited as `II 14 C.1.1`: volume, section, number.

mod equipment;
mod hull_steel;
mod machinery;
mod rudder;
mod scope;
mod superstructures;

use crate::engine::prelude::Section;

/// In the order of the book.
pub(super) fn sections() -> Vec<Section> {
    let parts = [
        vec![scope::section()],
        // Volume II: hull.
        rudder::sections(),
        vec![superstructures::section()],
        equipment::sections(),
        // Volume III: machinery.
        machinery::sections(),
    ];
    parts.into_iter().flatten().collect()
}
