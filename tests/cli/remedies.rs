//! Remedies and savings, put into the project as a drafter would, and checked afresh.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{Project, TOO_THIN, plates};

fn rows(results: &Value) -> impl Iterator<Item = &Value> {
    results["results"].as_array().unwrap().iter()
}

fn name(row: &Value) -> String {
    format!("{} {}", row["subject"], row["id"])
}

fn unmet(results: &Value) -> BTreeSet<String> {
    rows(results).filter(|row| row["status"] == "fail" || row["status"] == "needs-data").map(name).collect()
}

/// The rows of an Overrides sheet that make a change.
fn overrides(change: &Value) -> String {
    let cell = |column| if change["column"] == column { change["to"].to_string() } else { String::new() };
    let own =
        format!("{},{}\n", change["subject"], ["Thickness", "Profile", "Spacing", "Material"].map(cell).join(","));
    own + &change["with"].as_array().unwrap().iter().map(overrides).collect::<String>()
}

fn check_with(project: &Project, rows: &str) -> Value {
    project.write("Overrides.csv", format!("Part,Thickness [mm],Profile,Spacing [mm],Material\n{rows}"));
    project.check();
    project.results()
}

#[test]
fn a_remedy_is_in_the_terminal_the_json_and_the_sheets() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P1", TOO_THIN), ("P2", 12.0)]));
    let before = project.read("Plates.csv");
    project.check().exits(1).says("cure: Thickness 3 mm instead of 1.5");
    let results = project.results();
    let remedy = &rows(&results).find(|row| row["status"] == "fail").unwrap()["remedies"][0];
    // 0.3 m · 0.8 m · 1.5 mm · 2.66 t/m3.
    assert!((remedy["added_mass_kg"].as_f64().unwrap() - 0.9576).abs() < 1e-9, "{remedy}");
    assert_eq!(results["spare"][0]["subject"], "P2");
    let sheets = project.sheets("checks/check-sheets.xlsx");
    assert!(sheets.iter().any(|(name, text)| name == "Remedies" && text.contains("Thickness 3 mm instead of 12")));
    assert_eq!(project.read("Plates.csv"), before);
    Project::small().check().exits(0).says("To spare: P1: Thickness 3 mm instead of 12");
}

/// The export is derived again, so attached plating, strakes and hull sections are found apart from the search.
#[test]
fn changes_to_cad_parts_hold_when_the_export_is_derived_again() {
    let project = Project::of_fixture("crew-boat");
    let sound = check_with(&project, "");
    let most_used = |quantity: &str| {
        let of_bottom =
            |row: &&Value| row["quantity"] == quantity && row["place"].as_str().unwrap().starts_with("bottom");
        let used = |row: &&Value| row["utilisation"].as_f64().unwrap_or(0.0);
        let stiffest = rows(&sound).filter(of_bottom).filter(|row| !row["id"].as_str().unwrap().contains("primary"));
        stiffest.max_by(|a, b| used(a).total_cmp(&used(b))).unwrap()["subject"].to_string()
    };
    let seeded = format!("{},3,,,\n{},,FB 50x5,,\n", most_used("thickness"), most_used("section-modulus"));
    let failing = check_with(&project, &seeded);
    let mut tried = BTreeSet::new();
    for failure in rows(&failing).filter(|row| row["status"] == "fail") {
        let is_seeded = seeded.contains(&failure["subject"].to_string());
        let remedy = &failure["remedies"][0];
        assert!(!is_seeded || remedy.is_object(), "{failure}");
        if is_seeded && tried.insert(overrides(remedy)) {
            let after = check_with(&project, &(seeded.clone() + &overrides(remedy)));
            assert!(!rows(&after).any(|row| row["status"] == "fail" && name(row) == name(failure)), "{remedy}");
            assert!(unmet(&after).is_subset(&unmet(&failing)), "{remedy}: {:?}", unmet(&after));
        }
    }
    assert!(tried.len() >= 2);
    assert_eq!(unmet(&check_with(&project, &overrides(&sound["spare"][0]["change"]))), unmet(&sound));
}
