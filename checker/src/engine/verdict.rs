//! What a clause returns.

use std::borrow::Cow;

use super::formula::{Cond, Expr};

pub type Outcome = Result<Verdict, Stop>;

/// Why a clause ended without a comparison.
#[derive(Clone, Debug)]
pub enum Stop {
    /// The text finishes "not applicable: …".
    NotApplicable(Cow<'static, str>),
    /// Only the society can decide.
    Review(Cow<'static, str>),
    /// An input that decides how to go on is missing. Only [`Calc`](super::calc::Calc) makes this, after naming it.
    Unknown(Named),
}

/// Proof that the missing input was named.
#[derive(Clone, Copy, Debug)]
pub struct Named(pub(super) ());

pub fn not_applicable<T>(why: impl Into<Cow<'static, str>>) -> Result<T, Stop> {
    Err(Stop::NotApplicable(why.into()))
}

pub fn review<T>(why: impl Into<Cow<'static, str>>) -> Result<T, Stop> {
    Err(Stop::Review(why.into()))
}

/// How the provided value must stand to the required one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sense {
    AtLeast,
    AtMost,
    MoreThan,
    LessThan,
}

impl Sense {
    /// Values closer than this share are equal, so that rounding in the last bit never decides a verdict.
    const SLACK: f64 = 1e-9;

    pub fn sign(self) -> &'static str {
        match self {
            Self::AtLeast => "≥",
            Self::AtMost => "≤",
            Self::MoreThan => ">",
            Self::LessThan => "<",
        }
    }

    fn is_minimum(self) -> bool {
        matches!(self, Self::AtLeast | Self::MoreThan)
    }

    fn is_strict(self) -> bool {
        matches!(self, Self::MoreThan | Self::LessThan)
    }

    /// The demand and the capacity.
    fn ordered<T>(self, provided: T, limit: T) -> (T, T) {
        if self.is_minimum() { (limit, provided) } else { (provided, limit) }
    }

    pub(super) fn met(self, provided: f64, limit: f64) -> bool {
        let (demand, capacity) = self.ordered(provided, limit);
        let slack = Self::SLACK * capacity.abs();
        if self.is_strict() { demand < capacity - slack } else { demand <= capacity + slack }
    }

    /// Demand over capacity, so at most 1 on a pass. It has no meaning unless the capacity is above zero.
    pub(super) fn utilisation(self, provided: f64, limit: f64) -> Option<f64> {
        let (demand, capacity) = self.ordered(provided, limit);
        let ratio = (capacity > 0.0).then(|| demand / capacity)?;
        Some(if self.met(provided, limit) { ratio.min(1.0) } else { ratio })
    }

    /// The test of [`met`](Self::met) on two cells.
    pub fn spreadsheet_test(self, provided: &str, limit: &str) -> String {
        let (demand, capacity) = self.ordered(provided, limit);
        let (sign, side) = if self.is_strict() { ("<", '-') } else { ("<=", '+') };
        format!("{demand}{sign}{capacity}{side}{:E}*ABS({capacity})", Self::SLACK)
    }

    /// The utilisation of two cells.
    pub fn spreadsheet_utilisation(self, provided: &str, limit: &str) -> String {
        let (demand, capacity) = self.ordered(provided, limit);
        format!("IF({capacity}>0,{demand}/{capacity},\"\")")
    }
}

#[derive(Clone, Debug)]
pub struct Verdict {
    pub(super) test: Test,
    pub(super) reason: Option<Cow<'static, str>>,
    /// A shortfall is for the society to judge.
    pub(super) soft: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Test {
    Compare { sense: Sense, provided: Expr, required: Expr, accepted: Option<Expr> },
    Condition(Cond),
    Decided(bool),
    Recommend(Expr),
}

fn compare(sense: Sense, provided: Expr, required: Expr) -> Verdict {
    Verdict::new(Test::Compare { sense, provided, required, accepted: None })
}

pub fn at_least(provided: Expr, required: impl Into<Expr>) -> Verdict {
    compare(Sense::AtLeast, provided, required.into())
}

pub fn at_most(provided: Expr, limit: impl Into<Expr>) -> Verdict {
    compare(Sense::AtMost, provided, limit.into())
}

pub fn more_than(provided: Expr, limit: impl Into<Expr>) -> Verdict {
    compare(Sense::MoreThan, provided, limit.into())
}

pub fn less_than(provided: Expr, limit: impl Into<Expr>) -> Verdict {
    compare(Sense::LessThan, provided, limit.into())
}

impl Verdict {
    fn new(test: Test) -> Self {
        Self { test, reason: None, soft: false }
    }

    /// Passes when `condition` holds. For a clause with no single required value.
    pub fn holds(condition: Cond) -> Self {
        Self::new(Test::Condition(condition))
    }

    /// Decided by words rather than numbers. `otherwise` says what is wrong when it is not met.
    pub fn decided(met: bool, otherwise: impl Into<Cow<'static, str>>) -> Self {
        Self { reason: (!met).then(|| otherwise.into()), ..Self::new(Test::Decided(met)) }
    }

    pub fn fail(why: impl Into<Cow<'static, str>>) -> Self {
        Self::decided(false, why)
    }

    /// A value with nothing to compare it with. For advisory checks only.
    pub fn recommend(value: Expr) -> Self {
        Self::new(Test::Recommend(value))
    }

    /// Judges against `limit`, a rounding tolerance, while the formula's value is still reported as required.
    pub fn accepting(mut self, limit: Expr) -> Self {
        if let Test::Compare { accepted, .. } = &mut self.test {
            *accepted = Some(limit);
        }
        self
    }

    /// A shortfall is `review`, not `fail`.
    pub fn or_review(self, why: impl Into<Cow<'static, str>>) -> Self {
        Self { reason: Some(why.into()), soft: true, ..self }
    }
}
