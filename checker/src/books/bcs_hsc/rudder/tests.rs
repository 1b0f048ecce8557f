//! The expected values are model-labelled: worked from the rule text, apart from the program.

use hullcheck_model::Book;
use hullcheck_model::schema::steering::{bearings, blades, couplings, rudders, tillers};

use crate::books::common::testing::{maxima, minima};
use crate::engine::testing::*;

const RUDDER: &str = "Type = spade; Section = NACA; Position = in propeller jet; Height = 1.2; Root chord = 0.9; \
     Tip chord = 0.7; Area forward of stock = 0.2; Stock to centre of area = 0.2; \
     Neck bearing to centre of area = 0.65; Blade top to neck bearing = 0.15; Bearing spacing = 0.6; \
     Stock material = steel; Stock yield = 235; Stock tensile = 410; Upper stock diameter = 80; \
     Lower stock diameter = 170";

fn rudder() -> Project {
    Project::new(Book::BcsHsc, "Speed = 30; Astern speed = 3; Rule length = 25; Draught = 1.5").row(
        &rudders::SHEET,
        "R",
        RUDDER,
    )
}

#[test]
fn stocks() {
    #[rustfmt::skip]
    minima(&rudder(), &[
        ("K3.10.6.1.1", "Upper stock diameter", "", 94.1262),
        ("K3.10.6.1.1", "Upper stock diameter", "Speed = 15", 64.1395),
        ("K3.10.6.1.1", "Upper stock diameter", "Section = mixed", 97.1646),
        ("K3.10.6.1.1", "Upper stock diameter", "Section = hollow; Position = outside propeller jet", 93.5522),
        ("K3.10.6.1.1", "Upper stock diameter", "Section = high lift; Position = behind nozzle", 114.015),
        ("K3.10.6.1.1", "Upper stock diameter", "Area forward of stock = 0", 119.665),
        ("K3.10.6.1.1", "Upper stock diameter", "Area forward of stock = 0.3", 88.1698),
        ("K3.10.6.1.1", "Upper stock diameter", "Astern speed = 15", 107.627),
        ("K3.10.6.1.1", "Upper stock diameter", "Stock yield = 210", 97.7222),
        ("K3.10.6.1.1", "Upper stock diameter", "Stock yield = 355", 89.5379),
        ("K3.10.6.1.1", "Upper stock diameter", "Stock yield = 600; Stock tensile = 800", 80.0155),
        ("K3.10.6.2.1/lower-stock-diameter", "Lower stock diameter", "", 193.285),
        ("K3.10.6.2.1/lower-stock-diameter", "Lower stock diameter", "Steering gear bending moment = 5000", 197.005),
        ("K3.10.6.2.1/stock-stress", "Lower stock diameter", "", 193.954),
        ("K3.10.3.2/least-yield", "Stock yield", "", 200.0),
        ("K3.10.3.2/least-tensile", "Stock tensile", "", 400.0),
    ]);
    #[rustfmt::skip]
    maxima(&rudder(), &[
        ("K3.10.3.2/greatest-tensile", "Stock tensile", "", 900.0),
    ]);
    rudder().gives(
        "K3.10.6.1.1",
        &[("Type = heel pintle", REVIEW), ("Area forward of stock = 1", NEEDS_DATA), ("Astern speed =", NEEDS_DATA)],
    );
    rudder().row(&couplings::SHEET, "1", "Rudder = R; Kind = horizontal flange").gives("K3.10.6.1.1", &[("", REVIEW)]);
    rudder().with("Trunk top = 1.4").gives(
        "K3.10.2.3/stuffing-boxes",
        &[("Stuffing boxes = 2", PASS), ("Stuffing boxes = 1", FAIL), ("Trunk top = 1.5", NOT_APPLICABLE)],
    );
}

