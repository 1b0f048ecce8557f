//! The public exports, against lengths, spacings and bays that were computed separately.

use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;

use hullcheck_fixtures::Schedule;
use hullcheck_geometry::inspect;
use hullcheck_importers::ocx;
use hullcheck_model::hull::Hull;
use hullcheck_model::schema::{member, primary};

use crate::build::{assert_near, derive, number, row};

fn folder() -> PathBuf {
    PathBuf::from(std::env::var_os("HULLCHECK_SHARED").expect("HULLCHECK_SHARED")).join("ocx")
}

fn read(file: &str) -> Hull {
    ocx::read(file, &fs::read(folder().join("exports").join(file)).unwrap()).unwrap().0
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn lengths_spacings_and_bays_agree_within_two_per_cent() {
    let table = fs::read_to_string(folder().join("geometry.tsv")).unwrap();
    let mut lines = table.lines().filter(|line| !line.starts_with('#')).map(|line| line.split('\t'));
    let headers: Vec<&str> = lines.next().unwrap().collect();
    let mut inspections = HashMap::new();
    for line in lines {
        let row: HashMap<&str, &str> = headers.iter().copied().zip(line).collect();
        let inspection = inspections.entry(row["file"]).or_insert_with(|| inspect(&read(row["file"])));
        let found = inspection.stiffeners.iter().find(|it| it.part.id == row["stiffener_id"]).unwrap();
        let longest = found.spans_m.iter().flatten().copied().reduce(f64::max);
        let what = format!("{} {}", row["file"], row["stiffener_id"]);
        for (column, got) in
            [("trace_length", found.length_m), ("spacing", found.spacing_m), ("longest_bay_between_panels", longest)]
        {
            if let Ok(expected) = row[column].parse() {
                assert_near(got.expect(&what), expected, 0.02, &format!("{what} {column}"));
            }
        }
        if row["note"].contains("span is unknown") || row["note"].contains("NOT a span") {
            assert_eq!(found.spans_m, [None], "{what}");
        }
    }
    assert!(inspections.len() >= 10);
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn every_part_of_every_export_is_accounted_for_under_its_own_subject() {
    for entry in fs::read_dir(folder().join("exports")).unwrap() {
        let hull = read(entry.unwrap().file_name().to_str().unwrap());
        let design = derive(&[&hull], &Schedule::default());
        let mut listed: Vec<&str> = Vec::new();
        for table in &design.tables {
            let mut ids: Vec<&String> = table.rows.iter().map(|row| &row.id).collect();
            ids.sort();
            ids.dedup();
            assert_eq!(ids.len(), table.rows.len(), "{}", hull.file);
        }
        let rows =
            design.tables.iter().flat_map(|table| &table.rows).chain(design.left_out.iter().map(|part| &part.row));
        listed.extend(rows.flat_map(|row| &row.cad).map(|cad| cad.element.as_str()));
        let bars = hull.stiffeners.iter().chain(&hull.edge_reinforcements).chain(&hull.pillars).map(|bar| &bar.part);
        for part in hull.plates.iter().chain(&hull.brackets).map(|plate| &plate.part).chain(bars) {
            assert!(listed.contains(&part.id.as_str()), "{}: {} is lost", hull.file, part.id);
        }
    }
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn a_side_web_spans_from_the_tank_top_over_the_last_of_the_bilge() {
    let design = derive(&[&read("napa_test2_2.8.6.3docx")], &Schedule::default());
    for id in [3, 6, 9, 12].map(|frame| format!("WEB#{frame}_P side port")) {
        let web = row(&design, &primary::SHEET, &id);
        // The tank top is at z = 1.5 m and the deck edge at 9.6 m, and the curve of the side adds a little.
        let span = number(web, &web.cases[0], member::SPAN).unwrap();
        assert!((8100.0..8300.0).contains(&span), "{id}: {span}");
    }
}
