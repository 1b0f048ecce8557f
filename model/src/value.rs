//! The values of a row.

use std::sync::Arc;

use crate::text::digits;
use crate::{
    Choice, Choices, Column, Field, Flag, Kind, Material, MaterialColumn, Number, Origin, Profile, ProfileColumn,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    /// The cell exists and is empty. It is kept so that a message can name it.
    Blank,
    /// Something is there that cannot be used. The text says what is wrong and what to do.
    Invalid(Arc<str>),
    /// In the column's own unit.
    Number(f64),
    /// The position of a label in the column's list.
    Choice(u16),
    Flag(bool),
    /// Free text, or the ID that a link names.
    Text(Arc<str>),
    Material(Arc<Material>),
    Profile(Arc<Profile>),
}

impl Value {
    pub fn choice(choice: impl Choices) -> Self {
        Self::Choice(choice.index() as u16)
    }

    pub fn invalid(problem: impl Into<Arc<str>>) -> Self {
        Self::Invalid(problem.into())
    }

    /// `number`, in the unit of `column`, or what is wrong with it if the column cannot hold it.
    pub fn checked(column: &Column, number: f64) -> Self {
        let Kind::Number { unit, range, whole, .. } = column.kind else {
            return Self::invalid("a number does not belong here");
        };
        let amount = |n: f64| format!("{} {}", digits(n, 6), unit.symbol).trim_end().to_owned();
        if !range.contains(number) {
            let (least, most) = (digits(range.least, 6), amount(range.most));
            Self::invalid(format!("{} is not possible; give {least} to {most}, and check the unit", amount(number)))
        } else if whole && number.fract() != 0.0 {
            Self::invalid(format!("{} is not a whole number", amount(number)))
        } else {
            Self::Number(number)
        }
    }

    /// The value as a schedule would show it, without its unit. Empty if there is no usable value.
    pub fn show(&self, column: &Column) -> String {
        match (self, column.kind) {
            (Self::Number(number), _) => digits(*number, 6),
            (Self::Choice(index), Kind::Choice(labels)) => {
                labels.get(usize::from(*index)).map_or("", |label| label.name).into()
            }
            (Self::Flag(yes), _) => if *yes { "yes" } else { "no" }.into(),
            (Self::Text(text), _) => text.to_string(),
            (Self::Material(material), _) => material.name.clone(),
            (Self::Profile(profile), _) => profile.to_string(),
            (Self::Blank | Self::Invalid(_) | Self::Choice(_), _) => String::new(),
        }
    }
}

/// A value with its origin.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub value: Value,
    pub origin: Origin,
    /// An assumption or remark, printed beside every result that uses the value.
    pub note: Option<Arc<str>>,
}

impl Cell {
    pub fn new(value: Value, origin: Origin) -> Self {
        Self { value, origin, note: None }
    }

    pub fn noting(self, note: impl Into<Arc<str>>) -> Self {
        Self { note: Some(note.into()), ..self }
    }

    pub fn is_blank(&self) -> bool {
        matches!(self.value, Value::Blank)
    }
}

/// The cells of a row, by column. The typed getters give `None` for anything absent, blank or invalid.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cells(Vec<(&'static Column, Cell)>);

impl Cells {
    pub fn with_capacity(capacity: usize) -> Self {
        Self(Vec::with_capacity(capacity))
    }

    pub fn get(&self, field: impl Field) -> Option<&Cell> {
        let column = field.column();
        self.0.iter().find(|(held, _)| *held == column).map(|(_, cell)| cell)
    }

    pub fn set(&mut self, field: impl Field, cell: Cell) {
        let column = field.column();
        match self.0.iter_mut().find(|(held, _)| *held == column) {
            Some((_, held)) => *held = cell,
            None => self.0.push((column, cell)),
        }
    }

    pub fn remove(&mut self, field: impl Field) -> Option<Cell> {
        let index = self.0.iter().position(|(held, _)| *held == field.column())?;
        Some(self.0.remove(index).1)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&'static Column, &Cell)> {
        self.0.iter().map(|(column, cell)| (*column, cell))
    }

    /// Whether anything, usable or not, was entered.
    pub fn filled(&self, field: impl Field) -> bool {
        self.get(field).is_some_and(|cell| !cell.is_blank())
    }

    pub fn number(&self, field: Number) -> Option<f64> {
        if let Value::Number(number) = self.get(field)?.value { Some(number) } else { None }
    }

    pub fn choice<T: Choices>(&self, field: Choice<T>) -> Option<T> {
        if let Value::Choice(index) = self.get(field)?.value { T::ALL.get(usize::from(index)).copied() } else { None }
    }

    pub fn flag(&self, field: Flag) -> Option<bool> {
        if let Value::Flag(yes) = self.get(field)?.value { Some(yes) } else { None }
    }

    /// The text of a text column, or the ID in a link column.
    pub fn text(&self, field: impl Field) -> Option<&str> {
        if let Value::Text(text) = &self.get(field)?.value { Some(text) } else { None }
    }

    pub fn material(&self, field: MaterialColumn) -> Option<&Material> {
        if let Value::Material(material) = &self.get(field)?.value { Some(material) } else { None }
    }

    pub fn profile(&self, field: ProfileColumn) -> Option<&Profile> {
        if let Value::Profile(profile) = &self.get(field)?.value { Some(profile) } else { None }
    }
}

impl IntoIterator for Cells {
    type Item = (&'static Column, Cell);
    type IntoIter = std::vec::IntoIter<Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}
