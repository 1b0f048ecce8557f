//! The expected values are model-labelled: worked from the rule text, apart from the program.

use hullcheck_model::Book;
use hullcheck_model::schema::steering::{bearings, blades, couplings, nozzles, pintles, rudders};

use crate::books::common::testing::{maxima, minima};
use crate::engine::testing::*;

const RUDDER: &str = "Type = spade; Section = NACA; Position = in propeller jet; Height = 1.2; Root chord = 0.9; \
     Tip chord = 0.7; Area forward of stock = 0.2; Stock to centre of area = 0.2; \
     Neck bearing to centre of area = 0.65; Blade top to neck bearing = 0.15; Bearing spacing = 0.6; \
     Stock material = steel; Stock yield = 235; Stock tensile = 410; Upper stock diameter = 80; \
     Lower stock diameter = 170";

fn rudder() -> Project {
    Project::new(Book::Bki1996, "Speed = 14; Astern speed = 3; Rule length = 40; Draught = 4.8; Service = cargo; Rule shell thickness at ends = 5").row(&rudders::SHEET, "R", RUDDER)
}

/// Students' design calculations: Scribd documents 360227537 and 396112806.
#[test]
fn published_figures() {
    let ship = rudder().with("Height = 3; Root chord = 2.374042; Tip chord = 2.374042; Section = hollow; Speed = 12; Area forward of stock = 0.649699");
    ship.works_out("II 14 C.1.1", "Λ", &[("", 1.26367)]);
    ship.works_out("II 14 C.1.1", "C_R", &[("", 198822.0), ("Height = 3.77560; Root chord = 2.23408; Tip chord = 2.23408; Section = NACA; Position = behind nozzle; Speed = 12.7", 279431.0)]);
    ship.works_out("II 14 C.1.1", "Q_R", &[("", 112706.0)]);
    ship.works_out("II 14 C.1.1", "D_t", &[("", 202.876)]);
    let blade = ship.clone().row(&blades::SHEET, "1", "Rudder = R; Construction = double plate; Material = steel; Yield = 235; Web spacing = 200; Corrosion addition = 2.5");
    blade.works_out("II 14 E.2.1/blade-plate-thickness", "p_R", &[("", 75.9161)]);
    blade.works_out("II 14 E.2.1/blade-plate-thickness", "required", &[("", 5.5321)]);
    // The source sizes its bolts on D_t, so the two are compared per millimetre of stock.
    let bolts = ship
        .row(
            &couplings::SHEET,
            "1",
            "Rudder = R; Kind = vertical flange; Bolts = 10; Bolt yield = 235; Bolt tensile = 410",
        )
        .check("II 14 D.3/coupling-bolt-diameter");
    assert!((bolts.value("required") / bolts.value("D_1") * 202.8763 - 51.9656).abs() < 1e-3);
}

#[test]
fn stocks() {
    #[rustfmt::skip]
    minima(&rudder(), &[
        ("II 14 C.1.1", "Upper stock diameter", "", 61.2562),
        ("II 14 C.1.1", "Upper stock diameter", "Speed = 7", 45.6275),
        ("II 14 C.1.1", "Upper stock diameter", "Astern speed = 5.6", 61.2562),
        ("II 14 C.1.1", "Upper stock diameter", "Astern speed = 9; Section = hollow", 81.3439),
        ("II 14 C.1.1", "Upper stock diameter", "Section = high lift", 82.4063),
        ("II 14 C.1.1", "Upper stock diameter", "Thrust factor = 1.2", 65.0944),
        ("II 14 C.2.1/lower-stock-diameter", "Lower stock diameter", "", 125.787),
    ]);
    rudder().gives("II 14 C.1.1", &[("Section = mixed; Upper stock diameter = 63.1", REVIEW)]);
    rudder().works_out(
        "II 14 A.3",
        "required",
        &[
            ("", 3.36),
            ("Service = fishing; Section = hollow; Position = outside propeller jet", 6.8544),
            ("Section = high lift", 2.352),
        ],
    );
    #[rustfmt::skip]
    maxima(&rudder(), &[
        ("II 14 C.4", "Trunk stress", "Trunk yield = 300", 105.0),
    ]);
}

/// The support forces are those of a finite element model of the same beam.
#[test]
fn a_rudder_on_a_sole_piece() {
    let heeled = rudder().with("Type = heel pintle").row(&pintles::SHEET, "1", "Rudder = R; Diameter = 60; Yield = 235; Tensile = 410; Blade to heel bearing = 0.1; Blade inertia = 5000; Sole piece length = 1.5; Sole piece width = 200; Sole piece depth = 100");
    heeled.works_out("II 14 C.2.1/lower-stock-diameter", "β_1", &[("", 0.355856)]);
    heeled.works_out("II 14 C.2.1/lower-stock-diameter", "required", &[("", 87.8606)]);
    heeled.works_out("II 14 E.5.1", "required", &[("", 37.2757)]);
    let bearing =
        heeled.clone().row(&bearings::SHEET, "1", "Rudder = R; Bearing = pintle; Material = bronze; Diameter = 76");
    bearing.works_out("II 14 E.4.4/neck-bearing-surface", "B_2", &[("Bearing = neck", 32963.1)]);
    bearing.works_out("II 14 E.4.4/upper-bearing-surface", "B_3", &[("Bearing = upper", 12431.4)]);
    #[rustfmt::skip]
    minima(&bearing, &[
        ("II 14 E.4.4/pintle-bearing-surface", "Length", "Material = soft synthetic", 59.6982),
        ("II 14 E.5.2/pintle-bearing-bush-thickness", "Bush thickness", "", 8.0),
    ]);
    bearing.gives("II 14 E.4.7", &[("Housing wall = 15", PASS), ("Housing wall = 14", REVIEW)]);
    let cone = heeled.row(&couplings::SHEET, "1", "Rudder = R; Joins = pintle; Kind = keyed cone; Cone large diameter = 60; Cone small diameter = 52; Cone length = 80; Boss diameter = 100; Boss yield = 235");
    cone.works_out("II 14 D.4.2.4/pintle-cone-push-up-pressure", "provided", &[("", 1.08508)]);
    cone.works_out("II 14 D.4.2.4/pintle-cone-push-up-pressure", "required", &[("", 74.2276)]);
    #[rustfmt::skip]
    maxima(&cone, &[
        ("II 14 E.5.3/pintle-cone-flattest-keyed-taper", "Cone length", "", 96.0),
    ]);
    rudder().with("Type = heel pintle").gives("II 14 C.2.1/lower-stock-diameter", &[("", NEEDS_DATA)]);
}

