use hullcheck_model::hull::{Inclination, SnipedEnd};
use hullcheck_model::schema::member::*;
use hullcheck_model::schema::{pillars, plates, primary, stiffeners};
use hullcheck_model::{Profile, Row};

use crate::build::*;

#[test]
fn a_stiffener_over_floors_is_continuous_in_one_piece_or_several() {
    let mut model = Model::framed_barge();
    model.hull.stiffeners.remove(0);
    model.stiffener("AFT-PIECE", flat(100.0, 8.0), vec![p(0., -1.5, 0.), p(2., -1.5, 0.)]);
    model.stiffener("MID-PIECE", flat(100.0, 8.0), vec![p(2., -1.5, 0.), p(4.7, -1.5, 0.)]);
    model.stiffener("FORE-PIECE", flat(100.0, 8.0), vec![p(6., -1.5, 0.), p(4.7, -1.5, 0.)]);
    let design = model.derive();
    for (id, spans) in [("L4", 3), ("AFT-PIECE", 1), ("MID-PIECE", 2), ("FORE-PIECE", 1)] {
        let row = row(&design, &stiffeners::SHEET, id);
        assert_eq!(shown(row, SPAN), vec!["2000"; spans], "{id}");
        assert_eq!(distinct(row, ENDS), ["continuous"], "{id}");
        assert_eq!((distinct(row, SPACING), distinct(row, PLATE_THICKNESS)), (vec!["500".into()], vec!["8".into()]));
    }
}

#[test]
fn a_sniped_end_is_not_continued() {
    let mut model = Model::framed_barge();
    model.hull.stiffeners[0].trace = Ok(vec![p(0., -1.5, 0.), p(1.98, -1.5, 0.)]);
    model.stiffener("NEXT", flat(100.0, 8.0), vec![p(2.02, -1.5, 0.), p(4., -1.5, 0.)]);
    model.hull.sniped_ends.push(SnipedEnd { stiffener: 0, at: p(1.98, -1.5, 0.) });
    let design = model.derive();
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "L1"), ENDS), ["sniped"]);
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "L1"), SPAN), ["2000"]);
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "NEXT"), ENDS), ["simply supported"]);
}

#[test]
fn a_web_supports_a_stiffener_through_its_slot_and_a_bracket_does_not() {
    let mut model = Model::framed_barge();
    let slot = [(-2., 0.), (-0.06, 0.), (-0.06, 0.13), (0.06, 0.13), (0.06, 0.), (2., 0.), (2., 0.4), (-2., 0.4)];
    model.hull.plates[6].outline = Ok(vec![slot.map(|(y, z)| p(2., y, z)).to_vec()]);
    model.panel("KNEE", "BRACKET", false, vec![p(1., -0.3, 0.), p(1., 0.3, 0.), p(1., 0., 0.4)]);
    let design = model.derive();
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "L4"), SPAN), ["2000"; 3]);
    assert!(design.left_out.iter().any(|part| part.row.id == "KNEE" && part.kind == "bracket"));
}

#[test]
fn a_bracket_s_own_bar_is_left_out() {
    let mut model = Model::framed_barge();
    model.stiffener("KNEE-BAR", flat(50.0, 6.0), vec![p(1., 1.6, 0.), p(1., 2., 0.4)]);
    let bar = model.hull.stiffeners.last_mut().unwrap();
    (bar.panel, bar.part.function) = (None, Some("BRACKET".into()));
    assert!(model.derive().left_out.iter().any(|part| part.row.id == "KNEE-BAR" && part.kind == "bracket stiffener"));
}

#[test]
fn a_tilted_web_has_its_angle() {
    let mut model = Model::framed_barge();
    let (sin, cos) = 25f64.to_radians().sin_cos();
    model.hull.stiffeners[0].inclinations.push(Inclination { position: None, web: p(0., sin, cos), flange: None });
    assert_eq!(distinct(row(&model.derive(), &stiffeners::SHEET, "L1"), WEB_ANGLE), ["25"]);
}

#[test]
fn a_web_and_its_face_bar_are_one_primary_member_and_every_part_is_accounted_for() {
    let design = Model::framed_barge().derive();
    let floor = row(&design, &primary::SHEET, "F2");
    assert_eq!(shown(floor, PROFILE), ["T 400x8/100x10"]);
    assert_eq!([SPAN, SPACING, primary::LOADS].map(|column| shown(floor, column).concat()), ["4000", "2000", "7"]);
    assert_eq!((shown(floor, ZONE).concat(), shown(floor, DIRECTION).concat()), ("bottom".into(), "transverse".into()));
    let left_out: Vec<_> = design.left_out.iter().map(|part| (part.row.id.as_str(), part.kind)).collect();
    assert_eq!(left_out, [("F2", "web plate"), ("F4", "web plate"), ("F2-FACE", "face bar"), ("F4-FACE", "face bar")]);
    assert_eq!([&plates::SHEET, &stiffeners::SHEET].map(|sheet| design.rows(sheet).len()), [6, 7]);
}

