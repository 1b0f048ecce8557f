//! Expected values are model-labelled workings of the rule text.

use hullcheck_model::schema::welds::{details, fillets, stresses};

use super::super::local::tests::launch;
use crate::engine::testing::*;

fn fillet() -> Project {
    let cells = "Connection = stiffener; Pattern = continuous; Thinner part = 8; Thicker part = 19; Throat = 4";
    launch().row(&fillets::SHEET, "W", cells)
}

fn chain() -> Project {
    fillet().with("Pattern = chain; Weld length = 75; Pitch = 225; Web depth = 100; End weld length = 150; Sniped = no")
}

#[test]
fn continuous_fillets() {
    let throat = "K3.6.1.3.3.1/throat";
    fillet().works_out(
        throat,
        "required",
        &[
            ("", 1.2),
            ("Connection = bottom girder to shell or inner bottom", 1.6),
            ("Connection = girder near supports", 2.0),
            ("Connection = sea chest inside", 2.4),
            ("Connection = bottom girders to each other", 2.8),
            ("Connection = bulkhead", 3.2),
            ("Connection = foundation at bolts", 5.6),
            ("Thinner part = 19; Thicker part = 8", 1.2),
        ],
    );
    fillet().with("Connection = sea chest water side").gives(
        throat,
        &[
            ("", PASS),
            ("Throat = 3.9", FAIL),
            ("Throat = 3; Deep penetration = 1.5", PASS),
            ("Throat = 3; Deep penetration = 1.4", FAIL),
            ("Pattern = one side", REVIEW),
            ("Pattern =", NEEDS_DATA),
        ],
    );
    let thin = "Thinner part = 3; Thicker part = 4";
    fillet().works_out("K3.6.1.3.3.3/throat", "required", &[("", 3.0), (thin, 2.5)]);
    fillet().works_out("K3.6.1.3.3.3/greatest-throat", "required", &[("", 5.6), (thin, 2.5)]);
    fillet().gives("K3.6.1.3.3.3/throat", &[("Throat = 3", PASS), ("Throat = 2.9; Deep penetration = 2", FAIL)]);
    fillet().gives("K3.6.1.3.3.3/greatest-throat", &[("Throat = 5.6", PASS), ("Throat = 5.7", FAIL)]);
    fillet().gives("K3.6.1.3.3.1/leg", &[("Leg = 5.6", PASS), ("Leg = 5.5", FAIL)]);
    let dynamic = fillet().with("Severe dynamic load = yes; Throat = 5.6");
    dynamic.gives("K3.6.1.3.3.7", &[("", PASS), ("Throat = 5.5", FAIL), ("Pattern = chain", FAIL)]);
    let top_plate = fillet().with("Connection = foundation girder to top plate");
    top_plate.gives("Table K3.6.3", &[("Thinner part = 15", PASS), ("Thinner part = 16", FAIL)]);
}

#[test]
fn intermittent_fillets() {
    chain()
        .gives("K3.6.1.3.3.9/throat", &[("Throat = 3.96", PASS), ("Throat = 3.95", FAIL), ("Pitch = 70", NEEDS_DATA)]);
    chain().gives("K3.6.1.3.3.9/pitch-ratio", &[("Pitch = 375", PASS), ("Pitch = 376", FAIL)]);
    chain().gives(
        "K3.6.1.3.3.9/unwelded-length",
        &[
            ("Pitch = 275", PASS),
            ("Pitch = 276", FAIL),
            ("Pattern = staggered; Pitch = 550", PASS),
            ("Pattern = staggered; Pitch = 552", FAIL),
            ("Pattern = scalloped", PASS),
            ("Pattern = scalloped; Pitch = 226", FAIL),
        ],
    );
    chain().gives(
        "K3.6.1.3.3.8",
        &[
            ("", NEEDS_DATA),
            ("Wet or corrosive = no", PASS),
            ("Wet or corrosive = yes", FAIL),
            ("Wet or corrosive = no; Connection = bulkhead", FAIL),
            ("Wet or corrosive = no; Connection = stiffener in peak tank", FAIL),
            ("Wet or corrosive = yes; Pattern = scalloped; Severe local stress = no", PASS),
            ("Pattern = scalloped; Severe local stress = yes", FAIL),
        ],
    );
    chain().works_out("K3.6.1.4.1.1", "required", &[("", 100.0), ("Web depth = 400", 300.0)]);
    chain().gives("K3.6.1.4.1.2", &[("Bracket length = 150", PASS), ("Bracket length = 151", FAIL)]);
    chain().with("Sniped = yes").works_out("K3.6.1.4.1.3", "required", &[("", 170.0), ("Web depth = 200", 300.0)]);
    chain().gives("K3.6.1.4.1.3", &[("", NOT_APPLICABLE), ("Sniped = yes", FAIL)]);
    let butted = chain().with("Butted flange width = 80");
    butted.gives("K3.6.1.4.1.4", &[("Weld length at butt = 80", PASS), ("Weld length at butt = 79", FAIL)]);
}

