//! The columns that plates, stiffeners, primary members and pillars share.

use super::prelude::*;

choices! {
    /// The part of the hull that a member belongs to, which decides its loads.
    Zone {
        Bottom = "bottom" | "bottom shell" | "btm" | "bott",
        Bilge = "bilge",
        Side = "side" | "side shell",
        Transom = "transom",
        WetDeck = "wet deck" | "cross deck" | "tunnel top",
        InnerSide = "inner side" | "internal side" | "tunnel side",
        /// The front of a step in the main deck.
        FrontWall = "front wall",
        SeaChest = "sea chest",
        WeatherDeck = "weather deck" | "exposed deck" | "weather dk" | "open deck",
        AccommodationDeck = "accommodation deck" | "accom deck" | "accomm deck" | "acc deck",
        /// Enclosed, without vehicles.
        CargoDeck = "cargo deck",
        VehicleDeck = "vehicle deck" | "car deck",
        ShelteredDeck = "sheltered deck" | "shelter deck",
        MachineryPlatform = "machinery platform" | "machinery deck",
        MooringDeck = "mooring deck",
        DeckhouseFront = "deckhouse front",
        DeckhouseSide = "deckhouse side",
        DeckhouseAft = "deckhouse aft" | "deckhouse aft wall",
        WatertightBulkhead = "watertight bulkhead" | "WT bulkhead" | "WT bhd" | "WTB",
        CollisionBulkhead = "collision bulkhead",
        /// Loaded by its tank alone. A tank wall that is also shell, deck or subdivision keeps that zone.
        TankBoundary = "tank boundary" | "tank bulkhead" | "tank",
        SwashBulkhead = "swash bulkhead" | "wash bulkhead",
        /// Carries no lateral pressure.
        NonTightBulkhead = "non-tight bulkhead" | "non-watertight bulkhead",
    }
}

impl Zone {
    pub const DECKS: &[Self] = &[
        Self::WeatherDeck,
        Self::AccommodationDeck,
        Self::CargoDeck,
        Self::VehicleDeck,
        Self::ShelteredDeck,
        Self::MachineryPlatform,
        Self::MooringDeck,
    ];
    pub const DECKHOUSE: &[Self] = &[Self::DeckhouseFront, Self::DeckhouseSide, Self::DeckhouseAft];

    pub fn is_deck(self) -> bool {
        Self::DECKS.contains(&self)
    }

    /// Whether it is a deck or the underside of the hull, which a pillar can stand on.
    pub fn lies(self) -> bool {
        self.is_deck() || matches!(self, Self::Bottom | Self::Bilge | Self::WetDeck)
    }
}

choices! {
    Direction {
        Longitudinal = "longitudinal" | "long" | "longl" | "longit" | "L" | "fore and aft",
        Transverse = "transverse" | "trans" | "transv" | "T" | "athwartships",
        Vertical = "vertical" | "vert",
        /// On a transverse wall the same as transverse, and elsewhere taken as longitudinal.
        Horizontal = "horizontal" | "horiz",
    }
}

choices! {
    Ends {
        Continuous = "continuous" | "cont",
        Fixed = "fixed" | "clamped",
        General = "general",
        Sniped = "sniped" | "snipe" | "snipped",
        SimplySupported = "simply supported" | "pinned" | "simple" | "SS" | "simp sup",
    }
}

const HEIGHT: [f64; 2] = [-5.0, 80.0];

columns! { PLACE:
    ZONE: Choice<Zone> = Column::choice::<Zone>("Zone", "The part of the hull, which decides the loads.")
        .aka(&["Location", "Region", "Hull zone", "Hull area"]);
    X: Number = Column::number("x", "x", M, [-30.0, 520.0], "The load point, forward of the aft perpendicular.").along_ship()
        .aka(&["x from AP", "x position", "Position x", "Long. position", "Longitudinal position", "Distance from AP", "From AP", "Position"]);
    Z: Number = Column::number("z", "z", M, HEIGHT, "The load point, above the base line.")
        .aka(&["z above BL", "z above base", "z ABL", "z position", "Position z", "Height above base", "Height above BL", "Height above baseline", "Above base", "Vert. position", "Vertical position"]);
    DEADRISE: Number = Column::number("Deadrise", "β", DEG, [0.0, 90.0], "The slope of the plating across the ship. Bottom and wet deck only.")
        .aka(&["Deadrise angle", "β", "Beta"]);
}

columns! { ABEAM:
    Y: Number = Column::number("y", "y", M, [-60.0, 60.0], "The load point, from the centre line. Only a SWATH or trimaran needs it.").optional();
}

