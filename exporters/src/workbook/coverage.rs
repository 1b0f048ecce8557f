//! What was not checked, and why: the Coverage sheet for clauses, and the Left out sheet for CAD parts.

use hullcheck_checker::{Coverage, CoverageState};
use hullcheck_model::Design;
use hullcheck_model::text::count;

use super::Context;
use super::page::{Page, Written};

fn clause(page: &mut Page, context: &Context, entry: &Coverage) -> Written {
    let check = entry.check;
    let subject = check.sheet.map_or(Design::VESSEL, |sheet| sheet.name);
    let (state, detail) = match &entry.state {
        CoverageState::Checked(tally) => ("checked", tally.to_string()),
        CoverageState::NotApplicable(why) => ("not applicable", why.to_string()),
        CoverageState::NotSubmitted if entry.topic_submitted => {
            ("not submitted", format!("no rows on the {subject} sheet"))
        }
        CoverageState::NotSubmitted => ("not submitted", String::new()),
    };
    let clauses = match check.also {
        [] => check.clause.into(),
        also => format!("{} (also {})", check.clause, also.join(", ")),
    };
    page.texts(
        [&*check.book.to_string(), check.topic.name, &clauses, check.title, subject, state, &detail],
        &context.styles.text,
    )
}

pub(super) fn clauses(context: &Context) -> Written<Page> {
    let styles = &context.styles;
    let mut page = Page::new("Coverage", [9.0, 20.0, 24.0, 50.0, 15.0, 12.0, 42.0], &context.title, styles)?;
    page.paragraph("Every clause that hullcheck knows in these books. A topic that was not checked is one line; the + beside it opens its clauses.", styles)?;
    page.table(["Book", "Topic", "Clause", "Check", "Of", "State", "Results, or why"], true, styles)?;
    page.sheet.group_symbols_above(true);

    let topic = |entry: &Coverage| (entry.check.book, entry.check.topic.name);
    let mut topics: Vec<Vec<&Coverage>> = Vec::new();
    for entry in &context.assessment.coverage {
        match topics.iter_mut().find(|entries| topic(entries[0]) == topic(entry)) {
            Some(entries) => entries.push(entry),
            None => topics.push(vec![entry]),
        }
    }
    for entries in topics {
        let folded =
            entries.iter().all(|entry| !entry.topic_submitted && !matches!(entry.state, CoverageState::Checked(_)));
        if folded {
            let ((book, name), size) = (topic(entries[0]), count(entries.len(), "check"));
            let (state, why) = match &entries[0].state {
                CoverageState::NotApplicable(why) => ("not applicable", &**why),
                _ => ("not submitted", "none of its sheets or items is filled"),
            };
            page.texts([&*book.to_string(), name, "whole topic", &size, "", state, why], &styles.subheading)?;
        }
        let first = page.row;
        entries.iter().try_for_each(|entry| clause(&mut page, context, entry))?;
        if folded {
            page.sheet.group_rows_collapsed(first, page.row - 1)?;
        }
    }
    Ok(page)
}

pub(super) fn left_out(context: &Context) -> Written<Option<Page>> {
    let (parts, styles) = (&context.assessment.design.left_out, &context.styles);
    if parts.is_empty() {
        return Ok(None);
    }
    let mut page = Page::new("Left out", [30.0, 18.0, 70.0, 50.0], &context.title, styles)?;
    page.paragraph("The parts of the export that have no result of their own.", styles)?;
    page.table(["Part", "Kind", "Why", "Source"], true, styles)?;
    for part in parts {
        page.texts([part.row.id.as_str(), part.kind, &part.reason, &part.row.source.to_string()], &styles.text)?;
    }
    Ok(Some(page))
}
