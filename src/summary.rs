//! What a run prints and logs: scope, verdict, new failures, and then the rest.

use std::collections::HashMap;

use hullcheck_checker::{Assessment, Finding, Status, Summary};
use hullcheck_model::text::{count, digits};
use hullcheck_model::{Book, Choices, Design, Diagnostic};
use hullcheck_revisions::{Changes, Impact, Verdict};

use crate::pipeline::{Checked, Outcome};
use crate::terminal::{Text, Tone};

/// For `check`.
pub fn full(outcome: &Outcome) -> Text {
    Writer::write(outcome, 12)
}

/// For `watch` and the log.
pub fn brief(outcome: &Outcome) -> Text {
    Writer::write(outcome, 5)
}

struct Writer {
    text: Text,
    /// Of each list, this many entries are shown and the rest counted.
    most: usize,
}

impl Writer {
    fn write(outcome: &Outcome, most: usize) -> Text {
        let mut writer = Self { text: Text::default(), most };
        match &outcome.checked {
            Some(checked) => writer.results(checked),
            None => writer.text.line(Tone::Bad, "NOT CHECKED: there is no verdict until this is put right."),
        }
        writer.diagnostics(&outcome.diagnostics);
        outcome.notes.iter().for_each(|note| writer.text.line(Tone::Warning, format!("note: {note}")));
        writer.text
    }

    fn results(&mut self, checked: &Checked) {
        let assessment = &checked.assessment;
        let summary = assessment.summary();
        self.verdict(&summary);
        let tally = if summary.tally.total() == 0 { "no results".into() } else { summary.tally.to_string() };
        self.text.plain(format!(
            "Revision {}{}: {tally}.",
            checked.revision,
            if checked.is_new { "" } else { ", as before" }
        ));

        let with = |status| {
            let mut findings: Vec<_> = assessment.findings.iter().filter(|finding| finding.status == status).collect();
            findings.sort_by(|a, b| a.urgency(b));
            findings
        };
        match &checked.changes {
            Some(changes) => self.failures_since(changes, assessment, &with(Status::Fail)),
            None => self.findings("Failing", Tone::Bad, assessment, &with(Status::Fail)),
        }
        self.missing(&with(Status::NeedsData));
        if summary.out_of_scope.is_empty() {
            self.findings("For the society to decide", Tone::Warning, assessment, &with(Status::Review));
        }
        self.findings("Waived", Tone::Warning, assessment, &with(Status::Waived));
        if summary.is_clear(false) {
            self.spare(assessment);
        }
        self.not_submitted(&summary.not_submitted);
    }

    fn spare(&mut self, assessment: &Assessment) {
        if let [first, rest @ ..] = assessment.spare() {
            let more = if rest.is_empty() {
                String::new()
            } else {
                format!(", and {} more on the Remedies sheet", rest.len())
            };
            self.text.plain(format!("To spare: {}: {}{more}.", first.subject, first.change));
        }
    }

    /// A result, with the remedies of a failure.
    fn finding(&mut self, assessment: &Assessment, finding: &Finding) {
        self.text.plain(format!("  {}", describe(assessment, finding)));
        for (index, remedy) in assessment.remedies(finding).iter().enumerate() {
            self.text.plain(format!("    {} {remedy}", if index == 0 { "cure:" } else { "  or:" }));
        }
    }

    fn verdict(&mut self, summary: &Summary) {
        let tone = match summary.status() {
            _ if !summary.is_clear(false) => Tone::Bad,
            Status::Pass => Tone::Good,
            _ => Tone::Warning,
        };
        self.text.line(tone, summary.headline());
        for (book, reason) in &summary.out_of_scope {
            self.text.plain(format!("  {book}: {reason}"));
        }
    }

    fn failures_since(&mut self, changes: &Changes, assessment: &Assessment, failures: &[&Finding]) {
        let marks = changes.marks();
        let cause = |finding: &Finding| {
            let check = finding.check;
            let is_it = |verdict: &&Verdict| {
                verdict.impact == Impact::NewlyFailing
                    && (&*verdict.book, &*verdict.clause, &*verdict.quantity)
                        == (check.book.label(), check.clause, &*check.quantity.name)
            };
            let of_subject =
                marks.changes(check.sheet.map_or(Design::VESSEL, |sheet| sheet.name), &assessment.row(finding).id);
            of_subject.iter().flat_map(|change| &change.verdicts).find(is_it).map(|verdict| verdict.cause.as_str())
        };
        let (new, old): (Vec<&Finding>, Vec<_>) = failures.iter().partition(|finding| cause(finding).is_some());
        if !new.is_empty() {
            self.text.line(Tone::Bad, format!("Newly failing ({}):", new.len()));
        }
        for alike in new[..new.len().min(self.most)].chunk_by(|a, b| cause(a) == cause(b)) {
            alike.iter().for_each(|finding| self.finding(assessment, finding));
            if let Some(cause) = cause(alike[0]).filter(|cause| !cause.is_empty()) {
                self.text.plain(format!("    cause: {cause}"));
            }
        }
        self.count_the_rest(new.len());

        self.text.line(Tone::Heading, format!("Since {}: {}.", changes.old.title(), changes.headline()));
        let edits: Vec<_> = changes.entries.iter().filter(|change| !change.summary.is_empty()).collect();
        self.entries(edits.iter().map(|change| format!("{}: {}", change.subject, change.summary)));
        self.findings("Still failing", Tone::Bad, assessment, &old);
    }

