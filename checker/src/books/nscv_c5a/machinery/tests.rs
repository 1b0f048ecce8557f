use hullcheck_model::Book;
use hullcheck_model::schema::machinery::{ancillaries, bilge, pipes};
use hullcheck_model::schema::tanks;

use crate::engine::testing::*;

fn boat() -> Project {
    Project::new(Book::NscvC5a, "Measured length = 20; Service = fishing")
}

#[test]
fn strainers_alarms_and_pipes() {
    let suction = boat().row(
        &bilge::PIPES,
        "B",
        "Kind = branch; Inside diameter = 50; Strainer = strum box; In machinery space = yes",
    );
    let cases = [
        ("", FAIL),
        ("Strainer = mudbox with metal tail pipe", PASS),
        ("In machinery space = no", PASS),
        ("Measured length = 19.9", NOT_APPLICABLE),
    ];
    suction.gives("5.8.6.1/strainer", &cases);
    suction.gives(
        "5.8.6.2/strainer-hole-diameter",
        &[("Strainer hole diameter = 10", PASS), ("Strainer hole diameter = 11", FAIL)],
    );
    suction.gives(
        "5.8.6.2/strainer-hole-area",
        &[("Strainer hole area = 39.3", PASS), ("Strainer hole area = 39.2", FAIL)],
    );
    let hold = boat().row(&bilge::SPACES, "S", "Use = fish hold; Seawater pumps = yes; Bilge alarms = 0");
    hold.gives(
        "5.8.7/bilge-alarms",
        &[("", FAIL), ("Bilge alarms = 1", PASS), ("Seawater pumps = no", NOT_APPLICABLE)],
    );
    hold.gives("5.8.9.1", &[("Sounding = pipe to deck", PASS), ("Sounding = none", FAIL)]);
    let tank = boat().row(&tanks::SHEET, "T", "Contents = fuel");
    tank.gives("5.8.9.1", &[("Sounding = gauge", PASS), ("Sounding = always accessible", FAIL)]);
    let pipe = boat().row(&pipes::SHEET, "P", "System = sounding; Outside diameter = 42");
    pipe.gives(
        "5.8.9.2/inside-diameter",
        &[("Wall thickness = 5", PASS), ("Wall thickness = 5.1", FAIL), ("Wall thickness = 21", NEEDS_DATA)],
    );
    pipe.gives(
        "5.8.8.1",
        &[("Collision bulkhead valve = accessible on aft side", PASS), ("Collision bulkhead valve = local only", FAIL)],
    );
}

#[test]
fn ancillaries() {
    let plant = boat().row(&ancillaries::COMPRESSORS, "C", "Working pressure = 30; Capacity = 12");
    for (name, passes, fails) in [
        ("7.8.3/accumulated-pressure", "Accumulated pressure = 33", "Accumulated pressure = 33.1"),
        ("7.8.3/relief-capacity", "Relief capacity = 12", "Relief capacity = 11"),
        ("7.8.7", "Discharge temperature = 93", "Discharge temperature = 94"),
        ("7.9.3/hydraulic-fluid-flash-point", "Hydraulic fluid flash point = 157", "Hydraulic fluid flash point = 156"),
        (
            "7.10.4/ammonia-refrigerant",
            "Passengers = 13; Ammonia refrigerant = no",
            "Passengers = 13; Ammonia refrigerant = yes",
        ),
    ] {
        plant.gives(name, &[(passes, PASS), (fails, FAIL)]);
    }
}
