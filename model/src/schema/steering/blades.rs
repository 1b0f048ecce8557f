//! The Rudder blades sheet.

use super::{BOOKS, DIAMETER, OWNER, PLATE, Stuff, TENSILE, YIELD};
use crate::schema::prelude::*;
use crate::schema::superstructures::STEEL_FACTORS;

pub static SHEET: Sheet = Sheet::new(
    "Rudder blades",
    BOOKS,
    &[OWNER, PLATING, STEEL_FACTORS, SINGLE_PLATE, GIRDER, CUT_OUT, MAINPIECE, ADVICE],
    "One row a rudder: how its blade is built.",
)
.list();

choices! {
    Build {
        SinglePlate = "single plate",
        DoublePlate = "double plate",
        Frp = "FRP" | "GRP",
    }
}

const SPACING: [f64; 2] = [20.0, 10_000.0];
const MODULUS: [f64; 2] = [0.1, 1e6];

columns! { PLATING:
    BUILD: Choice<Build> = Column::choice::<Build>("Construction", "How the blade is built.");
    MATERIAL: Choice<Stuff> = Column::choice::<Stuff>("Material", "Of the plating, webs and stiffeners.");
    PLATE_YIELD: Number = Column::number("Yield", "R_eH,plate", MPA, YIELD, "Of the plating; as welded for aluminium.");
    PLATE_TENSILE: Number = Column::number("Tensile", "UTS_plate", MPA, TENSILE, "Of the plating, webs and stiffeners; as welded for aluminium.");
    THICKNESS: Number = Column::number("Plate thickness", "t_fitted", MM, PLATE, "Of the single plate, or of each side.").aka(&["Thickness"]);
    WEB_SPACING: Number = Column::number("Web spacing", "s_h", MM, SPACING, "Between horizontal webs, or the stiffeners of a single plate.");
    VERTICAL_SPACING: Number = Column::number("Vertical web spacing", "s_v", MM, SPACING, "Between vertical webs. If blank, they do not narrow the panels.").optional();
    WEB_THICKNESS: Number = Column::number("Web thickness", "t_web", MM, PLATE, "Of the inner webs of a double plate rudder.");
    END_THICKNESS: Number = Column::number("End plate thickness", "t_end", MM, PLATE, "Of the top and bottom plates, and any other web open to the sea.");
    COUPLING_PLATING: Number = Column::number("Plating at coupling", "t_coupling", MM, PLATE, "The side plating where the torque enters.");
    TEST_HEAD: Number = Column::number("Test head", "h_test", M, [0.1, 60.0], "For nscv-c5a, of water in the leak test of a double plate rudder. If blank, it is only declared.").optional();
    WELD_LENGTH: Number = Column::number("Web weld length", "l_weld", MM, [5.0, 2000.0], "For nscv-c5a, of intermittent welds between webs and plating. If blank, they are only declared.").optional();
    WELD_PITCH: Number = Column::number("Web weld pitch", "p_weld", MM, [10.0, 4000.0], "Between the centres of those welds.").optional();
}

columns! { SINGLE_PLATE:
    AFT_EDGE: Number = Column::number("Stock to aft edge", "l", M, [0.02, 15.0], "For a single plate, the greatest distance.");
    ARM_MODULUS: Number = Column::number("Stiffener modulus", "Z_fitted", CM3, MODULUS, "For a single plate, beside the stock.");
    EDGE_MODULUS: Number = Column::number("Stiffener modulus at edge", "Z_edge", CM3, MODULUS, "For a single plate, at the leading and trailing edges.");
}

columns! { GIRDER:
    BODY_MODULUS: Number = Column::number("Body modulus", "W", CM3, MODULUS, "Of the blade as an upright beam, where it is most stressed, net of openings.");
    SHEAR_AREA: Number = Column::number("Body shear area", "A_Q", CM2, [0.1, 10_000.0], "Of the vertical webs of that section.");
}

columns! { CUT_OUT:
    OPENING: Number = Column::number("Opening height", "h_o", MM, SPACING, "Of an opening for access to a cone or nut. If blank, there is none.").optional();
    CORNER_RADIUS: Number = Column::number("Corner radius", "r_c", MM, [1.0, 900.0], "Of that opening, or of a semi-spade's cut-out.");
    BOX_DEPTH: Number = Column::number("Body thickness", "h_box", MM, SPACING, "Across the blade, beside the opening or cut-out.");
    TORSION_LEVER: Number = Column::number("Torsion lever", "e", M, [0.0, 8.0], "For a semi-spade, e of bki-1996 Fig. 14.8.");
    F1: Number = Column::number("Lower part lever", "f_1", M, [0.0, 12.0], "For a semi-spade, f1 of bki-1996 Fig. 14.8.");
    F2: Number = Column::number("Pintle force lever", "f_2", M, [0.0, 8.0], "For a semi-spade, f2 of bki-1996 Fig. 14.8.");
}

columns! { MAINPIECE:
    MAIN_DIAMETER: Number = Column::number("Mainpiece diameter", "d_main", MM, DIAMETER, "Where it enters the blade; the lesser side if it is not round. For the class rules, a blank means that webs take its place.");
    MAIN_END: Number = Column::number("Mainpiece end diameter", "d_end", MM, DIAMETER, "At its lower end.");
    MAIN_LENGTH: Number = Column::number("Mainpiece length", "l_main", M, [0.02, 19.0], "Within the blade.");
    MAIN_FULL: Number = Column::number("Length at full diameter", "l_full", M, [0.02, 19.0], "With a heel pintle, from the neck bearing down to where the taper starts.");
    MAIN_MODULUS: Number = Column::number("Mainpiece modulus", "Z_main", CM3, MODULUS, "At the top. If blank, it is a solid round bar.").optional();
    MAIN_TORSION: Number = Column::number("Mainpiece torsional modulus", "Z_tors", CM3, MODULUS, "At the top, if it is not a solid round bar.");
    MAIN_TENSILE: Number = Column::number("Mainpiece tensile", "UTS_mpiece", MPA, TENSILE, "If blank, it is of the stock's material.").optional();
}

columns! { ADVICE:
    REINFORCEMENT: Number = Column::number("Skin reinforcement", "w_skin", G_M2, [100.0, 50_000.0], "For an FRP blade.");
    FREQUENCY: Number = Column::number("Natural frequency", "f_n", HZ, [0.5, 400.0], "Of the immersed rudder, if known.").optional();
    BLADE_RATE: Number = Column::number("Propeller blade rate", "f_p", HZ, [0.5, 400.0], "Revolutions a second times the number of blades.");
}
