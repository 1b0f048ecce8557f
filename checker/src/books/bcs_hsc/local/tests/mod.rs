//! Expected values are model-labelled workings of the rule text, unless a published source is named.

mod loads;
mod scantlings;
mod special;

use hullcheck_model::Book;

use crate::engine::testing::Project;

/// Chosen for round numbers: √L = 4, a_CG = 0.5 · 0.6 · 20/4 = 1.5 g, C_B = 0.5 and S_r = 22.96 m2.
pub fn launch() -> Project {
    Project::new(
        Book::BcsHsc,
        "Hull form = monohull; Service = pilot; Service area = K6; Rule length = 16; Breadth = 5; Waterline breadth = 4;
         Depth = 2.5; Draught = 1; Displacement = 32.8; Speed = 20; LCG = 6.4; Deadrise at LCG = 20",
    )
}
