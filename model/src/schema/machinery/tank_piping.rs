//! The columns of the Tanks sheet that describe a tank's filling, venting and sounding.

use crate::schema::prelude::*;

choices! {
    TankUse { Storage = "storage", Day = "day" | "service" | "daily service", Settling = "settling", Overflow = "overflow" }
}

choices! {
    Filling {
        Flooding = "flooding" | "gravity",
        Pumping = "pumping" | "pumped",
        StandPipe = "stand pipe",
        OverflowSystem = "overflow system",
    }
}

choices! {
    Sounding {
        ToDeck = "pipe to deck",
        SelfClosing = "short self-closing pipe",
        ShortOpen = "short open pipe",
        InAccommodation = "pipe in accommodation",
        Gauge = "gauge" | "remote gauge",
        /// A dry space whose bilge can always be seen.
        Accessible = "always accessible",
        Absent = "none",
    }
}

const BORE: [f64; 2] = [5.0, 1500.0];

columns! { SIZE:
    CAPACITY: Number = Column::number("Capacity", "V_tank", M3, [0.002, 50_000.0], "When full.");
    USE: Choice<TankUse> = Column::choice::<TankUse>("Use", "Its part in the system. If blank, storage.").optional();
}

columns! { OUTLET:
    IN_DOUBLE_BOTTOM: Flag = Column::flag("In double bottom", "Yes for a double bottom tank. If blank, it lies above.").optional();
    ON_ENGINE: Flag = Column::flag("On engine", "Yes for a service tank mounted on an engine.").optional();
    REMOTE_SHUT_OFF: Flag = Column::flag("Remote shut-off", "Yes if each outlet, and each inlet below the top, of an oil tank can be closed from outside its space.");
}

columns! { VENTING:
    FILLING: Choice<Filling> = Column::choice::<Filling>("Filling", "How it is filled. Overflow system means that it overflows to a common chest or manifold.");
    FILLING_BORE: Number = Column::number("Filling bore", "d_fill", MM, BORE, "Of its filling pipe.");
    AIR_PIPES: Number = Column::count("Air pipes", "n_air", 20, "How many it has.");
    AIR_PIPE_BORE: Number = Column::number("Air pipe bore", "d_air", MM, BORE, "Of the smallest.");
    OVERFLOW_BORE: Number = Column::number("Overflow bore", "d_of", MM, BORE, "Of a separate overflow pipe. If blank, the air pipes serve.").optional();
    FULL_BREADTH: Flag = Column::flag("Full breadth", "Yes if it reaches from side to side, and has neither a narrow end nor a double bottom tank next to it.").optional();
    OVERFLOW_ALARM: Flag = Column::flag("Overflow alarm", "Yes if an overflow tank raises an alarm between half and three quarters full.").optional();
}

columns! { LEVEL:
    SOUNDING: Choice<Sounding> = Column::choice::<Sounding>("Sounding", "How the level in it is found. A short pipe ends below the open deck.");
}

particulars! { OVERFLOW_SYSTEM:
    MAIN_FILLING_BORE: Number = Column::number("Main filling bore", "d_F", MM, BORE, "Of the bunker line. Needed for a stand pipe or an overflow system.").optional();
    STAND_PIPE_BORE: Number = Column::number("Filling stand pipe bore", "d_stand", MM, BORE, "Of a stand pipe that relieves the filling line.").optional();
    MANIFOLD_BORE: Number = Column::number("Overflow manifold bore", "d_manifold", MM, BORE, "Of a common manifold. Blank for a chest.").optional();
    MANIFOLD_VENT: Number = Column::number("Overflow manifold vent bore", "d_vent", MM, BORE, "Of the air pipe on the common manifold or chest.").optional();
    MANIFOLD_DRAIN: Number = Column::number("Overflow manifold drain bore", "d_drain", MM, BORE, "Of the line from it to the overflow tank.").optional();
}
