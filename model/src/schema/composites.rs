//! Fibre-reinforced plastic: its materials and laminates, and the columns that assign them to members.

use super::prelude::*;
use crate::Link;

const BCS: &[Book] = &[Book::BcsHsc];

pub static FIBRES: Sheet =
    Sheet::new("Fibres", BCS, &[FIBRE_DATA], "One row a fibre whose properties differ from Table K3.8.1.")
        .aka(&["Fibers"]);
pub static RESINS: Sheet =
    Sheet::new("Resins", BCS, &[RESIN_DATA], "One row a resin whose properties differ from Table K3.8.1.");
pub static CORES: Sheet = Sheet::new("Cores", BCS, &[CORE_DATA], "One row a sandwich core material.");
pub static PLIES: Sheet =
    Sheet::new("Plies", BCS, &[PLY_DATA], "One row a fabric or mat in its resin.").aka(&["Fabrics"]);
pub static LAMINATES: Sheet =
    Sheet::new("Laminates", BCS, &[LAY_UP], "One row a single skin or sandwich.").aka(&["Lay-ups"]);
pub static SECTIONS: Sheet =
    Sheet::new("Composite sections", BCS, &[SHAPE_DATA], "One row a top hat or other laminated beam section.");

choices! {
    FibreKind {
        EGlass = "E-glass" | "glass",
        Aramid = "aramid",
        HsCarbon = "HS carbon" | "high strength carbon",
        HmCarbon = "HM carbon" | "high modulus carbon",
        Other = "other",
    }
}

choices! {
    ResinKind { Polyester = "polyester", Epoxy = "epoxy", Other = "other" | "vinylester" }
}

choices! {
    CoreKind { Foam = "foam", Balsa = "balsa", Honeycomb = "honeycomb" }
}

choices! {
    Weave { NonWoven = "non-woven" | "stitched", Satin = "satin", Twill = "twill", Plain = "plain" }
}

choices! {
    BeamShape { TopHat = "top hat" | "hat" | "omega", Tee = "tee", Angle = "angle", Flat = "flat" | "blade" }
}

choices! {
    /// One of the two sides of a member's field.
    Along { Span = "span" | "along span", Spacing = "spacing" | "along spacing" | "across" }
}

choices! {
    Edges { Fixed = "fixed" | "clamped" | "continuous", SimplySupported = "simply supported" | "pinned" | "SS" }
}

const DENSITY: [f64; 2] = [0.8, 4.0];
const POISSON: [f64; 2] = [0.05, 0.49];
const WEIGHT: [f64; 2] = [10.0, 5000.0];

columns! { FIBRE_DATA:
    FIBRE_KIND: Choice<FibreKind> = Column::choice::<FibreKind>("Kind", "Decides the allowable strain, and gives each property that is left blank.").aka(&["Type"]);
    FIBRE_DENSITY: Number = Column::number("Density", "ρ_f", T_M3, DENSITY, "Of the fibre itself.").optional();
    FIBRE_MODULUS: Number = Column::number("Modulus along", "E_fL", MPA, [5000.0, 1e6], "Young's modulus along the fibre.").optional();
    FIBRE_CROSS_MODULUS: Number = Column::number("Modulus across", "E_fT", MPA, [1000.0, 2e5], "Young's modulus across the fibre.").optional();
    FIBRE_SHEAR_MODULUS: Number = Column::number("Shear modulus", "G_f", MPA, [500.0, 1e5], "Of the fibre itself.").optional();
    FIBRE_POISSON: Number = Column::number("Poisson's ratio", "ν_f", NONE, POISSON, "Of the fibre itself.").optional();
}

columns! { RESIN_DATA:
    RESIN_KIND: Choice<ResinKind> = Column::choice::<ResinKind>("Kind", "Gives each property that is left blank. Any other resin needs all three.").aka(&["Type"]);
    RESIN_DENSITY: Number = Column::number("Density", "ρ_m", T_M3, DENSITY, "Of the cured resin.").optional();
    RESIN_MODULUS: Number = Column::number("Modulus", "E_m", MPA, [500.0, 10_000.0], "Young's modulus of the cured resin.").optional();
    RESIN_POISSON: Number = Column::number("Poisson's ratio", "ν_m", NONE, POISSON, "Of the cured resin.").optional();
}

