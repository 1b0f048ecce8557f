//! `watch`, left running while people save.

use std::fs;
use std::thread::sleep;
use std::time::Duration;

use crate::support::*;

#[test]
fn each_save_is_checked_with_events_and_by_polling() {
    for options in [&[][..], &["--poll"]] {
        let project = Project::small();
        let daemon = Daemon::start(&[&project], options);
        project.await_thickness("P1", AMPLE);

        project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
        daemon.await_words("FAILS");

        project.write("~$aft.xlsx", "owner");
        project.write("5F3A1C00", workbook("Plates", &plates(&[("P2", 9.0)])));
        fs::rename(project.path("5F3A1C00"), project.path("aft.xlsx")).unwrap();
        project.await_thickness("P2", 9.0);

        project.write("aft.xlsx", "PK\u{3}\u{4}");
        let stale = project.await_results(|results| results["stale"] == true);
        assert_eq!(provided(&stale, "P2"), Some(9.0));

        fs::remove_file(project.path("aft.xlsx")).unwrap();
        project.await_results(|results| results["stale"] == false && provided(results, "P2").is_none());
    }
}

#[test]
fn its_own_outputs_and_a_save_of_the_same_content_set_off_nothing() {
    let project = Project::small();
    let daemon = Daemon::start(&[&project], &[]);
    daemon.await_words("Revision 1");
    project.write("Plates.csv", project.read("Plates.csv"));
    project.write("lines.dwg", "");
    sleep(Duration::from_secs(1));
    assert_eq!(daemon.printed().matches("Revision").count(), 1);
}

#[test]
#[cfg(target_os = "linux")]
fn a_slow_save_is_never_taken_for_a_whole_one() {
    use std::io::Write;

    let project = Project::small();
    let daemon = Daemon::start(&[&project], &[]);
    daemon.await_words("Revision 1");

    let text = plates(&[("P1", 11.0), ("P2", TOO_THIN)]);
    let (first, rest) = text.split_at(text.find("\"P2").unwrap());
    let mut file = fs::File::create(project.path("Plates.csv")).unwrap();
    file.write_all(first.as_bytes()).unwrap();
    let stale = project.await_results(|results| results["stale"] == true);
    assert_eq!(provided(&stale, "P1"), Some(AMPLE));
    file.write_all(rest.as_bytes()).unwrap();
    drop(file);
    project.await_thickness("P2", TOO_THIN);
}

#[test]
fn one_daemon_serves_several_projects_and_follows_their_settings() {
    let (first, second) = (Project::small(), Project::small());
    second.write("hullcheck.toml", "ignore = [\"aft\"]");
    second.write("aft/Plates.csv", plates(&[("P2", 9.0)]));
    let _daemon = Daemon::start(&[&first, &second], &[]);
    assert_eq!(provided(&second.await_thickness("P1", AMPLE), "P2"), None);

    first.write("Plates.csv", plates(&[("P1", 8.0)]));
    second.write("hullcheck.toml", "");
    first.await_thickness("P1", 8.0);
    second.await_thickness("P2", 9.0);
    second.write("aft/Plates.csv", plates(&[("P2", 7.0)]));
    second.await_thickness("P2", 7.0);
}

/// Windows does not let a folder with open files be renamed.
#[test]
#[cfg(unix)]
fn it_outlasts_the_folder_going_away() {
    let project = Project::small();
    let daemon = Daemon::start(&[&project], &[]);
    daemon.await_words("Revision 1");

    let away = project.parent.path().join("away");
    fs::rename(&project.folder, &away).unwrap();
    daemon.await_words("cannot be reached");
    assert!(!project.folder.exists());
    fs::write(away.join("Plates.csv"), plates(&[("P1", 9.0)])).unwrap();
    fs::rename(&away, &project.folder).unwrap();
    project.await_thickness("P1", 9.0);
    project.write("Plates.csv", plates(&[("P1", 8.0)]));
    project.await_thickness("P1", 8.0);
}

#[test]
fn a_second_daemon_stands_by_and_takes_over_from_a_killed_one() {
    let project = Project::small();
    let first = Daemon::start(&[&project], &[]);
    first.await_words("Revision 1");
    let second = Daemon::start(&[&project], &[]);
    second.await_words("stands by");

    project.write("Plates.csv", plates(&[("P1", TOO_THIN)]));
    std::thread::scope(|scope| (0..3).for_each(|_| _ = scope.spawn(|| project.check().exits(1))));
    first.await_words("FAILS");
    assert!(!project.outputs().iter().any(|name| name.contains('(')));

    drop(first);
    project.write("Plates.csv", plates(&[("P1", 9.0)]));
    project.await_thickness("P1", 9.0);
}

#[test]
#[cfg(unix)]
fn a_signal_ends_it_cleanly() {
    for signal in ["INT", "TERM"] {
        let project = Project::small();
        let mut daemon = Daemon::start(&[&project], &[]);
        daemon.await_words("Revision 1");
        let send = format!("kill -{signal} {}", daemon.child.id());
        assert!(std::process::Command::new("sh").args(["-c", &send]).status().unwrap().success());
        assert_eq!(eventually(|| daemon.child.try_wait().unwrap()).code(), Some(0));
    }
}

#[test]
fn a_mistyped_folder_is_refused() {
    Project::empty().run(&["watch", "elsewhere"]).exits(2).says("does not exist");
}
