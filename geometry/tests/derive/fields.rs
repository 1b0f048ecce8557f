use hullcheck_model::schema::member::{DEADRISE, SPACING, SPAN, X, Z};
use hullcheck_model::schema::plates::{ADJACENT_THICKNESS, SHEET, STRAKE};

use crate::build::*;

#[test]
fn a_plate_is_cut_into_a_field_between_each_pair_of_supports() {
    let design = Model::framed_barge().derive();
    let bottom = row(&design, &SHEET, "BOTTOM");
    assert_eq!(shown(bottom, SPACING), ["500"; 24]);
    assert_eq!(distinct(bottom, SPAN), ["2000"]);
    assert_eq!(distinct(bottom, X), ["1", "3", "5"]);
    assert!(bottom.cases.iter().any(|case| case.place == "x 2.00 to 4.00 m, 0.25 m to port, 0.00 m above base"));
}

#[test]
fn a_field_is_twice_as_wide_beyond_the_end_of_a_stiffener_but_not_beyond_a_snipe() {
    for (end, widest) in [(5.0, "1000"), (5.9, "500")] {
        let mut model = Model::framed_barge();
        model.hull.stiffeners[2].trace = Ok(vec![p(0., -0.5, 0.), p(end, -0.5, 0.)]);
        let design = model.derive();
        let spacings = distinct(row(&design, &SHEET, "BOTTOM"), SPACING);
        assert_eq!(spacings[0], widest, "{spacings:?}");
    }
}

/// A roof of two slopes, 1 m across each, between the barge's ends.
fn ridge(turn_degrees: f64) -> Vec<String> {
    let (sin, cos) = (turn_degrees / 2.0).to_radians().sin_cos();
    let mut model = Model::barge();
    for (name, y) in [("P", cos), ("S", -cos)] {
        model.panel(name, "DECK", true, vec![p(0., 0., 1. + sin), p(6., 0., 1. + sin), p(6., y, 1.), p(0., y, 1.)]);
        model.stiffener(&format!("EDGE-{name}"), flat(80.0, 8.0), vec![p(0., y, 1.), p(6., y, 1.)]);
    }
    distinct(row(&model.derive(), &SHEET, "P"), SPACING)
}

#[test]
fn a_knuckle_supports_plating_from_thirty_degrees() {
    assert_eq!(ridge(30.0), ["1000"]);
    assert_near(ridge(28.0)[0].parse().unwrap(), 2000.0, 0.025, "across the ridge");
}

#[test]
fn an_edge_with_no_support_leaves_the_span_unknown() {
    let mut model = Model::framed_barge();
    model.hull.plates.retain(|plate| plate.part.id != "FORE");
    let design = model.derive();
    let bottom = row(&design, &SHEET, "BOTTOM");
    assert_eq!(shown(bottom, SPAN).iter().filter(|span| *span == "?").count(), 8);
    assert_eq!(distinct(bottom, SPACING), ["500"]);
}

fn framed_side(upper_mm: f64) -> hullcheck_model::Design {
    let mut model = Model::barge();
    model.hull.plates.retain(|plate| plate.part.id != "PORT");
    model.panel("LOWER", "SHELL", true, rectangle(p(0., 2., 0.), p(6., 2., 2.)));
    model.plate("UPPER", upper_mm, rectangle(p(0., 2., 2.), p(6., 2., 3.)));
    for i in 1..10 {
        let x = f64::from(i) * 0.6;
        model.stiffener(&format!("FRAME{i}"), flat(100.0, 8.0), vec![p(x, 2., 0.), p(x, 2., 3.)]);
    }
    model.derive()
}

/// K3.5.2.1.
#[test]
fn the_load_point_of_an_upright_field_is_half_a_spacing_up_or_at_a_change_of_thickness() {
    let (same, thinner) = (framed_side(8.0), framed_side(6.0));
    assert_eq!(shown(row(&same, &SHEET, "LOWER"), Z), ["0.3"; 10]);
    assert_eq!(shown(row(&same, &SHEET, "UPPER"), Z), ["0.3"; 10]);
    assert_eq!(distinct(row(&same, &SHEET, "UPPER"), SPAN), ["3000"]);
    assert_eq!(shown(row(&thinner, &SHEET, "LOWER"), Z), ["0.3"; 10]);
    assert_eq!(shown(row(&thinner, &SHEET, "UPPER"), Z), ["2"; 10]);
}

#[test]
fn a_plate_folded_at_the_keel_has_a_field_and_a_deadrise_on_each_side() {
    let mut model = Model::barge();
    let section = |x| [p(x, -2., 2.), p(x, 0., 1.), p(x, 2., 2.)];
    model.hull.plates.retain(|plate| plate.part.id != "BOTTOM");
    model.panel("VEE", "SHELL", true, section(0.).into_iter().chain(section(6.).into_iter().rev()).collect());
    let design = model.derive();
    assert_eq!(shown(row(&design, &SHEET, "VEE"), SPACING), ["2236"; 2]);
    assert_eq!(distinct(row(&design, &SHEET, "VEE"), DEADRISE), ["26.6"]);
}

#[test]
fn a_labelled_strake_is_given_the_thickest_plating_beside_it() {
    let mut model = Model::barge();
    model.hull.plates.retain(|plate| plate.part.id != "BOTTOM");
    model.plate("A-P", 9.0, rectangle(p(0., 0.5, 0.), p(6., 2., 0.)));
    model.plate("KEEL-1", 12.0, rectangle(p(0., -0.5, 0.), p(6., 0.5, 0.)));
    model.plate("A-S", 7.0, rectangle(p(0., -2., 0.), p(6., -0.5, 0.)));
    let design = model.derive();
    assert_eq!(distinct(row(&design, &SHEET, "KEEL-1"), STRAKE), ["keel"]);
    assert_eq!(distinct(row(&design, &SHEET, "KEEL-1"), ADJACENT_THICKNESS), ["9"]);
    assert_eq!(distinct(row(&design, &SHEET, "A-P"), STRAKE), [""]);
}
