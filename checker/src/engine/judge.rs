//! Runs one check on one subject: every case, and every reading of a damaged text.

use std::borrow::Cow;

use hullcheck_model::text::digits;
use hullcheck_model::{Case, Design, Row};

use super::calc::{Calc, Depth, Fork, Log, NO_VALUE, Notes};
use super::check::{Check, CheckKind};
use super::finding::{Finding, Missing, Policy, Status};
use super::formula::tape;
use super::verdict::{Outcome, Stop, Test, Verdict};
use super::working::{Comparison, LineKind, Working};

/// Why a check gave no result.
pub(super) type NotApplicable = Cow<'static, str>;

/// One run of a clause.
pub(super) struct Trial {
    path: u32,
    pub outcome: Outcome,
    pub notes: Notes,
    /// Its conditions were all met.
    applies: bool,
}

impl Trial {
    fn run(check: &'static Check, design: &Design, row: &Row, case: Option<&Case>, depth: Depth, path: u32) -> Self {
        let work = || {
            let log = Log::new(depth, path);
            let calc = Calc::new(design, row, case, &log);
            let admitted = check.conditions.iter().try_for_each(|(condition, otherwise)| match condition(&calc)? {
                true => Ok(()),
                false => Err(Stop::NotApplicable(Cow::Borrowed(otherwise))),
            });
            let applies = admitted.is_ok();
            let outcome = admitted.and_then(|()| {
                check.readings.iter().for_each(|reading| calc.cite(reading));
                (check.judge)(&calc)
            });
            let recorded = outcome.as_ref().ok().filter(|_| depth == Depth::Formulas);
            let comparison = recorded.and_then(|verdict| comparison(check, &log, verdict.test));
            let mut notes = log.finish();
            notes.working.comparison = comparison;
            Self { path, outcome, notes, applies }
        };
        if depth < Depth::Formulas {
            return work();
        }
        let (mut trial, tape) = tape::record(work);
        trial.notes.working.tape = tape;
        trial
    }

    /// `None` where a number is unknown or nothing is compared.
    fn met(&self) -> Option<bool> {
        match &self.outcome {
            _ if !self.notes.missing.is_empty() => None,
            Ok(Verdict { test, .. }) => match *test {
                Test::Compare { sense, provided, required, accepted } => {
                    let (provided, limit) = (provided.value(), accepted.unwrap_or(required).value());
                    (!(provided + limit + required.value()).is_nan()).then(|| sense.met(provided, limit))
                }
                Test::Condition(condition) => condition.known(),
                Test::Decided(met) => Some(met),
                Test::Recommend(_) => None,
            },
            Err(Stop::NotApplicable(_)) => Some(true),
            Err(_) => None,
        }
    }

    fn utilisation(&self) -> Option<f64> {
        let Test::Compare { sense, provided, required, accepted } = self.outcome.as_ref().ok()?.test else {
            return None;
        };
        self.met().and(sense.utilisation(provided.value(), accepted.unwrap_or(required).value()))
    }

    /// Greater for the trial that should be reported.
    fn demand(&self) -> (u8, f64) {
        let rank = match (self.met(), &self.outcome) {
            (Some(false), _) => 3,
            (None, _) => 2,
            (Some(true), Ok(_)) => 1,
            (Some(true), Err(_)) => 0,
        };
        (rank, self.utilisation().unwrap_or(f64::INFINITY))
    }

    fn variant(&self) -> String {
        let ways = self.notes.forks.iter().enumerate().map(|(bit, fork)| match (fork, self.path >> bit & 1) {
            (Fork::Doubt(reading), way) => format!("{} read as {}", reading.clause, reading.alternatives[way as usize]),
            (Fork::Bound(column), 0) => format!("{} at its safe bound", column.name),
            (Fork::Bound(column), _) => format!("{} at its most favourable", column.name),
        });
        ways.collect::<Vec<_>>().join("; ")
    }

    pub fn into_working(self) -> Working {
        Working { variant: self.variant(), met: self.met(), ..self.notes.working }
    }
}

