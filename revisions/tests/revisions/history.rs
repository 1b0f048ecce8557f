//! The history on disk.

use std::fs;
use std::io::Write;
use std::path::Path;

use hullcheck_checker::Status;
use hullcheck_revisions::{History, Placement, Snapshot, compare};

use crate::support::{edits, typed};

fn record(history: &History, mut snapshot: Snapshot) -> Placement {
    let placement = history.place(&mut snapshot);
    if placement.is_new {
        history.store(&snapshot).unwrap();
    }
    placement
}

fn with_thickness(thickness: u32) -> Snapshot {
    typed(&[("1000,9,A", &format!("1000,{thickness},A"))])
}

#[test]
fn only_new_content_makes_a_revision() {
    let folder = tempfile::tempdir().unwrap();
    let history = History::new(folder.path().join("checks/history"));
    let placed = [9, 9, 8, 8, 9].map(|thickness| record(&history, with_thickness(thickness)));
    let seen =
        placed.each_ref().map(|it| (it.revision, it.is_new, it.previous.as_ref().and_then(|it| it.stamp.revision)));
    assert_eq!(seen, [(1, true, None), (1, false, None), (2, true, Some(1)), (2, false, Some(1)), (3, true, Some(2))]);

    let listing = history.list();
    assert!(listing.damaged.is_empty());
    let [first, ..] = &listing.revisions[..] else { panic!("no revision") };
    assert_eq!((listing.revisions.len(), first.drawing_revision.as_deref()), (3, Some("A")));
    assert!(first.count(Status::Fail) > 0 && first.margins[0].subject == "THIN");
    let [one, two] = [1, 2].map(|revision| history.load(revision).unwrap());
    assert_eq!(compare(&one, &two).entries, compare(&with_thickness(9), &with_thickness(8)).entries);
    assert!(history.load(4).unwrap_err().message.contains("no revision 4"));
}

#[test]
fn an_entry_is_never_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let history = History::new(folder.path());
    let mut rival = with_thickness(7);
    history.place(&mut rival);
    record(&history, with_thickness(9));
    assert!(history.store(&rival).is_err());
    assert!(compare(&history.load(1).unwrap(), &with_thickness(9)).is_empty());
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_damaged_entry_is_reported_and_passed_over() {
    let damages: [fn(&mut Vec<u8>); 5] = [
        Vec::clear,
        |bytes| bytes.truncate(bytes.len() - 9),
        |bytes| bytes[40] ^= 1,
        |bytes| *bytes.iter_mut().nth_back(60).unwrap() ^= 1,
        |bytes| *bytes = b"not a revision".into(),
    ];
    for damage in damages {
        let folder = tempfile::tempdir().unwrap();
        let history = History::new(folder.path());
        record(&history, with_thickness(9));
        record(&history, with_thickness(8));
        let path = folder.path().join("000002.jsonl.gz");
        let mut bytes = fs::read(&path).unwrap();
        damage(&mut bytes);
        fs::write(&path, &bytes).unwrap();

        let listing = history.list();
        assert_eq!((listing.revisions.len(), listing.damaged.len()), (1, 1));
        assert!(listing.damaged[0].to_string().contains("000002.jsonl.gz: Revision 2 is damaged"));
        let placed = record(&history, with_thickness(8));
        assert_eq!((placed.revision, placed.damaged.len()), (3, 1));
        assert_eq!(placed.previous.unwrap().stamp.revision, Some(1));
        assert_eq!(fs::read(&path).unwrap(), bytes);
    }
}

#[test]
fn a_later_format_asks_for_an_update() {
    let folder = tempfile::tempdir().unwrap();
    let file = fs::File::create(folder.path().join("000001.jsonl.gz")).unwrap();
    let mut entry = flate2::write::GzEncoder::new(file, Default::default());
    entry.write_all(br#"{"format": 2}"#).unwrap();
    entry.finish().unwrap();
    assert!(History::new(folder.path()).load(1).unwrap_err().message.contains("newer hullcheck"));
}

#[test]
fn a_model_that_points_outside_itself_is_refused() {
    let mut json = serde_json::to_value(typed(&[])).unwrap();
    json["model"]["values"] = serde_json::json!([]);
    assert!(serde_json::from_value::<Snapshot>(json).is_err());
}

/// The sample is never written again: every later version must read what format 1 stored.
#[test]
fn the_stored_sample_of_format_1_is_read() {
    let history = History::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format-1"));
    let listing = history.list();
    assert_eq!((listing.revisions.len(), listing.damaged.len()), (2, 0));
    let changes = compare(&history.load(1).unwrap(), &history.load(2).unwrap());
    assert!(edits(&changes).contains(&"BOTTOM-B2-P: thickness 7 → 5 mm".into()), "{changes}");
    assert!(edits(&changes).contains(&"SL2-P: profile L 60x40x5 → FB 50x5".into()), "{changes}");
    assert_eq!((changes.old.count(Status::Fail), changes.new.drawing_revision.as_deref()), (0, Some("B")));
    assert_eq!(changes.entries[0].verdicts[0].new_status(), Some(Status::Fail));
}
