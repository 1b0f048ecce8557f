use std::path::PathBuf;
use std::process::ExitCode;

use hullcheck_revisions::Stamp;
use serde_json::json;

use super::Done;
use crate::publish;
use crate::terminal::{self, Text};

/// Of the inputs that changed in one revision, this many are named.
const NAMED: usize = 3;

/// List the revisions of a project
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck history \"Pilot boat\"
  hullcheck history \"Pilot boat\" --json    With each input's SHA-256")]
pub struct History {
    /// The project folder
    #[arg(default_value = ".")]
    folder: PathBuf,
    /// Print JSON, for other programs
    #[arg(long)]
    json: bool,
}

impl History {
    pub fn run(self) -> Done {
        super::expect_folder(&self.folder)?;
        if !self.folder.is_dir() {
            return Err(format!("{} does not exist or cannot be reached; check its name", self.folder.display()).into());
        }
        let listing = publish::history(&self.folder).list();
        if self.json {
            terminal::print_json(
                &json!({"format": 1, "revisions": listing.revisions, "diagnostics": listing.damaged}),
            )?;
            return Ok(ExitCode::SUCCESS);
        }
        let mut text = Text::default();
        if listing.revisions.is_empty() {
            text.plain("There are no revisions. `hullcheck check` and `hullcheck watch` make them.");
        } else {
            let earlier = [None].into_iter().chain(listing.revisions.iter().map(Some));
            let rows = listing.revisions.iter().zip(earlier).map(|(stamp, earlier)| {
                let number = stamp.revision.map(|number| number.to_string()).unwrap_or_default();
                let drawing = stamp.drawing_revision.clone().unwrap_or_default();
                [number, stamp.local_time(), drawing, stamp.program.clone(), stamp.tally_text(), saved(stamp, earlier)]
            });
            text.table(["Revision", "Time", "Drawing", "Program", "Results", "Saved"], rows);
        }
        listing.damaged.iter().for_each(|damage| text.diagnostic(damage));
        text.print();
        Ok(ExitCode::SUCCESS)
    }
}

/// The inputs that differ from those of the revision before.
fn saved(stamp: &Stamp, earlier: Option<&Stamp>) -> String {
    let earlier = earlier.map_or(&[][..], |earlier| &earlier.inputs);
    let changed = stamp.inputs.iter().filter(|input| !earlier.contains(input)).map(|input| input.name.clone());
    let removed = earlier.iter().filter(|old| stamp.inputs.iter().all(|input| input.name != old.name));
    let names: Vec<_> = changed.chain(removed.map(|old| format!("{} (removed)", old.name))).collect();
    match names.split_at_checked(NAMED) {
        Some((named, rest)) if !rest.is_empty() => format!("{} and {} more", named.join(", "), rest.len()),
        _ => names.join(", "),
    }
}