fn comparison(check: &'static Check, log: &Log, test: Test) -> Option<Comparison> {
    let line = |value, symbol| log.line_of(value, symbol, check.quantity.unit.symbol, check.clause);
    Some(match test {
        Test::Compare { sense, provided, required, accepted } => Comparison::Limit {
            sense,
            required: line(required, "required"),
            accepted: accepted.map(|accepted| line(accepted, "accepted")),
            provided: line(provided, "provided"),
        },
        Test::Condition(condition) => Comparison::Condition(
            log.formula("".into(), "requirement".into(), "", LineKind::Condition, condition.as_expr()).0,
        ),
        Test::Recommend(value) => Comparison::Recommendation(line(value, "recommended")),
        Test::Decided(_) => return None,
    })
}

/// Every way through the clause, the most demanding first.
pub(super) fn trials(
    check: &'static Check,
    design: &Design,
    row: &Row,
    case: Option<&Case>,
    depth: Depth,
) -> Vec<Trial> {
    others(Trial::run(check, design, row, case, depth, 0), |path| Trial::run(check, design, row, case, depth, path))
}

fn others(first: Trial, run: impl Fn(u32) -> Trial) -> Vec<Trial> {
    let mut trials = vec![first];
    let mut next = 0;
    while let Some(trial) = trials.get(next) {
        // The forks met after the last one that this trial turned at are still to be tried their second way.
        let (path, untried) = (trial.path, u32::BITS - trial.path.leading_zeros()..trial.notes.forks.len() as u32);
        trials.extend(untried.map(|bit| run(path | 1 << bit)));
        next += 1;
    }
    trials.sort_by(|a, b| {
        let (a, b) = (a.demand(), b.demand());
        b.0.cmp(&a.0).then(b.1.total_cmp(&a.1))
    });
    trials
}

fn gather<'a>(trials: &'a [Trial], list: impl Fn(&'a Notes) -> &'a [Missing]) -> Vec<Missing> {
    let mut all: Vec<Missing> = Vec::new();
    for missing in trials.iter().flat_map(|trial| list(&trial.notes)) {
        if !all.contains(missing) {
            all.push(missing.clone());
        }
    }
    all
}

fn policy(trials: &[Trial]) -> Policy {
    let any = |test: fn(&Trial) -> bool| trials.iter().any(test);
    if any(|trial| trial.notes.referred.is_some()) {
        return Policy::always(Status::Review);
    }
    let unmet = if any(|trial| trial.notes.open_ended) {
        Status::NeedsData
    } else if any(|trial| trial.outcome.as_ref().is_ok_and(|verdict| verdict.soft)) {
        Status::Review
    } else {
        Status::Fail
    };
    let met = if any(|trial| !trial.notes.hopeful.is_empty()) {
        Status::NeedsData
    } else if any(|trial| trial.notes.provisional.is_some()) {
        Status::Review
    } else {
        Status::Pass
    };
    Policy {
        met,
        unmet,
        split: if any(|trial| !trial.notes.bounded.is_empty()) { Status::NeedsData } else { Status::Review },
    }
}

/// What each reading or bound gave, where they disagree.
fn disagreement(check: &Check, trials: &[Trial]) -> String {
    let told = trials.iter().map(|trial| {
        let verdict = if trial.met() == Some(true) { "met" } else { "not met" };
        let result = match &trial.outcome {
            Ok(Verdict { test: Test::Compare { required, .. }, .. }) => {
                format!("{} {}", digits(required.value(), 4), check.quantity.unit.symbol).trim_end().to_owned()
                    + ", "
                    + verdict
            }
            Ok(_) => verdict.into(),
            Err(_) => "not applicable".into(),
        };
        format!("With {}: {result}.", trial.variant())
    });
    told.collect::<Vec<_>>().join(" ")
}

