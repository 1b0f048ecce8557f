//! Welded joints: fillet welds by connection, details, and joints that are sized by their stresses.

use super::prelude::*;

const THICK: [f64; 2] = [0.5, 200.0];
const SEAM: [f64; 2] = [5.0, 4900.0];

columns! { THROATS:
    THROAT: Number = Column::number("Throat", "a", MM, [0.5, 50.0], "The throat thickness of the fillet.").featured().aka(&["a", "Throat thickness"]);
    WELD_LENGTH: Number = Column::number("Weld length", "ℓ", MM, SEAM, "Of one run of an intermittent weld, or of the seam that takes the force.").optional();
    PITCH: Number = Column::number("Pitch", "b", MM, SEAM, "From the start of one run or plug to the start of the next on the same side.").optional();
}

/// The Fillet welds sheet.
pub mod fillets {
    use super::*;

    pub static SHEET: Sheet =
        Sheet::new("Fillet welds", &[Book::BcsHsc], &[OWN, THROATS, SPECIAL], "One row a line of the welding table.")
            .aka(&["Welds", "Welding table", "Weld schedule"]);

    choices! {
        /// The rows of Table K3.6.3.
        Connection {
            BottomGirders = "bottom girders to each other",
            BottomGirderToShell = "bottom girder to shell or inner bottom",
            CentreGirder = "centre girder to keel or inner bottom",
            BottomForward = "strengthened bottom forward",
            MachineryGirders = "machinery space girders to each other",
            MachineryGirderToShell = "machinery space girder to shell or inner bottom",
            InnerBottom = "inner bottom to shell",
            SeaChestWet = "sea chest water side",
            SeaChestDry = "sea chest inside",
            FoundationGirders = "foundation girders to each other or shell",
            FoundationFace = "foundation girder to inner bottom or face plate",
            FoundationTop = "foundation girder to top plate",
            FoundationBolts = "foundation at bolts",
            FoundationBrackets = "foundation brackets and stiffeners",
            ThrustBearing = "thrust bearing girder to inner bottom",
            DeckToShell = "deck to shell",
            Stringer = "deck stringer to sheerstrake",
            Stiffener = "stiffener" | "frame" | "beam",
            PeakStiffener = "stiffener in peak tank",
            BilgeKeel = "bilge keel to shell",
            Girder = "girder" | "transverse",
            GirderEnd = "girder near supports",
            Cantilever = "cantilever",
            Pillar = "pillar to deck",
            Bulkhead = "bulkhead or wall" | "bulkhead" | "tank boundary" | "wall",
            CoamingToDeck = "coaming to deck",
            CoamingStiffener = "coaming to stiffener",
            HatchCover = "hatch cover",
            TightHatchCover = "hatch cover tight or over ballast",
            Rudder = "rudder plating to webs",
            Stem = "stem plating to webs",
        }
    }

    choices! {
        Pattern {
            Continuous = "continuous" | "double continuous",
            Chain = "chain",
            Staggered = "staggered",
            Scalloped = "scalloped",
            OneSide = "one side" | "single",
        }
    }

    columns! { OWN:
        CONNECTION: Choice<Connection> = Column::choice::<Connection>("Connection", "The row of Table K3.6.3.");
        PATTERN: Choice<Pattern> = Column::choice::<Pattern>("Pattern", "Continuous on both sides, or how it is interrupted.");
        THINNER: Number = Column::number("Thinner part", "t_1", MM, THICK, "Usually the web.").featured();
        THICKER: Number = Column::number("Thicker part", "t_2", MM, THICK, "Usually the plating or flange.");
    }

    columns! { SPECIAL:
        LEG: Number = Column::number("Leg", "z", MM, [0.5, 80.0], "Where the drawing gives the leg length too.").optional();
        PENETRATION: Number = Column::number("Deep penetration", "e_min", MM, [0.0, 20.0], "Beyond the root, as an approved procedure test shows. If blank, none is counted.").optional();
        DYNAMIC: Flag = Column::flag("Severe dynamic load", "Yes where it is loaded as a foundation is at its bolts.").optional();
        WET: Flag = Column::flag("Wet or corrosive", "For an intermittent weld: yes in water and cargo tanks, and wherever water may gather.").optional();
        SLAMMED: Flag = Column::flag("Severe local stress", "For a scalloped weld: yes where the plating is slammed, as at the bottom forward.").optional();
        WEB_DEPTH: Number = Column::number("Web depth", "h", MM, SEAM, "Of an intermittently welded member.").optional();
        END_RUN: Number = Column::number("End weld length", "ℓ_end", MM, SEAM, "The continuous weld at each end of an intermittently welded member.").optional();
        SNIPED: Flag = Column::flag("Sniped", "For an intermittent weld: yes if the member's ends are sniped.").optional();
        BRACKET_LENGTH: Number = Column::number("Bracket length", "ℓ_bkt", MM, SEAM, "Of an end bracket. If blank, there is none.").optional();
        FLANGE_WIDTH: Number = Column::number("Butted flange width", "b_f", MM, SEAM, "Of a flange with a butt joint in it. If blank, there is none.").optional();
        BUTT_RUN: Number = Column::number("Weld length at butt", "ℓ_butt", MM, SEAM, "The continuous weld on each side of a flange butt.").optional();
    }
}

