//! Australia's National Standard for Commercial Vessels, machinery, 5.8.6 to 7.10.

mod machinery;
mod scope;
mod steering;

use crate::engine::prelude::Section;

/// In the order of the book.
pub(super) fn sections() -> Vec<Section> {
    let parts = [
        vec![scope::section()],
        // Chapter 5: bilge systems.
        machinery::bilge::sections(),
        // Chapter 6: steering.
        steering::sections(),
        // Chapter 7: ancillary systems.
        machinery::ancillaries::sections(),
    ];
    parts.into_iter().flatten().collect()
}
