//! `changes.xlsx`: the revision record.

use hullcheck_checker::Status;
use hullcheck_model::Choices;
use hullcheck_model::text::count;
use hullcheck_revisions::{Change, Changes, Kind, Reading, Side, Stamp, Verdict};
use rust_xlsxwriter::{Workbook, Worksheet};

use crate::ExportError;
use crate::workbook::page::{Page, TitleBlock, Written};
use crate::workbook::style::{Styles, coloured, word};

/// Nobody reads further in print, and `changes.json` has the rest.
const MOST_ROWS: u32 = 10_000;

const COLUMNS: [(&str, f64); 11] = [
    ("No.", 6.0),
    ("Subject", 21.0),
    ("Edit", 27.0),
    ("Check", 29.0),
    ("Verdict before", 11.0),
    ("Verdict now", 11.0),
    ("Required", 9.0),
    ("Provided", 9.0),
    ("Utilisation before", 9.0),
    ("Utilisation now", 9.0),
    ("Cause", 38.0),
];

struct Record<'a> {
    changes: &'a Changes,
    title: TitleBlock,
    styles: Styles,
}

pub fn changes_workbook(changes: &Changes) -> Result<Vec<u8>, ExportError> {
    let title = TitleBlock {
        vessel: changes.new.vessel.clone().unwrap_or_else(|| "unnamed vessel".into()),
        details: format!("From {} to {}", describe(&changes.old), describe(&changes.new)),
        rules: format!("Changes: {}.   {}", changes.headline(), changes.new.headline.as_deref().unwrap_or_default()),
    };
    let record = Record { changes, title, styles: Styles::new() };
    let mut workbook = Workbook::new();
    for sheet in [record.entries()?, record.values()?, record.revisions()?] {
        workbook.push_worksheet(sheet);
    }
    Ok(workbook.save_to_buffer()?)
}

/// "revision 2 (drawing revision B, 2026-03-01 14:05)".
fn describe(stamp: &Stamp) -> String {
    let drawing = stamp.drawing_revision.as_ref().map(|mark| format!("drawing revision {mark}"));
    let details: Vec<_> = drawing.into_iter().chain(stamp.revision.map(|_| stamp.local_time())).collect();
    if details.is_empty() { stamp.title() } else { format!("{} ({})", stamp.title(), details.join(", ")) }
}

/// Each entry and each effect with its number: "3", then "3.1".
fn numbered(changes: &Changes) -> impl Iterator<Item = (String, &Change, bool)> {
    changes.entries.iter().zip(1..).flat_map(|(entry, n)| {
        let effects = entry.effects.iter().zip(1..).map(move |(effect, m)| (format!("{n}.{m}"), effect, true));
        std::iter::once((format!("{n}"), entry, false)).chain(effects)
    })
}

