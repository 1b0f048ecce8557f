//! What the structure of an air-cushion vehicle needs beyond that of other craft.

use super::prelude::*;

const BCS: &[Book] = &[Book::BcsHsc];

pub static STATIONS: Sheet =
    Sheet::new("Air-cushion masses", BCS, &[MASSES], "One row a station: the middle of one of the equal sections.");
pub static PERFORMANCE: Sheet =
    Sheet::new("Air-cushion speeds", BCS, &[CURVE], "One row a point of the design performance curve.");
pub static FITTINGS: Sheet =
    Sheet::new("Air-cushion fittings", BCS, &[FITTING_LOADS], "One row a control, strong point or mounting.");

choices! {
    Weight { Minimum = "minimum" | "min" | "light", Maximum = "maximum" | "max" | "full" }
}

choices! {
    Fitting {
        ForeAndAft = "stick or wheel fore and aft",
        Sideways = "stick sideways",
        WheelRim = "wheel rim",
        Pedal = "pedal or lever" | "pedal" | "lever",
        StrongPoint = "anchoring, mooring or towing point" | "strong point",
        DeckMass = "mass on deck",
        Mounting = "mounting",
    }
}

const MASS: [f64; 2] = [0.0, 200_000.0];
const FORCE: [f64; 2] = [0.01, 5000.0];
const FACTOR: [f64; 2] = [0.05, 10.0];
const WAVE: [f64; 2] = [0.05, 6.5];
const ACCELERATION: [f64; 2] = [0.0, 30.0];

columns! { MASSES:
    STATION: Number = Column::number("x", "x", M, [0.0, 100.0], "Forward of the stern.").along_ship();
    LEAST_MASS: Number = Column::number("Mass at minimum weight", "M_min", KG, MASS, "Of the section.");
    GREATEST_MASS: Number = Column::number("Mass at maximum weight", "M_max", KG, MASS, "Of the section.");
}

columns! { CURVE:
    WEIGHT: Choice<Weight> = Column::choice::<Weight>("Weight", "The operational weight. Both need at least one point.");
    FLYING_SPEED: Number = Column::number("Speed", "V_kn", KNOT, [1.0, 120.0], "The most that is allowed in this wave.").featured();
    WAVE_HEIGHT: Number = Column::number("Wave height", "H", M, WAVE, "Significant.").featured();
    WAVE_LENGTH: Number = Column::number("Wave length", "A", M, [0.5, 300.0], "If blank, the length that K3A2.4.2 pairs with the height.").optional();
}

columns! { FITTING_LOADS:
    FITTING: Choice<Fitting> = Column::choice::<Fitting>("Fitting", "What it is, or how the pilot loads it.");
    DESIGN_LOAD: Number = Column::number("Design load", "F", KN, FORCE, "What it and its seating are designed for. Not for a mounting.").optional();
    APPLIED_LOAD: Number = Column::number("Applied load", "F_0", KN, FORCE, "The breaking load of a strong point's line, or the weight of a mass on deck.").optional();
    FITTING_X: Number = Column::number("x", "x", M, [0.0, 100.0], "Of a mass on deck, forward of the stern.").along_ship().optional();
    UPWARD: Number = Column::number("Upward acceleration", "a_up", G, ACCELERATION, "That a mounting is designed for, besides gravity.").optional();
    DOWNWARD: Number = Column::number("Downward acceleration", "a_down", G, ACCELERATION, "That a mounting is designed for, besides gravity.").optional();
    FORWARD: Number = Column::number("Forward acceleration", "a_fwd", G, ACCELERATION, "That a mounting is designed for.").optional();
    AFTWARD: Number = Column::number("Aftward acceleration", "a_aft", G, ACCELERATION, "That a mounting is designed for.").optional();
    SIDEWAYS: Number = Column::number("Sideways acceleration", "a_side", G, ACCELERATION, "That a mounting is designed for, to either side.").optional();
}

columns! { SHELL_IMPACT:
    LOCAL_FACTOR: Number = Column::number("Impact coefficient", "K′_x", NONE, FACTOR, "For the shell of an air-cushion vehicle, from Figure K3A2.2.").optional();
}

particulars! { CUSHION:
    STERN_FACTOR: Number = Column::number("Impact coefficient at stern", "K_x,stern", NONE, FACTOR, "From Figure K3A2.1.");
    LCG_FACTOR: Number = Column::number("Impact coefficient at LCG", "K_x,LCG", NONE, FACTOR, "From Figure K3A2.1.");
    BOW_FACTOR: Number = Column::number("Impact coefficient at bow", "K_x,bow", NONE, FACTOR, "From Figure K3A2.1.");
    BOW_WAVE: Number = Column::number("Wave height at four fifths speed", "H_0.8", M, WAVE, "The greatest on the performance curve at 0.8 of the maximum speed.");
    AFLOAT_LENGTH: Number = Column::number("Wave length afloat", "A_fl", M, [1.0, 300.0], "Of the wave for which the floating hull is designed.");
    AFLOAT_HEIGHT: Number = Column::number("Wave height afloat", "H_fl", M, [0.05, 10.0], "Of the wave for which the floating hull is designed.");
    BENDING_CAPACITY: Number = Column::number("Rigid hull bending capacity", "M_allow", KNM, [5.0, 500_000.0], "The moment at which its weakest section reaches the limits of K3.7 or K3.8.");
    SHEAR_CAPACITY: Number = Column::number("Rigid hull shear capacity", "Q_allow", KN, [2.0, 50_000.0], "The force at which its weakest section reaches the limits of K3.7 or K3.8.");
}
