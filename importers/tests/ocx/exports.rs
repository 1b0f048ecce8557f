//! The public exports of five CAD systems, against tables made without this reader.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use hullcheck_importers::ocx;
use hullcheck_model::hull::{Hull, Panel, Plate, Point};

use crate::build::{area, assert_near, length};

fn folder() -> PathBuf {
    PathBuf::from(std::env::var_os("HULLCHECK_SHARED").expect("HULLCHECK_SHARED is not set")).join("ocx")
}

fn table(name: &str) -> Vec<HashMap<String, String>> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(b'\t').comment(Some(b'#')).from_path(folder().join(name)).unwrap();
    reader.deserialize().map(Result::unwrap).collect()
}

fn hull(file: &str) -> Hull {
    ocx::read(file, &std::fs::read(folder().join("exports").join(file)).unwrap()).unwrap().0
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn every_export_has_its_counts_and_thicknesses() {
    let rows = table("counts.tsv");
    assert_eq!(rows.len(), 48);
    for row in rows {
        let (file, hull) = (&row["file"], hull(&row["file"]));
        assert_eq!(hull.schema_version.as_ref(), Some(&row["schemaVersion"]));
        for (column, count) in [
            ("Panel", hull.panels.len()),
            ("Plate", hull.plates.len()),
            ("Bracket", hull.brackets.len()),
            ("Stiffener", hull.stiffeners.len()),
            ("EdgeReinforcement", hull.edge_reinforcements.len()),
            ("Pillar", hull.pillars.len()),
            ("Compartment", hull.compartments.len()),
        ] {
            assert_eq!(count.to_string(), row[column], "{column} in {file}");
        }
        let read: BTreeSet<_> =
            hull.plates.iter().map(|plate| plate.thickness_mm.clone().unwrap().to_string()).collect();
        assert_eq!(read, row["plate_t_mm"].split_terminator(',').map(String::from).collect(), "{file}");

        let mut plates = hull.plates.iter().chain(&hull.brackets);
        assert!(plates.clone().all(|plate| plate.material.is_ok()), "{file}");
        // Only a test file that no CAD system wrote has plates with an open contour or none.
        assert!(file.starts_with("other_geometrytest") || plates.all(|plate| plate.outline.is_ok()), "{file}");
        for bar in hull.stiffeners.iter().chain(&hull.edge_reinforcements).chain(&hull.pillars) {
            assert!(bar.profile.is_ok() && bar.material.is_ok() && bar.trace.is_ok(), "{bar:?}");
        }
    }
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn traces_have_their_length() {
    let mut hulls = HashMap::new();
    for row in table("geometry.tsv") {
        let hull = hulls.entry(row["file"].clone()).or_insert_with(|| hull(&row["file"]));
        let bar = hull.stiffeners.iter().find(|bar| bar.part.id == row["stiffener_id"]).unwrap();
        assert_near(length(bar.trace.as_ref().unwrap()), row["trace_length"].parse().unwrap(), 0.002);
    }
    assert!(hulls.len() > 3);
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn flat_plates_weigh_what_their_exporter_says() {
    let is_flat =
        |file: &str| ["_M1", "_M3", "_M5", "_M8", "_TC8", "napa_TC11"].iter().any(|model| file.contains(model));
    for row in table("counts.tsv").iter().filter(|row| is_flat(&row["file"])) {
        let hull = hull(&row["file"]);
        let areas = |loops: &[Vec<Point>]| loops.iter().map(|points| area(points)).sum::<f64>();
        let kg_m2 = |plate: &Plate| plate.thickness_mm.clone().unwrap() * 7.85;
        let gross: f64 = hull.plates.iter().map(|plate| areas(plate.outline.as_ref().unwrap()) * kg_m2(plate)).sum();
        let cut_out = |(index, panel): (usize, &Panel)| {
            areas(&panel.openings) * hull.plates.iter().find(|plate| plate.panel == Some(index)).map_or(0.0, kg_m2)
        };
        let net = gross - hull.panels.iter().enumerate().map(cut_out).sum::<f64>();
        assert_near(net, row["dryweight_plates_kg"].parse().unwrap(), 0.005);
    }
}

/// The two systems modelled one test case, with different catalogue entries and axes for the same holes.
#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn two_systems_agree_on_their_openings() {
    let openings = |file| -> Vec<(Point, Point, f64)> {
        let bounded = |points: &Vec<Point>| {
            let corner = |pick| points.iter().copied().reduce(pick).unwrap();
            (corner(Point::min as fn(_, _) -> _), corner(Point::max), area(points))
        };
        hull(file).panels[0].openings.iter().map(bounded).collect()
    };
    let (napa, cadmatic) = (openings("napa_TC13_3.1.0.3docx"), openings("cadmatic_TC13_3.1.0.3docx"));
    assert_eq!((napa.len(), cadmatic.len()), (9, 9));
    for (low, high, area) in napa {
        let same = cadmatic.iter().find(|other| other.0.abs_diff_eq(low, 0.005) && other.1.abs_diff_eq(high, 0.005));
        assert_near(same.unwrap_or_else(|| panic!("no opening from {low} to {high} in {cadmatic:?}")).2, area, 0.01);
    }
}
