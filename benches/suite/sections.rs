//! What the hull girder adds to the run of a whole ship: cutting its sections, and taking every longitudinal's stress
//! from them.

use std::hint::black_box;
use std::sync::Arc;

use hullcheck_importers::{ocx, schedule};
use hullcheck_model::schema::hull_girder::SECTIONS;
use hullcheck_model::schema::member::HULL_GIRDER_STRESS;
use hullcheck_model::schema::{primary, stiffeners, vessel};
use hullcheck_model::{Cell, Design, Origin, Source, Value};

use crate::support::{Report, program, seconds};

const RUNS: usize = 3;

/// The quickest of some runs of each, taken in turn so that a busy machine slows both alike.
fn quickest(mut work: impl FnMut(bool) -> f64) -> (f64, f64) {
    (0..RUNS).fold((f64::MAX, f64::MAX), |(with, without), _| (with.min(work(true)), without.min(work(false))))
}

/// The design as it would be with every hull girder stress typed in.
fn with_stated_stresses(mut design: Design) -> Design {
    design.rows_mut(&SECTIONS).clear();
    for sheet in [&stiffeners::SHEET, &primary::SHEET] {
        let stress = Cell::new(Value::Number(50.0), Origin::Part);
        design.rows_mut(sheet).iter_mut().for_each(|row| row.cells.set(HULL_GIRDER_STRESS, stress.clone()));
    }
    design
}

pub fn run(report: &mut Report) {
    let (project, folder) = (hullcheck_fixtures::large_ship(1.0), tempfile::tempdir().unwrap());
    project.write(folder.path()).unwrap();
    let whole = (0..RUNS).map(|_| {
        let time = seconds(|| assert!(program().arg("check").arg(folder.path()).status().unwrap().code() < Some(2)));
        std::fs::remove_dir_all(folder.path().join("checks")).unwrap();
        time
    });
    let whole = whole.fold(f64::MAX, f64::min);

    let (hull, _) = ocx::read("hull.3docx", &project.ship.ocx(project.export)).unwrap();
    let typed = schedule::read("schedule.xlsx", &project.schedule.xlsx(), &Default::default()).unwrap();
    let blank = schedule::assemble(&[&typed], &hull.frames, Source::file("schedule.xlsx"));
    let mut derived = blank.clone();
    let (cut, uncut) = quickest(|sections| {
        let mut design = blank.clone();
        if !sections {
            // Without a length nothing is cut.
            design.vessel.cells.remove(vessel::RULE_LENGTH);
        }
        let time = seconds(|| hullcheck_geometry::derive(&[&hull], &mut design));
        assert_eq!(design.rows(&SECTIONS).is_empty(), !sections);
        if sections {
            derived = design;
        }
        time
    });
    let (looked_up, stated) = quickest(|sections| {
        let design = Arc::new(if sections { derived.clone() } else { with_stated_stresses(derived.clone()) });
        seconds(|| drop(black_box(hullcheck_checker::assess(design.clone()))))
    });
    let added = (cut - uncut).max(0.0) + (looked_up - stated).max(0.0);
    report.figure("A ship of 58,000 parts checked and written", whole, "s");
    report.figure("Cutting its sections", cut - uncut, "s");
    report.figure("Taking the longitudinals' stresses from them", looked_up - stated, "s");
    report.goal("Sections, as a share of the rest of the run", added / (whole - added), "", 0.2);
}
