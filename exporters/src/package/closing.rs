//! The records of a submission: the changes, the surveyor's comments, the clause coverage and the index of documents.

use std::collections::BTreeMap;

use hullcheck_checker::submission::{DOCUMENTS_CLAUSE, documents};
use hullcheck_checker::{Assessment, Coverage, CoverageState, Status};
use hullcheck_model::schema::submission::{comments, drawings};
use hullcheck_model::text::count;

use super::{Drawing, Enclosure, Submission, text};
use crate::pdf::{Cell, Document, Style, Table};
use crate::workbook::style::colours;

/// Nobody reads further in print, and `changes.json` has the rest.
const MOST_CHANGES: usize = 2000;

pub(super) fn changes(document: &mut Document, submission: &Submission) {
    let Some(changes) = submission.changes else { return };
    document.heading(0, "Changes since the previous package");
    document.paragraph(&format!("Previous: {}. Since then: {}.", changes.old.label, changes.headline()), Style::BODY);
    if let Some(headline) = &changes.old.headline {
        document.paragraph(&format!("Its verdict was: {headline}"), Style::BODY);
    }
    let mut table = Table::new([("Subject", 18), ("Edit", 24), ("Results, with their utilisation", 58)]);
    let (mut heading, mut room) = (None, MOST_CHANGES);
    for entry in &changes.entries {
        if room > 0 && heading.replace(entry.impact) != Some(entry.impact) {
            table.band(entry.impact.heading());
        }
        for (index, change) in std::iter::once(entry).chain(&entry.effects).take(room).enumerate() {
            let results = change.notable_results().map(|it| {
                let loads = Some(it.utilisations()).filter(|loads| !loads.is_empty()).map(|loads| format!(", {loads}"));
                let told =
                    format!("{} {} {}: {}{}", it.book, it.clause, it.title, it.transition(), loads.unwrap_or_default());
                if change.summary.is_empty() && !it.cause.is_empty() {
                    format!("{told}. Cause: {}", it.cause)
                } else {
                    told
                }
            });
            let (subject, edit) = match index {
                0 if change.summary.is_empty() => (Cell::bold(&change.subject), "not edited".into()),
                0 => (Cell::bold(&change.subject), change.summary.clone()),
                _ => (Cell::from(&change.subject), format!("follows from {}", entry.subject)),
            };
            table.row([subject, edit.into(), results.collect::<Vec<_>>().join("\n").into()]);
            room -= 1;
        }
    }
    document.table(&table);
    if let rest @ 1.. = changes.all().count().saturating_sub(MOST_CHANGES) {
        document.paragraph(&format!("And {rest} more, in changes.json."), Style::NOTE);
    }
}

pub(super) fn comments(document: &mut Document, submission: &Submission) {
    if submission.comments().is_empty() {
        return;
    }
    document.heading(0, "Surveyor's comments and the office's replies");
    let mut table = Table::new([("No.", 10), ("Concerns", 16), ("Comment", 37), ("Reply", 37)]);
    for row in submission.comments() {
        let reply = match text(row, comments::REPLY) {
            "" => Cell::coloured("NO REPLY", colours(Status::NeedsData)),
            reply => reply.into(),
        };
        let cells = [comments::NUMBER, comments::CONCERNS, comments::COMMENT].map(|field| Cell::from(text(row, field)));
        table.row(cells.into_iter().chain([reply]));
    }
    document.table(&table);
}

