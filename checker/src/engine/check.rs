//! A check: one entry of the registry.

use std::borrow::Cow;
use std::fmt;

use hullcheck_model::{Book, Choice, Choices, Field, Flag, Number, Sheet, Unit, unit};

use super::calc::Calc;
use super::formula::Expr;
use super::reading::Reading;
use super::registry::Topic;
use super::verdict::{Outcome, Stop, Verdict, at_least, at_most};

/// What a check's required and provided values measure.
#[derive(Clone, Debug, PartialEq)]
pub struct Quantity {
    /// In lower case with hyphens. It is part of the check's id.
    pub name: Cow<'static, str>,
    pub unit: Unit,
}

impl Quantity {
    pub const fn new(name: &'static str, unit: Unit) -> Self {
        Self { name: Cow::Borrowed(name), unit }
    }

    /// Named after the column that provides it.
    pub fn of(field: impl Field) -> Self {
        Self { name: slug(field.column().name).into(), unit: field.column().unit() }
    }
}

fn slug(name: &str) -> String {
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_lowercase()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum CheckKind {
    Computed,
    /// No number can decide it, so the designer answers for it.
    Declaration,
    /// Its results are `advice`.
    Advisory,
}

type Clause<T> = Box<dyn Fn(&Calc) -> Result<T, Stop> + Send + Sync>;

pub struct Check {
    /// `book/clause/subject/quantity`. It never changes once released.
    pub id: String,
    pub book: Book,
    pub topic: &'static Topic,
    /// The book's own number.
    pub clause: &'static str,
    /// Further clauses that it covers.
    pub also: &'static [&'static str],
    pub title: &'static str,
    pub kind: CheckKind,
    /// The sheet whose rows it judges. `None` for the vessel as a whole.
    pub sheet: Option<&'static Sheet>,
    pub quantity: Quantity,
    /// It tests whether the book covers the vessel at all.
    pub is_scope: bool,
    /// Readings that every result rests on.
    pub(super) readings: Vec<&'static Reading>,
    /// When it applies, each with the reason to give when it does not.
    pub(super) conditions: Vec<(Clause<bool>, Cow<'static, str>)>,
    pub(super) judge: Clause<Verdict>,
}

/// A check that awaits its requirement.
#[must_use]
pub struct Draft {
    sheet: Option<&'static Sheet>,
    clause: &'static str,
    title: &'static str,
}

impl Draft {
    /// Any calculation.
    pub fn computes(self, quantity: Quantity, judge: impl Fn(&Calc) -> Outcome + Send + Sync + 'static) -> Check {
        Check {
            id: String::new(),
            book: Book::Guidance,
            topic: &Topic::SCOPE,
            clause: self.clause,
            also: &[],
            title: self.title,
            kind: CheckKind::Computed,
            sheet: self.sheet,
            quantity,
            is_scope: false,
            readings: Vec::new(),
            conditions: Vec::new(),
            judge: Box::new(judge),
        }
    }

    pub fn at_least(self, field: Number, limit: f64) -> Check {
        self.at_least_by(field, move |_| Ok(limit.into()))
    }

    pub fn at_most(self, field: Number, limit: f64) -> Check {
        self.at_most_by(field, move |_| Ok(limit.into()))
    }

    pub fn at_least_by(
        self,
        field: Number,
        limit: impl Fn(&Calc) -> Result<Expr, Stop> + Send + Sync + 'static,
    ) -> Check {
        self.computes(Quantity::of(field), move |c| Ok(at_least(c.num(field), limit(c)?)))
    }

    pub fn at_most_by(
        self,
        field: Number,
        limit: impl Fn(&Calc) -> Result<Expr, Stop> + Send + Sync + 'static,
    ) -> Check {
        self.computes(Quantity::of(field), move |c| Ok(at_most(c.num(field), limit(c)?)))
    }

    /// The flag must say `wanted`.
    pub fn requires(self, field: Flag, wanted: bool) -> Check {
        let wrong = format!("{} must be {}.", field.0.name, if wanted { "yes" } else { "no" });
        self.computes(Quantity::of(field), move |c| Ok(Verdict::decided(c.flag(field)? == wanted, wrong.clone())))
    }

    /// The choice must be among `allowed`.
    pub fn one_of<T: Choices>(self, field: Choice<T>, allowed: &'static [T]) -> Check {
        let wrong = format!("{} must be {}.", field.0.name, either(allowed));
        self.computes(Quantity::of(field), move |c| Ok(Verdict::decided(c.is(field, allowed)?, wrong.clone())))
    }
}

fn either<T: Choices>(choices: &[T]) -> String {
    let labels: Vec<_> = choices.iter().map(|choice| choice.label()).collect();
    match labels.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => labels.concat(),
    }
}

