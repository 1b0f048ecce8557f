//! The totals, everything that is not a pass by name, and the table of governing results.

use std::collections::BTreeMap;

use hullcheck_checker::{Assessment, CheckKind, Finding, Status, Tally};
use hullcheck_model::Choices;
use hullcheck_model::text::{count, digits};

use super::basis::or_none;
use super::working::Governing;
use super::{Submission, clause, scope, utilisation, verdict};
use crate::pdf::{Cell, Document, Style, Table};

const COLUMNS: [(&str, u16); 7] = [
    ("Member", 33),
    ("Check", 31),
    ("Required", 10),
    ("Provided", 10),
    ("Unit", 6),
    ("Utilisation", 11),
    ("Verdict", 11),
];

const OUTSIDE: &str = "Outside the scope of this package.";

pub(super) fn summary(document: &mut Document, submission: &Submission, obstacles: &[String]) {
    let (assessment, summary) = (submission.assessment, submission.assessment.summary());
    document.heading(0, "Summary");
    document.paragraph(&summary.headline(), Style { bold: true, ..Style::BODY });
    let state = match obstacles {
        [] => "Within its scope, this package is ready for submission.".into(),
        _ => format!("This package is not ready for submission: {}.", obstacles.join("; ")),
    };
    document.paragraph(&state, Style::BODY);

    let statuses: Vec<_> = summary.tally.iter().map(|(status, _)| status).collect();
    let counts = statuses.iter().map(|status| (status.label(), 11));
    let mut table =
        Table::new([("Book", 10), ("Topic", 34)].into_iter().chain(counts).chain([("Highest utilisation", 12)]));
    let mut topics: BTreeMap<_, Vec<&Finding>> = BTreeMap::new();
    for finding in &assessment.findings {
        topics.entry((finding.check.book, finding.check.topic.name)).or_default().push(finding);
    }
    let counted = |tally: Tally| {
        statuses.iter().map(move |&status| match tally.get(status) {
            0 => Cell::right("–"),
            n => Cell::right(n.to_string()),
        })
    };
    for ((book, topic), findings) in topics {
        let loads = findings.iter().filter(|it| !it.check.is_scope).filter_map(|it| Some((it.utilisation?, *it)));
        let highest = loads.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, finding)| utilisation(finding));
        let within = submission.scope.contains(findings[0].check);
        let topic = if within { topic.into() } else { format!("{topic} (outside the scope)") };
        let cells = [Cell::from(book.to_string()), topic.into()].into_iter().chain(counted(Tally::of(findings)));
        table.row(cells.chain([Cell::right(highest.unwrap_or_default())]));
    }
    let total = [Cell::from(""), Cell::bold(count(summary.tally.total(), "result"))];
    table.row(total.into_iter().chain(counted(summary.tally)).chain(["".into()]));
    document.table(&table);
    if !summary.not_submitted.is_empty() {
        let topics = scope::listed(&summary.not_submitted);
        document.paragraph(
            &format!("Not submitted, and so neither checked nor part of this package. {topics}"),
            Style::SMALL,
        );
    }
}

fn cells(assessment: &Assessment, finding: &Finding, check: String) -> [Cell; 7] {
    // Two values that differ must not print alike.
    let shown = |significant| [finding.required, finding.provided].map(|it| it.map(|value| digits(value, significant)));
    let differ = finding.required != finding.provided;
    let [required, provided] = (4..8).map(shown).find(|[a, b]| a != b || !differ).unwrap_or_else(|| shown(8));
    let sign = finding.sense.map_or_else(String::new, |sense| format!("{} ", sense.sign()));
    let unit = if required.is_some() || provided.is_some() { finding.check.quantity.unit.symbol } else { "" };
    [
        format!("{}\n{}", assessment.row(finding).id, assessment.place(finding)).into(),
        check.into(),
        Cell::right(required.map_or_else(String::new, |value| format!("{sign}{value}"))),
        Cell::right(provided.unwrap_or_default()),
        unit.into(),
        Cell::right(utilisation(finding)),
        verdict(finding.status),
    ]
}

