//! Part 6, Machinery Installations, of the UK construction standard for fishing vessels of 15 m to under 24 m.

mod machinery;
mod scope;
mod steering;

use crate::engine::prelude::Section;

/// In the order of the book.
pub(super) fn sections() -> Vec<Section> {
    let parts = [
        vec![scope::section()],
        // 6.1 to 6.11: engines and stern gear.
        machinery::sections(),
        // 6.12 to 6.14: rudders and steering.
        steering::sections(),
    ];
    parts.into_iter().flatten().collect()
}