#[test]
fn cones() {
    let cone = rudder().row(&couplings::SHEET, "1", "Rudder = R; Kind = keyed cone; Cone large diameter = 170; Cone small diameter = 146; Cone length = 280; Boss diameter = 250; Boss yield = 300; Thread diameter = 115; Key length = 200; Key yield = 350");
    #[rustfmt::skip]
    minima(&cone, &[
        ("K3.10.7.2.1.1/coupling-steepest-keyed-taper", "Cone length", "", 192.0),
        ("K3.10.7.3.1/coupling-steepest-pressed-taper", "Cone length", "Kind = hydraulic cone; Cone small diameter = 150", 240.0),
        ("K3.10.6.2.1/coupling-cone-large-diameter", "Cone large diameter", "", 193.285),
        ("K3.10.7.2.1.2", "Cone length", "", 255.0),
        ("K3.10.7.2.1.3", "Key width", "", 3.21389),
        ("K3.10.7.2.1.4", "Key bearing depth", "", 1.49583),
        ("K3.10.7.2.1.5/coupling-thread-diameter", "Thread diameter", "", 110.5),
        ("K3.10.7.2.1.5/coupling-nut-height", "Nut height", "", 69.0),
        ("K3.10.7.2.1.5/coupling-nut-diameter", "Nut diameter", "", 175.2),
        ("K3.10.7.3.3.1/coupling-boss-diameter", "Boss diameter", "", 237.0),
        ("K3.10.7.3.3.1/coupling-push-up-pressure", "Boss yield", "", 150.242),
        ("K3.10.7.3.3.2/coupling-push-up-length", "Push-up length", "", 1.30348),
        ("K3.10.7.3.2/coupling-securing-bar-area", "Securing bar area", "Kind = hydraulic cone; Cone small diameter = 150; Securing bar yield = 235; Nut face diameter = 150", 244.873),
    ]);
    #[rustfmt::skip]
    maxima(&cone, &[
        ("K3.10.7.2.1.1/coupling-flattest-keyed-taper", "Cone length", "", 288.0),
        ("K3.10.7.3.1/coupling-flattest-pressed-taper", "Cone length", "Kind = hydraulic cone; Cone small diameter = 150", 400.0),
        ("K3.10.7.3.3.2/coupling-greatest-push-up", "Push-up length", "", 2.50972),
    ]);
    cone.works_out("K3.10.7.3.3.1/coupling-push-up-pressure", "p_req1", &[("", 6.74454)]);
    cone.gives(
        "K3.10.7.3.3.1/coupling-boss-diameter",
        &[("Cone small diameter = 170", NEEDS_DATA), ("Rudder = S", NEEDS_DATA)],
    );
}

#[test]
fn body() {
    let blade = rudder().row(&blades::SHEET, "1", "Rudder = R; Construction = double plate; Material = steel; Yield = 235; Web spacing = 300; Plate thickness = 10; Body modulus = 600; Body shear area = 100");
    #[rustfmt::skip]
    minima(&blade, &[
        ("K3.10.8.1.3/blade-bending-stress", "Body modulus", "", 604.501),
        ("K3.10.8.1.3/blade-shear-stress", "Body shear area", "", 23.1287),
        ("K3.10.8.1.3/blade-equivalent-stress", "Body modulus", "", 562.011),
        ("K3.10.8.1.4/blade-bending-stress", "Body modulus", "Opening height = 200; Corner radius = 60; Vertical web spacing = 200; Body thickness = 180", 738.835),
        ("K3.10.8.1.4/blade-torsional-stress", "Plate thickness", "Opening height = 200; Corner radius = 60; Vertical web spacing = 200; Body thickness = 180", 3.12666),
        ("K3.10.8.1.4/blade-corner-radius", "Corner radius", "Opening height = 200; Corner radius = 60; Vertical web spacing = 200; Body thickness = 180", 50.0),
        ("K3.10.8.2.1/blade-plate-thickness", "Plate thickness", "", 8.07547),
        ("K3.10.8.2.1/blade-plate-thickness", "Plate thickness", "Vertical web spacing = 50", 3.94742),
        ("K3.10.8.2.3/blade-web-thickness", "Web thickness", "", 5.65283),
        ("K3.10.8.2.3/blade-end-plate-thickness", "End plate thickness", "", 8.07547),
        ("K3.10.8.3.1/blade-plating-at-coupling", "Plating at coupling", "", 10.0943),
        ("K3.10.8.3.2/blade-mainpiece-diameter", "Mainpiece diameter", "", 193.285),
        ("K3.10.8.3.2/blade-mainpiece-end-diameter", "Mainpiece end diameter", "Mainpiece diameter = 170", 77.3139),
    ]);
    #[rustfmt::skip]
    maxima(&blade, &[
        ("K3.10.8.1.4/blade-vertical-web-spacing", "Vertical web spacing", "Opening height = 200; Corner radius = 60; Vertical web spacing = 200; Body thickness = 180", 216.0),
    ]);
    blade.gives("K3.10.8.1.4/blade-corner-radius", &[("Opening height = 200; Corner radius = 60; Vertical web spacing = 200; Body thickness = 180; Plate thickness = 14", REVIEW)]);
    blade.gives(
        "K3.10.8.2.1/blade-plate-thickness",
        &[("Material = aluminium; Yield = 125; Tensile = 275; Plate thickness = 7", REVIEW)],
    );
    blade.gives("K3.10.8.1.1/blade-construction", &[("", PASS), ("Construction = single plate", REVIEW)]);
    blade.gives("K3.10.8.1.3/blade-bending-stress", &[("Yield = 355; Body modulus = 100", REVIEW)]);
}

