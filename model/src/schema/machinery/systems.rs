//! Items of the Vessel sheet that describe a piping system as a whole.

use crate::schema::prelude::*;

const BORE: [f64; 2] = [5.0, 2500.0];

particulars! { FUEL_SYSTEM:
    HOT_SURFACE: Number = Column::number("Hottest surface near fuel lines", "T_surface", CELSIUS, [10.0, 900.0], "Of any equipment beside a fuel line, outside its lagging.");
    HEAVY_FUEL: Number = Column::number("Daily heavy fuel consumption", "V_day", M3, [0.05, 600.0], "Of the whole plant. If blank, no heavy fuel is burnt.").optional();
    STAND_PIPE: Number = Column::number("Fuel stand pipe capacity", "V_stand", LITRE, [1.0, 5000.0], "Of a mixing stand pipe in the heavy fuel supply.").optional();
    STAND_PIPE_VALVE: Flag = Column::flag("Fuel stand pipe remote valve", "Yes if its outlet can be closed from outside the engine room.").optional();
}

particulars! { GEARING:
    SELF_LUBRICATING: Flag = Column::flag("Self-lubricating gear", "Yes if the society has accepted that the reduction gear lubricates itself at 75 % torque.").optional();
}

particulars! { SEA_INLETS:
    SEA_CHESTS: Number = Column::count("Sea chests", "n_chest", 20, "How many supply cooling water.");
    CHEST_VENT: Number = Column::number("Sea chest vent bore", "d_vent", MM, BORE, "Of its air pipe. If blank, slots in the shell vent it.").optional();
    BLOW_PRESSURE: Number = Column::number("Sea chest clearing pressure", "p_blow", BAR, [0.1, 50.0], "Of the air that clears the gratings. If blank, steam is used.").optional();
    CHEST_PRESSURE: Number = Column::number("Sea chest design pressure", "p_chest", BAR, [0.1, 50.0], "Where the chests are built for more than 2 bar.").optional();
    ICE_CHEST: Number = Column::number("Ice sea chest volume", "V_chest", M3, [0.05, 300.0], "Needed where the vessel has an ice class.").optional();
    ICE_STRUM: Number = Column::number("Ice sea chest strum area", "A_strum", CM2, [5.0, 200_000.0], "The free area of its holes.").optional();
    ICE_INLET: Number = Column::number("Ice sea chest inlet bore", "d_inlet", MM, BORE, "Of the pipe from it.").optional();
}

particulars! { COOLING:
    COOLING_DEMAND: Number = Column::number("Seawater cooling demand", "Q_cool", M3_H, [0.2, 40_000.0], "The most that the whole propulsion plant needs.");
}

particulars! { OTHER_SYSTEMS:
    WHISTLE_RECEIVERS: Number = Column::count("Air receivers for whistle", "n_receiver", 10, "How many can supply an air whistle. If blank, there is no air whistle.").optional();
    CROSS_FLOODING: Number = Column::number("Cross-flooding time", "t_cross", MINUTE, [0.1, 90.0], "To equalise through cross-flooding pipes and their air pipes. If blank, there are none.").optional();
    THERMAL_VALVES: Number = Column::number("Thermal oil valve rating", "PN", BAR, [1.0, 400.0], "The lowest nominal pressure of the valves in a thermal oil system.").optional();
}

particulars! { STEAM:
    CIRCULATED_BOILERS: Number = Column::count("Forced-circulation boilers", "n_boiler", 10, "How many. If blank, none.").optional();
    BOILER_GAS: Number = Column::number("Boiler gas temperature", "T_gas", CELSIUS, [100.0, 2000.0], "The highest, where they are heated by gas alone.").optional();
    BURNER_TRIP: Flag = Column::flag("Boiler burner trip", "Yes if the burners of auxiliary boilers stop when circulation fails, and the stored heat is harmless.").optional();
    MAIN_BOILERS: Flag = Column::flag("Main boilers", "Yes if steam propels the ship.").optional();
    EVAPORATORS: Number = Column::count("Evaporators", "n_evap", 10, "Needed with main boilers.").optional();
}
