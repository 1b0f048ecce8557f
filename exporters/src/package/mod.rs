//! The calculation report of a plan-approval package, and whether the package is ready.

mod basis;
mod closing;
mod cover;
mod figures;
mod index;
mod results;
mod scope;
mod working;

use hullcheck_checker::{Assessment, Finding, Status};
use hullcheck_model::schema::submission::comments;
use hullcheck_model::schema::vessel;
use hullcheck_model::text::count;
use hullcheck_model::{Row, Text};
use hullcheck_revisions::{Changes, Input};

pub use self::index::{Drawing, Enclosure, Index};
pub use self::scope::Scope;
use crate::ExportError;
use crate::pdf::{Cell, Document};
use crate::workbook::style::{colours, word};

/// What the report is written from.
pub struct Submission<'a> {
    pub assessment: &'a Assessment,
    pub scope: &'a Scope,
    pub index: &'a Index<'a>,
    /// Of the project's history.
    pub revision: u32,
    /// As it should be printed.
    pub issued: &'a str,
    /// The inputs, under their names in the package.
    pub inputs: &'a [Input],
    /// From the previous package, which the label of the old stamp names.
    pub changes: Option<&'a Changes>,
}

impl Submission<'_> {
    /// What keeps the package from being ready within its scope. Empty if it is ready.
    pub fn obstacles(&self) -> Vec<String> {
        let mut obstacles = self.scope.obstacles(self.assessment);
        obstacles.extend(self.index.obstacles());
        let unanswered = self.comments().iter().filter(|row| text(row, comments::REPLY).is_empty()).count();
        obstacles
            .extend((unanswered > 0).then(|| format!("{} without a reply", count(unanswered, "surveyor's comment"))));
        obstacles
    }

    /// The scope in words.
    pub fn scope_statement(&self) -> String {
        let drawings =
            if self.index.drawings.is_empty() { " Calculations only: no drawings are enclosed." } else { "" };
        format!("{}{drawings}", self.scope.statement())
    }

    fn comments(&self) -> &[Row] {
        self.assessment.design.rows(&comments::SHEET)
    }

    fn item(&self, field: Text) -> Option<&str> {
        self.assessment.design.vessel.cells.text(field)
    }

    fn vessel(&self) -> &str {
        self.item(vessel::NAME).unwrap_or("Unnamed vessel")
    }
}

fn text(row: &Row, field: Text) -> &str {
    row.cells.text(field).unwrap_or_default().trim()
}

fn verdict(status: Status) -> Cell {
    Cell::coloured(word(status), colours(status))
}

fn clause(finding: &Finding) -> String {
    format!("{} {}", finding.check.book, finding.check.clause)
}

/// With enough digits that a value just over 1 never reads as 1.
fn utilisation(finding: &Finding) -> String {
    finding.utilisation.map_or_else(String::new, |value| match value {
        _ if value > 1.0 && value < 1.005 => format!("{:.4}", value.max(1.0001)),
        _ if value >= 1000.0 => "> 999".into(),
        _ => format!("{value:.2}"),
    })
}

/// The PDF. The same submission gives the same bytes.
pub fn calculation_report(submission: &Submission) -> Result<Vec<u8>, ExportError> {
    let (mut document, obstacles) = (Document::new()?, submission.obstacles());
    let governing = working::governing(submission.assessment);
    cover::write(&mut document, submission, &obstacles);
    document.new_page();
    results::summary(&mut document, submission, &obstacles);
    results::exceptions(&mut document, submission);
    closing::changes(&mut document, submission);
    closing::comments(&mut document, submission);
    basis::write(&mut document, submission);
    figures::write(&mut document, submission.assessment);
    results::tables(&mut document, submission, &governing);
    working::write(&mut document, submission, &governing);
    closing::coverage(&mut document, submission.assessment);
    closing::index(&mut document, submission);

    let title = format!("{}: calculation report", submission.vessel());
    let marks = [
        submission.item(vessel::DOCUMENT).map(String::from),
        submission.item(vessel::DRAWING_REVISION).map(|mark| format!("revision {mark}")),
        Some(submission.issued.into()),
    ];
    let marks = marks.into_iter().flatten().collect::<Vec<_>>().join(", ");
    let state = if obstacles.is_empty() { "" } else { "NOT READY for submission. " };
    let foot = format!("{state}hullcheck {}, check revision {}", env!("CARGO_PKG_VERSION"), submission.revision);
    document.finish(&title, [&title, &marks], &foot)
}
