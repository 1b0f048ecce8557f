//! The Stiffeners sheet.

use super::member::{
    ABEAM, BEAM, BEAM_CONDITIONS, CONDITIONS, DECK_CONDITIONS, FIELD, MADE_OF, PLACE, SECTION, SUPPLIER,
};
use super::prelude::*;
use super::{air_cushion, composites, details, hydrofoil};

pub static SHEET: Sheet = Sheet::new(
    "Stiffeners",
    &[Book::BcsHsc],
    &[
        PLACE,
        FIELD,
        SECTION,
        BEAM,
        MADE_OF,
        BEAM_CONDITIONS,
        END_WELD,
        DECK_CONDITIONS,
        CONDITIONS,
        ABEAM,
        details::WHEELS,
        details::BEAM,
        details::ON_DOOR,
        SUPPLIER,
        composites::MEMBER,
        composites::LAMINATED_BEAM,
        hydrofoil::NEAR_FOILS,
        air_cushion::SHELL_IMPACT,
    ],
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
    END_WELD_AREA: Number = Column::number("End weld area", "A_w_fitted", CM2, [0.01, 1000.0], "The resistant section of the weld to the primary member. With neither this nor its throat, that weld is not submitted.").optional();
    END_WELD_THROAT: Number = Column::number("End weld throat", "a_end", MM, [1.0, 30.0], "In place of the area: the throat of the fillets to the primary member.").optional();
    END_WELD_LENGTH: Number = Column::number("End weld length", "l_end", MM, [11.0, 3000.0], "Of one fillet; across the flange of an extruded tee, the flange's width.").optional();
    END_WELD_FILLETS: Number = Column::count("End weld fillets", "n_end", 8, "How many such fillets there are.").optional();
    SUPPORT_WEB: Number = Column::number("Support web thickness", "t_support", MM, [0.5, 100.0], "Of the primary member, for an aluminium weld perpendicular to the reaction.").optional();
    END_WELD_CASE: Choice<WeldCase> = Column::choice::<WeldCase>("End weld direction", "To the reaction on the primary member. If blank, parallel, which asks more.").optional();
    SUPPORT_MATERIAL: MaterialColumn = Column::material("Support material", "Of the primary member at the end weld.").optional();
}
