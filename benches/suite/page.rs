//! A ship's page, from opening it in Chromium until it is drawn and takes input.

#[path = "../../tests/cli/browser.rs"]
mod browser;

use std::process::Command;

use hullcheck_fixtures::large_ship;

use self::browser::Browser;
use crate::support::{Report, program, seconds, spread};

pub fn run(report: &mut Report) {
    if Command::new("chromium").arg("--version").output().is_err() {
        println!("  not measured: it needs chromium");
        return;
    }
    let (ship, folder) = (large_ship(1.0), tempfile::tempdir().unwrap());
    ship.write(folder.path()).unwrap();
    program().arg("check").arg(folder.path()).status().unwrap();
    let page = folder.path().join("checks/report.html");
    let opening = [(); 3].map(|()| {
        let mut browser = Browser::start();
        seconds(|| browser.open(&page))
    });
    report.figure("size of the page", page.metadata().unwrap().len() as f64 / 1e6, "MB");
    report.goal(&format!("page of {} parts usable, median", ship.ship.parts()), spread(opening).0, "s", 3.0);
}