#[test]
fn a_face_bar_may_be_a_stiffener_or_a_plate_and_the_web_may_be_called_a_bulkhead() {
    let mut model = Model::barge();
    model.panel("A", "TRANSVERSAL_BULKHEAD", false, rectangle(p(2., -2., 0.), p(2., 2., 0.4)));
    model.stiffener("A-FACE", flat(120.0, 12.0), vec![p(2., -2., 0.4), p(2., 2., 0.4)]);
    model.panel("B", "", false, rectangle(p(4., -2., 0.), p(4., 2., 0.4)));
    model.panel("B-FACE", "", false, rectangle(p(3.925, -2., 0.4), p(4.075, 2., 0.4)));
    let design = model.derive();
    assert_eq!(shown(row(&design, &primary::SHEET, "A"), PROFILE), ["T 400x8/120x12"]);
    assert_eq!(shown(row(&design, &primary::SHEET, "B"), PROFILE), ["T 400x8/150x8"]);
}

#[test]
fn only_a_deeper_web_supports_another() {
    for (depth, floor_spans, girder_spans, grillage) in [(0.7, 2, 1, ""), (0.4, 1, 1, "yes"), (0.2, 1, 3, "")] {
        let mut model = Model::framed_barge();
        model.panel("GIRDER", "LONGITUDINAL: Girder", false, rectangle(p(0., 0.25, 0.), p(6., 0.25, depth)));
        let design = model.derive();
        let (floor, girder) = (row(&design, &primary::SHEET, "F2"), row(&design, &primary::SHEET, "GIRDER"));
        assert_eq!((floor.cases.len(), girder.cases.len()), (floor_spans, girder_spans), "{depth}");
        assert_eq!(distinct(girder, primary::GRILLAGE), [grillage]);
    }
}

fn area(row: &Row) -> f64 {
    row.cases[0].carries.iter().filter_map(|patch| patch.cells.number(DECK_AREA)).sum()
}

#[test]
fn a_ring_frame_is_split_by_the_zone_that_it_supports() {
    let mut model = Model::barge();
    model.panel("RING", "WEB_FRAME", false, rectangle(p(3., -2., 0.), p(3., 2., 3.)));
    model.hull.panels[6].openings.push(rectangle(p(3., -1.7, 0.5), p(3., 1.7, 2.8)));
    let design = model.derive();
    for (id, span, profile) in
        [("bottom", "4000", "FB 500x8"), ("deck", "4000", "FB 200x8"), ("side port", "3000", "FB 300x8")]
    {
        let leg = row(&design, &primary::SHEET, &format!("RING {id}"));
        assert_eq!(
            [shown(leg, SPAN).concat(), shown(leg, PROFILE).concat(), shown(leg, ENDS).concat()],
            [span, profile, "general"]
        );
    }
    assert_near(
        area(row(&design, &primary::SHEET, "RING side starboard")),
        3.0 * 2.0,
        0.01,
        "half the deck beam's load",
    );
}

#[test]
fn a_double_bottom_floor_is_checked_for_the_bottom_and_for_the_inner_bottom() {
    let mut model = Model::barge();
    model.panel("TANK TOP", "DECK: Inner bottom deck", true, rectangle(p(0., -2., 0.7), p(6., 2., 0.7)));
    model.panel("FLOOR", "TRANSVERSAL_BULKHEAD", false, rectangle(p(3., -2., 0.), p(3., 2., 0.7)));
    let design = model.derive();
    let ids: Vec<_> = design.rows(&primary::SHEET).iter().map(|row| row.id.as_str()).collect();
    assert_eq!(ids, ["FLOOR bottom", "FLOOR deck"]);
    assert_eq!(shown(row(&design, &primary::SHEET, "FLOOR bottom"), PROFILE), ["T 700x8/760x8 in plating"]);
}

#[test]
fn a_bar_that_carries_lighter_ones_is_a_primary_member() {
    let mut model = Model::framed_barge();
    model.hull.plates.truncate(6);
    model.hull.edge_reinforcements.clear();
    model.hull.panels.truncate(6);
    let tee = Profile::Tee { height: 250.0, width: 100.0, web: 8.0, flange: 10.0 };
    model.stiffener("FRAME", tee, vec![p(3., -2., 0.), p(3., 2., 0.)]);
    let design = model.derive();
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "L2"), SPAN), ["3000"; 2]);
    let frame = row(&design, &primary::SHEET, "FRAME");
    assert_eq!([SPAN, SPACING].map(|column| shown(frame, column).concat()), ["4000", "3000"]);
}

#[test]
fn a_pillar_carries_the_deck_half_way_to_the_next_support_and_the_pillar_above() {
    let mut model = Model::barge();
    model.panel("TWEEN", "DECK", true, rectangle(p(0., -2., 1.5), p(6., 2., 1.5)));
    model.pillar("UPPER", p(2., 0., 1.5), p(2., 0., 3.));
    model.pillar("LOWER", p(2., 0., 0.), p(2., 0., 1.5)).pillar("NEXT", p(5., 0., 0.), p(5., 0., 1.5));
    let design = model.derive();
    for (id, expected) in [("UPPER", 3.0 * 2.0), ("NEXT", 2.0 * 2.0), ("LOWER", 2.5 * 2.0 + 3.0 * 2.0)] {
        let pillar = row(&design, &pillars::SHEET, id);
        assert_near(area(pillar), expected, 1e-6, id);
        assert_eq!(
            (shown(pillar, pillars::LENGTH).concat(), shown(pillar, pillars::LOAD).concat()),
            ("1500".into(), String::new())
        );
    }
}

#[test]
fn a_pillar_under_no_deck_needs_its_load() {
    let mut model = Model::new("hull.3docx");
    model.pillar("POST", p(0., 0., 0.), p(0., 0., 2.));
    assert_eq!(shown(row(&model.derive(), &pillars::SHEET, "POST"), pillars::LOAD), ["?"]);
}