/// The Weld details sheet.
pub mod details {
    use super::*;

    pub static SHEET: Sheet = Sheet::new(
        "Weld details",
        &[Book::BcsHsc],
        &[OWN, SIZES],
        "One row a detail. Fill the columns that its kind needs.",
    );

    choices! {
        Detail {
            DepthChange = "change of depth",
            ThicknessStep = "thickness step",
            Butts = "adjacent butts",
            Fillets = "adjacent fillet",
            Strip = "inserted strip",
            RoundSocket = "round socket",
            AngularSocket = "angular socket",
            CutOut = "cut-out",
            Doubler = "doubler",
            ColdBend = "cold bend",
            BuildUp = "build-up weld",
            Butt = "butt weld",
            Bevel = "bevel weld with incomplete root",
            RootFace = "bevel weld with root face",
            FlushCorner = "flush corner",
            Lap = "lap joint",
            Plug = "plug weld",
        }
    }

    columns! { OWN:
        DETAIL: Choice<Detail> = Column::choice::<Detail>("Detail", "The kind of detail.");
        THICKNESS: Number = Column::number("Thickness", "t", MM, THICK, "Of the plating; of the abutting plate in a bevel weld, and the holed one in a plug weld.").featured();
    }

    columns! { SIZES:
        OTHER_THICKNESS: Number = Column::number("Other thickness", "t_2", MM, THICK, "Of the second plate, the doubler, or the backing of a plug weld.").optional();
        MATERIAL: MaterialColumn = Column::material("Material", "For a thickness step or a cold bend.").optional();
        STEP: Number = Column::number("Step", "Δh", MM, [0.0, 2000.0], "The change in web depth, or the diameter by which a build-up collar exceeds its shaft.").optional();
        TAPER: Number = Column::number("Taper length", "ℓ_t", MM, [0.0, 4900.0], "Over which a change of depth or thickness is made.").optional();
        WIDTH: Number = Column::number("Width", "w", MM, SEAM, "Between adjacent welds; or of the strip, socket, doubler, lap or plug hole.").optional();
        RADIUS: Number = Column::number("Radius", "r", MM, [2.0, 1900.0], "Of a socket's corners or a cut-out; inside a bend.").optional();
        ANGLE: Number = Column::number("Angle", "θ", DEG, [0.0, 90.0], "The bevel of a flush corner, or the slope of a doubler's end weld.").optional();
        EDGE_THROAT: Number = Column::number("Throat", "a", MM, [0.5, 50.0], "Along a doubler or lap joint, or of the fillets that balance an incomplete root.").optional();
        END_THROAT: Number = Column::number("End throat", "a_end", MM, [0.5, 50.0], "At the ends of a doubler.").optional();
        PLUG_PITCH: Number = Column::number("Plug pitch", "b", MM, SEAM, "Of the plug welds in a wide doubler.").optional();
        PROJECTION: Number = Column::number("Backing projection", "e", MM, [0.0, 490.0], "Of the backing beyond each side of a plug hole.").optional();
        ROOT: Number = Column::number("Unwelded root", "f", MM, [0.0, 50.0], "The incomplete penetration f of a bevel weld, or its root face c.").optional();
        NEEDED: Number = Column::number("Required thickness", "t_req", MM, THICK, "What the scantlings need across a butt weld, or a bevel weld with a root face.").optional();
        FLAMMABLE: Flag = Column::flag("In flammable liquid tank", "For a doubler.").optional();
    }
}

/// The Weld stresses sheet.
pub mod stresses {
    use super::*;

    pub static SHEET: Sheet = Sheet::new(
        "Weld stresses",
        &[Book::BcsHsc],
        &[OWN, THROATS, LOADS, SIZES],
        "One row a fillet-welded joint that is sized by calculation. Fill the columns that its kind needs.",
    );

    choices! {
        Joint {
            Stated = "known stresses",
            Direct = "direct force",
            LappedEye = "lapped lifting eye",
            UprightEye = "upright lifting eye",
            GirderEnd = "girder end",
            Twisted = "girder end with torsion",
            WebToFlange = "web to flange",
            Intermittent = "intermittent web to flange",
            Flanks = "lapped profile with flank welds",
            AllRound = "lapped profile welded all round",
            Bracket = "bracket overlap",
        }
    }

