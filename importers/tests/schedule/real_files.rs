//! Workbooks that other people made.

use hullcheck_importers::Refusal;
use hullcheck_importers::schedule::{self, Mapping, Placement};
use hullcheck_model::schema::{member, plates, stiffeners};
use hullcheck_model::{Design, Source};

use crate::support::*;

fn mapped(path: &str, mapping: &str) -> (Vec<Placement>, Design) {
    let mapping: Mapping = toml::from_str(mapping).unwrap();
    let bytes = std::fs::read(shared("schedules/files").join(path)).unwrap();
    let read = schedule::read(path, &bytes, &mapping).unwrap();
    (read.layout.clone(), schedule::assemble(&[&read], &[], Source::file(path)))
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn workbooks_that_are_no_schedules_are_passed_over() {
    let list = std::fs::read_to_string(shared("schedules/SOURCES.tsv")).unwrap();
    let schedules = ["GL_SCANTLING.xlsx", "vessel_ex1.xlsx", "excel_input_example.xlsx"];
    for path in list.lines().skip(1).filter_map(|line| line.split('\t').next()) {
        match read(path, std::fs::read(shared("schedules/files").join(path)).unwrap()) {
            Err(Refusal::Unrelated(what)) => {
                assert_eq!(what.contains("password"), path.contains("protected"), "{path}")
            }
            other => assert!(schedules.iter().any(|name| path.ends_with(name)), "{path}: {other:?}"),
        }
    }
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn a_transposed_schedule_is_read_and_what_it_lacks_is_named() {
    let (layout, design) = mapped(
        "gl_hsc/GL_SCANTLING.xlsx",
        "[sheets]\nPANELS = 'Plates'\n[columns]\ndim_y = 'Spacing'\ndim_x = 'Span'\nspacing_1 = 'Spacing'",
    );
    let panels = layout.iter().find(|table| &*table.tab == "PANELS").unwrap();
    assert_eq!((panels.transposed, panels.rows, &panels.lacking[..]), (true, 12, &["Thickness", "Material"][..]));
    let first = &design.rows(&plates::SHEET)[0];
    assert_eq!((&*first.id, first.cells.number(member::SPAN)), ("BT 090", Some(600.0)));
    assert_eq!(design.rows(&stiffeners::SHEET)[0].cells.number(member::SPACING), Some(1000.0));
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn a_flat_schedule_is_read_with_a_mapping() {
    let mapping = "[sheets]\nflate_plate = 'Stiffeners'\ncylinders = 'ignore'
        [columns]\n'plate, spacing' = 'Spacing'\n'end support stf' = 'Ends'";
    let (layout, design) = mapped("anystructure/excel_input_example.xlsx", mapping);
    assert_eq!(layout[0].lacking, ["Zone", "x", "z", "Deadrise", "Span", "Direction", "Material"]);
    let first = &design.rows(&stiffeners::SHEET)[0].cells;
    assert_eq!(first.profile(member::PROFILE).unwrap().to_string(), "T 400x12/150x18");
    assert_eq!(
        [member::SPACING, member::PLATE_THICKNESS].map(|column| first.number(column)),
        [Some(700.0), Some(12.0)]
    );
}
