use hullcheck_model::schema::machinery::{engines, propellers, shafts};

use super::*;

fn shaft() -> Project {
    let cells = "Kind = propeller; Power = 1980; Speed = 180; Tensile = 600; Connection = keyless; Protection = oil; Diameter = 260; Taper = 20; Taper diameter = 260";
    ship().row(&shafts::SHEET, "SH", cells)
}

fn propeller_on(shaft: Project) -> Project {
    let cells = "Shaft = SH; Kind = solid; Diameter = 3000; Blades = 4; Mean pitch = 2700; Material = Cu 3; Proof stress = 270; \
        Thrust = 220; Wake fraction = 0.25; Blade profile = Wageningen B; Rake = 10; Root width = 650; Root thickness = 110; \
        Outer width = 850; Stress ratio = 1.4; Contact length = 500; Boss diameter = 520; Boss elasticity = 118000; \
        Mounting temperature = 20; Geared = yes; Pull-up = 7; Impact lever = 200";
    shaft.row(&propellers::SHEET, "PR", cells)
}

#[test]
fn starting_air() {
    let cells = "Duty = main; Starting = air; Power = 1500; Speed = 750; Cycle = four-stroke; Cylinders = 6; Bore = 250; Stroke = 320";
    let plant = ship()
        .with("Propulsion plant = one engine on one shaft; Starting air pressure = 30; Starting air capacity = 5000");
    let (engine, name) = (plant.row(&engines::SHEET, "ME", cells), "III 2 C.1/starting-air-capacity");
    // The working shown is that of the more demanding reading, H/D.
    let j = 959.53;
    engine.works_out(
        name,
        "J",
        &[
            ("", j),
            ("Speed = 1200", 1237.59),
            ("Cycle = two-stroke", 608.02),
            ("Starting air pressure = 40", 0.81404 * j),
            ("Propulsion plant = two shafts with one engine each", 1.5 * j),
            ("Propulsion plant = diesel-electric", 0.3 * j),
        ],
    );
    // As printed it needs 813.9 l.
    engine.gives(
        name,
        &[
            ("Starting air capacity = 813", FAIL),
            ("Starting air capacity = 900", REVIEW),
            ("Starting air capacity = 960", PASS),
        ],
    );
    let twin = engine.clone().row(&engines::SHEET, "ME 2", cells);
    twin.gives(name, &[("", NEEDS_DATA), ("Propulsion plant = two shafts with one engine each", PASS)]);
    let small = engine.with("Reduce starting air = yes; Starting air capacity = 290");
    small.gives(name, &[("Reversing = no", PASS), ("Reversing = yes", FAIL), ("Propulsion plant = other", REVIEW)]);
    limits(&small.with("Reversing = no"), &[("2 C.2.1", "Starts", "6", "5")]);
}

/// 245.1 and 190.8 mm are from public code for the same IACS formula.
#[test]
fn shaft_diameter() {
    let plain = 200.873;
    shaft().works_out(
        "III 4 C.2/diameter",
        "required",
        &[
            ("", 245.1),
            ("Kind = intermediate; Drive = electric", 190.8),
            ("Drive = electric; Tensile = 700", 245.1),
            ("Kind = intermediate; Tensile = 700", 192.765),
            ("Connection = keyed", 1.26 * plain),
            ("Protection = liner", 1.26 * plain),
            ("Protection = grease", 1.4 * plain),
            ("Kind = thrust", 1.1 * plain),
            ("Kind = intermediate; Connection = splined", 1.15 * plain),
            ("Kind = intermediate; Slot length = 200; Slot width = 40", 1.2 * plain),
            ("Bore = 98", 245.1),
            ("Bore = 150", 254.847),
            ("Ice factor = 1.1", 1.1 * 245.1),
        ],
    );
    shaft().gives(
        "III 4 C.2/diameter",
        &[("Ice class = yes", NEEDS_DATA), ("Kind = intermediate; Radial hole = 67", REVIEW)],
    );
    limits(
        &shaft(),
        &[
            ("4 C.2/diameter", "Diameter", "245.1", "245"),
            ("4 C.2/forward-diameter", "Forward diameter", "231.1", "230.9"),
            ("4 C.2/length-at-full-diameter", "Length at full diameter", "613", "612"),
            ("4 B.1/least-tensile", "Tensile", "400", "399"),
            ("4 B.1/greatest-tensile", "Tensile", "800", "801"),
            ("4 D.1/flange-radius", "Connection = flange; Flange radius", "30.7", "30.6"),
            ("4 D.2/steepest-taper", "Taper", "10", "9"),
            ("4 D.2/flattest-taper", "Connection = keyed; Taper", "15", "16"),
            ("4 D.2/nut-thread-diameter", "Nut thread diameter", "147.1", "147"),
            ("4 D.3.2.1", "Protection", "liner", "none"),
        ],
    );
}

#[test]
fn blades_and_bolts() {
    let (propeller, root) = (propeller_on(shaft()), "III 6 C.2.1/root-thickness");
    propeller.works_out(
        root,
        "t",
        &[("", 95.298), ("Kind = controllable", 77.747), ("Stress ratio =; Stern factor = 0.6", 95.298 * 1.09622)],
    );
    propeller.works_out(root, "k", &[("Blade profile = other; Root modulus = 700", 85.603)]);
    // At 450 MPa instead of the table's 660, the root needs 95.298 √(660/450) = 115.4 mm.
    let cases = [("Root thickness = 95", FAIL), ("Root thickness = 115", REVIEW), ("Root thickness = 116", PASS)];
    propeller.with("Tensile = 450").gives(root, &cases);
    propeller.gives(root, &[("Blades = 0", NEEDS_DATA), ("Stress ratio =; Root thickness = 100", NEEDS_DATA)]);
    limits(
        &propeller,
        &[
            ("6 C.2.1/outer-thickness", "Outer thickness", "49.2", "49.1"),
            ("6 B.1/tensile", "Tensile", "440", "439"),
            ("6 C.2.4/fillet-radius", "Fillet radius", "44", "43"),
            ("6 D.3", "Kind = controllable; Pitch pumps", "2", "1"),
            ("6 D.4", "Kind = controllable; Mechanism yield moment", "55.2", "55.1"),
        ],
    );
    let cells = "Propeller = PR; Use = blade; Number = 6; Bolt circle = 450; Yield = 640; Tightening factor = 1.4";
    let bolts = propeller.with("Kind = controllable").row(&propellers::BOLTS, "B", cells);
    limits(
        &bolts,
        &[("6 D.5.1", "Root diameter", "24.7", "24.6"), ("6 F.2", "Use = flange; Root diameter", "35", "34.9")],
    );
}

#[test]
fn keyless_fit() {
    let propeller = propeller_on(shaft());
    propeller.works_out("III 6 F.1.2/pull-up", "L", &[("", 5.2217)]);
    propeller.works_out("III 6 F.1.2/boss-stress", "σ_v", &[("", 176.47)]);
    // At 1 in 15 the printed floor on f gives 4.21 mm, and shrink-fit theory 4.30 mm.
    let cases = [("Pull-up = 4.2", FAIL), ("Pull-up = 4.25", REVIEW), ("Pull-up = 4.31", PASS)];
    propeller_on(shaft().with("Taper = 15")).gives("III 6 F.1.2/pull-up", &cases);
}
