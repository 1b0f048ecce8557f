//! The Pillars sheet.

use super::member::{MADE_OF, SECTION, SUPPLIER};
use super::prelude::*;

pub static SHEET: Sheet =
    Sheet::new("Pillars", &[Book::BcsHsc], &[OWN, SECTION, MADE_OF, SPECIAL, SUPPLIER], "One row a pillar.")
        .aka(&["Pillar", "Stanchions"]);

columns! { OWN:
    LOAD: Number = Column::number("Load", "P_s", KN, [0.5, 20_000.0], "The design load in compression, with the vertical acceleration.").featured()
        .aka(&["Design load", "Axial load", "Compressive load", "Force", "P"]);
    LENGTH: Number = Column::number("Length", "ℓ_mm", MM, [50.0, 30_000.0], "Between head and heel.").featured()
        .aka(&["l", "Unsupported length", "Height"]);
}

columns! { SPECIAL:
    IN_ACCOMMODATION: Flag = Column::flag("In accommodation", "Yes gives a steel pillar the safety factor 1.66 instead of 2.").optional();
    EXPOSED: Flag = Column::flag("Exposed to cargo handling", "Yes if loading or unloading could damage it.").optional();
    BENT: Flag = Column::flag("Carries bending", "Yes if it also takes a bending moment, which the society considers case by case.").optional();
}
