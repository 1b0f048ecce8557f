//! Section 11: piping systems.

mod bilge;
mod declarations;
mod hoses;
mod pipes;
mod pumps;
mod systems;
mod tanks;

use crate::engine::prelude::Section;

pub(super) fn sections() -> Vec<Section> {
    let parts = [
        pipes::sections(),
        pumps::sections(),
        systems::sections(),
        bilge::sections(),
        tanks::sections(),
        vec![hoses::section()],
        declarations::sections(),
    ];
    parts.into_iter().flatten().collect()
}