/// Every failure, waiver and open item, by name.
pub(super) fn exceptions(document: &mut Document, submission: &Submission) {
    let assessment = submission.assessment;
    let with = |status| assessment.findings.iter().filter(move |finding| finding.status == status);
    let outside = |finding: &Finding| (!submission.scope.contains(finding.check)).then_some(OUTSIDE);
    document.heading(0, "Failures, waivers and open items");
    for (status, title) in [
        (Status::Fail, "Failures"),
        (Status::Waived, "Waivers and rulings"),
        (Status::Review, "For the society to decide"),
    ] {
        let mut findings: Vec<_> = with(status).collect();
        findings.sort_by(|a, b| a.urgency(b));
        document.heading(1, &format!("{title} ({})", findings.len()));
        let mut table = Table::new(COLUMNS);
        for finding in findings {
            let check = format!("{}: {}", clause(finding), finding.check.title);
            table.row(cells(assessment, finding, check));
            let remarks: Vec<_> = finding.reason.as_deref().into_iter().chain(outside(finding)).collect();
            if !remarks.is_empty() {
                table.row([format!("↳ {}", remarks.join(" "))]);
            }
        }
        or_none(document, &table);
    }

    document.heading(1, &format!("Results that need data ({})", with(Status::NeedsData).count()));
    let mut waiting: BTreeMap<_, Vec<&Finding>> = BTreeMap::new();
    for finding in with(Status::NeedsData) {
        let inputs: Vec<_> = finding.missing.iter().map(|missing| missing.column.name).collect();
        waiting.entry((&finding.check.id, inputs)).or_default().push(finding);
    }
    let mut table = Table::new([("Check", 30), ("Input wanted", 40), ("Members", 30)]);
    for ((_, inputs), findings) in waiting {
        let first = findings[0];
        let wanted = match findings.iter().all(|finding| finding.missing == first.missing) {
            true => {
                first.missing.iter().map(ToString::to_string).chain(first.reason.as_deref().map(Into::into)).collect()
            }
            false => vec![inputs.join(", ")],
        };
        let members: Vec<_> = findings.iter().map(|finding| assessment.row(finding).id.as_str()).collect();
        let check = format!("{}: {}\n{}", clause(first), first.check.title, outside(first).unwrap_or_default());
        table.row([check, wanted.join("\n"), members.join(", ")]);
    }
    or_none(document, &table);

    document.heading(1, &format!("Unanswered declarations ({})", with(Status::Open).count()));
    let mut table = Table::new([("Clause", 20), ("To be declared", 80)]);
    for finding in with(Status::Open) {
        table.row([clause(finding), format!("{}\n{}", finding.check.title, outside(finding).unwrap_or_default())]);
    }
    or_none(document, &table);
}

pub(super) fn tables(document: &mut Document, submission: &Submission, governing: &[Governing]) {
    let assessment = submission.assessment;
    document.heading(0, "Summary tables");
    document.paragraph(
        "The governing member of each check in each zone. The next chapter works the worst of each check. The \
         check sheets list every member.",
        Style::BODY,
    );
    for topic in Governing::by_topic(governing) {
        let check = topic[0].finding.check;
        document.heading(1, &format!("{} ({})", check.topic.name, check.book));
        let mut table = Table::new(COLUMNS);
        for Governing { finding, among, .. } in topic {
            let among = if *among > 1 { format!(" (worst of {among})") } else { String::new() };
            table.row(cells(assessment, finding, format!("{}: {}{among}", finding.check.clause, finding.check.title)));
        }
        document.table(&table);
    }

    let is_declared = |it: &&Finding| it.check.kind == CheckKind::Declaration && it.status == Status::Declared;
    let mut table = Table::new([("Clause", 18), ("Declared", 52), ("Reference", 30)]);
    for finding in assessment.findings.iter().filter(is_declared) {
        table.row([clause(finding).as_str(), finding.check.title, finding.reason.as_deref().unwrap_or_default()]);
    }
    if !table.is_empty() {
        document.heading(1, "Declarations by the designer");
        document.table(&table);
    }
}
