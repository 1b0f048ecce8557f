//! Changes that cure a failure or save mass, each proved by running the checks again.

mod change;

pub use change::{Remedy, RemedyKind, Spare};

use crate::{Assessment, Finding};

impl Assessment {
    /// The changes that each cure a failure on their own. Empty for any other result.
    pub fn remedies(&self, _finding: &Finding) -> &[Remedy] {
        &[]
    }

    /// The members with much to spare, the greatest saving first.
    pub fn spare(&self) -> &[Spare] {
        &[]
    }
}
