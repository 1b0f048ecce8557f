//! Expected values are model-labelled workings of the rule text by matrix algebra, unless a published source is named.

use hullcheck_model::schema::composites::{CORES, FIBRES, LAMINATES, PLIES, RESINS, SECTIONS};
use hullcheck_model::schema::{plates, primary, stiffeners};

use super::super::local::tests::launch;
use super::ply::{orthotropic, turned};
use crate::engine::formula::lit;
use crate::engine::testing::*;
use crate::{Entry, Status};

const GLASS: &str = "Fibre = E-glass; Resin = polyester; Fibre content = 50";
/// Two metres of head, or 19.62 kPa.
const BULKHEAD: &str = "Zone = watertight bulkhead; x = 8; z = 1.5";
const STRAIN: &str = "K3.8.3.4.1";

fn yard() -> Project {
    launch()
        .row(&PLIES, "MAT", &format!("{GLASS}; Fibre content = 30; Mat weight = 450"))
        .row(&PLIES, "QX", &format!("{GLASS}; Warp weight = 200; Weft weight = 200; Bias weight = 400"))
        .row(&PLIES, "UD", &format!("{GLASS}; Warp weight = 600"))
        .row(&PLIES, "DB", &format!("{GLASS}; Bias weight = 600"))
        .row(&CORES, "PVC", "Kind = foam; Compressive modulus = 90; Shear modulus = 30; Shear strength = 1.1")
        .row(&LAMINATES, "SW", "Plies = MAT, 2 x QX; Core = PVC; Core thickness = 20; Inner plies = QX, qx")
        .row(&LAMINATES, "SS", "Plies = 8xQX")
        .row(&LAMINATES, "OR", "Plies = 2 x UD, 4 x QX, 2 x UD")
        .row(&LAMINATES, "WEB", "Plies = 4 x DB")
        .row(&LAMINATES, "CROWN", "Plies = 2 x DB, 2 x UD")
}

fn plate() -> Project {
    yard().row(&plates::SHEET, "P", &format!("{BULKHEAD}; Laminate = SW; Spacing = 1000; Span = 1500; Edges = fixed"))
}

fn orthotropic_plate() -> Project {
    plate().with("Laminate = OR; Warp along = span; Span = 600; Spacing = 400")
}

/// A plate whose laminate is the row that the cases edit.
fn laminate(cells: &str) -> Project {
    plate().with("Laminate = X; Warp along = span").row(&LAMINATES, "X", cells)
}

/// A plate of one ply, which is the row that the cases edit.
fn ply(cells: &str) -> Project {
    laminate("Plies = 30 x X").row(&PLIES, "X", &format!("{GLASS}; {cells}"))
}

const HAT: &str =
    "Shape = top hat; Web height = 80; Web laminate = WEB; Crown width = 60; Crown laminate = CROWN; Foot width = 80";
const BEAM: &str =
    "Laminate = SW; Composite section = HAT; Spacing = 500; Span = 2000; Ends = fixed; Effective width share = 0.5";

fn beam() -> Project {
    yard().row(&SECTIONS, "HAT", HAT).row(&stiffeners::SHEET, "S", &format!("{BULKHEAD}; {BEAM}"))
}

fn section() -> Project {
    beam().with("Composite section = X").row(&SECTIONS, "X", HAT)
}

/// From ruy-sevalho/german_lloyds_hsc_rules (MIT): E-glass in polyester at 0.304 kg/m2.
#[test]
fn published_plies_are_reproduced() {
    let contents = ["Fibre content = 70", "Fibre content = 50", "Fibre content = 30"];
    for (symbol, values) in [
        ("t_L[X]", [0.228256, 0.373018, 0.710796]),
        ("E_11[X]", [39704.12, 25459.89, 14786.72]),
        ("E_22[X]", [9814.08, 5742.36, 4256.60]),
        ("G_12[X]", [4058.67, 2397.44, 1697.95]),
        ("ν_12[X]", [0.244689, 0.272364, 0.293100]),
    ] {
        ply("Warp weight = 304").works_out(STRAIN, symbol, &contents.into_iter().zip(values).collect::<Vec<_>>());
    }
}

