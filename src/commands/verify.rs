use std::path::PathBuf;
use std::process::ExitCode;

use hullcheck_model::text::count;

use super::Done;
use crate::package::{INPUTS, Opened, PROGRAM, recompute};
use crate::publish::RESULTS;
use crate::terminal::{Text, Tone};

/// Test a package against its manifest, and calculate its results again from its own inputs
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck verify \"Sent\\Rev A\"
  hullcheck verify RevB.zip

Exit status:
  0  The package is intact, whatever its verdicts
  1  A file is missing, added or altered, or the results do not follow from the inputs
  2  There is no package, or its manifest is refused")]
pub struct Verify {
    /// The package's folder, or its zip
    #[arg(value_name = "DIR")]
    package: PathBuf,
}

/// Reports on the results, and returns whether they are as they should be.
fn test_results(package: &Opened, text: &mut Text) -> bool {
    let maker = &package.manifest.program;
    if maker != PROGRAM {
        text.plain(format!("It was made by another version, {maker}; this is {PROGRAM}."));
    }
    let differences = match recompute(package) {
        Ok((results, differences)) if differences.is_empty() => {
            text.plain(format!("Recomputed from the packaged inputs: {}, all as packaged.", count(results, "result")));
            return true;
        }
        Ok((_, differences)) => differences,
        Err(why) => vec![format!("They cannot be recomputed: {why}")],
    };
    match maker == PROGRAM {
        true => text.line(Tone::Bad, "The packaged results do not follow from the packaged inputs:"),
        false => text.line(Tone::Warning, "This version computes the results differently:"),
    }
    differences.iter().for_each(|difference| text.plain(format!("  {difference}")));
    maker != PROGRAM
}

impl Verify {
    pub fn run(self) -> Done {
        let package = Opened::at(&self.package)?;
        let flaws = package.flaws().map_err(|error| format!("{} cannot be read: {error}", self.package.display()))?;
        let (manifest, mut text) = (&package.manifest, Text::default());
        text.line(
            Tone::Heading,
            format!("{}: {}", manifest.vessel.as_deref().unwrap_or("Unnamed vessel"), manifest.title()),
        );
        text.plain(format!("SHA-256 of the manifest: {}", package.sha256));
        flaws.iter().for_each(|(path, flaw)| text.line(Tone::Bad, format!("  {flaw:<10} {path}")));

        let is_basis = |path: &str| path.starts_with(INPUTS) || path == RESULTS;
        let results_hold = if flaws.iter().any(|(path, _)| is_basis(path)) {
            text.plain("The results are not recomputed, since they or their inputs are not as issued.");
            false
        } else {
            test_results(&package, &mut text)
        };
        let intact = results_hold && flaws.is_empty();
        if intact {
            let state = if manifest.ready { "ready" } else { "not ready" };
            text.plain(format!("It is marked as {state} for submission. {}", manifest.verdict));
            text.line(Tone::Good, format!("The package is intact: {}.", count(manifest.files.len(), "file")));
        } else {
            text.line(Tone::Bad, "The package is NOT as it was issued. Ask its sender for a new copy.");
        }
        text.print();
        Ok(ExitCode::from(u8::from(!intact)))
    }
}