pub(super) fn coverage(document: &mut Document, assessment: &Assessment) {
    document.new_page();
    document.heading(0, "Clause coverage");
    document.paragraph(
        "Every check that hullcheck knows in these books. A topic that was not checked is one line.",
        Style::BODY,
    );
    let mut topics: Vec<Vec<&Coverage>> = Vec::new();
    let topic = |entry: &Coverage| (entry.check.book, entry.check.topic.name);
    for entry in &assessment.coverage {
        match topics.iter_mut().find(|entries| topic(entries[0]) == topic(entry)) {
            Some(entries) => entries.push(entry),
            None => topics.push(vec![entry]),
        }
    }
    let state = |entry: &Coverage| match &entry.state {
        CoverageState::Checked(tally) => tally.to_string(),
        CoverageState::NotApplicable(why) => format!("not applicable: {why}"),
        CoverageState::NotSubmitted => "not submitted".into(),
    };
    let mut checked = Table::new([("Clause", 16), ("Check", 48), ("Results, or why there are none", 36)]);
    let mut others = Table::new([("Book", 16), ("Topic not checked", 48), ("Why", 36)]);
    for entries in topics {
        let (book, name) = topic(entries[0]);
        if entries.iter().all(|entry| !entry.topic_submitted && !matches!(entry.state, CoverageState::Checked(_))) {
            others.row([book.to_string(), format!("{name} ({})", count(entries.len(), "check")), state(entries[0])]);
            continue;
        }
        checked.band(format!("{name} ({book})"));
        for entry in entries {
            let clauses: Vec<_> = [entry.check.clause].into_iter().chain(entry.check.also.iter().copied()).collect();
            checked.row([clauses.join(", "), entry.check.title.into(), state(entry)]);
        }
    }
    document.table(&checked);
    document.table(&others);

    let mut left_out: BTreeMap<_, usize> = BTreeMap::new();
    for part in &assessment.design.left_out {
        *left_out.entry((part.kind, &*part.reason)).or_default() += 1;
    }
    if !left_out.is_empty() {
        document.heading(1, "CAD parts with no result of their own");
        let mut table = Table::new([("Kind", 16), ("Why. The check sheets name each part", 76), ("Parts", 8)]);
        for ((kind, reason), parts) in left_out {
            table.row([kind.into(), reason.into(), Cell::right(parts.to_string())]);
        }
        document.table(&table);
    }
}

pub(super) fn index(document: &mut Document, submission: &Submission) {
    let (index, (book, clause)) = (submission.index, DOCUMENTS_CLAUSE);
    let missing = |text: &str| Cell::coloured(text, colours(Status::NeedsData));
    document.new_page();
    document.heading(0, "Index of documents");
    document.heading(1, &format!("Documents for approval ({book} {clause})"));
    let note = match index.binding {
        true => "Which drawing gives which document is as the office lists it. The drawings' content is not checked.",
        false => "This clause does not bear on the scope of this package, and is shown as a guide only.",
    };
    document.paragraph(note, Style::BODY);
    let mut table =
        Table::new([("Item", 12), ("Document", 30), ("State", 15), ("Drawings, or why there are none", 43)]);
    for wanted in documents() {
        let listed: Vec<_> = index.drawings.iter().filter(|drawing| drawing.covers.contains(&wanted)).collect();
        let state = match listed.iter().any(|drawing| matches!(drawing.enclosure, Enclosure::Enclosed(_))) {
            true => "enclosed".into(),
            false if index.missing.contains(&wanted) && index.binding => missing("MISSING"),
            false if listed.is_empty() && !wanted.applies_to(&submission.assessment.design) => "not applicable".into(),
            false => "not enclosed".into(),
        };
        let told = |drawing: &&Drawing| match &drawing.enclosure {
            Enclosure::Enclosed(_) => drawing.name().to_owned(),
            Enclosure::Excused(why) if text(drawing.row, drawings::NUMBER).is_empty() => why.clone(),
            Enclosure::Excused(why) => format!("{}: {why}", drawing.name()),
            Enclosure::Missing(_) => format!("{}: listed, but its file is missing", drawing.name()),
        };
        let told = listed.iter().map(told).collect::<Vec<_>>().join("\n");
        table.row([Cell::from(format!("{clause}.{}", wanted.item)), wanted.title.into(), state, told.into()]);
    }
    document.table(&table);

    document.heading(1, "Drawings");
    let mut table = Table::new([("Number", 17), ("Title", 33), ("Revision", 9), ("File in this package", 41)]);
    for drawing in &index.drawings {
        let file = match &drawing.enclosure {
            Enclosure::Enclosed(path) => path.into(),
            Enclosure::Excused(why) => format!("not enclosed: {why}").into(),
            Enclosure::Missing(why) => missing(&format!("MISSING: {why}")),
        };
        let cells = [drawings::NUMBER, drawings::TITLE, drawings::REVISION].map(|it| Cell::from(text(drawing.row, it)));
        table.row(cells.into_iter().chain([file]));
    }
    super::basis::or_none(document, &table);

    document.heading(1, "Inputs");
    document.paragraph("The files from which these results were calculated, enclosed as they were.", Style::BODY);
    let mut table = Table::new([("File in this package", 42), ("SHA-256", 58)]);
    for input in submission.inputs {
        table.row([&input.name, &input.sha256]);
    }
    document.table(&table);
}
