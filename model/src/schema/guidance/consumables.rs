//! Fuel, oil, water, stores and ballast for a voyage.

use crate::Unit;
use crate::schema::prelude::*;

pub const G_KWH: Unit = Unit::alone("g/kWh");
pub const KG_DAY: Unit = Unit::alone("kg/day");

choices! {
    MainFuel { Heavy = "heavy fuel oil" | "HFO", Diesel = "diesel oil" | "diesel" | "MDO" | "MGO" }
}

columns! { RATES:
    FUEL_RATE: Number = Column::number("Fuel rate", "b", G_KWH, [120.0, 600.0], "For the guidance on bunkers. If blank, the textbook's highest for a large diesel engine.").optional();
    OIL_RATE: Number = Column::number("Lubricating oil rate", "b_lub", G_KWH, [0.05, 10.0], "For the guidance: 0.14 for a turbine. If blank, the textbook's highest for a diesel engine.").optional();
}

particulars! { ITEMS:
    RANGE: Number = Column::number("Operating range", "s", NAUTICAL_MILE, [10.0, 40_000.0], "Between bunkerings, at the vessel's speed.");
    MAIN_FUEL: Choice<MainFuel> = Column::choice::<MainFuel>("Main fuel", "What the main engines burn at sea.");
    FULL_POWER: Flag = Column::flag("Voyage at full power", "Yes adds 5 % to the textbook's fuel rates. If blank, no.").optional();
    FUEL_RESERVE: Number = Column::number("Fuel reserve factor", "k_res", NONE, [1.0, 3.0], "Usually 1.3 to 1.5. If blank, 1.5.").optional();
    DIESEL_SHARE: Number = Column::number("Diesel oil share", "k_do", PERCENT, [0.0, 100.0], "Carried on top of heavy fuel, usually 10 to 20 of its weight. If blank, 20.").optional();
    OIL_ADDITION: Number = Column::number("Lubricating oil addition", "w_add", TONNE, [0.0, 200.0], "Carried on top of what the voyage burns.");
    DAYS: Number = Column::number("Days between supplies", "t_days", NONE, [0.05, 365.0], "For water and provisions. If blank, the time to run the operating range.").optional();
    WASHING_WATER: Number = Column::number("Washing water a person", "q_wash", KG_DAY, [1.0, 600.0], "From 60 without bathrooms to 200 with them.");
    DRINKING_WATER: Number = Column::number("Drinking water a person", "q_drink", KG_DAY, [1.0, 100.0], "Usually 10 to 20. If blank, 20.").optional();
    BOILER_FILLING: Number = Column::number("Boiler first filling", "w_fill", TONNE, [0.0, 400.0], "The water in the steam plant, for the guidance on feed water.").optional();
    PROVISIONS: Number = Column::number("Provisions a person", "q_prov", KG_DAY, [0.1, 30.0], "Usually 3 to 5.");
    SHORT_VOYAGE: Flag = Column::flag("Short-distance passengers", "Yes gives each 20 kg of luggage. If blank, 60 kg, like the crew.").optional();
    DEADWEIGHT: Number = Column::number("Deadweight", "DWT", TONNE, [0.1, 550_000.0], "At the draught.");
    BALLAST_SHARE: Number = Column::number("Ballast share", "k_wb", PERCENT, [1.0, 100.0], "Of the deadweight, usually 10 to 50.");
}
