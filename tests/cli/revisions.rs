//! Revisions as `check` records them, and `history` and `diff`.

use std::fs;

use serde_json::{Value, json};

use crate::support::*;

/// Three revisions: P1 passes, then fails, and then P2 is added and fails too.
fn worsening() -> Project {
    let project = Project::small();
    project.check().exits(0);
    assert!(!project.outputs().iter().any(|name| name.starts_with("changes")));
    project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
    project.check().exits(1).says("Newly failing").says("cause: thickness 12 → 1.5 mm");
    project.write("Plates.csv", plates(&[("P1", TOO_THIN), ("P2", 2.0)]));
    let summary = project.check().exits(1).out;
    let order =
        ["Newly failing", "P2 (side", "Since revision 2", "Still failing", "P1 (side"].map(|words| summary.find(words));
    assert!(order[0].is_some() && order.is_sorted(), "{summary}");
    project
}

fn subjects(changes: &Value) -> Vec<(&str, &str)> {
    let listed = changes["changes"].as_array().unwrap().iter();
    let mut subjects: Vec<_> =
        listed.map(|it| (it["subject"].as_str().unwrap(), it["kind"].as_str().unwrap())).collect();
    subjects.sort_unstable();
    subjects
}

#[test]
fn a_change_makes_a_revision_and_the_same_design_makes_none() {
    let project = worsening();
    let changes = project.read("checks/changes.json");
    assert_eq!(subjects(&serde_json::from_slice(&changes).unwrap()), [("P2", "added")]);
    assert!(project.sheets("checks/changes.xlsx").iter().any(|(_, text)| text.contains("P2")));

    project.write("Plates.csv", plates(&[("P2", 2.0), ("P1", TOO_THIN)]));
    project.check().says("Revision 3, as before");
    assert_eq!(project.results()["revision"], 3);
    assert_eq!(subjects(&serde_json::from_slice(&project.read("checks/changes.json")).unwrap()), [("P2", "added")]);

    project.write("hull.3docx", "");
    project.check().exits(2);
    assert_eq!(project.sheets("checks/changes.xlsx")[0].0, "OUT OF DATE");
}

#[test]
fn the_check_sheets_mark_what_changed() {
    let project = Project::small();
    project.check();
    project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
    project.check();
    assert!(project.sheets("checks/check-sheets.xlsx").iter().any(|(_, text)| text.contains("pass → fail")));
}

#[test]
fn any_two_revisions_are_listed_and_compared() {
    let project = worsening();
    let listed = project.run(&["history", "--json"]).exits(0).json();
    assert_eq!(listed["revisions"].as_array().unwrap().iter().map(|it| &it["revision"]).collect::<Vec<_>>(), [1, 2, 3]);
    project.run(&["history", "."]).exits(0).says("Plates.csv, Vessel.csv");

    let diff = |sides: &[&str]| project.run(&[&["diff", "--json"], sides].concat()).exits(0).json();
    for sides in [&["1", "3"][..], &[".", "1", "3"], &[".@1", "."]] {
        assert_eq!(subjects(&diff(sides)), [("P1", "changed"), ("P2", "added")], "{sides:?}");
    }
    assert_eq!(diff(&["."]), serde_json::from_slice::<Value>(&project.read("checks/changes.json")).unwrap());
    project.run(&["diff", "1", "9"]).exits(2).says("no revision 9");
}

#[test]
fn a_damaged_revision_is_reported_and_stops_no_check() {
    let project = worsening();
    let last = fs::read_dir(project.path("checks/history")).unwrap().map(|entry| entry.unwrap().path()).max().unwrap();
    fs::write(last, "damaged").unwrap();
    project.run(&["history"]).exits(0).says("damaged");
    project.check().exits(1).says("damaged").says("Revision 4").says("Since revision 2");
}

#[test]
fn the_changes_go_with_a_deleted_history() {
    let project = worsening();
    fs::remove_dir_all(project.path("checks/history")).unwrap();
    project.check().says("Revision 1");
    assert!(!project.outputs().iter().any(|name| name.starts_with("changes")));
}

#[test]
fn folders_are_compared_with_verdicts_and_nothing_is_written_unasked() {
    let (old, new) = (Project::small(), Project::small());
    new.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
    let diff = |options: &[&str]| new.run(&[&["diff", old.folder.to_str().unwrap(), "."], options].concat());
    let changes = diff(&["--json"]).exits(0).json();
    let verdict = &changes["changes"][0]["verdicts"][0];
    assert_eq!((&verdict["old"], &verdict["new"]), (&json!("pass"), &json!("fail")));
    assert!(!old.path("checks").exists() && !new.path("checks").exists());

    diff(&["--out", "record.xlsx"]).exits(0).says("thickness 12 → 1.5 mm");
    assert!(new.sheets("record.xlsx").iter().any(|(_, text)| text.contains("P1")));
    diff(&["--out", "record.xlsx"]).exits(2).says("a new name");
    diff(&[]).exits(0).says("thickness 12 → 1.5 mm");

    new.write("hull.3docx", "");
    assert_eq!(diff(&["--json"]).exits(2).says("hull.3docx").out, "");
}

#[test]
fn two_exports_are_compared_without_particulars() {
    let diff = |new: &str| {
        let exports = [fixture("pilot-boat/hull.3docx"), fixture(new)];
        Call::of(program().args(["diff", "--json"]).args(exports)).exits(0).json()
    };
    assert_eq!(subjects(&diff("pilot-boat/hull.3docx")), []);
    assert_ne!(subjects(&diff("pilot-boat-next/hull.3docx")), []);
}
