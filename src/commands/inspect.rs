use std::path::PathBuf;
use std::process::ExitCode;

use hullcheck_importers::schedule::{self, Schedule};
use hullcheck_model::schema::{member, pillars, plates, stiffeners};
use hullcheck_model::{Design, Row, Source};
use serde_json::{Value, json};

use super::Done;
use crate::folder::{Content, Input};
use crate::terminal::{self, Text};

/// Show what is read and derived from one hull export or schedule
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck inspect hull.3docx --json    Each part, with its spacing and spans
  hullcheck inspect schedule.xlsx        Which table and column is taken for what")]
pub struct Inspect {
    /// The file. No particulars are needed, and nothing is written
    file: PathBuf,
    /// Print JSON, for other programs
    #[arg(long)]
    json: bool,
}

impl Inspect {
    pub fn run(self) -> Done {
        let input = Input::of_file(&self.file)?;
        match &*input.content {
            Content::Hull(hull, notes) => {
                let mut inspection = hullcheck_geometry::inspect(hull);
                inspection.diagnostics.splice(0..0, notes.iter().cloned());
                match self.json {
                    true => terminal::print_json(&inspection)?,
                    false => Text::block(&inspection.to_string()).print(),
                }
            }
            Content::Schedule(schedule) => {
                let design = schedule::assemble(&[schedule], &[], Source::file(schedule.file.clone()));
                if self.json {
                    terminal::print_json(&as_json(schedule, &design))?;
                } else {
                    let tables: Vec<_> = schedule.layout.iter().map(ToString::to_string).collect();
                    let mut text = Text::block(&tables.join("\n"));
                    design.diagnostics.iter().for_each(|diagnostic| text.diagnostic(diagnostic));
                    text.print();
                }
            }
        }
        Ok(ExitCode::SUCCESS)
    }
}

/// The members in the same form as those of an export, and where each table was found.
fn as_json(schedule: &Schedule, design: &Design) -> Value {
    let metres = |row: &Row, column| row.cells.number(column).map(|mm| mm / 1000.0);
    let plate = |row: &Row| json!({"id": row.id, "name": row.id, "thickness_mm": row.cells.number(plates::THICKNESS), "area_m2": null});
    let stiffener = |row: &Row| {
        let (spacing, span) = (metres(row, member::SPACING), metres(row, member::SPAN));
        json!({"id": row.id, "name": row.id, "length_m": null, "spacing_m": spacing, "spans_m": [span]})
    };
    json!({
        "plates": Value::from_iter(design.rows(&plates::SHEET).iter().map(plate)),
        "stiffeners": Value::from_iter(design.rows(&stiffeners::SHEET).iter().map(stiffener)),
        "pillars": Value::from_iter(design.rows(&pillars::SHEET).iter().map(|row| json!({"id": row.id, "name": row.id}))),
        "tables": schedule.layout,
        "diagnostics": design.diagnostics,
    })
}
