//! Whole craft, from the export to the required values.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use hullcheck_fixtures::{Export, LengthUnit, Project, Ship, catamaran, pilot_boat};
use hullcheck_importers::ocx;
use hullcheck_model::hull::Hull;
use hullcheck_model::schema::member::{X, Z};
use hullcheck_model::{Design, Row, Value};

use crate::build::{assert_near, derive, number};

fn design(project: &Project, ships: &[Ship], export: Export) -> Design {
    let read = |(i, ship): (usize, &Ship)| ocx::read(&format!("{i}.3docx"), &ship.ocx(export)).unwrap().0;
    let hulls: Vec<Hull> = ships.iter().enumerate().map(read).collect();
    derive(&hulls.iter().collect::<Vec<_>>(), &project.schedule)
}

/// For each part and check, the required value at each field or span, with its x and z, in that order.
type Required = BTreeMap<(String, String), Vec<[f64; 3]>>;

fn required(mut design: Design) -> Required {
    for table in &mut design.tables {
        let alone = |row: &Row| {
            let cases = if row.cases.is_empty() { vec![Default::default()] } else { row.cases.clone() };
            let (id, source, cells) = (row.id.clone(), row.source.clone(), row.cells.clone());
            cases.into_iter().map(move |case| Row {
                cells: cells.clone(),
                cases: vec![case],
                ..Row::new(&id, source.clone())
            })
        };
        table.rows = table.rows.iter().flat_map(alone).collect();
    }
    let assessment = hullcheck_checker::assess(Arc::new(design));
    let mut all = Required::new();
    for finding in assessment.findings.iter().filter(|finding| finding.check.sheet.is_some()) {
        let (row, Some(value)) = (assessment.row(finding), finding.required) else { continue };
        let [x, z] = [X, Z].map(|column| number(row, &row.cases[0], column).unwrap_or(0.0));
        // A piece of a cut stiffener is NAME.1, and a typed field or span is NAME@1.
        let part = row.id.split(['.', '@']).next().unwrap().to_owned();
        all.entry((part, finding.check.id.clone())).or_default().push([x, z, value]);
    }
    all
}

#[track_caller]
fn assert_agree(got: &Required, expected: &Required, share: f64) {
    for (key, places) in expected {
        let found = got.get(key).unwrap_or_else(|| panic!("no {key:?}"));
        assert_eq!(found.len(), places.len(), "{key:?}");
        for [x, z, value] in places {
            let here = found.iter().filter(|it| (it[0] - x).abs() < 0.02 && (it[1] - z).abs() < 0.02).map(|it| it[2]);
            let nearest = here.min_by(|a, b| (a - value).abs().total_cmp(&(b - value).abs()));
            let what = format!("{key:?} at x {x}, z {z}");
            assert_near(nearest.expect(&what), *value, share, &what);
        }
    }
}

static PILOT_BOAT: LazyLock<(Project, Required)> = LazyLock::new(|| {
    let project = pilot_boat();
    let required = required(design(&project, std::slice::from_ref(&project.ship), project.export));
    (project, required)
});

#[track_caller]
fn assert_unchanged(change: impl FnOnce(Ship) -> Vec<Ship>, export: Export) {
    let (project, before) = &*PILOT_BOAT;
    let changed = design(project, &change(project.ship.clone()), export);
    assert_eq!(changed.diagnostics, []);
    let after = required(changed);
    assert!(before.len() > 500 && after.len() == before.len());
    assert_agree(&after, before, 1e-9);
}

#[test]
fn the_pilot_boat_has_no_unknown_field_or_span() {
    let project = pilot_boat();
    let design = design(&project, std::slice::from_ref(&project.ship), project.export);
    for row in design.tables.iter().flat_map(|table| &table.rows) {
        for (column, cell) in row.cases.iter().flat_map(|case| case.cells.iter()).chain(row.cells.iter()) {
            assert!(!matches!(cell.value, Value::Invalid(_)), "{}: {} is {:?}", row.id, column.name, cell.value);
        }
    }
}

#[test]
fn order_units_and_guids_change_no_required_value() {
    assert_unchanged(|ship| vec![ship.shuffled(7)], Export { unit: LengthUnit::Millimetre, guid_seed: 99 });
}

#[test]
fn mirroring_changes_no_required_value() {
    assert_unchanged(|ship| vec![ship.mirrored()], Export::default());
}

#[test]
fn cutting_stiffeners_at_their_supports_changes_no_required_value() {
    assert_unchanged(|ship| vec![ship.cut_at_frames()], Export::default());
}

#[test]
fn exporting_in_blocks_changes_no_required_value() {
    assert_unchanged(|ship| ship.blocks(&[7.0, 12.0]), Export::default());
}

#[test]
fn the_drawn_catamaran_agrees_with_the_typed_one_within_one_per_cent() {
    let craft = catamaran();
    let drawn = required(design(&craft.drawn, std::slice::from_ref(&craft.drawn.ship), craft.drawn.export));
    let typed = required(derive(&[], &craft.typed));
    assert!(typed.len() > 500);
    assert_agree(&drawn, &typed, 0.01);
}
