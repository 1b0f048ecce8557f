//! The Vessel's items: a label, a value and a unit, in blocks anywhere on a sheet.

use std::collections::BTreeMap;

use hullcheck_model::schema::{self, vessel};
use hullcheck_model::text::fold;
use hullcheck_model::{At, Cell, Column, Diagnostic, Kind, Source, Value};

use super::grid::{Area, Datum, Line};
use super::layout::{Placement, Taken};
use super::value::{Read, Reader};
use super::vocabulary::{ITEMS, Target, is_frame_word, is_unit, mistyped, suggest, unit_splits};
use super::{Schedule, Tab};

const VALUE_HEADERS: [&str; 5] = ["value", "values", "input", "data", "entry"];

/// A remark such as "At the design draught" must not be taken for a label.
const REMARK_HEADERS: [&str; 7] = ["help", "remark", "remarks", "note", "notes", "comment", "comments"];

/// A cell that names an item.
struct Label<'g> {
    line: &'g Line,
    column: u32,
    item: &'static Column,
    unit: Option<String>,
    /// The cells to its right, up to the next label.
    after: &'g [(u32, Datum)],
}

/// The items found on a sheet, which are kept only if it turns out to be one of particulars.
#[derive(Default)]
pub(super) struct Found {
    items: Vec<(&'static Column, u32, u32, Read)>,
    taken: Vec<Taken>,
    messages: Vec<Diagnostic>,
    area: Option<Area>,
}

impl Found {
    /// How many items have a usable value that is more than a line of a title block.
    pub(super) fn weight(&self) -> usize {
        let weighs = |(item, .., read): &&(&Column, u32, u32, Read)| {
            !matches!(read.value, Value::Blank | Value::Invalid(_))
                && (!matches!(item.kind, Kind::Text) || *item == vessel::RULES.0)
        };
        self.items.iter().filter(weighs).count()
    }

    pub(super) fn labels(&self) -> usize {
        self.items.len()
    }

