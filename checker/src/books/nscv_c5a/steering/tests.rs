//! The expected values are model-labelled: worked from the rule text, apart from the program.

use hullcheck_model::Book;
use hullcheck_model::schema::steering::{bearings, blades, couplings, gear, nozzles, pintles, rudders, tillers};

use crate::books::common::testing::{maxima, minima};
use crate::engine::testing::*;

const RUDDER: &str = "Type = spade; Section = NACA; Position = in propeller jet; Height = 1.2; Root chord = 0.9; \
     Tip chord = 0.7; Area forward of stock = 0.2; Stock to centre of area = 0.2; \
     Neck bearing to centre of area = 0.65; Blade top to neck bearing = 0.15; Bearing spacing = 0.6; \
     Stock material = steel; Stock yield = 235; Stock tensile = 410; Upper stock diameter = 80; \
     Lower stock diameter = 170";

fn rudder() -> Project {
    Project::new(Book::NscvC5a, "Speed = 12; Measured length = 20; Waterline length = 19; Draught = 1.5; Depth = 2.5")
        .row(&rudders::SHEET, "R", RUDDER)
}

#[test]
fn steering_gear() {
    let gear = rudder().row(&gear::SHEET, "G", "Drive = electro-hydraulic; Secondary means = none");
    gear.gives(
        "6.7.3/secondary-means",
        &[
            ("", FAIL),
            ("Secondary means = tiller", PASS),
            ("Twin screw = yes", NOT_APPLICABLE),
            ("Drive = hand tiller", NOT_APPLICABLE),
        ],
    );
    #[rustfmt::skip]
    minima(&gear, &[
        ("6.7.4/helm-angle", "Helm angle", "", 35.0),
        ("6.7.5/turning-rate", "Turning rate", "", 2.16667),
    ]);
    #[rustfmt::skip]
    maxima(&gear, &[
        ("6.7.10", "Shaft bearing spacing", "Shaft diameter = 20", 1400.0),
    ]);
    gear.gives("6.7.4/greatest-helm", &[("Helm angle = 35", PASS), ("Helm angle = 45", REVIEW)]);
    gear.gives(
        "6.7.7/angle-indicator",
        &[("Angle indicator = yes", PASS), ("Angle indicator = no", FAIL), ("Measured length = 14", NOT_APPLICABLE)],
    );
    rudder().gives("6.7.8/stock-material", &[("", NOT_APPLICABLE), ("Stock material = cast iron", FAIL)]);
    gear.gives("6.7.8/material", &[("Material = bronze", PASS), ("Material = cast iron", FAIL)]);
    gear.gives("6.7.9/relief-valve", &[("Relief valve = yes", PASS), ("Relief valve = no", FAIL)]);
}

