//! Several exports as one model, and the subjects of parts.

use hullcheck_fixtures::Schedule;
use hullcheck_model::hull::Hull;
use hullcheck_model::schema::member::SPAN;
use hullcheck_model::schema::{plates, stiffeners};

use crate::build::*;

fn renamed(mut hull: Hull, file: &str) -> Hull {
    hull.file = file.into();
    let bars = hull.stiffeners.iter_mut().chain(&mut hull.edge_reinforcements).map(|bar| &mut bar.part);
    hull.plates.iter_mut().map(|plate| &mut plate.part).chain(bars).for_each(|part| part.source.file = file.into());
    hull
}

/// The floors in one file and the rest in another, with the bottom in both.
fn blocks() -> [Hull; 2] {
    let (mut shell, mut floors) = (Model::framed_barge().hull, renamed(Model::framed_barge().hull, "floors.3docx"));
    shell.plates.truncate(6);
    shell.edge_reinforcements.clear();
    floors.plates.drain(..5);
    floors.stiffeners.clear();
    [shell, floors]
}

#[test]
fn supports_are_found_across_files_and_a_part_in_two_counts_once() {
    let [shell, floors] = blocks();
    let design = derive(&[&shell, &floors], &Schedule::default());
    assert_eq!(design.diagnostics, []);
    assert_eq!(design.rows(&plates::SHEET).len(), 6);
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "L1"), SPAN), ["2000"; 3]);
}

#[test]
fn a_part_that_differs_between_two_files_is_checked_as_both() {
    let [shell, mut floors] = blocks();
    floors.plates[0].thickness_mm = Ok(5.0);
    let design = derive(&[&shell, &floors], &Schedule::default());
    assert_eq!(design.rows(&plates::SHEET).len(), 7);
    assert!(matches!(&design.diagnostics[..], [only] if !only.is_error() && only.message.contains("floors.3docx")));
}

#[test]
fn two_exports_of_one_hull_are_an_error_that_names_both() {
    let mut old = renamed(Model::framed_barge().hull, "old/hull.3docx");
    old.stiffeners.iter_mut().flat_map(|bar| bar.trace.iter_mut().flatten()).for_each(|point| point.y += 0.1);
    let design = derive(&[&Model::framed_barge().hull, &old], &Schedule::default());
    let [error] = &design.diagnostics[..] else { panic!("{:?}", design.diagnostics) };
    assert!(error.is_error());
    assert!(
        ["hull.3docx and old/hull.3docx", "ignore = [", "hullcheck.toml"]
            .iter()
            .all(|text| error.message.contains(text))
    );
}

#[test]
fn missing_and_repeated_names_get_labels_that_do_not_depend_on_order() {
    let mut model = Model::framed_barge();
    model.hull.stiffeners.truncate(4);
    for (bar, name) in model.hull.stiffeners.iter_mut().zip([None, Some("L"), Some("L"), Some("ONLY")]) {
        bar.part.name = name.map(String::from);
    }
    let ids =
        |model: &Model| model.derive().rows(&stiffeners::SHEET).iter().map(|row| row.id.clone()).collect::<Vec<_>>();
    let mut expected = ["BOTTOM stiffener at x 3 y -1.5 z 0", "L at x 3 y -1 z 0", "L at x 3 y -0.5 z 0", "ONLY"];
    assert_eq!(ids(&model), expected);
    model.hull.stiffeners.reverse();
    expected.reverse();
    assert_eq!(ids(&model), expected);
}
