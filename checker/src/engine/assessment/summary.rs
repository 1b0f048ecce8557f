//! Totals, counted from the findings.

use hullcheck_model::text::count;
use hullcheck_model::{Book, Choices};

use super::{Assessment, CoverageState};
use crate::engine::finding::{Finding, Status};

/// How many findings have each status.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally([usize; Status::ALL.len()]);

impl Tally {
    pub fn of<'a>(findings: impl IntoIterator<Item = &'a Finding>) -> Self {
        let mut tally = Self::default();
        findings.into_iter().for_each(|finding| tally.add(finding.status));
        tally
    }

    pub fn add(&mut self, status: Status) {
        self.0[status.index()] += 1;
    }

    pub fn get(&self, status: Status) -> usize {
        self.0[status.index()]
    }

    pub fn total(&self) -> usize {
        self.0.iter().sum()
    }

    /// The statuses that occur, most urgent first.
    pub fn iter(&self) -> impl Iterator<Item = (Status, usize)> + use<> {
        Status::ALL.iter().copied().zip(self.0).filter(|(_, n)| *n > 0)
    }
}

/// "2 fail, 40 pass".
impl std::fmt::Display for Tally {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.iter().map(|(status, n)| format!("{n} {status}")).collect::<Vec<_>>().join(", "))
    }
}

#[derive(Clone, Debug)]
pub struct Summary {
    pub tally: Tally,
    /// The listed books that do not cover the vessel, each with the reason.
    pub out_of_scope: Vec<(Book, String)>,
    /// The topics that were checked, apart from scope.
    pub submitted: Vec<(Book, &'static str)>,
    pub not_submitted: Vec<(Book, &'static str)>,
    /// The passes of clauses other than scope.
    passes: usize,
}

impl Summary {
    pub(super) fn of(assessment: &Assessment) -> Self {
        let (mut submitted, mut not_submitted) = (Vec::new(), Vec::new());
        for entry in assessment.coverage.iter().filter(|entry| entry.check.topic.name != super::Topic::SCOPE.name) {
            let topic = (entry.check.book, entry.check.topic.name);
            let list = if entry.topic_submitted { &mut submitted } else { &mut not_submitted };
            let concerns_vessel = entry.topic_submitted || !matches!(entry.state, CoverageState::NotApplicable(_));
            if concerns_vessel && !list.contains(&topic) {
                list.push(topic);
            }
        }
        let findings = &assessment.findings;
        Self {
            tally: Tally::of(findings),
            out_of_scope: assessment.out_of_scope.clone(),
            submitted,
            not_submitted,
            passes: findings.iter().filter(|finding| finding.status == Status::Pass && !finding.check.is_scope).count(),
        }
    }

    /// Nothing fails or needs data, and every listed book covers the vessel. With `strict`, nothing is under review,
    /// open or not submitted either.
    pub fn is_clear(&self, strict: bool) -> bool {
        let none = |statuses: &[Status]| statuses.iter().all(|&status| self.tally.get(status) == 0);
        let whole =
            none(&[Status::Review, Status::Open]) && self.not_submitted.iter().all(|(book, _)| *book == Book::Guidance);
        none(&[Status::Fail, Status::NeedsData]) && self.out_of_scope.is_empty() && (whole || !strict)
    }

    /// The status that the headline should be shown as.
    pub fn status(&self) -> Status {
        let worst = [Status::Fail, Status::NeedsData, Status::Review].into_iter().find(|&s| self.tally.get(s) > 0);
        worst.unwrap_or(if self.passes > 0 { Status::Pass } else { Status::Open })
    }

    /// The verdict in one sentence, which never lets a partial submission read as a whole pass.
    pub fn headline(&self) -> String {
        let n = |status| self.tally.get(status);
        let results = |status| count(n(status), "result");
        if !self.out_of_scope.is_empty() {
            let books: Vec<_> = self.out_of_scope.iter().map(|(book, _)| book.label()).collect();
            let failures = if n(Status::Fail) > 0 {
                format!(" Under the other books: {}.", count(n(Status::Fail), "failure"))
            } else {
                String::new()
            };
            return format!(
                "OUTSIDE THE SCOPE of {}: only the society can judge those results.{failures}",
                books.join(" and ")
            );
        }
        match self.status() {
            Status::Fail => format!("FAILS: {} below the rules.", results(Status::Fail)),
            Status::NeedsData => format!("NEEDS DATA: {} cannot be judged yet.", results(Status::NeedsData)),
            Status::Review => {
                format!("REVIEW: nothing fails, but the society must decide {}.", results(Status::Review))
            }
            Status::Pass => {
                let remaining = [
                    (n(Status::Waived), "result", "waived"),
                    (n(Status::Open), "declaration", "open"),
                    (self.not_submitted.len(), "topic", "not submitted"),
                ];
                let remaining = remaining
                    .iter()
                    .filter(|(n, ..)| *n > 0)
                    .map(|(n, noun, state)| format!("{} {state}", count(*n, noun)));
                match remaining.collect::<Vec<_>>().join(", ") {
                    rest if rest.is_empty() => "PASSES every computed check.".into(),
                    rest => format!("PASSES as far as submitted: {rest}."),
                }
            }
            _ => "NO VERDICT: nothing was submitted that a rule could pass or fail.".into(),
        }
    }
}
