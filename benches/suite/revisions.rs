//! What the history and the comparison add to the check of a ship of 58,000 parts.

use std::sync::Arc;

use hullcheck_fixtures::{Project, large_ship};
use hullcheck_importers::{ocx, schedule};
use hullcheck_model::Source;
use hullcheck_revisions::{History, Snapshot, compare};

use crate::support::{Report, seconds};

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let mut result = None;
    let time = seconds(|| result = Some(work()));
    (result.unwrap(), time)
}

/// Its snapshot, the seconds to read and check it and to make the snapshot, and the bytes of its export.
fn snapshot(project: &Project) -> (Snapshot, [f64; 2], usize) {
    let (export, workbook) = (project.ship.ocx(project.export), project.schedule.xlsx());
    let (assessment, checking) = timed(|| {
        let hull = ocx::read("hull.3docx", &export).unwrap().0;
        let typed = schedule::read("schedule.xlsx", &workbook, &Default::default()).unwrap();
        let mut design = schedule::assemble(&[&typed], &hull.frames, Source::file("schedule.xlsx"));
        hullcheck_geometry::derive(&[&hull], &mut design);
        hullcheck_checker::assess(Arc::new(design))
    });
    let (snapshot, making) = timed(|| Snapshot::of(&assessment, Vec::new()));
    (snapshot, [checking, making], export.len())
}

pub fn run(report: &mut Report) {
    let folder = tempfile::tempdir().unwrap();
    let history = History::new(folder.path());
    let mut project = large_ship(1.0);
    let (mut first, [checking, making], export_bytes) = snapshot(&project);
    history.place(&mut first);
    let storing = seconds(|| history.store(&first).unwrap());
    let (first, loading) = timed(|| history.load(1).unwrap());
    let entry_bytes = folder.path().read_dir().unwrap().next().unwrap().unwrap().metadata().unwrap().len();
    report.figure("Large ship read and checked", checking, "s");
    report.figure("Its history entry, as a share of its export", entry_bytes as f64 / export_bytes as f64, "");
    for (what, time) in [("Snapshot made", making), ("Entry stored", storing), ("Entry loaded", loading)] {
        report.figure(&format!("{what}, as a share of that check"), time / checking, "");
    }

    let compared = |what: &str, project: &Project| {
        let next = snapshot(project).0;
        let (changes, time) = timed(|| compare(&first, &next));
        report.figure(&format!("Compared after {what}, as a share"), time / checking, "");
        changes.entries.len()
    };
    project.export.guid_seed += 1;
    project.ship.panels.iter_mut().flat_map(|panel| &mut panel.stiffeners).for_each(|bar| bar.name.push('x'));
    assert_eq!(compared("new GUIDs and names", &project), 0);
    project.schedule.item("Speed", 45, "kn");
    assert_eq!(compared("a change of speed", &project), 1);
}
