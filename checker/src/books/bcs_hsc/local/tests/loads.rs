use hullcheck_model::Book;
use hullcheck_model::schema::{plates, primary, stiffeners};

use super::launch;
use crate::engine::testing::*;

const FIELD: &str = "x = 6.4; z = 0.5; Deadrise = 20; Spacing = 400; Span = 1000; Material = A";

fn plate(zone: &str) -> Project {
    launch().row(&plates::SHEET, "P", FIELD).with(&format!("Zone = {zone}; Thickness = 6"))
}

/// Calculations to GL HSC 2012 by Ruy Sevalho (ruy-sevalho/german_lloyds_hsc_rules, MIT).
#[test]
fn published_catamaran_pressures() {
    let craft = Project::new(
        Book::BcsHsc,
        "Hull form = catamaran; Rule length = 10; Draught = 0.51; Displacement = 6; Waterline breadth = 1.43472;
         Design acceleration = 1; LCG = 4; Deadrise at LCG = 12",
    );
    let member = "Zone = bottom; x = 8; z = 0.21; Deadrise = 16; Spacing = 1000; Span = 1000; Material = A";
    let plate = craft.clone().row(&plates::SHEET, "P", member);
    let (bow, small) = ("x = 9.5; Deadrise = 12", "x = 6.5; Spacing = 100; Span = 100; Deadrise = 5");
    let impact = [
        ("", 23.741379),
        ("Deadrise = 5", 26.379310),
        ("Deadrise = 35", 17.586207),
        (bow, 15.9375),
        (small, 36.226017),
    ];
    plate.works_out("K3.7.7.3", "p_sl", &impact);
    plate.works_out("K3.7.7.3", "p_s", &[("", 18.46875), (bow, 20.0), (small, 16.171875)]);
    plate.works_out("K3.7.7.4", "p_s", &[("Zone = side; z = 0.71", 17.6875)]);
    craft.row(&stiffeners::SHEET, "S", member).works_out(
        "K3.7.8.2/shear-area",
        "p_sl",
        &[("Spacing = 400", 21.367241)],
    );
}

#[test]
fn scope() {
    // 7.16 · 64^(1/6) = 14.32 kn.
    launch().gives(
        "K3.1.1.1/speed",
        &[("Displacement = 64; Speed = 14.33", PASS), ("Displacement = 64; Speed = 14.31", REVIEW)],
    );
    launch().gives("K3.1.1.1/speed-length-ratio", &[("Speed = 39.9", PASS), ("Speed = 40", REVIEW)]);
}

#[test]
fn design_acceleration() {
    let cases = [
        ("", 1.5),
        ("Service = ferry; Service area = unlimited", 1.2),
        ("Service = supply; Service area = Y", 1.62),
        ("Service = rescue; Service area = K50", 2.25),
        ("Service area = K20", 1.65),
        ("Design acceleration = 2", 2.0),
    ];
    plate("side").works_out("K3.7.7.4", "a_CG", &cases);
    plate("side").gives("K3.7.7.4", &[("Service = fishing", NEEDS_DATA)]);
    let cases = [
        ("", NOT_APPLICABLE),
        ("Design acceleration = 1.5", PASS),
        ("Design acceleration = 1", FAIL),
        ("Design acceleration = 1; Service = ferry; Service area = unlimited", REVIEW),
        ("Design acceleration = 1.1; Service = ferry; Service area = unlimited", FAIL),
    ];
    launch().gives("K3.3.1.1", &cases);
    plate("weather deck").works_out(
        "K3.7.7.6",
        "k_v",
        &[("x = 0", 1.0), ("x = 6.401", 1.0), ("x = 11.2", 1.5), ("x = 16", 2.0)],
    );
}

