//! The Superstructures sheet, and the values of bki-1996 that come from sections outside its pages.

use super::member::{SPACING, TIER, X, Z};
use super::plates::THICKNESS;
use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Superstructures",
    &[Book::Bki1996],
    &[KIND, &[TIER.0, X.0, Z.0, SPACING.0, THICKNESS.0], STEEL_FACTORS, LOAD, WALL, RELIEFS],
    "One row a side, deck or wall of a superstructure or deckhouse.",
);

choices! {
    Face {
        Side = "superstructure side",
        Deck = "deck",
        Front = "unprotected front" | "front",
        ProtectedFront = "protected front",
        HouseSide = "deckhouse side",
        AftEnd = "aft end",
    }
}

impl Face {
    pub const WALLS: &[Self] = &[Self::Front, Self::ProtectedFront, Self::HouseSide, Self::AftEnd];
}

const PRESSURES: [f64; 2] = [0.5, 450.0];
const MODULI: [f64; 2] = [1.0, 10_000.0];

columns! { KIND:
    FACE: Choice<Face> = Column::choice::<Face>("Part", "Which face it is. Sides and decks are those of non-effective superstructures.");
}

columns! { STEEL_FACTORS:
    STEEL_FACTOR: Number = Column::number("Material factor", "k", NONE, [0.5, 3.0], "For bki-1996, from its Section 2. If blank, 1, for ordinary hull steel.").optional();
    CORROSION: Number = Column::number("Corrosion addition", "t_K", MM, [0.0, 10.0], "For bki-1996, from its Section 3, K.");
}

columns! { LOAD:
    PRESSURE: Number = Column::number("Design pressure", "p", KPA, PRESSURES, "p_s for a side; the greater of p_DA and p_L for a deck; for a wall, the load that its scantlings were worked for.").featured();
}

columns! { WALL:
    HOUSE_BREADTH: Number = Column::number("Deckhouse breadth", "b′", M, [0.3, 100.0], "At the wall. If blank, the full breadth.").optional();
    DECK_BREADTH: Number = Column::number("Deck breadth", "B′", M, [0.5, 100.0], "Of the weather deck there, where the deckhouse is narrower.");
    CASING: Flag = Column::flag("Machinery casing", "Yes for an exposed part of one.").optional();
    LEAST_PRESSURE: Number = Column::number("Minimum pressure", "p_Amin", KPA, PRESSURES, "For a wall, from Table 16.3, which is missing.");
    LOAD_FACTOR: Number = Column::number("Load factor", "n", NONE, [0.1, 50.0], "For an aft end forward of amidships, whose formula is missing.");
    STRETCH: Number = Column::number("Length", "l_part", M, [0.1, 90.0], "Of the stretch of deckhouse side whose middle is at x.");
    TIER_HEIGHT: Number = Column::number("Tier height", "h_tier", M, [0.5, 10.0], "For a wall.");
    DESIGN_SPAN: Number = Column::number("Design span", "ℓ", M, [0.5, 10.0], "That a wall's stiffeners were worked for.");
    REQUIRED_THICKNESS: Number = Column::number("Required thickness", "t_rule", MM, [0.5, 200.0], "For a wall, from the missing formula of II 16 C.3.");
    MODULUS: Number = Column::number("Stiffener modulus", "W_fitted", CM3, MODULI, "For a wall, with its plating.");
    REQUIRED_MODULUS: Number = Column::number("Required modulus", "W_rule", CM3, MODULI, "For a wall, from the missing formula of II 16 C.3.");
    GIRDER_RUN: Number = Column::number("Girder extension", "n_ext", NONE, [0.0, 100.0], "In frame spacings beyond the wall's end, for a side on the strength deck within 0.6 L amidships.").optional();
    GIRDER_OVERLAP: Number = Column::number("Girder overlap", "n_lap", NONE, [0.0, 300.0], "In frame spacings, of that girder with the wall.").optional();
}

columns! { RELIEFS:
    THINNER_ALOFT: Flag = Column::flag("Reduce for upper tier", "Yes takes 0.5 mm off a side, or 10 % off a deck, above the first tier.").optional();
    SHEATHED: Flag = Column::flag("Reduce for sheathing", "Yes takes the corrosion addition off a sheathed deck.").optional();
}

particulars! { ITEMS:
    END_SHELL: Number = Column::number("Rule shell thickness at ends", "t_2", MM, [2.0, 50.0], "t2 of bki-1996 Section 6, B.3, for rudders and superstructures.");
}
