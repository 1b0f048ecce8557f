//! Which files of a folder are read, and what is said of the others.

use std::fs;

use crate::support::*;

fn failing_plate() -> String {
    plates(&[("Stray", TOO_THIN)])
}

#[test]
fn inputs_are_found_in_subfolders_whatever_the_case_of_their_endings() {
    let project = Project::small();
    project.write("aft/checks/Plates.CSV", failing_plate());
    project.check().exits(1).says("Stray");
}

#[test]
fn outputs_packages_temporary_and_ignored_files_are_not_read() {
    let project = Project::small();
    for name in ["checks/Plates.csv", "sent/inputs/Plates.csv", "Archive/2025/Plates.csv", ".sync/Plates.csv"] {
        project.write(name, failing_plate());
    }
    project.write("sent/hullcheck-package.json", "{}");
    project.write("hullcheck.toml", "ignore = [\"archive\"]");
    project.write("~$schedule.xlsx", "owner");
    project.write("hull.3docx.tmp", "<ocx");
    project.check();
    let results = project.results();
    assert_eq!((provided(&results, "P1"), provided(&results, "Stray")), (Some(AMPLE), None));
    assert_eq!(diagnosed(&results, "warning"), [""; 0]);

    project.run(&["check", "sent"]).exits(2).says("package");
    assert!(!project.path("sent/checks").exists());
}

#[test]
fn a_crowd_of_unrelated_files_gets_a_few_notes() {
    let project = Project::small();
    for number in 0..300 {
        project.write(&format!("drawings/{number}.dwg"), "");
        project.write(&format!("data/{number}.xml"), "<invoice/>");
    }
    project.check().says("data/0.xml").says("292 other files");
    let results = project.results();
    assert!(results["stale"] == false && diagnosed(&results, "warning").len() <= 10);
}

#[test]
fn an_input_that_no_longer_reads_as_one_is_an_error_until_it_is_removed() {
    let project = Project::small();
    let costs = workbook("Costs", "Supplier,Price\nYard,12");
    project.write("costs.xlsx", &costs);
    project.write("aft.xlsx", workbook("Plates", &failing_plate()));
    project.check().exits(1).says("costs.xlsx: passed over");

    project.write("aft.xlsx", &costs);
    for _ in 0..2 {
        project.check().exits(2).says("aft.xlsx: this was an input at the last revision");
        fs::remove_dir_all(project.path("checks/.hullcheck")).unwrap();
    }
    fs::remove_file(project.path("aft.xlsx")).unwrap();
    project.check().says("aft.xlsx is no longer among the inputs");
    assert_eq!(project.results()["stale"], false);
}

#[test]
fn faulty_settings_are_an_error_and_a_mapping_reaches_the_reader() {
    let project = Project::small();
    project.write("Plates.csv", plates(&[("P1", AMPLE)]).replace("Thickness", "Gauge of ours"));
    project.write("hullcheck.toml", "format = 1\nignored = []");
    project.check().exits(2).says("hullcheck.toml, line 2");
    project.write("hullcheck.toml", "[mapping.columns]\n\"Gauge of ours\" = \"Thickness\"");
    project.check();
    assert_eq!(provided(&project.results(), "P1"), Some(AMPLE));
}

#[test]
#[cfg(unix)]
fn a_link_loop_is_reported_and_a_lost_folder_of_inputs_is_an_error() {
    use std::os::unix::fs::symlink;

    let project = Project::small();
    let blocks = project.parent.path().join("blocks");
    fs::create_dir(&blocks).unwrap();
    fs::write(blocks.join("Plates.csv"), failing_plate()).unwrap();
    symlink(&blocks, project.path("blocks")).unwrap();
    symlink(".", project.path("again")).unwrap();
    project.check().exits(1).says("Stray").says("again: passed over: this link leads in a circle");

    fs::remove_dir_all(&blocks).unwrap();
    project.check().exits(2).says("blocks: this is or holds an input");
}