columns! { FIELD:
    SPACING: Number = Column::number("Spacing", "s_mm", MM, [20.0, 30_000.0], "Between stiffeners, along the plating. For a primary member, the breadth that it supports.")
        .featured()
        .aka(&["s", "Stiffener spacing", "Frame spacing", "Pitch", "Panel width", "Short side", "Supported breadth", "Load breadth"]);
    SPAN: Number = Column::number("Span", "ℓ_mm", MM, [20.0, 60_000.0], "Between supports. For a plate field, its other side.").featured()
        .aka(&["l", "ℓ", "Unsupported span", "Unsupported length", "Span length", "Panel length", "Long side"]);
}

columns! { BEAM:
    DIRECTION: Choice<Direction> = Column::choice::<Direction>("Direction", "The way it runs. A longitudinal shares in hull girder bending.")
        .aka(&["Orientation", "Framing"]);
    ENDS: Choice<Ends> = Column::choice::<Ends>("Ends", "Gives m: 12 for continuous or fixed, 10 for general, 8 for sniped or simply supported.")
        .aka(&["End condition", "End fixity", "Fixity", "End connection", "End support", "Boundary condition"]);
    PLATE_THICKNESS: Number = Column::number("Plate thickness", "t_p", MM, [0.5, 200.0], "Of the attached plating, which is taken to be of the member's material.")
        .featured()
        .aka(&["Thickness", "t", "tp", "t plate", "Attached plating", "Attached plate thickness", "Plating"]);
}

columns! { SECTION:
    PROFILE: ProfileColumn = Column::profile("Profile", "FB height x thickness; L overall height x leg x thickness; T clear web / flange; HP height x thickness; CHS diameter x wall.")
        .aka(&["Section", "Size", "Profile size", "Section size", "Scantling"]);
}

columns! { MADE_OF:
    MATERIAL: MaterialColumn = Column::material("Material", "A steel grade such as A or AH36, or an aluminium alloy such as 5083-H116.")
        .aka(&["Grade", "Material grade", "Steel grade", "Alloy", "Quality"]);
}

columns! { SUPPLIER:
    WELDED_YIELD: Number = Column::number("Welded proof stress", "R_p0.2′", MPA, [20.0, 400.0], "The supplier's figure for an alloy that Table K3.2.1 lacks.").optional();
    WELDED_TENSILE: Number = Column::number("Welded tensile strength", "R_m′", MPA, [40.0, 500.0], "The supplier's figure for an alloy that Table K3.2.1 lacks.").optional();
}

columns! { BEAM_CONDITIONS:
    WEB_ANGLE: Number = Column::number("Web angle", "α", DEG, [0.0, 85.0], "Between the web and the normal to the plating. If blank, the web is square.").optional();
    HULL_GIRDER_STRESS: Number = Column::number("Hull girder stress", "σ_bl", MPA, [0.0, 1000.0], "At the member's height, for a longitudinal of a craft over 24 m. If blank, it follows from the hull sections.")
        .optional();
}

columns! { DECK_CONDITIONS:
    DECK_LOAD: Number = Column::number("Deck load", "p_c", KPA, [0.0, 500.0], "The uniform load of cargo, goods or vehicles. If blank, there is none.").optional();
    EMBARKATION: Flag = Column::flag("Embarkation area", "Yes if people gather here to leave the craft, which bars a reduced deck load.").optional();
    FORWARD_OF_BRIDGE: Flag = Column::flag("Forward of bridge", "For a sheltered deck. If blank, it is taken to be forward of the bridge.").optional();
}

columns! { CONDITIONS:
    TIER: Number = Column::count("Tier", "tier", 12, "Of a deckhouse wall, 1 being on the main deck. If blank, 1.").optional();
    DECKHOUSE_BREADTH: Number = Column::number("Deckhouse breadth", "b_dh", M, [0.3, 100.0], "For a deckhouse side. If blank, the full breadth is the safe bound.").optional();
    BULKHEAD_TOP: Number = Column::number("Bulkhead top", "z_top", M, HEIGHT, "The bulkhead deck, or the upper edge of a collision bulkhead, at side and above the base line.").optional();
    TANK_TOP: Number = Column::number("Tank top", "z_tank", M, HEIGHT, "Above the base line. Fill it for any member that bounds a tank.").optional();
    OVERFLOW_TOP: Number = Column::number("Overflow top", "z_of", M, HEIGHT, "The top of the tank's overflow or air pipe, above the base line.").optional();
    LIQUID_DENSITY: Number = Column::number("Liquid density", "ρ", T_M3, [0.4, 3.0], "Of the tank's contents.").optional();
    RELIEF_PRESSURE: Number = Column::number("Relief valve pressure", "p_v", BAR, [0.0, 20.0], "The setting of a tank's relief valve or a sea chest's safety valve. If blank, there is none.").optional();
}

// Not typed in a schedule: it is the size of a patch of deck in `Case::carries`.
columns! { PATCH:
    DECK_AREA: Number = Column::number("Deck area carried", "A_d", M2, [0.0, 10_000.0], "The share of a deck that the member holds up.");
}
