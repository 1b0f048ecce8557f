use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::thread;
use std::time::Duration;

use hullcheck_watch::{Activity, Stopper, Timing, Watcher};

use super::Done;
use crate::folder::Selection;
use crate::pipeline::{Project, Run};
use crate::publish::{self, Lock};
use crate::settings::Settings;
use crate::terminal::{Text, Tone};
use crate::{clock, fault, summary};

/// How long to wait at a time for another process, so that a request to stop is not kept waiting.
const TURN: Duration = Duration::from_secs(1);

/// The customary status of a program that was interrupted.
const INTERRUPTED: i32 = 130;

/// Check project folders now and after each save, until stopped with Ctrl-C
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck watch \"Pilot boat\" Ferry
  hullcheck watch --poll \"\\\\server\\projects\\Pilot boat\"")]
pub struct Watch {
    /// The project folders
    #[arg(required = true, value_name = "FOLDER")]
    folders: Vec<PathBuf>,
    /// Look for changes at intervals; for network shares, which may not announce them
    #[arg(long)]
    poll: bool,
}

impl Watch {
    pub fn run(self) -> Done {
        self.folders.iter().try_for_each(|folder| super::expect_folder(folder))?;
        // A mistyped name should not be waited for, but a share that comes up after log-on should.
        if let Some(folder) = self.folders.iter().find(|folder| !self.poll && !folder.is_dir()) {
            let cure = "check its name; with --poll, hullcheck waits for a share to come up";
            return Err(format!("{} does not exist or cannot be reached; {cure}", folder.display()).into());
        }
        let daemons: Vec<_> = self.folders.iter().map(|folder| Daemon::new(folder, self.poll)).collect();
        let stoppers: Vec<_> = daemons.iter().map(|daemon| daemon.watcher.stopper()).collect();
        ctrlc::set_handler(move || {
            if stoppers.iter().all(Stopper::is_stopped) {
                std::process::exit(INTERRUPTED);
            }
            stoppers.iter().for_each(Stopper::stop);
        })?;
        thread::scope(|scope| daemons.into_iter().for_each(|daemon| _ = scope.spawn(|| daemon.watch())));
        Text::block("Stopped.").print();
        Ok(ExitCode::SUCCESS)
    }
}

/// Watches one project.
struct Daemon<'a> {
    folder: &'a Path,
    poll: bool,
    project: Project,
    watcher: Watcher<Selection>,
    /// The text of the settings that the watcher follows.
    settings: String,
    claim: Option<Lock>,
    standing_by: bool,
}

impl<'a> Daemon<'a> {
    fn new(folder: &'a Path, poll: bool) -> Self {
        // Faulty settings are reported by the first run.
        let settings = Settings::load(folder).unwrap_or_default();
        let watcher = Watcher::new(folder, settings.selection.clone(), timing(&settings, poll));
        let project = Project::new(folder);
        Self { folder, poll, project, watcher, settings: settings.text, claim: None, standing_by: false }
    }

    fn watch(mut self) {
        let how = if self.watcher.is_polling() { "Polling for saves." } else { "Watching for saves." };
        self.say(Text::block(&format!("{how} Ctrl-C stops.")));
        let mut next = Some(Activity::default());
        while let Some(activity) = next {
            let again_after = fault::contain(|| self.step(&activity)).unwrap_or_else(|why| {
                self.project = Project::new(self.folder);
                let mut text = Text::default();
                text.diagnostic(&fault::diagnostic(&why));
                self.say(text);
                None
            });
            next = self.watcher.wait(again_after);
        }
    }

    /// Checks if need be, and tells how soon to look again even if nothing changes.
    fn step(&mut self, activity: &Activity) -> Option<Duration> {
        if !self.claim() {
            return Some(TURN);
        }
        match self.project.run(activity, self.watcher.listing(), TURN) {
            Run::Done(outcome) => self.say(summary::brief(&outcome)),
            Run::Unchanged(notes) => notes.iter().for_each(|note| self.say(Text::block(&format!("note: {note}")))),
            Run::Busy => {}
        }
        // The first run may only now have made the folder that holds the claim.
        if self.claim.is_none() {
            self.claim();
        }
        if let Some(settings) = self.project.settings().filter(|settings| settings.text != self.settings) {
            self.settings.clone_from(&settings.text);
            self.watcher.configure(settings.selection.clone(), timing(settings, self.poll));
        }
        self.project.again_after()
    }

    /// Whether it falls to this process to check the folder.
    fn claim(&mut self) -> bool {
        // The claim is made anew each time, since its file goes with a deleted `checks/` folder or a lost share.
        self.claim = None;
        let claim = publish::claim_watch(self.folder);
        let taken = matches!(claim, Ok(None));
        self.claim = claim.ok().flatten();
        if taken != self.standing_by {
            self.standing_by = taken;
            self.project = Project::new(self.folder);
            self.say(Text::block(match taken {
                true => "Another hullcheck is already watching this folder. This one stands by, and takes over when that ends.",
                false => "The other hullcheck has ended, so this one takes over.",
            }));
        }
        !taken
    }

    fn say(&self, body: Text) {
        let mut text = Text::default();
        text.line(Tone::Heading, format!("{}  {}", clock::now(), self.folder.display()));
        text.append(body);
        text.plain("");
        text.print();
    }
}

fn timing(settings: &Settings, poll: bool) -> Timing {
    Timing { always_poll: poll || settings.timing.always_poll, ..settings.timing }
}
