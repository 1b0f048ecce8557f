use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use hullcheck_exporters::{SheetOptions, check_sheets, results_json};
use hullcheck_model::{Row, schema};
use serde_json::Value;

use crate::support::*;

#[test]
fn the_workbook_opens_on_the_verdict_and_the_failures() {
    let bytes = workbook(&craft());
    assert_eq!(Xlsx::new(Cursor::new(&bytes)).unwrap().sheet_names()[..2], ["Summary", "Particulars"]);
    let summary = text(&stored(&bytes)["Summary"]);
    let order = ["FAILS", "Failures", "=1+1", "Inputs to fill in", "Plates.csv, Plates!F4", "Extent"]
        .map(|words| summary.find(words).expect(words));
    assert!(order.is_sorted(), "{summary}");
}

#[test]
fn a_name_like_a_formula_stays_text() {
    let bytes = workbook(&craft());
    let mut book = Xlsx::new(Cursor::new(&bytes)).unwrap();
    for name in book.sheet_names() {
        assert!(book.worksheet_formula(&name).unwrap().used_cells().all(|(.., formula)| formula != "1+1"), "{name}");
    }
    let plates = &stored(&bytes)["Plates"];
    assert_eq!(plates[locate(plates, "=1+1", "Verdict")], "FAIL");
}

#[test]
fn a_result_can_be_retraced_to_its_cells() {
    let sheets = stored(&workbook(&craft()));
    let working = text(&sheets["Plates working"]);
    // 22.4 · 0.4 · √(67.5/235) = 4.802.
    for words in
        ["Plates.csv, Plates!F2", "22.4 · μ · s · √(p_sl/σ_am,sl)", "22.4 · 1 · 0.4 · √(67.5/235)", "a_CG = 1.5 g"]
    {
        assert!(working.contains(words), "{words}");
    }
    let Data::Float(required) = sheets["Plates"][locate(&sheets["Plates"], "P1", "Required")] else { panic!() };
    assert!((required - 4.802).abs() < 1e-3);
    assert!(text(&sheets["Particulars"]).contains("K3.7.9.4 (b) (doubtful)"));
    let coverage = text(&sheets["Coverage"]);
    assert!(
        ["checked", "only for watertight bulkheads", "no rows on the Pillars sheet"]
            .iter()
            .all(|words| coverage.contains(words))
    );
}

#[test]
fn the_title_block_heads_every_sheet_and_the_bytes_repeat() {
    let options = SheetOptions { revision: 12, ..SheetOptions::default() };
    let bytes = check_sheets(&craft(), options).unwrap();
    assert!(stored(&bytes).values().all(|sheet| {
        ["Smith & Sons 7", "Check revision: 12", "July 2022"].iter().all(|words| text(sheet).contains(words))
    }));
    assert!(bytes == check_sheets(&craft(), options).unwrap());
}

#[test]
fn every_field_is_on_every_json_row() {
    let json: Value = serde_json::from_slice(&results_json(&craft(), 3).unwrap()).unwrap();
    assert_eq!((&json["format"], &json["revision"], &json["stale"]), (&1.into(), &3.into(), &false.into()));
    let rows = json["results"].as_array().unwrap();
    let fields = "book clause subject quantity status required provided unit utilisation values missing source";
    assert!(
        rows.iter()
            .all(|row| fields.split(' ').all(|field| row.get(field).is_some()) && row["source"]["file"].is_string())
    );
    let of = |subject| rows.iter().find(|row| row["subject"] == subject).unwrap();
    assert!((of("P1")["values"]["p_sl"].as_f64().unwrap() - 67.5).abs() < 1e-9);
    assert_eq!((&of("P3")["status"], &of("P3")["required"]), (&"needs-data".into(), &Value::Null));
}

#[test]
fn only_cad_parts_with_the_same_inputs_share_a_row() {
    let mut design = (*craft().design).clone();
    let plates = design.rows_mut(&schema::plates::SHEET);
    let part = |id: &str, like: usize| Row { id: id.into(), cad: Some(Box::default()), ..plates[like].clone() };
    let added = [part("port", 0), part("other", 1), part("starboard", 0), Row { cad: None, ..part("typed", 0) }];
    plates.extend(added);
    let sheets = stored(&workbook(&hullcheck_checker::assess(design.into())));
    let mut members: Vec<_> = sheets["Plates"].rows().skip(5).map(|row| row[0].to_string()).collect();
    members.dedup();
    assert_eq!(members, ["P1", "=1+1", "P3", "port\nstarboard", "other", "typed"]);
}
