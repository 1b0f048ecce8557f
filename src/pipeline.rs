//! The one way from a folder to its results, for `check` and `watch` alike.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use hullcheck_checker::Assessment;
use hullcheck_importers::schedule::Schedule;
use hullcheck_model::{Diagnostic, Source, schema};
use hullcheck_revisions::{Changes, History, Snapshot, Stamp, compare};
use hullcheck_watch::{Activity, Listing};

use crate::folder::{Known, Reader, Reading, holds_package};
use crate::publish::{self, Checks, Seal};
use crate::settings::Settings;
use crate::{clock, fault, outputs, summary};

/// How long `check` waits for its turn while another process checks the same folder.
const PATIENCE: Duration = Duration::from_secs(300);

/// How soon to try again after a trouble that can pass with no input changing.
const RETRY: Duration = Duration::from_secs(1);

/// The same after outputs could not be written, which takes a whole run to find out.
const RETRY_WRITING: Duration = Duration::from_secs(5);

/// How many revisions the page charts.
const TREND: usize = 60;

/// What a run comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Nothing fails or needs data.
    Clear,
    /// Something does, or the vessel is outside the scope of a listed book.
    NotClear,
    /// An input could not be read, there is none, or the outputs could not be written.
    Unchecked,
}

/// The results of a good run.
#[derive(Debug)]
#[non_exhaustive]
pub struct Checked {
    pub assessment: Assessment,
    /// Counts from 1.
    pub revision: u32,
    /// False if the design and its results are those of the last run.
    pub is_new: bool,
    /// When the revision was made, and from what.
    pub stamp: Stamp,
    /// From the revision before, if there is one.
    pub changes: Option<Changes>,
    /// The latest revisions, ending with this one.
    pub(crate) trend: Vec<Stamp>,
    pub(crate) schedules: Vec<Arc<Schedule>>,
}

/// What one run found and did.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Outcome {
    /// `None` if there is an error among the diagnostics.
    pub checked: Option<Checked>,
    pub diagnostics: Vec<Diagnostic>,
    /// What else the user should know, such as that an edited workbook was set aside.
    pub notes: Vec<String>,
}

impl Outcome {
    /// With `strict`, whatever is under review, open or not submitted also keeps a design from being clear.
    pub fn verdict(&self, strict: bool) -> Verdict {
        match &self.checked {
            Some(checked) if checked.assessment.summary().is_clear(strict) => Verdict::Clear,
            Some(_) => Verdict::NotClear,
            None => Verdict::Unchecked,
        }
    }

    fn unchecked(diagnostics: Vec<Diagnostic>) -> Self {
        Self { diagnostics, ..Self::default() }
    }
}

/// Checks the project in `folder` and writes its `checks/` folder. After an error, earlier outputs are kept and marked
/// as out of date.
pub fn check(folder: impl AsRef<Path>) -> Outcome {
    let mut project = Project::new(folder.as_ref());
    match project.run(&Activity::default(), None, PATIENCE) {
        Run::Done(outcome) => *outcome,
        Run::Busy | Run::Unchanged(_) => Outcome::unchecked(vec![Diagnostic::error(
            Source::file(publish::FOLDER),
            "another hullcheck has been checking this folder for five minutes; end it, or wait, and check again",
        )]),
    }
}

/// Assesses what was read, unless there is an error at any stage.
pub(crate) fn assess(reading: &Reading) -> Result<Assessment, Vec<Diagnostic>> {
    if reading.has_errors() {
        return Err(reading.diagnostics.clone());
    }
    let mut assessment = hullcheck_checker::assess(Arc::new(reading.design()));
    if reading.schedules().is_empty() {
        assessment.diagnostics.insert(0, first_steps(&assessment));
    }
    if assessment.diagnostics.iter().any(Diagnostic::is_error) { Err(assessment.diagnostics) } else { Ok(assessment) }
}

