//! Projects in temporary folders, and the program run on them.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use calamine::{Reader, Xlsx, open_workbook};
use serde_json::Value;
use tempfile::TempDir;

pub const VESSEL: &str = "\
Item,Value,Unit
Name,Launch,
Rules,bcs-hsc,
Hull form,monohull,
Service,pilot,
Service area,K6,
Rule length,16,m
Waterline length,16,m
Length between perpendiculars,16,m
Length overall,17.5,m
Breadth,4.8,m
Waterline breadth,4.3,m
Depth,2.3,m
Draught,0.95,m
Displacement,26,t
Speed,26,kn
LCG,6.8,m
Deadrise at LCG,18,deg
";

/// Thinner than the least thickness of any plating.
pub const TOO_THIN: f64 = 1.5;
/// Several times what so small a craft needs.
pub const AMPLE: f64 = 12.0;

/// A Plates sheet of side plates, each with its ID and thickness.
pub fn plates(rows: &[(&str, f64)]) -> String {
    let row = |(id, thickness): &(&str, f64)| format!("\"{id}\",side,8,1.4,300,800,{thickness},5083-H116\n");
    let header = "ID,Zone,x [m],z [m],Spacing [mm],Span [mm],Thickness [mm],Material\n";
    rows.iter().map(row).fold(header.to_owned(), |sheet, row| sheet + &row)
}

/// A workbook of one sheet, from comma-separated text.
pub fn workbook(sheet: &str, text: &str) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet().set_name(sheet).unwrap();
    for (row, line) in (0..).zip(text.lines()) {
        for (column, cell) in (0..).zip(line.split(',')) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, cell.trim_matches('"')).unwrap(),
            };
        }
    }
    book.save_to_buffer().unwrap()
}

pub fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name)
}

pub fn program() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hullcheck"));
    command.env_remove("CLICOLOR_FORCE").stdin(Stdio::null());
    command
}

/// A finished call of the program.
#[derive(Debug)]
pub struct Call {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Call {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.out.contains(words) || self.err.contains(words), "no \"{words}\" in:\n{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

pub fn hullcheck<S: AsRef<OsStr>>(arguments: impl IntoIterator<Item = S>) -> Call {
    Call::of(program().args(arguments))
}

pub struct Project {
    /// Holds the project's folder, and room for what must lie outside it.
    pub parent: TempDir,
    pub folder: PathBuf,
}

impl Project {
    pub fn empty() -> Self {
        let parent = tempfile::tempdir().unwrap();
        let folder = parent.path().join("Båt nr 7");
        fs::create_dir(&folder).unwrap();
        Self { parent, folder }
    }

    /// `Vessel.csv`, and `Plates.csv` with one plate, P1, that passes.
    pub fn small() -> Self {
        let project = Self::empty();
        project.write("Vessel.csv", VESSEL);
        project.write("Plates.csv", plates(&[("P1", AMPLE)]));
        project
    }

    pub fn of_fixture(name: &str) -> Self {
        let project = Self::empty();
        project.copy_in(&fixture(name));
        project
    }

    /// Copies in the files at the top of `folder`.
    pub fn copy_in(&self, folder: &Path) {
        for entry in fs::read_dir(folder).unwrap().map(Result::unwrap).filter(|entry| entry.path().is_file()) {
            fs::copy(entry.path(), self.folder.join(entry.file_name())).unwrap();
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    /// Runs the program in the project's folder.
    pub fn run(&self, arguments: &[&str]) -> Call {
        Call::of(program().args(arguments).current_dir(&self.folder))
    }

    pub fn check(&self) -> Call {
        hullcheck([OsStr::new("check"), self.folder.as_os_str()])
    }

    /// `checks/results.json`, or `null` if there is none. One that is not whole fails the test.
    pub fn results(&self) -> Value {
        fs::read(self.path("checks/results.json")).map_or(Value::Null, |bytes| serde_json::from_slice(&bytes).unwrap())
    }

    /// Waits for results that are up to date and give `subject` this thickness.
    #[track_caller]
    pub fn await_thickness(&self, subject: &str, thickness: f64) -> Value {
        self.await_results(|results| results["stale"] == false && provided(results, subject) == Some(thickness))
    }

    #[track_caller]
    pub fn await_results(&self, wanted: impl Fn(&Value) -> bool) -> Value {
        eventually(|| Some(self.results()).filter(&wanted))
    }

    /// The names in `checks/`.
    pub fn outputs(&self) -> Vec<String> {
        let entries = fs::read_dir(self.path("checks")).into_iter().flatten();
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
    }

    /// The name and text of each sheet of a workbook.
    pub fn sheets(&self, name: &str) -> Vec<(String, String)> {
        let sheets = open_workbook::<Xlsx<_>, _>(self.path(name)).unwrap().worksheets().into_iter();
        sheets.map(|(name, cells)| (name, cells.used_cells().map(|(.., cell)| format!("{cell} ")).collect())).collect()
    }
}

/// The thickness that `results` give a plate.
pub fn provided(results: &Value, subject: &str) -> Option<f64> {
    let mut rows = results["results"].as_array()?.iter();
    rows.find(|row| row["subject"] == subject && row["quantity"] == "thickness")?["provided"].as_f64()
}

/// The files that the diagnostics of this severity point to.
pub fn diagnosed<'a>(results: &'a Value, severity: &str) -> Vec<&'a str> {
    let listed = results["diagnostics"].as_array().unwrap().iter().filter(|listed| listed["severity"] == severity);
    listed.map(|listed| listed["source"]["file"].as_str().unwrap()).collect()
}

/// Waits until `probe` finds something. The limit is below the time between rescans, which must not be relied on.
#[track_caller]
pub fn eventually<T>(mut probe: impl FnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        if let Some(found) = probe() {
            return found;
        }
        assert!(started.elapsed() < Duration::from_secs(28), "waited in vain");
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// A running `hullcheck watch`, which is killed when dropped.
pub struct Daemon {
    pub child: Child,
    printed: tempfile::NamedTempFile,
}

impl Daemon {
    pub fn start(projects: &[&Project], options: &[&str]) -> Self {
        let printed = tempfile::NamedTempFile::new().unwrap();
        let stream = || File::options().append(true).open(printed.path()).unwrap();
        let folders = projects.iter().map(|project| &project.folder);
        let child =
            program().arg("watch").args(options).args(folders).stdout(stream()).stderr(stream()).spawn().unwrap();
        Self { child, printed }
    }

    pub fn printed(&self) -> String {
        String::from_utf8_lossy(&fs::read(self.printed.path()).unwrap()).into_owned()
    }

    #[track_caller]
    pub fn await_words(&self, words: &str) {
        eventually(|| self.printed().contains(words).then_some(()));
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
        if std::thread::panicking() {
            eprintln!("The daemon printed:\n{}", self.printed());
        }
    }
}
