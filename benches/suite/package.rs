//! The pilot boat's plan-approval package written and verified, from the start of the process to its end.

use std::process::Command;

use crate::support::{Report, program, project, seconds, spread};

const RUNS: usize = 9;

fn time(command: &mut Command) -> f64 {
    seconds(|| assert!(command.status().unwrap().success()))
}

pub fn run(report: &mut Report) {
    let runs: Vec<_> = (0..RUNS)
        .map(|_| {
            let (folder, sent) = (project("pilot-boat"), tempfile::tempdir().unwrap());
            let out = sent.path().join("package.zip");
            [
                time(program().arg("package").arg(folder.path()).arg("--out").arg(&out)),
                time(program().arg("verify").arg(&out)),
                time(program().arg("check").arg(project("pilot-boat").path())),
            ]
        })
        .collect();
    let [package, verify, check] = [0, 1, 2].map(|step| spread(runs.iter().map(|run| run[step])).0);
    report.goal("Pilot boat checked and packaged as a zip, median", package, "s", 2.0);
    report.figure("The same, against checking alone", package / check, "times");
    report.figure("Its package verified, median", verify, "s");
}