columns! { CORE_DATA:
    CORE_KIND: Choice<CoreKind> = Column::choice::<CoreKind>("Kind", "Decides the formula for skin wrinkling.").aka(&["Type"]);
    CORE_MODULUS: Number = Column::number("Compressive modulus", "E_c", MPA, [10.0, 9000.0], "Through the thickness.");
    CORE_SHEAR_MODULUS: Number = Column::number("Shear modulus", "G_c", MPA, [2.0, 1500.0], "Through the thickness; the lesser of its two directions.");
    CORE_SHEAR_STRENGTH: Number = Column::number("Shear strength", "τ_u", MPA, [0.1, 20.0], "The approved value, or the maker's specified minimum.");
    CORE_PLANE_MODULUS: Number = Column::number("In-plane modulus", "E_cp", MPA, [1.0, 900.0], "If blank, a foam takes its compressive modulus, and balsa and honeycomb add no stiffness.").optional();
}

columns! { PLY_DATA:
    FIBRE: Link = Column::link("Fibre", "Fibres", "A row of the Fibres sheet, or E-glass, aramid, HS carbon or HM carbon.").aka(&["Fiber"]);
    RESIN: Link = Column::link("Resin", "Resins", "A row of the Resins sheet, or polyester or epoxy.").aka(&["Matrix"]);
    FIBRE_CONTENT: Number = Column::number("Fibre content", "ψ", PERCENT, [10.0, 85.0], "By mass, in per cent.").aka(&["Fiber content", "Fibre mass fraction"]);
    WARP_WEIGHT: Number = Column::number("Warp weight", "m_0", G_M2, WEIGHT, "Dry fibre at 0°. If blank, there is none.").optional();
    WEFT_WEIGHT: Number = Column::number("Weft weight", "m_90", G_M2, WEIGHT, "Dry fibre at 90°. If blank, there is none.").optional();
    BIAS_WEIGHT: Number = Column::number("Bias weight", "m_45", G_M2, WEIGHT, "Dry fibre at +45° and −45° together, half each way. If blank, there is none.").optional();
    MAT_WEIGHT: Number = Column::number("Mat weight", "m_mat", G_M2, WEIGHT, "Chopped strand mat. If blank, there is none.").optional();
    WEAVE: Choice<Weave> = Column::choice::<Weave>("Weave", "Raises the shear stiffness of a woven fabric. If blank, non-woven.").optional();
    ULTIMATE_STRAIN: Number = Column::number("Ultimate compressive strain", "ε_u", PERCENT, [0.1, 5.0], "From tests, in per cent. Carbon needs it.").optional();
}

columns! { LAY_UP:
    OUTER_PLIES: Text = Column::text("Plies", "The single skin or the outer skin, from the outside in, as in: CSM300, 2 x QX800, UD600 @ 90.").aka(&["Outer plies", "Outer skin", "Lay-up"]);
    CORE: Link = Column::link("Core", "Cores", "If blank, it is a single skin.").optional();
    CORE_THICKNESS: Number = Column::number("Core thickness", "t_c", MM, [1.0, 300.0], "Of a sandwich.").optional();
    INNER_PLIES: Text = Column::text("Inner plies", "The inner skin of a sandwich, from the core inwards.").optional().aka(&["Inner skin"]);
    CORE_TAPER: Number = Column::number("Core taper", "taper", NONE, [0.0, 50.0], "The length of the steepest core chamfer over its thickness. If blank, there is none.").optional();
    FASTENED: Flag = Column::flag("Mechanically fastened", "Yes if bolts or screws load it.").optional();
}

