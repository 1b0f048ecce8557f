//! The lines of a working as rows, in the columns that the Particulars and working sheets share.

use hullcheck_checker::{Line, LineKind, Working};

use super::page::{Page, Written};
use super::style::Styles;

pub(super) const HEADERS: [&str; 7] =
    ["Symbol", "Meaning", "Formula", "With numbers", "Value", "Unit", "Clause or source"];
pub(super) const WIDTHS: [f64; 7] = [10.0, 30.0, 42.0, 42.0, 16.0, 6.0, 40.0];
pub(super) const VALUE: u16 = 4;

/// Everything of a row but its value. It leaves the page on that row.
pub(super) fn describe(
    page: &mut Page,
    [symbol, meaning, formula, numbers, unit, source]: [&str; 6],
    styles: &Styles,
) -> Written {
    page.text(0, symbol, &styles.strong)?;
    [(1, meaning), (2, formula), (3, numbers), (5, unit), (6, source)]
        .into_iter()
        .try_for_each(|(column, text)| page.text(column, text, &styles.text))
}

/// Writes one line. `cell` names the cell of an earlier line, and `repeats` is the cell that already holds this one.
pub(super) fn write(
    page: &mut Page,
    working: &Working,
    line: &Line,
    cell: &dyn Fn(usize) -> String,
    repeats: Option<String>,
    styles: &Styles,
) -> Written {
    let formula = working.formula(line).unwrap_or_default();
    let numbers =
        working.substituted(line).filter(|numbers| *numbers != formula && !line.value.is_nan()).unwrap_or_default();
    let source = match &line.kind {
        LineKind::Input { origin, .. } | LineKind::Word { origin, .. } => origin.as_str(),
        LineKind::Step { clause } => clause,
        LineKind::Premise => "decides which formulas apply",
        LineKind::Condition => "",
    };
    describe(page, [&line.symbol, &line.meaning, &formula, &numbers, line.unit, source], styles)?;

    let is_condition = matches!(line.kind, LineKind::Premise | LineKind::Condition);
    let format = if is_condition { &styles.yes_or_no } else { styles.number(line.value) };
    match (&line.kind, repeats, working.spreadsheet(line, cell)) {
        (LineKind::Word { text, .. }, ..) if !text.is_empty() => page.text(VALUE, text, &styles.word)?,
        _ if line.value.is_nan() => page.text(VALUE, "unknown", &styles.word)?,
        (_, Some(home), _) => page.formula(VALUE, &home, line.value, format)?,
        (_, None, Some(test)) if is_condition => page.formula(VALUE, &format!("IF({test},1,0)"), line.value, format)?,
        (_, None, Some(formula)) => page.formula(VALUE, &formula, line.value, format)?,
        (_, None, None) => page.number(VALUE, Some(line.value), styles.input(line.value))?,
    }
    page.next_row();
    Ok(())
}
