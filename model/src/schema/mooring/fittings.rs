//! The Deck fittings sheet.

use super::LOAD;
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Deck fittings",
    &[Book::BcsHsc],
    &[OWN],
    "One row a bollard, bitt, fairlead, winch, windlass or chain stopper, with the structure under it.",
);

choices! {
    Purpose {
        Mooring = "mooring",
        Winch = "winch",
        Capstan = "capstan",
        HarbourTowing = "harbour towing" | "normal towing",
        EscortTowing = "escort towing" | "other towing",
        AllTowing = "harbour and escort towing",
        Anchoring = "anchoring" | "windlass" | "chain stopper",
    }
}

impl Purpose {
    pub const MOORING: &[Self] = &[Self::Mooring, Self::Winch, Self::Capstan];
    pub const TOWING: &[Self] = &[Self::HarbourTowing, Self::EscortTowing, Self::AllTowing];
}

const STRESS: [f64; 2] = [0.0, 2000.0];

columns! { OWN:
    PURPOSE: Choice<Purpose> = Column::choice::<Purpose>("Use", "What it is for. A fitting with two uses has two rows.");
    DESIGN_LOAD: Number = Column::number("Design load", "F_d", KN, LOAD, "On the line, for which the fitting and its supports were worked.").featured();
    SWL: Number = Column::number("Safe working load", "SWL", KN, LOAD, "As marked on it.").featured().aka(&["SWL"]);
    WORKING_LOAD: Number = Column::number("Working load", "F_w", KN, LOAD, "The greatest harbour towing load, a winch's brake holding load or a capstan's pull.");
    LINE_STRENGTH: Number = Column::number("Line breaking load", "BL_line", KN, LOAD, "Of the cable or line that it takes.");
    TURN: Number = Column::number("Turn of line", "θ", DEG, [0.0, 180.0], "Through which it leads the line. If blank, the line ends on it.").optional();
    STRENGTH: Number = Column::number("Strength", "F_hull", KN, LOAD, "The resultant that it bears with the hull still watertight.").featured();
    NORMAL_STRESS: Number = Column::number("Normal stress", "σ", MPA, STRESS, "The greatest in it or its supports, at the design load.");
    SHEAR_STRESS: Number = Column::number("Shear stress", "τ", MPA, STRESS, "The greatest in it or its supports, at the design load.");
    VON_MISES: Number = Column::number("Von Mises stress", "σ_vM", MPA, STRESS, "If blank, the two stresses are taken to act at one point.").optional();
    YIELD: Number = Column::number("Yield", "R_eH", MPA, [20.0, 1500.0], "Of that material; as welded for aluminium.");
}
