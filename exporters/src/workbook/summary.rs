//! The Summary sheet: the verdict, then what stands in its way.

use hullcheck_checker::{Status, Summary, Tally};
use hullcheck_model::text::count;
use hullcheck_model::{Book, Choices, cell_name};
use rust_xlsxwriter::{ConditionalFormatText, ConditionalFormatTextRule, Format};

use super::Context;
use super::page::{Page, Written};
use super::results::{Placed, remarks};
use super::style::{coloured, word};

const NAME: &str = "Summary";
const HEADERS: [&str; 10] =
    ["Member", "Place", "Clause", "Check", "Required", "Provided", "Unit", "Utilisation", "Verdict", "Remarks"];
const WIDTHS: [f64; 10] = [20.0, 32.0, 16.0, 34.0, 9.0, 9.0, 6.0, 9.0, 11.0, 34.0];
const VERDICT: u16 = 8;
const MOST_LISTED: usize = 200;
const EDITED: &str = "EDITED: typed values have changed a verdict. Put them in the design and check it again.";

/// The verdict column of each results sheet, with its totals.
fn columns(placed: &[Placed]) -> Vec<(String, Tally)> {
    let sheets = placed.chunk_by(|a, b| a.verdict.sheet == b.verdict.sheet);
    let column = |rows: &[Placed]| {
        let (first, last) = (rows[0].verdict, rows[rows.len() - 1].verdict);
        (
            format!("{}:{}", first.seen_from(NAME), cell_name(last.row, last.column.into())),
            Tally::of(rows.chunk_by(|a, b| a.verdict == b.verdict).map(|shared| shared[0].finding)),
        )
    };
    sheets.map(column).collect()
}

/// The verdict, which stands only as long as the sheets give the totals that it was drawn from.
fn headline(page: &mut Page, context: &Context, summary: &Summary, placed: &[Placed]) -> Written {
    let (text, row) = (summary.headline(), page.row);
    let format = coloured(context.styles.strong.clone().set_font_size(14), summary.status());
    page.band(&text, &format, 14.0)?;
    let unchanged = |(range, tally): &(String, Tally)| {
        let totals = tally.iter().map(|(status, n)| format!("ABS(COUNTIF({range},\"{}\")-{n})", word(status)));
        totals.collect::<Vec<_>>().join("+")
    };
    let drift = columns(placed).iter().map(unchanged).collect::<Vec<_>>().join("+");
    if !drift.is_empty() && drift.len() < 7000 && text.len() < 250 {
        page.row = row;
        page.worded(0, &format!("IF({drift}=0,\"{text}\",\"{EDITED}\")"), &text, &format)?;
        page.next_row();
        let edited = ConditionalFormatText::new().set_rule(ConditionalFormatTextRule::BeginsWith("EDITED".into()));
        page.sheet.add_conditional_format(
            row,
            0,
            row,
            0,
            &edited.set_format(coloured(Format::new(), Status::NeedsData)),
        )?;
    }
    Ok(())
}

fn list(page: &mut Page, context: &Context, heading: &str, rows: &[&Placed]) -> Written {
    let (assessment, styles) = (context.assessment, &context.styles);
    if rows.is_empty() {
        return Ok(());
    }
    page.heading(heading, styles)?;
    page.texts(HEADERS, &styles.header)?;
    let first = page.row;
    for &&Placed { finding, verdict } in rows.iter().take(MOST_LISTED) {
        let check = finding.check;
        page.link(0, &assessment.row(finding).id, verdict, styles)?;
        page.text(1, &assessment.place(finding), &styles.text)?;
        page.text(2, &format!("{} {}", check.book, check.clause), &styles.text)?;
        page.text(3, check.title, &styles.text)?;
        for (column, value) in [(4, finding.required), (5, finding.provided)] {
            page.number(column, value, styles.result(value.unwrap_or(0.0)))?;
        }
        page.text(6, check.quantity.unit.symbol, &styles.text)?;
        page.number(7, finding.utilisation, &styles.utilisation)?;
        page.text(VERDICT, &word(finding.status), &styles.centred)?;
        let changed = context.options.changed.and_then(|changed| changed(finding));
        page.text(9, format!("{} {}", remarks(finding), changed.unwrap_or_default()).trim(), &styles.text)?;
        page.next_row();
    }
    page.colour_verdicts(VERDICT, first)?;
    more(page, context, rows.len(), "on the sheets that follow")
}

