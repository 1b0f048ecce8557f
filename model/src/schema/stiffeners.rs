//! The Stiffeners sheet.

use super::member::{BEAM, BEAM_CONDITIONS, CONDITIONS, DECK_CONDITIONS, FIELD, MADE_OF, PLACE, SECTION, SUPPLIER};
use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Stiffeners",
    &[Book::BcsHsc],
    &[PLACE, FIELD, SECTION, BEAM, MADE_OF, BEAM_CONDITIONS, END_WELD, DECK_CONDITIONS, CONDITIONS, SUPPLIER],
    "One row a span of an ordinary stiffener.",
)
.aka(&[
    "Stiffener",
    "Ordinary stiffeners",
    "Secondary members",
    "Secondary stiffeners",
    "Secondaries",
    "Longitudinals",
    "Stiffening",
]);

choices! {
    /// How the weld lies to the reaction on the primary member.
    WeldCase { Parallel = "parallel", Perpendicular = "perpendicular" }
}

columns! { END_WELD:
    END_WELD_AREA: Number = Column::number("End weld area", "A_w_fitted", CM2, [0.01, 1000.0], "The resistant section of the weld to the primary member. If blank, that weld is not submitted.").optional();
    END_WELD_CASE: Choice<WeldCase> = Column::choice::<WeldCase>("End weld direction", "To the reaction on the primary member. If blank, parallel, which asks more.").optional();
    SUPPORT_MATERIAL: MaterialColumn = Column::material("Support material", "Of the primary member at the end weld.").optional();
}
