use hullcheck_model::schema::{pillars, plates, primary, stiffeners};
use proptest::prelude::*;

use super::launch;
use crate::engine::testing::*;

/// On the bottom p_s = 26.875 kPa, and p_sl = 135 K_2.
const MEMBER: &str = "Zone = bottom; x = 6.4; z = 0.5; Deadrise = 20; Spacing = 400; Span = 1000; Material = A";
const BEAM: &str = "Direction = longitudinal; Ends = continuous; Plate thickness = 5; Profile = FB 80x8";

fn plate() -> Project {
    launch().row(&plates::SHEET, "P", MEMBER).with("Thickness = 6")
}

fn stiffener() -> Project {
    launch().row(&stiffeners::SHEET, "S", MEMBER).with(BEAM)
}

fn frame() -> Project {
    launch()
        .row(&primary::SHEET, "F", MEMBER)
        .with(BEAM)
        .with("Direction = transverse; Spacing = 1000; Span = 3000; Profile = T 200x6/80x10")
}

#[test]
fn material_factors() {
    let cases = [
        ("", 1.0),
        ("Material = AH32", 0.78),
        ("Material = AH36", 0.72),
        ("Material = EH40", 0.68),
        ("Material = S275", 0.888793),
        ("Material = 5083-H116", 0.8),
        ("Material = 5083-H111 extruded", 100.0 / 110.0),
        ("Material = 5383-H321", 100.0 / 145.0),
        ("Material = 6082-T6", 100.0 / 115.0),
        ("Material = 6063-T6; Welded proof stress = 90; Welded tensile strength = 100", 100.0 / 70.0),
    ];
    plate().works_out("K3.7.7.3", "k", &cases);
    let cases = [
        ("Material = 6063-T6", NEEDS_DATA),
        ("Material = 6082-T4", NEEDS_DATA),
        ("Material = 6106-T6; Thickness = 12", REVIEW),
        ("Material = 5083-H116; Thickness = 8; Welded proof stress = 150; Welded tensile strength = 280", REVIEW),
    ];
    plate().gives("K3.7.7.3", &cases);
    stiffener().gives(
        "Table K3.2.1",
        &[("", NOT_APPLICABLE), ("Material = 6060-T5", FAIL), ("Material = 6060-T5; Zone = side", PASS)],
    );
}

#[test]
fn plating() {
    // 22.4 · 0.4 · √(67.5/235); then on the side 8.96 · √(26.875/185), with μ = √0.6 for a square field.
    plate().works_out(
        "K3.7.7.3",
        "t",
        &[("", 4.80204), ("Spacing = 1000; Span = 400", 4.80204), ("Tank top = 1", 5.30204)],
    );
    plate().with("Zone = side").works_out(
        "K3.7.7.4",
        "t",
        &[("", 3.41504), ("Span = 400", 2.64528), ("Material = 5086-H116", 5.03817)],
    );
    // 22.4 · 0.75 · 0.4 · √(29.43/235), and 22.4 · 0.8 · 0.4 · √(24.525/185) + 0.5.
    plate().works_out("K3.7.11.1", "t", &[("Zone = watertight bulkhead", 2.37810)]);
    plate().works_out("K3.7.12.2", "t", &[("Tank top = 1.5; Liquid density = 1; Overflow top = 2", 3.10986)]);
    let cases = [
        ("Rule length = 27", 4.05),
        ("Rule length = 27; Zone = side", 3.45),
        ("Rule length = 6", 2.5),
        ("Zone = deckhouse front", 2.5),
    ];
    plate().works_out("K3.7.7.1.3", "required", &cases);
}

#[test]
fn rounding_off() {
    // The bottom's minimum is 4.05 mm at 27 m, 4.185 at 29.791 m and 4.32 at 32.768 m.
    let cases = [
        ("Rule length = 27; Thickness = 4", PASS),
        ("Rule length = 27; Thickness = 3.99", FAIL),
        ("Rule length = 29.791; Thickness = 4", PASS),
        ("Rule length = 32.768; Thickness = 4.3", FAIL),
        ("Rule length = 32.768; Thickness = 4.32", PASS),
    ];
    plate().gives("K3.7.7.1.3", &cases);
    stiffener().works_out("K3.7.8.2/section-modulus", "Z_round", &[("Span = 1200; Spacing = 600", 0.97 * 29.16)]);
    let tee = stiffener().with("Profile = T 70x4/40x6").check("K3.7.8.2/section-modulus");
    assert_eq!(tee.value("utilisation"), tee.value("required") / tee.value("provided"));
}

