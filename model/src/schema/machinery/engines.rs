//! The Engines sheet, the starting air, and the machinery space.

use crate::schema::guidance::consumables::RATES;
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Engines",
    &[Book::Seafish6, Book::Bki1996, Book::Guidance],
    &[RATING, CYLINDER, INSTALLATION, INSTRUMENTS, FILTERS, RATES],
    "One row an engine.",
);

choices! {
    EngineDuty {
        Main = "main" | "propulsion" | "main engine",
        Auxiliary = "auxiliary" | "generator",
        Emergency = "emergency" | "emergency generator",
    }
}

choices! {
    Starting { Air = "air" | "compressed air", Battery = "battery" | "electric", Hydraulic = "hydraulic", Hand = "hand" }
}

choices! {
    Cycle { TwoStroke = "two-stroke" | "2-stroke" | "2", FourStroke = "four-stroke" | "4-stroke" | "4" }
}

choices! {
    Mounting { SteelChocks = "steel chocks", Resin = "resin chocks" | "resin", Flexible = "flexible" | "resilient" }
}

choices! {
    Filter { Simplex = "simplex", SimplexWithBypass = "simplex with by-pass and alarm", Duplex = "duplex", Automatic = "automatic" | "back-flushing" }
}

choices! {
    Plant {
        Single = "one engine on one shaft",
        PairFixed = "two engines fixed to one shaft",
        PairClutched = "two engines clutched to one shaft",
        TwoShafts = "two shafts with one engine each",
        TwoPairsFixed = "two shafts with two fixed engines each",
        TwoPairsClutched = "two shafts with two clutched engines each",
        FourShafts = "four shafts with one engine each",
        DieselElectric = "diesel-electric",
        Turbine = "turbine",
        Other = "other",
    }
}

const OUTPUT: [f64; 2] = [0.5, 100_000.0];

columns! { RATING:
    DUTY: Choice<EngineDuty> = Column::choice::<EngineDuty>("Duty", "What it drives. The prime movers of an electric drive are main.").featured();
    POWER: Number = Column::number("Power", "P_e", KW, OUTPUT, "The maximum continuous rating.").aka(&["Rated power", "MCR"]).featured();
    SPEED: Number = Column::number("Speed", "n_o", RPM, [40.0, 40_000.0], "At that rating.").aka(&["Rated speed"]).featured();
    STARTING: Choice<Starting> = Column::choice::<Starting>("Starting", "How it is started.");
    STARTS: Number = Column::count("Starts", "n_start", 200, "How many starts in succession the stored energy gives.");
}

columns! { CYLINDER:
    CYCLE: Choice<Cycle> = Column::choice::<Cycle>("Cycle", "Of a piston engine.");
    CYLINDERS: Number = Column::count("Cylinders", "z", 60, "How many.");
    BORE: Number = Column::number("Bore", "D_cyl", MM, [30.0, 1200.0], "Of a cylinder.");
    STROKE: Number = Column::number("Stroke", "H", MM, [30.0, 4000.0], "Of a piston.");
    REVERSING: Flag = Column::flag("Reversing", "Yes if the engine itself runs astern, or starts against the propeller's torque.");
}

columns! { INSTALLATION:
    MOUNTING: Choice<Mounting> = Column::choice::<Mounting>("Mounting", "What it stands on.");
    CHOCK: Number = Column::number("Chock thickness", "t_chock", MM, [1.0, 300.0], "Of steel chocks.");
    FLEXIBLE_COUPLING: Flag = Column::flag("Flexible coupling", "Yes if one joins a flexibly mounted engine to its shaft.");
    SECOND_BATTERY: Flag = Column::flag("Second means of starting", "Yes if a battery-started engine has a change-over to another battery, or another way to start.");
    OVERSPEED: Number = Column::number("Overspeed limit", "n_trip", RPM, [40.0, 50_000.0], "The speed at which its overspeed protection acts.");
    GENERATOR_LOAD: Number = Column::number("Generator load", "P_gen", KW, OUTPUT, "The shaft power that its generator takes at full rated output.").optional();
    TAKE_OFF: Number = Column::number("Power take-off", "P_pto", KW, OUTPUT, "Drawn for auxiliary equipment. If blank, there is none.").optional();
    TAKE_OFF_LIMIT: Number = Column::number("Permitted take-off", "P_pto,max", KW, OUTPUT, "The engine or gearbox maker's limit.").optional();
}

