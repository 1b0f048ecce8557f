use hullcheck_fixtures::Schedule;
use hullcheck_model::hull::Compartment;
use hullcheck_model::schema::member::*;
use hullcheck_model::schema::plates::SHEET;

use crate::build::*;

fn zones(model: &Model, ids: &[&str]) -> Vec<String> {
    let mut schedule = Schedule::default();
    schedule.item("Depth", 3.0, "m").item("Draught", 1.0, "m");
    let design = model.derive_with(&schedule);
    ids.iter().map(|id| distinct(row(&design, &SHEET, id), ZONE).join(" and ")).collect()
}

fn house(model: &mut Model, name: &str, [aft, fore]: [f64; 2], half: f64, z: f64) {
    model.panel(&format!("{name}-AFT"), "", true, rectangle(p(aft, -half, z), p(aft, half, z + 2.)));
    model.panel(&format!("{name}-FRONT"), "", true, rectangle(p(fore, -half, z), p(fore, half, z + 2.)));
    model.panel(&format!("{name}-PORT"), "", true, rectangle(p(aft, half, z), p(fore, half, z + 2.)));
    model.panel(&format!("{name}-STBD"), "", true, rectangle(p(aft, -half, z), p(fore, -half, z + 2.)));
    model.panel(&format!("{name}-TOP"), "", true, rectangle(p(aft, -half, z + 2.), p(fore, half, z + 2.)));
}

#[test]
fn shape_alone_gives_the_zones() {
    let mut model = Model::barge();
    model.panel("BHD", "", true, rectangle(p(3., -2., 0.), p(3., 2., 3.)));
    house(&mut model, "A", [1.0, 5.0], 1.5, 3.0);
    house(&mut model, "B", [2.0, 4.0], 1.0, 5.0);
    model.hull.panels.iter_mut().for_each(|panel| panel.part.function = None);
    assert_eq!(zones(&model, &["BOTTOM", "PORT", "BHD"]), ["bottom", "side", "watertight bulkhead"]);
    assert_eq!(zones(&model, &["AFT", "DECK"]), ["transom", "accommodation deck and weather deck"]);
    assert_eq!(zones(&model, &["A-FRONT", "A-PORT", "A-AFT"]), ["deckhouse front", "deckhouse side", "deckhouse aft"]);
    let design = model.derive();
    let walls = ["A-PORT", "B-PORT"].map(|id| row(&design, &SHEET, id));
    assert_eq!(walls.map(|wall| distinct(wall, TIER).concat()), ["1", "2"]);
    assert_eq!(walls.map(|wall| distinct(wall, DECKHOUSE_BREADTH).concat()), ["3", "2"]);
}

#[test]
fn a_label_that_contradicts_the_shape_gives_both_readings() {
    let mut model = Model::barge();
    model.hull.panels[5].part.function = Some("DECK: Weather deck".into());
    model.hull.panels[2].part.function = Some("LONGITUDINAL: Bulkhead".into());
    let read = zones(&model, &["BOTTOM", "PORT"]);
    assert!(read[0].starts_with("bottom and "), "{read:?}");
    assert_eq!(read[1], "side and watertight bulkhead");
    let design = model.derive();
    let port = row(&design, &SHEET, "PORT");
    assert!(port.cell(port.cases.first(), ZONE).unwrap().note.as_ref().unwrap().contains("two readings"));
}

#[test]
fn the_boundaries_of_a_tank_keep_their_zone_and_get_its_heads() {
    let mut model = Model::barge();
    model.panel("BHD", "TRANSVERSAL_BULKHEAD", true, rectangle(p(2., -2., 0.), p(2., 2., 3.)));
    let (low, high) = (p(0., -2., 0.), p(2., 2., 3.));
    let faces = (0..3).flat_map(|axis| [low, high].map(|at| (axis, at[axis]))).map(|(axis, at)| {
        let (mut a, mut b) = (low, high);
        (a[axis], b[axis]) = (at, at);
        rectangle(a, b)
    });
    model.hull.compartments.push(Compartment {
        part: model.hull.panels[0].part.clone(),
        purpose: None,
        tank: true,
        faces: faces.collect(),
        density_t_m3: Some(0.85),
        air_pipe_top_m: Some(3.76),
        relief_pressure_bar: None,
    });
    let design = model.derive();
    let [bottom, bulkhead, fore] = ["BOTTOM", "BHD", "FORE"].map(|id| row(&design, &SHEET, id));
    assert_eq!((shown(bottom, TANK_TOP), distinct(bottom, ZONE)), (vec!["".into(), "3".into()], vec!["bottom".into()]));
    assert_eq!([OVERFLOW_TOP, LIQUID_DENSITY].map(|column| shown(bulkhead, column).concat()), ["3.76", "0.85"]);
    assert_eq!(shown(fore, TANK_TOP), [""]);
}

#[test]
fn the_origin_on_the_vessel_sheet_moves_the_load_points() {
    let mut schedule = Schedule::default();
    schedule.item("Aft perpendicular in CAD", -1.0, "m").item("Base line in CAD", 0.5, "m");
    let design = Model::barge().derive_with(&schedule);
    assert_eq!([X, Z].map(|column| shown(row(&design, &SHEET, "DECK"), column).concat()), ["4", "2.5"]);
    schedule.item("Base line in CAD", "keel", "m");
    assert_eq!(shown(row(&Model::barge().derive_with(&schedule), &SHEET, "DECK"), Z), ["?"]);
}
