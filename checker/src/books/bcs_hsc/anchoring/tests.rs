//! The expected values are model-labelled: worked from the rule text, apart from the program.

use hullcheck_model::Book;
use hullcheck_model::schema::mooring::{anchors, fittings, numeral, ropes};

use crate::books::common::testing::{maxima, minima};
use crate::engine::testing::*;

/// Row 63 of Table 6.5.1: 120 kg, and 110 m of 14 mm K2 or 12.5 mm K3 chain.
fn craft() -> Project {
    let anchor = "Use = bower; Type = HHP; Mass = 120; Cable = stud link; Chain grade = K2; Chain diameter = 14; Cable length = 110";
    Project::new(Book::BcsHsc, "Equipment number = 105; Rule length = 30; Hull form = monohull").row(
        &anchors::SHEET,
        "A",
        anchor,
    )
}

#[test]
fn equipment_number() {
    let craft = craft().with("Equipment number =; Displacement = 125; Breadth = 8; Depth = 3; Draught = 1.5; Profile area for equipment = 90").row(&numeral::TIERS, "1", "Breadth = 6; Height = 2.4; Front angle = 60").row(&numeral::TIERS, "2", "Breadth = 2; Height = 2");
    craft.works_out("6.5.2.1", "EN", &[("", 82.9415), ("Equipment number = 200", 200.0)]);
    craft.works_out(
        "6.5.2.1.1",
        "EN",
        &[
            ("Hull form = catamaran; Tunnel area = 4", 81.4415),
            ("Hull form = trimaran", 93.9415),
            ("Hull form = trimaran; Mid hull breadth x draught = 6; Side hull breadth x draught = 1", 91.0786),
        ],
    );
    craft.gives("6.5.2.1", &[("Equipment number = 1300", PASS), ("Equipment number = 1301", REVIEW)]);
}

#[test]
fn anchors_and_cables() {
    #[rustfmt::skip]
    minima(&craft(), &[
        ("6.5.3.3/mass", "Mass", "", 116.4),
        ("6.5.3.3/total-mass", "Mass", "", 120.0),
        ("6.5.3.4", "Mass", "Type = VHHP", 80.0),
        ("6.5.3.5/holding-power-ratio", "Holding power ratio", "Type = VHHP", 4.0),
        ("6.5.4.1/chain-diameter", "Chain diameter", "Chain grade = K3", 12.5),
        ("6.5.4.2/chain-length", "Cable length", "Equipment number = 20", 65.0),
        ("6.5.4.2/cable-length", "Cable length", "Equipment number = 620", 178.75),
        ("6.5.4.3", "Breaking load", "", 115.394),
        ("6.5.4.3", "Breaking load", "Chain grade = K3", 131.755),
        ("6.5.4.6/bitter-end-strength", "Bitter end strength", "", 17.309),
        ("6.5.5.2", "Cable length", "Cable = steel wire", 110.0),
        ("6.5.5.2", "Cable length", "Cable = steel wire; Equipment number = 230", 165.0),
        ("6.5.5.2", "Cable length", "Cable = steel wire; Equipment number = 620", 288.75),
        ("6.5.5.3", "Breaking load", "Cable = steel wire", 115.394),
        ("6.5.5.4", "Chain leader", "Cable = steel wire; Anchor to windlass = 4", 4.0),
        ("6.5.5.4", "Chain leader", "Cable = steel wire; Anchor to windlass = 14", 12.5),
        ("6.5.6.3", "Cable length", "Cable = polyamide", 145.357),
        ("6.5.6.3", "Cable length", "Cable = polyamide; Equipment number = 55", 82.5),
        ("6.5.6.4", "Breaking load", "Cable = polyamide", 149.787),
    ]);
    #[rustfmt::skip]
    maxima(&craft(), &[
        ("6.5.4.6/greatest-bitter-end", "Bitter end strength", "", 34.6181),
        ("6.5.4.4/equipment-number", "Equipment number", "Cable = studless", 205.0),
        ("6.5.6.1", "Equipment number", "Cable = polyamide", 130.0),
        ("6.5.3.1/anchors", "Equipment number", "", 600.0),
    ]);
    craft().gives("6.2.1/anchors", &[("", PASS), ("Use = spare", FAIL)]);
    craft().gives("6.5.3.3/greatest-mass", &[("Mass = 128", PASS), ("Mass = 129", REVIEW)]);
    craft().gives("6.5.4.1/chain-grade", &[("", PASS), ("Type = VHHP", FAIL)]);
    craft().with("Cable = studless").gives(
        "6.5.4.4/breaking-load",
        &[("Breaking load = 166", PASS), ("Breaking load = 83", REVIEW), ("Breaking load = 81", FAIL)],
    );
    craft().gives("6.5.6.2", &[("Cable = polyamide", PASS), ("Cable = polypropylene", FAIL)]);
    craft().gives(
        "6.5.6.5",
        &[("Cable = polyamide; Chain leader = 3", PASS), ("Cable = polyamide; Chain leader = 0", FAIL)],
    );
}

