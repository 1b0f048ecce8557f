//! The speeds and sea states to which a high-speed craft is limited.

use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Operating limits",
    &[Book::BcsHsc],
    &[OWN],
    "One row a speed, with the highest sea in which the craft may run at it.",
);

columns! { OWN:
    SPEED: Number = Column::number("Speed", "V_x", KNOT, [0.0, 120.0], "Through the water.").featured();
    WAVE_HEIGHT: Number = Column::number("Significant wave height", "H_x", M, [0.1, 20.0], "The highest at that speed.").featured().aka(&["Hs", "Wave height"]);
}

particulars! { ITEMS:
    WATERPLANE_AREA: Number = Column::number("Waterplane area", "A_WP", M2, [0.5, 30_000.0], "Of all hulls, at the draught.").aka(&["AWP"]);
    GREATEST_WAVE_HEIGHT: Number = Column::number("Maximum significant wave height", "H_max", M, [0.1, 20.0], "The highest sea that the craft may meet at any speed. If blank, the highest of the operating limits.").optional();
    ACCELERATION_HEIGHT: Number = Column::number("Height for transverse acceleration", "z_t", M, [0.0, 80.0], "Above the base line. If blank, the depth.").optional();
}
