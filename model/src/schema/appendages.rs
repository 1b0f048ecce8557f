//! Shaft brackets, and the structure that supports waterjets.

use super::member::{MADE_OF, SUPPLIER};
use super::prelude::*;

pub static BRACKETS: Sheet =
    Sheet::new("Shaft brackets", &[Book::BcsHsc], &[BRACKET], "One row a propeller shaft bracket.")
        .aka(&["Propeller brackets"]);
pub static JET_SUPPORTS: Sheet = Sheet::new(
    "Waterjet supports",
    &[Book::BcsHsc],
    &[JET_STRESSES, MADE_OF, SUPPLIER],
    "One row a component in one load case, with the stresses from its direct calculation.",
);

choices! {
    Struts { Two = "two" | "2" | "V" | "A", One = "one" | "1" | "P" | "I" }
}

choices! {
    StrutBuild { Solid = "solid", Welded = "welded" | "hollow" }
}

choices! {
    JetPart { Nozzle = "nozzle" | "duct", Stern = "stern" | "transom", Bolting = "bolting" | "bolts" }
}

choices! {
    JetCase {
        Pressure = "pressure" | "LDC 1",
        Ahead = "ahead" | "LDC 2",
        Steering = "steering" | "LDC 3",
        CrashStop = "crash stop" | "LDC 4",
    }
}

const THICK: [f64; 2] = [1.0, 400.0];
const STRESS: [f64; 2] = [0.0, 1000.0];

columns! { BRACKET:
    STRUTS: Choice<Struts> = Column::choice::<Struts>("Struts", "How many arms it has.");
    BUILD: Choice<StrutBuild> = Column::choice::<StrutBuild>("Construction", "Solid struts, or struts welded up from plate.");
    POWER: Number = Column::number("Engine power", "P_w", KW, [20.0, 19_000.0], "Of the one engine that drives the shaft.");
    SHAFT_SPEED: Number = Column::number("Shaft speed", "n", RPM, [30.0, 10_000.0], "At that power.");
    SHAFT_DIAMETER: Number = Column::number("Shaft diameter", "d_a", MM, [10.0, 1000.0], "As built.");
    STRUT_STRENGTH: Number = Column::number("Tensile strength", "R_m", MPA, [90.0, 1500.0], "Of the strut's material.");
    STRUT_THICKNESS: Number = Column::number("Strut thickness", "t_strut", MM, THICK, "Over its thickest point.").featured();
    STRUT_AREA: Number = Column::number("Strut area", "A_strut", MM2, [200.0, 190_000.0], "The cross-section of one solid strut.").optional();
    STRUT_PLATING: Number = Column::number("Strut plating", "t_plate", MM, THICK, "The thinnest plate of a welded strut or bossing.").optional();
    BOSS_LENGTH: Number = Column::number("Boss length", "ℓ_boss", MM, [20.0, 5000.0], "Along the shaft.");
    BOSS_WALL: Number = Column::number("Boss wall", "t_boss", MM, THICK, "Its wall thickness.");
    STRUT_ANGLE: Number = Column::number("Angle between struts", "θ", DEG, [5.0, 180.0], "For two struts.").optional();
    BLADES: Number = Column::count("Propeller blades", "Z", 12, "For two struts.").optional();
    FLANGED: Flag = Column::flag("Cast or flanged", "Yes if it is cast in one piece, has integral welding flanges, or is not welded to the shell.");
    INSERT: Number = Column::number("Insert thickness", "t′_fitted", MM, THICK, "t′ of Figure K3.6.19, where a strut without flanges meets the shell.").optional();
    ELLIPTICAL: Flag = Column::flag("Elliptical", "Yes for a strut of elliptical section, which needs a thinner insert.").optional();
}

columns! { JET_STRESSES:
    JET_PART: Choice<JetPart> = Column::choice::<JetPart>("Component", "The row of Table K3.9.1.");
    JET_CASE: Choice<JetCase> = Column::choice::<JetCase>("Load case", "LDC 1 to 4 of K3.9.2.2.");
    JET_BENDING: Number = Column::number("Bending stress", "σ", MPA, STRESS, "The greatest.");
    JET_SHEAR: Number = Column::number("Shear stress", "τ", MPA, STRESS, "The greatest.");
    JET_EQUIVALENT: Number = Column::number("Equivalent stress", "σ_eq", MPA, STRESS, "The greatest von Mises stress.");
}

particulars! { JET_SEATING:
    JET_SHELL: Number = Column::number("Shell thickness at waterjets", "t_jet", MM, THICK, "The thinnest shell at the nozzles and tunnels.");
    JET_BOTTOM: Number = Column::number("Bottom thickness beside waterjets", "t_adj", MM, THICK, "Of the adjacent bottom plating.");
    BLADE_FREQUENCY: Number = Column::number("Waterjet blade frequency", "f_b", HZ, [2.0, 1900.0], "Impeller blades times revolutions a second.").optional();
    NATURAL_FREQUENCY: Number = Column::number("Natural frequency at waterjets", "f_n", HZ, [5.0, 4900.0], "The lowest of the wetted plates and members aft of the engine room.").optional();
}
