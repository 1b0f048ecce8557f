//! What the results rest on: the particulars, the rule books, the method, the assumptions and the readings.

use std::collections::BTreeMap;

use hullcheck_checker::{Assessment, TextState};
use hullcheck_model::schema::PARTICULARS;
use hullcheck_model::{Book, Value};
use rayon::prelude::*;

use super::Submission;
use crate::pdf::{Cell, Document, Style, Table};

/// Longer lists are cut short, since the check sheets have them whole.
const MOST_LISTED: usize = 150;

const METHOD: [&str; 4] = [
    "Each member and item is checked against every clause of the listed books that applies to it. A part from the CAD \
     model is checked at each of its plate fields or spans, and is reported at the one that governs.",
    "Required is the formula's value before any rounding tolerance. Utilisation is taken after that tolerance, and is at \
     most 1 on a pass whichever way the limit points. Numbers are rounded only for printing.",
    "No missing input is replaced by a default: its results need data. A result is for review where only the society can \
     decide it. A waived result, a declaration and advice are never counted as passes.",
    "Where a rule text is damaged or silent, the reading taken is listed below. Where it is doubtful, both readings are \
     worked, and a result on which they disagree is for review.",
];

pub(super) fn write(document: &mut Document, submission: &Submission) {
    let assessment = submission.assessment;
    particulars(document, assessment);

    document.heading(0, "Basis of the calculations");
    document.heading(1, "Rule books and editions");
    let outside = assessment.summary().out_of_scope;
    let mut books = Table::new([("Book", 1), ("Text followed", 6)]);
    for book in &assessment.books {
        let why =
            outside.iter().filter(|(other, _)| other == book).map(|(_, why)| format!("\nOutside its scope: {why}"));
        books.row([book.to_string(), book.edition().to_owned() + &why.collect::<String>()]);
    }
    document.table(&books);
    document.heading(1, "Method");
    for paragraph in METHOD {
        document.paragraph(paragraph, Style::BODY);
    }
    assumptions_and_readings(document, assessment);

    if !assessment.diagnostics.is_empty() {
        document.heading(1, "Messages about the inputs");
        let mut messages = Table::new([("Where", 2), ("Message", 5)]);
        for diagnostic in assessment.diagnostics.iter().take(MOST_LISTED) {
            messages.row([diagnostic.source.to_string(), diagnostic.message.clone()]);
        }
        document.table(&messages);
        cut_short(document, assessment.diagnostics.len());
    }
}

fn cut_short(document: &mut Document, total: usize) {
    if total > MOST_LISTED {
        document.paragraph(&format!("And {} more, in results.json.", total - MOST_LISTED), Style::NOTE);
    }
}

fn particulars(document: &mut Document, assessment: &Assessment) {
    document.heading(0, "Particulars");
    let vessel = &assessment.design.vessel;
    let mut table = Table::new([("Item", 30), ("Symbol", 9), ("Value", 24), ("Unit", 7), ("Source", 30)]);
    for group in PARTICULARS.iter().filter(|group| group.items.iter().any(|&item| vessel.cells.filled(item))) {
        table.band(group.heading);
        for &item in group.items {
            let Some(cell) = vessel.cells.get(item).filter(|cell| !cell.is_blank()) else { continue };
            let value = match &cell.value {
                Value::Invalid(problem) => format!("unknown: {problem}"),
                value => value.show(item),
            };
            let note = cell.note.as_ref().map(|note| format!("\n{note}")).unwrap_or_default();
            let source = cell.origin.describe(&vessel.source) + &note;
            table.row([item.name, item.symbol(), &value, item.unit().symbol, &source]);
        }
    }
    document.table(&table);
}

fn assumptions_and_readings(document: &mut Document, assessment: &Assessment) {
    let mut assumed: BTreeMap<(Book, std::sync::Arc<str>), usize> = BTreeMap::new();
    let mut read: BTreeMap<(std::cmp::Reverse<TextState>, Book, &str, &str), usize> = BTreeMap::new();
    for batch in assessment.findings.chunks(8192) {
        let cited = batch.par_iter().map(|finding| {
            let working = assessment.values(finding);
            (finding.check.book, working.assumptions, working.readings)
        });
        for (book, assumptions, readings) in cited.collect::<Vec<_>>() {
            for text in assumptions {
                *assumed.entry((book, text)).or_default() += 1;
            }
            for reading in readings {
                *read.entry((std::cmp::Reverse(reading.state), book, reading.clause, reading.text)).or_default() += 1;
            }
        }
    }

    document.heading(1, "Assumptions");
    let mut table = Table::new([("Book", 10), ("Assumed", 80), ("Results", 10)]);
    for (book, text) in assessment.standing_assumptions() {
        table.row([book.to_string().into(), text.into(), Cell::right("general")]);
    }
    let mut assumed: Vec<_> = assumed.into_iter().collect();
    assumed.sort_by_key(|(_, results)| std::cmp::Reverse(*results));
    for ((book, text), results) in assumed.iter().take(MOST_LISTED) {
        table.row([book.to_string().into(), (**text).into(), Cell::right(results.to_string())]);
    }
    or_none(document, &table);
    cut_short(document, assumed.len());

    document.heading(1, "Readings used where the rule text is damaged or silent");
    let mut table = Table::new([("Clause", 17), ("Text is", 11), ("Reading", 64), ("Results", 8)]);
    for ((state, book, clause, text), results) in read {
        let (clause, results) = (format!("{book} {clause}"), Cell::right(results.to_string()));
        let state = if state.0 == TextState::Convention { "silent".into() } else { state.0.to_string() };
        table.row([clause.into(), state.into(), text.into(), results]);
    }
    or_none(document, &table);
}

pub(super) fn or_none(document: &mut Document, table: &Table) {
    if table.is_empty() { document.paragraph("None.", Style::BODY) } else { document.table(table) }
}
