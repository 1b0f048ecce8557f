//! Reading a hull export and deriving its members, at two sizes.

use hullcheck_fixtures::large_ship;
use hullcheck_importers::{ocx, schedule};
use hullcheck_model::Source;

use crate::support::{Report, seconds, spread};

struct Measured {
    parts: f64,
    megabytes: f64,
    reading: f64,
    deriving: f64,
}

fn measure(factor: f64) -> Measured {
    let project = large_ship(factor);
    let (export, parts) = (project.ship.ocx(project.export), project.ship.parts() as f64);
    let typed = schedule::read("schedule.xlsx", &project.schedule.xlsx(), &Default::default()).unwrap();
    let runs = [(); 5].map(|()| {
        let mut hull = Default::default();
        let reading = seconds(|| hull = ocx::read("hull.3docx", &export).unwrap().0);
        let mut design = schedule::assemble(&[&typed], &hull.frames, Source::file("schedule.xlsx"));
        let deriving = seconds(|| hullcheck_geometry::derive(&[&hull], &mut design));
        let rows: usize = design.tables.iter().map(|table| table.rows.len()).sum();
        assert!((rows + design.left_out.len()) as f64 >= parts);
        (reading, deriving)
    });
    let (reading, deriving) = (spread(runs.map(|run| run.0)).0, spread(runs.map(|run| run.1)).0);
    Measured { parts, megabytes: export.len() as f64 / 1e6, reading, deriving }
}

pub fn run(report: &mut Report) {
    let (small, large) = (measure(0.1), measure(1.0));
    let total = |of: &Measured| of.reading + of.deriving;
    report.figure(&format!("read {} parts, {:.0} MB", large.parts, large.megabytes), large.reading, "s");
    report.figure("derive their fields, spans and zones", large.deriving, "s");
    report.figure("read and derive", large.megabytes / total(&large), "MB/s");
    report.goal("the same, for each 50 MB", 50.0 * total(&large) / large.megabytes, "s", 1.0);
    let growth = total(&large) / total(&small) * 10.0 * small.parts / large.parts;
    report.goal("time for ten times the parts", growth, "x", 12.0);
}
