//! Frame numbers and ranges.

use hullcheck_importers::schedule;
use hullcheck_model::hull::Frame;
use hullcheck_model::schema::{member, plates};
use hullcheck_model::{Design, Source};

use crate::support::*;

/// Frame 0 is at -1 m and frame 10 at 4 m; from there the spacing is 0.6 m.
const FRAMES: &str = "Frame|x [m]|Spacing [mm]|To frame\n0|-1|500\n10||600|35";

fn plate(header: &str, typed: &str) -> Design {
    let plates = format!("ID|Zone|{header}\nP1|side|{typed}");
    saved(workbook(&[("Vessel", "Rule length|18|m"), ("Frames", FRAMES), ("Plates", &plates)]))
}

#[test]
fn frames_are_placed_by_the_frame_table() {
    let positions = [
        ("x [m]", "Fr 12", 5.2),
        ("x [m]", "#12+150", 5.35),
        ("x [m]", "#12-150", 5.05),
        ("x [m]", "Fr. 12 - 20 mm", 5.18),
        ("x [m]", "FR4,5", 1.25),
        ("Frame", "12", 5.2),
        ("x [frame]", "12+0.15", 5.35),
    ];
    for (header, typed, x) in positions {
        let design = plate(header, typed);
        let row = &design.rows(&plates::SHEET)[0];
        assert_eq!((row.cells.number(member::X), row.cases.len()), (Some(x), 0), "{typed}");
        assert!(cell(row, member::X).note.as_ref().unwrap().contains("by the Frames sheet"));
    }
}

#[test]
fn a_range_is_checked_at_its_ends_where_loads_turn_and_closely_between() {
    let ranges = [("x [m]", "Fr 12-30"), ("Frames", "30 to 12"), ("From frame|To frame", "12|30"), ("x [m]", "5,2–16")];
    for (header, typed) in ranges {
        let design = plate(header, typed);
        let cases = &design.rows(&plates::SHEET)[0].cases;
        let places: Vec<_> = cases.iter().map(|case| case.cells.number(member::X).unwrap()).collect();
        assert_eq!((places.first(), places.last()), (Some(&5.2), Some(&16.0)), "{typed}");
        assert!(places.contains(&(0.5 * 18.0)) && places.contains(&(0.8 * 18.0)));
        assert!(places.windows(2).all(|pair| pair[1] - pair[0] < 0.181));
    }
}

#[test]
fn a_frame_that_cannot_be_placed_is_named() {
    assert!(problem(&plate("x [m]", "Fr 30-40").rows(&plates::SHEET)[0], member::X).contains("frame 40 is not within"));
    let design = sheet("Plates", "ID|Zone|x [m]\nP1|side|Fr 3");
    assert!(messages(&design).contains("Plates!C2: x: frame numbers need a Frames sheet"));

    let frames = "Frame|x [m]|Spacing [mm]\n0|0|500\n10|6";
    let design = saved(workbook(&[("Frames", frames), ("Plates", "ID|Zone|Frame\nP1|side|3")]));
    assert!(problem(&design.rows(&plates::SHEET)[0], member::X).contains("should have x = 5 m"));
}

#[test]
fn the_cad_grid_serves_without_a_frame_table() {
    let sheets = [("Vessel", "Aft perpendicular in CAD|2|m"), ("Plates", "ID|Zone|x [m]\nP1|side|Fr 3")];
    let read = read("s.xlsx", workbook(&sheets).save_to_buffer().unwrap()).unwrap();
    let grid =
        [0.0, 10.0].map(|number| Frame { number: Some(number), name: format!("X{number}"), x: 2.0 + number * 0.7 });
    let design = schedule::assemble(&[&read], &grid, Source::file("hull.3docx"));
    assert_eq!(design.rows(&plates::SHEET)[0].cells.number(member::X), Some(2.1));
}
