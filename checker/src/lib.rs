//! The rule engine and the rule books. It reads a [`Design`](hullcheck_model::Design) and does no I/O.

mod books;
pub mod engine;
mod remedy;

pub use books::{registry, submission};
pub use engine::assessment::{Assessment, Coverage, CoverageState, Summary, Tally};
pub use engine::check::{Check, CheckKind, Quantity};
pub use engine::exhibit::{Chart, Entry, Exhibit};
pub use engine::explain::{Explanation, explain};
pub use engine::finding::{Finding, Missing, Policy, Status};
pub use engine::reading::{Reading, TextState};
pub use engine::registry::{Registry, Section, Topic};
pub use engine::verdict::Sense;
pub use engine::working::{Comparison, Line, LineKind, Working};
pub use remedy::{Remedy, RemedyKind, Spare};

/// Runs every applicable clause of the books that `design` lists.
pub fn assess(design: std::sync::Arc<hullcheck_model::Design>) -> Assessment {
    Assessment::new(registry(), design)
}