columns! { INSTRUMENTS:
    TACHOMETER: Flag = Column::flag("Tachometer", "Yes if it has a revolution counter.");
    HOUR_METER: Flag = Column::flag("Hour meter", "Yes if its running time is counted.");
    OIL_ALARM: Flag = Column::flag("Oil pressure alarm", "Yes if low lubricating oil pressure raises an alarm.");
    GEAR_OIL_ALARM: Flag = Column::flag("Gearbox oil alarm", "Yes if low gearbox oil pressure raises an alarm, or no gearbox has pressure lubrication.");
    COOLANT_ALARM: Flag = Column::flag("Cooling water alarm", "Yes if a high temperature raises an alarm.");
    STARTING_ALARM: Flag = Column::flag("Starting supply alarm", "Yes if low starting air pressure raises an alarm, or the starting battery's charge is shown.");
    EXHAUST_GAUGE: Flag = Column::flag("Exhaust temperature gauge", "Yes if one is fitted.");
}

columns! { FILTERS:
    FUEL_FILTER: Choice<Filter> = Column::choice::<Filter>("Fuel filter", "In the supply to the injection pumps.");
    OIL_FILTER: Choice<Filter> = Column::choice::<Filter>("Oil filter", "The main lubricating oil filter.");
}

particulars! { STARTING_AIR:
    PLANT: Choice<Plant> = Column::choice::<Plant>("Propulsion plant", "How engines and shafts are arranged.");
    AIR_CAPACITY: Number = Column::number("Starting air capacity", "J_a", LITRE, [10.0, 200_000.0], "Of all the starting air receivers.");
    AIR_PRESSURE: Number = Column::number("Starting air pressure", "p_perm", BAR, [10.0, 300.0], "The greatest working pressure of the receivers.");
    REDUCING_VALVE_FACTOR: Number = Column::number("Reducing valve factor", "d_valve", NONE, [0.05, 5.0], "The factor d of Volume III, Fig. 2.12, where a valve reduces the starting pressure. If blank, there is no such valve.").optional();
    PLANT_FACTOR: Number = Column::number("Agreed plant factor", "c_agreed", NONE, [0.1, 10.0], "The factor c agreed with the society, for a plant of another arrangement.").optional();
    REDUCED_AIR: Flag = Column::flag("Reduce starting air", "Yes takes 0.3 of the supply for engines that do not reverse.").optional();
}

particulars! { SPACE:
    PASSAGE_WIDTH: Number = Column::number("Machinery passage width", "b_pass", MM, [50.0, 5000.0], "The least between engines, auxiliary sets and switchboards.");
    ESCAPES: Number = Column::count("Machinery space escapes", "n_esc", 20, "How many ways lead out of it.");
    ESCAPE_OPENING: Number = Column::number("Machinery escape opening", "b_esc", MM, [50.0, 3000.0], "The least clear side of any escape hatch, or width of any escape door.");
    ESCAPE_RATING: Number = Column::number("Machinery escape fire rating", "A", MINUTE, [0.0, 120.0], "The least of those hatches and doors: 30 for A30.");
    EXHAUST_CLEARANCE: Number = Column::number("Dry exhaust clearance", "c_exh", MM, [3.0, 2500.0], "The least to any wood or FRP. If blank, it is only declared.").optional();
    BATTERY_INDICATOR: Flag = Column::flag("Service battery indicator", "Yes if charge and discharge of the service and emergency batteries are shown.");
    DAY_TANK_ALARMS: Flag = Column::flag("Day tank level alarms", "Yes if each daily service fuel tank has high and low alarms, or there is no such tank.");
}

particulars! { FUEL:
    FLASH_POINT: Number = Column::number("Fuel flash point", "T_flash", CELSIUS, [-60.0, 300.0], "The lowest of any fuel for the engines.");
}