fn detail(cells: &str) -> Project {
    launch().row(&details::SHEET, "D", &format!("Thickness = 8; Detail = {cells}"))
}

#[test]
fn details_are_met_at_their_limits_and_not_beyond() {
    #[rustfmt::skip]
    let cases = [
        ("K3.6.1.2.1.5", "change of depth; Step = 40", "Taper length", 80.0, 79.0),
        ("K3.6.1.2.1.6", "thickness step; Other thickness = 12; Material = A", "Taper length", 12.0, 11.0),
        ("K3.6.1.2.1.6", "thickness step; Taper length = 0; Material = A", "Other thickness", 11.0, 11.5),
        ("K3.6.1.2.2.1/butt-distance", "adjacent butts", "Width", 82.0, 81.0),
        ("K3.6.1.2.2.1/fillet-distance", "adjacent fillet", "Width", 46.0, 45.0),
        ("K3.6.1.2.2.1/width", "inserted strip", "Width", 300.0, 299.0),
        ("K3.6.1.2.2.1/width", "inserted strip; Thickness = 35", "Width", 350.0, 349.0),
        ("K3.6.1.2.2.2/width", "round socket", "Width", 170.0, 169.0),
        ("K3.6.1.2.2.2/width", "angular socket; Thickness = 20", "Width", 200.0, 199.0),
        ("K3.6.1.2.2.2/radius", "angular socket", "Radius", 50.0, 49.0),
        ("K3.6.1.2.2.2/radius", "angular socket; Thickness = 20", "Radius", 100.0, 99.0),
        ("K3.6.1.2.3.1", "cut-out", "Radius", 25.0, 24.0),
        ("K3.6.1.2.3.1", "cut-out; Thickness = 20", "Radius", 40.0, 39.0),
        ("K3.6.1.2.4.2/other-thickness", "doubler", "Other thickness", 16.0, 17.0),
        ("K3.6.1.2.4.2/plug-pitch", "doubler; Other thickness = 10; Width = 301", "Plug pitch", 300.0, 301.0),
        ("K3.6.1.2.4.3/throat", "doubler; Other thickness = 10", "Throat", 3.0, 2.9),
        ("K3.6.1.2.4.3/end-throat", "doubler; Other thickness = 10", "End throat", 5.0, 4.9),
        ("K3.6.1.2.4.3/end-throat", "doubler; Other thickness = 20", "End throat", 8.0, 7.9),
        ("K3.6.1.2.4.3/greatest-end-throat", "doubler", "End throat", 8.0, 8.1),
        ("K3.6.1.2.4.3/angle", "doubler", "Angle", 45.0, 46.0),
        ("K3.6.1.2.6.2", "cold bend; Material = A; Thickness = 4", "Radius", 4.0, 3.9),
        ("K3.6.1.2.6.2", "cold bend; Material = A", "Radius", 12.0, 11.9),
        ("K3.6.1.2.6.2", "cold bend; Material = A; Thickness = 12", "Radius", 24.0, 23.9),
        ("K3.6.1.2.6.2", "cold bend; Material = A; Thickness = 24", "Radius", 72.0, 71.9),
        ("K3.6.1.2.6.2", "cold bend; Material = A; Thickness = 25", "Radius", 125.0, 124.9),
        ("K3.6.1.2.7.1", "build-up weld", "Step", 20.0, 19.0),
        ("K3.6.1.3.1.2/effective-thickness", "butt weld; Other thickness = 6", "Required thickness", 6.0, 6.1),
        ("K3.6.1.3.2.2/unwelded-root", "bevel weld with incomplete root", "Unwelded root", 1.6, 1.7),
        ("K3.6.1.3.2.2/unwelded-root", "bevel weld with incomplete root; Thickness = 20", "Unwelded root", 3.0, 3.1),
        ("K3.6.1.3.2.2/throat", "bevel weld with incomplete root; Unwelded root = 1.5", "Throat", 1.5, 1.4),
        ("K3.6.1.3.2.3", "bevel weld with root face; Unwelded root = 2", "Required thickness", 4.4, 4.5),
        ("K3.6.1.3.2.5", "flush corner", "Angle", 30.0, 29.0),
        ("K3.6.1.3.3.10/width", "lap joint; Other thickness = 6", "Width", 24.0, 23.9),
        ("K3.6.1.3.3.10/throat", "lap joint; Other thickness = 10", "Throat", 3.2, 3.1),
        ("K3.6.1.3.3.10/throat", "lap joint; Other thickness = 5", "Throat", 2.5, 2.4),
        ("K3.6.1.3.3.11/width", "plug weld", "Width", 16.0, 15.9),
        ("K3.6.1.3.3.11/width", "plug weld; Thickness = 5", "Width", 15.0, 14.9),
        ("K3.6.1.3.3.11/other-thickness", "plug weld", "Other thickness", 8.0, 7.9),
        ("K3.6.1.3.3.11/backing-projection", "plug weld", "Backing projection", 12.0, 11.9),
        ("K3.6.1.3.3.11/backing-projection", "plug weld; Thickness = 16", "Backing projection", 20.0, 19.9),
    ];
    for (check, cells, column, met, unmet) in cases {
        detail(cells).gives(check, &[(&format!("{column} = {met}"), PASS), (&format!("{column} = {unmet}"), FAIL)]);
    }
}

