//! Composite craft and hydrofoils, from the folder to the results.

use serde_json::Value;

use crate::support::*;

/// The clause and status of each result for a subject.
fn verdicts<'a>(results: &'a Value, subject: &str) -> Vec<(&'a str, &'a str)> {
    let own = results["results"].as_array().unwrap().iter().filter(|row| row["subject"] == subject);
    own.map(|row| (row["clause"].as_str().unwrap(), row["status"].as_str().unwrap())).collect()
}

#[test]
fn the_sandwich_catamaran_and_the_hydrofoil_pass() {
    for (name, subject, clause) in
        [("sandwich-catamaran", "Keel flat", "K3.8.3.4.1"), ("hydrofoil", "Bottom at bow foil", "K3A1.6.2.5")]
    {
        let project = Project::of_fixture(name);
        project.check().exits(0);
        let results = project.results();
        assert!(verdicts(&results, subject).contains(&(clause, "pass")), "{name}");
        assert_eq!(diagnosed(&results, "warning"), [""; 0]);
    }
}

#[test]
fn an_override_lays_a_laminate_on_a_cad_panel() {
    let project = Project::of_fixture("pilot-boat");
    project.write("Plies.csv", "ID,Fibre,Resin,Fibre content [%],Mat weight [g/m2]\nmat,E-glass,polyester,30,600\n");
    project.write("Laminates.csv", "ID,Plies\nthick,12 x mat\nthin,mat\n");
    project.write(
        "Overrides.csv",
        "Part,Laminate,Edges\nDH-FRONT,thick,fixed\nBOTTOM-B2-P,thin,fixed\nBOTTOM-B2-S,thick,fixed\n",
    );
    project.check().exits(1);
    let results = project.results();
    assert_eq!(verdicts(&results, "DH-FRONT"), [("K3.8.3.4.1", "pass"), ("K3.8.3.3.3", "pass")]);
    assert!(verdicts(&results, "BOTTOM-B2-P").contains(&("K3.8.3.4.1", "fail")));
    // The shell's fields may end at a chine, whose factor is not stated.
    assert!(verdicts(&results, "BOTTOM-B2-S").contains(&("K3.8.3.4.1", "needs-data")));
}