/// Kaw, Mechanics of Composite Materials: graphite in epoxy at 60°, in GPa.
#[test]
fn a_published_rotation_is_reproduced() {
    let q = orthotropic(lit(181.0), lit(10.3), lit(0.28), lit(0.28 * 10.3 / 181.0), lit(7.17));
    let (q, coupling) = turned(q, 60.0);
    for (got, published) in q.into_iter().chain(coupling).zip([23.65, 32.46, 109.4, 36.74, 20.05, 54.19]) {
        assert!((got.value().abs() / published - 1.0).abs() < 5e-4, "{got:?} is not {published}");
    }
}

#[test]
fn fabrics_mats_and_angles() {
    ply("").works_out(
        STRAIN,
        "E_x[X]",
        &[
            ("Fibre content = 30; Mat weight = 450", 8205.39),
            ("Bias weight = 600", 7522.43),
            ("Weft weight = 600", 5742.36),
            ("Warp weight = 200; Weft weight = 200; Bias weight = 400", 12333.56),
            ("Warp weight = 600; Fibre = HS carbon; Resin = epoxy", 96008.2),
            ("Warp weight = 600; Fibre = HM carbon; Resin = epoxy", 158443.9),
            ("Warp weight = 600; Fibre = aramid; Resin = epoxy", 58327.3),
        ],
    );
    let weaves = [("", 2397.06), ("Weave = satin", 2876.48), ("Weave = twill", 3595.59), ("Weave = plain", 4794.13)];
    ply("Warp weight = 300; Weft weight = 300").works_out(STRAIN, "G_xy[X]", &weaves);
    for (symbol, value) in [("E_x@30[UD]", 9329.52), ("E_y@30[UD]", 5726.71), ("G_xy@30[UD]", 3566.24)] {
        laminate("Plies = 9 × UD @ 30°").works_out(STRAIN, symbol, &[("", value)]);
    }
    // φ = 0.3209, so E_11 = φ · 80000 + (1 − φ) · 3000 with the stiffer fibre.
    let own_fibre = ply("Warp weight = 600; Fibre = R").row(&FIBRES, "R", "Kind = E-glass");
    own_fibre.works_out(STRAIN, "E_11[X]", &[("", 25459.89), ("Modulus along = 80000", 27705.9)]);
}

#[test]
fn a_fault_in_a_laminate_names_its_cell() {
    let own_resin =
        ply("Warp weight = 600; Resin = VE").row(&RESINS, "VE", "Kind = other; Density = 1.1; Modulus = 3300");
    for (project, column) in [
        (laminate("Plies = MAT, QZ"), "Plies"),
        (laminate("Plies = ,"), "Plies"),
        (laminate("Plies = 0 x QX"), "Plies"),
        (laminate("Plies = QX; Core = PVC; Core thickness = 20"), "Inner plies"),
        (laminate("Plies = QX; Core = cork; Core thickness = 20; Inner plies = QX"), "Core"),
        (ply("Warp weight = 600; Fibre = aramid; Fibre content = 85"), "Fibre content"),
        (ply("Warp weight = 600; Fibre = flax"), "Fibre"),
        (ply(""), "Warp weight"),
        (own_resin, "Poisson's ratio"),
        (plate().with("Laminate = none"), "Laminate"),
        (plate().with("Edges ="), "Edges"),
        (plate().with("Laminate = OR"), "Warp along"),
    ] {
        let judged = project.check(STRAIN);
        assert_eq!((judged.status(), judged.missing()), (NEEDS_DATA, vec![column]));
    }
}

