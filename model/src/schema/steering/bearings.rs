//! The Rudder bearings sheet.

use super::{DIAMETER, OWNER};
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Rudder bearings",
    &[Book::BcsHsc, Book::NscvC5a, Book::Bki1996],
    &[OWNER, OWN],
    "One row for each rudder's neck, upper and pintle bearing.",
)
.list();

choices! {
    Place {
        Neck = "neck" | "lower",
        Upper = "upper" | "carrier",
        Pintle = "pintle" | "heel",
    }
}

choices! {
    Lining {
        LignumVitae = "lignum vitae",
        SoftSynthetic = "soft synthetic",
        Synthetic = "synthetic" | "hard synthetic",
        WhiteMetal = "white metal",
        Bronze = "bronze" | "bronze-graphite",
        Steel = "steel" | "stainless steel",
    }
}

impl Lining {
    pub const METALS: &[Self] = &[Self::WhiteMetal, Self::Bronze, Self::Steel];
}

columns! { OWN:
    PLACE: Choice<Place> = Column::choice::<Place>("Bearing", "Which of the rudder's bearings it is.").aka(&["Place"]);
    LINING: Choice<Lining> = Column::choice::<Lining>("Material", "Of the bush.");
    JOURNAL: Number = Column::number("Diameter", "d_B", MM, DIAMETER, "Of the stock or pintle in the bearing, over any liner.");
    LENGTH: Number = Column::number("Length", "l_B", MM, [5.0, 4000.0], "Of the bush.").aka(&["Height"]);
    BUSH: Number = Column::number("Bush thickness", "t_bush", MM, [0.0, 200.0], "0 if there is no bush.");
    LINER: Number = Column::number("Liner thickness", "t_liner", MM, [0.5, 100.0], "Of a sleeve on the stock or pintle. If blank, there is none.").optional();
    CLEARANCE: Number = Column::number("Clearance", "c_B", MM, [0.02, 19.0], "On the diameter.");
    HOUSING: Number = Column::number("Housing wall", "t_housing", MM, [1.0, 600.0], "Around a pintle bearing.");
    MAKERS_PRESSURE: Number = Column::number("Maker's pressure", "q_maker", MPA, [0.5, 100.0], "What the bearing's maker permits. If blank, the rule's figure is used.").optional();
}
