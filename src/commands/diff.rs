use std::error::Error;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use hullcheck_model::Diagnostic;
use hullcheck_model::text::count;
use hullcheck_revisions::{Changes, Snapshot, compare};

use super::Done;
use crate::folder::{Input, Known, Reader, Reading};
use crate::publish;
use crate::terminal::{self, Text, Tone};

/// Compare two folders, files or revisions, and say what changed and broke
#[derive(clap::Args)]
#[command(
    override_usage = "hullcheck diff [OPTIONS] <OLD> <NEW>\n       hullcheck diff [OPTIONS] <FOLDER> [<REVISION> <REVISION>]",
    after_help = "\
Examples:
  hullcheck diff old.3docx new.3docx         Two exports; no particulars are needed
  hullcheck diff \"Rev A\" \"Rev B\"             Two folders
  hullcheck diff Ferry                       Its last two revisions
  hullcheck diff Ferry 3 7 --out 3-7.xlsx    Revisions 3 and 7, also as a revision record
  hullcheck diff Ferry@3 Ferry               Revision 3, and the folder as it now stands"
)]
pub struct Diff {
    /// A folder, a file, or a revision as FOLDER@NUMBER
    #[arg(required = true, num_args = 1..=3, value_name = "OLD NEW")]
    sides: Vec<PathBuf>,
    /// Print JSON, for other programs
    #[arg(long)]
    json: bool,
    /// Also write the changes to this new .xlsx or .json file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

enum Side<'a> {
    Folder(&'a Path),
    File(&'a Path),
    Revision(&'a Path, u32),
}

impl Diff {
    pub fn run(self) -> Done {
        let [old, new] = self.sides()?;
        let loaded = rayon::join(|| old.load(), || new.load());
        let mut notes = Text::default();
        for (side, (_, diagnostics)) in [(&old, &loaded.0), (&new, &loaded.1)] {
            if !diagnostics.is_empty() {
                notes.line(Tone::Heading, format!("In {}:", side.label()));
                diagnostics.iter().for_each(|diagnostic| notes.diagnostic(diagnostic));
            }
        }
        notes.print_error();
        let ((Some(old), _), (Some(new), _)) = loaded else { return Ok(ExitCode::from(super::TROUBLE)) };

        let changes = compare(&old, &new);
        if let Some(path) = &self.out {
            write(&changes, path)?;
        }
        match self.json {
            true => terminal::print_written_json(&String::from_utf8(hullcheck_exporters::changes_json(&changes)?)?),
            false => Text::block(&changes.to_string()).print(),
        }
        Ok(ExitCode::SUCCESS)
    }

    fn sides(&self) -> Result<[Side<'_>; 2], String> {
        match self.sides.as_slice() {
            [old, new] => Ok([Side::named(old), Side::named(new)]),
            [folder, old, new] => match [old, new].map(|number| number.to_str()?.parse().ok()) {
                [Some(old), Some(new)] => Ok([Side::Revision(folder, old), Side::Revision(folder, new)]),
                _ => Err("give two things to compare, or a folder and the numbers of two of its revisions".into()),
            },
            [folder] if folder.is_dir() => match publish::history(folder).numbers()[..] {
                [.., old, new] => Ok([Side::Revision(folder, old), Side::Revision(folder, new)]),
                ref few => Err(format!(
                    "{} has {}; check it after a change, or give a second folder to compare it with",
                    folder.display(),
                    count(few.len(), "revision")
                )),
            },
            _ => Err("give two things to compare, or a project folder".into()),
        }
    }
}

impl<'a> Side<'a> {
    /// A file or folder of that name wins over a revision.
    fn named(name: &'a Path) -> Self {
        let revision = || {
            let text = name.to_str()?;
            let (folder, number) = text.rsplit_once('@').unwrap_or((".", text));
            Some(Self::Revision(Path::new(folder), number.parse().ok()?))
        };
        match name.is_dir() {
            true => Self::Folder(name),
            false => revision().filter(|_| !name.exists()).unwrap_or(Self::File(name)),
        }
    }

    fn label(&self) -> String {
        let (Self::Folder(path) | Self::File(path) | Self::Revision(path, _)) = self;
        path.display().to_string()
    }

    /// With why it cannot be loaded, or else what was passed over.
    fn load(&self) -> (Option<Snapshot>, Vec<Diagnostic>) {
        let reading = match *self {
            Self::Folder(folder) => Reader::default().read(folder, Known::default()),
            Self::File(file) => match Input::of_file(file) {
                Ok(input) => Reading::from(input),
                Err(error) => return (None, vec![error]),
            },
            Self::Revision(folder, number) => {
                return match publish::history(folder).load(number) {
                    Ok(snapshot) => (Some(snapshot), Vec::new()),
                    Err(damage) => (None, vec![Diagnostic::error(damage.source, damage.message)]),
                };
            }
        };
        if reading.has_errors() {
            return (None, reading.diagnostics);
        }
        let design = reading.design();
        let errors: Vec<_> = design.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).cloned().collect();
        if !errors.is_empty() {
            return (None, errors);
        }
        let snapshot = match design.books().0.is_empty() {
            true => Snapshot::of_design(&design, reading.stamps()),
            false => Snapshot::of(&hullcheck_checker::assess(Arc::new(design)), reading.stamps()),
        };
        (Some(snapshot.labelled(self.label())), reading.diagnostics)
    }
}

fn write(changes: &Changes, path: &Path) -> Result<(), Box<dyn Error>> {
    let bytes = match path.extension().map(|ending| ending.to_string_lossy().to_lowercase()).as_deref() {
        Some("xlsx") => hullcheck_exporters::changes_workbook(changes)?,
        Some("json") => hullcheck_exporters::changes_json(changes)?,
        _ => return Err("give --out a name that ends in .xlsx or .json".into()),
    };
    // An existing file may be an input.
    let failed = |error| format!("{} cannot be written: {error}; give --out a new name", path.display());
    let written = File::create_new(path).map_err(failed)?.write_all(&bytes);
    Ok(written.inspect_err(|_| _ = std::fs::remove_file(path)).map_err(failed)?)
}
