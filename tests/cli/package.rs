//! `package` and `verify`.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::support::*;

const MANIFEST: &str = "hullcheck-package.json";

fn package(project: &Project, out: &str, options: &[&str]) -> Call {
    project.run(&[&["package", ".", "--out", out, "--date", "2026-03-09"], options].concat())
}

fn manifest(project: &Project, package: &str) -> Value {
    serde_json::from_slice(&project.read(&format!("{package}/{MANIFEST}"))).unwrap()
}

fn failing() -> Project {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P1", AMPLE), ("Tôle-Ø2", TOO_THIN)]));
    project
}

#[test]
fn a_failing_design_is_packaged_as_not_ready_and_verifies() {
    let project = failing();
    package(&project, "sent", &[]).exits(0).says("NOT READY");
    let listed = manifest(&project, "sent");
    assert_eq!((&listed["ready"], &listed["issued"]), (&json!(false), &json!("2026-03-09")));
    assert_eq!(project.read("sent/inputs/Plates.csv"), project.read("Plates.csv"));
    project.run(&["verify", "sent"]).exits(0).says("all as packaged");
    package(&project, "again", &["--strict"]).exits(1);
    assert_eq!(manifest(&project, "again"), listed, "a package within the project is no input");
}

#[test]
fn readiness_is_judged_within_the_stated_scope() {
    let project = Project::small();
    project.write("Declarations.csv", "Book,Clause,Answer,Reference\nbcs-hsc,K3.7.5,yes,R1\nbcs-hsc,K3.7.6,yes,R2\n");
    project.write("Anchors.csv", "ID,Mass [kg]\nA1,40\n");
    package(&project, "all", &["--strict"]).exits(1).says("in need of data");
    package(&project, "book", &["--strict", "--scope", "bcs-hsc"]).exits(1).says("in need of data");
    package(&project, "hull", &["--strict", "--scope", "hull structure"]).exits(0).says("Limited to hull structure");
    project.run(&["verify", "hull"]).exits(0);
    package(&project, "rails", &["--strict", "--scope", "handrails"])
        .exits(1)
        .says("nothing submitted under handrails");
    package(&project, "typo", &["--scope", "locl structure"]).exits(2).says("Local structure");
    assert!(!project.path("typo").exists());
}

#[test]
fn the_same_inputs_give_the_same_bytes_anywhere() {
    let zips = ["Pacific/Auckland", "America/Lima"].map(|zone| {
        let project = Project::small();
        package(&project, "a.zip", &[]).exits(0);
        project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
        project.write(&format!("{}.txt", zone.len()), "no input");
        let arguments = ["package", ".", "--out", "b", "--zip", "--previous", "a.zip", "--date", "2026-04-01"];
        Call::of(program().current_dir(&project.folder).env("TZ", zone).args(arguments)).exits(0);
        project.run(&["verify", "b.zip"]).exits(0);
        project.read("b.zip")
    });
    assert!(zips[0] == zips[1]);
}

#[test]
fn nothing_is_overwritten_and_a_bad_input_gives_no_package() {
    let project = Project::small();
    fs::create_dir(project.path("sent")).unwrap();
    for (out, file) in [("sent", "sent/results.json"), ("sent.zip", "sent.zip")] {
        package(&project, out, &[]).exits(0);
        let before = project.read(file);
        project.write("Plates.csv", plates(&[(out, TOO_THIN)]));
        package(&project, out, &[]).exits(2).says("already exists");
        assert!(project.read(file) == before);
        project.run(&["verify", out]).exits(0);
    }
    project.write("hullcheck.toml", "ignore = [");
    package(&project, "later", &[]).exits(2).says("hullcheck.toml");
    assert!(!project.path("later").exists());
}

#[test]
fn verify_names_each_missing_added_and_altered_file() {
    let project = Project::small();
    package(&project, "sent", &[]).exits(0);
    fs::remove_file(project.path("sent/check-sheets.xlsx")).unwrap();
    project.write("sent/inputs/note.txt", "added");
    project.write("sent/inputs/Plates.csv", plates(&[("P2", AMPLE)]));
    let call = project.run(&["verify", "sent"]).exits(1);
    call.says("missing    check-sheets.xlsx").says("added      inputs/note.txt").says("altered    inputs/Plates.csv");

    project.write(&format!("sent/{MANIFEST}"), "{\"format\": 1,");
    project.run(&["verify", "sent"]).exits(2).says("is damaged");
    package(&project, "next", &["--previous", "sent"]).exits(2).says("is damaged");
    project.run(&["verify", "."]).exits(2).says("no package");
}

