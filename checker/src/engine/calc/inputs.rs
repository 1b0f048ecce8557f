//! Reading the subject's cells and the Vessel sheet.

use std::borrow::Cow;

use hullcheck_model::{
    Cell, Choice, Choices, Column, Field, Flag, Material, MaterialColumn, Number, Profile, ProfileColumn, Row, Unit,
    Value,
};

use super::{Calc, Depth, Tag};
use crate::engine::finding::Missing;
use crate::engine::formula::{Expr, lit};
use crate::engine::verdict::{Named, Stop};
use crate::engine::working::LineKind;

impl<'a> Calc<'a> {
    fn holder(&self, column: &Column) -> &'a Row {
        if column.particular { &self.design.vessel } else { self.row }
    }

    fn cell(&self, column: &'static Column) -> Option<&'a Cell> {
        if column.particular { self.design.vessel.cells.get(column) } else { self.row.cell(self.case, column) }
    }

    /// Where to enter a value that is not there.
    pub(super) fn blank(&self, column: &'static Column) -> Missing {
        let (row, cell) = (self.holder(column), self.cell(column));
        let problem = match cell {
            Some(Cell { value: Value::Invalid(problem), .. }) => problem.clone(),
            Some(_) => "blank; fill it in".into(),
            None if column.particular => {
                format!("not given; add the item \"{}\" to the Vessel sheet", column.name).into()
            }
            None if row.cad.is_some() => "the export does not give it; state it on the Overrides sheet".into(),
            None => format!("not given; add the column \"{}\"", column.header()).into(),
        };
        let source = cell.map_or_else(|| row.source.clone(), |cell| cell.origin.source(&row.source));
        Missing { column, source, problem }
    }

    fn origin(&self, column: &'static Column) -> String {
        match self.cell(column) {
            _ if self.log.depth < Depth::Formulas => String::new(),
            Some(cell) if !matches!(cell.value, Value::Blank | Value::Invalid(_)) => {
                cell.origin.describe(&self.holder(column).source)
            }
            _ => {
                let missing = self.blank(column);
                format!("{}: {}", missing.source, missing.problem)
            }
        }
    }

    /// The cell's value as `pick` sees it. Where there is none, the input is named as missing.
    fn read<T>(&self, column: &'static Column, pick: impl FnOnce(&'a Value) -> Option<T>) -> Result<T, Stop> {
        let cell = self.cell(column);
        if let Some(note) = cell.and_then(|cell| cell.note.as_ref()) {
            self.log.assume(|| note.clone());
        }
        cell.and_then(|cell| pick(&cell.value)).ok_or_else(|| {
            self.log.miss(self.blank(column));
            Stop::Unknown(Named(()))
        })
    }

    fn word<T>(&self, column: &'static Column, pick: impl FnOnce(&'a Value) -> Option<T>) -> Result<T, Stop> {
        if self.log.depth == Depth::Formulas {
            let text = self.cell(column).map(|cell| cell.value.show(column)).unwrap_or_default();
            let kind = LineKind::Word { column, text, origin: self.origin(column) };
            self.input(column, "".into(), self.tagged_for(column, column.name.into()), "", kind, f64::NAN);
        }
        self.read(column, pick)
    }

    fn tagged_for(&self, column: &Column, name: Cow<'static, str>) -> Cow<'static, str> {
        if column.particular { name } else { self.tagged(name) }
    }

    fn input(
        &self,
        column: &'static Column,
        symbol: Cow<'static, str>,
        meaning: Cow<'static, str>,
        unit: &'static str,
        kind: LineKind,
        value: f64,
    ) -> Expr {
        let place = (std::ptr::from_ref(self.holder(column)).addr(), std::ptr::from_ref(column).addr());
        let vessel_wide = column.particular || matches!(self.tag, Some(Tag::Common(_)));
        self.log.input(place, vessel_wide, symbol, meaning, unit, kind, value)
    }

    /// Whether anything, usable or not, was entered. It does not count as reading the input.
    pub fn given(&self, field: impl Field) -> bool {
        self.cell(field.column()).is_some_and(|cell| !cell.is_blank())
    }

    /// A number in its column's unit. If it is missing the clause runs on, so that all it lacks is named at once.
    pub fn num(&self, field: Number) -> Expr {
        let column = field.0;
        let value = self.read(column, |value| if let Value::Number(n) = value { Some(*n) } else { None });
        let value = value.unwrap_or(f64::NAN);
        if self.log.depth == Depth::Verdict {
            return lit(value);
        }
        let own = column.particular || self.tag.is_none();
        let kind = LineKind::Input { column: own.then_some(column), origin: self.origin(column) };
        let symbol = self.tagged_for(column, column.symbol().into());
        self.input(column, symbol, column.name.into(), column.unit().symbol, kind, value)
    }

    /// A number that follows from a cell that was already read: a profile's height, a grade's yield stress.
    pub fn property(
        &self,
        of: impl Field,
        symbol: &'static str,
        unit: Unit,
        meaning: &'static str,
        value: f64,
    ) -> Expr {
        if self.log.depth == Depth::Verdict {
            return lit(value);
        }
        let column = of.column();
        let origin = match self.cell(column) {
            Some(cell) if self.log.depth == Depth::Formulas => format!("from {}", cell.value.show(column)),
            _ => String::new(),
        };
        let kind = LineKind::Input { column: None, origin };
        self.input(column, self.tagged_for(column, symbol.into()), meaning.into(), unit.symbol, kind, value)
    }

    /// A number that is worked out in another result, which `from` names.
    pub fn quote(
        &self,
        symbol: &'static str,
        unit: Unit,
        meaning: &'static str,
        value: f64,
        from: impl FnOnce() -> String,
    ) -> Expr {
        if self.log.depth == Depth::Verdict {
            return lit(value);
        }
        let origin = if self.log.depth == Depth::Formulas { from() } else { String::new() };
        let place = (std::ptr::from_ref(self.row).addr(), 0);
        let kind = LineKind::Input { column: None, origin };
        self.log.input(place, false, symbol.into(), meaning.into(), unit.symbol, kind, value)
    }

    /// A number that states a special condition. Where it is blank, `assumption` is printed.
    pub fn optional(&self, field: Number, assumption: &str) -> Option<Expr> {
        if !self.given(field) {
            self.assume(assumption);
            return None;
        }
        Some(self.num(field))
    }

    pub fn choice<T: Choices>(&self, field: Choice<T>) -> Result<T, Stop> {
        self.word(
            field.0,
            |value| if let Value::Choice(i) = value { T::ALL.get(usize::from(*i)).copied() } else { None },
        )
    }

    /// As [`choice`](Self::choice). Where it is blank, `default` is taken and `assumption` is printed.
    pub fn choice_or<T: Choices>(&self, field: Choice<T>, default: T, assumption: &str) -> Result<T, Stop> {
        if self.given(field) {
            return self.choice(field);
        }
        self.assume(assumption);
        Ok(default)
    }

    pub fn is<T: Choices>(&self, field: Choice<T>, any_of: &[T]) -> Result<bool, Stop> {
        Ok(any_of.contains(&self.choice(field)?))
    }

    pub fn flag(&self, field: Flag) -> Result<bool, Stop> {
        self.word(field.0, |value| if let Value::Flag(yes) = value { Some(*yes) } else { None })
    }

    /// As [`flag`](Self::flag). Where it is blank, `default` is taken and `assumption` is printed.
    pub fn flag_or(&self, field: Flag, default: bool, assumption: &str) -> Result<bool, Stop> {
        if self.given(field) {
            return self.flag(field);
        }
        self.assume(assumption);
        Ok(default)
    }

    /// The text of a text column, or the ID in a link column.
    pub fn text(&self, field: impl Field) -> Result<&'a str, Stop> {
        self.word(field.column(), |value| if let Value::Text(text) = value { Some(&**text) } else { None })
    }

    pub fn material(&self, field: MaterialColumn) -> Result<&'a Material, Stop> {
        let material = self.word(field.0, |value| if let Value::Material(m) = value { Some(&**m) } else { None })?;
        if let Some(note) = &material.note {
            self.assume(note);
        }
        Ok(material)
    }

    pub fn profile(&self, field: ProfileColumn) -> Result<&'a Profile, Stop> {
        self.word(field.0, |value| if let Value::Profile(profile) = value { Some(&**profile) } else { None })
    }
}
