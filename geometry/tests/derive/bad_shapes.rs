use std::collections::HashSet;

use hullcheck_model::Value;
use hullcheck_model::hull::Point;
use hullcheck_model::schema::member::{SPAN, ZONE};
use hullcheck_model::schema::{pillars, plates, primary, stiffeners};
use proptest::prelude::*;

use crate::build::*;

#[test]
fn a_damaged_part_needs_data_and_the_rest_is_derived() {
    let mut model = Model::framed_barge();
    model.hull.stiffeners[0].trace = Err("its trace is missing".into());
    model.hull.plates[4].outline = Err("its contour is open".into());
    let design = model.derive();
    assert_eq!(
        row(&design, &stiffeners::SHEET, "L1").cell(None, SPAN).unwrap().value,
        Value::invalid("its trace is missing")
    );
    assert_eq!(
        row(&design, &plates::SHEET, "DECK").cell(None, ZONE).unwrap().value,
        Value::invalid("its contour is open")
    );
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "L2"), SPAN), ["2000"; 3]);
}

/// Mostly on a coarse grid, so that shapes often touch, repeat points and fold on themselves.
fn points() -> impl Strategy<Value = Vec<Point>> {
    let coordinate = || prop_oneof![60 => (0..4).prop_map(f64::from), 8 => -2.0..6.0, 1 => prop::sample::select(&[f64::NAN, 1e300, 1e-300, 9000.0][..])];
    prop::collection::vec((coordinate(), coordinate(), coordinate()).prop_map(|(x, y, z)| p(x, y, z)), 0..7)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_shapes_are_accounted_for(shapes in prop::collection::vec((0..6, points()), 0..10), squash in 0..4usize) {
        let mut model = Model::framed_barge();
        for (i, (kind, mut points)) in shapes.into_iter().enumerate() {
            points.iter_mut().filter(|_| squash < 3).for_each(|point| point[squash] = (i % 3) as f64);
            let (name, end) = (format!("N{i}"), |at: usize| points.get(at).copied().unwrap_or_default());
            match kind {
                0 => model.panel(&name, "SHELL", true, points),
                1 => model.panel(&name, "WEB_FRAME", false, points),
                2 => model.plate(&name, 8.0, points),
                3 => model.stiffener(&name, flat(60.0 * (1 + i) as f64, 8.0), points),
                4 => model.face_bar(&name, points),
                _ => model.pillar(&name, end(0), end(1)),
            };
        }
        let (hull, design) = (&model.hull, model.derive());
        let sheets = [&plates::SHEET, &stiffeners::SHEET, &primary::SHEET, &pillars::SHEET];
        let rows = sheets.into_iter().flat_map(|sheet| design.rows(sheet)).chain(design.left_out.iter().map(|part| &part.row));
        let listed: HashSet<&str> = rows.filter_map(|row| Some(row.cad.as_ref()?.element.as_str())).collect();
        let bars = hull.stiffeners.iter().chain(&hull.edge_reinforcements).chain(&hull.pillars).map(|bar| &bar.part);
        for part in hull.plates.iter().map(|plate| &plate.part).chain(bars) {
            prop_assert!(listed.contains(part.id.as_str()), "{} is lost", part.id);
        }
        prop_assert_eq!(hullcheck_geometry::inspect(hull).stiffeners.len(), hull.stiffeners.len());
    }
}
