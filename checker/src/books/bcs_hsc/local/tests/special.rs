//! Multihull loads, concentrated loads, corrugations, doors, handrails, tanks and details.

use hullcheck_model::schema::{
    corrugations, handrails, operating_limits, plates, primary, shell_doors, stiffeners, tanks,
};

use super::launch;
use crate::engine::testing::*;

/// At LCG, so that loads at rest are multiplied by 1.6.
const MEMBER: &str = "Zone = vehicle deck; Deck load = 10; x = 6.4; z = 2.5; Spacing = 400; Span = 1000; Material = A";
const BEAM: &str = "Direction = transverse; Ends = simply supported; Plate thickness = 5; Profile = T 200x6/80x10";

fn plate(craft: Project) -> Project {
    craft.row(&plates::SHEET, "P", MEMBER).with("Thickness = 6")
}

fn stiffener(craft: Project) -> Project {
    craft.row(&stiffeners::SHEET, "S", MEMBER).with(BEAM)
}

/// I = 37,375,741 mm4 and Z = 226.351 cm3.
fn frame(craft: Project) -> Project {
    craft.row(&primary::SHEET, "F", MEMBER).with(BEAM).with("Spacing = 1000; Span = 3000")
}

#[test]
fn roll_deepens_a_swath_and_the_outer_hulls_of_a_trimaran() {
    let side = plate(launch()).with("Zone = side; z = 0.5; y = -2.5");
    let cases = [
        ("", 26.875),
        ("Hull form = SWATH", 16.0),
        ("Hull form = SWATH; y = 0", 13.75),
        ("Hull form = trimaran; Trimaran block coefficient = 0.5", 29.125),
        ("Hull form = trimaran; Trimaran block coefficient = 0.5; y = 2", 26.875),
    ];
    side.works_out("K3.7.7.4", "p_s", &cases);
    // 2.833 mm at the greatest y, and 2.626 mm on the centre line.
    let unplaced = side.with("Hull form = SWATH; y =; Spacing = 430; Span = 2000");
    unplaced.gives("K3.7.7.4", &[("", PASS), ("Thickness = 2.7", NEEDS_DATA), ("Thickness = 2.4", FAIL)]);
}

#[test]
fn the_wet_deck_meets_every_stated_sea() {
    let seas = launch().row(&operating_limits::SHEET, "fast", "Speed = 20; Significant wave height = 1").row(
        &operating_limits::SHEET,
        "slow",
        "Speed = 12; Significant wave height = 2",
    );
    let wet = "Zone = wet deck; x = 14.4; z = 1.5; Deadrise = 0";
    // 3 · 0.35 · 12 · 3 · (1 − 0.85/4), against 24.15 kPa at full speed.
    let modulus = "K3.7.9.4/section-modulus";
    frame(seas.clone()).with(wet).works_out(
        modulus,
        "p_sl",
        &[("", 29.7675), ("Significant wave height = 2", 49.6125)],
    );
    frame(seas.with("Speed = 12")).with(wet).gives(modulus, &[("Speed = 21", NEEDS_DATA)]);
}

#[test]
fn an_intermediate_frame_takes_70_per_cent() {
    let wet = "Zone = wet deck; x = 14.4; z = 1.5; Deadrise = 0; Significant wave height = 1; Ends = fixed; Spacing = 500; Main frame spacing = 1000";
    let frame = frame(launch()).with(wet);
    frame.works_out("K3.7.9.4.1/section-modulus", "required", &[("", 70.4375)]);
    frame.works_out("K3.7.9.4.1/shear-area", "required", &[("", 2.8175)]);
}

