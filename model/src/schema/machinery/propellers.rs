//! The Propellers and Propeller bolts sheets.

use crate::Link;
use crate::schema::guidance::powering::{CAVITATION, LOAD_FACTOR};
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Propellers",
    &[Book::Bki1996, Book::Guidance],
    &[MAIN, BLADE, PITCH_CONTROL, FIT, LOAD_FACTOR, CAVITATION],
    "One row a screw propeller.",
);
pub static BOLTS: Sheet = Sheet::new(
    "Propeller bolts",
    &[Book::Bki1996],
    &[BOLT],
    "One row a ring of bolts that holds a blade, or a propeller on its flange.",
);

choices! {
    PropellerKind {
        Solid = "solid" | "fixed pitch" | "FPP",
        BuiltUp = "built-up",
        Controllable = "controllable" | "controllable pitch" | "CPP",
    }
}

choices! {
    Alloy {
        Cu1 = "Cu 1" | "manganese brass",
        Cu2 = "Cu 2" | "manganese nickel brass",
        Cu3 = "Cu 3" | "nickel aluminium bronze",
        Cu4 = "Cu 4" | "manganese aluminium bronze",
        Fe1 = "Fe 1" | "unalloyed cast steel",
        Fe2 = "Fe 2" | "low-alloy cast steel",
        Fe3 = "Fe 3",
        Fe4 = "Fe 4",
        Fe5 = "Fe 5",
        Fe6 = "Fe 6" | "austenitic cast steel",
        Fe7 = "Fe 7" | "grey cast iron",
    }
}

choices! {
    BladeProfile { Circular = "circular back", Parabolic = "parabolic back", Wageningen = "Wageningen B", Other = "other" }
}

choices! {
    BoltUse { Blade = "blade", Flange = "flange" }
}

const PITCH: [f64; 2] = [100.0, 20_000.0];
const WIDTH: [f64; 2] = [20.0, 6000.0];
const THICKNESS: [f64; 2] = [1.0, 800.0];
const MODULUS: [f64; 2] = [0.01, 500_000.0];

columns! { MAIN:
    SHAFT: Link = Column::link("Shaft", "Shafts", "The propeller shaft, which gives the power, speed and taper.");
    KIND: Choice<PropellerKind> = Column::choice::<PropellerKind>("Kind", "How the blades are held.").featured();
    DIAMETER: Number = Column::number("Diameter", "D", MM, [150.0, 15_000.0], "Over the tips.").featured();
    BLADES: Number = Column::count("Blades", "z", 12, "How many.").featured();
    MEAN_PITCH: Number = Column::number("Mean pitch", "H_m", MM, PITCH, "On the face. For a controllable propeller of a tug or trawler, at bollard pull.");
    ALLOY: Choice<Alloy> = Column::choice::<Alloy>("Material", "The cast alloy.");
    TENSILE: Number = Column::number("Tensile", "R_m,p", MPA, [100.0, 1500.0], "The alloy's minimum tensile strength.");
    PROOF: Number = Column::number("Proof stress", "R_p0.2", MPA, [50.0, 1200.0], "The alloy's 0.2 % proof stress.");
    THRUST: Number = Column::number("Thrust", "T_p", KN, [0.2, 10_000.0], "At the rated power and the vessel's speed.");
    WAKE: Number = Column::number("Wake fraction", "w", NONE, [0.0, 0.7], "At the propeller.");
    ICE_FACTOR: Number = Column::number("Ice factor", "C_EP", NONE, [1.0, 2.5], "For the blades, from the ice class rules. Needed where the vessel has an ice class.").optional();
}

columns! { BLADE:
    PROFILE: Choice<BladeProfile> = Column::choice::<BladeProfile>("Blade profile", "The family of its sections.");
    RAKE: Number = Column::number("Rake", "ε", DEG, [0.0, 45.0], "Of the face, aft.");
    ROOT_PITCH: Number = Column::number("Root pitch", "H_root", MM, PITCH, "At the root section: 0.25 R, or 0.35 R on a controllable propeller. If blank, the mean pitch.").optional();
    ROOT_WIDTH: Number = Column::number("Root width", "B_root", MM, WIDTH, "Developed, at the root section.");
    ROOT_THICKNESS: Number = Column::number("Root thickness", "t_root", MM, THICKNESS, "The greatest at the root section, as finished.").featured();
    ROOT_MODULUS: Number = Column::number("Root modulus", "W_root", CM3, MODULUS, "To the face. Needed where the profile is other.").optional();
    OUTER_PITCH: Number = Column::number("Outer pitch", "H_0.6", MM, PITCH, "At 0.6 R. If blank, the mean pitch.").optional();
    OUTER_WIDTH: Number = Column::number("Outer width", "B_0.6", MM, WIDTH, "Developed, at 0.6 R.");
    OUTER_THICKNESS: Number = Column::number("Outer thickness", "t_0.6", MM, THICKNESS, "The greatest at 0.6 R, as finished.").featured();
    OUTER_MODULUS: Number = Column::number("Outer modulus", "W_0.6", CM3, MODULUS, "To the face. Needed where the profile is other.").optional();
    FILLET: Number = Column::number("Fillet radius", "r", MM, [1.0, 800.0], "Between blade and boss of a solid propeller.");
    STERN_FACTOR: Number = Column::number("Stern factor", "f_2", NONE, [0.2, 0.6], "0.2 for twin screws. For a single screw, from 0.4 with wide tip clearance to 0.6 with little and a rudder heel.").optional();
    STRESS_RATIO: Number = Column::number("Stress ratio", "σ_max/σ_m", NONE, [1.0, 5.0], "Peak over mean stress on the face. If blank, it is estimated from the thrust and wake.").optional();
}

