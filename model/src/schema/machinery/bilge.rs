//! The Bilge pipes and Bilge spaces sheets.

use super::tank_piping::SOUNDING;
use crate::schema::prelude::*;

pub static PIPES: Sheet = Sheet::new(
    "Bilge pipes",
    &[Book::Bki1996, Book::NscvC5a],
    &[SIZE, STRAINERS, VALVES],
    "One row a bilge main, suction or drain.",
)
.aka(&["Bilge piping", "Bilge lines"]);
pub static SPACES: Sheet = Sheet::new(
    "Bilge spaces",
    &[Book::Bki1996, Book::NscvC5a],
    &[SPACE, &[SOUNDING.0]],
    "One row a dry watertight compartment.",
);

choices! {
    BilgeKind {
        Main = "main" | "bilge main" | "main line",
        Branch = "branch" | "branch line" | "branch suction",
        Direct = "direct" | "direct suction",
        Emergency = "emergency" | "emergency suction",
        /// By gravity, from a space above the after peak.
        Drain = "drain",
    }
}

choices! {
    Strainer {
        MudboxAndTailPipe = "mudbox with metal tail pipe",
        Mudbox = "mudbox",
        StrumBox = "strum box" | "strainer" | "strum",
        Absent = "none",
    }
}

choices! {
    SpaceUse {
        Propulsion = "propulsion machinery" | "engine room",
        Machinery = "other machinery",
        Hold = "cargo hold" | "fish hold",
        Tunnel = "shaft tunnel",
        Void = "void" | "cofferdam" | "pipe tunnel",
        Peak = "peak" | "fore peak" | "after peak",
        Other = "other",
    }
}

const BORE: [f64; 2] = [5.0, 1000.0];

columns! { SIZE:
    KIND: Choice<BilgeKind> = Column::choice::<BilgeKind>("Kind", "Its part in the system. A drain runs by gravity from a space above the after peak.").aka(&["Type"]).featured();
    COMPARTMENT_LENGTH: Number = Column::number("Compartment length", "l", M, [0.2, 200.0], "Of the watertight compartment that a branch drains.").aka(&["Length of compartment"]).featured();
    INSIDE_DIAMETER: Number = Column::number("Inside diameter", "d_a", MM, BORE, "As fitted.").aka(&["Internal diameter", "Inner diameter", "Bore"]).featured();
    PUMP_SUCTION: Number = Column::number("Pump suction bore", "d_pump", MM, BORE, "Of the cooling water pump that an emergency suction is led to.").optional();
}

columns! { STRAINERS:
    IN_MACHINERY_SPACE: Flag = Column::flag("In machinery space", "Yes if the suction lies in one.");
    STRAINER: Choice<Strainer> = Column::choice::<Strainer>("Strainer", "What guards the suction.");
    HOLE_DIAMETER: Number = Column::number("Strainer hole diameter", "d_hole", MM, [0.5, 100.0], "The largest.");
    HOLE_AREA: Number = Column::number("Strainer hole area", "A_holes", CM2, [0.5, 20_000.0], "Of all the holes together.");
}

columns! { VALVES:
    NON_RETURN: Number = Column::count("Non-return devices", "n_nr", 10, "How many lie between this suction and the sea.");
    FROM_SIDE: Number = Column::number("Distance from side", "y_side", M, [0.0, 50.0], "The least along its run, at the subdivision load line. For a passenger ship.");
    ABOVE_BASE: Number = Column::number("Height in double bottom", "z_pipe", MM, [10.0, 5000.0], "Above the base line, of a run in the double bottom. If blank, it does not run there.").optional();
    VALVE_IN_COMPARTMENT: Flag = Column::flag("Non-return valve in compartment", "Yes if one lies in the compartment that it drains.");
}

columns! { SPACE:
    USE: Choice<SpaceUse> = Column::choice::<SpaceUse>("Use", "What the compartment is.").featured();
    LENGTH: Number = Column::number("Length", "l", M, [0.2, 200.0], "Between its bulkheads.");
    BRANCH_SUCTIONS: Number = Column::count("Branch suctions", "n_branch", 40, "How many are led to the bilge main.").featured();
    DIRECT_SUCTIONS: Number = Column::count("Direct suctions", "n_direct", 10, "How many are led straight to a bilge pump.");
    EMERGENCY_SUCTIONS: Number = Column::count("Emergency suctions", "n_emergency", 10, "How many are led to a cooling water pump or the like.");
    NARROW: Flag = Column::flag("Narrow", "Yes if it lies at an end of the ship, where one suction drains it completely.").optional();
    SEAWATER_PUMPS: Flag = Column::flag("Seawater pumps", "Yes if it holds a seawater pumping system.");
    ALARMS: Number = Column::count("Bilge alarms", "n_alarm", 20, "How many level alarms it has.");
}

particulars! { ARRANGEMENT:
    CRITERION_NUMERAL: Number = Column::number("Criterion numeral", "C_s", NONE, [1.0, 200.0], "The criterion of service of a passenger ship, to SOLAS 1974.");
    TANKER_LENGTH: Number = Column::number("Tanker machinery length", "l_1", M, [1.0, 100.0], "Of a tanker only: from the cofferdam or pump room bulkhead to the stern tube bulkhead.").optional();
    OPEN_BOAT: Flag = Column::flag("Open boat", "Yes if the vessel has no deck. If blank, it is decked.").optional();
}

particulars! { OILY_WATER:
    SEPARATORS: Number = Column::count("Oily water separators", "n_ows", 10, "How many separators or filter plants are fitted.");
    SEPARATOR_VALVES: Number = Column::count("Separator non-return valves", "n_nr", 10, "In each separator's discharge, at the shell.");
}