#[test]
fn stocks_and_mainpieces() {
    #[rustfmt::skip]
    minima(&rudder(), &[
        ("6.8.5.1", "Upper stock diameter", "", 60.5367),
        ("6.8.5.1", "Upper stock diameter", "Speed = 6", 49.9826),
        ("6.8.5.1", "Upper stock diameter", "Speed = 6; Measured length = 30", 54.0655),
        ("6.8.5.1", "Upper stock diameter", "Speed = 20; Section = hollow; Stock tensile = 520", 81.4277),
        ("6.8.5.1", "Upper stock diameter", "Section = high lift; Position = behind nozzle", 78.5221),
        ("6.8.5.2", "Lower stock diameter", "", 113.841),
        ("6.8.5.2", "Lower stock diameter", "Speed = 20", 127.896),
        ("6.8.5.2", "Lower stock diameter", "Type = heel pintle", 77.534),
        ("6.8.4.2", "Upper stock diameter", "Area forward of stock = 0; Type = heel pintle", 60.5367),
        ("6.8.4.3", "Lower stock diameter", "Area forward of stock = 0; Type = heel pintle", 60.5367),
    ]);
    rudder().gives("6.8.5.1", &[("Section = mixed; Upper stock diameter = 63.0", REVIEW)]);
    rudder().gives("6.8.5.2", &[("Area forward of stock = 0", REVIEW)]);
    #[rustfmt::skip]
    minima(&rudder().row(&blades::SHEET, "1", "Rudder = R; Construction = single plate"), &[
        ("6.8.5.4/blade-mainpiece-diameter", "Mainpiece diameter", "", 113.841),
        ("6.8.5.4/blade-mainpiece-end-diameter", "Mainpiece end diameter", "", 56.9207),
        ("6.8.5.4/blade-mainpiece-length", "Mainpiece length", "", 0.8),
        ("6.8.6/blade-mainpiece-modulus", "Mainpiece modulus", "Mainpiece tensile = 300", 197.954),
        ("6.8.6/blade-mainpiece-torsional-modulus", "Mainpiece torsional modulus", "Mainpiece modulus = 200", 289.689),
    ]);
    #[rustfmt::skip]
    minima(&rudder().with("Area forward of stock = 0; Type = heel pintle").row(&blades::SHEET, "1", "Rudder = R; "), &[
        ("6.8.4.4/blade-mainpiece-end-diameter", "Mainpiece end diameter", "", 45.4025),
    ]);
    #[rustfmt::skip]
    minima(&rudder().with("Type = heel pintle").row(&pintles::SHEET, "1", "Rudder = R; Blade to heel bearing = 0.15").row(&blades::SHEET, "1", "Rudder = R; "), &[
        ("6.8.5.3/blade-mainpiece-end-diameter", "Mainpiece end diameter", "", 58.1505),
        ("6.8.5.3/blade-length-at-full-diameter", "Length at full diameter", "", 1.0),
    ]);
}

#[test]
fn supports() {
    let heeled = rudder().with("Type = heel pintle").row(&pintles::SHEET, "1", "Rudder = R; Tensile = 500; Sole piece length = 1.5; Sole piece width = 160; Sole piece depth = 80; Sole piece tensile = 410; Sole piece material = stainless; Sole piece elasticity = 193");
    #[rustfmt::skip]
    minima(&heeled, &[
        ("6.8.7.2.1/sole-piece-least-proportion", "Sole piece width", "", 144.0),
        ("6.8.7.2.2", "Sole piece depth", "", 78.5862),
        ("6.8.7.2.2", "Sole piece depth", "Speed = 12.5; Outer post = yes", 70.585),
        ("6.8.7.2.3", "Sole piece depth", "", 80.3585),
        ("6.8.7.2.4", "Sole piece depth", "", 75.5588),
        ("6.8.7.7/pintle-diameter", "Diameter", "", 52.6575),
        ("6.8.7.7/pintle-diameter", "Diameter", "Pintles = 2", 37.2345),
    ]);
    #[rustfmt::skip]
    maxima(&heeled, &[
        ("6.8.7.2.1/sole-piece-greatest-proportion", "Sole piece width", "", 184.0),
    ]);
    heeled.gives("6.8.7.2.2", &[("Speed = 8; Sole piece depth = 60", REVIEW)]);
    #[rustfmt::skip]
    minima(&heeled.row(&bearings::SHEET, "1", "Rudder = R; Bearing = pintle"), &[
        ("6.8.7.8/pintle-bearing-length", "Length", "", 48.9715),
    ]);
    let neck = rudder().row(&bearings::SHEET, "1", "Rudder = R; Bearing = neck; Diameter = 170; Length = 180");
    #[rustfmt::skip]
    minima(&neck, &[
        ("6.8.7.3/neck-bearing-length", "Length", "", 170.762),
        ("6.8.7.4/neck-bearing-pressure", "Length", "", 40.8673),
        ("6.8.7.4/neck-bearing-pressure", "Length", "Liner thickness = 10; Maker's pressure = 6", 30.1056),
    ]);
    #[rustfmt::skip]
    minima(&rudder().with("No upper bearing = yes").row(&bearings::SHEET, "1", "Rudder = R; Bearing = neck"), &[
        ("6.8.7.3/neck-bearing-length", "Length", "", 455.366),
    ]);
    let upper = neck.row(&bearings::SHEET, "2", "Rudder = R; Bearing = upper; Diameter = 80");
    #[rustfmt::skip]
    minima(&upper, &[
        ("6.8.7.5/upper-bearing-length", "Length", "", 60.5367),
        ("6.8.7.5/upper-bearing-spade-length", "Length", "", 134.193),
    ]);
    #[rustfmt::skip]
    maxima(&upper, &[
        ("6.8.7.5/upper-bearing-gap", "Length", "", 792.317),
    ]);
    #[rustfmt::skip]
    minima(&rudder(), &[
        ("6.8.7.10/trunk-thickness", "Trunk thickness", "Shell thickness at trunk = 8", 8.0),
        ("6.8.7.10/trunk-top", "Trunk top", "", 1.5),
    ]);
    rudder()
        .with("Trunk top = 2")
        .gives("6.8.7.10/stuffing-boxes", &[("Stuffing boxes = 1", PASS), ("Stuffing boxes = 0", FAIL)]);
}

