//! Expected values are model-labelled workings of the rule text.

use hullcheck_model::schema::hydrofoil::CONDITIONS;
use hullcheck_model::schema::{plates, primary, stiffeners};

use super::super::local::tests::launch;
use crate::engine::testing::*;

fn craft() -> Project {
    launch().with(
        "Hull form = hydrofoil; Rule length = 25; Speed = 35; Take-off speed = 18; Number of foils = 2;
         Bow foil position = 19; After foil position = 2; Hydrofoil after bulkhead = 1.5;
         Hydrofoil machinery aft bulkhead = 8; Hydrofoil machinery fore bulkhead = 13; Hydrofoil collision bulkhead = 23.5;
         Hydrofoil frame spacing = 500; Bottom thickness aft of bow foil = 4; Required modulus of aft floors = 40",
    )
}

fn plate() -> Project {
    let cells = "Zone = bottom; x = 6; z = 0.2; Spacing = 300; Span = 1000; Thickness = 4; Material = A";
    craft().row(&plates::SHEET, "P", cells)
}

#[test]
fn arrangement() {
    for (check, item, met, unmet, short) in [
        ("K3A1.1.3/rule-length", "Rule length", 35.0, 35.1, REVIEW),
        ("K3A1.1.3/speed", "Speed", 40.0, 41.0, REVIEW),
        ("K3A1.1.3/number-of-foils", "Number of foils", 2.0, 3.0, REVIEW),
        ("K3A1.2.2/bow-foil-position", "Bow foil position", 16.7, 16.6, FAIL),
        ("K3A1.2.2/after-foil-position", "After foil position", 8.3, 8.4, FAIL),
        ("K3A1.6.5.3/machinery-space-girders-a-side", "Machinery space girders a side", 2.0, 1.0, FAIL),
        ("K3A1.6.5.4/girders-a-side-forward-of-bow-foil", "Girders a side forward of bow foil", 1.0, 0.0, FAIL),
        ("K3A1.6.8.1/hydrofoil-collision-bulkhead", "Hydrofoil collision bulkhead", 23.75, 23.8, FAIL),
        ("K3A1.6.8.1/aftmost-collision-bulkhead", "Hydrofoil collision bulkhead", 23.0, 22.9, FAIL),
        ("K3A1.6.8.1/hydrofoil-after-bulkhead", "Hydrofoil after bulkhead", 2.0, 2.1, FAIL),
        ("K3A1.6.8.1/bulkheads", "Hydrofoil machinery aft bulkhead", 8.0, 1.5, FAIL),
    ] {
        let (met, unmet) = (format!("{item} = {met}"), format!("{item} = {unmet}"));
        craft().gives(check, &[(&met, PASS), (&unmet, short), ("Hull form = monohull", NOT_APPLICABLE)]);
    }
}

#[test]
fn longitudinal_strength() {
    let floating = craft()
        .with("Hydrofoil hull material = A; Hydrofoil modulus at deck = 100000; Hydrofoil modulus at bottom = 120000")
        .row(&CONDITIONS, "C", "Condition = floating");
    // k = 0.8, so 45/(k f_m) is 26.2 or 38.8.
    let alloy = floating.with("Hydrofoil hull material = 5083-H116");
    let bending = "K3A1.5.2.1/hull-girder-stress";
    floating.gives(bending, &[("Bending moment = 4500", PASS), ("Bending moment = 4510", FAIL)]);
    floating.works_out(bending, "required", &[("Condition = on foils", 45.0), ("Condition = on foils in waves", 85.0)]);
    floating.works_out(
        "K3A1.5.2.1/side-shear-stress",
        "required",
        &[("", 40.0), ("Condition = on foils in waves", 70.0)],
    );
    alloy.gives(
        bending,
        &[("Bending moment = 2610", PASS), ("Bending moment = 2620", REVIEW), ("Bending moment = 3880", FAIL)],
    );
    let moduli = [(97_500, PASS), (97_400, REVIEW), (47_100, REVIEW), (47_000, FAIL)];
    for (modulus, status) in moduli {
        for side in ["deck", "bottom"] {
            let check = format!("K3A1.5.2.3/hydrofoil-modulus-at-{side}");
            floating.gives(&check, &[(&format!("Hydrofoil modulus at {side} = {modulus}"), status)]);
        }
    }
    let all =
        floating.row(&CONDITIONS, "D", "Condition = on foils").row(&CONDITIONS, "E", "Condition = on foils in waves");
    all.gives("K3A1.5.1.1", &[("", PASS), ("Condition = on foils", FAIL)]);
}

#[test]
fn members_take_the_loads_of_a_floating_craft() {
    // Hydrostatic, but at least 10 kPa aft and 20 kPa at the fore end.
    let pressures = [("", 10.0), ("Draught = 1.7", 15.0), ("x = 17.5", 15.0), ("x = 24", 20.0)];
    plate().works_out("K3.7.7.3", "p_s", &pressures);
    plate().works_out("K3.7.7.3", "required", &[("", 22.4 * 0.3 * (10.0_f64 / 185.0).sqrt())]);
    plate().works_out("K3.7.7.6", "p_d", &[("Zone = accommodation deck; z = 2", 3.0)]);
}