impl Record<'_> {
    fn entries(&self) -> Written<Worksheet> {
        let styles = &self.styles;
        let mut page = Page::new("Changes", COLUMNS.map(|(_, width)| width), &self.title, styles)?;
        page.table(COLUMNS.map(|(header, _)| header), false, styles)?;
        let mut heading = None;
        for (done, (number, change, is_effect)) in numbered(self.changes).enumerate() {
            if page.row > MOST_ROWS {
                self.cut_short(&mut page, done)?;
                break;
            }
            if !is_effect && heading.replace(change.impact) != Some(change.impact) {
                page.band(change.impact.heading(), &styles.heading, 10.0)?;
            }
            self.change(&mut page, &number, change, is_effect)?;
            if !change.effects.is_empty() {
                page.band(&format!("Effects of {number}: {}.", change.effects_headline()), &styles.subheading, 9.0)?;
            }
        }
        if self.changes.is_empty() {
            page.band("No member, particular or verdict has changed.", &styles.text, 9.0)?;
        }
        page.finish()
    }

    fn cut_short(&self, page: &mut Page, done: usize) -> Written {
        let rest = count(self.changes.all().count() - done, "further item");
        page.band(&format!("Not printed: {rest}. See changes.json."), &self.styles.notice, 11.0)
    }

    /// A row for each result worth seeing, or one row if there is none.
    fn change(&self, page: &mut Page, number: &str, change: &Change, is_effect: bool) -> Written {
        let styles = &self.styles;
        let results: Vec<_> = change.notable_results().collect();
        let subject = match change.subject.starts_with(&change.sheet) {
            true => change.subject.clone(),
            false => format!("{}\n{}", change.subject, change.sheet),
        };
        let edit = if change.summary.is_empty() { "not edited" } else { &change.summary };
        for line in 0..results.len().max(1) {
            let first = |text| if line == 0 { text } else { "" };
            page.text(0, number, &styles.text)?;
            let name = if line == 0 { &subject } else { &change.subject };
            page.text(1, name, if is_effect || line > 0 { &styles.text } else { &styles.strong })?;
            page.text(2, first(edit), &styles.text)?;
            match results.get(line) {
                Some(verdict) => self.verdict(page, verdict, change.kind)?,
                None => {
                    let others = change.verdicts.len();
                    let note = match change.kind {
                        Kind::Added if others > 0 => format!("{}, none failing", count(others, "new result")),
                        Kind::Removed if others > 0 => format!("{} gone, none failing", count(others, "result")),
                        _ => String::new(),
                    };
                    page.text(3, &note, &styles.text)?;
                    (4..=page.last_column()).try_for_each(|column| page.text(column, "", &styles.text))?;
                }
            }
            page.next_row();
        }
        Ok(())
    }

    fn verdict(&self, page: &mut Page, verdict: &Verdict, kind: Kind) -> Written {
        let styles = &self.styles;
        let Verdict { book, clause, title, unit, place, .. } = verdict;
        let mut check = format!("{book} {clause}: {title}");
        if verdict.new.or(verdict.old).is_some_and(|side| side.required.is_some()) {
            let quantity = verdict.quantity.replace('-', " ");
            check += &if unit.is_empty() { format!("; {quantity}") } else { format!("; {quantity} [{unit}]") };
        }
        page.text(3, &check, &styles.text)?;
        let gone = if kind == Kind::Removed { "removed" } else { "not checked" };
        for (column, status, absent) in [(4, verdict.old_status(), "none"), (5, verdict.new_status(), gone)] {
            match status {
                Some(status) => page.text(column, &word(status), &coloured(styles.centred.clone(), status))?,
                None => page.text(column, absent, &styles.centred)?,
            }
        }
        // By way of its text, so that 6.95 does not become 6.949999809.
        let number = |side: Option<Side>, of: fn(Side) -> Option<f32>| side.and_then(of)?.to_string().parse().ok();
        for (column, value) in [(6, number(verdict.new, |it| it.required)), (7, number(verdict.new, |it| it.provided))]
        {
            page.number(column, value, styles.result(value.unwrap_or_default()))?;
        }
        for (column, side) in [(8, verdict.old), (9, verdict.new)] {
            page.number(column, number(side, |it| it.utilisation), &styles.utilisation)?;
        }
        let cause = if place.is_empty() { verdict.cause.clone() } else { format!("{}\nAt {place}", verdict.cause) };
        page.text(10, &cause, &styles.text)
    }

    fn values(&self) -> Written<Worksheet> {
        let styles = &self.styles;
        let mut page = Page::new("Values", [6.0, 26.0, 16.0, 22.0, 22.0, 22.0, 7.0, 12.0, 38.0], &self.title, styles)?;
        page.table(["No.", "Subject", "Sheet", "Value", "Before", "Now", "Unit", "How", "Source"], true, styles)?;
        for (done, (number, change, _)) in numbered(self.changes).enumerate() {
            if page.row > MOST_ROWS {
                self.cut_short(&mut page, done)?;
                break;
            }
            for field in &change.fields {
                let how = match change.kind {
                    Kind::Added => "added",
                    Kind::Removed => "removed",
                    Kind::Changed if field.derived => "derived",
                    Kind::Changed => "edited",
                };
                let source = change.source.to_string();
                let texts = [&number, &change.subject, &change.sheet, &field.name].map(String::as_str);
                for (column, text) in (0..).zip(texts).chain([(6, field.unit.as_str()), (7, how), (8, &source)]) {
                    page.text(column, text, &styles.text)?;
                }
                for (column, reading) in [(4, &field.old), (5, &field.new)] {
                    match reading {
                        Reading::Number(value) => page.number(column, Some(*value), &styles.word)?,
                        Reading::Text(text) => page.text(column, text, &styles.word)?,
                        Reading::Blank => page.text(column, "", &styles.word)?,
                    }
                }
                page.next_row();
            }
        }
        page.finish()
    }

    fn revisions(&self) -> Written<Worksheet> {
        let (styles, stamps) = (&self.styles, [&self.changes.old, &self.changes.new]);
        let mut page = Page::new("Revisions", [32.0, 66.0, 66.0], &self.title, styles)?;
        let line = |page: &mut Page, label: &str, of: &dyn Fn(&Stamp) -> String| {
            page.texts([label.into(), of(stamps[0]), of(stamps[1])], &styles.text)
        };
        page.texts(["", "Before", "Now"], &styles.header)?;
        line(&mut page, "Revision", &Stamp::title)?;
        line(&mut page, "Drawing revision", &|it| it.drawing_revision.clone().unwrap_or_else(|| "not stated".into()))?;
        line(&mut page, "Checked", &Stamp::local_time)?;
        line(&mut page, "Program", &|it| format!("hullcheck {}", it.program))?;
        line(&mut page, "Verdict", &|it| it.headline.clone().unwrap_or_else(|| "not assessed".into()))?;
        for &status in Status::ALL.iter().filter(|status| stamps.iter().any(|it| it.count(**status) > 0)) {
            line(&mut page, &format!("Results: {status}"), &|it| it.count(status).to_string())?;
        }

        let mut sheets: Vec<_> = stamps.iter().rev().flat_map(|it| &it.margins).map(|it| &it.sheet).collect();
        if !sheets.is_empty() {
            page.heading("Highest utilisation", styles)?;
        }
        while let Some(&sheet) = sheets.first() {
            sheets.retain(|other| *other != sheet);
            line(&mut page, sheet, &|stamp| {
                let margin = stamp.margins.iter().find(|it| it.sheet == *sheet);
                margin.map_or_else(String::new, |it| {
                    format!("{:.2}: {}, {} {}", it.utilisation, it.subject, it.book, it.clause)
                })
            })?;
        }

        page.heading("Inputs, with their SHA-256", styles)?;
        let names: std::collections::BTreeSet<_> = stamps.iter().flat_map(|it| &it.inputs).map(|it| &it.name).collect();
        for name in names {
            line(&mut page, name, &|stamp| {
                stamp.inputs.iter().find(|it| it.name == *name).map_or("absent", |it| &it.sha256).into()
            })?;
        }

        page.heading("Signatures", styles)?;
        page.texts(["", "Name", "Date and signature"], &styles.subheading)?;
        for role in ["Prepared", "Checked", "Approved"] {
            page.sheet.set_row_height(page.row, 26)?;
            page.texts([role, "", ""], &styles.text)?;
        }

        if !self.changes.renamed.is_empty() {
            page.heading("CAD parts that differ only in name", styles)?;
            for part in self.changes.renamed.iter().take(MOST_ROWS as usize) {
                page.texts(["", &part.old, &part.new], &styles.text)?;
            }
        }
        page.finish()
    }
}
