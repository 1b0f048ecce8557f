//! Makes a snapshot.

use std::hash::Hash;
use std::sync::Arc;

use hullcheck_checker::{Assessment, Check, CheckKind, Finding, Status};
use hullcheck_model::hull::Point;
use hullcheck_model::schema::{pillars, plates, stiffeners, vessel};
use hullcheck_model::{At, Case, Cell, Cells, Column, Design, Metal, Origin, Product, Row, Sheet, Source, Value};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Basis, Cad, Clause, Group, Heading, Model, Outcome, Part, Role, Slot, Spot, Stored, Whence};
use super::{Input, Margin, Snapshot, Stamp, digest};
use crate::shape::Shape;

impl Snapshot {
    /// A design with its results, as of now.
    pub fn of(assessment: &Assessment, inputs: Vec<Input>) -> Self {
        let mut builder = Builder::new(&assessment.design);
        let same_subject = |a: &Finding, b: &Finding| std::ptr::eq(assessment.row(a), assessment.row(b));
        for findings in assessment.findings.chunk_by(same_subject) {
            builder.add_results(findings);
        }
        let summary = assessment.summary();
        let mut snapshot = Self::new(builder.model, &assessment.design, inputs);
        snapshot.stamp.headline = Some(summary.headline());
        snapshot.stamp.tally = summary.tally.iter().collect();
        snapshot
    }

    /// A design that was not assessed, such as an export without particulars.
    pub fn of_design(design: &Design, inputs: Vec<Input>) -> Self {
        Self::new(Builder::new(design).model, design, inputs)
    }

    /// Gives it the name by which a comparison calls it.
    pub fn labelled(mut self, label: impl Into<String>) -> Self {
        self.stamp.label = label.into();
        self
    }

    fn new(model: Model, design: &Design, mut inputs: Vec<Input>) -> Self {
        inputs.sort();
        let text = |item| design.vessel.cells.text(item).map(String::from);
        let stamp = Stamp {
            revision: None,
            label: String::new(),
            time: jiff::Timestamp::now().as_second(),
            program: env!("CARGO_PKG_VERSION").into(),
            inputs,
            vessel: text(vessel::NAME),
            drawing_revision: text(vessel::DRAWING_REVISION),
            headline: None,
            tally: Default::default(),
            margins: margins(&model),
            content: digest::of_model(&model),
        };
        Self { stamp, model }
    }
}

fn margins(model: &Model) -> Vec<Margin> {
    let mut worst: Vec<Option<(f32, &Part, &Outcome)>> = vec![None; model.groups.len()];
    for part in &model.parts {
        let held = &mut worst[part.group as usize];
        for outcome in part.results.iter().filter(|it| it.status != Status::Advice && !model.check(it).scope) {
            if let Some(utilisation) = outcome.utilisation.filter(|it| held.is_none_or(|held| *it > held.0)) {
                *held = Some((utilisation, part, outcome));
            }
        }
    }
    let margin = |(utilisation, part, outcome): (f32, &Part, &Outcome)| {
        let Clause { book, clause, quantity, .. } = model.check(outcome).clone();
        let (sheet, subject) = (model.group(part).name.clone(), part.id.clone());
        Margin { sheet, subject, book, clause, quantity, status: outcome.status, utilisation }
    };
    let mut margins: Vec<_> = worst.into_iter().flatten().map(margin).collect();
    margins.sort_by(|a, b| b.utilisation.total_cmp(&a.utilisation));
    margins
}

/// What tells two values apart before they are turned into text.
#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Number(u64),
    Choice(*const Column, u16),
    Flag(bool),
    Text(&'a str),
    Shared(*const ()),
    Unreadable,
}

#[derive(Default)]
struct Builder<'a> {
    model: Model,
    columns: FxHashMap<(*const Column, Basis), u32>,
    values: FxHashMap<Key<'a>, u32>,
    named_values: FxHashMap<String, u32>,
    words: FxHashMap<Arc<str>, u32>,
    checks: FxHashMap<*const Check, u32>,
    first_parts: FxHashMap<*const Sheet, usize>,
    /// The files and sheets that hold lists, such as the overrides.
    lists: FxHashSet<(&'a str, &'a str)>,
    /// Of the vessel's axes in the export's. Shapes are kept as drawn, so that a corrected origin moves no part.
    origin: Point,
}

fn intern<K: Eq + Hash, T>(known: &mut FxHashMap<K, u32>, all: &mut Vec<T>, key: K, make: impl FnOnce() -> T) -> u32 {
    *known.entry(key).or_insert_with(|| {
        all.push(make());
        all.len() as u32 - 1
    })
}