#[test]
fn plating_under_a_wheel() {
    let (clause, plate) = ("K3.7.7.6.2", plate(launch()).with("Wheel load = 10; Wheel print area = 400"));
    let factors = [
        ("", 1.330672),
        ("Span = 3000", 1.330672),
        ("Wheel print area = 2000", 0.9415),
        ("Span = 400", 1.111712),
        ("Span = 400; Wheel print area = 800", 1.0),
        ("Span = 700", 1.234411),
        ("Wheel print area =; Tyre pressure = 5", 1.39179),
    ];
    plate.works_out(clause, "c", &factors);
    plate.works_out(clause, "t", &[("", 5.322688), ("Material = 5086-H116", 7.771124)]);
    let axles = [("Wheels per axle = 2", 16.0), ("Wheels per axle = 4", 9.6), ("Wheels per axle = 6", 6.4)];
    plate.with("Wheel load =; Axle load = 20").works_out(clause, "P", &axles);
    let cases = [
        ("Thickness = 5.5", PASS),
        ("Thickness = 5", FAIL),
        ("Wheel load =", NEEDS_DATA),
        ("Wheel print area =", NEEDS_DATA),
        ("Wheel print area =; Thickness = 8", PASS),
        ("Wheel print area =; Thickness = 2", FAIL),
        ("Wheel print area = 4001", REVIEW),
        ("Wheel load =; Axle load = 20; Wheels per axle = 3", NEEDS_DATA),
    ];
    plate.gives(clause, &cases);
}

#[test]
fn beams_under_wheels() {
    let modulus = "K3.7.7.6.2.3/section-modulus";
    let cases = [
        ("", 4000.0 / 165.0),
        ("Ends = continuous", 2800.0 / 165.0),
        ("Wheels on span = 2", 8000.0 / 165.0),
        ("Material = 5086-H116", 4000.0 / 75.0),
    ];
    stiffener(launch()).with("Wheel load = 10").works_out(modulus, "required", &cases);
    let girder = frame(launch()).with("Axle load = 20");
    girder.works_out(modulus, "required", &[("", 24000.0 / 165.0)]);
    girder.works_out("K3.7.7.6.2.3/shear-area", "required", &[("", 320.0 / 90.0)]);
    girder.works_out("K3.5.8.7.3", "f", &[("", 2.337844), ("Axle load = 1", 2.191728)]);
    girder.gives("K3.5.8.7.3", &[("Axle load = 128", PASS), ("Axle load = 129", FAIL)]);
}

#[test]
fn a_pillar_load_has_its_acceleration_already_and_adds_to_a_point_load() {
    let girder = frame(launch()).with("Zone = cargo deck; Pillar load = 16");
    let cases =
        [("", (240.0 + 160.0) / 90.0), ("Point load = 10", (240.0 + 320.0) / 90.0), ("Zone = bottom", 160.0 / 90.0)];
    girder.works_out("K3.7.9.5.2/shear-area", "required", &cases);
}

#[test]
fn a_point_load_adds_to_the_deck_load() {
    let girder = frame(launch()).with("Zone = cargo deck; Point load = 10");
    girder.works_out("K3.7.9.5.2/section-modulus", "required", &[("", (18000.0 + 12000.0) / 150.0)]);
    girder.works_out("K3.7.9.5.2/shear-area", "required", &[("", (240.0 + 160.0) / 90.0)]);
    girder.gives("K3.7.9.5.2/section-modulus", &[("", PASS), ("Point load = 14", FAIL), ("Zone = side", REVIEW)]);
}

#[test]
fn corrugations_are_plate_and_beam() {
    let cells = "Zone = watertight bulkhead; x = 6.4; z = 1.5; Lower edge = 0.25; Span = 2500; Ends = simply supported; Thickness = 4;
                 Flange width = 300; Web width = 500; Depth = 400; Material = A";
    let bulkhead = launch().row(&corrugations::SHEET, "C", cells);
    // 22.4 · 0.75 · 0.5 · √(29.43/235), and 1000 · 2.5² · 0.6 · 19.62/(8 · 200).
    bulkhead.works_out("K3.7.11.3.1", "required", &[("", 2.972629)]);
    bulkhead.works_out("K3.7.11.3.2/section-modulus", "required", &[("", 45.98438)]);
    bulkhead.works_out("K3.7.11.3.2/section-modulus", "provided", &[("", 373.3333)]);
    bulkhead.gives(
        "K3.7.11.3.2/section-modulus",
        &[("Span = 7100", PASS), ("Span = 7200", FAIL), ("Zone = side", NEEDS_DATA)],
    );
    bulkhead.gives("K3.7.11.3.3", &[("Depth = 354", PASS), ("Depth = 353", FAIL), ("Depth = 501", NEEDS_DATA)]);
}

