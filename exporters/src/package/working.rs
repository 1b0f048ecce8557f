//! The working of each governing case.

use std::collections::BTreeMap;

use hullcheck_checker::{Assessment, CheckKind, Comparison, Finding, Line, LineKind, Status, Working};
use hullcheck_model::schema::member::ZONE;
use hullcheck_model::text::digits;
use rustc_hash::FxHashMap;

use super::{Submission, utilisation, verdict};
use crate::pdf::{Cell, Document, Style, Table};

/// The result that governs one check in one zone.
pub(super) struct Governing<'a> {
    pub finding: &'a Finding,
    /// How many results it stands for.
    pub among: usize,
}

impl Governing<'_> {
    pub fn by_topic(all: &[Self]) -> impl Iterator<Item = &[Self]> {
        let topic = |it: &Self| (it.finding.check.book, it.finding.check.topic.name);
        all.chunk_by(move |a, b| topic(a) == topic(b))
    }
}

/// In the order of the registry, with each topic's together. A result that needs data has no working to show.
pub(super) fn governing(assessment: &Assessment) -> Vec<Governing<'_>> {
    let (mut topics, mut order) = (FxHashMap::default(), FxHashMap::default());
    for (position, check) in assessment.coverage.iter().map(|entry| entry.check).enumerate() {
        order.insert(&check.id, (*topics.entry((check.book, check.topic.name)).or_insert(position), position));
    }
    let load = |it: &Finding| (it.status == Status::Fail, it.utilisation.unwrap_or(f64::NEG_INFINITY));
    let mut worst = BTreeMap::new();
    let worked = |it: &&Finding| it.check.kind != CheckKind::Declaration && it.status != Status::NeedsData;
    for finding in assessment.findings.iter().filter(worked) {
        let zone = assessment.row(finding).cell(assessment.case(finding), ZONE.0).map(|cell| cell.value.show(ZONE.0));
        let entry = worst.entry((order.get(&finding.check.id), zone)).or_insert(Governing { finding, among: 0 });
        entry.among += 1;
        let (new, old) = (load(finding), load(entry.finding));
        if new > old || (new == old && finding.outranks(entry.finding)) {
            entry.finding = finding;
        }
    }
    worst.into_values().collect()
}

pub(super) fn write(document: &mut Document, submission: &Submission, governing: &[Governing]) {
    let assessment = submission.assessment;
    document.new_page();
    document.heading(0, "Working of the governing cases");
    document.paragraph(
        "Inputs come first, each with its source, and then each step in symbols and in numbers. Lines that a member's \
         results share are set out once, and recalled afterwards with the number of the case that has them.",
        Style::BODY,
    );
    // Where each line was first set out, by its key and, unless it holds for the whole vessel, its member.
    let mut shown = FxHashMap::default();
    for topic in Governing::by_topic(governing) {
        let check = topic[0].finding.check;
        document.heading(1, &format!("{} ({})", check.topic.name, check.book));
        for &Governing { finding, .. } in topic {
            let (check, row) = (finding.check, assessment.row(finding));
            let number = document.heading(2, &format!("{} {}: {}", check.clause, check.title, row.id));
            let about = [assessment.place(finding), assessment.source(finding).to_string()];
            document.paragraph(about.join("; ").trim_start_matches("; "), Style::NOTE);

            let mut table = Table::new([
                ("Symbol", 10),
                ("Meaning", 23),
                ("Formula or source", 45),
                ("Value", 12),
                ("Unit", 7),
                ("Clause", 11),
            ]);
            let mut notes = Vec::new();
            for working in assessment.workings(finding) {
                if !working.variant.is_empty() {
                    table.band(&*working.variant);
                }
                lines(&mut table, &working, |line| {
                    let member = (!line.vessel_wide).then_some((std::ptr::from_ref(row), finding.case));
                    let first: &String = shown.entry((line.key, member)).or_insert_with(|| number.clone());
                    (*first != number).then(|| first.clone())
                });
                let readings = working.readings.iter().map(|it| format!("Reading of {} ({}).", it.clause, it.state));
                for note in working.assumptions.iter().map(|text| format!("Assumed: {text}")).chain(readings) {
                    if !notes.contains(&note) {
                        notes.push(note);
                    }
                }
            }
            let load = finding.utilisation.map(|_| format!("Utilisation {}", utilisation(finding)));
            let (load, reason) = (load.unwrap_or_default(), finding.reason.as_deref().unwrap_or_default());
            table.row([Cell::bold("Verdict"), load.into(), reason.into(), verdict(finding.status), "".into()]);
            document.table(&table);
            if !notes.is_empty() {
                document.paragraph(&notes.join(" "), Style::NOTE);
            }
        }
    }
}

