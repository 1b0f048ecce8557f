//! The Overrides sheet: what an export lacks or has wrong.

use super::member::{
    ABEAM, BEAM, BEAM_CONDITIONS, CONDITIONS, DECK_CONDITIONS, FIELD, MADE_OF, PLACE, SECTION, SUPPLIER, Zone,
};
use super::prelude::*;
use super::{air_cushion, composites, details, hydrofoil, pillars, plates, primary, stiffeners};

pub static SHEET: Sheet = Sheet::new(
    "Overrides",
    &[Book::BcsHsc],
    &[
        CHOOSING,
        ACTING,
        PLACE,
        FIELD,
        plates::OWN,
        SECTION,
        MADE_OF,
        BEAM,
        DECK_CONDITIONS,
        CONDITIONS,
        plates::SPECIAL,
        BEAM_CONDITIONS,
        stiffeners::END_WELD,
        primary::SPECIAL,
        pillars::OWN,
        pillars::SPECIAL,
        ABEAM,
        details::WHEELS,
        details::PLATE,
        details::BEAM,
        details::PRIMARY,
        details::ON_DOOR,
        SUPPLIER,
        ORIGIN,
 composites::MEMBER, composites::PANEL, composites::LAMINATED_BEAM, hydrofoil::DECK_EDGE, hydrofoil::NEAR_FOILS, air_cushion::SHELL_IMPACT,
    ],
    "One row a correction to the CAD model. The first columns choose the parts, and each other filled cell replaces what was read or derived. A later row wins.",
)
.aka(&["Override", "CAD overrides"])
.list();

choices! {
    Members {
        Plates = "plates" | "plate" | "plating",
        Stiffeners = "stiffeners" | "stiffener",
        Primary = "primary members" | "primary member" | "primaries",
        Pillars = "pillars" | "pillar",
    }
}

choices! {
    ShipSide { Port = "port" | "P" | "PS", Starboard = "starboard" | "S" | "SB" | "stbd" }
}

const ALONG: [f64; 2] = [-30.0, 520.0];

columns! { CHOOSING:
    PART: Text = Column::text("Part", "The name of a part or panel, or its subject on the check sheets. * stands for any text and ? for one character.")
        .aka(&["ID", "Name", "Pattern", "Name pattern", "Subject"])
        .optional();
    PANEL: Text = Column::text("Panel", "The name of a panel, to choose its plates and stiffeners. * and ? work here too.").optional();
    FROM: Number = Column::number("From frame", "x_from", M, ALONG, "Chooses the fields and spans whose centre is here or further forward. Give a frame, such as 12 or Fr 12+200; under the header From x [m], give metres.")
        .aka(&["From", "From x"])
        .along_ship()
        .optional();
    TO: Number = Column::number("To frame", "x_to", M, ALONG, "Chooses the fields and spans whose centre is here or further aft.")
        .aka(&["To", "To x"])
        .along_ship()
        .optional();
    SIDE: Choice<ShipSide> = Column::choice::<ShipSide>("Ship side", "Chooses one side. If blank, both.").optional();
    IN_ZONE: Choice<Zone> = Column::choice::<Zone>("In zone", "Chooses by the zone that was derived. If blank, any.").optional();
    MEMBERS: Choice<Members> = Column::choice::<Members>("Applies to", "Chooses one kind of member. If blank, every kind that has the filled columns.").optional();
}

columns! { ORIGIN:
    AFT_PERPENDICULAR: Number = Column::number("Aft perpendicular in CAD", "x_AP", M, [-1000.0, 1000.0], "The x of the aft perpendicular in the export. It holds for the whole model, in place of the Vessel sheet's.").optional();
    BASE_LINE: Number = Column::number("Base line in CAD", "z_BL", M, [-1000.0, 1000.0], "The z of the base line in the export. It holds for the whole model, in place of the Vessel sheet's.").optional();
}

columns! { ACTING:
    LEAVE_OUT: Flag = Column::flag("Leave out", "Yes lists what was chosen as left out, and does not check it. It still supports its neighbours.").optional();
    REASON: Text = Column::text("Reason", "Printed beside each result that the override touches.").optional();
}
