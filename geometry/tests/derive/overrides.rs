//! The Overrides sheet, and schedule rows that bear a CAD part's name.

use hullcheck_fixtures::{Cell, Schedule, cells};
use hullcheck_model::Design;
use hullcheck_model::hull::Frame;
use hullcheck_model::schema::member::*;
use hullcheck_model::schema::plates::THICKNESS;
use hullcheck_model::schema::{pillars, plates, primary, stiffeners};

use crate::build::*;

fn with(sheet: &str, headers: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Design {
    let mut model = Model::framed_barge();
    model.hull.frames =
        (0..7).map(|i| Frame { number: Some((10 + i).into()), name: format!("FR{i}"), x: i.into() }).collect();
    model.pillar("POST", p(2., 0., 0.4), p(2., 0., 3.));
    model.derive_with(Schedule::default().rows(sheet, headers, rows))
}

fn messages(design: &Design) -> Vec<String> {
    design.diagnostics.iter().map(ToString::to_string).collect()
}

#[test]
fn an_override_replaces_a_value_in_a_range_of_frames_and_gives_the_cad_value() {
    let headers = ["Part", "From frame", "To frame", "Span [mm]", "Ends", "Reason"];
    let design = with("Overrides", &headers, [cells!["l?", "Fr 12", "Fr 14", 1500, "sniped", "brackets"]]);
    let stiffener = row(&design, &stiffeners::SHEET, "L3");
    assert_eq!(shown(stiffener, SPAN), ["1500", "2000", "2000"]);
    assert_eq!(stiffener.cases[1].place, "Fr 12 to 14, 0.50 m to starboard, 0.00 m above base");
    let cell = stiffener.cell(stiffener.cases.get(1), SPAN).unwrap();
    assert_eq!(cell.note.as_deref(), Some("Override; the CAD model gives 2000 mm. Reason: brackets"));
    assert_eq!(cell.origin.describe(&stiffener.source), "schedule.xlsx, Overrides!D2");
    assert_eq!(messages(&design), [""; 0]);
}

#[test]
fn what_is_stated_for_plating_reaches_the_members_behind_it() {
    let rows = [cells!["BOTTOM", "plates", "sea chest", 6, ""], cells!["DECK", "", "cargo deck", "", 20]];
    let design = with("Overrides", &["Panel", "Applies to", "Zone", "Thickness [mm]", "Deck load [kPa]"], rows);
    assert_eq!(distinct(row(&design, &plates::SHEET, "BOTTOM"), THICKNESS), ["6"]);
    for member in [row(&design, &stiffeners::SHEET, "L1"), row(&design, &primary::SHEET, "F4")] {
        assert_eq!([distinct(member, ZONE).concat(), distinct(member, PLATE_THICKNESS).concat()], ["sea chest", "6"]);
    }
    let patches = &row(&design, &pillars::SHEET, "POST").cases[0].carries;
    assert_eq!(patches.iter().map(|patch| patch.cells.number(DECK_LOAD)).collect::<Vec<_>>(), [Some(20.0); 4]);
}

#[test]
fn a_part_can_be_left_out_whole_or_in_part() {
    let design =
        with("Overrides", &["Part", "From frame", "Leave out"], [cells!["L1", "", "yes"], cells!["L2", 14, "yes"]]);
    assert!(design.rows(&stiffeners::SHEET).iter().all(|row| row.id != "L1"));
    assert_eq!(shown(row(&design, &stiffeners::SHEET, "L2"), X), ["1", "3"]);
    let reason = |id: &str| design.left_out.iter().find(|part| part.row.id == id).map(|part| part.reason.to_string());
    assert_eq!(reason("L1").as_deref(), Some("Left out by schedule.xlsx, Overrides row 2."));
    assert!(reason("L2 (in part)").is_some());
}

#[test]
fn an_override_that_matches_nothing_is_a_warning() {
    let messages = messages(&with("Overrides", &["Part", "Material"], [cells!["BOTOM", "AH36"]]));
    assert!(
        matches!(&messages[..], [only] if only.contains("matches nothing") && only.contains("\"BOTTOM\"")),
        "{messages:?}"
    );
}

#[test]
fn an_override_whose_range_cannot_be_read_is_not_passed_over() {
    let design = with("Overrides", &["Part", "From frame", "Deck load [kPa]"], [cells!["DECK", "the mast", 20]]);
    assert_eq!(distinct(row(&design, &plates::SHEET, "DECK"), DECK_LOAD), ["?"]);
}

#[test]
fn the_thinner_of_drawing_and_schedule_is_checked_and_conditions_carry_over() {
    let rows = [cells!["BOTTOM", 6, ""], cells!["deck", 10, 15], cells!["PORT", 8, ""], cells!["F2", 7, ""]];
    let design = with("Plates", &["ID", "Thickness [mm]", "Deck load [kPa]"], rows);
    assert_eq!(design.rows(&plates::SHEET).len(), 6);
    assert_eq!(distinct(row(&design, &plates::SHEET, "BOTTOM"), THICKNESS), ["6"]);
    assert_eq!(distinct(row(&design, &stiffeners::SHEET, "L1"), PLATE_THICKNESS), ["6"]);
    assert_eq!(distinct(row(&design, &primary::SHEET, "F2"), PROFILE), ["T 400x7/100x10"]);
    let deck = row(&design, &plates::SHEET, "DECK");
    assert_eq!([THICKNESS, DECK_LOAD].map(|column| distinct(deck, column).concat()), ["8", "15"]);
    let conflicts: Vec<String> =
        messages(&design).into_iter().filter(|text| text.contains("less favourable")).collect();
    assert_eq!(conflicts.len(), 3, "{conflicts:?}");
    assert!(conflicts.iter().all(|text| text.contains("hull.3docx") && text.contains("Plates!B")));
}

#[test]
fn two_profiles_and_two_materials_are_each_checked_at_every_span() {
    let design = with(
        "Stiffeners",
        &["ID", "Profile", "Material", "Span [mm]", "x [m]"],
        [cells!["L1", "FB 80x8", "AH36", 2500, 3]],
    );
    let stiffener = row(&design, &stiffeners::SHEET, "L1");
    assert_eq!(distinct(stiffener, PROFILE), ["FB 100x8", "FB 80x8"]);
    assert_eq!(distinct(stiffener, MATERIAL), ["A", "AH36"]);
    assert_eq!(shown(stiffener, SPAN), [vec!["2000"; 12], vec!["2500"; 4]].concat());
}

#[test]
fn particulars_that_contradict_the_vessel_sheet_are_reported() {
    let mut model = Model::barge();
    (model.hull.particulars.draught_m, model.hull.particulars.depth_m) = (Some(25.0), Some(3.01));
    let messages = messages(&model.derive_with(Schedule::default().item("Draught", 1.0, "m").item("Depth", 3.0, "m")));
    assert!(
        matches!(&messages[..], [only] if only.contains("Draught is 25 m here, but 1 m") && !only.contains("Depth")),
        "{messages:?}"
    );
}

#[test]
fn the_origin_may_be_stated_as_an_override() {
    let headers = ["Aft perpendicular in CAD [m]", "Base line in CAD [m]"];
    let design = with("Overrides", &headers, [cells![-10, -0.5]]);
    let floor = row(&design, &primary::SHEET, "F2");
    assert_eq!([X, Z].map(|column| distinct(floor, column).concat()), ["12", "0.5"]);
    assert_eq!(messages(&design), [""; 0]);
}
