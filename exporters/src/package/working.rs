//! The working of each governing case.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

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
    /// Its working is printed: it fails, or it governs its check over all zones.
    worked: bool,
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
    let governs = |new: &Finding, old: &Finding| load(new) > load(old) || (load(new) == load(old) && new.outranks(old));
    let mut worst = BTreeMap::new();
    let is_computed = |it: &&Finding| it.check.kind != CheckKind::Declaration && it.status != Status::NeedsData;
    for finding in assessment.findings.iter().filter(is_computed) {
        let zone = assessment.row(finding).cell(assessment.case(finding), ZONE.0).map(|cell| cell.value.show(ZONE.0));
        let entry =
            worst.entry((order.get(&finding.check.id), zone)).or_insert(Governing { finding, among: 0, worked: false });
        entry.among += 1;
        if governs(finding, entry.finding) {
            entry.finding = finding;
        }
    }
    let mut all: Vec<Governing> = worst.into_values().collect();
    for zones in all.chunk_by_mut(|a, b| a.finding.check.id == b.finding.check.id) {
        let top = zones.iter().map(|it| it.finding).reduce(|old, new| if governs(new, old) { new } else { old });
        for it in zones {
            it.worked = it.finding.status == Status::Fail || top.is_some_and(|top| std::ptr::eq(top, it.finding));
        }
    }
    all
}

pub(super) fn write(document: &mut Document, submission: &Submission, governing: &[Governing]) {
    let assessment = submission.assessment;
    document.new_page();
    document.heading(0, "Working of the governing cases");
    document.paragraph(
        "The case that governs each check, and the worst failure in each zone. Inputs come first, each with its source, and \
         then each step in symbols and in numbers. A line that several cases share is set out once, and is recalled \
         afterwards with the number of the case that has it.",
        Style::BODY,
    );
    // Where each line was first set out, by its key and, unless it holds for the whole vessel, its member.
    let mut shown = FxHashMap::default();
    for topic in Governing::by_topic(governing) {
        let check = topic[0].finding.check;
        document.heading(1, &format!("{} ({})", check.topic.name, check.book));
        for &Governing { finding, .. } in topic.iter().filter(|it| it.worked) {
            let (check, row) = (finding.check, assessment.row(finding));
            let number = document.heading(2, &format!("{}: {} ({})", check.title, row.id, check.clause));
            let about = [assessment.place(finding), assessment.source(finding).to_string()];
            document.paragraph(about.join("; ").trim_start_matches("; "), Style::NOTE);

            let workings = assessment.workings(finding);
            let symbols = workings.iter().flat_map(|working| &working.lines).map(|line| line.symbol.chars().count());
            let longest = symbols.max().unwrap_or(0).clamp(8, 20) as u16;
            let mut table = Table::new([
                ("Symbol", longest + longest / 3 + 1),
                ("Meaning", 24),
                ("Formula or source", 54),
                ("Value", 13),
                ("Unit", 7),
                ("Clause", 12),
            ]);
            let mut notes = Vec::new();
            for working in workings {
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

/// Names the cases that hold the `shared` lines, each with the values that the `own` lines use.
fn recall(working: &Working, own: &[&Line], shared: &[(String, usize)]) -> Option<String> {
    let used = RefCell::new(BTreeSet::new());
    // Writing a formula asks for the cell of each line in it.
    let note = |index: usize| {
        used.borrow_mut().insert(index);
        String::new()
    };
    own.iter().for_each(|line| drop(working.spreadsheet(line, &note)));
    let mut cases: Vec<(&str, Vec<String>)> = Vec::new();
    for (case, index) in shared {
        let line = &working.lines[*index];
        let stated = (used.borrow().contains(index) && !line.symbol.is_empty())
            .then(|| format!("{} = {} {}", line.symbol, value(line), line.unit).trim_end().replace(' ', "\u{A0}"));
        match cases.iter_mut().find(|(other, _)| *other == case.as_str()) {
            Some((_, values)) => values.extend(stated),
            None => cases.push((case, stated.into_iter().collect())),
        }
    }
    let told = cases.iter().map(|(case, values)| match values.is_empty() {
        true => (*case).to_owned(),
        false => format!("{case} ({})", values.join("; ")),
    });
    (!cases.is_empty()).then(|| format!("Builds on {}.", told.collect::<Vec<_>>().join(", ")))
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
    let (mut own, mut shared) = (Vec::new(), Vec::new());
    for (index, line) in working.lines.iter().enumerate() {
        match earlier(line).filter(|_| !compared.contains(&index)) {
            Some(case) => shared.push((case, index)),
            None => own.push(line),
        }
    }
    if let Some(recalled) = recall(working, &own, &shared) {
        table.row([recalled]);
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
        match line.kind {
            LineKind::Word { .. } => table.row([symbol, meaning, how.into(), value(line).into()]),
            _ => table.row([symbol, meaning, how.into(), Cell::right(value(line)), line.unit.into(), clause.into()]),
        }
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