#[test]
fn least_thicknesses() {
    let lower = "Zone = accommodation deck; Below strength deck = yes";
    for (check, cells, t) in [
        ("K3A1.6.2.1", "", 3.0),
        ("K3A1.6.2.1", "Material = 5083-H116", 3.8908),
        ("K3A1.6.2.2", "Strake = keel; Adjacent thickness = 5", 6.0),
        ("K3A1.6.2.2", "Strake = keel; Adjacent thickness = 3", 4.0),
        ("K3A1.6.2.3", "x = 22", 4.8),
        ("K3A1.6.2.3", "x = 22; Bottom thickness aft of bow foil = 2", 3.6),
        ("K3A1.6.2.5", "x = 4.5", 5.0),
        ("K3A1.6.2.5", "In way of foil = yes", 5.0),
        ("K3A1.6.3.1", "Zone = side", 3.0),
        ("K3A1.6.3.2", "Zone = side; x = 16.5", 5.0),
        ("K3A1.6.3.3", "Zone = side; Strake = sheer; Adjacent thickness = 5", 5.0),
        ("K3A1.6.3.6", "Zone = side; x = 2", 5.0),
        ("K3A1.6.4.1", "Zone = accommodation deck", 3.0),
        ("K3A1.6.4.2", "Zone = weather deck; Stringer plate = yes; Adjacent thickness = 5", 5.0),
        ("K3A1.6.4.3", lower, 2.0),
        ("K3A1.6.4.3", &format!("{lower}; Tank top = 1"), 2.5),
    ] {
        let plate = plate().with(cells);
        plate.works_out(check, "required", &[("", t)]);
        plate
            .gives(check, &[(&format!("Thickness = {}", t + 0.01), PASS), (&format!("Thickness = {}", t - 0.4), FAIL)]);
    }
    plate().gives("K3A1.6.2.5", &[("x = 4.6", NOT_APPLICABLE), ("x = 2; In way of foil = no", NOT_APPLICABLE)]);
    plate().gives("K3A1.6.2.3", &[("x = 19", NOT_APPLICABLE), ("x = 22; Thickness = 5; Take-off speed = 21", REVIEW)]);
    plate().gives("K3A1.6.4.1", &[(lower, NOT_APPLICABLE)]);
    plate().gives("K3A1.6.1.2", &[("Laminate = any", REVIEW)]);
}

#[test]
fn framing() {
    let beam = "Zone = bottom; z = 0.2; Ends = fixed; Plate thickness = 4; Material = A; Span = 1000; Spacing = 250";
    let stiffener = craft().row(&stiffeners::SHEET, "S", &format!("{beam}; Spacing = 301; Profile = FB 50x5"));
    let places = [
        ("x = 2", FAIL),
        ("x = 10", FAIL),
        ("x = 24", FAIL),
        ("x = 15", NOT_APPLICABLE),
        ("x = 2; Spacing = 300", PASS),
    ];
    stiffener.gives("K3A1.6.1.4", &places);
    // FB 50x5 on 200 x 4 gives 4.06 cm3, and FB 60x5 gives 5.69. Aluminium needs 5.19 or 7.69.
    stiffener.with("Zone = accommodation deck").gives(
        "K3A1.6.7.2",
        &[
            ("", PASS),
            ("Profile = FB 45x5", FAIL),
            ("Profile = FB 60x5; Material = 5083-H116", REVIEW),
            ("Zone = weather deck", NOT_APPLICABLE),
        ],
    );
    let floor =
        craft().row(&primary::SHEET, "F", &format!("{beam}; x = 20; Direction = transverse; Profile = T 200x4/60x6"));
    floor.gives("K3A1.6.5.2/spacing", &[("", PASS), ("Spacing = 251", FAIL), ("x = 2", NOT_APPLICABLE)]);
    floor.works_out("K3A1.6.5.5/section-modulus", "required", &[("x = 2", 50.0)]);
    floor.works_out("K3A1.6.5.6/section-modulus", "required", &[("", 72.0)]);
    floor.gives("K3A1.6.5.6/section-modulus", &[("", PASS), ("Profile = FB 100x5", FAIL), ("Speed = 41", REVIEW)]);
    floor.gives("K3A1.6.5.6/spacing", &[("Spacing = 2000", PASS), ("Spacing = 2001", FAIL)]);
    let heights = [("Floor height = 500", PASS), ("", FAIL), ("Deadrise = 25", NOT_APPLICABLE)];
    floor.with("Deadrise = 30").gives("K3A1.6.5.6/web-height", &heights);
    let girder = floor.with("Direction = longitudinal");
    girder.gives("K3A1.6.5.4/web-thickness", &[("Profile = FB 200x3", PASS), ("Profile = FB 200x2.5", FAIL)]);
    girder.gives("K3A1.6.5.4/web-height", &[("Floor height = 200", PASS), ("Floor height = 201", FAIL)]);
    floor.with("Zone = side").gives("K3A1.6.6.5", &[("Span = 800", PASS), ("Span = 801", FAIL)]);
    floor.with("Zone = side").gives("K3A1.6.6.7", &[("", PASS), ("Span = 1001", FAIL)]);
}