#[test]
fn details_for_the_society_to_judge() {
    let step = detail("thickness step; Material = 5083-H116; Other thickness = 12");
    step.gives(
        "K3.6.1.2.1.6",
        &[("Taper length = 20", PASS), ("Taper length = 12", REVIEW), ("Taper length = 11", FAIL)],
    );
    detail("doubler")
        .gives("K3.6.1.2.4.5", &[("In flammable liquid tank = no", PASS), ("In flammable liquid tank = yes", FAIL)]);
    detail("cold bend; Material = 5083-H116").gives(
        "K3.6.1.2.6.1",
        &[("Radius = 76", PASS), ("Radius = 75", REVIEW), ("Radius = 12; Material = A", NOT_APPLICABLE)],
    );
    detail("cold bend; Material = AH40; Thickness = 30; Radius = 400").gives(
        "K3.6.1.2.6.3",
        &[
            ("", REVIEW),
            ("Radius = 740", PASS),
            ("Thickness = 29", NOT_APPLICABLE),
            ("Material = AH36", NOT_APPLICABLE),
        ],
    );
}

#[test]
fn stresses_and_required_throats() {
    let joint =
        |cells: &str| launch().row(&stresses::SHEET, "J", &format!("Material = A; Throat = 5; Joint = {cells}"));
    let girder = "Bending moment = 10; Shear force = 60; Inertia = 1000; Lever = 100; Lever to flange = 90; First moment of flange = 80; Greatest first moment = 100";
    let twisted = format!("girder end with torsion; {girder}; Torsional moment = 2; Enclosed area = 10000");
    let lap = "First length = 100; Second length = 60; Offset = 20; Overlap = 120; Bending moment = 4.8; Shear force = 36; Section modulus = 72";
    let (flanks, all_round) =
        (format!("lapped profile with flank welds; {lap}"), format!("lapped profile welded all round; {lap}"));
    let flange = "Shear force = 230; First moment of flange = 200; Inertia = 5000";
    #[rustfmt::skip]
    let cases = [
        ("K3.6.2.1.1", "known stresses; Normal stress = 20; Shear stress across = 30; Shear stress along = 60", 70.0),
        ("K3.6.2.2.1", "direct force; Force = 50; Weld length = 200", 50.0),
        // τ_⊥ = 10 + 60 and τ_∥ = 20.
        ("K3.6.2.2.1", "upright lifting eye; Force = 40; Cross force = 20; Weld length = 200; Lever = 100", 72.801),
        // The flank welds: 15 across, and 30 + 30 along.
        ("K3.6.2.2.1", "lapped lifting eye; Force = 57; Cross force = 28.5; First length = 95; Second length = 95; Lever = 105.263", 61.847),
        // 90 and 48 at the flange.
        ("K3.6.2.2.2", &format!("girder end; {girder}"), 102.0),
        ("K3.6.2.2.2", &format!("girder end; {girder}; Shear force = 10"), 100.0),
        ("K3.6.2.2.2", &format!("girder end; {girder}; Bending moment = 1"), 60.0),
        ("K3.6.2.2.3", &twisted, 112.801),
        ("K3.6.2.2.3", &format!("{twisted}; Torsion across shear = yes"), 103.942),
        // c = 80.
        ("K3.6.2.2.6.1/weld-stress", &flanks, 58.310),
        ("K3.6.2.2.6.2/weld-stress", &all_round, 34.986),
        ("K3.6.2.2.7/weld-stress", &format!("bracket overlap; {lap}"), 80.0),
    ];
    for (check, cells, stress) in cases {
        joint(cells).works_out(check, "provided", &[("", stress)]);
        joint(cells).gives(check, &[("", PASS), ("Material = 6060", FAIL), ("Material = other", REVIEW)]);
    }
    for (check, cells, throat) in [
        ("K3.6.2.2.4", format!("web to flange; {flange}"), 4.0),
        ("K3.6.2.2.5", format!("intermittent web to flange; {flange}; Pitch = 200; Weld length = 100"), 8.8),
        ("K3.6.2.2.6.1/throat", flanks, 5.0),
        ("K3.6.2.2.6.2/throat", all_round, 3.0),
        ("K3.6.2.2.7/throat", format!("bracket overlap; {lap}"), 5.0),
    ] {
        joint(&cells)
            .gives(check, &[(&format!("Throat = {throat}"), PASS), (&format!("Throat = {}", throat - 0.01), FAIL)]);
    }
    let metals = [
        ("AH32", 145.0),
        ("AH36", 160.0),
        ("AH40", 175.0),
        ("321", 110.0),
        ("317LN", 130.0),
        ("318LN", 205.0),
        ("5754", 36.0),
        ("5083", 56.0),
        ("6082", 51.0),
    ];
    for (metal, stress) in metals {
        joint("direct force; Force = 50; Weld length = 200").works_out(
            "K3.6.2.2.1",
            "required",
            &[(&format!("Material = {metal}"), stress)],
        );
    }
}

