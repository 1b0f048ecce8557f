//! The Particulars sheet: the vessel's items, what follows from them alone, the assumptions and the readings.

use hullcheck_checker::{Line, LineKind, Reading, Working};
use hullcheck_model::{Cell, Column, Value, schema};
use rustc_hash::FxHashMap;

use super::Context;
use super::lines::{self, HEADERS, VALUE, WIDTHS};
use super::page::{Address, Page, Written};

pub(super) const NAME: &str = "Particulars";

pub(super) struct Particulars {
    page: Page,
    /// The row of each item, by its name.
    items: FxHashMap<&'static str, u32>,
    /// The row of each line, by its key.
    lines: FxHashMap<u64, u32>,
    readings: Vec<&'static Reading>,
}

fn address(row: u32) -> Address<'static> {
    Address { sheet: NAME, row, column: VALUE }
}

impl Particulars {
    pub fn new(context: &Context) -> Written<Self> {
        let mut page = Page::new(NAME, WIDTHS, &context.title, &context.styles)?;
        page.table(HEADERS, false, &context.styles)?;
        let mut sheet = Self { page, items: FxHashMap::default(), lines: FxHashMap::default(), readings: Vec::new() };
        let cells = &context.assessment.design.vessel.cells;
        for group in schema::PARTICULARS.iter().filter(|group| group.items.iter().any(|&item| cells.filled(item))) {
            sheet.page.heading(group.heading, &context.styles)?;
            for &item in group.items {
                cells
                    .get(item)
                    .filter(|cell| !cell.is_blank())
                    .map(|cell| sheet.item(context, item, cell))
                    .transpose()?;
            }
        }
        Ok(sheet)
    }

    fn item(&mut self, context: &Context, column: &'static Column, cell: &Cell) -> Written {
        let (page, styles) = (&mut self.page, &context.styles);
        let source = cell.origin.describe(&context.assessment.design.vessel.source);
        let shown = cell.value.show(column);
        let (text, value) = match &cell.value {
            Value::Invalid(problem) => (&**problem, "unknown"),
            Value::Text(text) => (&**text, ""),
            _ => ("", shown.as_str()),
        };
        lines::describe(
            page,
            [column.symbol(), column.name, text, cell.note.as_deref().unwrap_or(""), column.unit().symbol, &source],
            styles,
        )?;
        match cell.value {
            Value::Number(number) => page.number(VALUE, Some(number), styles.input(number))?,
            _ => page.text(VALUE, value, &styles.word)?,
        }
        self.items.insert(column.name, page.row);
        page.next_row();
        Ok(())
    }

    /// The cell of a line that is an item of the Vessel sheet, if that item was given.
    pub fn item_cell(&self, line: &Line) -> Option<Address<'static>> {
        let (LineKind::Input { column: Some(column), .. } | LineKind::Word { column, .. }) = line.kind else {
            return None;
        };
        self.items.get(column.name).filter(|_| column.particular).copied().map(address)
    }

    /// The cell of a line that is the same for every member. It is written when it is first asked for.
    pub fn cell(
        &mut self,
        context: &Context,
        working: &Working,
        line: &Line,
        earlier: &[Address],
    ) -> Written<Address<'static>> {
        if let Some(cell) = self.item_cell(line).or_else(|| self.lines.get(&line.key).copied().map(address)) {
            return Ok(cell);
        }
        if self.lines.is_empty() {
            self.page.heading("Values that follow from the particulars alone", &context.styles)?;
        }
        let row = self.page.row;
        lines::write(&mut self.page, working, line, &|index| earlier[index].seen_from(NAME), None, &context.styles)?;
        self.lines.insert(line.key, row);
        Ok(address(row))
    }

    pub fn cite(&mut self, reading: &'static Reading) {
        if !self.readings.contains(&reading) {
            self.readings.push(reading);
        }
    }

    pub fn finish(mut self, context: &Context) -> Written<Page> {
        let (page, styles) = (&mut self.page, &context.styles);
        let assumptions = context.assessment.standing_assumptions();
        if !assumptions.is_empty() {
            page.heading("Assumptions. Those that touch one result are also printed under its working", styles)?;
        }
        for (book, text) in assumptions {
            page.band(&format!("{book}: {text}"), &styles.text, 9.0)?;
        }
        if !self.readings.is_empty() {
            page.heading("Readings used where the rule text is damaged or silent", styles)?;
        }
        self.readings.sort_by_key(|reading| (std::cmp::Reverse(reading.state), reading.clause));
        for reading in self.readings {
            page.band(&reading.to_string(), &styles.text, 9.0)?;
        }
        Ok(self.page)
    }
}