#[test]
fn special_strakes() {
    let thicker = "Adjacent thickness = 7";
    let keel = plate().with("Strake = keel; Adjacent thickness = 6");
    keel.gives(
        "K3.7.7.2",
        &[("", PASS), (thicker, NEEDS_DATA), ("Adjacent required thickness = 6.5", FAIL), ("Strake =", NOT_APPLICABLE)],
    );
    keel.with("Strake = bilge")
        .gives("K3.7.7.3.2", &[("", PASS), (thicker, FAIL), ("Adjacent thickness =", NEEDS_DATA)]);
    keel.with("Strake = sheer").gives("K3.7.7.4.2", &[("", PASS), (thicker, FAIL)]);
    keel.with("Strake = stern insert")
        .gives("K3.7.7.3.3", &[("Adjacent thickness = 4", PASS), ("Adjacent thickness = 4.1", FAIL)]);
}

/// Cotecmar's section tables (Cotecmar-ILS/ABSHSC_ISO_scantlings).
#[test]
fn published_section() {
    let tee =
        stiffener().with("Profile = T 180x6.35/100x7.94; Plate thickness = 6.35; Spacing = 370.4971; Span = 3000");
    tee.works_out("K3.7.8.2/section-modulus", "I", &[("", 2566.017e4)]);
    tee.works_out("K3.7.8.2/section-modulus", "provided", &[("", 194.9147)]);
}

#[test]
fn stiffeners() {
    // 1000 · 0.4 · 26.875/(12 · 150), and 5 · 0.4 · 26.875/90.
    let side = stiffener().with("Zone = side");
    let cases = [("", 5.97222), ("Ends = sniped", 8.95833), ("Web angle = 15", 5.97222), ("Web angle = 60", 11.94444)];
    side.works_out("K3.7.8.3/section-modulus", "required", &cases);
    side.works_out("K3.7.8.3/shear-area", "required", &[("", 0.597222), ("Material = 5086-H116", 1.194444)]);
    side.works_out("K3.7.8.3/section-modulus", "b_e", &[("", 200.0), ("Span = 2500", 400.0)]);
    side.gives("K3.7.8.3/shear-area", &[("Ends =; Plate thickness =", PASS)]);
    // 100 · 26.875 · 0.4/1000, with the weaker of the two materials.
    let weld = side.with("End weld area = 1; Support material = A; Material = AH36");
    weld.works_out("K3.7.8.1.6", "required", &[("", 1.075), ("End weld direction = perpendicular", 0.80625)]);
}

#[test]
fn proportions() {
    let (web, flange) = ("web-thickness", "flange-thickness");
    let (steel, alloy) = ("Material = A", "Material = 5083-H116");
    for (member, material, clause, quantity, passes, fails) in [
        (stiffener(), steel, "K3.7.8.1.4", web, "FB 90x5", "FB 91x5"),
        (stiffener(), steel, "K3.7.8.1.4", web, "L 250x50x5", "L 251x50x5"),
        (stiffener(), steel, "K3.7.8.1.4", flange, "L 100x75x5", "L 100x76x5"),
        (stiffener(), alloy, "K3.7.8.1.5", web, "FB 75x5", "FB 76x5"),
        (stiffener(), alloy, "K3.7.8.1.5", web, "HP 140x4", "HP 160x4"),
        (stiffener(), alloy, "K3.7.8.1.5", flange, "T 90x5/100x5", "T 90x5/101x5"),
        (frame(), steel, "K3.7.9.1.6", web, "T 400x5/80x8", "T 401x5/80x8"),
        (frame(), steel, "K3.7.9.1.6", flange, "T 200x5/150x5", "L 200x76x5"),
        (frame(), alloy, "K3.7.9.1.7", web, "T 175x5/80x8", "T 176x5/80x8"),
        (frame(), alloy, "K3.7.9.1.7", flange, "T 150x5/100x5", "L 150x51x5"),
    ] {
        let (passes, fails) = (format!("Profile = {passes}"), format!("Profile = {fails}"));
        member.with(material).gives(&format!("{clause}/{quantity}"), &[(&passes, PASS), (&fails, FAIL)]);
    }
}

