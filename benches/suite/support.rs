//! What the benchmarks share.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use tempfile::TempDir;

#[derive(Default)]
pub struct Report {
    /// How many goals were missed.
    pub missed: usize,
}

impl Report {
    pub fn figure(&self, what: &str, value: f64, unit: &str) {
        println!("  {what:<58} {value:>9.3} {unit}");
    }

    /// A figure that should stay under `limit`.
    pub fn goal(&mut self, what: &str, value: f64, unit: &str, limit: f64) {
        let met = value < limit;
        self.missed += usize::from(!met);
        self.figure(what, value, &format!("{unit}  (goal: under {limit}, {})", if met { "met" } else { "MISSED" }));
    }
}

pub fn program() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hullcheck"));
    command.stdin(Stdio::null()).stdout(Stdio::null());
    command
}

pub fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name)
}

/// A temporary folder with the inputs of a fixture.
pub fn project(name: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for entry in fs::read_dir(fixture(name)).unwrap().map(Result::unwrap).filter(|entry| entry.path().is_file()) {
        fs::copy(entry.path(), folder.path().join(entry.file_name())).unwrap();
    }
    folder
}

pub fn seconds(work: impl FnOnce()) -> f64 {
    let started = Instant::now();
    work();
    started.elapsed().as_secs_f64()
}

/// The median and the greatest of `samples`.
pub fn spread(samples: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let mut samples: Vec<_> = samples.into_iter().collect();
    samples.sort_by(f64::total_cmp);
    (samples[samples.len() / 2], samples[samples.len() - 1])
}
