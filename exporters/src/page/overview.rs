//! What the page says of the design as a whole.

use hullcheck_checker::{Assessment, Status};
use hullcheck_model::Choices;
use hullcheck_model::schema::vessel;
use hullcheck_revisions::{Change, Changes, Stamp, Verdict};
use serde_json::{Value, json};

const MOST_CHANGES: usize = 50;
const MOST_RESULTS: usize = 3;
const MOST_EFFECTS: usize = 5;
const MOST_SPARE: usize = 200;
const MOST_NOTES: usize = 200;

pub fn of(assessment: &Assessment, revisions: &[Stamp], changes: Option<&Changes>) -> Value {
    let (summary, particulars, spare) = (assessment.summary(), &assessment.design.vessel.cells, assessment.spare());
    let spare_listed = spare.iter().take(MOST_SPARE).map(|spare| {
        let sheet = spare.change.sheet.map(|sheet| sheet.name);
        json!([spare.subject, sheet, spare.utilisation, spare.change.to_string()])
    });
    let spare_listed: Vec<_> = spare_listed.collect();
    let saved_kg: f64 = spare.iter().map(|spare| spare.saved_mass_kg).sum();
    let notes: Vec<_> = assessment.diagnostics.iter().take(MOST_NOTES).map(ToString::to_string).collect();
    let statuses: Vec<_> = Status::ALL.iter().map(|status| status.label()).collect();
    let revisions: Vec<_> = revisions.iter().map(revision).collect();
    let size = [vessel::RULE_LENGTH, vessel::BREADTH, vessel::DEPTH].map(|item| particulars.number(item));
    json!({
        "program": concat!("hullcheck ", env!("CARGO_PKG_VERSION")),
        "vessel": particulars.text(vessel::NAME),
        "size": size,
        "headline": summary.headline(),
        "status": summary.status(),
        "statuses": statuses,
        "books": assessment.books,
        "outOfScope": summary.out_of_scope,
        "notSubmitted": summary.not_submitted,
        "assumptions": assessment.standing_assumptions(),
        "notes": { "count": assessment.diagnostics.len(), "listed": notes },
        "spare": { "count": spare.len(), "kg": saved_kg, "listed": spare_listed },
        "checks": super::members::checks(assessment),
        "revisions": revisions,
        "changes": changes.map(last_save),
    })
}

fn revision(stamp: &Stamp) -> Value {
    let margins =
        stamp.margins.iter().map(|margin| (&margin.sheet, &margin.subject, margin.utilisation, margin.status));
    let margins: Vec<_> = margins.collect();
    json!({ "number": stamp.revision, "time": stamp.local_time(), "tally": stamp.tally, "margins": margins })
}

fn last_save(changes: &Changes) -> Value {
    let listed: Vec<_> = changes.entries.iter().take(MOST_CHANGES).map(change).collect();
    json!({
        "since": changes.old.title(),
        "headline": changes.headline(),
        "count": changes.entries.len(),
        "listed": listed,
    })
}

fn change(entry: &Change) -> Value {
    let result = |verdict: &Verdict| {
        json!([verdict.clause, verdict.title, verdict.transition(), verdict.utilisations(), verdict.cause])
    };
    let results: Vec<_> = entry.notable_results().take(MOST_RESULTS).map(result).collect();
    let effects: Vec<_> = entry.effects.iter().take(MOST_EFFECTS).map(change).collect();
    json!({
        "subject": entry.subject,
        "sheet": entry.sheet,
        "impact": entry.impact.heading(),
        "summary": entry.summary,
        "results": results,
        "resultCount": entry.notable_results().count(),
        "effects": effects,
        "effectCount": entry.effects.len(),
    })
}