/// What to do about a folder that holds hull exports and no schedule.
fn first_steps(assessment: &Assessment) -> Diagnostic {
    let missing: Vec<_> = assessment.findings.iter().flat_map(|finding| &finding.missing).map(|m| m.column).collect();
    let wanted: Vec<_> = schema::items().filter(|item| missing.contains(item)).map(|item| item.name).collect();
    let message = format!(
        "An export does not give all the particulars. Run hullcheck init on this folder, and fill in the Vessel sheet \
         of the schedule.xlsx that it writes, starting with: {}.",
        wanted.join(", ")
    );
    Diagnostic::warning(assessment.design.vessel.source.clone(), message)
}

pub(crate) enum Run {
    Done(Box<Outcome>),
    /// Inputs and outputs are as the last run left them. With any notes on workbooks that were caught up.
    Unchanged(Vec<String>),
    /// Another process is checking the folder.
    Busy,
}

/// A project folder, with what is remembered of it between runs.
pub(crate) struct Project {
    folder: PathBuf,
    reader: Reader,
    /// The inputs of the last run that could write its outputs, and how it left them.
    published: Option<(String, Seal)>,
    /// The inputs and the report of the last run if it failed, so that a lasting trouble is told once.
    trouble: Option<String>,
    retry: Option<Duration>,
}

impl Project {
    pub fn new(folder: &Path) -> Self {
        Self { folder: folder.into(), reader: Reader::default(), published: None, trouble: None, retry: None }
    }

    pub fn settings(&self) -> Option<&Settings> {
        self.reader.settings()
    }

    /// How soon to run again even if no file changes.
    pub fn again_after(&self) -> Option<Duration> {
        self.retry.into_iter().chain(self.reader.confirm_after()).min()
    }

    /// Reads, assesses, compares and publishes, waiting up to `patience` for any other process that does the same.
    /// A watcher gives its `activity`, and the listing on which the folder `settled`.
    pub fn run(&mut self, activity: &Activity, settled: Option<&Listing>, patience: Duration) -> Run {
        self.reader.doubt(&activity.changed);
        let known = Known { inputs: &[], unfinished: Some(&activity.unfinished), settled };
        self.retry = Some(RETRY);

        // A folder that is no project must not get a `checks/` folder, so the first reading comes before the lock.
        let is_project = self.folder.join(publish::FOLDER).is_dir() && !holds_package(&self.folder);
        let first = (!is_project).then(|| self.reader.read(&self.folder, known));
        let first = match first {
            Some(reading) if reading.barren => {
                self.retry = None;
                return self.conclude(Outcome::unchecked(reading.diagnostics), "", None);
            }
            first => first,
        };
        let mut checks = match Checks::open(&self.folder, patience) {
            Ok(checks) => checks,
            Err(error) if error.kind() == ErrorKind::WouldBlock => return Run::Busy,
            Err(error) => return self.conclude(Outcome::unchecked(vec![cannot_write(&error)]), "", None),
        };
        let reading = match first {
            Some(reading) if checks.inputs().is_empty() => reading,
            _ => self.reader.read(&self.folder, Known { inputs: checks.inputs(), ..known }),
        };

        let run = if self.published.as_ref() == Some(&(reading.fingerprint.clone(), checks.seal())) {
            checks.catch_up();
            let notes: Vec<_> = checks.notes.iter().map(ToString::to_string).collect();
            notes.iter().for_each(|note| checks.log(&format!("{}  {note}\n\n", clock::now())));
            Run::Unchanged(notes)
        } else {
            let (outcome, written) = update(&reading, &publish::history(&self.folder), &mut checks);
            self.published = written.then(|| (reading.fingerprint.clone(), checks.seal()));
            self.conclude(outcome, &reading.fingerprint, Some(&checks))
        };
        self.retry = match self.published {
            None => Some(RETRY_WRITING),
            Some(_) => (reading.worth_retrying || checks.is_waiting()).then_some(RETRY),
        };
        run
    }

    fn conclude(&mut self, outcome: Outcome, fingerprint: &str, checks: Option<&Checks>) -> Run {
        let report: String = summary::brief(&outcome).lines().flat_map(|line| [line, "\n"]).collect();
        let trouble = outcome.checked.is_none().then(|| format!("{fingerprint}{report}"));
        if trouble.is_some() && trouble == self.trouble {
            return Run::Unchanged(Vec::new());
        }
        self.trouble = trouble;
        match checks {
            Some(checks) => checks.log(&format!("{}\n{report}\n", clock::now())),
            None => self.published = None,
        }
        Run::Done(Box::new(outcome))
    }
}