fn more(page: &mut Page, context: &Context, total: usize, place: &str) -> Written {
    match total.saturating_sub(MOST_LISTED) {
        0 => Ok(()),
        rest => page.paragraph(&format!("And {rest} more, {place}."), &context.styles),
    }
}

fn bands(page: &mut Page, context: &Context, heading: &str, lines: &[String]) -> Written {
    if !lines.is_empty() {
        page.heading(heading, &context.styles)?;
    }
    lines.iter().take(MOST_LISTED).try_for_each(|line| page.band(line, &context.styles.text, 9.0))?;
    more(page, context, lines.len(), "in results.json")
}

/// Each missing input once, those that hold up the most results first.
fn inputs_to_fill(waiting: &[&Placed]) -> Vec<String> {
    let mut inputs: Vec<_> =
        waiting.iter().flat_map(|placed| &placed.finding.missing).map(ToString::to_string).collect();
    inputs.sort();
    let mut counted: Vec<_> = inputs.chunk_by(PartialEq::eq).collect();
    counted.sort_by_key(|same| std::cmp::Reverse(same.len()));
    counted.iter().map(|same| format!("{}. It holds up {}.", same[0], count(same.len(), "result"))).collect()
}

fn topics(label: &str, topics: &[(Book, &str)]) -> Vec<String> {
    let of_book = |same: &[(Book, &str)]| {
        format!(
            "{label} under {}: {}.",
            same[0].0.label(),
            same.iter().map(|topic| topic.1).collect::<Vec<_>>().join("; ")
        )
    };
    topics.chunk_by(|a, b| a.0 == b.0).map(of_book).collect()
}

pub(super) fn write(context: &Context, placed: &[Placed]) -> Written<Page> {
    let (summary, styles) = (context.assessment.summary(), &context.styles);
    let mut page = Page::new(NAME, WIDTHS, &context.title, styles)?;
    headline(&mut page, context, &summary, placed)?;
    page.sheet.set_freeze_panes(page.row, 0)?;
    for (book, why) in &summary.out_of_scope {
        page.band(&format!("{book} {why}"), &styles.strong, 9.0)?;
    }
    page.band(
        &format!("{} as checked: {}.", count(summary.tally.total(), "result"), summary.tally),
        &styles.strong,
        9.0,
    )?;

    let with = |status| {
        let mut rows: Vec<_> = placed.iter().filter(|placed| placed.finding.status == status).collect();
        rows.sort_by(|a, b| a.finding.urgency(b.finding));
        rows
    };
    list(&mut page, context, "Failures", &with(Status::Fail))?;
    bands(&mut page, context, "Inputs to fill in or correct", &inputs_to_fill(&with(Status::NeedsData)))?;
    list(&mut page, context, "For the society to decide", &with(Status::Review))?;
    list(&mut page, context, "Waived", &with(Status::Waived))?;
    let closest: Vec<_> =
        with(Status::Pass).into_iter().filter(|placed| !placed.finding.check.is_scope).take(10).collect();
    list(&mut page, context, "Passes closest to their limits", &closest)?;
    let extent = [topics("Checked", &summary.submitted), topics("Not submitted", &summary.not_submitted)].concat();
    bands(&mut page, context, "Extent of this check", &extent)?;
    let messages: Vec<_> = context.assessment.diagnostics.iter().map(ToString::to_string).collect();
    bands(&mut page, context, "Messages about the inputs", &messages)?;
    page.next_row();
    page.paragraph(
        "These sheets support a submission. They are not an approval, which only the society can give.",
        styles,
    )?;
    Ok(page)
}
