//! Real folders, saved to in the ways that programs do.

use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use tempfile::tempdir;

use crate::*;

struct Drawings;

impl Filter for Drawings {
    fn enters(&self, name: &str, _: &Path) -> bool {
        name != "out"
    }

    fn interest(&self, name: &str) -> Interest {
        match name.rsplit('.').next() {
            Some("xml") => Interest::Watched,
            Some("tmp") => Interest::Ignored,
            _ => Interest::Other,
        }
    }
}

fn watcher(folder: &Path, always_poll: bool) -> Watcher<Drawings> {
    let (settle, poll) = (Duration::from_millis(30), Duration::from_millis(30));
    Watcher::new(folder, Drawings, Timing { settle, poll, always_poll, ..Timing::default() })
}

/// Waits until `name` is reported as changed and finished.
#[track_caller]
fn settles(watcher: &mut Watcher<Drawings>, name: &str) {
    let start = Instant::now();
    while let Some(activity) = watcher.wait(None) {
        assert!(start.elapsed() < Timing::default().rescan, "{name} was left to the rescan");
        if activity.changed.contains(name) && activity.unfinished.is_empty() {
            return;
        }
    }
}

#[test]
fn each_way_of_saving_is_reported_with_events_and_without() {
    for always_poll in [false, true] {
        let (folder, elsewhere) = (tempdir().unwrap(), tempdir().unwrap());
        let at = |name: &str| folder.path().join(name);
        let mut watcher = watcher(folder.path(), always_poll);

        fs::write(at("a.xml"), "new").unwrap();
        settles(&mut watcher, "a.xml");
        fs::write(at("a.xml"), "in place").unwrap();
        settles(&mut watcher, "a.xml");
        fs::write(at("a.tmp"), "by renaming").unwrap();
        fs::rename(at("a.tmp"), at("a.xml")).unwrap();
        settles(&mut watcher, "a.xml");

        fs::create_dir(elsewhere.path().join("aft")).unwrap();
        fs::write(elsewhere.path().join("aft/b.xml"), "moved in").unwrap();
        fs::rename(elsewhere.path().join("aft"), at("aft")).unwrap();
        settles(&mut watcher, "aft/b.xml");
        fs::rename(at("aft"), at("fore")).unwrap();
        settles(&mut watcher, "fore/b.xml");
        fs::write(at("fore/b.xml"), "in the renamed folder").unwrap();
        settles(&mut watcher, "fore/b.xml");

        fs::remove_file(at("a.xml")).unwrap();
        settles(&mut watcher, "a.xml");
    }
}

#[test]
fn what_the_filter_leaves_out_is_not_reported() {
    let folder = tempdir().unwrap();
    let mut watcher = watcher(folder.path(), false);
    fs::create_dir(folder.path().join("out")).unwrap();
    for name in ["out/result.xml", "a.tmp", "drawing.dwg"] {
        fs::write(folder.path().join(name), "x").unwrap();
    }
    assert_eq!(watcher.wait(Some(Duration::from_millis(200))), Some(Activity::default()));
}

#[test]
fn the_folder_may_go_away_and_come_back() {
    let parent = tempdir().unwrap();
    let folder = parent.path().join("share");
    let mut watcher = watcher(&folder, false);
    for _ in 0..2 {
        fs::create_dir(&folder).unwrap();
        settles(&mut watcher, "");
        fs::write(folder.join("a.xml"), "back").unwrap();
        settles(&mut watcher, "a.xml");
        fs::remove_dir_all(&folder).unwrap();
        settles(&mut watcher, "");
    }
}

/// A write through a hard link in another folder gives no event in this one.
#[test]
#[cfg(target_os = "linux")]
fn the_rescan_finds_a_change_without_an_event_and_polling_takes_over() {
    let (folder, elsewhere) = (tempdir().unwrap(), tempdir().unwrap());
    let back_door = elsewhere.path().join("a.xml");
    fs::write(&back_door, "old").unwrap();
    fs::hard_link(&back_door, folder.path().join("a.xml")).unwrap();
    let timing = Timing { settle: Duration::from_millis(30), rescan: Duration::from_millis(100), ..Timing::default() };
    let mut watcher = Watcher::new(folder.path(), Drawings, timing);
    assert!(!watcher.is_polling());
    fs::write(&back_door, "newer").unwrap();
    settles(&mut watcher, "a.xml");
    assert!(watcher.is_polling());
}

#[test]
fn a_stopper_ends_the_wait() {
    let folder = tempdir().unwrap();
    let mut watcher = watcher(folder.path(), false);
    let stopper = watcher.stopper();
    std::thread::spawn(move || stopper.stop());
    assert_eq!(watcher.wait(None), None);
}

#[test]
#[cfg(unix)]
fn links_are_followed_once_and_loops_are_named() {
    use std::os::unix::fs::symlink;

    let (folder, elsewhere) = (tempdir().unwrap(), tempdir().unwrap());
    let at = |name: &str| folder.path().join(name);
    fs::create_dir(at("real")).unwrap();
    fs::write(at("real/a.xml"), "").unwrap();
    fs::write(elsewhere.path().join("b.xml"), "").unwrap();
    symlink("real", at("alias")).unwrap();
    symlink("real/a.xml", at("alias.xml")).unwrap();
    symlink(elsewhere.path(), at("library")).unwrap();
    symlink("..", at("real/up")).unwrap();
    symlink("..", at("parent")).unwrap();
    symlink("itself.xml", at("itself.xml")).unwrap();

    let listing = Listing::of(folder.path(), &Drawings).unwrap();
    assert_eq!(listing.files.keys().collect::<Vec<_>>(), ["library/b.xml", "real/a.xml"]);
    assert_eq!(listing.obstacles.keys().collect::<Vec<_>>(), ["itself.xml", "parent", "real/up"]);
    assert_eq!(listing.obstacles["real/up"], Obstacle::Loop);
}
