//! The fixtures checked and written, from the start of the process to its end.

use std::path::Path;

use crate::support::{Report, fixture, program, project, seconds, spread};

const RUNS: usize = 15;

fn check(folder: &Path, status: i32) -> f64 {
    seconds(|| assert_eq!(program().arg("check").arg(folder).status().unwrap().code(), Some(status)))
}

pub fn run(report: &mut Report) {
    let (first, next): (Vec<_>, Vec<_>) = (0..RUNS)
        .map(|_| {
            let folder = project("pilot-boat");
            let first = check(folder.path(), 0);
            for name in ["hull.3docx", "schedule.xlsx"] {
                std::fs::copy(fixture("pilot-boat-next").join(name), folder.path().join(name)).unwrap();
            }
            (first, check(folder.path(), 1))
        })
        .unzip();
    let (median, slowest) = spread(first);
    report.goal("Pilot boat checked and written, median", median, "s", 0.3);
    report.figure("Pilot boat checked and written, slowest", slowest, "s");
    report.figure("Its next revision, with the changes, median", spread(next).0, "s");
    for (name, title) in [("trawler", "Trawler"), ("ro-pax-ferry", "Ro-pax ferry")] {
        let median = spread((0..RUNS).map(|_| check(project(name).path(), 0))).0;
        report.goal(&format!("{title} checked and written, median"), median, "s", 0.3);
    }
}