#[test]
fn couplings_and_tillers() {
    let flange = rudder().row(&couplings::SHEET, "1", "Rudder = R; Kind = horizontal flange; Bolts = 6; Pitch circle radius = 180; Bolt tensile = 600; Flange tensile = 450");
    #[rustfmt::skip]
    minima(&flange, &[
        ("6.8.8.2/coupling-flange-thickness", "Flange thickness", "", 34.7725),
        ("6.8.8.2/coupling-fillet-radius", "Fillet radius", "", 21.25),
        ("6.8.8.2/coupling-ligament", "Ligament", "", 12.4613),
        ("6.8.8.2/coupling-pitch-circle-radius", "Pitch circle radius", "", 113.841),
        ("6.8.8.2/coupling-pitch-circle-radius", "Pitch circle radius", "Kind = keyed flange; Cone large diameter = 170; Cone small diameter = 150; Key thickness = 20", 142.302),
        ("6.8.8.2/coupling-bolt-area", "Bolt root diameter", "", 20.7689),
        ("6.8.8.3/coupling-cone-large-diameter", "Cone large diameter", "Kind = keyed cone", 113.841),
        ("6.8.8.3/coupling-taper", "Cone length", "Kind = keyed flange; Cone large diameter = 170; Cone small diameter = 150; Key thickness = 20", 160.0),
        ("6.8.8.3/coupling-cone-length", "Cone length", "Kind = keyed flange; Cone large diameter = 170; Cone small diameter = 150; Key thickness = 20", 182.146),
        ("6.8.8.3/coupling-boss-wall", "Boss diameter", "Kind = keyed flange; Cone large diameter = 170; Cone small diameter = 150; Key thickness = 20", 230.0),
    ]);
    flange.gives("6.8.8.2/coupling-bolts", &[("", PASS), ("Bolts = 5", FAIL)]);
    flange
        .gives("6.8.8.2/coupling-bolt-fit", &[("", PASS), ("Clearance bolts = yes; Key between flanges = yes", FAIL)]);
    let tiller = rudder().row(
        &tillers::SHEET,
        "1",
        "Rudder = R; Arm length = 400; Tensile = 450; Boss thickness = 30; Required key length = 90",
    );
    #[rustfmt::skip]
    minima(&tiller, &[
        ("6.11.1/tiller-modulus-at-boss", "Modulus at boss", "", 25.0134),
        ("6.11.1/tiller-cross-modulus-at-boss", "Cross modulus at boss", "", 8.3378),
        ("6.11.2", "Modulus at end", "", 8.3378),
        ("6.11.3/tiller-boss-thickness", "Boss thickness", "", 24.2147),
        ("6.11.3/tiller-boss-depth", "Boss depth", "", 90.0),
    ]);
    #[rustfmt::skip]
    maxima(&tiller, &[
        ("6.8.7.6", "Boss to bearing", "", 200.0),
    ]);
}