#[test]
fn windlass_and_locker() {
    let windlass = craft().row(&anchors::WINDLASSES, "1", "Anchor = A; Power driven = yes");
    #[rustfmt::skip]
    minima(&windlass, &[
        ("6.5.7.3/windlass-duty-pull", "Duty pull", "", 8.33),
        ("6.5.7.3/windlass-duty-time", "Duty time", "", 30.0),
        ("6.5.7.4/windlass-overload-pull", "Overload pull", "", 12.495),
        ("6.5.7.4/windlass-overload-time", "Overload time", "", 2.0),
        ("6.5.7.5", "Hoisting speed", "", 0.15),
        ("6.5.7.7", "Brake holding load", "", 92.3148),
        ("6.5.7.7", "Brake holding load", "Chain stopper load = 100", 51.9271),
        ("6.5.8.2", "Chain stopper load", "", 92.3148),
    ]);
    windlass
        .gives("6.5.7.1", &[("", PASS), ("Power driven = no", FAIL), ("Power driven = no; Rule length = 25", REVIEW)]);
    let locker = craft().row(&anchors::LOCKERS, "1", "Anchor = A; Base = square; Own compartment = no");
    #[rustfmt::skip]
    minima(&locker, &[
        ("6.5.9.3/locker-free-depth", "Free depth", "", 900.0),
        ("6.5.9.3/locker-free-depth", "Free depth", "Rule length = 60", 1500.0),
    ]);
    #[rustfmt::skip]
    maxima(&locker, &[
        ("6.5.9.3/locker-base-size", "Base size", "", 462.0),
    ]);
    locker.gives("6.5.9.3/locker-base-size", &[("Base = round; Base size = 450", REVIEW)]);
    locker.gives(
        "6.5.9.3/locker-stowage-volume",
        &[("Stowage volume = 0.238", PASS), ("Stowage volume = 0.119", REVIEW), ("Stowage volume = 0.118", FAIL)],
    );
    locker.gives("6.5.9.2", &[("", NOT_APPLICABLE)]);
    let two =
        locker.row(&anchors::SHEET, "B", "Use = bower; Cable = stud link").row(&anchors::LOCKERS, "2", "Anchor = B");
    two.gives("6.5.9.2", &[("Own compartment = yes", PASS), ("Own compartment = no", FAIL)]);
}

#[test]
fn fittings_and_ropes() {
    let bitt = craft().row(
        &fittings::SHEET,
        "B",
        "Use = mooring; Design load = 100; Working load = 60; Line breaking load = 50; Yield = 200",
    );
    #[rustfmt::skip]
    minima(&bitt, &[
        ("6.1.4", "Strength", "", 60.0),
        ("6.1.4", "Strength", "Turn of line = 180", 120.0),
        ("6.6.1.1", "Design load", "Use = harbour towing", 75.0),
        ("6.6.1.1", "Design load", "Use = harbour and escort towing", 100.0),
        ("6.7.3.1", "Design load", "", 50.0),
        ("6.7.3.1", "Design load", "Use = winch", 75.0),
    ]);
    #[rustfmt::skip]
    maxima(&bitt, &[
        ("6.6.2/safe-working-load", "Safe working load", "Use = harbour towing", 80.0),
        ("6.6.2/safe-working-load", "Safe working load", "Use = escort towing", 100.0),
        ("6.7.2.2/safe-working-load", "Safe working load", "", 80.0),
        ("6.5.11/normal-stress", "Normal stress", "Use = anchoring", 170.0),
        ("6.5.11/shear-stress", "Shear stress", "Use = anchoring", 110.0),
        ("6.5.11/von-mises-stress", "Shear stress", "Use = anchoring; Normal stress = 100", 93.2738),
        ("6.6.1.2/normal-stress", "Normal stress", "Use = harbour towing", 200.0),
        ("6.7.3.2/shear-stress", "Shear stress", "", 120.0),
    ]);
    let rope = craft().row(
        &ropes::SHEET,
        "M",
        "Use = mooring; Number = 3; Material = polyester; Length = 50; Diameter = 40; Wire diameter replaced = 14",
    );
    rope.works_out(
        "6.7.1.1/length",
        "required",
        &[("Use = towline", 150.0), ("Use = towline; Rule length = 50; Equipment number = 135", 180.0)],
    );
    rope.works_out("6.7.1.2/diameter", "required", &[("", 36.0)]);
    rope.works_out("6.7.1.3", "utilisation", &[("Material = wire; Construction = 6x24; Breaking load = 600", 1.2)]);
    rope.works_out("6.7.1.4", "utilisation", &[("", 0.5)]);
    rope.works_out("6.7.1.5/length", "required", &[("", 55.8)]);
    rope.works_out("6.7.1.5/mooring-length", "utilisation", &[("", 1.2)]);
}
