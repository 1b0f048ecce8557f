//! The `checks/` folder: putting outputs in place, and marking them out of date.
//!
//! Every file is written under a temporary name and then renamed, so a full disk or a kill leaves whole files.

mod ledger;
mod lock;
mod log;
mod notice;
mod staged;
mod workbook;

use std::collections::BTreeSet;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{fmt, fs};

use hullcheck_exporters::{PULSE, pulse};
use hullcheck_model::Diagnostic;
use hullcheck_revisions::History;
use hullcheck_watch::Stamp;
use rayon::prelude::*;

use self::ledger::Ledger;
pub use self::lock::Lock;
use self::notice::Notice;
use self::staged::Staged;
use self::workbook::{Workbook, is_workbook};
use crate::digest::sha256;

pub const FOLDER: &str = "checks";
pub const RESULTS: &str = "results.json";
pub const CHECK_SHEETS: &str = "check-sheets.xlsx";
pub const CHANGES: &str = "changes.xlsx";
const HISTORY: &str = "history";

/// Stands beside the outputs for as long as they are out of date.
const MARKER: &str = "OUT OF DATE.txt";

/// The program's own files: locks, the ledger, and outputs that are being written.
const PRIVATE: &str = ".hullcheck";
const LEDGER: &str = "published.json";

/// A file for `checks/`. A workbook is guarded against edits; it and a page (`.html`) get a notice when out of date.
pub struct Output {
    /// Relative to `checks/`, with forward slashes.
    pub name: String,
    pub bytes: Vec<u8>,
}

/// Something that the user should know of an output.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    Held { name: String, stand_in: String },
    CaughtUp { name: String },
    SetAside { name: String, kept_as: String },
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Held { name, stand_in } => write!(
                f,
                "{FOLDER}/{name} is open in another program and could not be replaced, so it is out of date. \
                 The new one is \"{stand_in}\"."
            ),
            Self::CaughtUp { name } => write!(f, "{FOLDER}/{name} has been closed, and was replaced by the new one."),
            Self::SetAside { name, kept_as } => {
                write!(f, "{FOLDER}/{name} had been edited, and is kept as \"{kept_as}\".")
            }
        }
    }
}

/// Whether `folder` is the `checks/` folder of some project, whatever it is called now.
pub fn holds_outputs(folder: &Path) -> bool {
    folder.join(PRIVATE).is_dir() || (folder.join(RESULTS).is_file() && folder.join(HISTORY).is_dir())
}

pub fn history(project: &Path) -> History {
    History::new(project.join(FOLDER).join(HISTORY))
}

/// The right to watch `project`, which one process has at a time. `Ok(None)` while another has it.
pub fn claim_watch(project: &Path) -> io::Result<Option<Lock>> {
    Lock::take(&project.join(FOLDER).join(PRIVATE).join("watch.lock"), Duration::ZERO)
}

/// Changes whenever any process publishes, or an output is removed.
#[derive(PartialEq, Eq)]
pub struct Seal {
    stamps: [Option<Stamp>; 2],
    present: usize,
}

/// The `checks/` folder of a project, locked against other processes.
pub struct Checks {
    folder: PathBuf,
    private: PathBuf,
    ledger: Ledger,
    pub notes: Vec<Note>,
    _lock: Lock,
}

impl Checks {
    /// Makes the folder if need be, but never the project's, whose drive may just be away. Fails with
    /// [`ErrorKind::WouldBlock`] if another process is still at work after `patience`.
    pub fn open(project: &Path, patience: Duration) -> io::Result<Self> {
        let folder = project.join(FOLDER);
        let private = folder.join(PRIVATE);
        make_folder(&folder)?;
        make_folder(&private)?;
        let lock = Lock::take(&private.join("run.lock"), patience)?.ok_or(ErrorKind::WouldBlock)?;
        Staged::sweep(&private);
        let mut ledger = Ledger::load(&private.join(LEDGER));
        // A copy of the project may have left the hidden folder behind.
        if ledger.inputs.is_empty() {
            let last = history(project).list().revisions.pop();
            ledger.inputs = last.into_iter().flat_map(|stamp| stamp.inputs).map(|input| input.name).collect();
        }
        Ok(Self { ledger, folder, private, notes: Vec::new(), _lock: lock })
    }