#[test]
fn results_that_do_not_follow_from_the_inputs_are_found_behind_a_matching_checksum() {
    let project = failing();
    package(&project, "sent", &[]).exits(0);
    let results = String::from_utf8(project.read("sent/results.json")).unwrap().replace("\"fail\"", "\"pass\"");
    project.write("sent/results.json", &results);
    let mut listed = manifest(&project, "sent");
    let entry = listed["files"].as_array_mut().unwrap().iter_mut().find(|file| file["path"] == "results.json").unwrap();
    entry["sha256"] = Sha256::digest(&results).iter().map(|byte| format!("{byte:02x}")).collect::<String>().into();
    project.write(&format!("sent/{MANIFEST}"), listed.to_string());
    project.run(&["verify", "sent"]).exits(1).says("do not follow").says("Tôle-Ø2");

    listed["program"] = "hullcheck 0.0.1".into();
    project.write(&format!("sent/{MANIFEST}"), listed.to_string());
    project.run(&["verify", "sent"]).exits(0).says("computes the results differently").says("Tôle-Ø2");
}

fn with_records() -> Project {
    let project = failing();
    fs::create_dir(project.path("aft")).unwrap();
    for name in ["101.pdf", "aft/101.pdf", "../elsewhere.pdf"] {
        project.write(name, name);
    }
    project.write(
        "Drawings.csv",
        "Drawing number,Drawing title,Revision,File,Covers,Not enclosed because\n\
         101,Sections,A,101.pdf,\"midship section, K3.1.4.10\",\n\
         102,Shell expansion,A,aft\\101.pdf,,\n\
         103,Decks,A,lost.pdf,3,\n\
         104,Bulkheads,A,../elsewhere.pdf,5,\n\
         ,,,,lashing,No cargo is carried\n",
    );
    project.write(
        "Surveyor comments.csv",
        "Comment number,Comment,Reply\n1,Show the chine weld,Added to 101\n2,Confirm the grade,\n",
    );
    project
}

#[test]
fn listed_drawings_are_enclosed_and_what_is_missing_is_outstanding() {
    let project = with_records();
    package(&project, "sent", &[]).exits(0).says("lost.pdf is not in").says("outside the project folder");
    assert_eq!(project.read("sent/drawings/101.pdf"), b"101.pdf");
    assert_eq!(project.read("sent/drawings/(2) 101.pdf"), b"aft/101.pdf");
    assert_eq!(fs::read_dir(project.path("sent/drawings")).unwrap().count(), 2);
    // Of the 13 items for a metal hull, 1, 4 and 10 are enclosed and 12 is excused.
    let outstanding = manifest(&project, "sent")["outstanding"].to_string();
    for words in ["2 listed drawings not enclosed", "9 documents of bcs-hsc K3.1.4", "1 surveyor's comment without"] {
        assert!(outstanding.contains(words), "{outstanding}");
    }
}

#[test]
#[ignore = "needs pdftotext"]
fn the_report_reads_back_with_its_failures_changes_and_replies() {
    let project = with_records();
    package(&project, "a", &[]).exits(0);
    project.write("Plates.csv", plates(&[("P1", 11.0), ("Tôle-Ø2", TOO_THIN)]));
    package(&project, "b", &["--previous", "a"]).exits(0);
    let read =
        Call::of(Command::new("pdftotext").arg("-layout").arg(project.path("b/calculation-report.pdf")).arg("-"));
    assert_eq!(read.err, "");
    let cover = read.out.split('\u{C}').next().unwrap();
    assert!(["Launch", "NOT READY", "2026-03-09", "Signature"].iter().all(|words| cover.contains(words)), "{cover}");
    for words in ["Contents", "Tôle-Ø2", "thickness 12 → 11 mm", "Added to 101", "NO REPLY", "K3.1.4.13", "σ", "√", "≥"]
    {
        assert!(read.out.contains(words), "{words}");
    }
    assert!(!read.out.contains("[U+"));
}
