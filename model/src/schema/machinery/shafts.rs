//! The Shafts sheet.

use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Shafts",
    &[Book::Seafish6, Book::Bki1996, Book::Guidance],
    &[MAIN, FEATURES, DETAILS],
    "One row a length of propulsion shafting.",
)
.aka(&["Shafting", "Shaft"]);

choices! {
    ShaftKind {
        Propeller = "propeller" | "propeller shaft" | "tail shaft" | "tail" | "screw shaft",
        Intermediate = "intermediate" | "intermediate shaft" | "line shaft",
        Thrust = "thrust" | "thrust shaft",
    }
}

choices! {
    Connection {
        Keyed = "keyed" | "key" | "keyway",
        Keyless = "keyless" | "shrunk on" | "shrink fit",
        Flange = "flange" | "integral flange" | "flanged",
        Splined = "splined" | "splines" | "spline",
    }
}

choices! {
    Protection {
        Oil = "oil-lubricated" | "oil",
        Grease = "grease-lubricated" | "grease",
        Liner = "continuous liner" | "liner",
        Resistant = "corrosion-resistant" | "corrosion-resistant material" | "stainless",
        Unprotected = "none" | "unprotected",
    }
}

choices! {
    ShaftDrive { Engine = "engine" | "diesel", SlipCoupling = "slip coupling", Turbine = "turbine", Electric = "electric" }
}

const SIZE: [f64; 2] = [10.0, 1500.0];

columns! { MAIN:
    KIND: Choice<ShaftKind> = Column::choice::<ShaftKind>("Kind", "Its place in the shaft line.").aka(&["Type", "Shaft type"]).featured();
    POWER: Number = Column::number("Power", "P", KW, [1.0, 100_000.0], "What it transmits at the maximum continuous rating.").aka(&["Rated power", "Shaft power", "MCR"]).featured();
    SPEED: Number = Column::number("Speed", "n", RPM, [20.0, 10_000.0], "Of the shaft at that power.").aka(&["Shaft speed", "Revolutions", "RPM"]).featured();
    TENSILE: Number = Column::number("Tensile", "R_m", MPA, [100.0, 2000.0], "The specified minimum tensile strength.").aka(&["Tensile strength", "UTS", "Rm"]).featured();
    CONNECTION: Choice<Connection> = Column::choice::<Connection>("Connection", "How the propeller, or else the coupling, is fixed to it.");
    PROTECTION: Choice<Protection> = Column::choice::<Protection>("Protection", "What keeps a propeller shaft from corroding. A liner or a corrosion-resistant shaft runs in water.");
    DIAMETER: Number = Column::number("Diameter", "d_a", MM, SIZE, "Outside, as fitted; of a propeller shaft, at its aft bearing.").aka(&["Shaft diameter", "Outside diameter", "Dia"]).featured();
    BEARING_SPACING: Number = Column::number("Bearing spacing", "S_a", M, [0.1, 30.0], "The greatest distance between bearing centres.").featured();
}

columns! { FEATURES:
    BORE: Number = Column::number("Bore", "d_i", MM, [0.0, 1200.0], "Of a hollow shaft. If blank, it is solid.").optional();
    DRIVE: Choice<ShaftDrive> = Column::choice::<ShaftDrive>("Drive", "What turns it. If blank, an engine with no slip coupling.").optional();
    ICE_FACTOR: Number = Column::number("Ice factor", "C_EW", NONE, [1.0, 2.0], "From the ice class rules. Needed where the vessel has an ice class.").optional();
    FORWARD_DIAMETER: Number = Column::number("Forward diameter", "d_f", MM, SIZE, "Of a propeller shaft that is thinner in the forward part of the stern tube.").optional();
    FULL_LENGTH: Number = Column::number("Length at full diameter", "l_full", MM, [20.0, 19_000.0], "For bki-1996, of a propeller shaft, forward from the boss. If blank, it is only declared.").optional();
    SPLINE_ROOT: Number = Column::number("Spline root diameter", "d_root", MM, SIZE, "Needed for a splined shaft.").optional();
    SLOT_LENGTH: Number = Column::number("Slot length", "l_slot", MM, [2.0, 2000.0], "Of a longitudinal slot. If blank, there is none.").optional();
    SLOT_WIDTH: Number = Column::number("Slot width", "b_slot", MM, [1.0, 500.0], "Of that slot.").optional();
    RADIAL_HOLE: Number = Column::number("Radial hole", "d_hole", MM, [1.0, 500.0], "The diameter of a radial hole. If blank, there is none.").optional();
}

columns! { DETAILS:
    FLANGE_RADIUS: Number = Column::number("Flange radius", "r", MM, [0.5, 400.0], "Of the fillet at a forged flange.");
    TAPER: Number = Column::number("Taper", "1/C", NONE, [4.0, 100.0], "Of a keyed or keyless end, on the diameter: 12 for 1 in 12.");
    TAPER_DIAMETER: Number = Column::number("Taper diameter", "d_taper", MM, SIZE, "At the large end of the propeller taper.");
    THREAD_DIAMETER: Number = Column::number("Nut thread diameter", "d_thread", MM, [5.0, 1200.0], "Outside the thread of the propeller nut.");
}