/// p_s = 20 kPa, so F_e = 80 kN. F_i = 305 kN, and F_p = 40 kN.
fn door() -> Project {
    let cells = "Kind = side; x = 6.4; z = 1.5; Area = 4; Mass = 0.5; Opens = outwards; Packing length = 8; Securing devices = 10;
                 Device shear area = 5; Device section modulus = 10; Device lever = 20; Material = A";
    launch().row(&shell_doors::SHEET, "D", cells)
}

#[test]
fn securing_devices_share_the_force() {
    let forces = [
        ("", 34.5),
        ("Opens = inwards", 30.5),
        ("Packing line pressure = 10", 38.5),
        ("Packing line pressure = 1", 34.5),
        ("Protected from cargo = yes", 8.0),
        ("Protected from cargo = yes; Opens = inwards", 12.0),
        ("Protected from cargo = yes; Mass = 3", 9.0),
    ];
    door().works_out("K3.7.13.3/shear-stress", "F_d", &forces);
    door().works_out("K3.7.13.3/equivalent-stress", "provided", &[("", 138.0)]);
    let limits = [("", 120.0), ("Material = AH40", 120.0 / 0.72), ("Material = 5086-H116", 55.0)];
    door().works_out("K3.7.13.3/bending-stress", "required", &limits);
    let cases =
        [("Device shear area = 4.32", PASS), ("Device shear area = 4.3", FAIL), ("Loose cargo force = 100", REVIEW)];
    door().gives("K3.7.13.3/shear-stress", &cases);
    let inner = [("Distance from bow door = 1.2", PASS), ("Distance from bow door = 1.1", FAIL)];
    door().with("Kind = inner bow").gives("K3.5.5.3/distance-from-bow-door", &inner);
}

#[test]
fn members_of_a_door() {
    let on_door = "Zone = side; z = 1.5; Shell door = D";
    plate(door()).with(on_door).works_out("K3.7.13.1", "required", &[("", 2.946033)]);
    stiffener(door()).with(on_door).works_out("K3.7.13.2/section-modulus", "required", &[("", 8000.0 / 1200.0)]);
    // 76.25 kPa over 1 m by 3 m.
    frame(door()).with(on_door).works_out("K3.7.13.3/bending-stress", "provided", &[("", 85781.25 / 226.351)]);
    frame(door()).with(on_door).gives("K3.7.13.3/bending-stress", &[("", FAIL), ("Shell door = E", NEEDS_DATA)]);
}

#[test]
fn stanchions() {
    let cells = "Location = weather deck; Stanchion spacing = 1000; Stanchion height = 1000; Profile = CHS 48.3x4; Material = A";
    let rail = launch().row(&handrails::SHEET, "R", cells);
    let cases = [
        ("", 5.0),
        ("Location = outer ramp", 3.33333),
        ("Location = sheltered deck", 1.33333),
        ("Material = 5086-H116", 10.7143),
    ];
    rail.works_out("K3.5.9/section-modulus", "required", &cases);
    rail.gives("K3.5.9/section-modulus", &[("Stanchion spacing = 1140", PASS), ("Stanchion spacing = 1141", FAIL)]);
    rail.gives("K3.5.9/stanchion-spacing", &[("Stanchion spacing = 1600", PASS), ("Stanchion spacing = 1601", FAIL)]);
}

#[test]
fn end_welds_of_aluminium_lose_their_craters() {
    let cells = "End weld throat = 4; End weld length = 60; End weld fillets = 2; Support web thickness = 6; Support material = A";
    let cases =
        [("", 4.8), ("Material = 5086-H116", 4.0), ("Material = 5086-H116; End weld direction = perpendicular", 1.92)];
    stiffener(launch()).with(cells).works_out("K3.7.8.1.6", "provided", &cases);
}

