//! A formula is written once, as ordinary arithmetic on [`Expr`].
//!
//! An `Expr` always carries its value. While a working is being recorded it also points into a tape of operations,
//! from which the printed formula and the spreadsheet formula are both written. An unknown value is NaN, and no
//! operation, cap or branch turns it back into a number.

mod print;
mod spreadsheet;
mod table;
pub(crate) mod tape;

use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) use print::Style;
pub use table::{interpolate, row_from, row_up_to};
use tape::{Function, Node, NodeId, Operator};

#[derive(Clone, Copy, Debug)]
pub struct Expr {
    value: f64,
    node: NodeId,
}

/// A comparison, or several joined. It is undecided where a number in it is unknown.
#[derive(Clone, Copy, Debug)]
pub struct Cond(Expr);

pub const PI: Expr = lit(std::f64::consts::PI);

/// A figure of the rule text, for where a bare `f64` will not do.
pub const fn lit(value: f64) -> Expr {
    Expr { value, node: NodeId::CONSTANT }
}

impl From<f64> for Expr {
    fn from(value: f64) -> Self {
        lit(value)
    }
}

macro_rules! functions {
    ($($(#[$doc:meta])* $name:ident $function:ident $compute:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(self) -> Self {
            Self::call(Function::$function, &[self], ($compute)(self.value))
        }
    )*};
}

macro_rules! comparisons {
    ($($name:ident $operator:ident $compare:tt;)*) => {$(
        pub fn $name(self, other: impl Into<Self>) -> Cond {
            let other = other.into();
            let known = !self.value.is_nan() && !other.value.is_nan();
            // Spreadsheets compare 15 digits, so 0.1 + 0.2 equals 0.3 there. So it does here.
            let same = (self.value - other.value).abs() <= 3e-15 * self.value.abs().min(other.value.abs());
            let (a, b) = if same { (0.0, 0.0) } else { (self.value, other.value) };
            Cond(self.join(Operator::$operator, other, if known { f64::from(a $compare b) } else { f64::NAN }))
        }
    )*};
}

impl Expr {
    /// The bare number. What is computed from it in plain Rust is neither printed nor live in the sheets.
    pub fn value(self) -> f64 {
        self.value
    }

    fn recorded(value: f64, node: impl FnOnce() -> Node) -> Self {
        let value = if value.is_finite() { value } else { f64::NAN };
        Self { value, node: if tape::recording() { tape::push(node(), value) } else { NodeId::CONSTANT } }
    }

    /// Stands for a line of the working.
    pub(crate) fn line(value: f64, index: usize, key: u64, vessel_wide: bool) -> Self {
        Self::recorded(value, || Node::Line { index, key, vessel_wide })
    }

    /// Only while recording.
    pub(crate) fn node(self) -> NodeId {
        if self.node == NodeId::CONSTANT { tape::push(Node::Constant, self.value) } else { self.node }
    }

    fn join(self, operator: Operator, other: Self, value: f64) -> Self {
        Self::recorded(value, || Node::Binary(operator, self.node(), other.node()))
    }

    fn call(function: Function, arguments: &[Self], value: f64) -> Self {
        let value = if arguments.iter().any(|argument| argument.value.is_nan()) { f64::NAN } else { value };
        Self::recorded(value, || Node::Call(function, arguments.iter().map(|argument| argument.node()).collect()))
    }

    pub fn pow(self, exponent: impl Into<Self>) -> Self {
        let exponent = exponent.into();
        let known = !self.value.is_nan() && !exponent.value.is_nan();
        self.join(Operator::Power, exponent, if known { self.value.powf(exponent.value) } else { f64::NAN })
    }

    pub fn squared(self) -> Self {
        self.join(Operator::Power, lit(2.0), self.value * self.value)
    }

    pub fn cubed(self) -> Self {
        self.join(Operator::Power, lit(3.0), self.value * self.value * self.value)
    }

