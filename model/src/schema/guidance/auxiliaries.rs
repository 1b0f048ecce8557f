//! Deck machinery, fans and pressure tanks.

use super::EFFICIENCY;
use crate::schema::prelude::*;
use crate::{Link, Unit};

const BOOKS: &[Book] = &[Book::Guidance];

pub static CAPSTANS: Sheet = Sheet::new("Capstans", BOOKS, &[CAPSTAN, MOTOR], "One row a capstan or warping end.");
pub static BOATS: Sheet =
    Sheet::new("Boat winches", BOOKS, &[BOAT, FALLS, MOTOR], "One row a boat, with its falls and winch.");
pub static FANS: Sheet = Sheet::new("Fans", BOOKS, &[FAN, MOTOR], "One row a fan.");
pub static PRESSURE_TANKS: Sheet =
    Sheet::new("Pressure tanks", BOOKS, &[PRESSURE_TANK], "One row a water tank with an air cushion.")
        .aka(&["Hydrophores"]);

pub const KG_PS_H: Unit = Unit::alone("kg/PSh");

choices! {
    SteeringDuty {
        Icebreaker = "icebreaker" | "ice breaker",
        SeaGoing = "sea-going",
        Towboat = "towboat" | "tug",
        River = "river craft" | "river",
    }
}

choices! {
    Erection { Superstructure = "superstructure" | "forecastle" | "poop", Deckhouse = "deckhouse", QuarterDeck = "quarter deck" }
}

choices! {
    Fall { Hemp = "hemp" | "manila", Wire = "steel wire" | "wire" }
}

columns! { MOTOR:
    DRIVE_EFFICIENCY: Number = Column::number("Efficiency", "η", NONE, EFFICIENCY, "Overall, from the motor's shaft to the load, for the guidance on its power.");
    MOTOR_POWER: Number = Column::number("Motor power", "N_fitted", KW, [0.02, 2000.0], "As fitted. If blank, a power is only recommended.").optional();
    MOTOR_SPEED: Number = Column::number("Motor speed", "n_m", RPM, [20.0, 10_000.0], "For the guidance on gearing, or on a fan's impeller.").optional();
}

columns! { STEERING:
    STEERING_DUTY: Choice<SteeringDuty> = Column::choice::<SteeringDuty>("Ship type", "For the guidance on the time from side to side. If blank, sea-going.").optional();
}

columns! { HOISTING:
    LIFTER: Number = Column::number("Cable lifter diameter", "D_cl", MM, [40.0, 3500.0], "For the guidance. If blank, that of a lifter with five snugs.").optional();
    STEAM_PRESSURE: Number = Column::number("Effective steam pressure", "p_e", BAR, [0.5, 40.0], "On the piston at starting, net of back pressure. If blank, it has no steam engine.").optional();
    STROKE_RATIO: Number = Column::number("Stroke ratio", "ψ", NONE, [0.85, 1.7], "Stroke over bore of a steam engine.").optional();
    ENGINE_EFFICIENCY: Number = Column::number("Steam engine efficiency", "η_m", NONE, EFFICIENCY, "Mechanical.").optional();
    STEAM_RATE: Number = Column::number("Steam rate", "ξ", KG_PS_H, [2.0, 150.0], "For each indicated metric horsepower.").optional();
}

columns! { RIGGING:
    ERECTION: Choice<Erection> = Column::choice::<Erection>("Kind", "For the guidance on the rigging characteristic.");
    TIER_LENGTH: Number = Column::number("Length", "l", M, [0.2, 400.0], "For the guidance on the rigging characteristic.");
}

columns! { CAPSTAN:
    HAWSER: Link = Column::link("Hawser", "Ropes", "The ID of the rope that it hauls.");
    PULL: Number = Column::number("Pull", "T_w", KN, [0.5, 480.0], "On the barrel.").featured();
    BARREL: Number = Column::number("Barrel diameter", "D_we", MM, [30.0, 2500.0], "Where the rope lies.").featured();
    HEAVING_SPEED: Number = Column::number("Heaving speed", "v_w", M_S, [0.02, 3.0], "About 0.4 for a winch. If blank, that of a capstan in Table 58.").optional();
}

columns! { BOAT:
    BOAT_MASS: Number = Column::number("Boat mass", "Q_b", KG, [50.0, 30_000.0], "Fully equipped, with nobody aboard.").featured();
    BOAT_PERSONS: Number = Column::count("Persons", "n_p", 200, "The most that may embark.").featured();
    BOAT_LENGTH: Number = Column::number("Boat length", "L_b", M, [2.0, 20.0], "At the gunwale. Needed for hemp falls and for the boat's capacity.").optional();
    BOAT_BREADTH: Number = Column::number("Boat breadth", "B_b", M, [0.8, 7.0], "The greatest, for the boat's capacity.").optional();
    BOAT_DEPTH: Number = Column::number("Boat depth", "H_b", M, [0.3, 4.0], "At mid-length, for the boat's capacity.").optional();
}

columns! { FALLS:
    FALL: Choice<Fall> = Column::choice::<Fall>("Fall", "What the falls are made of.");
    FALL_DIAMETER: Number = Column::number("Fall diameter", "d_f", MM, [3.0, 80.0], "Of the rope.");
    FALL_STRENGTH: Number = Column::number("Fall breaking load", "R_br", KN, [2.0, 1500.0], "If blank, one is only recommended for a hemp fall.").optional();
    BLOCKS: Number = Column::number("Blocks in a fall", "m", NONE, [1.0, 12.0], "The purchase of one tackle: 2 with single sheaves.");
    MOST_GUIDES: Number = Column::count("Most guide blocks", "a", 12, "Between the davit's roller and the winch, on the longer lead.");
    FEWEST_GUIDES: Number = Column::count("Fewest guide blocks", "c", 12, "On the shorter lead.");
    HEAD: Number = Column::number("Winch head diameter", "D_h", MM, [30.0, 1500.0], "Where the fall lies.");
}

columns! { FAN:
    AIR_FLOW: Number = Column::number("Air flow", "Q", M3_H, [20.0, 1_000_000.0], "At its duty point.").featured();
    STATIC_PRESSURE: Number = Column::number("Static pressure", "H_st", PA, [15.0, 14_000.0], "At that flow.").featured();
    OUTLET_VELOCITY: Number = Column::number("Outlet velocity", "v", M_S, [0.5, 80.0], "The mean in the discharge connection.");
    DISCHARGE_COEFFICIENT: Number = Column::number("Discharge coefficient", "Q_k", NONE, [0.005, 1.5], "Of a tested fan of like shape, to size the impeller of a directly driven fan.").optional();
    PRESSURE_COEFFICIENT: Number = Column::number("Pressure coefficient", "H_k", NONE, [0.005, 2.0], "Of that fan, for its total pressure.").optional();
}

columns! { PRESSURE_TANK:
    DEMAND: Number = Column::number("Water demand", "D_h", M3_H, [0.02, 500.0], "In the busiest hour.").featured();
    CUT_IN: Number = Column::number("Cut-in pressure", "p_on", BAR, [0.1, 25.0], "On the gauge, when the pump starts.");
    CUT_OUT: Number = Column::number("Cut-out pressure", "p_off", BAR, [0.2, 30.0], "On the gauge, when the pump stops.");
    RESIDUE: Number = Column::number("Residual water", "V_0", M3, [0.0, 9.0], "Left in the tank when the pump starts.");
    TANK_VOLUME: Number = Column::number("Volume", "V_fitted", M3, [0.005, 19.0], "As fitted. If blank, one is only recommended.").optional();
}