impl<'a> Builder<'a> {
    fn new(design: &'a Design) -> Self {
        let offset = |item| design.vessel.cells.number(item).unwrap_or(0.0);
        let lists = design.tables.iter().filter(|table| !table.sheet.identified).flat_map(|table| &table.rows);
        let lists = lists.filter_map(|row| Some((&*row.source.file, sheet_of(&row.source)?))).collect();
        let origin = Point::new(offset(vessel::AFT_PERPENDICULAR), 0.0, offset(vessel::BASE_LINE));
        let mut builder = Self { lists, origin, ..Self::default() };

        let rows: usize = design.tables.iter().map(|table| table.rows.len()).sum();
        builder.model.parts.reserve_exact(1 + rows + design.left_out.len());
        builder.add(&design.vessel, Design::VESSEL, Role::Vessel, false);
        for table in &design.tables {
            builder.first_parts.insert(table.sheet, builder.model.parts.len());
            let role = if table.sheet.identified { Role::Members } else { Role::List };
            for row in &table.rows {
                let derived = if row.cad.is_some() { !is_drawn(table.sheet) } else { is_worked_out(row) };
                builder.add(row, table.sheet.name, role, derived);
            }
        }
        // What an override leaves out of a member is a second row for the same element.
        let checked = design.tables.iter().filter(|table| is_drawn(table.sheet)).flat_map(|table| &table.rows);
        let element = |row: &'a Row| Some((&row.source, row.cad.as_ref()?.element.as_str()));
        let checked: FxHashSet<_> = checked.filter_map(element).collect();
        for left in &design.left_out {
            let is_remainder = element(&left.row).is_some_and(|element| checked.contains(&element));
            builder.add(&left.row, left.kind, Role::LeftOut, is_remainder);
        }
        builder
    }

    fn add(&mut self, row: &'a Row, name: &str, role: Role, derived: bool) {
        let groups = &mut self.model.groups;
        let group = groups.iter().rposition(|group| group.role == role && group.name == name).unwrap_or_else(|| {
            groups.push(Group { name: name.into(), role });
            groups.len() - 1
        });
        let number = match row.source.at {
            At::Row { row: n, .. } | At::Cell { row: n, .. } | At::Line(n) | At::Part { line: n, .. } => Some(n),
            At::File | At::Sheet(_) => None,
        };
        let part = Part {
            id: row.id.clone(),
            group: group as u32,
            source: Whence(self.word(&row.source.file), sheet_of(&row.source).map(|sheet| self.word(sheet)), number),
            derived,
            cad: row.cad.as_ref().map(|cad| Cad {
                guid: cad.guid.as_deref().map(Into::into),
                named: cad.name.as_ref() == Some(&row.id),
                panel: cad.panel.as_ref().map(|panel| self.word(panel)),
                shape: Shape::of(&cad.shape, self.origin),
            }),
            cells: self.slots(&row.cells, row, derived),
            cases: row.cases.iter().map(|case| self.spot(case, row, derived, true)).collect(),
            results: Box::default(),
        };
        self.model.parts.push(part);
    }

    fn spot(&mut self, case: &'a Case, row: &Row, derived: bool, carries: bool) -> Spot {
        let patches = case.carries.iter().filter(|_| carries).map(|patch| self.spot(patch, row, true, false)).collect();
        Spot(self.word(&case.place), self.slots(&case.cells, row, derived), patches)
    }

    fn slots(&mut self, cells: &'a Cells, row: &Row, derived: bool) -> Box<[Slot]> {
        let mut slots = Vec::with_capacity(cells.iter().filter(|(_, cell)| !cell.is_blank()).count());
        for (column, cell) in cells.iter().filter(|(_, cell)| !cell.is_blank()) {
            let basis = if derived { Basis::Measured } else { self.basis(cell, row) };
            let heading = || Heading { name: column.name.into(), unit: column.unit().symbol.into(), basis };
            let heading = intern(&mut self.columns, &mut self.model.columns, (column, basis), heading);
            slots.push(Slot(heading, self.value(column, &cell.value)));
        }
        slots.into()
    }

    fn basis(&self, cell: &Cell, row: &Row) -> Basis {
        match &cell.origin {
            Origin::Derived(_) => Basis::Measured,
            _ if row.cad.is_none() => Basis::Own,
            Origin::Cell { sheet, .. } if self.lists.contains(&(&*sheet.file, &*sheet.sheet)) => Basis::Imposed,
            // What could not be measured is marked as the part's own fault.
            Origin::Part if matches!(cell.value, Value::Invalid(_)) => Basis::Measured,
            Origin::Part | Origin::Cell { .. } => Basis::Own,
            Origin::Elsewhere(_) => Basis::Measured,
        }
    }

