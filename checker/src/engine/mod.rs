//! What clauses are written with, and what runs them.

pub mod assessment;
pub mod calc;
pub mod check;
mod declaration;
pub mod exhibit;
pub mod explain;
pub mod finding;
pub mod formula;
mod judge;
pub mod reading;
pub mod registry;
pub mod specimen;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod verdict;
mod waiver;
mod what_if;
pub mod working;

/// What a file of clauses needs.
pub mod prelude {
    pub use hullcheck_model::unit::*;
    pub use hullcheck_model::{Book, Choices};

    pub use super::calc::Calc;
    pub use super::check::{Check, Quantity};
    pub use super::exhibit::{Chart, Entry, Exhibit};
    pub use super::formula::{Cond, Expr, PI, greatest, interpolate, least, lit, row_from, row_up_to, sum, when};
    pub use super::reading::Reading;
    pub use super::registry::{Section, Start, Topic};
    pub use super::verdict::{Outcome, Stop, Verdict, at_least, at_most, less_than, more_than, not_applicable, review};
}
