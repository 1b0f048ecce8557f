//! Reading a project folder: from its files to one design.

mod cache;
mod file;
mod selection;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use hullcheck_importers::Refusal;
use hullcheck_importers::schedule::{self, Mapping, Schedule};
use hullcheck_model::text::count;
use hullcheck_model::{Design, Diagnostic, Source};
use hullcheck_watch::{Listing, Obstacle, Stamp};

use self::cache::{Cache, STAMP_GRAIN};
pub use self::file::Content;
use self::file::Format;
pub use self::selection::{PACKAGE_MANIFEST, Selection, holds_package};
use crate::digest::sha256;
use crate::settings::{self, Settings};

/// Of a kind of file that is passed over, this many are named and the rest counted.
const NAMED: usize = 8;

/// A hull export or a schedule that was read.
pub struct Input {
    /// Relative to the project folder, with forward slashes.
    pub name: String,
    pub sha256: String,
    pub content: Arc<Content>,
}

impl Input {
    /// One file on its own, read with the settings of its folder.
    pub fn of_file(path: &Path) -> Result<Self, Diagnostic> {
        let name = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
        let refused = |why: &str| {
            Diagnostic::error(Source::file(name.as_str()), format!("this is no hull export or schedule: {why}"))
        };
        if path.exists() && !path.is_file() {
            return Err(refused("it is not a file"));
        }
        let (bytes, _) = file::load(path).map_err(|error| file::cannot_open(&path.to_string_lossy(), &error))?;
        let nearest = path.ancestors().skip(1).find(|folder| folder.join(settings::FILE).is_file());
        let settings = match nearest.filter(|_| Format::of(&name) == Some(Format::Schedule)) {
            Some(folder) => Settings::load(folder)?,
            None => Settings::default(),
        };
        match file::parse(&name, &bytes, &settings.mapping) {
            Ok(content) => Ok(Self { name, sha256: sha256(&bytes), content: Arc::new(content) }),
            Err(Refusal::Unrelated(what)) => Err(refused(&what)),
            Err(Refusal::Unreadable(diagnostic)) => Err(diagnostic),
        }
    }
}

/// What is known of the files from before they are read.
#[derive(Clone, Copy, Default)]
pub struct Known<'a> {
    /// The inputs of the last revision. One of them may be removed, but is never quietly passed over.
    pub inputs: &'a [String],
    /// The files that are still being written.
    pub unfinished: Option<&'a BTreeSet<String>>,
    /// The folder as it stood when it had settled.
    pub settled: Option<&'a Listing>,
}

impl Known<'_> {
    fn is_unfinished(&self, name: &str) -> bool {
        self.unfinished.is_some_and(|names| names.contains(name))
    }

    fn has_moved_on(&self, name: &str, stamp: Option<Stamp>) -> bool {
        let settled = self.settled.and_then(|listing| listing.files.get(name));
        stamp.is_none() || settled.is_some_and(|entry| Some(entry.stamp) != stamp)
    }

    fn was_input(&self, name: &str) -> bool {
        self.inputs.iter().any(|input| input == name)
    }

    fn held_input(&self, folder: &str) -> bool {
        let within = |input: &String| input.strip_prefix(folder).is_some_and(|rest| rest.starts_with('/'));
        folder.is_empty() || self.inputs.iter().any(within)
    }
}

/// The inputs of a project at one moment.
#[derive(Default)]
pub struct Reading {
    pub inputs: Vec<Input>,
    /// Why a file was not read. What the readers say of the inputs is in the [`design`](Self::design).
    pub diagnostics: Vec<Diagnostic>,
    /// Equal for two readings that give the same results.
    pub fingerprint: String,
    /// Whether nothing was found that is, or may be, an input.
    pub barren: bool,
    /// Whether an error may pass with no file changing, as when another program holds a file.
    pub worth_retrying: bool,
}

impl From<Input> for Reading {
    fn from(input: Input) -> Self {
        Self { inputs: vec![input], ..Self::default() }
    }
}