#[test]
fn the_thicker_plate_spaces_the_welds() {
    for (quantity, kind, least) in [
        ("butt-distance", "adjacent butts", 190.0),
        ("fillet-distance", "adjacent fillet", 100.0),
        ("width", "inserted strip", 350.0),
    ] {
        detail(kind).works_out(&format!("K3.6.1.2.2.1/{quantity}"), "required", &[("Other thickness = 35", least)]);
    }
}

#[test]
fn a_cell_that_contradicts_the_kind_of_weld_is_named() {
    fillet().gives("K3.6.1.3.3.1/throat", &[("", PASS), ("Pitch = 300", NEEDS_DATA)]);
    chain().gives("K3.6.1.3.3.9/unwelded-length", &[("Pitch = 70", NEEDS_DATA)]);
    let cells = "Material = A; Throat = 5; Joint = web to flange; Shear force = 60; First moment of flange = 80; Inertia = 1000";
    let joint = launch().row(&stresses::SHEET, "J", cells);
    joint.gives(
        "K3.6.2.2.4",
        &[("Bending moment = 9", PASS), ("Torsional moment = 0", PASS), ("Pitch = 300", NEEDS_DATA)],
    );
    joint.gives("K3.6.1.3.3.3/throat", &[("Throat = 2.5", PASS), ("Throat = 2.4", FAIL)]);
    let end = joint.with(
        "Joint = girder end; Bending moment = 10; Lever = 100; Lever to flange = 90; Greatest first moment = 100",
    );
    end.gives("K3.6.2.2.2", &[("", PASS)]);
    assert_eq!(end.with("Torsional moment = 2").check("K3.6.2.2.2").missing(), ["Torsional moment"]);
}
