//! Many saves of mixed kinds, with kills among them. docs/watching.md says how to run the long form.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::Write;
use std::thread::sleep;
use std::time::Duration;

use calamine::{Reader, Xlsx};

use crate::support::*;

const SETTLE_MS: u64 = 20;

fn setting(name: &str, usual: u64) -> u64 {
    std::env::var(name).map_or(usual, |number| number.parse().unwrap())
}

/// SplitMix64.
struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed ^ (mixed >> 31)) % limit
    }
}

struct Soak {
    project: Project,
    dice: Dice,
    /// The thickness of the plate "Saved" at the last save, which no other save has.
    thickness: f64,
    /// Whether the last save was cut off.
    broken: bool,
    /// Each file that the history has ever held.
    recorded: BTreeMap<OsString, Vec<u8>>,
    revision: u64,
}

impl Soak {
    fn next_schedule(&mut self) -> Vec<u8> {
        self.thickness += 1.0 / 128.0;
        self.broken = false;
        let other = if self.dice.below(2) == 0 { TOO_THIN } else { AMPLE };
        workbook("Plates", &plates(&[("Saved", self.thickness), ("Other", other)]))
    }

    fn save(&mut self, kind: u64) {
        let path = self.project.path("schedule.xlsx");
        if kind == 0 {
            return fs::write(&path, self.project.read("schedule.xlsx")).unwrap();
        }
        let bytes = self.next_schedule();
        let project = &self.project;
        match kind {
            1 => {
                let mut file = File::create(&path).unwrap();
                for piece in bytes.chunks(bytes.len() / 3) {
                    file.write_all(piece).unwrap();
                    sleep(Duration::from_millis(self.dice.below(2 * SETTLE_MS)));
                }
                return;
            }
            2 => {
                project.write("~$schedule.xlsx", "owner");
                project.write("7C41E200", &bytes);
                fs::rename(&path, project.path("1B90D4AA.tmp")).unwrap();
                fs::rename(project.path("7C41E200"), &path).unwrap();
                return ["1B90D4AA.tmp", "~$schedule.xlsx"]
                    .iter()
                    .for_each(|name| fs::remove_file(project.path(name)).unwrap());
            }
            3 => {
                self.broken = true;
                return fs::write(&path, &bytes[..self.dice.below(bytes.len() as u64 / 2) as usize]).unwrap();
            }
            4 => {
                let _ = fs::remove_dir_all(project.path("moved"));
                for block in 0..4 {
                    let rows = plates(&[(&format!("Block {block}"), 2.0 + self.dice.below(6) as f64)]);
                    project.write(&format!("blocks/{block}/Plates.csv"), rows);
                }
            }
            5 => _ = fs::rename(project.path("blocks"), project.path("moved")),
            6 => _ = fs::remove_file(project.path(&format!("blocks/{}/Plates.csv", self.dice.below(4)))),
            7 => project.write("Vessel.csv", VESSEL.replace("Speed,26", &format!("Speed,{}", 24 + self.dice.below(8)))),
            _ => {}
        }
        fs::write(&path, bytes).unwrap();
    }

    fn await_verdict(&self) {
        match self.broken {
            true => self.project.await_results(|results| results["stale"] == true),
            false => self.project.await_thickness("Saved", self.thickness),
        };
    }

    /// Every output opens, and nothing that was recorded is lost or altered.
    fn audit(&mut self) {
        for name in self.project.outputs() {
            assert!(!name.contains("edited"), "the program's own {name} was taken for an edited one");
            let bytes = || self.project.read(&format!("checks/{name}"));
            if name.ends_with(".xlsx") {
                let mut workbook = Xlsx::new(std::io::Cursor::new(bytes())).unwrap();
                workbook.sheet_names().iter().for_each(|sheet| drop(workbook.worksheet_range(sheet).unwrap()));
            } else if name.ends_with(".json") {
                serde_json::from_slice::<serde_json::Value>(&bytes()).unwrap();
            }
        }
        let revision = self.project.results()["revision"].as_u64().unwrap();
        assert!(revision >= self.revision, "revision {} went back to {revision}", self.revision);
        self.revision = revision;

        let history = self.project.path("checks/history");
        for (name, bytes) in &self.recorded {
            assert!(fs::read(history.join(name)).is_ok_and(|now| now == *bytes), "{name:?} was lost or altered");
        }
        for name in fs::read_dir(&history).into_iter().flatten().map(|entry| entry.unwrap().file_name()) {
            if name.to_string_lossy().starts_with(|first: char| first.is_ascii_digit()) {
                self.recorded.entry(name).or_insert_with_key(|name| fs::read(history.join(name)).unwrap());
            }
        }
    }
}

/// Where the system tells it.
fn resident_kb(daemon: &Daemon) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{}/status", daemon.child.id())).ok()?;
    status.lines().find_map(|line| line.strip_prefix("VmRSS:")?.trim().trim_end_matches(" kB").parse().ok())
}

#[test]
fn saves_and_kills_leave_whole_files_a_whole_history_and_true_results() {
    let saves = setting("HULLCHECK_SOAK_SAVES", 30);
    let (project, dice) = (Project::small(), Dice(setting("HULLCHECK_SOAK_SEED", 1)));
    project.write("hullcheck.toml", format!("[watch]\nsettle_ms = {SETTLE_MS}"));
    let mut soak = Soak { project, dice, thickness: 2.0, broken: false, recorded: BTreeMap::new(), revision: 0 };
    soak.save(8);
    let mut daemon = Daemon::start(&[&soak.project], &[]);
    soak.await_verdict();

    // A kill comes at a random share of the time that the last verdict took, so it falls in any stage of a run.
    let mut took = Duration::ZERO;
    for save in 1..=saves {
        let kind = soak.dice.below(9);
        soak.save(kind);
        if save % 5 == 0 {
            sleep(took.mul_f64(soak.dice.below(110) as f64 / 100.0));
            assert!(daemon.child.try_wait().unwrap().is_none(), "the daemon ended by itself");
            drop(daemon);
            soak.audit();
            daemon = Daemon::start(&[&soak.project], &[]);
        }
        let started = std::time::Instant::now();
        soak.await_verdict();
        took = if kind > 3 { started.elapsed() } else { took };
        soak.audit();
    }

    // Memory needs a stretch with no kill.
    let mut resident = Vec::new();
    for _ in 0..saves / 2 {
        let kind = soak.dice.below(9);
        soak.save(kind);
        soak.await_verdict();
        resident.extend(resident_kb(&daemon));
    }
    if let (Some(warm), Some(last)) = (resident.get(resident.len() / 3), resident.last()) {
        println!("Resident memory: {warm} kB when warm, {last} kB at the end");
        assert!(*last <= warm + warm / 5, "memory grew: {resident:?}");
    }

    soak.save(8);
    soak.await_verdict();
    drop(daemon);
    soak.audit();
    let watched = soak.project.results();
    fs::remove_dir_all(soak.project.path("checks")).unwrap();
    soak.project.check();
    assert_eq!(watched["results"], soak.project.results()["results"]);
    println!("{} saves, {} kills, {} revisions", saves + saves / 2, saves / 5, soak.revision);
}
