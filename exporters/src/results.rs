//! `results.json`: one result a line, so that it can be read in an editor as well as by a program.

use std::borrow::Cow;
use std::sync::Arc;

use hullcheck_checker::{Assessment, Finding, Reading, Remedy, Sense, Spare, Status};
use hullcheck_model::{Book, Diagnostic, Source};
use rayon::prelude::*;
use serde::{Serialize, Serializer};

use crate::ExportError;

const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Head<'a> {
    format: u32,
    revision: u32,
    stale: bool,
    program: &'static str,
    verdict: String,
    books: &'a [Book],
    out_of_scope: Vec<Book>,
    not_submitted: Vec<Topic>,
    diagnostics: &'a [Diagnostic],
    spare: &'a [Spare],
    remedies_unsought: usize,
}

#[derive(Serialize)]
struct Topic {
    book: Book,
    topic: &'static str,
}

#[derive(Serialize)]
struct Record<'a> {
    id: &'a str,
    book: Book,
    clause: &'static str,
    also: Vec<&'static str>,
    title: &'static str,
    subject: &'a str,
    /// Of the CAD part, so that a plugin can find it.
    guid: Option<&'a str>,
    place: String,
    quantity: &'a str,
    status: Status,
    required: Option<f64>,
    provided: Option<f64>,
    sense: Option<Sense>,
    unit: &'static str,
    utilisation: Option<f64>,
    #[serde(serialize_with = "as_object")]
    values: Vec<(Cow<'static, str>, f64)>,
    missing: Vec<String>,
    reason: Option<&'a str>,
    assumptions: Vec<Arc<str>>,
    #[serde(serialize_with = "by_name")]
    readings: Vec<&'static Reading>,
    remedies: &'a [Remedy],
    source: &'a Source,
}

fn as_object<S: Serializer>(values: &[(Cow<'static, str>, f64)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(values.iter().map(|(symbol, value)| (symbol, value)))
}

fn by_name<S: Serializer>(readings: &[&'static Reading], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(readings.iter().map(|reading| format!("{} ({})", reading.clause, reading.state)))
}

impl<'a> Record<'a> {
    fn of(assessment: &'a Assessment, finding: &'a Finding) -> Self {
        let (check, row, working) = (finding.check, assessment.row(finding), assessment.values(finding));
        Self {
            id: &check.id,
            book: check.book,
            clause: check.clause,
            also: finding.also(),
            title: check.title,
            subject: &row.id,
            guid: row.cad.as_ref().and_then(|part| part.guid.as_deref()),
            place: assessment.place(finding),
            quantity: &check.quantity.name,
            status: finding.status,
            required: finding.required,
            provided: finding.provided,
            sense: finding.sense,
            unit: check.quantity.unit.symbol,
            utilisation: finding.utilisation,
            values: working.values(),
            missing: finding.missing.iter().map(ToString::to_string).collect(),
            reason: finding.reason.as_deref(),
            assumptions: working.assumptions,
            readings: working.readings,
            remedies: assessment.remedies(finding),
            source: assessment.source(finding),
        }
    }
}

pub fn results_json(assessment: &Assessment, revision: u32) -> Result<Vec<u8>, ExportError> {
    let summary = assessment.summary();
    let mut json = serde_json::to_vec_pretty(&Head {
        format: FORMAT,
        revision,
        stale: false,
        program: concat!("hullcheck ", env!("CARGO_PKG_VERSION")),
        verdict: summary.headline(),
        books: &assessment.books,
        out_of_scope: summary.out_of_scope.iter().map(|(book, _)| *book).collect(),
        not_submitted: summary.not_submitted.iter().map(|&(book, topic)| Topic { book, topic }).collect(),
        diagnostics: &assessment.diagnostics,
        spare: assessment.spare(),
        remedies_unsought: assessment.remedies_unsought(),
    })?;
    json.truncate(json.len() - "\n}".len());
    json.extend(b",\n  \"results\": [");
    for batch in assessment.findings.chunks(8192) {
        let lines = batch.par_iter().map(|finding| serde_json::to_vec(&Record::of(assessment, finding)));
        for line in lines.collect::<Result<Vec<_>, _>>()? {
            json.extend(if json.ends_with(b"[") { "\n    " } else { ",\n    " }.as_bytes());
            json.extend(line);
        }
    }
    json.extend(b"\n  ]\n}\n");
    Ok(json)
}