impl Check {
    /// A check of each row of `sheet`. The title is in our own words.
    pub fn on(sheet: &'static Sheet, clause: &'static str, title: &'static str) -> Draft {
        Draft { sheet: Some(sheet), clause, title }
    }

    /// A check of the vessel as a whole.
    pub fn vessel(clause: &'static str, title: &'static str) -> Draft {
        Draft { sheet: None, clause, title }
    }

    /// A clause that is answered on the Declarations sheet.
    pub fn declaration(clause: &'static str, title: &'static str) -> Self {
        // The answer is looked up once the clause is known to apply.
        let applies = Self::vessel(clause, title)
            .computes(Quantity::new("declaration", unit::NONE), |_| Ok(Verdict::decided(true, "")));
        Self { kind: CheckKind::Declaration, ..applies }
    }

    /// A declaration for each `(clause, title)`.
    pub fn declarations(clauses: &'static [(&'static str, &'static str)]) -> impl Iterator<Item = Self> {
        clauses.iter().map(|&(clause, title)| Self::declaration(clause, title))
    }

    /// Applies only where `condition` holds. `otherwise` finishes "not applicable: …".
    #[must_use]
    pub fn when(
        mut self,
        otherwise: impl Into<Cow<'static, str>>,
        condition: impl Fn(&Calc) -> Result<bool, Stop> + Send + Sync + 'static,
    ) -> Self {
        self.conditions.push((Box::new(condition), otherwise.into()));
        self
    }

    /// Does not apply where `excluded` holds. It is asked first, so that nothing else is read of such a subject.
    #[must_use]
    pub fn unless(self, why: &'static str, excluded: impl Fn(&Calc) -> bool + Send + Sync + 'static) -> Self {
        self.when_first(why, move |c| Ok(!excluded(c)))
    }

    /// As [`when`](Self::when), but tested before the conditions so far, which may need inputs that it rules out.
    #[must_use]
    pub fn when_first(
        self,
        otherwise: &'static str,
        condition: impl Fn(&Calc) -> Result<bool, Stop> + Send + Sync + 'static,
    ) -> Self {
        let mut check = self.when(otherwise, condition);
        check.conditions.rotate_right(1);
        check
    }

    /// Applies only where the choice is among `any_of`.
    #[must_use]
    pub fn only<T: Choices>(self, field: Choice<T>, any_of: &'static [T]) -> Self {
        self.when(format!("only where {} is {}", field.0.name, either(any_of)), move |c| c.is(field, any_of))
    }

    /// Applies only where the flag is yes. A blank is no if the column is optional, and a missing input otherwise.
    #[must_use]
    pub fn only_if(self, field: Flag) -> Self {
        let condition = move |c: &Calc| Ok((!field.0.optional || c.given(field)) && c.flag(field)?);
        self.when(format!("only where {} is yes", field.0.name), condition)
    }

    /// Applies only where a special condition is stated by filling this column.
    #[must_use]
    pub fn only_given(self, field: impl Field) -> Self {
        self.when(format!("only where {} is stated", field.column().name), move |c| Ok(c.given(field)))
    }

    #[must_use]
    pub fn also(self, also: &'static [&'static str]) -> Self {
        Self { also, ..self }
    }

    #[must_use]
    pub fn reading(mut self, reading: &'static Reading) -> Self {
        self.readings.push(reading);
        self
    }

    /// Renames the quantity, where one clause limits the same column twice.
    #[must_use]
    pub fn named(mut self, quantity: &'static str) -> Self {
        self.quantity.name = quantity.into();
        self
    }

    #[must_use]
    pub fn advisory(self) -> Self {
        Self { kind: CheckKind::Advisory, ..self }
    }

    /// Where it is not met, the vessel is outside the book and all the book's results are `review`.
    #[must_use]
    pub fn scope(self) -> Self {
        Self { is_scope: true, ..self }
    }

    pub(super) fn filed(mut self, book: Book, topic: &'static Topic) -> Self {
        let subject = self.sheet.map_or_else(|| "vessel".into(), |sheet| slug(sheet.name));
        self.id = format!("{book}/{}/{subject}/{}", self.clause.replace(' ', "-"), self.quantity.name);
        if book == Book::Guidance {
            self.kind = CheckKind::Advisory;
        }
        Self { book, topic, ..self }
    }

    /// Whether `name` is its id, its clause or one of those that it also covers.
    pub fn answers_to(&self, name: &str) -> bool {
        [self.id.as_str(), self.clause].iter().chain(self.also).any(|own| own.eq_ignore_ascii_case(name.trim()))
    }
}

impl fmt::Debug for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.id)
    }
}
