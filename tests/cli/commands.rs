//! The commands that only print.

use std::fs;

use crate::support::*;

#[test]
fn rules_lists_checks_that_explain_knows() {
    let listed = hullcheck(["rules", "--json"]).exits(0).json();
    let rules = listed["rules"].as_array().unwrap();
    for rule in rules {
        assert!(["id", "book", "clause", "title", "kind"].iter().all(|field| rule[field].is_string()), "{rule}");
    }
    let [id, book, clause, title] = ["id", "book", "clause", "title"].map(|field| rules[0][field].as_str().unwrap());
    hullcheck(["rules", "--book", book]).exits(0).says(title);
    for name in [&[id][..], &[clause], &[book, clause]] {
        hullcheck(["explain"].iter().chain(name)).exits(0).says(title);
    }
    hullcheck(["explain", "Z99"]).exits(2).says("hullcheck rules");
    hullcheck(["rules", "--book", "lloyds"]).exits(2).says("bcs-hsc");
}

#[test]
fn explain_shows_a_clause_that_only_supplies_a_step() {
    hullcheck(["explain", "K3.3.1"]).exits(0).says("acceleration");
}

#[test]
fn inspect_shows_one_file_without_particulars_and_writes_nothing() {
    let project = Project::small();
    let export = fs::read_to_string(fixture("pilot-boat/hull.3docx")).unwrap();
    project.write("hull.3docx", &export);
    let hull = project.run(&["inspect", "hull.3docx", "--json"]).exits(0).json();
    assert_eq!(hull["plates"].as_array().unwrap().len(), export.matches(":Plate ").count());
    project.run(&["inspect", "Plates.csv"]).exits(0).says("Thickness");
    assert!(!project.path("checks").exists());

    project.write("cut.3docx", &export.as_bytes()[..9000]);
    project.write("invoice.xml", "<invoice/>");
    for name in ["cut.3docx", "invoice.xml", "absent.xlsx"] {
        assert_eq!(project.run(&["inspect", name, "--json"]).exits(2).says(name).out, "");
    }
}
