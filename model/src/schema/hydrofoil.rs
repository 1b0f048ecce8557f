//! What the structure of a hydrofoil needs beyond that of other craft.

use super::prelude::*;

pub static CONDITIONS: Sheet = Sheet::new(
    "Hydrofoil conditions",
    &[Book::BcsHsc],
    &[STRENGTH],
    "One row a condition of the hydrofoil's longitudinal strength calculation.",
);

choices! {
    Condition { Floating = "floating", Foilborne = "on foils" | "foilborne", InWaves = "on foils in waves" }
}

const ALONG: [f64; 2] = [-5.0, 100.0];
const MODULUS: [f64; 2] = [2000.0, 1.9e6];

columns! { STRENGTH:
    CONDITION: Choice<Condition> = Column::choice::<Condition>("Condition", "The three of K3A1.5.1.1 are all needed.");
    MOMENT: Number = Column::number("Bending moment", "M", KNM, [0.0, 100_000.0], "The greatest, hogging or sagging.").featured();
    SIDE_SHEAR: Number = Column::number("Side shear stress", "τ", MPA, [0.0, 500.0], "The greatest, which is usually at the bow foil.").featured();
}

columns! { NEAR_FOILS:
    AT_FOIL: Flag = Column::flag("In way of foil", "On a hydrofoil. If blank, yes within 0.1 L of a foil.").optional();
    LOWER_DECK: Flag = Column::flag("Below strength deck", "On a hydrofoil, yes for a lower deck or flat.").optional();
}

columns! { DECK_EDGE:
    STRINGER: Flag = Column::flag("Stringer plate", "On a hydrofoil, yes at the strength deck's edge. Give the thicker of sheerstrake and deck as the adjacent thickness.").optional();
}

particulars! { ARRANGEMENT:
    FOILS: Number = Column::count("Number of foils", "n_foil", 10, "A bow foil and an after foil make two.");
    BOW_FOIL: Number = Column::number("Bow foil position", "x_bf", M, ALONG, "Its middle, forward of the aft perpendicular.").along_ship();
    AFTER_FOIL: Number = Column::number("After foil position", "x_af", M, ALONG, "Its middle, forward of the aft perpendicular.").along_ship();
    TAKE_OFF: Number = Column::number("Take-off speed", "V_to", KNOT, [3.0, 80.0], "The least that lifts the hull in still water.");
    PEAK_BULKHEAD: Number = Column::number("Hydrofoil after bulkhead", "x_ab", M, ALONG, "Forward of the aft perpendicular.").along_ship();
    ENGINES_AFT: Number = Column::number("Hydrofoil machinery aft bulkhead", "x_ma", M, ALONG, "Forward of the aft perpendicular.").along_ship();
    ENGINES_FORE: Number = Column::number("Hydrofoil machinery fore bulkhead", "x_mf", M, ALONG, "Forward of the aft perpendicular.").along_ship();
    BOW_BULKHEAD: Number = Column::number("Hydrofoil collision bulkhead", "x_cb", M, ALONG, "Forward of the aft perpendicular.").along_ship();
    ENGINE_GIRDERS: Number = Column::count("Machinery space girders a side", "n_m", 20, "A hydrofoil's bottom girders on each side of the centre line.");
    BOW_GIRDERS: Number = Column::count("Girders a side forward of bow foil", "n_f", 20, "Bottom girders on each side of the centre line.");
    FRAME_PITCH: Number = Column::number("Hydrofoil frame spacing", "s_fr", MM, [100.0, 3000.0], "Of the ordinary frames, away from the foils.");
    BOTTOM_THICKNESS: Number = Column::number("Bottom thickness aft of bow foil", "t_b", MM, [1.0, 50.0], "As built, away from the foils.");
    AFT_FLOOR: Number = Column::number("Required modulus of aft floors", "Z_aft", CM3, [2.0, 1900.0], "What the check sheets require of a hydrofoil's floors aft of the engine room.");
}

particulars! { MIDSHIP:
    GIRDER_MATERIAL: MaterialColumn = Column::material("Hydrofoil hull material", "The weakest in its midship section.");
    DECK_MODULUS: Number = Column::number("Hydrofoil modulus at deck", "W_d", CM3, MODULUS, "Of the net midship section.");
    BOTTOM_MODULUS: Number = Column::number("Hydrofoil modulus at bottom", "W_b", CM3, MODULUS, "Of the net midship section.");
}
