//! Automatic rule checks for ship design offices.
//!
//! [`check`] reads the hull exports and schedules of a project folder, checks them against the rule books that the
//! project lists, and writes check sheets into its `checks/` folder.
//!
//! ```no_run
//! let outcome = hullcheck::check("fixtures/pilot-boat");
//! if let Some(checked) = &outcome.checked {
//!     println!("Revision {}: {}", checked.revision, checked.assessment.summary().headline());
//! }
//! ```

mod annotated;
mod clock;
mod commands;
mod digest;
mod fault;
mod folder;
mod outputs;
mod package;
mod pipeline;
mod publish;
mod settings;
mod summary;
mod terminal;

pub use commands::command_line;
pub use pipeline::{Checked, Outcome, Verdict, check};