    /// The inputs of the last good run.
    pub fn inputs(&self) -> &[String] {
        &self.ledger.inputs
    }

    pub fn seal(&self) -> Seal {
        let stamps = [self.private.join(LEDGER), self.folder.join(RESULTS)].map(|path| Stamp::of(&path).ok());
        Seal { stamps, present: self.ledger.outputs.keys().filter(|name| self.folder.join(name).exists()).count() }
    }

    /// Makes `outputs` the content of the folder, in their order, and removes earlier outputs that are not among them.
    /// `commit` runs once all are on the disk and before any is in place; if it fails, nothing is replaced.
    pub fn publish(
        &mut self,
        outputs: &[Output],
        inputs: Vec<String>,
        commit: impl FnOnce() -> io::Result<()>,
    ) -> io::Result<()> {
        let staged = self.stage(outputs)?;
        commit()?;
        self.record(outputs, inputs)?;
        let current: BTreeSet<_> = outputs.iter().map(|output| output.name.as_str()).collect();
        let mut ledger = self.ledger.clone();
        ledger.outputs.retain(|name, _| current.contains(name.as_str()) || !self.remove(name));
        outputs.iter().zip(&staged).try_for_each(|(output, staged)| self.place(&output.name, staged.as_ref()))?;
        let _ = fs::remove_file(self.folder.join(MARKER));
        self.save(ledger)
    }

    /// Keeps the outputs, and marks each as out of date because of the errors among `diagnostics`. Marks as many as it
    /// can, and gives the first failure.
    pub fn mark_stale(&mut self, diagnostics: &[Diagnostic]) -> io::Result<()> {
        let notice = Notice::new(diagnostics);
        let earlier = match fs::read(self.folder.join(RESULTS)) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(Vec::new()),
            read => read,
        };
        let results = earlier.and_then(|earlier| Ok(notice::on_results(&earlier, diagnostics)?));
        let results = results.map(|bytes| Output { name: RESULTS.into(), bytes });