    fn list(&mut self, heading: &str, tone: Tone, entries: impl ExactSizeIterator<Item = String>) {
        if entries.len() > 0 {
            self.text.line(tone, format!("{heading} ({}):", entries.len()));
            self.entries(entries);
        }
    }

    fn entries(&mut self, entries: impl ExactSizeIterator<Item = String>) {
        let total = entries.len();
        entries.take(self.most).for_each(|entry| self.text.plain(format!("  {entry}")));
        self.count_the_rest(total);
    }

    fn count_the_rest(&mut self, total: usize) {
        if total > self.most {
            self.text.plain(format!("  and {} more", total - self.most));
        }
    }

    fn findings(&mut self, heading: &str, tone: Tone, assessment: &Assessment, findings: &[&Finding]) {
        if !findings.is_empty() {
            self.text.line(tone, format!("{heading} ({}):", findings.len()));
        }
        findings.iter().take(self.most).for_each(|finding| self.finding(assessment, finding));
        self.count_the_rest(findings.len());
    }

    /// One blank particular can hold up thousands of results, so the list is of what to fill in.
    fn missing(&mut self, findings: &[&Finding]) {
        let mut waiting = HashMap::new();
        for (order, missing) in findings.iter().flat_map(|finding| &finding.missing).enumerate() {
            waiting.entry((missing.column.name, &missing.source)).or_insert((0, order, missing)).0 += 1;
        }
        let mut waiting: Vec<_> = waiting.into_values().collect();
        waiting.sort_by_key(|&(results, order, _)| (std::cmp::Reverse(results), order));
        let entries = waiting.iter().map(|(results, _, missing)| format!("{missing} [{}]", count(*results, "result")));
        self.list("Data needed", Tone::Bad, entries);
    }

    fn not_submitted(&mut self, topics: &[(Book, &str)]) {
        if !topics.is_empty() {
            self.text.line(Tone::Heading, "Not submitted, and so not checked:");
        }
        let mut topics = topics.to_vec();
        topics.sort_by_key(|(book, _)| *book);
        for of_book in topics.chunk_by(|a, b| a.0 == b.0) {
            let names: Vec<_> = of_book.iter().map(|(_, topic)| *topic).collect();
            self.text.plain(format!("  {}: {}", of_book[0].0, names.join("; ")));
        }
    }

    fn diagnostics(&mut self, diagnostics: &[Diagnostic]) {
        let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
        for (noun, listed) in [("more error", errors), ("more warning", warnings)] {
            listed.iter().take(self.most).for_each(|diagnostic| self.text.diagnostic(diagnostic));
            if listed.len() > self.most {
                self.text.plain(format!("and {}", count(listed.len() - self.most, noun)));
            }
        }
    }
}

/// "PL-001 (bottom, x = 9 m): thickness 6 mm, needs ≥ 6.946 mm [bcs-hsc K3.7.7.3]".
fn describe(assessment: &Assessment, finding: &Finding) -> String {
    let check = finding.check;
    let mut line = assessment.row(finding).id.clone();
    let place = assessment.place(finding);
    if !place.is_empty() {
        line += &format!(" ({place})");
    }
    let measure = |value| format!("{} {}", digits(value, 4), check.quantity.unit.symbol).trim_end().to_owned();
    line += &match (finding.provided, finding.required, finding.sense) {
        (Some(provided), Some(required), Some(sense)) => {
            let quantity = check.quantity.name.replace('-', " ");
            format!(": {quantity} {}, needs {} {}", measure(provided), sense.sign(), measure(required))
        }
        _ => format!(": {}", check.title),
    };
    if let Some(reason) = &finding.reason {
        line += &format!(". {}", reason.trim_end_matches('.'));
    }
    format!("{line} [{} {}]", check.book, check.clause)
}