#[test]
fn a_semi_spade() {
    let horned = rudder().with("Type = semi-spade; Height below horn = 0.6; Area below horn = 0.56; Forward area below horn = 0.2; Horn area = 0.2").row(&pintles::SHEET, "1", "Rudder = R; Blade inertia = 5000; Horn height = 0.7; Horn lever = 0.3; Horn inertia = 3000; Horn enclosed area = 0.03; Horn breadth to thickness = 60");
    horned.works_out("II 14 C.1.1", "Q_R", &[("", 2427.12)]);
    horned.works_out("II 14 C.2.1/lower-stock-diameter", "β_1", &[("", 0.668501)]);
    horned.works_out("II 14 C.2.1/lower-stock-diameter", "required", &[("", 91.8652)]);
    let blade = horned.row(&blades::SHEET, "1", "Rudder = R; Construction = double plate; Material = steel; Yield = 235; Plate thickness = 10; Vertical web spacing = 200; Body thickness = 180; Torsion lever = 0.25; Lower part lever = 0.5; Pintle force lever = 0.4; Body modulus = 300");
    #[rustfmt::skip]
    minima(&blade, &[
        ("II 14 E.1.4/blade-bending-stress", "Body modulus", "", 139.516),
        ("II 14 E.1.4/blade-twisting-stress", "Body modulus", "", 126.243),
    ]);
}

#[test]
fn flanges_and_webs() {
    let flange = rudder().row(
        &couplings::SHEET,
        "1",
        "Rudder = R; Kind = vertical flange; Bolts = 8; Bolt yield = 355; Bolt tensile = 600; Bolt diameter = 30",
    );
    #[rustfmt::skip]
    minima(&flange, &[
        ("II 14 D.3/coupling-bolt-diameter", "Bolt diameter", "", 30.8597),
        ("II 14 D.3/coupling-flange-thickness", "Flange thickness", "", 30.8597),
        ("II 14 D.3/coupling-ligament", "Ligament", "", 20.676),
        ("II 14 D.3/coupling-bolt-moment", "Pitch circle radius", "", 151.341),
        ("II 14 D.2/coupling-bolt-diameter", "Bolt diameter", "Kind = horizontal flange; Required bolt diameter = 20; Flange thickness = 30", 22.0),
        ("II 14 D.2/coupling-bolt-diameter", "Bolt diameter", "Kind = horizontal flange; Required bolt diameter = 20; Flange thickness = 30; Key between flanges = yes", 20.0),
        ("II 14 D.2/coupling-weld-collar-diameter", "Weld collar diameter", "Kind = horizontal flange; Required bolt diameter = 20; Flange thickness = 30", 145.787),
    ]);
    flange.gives("II 14 D.3/coupling-bolts", &[("", PASS), ("Bolts = 7", FAIL)]);
    let blade = rudder().row(&blades::SHEET, "1", "Rudder = R; Construction = double plate; Material = steel; Yield = 235; Web spacing = 300; Corrosion addition = 1.5");
    #[rustfmt::skip]
    minima(&blade, &[
        ("II 14 E.2.3", "Web thickness", "", 8.0),
    ]);
    blade.gives(
        "II 14 E.2.1/blade-plate-thickness",
        &[
            ("Plate thickness = 20; Corrosion addition =", NEEDS_DATA),
            ("Plate thickness = 2; Corrosion addition =", FAIL),
        ],
    );
}

#[test]
fn nozzle_plating() {
    let nozzle = rudder().row(&nozzles::SHEET, "N", "Inner diameter = 2.05; Length = 1; Propeller diameter = 2; Power = 1000; Ring spacing = 500; Corrosion addition = 1.5");
    #[rustfmt::skip]
    minima(&nozzle, &[
        ("II 14 H.3.1/plating-at-tips", "Plating at tips", "", 18.5625),
        ("II 14 H.3.1/plating-at-tips", "Plating at tips", "Power = 2500", 23.8016),
        ("II 14 H.3.1/other-plating", "Other plating", "", 13.565),
        ("II 14 H.3.1/zone-4-plating", "Zone 4 plating", "", 11.5943),
        ("II 14 H.3.2", "Ring web thickness", "Ring spacing = 100", 7.5),
        ("II 14 H.4", "Section modulus", "", 576.583),
        ("II 14 H.4", "Section modulus", "Rudder = R", 823.69),
    ]);
    nozzle.gives("II 14 H.1.1", &[("", PASS), ("Inner diameter = 5.1", REVIEW)]);
    nozzle.gives("II 14 H.4", &[("Inner diameter = 5.1; Section modulus = 9000", REVIEW)]);
    nozzle.works_out("II 14 C.1.1", "A", &[("Rudder = R", 1.62)]);
}