        let mut names: BTreeSet<_> = self.ledger.outputs.keys().cloned().collect();
        names.extend([CHECK_SHEETS, CHANGES].map(String::from));
        let mut outcome = Ok(());
        for name in names {
            let marked = self.marked(&name, &notice).transpose();
            outcome = outcome.and(marked.map_or(Ok(()), |bytes| self.replace(Output { name, bytes: bytes? })));
        }
        if self.ledger.outputs.contains_key(PULSE) {
            outcome =
                outcome.and(self.replace(Output { name: PULSE.into(), bytes: pulse(notice.as_text().as_bytes()) }));
        }
        // A marker that finds no room for its text still has its name.
        let marker = fs::write(self.folder.join(MARKER), notice.as_text());
        // As in a good run, results.json comes last: whoever sees it change finds the other files in place.
        let results = results.and_then(|results| self.replace(results)).inspect_err(|_| _ = self.flag_in_place());
        results.and(outcome).and(marker)
    }

    /// Whether a workbook waits under another name.
    pub fn is_waiting(&self) -> bool {
        self.workbooks().any(|workbook| workbook.has_stand_in())
    }

    /// Replaces the workbooks that were open, if they have been closed.
    pub fn catch_up(&mut self) {
        let mut notes = Vec::new();
        self.workbooks().filter(Workbook::has_stand_in).for_each(|book| book.catch_up(&self.private, &mut notes));
        self.notes.extend(notes);
    }

    /// A log that cannot be written is no reason to fail a check.
    pub fn log(&self, entry: &str) {
        let _ = log::append(&self.folder, entry);
    }

    fn workbook<'a>(&'a self, name: &'a str) -> Workbook<'a> {
        Workbook { folder: &self.folder, name, versions: self.ledger.outputs.get(name).map_or(&[], Vec::as_slice) }
    }

    fn workbooks(&self) -> impl Iterator<Item = Workbook<'_>> {
        self.ledger.outputs.keys().filter(|name| is_workbook(name)).map(|name| self.workbook(name))
    }

    /// The output with the notice on it, if it exists and is of a kind that people open.
    fn marked(&self, name: &str, notice: &Notice) -> io::Result<Option<Vec<u8>>> {
        let workbook = self.workbook(name);
        if is_workbook(name) && workbook.exists() {
            let marked = workbook.newest().and_then(|(_, bytes)| notice.on_workbook(&bytes).ok());
            Ok(Some(marked.map_or_else(|| notice.as_workbook(), Ok)?))
        } else if name.ends_with(".html") && self.folder.join(name).exists() {
            Ok(Some(notice.on_page(&String::from_utf8_lossy(&fs::read(self.folder.join(name))?)).into_bytes()))
        } else {
            Ok(None)
        }
    }

    /// Sets `stale` within the old results.json. This needs no room, so it works on a full disk.
    fn flag_in_place(&self) -> io::Result<()> {
        let mut file = fs::File::options().read(true).write(true).open(self.folder.join(RESULTS))?;
        let mut head = Vec::new();
        (&file).take(4096).read_to_end(&mut head)?;
        for key in [&b"\"stale\":false"[..], b"\"stale\": false"] {
            if let Some(start) = head.windows(key.len()).position(|window| window == key) {
                file.seek(SeekFrom::Start((start + key.len() - "false".len()) as u64))?;
                return file.write_all(b"true ");
            }
        }
        Ok(())
    }

    fn replace(&mut self, output: Output) -> io::Result<()> {
        let outputs = [output];
        let staged = self.stage(&outputs)?;
        self.record(&outputs, self.ledger.inputs.clone())?;
        self.place(&outputs[0].name, staged.iter().flatten().next())
    }

    /// `None` for an output that is in place already. A workbook is always staged, since a stand-in may need it.
    fn stage(&self, outputs: &[Output]) -> io::Result<Vec<Option<Staged>>> {
        let stage = |Output { name, bytes }: &Output| {
            let path = self.folder.join(name);
            let same = !is_workbook(name)
                && fs::metadata(&path).is_ok_and(|old| old.len() == bytes.len() as u64)
                && fs::read(&path).is_ok_and(|old| old == *bytes);
            (!same).then(|| Staged::write(&self.private, bytes)).transpose()
        };
        outputs.par_iter().map(stage).collect()
    }

    /// Enters the outputs in the ledger before they are in place, so that after a kill both old and new are known.
    fn record(&mut self, outputs: &[Output], inputs: Vec<String>) -> io::Result<()> {
        let mut ledger = self.ledger.clone();
        ledger.inputs = inputs;
        for Output { name, bytes } in outputs {
            let mut versions = Vec::new();
            if is_workbook(name) {
                let newest = sha256(bytes);
                versions = self.workbook(name).versions_present();
                versions.retain(|version| *version != newest);
                versions.push(newest);
            }
            ledger.outputs.insert(name.clone(), versions);
        }
        self.save(ledger)
    }

    fn save(&mut self, ledger: Ledger) -> io::Result<()> {
        if ledger != self.ledger {
            Staged::write(&self.private, &serde_json::to_vec_pretty(&ledger)?)?.move_to(&self.private.join(LEDGER))?;
            self.ledger = ledger;
        }
        Ok(())
    }

    fn place(&mut self, name: &str, staged: Option<&Staged>) -> io::Result<()> {
        let Some(staged) = staged else { return Ok(()) };
        let subfolders: Vec<_> = Path::new(name).ancestors().skip(1).collect();
        subfolders.iter().rev().try_for_each(|subfolder| make_folder(&self.folder.join(subfolder)))?;
        let mut notes = Vec::new();
        let placed = match is_workbook(name) {
            true => self.workbook(name).replace(staged, &mut notes),
            false => staged.move_to(&self.folder.join(name)),
        };
        self.notes.extend(notes);
        placed.map_err(|error| io::Error::new(error.kind(), format!("{name} cannot be replaced: {error}")))
    }

    /// Whether the output is gone.
    fn remove(&mut self, name: &str) -> bool {
        let mut notes = Vec::new();
        let gone = match is_workbook(name) {
            true => self.workbook(name).remove(&mut notes),
            false => fs::remove_file(self.folder.join(name)).is_ok() || !self.folder.join(name).exists(),
        };
        self.notes.extend(notes);
        gone
    }
}

fn make_folder(path: &Path) -> io::Result<()> {
    fs::create_dir(path).or_else(|error| if path.is_dir() { Ok(()) } else { Err(error) })
}
