//! Resistance, engine power and the choice of a propeller.

use super::EFFICIENCY;
use crate::schema::prelude::*;

choices! {
    Sections { Normal = "normal", U = "extreme U" | "U", V = "extreme V" | "V" }
}

choices! {
    Route {
        NorthAtlanticEast = "North Atlantic eastward",
        NorthAtlanticWest = "North Atlantic westward",
        Pacific = "Pacific",
        SouthAtlantic = "South Atlantic or Australia" | "South Atlantic" | "Australia",
        EastAsia = "East Asia",
    }
}

choices! {
    EngineRoom { Aft = "aft", Amidships = "amidships" | "midships", Warship = "warship" }
}

choices! {
    Condition { Service = "service", Trial = "trial" }
}

particulars! { RESISTANCE:
    RESIDUAL: Number = Column::number("Residual resistance coefficient", "C_R0", NONE, [0.05, 20.0], "1000 C_R of the standard form at the vessel's speed, from Harvald's diagrams.");
    SUBMERGED_LENGTH: Number = Column::number("Submerged length", "L_OS", M, [2.0, 500.0], "With any bulb. If blank, the waterline length.").optional();
    WETTED_SURFACE: Number = Column::number("Wetted surface", "S", M2, [2.0, 60_000.0], "Of the bare hull. If blank, it is estimated.").optional();
    APPENDAGE_SURFACE: Number = Column::number("Appendage wetted surface", "S_app", M2, [0.0, 3000.0], "If blank, none.").optional();
    LCB_SHIFT: Number = Column::number("LCB forward of standard", "ΔLCB", PERCENT, [-10.0, 10.0], "As a share of the length, from the standard position of Fig. 5.5.15. If blank, 0.").optional();
    LCB_FACTOR: Number = Column::number("LCB resistance factor", "k_LCB", NONE, [0.0, 2.0], "The rise of 1000 C_R for each per cent, from Fig. 5.5.16. Needed where the LCB is forward of standard.").optional();
    FORE_BODY: Choice<Sections> = Column::choice::<Sections>("Fore body sections", "If blank, normal.").optional();
    AFTER_BODY: Choice<Sections> = Column::choice::<Sections>("After body sections", "If blank, normal.").optional();
    BULB: Number = Column::number("Bulb area ratio", "A_BT/A_X", NONE, [0.001, 0.4], "Its section at the forward perpendicular over the midship section. If blank, there is no bulb.").optional();
    MIDSHIP: Number = Column::number("Midship section coefficient", "β", NONE, [0.3, 1.0], "Needed where there is a bulb.").optional();
    BULB_CORRECTION: Number = Column::number("Bulb resistance correction", "ΔC_bulb", NONE, [-2.0, 2.0], "To 1000 C_R. If blank, it is taken from the table 5.5.21.").optional();
    LINES_ALLOWANCE: Number = Column::number("Allowance for hull lines", "a_lines", PERCENT, [0.0, 100.0], "On C_R: 10 to 20 where the lines are not the best. If blank, none.").optional();
    SHAFT_ALLOWANCE: Number = Column::number("Allowance for bossings", "a_boss", PERCENT, [0.0, 30.0], "On C_R: 3 to 5 for bossings, 5 to 8 for brackets and open shafts. If blank, none.").optional();
    INCREMENTAL: Number = Column::number("Incremental resistance coefficient", "C_A", NONE, [-1.0, 3.0], "1000 C_A. If blank, it follows from the length or the displacement.").optional();
    TOW_PULL: Number = Column::number("Tow rope pull", "F", KN, [0.1, 5000.0], "At the vessel's speed. If blank, it does not tow.").optional();
}

particulars! { MARGINS:
    ROUTE: Choice<Route> = Column::choice::<Route>("Route", "It gives the sea margin, unless that is stated.");
    SEA_MARGIN: Number = Column::number("Sea margin", "m_sea", PERCENT, [1.0, 100.0], "On the trial power. If blank, the highest for the route.").optional();
    PROPULSIVE_EFFICIENCY: Number = Column::number("Propulsive efficiency", "η_D", NONE, EFFICIENCY, "Effective power over the power delivered to the propellers.");
    ENGINE_ROOM: Choice<EngineRoom> = Column::choice::<EngineRoom>("Engine room position", "It gives the loss in the shafting: 3 % aft, 5 % amidships, 1 % in a warship.");
}

columns! { LOAD_FACTOR:
    CONDITION: Choice<Condition> = Column::choice::<Condition>("Design condition", "For the guidance on its load factor B_p.");
    DESIGN_LOAD: Number = Column::number("Design load", "k_P", PERCENT, [10.0, 110.0], "The share of the shaft's rated power that it is designed for, usually 85 to 90. If blank, 100.").optional();
    ADVANCE: Number = Column::number("Optimum advance coefficient", "δ", NONE, [50.0, 600.0], "From a B_p-δ diagram, in feet, rpm and knots.").optional();
    BEHIND: Number = Column::number("Reduction behind the hull", "r_δ", PERCENT, [0.0, 10.0], "Of δ: 2 for a fine single-screw hull, 4 to 5 for a full one, 2 to 4 for twin screws. Needed with δ.").optional();
}

columns! { CAVITATION:
    AREA_RATIO: Number = Column::number("Blade area ratio", "A_E/A_0", NONE, [0.15, 2.0], "Expanded, for the guidance on cavitation.").optional();
    SHAFT_HEIGHT: Number = Column::number("Shaft height", "E", M, [-3.0, 15.0], "Of its centre above the base line, for the guidance on cavitation.");
}
