//! The Vessel sheet: the project, the main particulars and the reliefs.

use super::prelude::*;

choices! {
    HullForm {
        Monohull = "monohull" | "mono",
        Catamaran = "catamaran" | "cat" | "twin hull",
        Trimaran = "trimaran",
        Swath = "SWATH",
        Hydrofoil = "hydrofoil",
        AirCushion = "air-cushion" | "hovercraft" | "ACV" | "air-cushion vehicle",
    }
}

choices! {
    Service {
        Passenger = "passenger",
        Ferry = "ferry",
        Cargo = "cargo",
        Supply = "supply",
        Pilot = "pilot",
        Rescue = "rescue",
        Fishing = "fishing",
        Other = "other",
    }
}

choices! {
    ServiceArea {
        Unlimited = "unlimited" | "unrestricted",
        Y = "Y",
        K50 = "K50",
        K20 = "K20",
        K6 = "K6",
        L1 = "L1",
        L2 = "L2",
    }
}

choices! {
    HullMaterial {
        Steel = "steel",
        Aluminium = "aluminium" | "aluminum" | "aluminium alloy",
        Frp = "FRP" | "GRP" | "composite",
        Wood = "wood" | "timber",
    }
}

choices! {
    Category {
        A = "A" | "category A",
        B = "B" | "category B",
        Cargo = "cargo" | "cargo craft",
    }
}

const LENGTH: [f64; 2] = [2.0, 500.0];

particulars! { PROJECT:
    NAME: Text = Column::text("Name", "The vessel's name, for the title block.").aka(&["Vessel", "Ship", "Vessel name", "Ship name"]);
    RULES: Text = Column::text("Rules", "The rule books to check against, separated by commas: bcs-hsc, nscv-c5a, seafish-6, bki-1996, guidance.")
        .aka(&["Rule books", "Rule book"]);
    CLIENT: Text = Column::text("Client", "For the title block.").optional();
    DESIGNER: Text = Column::text("Design office", "For the title block.").optional();
    DOCUMENT: Text = Column::text("Document number", "For the title block.").optional();
    DRAWING_REVISION: Text = Column::text("Drawing revision", "The office's own revision mark, for the title block and the history.").optional();
}

particulars! { MAIN:
    HULL_FORM: Choice<HullForm> = Column::choice::<HullForm>("Hull form", "The kind of hull.")
        .aka(&["Hull type", "Type of hull"]);
    SERVICE: Choice<Service> = Column::choice::<Service>("Service", "What the vessel does.").aka(&["Ship type", "Vessel type", "Type of service"]);
    HULL_MATERIAL: Choice<HullMaterial> = Column::choice::<HullMaterial>("Hull material", "What the shell is built of. For bki-1996, a blank means that of the bottom plating, or else steel.")
        .optional();
    RULE_LENGTH: Number = Column::number("Rule length", "L", M, LENGTH, "For bcs-hsc, the waterline length at rest.")
        .aka(&["Scantling length"]);
    WATERLINE_LENGTH: Number = Column::number("Waterline length", "L_WL", M, LENGTH, "At the design draught.").aka(&["Length on waterline", "LWL"]);
    LPP: Number = Column::number("Length between perpendiculars", "L_pp", M, LENGTH, "From the aft to the forward perpendicular.")
        .aka(&["Length BP", "LPP", "LBP"]);
    MEASURED_LENGTH: Number = Column::number("Measured length", "L_m", M, LENGTH, "As the national standard measures it.");
    REGISTERED_LENGTH: Number = Column::number("Registered length", "L_reg", M, LENGTH, "As on the certificate of registry.");
    LENGTH_OVERALL: Number = Column::number("Length overall", "L_OA", M, LENGTH, "From stem to stern.").aka(&["Length OA", "LOA"]);
    BREADTH: Number = Column::number("Breadth", "B", M, [0.5, 100.0], "The greatest moulded breadth.").aka(&["Moulded beam", "Beam", "Moulded breadth"]);
    DEPTH: Number = Column::number("Depth", "D", M, [0.3, 50.0], "From the base line to the main deck at side, amidships.")
        .aka(&["Moulded depth"]);
    DRAUGHT: Number = Column::number("Draught", "T", M, [0.1, 30.0], "From the base line to the full load waterline, amidships.")
        .aka(&["Design draught", "Moulded draught", "Full load draught", "Draft"]);
    DISPLACEMENT: Number = Column::number("Displacement", "Δ", TONNE, [0.2, 600_000.0], "Of the whole vessel in sea water, at the draught.")
        .aka(&["Full load displacement"]);
    SPEED: Number = Column::number("Speed", "V", KNOT, [1.0, 120.0], "The maximum service speed.")
        .aka(&["Maximum speed", "Maximum service speed", "Design speed"]);
    ASTERN_SPEED: Number = Column::number("Astern speed", "V_a", KNOT, [0.0, 60.0], "The maximum speed astern.");
    BULKHEAD_DECK: Number = Column::number("Bulkhead deck height", "z_bd", M, [0.3, 60.0], "Above the base line, at side. If blank, the depth is used.")
        .optional();
    GROSS_TONNAGE: Number = Column::number("Gross tonnage", "GT", NONE, [1.0, 300_000.0], "As on the tonnage certificate.").aka(&["GT"]);
    CREW: Number = Column::count("Crew", "n_crew", 3000, "Everyone on board who is not a passenger.").aka(&["Number of crew"]);
    PASSENGERS: Number = Column::count("Passengers", "n_pax", 10_000, "The most that the vessel may carry. If blank, the service decides whether it is a passenger ship.").optional().aka(&["Number of passengers"]);
    ICE_CLASS: Flag = Column::flag("Ice class", "Yes if the vessel has one. If blank, it has none.").optional();
    SCANTLING_NUMERAL: Number = Column::number("Scantling numeral", "N", NONE, [1.0, 100_000.0], "For seafish-6, as its hull construction Part defines it.");
}

