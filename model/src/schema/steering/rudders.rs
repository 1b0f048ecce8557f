//! The Rudders sheet: the outline of the blade, and the stock.

use super::{BOOKS, DIAMETER, PLATE, Stuff, TENSILE, YIELD};
use crate::schema::prelude::*;

pub static SHEET: Sheet =
    Sheet::new("Rudders", BOOKS, &[OUTLINE, STOCK, SEMI_SPADE, SPECIAL, TRUNK], "One row a rudder or steering nozzle.")
        .aka(&["Rudder"]);

choices! {
    /// How the rudder is held.
    Support {
        Spade = "spade" | "hanging",
        HeelPintle = "heel pintle" | "sole piece" | "heel bearing",
        SemiSpade = "semi-spade" | "horn" | "Mariner",
    }
}

choices! {
    Foil {
        Naca = "NACA" | "NACA-00" | "Göttingen" | "aerofoil",
        FlatSide = "flat side" | "flat sided" | "plate" | "flat plate",
        Mixed = "mixed" | "HSVA",
        Hollow = "hollow" | "whale-tail" | "fishtail",
        HighLift = "high lift" | "flap",
    }
}

choices! {
    Position {
        InJet = "in propeller jet" | "behind propeller" | "in jet",
        OutsideJet = "outside propeller jet" | "outside jet",
        BehindNozzle = "behind nozzle" | "aft of nozzle",
    }
}

choices! {
    ShipType {
        General = "general",
        BulkOrTanker = "bulk carrier or tanker" | "bulk carrier" | "tanker",
        TugOrTrawler = "tug or trawler" | "tug" | "trawler",
    }
}

const SIZE: [f64; 2] = [0.05, 20.0];
const AREA: [f64; 2] = [0.0, 150.0];

columns! { OUTLINE:
    TYPE: Choice<Support> = Column::choice::<Support>("Type", "How it is held.").aka(&["Rudder type"]);
    FOIL: Choice<Foil> = Column::choice::<Foil>("Section", "The blade's profile. A single plate is flat side.").aka(&["Profile", "Blade section"]);
    POSITION: Choice<Position> = Column::choice::<Position>("Position", "Where it stands in the propeller's stream.").aka(&["Location"]);
    HEIGHT: Number = Column::number("Height", "h", M, SIZE, "The mean height of the blade.").aka(&["Blade height", "Span"]);
    ROOT_CHORD: Number = Column::number("Root chord", "x_2", M, SIZE, "At the top. The area is the height times the mean of the two chords.").aka(&["Top chord"]);
    TIP_CHORD: Number = Column::number("Tip chord", "x_1", M, [0.02, 15.0], "At the bottom.").aka(&["Bottom chord"]);
    AREA_FORWARD: Number = Column::number("Area forward of stock", "A_f", M2, AREA, "0 for an unbalanced rudder.").aka(&["Balance area"]);
    STOCK_TO_CENTRE: Number = Column::number("Stock to centre of area", "b", M, [0.005, 4.9], "Horizontally, from the stock's axis. For nscv-c5a.");
    NECK_TO_CENTRE: Number = Column::number("Neck bearing to centre of area", "a", M, SIZE, "Vertically, from the bottom of the neck bearing. For nscv-c5a.");
    TOP_TO_NECK: Number = Column::number("Blade top to neck bearing", "ℓ_20", M, [0.0, 8.0], "To the middle of the bearing.");
    BEARING_SPACING: Number = Column::number("Bearing spacing", "ℓ_30", M, SIZE, "Between the middles of the neck and upper bearings.");
}

columns! { STOCK:
    STOCK_MATERIAL: Choice<Stuff> = Column::choice::<Stuff>("Stock material", "What the stock is made of.").aka(&["Material"]);
    STOCK_YIELD: Number = Column::number("Stock yield", "R_eH", MPA, YIELD, "The specified least yield stress.").aka(&["Yield", "Yield stress", "Stock yield stress"]);
    STOCK_TENSILE: Number = Column::number("Stock tensile", "R_m", MPA, TENSILE, "The specified least tensile strength.").aka(&["Tensile", "UTS", "Tensile strength", "Stock tensile strength"]);
    UPPER_DIAMETER: Number = Column::number("Upper stock diameter", "d_upper", MM, DIAMETER, "At the tiller.").featured();
    LOWER_DIAMETER: Number = Column::number("Lower stock diameter", "d_lower", MM, DIAMETER, "At and below the neck bearing.").featured();
}

columns! { SEMI_SPADE:
    LOWER_HEIGHT: Number = Column::number("Height below horn", "b_2", M, SIZE, "For a semi-spade, the mean height of the part below the pintle.");
    LOWER_AREA: Number = Column::number("Area below horn", "A_2", M2, [0.01, 150.0], "For a semi-spade, the area of that part.");
    LOWER_FORWARD: Number = Column::number("Forward area below horn", "A_2f", M2, AREA, "For a semi-spade, how much of that part lies forward of the stock.");
    HORN_AREA: Number = Column::number("Horn area", "A_h", M2, AREA, "For a semi-spade, the horn's area in profile.");
}

columns! { SPECIAL:
    THRUST_FACTOR: Number = Column::number("Thrust factor", "κ_t", NONE, [1.0, 5.0], "For bki-1996, where the thrust coefficient exceeds 1. If blank, 1.").optional();
    GEAR_MOMENT: Number = Column::number("Steering gear bending moment", "M_g", NM, [0.0, 2e7], "What a double-piston gear adds at the neck bearing. If blank, none.").optional();
    NO_UPPER_BEARING: Flag = Column::flag("No upper bearing", "Yes if a long neck bearing holds the stock alone.").optional();
    NO_NECK_BEARING: Flag = Column::flag("No neck bearing", "Yes if the rudder hangs on pintles alone.").optional();
}

columns! { TRUNK:
    TRUNK_TOP: Number = Column::number("Trunk top", "z_trunk", M, [0.0, 50.0], "Above the base line.");
    SEALS: Number = Column::count("Stuffing boxes", "n_seal", 6, "Separate glands or seals on the stock.").aka(&["Glands", "Seals"]);
    TRUNK_THICKNESS: Number = Column::number("Trunk thickness", "t_trunk", MM, PLATE, "For nscv-c5a.");
    SHELL_THICKNESS: Number = Column::number("Shell thickness at trunk", "t_shell", MM, PLATE, "For nscv-c5a.");
    TRUNK_STRESS: Number = Column::number("Trunk stress", "σ_trunk", MPA, [0.1, 1000.0], "For bki-1996, the equivalent stress in a trunk that carries rudder forces. If blank, it carries none.").optional();
    TRUNK_YIELD: Number = Column::number("Trunk yield", "R_eH,trunk", MPA, YIELD, "Of a trunk that carries rudder forces.");
}

particulars! { ITEMS:
    TWIN_SCREW: Flag = Column::flag("Twin screw", "Yes if the vessel can be steered by its two propellers. If blank, it cannot.").optional();
    SHIP_TYPE: Choice<ShipType> = Column::choice::<ShipType>("Ship type for rudder area", "For bki-1996. If blank, a fishing vessel is a trawler and any other is general.").optional();
}
