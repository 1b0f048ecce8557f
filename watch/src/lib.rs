//! Turns file events into word that a folder has settled.
//!
//! Events are only hints, since shares drop them and programs save in many ways. What counts is the [`Listing`] of the
//! folder, which a [`Watcher`] takes after each hint and at intervals.

mod events;
mod listing;
mod pending;
mod watcher;

pub use events::Stopper;
pub use listing::{Entry, Filter, Interest, Listing, Obstacle, Stamp};
pub use watcher::{Activity, Timing, Watcher};

#[cfg(test)]
mod tests;