#[test]
fn each_member_is_judged_as_metal_or_as_composite_and_never_as_neither() {
    let clauses = |project: Project| {
        let assessment = project.assess();
        let own = assessment
            .findings
            .iter()
            .filter(|finding| finding.check.sheet.is_some_and(|s| super::MEMBERS.contains(&s)));
        own.map(|finding| (finding.check.clause, finding.status)).collect::<Vec<_>>()
    };
    for composite in [plate(), plate().with("Material = A"), beam(), beam().with("Laminate =")] {
        let found = clauses(composite);
        assert!(!found.is_empty() && found.iter().all(|(clause, _)| clause.starts_with("K3.8")), "{found:?}");
    }
    assert!(clauses(plate().with("Laminate =")).contains(&("K3.7.11.1", Status::NeedsData)));
    beam().gives("K3.8.5.2.2", &[("Composite section =", NEEDS_DATA)]);
    beam().gives("K3.8.4.3.3", &[("Laminate =", NEEDS_DATA)]);
}

#[test]
fn plate_strain() {
    let single = "Laminate = SS; Span = 600; Spacing = 400";
    plate().works_out(
        STRAIN,
        "provided",
        &[
            ("", 0.288445),
            ("Span = 1000; Spacing = 1500", 0.288445),
            ("Edges = simply supported", 0.309705),
            (single, 0.186468),
            ("Span = 2000", 0.288445 * 0.4974 / 0.4518),
            ("Span = 9000", 0.288445 * 0.5 / 0.4518),
            ("Span = 9000; Edges = simply supported", 0.288445 * 0.75 / 0.4518),
            ("Curvature rise = 20", 0.288445),
            ("Curvature rise = 60", 0.288445 * 0.85),
            ("Curvature rise = 300", 0.288445 * 0.65),
            ("Curvature rise = 90; Span = 1000; Spacing = 1500", 0.288445),
            ("Chine factor = 1.1", 0.288445 * 1.21),
            ("Chine factor = 1.25; Chine lengthens = spacing; Spacing = 800", 0.288445),
        ],
    );
    let turned = [("Span = 500", 0.190511), ("", 0.230378), ("Warp along = spacing", 0.212039)];
    orthotropic_plate().with("Spacing = 500").works_out(STRAIN, "provided", &turned);
    plate().gives(
        STRAIN,
        &[
            ("z = 1.08", PASS),
            ("z = 1.07", FAIL),
            ("Wheel load = 5", REVIEW),
            ("Zone = non-tight bulkhead", NOT_APPLICABLE),
        ],
    );
    // The slamming pressure of K3.5.3.2, with K_2 at its least.
    plate().works_out(STRAIN, "P_d", &[("Zone = bottom; z = 0.2; Deadrise = 20", 75.0)]);
}

#[test]
fn allowable_strains() {
    let carbon = ply("Warp weight = 600; Fibre = HS carbon; Resin = epoxy");
    let limits = [
        ("Ultimate compressive strain = 0.9", 0.25),
        ("Ultimate compressive strain = 0.6", 0.2),
        ("Fibre = E-glass", 0.35),
    ];
    carbon.works_out(STRAIN, "required", &limits);
    carbon.gives(STRAIN, &[("", NEEDS_DATA), ("Warp weight = 50", FAIL), ("Fibre = aramid", REVIEW)]);
    let sheared = carbon.row(&plates::SHEET, "Q", "Laminate = Y; Shear strain = 0.4; Compressive strain = 0.3");
    let hybrid = sheared.row(&LAMINATES, "Y", "Plies = QX, C").row(
        &PLIES,
        "C",
        "Fibre = HS carbon; Resin = epoxy; Fibre content = 50; Bias weight = 400",
    );
    let limits = [
        ("Ultimate compressive strain = 0.9", 0.45),
        ("Ultimate compressive strain = 0.6", 0.36),
        ("Fibre = E-glass", 0.7),
    ];
    hybrid.works_out("K3.8.8/shear-strain", "required", &limits);
    hybrid
        .gives("K3.8.8/compressive-strain", &[("Ultimate compressive strain = 0.9", FAIL), ("Fibre = E-glass", PASS)]);
}

