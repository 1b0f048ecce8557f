//! Edits to a CAD model.

use std::sync::LazyLock;

use hullcheck_fixtures::{Export, LengthUnit, Project, cells, crew_boat, pilot_boat, pilot_boat_next};
use hullcheck_model::hull::Point;
use hullcheck_model::schema::plates;
use hullcheck_model::{CadPart, Cell, Design, Origin, Row, Shape, Source, Value};
use hullcheck_revisions::{Changes, Impact, Kind, Snapshot, compare};

use crate::support::{about, drawn, edits};

static PILOT_BOAT: LazyLock<Snapshot> = LazyLock::new(|| drawn(&pilot_boat()));

fn after(edit: impl FnOnce(&mut Project)) -> Changes {
    let mut project = pilot_boat();
    project.export.guid_seed += 1;
    edit(&mut project);
    compare(&PILOT_BOAT, &drawn(&project))
}

#[test]
fn the_next_revision_of_the_pilot_boat_is_explained() {
    let next = drawn(&pilot_boat_next());
    let changes = compare(&PILOT_BOAT, &next);
    let plate = about(&changes, "BOTTOM-B2-P");
    assert_eq!((plate.impact, plate.verdicts[0].cause.as_str()), (Impact::NewlyFailing, "thickness 7 → 5 mm"));
    assert_eq!(about(&changes, "DH-FRONT").impact, Impact::Other);
    assert_eq!(about(&changes, "FR4-KNEE-P").kind, Kind::Removed);
    let cause = &about(&changes, "BL3-P").verdicts[0].cause;
    assert!(cause.starts_with("the frame at Fr 4 ("), "{cause}");
    assert!(cause.ends_with("was removed, so the span went from 1000 to 2000 mm"), "{cause}");

    let back = compare(&next, &PILOT_BOAT);
    let cause = &about(&back, "BL3-P").verdicts[0].cause;
    assert!(cause.ends_with("was added, so the span went from 2000 to 1000 mm"), "{cause}");
    assert_eq!(about(&back, "BL3-P").impact, Impact::NewlyPassing);
}

#[test]
fn new_guids_another_order_and_swapped_names_are_no_change() {
    let changes = after(|project| {
        project.export = Export { unit: LengthUnit::Millimetre, guid_seed: 9 };
        let mut rename = |from: &str, to: &str| project.ship.plate_mut(from).unwrap().name = to.into();
        [("DH-FRONT", "held"), ("BOTTOM-B2-P", "DH-FRONT"), ("held", "BOTTOM-B2-P")]
            .into_iter()
            .for_each(|(a, b)| rename(a, b));
        project.ship = project.ship.clone().shuffled(3);
    });
    assert!(changes.is_empty());
    assert_eq!(changes.renamed.len(), 2);
}

#[test]
fn a_new_export_of_the_same_model_has_the_same_content() {
    let mut project = pilot_boat();
    project.export.guid_seed += 1;
    assert_eq!(drawn(&project).stamp.content, PILOT_BOAT.stamp.content);
    let front = project.ship.plate_mut("DH-FRONT").unwrap();
    front.thickness_mm += 0.5;
    assert_ne!(drawn(&project).stamp.content, PILOT_BOAT.stamp.content);
}

#[test]
fn longitudinals_cut_at_the_frames_are_splits_and_the_reverse_merges() {
    let mut project = pilot_boat();
    project.ship = project.ship.cut_at_frames();
    let cut = drawn(&project);
    for (changes, word) in [(compare(&PILOT_BOAT, &cut), "split into"), (compare(&cut, &PILOT_BOAT), "merged from")] {
        assert!(edits(&changes).len() > 20 && edits(&changes).iter().all(|edit| edit.contains(word)), "{changes}");
        assert!(changes.all().all(|change| change.impact > Impact::NewlyPassing), "{changes}");
    }
}

#[test]
fn an_override_is_one_entry_with_its_effects_beneath_it() {
    let changes = after(|project| {
        project.schedule.rows("Overrides", &["Part", "Thickness [mm]"], [cells!["BOTTOM-B2-*", 4]]);
    });
    assert_eq!((changes.entries.len(), changes.entries[0].sheet.as_str()), (1, "Overrides"));
    assert!(about(&changes, "BOTTOM-B2-S").verdicts[0].cause.ends_with("so the thickness went from 7 to 4 mm"));
}