    choices! {
        /// The rows of Table K3.6.2.
        WeldedMetal {
            Mild = "normal strength steel" | "A" | "B" | "D" | "E" | "mild steel",
            H32 = "AH32" | "DH32" | "EH32" | "FH32",
            H36 = "AH36" | "DH36" | "EH36" | "FH36",
            H40 = "AH40" | "DH40" | "EH40" | "FH40",
            Austenitic = "316L" | "304L" | "317L" | "321" | "316Ti",
            Nitrogen = "316LN" | "317LN",
            Duplex = "318LN",
            Al5754 = "5754",
            Al5083 = "5083" | "5083-H116" | "5083-H111" | "5083-H321",
            Al6060 = "6060" | "6060-T5",
            Al6082 = "6082" | "6082-T6",
            Other = "other",
        }
    }

    const FORCE: [f64; 2] = [0.0, 50_000.0];
    const STRESS: [f64; 2] = [0.0, 1000.0];

    columns! { OWN:
        JOINT: Choice<Joint> = Column::choice::<Joint>("Joint", "The case of K3.6.2.");
        METAL: Choice<WeldedMetal> = Column::choice::<WeldedMetal>("Material", "The weaker of the parts, as Table K3.6.2 names it.");
    }

    columns! { LOADS:
        NORMAL_STRESS: Number = Column::number("Normal stress", "σ_⊥", MPA, STRESS, "Across the seam, where the stresses are known.").optional();
        CROSS_SHEAR: Number = Column::number("Shear stress across", "τ_⊥", MPA, STRESS, "Where the stresses are known.").optional();
        SEAM_SHEAR: Number = Column::number("Shear stress along", "τ_∥", MPA, STRESS, "Where the stresses are known.").optional();
        FORCE_ALONG: Number = Column::number("Force", "P_1", KN, FORCE, "A direct force; on a lifting eye, the force along its flank welds or its foot.").optional();
        FORCE_ACROSS: Number = Column::number("Cross force", "P_2", KN, FORCE, "On a lifting eye, square to the other force.").optional();
        MOMENT: Number = Column::number("Bending moment", "M", KNM, FORCE, "At the joint.").optional();
        SHEAR: Number = Column::number("Shear force", "Q", KN, FORCE, "At the joint.").optional();
        TORQUE: Number = Column::number("Torsional moment", "M_T", KNM, FORCE, "At the joint.").optional();
        CROSSED: Flag = Column::flag("Torsion across shear", "Yes if the two shear stresses differ in direction. If blank, they add.").optional();
    }

    columns! { SIZES:
        LEVER: Number = Column::number("Lever", "e", MM, [0.0, 4900.0], "Of a lifting eye's force about its weld; at a girder end, from the neutral axis to the furthest weld.").optional();
        JUNCTION: Number = Column::number("Lever to flange", "z", MM, [0.0, 4900.0], "At a girder end, from the neutral axis to where web meets flange.").optional();
        INERTIA: Number = Column::number("Inertia", "I", CM4, [0.1, 1e8], "Of the weld at a girder end; of the girder for a web to flange weld.").optional();
        FLANGE_MOMENT: Number = Column::number("First moment of flange", "S", CM3, [0.0, 1e6], "About the neutral axis: of the flange, or at a girder end of its welds.").optional();
        GREATEST_MOMENT: Number = Column::number("Greatest first moment", "S_max", CM3, [0.1, 1e6], "At a girder end, of the welds on one side of the neutral axis.").optional();
        ENCLOSED: Number = Column::number("Enclosed area", "A_m", MM2, [100.0, 1e7], "Within the seam that takes the torsion.").optional();
        FIRST_SIDE: Number = Column::number("First length", "ℓ_1", MM, SEAM, "ℓ1 of Figures K3.6.21, K3.6.25 and K3.6.26.").optional();
        SECOND_SIDE: Number = Column::number("Second length", "ℓ_2", MM, SEAM, "ℓ2 of the same figures.").optional();
        OFFSET: Number = Column::number("Offset", "r", MM, [0.0, 4900.0], "r of Figures K3.6.25 and K3.6.26.").optional();
        OVERLAP: Number = Column::number("Overlap", "d", MM, SEAM, "d of Figures K3.6.25 to K3.6.27.").optional();
        MODULUS: Number = Column::number("Section modulus", "W", CM3, [0.5, 1e5], "Of a lapped or bracketed profile. It may be given instead of the loads.").optional();
    }
}
