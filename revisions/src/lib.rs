//! Matches members between two designs, explains the differences and keeps the history.
//!
//! A [`Snapshot`] holds one design with its results. [`compare`] gives the [`Changes`] between two, and a [`History`]
//! keeps them on disk.

mod causes;
mod changes;
mod compare;
mod delta;
mod fields;
mod history;
mod marks;
mod matching;
mod shape;
mod snapshot;
mod terminal;
mod verdicts;

pub use changes::{Change, Changes, Field, Impact, Kind, Reading, Renamed, Side, Verdict};
pub use compare::compare;
pub use history::{History, Listing, Placement};
pub use marks::Marks;
pub use snapshot::{Input, Margin, Snapshot, Stamp};
