//! The Pumps sheet.

use crate::schema::prelude::*;

pub static SHEET: Sheet =
    Sheet::new("Pumps", &[Book::Bki1996], &[MAIN], "One row a pump. List all the pumps of a system, or none.");

choices! {
    PumpDuty {
        Bilge = "bilge",
        Ballast = "ballast",
        Fire = "fire",
        GeneralService = "general service",
        FuelTransfer = "fuel transfer" | "fuel separator",
        FuelFeed = "fuel feed" | "fuel booster",
        Lubrication = "lubricating oil" | "lube oil",
        GearOil = "gear oil",
        SeaCooling = "seawater cooling",
        FreshCooling = "fresh water cooling",
        ThermalOil = "thermal oil circulating",
        ThermalOilTransfer = "thermal oil transfer",
        BoilerCirculating = "boiler circulating",
        Condensate = "condensate",
        DrinkingWater = "drinking water" | "potable water",
        Sewage = "sewage",
        Other = "other",
    }
}

choices! {
    PumpDrive {
        Independent = "independent" | "electric",
        Attached = "attached" | "main engine" | "engine-driven",
        Hand = "hand" | "manual",
        /// Carried on board, ready to be fitted.
        Spare = "spare",
    }
}

columns! { MAIN:
    DUTY: Choice<PumpDuty> = Column::choice::<PumpDuty>("Duty", "Its own service. Oil, fuel feed and cooling pumps are those of the main engines.").featured();
    SECOND_DUTY: Choice<PumpDuty> = Column::choice::<PumpDuty>("Second duty", "Another service for which it is piped, as a stand-by or as a bilge pump.").optional();
    DRIVE: Choice<PumpDrive> = Column::choice::<PumpDrive>("Drive", "What drives it. Attached means by a main engine; a spare is carried but not fitted.").featured();
    STAND_BY: Flag = Column::flag("Stand-by", "Yes if it is the reserve in its own service.").optional();
    CAPACITY: Number = Column::number("Capacity", "Q_a", M3_H, [0.05, 20_000.0], "At its working head.").featured();
    SELF_PRIMING: Flag = Column::flag("Self-priming", "Of a bilge pump: yes if it primes itself or has an air extractor.");
    PRIMING_VALVES: Number = Column::count("Valves against priming water", "n_valve", 10, "For an attached bilge pump with a direct sea connection against running dry: the screw-down non-return valves in its bilge suction. If blank, it has no such connection.").optional();
    FLOOD_PROOF: Flag = Column::flag("Available when flooded", "Yes if a bilge pump is submersible, above the bulkhead deck, or one of a set so spread that one always survives.").optional();
}
