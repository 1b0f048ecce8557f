use std::sync::Arc;

use hullcheck_fixtures::Project;
use hullcheck_importers::{ocx, schedule};
use hullcheck_model::{Design, Source};
use hullcheck_revisions::{Change, Changes, Snapshot};

pub fn design(export: Option<&[u8]>, schedules: &[(&str, &[u8])]) -> Design {
    let hull = export.map(|bytes| ocx::read("hull.3docx", bytes).unwrap().0);
    let read = |(name, bytes): &(&str, &[u8])| schedule::read(name, bytes, &Default::default()).unwrap();
    let schedules: Vec<_> = schedules.iter().map(read).collect();
    let frames = hull.as_ref().map_or(&[][..], |hull| &hull.frames);
    let mut design = schedule::assemble(&schedules.iter().collect::<Vec<_>>(), frames, Source::file("project"));
    hullcheck_geometry::derive(&hull.iter().collect::<Vec<_>>(), &mut design);
    design
}

pub fn assessed(design: Design) -> Snapshot {
    Snapshot::of(&hullcheck_checker::assess(Arc::new(design)), Vec::new())
}

pub fn drawn(project: &Project) -> Snapshot {
    assessed(design(Some(&project.ship.ocx(project.export)), &[("schedule.xlsx", &project.schedule.xlsx())]))
}

pub fn bare(export: &[u8]) -> Snapshot {
    Snapshot::of_design(&design(Some(export), &[]), Vec::new())
}

#[track_caller]
pub fn about<'a>(changes: &'a Changes, subject: &str) -> &'a Change {
    changes.all().find(|change| change.subject == subject).unwrap_or_else(|| panic!("no {subject} in\n{changes}"))
}
