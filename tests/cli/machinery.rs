//! The machinery fixtures, from the folder to the results.

use crate::support::*;

#[test]
fn the_trawler_and_the_ferry_pass() {
    for (name, clause) in [("trawler", "7.8.7"), ("ro-pax-ferry", "III 6 C.2.1")] {
        let project = Project::of_fixture(name);
        project.check().exits(0);
        let results = project.results();
        let rows = results["results"].as_array().unwrap();
        assert!(rows.iter().any(|row| row["clause"] == clause && row["status"] == "pass"), "{name}");
        assert_eq!(diagnosed(&results, "warning"), [""; 0]);
    }
}
