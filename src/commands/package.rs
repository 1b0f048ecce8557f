use std::path::PathBuf;
use std::process::ExitCode;

use hullcheck_model::text::count;
use jiff::civil::Date;

use super::{Done, TROUBLE};
use crate::package::{self, Opened, Order};
use crate::terminal::{Text, Tone};
use crate::{pipeline, summary};

/// Check a project afresh, and write the package for plan approval
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck package \"Pilot boat\" --out \"Sent\\Rev A\"
  hullcheck package . --out RevB.zip --previous RevA.zip --date 2026-03-09 --scope \"hull structure\"

Exit status:
  0  The package was written. Its cover says whether it is ready
  1  With --strict: it was written, and is not ready
  2  No package was written")]
pub struct Package {
    /// The project folder
    folder: PathBuf,
    /// A new or empty folder, or a new file that ends in .zip
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Write one zip, adding .zip to the name if need be
    #[arg(long)]
    zip: bool,
    /// The package that was sent before, as a folder or a zip. The report then lists the changes since
    #[arg(long, value_name = "DIR")]
    previous: Option<PathBuf>,
    /// The date of issue, if not today
    #[arg(long, visible_alias = "issue-date", value_name = "YYYY-MM-DD", value_parser = date)]
    date: Option<Date>,
    /// Judge it on part of what is submitted: "hull structure", a book or a topic. May be repeated
    #[arg(long, value_name = "NAME")]
    scope: Vec<String>,
    /// Exit with 1 if the package is not ready
    #[arg(long)]
    strict: bool,
}

fn date(text: &str) -> Result<Date, &'static str> {
    let date = text.parse().ok().filter(|date: &Date| date.year() >= 1970);
    date.ok_or("give the year, month and day, such as 2026-03-09")
}

impl Package {
    pub fn run(self) -> Done {
        super::expect_folder(&self.folder)?;
        let mut out: PathBuf = self.out.components().collect();
        if self.zip && !out.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip")) {
            out.as_mut_os_string().push(".zip");
        }
        if !package::is_free(&out) {
            let out = out.display();
            return Err(
                format!("{out} already exists, and a package never overwrites anything; give a new name").into()
            );
        }
        let previous = self.previous.as_deref().map(|path| {
            let opened = Opened::at(path)?;
            let unusable = |why| format!("{} cannot be compared with: {why}; give it as it was sent", path.display());
            Ok::<_, String>((opened.record().map_err(unusable)?, opened.sha256))
        });
        let previous = previous.transpose()?;

        let mut outcome = pipeline::check(&self.folder);
        let Some(checked) = outcome.checked.take() else {
            let mut text = summary::full(&outcome);
            text.plain("No package was written.");
            text.print_error();
            return Ok(ExitCode::from(TROUBLE));
        };
        let mut text = Text::default();
        let is_unread =
            |it: &&hullcheck_model::Diagnostic| checked.stamp.inputs.iter().all(|input| input.name != *it.source.file);
        outcome.diagnostics.iter().filter(is_unread).for_each(|it| text.diagnostic(it));
        outcome.notes.iter().for_each(|note| text.line(Tone::Warning, note));
        if let Some((previous, _)) =
            previous.as_ref().filter(|(previous, _)| previous.stamp.vessel != checked.stamp.vessel)
        {
            let name = previous.stamp.vessel.as_deref().unwrap_or("an unnamed vessel");
            text.line(Tone::Warning, format!("The previous package is of {name}; check that it is the right one."));
        }

        let issued = self.date.unwrap_or_else(|| jiff::ZonedDateTime::now().date());
        let order = Order { project: &self.folder, out: &out, issued, scope: &self.scope, previous };
        let package::Issued { manifest, sha256, scope, shortfall, warnings } = package::write(checked, order)?;
        warnings.iter().for_each(|warning| text.diagnostic(warning));
        text.plain(&manifest.verdict);
        text.plain(format!("Scope: {scope}"));
        match manifest.ready {
            true => text.line(Tone::Good, "READY for submission within that scope."),
            false => text.line(Tone::Bad, format!("NOT READY for submission: {}.", manifest.outstanding.join("; "))),
        }
        if let Some(shortfall) = shortfall {
            text.line(
                Tone::Warning,
                format!("Index: {shortfall}. List the drawings on a Drawings sheet of the schedule."),
            );
        }
        text.plain(format!(
            "The package is in {}: {} and their manifest.",
            out.display(),
            count(manifest.files.len(), "file")
        ));
        text.plain(format!("SHA-256 of the manifest, to quote in the covering letter: {sha256}"));
        text.print();
        Ok(ExitCode::from(u8::from(self.strict && !manifest.ready)))
    }
}