#[test]
fn bearings_and_stoppers() {
    let neck = rudder().row(&bearings::SHEET, "1", "Rudder = R; Bearing = neck; Material = bronze; Diameter = 190");
    #[rustfmt::skip]
    minima(&neck, &[
        ("K3.10.8.4.3/neck-bearing-surface", "Length", "", 192.015),
        ("K3.10.8.4.3/neck-bearing-surface", "Length", "Material = synthetic", 244.383),
        ("K3.10.8.4.3/neck-bearing-surface", "Length", "Material = white metal", 298.69),
        ("K3.10.8.4.3/upper-bearing-surface", "Length", "Bearing = upper; Material = lignum vitae", 294.181),
        ("K3.10.8.4.1/neck-bearing-bush-thickness", "Bush thickness", "", 8.0),
        ("K3.10.8.4.1/neck-bearing-bush-thickness", "Bush thickness", "Material = lignum vitae", 22.0),
        ("K3.10.8.4.1/neck-bearing-liner-thickness", "Liner thickness", "", 8.0),
        ("K3.10.8.5.1/neck-bearing-clearance", "Clearance", "", 1.5),
        ("K3.10.8.5.1/neck-bearing-clearance", "Clearance", "Diameter = 700", 1.7),
        ("K3.10.8.5.3/neck-bearing-clearance", "Clearance", "Material = synthetic", 1.5),
    ]);
    #[rustfmt::skip]
    maxima(&neck, &[
        ("K3.10.8.4.6/neck-bearing-greatest-length", "Length", "", 228.0),
    ]);
    neck.gives("K3.10.8.4.6/neck-bearing-length", &[("Length = 190", PASS), ("Length = 189", REVIEW)]);
    neck.gives("K3.10.8.4.3/upper-bearing-surface", &[("Length = 200", NEEDS_DATA)]);
    neck.with("Material = synthetic; Maker's pressure = 20")
        .gives("K3.10.8.4.3/neck-bearing-surface", &[("Length = 135", REVIEW), ("Length = 133", FAIL)]);
    let tiller = rudder().row(&tillers::SHEET, "1", "Rudder = R; Square side = 70");
    #[rustfmt::skip]
    minima(&tiller, &[
        ("K3.10.6.1.2", "Gear torque", "", 11.256),
        ("K3.10.10.1", "Stopper capacity", "", 22.216),
        ("K3.10.10.2", "Locking capacity", "", 6.75316),
        ("K3.10.6.1.3/tiller-stock-head-diameter", "Stock head diameter", "", 84.7136),
        ("K3.10.6.1.3/tiller-square-side", "Square side", "", 72.4772),
        ("K3.10.6.1.3/tiller-square-height", "Square height", "", 75.301),
    ]);
}
