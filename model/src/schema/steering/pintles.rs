//! The Rudder pintles sheet, with the sole piece or horn that holds the pintle.

use super::{DIAMETER, OWNER, Stuff, TENSILE, YIELD};
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Rudder pintles",
    &[Book::NscvC5a, Book::Bki1996],
    &[OWNER, PINTLE, SOLE_PIECE, HORN],
    "One row a rudder that is not a spade: its pintle, and the sole piece or horn.",
)
.list();

const INERTIA: [f64; 2] = [1.0, 1e9];

columns! { PINTLE:
    PINTLE_DIAMETER: Number = Column::number("Diameter", "d_pintle", MM, DIAMETER, "Of the pintle, without its liner.");
    PINTLE_YIELD: Number = Column::number("Yield", "R_eH,pintle", MPA, YIELD, "Of the pintle.");
    PINTLE_TENSILE: Number = Column::number("Tensile", "UTS_pintle", MPA, TENSILE, "Of the pintle.");
    COUNT: Number = Column::count("Pintles", "N", 12, "Evenly spaced, with the one at the heel. If blank, 1.").optional();
    HEEL_GAP: Number = Column::number("Blade to heel bearing", "ℓ_p", M, [0.0, 3.0], "From the bottom of the blade to the middle of the sole piece.");
    BODY_INERTIA: Number = Column::number("Blade inertia", "I_body", CM4, INERTIA, "Of the blade as an upright beam, for the beam analysis of bki-1996.");
}

columns! { SOLE_PIECE:
    SOLE_LENGTH: Number = Column::number("Sole piece length", "l_S", M, [0.05, 20.0], "From the stock's axis to the root.");
    SOLE_WIDTH: Number = Column::number("Sole piece width", "b_S", MM, [10.0, 4000.0], "Athwartships, at the root.");
    SOLE_DEPTH: Number = Column::number("Sole piece depth", "h_S", MM, [10.0, 4000.0], "At the root.");
    SOLE_WALL: Number = Column::number("Sole piece wall", "t_S", MM, [1.0, 400.0], "Of a hollow box. If blank, it is a solid bar.").optional();
    SOLE_MATERIAL: Choice<Stuff> = Column::choice::<Stuff>("Sole piece material", "For nscv-c5a.");
    SOLE_TENSILE: Number = Column::number("Sole piece tensile", "UTS_S", MPA, TENSILE, "For nscv-c5a.");
    SOLE_ELASTICITY: Number = Column::number("Sole piece elasticity", "E_S", GPA, [5.0, 250.0], "For nscv-c5a, unless it is of carbon steel.");
    OUTER_POST: Flag = Column::flag("Outer post", "Yes if a rudder post ties the sole piece's end to the hull. If blank, there is none.").optional();
}

columns! { HORN:
    HORN_HEIGHT: Number = Column::number("Horn height", "d", M, [0.05, 20.0], "From the pintle bearing up to the hull.");
    HORN_LEVER: Number = Column::number("Horn lever", "e", M, [0.0, 8.0], "From the stock's axis to the centre of the horn's section, at half height.");
    HORN_INERTIA: Number = Column::number("Horn inertia", "I_n", CM4, INERTIA, "About the fore and aft axis, at half height.");
    HORN_SECTION: Number = Column::number("Horn enclosed area", "F_T", M2, [0.001, 20.0], "Of its mean section.");
    HORN_WALLS: Number = Column::number("Horn breadth to thickness", "Σu_t", NONE, [4.0, 3000.0], "Breadth over thickness, summed over the plates around that section.");
}
