//! Reading a schedule of 100,000 rows, beside calamine's bare pass over the same cells.

use std::hint::black_box;
use std::io::Cursor;
use std::process::Command;

use calamine::{Reader, Xlsx};
use hullcheck_importers::schedule::workbook::MOST_ROWS;
use hullcheck_importers::schedule::{self, Mapping};
use hullcheck_model::Source;
use hullcheck_model::schema::stiffeners;
use rust_xlsxwriter::Workbook;

use crate::support::{Report, seconds, spread};

const ROWS: u32 = 100_000;
/// Names a file that this program is to read and then report its peak of memory on, in a process that does nothing else.
const MEASURE: &str = "HULLCHECK_BENCH_SCHEDULE";

fn workbook(rows: u32) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet_with_low_memory().unwrap().set_name("Stiffeners").unwrap();
    let words = ["ID", "Zone", "Direction", "Ends", "Profile", "Material"];
    let numbers = ["x [m]", "z [m]", "Deadrise [deg]", "Spacing [mm]", "Span [mm]", "Plate thickness [mm]"];
    sheet.write_row(0, 0, words.into_iter().chain(numbers)).unwrap();
    for row in 1..=rows {
        let (id, profile) = (format!("ST-{row}"), format!("FB {}x6", 50 + row % 8 * 10));
        let zone = ["bottom", "side", "weather deck"][row as usize % 3];
        let step = |period: u32| f64::from(row % period);
        let numbers =
            [step(1800) / 100.0, step(250) / 100.0, step(30), 250.0 + step(200), 800.0 + step(700), 4.0 + step(4)];
        sheet.write_row(row, 0, [&id, zone, "longitudinal", "continuous", &profile, "6082-T6"]).unwrap();
        sheet.write_row(row, 6, numbers).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

fn bare_pass(bytes: &[u8]) {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).unwrap();
    let mut cells = workbook.worksheet_cells_reader("Stiffeners").unwrap();
    while let Some(cell) = cells.next_cell().unwrap() {
        black_box(cell);
    }
}

fn read(bytes: &[u8]) -> schedule::Schedule {
    schedule::read("schedule.xlsx", bytes, &Mapping::default()).unwrap()
}

/// Linux alone tells this without a library.
fn peak_mb() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kb: f64 =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim_end_matches("kB").trim().parse().ok()?;
    Some(kb * 1024.0 / 1e6)
}

pub fn run(report: &mut Report) {
    if let Some(path) = std::env::var_os(MEASURE) {
        let read = read(&std::fs::read(path).unwrap());
        let design = schedule::assemble(&[&read], &[], Source::file("schedule.xlsx"));
        assert_eq!(design.rows(&stiffeners::SHEET).len(), ROWS as usize);
        return peak_mb().into_iter().for_each(|peak| println!("{peak}"));
    }
    let bytes = workbook(ROWS);
    let pair = |_| {
        let mut kept = None;
        (seconds(|| bare_pass(&bytes)), seconds(|| kept = Some(read(&bytes))))
    };
    let pairs: Vec<_> = (0..7).map(pair).collect();
    report.figure("calamine's bare pass over 100,000 rows", spread(pairs.iter().map(|pair| pair.0)).0, "s");
    report.figure("reading them", spread(pairs.iter().map(|pair| pair.1)).0, "s");
    report.goal("reading, against the bare pass", spread(pairs.iter().map(|pair| pair.1 / pair.0)).0, "times", 2.0);

    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(file.path(), &bytes).unwrap();
    let mut alone = Command::new(std::env::current_exe().unwrap());
    let printed = alone.args(["--bench", "schedule"]).env(MEASURE, file.path()).output().unwrap().stdout;
    if let Some(peak) = String::from_utf8_lossy(&printed).lines().find_map(|line| line.parse().ok()) {
        report.goal("peak memory, read and put into a design", peak, "MB", 300.0);
    }

    let too_long = "P,side,1\n".repeat(MOST_ROWS + 1);
    let refusal = seconds(|| assert!(schedule::read("Plates.csv", too_long.as_bytes(), &Mapping::default()).is_err()));
    report.figure("refusing a text file past the limit of rows", refusal, "s");
}
