use hullcheck_checker::Assessment;
use hullcheck_exporters::{SheetOptions, change_marks, changes_json, changes_workbook, check_sheets};
use hullcheck_revisions::{Changes, Snapshot, compare};
use serde_json::{Value, json};

use crate::support::{craft, craft_with, locate, stored, text};

fn since_the_craft(new: &Assessment) -> Changes {
    compare(&Snapshot::of(&craft(), Vec::new()), &Snapshot::of(new, Vec::new()))
}

fn rows(new: &Assessment) -> Vec<Value> {
    let file: Value = serde_json::from_slice(&changes_json(&since_the_craft(new)).unwrap()).unwrap();
    assert_eq!(file["format"], 1);
    file["changes"].as_array().unwrap().clone()
}

fn fields(value: &Value, names: &[&str]) -> Value {
    names.iter().map(|name| value.get(name).expect(name).clone()).collect()
}

#[test]
fn an_edit_is_a_row_with_its_fields_and_verdicts() {
    assert!(rows(&craft()).is_empty());
    let rows = rows(&craft_with("6.25,A", "3.5,A"));
    assert_eq!((rows.len(), fields(&rows[0], &["subject", "kind"])), (1, json!(["P1", "changed"])));
    assert_eq!(fields(&rows[0]["fields"][0], &["name", "old", "new"]), json!(["Thickness", 6.25, 3.5]));
    let verdict = fields(&rows[0]["verdicts"][0], &["book", "clause", "quantity", "old", "new"]);
    assert_eq!(verdict, json!(["bcs-hsc", "K3.7.7.3", "thickness", "pass", "fail"]));
}

#[test]
fn a_verdict_that_a_particular_changed_is_found_under_its_own_subject() {
    let rows = rows(&craft_with("Speed,20", "Speed,5"));
    assert_eq!(rows.iter().filter(|row| row["follows"].is_null()).count(), 1);
    let index = rows.iter().position(|row| row["subject"] == "P1").unwrap();
    assert_eq!((&rows[index]["follows"], &rows[index]["verdicts"][0]["new"]), (&json!(0), &json!("review")));
    assert!(rows[0]["effects"].as_array().unwrap().iter().any(|effect| effect["row"] == index));
}

#[test]
fn the_record_keeps_names_as_text_and_gives_the_cause() {
    let sheets = stored(&changes_workbook(&since_the_craft(&craft_with("2.5,A", "8,A"))).unwrap());
    let record = text(&sheets["Changes"]);
    assert!(["Newly passing", "=1+1", "thickness 2.5 → 8 mm"].iter().all(|part| record.contains(part)), "{record}");
    assert_eq!(sheets["Values"][locate(&sheets["Values"], "1", "Now")], 8.0);
}

#[test]
fn the_check_sheets_mark_the_changed_rows_and_no_others() {
    let new = craft_with("6.25,A", "3.5,A");
    let changes = since_the_craft(&new);
    let marks = change_marks(&changes, &new);
    let options = SheetOptions { revision: 2, changed: Some(&marks), ..SheetOptions::default() };
    let plates = &stored(&check_sheets(&new, options).unwrap())["Plates"];
    assert_eq!(plates[locate(plates, "P1", "Changed")], "pass → fail: thickness 6.25 → 3.5 mm");
    assert_eq!(plates[locate(plates, "P3", "Changed")].to_string(), "");
}