#[test]
fn hull_girder_stress_lowers_what_a_longitudinal_may_take() {
    let modulus = "K3.7.8.2/section-modulus";
    let long = stiffener().with("Rule length = 40; Displacement = 80; x = 20; Profile = T 200x6/80x10");
    long.gives(
        modulus,
        &[
            ("", NEEDS_DATA),
            ("Direction = transverse", PASS),
            ("Rule length = 24", PASS),
            ("Hull girder stress = 210", FAIL),
        ],
    );
    long.gives("K3.7.8.2/shear-area", &[("", PASS)]);
    // 1/e = 120/150.
    let cases = [
        ("", 0.6),
        ("x = 8", 0.8),
        ("x = 3", 1.0),
        ("x = 32", 0.8),
        ("x = 38", 1.0),
        ("Hull girder stress = 30", 1.0),
        ("Rule length = 70; x = 3", 0.6),
    ];
    long.with("Hull girder stress = 120").works_out(modulus, "C_S", &cases);
    long.works_out(modulus, "C_A", &[("Material = 5086-H116; Hull girder stress = 56", 0.5)]);
}

#[test]
fn primary_members() {
    // K_2 = 0.35, so 1000 · 9 · 47.25/(12 · 150).
    frame().works_out("K3.7.9.2/section-modulus", "required", &[("", 236.25), ("Ends = general", 283.5)]);
    let cases = [
        ("", 584.0),
        ("Ends = simply supported", 820.0),
        ("Stiffeners carried = 3", 336.0),
        ("Stiffeners carried = 4", 584.0),
        ("Spacing = 200", 200.0),
    ];
    frame().works_out("K3.7.9.2/section-modulus", "b_e", &cases);
    frame().gives("K3.7.9.2/shear-area", &[("", PASS), ("Grillage = yes", REVIEW)]);
    let pierced = [("", 12.0), ("Net web height = 120", 7.2), ("Net web height = 250", 12.0)];
    frame().works_out("K3.7.9.2/shear-area", "A_fitted", &pierced);
    let cases = [
        ("Spacing = 1360", PASS),
        ("Spacing = 1361", FAIL),
        ("Widest frame spacing = 1361", FAIL),
        ("Spacing = 2001; Rule length = 90", FAIL),
        ("Direction = longitudinal", NOT_APPLICABLE),
    ];
    frame().gives("K3.7.9.1.2", &cases);
    // The effective plating is 584 x 5 mm.
    frame().gives("K3.7.4.2.2", &[("Profile = T 200x6/146x20", PASS), ("Profile = T 200x6/147x20", FAIL)]);
    let girder = frame().with("Bottom girder = centre girder; Floor height = 200");
    girder.works_out(
        "K3.7.9.2.6/web-thickness",
        "required",
        &[("", 2.8), ("Material = 5086-H116", 3.62), ("Bottom girder = side girder", 1.8)],
    );
    girder.gives("K3.7.9.2.6/web-height", &[("", PASS), ("Floor height = 201", FAIL)]);
}

#[test]
fn a_side_frame_must_say_what_it_carries() {
    let (side, modulus) = (frame().with("Zone = side"), "K3.7.9.3/section-modulus");
    // The section has 2000 + 2920 mm2.
    side.works_out(modulus, "σ_am", &[("Axial load = 49.2", 140.0)]);
    let cases = [
        ("", NEEDS_DATA),
        ("Span = 6000", FAIL),
        ("Axial load = 0", PASS),
        ("Axial load = 800", FAIL),
        ("Direction = longitudinal", PASS),
    ];
    side.gives(modulus, &cases);
}