fn value(line: &Line) -> String {
    match &line.kind {
        LineKind::Word { text, .. } if !text.is_empty() => text.clone(),
        _ if line.value.is_nan() => "unknown".into(),
        LineKind::Premise | LineKind::Condition => if line.value == 0.0 { "no" } else { "yes" }.into(),
        _ => digits(line.value, 5),
    }
}

/// `earlier` gives the number of the case that has already set out a line.
fn lines(table: &mut Table, working: &Working, mut earlier: impl FnMut(&Line) -> Option<String>) {
    let compared = match working.comparison {
        Some(Comparison::Limit { provided, required, accepted, .. }) => {
            [provided, required, accepted.unwrap_or(required)]
        }
        Some(Comparison::Condition(index) | Comparison::Recommendation(index)) => [index; 3],
        None => [usize::MAX; 3],
    };
    let (mut own, mut recalled) = (Vec::new(), Vec::<(String, Vec<String>)>::new());
    for (index, line) in working.lines.iter().enumerate() {
        let Some(case) = earlier(line).filter(|_| !compared.contains(&index)) else {
            own.push(line);
            continue;
        };
        let name = if line.symbol.is_empty() { &line.meaning } else { &line.symbol };
        let stated = format!("{name}\u{A0}=\u{A0}{}\u{A0}{}", value(line), line.unit).trim_end().to_owned();
        match recalled.iter_mut().find(|(other, _)| *other == case) {
            Some((_, values)) => values.push(stated),
            None => recalled.push((case, vec![stated])),
        }
    }
    for (case, values) in recalled {
        table.row([format!("From {case}:  {}", values.join(";  "))]);
    }
    own.sort_by_key(|line| !matches!(line.kind, LineKind::Word { .. } | LineKind::Input { .. }));
    for line in own {
        let formula = working.formula(line).unwrap_or_default();
        let numbers =
            working.substituted(line).filter(|it| *it != formula && *it != value(line) && !line.value.is_nan());
        let worked = |joint| numbers.as_ref().map_or_else(|| formula.clone(), |it| format!("{formula}\n{joint}{it}"));
        let (how, clause) = match &line.kind {
            LineKind::Input { origin, .. } | LineKind::Word { origin, .. } => (origin.clone(), ""),
            LineKind::Step { clause } => (worked("= "), *clause),
            LineKind::Premise | LineKind::Condition => (worked(""), ""),
        };
        let (symbol, meaning) = (Cell::bold(&*line.symbol), Cell::from(&*line.meaning));
        table.row([symbol, meaning, how.into(), Cell::right(value(line)), line.unit.into(), clause.into()]);
    }
    if let Some(Comparison::Limit { sense, provided, required, accepted }) = working.comparison {
        let (provided, limit, sign) =
            (&working.lines[provided], &working.lines[accepted.unwrap_or(required)], sense.sign());
        let outcome = working.met.map_or("", |met| if met { " holds" } else { " does not hold" });
        let (symbols, numbers) = (
            format!("{} {sign} {}", provided.symbol, limit.symbol),
            format!("{} {sign} {}{outcome}", value(provided), value(limit)),
        );
        table.row([Cell::from(""), "Requirement".into(), Cell::bold(format!("{symbols}:   {numbers}"))]);
    }
}
