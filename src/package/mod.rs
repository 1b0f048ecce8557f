//! The plan-approval package: putting one together, and reading one back.

mod draft;
mod manifest;
mod opened;
mod recompute;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::Path;
use std::{fs, io};

use hullcheck_exporters::{self as exporters, Index, Scope, SheetOptions, Submission};
use hullcheck_model::Diagnostic;
use hullcheck_model::schema::vessel;
use hullcheck_revisions::{History, Input, Snapshot, compare};
use jiff::civil::Date;
use walkdir::{DirEntry, WalkDir};

use self::draft::Draft;
pub use self::draft::is_free;
pub use self::manifest::{Manifest, PROGRAM};
pub use self::opened::Opened;
pub use self::recompute::recompute;
use crate::digest::sha256;
use crate::pipeline::Checked;
use crate::publish::{CHECK_SHEETS, RESULTS};
use crate::settings;

pub const REPORT: &str = "calculation-report.pdf";
pub const INPUTS: &str = "inputs/";
const DRAWINGS: &str = "drawings/";
/// Holds the design and its results as a history does, for the next package to compare with.
const RECORD: &str = "record/";

/// What is asked for.
pub struct Order<'a> {
    pub project: &'a Path,
    /// A folder, or a file that ends in `.zip`.
    pub out: &'a Path,
    pub issued: Date,
    pub scope: &'a [String],
    /// The record of the previous package, and its manifest's SHA-256.
    pub previous: Option<(Snapshot, String)>,
}

pub struct Issued {
    pub manifest: Manifest,
    /// Of the manifest.
    pub sha256: String,
    pub scope: String,
    /// How many documents for approval are missing.
    pub shortfall: Option<String>,
    pub warnings: Vec<Diagnostic>,
}

/// Everything but folders, by its path with forward slashes.
fn files_below(folder: &Path) -> io::Result<BTreeMap<String, DirEntry>> {
    let mut files = BTreeMap::new();
    for entry in WalkDir::new(folder).min_depth(1) {
        let entry = entry?;
        if !entry.file_type().is_dir() {
            let parts = entry.path().strip_prefix(folder).map_err(io::Error::other)?.iter();
            let path = parts.map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/");
            files.insert(path, entry);
        }
    }
    Ok(files)
}

/// Copies in the very bytes that were checked, and the settings with which they were read.
fn copy_inputs(draft: &Draft, project: &Path, checked: &[Input]) -> io::Result<Vec<Input>> {
    let settings = project.join(settings::FILE).exists().then_some((settings::FILE, None));
    let copy = |(name, expected): (&str, Option<&String>)| {
        let bytes = fs::read(project.join(name)).map_err(|error| io::Error::other(format!("{name}: {error}")))?;
        let input = Input { name: format!("{INPUTS}{name}"), sha256: sha256(&bytes) };
        if expected.is_some_and(|expected| *expected != input.sha256) {
            return Err(io::Error::other(format!("{name} was saved after it was checked; run the command again")));
        }
        draft.write(&input.name, &bytes).map(|()| input)
    };
    checked.iter().map(|input| (input.name.as_str(), Some(&input.sha256))).chain(settings).map(copy).collect()
}

/// Nothing that it writes depends on the clock, the computer or where the project lies.
pub fn write(checked: Checked, order: Order) -> Result<Issued, Box<dyn Error>> {
    let Checked { mut assessment, revision, stamp, .. } = checked;
    // What else lies in the folder is no part of the submission.
    assessment.diagnostics.retain(|it| stamp.inputs.iter().any(|input| input.name == *it.source.file));
    let (assessment, issued) = (&assessment, order.issued.to_string());
    let scope = Scope::new(assessment, order.scope)?;
    let unwritten = |error: io::Error| format!("the package cannot be written to {}: {error}", order.out.display());

    let mut draft = Draft::new(order.out).map_err(unwritten)?;
    let inputs = copy_inputs(&draft, order.project, &stamp.inputs).map_err(unwritten)?;
    let index = Index::new(assessment, &scope, |file| draft.enclose(order.project, file)).map_err(unwritten)?;

    let mut snapshot = Snapshot::of(assessment, stamp.inputs);
    snapshot.stamp.revision = Some(revision);
    snapshot.stamp.time = order.issued.duration_since(Date::constant(1970, 1, 1)).as_secs();
    History::new(draft.folder().join(RECORD)).store(&snapshot).map_err(unwritten)?;
    let changes = order.previous.as_ref().map(|(previous, _)| compare(previous, &snapshot));

    let submission = Submission {
        assessment,
        scope: &scope,
        index: &index,
        revision,
        issued: &issued,
        inputs: &inputs,
        changes: changes.as_ref(),
    };
    let marks = changes.as_ref().map(|changes| exporters::change_marks(changes, assessment));
    let options = SheetOptions { revision, checked_at: Some(&issued), changed: marks.as_ref().map(|marks| marks as _) };
    let (report, sheets) =
        rayon::join(|| exporters::calculation_report(&submission), || exporters::check_sheets(assessment, options));
    let listed = changes.as_ref().map(|changes| ("changes.json", exporters::changes_json(changes)));
    let results = exporters::results_json(assessment, revision);
    for (name, bytes) in [(REPORT, report), (CHECK_SHEETS, sheets), (RESULTS, results)].into_iter().chain(listed) {
        draft.write(name, &bytes?).map_err(unwritten)?;
    }

    let (item, outstanding) =
        (|field| assessment.design.vessel.cells.text(field).map(String::from), submission.obstacles());
    let mut manifest = Manifest {
        format: manifest::FORMAT,
        program: PROGRAM.into(),
        vessel: item(vessel::NAME),
        document: item(vessel::DOCUMENT),
        drawing_revision: item(vessel::DRAWING_REVISION),
        revision,
        issued: issued.clone(),
        scope: order.scope.to_vec(),
        verdict: assessment.summary().headline(),
        ready: outstanding.is_empty(),
        outstanding,
        previous: order.previous.as_ref().map(|(_, sha256)| sha256.clone()),
        files: Vec::new(),
    };
    let sha256 = draft.finish(&mut manifest).map_err(unwritten)?;
    Ok(Issued {
        manifest,
        sha256,
        scope: submission.scope_statement(),
        shortfall: index.shortfall(),
        warnings: index.warnings,
    })
}
