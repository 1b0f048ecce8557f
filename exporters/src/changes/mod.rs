//! What changed between two revisions: as JSON, as a revision record, and as marks on the check sheets.

mod json;
mod record;

use hullcheck_checker::{Assessment, Finding};
use hullcheck_model::{Choices, Design};
use hullcheck_revisions::Changes;

pub use json::changes_json;
pub use record::changes_workbook;

/// What [`SheetOptions::changed`](crate::SheetOptions::changed) takes. `changes` must end in `assessment`.
pub fn change_marks<'a>(
    changes: &'a Changes,
    assessment: &'a Assessment,
) -> impl Fn(&Finding) -> Option<String> + Sync + 'a {
    let marks = changes.marks();
    move |finding| {
        let check = finding.check;
        let sheet = check.sheet.map_or(Design::VESSEL, |sheet| sheet.name);
        marks.note(sheet, &assessment.row(finding).id, check.book.label(), check.clause, &check.quantity.name)
    }
}
