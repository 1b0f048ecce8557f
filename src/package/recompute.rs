//! Calculating a package's results again from its own inputs.

use std::collections::BTreeMap;
use std::error::Error;

use hullcheck_exporters::{Scope, results_json};
use serde::Deserialize;

use super::{INPUTS, Opened};
use crate::folder::{Known, Reader};
use crate::pipeline;
use crate::publish::RESULTS;

/// Mathematical functions differ in their last digits between systems.
const TOLERANCE: f64 = 1e-9;

#[derive(Deserialize)]
struct Results {
    results: Vec<Record>,
}

#[derive(Deserialize)]
struct Record {
    id: String,
    book: String,
    clause: String,
    quantity: String,
    subject: String,
    status: String,
    required: Option<f64>,
    provided: Option<f64>,
    utilisation: Option<f64>,
}

impl Record {
    fn numbers(&self) -> [(&str, Option<f64>); 3] {
        [("required", self.required), ("provided", self.provided), ("utilisation", self.utilisation)]
    }

    fn agrees_with(&self, other: &Self) -> bool {
        let close = |((_, a), (_, b)): ((_, Option<f64>), (_, Option<f64>))| match a.zip(b) {
            Some((a, b)) => (a - b).abs() <= TOLERANCE * a.abs().max(b.abs()).max(1e-3),
            None => a == b,
        };
        self.status == other.status && self.numbers().into_iter().zip(other.numbers()).all(close)
    }
}

fn told(record: Option<&Record>) -> String {
    record.map_or("no result".into(), |record| {
        let number =
            |(name, value): (&str, Option<f64>)| Some(format!(", {name} {}", hullcheck_model::text::digits(value?, 7)));
        record.status.clone() + &record.numbers().into_iter().filter_map(number).collect::<String>()
    })
}

/// How many results there are now, and a line for each way in which they differ from the package's.
pub fn recompute(package: &Opened) -> Result<(usize, Vec<String>), Box<dyn Error>> {
    let manifest = &package.manifest;
    let reading = Reader::default().read(&package.folder.join(INPUTS), Known::default());
    let assessment = pipeline::assess(&reading).map_err(|diagnostics| {
        diagnostics.iter().filter(|it| it.is_error()).map(ToString::to_string).collect::<Vec<_>>().join("; ")
    })?;
    let packaged: Results = serde_json::from_slice(&std::fs::read(package.folder.join(RESULTS))?)
        .map_err(|error| format!("{RESULTS} cannot be read: {error}"))?;
    let fresh: Results = serde_json::from_slice(&results_json(&assessment, manifest.revision)?)?;

    let mut pairs: BTreeMap<_, [Vec<&Record>; 2]> = BTreeMap::new();
    for (side, results) in [&packaged, &fresh].into_iter().enumerate() {
        for it in &results.results {
            pairs.entry((&it.subject, &it.book, &it.clause, &it.quantity, &it.id)).or_default()[side].push(it);
        }
    }
    let (mut differences, headline) = (Vec::new(), assessment.summary().headline());
    if headline != manifest.verdict {
        differences.push(format!("The verdict: packaged \"{}\"; now \"{headline}\"", manifest.verdict));
    }
    let obstacles = Scope::new(&assessment, &manifest.scope)?.obstacles(&assessment);
    let unstated = obstacles.iter().filter(|obstacle| !manifest.outstanding.contains(obstacle));
    differences.extend(unstated.map(|obstacle| format!("Outstanding now, and not in the manifest: {obstacle}")));
    for ((subject, book, clause, quantity, _), [old, new]) in pairs {
        for index in 0..old.len().max(new.len()) {
            let (old, new) = (old.get(index).copied(), new.get(index).copied());
            if !old.zip(new).is_some_and(|(old, new)| old.agrees_with(new)) {
                let (old, new) = (told(old), told(new));
                differences.push(format!("{subject}, {book} {clause} {quantity}: packaged {old}; now {new}"));
            }
        }
    }
    Ok((fresh.results.len(), differences))
}