#[test]
fn blade_plating() {
    let blade = rudder().row(&blades::SHEET, "1", "Rudder = R; Construction = single plate; Material = steel; Tensile = 410; Web spacing = 450; Stock to aft edge = 1");
    #[rustfmt::skip]
    minima(&blade, &[
        ("6.9.1.1", "Plate thickness", "", 10.6),
        ("6.9.1.1", "Plate thickness", "Web spacing = 300; Tensile = 275", 12.2103),
        ("6.9.1.3", "Stiffener modulus", "", 32.4),
        ("6.9.2.1/blade-test-head", "Test head", "Construction = double plate", 2.5),
        ("6.9.2.4/blade-web-weld-length", "Web weld length", "Construction = double plate", 75.0),
        ("6.9.1.4", "Stiffener modulus at edge", "", 4.94),
        ("6.9.2.2/blade-plate-thickness", "Plate thickness", "Construction = double plate", 6.5),
        ("6.9.2.2/blade-plate-thickness", "Plate thickness", "Construction = double plate; Speed = 8; Web spacing = 300; Material = aluminium; Tensile = 275", 5.49463),
        ("6.9.2.2/blade-end-plate-thickness", "End plate thickness", "Construction = double plate", 8.0),
        ("6.9.2.2/blade-web-thickness", "Web thickness", "Construction = double plate; Speed = 20", 6.05933),
        ("6.9.2.2/blade-end-plate-thickness", "End plate thickness", "Construction = double plate; Speed = 20", 8.79272),
    ]);
    #[rustfmt::skip]
    maxima(&blade, &[
        ("6.9.1.2", "Web spacing", "", 1000.0),
        ("6.9.2.4/blade-web-weld-pitch", "Web weld pitch", "Construction = double plate", 150.0),
    ]);
    blade.gives("6.9.1.3", &[("Stock to aft edge = 0.6; Stiffener modulus = 15", REVIEW)]);
    blade.gives(
        "6.9.2.2/blade-plate-thickness",
        &[("Construction = double plate; Web spacing = 601; Plate thickness = 20", REVIEW)],
    );
    rudder()
        .with("Stock tensile = 800")
        .row(
            &blades::SHEET,
            "1",
            "Rudder = R; Construction = double plate; Material = steel; Web spacing = 450; Plate thickness = 5",
        )
        .gives("6.9.2.2/blade-plate-thickness", &[("", REVIEW)]);
}

#[test]
fn steering_nozzles() {
    let nozzle = rudder().row(&nozzles::SHEET, "N", "Rudder = R; Inner diameter = 1.5; Length = 0.8; Propeller diameter = 1.5; Power = 500; Tensile at tips = 410; Other tensile = 410; Leading edge to stock = 0.35; Fin height = 1.2; Fin length = 0.5; Stock to fin = 0.5");
    nozzle.works_out("6.8.5.1", "required", &[("", 76.9237)]);
    #[rustfmt::skip]
    minima(&nozzle, &[
        ("6.10.2/plating-at-tips", "Plating at tips", "", 11.75),
        ("6.10.2/plating-at-tips", "Plating at tips", "Power = 5000; Tensile at tips = 520", 15.8944),
        ("6.10.3/other-plating", "Other plating", "", 8.0),
        ("6.10.3/other-plating", "Other plating", "Power = 5000", 10.9),
        ("6.10.4/fore-and-aft-web-thickness", "Fore and aft web thickness", "", 8.0),
        ("6.10.4/web-thickness-at-supports", "Web thickness at supports", "", 12.0),
        ("6.10.5/ring-web-thickness", "Ring web thickness", "", 8.0),
        ("6.10.1/test-head", "Test head", "", 2.5),
        ("6.10.6", "Edge thickness", "", 8.0),
        ("6.10.8/fin-plating", "Fin plating", "", 8.0),
    ]);
    nozzle.gives("6.10.5/ring-webs", &[("Ring webs = 2", PASS), ("Ring webs = 1", FAIL), ("Rudder =", NOT_APPLICABLE)]);
}