impl Reading {
    /// The inputs as the history records them.
    pub fn stamps(&self) -> Vec<hullcheck_revisions::Input> {
        let stamp =
            |input: &Input| hullcheck_revisions::Input { name: input.name.clone(), sha256: input.sha256.clone() };
        self.inputs.iter().map(stamp).collect()
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn schedules(&self) -> Vec<Arc<Schedule>> {
        let schedule =
            |input: &Input| if let Content::Schedule(read) = &*input.content { Some(read.clone()) } else { None };
        self.inputs.iter().filter_map(schedule).collect()
    }

    /// The schedules put together, with what the hull exports add, and every diagnostic so far.
    pub fn design(&self) -> Design {
        let (mut hulls, mut schedules, mut diagnostics) = (Vec::new(), Vec::new(), self.diagnostics.clone());
        for input in &self.inputs {
            match &*input.content {
                Content::Hull(hull, notes) => {
                    hulls.push(&**hull);
                    diagnostics.extend_from_slice(notes);
                }
                Content::Schedule(schedule) => schedules.push(&**schedule),
            }
        }
        let mut frames: Vec<_> = hulls.iter().flat_map(|hull| hull.frames.iter().cloned()).collect();
        frames.sort_by(|a, b| a.x.total_cmp(&b.x).then_with(|| a.name.cmp(&b.name)));
        frames.dedup();
        let fallback = Source::file(self.inputs.first().map_or(".", |input| &input.name));
        let mut design = schedule::assemble(&schedules, &frames, fallback);
        hullcheck_geometry::derive(&hulls, &mut design);
        design.diagnostics.splice(0..0, diagnostics);
        design
    }

    fn fail(&mut self, name: &str, message: impl Into<String>) {
        self.diagnostics.push(Diagnostic::error(Source::file(if name.is_empty() { "." } else { name }), message));
    }

    /// Warns of the first few of `notes`, and counts the rest in a last warning.
    fn warn_briefly(&mut self, notes: Vec<(&str, String)>, rest: &str) {
        for (name, message) in notes.iter().take(NAMED) {
            self.diagnostics.push(Diagnostic::warning(Source::file(*name), message));
        }
        if let Some((name, _)) = notes.get(NAMED) {
            let message = format!("passed over, with {}: {rest}", count(notes.len() - NAMED - 1, "other"));
            self.diagnostics.push(Diagnostic::warning(Source::file(*name), message));
        }
    }

    fn read_files(&mut self, listing: &Listing, known: Known, cache: &mut Cache, mapping: &Mapping) {
        let candidates = listing.files.iter().filter(|(name, _)| Format::of(name).is_some());
        let (being_written, to_read): (Vec<_>, Vec<_>) = candidates
            .map(|(name, entry)| (name.as_str(), entry))
            .partition(|(name, _)| known.is_unfinished(name) && known.was_input(name));
        for (name, _) in being_written {
            self.fail(name, UNFINISHED);
        }
        // An input that has only just gone may be in the middle of a save by renaming.
        for name in known.inputs.iter().filter(|name| known.is_unfinished(name) && !listing.files.contains_key(*name)) {
            self.fail(name, UNFINISHED);
        }

        let mut unrelated = Vec::new();
        for (name, file) in cache.read(to_read, mapping) {
            let file = match file {
                Ok(file) => file,
                Err(error) => {
                    self.worth_retrying = true;
                    self.diagnostics.push(file::cannot_open(name, &error));
                    continue;
                }
            };
            match file.content {
                Err(Refusal::Unrelated(what)) if !known.was_input(name) => {
                    unrelated.push((name, format!("passed over: {what}")));
                }
                _ if known.is_unfinished(name) || known.has_moved_on(name, file.stamp) => {
                    self.worth_retrying = true;
                    self.fail(name, UNFINISHED);
                }
                Ok(content) => self.inputs.push(Input { name: name.into(), sha256: file.sha256, content }),
                Err(Refusal::Unreadable(diagnostic)) => self.diagnostics.push(diagnostic),
                Err(Refusal::Unrelated(what)) => self.fail(
                    name,
                    format!(
                        "this was an input at the last revision and can no longer be read as one ({what}); save it again, or \
                         if it is no longer an input, remove it or list it under `ignore` in hullcheck.toml"
                    ),
                ),
            }
        }
        self.warn_briefly(unrelated, "they are no hull exports or schedules");
    }

    fn note_obstacles(&mut self, listing: &Listing, known: Known) {
        let mut notes = Vec::new();
        for (name, obstacle) in &listing.obstacles {
            match obstacle {
                Obstacle::Loop => notes.push((name.as_str(), "passed over: this link leads in a circle".into())),
                Obstacle::Unreadable(why) if Format::of(name).is_some() || known.held_input(name) => {
                    self.worth_retrying = true;
                    let cure = "restore the access to it, or list it under `ignore` in hullcheck.toml";
                    self.fail(name, format!("this is or holds an input, and cannot be opened: {why}; {cure}"));
                }
                Obstacle::Unreadable(why) => {
                    notes.push((name, format!("this cannot be opened, so nothing in it is checked: {why}")));
                }
            }
        }
        self.warn_briefly(notes, "they cannot be opened or are links that lead in a circle");
    }

    fn note_others(&mut self, others: &[String]) {
        let Some((first, rest)) = others.split_first() else { return };
        let message = match rest.split_at(rest.len().min(NAMED - 1)) {
            ([], _) => "passed over: it is no hull export or schedule".to_owned(),
            (named, []) => format!("passed over, with {}: they are no hull exports or schedules", named.join(", ")),
            (named, unnamed) => format!(
                "passed over, with {} and {}: they are no hull exports or schedules",
                named.join(", "),
                count(unnamed.len(), "other file")
            ),
        };
        self.diagnostics.push(Diagnostic::warning(Source::file(first.as_str()), message));
    }
}

/// Reads a project folder, again and again if need be.
#[derive(Default)]
pub struct Reader {
    /// The last that could be read.
    settings: Option<Settings>,
    cache: Cache,
}

impl Reader {
    pub fn settings(&self) -> Option<&Settings> {
        self.settings.as_ref()
    }