#[test]
fn bottom_impact() {
    let bottom = plate("bottom");
    bottom.works_out(
        "K3.7.7.3",
        "K_1",
        &[("x = -1", 0.5), ("x = 4", 0.75), ("x = 8", 1.0), ("x = 12.8", 1.0), ("x = 14.4", 0.75)],
    );
    // The span counts up to three spacings. 0.2296 m2 gives u = 1, and K_2 = 0.455 + 0.35 · 0.7/2.7.
    bottom.works_out("K3.7.7.3", "A_i", &[("Span = 1100", 0.44), ("Span = 2000", 0.48)]);
    bottom.works_out("K3.7.7.3", "K_2", &[("Span = 574", 0.545741), ("", 0.5)]);
    bottom.works_out(
        "K3.7.7.3",
        "p_sl",
        &[("", 67.5), ("Deadrise = 0", 81.0), ("Deadrise = 45", 54.0), ("Deadrise at LCG = 5", 56.25)],
    );
    let floor = launch().row(&primary::SHEET, "F", FIELD).with("Zone = bottom; Spacing = 1500; Span = 4000");
    floor.works_out("K3.7.9.2/shear-area", "K_2", &[("", 0.35)]);
}

#[test]
fn limited_slamming_area() {
    // V_Fr = 5 and a_CG = 1.5 give slamming forward of 0.5 L. At V_Fr = 4 and 1 g it is forward of 0.7 L.
    let relieved = plate("bottom").with("Limit the slamming area = yes");
    let slow = "Speed = 16; Design acceleration = 1; x = 10.4";
    relieved.works_out(
        "K3.7.7.3",
        "w",
        &[("x = 8", 1.0), ("x = 7.2", 0.5), ("x = 6", 0.0), ("x = 6; Speed = 20.1", 1.0), (slow, 0.5)],
    );
    assert!(relieved.check("K3.7.7.3").working.assumptions.iter().any(|note| note.contains("Relief turned on")));
}

#[test]
fn wet_deck_impact() {
    // K_2 = 0.5, K_3 = 1, V_sl = 3 and H_A/H_S = 0.5, so p_sl = 51.75 K_WD.
    let wet = plate("wet deck").with("Hull form = catamaran; Significant wave height = 2; z = 2; Deadrise = 0");
    wet.works_out(
        "K3.7.7.5",
        "p_sl",
        &[("x = 0", 25.875), ("", 20.7), ("x = 12", 36.225), ("x = 14", 51.75), ("z = 4", 0.0)],
    );
    wet.gives("K3.7.7.5", &[("Significant wave height =", NEEDS_DATA)]);
}

#[test]
fn sea_pressure() {
    // S is capped at 2.5 T amidships and 3.5 T forward; at 0.25 g it is T in both.
    let cases = [
        ("", 26.875),
        ("z = 2", 15.0),
        ("z = 3", 10.0),
        ("x = 16", 35.625),
        ("x = 16; z = 3", 20.0),
        ("x = 11.2", 31.25),
    ];
    plate("side").works_out("K3.7.7.4", "p_s", &cases);
    plate("side").works_out(
        "K3.7.7.4",
        "p_s",
        &[("Design acceleration = 0.25", 13.75), ("Design acceleration = 0.75", 20.75)],
    );
    plate("side").gives(
        "K3.7.7.4",
        &[("Waterline breadth =", PASS), ("Waterline breadth =; x = 9", NEEDS_DATA), ("x = 40", NEEDS_DATA)],
    );
    // 26.875 + 0.5 · 67.5, and at least 1 bar with a valve.
    plate("sea chest").works_out(
        "K3.5.3.3",
        "p_t",
        &[("", 60.625), ("Relief valve pressure = 0.5", 100.0), ("Relief valve pressure = 2", 200.0)],
    );
}

