//! Sections of the hull girder.

use hullcheck_fixtures::{Export, Schedule, Ship, cells, pilot_boat};
use hullcheck_model::hull::SnipedEnd;
use hullcheck_model::schema::hull_girder::{AREA, INERTIA, NEUTRAL_AXIS, SECTIONS, TOP, X};
use hullcheck_model::{Design, Number, Value};

use crate::build::{Model, assert_near, derive, flat, p, rectangle};

/// 30 x 4 x 3 m of 8 mm plate, ending with its deck.
fn long_box() -> Model {
    let mut model = Model::new("hull.3docx");
    model.panel("AFT", "SHELL", true, rectangle(p(0., -2., 0.), p(0., 2., 3.)));
    model.panel("FORE", "SHELL", true, rectangle(p(30., -2., 0.), p(30., 2., 3.)));
    model.panel("PORT", "SHELL", true, rectangle(p(0., 2., 0.), p(30., 2., 3.)));
    model.panel("STBD", "SHELL", true, rectangle(p(0., -2., 0.), p(30., -2., 3.)));
    model.panel("BOTTOM", "SHELL", true, rectangle(p(0., -2., 0.), p(30., 2., 0.)));
    model.panel("DECK", "DECK", true, rectangle(p(0., -2., 3.), p(30., 2., 3.)));
    model
}

fn particulars(length: f64) -> Schedule {
    let mut schedule = Schedule::default();
    schedule.item("Rule length", length, "m").item("Depth", 3, "m").item("Draught", 1, "m").item("Breadth", 4, "m");
    schedule
}

fn cut(model: &Model) -> Design {
    model.derive_with(&particulars(30.0))
}

/// The value in the cut that is nearest to `x`.
fn at(design: &Design, x: f64, column: Number) -> f64 {
    let off = |case: &&hullcheck_model::Case| (case.cells.number(X).unwrap() - x).abs();
    let cases = design.rows(&SECTIONS).iter().flat_map(|row| &row.cases);
    cases.min_by(|a, b| off(a).total_cmp(&off(b))).unwrap().cells.number(column).unwrap()
}

fn problems(design: &Design) -> Vec<String> {
    let cells =
        design.rows(&SECTIONS).iter().flat_map(|row| row.cases.iter().map(|case| &case.cells).chain([&row.cells]));
    let values = cells.filter_map(|cells| Some(&cells.get(INERTIA)?.value));
    values
        .filter_map(|value| if let Value::Invalid(problem) = value { Some(problem.to_string()) } else { None })
        .collect()
}

const BOX_AREA: f64 = 14.0 * 0.008;
const BOX_INERTIA: f64 = 0.008 * (8.0 * 1.5 * 1.5 + 2.0 * 27.0 / 12.0);

#[test]
fn a_box_has_its_closed_form_along_the_whole_length() {
    let design = cut(&long_box());
    assert_eq!(design.rows(&SECTIONS).len(), 20);
    for x in [0.0, 14.0, 30.0] {
        for (column, value) in [(AREA, BOX_AREA), (NEUTRAL_AXIS, 1.5), (INERTIA, BOX_INERTIA), (TOP, 3.0)] {
            assert_near(at(&design, x, column), value, 1e-6, column.0.name);
        }
    }
    assert!(long_box().derive_with(&particulars(24.0)).rows(&SECTIONS).is_empty());
}

#[test]
fn a_longitudinal_counts_only_if_it_runs_on() {
    let pieces = |count: u32| {
        let mut model = long_box();
        for x in (0..count).map(|i| 9.0 + 2.0 * f64::from(i)) {
            model.stiffener(&format!("L{x}"), flat(200.0, 10.0), vec![p(x, 1., 3.), p(x + 2.0, 1., 3.)]);
        }
        model
    };
    let design = cut(&pieces(6));
    assert_near(at(&design, 14.0, AREA), BOX_AREA + 0.002, 1e-6, "12 m long");
    assert_near(at(&design, 14.0, NEUTRAL_AXIS), (BOX_AREA * 1.5 + 0.002 * 2.9) / 0.114, 1e-5, "hanging from the deck");
    assert_near(at(&design, 4.0, AREA), BOX_AREA, 1e-6, "aft of it");
    assert_near(at(&cut(&pieces(5)), 14.0, AREA), BOX_AREA, 1e-6, "10 m long");
    let mut sniped = pieces(6);
    sniped.hull.sniped_ends.push(SnipedEnd { stiffener: 2, at: p(15., 1., 3.) });
    assert_near(at(&cut(&sniped), 14.0, AREA), BOX_AREA, 1e-6, "sniped half way");
}