    pub(super) fn add_to(self, tab: &Tab<'_>, schedule: &mut Schedule) {
        let Some(area) = self.area else { return };
        let source = Source { file: tab.name.file.clone(), at: At::Sheet(tab.name.sheet.clone()) };
        schedule.vessel.get_or_insert(source);
        schedule.layout.push(Placement {
            tab: tab.grid.name.clone(),
            taken_for: hullcheck_model::Design::VESSEL,
            transposed: tab.grid.turned,
            area: if tab.grid.turned { area.turned() } else { area },
            header: None,
            members: Vec::new(),
            rows: self.items.iter().filter(|item| !item.3.is_blank()).count(),
            columns: self.taken,
            lacking: Vec::new(),
        });
        for (item, row, column, read) in self.items {
            if let Value::Invalid(problem) = &read.value {
                schedule
                    .diagnostics
                    .push(Diagnostic::warning(tab.source(row, column), format!("{}: {problem}", item.name)));
            }
            let cell = Cell { value: read.value, origin: tab.origin(row, column), note: read.note };
            schedule.items.push((item, cell, read.position.map(|position| *position)));
        }
        schedule.diagnostics.extend(self.messages);
    }
}

fn item_named(tab: &Tab<'_>, datum: &Datum) -> Option<(&'static Column, Option<String>)> {
    let text = datum.text().filter(|text| !is_unit(text) || text.len() == 1)?;
    let by_name = tab.meaning(&ITEMS, text).and_then(|meaning| match meaning.target {
        Target::Frame(item) => Some((item, Some("frame".into()))),
        target => Some((target.column()?, meaning.unit)),
    });
    by_name.or_else(|| {
        let (symbol, stated) = unit_splits(text).into_iter().next().map_or((text.into(), None), |(a, b)| (a, Some(b)));
        let has_symbol = |item: &&&Column| {
            matches!(item.kind, Kind::Number { symbol: own, unit, .. } if own == symbol.trim() && !unit.symbol.is_empty())
        };
        vessel::MAIN.iter().find(has_symbol).map(|item| (*item, stated))
    })
}

/// The labels of a row. The cell after a label is its value, even if it reads like a label.
fn labels<'g>(tab: &Tab<'g>, line: &'g Line) -> Vec<Label<'g>> {
    let mut labels: Vec<Label<'g>> = Vec::new();
    for (at, (column, datum)) in line.cells.iter().enumerate().take(200) {
        let is_value = labels.last().is_some_and(|last| last.column + 1 == *column);
        // A lone letter is a label only where a number follows, and not straight after a longer label.
        let is_letter = datum.text().is_some_and(|text| text.chars().count() == 1);
        let is_symbol = || {
            line.get(column + 1).is_some_and(Datum::is_numeric)
                && column
                    .checked_sub(1)
                    .and_then(|left| line.get(left))
                    .is_none_or(|left| left.text().is_some_and(is_unit))
        };
        if is_value || datum.is_numeric() || (is_letter && !is_symbol()) {
            continue;
        }
        let Some((item, unit)) = item_named(tab, datum) else { continue };
        if let Some(last) = labels.last_mut() {
            if last.item == item {
                continue;
            }
            last.after = line.between(last.column + 1, column - 1);
        }
        labels.push(Label { line, column: *column, item, unit, after: &line.cells[at + 1..] });
    }
    labels
}

fn is_unit_cell(datum: &Datum) -> bool {
    datum.text().is_some_and(|text| is_unit(text) || is_frame_word(text))
}

/// Where the values of one column of labels stand.
struct Block {
    value: u32,
    /// The header names the column, so a number beside it is no rival.
    headed: bool,
    unit: Option<u32>,
    first_row: u32,
}

impl Block {
    fn of(tab: &Tab<'_>, column: u32, labels: &[Label<'_>]) -> Self {
        let first_row = labels
            .iter()
            .find(|label| !vessel::PROJECT.contains(&label.item))
            .or(labels.first())
            .map_or(0, |l| l.line.index);
        let header = tab.grid.lines.iter().take_while(|line| line.index < first_row).filter_map(|line| {
            let cells = line.between(column.saturating_sub(2), column + 4);
            let headed = |words: &'static [&str]| {
                cells
                    .iter()
                    .filter(|cell| cell.1.text().is_some_and(|text| words.contains(&fold(text).as_str())))
                    .map(|cell| cell.0)
            };
            let value = headed(&VALUE_HEADERS).find(|at| *at > column).or_else(|| {
                headed(&["item", "parameter", "particular"])
                    .find(|at| *at == column)
                    .and(headed(&VALUE_HEADERS).rfind(|at| *at < column))
            })?;
            Some((line.index, value, headed(&["unit", "units"]).rev().min_by_key(|at| at.abs_diff(value))))
        });
        if let Some((row, value, unit)) = header.last() {
            return Self { value, headed: true, unit, first_row: row + 1 };
        }
        let mut votes: BTreeMap<u32, usize> = BTreeMap::new();
        for label in labels {
            let is_number = matches!(label.item.kind, Kind::Number { .. });
            let is_filler = |datum: &Datum| is_unit_cell(datum) || matches!(datum.text(), Some("=" | ":"));
            let first = label
                .after
                .iter()
                .take(4)
                .find(|cell| if is_number { cell.1.is_numeric() } else { !is_filler(&cell.1) });
            if let Some((at, _)) = first {
                *votes.entry(*at).or_default() += if is_number { 3 } else { 1 };
            }
        }
        let value = votes.into_iter().rev().max_by_key(|vote| vote.1).map_or(column + 1, |vote| vote.0);
        let units_in = |at: &u32| labels.iter().filter(|label| label.line.get(*at).is_some_and(is_unit_cell)).count();
        // Of two columns with as many units the later in this list wins, since one on the left may be another block's.
        let beside = [column.saturating_sub(1), value - 1, value + 1];
        let unit = beside.into_iter().filter(|at| *at != column && units_in(at) > 0).max_by_key(|at| {
            labels
                .iter()
                .filter(|l| {
                    l.line
                        .get(*at)
                        .and_then(Datum::text)
                        .is_some_and(|text| l.item.unit().relative(super::vocabulary::unbracketed(text)).is_some())
                })
                .count()
        });
        Self { value, headed: false, unit: unit.or(Some(value + 1)), first_row }
    }

    /// The value of one label, and the column of its cell.
    fn read(&self, tab: &Tab<'_>, label: &Label<'_>) -> (u32, Read, Option<String>) {
        let Label { line, item, .. } = *label;
        let is_number = matches!(item.kind, Kind::Number { .. });
        let within = |at: u32| {
            if at < label.column { line.between(at, at).first() } else { label.after.iter().find(|cell| cell.0 == at) }
        };
        // A title block above the particulars has its values wherever its own layout puts them.
        let loose = || {
            let fits = |cell: &&(u32, Datum)| (!is_number || cell.1.is_numeric()) && !is_unit_cell(&cell.1);
            let reach = if self.headed && line.index >= self.first_row { label.column } else { self.value };
            label.after.iter().take_while(|cell| cell.0 < reach).find(fits)
        };
        let cell = within(self.value).or_else(loose);
        let (column, datum) = cell.map_or((self.value, None), |cell| (cell.0, Some(&cell.1)));
        let unit_at = if column == self.value { self.unit } else { Some(column + 1) };
        let beside = unit_at.and_then(within).map(|cell| &cell.1);
        // Without a header, a long text after the value is a remark rather than a unit.
        let beside = beside
            .and_then(Datum::text)
            .filter(|text| is_number && (self.headed || is_unit(text) || !text.contains(' ')));
        let stated = beside.filter(|text| *text != "-").or(label.unit.as_deref());
        let mut reader = Reader::new(item, stated, datum.into_iter(), tab.habits);
        let mut read = reader.read(datum);

        let units =
            [beside, label.unit.as_deref()].map(|text| item.unit().relative(super::vocabulary::unbracketed(text?)));
        let rival = within(column + 1).filter(|cell| is_number && cell.1.is_numeric() && Some(&cell.1) != datum);
        if let (Some((at, _)), true) = (rival, !self.headed || self.unit == Some(column + 1)) {
            let other = tab.cell_name(line.index, *at);
            read = Value::invalid(format!(
                "{other} holds another number for it; keep one, or head the right column \"Value\""
            ))
            .into();
        } else if let ([Some(first), Some(second)], true) = (units, datum.is_some())
            && first != second
        {
            read = Value::invalid(format!(
                "the label says {} and the unit says {}; keep one",
                second.symbol, first.symbol
            ))
            .into();
        }
        (column, read, reader.bare.describe().filter(|_| datum.is_some()))
    }
}

