//! The daemon on the pilot boat: from a save to its verdict, settling included, and the processor time that it uses idle.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::thread::sleep;
use std::time::Duration;

use crate::support::{Report, fixture, program, project, seconds, spread};

const SAVES: usize = 10;

/// Long enough to hold a safety rescan.
const IDLE: Duration = Duration::from_secs(35);

pub fn run(report: &mut Report) {
    for (mode, options) in [("events", &[][..]), ("polling", &["--poll"])] {
        let folder = project("pilot-boat");
        let mut daemon =
            program().arg("watch").args(options).arg(folder.path()).stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(daemon.stdout.take().unwrap()).lines().map(Result::unwrap);
        // The summary is printed once every output is in place.
        let mut await_verdict = || assert!(lines.any(|line| line.starts_with("Revision")));
        await_verdict();

        let (median, slowest) = spread((0..SAVES).map(|save| {
            // The saves fall at every phase of the polling.
            sleep(Duration::from_millis(300 + 50 * save as u64));
            let export = fixture(["pilot-boat-next", "pilot-boat"][save % 2]).join("hull.3docx");
            seconds(|| {
                fs::copy(export, folder.path().join("hull.3docx")).unwrap();
                await_verdict();
            })
        }));
        report.goal(&format!("Save to verdict with {mode}, median"), median, "s", 1.0);
        report.figure(&format!("Save to verdict with {mode}, slowest"), slowest, "s");

        sleep(Duration::from_secs(3));
        if let Some(before) = processor_seconds(&daemon) {
            sleep(IDLE);
            let share = (processor_seconds(&daemon).unwrap() - before) / IDLE.as_secs_f64();
            report.goal(&format!("Idle with {mode}, share of one core"), share * 100.0, "%", 0.5);
        }
        daemon.kill().unwrap();
        daemon.wait().unwrap();
    }
}

/// Known on Linux only, in hundredths of a second.
fn processor_seconds(process: &Child) -> Option<f64> {
    let stat = fs::read_to_string(format!("/proc/{}/stat", process.id())).ok()?;
    let user_and_system = stat.rsplit_once(')')?.1.split_whitespace().skip(11).take(2);
    user_and_system.map(|ticks| Some(ticks.parse::<f64>().ok()? / 100.0)).sum()
}
