//! The expected values are model-labelled: worked from the rule text, apart from the program.

use hullcheck_model::Book;
use hullcheck_model::schema::mooring::{anchors, numeral, ropes};

use crate::books::common::testing::{maxima, minima};
use crate::engine::testing::*;

const BOWER: &str = "Use = bower; Type = ordinary; Mass = 2400; Cable = stud link; Chain grade = K1; Cable length = 220; Breaking load = 1000";

fn anchored(particulars: &str) -> Project {
    Project::new(Book::Bki1996, particulars).row(&anchors::SHEET, "A1", BOWER).row(&anchors::SHEET, "A2", BOWER)
}

/// A student's design calculation: Scribd document 409665566.
#[test]
fn published_numeral() {
    let ship =
        anchored("Displacement = 582.98; Breadth = 8.5; Depth = 3.99; Draught = 2; Profile area for equipment = 60.9");
    ship.gives("II 18 C.1/mass", &[("", NEEDS_DATA)]);
    let ship = ship.row(&numeral::TIERS, "T1", "Breadth = 7; Height = 5").row(
        &numeral::TIERS,
        "T2",
        "Breadth = 2; Height = 2",
    );
    ship.works_out("II 18 C.1/mass", "Z", &[("", 194.7)]);
    ship.works_out("II 18 C.1/mass", "required", &[("", 570.0)]);
    ship.works_out("II 18 D.1/chain-diameter", "required", &[("", 24.0)]);
}

#[test]
fn anchors_and_chain() {
    let ship = anchored("Equipment number = 700");
    #[rustfmt::skip]
    minima(&ship, &[
        ("II 18 C.1/mass", "Mass", "", 2100.0),
        ("II 18 C.1/mass", "Mass", "Equipment number = 1225", 3780.0),
        ("II 18 D.1/chain-diameter", "Chain diameter", "Chain grade = K3", 36.0),
        ("II 18 C.6/chain-diameter", "Chain diameter", "Use = stern; Mass = 900", 30.0),
        ("II 18 Table 18.2/mass", "Mass", "Use = stream; Equipment number = 100", 100.0),
        ("II 18 Table 18.2/cable-length", "Cable length", "Use = stream; Equipment number = 100", 85.0),
        ("II 18 Table 18.2/breaking-load", "Breaking load", "Use = stream; Equipment number = 100", 80.0),
        ("II 18 D.2", "Chain tensile", "Type = HHP", 400.0),
        ("II 18 D.4/cable-length", "Cable length", "Equipment number = 200", 137.5),
    ]);
    #[rustfmt::skip]
    maxima(&ship, &[
        ("II 18 D.7/greatest-bitter-end", "Bitter end strength", "", 300.0),
        ("II 18 C.5/mass", "Mass", "Type = HHP; Largest tested mass = 200", 2000.0),
    ]);
    ship.gives(
        "II 18 C.1/anchors",
        &[("", FAIL), ("Equipment number = 205", PASS), ("Equipment number = 16001", REVIEW)],
    );
    ship.gives("II 18 D.4/bower-anchors", &[("", PASS), ("Use = spare", FAIL)]);
    ship.gives(
        "II 18 C.1/mass",
        &[("Type = HHP; Mass = 1600", REVIEW), ("Equipment number = 3300; Mass = 9700", REVIEW)],
    );
    ship.gives(
        "II 18 C.6/mass",
        &[("Use = stern; Mass = 840", PASS), ("Use = stern; Mass = 800", REVIEW), ("Use = stern; Mass = 730", FAIL)],
    );
    ship.gives("II 18 D.1/chain-diameter", &[("Equipment number = 4700; Chain diameter = 120", REVIEW)]);
    ship.gives("II 18 D.4/chain-length", &[("Cable length = 357.5", PASS), ("", REVIEW), ("Cable length = 219", FAIL)]);
    ship.gives(
        "II 18 D.7/bitter-end-strength",
        &[
            ("Bitter end strength = 150", PASS),
            ("Bitter end strength = 100", REVIEW),
            ("Bitter end strength = 49", FAIL),
        ],
    );
    let rope = ship.row(
        &ropes::SHEET,
        "M",
        "Use = mooring; Number = 4; Material = polypropylene; Length = 170; Wire diameter replaced = 21",
    );
    rope.works_out("II 18 F.1.2/diameter", "required", &[("", 52.0)]);
    rope.works_out("II 18 F.1.2/breaking-load", "required", &[("", 170.0), ("Use = towline", 440.0)]);
    rope.works_out("II 18 F.1.6/mooring-length", "utilisation", &[("", 1.0)]);
}