    functions! {
        sqrt SquareRoot f64::sqrt;
        cbrt CubeRoot |x: f64| if x < 0.0 { f64::NAN } else { x.cbrt() };
        abs Absolute f64::abs;
        exp Exp f64::exp;
        ln Ln f64::ln;
        log10 Log10 f64::log10;
        /// Down to a whole number, forgiving the last bits of a value that should be one.
        floor Floor |x: f64| (x + 1e-9).floor();
        /// Up to a whole number, forgiving the last bits of a value that should be one.
        ceil Ceil |x: f64| (x - 1e-9).ceil();
        /// Of an angle in degrees.
        sin Sin |x: f64| x.to_radians().sin();
        /// Of an angle in degrees.
        cos Cos |x: f64| x.to_radians().cos();
        /// Of an angle in degrees.
        tan Tan |x: f64| x.to_radians().tan();
        /// In degrees.
        asin Asin |x: f64| x.asin().to_degrees();
        /// In degrees.
        atan Atan |x: f64| x.atan().to_degrees();
    }

    /// "Not greater than".
    pub fn min(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        Self::call(Function::Min, &[self, other], self.value.min(other.value))
    }

    /// "Not less than".
    pub fn max(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        Self::call(Function::Max, &[self, other], self.value.max(other.value))
    }

    /// Held between two limits. Where they cross, the lower one wins.
    pub fn clamp(self, low: impl Into<Self>, high: impl Into<Self>) -> Self {
        self.min(high).max(low)
    }

    comparisons! {
        lt Less <;
        le LessOrEqual <=;
        gt Greater >;
        ge GreaterOrEqual >=;
        equals Equal ==;
    }
}

/// Spreadsheets take at most 255 arguments, so a long list is nested.
fn gather(function: Function, terms: &[Expr], combine: fn(f64, f64) -> f64) -> Expr {
    match terms {
        [only] => *only,
        _ if terms.len() > 200 => {
            let parts: Vec<_> = terms.chunks(200).map(|chunk| gather(function, chunk, combine)).collect();
            gather(function, &parts, combine)
        }
        _ => Expr::call(function, terms, terms.iter().map(|term| term.value).reduce(combine).unwrap_or(f64::NAN)),
    }
}

/// 0 for no terms.
pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Expr {
    terms.into_iter().reduce(Add::add).unwrap_or(lit(0.0))
}

/// Unknown for no terms.
pub fn greatest(terms: impl IntoIterator<Item = Expr>) -> Expr {
    gather(Function::Max, &terms.into_iter().collect::<Vec<_>>(), f64::max)
}

/// Unknown for no terms.
pub fn least(terms: impl IntoIterator<Item = Expr>) -> Expr {
    gather(Function::Min, &terms.into_iter().collect::<Vec<_>>(), f64::min)
}

/// A branch that stays live in the sheets. Nest it in `otherwise` for a formula in several pieces.
pub fn when(condition: Cond, then: impl Into<Expr>, otherwise: impl Into<Expr>) -> Expr {
    let (then, otherwise) = (then.into(), otherwise.into());
    let value = condition.known().map_or(f64::NAN, |holds| if holds { then.value } else { otherwise.value });
    Expr::recorded(value, || Node::If(condition.0.node(), then.node(), otherwise.node()))
}

impl Cond {
    pub(crate) fn known(self) -> Option<bool> {
        (!self.0.value.is_nan()).then_some(self.0.value != 0.0)
    }

    pub(crate) fn as_expr(self) -> Expr {
        self.0
    }

    pub fn and(self, other: Self) -> Self {
        Self(self.0.join(Operator::And, other.0, self.0.value * other.0.value))
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0.join(Operator::Or, other.0, self.0.value + other.0.value - self.0.value * other.0.value))
    }
}

macro_rules! arithmetic {
    ($($trait:ident $method:ident $operator:ident;)*) => {$(
        impl<T: Into<Expr>> $trait<T> for Expr {
            type Output = Expr;

            fn $method(self, other: T) -> Expr {
                let other = other.into();
                self.join(Operator::$operator, other, self.value.$method(other.value))
            }
        }

        impl $trait<Expr> for f64 {
            type Output = Expr;

            fn $method(self, other: Expr) -> Expr {
                lit(self).$method(other)
            }
        }
    )*};
}

arithmetic! {
    Add add Plus;
    Sub sub Minus;
    Mul mul Times;
    Div div Over;
}

impl Neg for Expr {
    type Output = Self;

    fn neg(self) -> Self {
        Self::call(Function::Negate, &[self], -self.value)
    }
}

#[cfg(test)]
mod tests;
