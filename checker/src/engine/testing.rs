//! Test cases that a naval architect can read: designs are written as `Name = value; …`, in the schedule's own words.

use std::sync::Arc;

use hullcheck_model::{
    Book, Cell, Cells, Column, Design, Kind, Label, Material, Origin, Profile, Row, Sheet, Source, Value, schema,
};

use super::calc::Depth;
use super::check::Check;
use super::finding::{Finding, Status};
use super::judge::{judge, trials};
use super::working::Working;

/// Sets the cells that `text` names. `Name =` leaves a blank.
pub fn fill(cells: &mut Cells, columns: &[&'static Column], text: &str) {
    for entry in text.split(';').map(str::trim).filter(|entry| !entry.is_empty()) {
        let (name, typed) = entry.split_once('=').unwrap_or_else(|| panic!("no = in {entry}"));
        let (name, typed) = (name.trim(), typed.trim());
        let &column = columns.iter().find(|column| column.name == name).unwrap_or_else(|| panic!("no column {name}"));
        let value = match column.kind {
            _ if typed.is_empty() => Value::Blank,
            Kind::Number { .. } => Value::checked(column, typed.parse().expect(entry)),
            Kind::Choice(labels) => Value::Choice(Label::find(labels, typed).expect(entry) as u16),
            Kind::Flag => Value::Flag(["no", "yes"].iter().position(|word| *word == typed).expect(entry) == 1),
            Kind::Text | Kind::Link(_) => Value::Text(typed.into()),
            Kind::Material => Value::Material(Arc::new(Material::parse(typed).expect(entry))),
            Kind::Profile => Value::Profile(Arc::new(Profile::parse(typed).expect(entry))),
        };
        assert!(!matches!(value, Value::Invalid(_)), "{entry} is out of range");
        cells.set(column, Cell::new(value, Origin::Part));
    }
}

#[derive(Clone)]
pub struct Project {
    book: Book,
    pub design: Design,
    /// The sheet of the row that was added last.
    last: Option<&'static Sheet>,
}

impl Project {
    pub fn new(book: Book, particulars: &str) -> Self {
        Self { book, design: Design::new(Source::file("test")), last: None }
            .with(&format!("Rules = {book}; {particulars}"))
    }

    pub fn of(design: Design) -> Self {
        Self { book: Book::BcsHsc, design, last: None }
    }

    /// Adds a row. It is the one that [`with`](Self::with) edits and that checks of its sheet judge.
    pub fn row(mut self, sheet: &'static Sheet, id: &str, cells: &str) -> Self {
        self.design.rows_mut(sheet).push(Row::new(id, Source::file("test")));
        Self { last: Some(sheet), ..self }.with(cells)
    }

    /// A copy with some values changed: those of the last row, or else items of the Vessel sheet.
    pub fn with(&self, changes: &str) -> Self {
        let mut copy = self.clone();
        let columns: Vec<_> = self.last.into_iter().flat_map(Sheet::columns).collect();
        for entry in changes.split(';') {
            let name = entry.split('=').next().unwrap_or_default().trim();
            match self.last.filter(|_| columns.iter().any(|column| column.name == name)) {
                Some(sheet) => fill(&mut copy.design.rows_mut(sheet).last_mut().unwrap().cells, &columns, entry),
                None => fill(&mut copy.design.vessel.cells, &schema::items().collect::<Vec<_>>(), entry),
            }
        }
        copy
    }

    /// The result of one check on the last row of its sheet, whatever the book's scope. `name` is a clause, followed by
    /// `/` and the quantity where the clause has several.
    #[track_caller]
    pub fn check(&self, name: &str) -> Judged {
        let (clause, quantity) =
            name.split_once('/').map_or((name, None), |(clause, quantity)| (clause, Some(quantity)));
        let named = crate::registry().checks().filter(|check| {
            check.book == self.book && check.clause == clause && quantity.is_none_or(|name| check.quantity.name == name)
        });
        let mut found: Vec<_> =
            named.filter(|check| check.sheet.is_none_or(|sheet| !self.design.rows(sheet).is_empty())).collect();
        if found.len() > 1 {
            found.retain(|check| check.sheet == self.last);
        }
        assert!(found.len() == 1, "{name} must name one check with a subject, not {found:?}");
        self.judge(found[0])
    }

    fn subject(&self, check: &Check) -> &Row {
        check.sheet.map_or(&self.design.vessel, |sheet| self.design.rows(sheet).last().unwrap())
    }

    pub fn status(&self, check: &'static Check) -> Option<Status> {
        judge(check, &self.design, self.subject(check), 0).ok().map(|finding| finding.status)
    }

    pub fn judge(&self, check: &'static Check) -> Judged {
        let row = self.subject(check);
        let finding = judge(check, &self.design, row, 0).ok();
        let case = finding.as_ref().and_then(|finding| row.cases.get(finding.case?));
        let working = trials(check, &self.design, row, case, Depth::Formulas).swap_remove(0).into_working();
        Judged { check, finding, working }
    }

    /// Asserts the status of a check for each set of changes. `None` is "does not apply".
    #[track_caller]
    pub fn gives(&self, name: &str, cases: &[(&str, Option<Status>)]) {
        for (changes, expected) in cases {
            let judged = self.with(changes).check(name);
            assert_eq!(judged.status(), *expected, "{name} with {changes}: {:?}", judged.finding);
        }
    }

    /// Asserts one value of a check's working, within 0.05 %, for each set of changes.
    #[track_caller]
    pub fn works_out(&self, name: &str, symbol: &str, cases: &[(&str, f64)]) {
        for (changes, expected) in cases {
            let value = self.with(changes).check(name).value(symbol);
            assert!(
                (value - expected).abs() <= 5e-4 * expected.abs(),
                "{name} with {changes}: {symbol} = {value}, not {expected}"
            );
        }
    }

    pub fn assess(&self) -> crate::Assessment {
        crate::assess(Arc::new(self.design.clone()))
    }
}

pub const PASS: Option<Status> = Some(Status::Pass);
pub const FAIL: Option<Status> = Some(Status::Fail);
pub const REVIEW: Option<Status> = Some(Status::Review);
pub const NEEDS_DATA: Option<Status> = Some(Status::NeedsData);
pub const NOT_APPLICABLE: Option<Status> = None;

pub struct Judged {
    check: &'static Check,
    pub finding: Option<Finding>,
    pub working: Working,
}

impl Judged {
    pub fn status(&self) -> Option<Status> {
        self.finding.as_ref().map(|finding| finding.status)
    }

    /// The value of a symbol, or of `required`, `provided` or `utilisation`.
    #[track_caller]
    pub fn value(&self, symbol: &str) -> f64 {
        let finding = self.finding.as_ref().unwrap_or_else(|| panic!("{:?} does not apply", self.check));
        let value = match symbol {
            "required" => finding.required,
            "provided" => finding.provided,
            "utilisation" => finding.utilisation,
            _ => self.working.values().iter().find(|(name, _)| name == symbol).map(|(_, value)| *value),
        };
        value.unwrap_or_else(|| panic!("no {symbol} in {finding:?}"))
    }

    pub fn missing(&self) -> Vec<&'static str> {
        self.finding.iter().flat_map(|finding| &finding.missing).map(|missing| missing.column.name).collect()
    }
}