columns! { SHAPE_DATA:
    SHAPE: Choice<BeamShape> = Column::choice::<BeamShape>("Shape", "A top hat has two webs, and a flat has no crown.");
    WEB_HEIGHT: Number = Column::number("Web height", "h_w", MM, [10.0, 3000.0], "From the plating to the underside of the crown, square to the plating.");
    WEB_LAMINATE: Link = Column::link("Web laminate", "Laminates", "Of each web, with 0° along the beam.");
    CROWN_WIDTH: Number = Column::number("Crown width", "b_cr", MM, [5.0, 2000.0], "Of the capping or flange.").optional();
    CROWN_LAMINATE: Link = Column::link("Crown laminate", "Laminates", "With the web plies that run across it, from the free face in. 0° is along the beam.").optional();
    FOOT_WIDTH: Number = Column::number("Foot width", "w_f", MM, [1.0, 900.0], "Across the section where it meets the plating. If blank, it adds nothing to the effective width.").optional();
    PAD_LAMINATE: Link = Column::link("Pad laminate", "Laminates", "A pad as wide as the foot, beneath the web. If blank, there is none.").optional();
    FOAM_FILLED: Flag = Column::flag("Foam filled", "Yes if a structural foam steadies the webs.").optional();
    BOND_WIDTH: Number = Column::number("Bond width", "b_bond", MM, [5.0, 1000.0], "Of all its glue lines together, for a section that is glued on.").optional();
    BOND_STRENGTH: Number = Column::number("Adhesive shear strength", "τ_bond", MPA, [0.5, 60.0], "For a section that is glued on.").optional();
}

columns! { MEMBER:
    LAMINATE: Link = Column::link("Laminate", "Laminates", "Of a composite plate, or of a composite beam's attached plating. It replaces the material and thickness.").optional();
    WARP_ALONG: Choice<Along> = Column::choice::<Along>("Warp along", "The side that the laminate's 0° follows. Needed unless it is equally stiff both ways.").optional();
    RISE: Number = Column::number("Curvature rise", "h", MM, [0.0, 3000.0], "Of the arc above its chord: across a composite plate's Spacing, or along a beam's Span. If blank, it is flat.").optional();
}

columns! { PANEL:
    EDGES: Choice<Edges> = Column::choice::<Edges>("Edges", "Of a composite plate: fixed where it runs on over its supports.").optional();
    CHINE_FACTOR: Number = Column::number("Chine factor", "c_s", NONE, [1.0, 3.0], "From Figure K3.8.6, where a chine wider than 90° bounds a composite plate. 1 where none does.").optional();
    CHINE_ENDS: Choice<Along> = Column::choice::<Along>("Chine lengthens", "The side that ends at the chine. If blank, the factor is put on both.").optional();
    COMPRESSION: Number = Column::number("Compressive strain", "ε_c", PERCENT, [0.001, 0.9], "In a composite plate's plane, from overall loads, in per cent. If blank, there is none.").optional();
    COMPRESSED_ALONG: Choice<Along> = Column::choice::<Along>("Compressed along", "The side that the compressive strain follows.").optional();
    PLANE_SHEAR: Number = Column::number("Shear strain", "γ_xy", PERCENT, [0.002, 1.9], "In a composite plate's plane, from overall loads, in per cent. If blank, there is none.").optional();
    COMPRESSION_FACTOR: Number = Column::number("Compression buckling factor", "h_α", NONE, [1.0, 500.0], "From Figure K3.8.10. If blank, plate theory gives a safe bound.").optional();
    SHEAR_FACTOR: Number = Column::number("Shear buckling factor", "k_s", NONE, [1.0, 50.0], "From Figure K3.8.12. If blank, plate theory gives a safe bound.").optional();
}

columns! { LAMINATED_BEAM:
    COMPOSITE_SECTION: Link = Column::link("Composite section", "Composite sections", "Of a composite beam. It replaces the profile.").optional();
    WIDTH_SHARE: Number = Column::number("Effective width share", "r_w", NONE, [0.01, 1.0], "w_eff/w of a composite beam, from Figure K3.8.3. If blank, shear lag theory gives a safe bound.").optional();
    ENGINE_BED: Flag = Column::flag("Engine foundation", "Yes if a composite beam carries an engine, so that it may deflect less.").optional();
}
