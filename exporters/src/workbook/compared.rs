//! The Books compared sheet: what each book asks of the same item, side by side.

use hullcheck_checker::{CheckKind, Finding, Sense};
use hullcheck_model::Book;

use super::Context;
use super::page::{Page, Written};
use super::results::Placed;
use super::style::word;

/// Greater for the requirement that is harder to meet.
fn demand(finding: &Finding) -> f64 {
    let sign = if matches!(finding.sense, Some(Sense::AtMost | Sense::LessThan)) { -1.0 } else { 1.0 };
    finding.required.map_or(f64::NEG_INFINITY, |required| sign * required)
}

/// For each quantity of a subject that several books bound, the governing result of each book.
fn contested<'a>(placed: &[Placed<'a>]) -> Vec<Vec<&'a Finding>> {
    let mut all = Vec::new();
    for subject in placed.chunk_by(|a, b| (a.verdict.sheet, a.finding.row) == (b.verdict.sheet, b.finding.row)) {
        let findings = subject.iter().map(|placed| placed.finding);
        let mut findings: Vec<_> =
            findings.filter(|finding| finding.check.kind == CheckKind::Computed && !finding.check.is_scope).collect();
        findings.sort_by(|a, b| {
            (&a.check.quantity.name, a.check.book).cmp(&(&b.check.quantity.name, b.check.book)).then(a.urgency(b))
        });
        findings.dedup_by(|a, b| (&a.check.quantity, a.check.book) == (&b.check.quantity, b.check.book));
        let quantities = findings.chunk_by(|a, b| a.check.quantity == b.check.quantity);
        all.extend(
            quantities
                .filter(|books| books.len() > 1 && books.iter().any(|finding| finding.required.is_some()))
                .map(<[_]>::to_vec),
        );
    }
    all
}

pub(super) fn write(context: &Context, placed: &[Placed]) -> Written<Option<Page>> {
    let (assessment, styles) = (context.assessment, &context.styles);
    let rows = if assessment.books.len() > 1 { contested(placed) } else { Vec::new() };
    if rows.is_empty() {
        return Ok(None);
    }
    let books: Vec<Book> = assessment
        .books
        .iter()
        .copied()
        .filter(|&book| rows.iter().flatten().any(|finding| finding.check.book == book))
        .collect();
    let widths = [14.0, 26.0, 9.0, 6.0].into_iter().chain(books.iter().flat_map(|_| [13.0, 10.0, 11.0])).chain([16.0]);
    let mut page = Page::new("Books compared", widths, &context.title, styles)?;
    page.paragraph(
        "Where several books bound the same quantity, the most demanding governs. The values are as checked.",
        styles,
    )?;
    let per_book = books.iter().flat_map(|book| ["clause", "required", "verdict"].map(|what| format!("{book} {what}")));
    page.table(
        ["Item", "Quantity", "Provided", "Unit"]
            .map(String::from)
            .into_iter()
            .chain(per_book)
            .chain(["Governs".into()]),
        true,
        styles,
    )?;
    let first = page.row;
    for findings in &rows {
        let (quantity, provided) = (&findings[0].check.quantity, findings.iter().find_map(|finding| finding.provided));
        page.text(0, &assessment.row(findings[0]).id, &styles.text)?;
        page.text(1, &quantity.name.replace('-', " "), &styles.text)?;
        page.number(2, provided, styles.result(provided.unwrap_or(0.0)))?;
        page.text(3, quantity.unit.symbol, &styles.text)?;
        for (&book, column) in books.iter().zip((4..).step_by(3)) {
            let finding = findings.iter().find(|finding| finding.check.book == book);
            let required = finding.and_then(|finding| finding.required);
            page.text(column, finding.map_or("", |finding| finding.check.clause), &styles.text)?;
            page.number(column + 1, required, styles.result(required.unwrap_or(0.0)))?;
            page.text(column + 2, &finding.map(|finding| word(finding.status)).unwrap_or_default(), &styles.centred)?;
        }
        let hardest = findings.iter().map(|finding| demand(finding)).fold(f64::NEG_INFINITY, f64::max);
        let governing: Vec<_> = findings
            .iter()
            .filter(|finding| demand(finding) == hardest)
            .map(|finding| finding.check.book.to_string())
            .collect();
        let known = findings.iter().all(|finding| finding.required.is_some());
        page.text(
            page.last_column(),
            &format!("{}{}", governing.join(", "), if known { "" } else { ", so far" }),
            &styles.strong,
        )?;
        page.next_row();
    }
    (6..).step_by(3).take(books.len()).try_for_each(|column| page.colour_verdicts(column, first))?;
    Ok(Some(page))
}
