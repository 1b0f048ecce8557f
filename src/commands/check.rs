use std::path::PathBuf;
use std::process::ExitCode;

use super::{Done, TROUBLE};
use crate::pipeline::{self, Verdict};
use crate::{publish, summary};

/// Check a project folder, and write the check sheets into its checks/ folder
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck check \"P:\\Projects\\Pilot boat\"
  hullcheck check . --strict

Exit status:
  0  Nothing fails or needs data
  1  Something does, or the vessel is outside the scope of a listed book
  2  An input could not be read, there is none, or the results could not be written")]
pub struct Check {
    /// The folder with the hull exports and schedules, which may lie in subfolders
    folder: PathBuf,
    /// Also exit with 1 if anything is under review, open or not submitted
    #[arg(long)]
    strict: bool,
}

impl Check {
    pub fn run(self) -> Done {
        super::expect_folder(&self.folder)?;
        let outcome = pipeline::check(&self.folder);
        let mut text = summary::full(&outcome);
        let verdict = outcome.verdict(self.strict);
        if verdict == Verdict::Unchecked {
            text.print_error();
            return Ok(ExitCode::from(TROUBLE));
        }
        if verdict != outcome.verdict(false) {
            text.plain("With --strict, what is under review, open or not submitted counts against the design.");
        }
        text.plain(format!("The check sheets are in {}", self.folder.join(publish::FOLDER).display()));
        text.print();
        Ok(ExitCode::from(u8::from(verdict != Verdict::Clear)))
    }
}