particulars! { HIGH_SPEED:
    SERVICE_AREA: Choice<ServiceArea> = Column::choice::<ServiceArea>("Service area", "The service range notation.").aka(&["Service range"]);
    CATEGORY: Choice<Category> = Column::choice::<Category>("Craft category", "A or B for a passenger craft.");
    WATERLINE_BREADTH: Number = Column::number("Waterline breadth", "B_w", M, [0.2, 100.0], "The greatest breadth on the waterline; of one hull for a catamaran.")
        .aka(&["BWL", "Waterline beam"]);
    HULL_SPACING: Number = Column::number("Hull spacing", "B_cl", M, [0.5, 100.0], "Between the centre lines of a catamaran's hulls.");
    LCG: Number = Column::number("LCG", "LCG", M, [0.5, 300.0], "The centre of gravity, forward of the aft perpendicular.")
        .aka(&["Longitudinal centre of gravity", "LCG from AP"]);
    DEADRISE_AT_LCG: Number = Column::number("Deadrise at LCG", "β_CG", DEG, [0.0, 89.0], "The deadrise of the bottom at the centre of gravity.");
    DESIGN_ACCELERATION: Number = Column::number("Design acceleration", "a_stated", G, [0.05, 15.0], "The vertical acceleration at LCG. If blank, the value of K3.3.1.1 is used.")
        .optional()
        .aka(&["aCG", "Vertical acceleration"]);
    WAVE_HEIGHT: Number = Column::number("Significant wave height", "H_S", M, [0.1, 20.0], "The sea state in which the craft runs at its speed. A wet deck needs it, or else the Operating limits sheet.")
        .optional()
        .aka(&["Hs", "Sig. wave height"]);
}

particulars! { RELIEFS:
    LIMITED_SLAMMING: Flag = Column::flag("Limit the slamming area", "Yes confines impact pressure to the forward areas of Table K3.5.1, where its conditions are met.")
        .optional();
    REDUCED_DECK_LOAD: Flag = Column::flag("Reduce deck load on primary members", "Yes takes 20 % off the load on primary members and pillars where K3.5.8.2.1 and K3.5.8.4.1 allow.")
        .optional();
}

particulars! { CAD:
    AFT_PERPENDICULAR: Number = Column::number("Aft perpendicular in CAD", "x_AP", M, [-1000.0, 1000.0], "The x of the aft perpendicular in the export. If blank, 0.")
        .optional();
    BASE_LINE: Number = Column::number("Base line in CAD", "z_BL", M, [-1000.0, 1000.0], "The z of the base line in the export. If blank, 0.")
        .optional();
}
