//! A working sheet: for each member, every input with its source and every step with its formula.
//!
//! A value that several results of a member share is held in one cell, so one edit reaches them all.

use std::borrow::Cow;
use std::sync::Arc;

use hullcheck_checker::{Comparison, Finding, Line, LineKind, Working};
use hullcheck_model::text::digits;
use hullcheck_model::{Column, Row};
use rustc_hash::FxHashMap;

use super::Context;
use super::lines::{self, HEADERS, VALUE, WIDTHS};
use super::page::{Address, Page, Written};
use super::particulars::Particulars;
use super::style::word;

pub(super) struct WorkingSheet<'a> {
    pub page: Page,
    name: &'a str,
    /// The cells of the current member's lines, by key.
    homes: FxHashMap<u64, Address<'a>>,
    /// The line that each symbol last stood for, so that one with a new meaning is never left to be looked up above.
    shown: FxHashMap<Cow<'static, str>, u64>,
    assumed: Vec<Arc<str>>,
}

/// One working, and the cell of each of its lines.
pub(super) struct Located<'w, 'a> {
    pub working: &'w Working,
    pub cells: Vec<Address<'a>>,
}

/// The lines before this one go to the Particulars sheet if they rest on it alone. The requirement itself stays here.
fn first_kept(working: &Working) -> usize {
    let compared = match working.comparison {
        Some(Comparison::Limit { provided, required, accepted, .. }) => {
            vec![provided, required, accepted.unwrap_or(required)]
        }
        Some(Comparison::Condition(index) | Comparison::Recommendation(index)) => vec![index],
        None => Vec::new(),
    };
    compared.into_iter().filter(|&index| working.lines[index].vessel_wide).min().unwrap_or(usize::MAX)
}

fn stated(line: &Line) -> String {
    format!("{} = {} {}", line.symbol, digits(line.value, 5), line.unit).trim_end().into()
}

impl<'a> WorkingSheet<'a> {
    pub fn new(context: &Context, name: &'a str) -> Written<Self> {
        let mut page = Page::new(name, WIDTHS, &context.title, &context.styles)?;
        page.paragraph(
            "The Value column is live; the text under With numbers is as checked. A value that a member's results share is shown once.",
            &context.styles,
        )?;
        page.table(HEADERS, false, &context.styles)?;
        page.format_column(0, &context.styles.strong)?;
        Ok(Self { page, name, homes: FxHashMap::default(), shown: FxHashMap::default(), assumed: Vec::new() })
    }

