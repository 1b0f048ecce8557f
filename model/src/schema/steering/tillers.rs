//! The Tillers sheet: what turns, stops and locks the stock.

use super::{DIAMETER, OWNER, TENSILE};
use crate::schema::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Tillers",
    &[Book::BcsHsc, Book::NscvC5a, Book::Bki1996],
    &[OWNER, ARM, CAPACITIES, AUXILIARY],
    "One row a rudder: its tiller or quadrant, stoppers and locking device.",
)
.list();

const MODULUS: [f64; 2] = [0.1, 1e5];
const TORQUE: [f64; 2] = [0.01, 30_000.0];

columns! { ARM:
    RADIUS: Number = Column::number("Arm length", "a_t", MM, [30.0, 6000.0], "From the stock's axis to where the steering force acts.");
    ARM_TENSILE: Number = Column::number("Tensile", "UTS_arm", MPA, TENSILE, "Of the tiller or quadrant.");
    ROOT_MODULUS: Number = Column::number("Modulus at boss", "Z_v", CM3, MODULUS, "Just clear of the boss, about the vertical axis.");
    CROSS_MODULUS: Number = Column::number("Cross modulus at boss", "Z_h", CM3, MODULUS, "Just clear of the boss, about the horizontal axis.");
    END_MODULUS: Number = Column::number("Modulus at end", "Z_end", CM3, MODULUS, "Where the steering force acts.");
    BOSS_WALL: Number = Column::number("Boss thickness", "t_boss", MM, [1.0, 900.0], "Of its wall.");
    BOSS_DEPTH: Number = Column::number("Boss depth", "h_boss", MM, DIAMETER, "Along the stock.");
    KEY_LENGTH: Number = Column::number("Required key length", "l_key", MM, DIAMETER, "From nscv-c5a 3.11, which lies outside the text.");
    OVERHANG: Number = Column::number("Boss to bearing", "l_over", MM, [0.0, 5000.0], "To the nearest bearing, gland or other support.");
}

columns! { CAPACITIES:
    GEAR_TORQUE: Number = Column::number("Gear torque", "Q_gear", KNM, TORQUE, "What the steering gear delivers to this rudder, after friction in the bearings.");
    STOPPER: Number = Column::number("Stopper capacity", "Q_stop", KNM, TORQUE, "The torque at which the stoppers, or the gear's own stops, or their seats begin to yield.");
    LOCK: Number = Column::number("Locking capacity", "Q_lock", KNM, TORQUE, "The torque at which the locking device or its seat begins to yield.");
}

columns! { AUXILIARY:
    HEAD_DIAMETER: Number = Column::number("Stock head diameter", "d_head", MM, DIAMETER, "Above the main tiller of a mechanical gear, where only the auxiliary tiller acts.").optional();
    SQUARE_SIDE: Number = Column::number("Square side", "a_square", MM, DIAMETER, "Of the square for an auxiliary tiller. If blank, there is none.").optional();
    SQUARE_HEIGHT: Number = Column::number("Square height", "h_square", MM, DIAMETER, "Of that square.");
}