#[test]
fn core_shear_deflection_and_wrinkling() {
    let single = "Laminate = SS; Span = 600; Spacing = 400";
    plate().works_out("K3.8.3.4.2", "provided", &[("", 0.422684)]);
    plate().gives("K3.8.3.4.2", &[("z = 1.42", PASS), ("z = 1.41", FAIL), (single, NOT_APPLICABLE)]);
    plate().works_out(
        "K3.8.3.3.3",
        "provided",
        &[("", 5.51887), ("Edges = simply supported", 19.3912), (single, 2.00553)],
    );
    plate().works_out("K3.8.3.3.3", "required", &[("", 10.0), (single, 6.0)]);
    plate().gives("K3.8.3.3.3", &[("", PASS), ("Edges = simply supported", FAIL)]);
    let cored = laminate("Plies = MAT, 2 x QX; Core = X; Core thickness = 20; Inner plies = 2 x QX").row(
        &CORES,
        "X",
        "Kind = foam; Compressive modulus = 90; Shear modulus = 30; Shear strength = 1.1",
    );
    for (check, strain, solid, honeycomb) in [
        ("K3.8.6.1/outer-skin-strain", 0.233839, 0.690434, 1.018754),
        ("K3.8.6.1/inner-skin-strain", 0.288445, 0.652132, 0.802919),
    ] {
        cored.works_out(check, "provided", &[("", strain)]);
        cored.works_out(check, "required", &[("", solid), ("Kind = balsa", solid), ("Kind = honeycomb", honeycomb)]);
        cored.gives(check, &[("", PASS), ("Compressive modulus = 15; Shear modulus = 4", FAIL)]);
    }
    let compressed = plate().with("Compressed along = span");
    compressed.gives(
        "K3.8.6.1/compressive-strain",
        &[("Compressive strain = 0.65", PASS), ("Compressive strain = 0.66", FAIL)],
    );
}

#[test]
fn plate_buckling() {
    let plate = orthotropic_plate().with("Compressive strain = 0.02; Compressed along = span; Shear strain = 0.1");
    let entered = "Compression buckling factor = 4.6";
    plate.works_out(
        "K3.8.6.2.2",
        "required",
        &[
            ("", 0.0224919),
            ("Compressed along = spacing", 0.0191755),
            (entered, 0.0423933),
            (&format!("{entered}; Edges = simply supported"), 0.0408926),
        ],
    );
    plate.gives(
        "K3.8.6.2.2",
        &[
            ("", PASS),
            ("Compressive strain = 0.03", NEEDS_DATA),
            (&format!("{entered}; Compressive strain = 0.043"), FAIL),
            ("Laminate = SW", REVIEW),
        ],
    );
    let entered = "Shear buckling factor = 7";
    plate.works_out(
        "K3.8.6.3",
        "required",
        &[("", 0.113386), (entered, 0.176706), (&format!("{entered}; Span = 300"), 0.565817)],
    );
    plate.gives(
        "K3.8.6.3",
        &[("", PASS), ("Shear strain = 0.15", NEEDS_DATA), (&format!("{entered}; Shear strain = 0.18"), FAIL)],
    );
}

