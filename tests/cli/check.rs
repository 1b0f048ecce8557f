//! `check`: its summary, its exit statuses and its outputs.

use std::fs;
use std::process::Stdio;

use crate::support::*;

#[test]
fn the_pilot_boat_passes_and_its_inputs_stay_as_they_were() {
    let project = Project::of_fixture("pilot-boat");
    let call = project.check().exits(0);
    assert!(call.out.starts_with("PASSES"), "{}", call.out);
    let results = project.results();
    assert_eq!((&results["format"], &results["revision"], &results["stale"]), (&1.into(), &1.into(), &false.into()));
    assert!(results["results"].as_array().unwrap().iter().any(|row| row["source"]["file"] == "hull.3docx"));
    assert!(project.sheets("checks/check-sheets.xlsx").len() > 2);
    for name in ["hull.3docx", "schedule.xlsx"] {
        assert_eq!(project.read(name), fs::read(fixture("pilot-boat").join(name)).unwrap());
    }
}

#[test]
fn topics_not_submitted_are_named_and_count_only_with_strict() {
    let project = Project::small();
    project.run(&["check", "."]).exits(0).says("Not submitted");
    project.run(&["check", ".", "--strict"]).exits(1).says("--strict");
}

#[test]
fn a_failure_gives_1_and_is_named_with_its_numbers() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P1", AMPLE), ("P2", TOO_THIN)]));
    let call = project.check().exits(1).says("P2 (side").says("thickness 1.5 mm, needs ≥");
    assert!(call.out.starts_with("FAILS") && !call.out.contains("P1"), "{}", call.out);
}

#[test]
fn a_blank_cell_gives_1_and_is_named() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P1", AMPLE)]).replace(",300,", ",,"));
    project.check().exits(1).says("NEEDS DATA").says("Plates!E2");
}

#[test]
fn a_vessel_outside_the_scope_gives_1_and_the_summary_opens_on_that() {
    let project = Project::small();
    project.write("Vessel.csv", VESSEL.replace("Speed,26", "Speed,6"));
    let call = project.check().exits(1);
    assert!(call.out.starts_with("OUTSIDE THE SCOPE"), "{}", call.out);
}

#[test]
fn without_an_input_there_is_no_verdict_and_nothing_is_written() {
    let project = Project::empty();
    project.write("notes.txt", "");
    project.check().exits(2).says("no hull export");
    assert!(!project.path("checks").exists());
    project.run(&["check", "elsewhere"]).exits(2).says("does not exist");
    assert!(!project.path("elsewhere").exists());
    project.run(&["check", "notes.txt"]).exits(2).says("is a file");
    project.run(&["check"]).exits(2);
}

#[test]
fn names_cannot_steer_the_terminal_or_the_log() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P\u{1b}[2J\u{9b}\u{202e}1", TOO_THIN)]));
    let steers = |text: &str| text.contains(['\u{1b}', '\u{9b}', '\u{202e}']);
    assert!(!steers(&project.check().exits(1).says("[2J").out));
    assert!(!steers(&String::from_utf8(project.read("checks/hullcheck.log")).unwrap()));
    assert!(!steers(&project.run(&["inspect", "Plates.csv", "--json"]).exits(0).out));
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let coloured = |variables: &[(&str, &str)]| {
        Call::of(program().arg("rules").env_remove("NO_COLOR").envs(variables.iter().copied())).out.contains('\u{1b}')
    };
    assert!(coloured(&[("CLICOLOR_FORCE", "1")]));
    assert!(!coloured(&[]) && !coloured(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]));
}

#[test]
fn a_closed_pipe_changes_neither_the_status_nor_the_outputs() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let call = Call::of(program().arg("check").arg(&project.folder).stdout(Stdio::from(writer))).exits(1);
    assert_eq!((call.err.as_str(), provided(&project.results(), "P1")), ("", Some(TOO_THIN)));
}

#[test]
fn the_library_gives_what_the_command_does() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
    let outcome = hullcheck::check(&project.folder);
    assert_eq!(outcome.verdict(false), hullcheck::Verdict::NotClear);
    let findings = outcome.checked.unwrap().assessment.findings;
    assert_eq!(project.results()["results"].as_array().unwrap().len(), findings.len());
}
