//! The worked examples of the reference material, on which two separate model-written implementations agree.

use std::path::PathBuf;

use serde_json::Value;

use crate::support::*;

fn near(got: &Value, expected: &str) -> bool {
    got.as_f64().zip(expected.parse::<f64>().ok()).is_some_and(|(got, expected)| (got / expected - 1.0).abs() <= 0.005)
}

/// Of the results for one quantity, the most demanding governs.
fn governing<'a>(results: &'a Value, subject: &str, book: &str, quantity: &str) -> Option<&'a Value> {
    let all = results["results"].as_array().unwrap().iter();
    let matching = all.filter(|row| row["subject"] == subject && row["book"] == book && row["quantity"] == quantity);
    let demand = |row: &Value| {
        row["required"].as_f64().unwrap_or(f64::INFINITY) * if row["sense"] == "at-most" { -1.0 } else { 1.0 }
    };
    matching.max_by(|a, b| demand(a).total_cmp(&demand(b)))
}

#[test]
#[ignore = "needs HULLCHECK_SHARED"]
fn expected_values_agree_within_half_a_per_cent() {
    let examples = PathBuf::from(std::env::var_os("HULLCHECK_SHARED").unwrap()).join("examples");
    let (mut compared, mut faults) = (0, Vec::new());
    for example in
        ["pilot-boat", "catamaran-ferry", "crew-supply-boat", "trawler", "ro-pax-ferry"].map(|name| examples.join(name))
    {
        let project = Project::empty();
        project.copy_in(&example.join("project"));
        project.check().exits(1);
        let results = project.results();
        for record in csv::Reader::from_path(example.join("expected.csv")).unwrap().records().map(Result::unwrap) {
            let [subject, book, quantity, required, provided, status] = [0, 1, 2, 3, 4, 5].map(|field| &record[field]);
            let got = governing(&results, subject, book, quantity);
            if !got.is_some_and(|got| {
                near(&got["required"], required) && near(&got["provided"], provided) && got["status"] == status
            }) {
                faults.push(format!("{}: {record:?} but {:?}", example.display(), got.map(Value::to_string)));
            }
            compared += 1;
        }
    }
    assert!(compared > 190 && faults.is_empty(), "{}", faults.join("\n"));
}
