//! The hull girder: its sections, the elements that they are made of, and the loads along it.

use super::member::{MADE_OF, SECTION as PROFILES, SUPPLIER};
use super::prelude::*;
use crate::Link;

pub static SECTIONS: Sheet = Sheet::new(
    "Hull sections",
    &[Book::BcsHsc],
    &[SECTION, MADE_OF, SUPPLIER],
    "One row a cross section of the hull girder, with its properties stated here or its parts on the Section elements sheet. A hull export needs none.",
)
.aka(&["Hull girder sections", "Midship section"]);

pub static ELEMENTS: Sheet = Sheet::new(
    "Section elements",
    &[Book::BcsHsc],
    &[ELEMENT, PROFILES, MADE_OF, SUPPLIER],
    "One row a continuous longitudinal strake or profile of a hull section. Leave out the breadth of openings.",
);

pub static WEIGHTS: Sheet = Sheet::new(
    "Weight distribution",
    &[Book::BcsHsc],
    &[WEIGHT],
    "One row an interval of the hull, usually twenty, for the bending moment that slamming adds.",
)
.list();

pub static DISTRIBUTION: Sheet = Sheet::new(
    "Moment distribution",
    &[Book::BcsHsc],
    &[FACTOR],
    "The corners of Figure K3.4.1, read from the society's own copy. Without them the full moment is taken along the whole length.",
)
.list();

const ALONG: [f64; 2] = [-30.0, 520.0];
const HEIGHT: [f64; 2] = [-5.0, 80.0];
const MOMENT: [f64; 2] = [0.0, 3e7];

particulars! { LOADS:
    STILL_HOGGING: Number = Column::number("Still water hogging moment", "M_sH", KNM, MOMENT, "The greatest of any loading condition, as a positive number. Enter 0 if the craft never hogs.");
    STILL_SAGGING: Number = Column::number("Still water sagging moment", "M_sS", KNM, MOMENT, "The greatest of any loading condition, as a positive number. Enter 0 if the craft never sags.");
    WAVE_HOGGING: Number = Column::number("Wave hogging moment", "M_wH", KNM, [1.0, 3e7], "From a seakeeping analysis to K3.4.1.2.6, in place of the rule formulas. It needs the weight distribution.").optional();
    WAVE_SAGGING: Number = Column::number("Wave sagging moment", "M_wS", KNM, [1.0, 3e7], "From the same analysis, without slamming.").optional();
    NO_IMPACT_MOMENT: Flag = Column::flag("Omit the impact moment", "A relief. Yes leaves out the formula of K3.4.1.2.2 for a craft of 100 m or more.").optional();
}

columns! { SECTION:
    X: Number = Column::number("x", "x_s", M, ALONG, "Forward of the aft perpendicular.").along_ship().aka(&["x from AP", "Position"]);
    AREA: Number = Column::number("Area", "A", M2, [0.0005, 50.0], "Of the longitudinal material. It is only reported.").optional();
    NEUTRAL_AXIS: Number = Column::number("Neutral axis", "z_0", M, HEIGHT, "Above the base line. Leave this and the next three blank for a section that is given by its elements.").aka(&["NA", "z0"]);
    INERTIA: Number = Column::number("Inertia", "I_y", M4, [1e-5, 5000.0], "Of the whole section about its neutral axis, both hulls of a catamaran included.").featured().aka(&["Moment of inertia", "Iy"]);
    TOP: Number = Column::number("Top", "z_top", M, HEIGHT, "The highest material that is counted, above the base line.");
    BOTTOM: Number = Column::number("Bottom", "z_bot", M, HEIGHT, "The lowest material that is counted, above the base line.");
}

choices! {
    /// Where the web of a longitudinal points, seen from its plating.
    Web { Up = "up", Down = "down", Level = "level" | "horizontal" | "sideways" }
}

columns! { ELEMENT:
    OF_SECTION: Link = Column::link("Hull section", "Hull sections", "The ID of the section that it belongs to.");
    COUNT: Number = Column::count("Count", "n", 500, "How many there are in the whole section: 2 for one on each side.");
    Z: Number = Column::number("z", "z", M, HEIGHT, "Above the base line: one edge of a strake, or the toe of a profile.");
    Z_END: Number = Column::number("z of other edge", "z_2", M, HEIGHT, "For a strake. If blank, it is level.").optional();
    WIDTH: Number = Column::number("Width", "b", MM, [10.0, 60_000.0], "Of a strake, along the plating.").aka(&["Breadth"]);
    THICKNESS: Number = Column::number("Thickness", "t", MM, [0.5, 200.0], "Of a strake.");
    WEB: Choice<Web> = Column::choice::<Web>("Web points", "For a profile: the way its web points from the plating.");
}

columns! { WEIGHT:
    FROM: Number = Column::number("From", "x_a", M, ALONG, "The aft end of the interval, forward of the aft perpendicular.").along_ship();
    TO: Number = Column::number("To", "x_f", M, ALONG, "Its forward end, where the next one starts.").along_ship();
    MASS: Number = Column::number("Mass", "m", TONNE, [0.0, 100_000.0], "Of the whole craft within the interval.");
    DECK_BREADTH: Number = Column::number("Breadth", "B", M, [0.01, 100.0], "At the uppermost deck, in the middle of the interval; of one hull for twin hulls. Needed forward of 0.6 L.");
}

columns! { FACTOR:
    SHARE_OF_LENGTH: Number = Column::number("x/L", "x_L", NONE, [0.0, 1.0], "The place, as a share of the rule length from the aft perpendicular.");
    MOMENT_FACTOR: Number = Column::number("Moment factor", "K_M", NONE, [0.0, 1.0], "K_M at that place. It is always 1 from 0.3 L to 0.7 L.").aka(&["KM"]);
}
