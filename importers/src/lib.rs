//! Readers of OCX hull exports and structural schedules: bytes in, model and diagnostics out.

pub mod ocx;

pub mod schedule;

use hullcheck_model::Diagnostic;

/// Why a file gave no model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// It is no hull export or schedule, and is passed over. The text says what it seems to be.
    Unrelated(String),
    /// It is meant as an input and cannot be read.
    Unreadable(Diagnostic),
}
