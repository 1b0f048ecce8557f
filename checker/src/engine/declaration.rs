//! Answers to declarations, from the Declarations sheet.

use hullcheck_model::schema::declarations::{ANSWER, Answer, BOOK, CLAUSE, REFERENCE, SHEET};
use hullcheck_model::{Design, Diagnostic, Row};

use super::check::{Check, CheckKind};
use super::finding::{Finding, Status};
use super::judge::NotApplicable;
use super::registry::Registry;

/// Whether `row` answers `check`. The book may be left blank where the project lists only one.
fn concerns(design: &Design, row: &Row, check: &Check) -> bool {
    row.cells.text(CLAUSE).is_some_and(|clause| check.answers_to(clause) && !check.also.contains(&clause))
        && check.kind == CheckKind::Declaration
        && row
            .cells
            .choice(BOOK)
            .map_or_else(|| !row.cells.filled(BOOK) && design.books().0 == [check.book], |book| book == check.book)
}

/// The row that answers `check`. Of several, a no counts first.
pub(super) fn answer<'a>(design: &'a Design, check: &Check) -> Option<(Answer, &'a Row)> {
    let rows = design.rows(&SHEET).iter().filter(|row| concerns(design, row, check));
    let answers = rows.filter_map(|row| Some((row.cells.choice(ANSWER)?, row)));
    answers.min_by_key(|(answer, _)| (*answer != Answer::No, *answer))
}

/// Gives a declaration its status. `applies` is the result of its conditions.
pub(super) fn settle(design: &Design, mut applies: Finding) -> Result<Finding, NotApplicable> {
    let answer = answer(design, applies.check);
    let reference = answer.and_then(|(_, row)| row.cells.text(REFERENCE));
    let status = match answer {
        None => Status::Open,
        Some((Answer::Yes, _)) => Status::Declared,
        Some((Answer::No, _)) => Status::Fail,
        Some((Answer::NotApplicable, _)) => {
            return Err(format!("so declared: {}", reference.unwrap_or("no reason is given")).into());
        }
    };
    applies.force(status);
    applies.undecided = false;
    applies.reason =
        answer.map(|(answer, _)| format!("Answered {answer}; reference: {}", reference.unwrap_or("none")).into());
    if answer.is_some() {
        applies.missing.clear();
    }
    Ok(applies)
}

/// A warning for each answer that belongs to no declaration.
pub(super) fn strays(registry: &Registry, design: &Design) -> Vec<Diagnostic> {
    let answered = design.rows(&SHEET).iter().filter(|row| row.cells.filled(ANSWER));
    let strays = answered.filter(|row| !registry.checks().any(|check| concerns(design, row, check)));
    let warn = |row: &Row| {
        let clause = row.cells.text(CLAUSE).unwrap_or_default();
        let message = format!(
            "the answer for \"{clause}\" belongs to no declaration and is not used; take the book and clause from `hullcheck rules`"
        );
        Diagnostic::warning(row.source.clone(), message)
    };
    strays.map(warn).collect()
}
