//! The Remedies sheet: what would cure each failure, and what could be lighter.

use hullcheck_checker::{Remedy, Status};
use hullcheck_model::text::{count, digits};

use super::Context;
use super::page::{Page, Written};
use super::results::Placed;

const NAME: &str = "Remedies";
const WIDTHS: [f64; 8] = [22.0, 16.0, 36.0, 10.0, 56.0, 10.0, 10.0, 9.0];
const MOST_LISTED: usize = 500;

fn headers(mass: &str) -> [&str; 8] {
    ["Member", "Clause", "Check", "Utilisation now", "Change", "Utilisation after", mass, "Mass is"]
}

fn change(page: &mut Page, context: &Context, remedy: &Remedy, mass_kg: Option<f64>) -> Written {
    let styles = &context.styles;
    page.text(4, &remedy.change(), &styles.text)?;
    page.number(5, remedy.utilisation, &styles.utilisation)?;
    page.number(6, mass_kg, styles.result(mass_kg.unwrap_or(0.0)))?;
    page.text(7, mass_kg.map_or("", |_| remedy.mass_basis.unwrap_or("in all")), &styles.text)
}

fn cures(page: &mut Page, context: &Context, failures: &[&Placed]) -> Written {
    let (assessment, styles) = (context.assessment, &context.styles);
    page.heading("To cure a failure", styles)?;
    page.paragraph(
        "Each row is enough on its own. The checks were run again with it applied; no input was changed.",
        styles,
    )?;
    page.texts(headers("Added mass [kg]"), &styles.header)?;
    for &&Placed { finding, verdict } in failures.iter().take(MOST_LISTED) {
        for remedy in assessment.remedies(finding) {
            page.link(0, &remedy.subject, verdict, styles)?;
            page.text(1, &format!("{} {}", finding.check.book, finding.check.clause), &styles.text)?;
            page.text(2, finding.check.title, &styles.text)?;
            page.number(3, finding.utilisation, &styles.utilisation)?;
            change(page, context, remedy, remedy.added_mass_kg)?;
            page.next_row();
        }
    }
    match failures.len().saturating_sub(MOST_LISTED) {
        0 => Ok(()),
        rest => {
            page.paragraph(&format!("The remedies of {} are in results.json.", count(rest, "more failure")), styles)
        }
    }
}

fn savings(page: &mut Page, context: &Context, placed: &[Placed]) -> Written {
    let (spare, styles) = (context.assessment.spare(), &context.styles);
    page.heading("Members with the most to spare", styles)?;
    let whole = spare.iter().filter(|spare| spare.change.mass_basis.is_none());
    let total = whole.map(|spare| spare.saved_mass_kg).reduce(|a, b| a + b);
    let total =
        total.map(|kg| format!(" The whole parts among them come to {} kg.", digits(kg, 3))).unwrap_or_default();
    page.paragraph(
        &format!("Each saving was checked on its own, so check again after making several.{total}"),
        styles,
    )?;
    page.texts(headers("Saved mass [kg]"), &styles.header)?;
    for spare in spare {
        let is_governing = |placed: &&Placed| {
            let finding = placed.finding;
            (finding.row, finding.check.sheet, finding.utilisation)
                == (spare.change.row, spare.change.sheet, Some(spare.utilisation))
        };
        match placed.iter().find(is_governing) {
            Some(&Placed { finding, verdict }) => {
                page.link(0, &spare.subject, verdict, styles)?;
                page.text(1, &format!("{} {}", finding.check.book, finding.check.clause), &styles.text)?;
                page.text(2, finding.check.title, &styles.text)?;
            }
            None => (0..)
                .zip([spare.subject.as_str(), "", ""])
                .try_for_each(|(at, text)| page.text(at, text, &styles.text))?,
        }
        page.number(3, Some(spare.utilisation), &styles.utilisation)?;
        change(page, context, &spare.change, Some(spare.saved_mass_kg))?;
        page.next_row();
    }
    Ok(())
}

pub(super) fn write(context: &Context, placed: &[Placed]) -> Written<Option<Page>> {
    let (assessment, styles) = (context.assessment, &context.styles);
    let failures = placed.iter().filter(|placed| placed.finding.status == Status::Fail);
    let (mut cured, uncured): (Vec<_>, Vec<_>) =
        failures.partition(|placed| !assessment.remedies(placed.finding).is_empty());
    if cured.is_empty() && assessment.spare().is_empty() {
        return Ok(None);
    }
    cured.sort_by(|a, b| a.finding.urgency(b.finding));
    let mut page = Page::new(NAME, WIDTHS, &context.title, styles)?;
    if !cured.is_empty() {
        cures(&mut page, context, &cured)?;
    }
    let unsought = assessment.remedies_unsought();
    if let beyond @ 1.. = uncured.len().saturating_sub(unsought) {
        page.paragraph(&format!("No single change was found that cures {}.", count(beyond, "failure")), styles)?;
    }
    if unsought > 0 {
        let text =
            format!("The search stopped before {}. Cure the worst and check again.", count(unsought, "lesser failure"));
        page.paragraph(&text, styles)?;
    }
    if !assessment.spare().is_empty() {
        savings(&mut page, context, placed)?;
    }
    Ok(Some(page))
}
