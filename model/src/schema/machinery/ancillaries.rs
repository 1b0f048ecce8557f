//! Air compressors, hydraulic power and refrigeration.

use crate::schema::prelude::*;

pub static COMPRESSORS: Sheet = Sheet::new(
    "Compressors",
    &[Book::NscvC5a],
    &[COMPRESSOR],
    "One row an air compressor, other than for breathing apparatus.",
);

const PRESSURE: [f64; 2] = [0.5, 450.0];
const FLOW: [f64; 2] = [0.2, 5000.0];

columns! { COMPRESSOR:
    WORKING_PRESSURE: Number = Column::number("Working pressure", "p_w", BAR, PRESSURE, "At its discharge.").featured();
    ACCUMULATED_PRESSURE: Number = Column::number("Accumulated pressure", "p_acc", BAR, PRESSURE, "The highest reached when it runs against a closed discharge valve.").featured();
    CAPACITY: Number = Column::number("Capacity", "Q", M3_H, FLOW, "Its greatest delivery of free air.");
    RELIEF_CAPACITY: Number = Column::number("Relief capacity", "Q_relief", M3_H, FLOW, "The free air that its relief valves pass.");
    DISCHARGE_TEMPERATURE: Number = Column::number("Discharge temperature", "T_air", CELSIUS, [5.0, 400.0], "Of the air that leaves the after cooler.");
}

particulars! { HYDRAULICS:
    FLUID_FLASH_POINT: Number = Column::number("Hydraulic fluid flash point", "T_flash", CELSIUS, [20.0, 500.0], "The lowest in any hydraulic power system.");
    NON_FLAMMABLE_FLUID: Flag = Column::flag("Non-flammable hydraulic fluid", "Yes if none of the fluids burns.").optional();
}

particulars! { REFRIGERATION:
    AMMONIA: Flag = Column::flag("Ammonia refrigerant", "Yes or no for a vessel with a refrigeration plant.");
    PLANT_MANNED: Flag = Column::flag("Refrigeration plant in manned space", "Yes if an ammonia plant stands in a manned machinery space.");
}
