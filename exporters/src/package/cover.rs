//! The cover of the report.

use hullcheck_checker::Status;
use hullcheck_model::schema::vessel;
use hullcheck_model::text::count;

use super::Submission;
use crate::pdf::{Cell, Document, GREY, Style, Table};
use crate::workbook::style::colours;

pub(super) fn write(document: &mut Document, submission: &Submission, obstacles: &[String]) {
    let assessment = submission.assessment;
    document.skip(24.0);
    document.paragraph("Calculation report for plan approval", Style { size: 14.0, bold: false, colour: GREY });
    let is_long = submission.vessel().chars().count() > 36;
    document.paragraph(submission.vessel(), Style::heading(if is_long { 16.0 } else { 26.0 }));

    let (state, status) = match obstacles {
        [] => ("READY for submission within the scope below", Status::Pass),
        _ => ("NOT READY for submission", Status::Fail),
    };
    let mut banner = Table::new([("", 1)]).sized(14.0);
    banner.row([Cell::coloured(state, colours(status))]);
    document.table(&banner);
    if !obstacles.is_empty() {
        document.paragraph(&format!("Outstanding: {}.", obstacles.join("; ")), Style { bold: true, ..Style::BODY });
    }

    let with = |status, within| {
        let findings = assessment.findings.iter().filter(|finding| finding.status == status);
        findings.filter(|finding| submission.scope.contains(finding.check) == within).count()
    };
    let (waived, beyond) = (with(Status::Waived, true), with(Status::Fail, false));
    let undecided: usize =
        [Status::NeedsData, Status::Review, Status::Open].map(|status| with(status, false)).iter().sum();
    let notes = [
        (waived > 0).then(|| format!("{} waived", count(waived, "result"))),
        (beyond > 0).then(|| format!("{} failing outside this scope", count(beyond, "result"))),
        (undecided > 0).then(|| format!("{} outside this scope", count(undecided, "open item"))),
        submission.index.shortfall().filter(|shortfall| !obstacles.contains(shortfall)),
    ];
    let notes = notes.into_iter().flatten().collect::<Vec<_>>().join("; ");
    let books: Vec<_> = assessment.books.iter().map(|book| format!("{book}: {}", book.edition())).collect();
    let stated = |field| submission.item(field).unwrap_or("not stated").to_owned();
    let given = |field| submission.item(field).unwrap_or_default().to_owned();
    let mut facts = Table::new([("", 1), ("", 4)]).sized(9.0);
    for (label, value) in [
        ("Document number", stated(vessel::DOCUMENT)),
        ("Revision", format!("{} (check revision {})", stated(vessel::DRAWING_REVISION), submission.revision)),
        ("Date of issue", submission.issued.into()),
        ("Supersedes", submission.changes.map(|changes| changes.old.label.clone()).unwrap_or_default()),
        ("Client", given(vessel::CLIENT)),
        ("Design office", given(vessel::DESIGNER)),
        ("Rules", books.join("\n")),
        ("Scope", submission.scope_statement()),
        ("Note", notes),
    ] {
        if !value.is_empty() {
            facts.row([Cell::bold(label), value.into()]);
        }
    }
    document.skip(8.0);
    document.table(&facts);

    document.skip(16.0);
    document.need(160.0);
    let mut signatures = Table::new([("", 3), ("Name", 5), ("Date", 3), ("Signature", 5)]).sized(9.0);
    for role in ["Prepared by", "Checked by", "Approved by"] {
        signatures.row([Cell::bold(format!("{role}\n ")), "".into(), "".into(), "".into()]);
    }
    document.table(&signatures);
    document.paragraph(
        "This report supports a submission. It is not an approval, which only the society can give.",
        Style::NOTE,
    );
}
