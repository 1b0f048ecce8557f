//! What Sections 14 and 16 take from sections that the pages lack.

use hullcheck_model::schema::superstructures::{CORROSION, STEEL_FACTOR};

use crate::engine::prelude::*;

static LOST: Reading = Reading::lost(
    "II 3 K",
    "The corrosion addition t_K, like t_2 and the design pressures, comes from a section that the pages lack, so it is an input.",
);

pub(super) fn material_factor(c: &Calc) -> Expr {
    c.optional(STEEL_FACTOR, "The steel is ordinary hull steel, so k = 1.").unwrap_or(lit(1.0))
}

pub(super) fn corrosion_addition(c: &Calc) -> Expr {
    c.cite(&LOST);
    c.at_best(CORROSION, 0.0)
}
