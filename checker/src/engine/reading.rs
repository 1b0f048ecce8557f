//! How a damaged or silent place in a rule text is read.

use std::fmt;

use serde::Serialize;

/// The state of a rule's source text, soundest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum TextState {
    AsPrinted,
    /// The text is silent, and this is how hullcheck fills the gap.
    Convention,
    /// The text is plainly damaged and the evidence settles it.
    Repaired,
    /// A figure, table or chapter is missing.
    Lost,
    /// Two readings remain, and both are worked.
    Doubtful,
}

impl fmt::Display for TextState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::AsPrinted => "as printed",
            Self::Convention => "convention",
            Self::Repaired => "repaired",
            Self::Lost => "lost",
            Self::Doubtful => "doubtful",
        })
    }
}

/// A reading, cited beside every result that rests on it.
#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Reading {
    pub clause: &'static str,
    pub state: TextState,
    /// What is taken, and on what evidence.
    pub text: &'static str,
    /// A few words for each of a doubtful text's two readings.
    #[serde(skip)]
    pub alternatives: [&'static str; 2],
}

impl Reading {
    pub const fn convention(clause: &'static str, text: &'static str) -> Self {
        Self { clause, state: TextState::Convention, text, alternatives: ["", ""] }
    }

    pub const fn repaired(clause: &'static str, text: &'static str) -> Self {
        Self { state: TextState::Repaired, ..Self::convention(clause, text) }
    }

    pub const fn lost(clause: &'static str, text: &'static str) -> Self {
        Self { state: TextState::Lost, ..Self::convention(clause, text) }
    }

    pub const fn doubtful(clause: &'static str, text: &'static str, alternatives: [&'static str; 2]) -> Self {
        Self { clause, state: TextState::Doubtful, text, alternatives }
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}): {}", self.clause, self.state, self.text)
    }
}