#[test]
fn the_two_readings_of_a_wet_deck_frame_can_disagree() {
    // Above the reach of slamming, p_s = 10 kPa and p_d = 4.8 kPa ask 0.556 and 0.267 cm2 a metre of span.
    let wet = frame().with("Zone = wet deck; z = 4.5; Significant wave height = 1; Span = 1000");
    wet.gives(
        "K3.7.9.4/shear-area",
        &[("Profile = FB 20x3", PASS), ("Profile = FB 20x2", REVIEW), ("Profile = FB 20x1", FAIL)],
    );
}

#[test]
fn bulkhead_and_tank_beams() {
    // 1000 · 0.4 · 29.43/(12 · 200), and 5 · 0.4 · 29.43/120.
    let bulkhead = stiffener().with("Zone = watertight bulkhead");
    bulkhead.works_out("K3.7.11.2/section-modulus", "required", &[("", 4.905), ("Material = 5086-H116", 10.9)]);
    bulkhead.works_out("K3.7.11.2/shear-area", "required", &[("", 0.4905)]);
    // FB 80x8 on 200 x 5 has 15.9038 cm3: σ = 61.683 and τ = 9.197.
    bulkhead.works_out("K3.7.11.2/equivalent-stress", "provided", &[("", 63.707)]);
    // p_t1 = 15.696 over 150, and p_t2 = 24.525 over 180.
    let tank = stiffener().with("Zone = tank boundary; Tank top = 1.5; Liquid density = 1; Overflow top = 2");
    let cases = [
        ("", 4.54167),
        ("Tank top = 5.5; Overflow top = 6", 17.44),
        ("Zone = swash bulkhead; Relief valve pressure = 1", 3.488),
    ];
    tank.works_out("K3.7.12.3/section-modulus", "required", &cases);
    tank.works_out("K3.7.12.3/shear-area", "required", &[("", 0.426522)]);
    tank.works_out("K3.7.12.3/equivalent-stress", "required", &[("", 180.0), ("Material = 5086-H116", 85.0)]);
    tank.works_out("K3.7.12.3/static-equivalent-stress", "required", &[("", 200.0), ("Material = 5086-H116", 90.0)]);
}

#[test]
fn pillars() {
    // i_s = 2.5 cm, so λ_s = 1 at 2325.4 mm: φ = 1.136 and κ = 0.59702.
    let tube = launch().row(&pillars::SHEET, "PI", "Load = 100; Length = 2325.4; Profile = CHS 80x10; Material = A");
    let cases =
        [("", 14.2552), ("In accommodation = yes", 11.8318), ("Length = 100", 8.51064), ("Profile = RB 100", 15.7620)];
    tube.works_out("K3.7.10.2", "required", &cases);
    tube.gives(
        "K3.7.10.2",
        &[("", PASS), ("Load = 160", FAIL), ("Carries bending = yes", REVIEW), ("Load =", NEEDS_DATA)],
    );
    tube.with("Exposed to cargo handling = yes").works_out(
        "K3.7.10.1.3",
        "required",
        &[("", 5.7), ("Profile = CHS 400x10", 12.0)],
    );
}

proptest! {
    #[test]
    fn a_thicker_plate_or_closer_spacing_never_does_worse(t in 2.0..12.0, s in 150.0..900.0, x in 0.0..16.0, gain in 1.0..2.0) {
        let load = |t: f64, s: f64| plate().with(&format!("Thickness = {t}; Spacing = {s}; x = {x}")).check("K3.7.7.3").value("utilisation");
        prop_assert!(load(t * gain, s) <= load(t, s));
        prop_assert!(load(t, s / gain) <= load(t, s));
    }

    #[test]
    fn pressures_are_continuous(tenth in 0..=10, z in 0.0..4.0) {
        for symbol in ["p_sl", "p_s"] {
            let at = |x: f64| plate().with(&format!("x = {x}; z = {z}")).check("K3.7.7.3").value(symbol);
            let x = 1.6 * f64::from(tenth);
            prop_assert!((at(x - 1e-6) - at(x + 1e-6)).abs() < 1e-3);
        }
    }
}
