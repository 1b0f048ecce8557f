//! The hull girder of a craft over 24 m, from its export.

use serde_json::Value;

use crate::support::Project;

fn statuses<'a>(results: &'a Value, subject: &str, quantity: &str) -> Vec<&'a str> {
    let rows = results["results"].as_array().unwrap().iter();
    let rows = rows.filter(|row| row["subject"].as_str().unwrap().starts_with(subject) && row["quantity"] == quantity);
    rows.map(|row| row["status"].as_str().unwrap()).collect()
}

#[test]
fn the_crew_boat_passes_and_waits_without_its_moments() {
    let project = Project::of_fixture("crew-boat");
    project.check().exits(0);
    assert_eq!(statuses(&project.results(), "Section", "hull-girder-stress"), ["pass"; 20]);
    assert_eq!(statuses(&project.results(), "BL1-P", "section-modulus")[0], "pass");

    let mut schedule = hullcheck_fixtures::crew_boat().schedule;
    schedule.item("Still water hogging moment", "", "kNm").item("Still water sagging moment", "", "kNm");
    project.write("schedule.xlsx", schedule.xlsx());
    project.check().exits(1).says("Still water hogging moment");
    let results = project.results();
    assert_eq!(statuses(&results, "Section", "hull-girder-stress"), ["needs-data"; 20]);
    assert_eq!(statuses(&results, "BL1-P", "section-modulus")[0], "needs-data");
    assert_eq!(statuses(&results, "BL1-P", "shear-area")[0], "pass");
}
