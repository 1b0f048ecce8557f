//! The Shell doors sheet. A door's plating and framing are rows of the member sheets that name it.

use super::member::{MADE_OF, SUPPLIER, X, Y, Z};
use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Shell doors",
    &[Book::BcsHsc],
    &[&[KIND.0, X.0, Y.0, Z.0], OWN, DEVICES, MADE_OF, SUPPLIER],
    "One row a bow, side or stern door, with its load point at its centre and the material of its securing devices.",
);

choices! {
    DoorKind { Side = "side", Stern = "stern", Bow = "bow", InnerBow = "inner bow" }
}

choices! {
    Opens { Outwards = "outwards" | "outward" | "out", Inwards = "inwards" | "inward" | "in" }
}

pub const KIND: Choice<DoorKind> = {
    static COLUMN: Column = Column::choice::<DoorKind>("Kind", "Where the door is.");
    Choice::new(&COLUMN)
};

columns! { OWN:
    AREA: Number = Column::number("Area", "A", M2, [0.1, 300.0], "Of the opening.");
    MASS: Number = Column::number("Mass", "W", TONNE, [0.005, 200.0], "Of the door.");
    OPENS: Choice<Opens> = Column::choice::<Opens>("Opens", "The way it opens.");
    PACKING_LENGTH: Number = Column::number("Packing length", "ℓ_p", M, [0.5, 100.0], "Round the door.");
    PACKING_PRESSURE: Number = Column::number("Packing line pressure", "q_p", N_MM, [0.5, 100.0], "If blank or lower, 5 N/mm is used.").optional();
    CARGO_FORCE: Number = Column::number("Loose cargo force", "F_c", KN, [0.0, 10_000.0], "If blank, 300 kN. Less is for the society to accept, on a small door.").optional();
    PROTECTED: Flag = Column::flag("Protected from cargo", "A relief. Yes if an inner ramp or the like keeps loose cargo off the door.").optional();
    BEHIND_BOW_DOOR: Number = Column::number("Distance from bow door", "d_bow", M, [0.0, 100.0], "For an inner bow door.").optional();
}

columns! { DEVICES:
    DEVICE_COUNT: Number = Column::count("Securing devices", "n", 200, "How many share the force on the door, whichever way it acts.");
    DEVICE_AREA: Number = Column::number("Device shear area", "A_d", CM2, [0.1, 1000.0], "Of one.").featured();
    DEVICE_MODULUS: Number = Column::number("Device section modulus", "Z_d", CM3, [0.05, 10_000.0], "Of one.").featured();
    DEVICE_LEVER: Number = Column::number("Device lever", "e_d", MM, [1.0, 2000.0], "From its support to where the force acts.");
}