#[test]
fn walls() {
    // At z_1 = 1 the second bracket is 1.34; at x_1 = 4.8 the first is 1.25.
    let front = plate("deckhouse front").with("z = 2; x = 12.8");
    let cases = [
        ("", 10.05),
        ("x = 4", 8.04),
        ("z = 4", 7.46),
        ("Tier = 2", 8.375),
        ("Tier = 3", 5.025),
        ("Tier = 2; z = 5", 3.0),
    ];
    front.works_out("K3.7.7.8", "p_su", &cases);
    let side = front.with("Zone = deckhouse side; Deckhouse breadth = 4");
    side.works_out(
        "K3.7.7.8",
        "p_su",
        &[("", 7.2025), ("Deckhouse breadth = 1", 5.025), ("z = 5", 4.0), ("Deckhouse breadth =", 8.375)],
    );
    front.works_out("K3.7.7.8", "p_su", &[("Zone = deckhouse aft; x = 3.2", 5.025)]);
    front.gives("K3.7.7.8", &[("x = 14.5", REVIEW), ("x = 14.5; Thickness = 1", FAIL)]);
    let cases = [("", 10.46), ("z = 1", 12.9), ("Design acceleration = 4", 12.6), ("x = 16", 12.552 * 11.39 / 10.46)];
    front.with("Zone = front wall").works_out("K3.7.7.4", "p_sf", &cases);
    let cases =
        [("", 29.43), ("Bulkhead deck height = 1.5", 19.62), ("Zone = collision bulkhead; Bulkhead top = 3.5", 39.24)];
    plate("watertight bulkhead").works_out("K3.7.11.1", "p_sb", &cases);
}

#[test]
fn decks() {
    // Aft of LCG, 1 + 0.4 a_v = 1.6.
    let cases = [
        ("z = 3", 9.6),
        ("z = 3.5", 7.2),
        ("z = 4.5", 4.8),
        ("z = 3; Deck load = 10", 20.8),
        ("z = 3.5; Deck load = 10", 19.2),
        ("z = 4.5; Deck load = 1", 6.4),
        ("Zone = accommodation deck", 4.8),
        ("Zone = accommodation deck; Deck load = 5", 8.0),
        ("Zone = cargo deck; Deck load = 2", 4.8),
        ("Zone = vehicle deck; Deck load = 1", 4.0),
        ("Zone = sheltered deck", 3.0),
        ("Zone = sheltered deck; Forward of bridge = no", 2.08),
        ("Zone = machinery platform", 12.8),
        ("Zone = mooring deck", 9.6),
        ("z = 5; Reduce deck load on primary members = yes", 4.8),
    ];
    plate("weather deck").works_out("K3.7.7.6", "p_d", &cases);
    plate("cargo deck").gives("K3.7.7.6", &[("", NEEDS_DATA)]);
    let beam = launch()
        .row(&primary::SHEET, "B", FIELD)
        .with("Zone = weather deck; z = 5; Reduce deck load on primary members = yes");
    let cases =
        [("", 2.4), ("z = 4.9", 3.0), ("Embarkation area = yes", 3.0), ("Zone = accommodation deck; z = 2", 2.4)];
    beam.works_out("K3.7.9.5/shear-area", "p", &cases);
}

#[test]
fn tanks() {
    let tank = plate("tank boundary").with("Tank top = 1.5; Liquid density = 1; Overflow top = 2");
    tank.works_out("K3.7.12.2", "p_t1", &[("", 15.696), ("Relief valve pressure = 0.2", 35.696)]);
    let cases = [
        ("", 2.5),
        ("Overflow top = 4", 3.5),
        ("Liquid density = 1.025", 3.5625),
        ("Relief valve pressure = 0.2", 3.5),
        ("Relief valve pressure = 0.3", 4.0),
    ];
    tank.works_out("K3.7.12.2", "h_2", &cases);
    tank.gives(
        "K3.7.12.2",
        &[
            ("", PASS),
            ("Overflow top =", NEEDS_DATA),
            ("Overflow top =; Thickness = 2", FAIL),
            ("Liquid density =", NEEDS_DATA),
        ],
    );
}
