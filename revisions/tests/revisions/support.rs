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

const SHEETS: [(&str, &str); 3] = [
    (
        "Vessel.csv",
        "Item,Value,Unit
Name,Sample,
Drawing revision,A,
Rules,bcs-hsc,
Hull form,monohull,
Service,pilot,
Service area,K6,
Rule length,16,m
Breadth,5,m
Waterline breadth,4,m
Depth,2.5,m
Draught,1,m
Displacement,32.8,t
Speed,20,kn
LCG,6.4,m
Deadrise at LCG,20,deg
Significant wave height,1,m
",
    ),
    (
        "Plates.csv",
        "ID,Zone,x [m],z [m],Deadrise [deg],Spacing [mm],Span [mm],Thickness [mm],Material
KEEL,bottom,9,0.3,20,400,1000,9,A
TIGHT,bottom,9,0.5,20,600,1500,8.25,A
THIN,side,12,1.5,,450,1000,2,A
DECK,weather deck,9,2.5,,350,1000,4.5,5083-H116
",
    ),
    (
        "Stiffeners.csv",
        "ID,Zone,Direction,x [m],z [m],Deadrise [deg],Spacing [mm],Span [mm],Ends,Profile,Plate thickness [mm],Material
S1,bottom,longitudinal,9,0.5,20,310,1100,continuous,L 100x65x8,5,6082-T6
",
    ),
];

/// A small typed craft, in whose schedule each first text is replaced by the second. Only THIN fails.
pub fn typed_design(edits: &[(&str, &str)]) -> Design {
    let mut sheets = SHEETS.map(|(name, text)| (name, text.to_owned()));
    for (from, to) in edits {
        let (_, text) = sheets.iter_mut().find(|(_, text)| text.contains(from)).expect(from);
        *text = text.replacen(from, to, 1);
    }
    design(None, &sheets.each_ref().map(|(name, text)| (*name, text.as_bytes())))
}

pub fn typed(edits: &[(&str, &str)]) -> Snapshot {
    assessed(typed_design(edits))
}

/// Each edit that has an entry of its own, as "subject: summary".
pub fn edits(changes: &Changes) -> Vec<String> {
    let edited = changes.entries.iter().filter(|entry| !entry.summary.is_empty());
    edited.map(|entry| format!("{}: {}", entry.subject, entry.summary)).collect()
}