columns! { PITCH_CONTROL:
    PITCH_PUMPS: Number = Column::count("Pitch pumps", "n_pump", 10, "Independent power-driven sets for hydraulic pitch control.");
    HAND_PITCH_PUMP: Flag = Column::flag("Hand pitch pump", "Yes if a hand pump can reverse the pitch in good time.").optional();
    MECHANICAL_PITCH: Flag = Column::flag("Mechanical pitch control", "Yes if the pitch control is not hydraulic.").optional();
    IMPACT_LEVER: Number = Column::number("Impact lever", "l_M", MM, [10.0, 4000.0], "The lever of a blow on the blade about its spindle, as agreed with the society.");
    MECHANISM_MOMENT: Number = Column::number("Mechanism yield moment", "T_yield", KNM, [0.05, 20_000.0], "The spindle moment at which the weakest part of the pitch mechanism yields.");
}

columns! { FIT:
    CONTACT_LENGTH: Number = Column::number("Contact length", "l_c", MM, [20.0, 4000.0], "Of a keyless boss on the taper, less any grooves.");
    BOSS_DIAMETER: Number = Column::number("Boss diameter", "d_boss", MM, [20.0, 4000.0], "The mean outside diameter of that boss.");
    BOSS_ELASTICITY: Number = Column::number("Boss elasticity", "E_boss", MPA, [50_000.0, 250_000.0], "Young's modulus of the boss.");
    PULL_UP: Number = Column::number("Pull-up", "L_a", MM, [0.1, 80.0], "The distance that the boss is driven up the taper, net of surface smoothing.");
    MOUNTING_TEMPERATURE: Number = Column::number("Mounting temperature", "t_m", CELSIUS, [-10.0, 50.0], "At which that pull-up applies.");
    GEARED: Flag = Column::flag("Geared", "Yes for a drive through gears, no for a direct one.");
    DRY_FIT: Flag = Column::flag("Dry fit", "Yes if it is shrunk on dry. If blank, it is mounted by oil injection.").optional();
    FIT_ICE_FACTOR: Number = Column::number("Fit ice factor", "c_e", NONE, [1.0, 2.0], "For the shrink fit, from the ice class rules. Needed where the vessel has an ice class.").optional();
}

columns! { BOLT:
    PROPELLER: Link = Column::link("Propeller", "Propellers", "The propeller that they belong to.");
    BOLT_USE: Choice<BoltUse> = Column::choice::<BoltUse>("Use", "What they hold.").featured();
    BOLT_COUNT: Number = Column::count("Number", "Z", 60, "In one ring.").featured();
    BOLT_CIRCLE: Number = Column::number("Bolt circle", "d", MM, [20.0, 4000.0], "The diameter through their centres.");
    BOLT_ROOT: Number = Column::number("Root diameter", "d_k,a", MM, [3.0, 300.0], "At the root of the thread.").featured();
    BOLT_SHANK: Number = Column::number("Shank diameter", "d_shank", MM, [3.0, 300.0], "Of a waisted shank.").optional();
    BOLT_YIELD: Number = Column::number("Yield", "R_eH", MPA, [100.0, 1500.0], "Of the bolts.");
    TIGHTENING: Number = Column::number("Tightening factor", "α_A", NONE, [1.2, 1.6], "By the method of tightening. If blank, 1.6.").optional();
    PRELOAD: Number = Column::number("Preload", "σ_0/R_eH", PERCENT, [5.0, 100.0], "The tension in blade bolts, as a share of their yield stress.");
    SET_PIN_RATIO: Number = Column::number("Set pin ratio", "d_pin/d_req", NONE, [0.1, 5.0], "Fitted over required diameter of a flange's set pins. If blank, there are none.").optional();
}
