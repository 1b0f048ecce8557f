//! Dispensations and rulings.

use serde_json::Value;

use crate::support::{Project, VESSEL, plates};

const HEADER: &str = "Clause,Member,Reason,Granted by,Reference,Required,Provided,Inputs code";

/// So small a field fails only Table K3.7.2, which asks 1.15 · 16^⅓ = 2.898 mm.
fn thin(project: &Project, thickness: f64) {
    project.write("Plates.csv", plates(&[("P1", thickness)]).replace(",300,", ",100,"));
}

fn waive(project: &Project, row: &str) {
    project.write("Waivers.csv", format!("{HEADER}\n{row}\n"));
}

fn waived() -> Project {
    let project = Project::small();
    thin(&project, 2.0);
    waive(&project, "K3.7.7.1.3,P1,Behind a fender,The society,L-17,2.9,2,");
    project
}

fn result(project: &Project, clause: &str) -> Value {
    project.results()["results"].as_array().unwrap().iter().find(|row| row["clause"] == clause).unwrap().clone()
}

#[test]
fn a_dispensation_is_shown_and_is_no_pass() {
    let project = waived();
    project.check().exits(0).says("1 result waived").says("reference L-17");
    let result = result(&project, "K3.7.7.1.3");
    assert_eq!(result["status"], "waived");
    assert_eq!(result["reason"], "Dispensation by The society, reference L-17: Behind a fender.");
    let sheets = project.sheets("checks/check-sheets.xlsx");
    assert!(sheets.iter().any(|(name, text)| name == "Plates" && text.contains("WAIVED") && text.contains("L-17")));
}

#[test]
fn it_lapses_when_the_member_or_the_requirement_is_worse() {
    let project = waived();
    thin(&project, 2.2);
    project.check().exits(0).says("1 result waived");
    thin(&project, 1.9);
    project.check().exits(1).says("has lapsed: the provided value went from 2 mm to 1.9 mm");
    thin(&project, 2.0);
    project.write("Vessel.csv", VESSEL.replace("Rule length,16", "Rule length,17"));
    project.check().exits(1).says("has lapsed: the required value went from 2.9 mm to 2.957 mm");
    thin(&project, 4.0);
    project.check().exits(0).says("is not needed");
}

#[test]
fn a_row_that_is_incomplete_or_astray_waives_nothing() {
    let project = waived();
    for (row, notice) in [
        ("K3.7.7.1.3,P1,Fender,The society,L-17,,,", "they are now 2.898 and 2"),
        ("K3.7.7.1.3,P1,Fender,The society,,2.9,2,", "fill in its Reference"),
        ("K3.7.7.1.3,P11,Fender,The society,L-17,2.9,2,", "did you mean P1?"),
        ("K3.7.7.3,P1,Fender,The society,L-17,2.9,2,", "no result under that book, clause and quantity"),
    ] {
        waive(&project, row);
        project.check().exits(1).says(notice);
    }
}

#[test]
fn missing_data_cannot_be_waived() {
    let project = waived();
    project.write("Plates.csv", plates(&[("P1", 7.0)]).replace(",7,", ",,"));
    project.check().exits(1).says("needs data, which cannot be waived");
}

#[test]
fn a_ruling_closes_a_review_until_its_inputs_change() {
    let project = Project::small();
    let pillar = |load: u32| {
        let header = "ID,Load [kN],Length [mm],Profile,Material,Carries bending";
        project.write("Pillars.csv", format!("{header}\nC1,{load},2000,CHS 88.9x6.3,A,yes\n"));
    };
    let under_review = || {
        let results = project.results();
        results["results"].as_array().unwrap().iter().find(|row| row["status"] == "review").cloned()
    };
    pillar(20);
    project.check().exits(0);
    let review = under_review().unwrap();
    let figure = |name: &str| review[name].as_f64().map(|figure| figure.to_string()).unwrap_or_default();
    let row = format!(
        "{},C1,Direct calculation,The society,L-18,{},{},",
        review["clause"],
        figure("required"),
        figure("provided")
    );
    waive(&project, &row);
    if let Some((_, rest)) = project.check().out.split_once("enter W") {
        waive(&project, &format!("{row}W{}", &rest[..8]));
    }
    project.check().exits(0).says("Ruling by The society, reference L-18");
    assert_eq!(under_review(), None);
    pillar(30);
    project.check().says("has lapsed");
    assert!(under_review().is_some());
}