    fn value(&mut self, column: &'static Column, value: &'a Value) -> u32 {
        let key = match value {
            Value::Number(number) if number.is_finite() => Key::Number((number + 0.0).to_bits()),
            Value::Choice(index) => Key::Choice(column, *index),
            Value::Flag(yes) => Key::Flag(*yes),
            Value::Text(text) => Key::Text(text),
            Value::Material(material) => Key::Shared(Arc::as_ptr(material).cast()),
            Value::Profile(profile) => Key::Shared(Arc::as_ptr(profile).cast()),
            Value::Number(_) | Value::Invalid(_) | Value::Blank => Key::Unreadable,
        };
        let (values, named) = (&mut self.model.values, &mut self.named_values);
        *self.values.entry(key).or_insert_with(|| match stored(column, value) {
            number @ Stored::Number(_) => {
                values.push(number);
                values.len() as u32 - 1
            }
            other => intern(named, values, format!("{other:?}"), || other),
        })
    }

    fn word(&mut self, text: &str) -> u32 {
        let known = self.words.get(text).copied();
        known.unwrap_or_else(|| intern(&mut self.words, &mut self.model.words, text.into(), || text.into()))
    }

    /// The findings of one subject.
    fn add_results(&mut self, findings: &[Finding]) {
        let Some(first) = findings.first() else { return };
        let index = match first.check.sheet {
            Some(sheet) => self.first_parts.get(&std::ptr::from_ref(sheet)).map(|start| start + first.row),
            None => Some(0),
        };
        let outcomes: Vec<_> = findings.iter().map(|finding| self.outcome(finding)).collect();
        if let Some(part) = index.and_then(|index| self.model.parts.get_mut(index)) {
            part.results = part.results.iter().copied().chain(outcomes).collect();
        }
    }

    fn outcome(&mut self, finding: &Finding) -> Outcome {
        let check = finding.check;
        let clause = || Clause {
            id: check.id.clone(),
            book: check.book.to_string(),
            clause: check.clause.into(),
            title: check.title.into(),
            quantity: check.quantity.name.to_string(),
            unit: check.quantity.unit.symbol.into(),
            declaration: check.kind == CheckKind::Declaration,
            scope: check.is_scope,
        };
        let short = |number: Option<f64>| number.map(|number| number as f32).filter(|number| number.is_finite());
        let missing = finding.missing.first().filter(|_| finding.status == Status::NeedsData);
        Outcome {
            check: intern(&mut self.checks, &mut self.model.checks, check, clause),
            status: finding.status,
            case: finding.case.map(|case| case as u32),
            required: short(finding.required),
            provided: short(finding.provided),
            utilisation: short(finding.utilisation),
            reason: match missing {
                Some(missing) => Some(self.word(&format!("{} is missing or cannot be used", missing.column.name))),
                None => finding.reason.as_deref().map(|reason| self.word(reason)),
            },
        }
    }
}

/// Whether the CAD rows of a sheet are parts of the export. Those of the others are put together from such parts.
fn is_drawn(sheet: &Sheet) -> bool {
    [&plates::SHEET, &stiffeners::SHEET, &pillars::SHEET].contains(&sheet)
}

fn sheet_of(source: &Source) -> Option<&str> {
    match &source.at {
        At::Sheet(sheet) | At::Row { sheet, .. } | At::Cell { sheet, .. } => Some(sheet),
        At::File | At::Line(_) | At::Part { .. } => None,
    }
}

/// Whether a row that is no CAD part came from the CAD model all the same.
fn is_worked_out(row: &Row) -> bool {
    let mut cells = row.cells.iter().chain(row.cases.iter().flat_map(|case| case.cells.iter()));
    sheet_of(&row.source).is_none() && cells.any(|(_, cell)| matches!(cell.origin, Origin::Derived(_)))
}

fn stored(column: &Column, value: &Value) -> Stored {
    match value {
        Value::Number(number) if number.is_finite() => Stored::Number(number + 0.0),
        Value::Number(_) | Value::Invalid(_) | Value::Blank => Stored::Unreadable,
        Value::Material(material) => match &material.metal {
            Metal::Steel { yield_mpa } if yield_mpa.is_finite() => {
                Stored::Steel { name: material.name.clone(), yield_mpa: *yield_mpa }
            }
            Metal::Steel { .. } => Stored::Unreadable,
            Metal::Aluminium(alloy) => Stored::Aluminium {
                name: material.name.clone(),
                alloy: alloy.number.clone(),
                temper: alloy.temper.clone(),
                extruded: alloy.product.map(|product| product == Product::Extruded),
            },
        },
        Value::Choice(_) | Value::Flag(_) | Value::Text(_) | Value::Profile(_) => Stored::Word(value.show(column)),
    }
}
