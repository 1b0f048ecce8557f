//! What the equipment number is worked from.

use super::WITH_GUIDANCE;
use crate::schema::guidance::auxiliaries::RIGGING;
use crate::schema::prelude::*;

pub static TIERS: Sheet = Sheet::new(
    "Deckhouse tiers",
    WITH_GUIDANCE,
    &[TIER, RIGGING],
    "One row a tier of superstructure or deckhouse above the upper deck.",
);

columns! { TIER:
    TIER_BREADTH: Number = Column::number("Breadth", "b", M, [0.2, 100.0], "A tier counts if it is wider than a quarter of the vessel.");
    TIER_HEIGHT: Number = Column::number("Height", "h", M, [0.1, 15.0], "On the centre line, with any screen or bulwark over 1.5 m.");
    FRONT_ANGLE: Number = Column::number("Front angle", "Θ", DEG, [5.0, 90.0], "Of its front from the horizontal, for bcs-hsc. If blank, it is upright.").optional();
}

particulars! { ITEMS:
    PROFILE_AREA: Number = Column::number("Profile area for equipment", "A", M2, [1.0, 30_000.0], "Above the waterline and within the rule length: the hull, and houses wider than a quarter of the breadth.");
    UPPER_DECK: Number = Column::number("Upper deck above waterline", "a", M, [0.05, 40.0], "At side, amidships. If blank, the depth less the draught.").optional();
    FLUSH_DECK: Flag = Column::flag("No deckhouse", "Yes if there is no tier to list on the Deckhouse tiers sheet.").optional();
    TUNNEL_AREA: Number = Column::number("Tunnel area", "S_t", M2, [0.0, 1000.0], "Between a multihull's hulls, above the waterline, amidships. If blank, none is deducted.").optional();
    MID_HULL_SECTION: Number = Column::number("Mid hull breadth x draught", "BT_0", M2, [0.05, 1000.0], "For a trimaran, amidships. If blank, its three hulls are alike.").optional();
    SIDE_HULL_SECTION: Number = Column::number("Side hull breadth x draught", "BT_1", M2, [0.01, 1000.0], "For a trimaran whose hulls differ, of one side hull.");
    STATED_NUMBER: Number = Column::number("Equipment number", "EN_stated", NONE, [1.0, 50_000.0], "If it was worked elsewhere. Where the profile area is given too, the greater number is used.")
        .optional()
        .aka(&["Equipment numeral"]);
}