#[test]
fn a_corrected_origin_moves_no_part() {
    let changes = after(|project| {
        project.schedule.item("Aft perpendicular in CAD", 0.5, "m");
    });
    assert_eq!(edits(&changes), ["Vessel: aft perpendicular in CAD blank → 0.5 m"]);
}

#[test]
fn a_hull_section_follows_its_plating_and_is_no_edit() {
    let mut project = crew_boat();
    let old = drawn(&project);
    let deck = project.ship.panels.iter_mut().find(|panel| panel.name.starts_with("DECK")).unwrap();
    deck.plates.iter_mut().for_each(|plate| plate.thickness_mm -= 2.0);
    let thinned = deck.plates.len();
    let changes = compare(&old, &drawn(&project));
    assert_eq!(edits(&changes).len(), thinned, "{changes}");
    let section = changes.all().find(|change| change.sheet == "Hull sections").unwrap();
    let cause = &section.results().next().unwrap().cause;
    assert!(cause.starts_with("DECK") && cause.contains("so the "), "{cause}");
}

/// Plates in one plane, each with its name, if it has one, its extent in x and its thickness.
fn strake(plates: &[(&str, [f64; 2], f64)]) -> Snapshot {
    let mut design = Design::new(Source::file("test"));
    for &(name, [aft, fore], thickness) in plates {
        let corners = [(aft, 0.0), (fore, 0.0), (fore, 2.0), (aft, 2.0)].map(|(x, z)| Point::new(x, 1.0, z));
        let id = if name.is_empty() { format!("plate at x {}", (aft + fore) / 2.0) } else { name.into() };
        let name = Some(name.to_owned()).filter(|name| !name.is_empty());
        let cad = CadPart { name, shape: Shape::Outline(vec![corners.into()]), ..CadPart::default() };
        let mut row = Row { cad: Some(cad.into()), ..Row::new(id, Source::file("test")) };
        row.cells.set(plates::THICKNESS, Cell::new(Value::Number(thickness), Origin::Part));
        design.rows_mut(&plates::SHEET).push(row);
    }
    Snapshot::of_design(&design, Vec::new())
}

#[test]
fn plates_are_followed_by_their_shape() {
    let old = strake(&[("P1", [0.0, 4.0], 6.0), ("P2", [4.0, 8.0], 8.0)]);
    let now = |plates: &[_]| edits(&compare(&old, &strake(plates)));
    assert_eq!(now(&[("P1", [4.0, 8.0], 8.0)]), ["P1: removed (thickness 6 mm)"]);
    assert_eq!(now(&[("P2", [0.0, 4.0], 5.0), ("P1", [4.0, 8.0], 8.0)]), ["P2: thickness 6 → 5 mm"]);
    assert_eq!(
        now(&[("P1", [0.0, 1.0], 6.0), ("P2", [1.0, 4.0], 7.0), ("P3", [4.0, 8.0], 8.0)]),
        ["P1: split into P1 and P2, thickness 6 → 6 and 7 mm"]
    );
    assert_eq!(now(&[("P1", [0.0, 8.0], 8.0)]), ["P1: merged from P1 and P2, thickness 6 and 8 → 8 mm"]);
    assert_eq!(
        now(&[("P1", [0.0, 4.5], 6.0), ("P2", [4.5, 8.0], 8.0)]),
        ["P1: outline changed, 1 m2 more", "P2: outline changed, 1 m2 less"]
    );
    let elsewhere = now(&[("P1", [20.0, 24.0], 9.0), ("P2", [4.0, 8.0], 8.0)]);
    assert_eq!(elsewhere, ["P1: added (thickness 9 mm)", "P1: removed (thickness 6 mm)"]);
}

#[test]
fn a_part_with_no_name_is_followed_when_it_moves_a_little() {
    let changes = compare(&strake(&[("", [0.0, 4.0], 6.0)]), &strake(&[("", [0.1, 4.1], 6.0)]));
    assert_eq!(changes.entries.iter().map(|it| it.summary.as_str()).collect::<Vec<_>>(), ["moved 100 mm forward"]);
}
