//! The expected values are model-labelled: worked from the rule text, apart from the program.

use hullcheck_model::Book;
use hullcheck_model::schema::steering::{blades, couplings, gear, rudders};

use crate::books::common::testing::minima;
use crate::engine::testing::*;

const RUDDER: &str = "Type = heel pintle; Section = plate; Height = 1.2; Root chord = 0.9; Tip chord = 0.7; \
     Area forward of stock = 0.2; Stock material = steel; Stock yield = 235; Upper stock diameter = 90; \
     Lower stock diameter = 100";

fn rudder() -> Project {
    Project::new(Book::Seafish6, "Scantling numeral = 305").row(&rudders::SHEET, "R", RUDDER)
}

#[test]
fn rudder_sizes() {
    #[rustfmt::skip]
    minima(&rudder(), &[
        ("6.12.3/upper-stock-diameter", "Upper stock diameter", "", 85.0),
        ("6.12.3/upper-stock-diameter", "Upper stock diameter", "Scantling numeral = 300", 75.0),
        ("6.12.3/upper-stock-diameter", "Upper stock diameter", "Scantling numeral = 50", 48.0),
        ("6.12.3/lower-stock-diameter", "Lower stock diameter", "Scantling numeral = 800; Stock material = aluminium", 133.4),
    ]);
    rudder().gives(
        "6.12.3/upper-stock-diameter",
        &[
            ("Scantling numeral = 801", REVIEW),
            ("Type = spade", REVIEW),
            ("Area forward of stock = 0", REVIEW),
            ("Stock yield = 355; Upper stock diameter = 80", REVIEW),
            ("Stock yield =", PASS),
        ],
    );
    let blade = rudder().row(&blades::SHEET, "1", "Rudder = R; Construction = double plate; Material = steel");
    #[rustfmt::skip]
    minima(&blade, &[
        ("6.12.2/blade-side-thickness", "Plate thickness", "", 9.0),
        ("6.12.2/blade-plate-thickness", "Plate thickness", "Construction = single plate; Material = aluminium", 15.0),
        ("6.12.8/blade-web-thickness", "Web thickness", "", 12.0),
    ]);
    blade.gives("6.12.1/blade-material", &[("", PASS), ("Construction = FRP", FAIL)]);
    blade.gives("6.12.8/blade-web-spacing", &[("Web spacing = 600", PASS), ("Web spacing = 1200", FAIL)]);
    let flange = rudder().row(&couplings::SHEET, "1", "Rudder = R; Kind = flange; Bolts = 4");
    #[rustfmt::skip]
    minima(&flange, &[
        ("6.12.9/coupling-bolt-diameter", "Bolt diameter", "", 32.5),
        ("6.12.9/coupling-pitch-circle-radius", "Pitch circle radius", "", 100.0),
        ("6.12.9/coupling-flange-thickness", "Flange thickness", "", 22.5),
    ]);
    flange.gives("6.12.9/coupling-bolts", &[("", PASS), ("Bolts = 3", FAIL)]);
    flange.gives("6.12.9/coupling-clearance-bolts", &[("", PASS), ("Clearance bolts = yes", FAIL)]);
}

#[test]
fn steering_gear() {
    let gear = rudder().row(&gear::SHEET, "G", "Drive = electric; Secondary means = tiller; Turning rate = 2");
    #[rustfmt::skip]
    minima(&gear, &[
        ("6.13.4/turning-rate", "Turning rate", "", 1.33333),
        ("6.13.4/rate-at-navigable-speed", "Rate at navigable speed", "", 2.33333),
        ("6.13.4/helm-angle", "Helm angle", "", 35.0),
    ]);
    gear.gives("6.13.4/rate-at-navigable-speed", &[("", NEEDS_DATA), ("Turning rate = 2.4", PASS)]);
    gear.gives("6.13.1", &[("", PASS), ("Secondary means = none", FAIL)]);
    gear.gives("6.13.7", &[("", PASS), ("Secondary means = other manual", FAIL), ("Secondary means = power", REVIEW)]);
}