/// One finding from the trials of one case, which come most demanding first.
fn conclude(check: &'static Check, row: usize, trials: &[Trial]) -> Result<Finding, NotApplicable> {
    let lead = &trials[0];
    let mut finding = Finding::new(check, row, Status::NeedsData);
    finding.missing = gather(trials, |notes| &notes.missing);
    let known = |value: f64| (!value.is_nan()).then_some(value);
    match lead.outcome.as_ref().map(|verdict| verdict.test) {
        Ok(Test::Compare { sense, provided, required, .. }) => {
            (finding.required, finding.provided) = (known(required.value()), known(provided.value()));
            finding.sense = Some(sense);
        }
        Ok(Test::Recommend(value)) => finding.required = known(value.value()),
        Err(Stop::NotApplicable(why)) if finding.missing.is_empty() => return Err(why.clone()),
        _ => {}
    }
    if !finding.missing.is_empty() {
        finding.undecided = !lead.applies;
    } else if let Some(unresolved) = trials.iter().find(|trial| trial.met().is_none()) {
        finding.force(Status::Review);
        finding.reason = match &unresolved.outcome {
            Err(Stop::Review(why)) => Some(why.clone()),
            Ok(Verdict { test: Test::Recommend(value), .. }) if !value.value().is_nan() => None,
            _ => Some(unresolved.notes.referred.unwrap_or(NO_VALUE).into()),
        };
    } else {
        weigh(&mut finding, trials);
    }
    if check.kind == CheckKind::Advisory {
        finding.force(Status::Advice);
    }
    Ok(finding)
}

/// Gives its status to a finding whose trials all came to a verdict.
fn weigh(finding: &mut Finding, trials: &[Trial]) {
    let (lead, policy) = (&trials[0], policy(trials));
    let met = trials.iter().filter(|trial| trial.met() == Some(true)).count();
    (finding.policy, finding.utilisation) = (policy, lead.utilisation());
    (finding.status, finding.reason) = match met {
        0 => (policy.unmet, lead.outcome.as_ref().ok().and_then(|verdict| verdict.reason.clone())),
        _ if met == trials.len() => {
            (policy.met, trials.iter().find_map(|trial| trial.notes.provisional).map(Cow::from))
        }
        _ => (policy.split, Some(disagreement(finding.check, trials).into())),
    };
    if let Some(why) = trials.iter().find_map(|trial| trial.notes.referred) {
        finding.reason = Some(why.into());
    } else if finding.status == Status::NeedsData {
        let all_met = met == trials.len();
        finding.missing = gather(trials, |notes| if all_met { &notes.hopeful } else { &notes.bounded });
        finding.reason.get_or_insert(Cow::Borrowed(match all_met {
            true => "It is met only if the missing value is at its most favourable.",
            false => "It is not met at the safe bound of the missing value.",
        }));
    }
}

fn judge_case(
    check: &'static Check,
    design: &Design,
    row: &Row,
    index: usize,
    case: Option<&Case>,
) -> Result<Finding, NotApplicable> {
    let run = |path| Trial::run(check, design, row, case, Depth::Verdict, path);
    let first = run(0);
    match &first.outcome {
        _ if !first.notes.forks.is_empty() => conclude(check, index, &others(first, run)),
        Err(Stop::NotApplicable(why)) if first.notes.missing.is_empty() => Err(why.clone()),
        _ => conclude(check, index, &[first]),
    }
}

/// The finding at the row's governing case. A known failure governs over a case that needs data.
pub(super) fn judge(check: &'static Check, design: &Design, row: &Row, index: usize) -> Result<Finding, NotApplicable> {
    let mut cases = row.cases.iter().enumerate().map(|(position, case)| {
        judge_case(check, design, row, index, Some(case)).map(|finding| Finding { case: Some(position), ..finding })
    });
    let Some(mut governing) = cases.next() else { return judge_case(check, design, row, index, None) };
    let passing = |finding: &Finding| finding.utilisation.filter(|_| finding.status == Status::Pass);
    let mut worst_pass = governing.as_ref().ok().and_then(passing);
    for finding in cases.flatten() {
        worst_pass = worst_pass.into_iter().chain(passing(&finding)).reduce(f64::max);
        if governing.as_ref().map_or(true, |held| finding.outranks(held)) {
            governing = Ok(finding);
        }
    }
    if let (Ok(finding @ Finding { status: Status::NeedsData, reason: None, .. }), Some(worst)) =
        (&mut governing, worst_pass)
    {
        finding.reason =
            Some(format!("Where it could be checked it passes, with utilisation up to {worst:.2}.").into());
    }
    governing
}

/// The finding at the first of the row's cases that needs data.
pub(super) fn case_needing_data(check: &'static Check, design: &Design, row: &Row, index: usize) -> Option<Finding> {
    row.cases.iter().enumerate().find_map(|(position, case)| {
        let finding = judge_case(check, design, row, index, Some(case)).ok()?;
        (finding.status == Status::NeedsData).then_some(Finding { case: Some(position), ..finding })
    })
}