    pub fn start_member<'r>(&mut self, context: &Context, rows: impl Iterator<Item = &'r Row>) -> Written {
        self.homes.clear();
        self.shown.clear();
        self.assumed.clear();
        let named: Vec<_> = rows.map(|row| format!("{}   ({})", row.id, row.source)).collect();
        self.page.heading(&named.join(", and with the same inputs "), &context.styles)
    }

    /// The cell that already holds a line of the current member.
    fn home(&self, line: &Line) -> Option<Address<'a>> {
        self.homes.get(&line.key).copied()
    }

    /// Writes one working. `featured` gives the cell on the results sheet where an input is to be typed, if it has one.
    pub fn write<'w>(
        &mut self,
        context: &Context,
        finding: &Finding,
        working: &'w Working,
        particulars: &mut Particulars,
        featured: &dyn Fn(&'static Column) -> Option<Address<'a>>,
    ) -> Written<Located<'w, 'a>> {
        let (check, styles) = (finding.check, &context.styles);
        let place = context.assessment.place(finding);
        let about = [&format!("{} {}: {}", check.book, check.clause, check.title), &place, &working.variant];
        let about: Vec<_> = about.into_iter().map(String::as_str).filter(|part| !part.is_empty()).collect();
        self.page.band(&about.join("   |   "), &styles.subheading, 9.0)?;

        let kept_from = if check.sheet.is_some() { first_kept(working) } else { 0 };
        let mut cells = vec![Address { sheet: self.name, row: 0, column: VALUE }; working.lines.len()];
        let (borrowed, mut own): (Vec<_>, Vec<_>) =
            working.lines.iter().enumerate().partition(|(index, line)| line.vessel_wide && *index < kept_from);
        let mut recalled = Vec::new();
        for (index, line) in borrowed {
            cells[index] = particulars.cell(context, working, line, &cells)?;
            recalled.extend((!self.show(line) && !line.symbol.is_empty()).then(|| stated(line)));
        }
        if !recalled.is_empty() {
            self.page.band(&format!("From the Particulars sheet: {}", recalled.join(";  ")), &styles.text, 9.0)?;
        }
        // What was read comes first, and depends on nothing.
        own.sort_by_key(|(_, line)| match line.kind {
            LineKind::Word { .. } => 0,
            LineKind::Input { .. } => 1,
            _ => 2,
        });
        for (index, line) in own {
            let in_view = self.show(line);
            let typed_at = || match line.kind {
                LineKind::Input { column: Some(column), .. } if !line.value.is_nan() => featured(column),
                _ => None,
            };
            let known = self.home(line);
            let home = known.or_else(|| particulars.item_cell(line)).or_else(typed_at);
            let here = Address { sheet: self.name, row: self.page.row, column: VALUE };
            if !in_view || known.is_none() {
                let cell = |index: usize| Address::seen_from(cells[index], self.name);
                lines::write(&mut self.page, working, line, &cell, home.map(|home| home.seen_from(self.name)), styles)?;
            }
            cells[index] = *self.homes.entry(line.key).or_insert(home.unwrap_or(here));
        }
        self.notes(context, working, particulars)?;
        Ok(Located { working, cells })
    }

    /// Notes that the line's symbol now stands for it, and returns whether it already did.
    fn show(&mut self, line: &Line) -> bool {
        let name = if line.symbol.is_empty() { &line.meaning } else { &line.symbol };
        self.shown.insert(name.clone(), line.key) == Some(line.key)
    }

    fn notes(&mut self, context: &Context, working: &Working, particulars: &mut Particulars) -> Written {
        working.readings.iter().for_each(|reading| particulars.cite(reading));
        let readings =
            working.readings.iter().map(|reading| Arc::from(format!("{} ({})", reading.clause, reading.state)));
        for (label, joint, all) in [
            ("Assumed:", " ", working.assumptions.clone()),
            ("Readings, set out on the Particulars sheet:", "; ", readings.collect()),
        ] {
            let new: Vec<_> = all.into_iter().filter(|text| !self.assumed.contains(text)).collect();
            if !new.is_empty() {
                self.page.band(&format!("{label} {}", new.join(joint)), &context.styles.text, 9.0)?;
            }
            self.assumed.extend(new);
        }
        Ok(())
    }

    /// The closing row of a result, which shows the verdict of its row on the results sheet.
    pub fn conclude(&mut self, context: &Context, finding: &Finding, working: &Working, verdict: Address) -> Written {
        let (symbols, numbers) = match working.comparison {
            Some(Comparison::Limit { sense, provided, required, accepted }) => {
                let (provided, limit, sign) =
                    (&working.lines[provided], &working.lines[accepted.unwrap_or(required)], sense.sign());
                let outcome = working.met.map_or("", |met| if met { " holds" } else { " does not hold" });
                (
                    format!("{} {sign} {}", provided.symbol, limit.symbol),
                    format!("{} {sign} {}{outcome}", digits(provided.value, 5), digits(limit.value, 5)),
                )
            }
            _ => Default::default(),
        };
        let reason = finding.reason.as_deref().unwrap_or(finding.check.clause);
        lines::describe(
            &mut self.page,
            ["Verdict", finding.check.title, &symbols, &numbers, "", reason],
            &context.styles,
        )?;
        self.page.worded(VALUE, &verdict.seen_from(self.name), &word(finding.status), &context.styles.centred)?;
        self.page.next_row();
        Ok(())
    }
}