#[test]
fn beams() {
    let (crown, plating) = ("K3.8.5.2.1/crown-strain", "K3.8.5.2.1/plating-strain");
    beam().works_out(
        crown,
        "provided",
        &[
            ("", 0.797284),
            ("Ends = simply supported", 1.195926),
            ("Ends = general", 1.195926),
            ("Effective width share =", 0.835926),
            ("Effective width share = 1", 0.764175),
            ("Curvature rise = 120", 0.797284 * 0.85),
        ],
    );
    let shapes = [
        ("Shape = tee", 0.920167),
        ("Shape = angle", 1.840335),
        ("Shape = flat", 3.660691),
        ("Pad laminate = CROWN", 0.799902),
    ];
    section().works_out(crown, "provided", &shapes);
    beam().gives(crown, &[("z = 2.63", PASS), ("z = 2.62", FAIL)]);
    beam().works_out(plating, "provided", &[("", 0.296153), ("Effective width share =", 0.432431)]);
    beam().with("Effective width share =").gives(plating, &[("z = 2", PASS), ("", NEEDS_DATA), ("z = 0.2", FAIL)]);
    beam().works_out("K3.8.6.1", "required", &[("", 0.652132)]);
    section().works_out("K3.8.5.2.2", "provided", &[("", 0.291679), ("Shape = tee", 0.583358)]);
    section().gives("K3.8.5.2.2", &[("Web height = 34", PASS), ("Web height = 33", FAIL)]);
    beam().works_out("K3.8.4.3.3", "provided", &[("", 12.66448), ("Ends = sniped", 63.3224)]);
    beam().gives("K3.8.4.3.3", &[("z = 1.93", PASS), ("z = 1.91", FAIL)]);
    beam().works_out("K3.8.4.3.3", "required", &[("Engine foundation = yes", 6.0)]);
    let glued = [
        ("Adhesive shear strength = 2.67", PASS),
        ("Adhesive shear strength = 2.66", FAIL),
        ("Bond width =", NOT_APPLICABLE),
    ];
    section().with("Bond width = 100").gives("K3.8.8/bond-shear-stress", &glued);
    section().gives(
        "K3.8.4.4.2",
        &[("Web height = 88", PASS), ("Web height = 89", FAIL), ("Foam filled = yes", NOT_APPLICABLE)],
    );
    let girder = yard().row(&SECTIONS, "HAT", HAT).row(&primary::SHEET, "G", &format!("{BULKHEAD}; {BEAM}"));
    girder.gives(plating, &[("", PASS), ("Grillage = yes", REVIEW)]);
}

#[test]
fn stacking() {
    let stack = laminate("Mechanically fastened = yes");
    let (directions, groups) = ("K3.8.9.2/fourth-direction", "K3.8.9.2/group-thickness");
    stack.gives(
        directions,
        &[("Plies = QX, 2 x UD", PASS), ("Plies = QX, 3 x UD", FAIL), ("Plies = DB, UD", FAIL), ("Plies = MAT", PASS)],
    );
    yard().gives(directions, &[("", NOT_APPLICABLE)]);
    stack.gives(
        groups,
        &[
            ("Plies = 2 x UD, UD @ 90", PASS),
            ("Plies = 2 x UD, UD @ 180", REVIEW),
            ("Plies = 9 x QX", NOT_APPLICABLE),
            ("Plies = QZ", NEEDS_DATA),
        ],
    );
    ply("Warp weight = 600").gives(groups, &[("Fibre = HS carbon", FAIL)]);
    stack.gives("K3.8.9.3.2", &[("Plies = 3 x QX, UD", PASS), ("Plies = 2 x QX, UD", FAIL)]);
    stack.gives("K3.8.9.3.3", &[("Core taper = 3", PASS), ("Core taper = 2.9", FAIL)]);
}

#[test]
fn the_ply_table_and_matrices_are_shown() {
    let exhibits = plate().assess().exhibits();
    let rows = |title| &exhibits.iter().find(|(_, exhibit)| exhibit.title == title).unwrap().1.rows;
    assert_eq!(rows("Ply table").iter().filter(|row| row[0] == "SW".into()).count(), 5);
    let bending = rows("Stiffness matrices").iter().find(|row| row[..2] == ["OR".into(), "D [Nmm]".into()]).unwrap();
    for (entry, expected) in bending[2..].iter().zip([637_523.5, 54_963.5, 196_518.7, 76_766.9]) {
        assert!(matches!(entry, Entry::Number(got) if (got / expected - 1.0).abs() < 1e-5), "{entry:?}");
    }
}

#[test]
fn a_radius_is_not_taken_for_a_rise() {
    assert_eq!(plate().with("Curvature rise = 2500").check(STRAIN).missing(), ["Curvature rise"]);
}