#[test]
fn plain_limits_hold_on_both_sides() {
    let tank = launch().row(
        &tanks::SHEET,
        "T",
        "Contents = fuel; Independent = yes; Shared wall thickness = 8; Overflow above tank top = 1",
    );
    let (swash, frame) = (plate(launch()).with("Zone = swash bulkhead"), frame(launch()));
    let limits = [
        (&tank, "K3.5.7.1/in-forepeak", "In forepeak", "no", "yes"),
        (&tank, "K3.5.7.2/air-pipe-height", "Air pipe deck = datum; Air pipe height", "760", "759"),
        (&tank, "K3.5.7.2/air-pipe-height", "Air pipe deck = superstructure deck; Air pipe height", "450", "449"),
        (&tank, "K3.5.7.3/shared-wall-throat", "Shared wall throat", "4", "3.9"),
        (&tank, "K3.5.7.3/shared-wall-allowance", "Shared wall allowance", "1", "0.9"),
        (&tank, "K3.5.7.8.1", "Leak test pressure", "0.2", "0.21"),
        (&tank, "K3.5.7.8.3", "Test head", "2.5", "2.4"),
        (&tank, "K3.5.7.8.3", "Overflow above tank top = 3; Test head", "3", "2.9"),
        (&tank, "K3.7.12.1", "Wall thickness", "2.5", "2.4"),
        (&swash, "K3.5.7.5/least-perforation", "Perforation", "5", "4.9"),
        (&swash, "K3.5.7.5/greatest-perforation", "Perforation", "10", "10.1"),
        (&swash, "K3.1.7.2.3.1", "Bend radius", "18", "11.9"),
        (&frame, "K3.2.2.4/tensile-strength-of-hull-forgings", "Tensile strength of hull forgings", "400", "399"),
        (&frame, "K3.7.1.2.1", "Joined web height", "120", "119"),
        (&frame, "K3.7.1.2.1", "Joined web height", "333", "334"),
        (&frame, "K3.7.1.2.2", "Face plate taper", "3", "2.9"),
        (&frame, "K3.7.1.2.4", "Tripping bracket spacing", "960", "961"),
        (&frame, "K3.7.1.2.6", "Hole to face plate", "50", "49"),
        (&frame, "K3.7.9.2.6/face-area", "Centre girder face area", "13.3", "13.4"),
        (&frame, "K3.7.9.2.6/bottom-side-girders", "Breadth = 8.1; Bottom side girders", "1", "0"),
    ];
    for (project, clause, column, passes, fails) in limits {
        project.gives(clause, &[(&format!("{column} = {passes}"), PASS), (&format!("{column} = {fails}"), FAIL)]);
    }
    swash.gives("K3.1.7.2.3.1", &[("Bend radius = 15", REVIEW)]);
    frame.gives("K3.7.9.2.6/bottom-side-girders", &[("Breadth = 8; Bottom side girders = 0", NOT_APPLICABLE)]);
}

#[test]
fn the_heavier_of_a_wheel_and_an_axle_governs() {
    let plate = plate(launch()).with("Wheel print area = 400; Axle load = 40; Wheels per axle = 4");
    plate.works_out("K3.7.7.6.2", "P", &[("Wheel load = 2", 19.2), ("Wheel load = 15", 24.0)]);
    let uncounted = [("Wheel load = 2", NEEDS_DATA), ("Wheel load = 20", FAIL)];
    plate.with("Wheels per axle =").gives("K3.7.7.6.2", &uncounted);
    let girder = frame(launch()).with("Axle load = 2; Wheel load = 20");
    girder.works_out("K3.7.7.6.2.3/section-modulus", "required", &[("", 24000.0 / 165.0)]);
}

#[test]
fn heights_that_contradict_each_other_are_named() {
    let wall = plate(launch()).with("Deck load =; z = 2");
    let tank = wall.with("Zone = tank boundary; Tank top = 2; Overflow top = 3; Liquid density = 1");
    tank.gives("K3.7.12.2", &[("", PASS), ("Zone = side; Tank top = 1.6", PASS)]);
    for (change, column) in [
        ("Tank top = 1.6", "Tank top"),
        ("Zone = side; Tank top = 1.4", "Tank top"),
        ("Overflow top = 1", "Overflow top"),
    ] {
        assert_eq!(tank.with(change).check("K3.7.12.2").missing(), [column], "{change}");
    }
    let tops = [("", PASS), ("Bulkhead top = 1.1", PASS), ("Bulkhead top = 1", NEEDS_DATA), ("z = 3.5", NEEDS_DATA)];
    wall.with("Zone = collision bulkhead").gives("K3.7.11.1", &tops);
    let cells = "Zone = watertight bulkhead; z = 1.5; Span = 2500; Thickness = 4; Flange width = 300; Web width = 500; Material = A";
    let edges = [("Lower edge = 1.5", PASS), ("Lower edge = 1.6", NEEDS_DATA)];
    launch().row(&corrugations::SHEET, "C", cells).gives("K3.7.11.3.1", &edges);
}
