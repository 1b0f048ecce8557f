//! The Primary members sheet.

use super::member::{
    ABEAM, BEAM, BEAM_CONDITIONS, CONDITIONS, DECK_CONDITIONS, FIELD, MADE_OF, PLACE, SECTION, SUPPLIER,
};
use super::prelude::*;
use super::{air_cushion, composites, details, hydrofoil};

pub static SHEET: Sheet = Sheet::new(
    "Primary members",
    &[Book::BcsHsc],
    &[
        PLACE,
        FIELD,
        SECTION,
        BEAM,
        MADE_OF,
        SPECIAL,
        BEAM_CONDITIONS,
        DECK_CONDITIONS,
        CONDITIONS,
        ABEAM,
        details::WHEELS,
        details::BEAM,
        details::PRIMARY,
        details::ON_DOOR,
        SUPPLIER,
        composites::MEMBER,
        composites::LAMINATED_BEAM,
        hydrofoil::NEAR_FOILS,
        air_cushion::SHELL_IMPACT,
    ],
    "One row a span of a floor, girder, web frame or beam.",
)
.aka(&["Primaries", "Primary supporting members", "Primary structure", "Primary", "PSM", "Web frames", "Girders"]);

choices! {
    Girder { Centre = "centre girder" | "center girder", Side = "side girder" }
}

columns! { SPECIAL:
    LOADS: Number = Column::count("Stiffeners carried", "n", 1000, "How many stiffeners load the span. Three or fewer narrow the effective plating. If blank, the load is uniform.").optional();
    AXIAL_LOAD: Number = Column::number("Axial load", "N", KN, [0.0, 100_000.0], "For a side transverse, the force that the deck beams bring down it. Enter 0 if there is none.").optional();
    FRAME_SPACING: Number = Column::number("Widest frame spacing", "b_fr", MM, [20.0, 100_000.0], "For a transverse frame, the wider of the gaps to the frames or bulkheads on each side. If blank, the Spacing.").optional();
    NET_WEB: Number = Column::number("Net web height", "h_net", MM, [0.0, 10_000.0], "The least height of web that holes and slots leave to carry shear. If blank, the whole web.").optional();
    GRILLAGE: Flag = Column::flag("Grillage", "Yes if it shares its load with crossing members, which needs a direct calculation.").optional();
    GIRDER: Choice<Girder> = Column::choice::<Girder>("Bottom girder", "Marks the docking girder on the centre line, or a side girder beside it.").optional();
    FLOOR_HEIGHT: Number = Column::number("Floor height", "h_floor", MM, [20.0, 10_000.0], "For a centre girder, the height of the floors amidships.").optional();
}
