//! The Steering gear sheet.

use super::Stuff;
use crate::Unit;
use crate::schema::guidance::auxiliaries::{MOTOR, STEERING};
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Steering gear",
    &[Book::BcsHsc, Book::NscvC5a, Book::Seafish6, Book::Guidance],
    &[MAIN, BACK_UP, HYDRAULICS, TRANSMISSION, MOTOR, STEERING],
    "One row a steering system, whether it turns rudders, jets or thrusters.",
)
.aka(&["Steering gears", "Steering"]);

pub const DEG_S: Unit = Unit { spellings: &["°/s", "deg/sec"], ..Unit::alone("deg/s") };

choices! {
    Drive {
        HandTiller = "hand tiller",
        Mechanical = "mechanical" | "rod and chain" | "cable",
        HandHydraulic = "hand hydraulic" | "manual hydraulic",
        EngineHydraulic = "engine-driven hydraulic",
        ElectroHydraulic = "electro-hydraulic",
        Electric = "electric",
    }
}

impl Drive {
    pub const POWERED: &[Self] = &[Self::EngineHydraulic, Self::ElectroHydraulic, Self::Electric];
    pub const PUMPED: &[Self] = &[Self::EngineHydraulic, Self::ElectroHydraulic];
    pub const HYDRAULIC: &[Self] = &[Self::HandHydraulic, Self::EngineHydraulic, Self::ElectroHydraulic];
    pub const ELECTRIC: &[Self] = &[Self::ElectroHydraulic, Self::Electric];
}

choices! {
    Secondary {
        None = "none",
        Tiller = "tiller" | "emergency tiller",
        HandPump = "hand pump",
        OtherManual = "other manual",
        Power = "power",
    }
}

impl Secondary {
    pub const FITTED: &[Self] = &[Self::Tiller, Self::HandPump, Self::OtherManual, Self::Power];
}

choices! {
    Tubing {
        Steel = "steel" | "stainless steel" | "seamless steel" | "welded steel",
        Copper = "copper",
        Other = "other" | "nylon",
    }
}

const RATE: [f64; 2] = [0.05, 45.0];
const TORQUES: [f64; 2] = [0.01, 10_000.0];
const VOLUME: [f64; 2] = [0.0, 20_000.0];
const PRESSURE: [f64; 2] = [1.0, 900.0];

columns! { MAIN:
    DRIVE: Choice<Drive> = Column::choice::<Drive>("Drive", "What turns it in normal use.").aka(&["Type", "Kind"]);
    TORQUE: Number = Column::number("Torque", "Q", KNM, TORQUES, "The greatest that must be applied to the rudder or other device.");
    HELM: Number = Column::number("Helm angle", "δ", DEG, [5.0, 180.0], "To either side.");
    TURNING_RATE: Number = Column::number("Turning rate", "ω", DEG_S, RATE, "The mean from side to side, at full speed ahead.").featured();
    SLOW_RATE: Number = Column::number("Rate at navigable speed", "ω_nav", DEG_S, RATE, "For seafish-6. If blank, the rate at full speed is the safe bound.").optional();
    PARTS: Choice<Stuff> = Column::choice::<Stuff>("Material", "The least ductile among the parts that carry load or pressure, with the tiller.");
    INDICATOR: Flag = Column::flag("Angle indicator", "Yes if the helm position has one.");
}

columns! { BACK_UP:
    SECONDARY: Choice<Secondary> = Column::choice::<Secondary>("Secondary means", "The independent means of steering when the main one fails.");
    REDUNDANT: Flag = Column::flag("Another system can steer", "Yes if a second rudder or device, with its own gear, steers the craft without this one. If blank, no.").optional();
    SECONDARY_TORQUE: Number = Column::number("Secondary torque", "Q_2", KNM, TORQUES, "What the secondary means must apply.");
    SECONDARY_RATE: Number = Column::number("Secondary turning rate", "ω_2", DEG_S, RATE, "The mean from side to side.");
    RECOVERY: Number = Column::number("Recovery time", "t_rec", SECOND, [0.0, 3600.0], "From a failure until a power drive answers again by itself.");
    SAFE_UNPOWERED: Flag = Column::flag("Safe without power", "Yes if the craft comes to a safe condition without this drive. If blank, no.").optional();
}

columns! { HYDRAULICS:
    TUBING: Choice<Tubing> = Column::choice::<Tubing>("Pipe material", "Of the hydraulic pipes.");
    RELIEF_VALVE: Flag = Column::flag("Relief valve", "Yes if the hydraulic system has one.");
    WORKING_PRESSURE: Number = Column::number("Working pressure", "p_w", BAR, PRESSURE, "The greatest.");
    TEST_PRESSURE: Number = Column::number("Test pressure", "p_test", BAR, PRESSURE, "Of the cylinders and pipes.");
    SYSTEM_VOLUME: Number = Column::number("System volume", "V_system", LITRE, [0.1, 20_000.0], "The oil in one system, with its service tank.");
    STORAGE_VOLUME: Number = Column::number("Storage tank volume", "V_store", LITRE, VOLUME, "Of the fixed tank from which it is refilled.");
}

columns! { TRANSMISSION:
    ROD_DIAMETER: Number = Column::number("Shaft diameter", "d_rod", MM, [3.0, 500.0], "Of a transmission or actuator shaft. If blank, there is none.").optional();
    ROD_SPAN: Number = Column::number("Shaft bearing spacing", "l_rod", MM, [20.0, 19_000.0], "The greatest on that shaft.");
}
