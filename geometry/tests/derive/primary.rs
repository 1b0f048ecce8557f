//! What a primary member must not pass on: a mean spacing, a pierced web, or a forgotten pillar.

use std::sync::Arc;

use hullcheck_checker::{Status, assess};
use hullcheck_fixtures::{Schedule, cells};
use hullcheck_model::schema::details::PILLAR_LOAD;
use hullcheck_model::schema::member::*;
use hullcheck_model::schema::primary::{FRAME_SPACING, NET_WEB, SHEET};
use hullcheck_model::schema::stiffeners;
use hullcheck_model::{Design, Source};

use crate::build::*;

/// The status and the provided value of one check of one member.
#[track_caller]
fn result(design: Design, subject: &str, name: &str) -> (Status, Option<f64>) {
    let assessment = assess(Arc::new(design));
    let (clause, quantity) = name.split_once('/').unwrap_or((name, ""));
    let mut findings =
        assessment.findings.iter().filter(|it| it.check.clause == clause && it.check.id.ends_with(quantity));
    let found = findings.find(|it| assessment.row(it).id == subject).unwrap();
    (found.status, found.provided)
}

fn vessel() -> Schedule {
    let mut schedule = Schedule::default();
    schedule.item("Rule length", 20, "m");
    schedule
}

#[test]
fn frame_spacing_is_judged_on_the_wider_gap() {
    let mut model = Model::barge();
    for x in [1.0, 2.0, 3.7, 4.7] {
        model.panel(&format!("F{x}"), "WEB_FRAME", false, rectangle(p(x, -2., 0.), p(x, 2., 0.4)));
    }
    let design = model.derive_with(&vessel());
    let floor = row(&design, &SHEET, "F2");
    assert_eq!([SPACING, FRAME_SPACING].map(|column| shown(floor, column).concat()), ["1350", "1700"]);
    // The limit is 1200 + 10 x 20 mm.
    assert_eq!(result(design.clone(), "F2", "K3.7.9.1.2"), (Status::Fail, Some(1700.0)));
    assert_eq!(result(design, "F1", "K3.7.9.1.2"), (Status::Pass, Some(1000.0)));
    let design = model.derive_with(vessel().rows("Overrides", &["Part", "Spacing [mm]"], [cells!["F1", 1500]]));
    assert_eq!(result(design, "F1", "K3.7.9.1.2"), (Status::Fail, Some(1500.0)));
}

#[test]
fn holes_and_slots_are_taken_from_the_shear_area() {
    let hole = |y: f64, from: f64, to: f64| rectangle(p(2., y, from), p(2., y + 0.2, to));
    let cases = [
        (vec![], ""),
        (vec![hole(-1.8, 0.1, 0.25)], "250"),
        (vec![hole(-1.8, 0.1, 0.25), hole(1.0, 0.1, 0.3)], "200"),
        (vec![hole(1.1, -0.05, 0.1), hole(1.0, 0.2, 0.3)], "200"),
        (vec![Vec::new()], "?"),
    ];
    for (openings, net) in cases {
        let mut model = Model::framed_barge();
        model.hull.panels[6].openings = openings;
        let design = model.derive();
        assert_eq!(["F2", "F4"].map(|id| shown(row(&design, &SHEET, id), NET_WEB).concat()), [net, ""]);
    }
    let mut model = Model::framed_barge();
    let slot = [(-2., 0.), (-0.06, 0.), (-0.06, 0.13), (0.06, 0.13), (0.06, 0.), (2., 0.), (2., 0.4), (-2., 0.4)];
    model.hull.plates[6].outline = Ok(vec![slot.map(|(y, z)| p(2., y, z)).to_vec()]);
    assert_eq!(shown(row(&model.derive(), &SHEET, "F2"), NET_WEB), ["270"]);
}

/// The barge with a tween deck, on a beam at x = 2 and a stiffener at y = 1.
fn decked() -> Model {
    let mut model = Model::barge();
    model.panel("TWEEN", "DECK", true, rectangle(p(0., -2., 1.5), p(6., 2., 1.5)));
    model.stiffener("DL", flat(100.0, 8.0), vec![p(0., 1., 1.5), p(6., 1., 1.5)]);
    model.panel("BEAM", "WEB_FRAME", false, rectangle(p(2., -2., 1.2), p(2., 2., 1.5)));
    model
}

#[test]
fn a_pillar_loads_the_deck_member_that_it_stands_on_unless_another_stands_beneath() {
    let carried = |design: &Design, sheet, id| -> f64 {
        let patches = row(design, sheet, id).cases.iter().flat_map(|case| &case.carries);
        patches.filter_map(|patch| patch.cells.number(DECK_AREA)).sum()
    };
    let mut model = decked();
    model.pillar("POST", p(2., 0., 1.5), p(2., 0., 3.));
    let design = model.derive();
    assert_near(carried(&design, &SHEET, "BEAM"), 3.0 * 2.0, 1e-6, "the pillar's deck");
    assert_ne!(result(design, "BEAM", "K3.7.9.5.2/section-modulus").0, Status::Pass);
    let design = model.derive_with(vessel().rows("Overrides", &["Part", "Load [kN]"], [cells!["POST", 75]]));
    assert_eq!(shown(row(&design, &SHEET, "BEAM"), PILLAR_LOAD), ["75"]);
    model.pillar("BENEATH", p(2., 0., 0.), p(2., 0., 1.2));
    assert_eq!(carried(&model.derive(), &SHEET, "BEAM"), 0.0);

    let mut model = decked();
    model.pillar("POST", p(4., 1., 1.5), p(4., 1., 3.));
    let design = model.derive();
    assert_near(carried(&design, &stiffeners::SHEET, "DL"), 3.0 * 2.0, 1e-6, "on a stiffener");
    assert_near(carried(&design, &SHEET, "BEAM"), 3.0 * 2.0, 1e-6, "through the stiffener");
}

#[test]
fn a_pillar_on_a_floor_loads_it_and_one_on_bare_plating_is_a_warning() {
    let mut model = Model::framed_barge();
    model.pillar("POST", p(2., 0., 0.4), p(2., 0., 3.)).pillar("ASTRAY", p(5., 0.25, 0.), p(5., 0.25, 3.));
    let design = model.derive();
    let warned: Vec<bool> = design.diagnostics.iter().map(|it| it.to_string().contains("ASTRAY stands on")).collect();
    assert_eq!(warned, [true]);
    assert!(!row(&design, &SHEET, "F2").cases[0].carries.is_empty());
}

#[test]
fn the_pilot_boat_s_bottom_bears_its_pillars() {
    let project = hullcheck_fixtures::pilot_boat();
    let hull = hullcheck_importers::ocx::read("hull.3docx", &project.ship.ocx(project.export)).unwrap().0;
    let typed = hullcheck_importers::schedule::read("s.xlsx", &project.schedule.xlsx(), &Default::default()).unwrap();
    let mut design = hullcheck_importers::schedule::assemble(&[&typed], &hull.frames, Source::file("s.xlsx"));
    hullcheck_geometry::derive(&[&hull], &mut design);
    let assessment = assess(Arc::new(design));
    assert!(assessment.findings.iter().any(|it| it.check.clause == "K3.7.9.5.2"));
    let others =
        assessment.findings.iter().filter(|it| [Status::Fail, Status::NeedsData, Status::Review].contains(&it.status));
    let others: Vec<_> = others.map(|it| (&assessment.row(it).id, it.check, it.status, it.utilisation)).collect();
    assert!(others.is_empty(), "{others:?}");
}
