use hullcheck_model::Book;
use hullcheck_model::schema::machinery::{engines, shafts};

use crate::engine::testing::*;

fn shaft() -> Project {
    let cells = "Kind = propeller; Power = 386; Speed = 380; Tensile = 430; Connection = keyed; Protection = oil; Diameter = 130";
    Project::new(Book::Seafish6, "").row(&shafts::SHEET, "SH-1", cells)
}

#[test]
fn shaft_diameters() {
    let plain = 98.790;
    let cases = [
        ("", 1.26 * plain),
        ("Connection = flange", 1.22 * plain),
        ("Protection = grease", 1.3 * plain),
        ("Bore = 60", 126.417),
    ];
    shaft().works_out("6.11.9/diameter", "required", &cases);
    let cases =
        [("Diameter = 124.5", PASS), ("Diameter = 124.4", FAIL), ("Bore = 60", REVIEW), ("Bore = 130", NEEDS_DATA)];
    shaft().gives("6.11.9/diameter", &cases);
    shaft().gives("6.11.9/forward-diameter", &[("Forward diameter = 125", PASS), ("Forward diameter = 120", FAIL)]);
    let line = shaft().with("Kind = intermediate");
    let cases =
        [("", 1.1 * plain), ("Connection = keyless", plain), ("Slot length = 100; Slot width = 15", 1.2 * plain)];
    line.works_out("6.11.10", "required", &cases);
    line.gives(
        "6.11.10",
        &[("Slot length = 138; Slot width = 19", PASS), ("Slot length = 139; Slot width = 19", REVIEW)],
    );
    line.with("Connection = splined")
        .gives("6.11.10", &[("Spline root diameter = 99", PASS), ("Spline root diameter = 98", FAIL)]);
    shaft()
        .with("Diameter = 125")
        .gives("6.11.11", &[("Bearing spacing = 3.55", PASS), ("Bearing spacing = 3.56", FAIL)]);
    shaft().works_out("6.11.11", "required", &[("Forward diameter = 125", 3.55)]);
}

#[test]
fn engines_and_their_space() {
    let engine = Project::new(Book::Seafish6, "").row(&engines::SHEET, "E", "Duty = main; Power = 100; Speed = 1500");
    for (name, passes, fails) in [
        ("6.1.1/fuel-flash-point", "Fuel flash point = 60", "Fuel flash point = 59"),
        ("6.1.10/machinery-passage-width", "Machinery passage width = 600", "Machinery passage width = 599"),
        ("6.2.1/machinery-space-escapes", "Machinery space escapes = 2", "Machinery space escapes = 1"),
        ("6.2.2/machinery-escape-opening", "Machinery escape opening = 600", "Machinery escape opening = 599"),
        (
            "6.2.3/machinery-escape-fire-rating",
            "Machinery escape fire rating = 30",
            "Machinery escape fire rating = 15",
        ),
        ("6.15.1/dry-exhaust-clearance", "Dry exhaust clearance = 100", "Dry exhaust clearance = 99"),
        ("6.4.2", "Starts = 6", "Starts = 5"),
        ("6.5.4/oil-pressure-alarm", "Oil pressure alarm = yes", "Oil pressure alarm = no"),
        (
            "6.6.6/chock-thickness",
            "Mounting = steel chocks; Chock thickness = 20",
            "Mounting = steel chocks; Chock thickness = 19",
        ),
        (
            "6.9.1/power-take-off",
            "Power take-off = 30; Permitted take-off = 30",
            "Power take-off = 31; Permitted take-off = 30",
        ),
        ("6.10.2/power", "Generator load = 100", "Generator load = 101"),
        ("6.10.3", "Duty = auxiliary; Overspeed limit = 1725", "Duty = auxiliary; Overspeed limit = 1726"),
    ] {
        engine.gives(name, &[(passes, PASS), (fails, FAIL)]);
    }
    engine.gives("6.10.3", &[("Duty = auxiliary; Overspeed limit = 115", NEEDS_DATA)]);
}
