//! The results in which a member differs from its former self.

use hullcheck_checker::Status;

use crate::snapshot::{Clause, Model, Outcome, Part};
use crate::{Impact, Kind, Side, Verdict};

/// The least change of utilisation that is worth a line.
const NOTICEABLE: f32 = 0.005;

/// A result, with the part that it is of.
#[derive(Clone, Copy)]
pub(crate) struct Held<'a> {
    pub part: &'a Part,
    pub outcome: &'a Outcome,
    pub check: &'a Clause,
}

/// One check's result before and after. It has at least one of the two.
#[derive(Clone, Copy)]
pub(crate) struct Shift<'a> {
    pub check: &'a Clause,
    pub old: Option<Held<'a>>,
    pub new: Option<Held<'a>>,
    pub impact: Impact,
}

/// The worst result of each check among the pieces of a member.
fn governing<'a>(model: &'a Model, parts: &[&'a Part]) -> Vec<Held<'a>> {
    let mut worst: Vec<Held> = Vec::new();
    for (part, outcome) in parts.iter().flat_map(|part| part.results.iter().map(move |outcome| (*part, outcome))) {
        let this = Held { part, outcome, check: model.check(outcome) };
        let rank = |it: &Held| (std::cmp::Reverse(it.outcome.status), it.outcome.utilisation);
        match worst.iter_mut().find(|held| held.outcome.check == outcome.check) {
            Some(held) if rank(&this) > rank(held) => *held = this,
            Some(_) => {}
            None => worst.push(this),
        }
    }
    worst
}

/// The results that changed their status, or their utilisation noticeably.
pub(crate) fn shifts<'a>(models: [&'a Model; 2], parts: [&[&'a Part]; 2], kind: Kind) -> Vec<Shift<'a>> {
    let mut old = governing(models[0], parts[0]);
    let mut take = |wanted: &dyn Fn(&Held) -> bool| old.iter().position(wanted).map(|index| old.remove(index));
    let new = governing(models[1], parts[1]).into_iter();
    let mut pairs: Vec<_> = new.map(|new| (take(&|old| old.check.id == new.check.id), new)).collect();
    // Where a missing input leaves open which clause applies, one result stands for them all.
    for (before, new) in pairs.iter_mut().filter(|(before, new)| before.is_none() && !new.check.declaration) {
        *before = take(&|old| {
            (&old.check.book, &old.check.quantity) == (&new.check.book, &new.check.quantity)
                && [old, new].iter().any(|it| it.outcome.status == Status::NeedsData)
        });
    }
    let kept = pairs.into_iter().map(|(old, new)| (new.check, old, Some(new)));
    let all = kept.chain(old.into_iter().map(|old| (old.check, Some(old), None)));
    let shift = |(check, old, new): (_, Option<Held<'a>>, Option<Held<'a>>)| {
        Some(Shift {
            check,
            old,
            new,
            impact: impact(check, old.map(|it| it.outcome), new.map(|it| it.outcome), kind)?,
        })
    };
    all.filter_map(shift).collect()
}

/// `None` if nothing changed that is worth telling.
fn impact(check: &Clause, old: Option<&Outcome>, new: Option<&Outcome>, kind: Kind) -> Option<Impact> {
    use Status::{Fail, NeedsData, Open, Pass, Review};
    Some(match (old.map(|it| it.status), new.map(|it| it.status)) {
        (before, after) if before == after => {
            let rise = new?.utilisation? - old?.utilisation?;
            if rise.abs() < NOTICEABLE || check.scope {
                return None;
            }
            if rise > 0.0 && after != Some(Status::Advice) { Impact::MarginShrank } else { Impact::Other }
        }
        _ if kind == Kind::Removed => Impact::Removed,
        (_, Some(Fail)) => Impact::NewlyFailing,
        (_, Some(NeedsData | Review)) | (Some(_), Some(Open)) | (Some(Fail), None) => Impact::Undecided,
        (Some(Fail | NeedsData | Review), Some(Pass)) => Impact::NewlyPassing,
        _ if kind == Kind::Added => Impact::Added,
        _ => Impact::Other,
    })
}

impl Shift<'_> {
    pub fn changes_status(&self) -> bool {
        self.old.map(|it| it.outcome.status) != self.new.map(|it| it.outcome.status)
    }

    pub fn load(&self) -> f32 {
        self.new.or(self.old).and_then(|it| it.outcome.utilisation).unwrap_or(f32::INFINITY)
    }

    pub fn verdict(&self, models: [&Model; 2], cause: String, by_program: bool) -> Verdict {
        let side = |held: Held| {
            let Outcome { status, required, provided, utilisation, .. } = *held.outcome;
            Side { status, required, provided, utilisation }
        };
        let place = |(held, model): (Option<Held>, &Model)| {
            held.map(|held| held.part.case(held.outcome.case).map_or("", |case| model.word(case.0)).to_owned())
        };
        let Clause { book, clause, title, quantity, unit, .. } = self.check.clone();
        Verdict {
            book,
            clause,
            title,
            quantity,
            unit,
            old: self.old.map(side),
            new: self.new.map(side),
            place: [(self.new, models[1]), (self.old, models[0])].into_iter().find_map(place).unwrap_or_default(),
            cause,
            by_program,
            impact: self.impact,
        }
    }
}
