//! The Rudder couplings sheet.

use super::{BOOKS, DIAMETER, OWNER, TENSILE, YIELD};
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Rudder couplings",
    BOOKS,
    &[OWNER, JOINT, CONE, KEY, FLANGE, BOLTS],
    "One row a rudder: how its stock joins the blade. A conical pintle has a row of its own.",
)
.list();

choices! {
    Joint {
        KeyedCone = "keyed cone" | "cone" | "taper",
        HydraulicCone = "hydraulic cone" | "keyless cone",
        HorizontalFlange = "horizontal flange" | "flange",
        VerticalFlange = "vertical flange",
        /// A horizontal flange whose boss is keyed to a taper on the stock.
        KeyedFlange = "keyed flange",
        Integral = "integral" | "none",
    }
}

impl Joint {
    pub const CONES: &[Self] = &[Self::KeyedCone, Self::HydraulicCone];
    pub const FLANGES: &[Self] = &[Self::HorizontalFlange, Self::VerticalFlange, Self::KeyedFlange];
}

choices! {
    Joins {
        Stock = "stock",
        Pintle = "pintle",
    }
}

const SMALL: [f64; 2] = [1.0, 900.0];

columns! { JOINT:
    KIND: Choice<Joint> = Column::choice::<Joint>("Kind", "The kind of joint.").aka(&["Type"]);
    JOINS: Choice<Joins> = Column::choice::<Joins>("Joins", "What it joins to the blade. If blank, the stock.").optional();
}

columns! { CONE:
    LARGE_END: Number = Column::number("Cone large diameter", "d_0", MM, DIAMETER, "At the large end.");
    SMALL_END: Number = Column::number("Cone small diameter", "d_u", MM, DIAMETER, "At the small end.");
    CONE_LENGTH: Number = Column::number("Cone length", "ℓ", MM, [10.0, 5000.0], "In contact with the boss.");
    BOSS_DIAMETER: Number = Column::number("Boss diameter", "d_a", MM, [10.0, 4000.0], "Outside the boss or gudgeon.");
    BOSS_YIELD: Number = Column::number("Boss yield", "R_eH,boss", MPA, YIELD, "Of the boss or gudgeon.");
    PUSH_UP: Number = Column::number("Push-up length", "Δℓ", MM, [0.05, 49.0], "As fitted.");
    THREAD: Number = Column::number("Thread diameter", "d_g", MM, DIAMETER, "Over the thread of the nut.");
    NUT_HEIGHT: Number = Column::number("Nut height", "h_n", MM, DIAMETER, "Of the slugging nut.");
    NUT_DIAMETER: Number = Column::number("Nut diameter", "d_n", MM, DIAMETER, "Outside the nut.");
    BAR_AREA: Number = Column::number("Securing bar area", "A_bar", MM2, [5.0, 50_000.0], "In shear, where a flat bar secures the nut of a hydraulic cone.").optional();
    BAR_YIELD: Number = Column::number("Securing bar yield", "R_eH,bar", MPA, YIELD, "Of that bar.");
    FRICTION_DIAMETER: Number = Column::number("Nut face diameter", "d_1", MM, DIAMETER, "With that bar, the mean diameter of the face on which the nut bears.");
}

columns! { KEY:
    KEY_LENGTH: Number = Column::number("Key length", "l_key", MM, [5.0, 4000.0], "Without its rounded ends.");
    KEY_WIDTH: Number = Column::number("Key width", "b_key", MM, SMALL, "Across the plane of shear.");
    KEY_THICKNESS: Number = Column::number("Key thickness", "t_key", MM, SMALL, "Radially.");
    KEY_DEPTH: Number = Column::number("Key bearing depth", "h_key", MM, SMALL, "The lesser flank, in stock or boss, without rounded edges.");
    KEY_YIELD: Number = Column::number("Key yield", "R_eH1", MPA, YIELD, "Of the key.");
}

columns! { FLANGE:
    FLANGE_THICKNESS: Number = Column::number("Flange thickness", "t_flange", MM, SMALL, "Of the thinner flange.");
    FLANGE_TENSILE: Number = Column::number("Flange tensile", "UTS_coup", MPA, TENSILE, "Of the flanges.");
    FILLET: Number = Column::number("Fillet radius", "r_fillet", MM, [0.5, 400.0], "Where the flange meets the stock.");
    LIGAMENT: Number = Column::number("Ligament", "e_hole", MM, SMALL, "The material outside the bolt holes.");
    FLANGE_KEY: Flag = Column::flag("Key between flanges", "Yes if a key lies between the two flanges. If blank, there is none.").optional();
    COLLAR_DIAMETER: Number = Column::number("Weld collar diameter", "d_collar", MM, DIAMETER, "Of the stock where a flange is welded on. If blank, the flange is forged or cast with it.").optional();
    COLLAR_THICKNESS: Number = Column::number("Weld collar thickness", "t_collar", MM, SMALL, "Of that collar.");
}

columns! { BOLTS:
    BOLT_COUNT: Number = Column::count("Bolts", "n", 60, "In the coupling.").aka(&["Number of bolts"]);
    BOLT_DIAMETER: Number = Column::number("Bolt diameter", "d_bolt", MM, [3.0, 400.0], "Of the shank.");
    BOLT_ROOT: Number = Column::number("Bolt root diameter", "d_root", MM, [2.0, 400.0], "At the root of the thread.");
    PITCH_RADIUS: Number = Column::number("Pitch circle radius", "R_pc", MM, DIAMETER, "The mean distance of the bolts from the coupling's centre.");
    BOLT_YIELD: Number = Column::number("Bolt yield", "R_eH,bolt", MPA, YIELD, "Of the bolts.");
    BOLT_TENSILE: Number = Column::number("Bolt tensile", "UTS_bolt", MPA, TENSILE, "Of the bolts.");
    UNFITTED: Flag = Column::flag("Clearance bolts", "Yes if the bolts are not fitted bolts. If blank, they are fitted.").optional();
    REQUIRED_BOLT: Number = Column::number("Required bolt diameter", "d_b", MM, [3.0, 400.0], "For a horizontal flange under bki-1996, from II 14 D.2, whose page is missing.");
}
