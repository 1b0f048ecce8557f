//! A 12 m, 10 t hovercraft. Expected values are model-labelled workings of the rule text.

use hullcheck_model::schema::air_cushion::{FITTINGS, PERFORMANCE, STATIONS};
use hullcheck_model::schema::{plates, primary};

use super::super::local::tests::launch;
use crate::engine::testing::*;

const BOTTOM: &str =
    "Zone = bottom; x = 6; z = 0; Spacing = 250; Span = 1000; Material = 5083-H116; Impact coefficient = 1.5";

fn hull() -> Project {
    launch().with(
        "Hull form = air-cushion; Rule length = 12; Displacement = 10; Draught = 0.3; Speed = 34;
         Impact coefficient at stern = 1; Impact coefficient at LCG = 1.5; Impact coefficient at bow = 2;
         Wave height at four fifths speed = 0.6; Wave length afloat = 12; Wave height afloat = 1.2;
         Rigid hull bending capacity = 200; Rigid hull shear capacity = 75",
    )
}

/// Its last row is the point of the curve at the maximum weight.
fn craft() -> Project {
    let stations = [(11, 400, 500), (1, 1200, 1500), (3, 1800, 2500), (5, 1500, 2500), (7, 1200, 2000), (9, 900, 1000)];
    let weighed = stations.iter().fold(hull(), |craft, (x, least, most)| {
        let cells = format!("x = {x}; Mass at minimum weight = {least}; Mass at maximum weight = {most}");
        craft.row(&STATIONS, &x.to_string(), &cells)
    });
    weighed.row(&PERFORMANCE, "light", "Weight = minimum; Speed = 35; Wave height = 0.5").row(
        &PERFORMANCE,
        "laden",
        "Weight = maximum; Speed = 30; Wave height = 0.8",
    )
}

fn plate() -> Project {
    craft().row(&plates::SHEET, "P", &format!("{BOTTOM}; Thickness = 4"))
}

#[test]
fn overall_loads() {
    let (moment, shear) = ("K3A2.4.1.7/bending-moment", "K3A2.4.1.7/shear-force");
    for (symbol, value) in [
        ("LCG_max", 5.0),
        ("J_max", 76_000.0),
        ("k_max", 2.75681),
        ("V_v", 1.71030),
        ("n_W,stern", 0.727783),
        ("n_W,LCG", 1.837762),
        ("n_a,bow", 0.610635),
        ("provided", 198.313),
    ] {
        craft().works_out(moment, symbol, &[("", value)]);
    }
    let light = "Weight = minimum; Speed = 35; Wave height = 0.5";
    let bow_governs = "Impact coefficient at LCG = 0.1";
    craft().works_out(moment, "provided", &[(light, 171.930), (bow_governs, 116.931)]);
    craft().works_out(moment, "n_W,LCG", &[(bow_governs, 0.5)]);
    craft().works_out(moment, "V_v", &[("Wave length = 12", 1.50656)]);
    craft().works_out(moment, "A_rule", &[("Wave height = 5.94", 200.0)]);
    craft().works_out(shear, "provided", &[("", 72.1138), (light, 61.4037), (bow_governs, 35.4628)]);
    craft().gives(moment, &[("", PASS), ("Speed = 30.3", FAIL), ("Impact coefficient at bow =", NEEDS_DATA)]);
    craft().gives(shear, &[("", PASS), ("Rigid hull shear capacity = 72", FAIL)]);
    craft().gives("K3A2.4.1.1/weights", &[("", PASS), ("Weight = minimum", FAIL)]);
    craft().gives("K3A2.4.1.3", &[("Displacement = 10.1", PASS), ("Displacement = 10.2", FAIL)]);
    craft().row(&STATIONS, "again", "x = 5; Mass at maximum weight = 0").gives("K3A2.4.1.3", &[("", NEEDS_DATA)]);
    let lengths = [("Wave length afloat = 41.5", 4.15), ("Wave length afloat = 200", 5.94)];
    craft().works_out("K3A2.4.2", "required", &lengths);
    craft().gives("K3A2.4.2", &[("", PASS), ("Wave height afloat = 1.1", FAIL)]);
}

#[test]
fn members_take_the_appendix_loads() {
    // The light craft has the greater V_v · V, 26.608.
    plate().works_out("K3A2.5.1.1", "required", &[("", 47.8944), ("x = 9.5", 47.8944)]);
    craft().row(&primary::SHEET, "F", BOTTOM).works_out("K3A2.5.1.2", "required", &[("", 21.1534)]);
    plate().works_out("K3.7.7.3", "required", &[("", 22.4 * 0.25 * (47.8944_f64 / 118.75).sqrt())]);
    plate().works_out("K3.7.7.4", "required", &[("Zone = side", 22.4 * 0.25 * (47.8944_f64 / 106.25).sqrt())]);
    // The bow takes 90.35 or 58.74 kPa at 35 kn, for 4.88 or 3.94 mm.
    let bow = plate().with("x = 9.7; Speed = 35");
    bow.works_out("K3.7.7.3", "P_loc", &[("", 90.3497)]);
    bow.gives(
        "K3.7.7.3",
        &[("Thickness = 5", PASS), ("", REVIEW), ("Thickness = 3.5", FAIL), ("Impact coefficient =", NEEDS_DATA)],
    );
    hull().row(&plates::SHEET, "P", &format!("{BOTTOM}; Thickness = 4")).gives("K3.7.7.3", &[("", NEEDS_DATA)]);

    let deck = plate().with("Zone = accommodation deck; x = 9; z = 1");
    let gentle =
        "Impact coefficient at stern = 0.1; Impact coefficient at LCG = 0.1; Impact coefficient at bow = 0.1; x = 5";
    deck.works_out("K3.7.7.6", "p_d", &[("", 3.0 * 4.732023), (gentle, 3.0 * 1.8)]);
}

#[test]
fn fittings() {
    for (check, cells, least) in [
        ("K3A2.5.2/design-load", "stick or wheel fore and aft; Design load", 0.46),
        ("K3A2.5.2/design-load", "stick sideways; Design load", 0.28),
        ("K3A2.5.2/design-load", "wheel rim; Design load", 0.185),
        ("K3A2.5.2/design-load", "pedal; Design load", 0.6),
        ("K3A2.5.3.1", "mass on deck; x = 9; Applied load = 1; Design load", 4.733),
        ("K3A2.5.6.2", "strong point; Applied load = 40; Design load", 40.0),
        ("K3A2.6.1.1/upward-acceleration", "mounting; Upward acceleration", 0.7),
        ("K3A2.6.1.1/downward-acceleration", "mounting; Downward acceleration", 0.8),
        ("K3A2.6.1.1/forward-acceleration", "mounting; Forward acceleration", 1.0),
        ("K3A2.6.1.1/aftward-acceleration", "mounting; Aftward acceleration", 0.5),
        ("K3A2.6.1.1/sideways-acceleration", "mounting; Sideways acceleration", 0.5),
    ] {
        let (met, unmet) = (format!("Fitting = {cells} = {least}"), format!("Fitting = {cells} = {}", least - 0.002));
        craft().row(&FITTINGS, "F", "").gives(check, &[(&met, PASS), (&unmet, FAIL)]);
    }
}

#[test]
fn the_performance_curve_must_reach_full_speed() {
    plate().gives("K3.7.7.3", &[("Thickness = 9; Speed = 35", PASS), ("Thickness = 9; Speed = 36", NEEDS_DATA)]);
    plate().gives("K3A2.4.1.1/weights", &[("", PASS), ("Speed = 36", NEEDS_DATA)]);
}
