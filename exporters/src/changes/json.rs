//! `changes.json`.

use std::collections::BTreeMap;

use hullcheck_checker::Status;
use hullcheck_model::Source;
use hullcheck_revisions::{Change, Changes, Field, Impact, Input, Kind, Renamed, Stamp, Verdict};
use serde::Serialize;

use crate::ExportError;

#[derive(Serialize)]
struct File<'a> {
    format: u32,
    old: Revision<'a>,
    new: Revision<'a>,
    summary: String,
    changes: Vec<Row<'a>>,
    renamed: &'a [Renamed],
}

#[derive(Serialize)]
struct Revision<'a> {
    revision: Option<u32>,
    drawing_revision: Option<&'a str>,
    program: &'a str,
    inputs: &'a [Input],
    tally: &'a BTreeMap<Status, usize>,
}

#[derive(Serialize)]
struct Row<'a> {
    subject: &'a str,
    kind: Kind,
    fields: &'a [Field],
    verdicts: Vec<Outcome<'a>>,
    margins: Vec<Outcome<'a>>,
    sheet: &'a str,
    impact: Impact,
    summary: &'a str,
    was: &'a [String],
    pieces: &'a [String],
    source: &'a Source,
    /// The place in `changes` of the edit that this row is an effect of.
    follows: Option<usize>,
    effects: Vec<Effect<'a>>,
    further_margins: usize,
}

#[derive(Serialize)]
struct Effect<'a> {
    subject: &'a str,
    sheet: &'a str,
    impact: Impact,
    /// Its own place in `changes`, which it has if a verdict changed.
    row: Option<usize>,
    /// Empty where its own row has them.
    margins: Vec<Outcome<'a>>,
}

#[derive(Serialize)]
struct Outcome<'a> {
    book: &'a str,
    clause: &'a str,
    quantity: &'a str,
    old: Option<Status>,
    new: Option<Status>,
    cause: &'a str,
    by_program: bool,
    impact: Impact,
    place: &'a str,
    unit: &'a str,
    required: Pair,
    provided: Pair,
    utilisation: Pair,
}

#[derive(Serialize)]
struct Pair {
    old: Option<f32>,
    new: Option<f32>,
}

fn revision(stamp: &Stamp) -> Revision<'_> {
    let Stamp { revision, program, inputs, tally, .. } = stamp;
    Revision { revision: *revision, drawing_revision: stamp.drawing_revision.as_deref(), program, inputs, tally }
}

fn outcome(verdict: &Verdict) -> Outcome<'_> {
    let pair = |of: fn(hullcheck_revisions::Side) -> Option<f32>| Pair {
        old: verdict.old.and_then(of),
        new: verdict.new.and_then(of),
    };
    let Verdict { book, clause, quantity, cause, place, unit, .. } = verdict;
    Outcome {
        book,
        clause,
        quantity,
        old: verdict.old_status(),
        new: verdict.new_status(),
        cause,
        by_program: verdict.by_program,
        impact: verdict.impact,
        place,
        unit,
        required: pair(|side| side.required),
        provided: pair(|side| side.provided),
        utilisation: pair(|side| side.utilisation),
    }
}

fn row(change: &Change, follows: Option<usize>) -> Row<'_> {
    let Change { subject, fields, sheet, summary, was, pieces, source, .. } = change;
    Row {
        subject,
        kind: change.kind,
        fields,
        verdicts: change.verdicts.iter().map(outcome).collect(),
        margins: change.margins.iter().map(outcome).collect(),
        sheet,
        impact: change.impact,
        summary,
        was,
        pieces,
        source,
        follows,
        effects: Vec::new(),
        further_margins: change.further_margins,
    }
}

/// An effect that changed a verdict also gets a row of its own after its entry, so that a script finds every changed
/// verdict under its subject.
pub fn changes_json(changes: &Changes) -> Result<Vec<u8>, ExportError> {
    let mut rows = Vec::new();
    for entry in &changes.entries {
        let index = rows.len();
        rows.push(row(entry, None));
        for effect in &entry.effects {
            let own = (!effect.verdicts.is_empty() || !effect.summary.is_empty()).then_some(rows.len());
            rows.extend(own.map(|_| row(effect, Some(index))));
            let margins = effect.margins.iter().filter(|_| own.is_none()).map(outcome).collect();
            let Change { subject, sheet, .. } = effect;
            rows[index].effects.push(Effect { subject, sheet, impact: effect.impact, row: own, margins });
        }
    }
    let (old, new) = (revision(&changes.old), revision(&changes.new));
    let file = File { format: 1, old, new, summary: changes.headline(), changes: rows, renamed: &changes.renamed };
    let mut bytes = serde_json::to_vec(&file)?;
    bytes.push(b'\n');
    Ok(bytes)
}
