//! The result of one check on one subject.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use hullcheck_model::{Column, Source};

use super::check::Check;
use super::verdict::Sense;

hullcheck_model::choices! {
    /// Most urgent first.
    Status {
        Fail = "fail",
        NeedsData = "needs-data",
        /// Only the society can decide.
        Review = "review",
        /// A declaration not yet answered.
        Open = "open",
        /// A recorded dispensation or ruling.
        Waived = "waived",
        Pass = "pass",
        /// A declaration answered yes. Never counted as a pass.
        Declared = "declared",
        /// Guidance. Never counted toward the verdict.
        Advice = "advice",
    }
}

impl serde::Serialize for Status {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(hullcheck_model::Choices::label(*self))
    }
}

impl<'de> serde::Deserialize<'de> for Status {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let word = <Cow<str>>::deserialize(deserializer)?;
        hullcheck_model::Choices::parse(&word).ok_or_else(|| serde::de::Error::custom(format!("unknown status {word}")))
    }
}

/// The status for each way that a result's workings can turn out. The sheets build their live verdicts from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Policy {
    /// Every working meets the requirement.
    pub met: Status,
    /// None does.
    pub unmet: Status,
    /// Some do.
    pub split: Status,
}

impl Policy {
    pub fn always(status: Status) -> Self {
        Self { met: status, unmet: status, split: status }
    }
}

/// An input that is blank, unreadable or impossible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Missing {
    pub column: &'static Column,
    /// The cell to fill, or the row or part that has no such cell.
    pub source: Source,
    /// What is wrong and what to do.
    pub problem: Arc<str>,
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({}): {}", self.column.name, self.source, self.problem)
    }
}

#[derive(Clone, Debug)]
pub struct Finding {
    pub check: &'static Check,
    /// The position of the subject among the rows of the check's sheet. Unused for the vessel.
    pub row: usize,
    /// The governing one among the row's cases.
    pub case: Option<usize>,
    pub status: Status,
    pub policy: Policy,
    /// The formula's value, before any rounding tolerance.
    pub required: Option<f64>,
    pub provided: Option<f64>,
    pub sense: Option<Sense>,
    /// After any rounding tolerance. At most 1 on a pass, whichever way the limit points.
    pub utilisation: Option<f64>,
    pub missing: Vec<Missing>,
    /// Why it has this status, where the numbers do not say.
    pub reason: Option<Cow<'static, str>>,
    /// Other checks that stop at the same missing input, and have no result of their own.
    pub stands_for: Vec<&'static Check>,
    /// It stopped before it was known whether the clause applies.
    pub(super) undecided: bool,
}

impl Finding {
    pub(super) fn new(check: &'static Check, row: usize, status: Status) -> Self {
        Self {
            check,
            row,
            case: None,
            status,
            policy: Policy::always(status),
            required: None,
            provided: None,
            sense: None,
            utilisation: None,
            missing: Vec::new(),
            reason: None,
            stands_for: Vec::new(),
            undecided: false,
        }
    }

    /// Gives it a status that no edit of its inputs can change.
    pub(super) fn force(&mut self, status: Status) {
        (self.status, self.policy) = (status, Policy::always(status));
    }

    /// The other clauses that this result covers.
    pub fn also(&self) -> Vec<&'static str> {
        let mut clauses = self.check.also.to_vec();
        for other in &self.stands_for {
            if other.clause != self.check.clause && !clauses.contains(&other.clause) {
                clauses.push(other.clause);
            }
        }
        clauses
    }

    /// Whether it should be shown before `other`: by status, then by utilisation.
    pub fn outranks(&self, other: &Self) -> bool {
        self.urgency(other).is_lt()
    }

    /// Orders the most urgent first. A failure with no utilisation comes before those with one.
    pub fn urgency(&self, other: &Self) -> std::cmp::Ordering {
        let load = |finding: &Self| {
            finding.utilisation.unwrap_or(if finding.status == Status::Fail {
                f64::INFINITY
            } else {
                f64::NEG_INFINITY
            })
        };
        // A rounding tolerance gives several required values the same utilisation.
        let unrounded = |finding: &Self| {
            let compared = finding.sense.zip(finding.provided.zip(finding.required));
            compared.and_then(|(sense, (provided, required))| sense.utilisation(provided, required)).unwrap_or(0.0)
        };
        let by_load = || load(other).total_cmp(&load(self)).then_with(|| unrounded(other).total_cmp(&unrounded(self)));
        self.status.cmp(&other.status).then_with(by_load)
    }
}
