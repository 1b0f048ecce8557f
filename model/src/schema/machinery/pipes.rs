//! The Pipes and Hoses sheets.

use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Pipes",
    &[Book::NscvC5a, Book::Bki1996],
    &[RUN, FITTINGS],
    "One row a run of pipe. A line takes a row for each kind of space that it crosses.",
);
pub static HOSES: Sheet =
    Sheet::new("Hoses", &[Book::Bki1996], &[&[SYSTEM.0], HOSE], "One row a non-metallic hose assembly or compensator.");

choices! {
    System {
        Fuel = "fuel" | "fuel oil",
        Lubrication = "lubricating oil" | "lube oil",
        Hydraulic = "hydraulic",
        ThermalOil = "thermal oil",
        SeaCooling = "seawater cooling" | "seawater",
        FreshCooling = "fresh water cooling",
        CompressedAir = "compressed air" | "starting air",
        ChargeAir = "charge air" | "scavenge air",
        Exhaust = "exhaust",
        Steam = "steam" | "feed water",
        Bilge = "bilge",
        Ballast = "ballast",
        DrinkingWater = "drinking water" | "potable water",
        Sanitary = "sanitary" | "sewage",
        Scupper = "scupper",
        AirPipe = "air pipe" | "vent",
        Overflow = "overflow",
        Sounding = "sounding",
        Other = "other",
    }
}

choices! {
    Location {
        MachinerySpace = "machinery space" | "engine room",
        CargoHold = "cargo hold",
        ColdHold = "refrigerated hold",
        Accommodation = "accommodation" | "service space",
        OtherSpace = "other space" | "void",
        OpenDeck = "open deck",
        /// One that holds what the pipe carries or serves.
        OwnTank = "own tank",
        FuelTank = "fuel tank",
        OilTank = "lubricating oil tank",
        ThermalOilTank = "thermal oil tank",
        DrinkingWaterTank = "drinking water tank",
        FeedWaterTank = "feed water tank",
        BallastTank = "ballast tank",
    }
}

choices! {
    BulkheadValve {
        RemoteForward = "remote in fore peak",
        RemoteAft = "remote on aft side",
        AccessibleAft = "accessible on aft side",
        Local = "local only",
        Absent = "no valve",
    }
}

const PRESSURE: [f64; 2] = [0.1, 3000.0];
const RADIUS: [f64; 2] = [5.0, 5000.0];

columns! { RUN:
    SYSTEM: Choice<System> = Column::choice::<System>("System", "What it carries or does.").featured();
    LOCATION: Choice<Location> = Column::choice::<Location>("Location", "Where it runs. Own tank is one that holds what the pipe carries or serves.").featured();
    OUTSIDE_DIAMETER: Number = Column::number("Outside diameter", "d_o", MM, [3.0, 2500.0], "Of the pipe.").aka(&["OD"]).featured();
    WALL: Number = Column::number("Wall thickness", "s", MM, [0.3, 80.0], "Of the pipe.").aka(&["Wall"]).featured();
}

columns! { FITTINGS:
    TABULATED_WALL: Number = Column::number("Tabulated wall", "s_table", MM, [0.3, 80.0], "From Table 11.4 of bki-1996, for a bilge line, or a fuel line in a ballast tank.").optional();
    SIDE_VALVE: Flag = Column::flag("Shut-off at side", "Yes if a scupper or sanitary discharge has one at the shell. If blank, it has none.").optional();
    ABOVE_FREEBOARD_DECK: Flag = Column::flag("Above freeboard deck", "Yes if this run of a scupper or sanitary discharge lies above it.").optional();
    BULKHEAD_VALVE: Choice<BulkheadValve> = Column::choice::<BulkheadValve>("Collision bulkhead valve", "Of a run that pierces that bulkhead. Remote means worked from above the bulkhead deck. If blank, it does not pierce it.").optional();
    VALVE_INDICATOR: Flag = Column::flag("Valve indicator", "Yes if the control of that valve shows open and closed.").optional();
}

columns! { HOSE:
    COMPENSATOR: Flag = Column::flag("Compensator", "Yes for a compensator. If blank, it is a hose.").optional();
    NOMINAL_DIAMETER: Number = Column::number("Nominal diameter", "DN", MM, [3.0, 2500.0], "Of the bore.");
    WORKING_PRESSURE: Number = Column::number("Working pressure", "p_w", BAR, PRESSURE, "The greatest in its system.").featured();
    RATED_PRESSURE: Number = Column::number("Rated pressure", "p_rated", BAR, PRESSURE, "The greatest working pressure for which it is made.").featured();
    BURST_PRESSURE: Number = Column::number("Burst pressure", "p_burst", BAR, PRESSURE, "As proved for its type.").featured();
    TEST_PRESSURE: Number = Column::number("Test pressure", "p_test", BAR, PRESSURE, "Of the assembly.");
    FLAME_TIME: Number = Column::number("Flame test time", "t_flame", MINUTE, [0.0, 240.0], "How long it stays tight in flames at 800 °C. 0 if it is untested.");
    BEND_RADIUS: Number = Column::number("Bend radius", "r", MM, RADIUS, "The tightest, as installed. If blank, it is straight.").optional();
    MAKERS_RADIUS: Number = Column::number("Least bend radius", "r_min", MM, RADIUS, "As its maker states.").optional();
    CLIPPED: Flag = Column::flag("Clipped", "Yes if clips hold its ends, no if they are bound or pressed.");
}