pub(super) fn find(tab: &Tab<'_>) -> Found {
    const MOST_LINES: usize = 5000;
    let mut blocks: BTreeMap<u32, Vec<Label<'_>>> = BTreeMap::new();
    for label in tab.grid.lines.iter().take(MOST_LINES).flat_map(|line| labels(tab, line)) {
        blocks.entry(label.column).or_default().push(label);
    }
    let (mut found, mut claimed) = (Found::default(), Vec::<Area>::new());
    for (column, mut labels) in blocks {
        let is = |datum: &Datum, words: &[&str]| datum.text().is_some_and(|text| words.contains(&fold(text).as_str()));
        let heads_remarks = |line: &&Line| {
            line.get(column).is_some_and(|header| is(header, &REMARK_HEADERS))
                && line.cells.iter().any(|cell| cell.0 < column && is(&cell.1, &VALUE_HEADERS))
        };
        let remarks_from =
            tab.grid.lines.iter().take(MOST_LINES).find(heads_remarks).map_or(u32::MAX, |line| line.index);
        labels.retain(|label| {
            label.line.index < remarks_from && !claimed.iter().any(|area| area.contains(label.line.index, column))
        });
        let Some(last_row) = labels.last().map(|label| label.line.index) else { continue };
        let block = Block::of(tab, column, &labels);
        let right = block.value.max(column).max(block.unit.filter(|_| block.headed).unwrap_or(0));
        claimed.push(Area { top: block.first_row, left: column, bottom: last_row, right });
        for label in &labels {
            let row = label.line.index;
            let (at, read, unit) = block.read(tab, label);
            let text = label.line.get(column).map(|label| label.shown().into_owned()).unwrap_or_default();
            found.taken.push(Taken {
                taken_as: Some(label.item.name),
                unit,
                ..Taken::unread(tab.grid.in_file(row, column), text)
            });
            found.items.push((label.item, row, at, read));
            let held = found.area.unwrap_or(Area { top: row, left: column, bottom: row, right });
            found.area = Some(Area {
                top: held.top.min(row),
                bottom: held.bottom.max(row),
                right: held.right.max(right),
                ..held
            });
        }
        let is_listed =
            |line: &&Line| line.index >= block.first_row && labels.iter().all(|label| label.line.index != line.index);
        for line in tab.grid.lines.iter().take(MOST_LINES).filter(is_listed) {
            if let (Some(Datum::Text(text)), Some(value)) = (line.get(column), line.get(block.value))
                && (block.headed || value.is_numeric() || line.index < last_row)
                && !value.text().is_some_and(|text| VALUE_HEADERS.contains(&fold(text).as_str()))
                && tab.meaning(&ITEMS, text).is_none()
            {
                unknown_item(tab, text, (line.index, column, block.value), &labels, &mut found);
            }
        }
    }
    found
}

/// A mistyped item is made unusable, since a blank in its place could mean that a condition is absent.
fn unknown_item(
    tab: &Tab<'_>,
    text: &str,
    (row, column, value): (u32, u32, u32),
    labels: &[Label<'_>],
    found: &mut Found,
) {
    let absent = || schema::items().filter(|item| labels.iter().all(|label| label.item != *item));
    found.taken.push(Taken::unread(tab.grid.in_file(row, column), text.into()));
    let cure = "correct it, or name it under [mapping.columns] in hullcheck.toml";
    match mistyped(text, absent()) {
        Some(item) => {
            let problem = format!("the item \"{text}\" is not known (did you mean \"{}\"?); {cure}", item.name);
            found.items.push((item, row, value, Value::invalid(problem).into()));
        }
        None => {
            let hint = suggest(text, absent().map(|item| item.name));
            let message =
                format!("the item \"{text}\" is not known{hint} and is passed over; if it is an input, {cure}");
            found.messages.push(Diagnostic::warning(tab.source(row, column), message));
        }
    }
}
