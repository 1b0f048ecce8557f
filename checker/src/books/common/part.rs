//! The parts of an item, such as a rudder's blade: each a row of another sheet that names the item.
//!
//! The item stays the subject, so one whose part is not described needs data rather than going unchecked.

use hullcheck_model::{Choice, Field, Link, Number, Sheet, Unit};

use crate::engine::prelude::*;

#[derive(Clone, Copy)]
pub struct Part {
    /// Starts the names of its quantities.
    pub name: &'static str,
    pub owner: &'static Sheet,
    pub sheet: &'static Sheet,
    pub link: Link,
    /// An item may be without it.
    pub optional: bool,
    /// Tells it from the item's other rows on that sheet.
    pub picks: fn(&Calc) -> Result<bool, Stop>,
}

/// Reads a choice that only sorts rows, and so is left out of the working unless it is missing.
pub fn sorted_as<T: Choices>(row: &Calc, field: Choice<T>) -> Result<T, Stop> {
    row.row().cells.choice(field).map_or_else(|| row.choice(field), Ok)
}

impl Part {
    pub fn find<'a>(self, c: &Calc<'a>) -> Result<Option<Calc<'a>>, Stop> {
        let mut found = None;
        for row in c.naming(self.sheet, self.link)? {
            if (self.picks)(&row)? && found.replace(row).is_some() {
                let problem = format!("an earlier row describes the {} of {} too; keep one", self.name, c.row().id);
                return Err(row.reject(self.link, problem));
            }
        }
        Ok(found)
    }

    pub fn of<'a>(self, c: &Calc<'a>) -> Result<Calc<'a>, Stop> {
        self.find(c)?.ok_or_else(|| {
            let (name, id, sheet) = (self.name, &c.row().id, self.sheet.name);
            c.reject(self.link, format!("the {name} of {id} is not described; add its row to the {sheet} sheet"))
        })
    }

    /// `judge` is given the item and then the part.
    pub fn check(
        self,
        clause: &'static str,
        title: &'static str,
        (quantity, unit): (&str, Unit),
        judge: impl Fn(&Calc, &Calc) -> Outcome + Send + Sync + 'static,
    ) -> Check {
        let name = format!("{}-{quantity}", self.name.replace(' ', "-")).into();
        Check::on(self.owner, clause, title).computes(Quantity { name, unit }, move |c| judge(c, &self.of(c)?))
    }

    /// As [`check`](Self::check), with the quantity named after `field`.
    pub fn judges(
        self,
        clause: &'static str,
        title: &'static str,
        field: impl Field,
        judge: impl Fn(&Calc, &Calc) -> Outcome + Send + Sync + 'static,
    ) -> Check {
        let quantity = Quantity::of(field);
        self.check(clause, title, (&quantity.name, quantity.unit), judge)
    }

    pub fn at_least(
        self,
        clause: &'static str,
        title: &'static str,
        field: Number,
        limit: impl Fn(&Calc, &Calc) -> Result<Expr, Stop> + Send + Sync + 'static,
    ) -> Check {
        self.judges(clause, title, field, move |c, part| Ok(at_least(part.num(field), limit(c, part)?)))
    }
}

/// Conditions on a part of the subject.
pub trait OnPart {
    #[must_use]
    fn only_where<T: Choices>(self, part: Part, field: Choice<T>, any_of: &'static [T]) -> Self;
    #[must_use]
    fn only_stated(self, part: Part, field: impl Field) -> Self;
}

impl OnPart for Check {
    fn only_where<T: Choices>(self, part: Part, field: Choice<T>, any_of: &'static [T]) -> Self {
        let labels = any_of.iter().map(|choice| choice.label()).collect::<Vec<_>>().join(" or ");
        let otherwise = format!("only where the {}'s {} is {labels}", part.name, field.0.name);
        self.when(otherwise, move |c| Ok((!part.optional || part.find(c)?.is_some()) && part.of(c)?.is(field, any_of)?))
    }

    fn only_stated(self, part: Part, field: impl Field) -> Self {
        let otherwise = format!("only where the {}'s {} is stated", part.name, field.column().name);
        self.when(otherwise, move |c| Ok(part.find(c)?.is_some_and(|row| row.given(field))))
    }
}

/// Whether any row of `sheet` has one of these choices, for a declaration that concerns only such rows.
pub fn any_row<T: Choices>(
    sheet: &'static Sheet,
    field: Choice<T>,
    any_of: &'static [T],
) -> impl Fn(&Calc) -> Result<bool, Stop> + Copy + Send + Sync + 'static {
    // A row whose choice is missing might be one of them.
    move |c| Ok(c.design().rows(sheet).iter().any(|row| row.cells.choice(field).is_none_or(|it| any_of.contains(&it))))
}

/// Whether a flag that states a special condition is yes.
pub fn stated(c: &Calc, flag: hullcheck_model::Flag) -> Result<bool, Stop> {
    Ok(c.given(flag) && c.flag(flag)?)
}