#[test]
fn an_opening_takes_out_plating_and_longitudinals() {
    let mut model = long_box();
    model.stiffener("L", flat(200.0, 10.0), vec![p(0., 0., 3.), p(30., 0., 3.)]);
    model.hull.panels.last_mut().unwrap().openings.push(rectangle(p(13.9, -1., 3.), p(14.2, 1., 3.)));
    let design = cut(&model);
    let (area, drop) = (BOX_AREA - 0.016, 0.016 * 1.5 / (BOX_AREA - 0.016));
    assert_near(at(&design, 14.05, AREA), area, 1e-6, "area");
    assert_near(at(&design, 14.05, INERTIA), BOX_INERTIA - 0.016 * 2.25 - area * drop * drop, 1e-5, "inertia");
    assert_near(at(&design, 17.0, AREA), BOX_AREA + 0.002, 1e-6, "clear of it");
}

#[test]
fn deckhouses_and_short_walls_are_left_out() {
    let mut model = long_box();
    model.panel("WALL", "LONGITUDINAL: Bulkhead", true, rectangle(p(12., 0., 0.), p(16., 0., 3.)));
    for y in [-1.0, 1.0] {
        model.panel(&format!("HOUSE{y}"), "", true, rectangle(p(5., y, 3.), p(25., y, 5.)));
    }
    model.panel("ROOF", "DECK", true, rectangle(p(5., -1., 5.), p(25., 1., 5.)));
    assert_near(at(&cut(&model), 14.0, INERTIA), BOX_INERTIA, 1e-6, "inertia");
}

#[test]
fn an_override_reaches_the_section() {
    let mut schedule = particulars(30.0);
    schedule.rows("Overrides", &["Part", "Thickness [mm]"], [cells!["DECK", 5]]);
    assert_near(at(&long_box().derive_with(&schedule), 14.0, AREA), BOX_AREA - 0.012, 1e-6, "area");
}

#[test]
fn a_section_that_cannot_be_worked_out_says_where() {
    let mut open = long_box();
    open.hull.plates[4].outline = Ok(vec![rectangle(p(0., -2., 0.), p(30., 1., 0.))]);
    let design = cut(&open);
    assert_eq!(problems(&design).len(), 20);
    assert!(problems(&design)[0].contains("x = 0.75 m is not closed near y = "), "{:?}", problems(&design));
    assert!(design.diagnostics.iter().any(|diagnostic| diagnostic.message.contains("is not closed")));

    let mut damaged = long_box();
    damaged.hull.plates[5].thickness_mm = Err("no thickness".into());
    assert!(problems(&cut(&damaged))[0].contains("material of DECK cannot be read"));

    let short = long_box().derive_with(&particulars(60.0));
    assert!(matches!(&problems(&short)[..], [only] if only.contains("no hull along this stretch")));
}

/// The expected values are model-labelled: a separate script summed rectangles from the export's own XML.
#[test]
fn the_pilot_boat_agrees_with_a_separate_calculation() {
    let cut = |ship: &Ship| {
        let mut schedule = pilot_boat().schedule;
        schedule.item("Still water hogging moment", 50, "kNm");
        let (hull, _) = hullcheck_importers::ocx::read("hull.3docx", &ship.ocx(Export::default())).unwrap();
        derive(&[&hull], &schedule)
    };
    let ship = pilot_boat().ship;
    for design in [cut(&ship), cut(&ship.clone().cut_at_frames().mirrored().shuffled(3))] {
        assert_eq!(problems(&design), [""; 0]);
        for (x, expected, share) in
            [(4.5, [0.120333, 1.195368, 0.097807], 0.001), (9.5, [0.121397, 1.224348, 0.096926], 0.01)]
        {
            for (column, value) in [AREA, NEUTRAL_AXIS, INERTIA].into_iter().zip(expected) {
                assert_near(at(&design, x, column), value, share, column.0.name);
            }
        }
    }
}
