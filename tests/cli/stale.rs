//! Never a stale pass, and never a lost edit.

use std::fs;

use crate::support::*;

const SHEETS: &str = "checks/check-sheets.xlsx";

fn opens_on_notice(project: &Project, workbook: &str) -> bool {
    project.sheets(workbook)[0].0 == "OUT OF DATE"
}

#[test]
fn a_bad_input_keeps_the_last_results_and_marks_them_until_it_is_mended() {
    let project = Project::small();
    let whole = workbook("Plates", &plates(&[("P2", AMPLE)]));
    project.write("aft.xlsx", &whole);
    project.check();
    let (good, good_sheets) = (project.results(), project.sheets(SHEETS));

    let hull = fs::read(fixture("pilot-boat/hull.3docx")).unwrap();
    let faults: [(&str, &[u8]); 4] = [
        ("aft.xlsx", &whole[..whole.len() / 2]),
        ("aft.xlsx", b""),
        ("hull.3docx", &hull[..9000]),
        ("hull.3docx", b"<html/>"),
    ];
    for (name, bytes) in faults {
        project.write("aft.xlsx", &whole);
        project.write(name, bytes);
        project.check().exits(2).says(name).says("out of date");
        let (results, sheets) = (project.results(), project.sheets(SHEETS));
        assert!(results["stale"] == true && results["verdict"].as_str().unwrap().starts_with("OUT OF DATE"));
        assert_eq!(diagnosed(&results, "error"), [name]);
        assert_eq!((&results["results"], &results["revision"]), (&good["results"], &good["revision"]));
        assert!(opens_on_notice(&project, SHEETS) && sheets[0].1.contains(name));
        assert_eq!(sheets[1..], good_sheets);
        assert!(project.path("checks/OUT OF DATE.txt").exists());
    }

    fs::remove_file(project.path("hull.3docx")).unwrap();
    project.check();
    assert_eq!(project.results(), good);
    assert!(!opens_on_notice(&project, SHEETS));
    assert!(!project.outputs().iter().any(|name| name.contains("OUT OF DATE") || name.contains("edited")));
}

#[test]
fn results_go_out_of_date_when_every_input_is_gone() {
    let project = Project::small();
    project.check();
    ["Vessel.csv", "Plates.csv"].iter().for_each(|name| fs::remove_file(project.path(name)).unwrap());
    project.check().exits(2);
    assert!(project.results()["stale"] == true && opens_on_notice(&project, SHEETS));
}

#[test]
fn a_bad_input_at_the_first_check_gives_its_error_and_no_results() {
    let project = Project::small();
    project.write("hull.3docx", "");
    project.check().exits(2);
    let results = project.results();
    assert!(results["stale"] == true && results["results"] == serde_json::json!([]));
    assert_eq!(diagnosed(&results, "error"), ["hull.3docx"]);
}

#[test]
fn an_edited_workbook_is_set_aside_by_a_good_run_and_by_a_bad_one() {
    let project = Project::small();
    project.check();
    for (round, remark) in ["See me", "And again"].into_iter().enumerate() {
        let edited = workbook("Remarks", remark);
        project.write(SHEETS, &edited);
        if round == 1 {
            project.write("hull.3docx", "");
        }
        project.check().says("had been edited");
        let aside: Vec<_> = project.outputs().into_iter().filter(|name| name.contains("(edited")).collect();
        assert_eq!(aside.len(), round + 1);
        assert!(aside.iter().any(|name| project.read(&format!("checks/{name}")) == edited));
        assert_eq!(opens_on_notice(&project, SHEETS), round == 1);
    }
}

/// Keeps a workbook from being replaced, until dropped.
struct Held {
    #[cfg(windows)]
    _file: fs::File,
    #[cfg(not(windows))]
    path: std::path::PathBuf,
    #[cfg(not(windows))]
    file: std::path::PathBuf,
}

impl Held {
    /// As Excel does: others may only read.
    #[cfg(windows)]
    fn new(project: &Project, name: &str) -> Self {
        use std::os::windows::fs::OpenOptionsExt;
        Self { _file: fs::File::options().read(true).write(true).share_mode(1).open(project.path(name)).unwrap() }
    }

    /// An open file can be replaced here, but a folder cannot.
    #[cfg(not(windows))]
    fn new(project: &Project, name: &str) -> Self {
        let (path, file) = (project.path(name), project.parent.path().join(name.replace('/', "-")));
        fs::rename(&path, &file).unwrap();
        fs::create_dir(&path).unwrap();
        Self { path, file }
    }
}

#[cfg(not(windows))]
impl Drop for Held {
    fn drop(&mut self) {
        fs::remove_dir(&self.path).unwrap();
        // Unlike renaming, this fails if the program has been quicker.
        let _ = fs::hard_link(&self.file, &self.path);
    }
}

#[test]
fn an_open_workbook_gets_a_stand_in_and_is_caught_up_once_closed() {
    const STAND_IN: &str = "checks/check-sheets (new).xlsx";
    let mentions = |project: &Project, name, id| project.sheets(name).iter().any(|(_, text)| text.contains(id));
    let project = Project::small();
    let daemon = Daemon::start(&[&project], &[]);
    daemon.await_words("Revision 1");

    let held = Held::new(&project, SHEETS);
    project.write("Plates.csv", plates(&[("Second", AMPLE)]));
    daemon.await_words("check-sheets (new).xlsx");
    assert!(mentions(&project, STAND_IN, "Second"));

    let held_too = Held::new(&project, STAND_IN);
    project.write("Plates.csv", plates(&[("Third", AMPLE)]));
    daemon.await_words("check-sheets (new 2).xlsx");

    drop((held_too, held));
    eventually(|| (!project.outputs().iter().any(|name| name.contains('('))).then_some(()));
    assert!(mentions(&project, SHEETS, "Third"));
}

/// A limit on the size of files makes writing fail as a full disk does.
#[test]
#[cfg(unix)]
fn outputs_that_cannot_be_written_stay_whole_and_are_flagged() {
    let project = Project::small();
    project.check();
    let (good, sheets) = (project.results(), project.read(SHEETS));
    project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));

    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", "trap '' XFSZ; ulimit -f 1; exec \"$0\" check \"$1\"", env!("CARGO_BIN_EXE_hullcheck")]);
    Call::of(limited.arg(&project.folder)).exits(2).says("cannot be written");
    let results = project.results();
    assert_eq!((&results["stale"], &results["results"]), (&true.into(), &good["results"]));
    assert!(project.read(SHEETS) == sheets && project.path("checks/OUT OF DATE.txt").exists());

    project.check().exits(1);
    assert_eq!(provided(&project.results(), "P1"), Some(TOO_THIN));
}