/// Brings the outputs into line with `reading`: new results, or else the old ones marked as out of date. Also tells
/// whether the disk took all that it was given.
fn update(reading: &Reading, history: &History, checks: &mut Checks) -> (Outcome, bool) {
    let is_input = |name: &&String| reading.inputs.iter().any(|input| input.name == **name);
    let gone: Vec<_> = checks.inputs().iter().filter(|name| !is_input(name)).cloned().collect();
    let attempt = fault::contain(|| renew(reading, history, checks)).unwrap_or_else(|why| Err(Failure::Program(why)));

    let mut written = !matches!(attempt, Err(Failure::Writing(_)));
    let mut outcome = match attempt {
        Ok(checked) => Outcome {
            diagnostics: checked.assessment.diagnostics.clone(),
            notes: gone.iter().map(|name| format!("{name} is no longer among the inputs")).collect(),
            checked: Some(checked),
        },
        Err(failure) => {
            let mut outcome = Outcome::unchecked(failure.into_diagnostics());
            let marked = checks.mark_stale(&outcome.diagnostics);
            written &= marked.is_ok();
            outcome.notes.extend(match marked {
                Ok(()) if checks.inputs().is_empty() => None,
                Ok(()) => Some(format!(
                    "the results in {}/ are those of the last good check, and are marked as out of date",
                    publish::FOLDER
                )),
                Err(error) => Some(format!(
                    "the files in {}/ are out of date, and not all could be marked so: {error}",
                    publish::FOLDER
                )),
            });
            outcome
        }
    };
    outcome.notes.extend(checks.notes.iter().map(ToString::to_string));
    (outcome, written)
}

fn renew(reading: &Reading, history: &History, checks: &mut Checks) -> Result<Checked, Failure> {
    let mut assessment = assess(reading).map_err(Failure::Inputs)?;
    let mut snapshot = Snapshot::of(&assessment, reading.stamps());
    let placement = history.place(&mut snapshot);
    assessment.diagnostics.extend(placement.damaged);
    // The verdict does not depend on the comparison, and must not be lost with it.
    let changes = placement.previous.and_then(|previous| {
        let failed = |why| {
            let message = format!(
                "the changes since {} cannot be listed, through a fault in hullcheck ({why})",
                previous.stamp.title()
            );
            assessment.diagnostics.push(Diagnostic::warning(Source::file(publish::FOLDER), message));
        };
        fault::contain(|| compare(&previous, &snapshot)).map_err(failed).ok()
    });
    let (revision, is_new, stamp) = (placement.revision, placement.is_new, snapshot.stamp.clone());
    let mut trend = history.before(revision, TREND - 1);
    trend.push(stamp.clone());
    let checked = Checked { assessment, revision, is_new, stamp, changes, trend, schedules: reading.schedules() };

    let outputs = outputs::write(&checked).map_err(|error| Failure::Writing(io::Error::other(error)))?;
    let inputs = reading.inputs.iter().map(|input| input.name.clone()).collect();
    checks
        .publish(&outputs, inputs, || if is_new { history.store(&snapshot) } else { Ok(()) })
        .map_err(Failure::Writing)?;
    Ok(checked)
}

enum Failure {
    Inputs(Vec<Diagnostic>),
    Writing(io::Error),
    /// The message of a panic.
    Program(String),
}

impl Failure {
    fn into_diagnostics(self) -> Vec<Diagnostic> {
        match self {
            Self::Inputs(diagnostics) => diagnostics,
            Self::Writing(error) => vec![cannot_write(&error)],
            Self::Program(why) => vec![fault::diagnostic(&why)],
        }
    }
}

fn cannot_write(error: &io::Error) -> Diagnostic {
    let cure = match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "make room on the drive",
        _ => "check that you may write in this folder, and that no program holds its files",
    };
    Diagnostic::error(Source::file(publish::FOLDER), format!("the results cannot be written: {error}; {cure}"))
}
