//! The Plates sheet.

use super::member::{ABEAM, CONDITIONS, DECK_CONDITIONS, FIELD, MADE_OF, PLACE, SUPPLIER};
use super::prelude::*;
use super::{air_cushion, composites, details, hydrofoil};

pub static SHEET: Sheet = Sheet::new(
    "Plates",
    &[Book::BcsHsc],
    &[
        PLACE,
        FIELD,
        OWN,
        MADE_OF,
        SPECIAL,
        DECK_CONDITIONS,
        CONDITIONS,
        ABEAM,
        details::WHEELS,
        details::PLATE,
        details::ON_DOOR,
        SUPPLIER,
        composites::MEMBER,
        composites::PANEL,
        hydrofoil::DECK_EDGE,
        hydrofoil::NEAR_FOILS,
        air_cushion::SHELL_IMPACT,
    ],
    "One row a plate field.",
)
.aka(&["Plating", "Plate", "Panels", "Plate panels", "Plate fields"]);

choices! {
    Strake {
        Keel = "keel",
        Bilge = "bilge",
        Sheer = "sheer" | "sheerstrake",
        /// At the stern frame or a shaft bracket.
        Insert = "stern insert",
    }
}

columns! { OWN:
    THICKNESS: Number = Column::number("Thickness", "t_fitted", MM, [0.5, 200.0], "As built.").featured()
        .aka(&["t", "tp", "t plate"]);
}

columns! { SPECIAL:
    STRAKE: Choice<Strake> = Column::choice::<Strake>("Strake", "A special strake, which is compared with the plating beside it. If blank, it is none.").optional();
    ADJACENT_THICKNESS: Number = Column::number("Adjacent thickness", "t_adj", MM, [0.5, 200.0], "For a special strake, the thickest plating beside it: bottom for a keel, bottom or side for a bilge, side or stringer for a sheerstrake.")
        .optional();
    ADJACENT_REQUIRED: Number = Column::number("Adjacent required thickness", "t_bottom", MM, [0.5, 200.0], "For a keel plate, the thickness required of the bottom beside it. If blank, the adjacent thickness is the safe bound.")
        .optional();
}
