//! The structure that joins the hulls of a catamaran, SWATH or trimaran, and its loads.

use super::member::{MADE_OF, SUPPLIER};
use super::prelude::*;

pub static BEAMS: Sheet = Sheet::new(
    "Cross beams",
    &[Book::BcsHsc],
    &[BEAM, MADE_OF, SUPPLIER],
    "One row each beam or bulkhead that joins the hulls, with its effective plating. List them all, since they share the load.",
)
.aka(&["Cross structure"]);

pub static OUTRIGGER_LOADS: Sheet = Sheet::new(
    "Outrigger loads",
    &[Book::BcsHsc],
    &[LOAD],
    "For a trimaran: one row each deck or mass outboard of the main hull on one side, the structure's own weight included.",
);

columns! { BEAM:
    X: Number = Column::number("x", "x", M, [-30.0, 520.0], "Forward of the aft perpendicular.").along_ship();
    SPAN: Number = Column::number("Span", "S_mm", MM, [200.0, 60_000.0], "Between the inner faces of the hulls.");
    INERTIA: Number = Column::number("Inertia", "I_cm4", CM4, [10.0, 1e10], "For vertical bending.");
    MODULUS: Number = Column::number("Section modulus", "Z", CM3, [1.0, 1e8], "The least, for vertical bending.").featured();
    SHEAR_AREA: Number = Column::number("Shear area", "A_t", CM2, [0.5, 1e5], "Of its webs.").featured();
    AREA: Number = Column::number("Area", "A", CM2, [1.0, 1e6], "The whole section, which carries the side force of a SWATH.").optional();
    DIRECT_STRESS: Number = Column::number("Calculated stress", "σ_direct", MPA, [1.0, 1000.0], "The greatest equivalent stress from a direct calculation, in place of the beam model.").optional();
}

choices! {
    LoadKind {
        Mass = "mass",
        ShelteredDeck = "sheltered deck",
        PassengerDeck = "passenger deck",
        LightCars = "car deck, 1 t axles",
        HeavyCars = "car deck, 3.5 t axles",
    }
}

columns! { LOAD:
    KIND: Choice<LoadKind> = Column::choice::<LoadKind>("Kind", "A deck with a rule load, or a mass such as structure, a tank or trucks.");
    DECK_AREA: Number = Column::number("Area", "A", M2, [0.1, 10_000.0], "Of a deck.");
    MASS: Number = Column::number("Mass", "m", TONNE, [0.01, 10_000.0], "Of a mass.");
    LEVER: Number = Column::number("Lever", "y", M, [0.0, 50.0], "From the main hull's side to the centre of the load.");
}

particulars! { MULTIHULL:
    LATERAL_AREA: Number = Column::number("Lateral area of one hull", "A_lat", M2, [0.5, 5000.0], "For a SWATH: one hull and its struts below the waterline, seen from the side.").optional();
    CROSS_DECK_HEIGHT: Number = Column::number("Cross structure height", "z_cs", M, [0.3, 60.0], "For a SWATH: the middle of the wet deck structure, above the base line.").optional();
    AGREED_BLOCK: Number = Column::number("Trimaran block coefficient", "C_B", NONE, [0.1, 1.0], "As agreed with the society.").optional();
    OUTER_BUOYANCY: Number = Column::number("Outer hull buoyancy", "F_b", KN, [0.5, 500_000.0], "For a trimaran: of one outer hull, at 15° of heel and the greatest displacement.").optional();
    OUTER_LEVER: Number = Column::number("Outer hull lever", "y_b", M, [0.1, 50.0], "For a trimaran: from the main hull's side to that buoyancy.").optional();
    FOIL_FORCE: Number = Column::number("Outer hull foil force", "F_f", KN, [0.0, 100_000.0], "The greatest vertical force of the foils and stabilizers on one outer hull. If blank, there are none.").optional();
    FOIL_MOMENT: Number = Column::number("Outer hull foil moment", "M_f", KNM, [0.0, 1e6], "Of their vertical and sideways forces, about the cross structure at the main hull's side.").optional();
}
