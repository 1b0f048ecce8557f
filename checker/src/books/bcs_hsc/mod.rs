//! Bahria Classification Society, Chapter 7, High Speed Crafts, July 2022.

mod acceleration;
mod air_cushion;
mod anchoring;
mod appendages;
mod composites;
mod craft;
mod cross_structure;
mod declarations;
mod directional_control;
mod girder;
mod hydrofoil;
mod loads;
mod local;
mod materials;
mod operating_limits;
mod rudder;
mod scope;
mod welds;

use crate::engine::prelude::Section;

/// In the order of the book.
pub(super) fn sections() -> Vec<Section> {
    let parts = [
        // Sections 1 and 2.
        // Section 3: scope and accelerations.
        vec![scope::section(), acceleration::section(), operating_limits::section()],
        // Section 3: overall strength.
        vec![girder::section(), cross_structure::section()],
        // Section 3: metal structure.
        local::sections().into_iter().map(composites::metal_only).collect(),
        vec![declarations::section()],
        // Section 3: composites, appendages and appendices.
        vec![welds::section()],
        composites::sections(),
        appendages::sections(),
        hydrofoil::sections(),
        air_cushion::sections(),
        rudder::sections(),
        // Sections 4 to 7.
        vec![directional_control::section()],
        anchoring::sections(),
        // Sections 8 to 19.
    ];
    parts.into_iter().flatten().collect()
}