    /// Has these files read again, even if they look unchanged.
    pub fn doubt<'a>(&mut self, names: impl IntoIterator<Item = &'a String>) {
        names.into_iter().for_each(|name| self.cache.doubt(name));
    }

    /// How soon to read again, to be sure that no save went unseen.
    pub fn confirm_after(&self) -> Option<Duration> {
        self.cache.has_doubts().then_some(STAMP_GRAIN)
    }

    pub fn read(&mut self, folder: &Path, known: Known) -> Reading {
        let refuse = |why: &str| {
            let mut reading = Reading { barren: true, fingerprint: why.into(), ..Reading::default() };
            reading.fail(&folder.to_string_lossy(), why);
            reading
        };
        if !folder.is_dir() {
            return refuse(
                "this folder does not exist or cannot be reached; check its name, and the connection to its drive",
            );
        } else if holds_package(folder) {
            return refuse(
                "this folder holds a plan-approval package, which is never read as input; give the project's own folder",
            );
        }
        let settings = match Settings::load(folder) {
            Ok(settings) => settings,
            Err(error) => {
                let (fingerprint, diagnostics) = (error.to_string(), vec![error]);
                return Reading { fingerprint, diagnostics, worth_retrying: true, ..Reading::default() };
            }
        };
        if self.settings.as_ref().is_some_and(|earlier| earlier.mapping != settings.mapping) {
            self.cache = Cache::default();
        }
        let settings = self.settings.insert(settings);
        let listing = match Listing::of(folder, &settings.selection) {
            Ok(listing) => listing,
            Err(error) => {
                return refuse(&format!("this folder cannot be opened: {error}; check that you may read it"));
            }
        };

        let mut reading = Reading::default();
        reading.read_files(&listing, known, &mut self.cache, &settings.mapping);
        reading.note_obstacles(&listing, known);
        if reading.inputs.is_empty() && !reading.has_errors() {
            reading.barren = true;
            reading.fail(&folder.to_string_lossy(), NO_INPUT);
        }
        let inputs = reading.inputs.iter().map(|input| format!("{} {}", input.sha256, input.name));
        let lines: Vec<_> = inputs.chain(reading.diagnostics.iter().map(ToString::to_string)).collect();
        reading.fingerprint = sha256(format!("{lines:?}{}", settings.text).as_bytes());
        // Drawings and backups come and go all day, and are no reason to write the sheets again.
        reading.note_others(&listing.others);
        reading
    }
}

const UNFINISHED: &str = "this file is still being written; it can be checked once the save has finished";

const NO_INPUT: &str = "the folder holds no hull export (.3docx, .ocx, .xml) and no schedule (.xlsx, .xls, .ods, .csv); \
                        save one into it, start one with hullcheck init, or give another folder";
