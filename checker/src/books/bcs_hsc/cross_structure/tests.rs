//! Expected values are model-labelled workings of the rule text, unless a published source is named.

use hullcheck_model::Book;
use hullcheck_model::schema::cross_structure::{BEAMS, OUTRIGGER_LOADS};

use crate::engine::testing::*;

const BENDING: &str = "K3.7.3.2.1";
const TORSION: &str = "K3.7.3.3";

/// The catamaran of ruy-sevalho/german_lloyds_hsc_rules (MIT), whose loads are worked there to GL HSC 2012.
pub fn published_catamaran() -> Project {
    Project::new(
        Book::BcsHsc,
        "Hull form = catamaran; Service = ferry; Service area = K6; Rule length = 10; Breadth = 6.5; Waterline breadth = 1.43472;
         Depth = 1.5; Draught = 0.51; Displacement = 6; Speed = 15; LCG = 4; Deadrise at LCG = 12; Hull spacing = 4.6;
         Design acceleration = 1",
    )
}

/// The forward beam has a quarter of the stiffness, and the centre of stiffness is at 3.5 m.
fn with_beams(craft: Project) -> Project {
    let beam = "Span = 3000; Section modulus = 200; Shear area = 10; Area = 50; Material = A";
    craft.row(&BEAMS, "aft", &format!("x = 2; Inertia = 6000; {beam}")).row(
        &BEAMS,
        "fore",
        &format!("x = 8; Inertia = 2000; {beam}"),
    )
}

#[test]
fn reproduces_the_published_loads() {
    published_catamaran().works_out("K3.4.2.3", "M_bt", &[("", 54.1512), ("Design acceleration = 2", 108.3024)]);
    published_catamaran().works_out("K3.4.2.3", "T_bt", &[("", 14.715)]);
    let cases = [("", 73.575), ("Design acceleration = 2", 73.575), ("Design acceleration = 0.5", 36.7875)];
    published_catamaran().works_out("K3.4.2.4", "M_tt", &cases);
}

#[test]
fn beams_share_the_bending_by_stiffness() {
    let craft = with_beams(published_catamaran());
    // σ = 67.689 and τ = 3.67875.
    craft.works_out(BENDING, "provided", &[("", 67.9882)]);
    craft.works_out(BENDING, "required", &[("", 175.0), ("Material = 5086-H116", 75.0)]);
    // Half the span doubles EI/S and gives eight times EI/S³.
    craft.works_out(BENDING, "M", &[("Span = 1500", 0.4 * 54.1512)]);
    craft.works_out(BENDING, "Q", &[("Span = 1500", 14.715 * 8.0 / 11.0)]);
    let cases = [
        ("Section modulus = 78", PASS),
        ("Section modulus = 77", FAIL),
        ("Speed = 45", PASS),
        ("Speed = 46", REVIEW),
        ("Rule length = 66", REVIEW),
        ("Calculated stress = 100", NOT_APPLICABLE),
    ];
    craft.gives(BENDING, &cases);
    craft.gives("K3.7.3.2.5", &[("Calculated stress = 175", PASS), ("Calculated stress = 176", FAIL)]);
}

#[test]
fn two_beams_take_the_torsion_as_a_couple() {
    let craft = with_beams(published_catamaran());
    for (symbol, value) in [("a", 3.5), ("F", 73.575 / 6.0), ("M", 18.39375), ("provided", 94.3894)] {
        craft.works_out(TORSION, symbol, &[("", value)]);
    }
    craft.gives(TORSION, &[("Section modulus = 106", PASS), ("Section modulus = 105", FAIL), ("x = 2", REVIEW)]);
}

#[test]
fn a_swath_takes_its_side_force() {
    let swath = "Hull form = SWATH; Displacement = 500; Draught = 3; Lateral area of one hull = 100; Cross structure height = 7";
    let craft = published_catamaran().with(swath);
    for (symbol, value) in [("d", 1.515933), ("L_s", 0.82767), ("F_Q", 2964.025), ("M_Q", 16302.13)] {
        craft.works_out("K3.4.3.2", symbol, &[("", value)]);
    }
    // A quarter of the moment, and half the force.
    with_beams(craft.clone()).works_out(BENDING, "σ", &[("Section modulus = 40000; Area = 50", 101.8883 + 296.4025)]);
    with_beams(craft).gives(BENDING, &[("Lateral area of one hull = 30", REVIEW), ("Area =", NEEDS_DATA)]);
}

#[test]
fn a_trimaran_takes_the_worse_of_up_and_down() {
    let craft = published_catamaran()
        .with("Hull form = trimaran; Outer hull buoyancy = 20; Outer hull lever = 3")
        .row(&OUTRIGGER_LOADS, "hull", "Kind = mass; Mass = 1; Lever = 3")
        .row(&OUTRIGGER_LOADS, "deck", "Kind = sheltered deck; Area = 10; Lever = 1");
    let down = |deck: f64| 1.4 * (29.43 + 10.0 * deck);
    let cases = [
        ("", 66.0),
        ("Kind = passenger deck", down(2.5)),
        ("Kind = car deck, 1 t axles", down(2.0)),
        ("Kind = car deck, 3.5 t axles", down(4.0)),
        ("Outer hull foil force = 2; Outer hull foil moment = 10", 76.0),
    ];
    craft.works_out("K3.4.4", "M_bt", &cases);
    craft.works_out("K3.4.4", "T_bt", &[("", 27.734), ("Outer hull buoyancy = 30", 33.0)]);
    with_beams(craft).gives(BENDING, &[("", REVIEW), ("Section modulus = 50", FAIL)]);
}

#[test]
fn the_hulls_neither_overlap_nor_stand_outside_the_breadth() {
    let cases = [("", PASS), ("Hull spacing = 1.4", NEEDS_DATA), ("Hull spacing = 6.6", NEEDS_DATA)];
    with_beams(published_catamaran()).gives(BENDING, &cases);
}
