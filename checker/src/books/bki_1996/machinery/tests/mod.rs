mod piping;
mod propulsion;

use hullcheck_model::Book;

use crate::engine::testing::*;

fn ship() -> Project {
    let particulars = "Service = cargo; Speed = 15; Length between perpendiculars = 100; Breadth = 16; Depth = 8";
    Project::new(Book::Bki1996, particulars)
}

/// For each check: what it is set to, then a value that passes and one that fails.
#[track_caller]
fn limits(project: &Project, cases: &[(&str, &str, &str, &str)]) {
    for (name, column, passes, fails) in cases {
        let [passes, fails] = [passes, fails].map(|value| format!("{column} = {value}"));
        project.gives(&format!("III {name}"), &[(&passes, PASS), (&fails, FAIL)]);
    }
}
