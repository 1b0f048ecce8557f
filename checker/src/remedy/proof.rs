//! Runs the checks again with a change applied.

use std::cell::{Cell, OnceCell};
use std::mem::take;

use hullcheck_model::schema::hull_girder::{SECTIONS, X};
use hullcheck_model::schema::{self, plates, primary, steering, stiffeners};
use hullcheck_model::{Case, Design, Row, Sheet, Value};

use super::RemedyKind;
use super::edit::{Edit, Subject, copy, is_members, material, number, places};
use super::neighbours::{Neighbours, add_to_section, is_longitudinal, stretch_in_girder};
use super::sizes::{Stock, round_figures};
use crate::{Assessment, Check, CheckKind, Finding, LineKind, Status};

/// A longitudinal's utilisation is taken to move by at most this many times the change in the hull girder's stress.
const SENSITIVITY: f64 = 20.0;
/// How many other changes one change may bring with it.
const MOST_FOLLOWING: usize = 6;

/// A change that was proved.
pub(super) struct Proof {
    /// The member's results after it.
    pub results: Vec<Finding>,
    /// What must be changed with it.
    pub following: Vec<Edit>,
    /// A stiffener on the plate.
    pub stiffener: Option<Subject>,
}

/// Where changes are tried. Work is counted in checks of one field or span, so that what is found never depends on the
/// speed of the machine.
pub(super) struct Bench<'a> {
    pub design: &'a Design,
    /// For the vessel and each sheet: the checks that ran, and their results.
    sheets: Vec<(Option<&'static Sheet>, Vec<&'static Check>, &'a [Finding])>,
    budget: Cell<usize>,
    neighbours: OnceCell<Neighbours<'a>>,
    /// Longitudinals that do not fail, the most used first.
    longitudinals: OnceCell<Vec<(f64, Subject)>>,
    /// Copies of the design to change and put back: one whole, and one without the hull's members.
    whole: Option<Design>,
    bare: Option<Design>,
}

/// The same tables, without the values that were worked out from them.
fn forget(design: &mut Design) {
    let mut fresh = Design::new(design.vessel.source.clone());
    std::mem::swap(&mut fresh.vessel, &mut design.vessel);
    fresh.tables = take(&mut design.tables);
    *design = fresh;
}

fn swap_in(design: &mut Design, subject: Subject, row: &mut Row) {
    let held = match subject.sheet {
        Some(sheet) => &mut design.rows_mut(sheet)[subject.row],
        None => &mut design.vessel,
    };
    std::mem::swap(held, row);
    forget(design);
}

fn copy_of(design: &Design, keep: impl Fn(&Sheet) -> bool) -> Design {
    let mut copy = Design::new(design.vessel.source.clone());
    copy.vessel = design.vessel.clone();
    copy.tables = design.tables.iter().filter(|table| keep(table.sheet)).cloned().collect();
    copy
}

/// The clauses of hull members read none of the machinery, equipment and outfit, which follow the hull in the schema.
fn is_equipment(sheet: &Sheet) -> bool {
    schema::SHEETS.iter().skip_while(|&&other| *other != steering::rudders::SHEET).any(|&other| other == sheet)
}

impl<'a> Bench<'a> {
    pub fn new(assessment: &'a Assessment, budget: usize) -> Self {
        let outside = assessment.summary().out_of_scope;
        let ran = assessment.coverage.iter().filter(|entry| entry.topic_submitted).map(|entry| entry.check);
        let binding =
            |check: &&Check| check.kind == CheckKind::Computed && outside.iter().all(|(book, _)| *book != check.book);
        let checks: Vec<_> = ran.filter(binding).collect();
        let of_sheet = |findings: &'a [Finding]| {
            let sheet = findings[0].check.sheet;
            (sheet, checks.iter().copied().filter(|check| check.sheet == sheet).collect(), findings)
        };
        Self {
            design: &assessment.design,
            sheets: assessment.findings.chunk_by(|a, b| a.check.sheet == b.check.sheet).map(of_sheet).collect(),
            budget: Cell::new(budget),
            neighbours: OnceCell::new(),
            longitudinals: OnceCell::new(),
            whole: None,
            bare: None,
        }
    }

    pub fn is_spent(&self) -> bool {
        self.budget.get() == 0
    }

    fn spend(&self, work: usize) {
        self.budget.set(self.budget.get().saturating_sub(work));
    }

    /// The checks of a subject's sheet, and its results as assessed.
    fn standing(&self, subject: Subject) -> (&[&'static Check], &'a [Finding]) {
        let Some((_, checks, findings)) = self.sheets.iter().find(|(sheet, ..)| *sheet == subject.sheet) else {
            return (&[], &[]);
        };
        let [start, end] = [0, 1].map(|past| findings.partition_point(|finding| finding.row < subject.row + past));
        (checks, &findings[start..end])
    }

    fn judge(&self, check: &'static Check, design: &Design, row: &Row) -> Option<Finding> {
        self.spend(row.cases.len().max(1));
        check.what_if(design, row)
    }

    /// The results of `row`, or the first that is worse than as assessed.
    fn recheck(&self, design: &Design, subject: Subject, row: &Row) -> Result<Vec<Finding>, Box<Finding>> {
        let (checks, assessed) = self.standing(subject);
        let results = checks.iter().filter_map(|check| self.judge(check, design, row));
        results.map(|after| if is_worse(&after, assessed) { Err(Box::new(after)) } else { Ok(after) }).collect()
    }

    /// Whether each target is met. A failure may have governed over a span that needs data, which it still does.
    fn meets(&self, design: &Design, row: &Row, targets: &[&Finding]) -> bool {
        targets.iter().all(|target| {
            let is_met = |after: &Finding| {
                after.status == Status::Pass
                    || (after.status == target.policy.met && after.utilisation.is_some_and(|used| used <= 1.0))
            };
            let at = |design: &Design, row: &Row, case: &Case| {
                self.judge(target.check, design, &copy(row, vec![case.clone()]))
            };
            let assessed = Subject::of(target).get(self.design);
            let stands = |(now, before): (&Case, &Case)| {
                at(design, row, now).is_none_or(|now| {
                    let is_same = |before: Finding| before.status == now.status;
                    is_met(&now) || at(self.design, assessed, before).is_some_and(is_same)
                })
            };
            self.judge(target.check, design, row).is_none_or(|after| {
                is_met(&after)
                    || (after.status != Status::Fail
                        && row.cases.len() > 1
                        && row.cases.iter().zip(&assessed.cases).all(stands))
            })
        })
    }

    /// A quick test of a hull member at one field or span, which rules out most sizes.
    pub fn is_promising(&self, edit: &Edit, targets: &[&Finding]) -> bool {
        let (row, (_, assessed)) = (edit.subject.get(self.design), self.standing(edit.subject));
        let case = targets.first().and_then(|target| row.cases.get(target.case?));
        let mut trial = copy(row, case.cloned().into_iter().collect());
        edit.apply(&mut trial);
        let after = |finding: &Finding| self.judge(finding.check, self.design, &trial);
        targets.iter().all(|target| after(target).is_none_or(|after| after.status != Status::Fail))
            && assessed
                .iter()
                .filter(|it| it.status == Status::Pass)
                .all(|it| after(it).is_none_or(|after| after.status == Status::Pass))
    }

    /// `None` unless the targets are met and nothing else is worse.
    pub fn prove(&mut self, edit: &Edit, targets: &[&Finding]) -> Option<Proof> {
        if edit.subject.is_member() {
            return self.prove_member(edit, &edit.applied(self.design), targets);
        }
        let mut design = self.whole.take().unwrap_or_else(|| copy_of(self.design, |_| true));
        let (mut edits, mut replaced, mut next) = (Vec::<Edit>::new(), Vec::new(), Some(edit.clone()));
        let mut results = None;
        while let Some(latest) = next.take() {
            let mut row = latest.applied(&design);
            swap_in(&mut design, latest.subject, &mut row);
            replaced.push((latest.subject, row));
            edits.push(latest);
            if !self.meets(&design, edit.subject.get(&design), targets) {
                break;
            }
            match self.first_worse(&design, &edits) {
                Some((subject, worse)) if edits.len() <= MOST_FOLLOWING => {
                    let is_new =
                        |new: &Edit| edits.iter().all(|it| (it.subject, it.column) != (new.subject, new.column));
                    next = fitting(&design, subject, &worse).filter(is_new);
                }
                Some(_) => {}
                None => results = self.recheck(&design, edit.subject, edit.subject.get(&design)).ok(),
            }
        }
        replaced.iter_mut().rev().for_each(|(subject, row)| swap_in(&mut design, *subject, row));
        self.whole = Some(design);
        Some(Proof { results: results?, following: edits.split_off(1), stiffener: None })
    }

    /// Any row may read a row that is no hull member, so all that can are checked again, the edited ones first.
    fn first_worse(&self, design: &Design, edits: &[Edit]) -> Option<(Subject, Box<Finding>)> {
        let spares_members = edits.iter().all(|edit| edit.subject.sheet.is_some_and(is_equipment));
        let sheets =
            self.sheets.iter().filter_map(|(sheet, ..)| *sheet).filter(|sheet| !(spares_members && is_members(sheet)));
        let rows = sheets.flat_map(|sheet| Subject::all_on(design, sheet)).map(|(subject, _)| subject);
        let mut all = edits.iter().map(|edit| edit.subject).chain([Subject { sheet: None, row: 0 }]).chain(rows);
        all.find_map(|subject| Some((subject, self.recheck(design, subject, subject.get(design)).err()?)))
    }

    fn prove_member(&mut self, edit: &Edit, changed: &Row, targets: &[&Finding]) -> Option<Proof> {
        let design = self.design;
        let (mut edits, mut altered, mut next) = (vec![edit.clone()], vec![(edit.subject, changed.clone())], 0);
        while let Some(edit) = edits.get(next).cloned().filter(|edit| edit.subject.is_on(&plates::SHEET)) {
            next += 1;
            for (subject, mut row) in
                self.neighbours.get_or_init(|| Neighbours::of(design)).altered(edit.subject.get(design), &edit)
            {
                edits.iter().filter(|edit| edit.subject == subject).for_each(|edit| edit.apply(&mut row));
                if let Err(worse) = self.recheck(design, subject, &row) {
                    let is_new = edits.len() <= MOST_FOLLOWING && edits.iter().all(|edit| edit.subject != subject);
                    let follower = follower(design, subject, &worse).filter(|_| is_new)?;
                    follower.apply(&mut row);
                    self.recheck(design, subject, &row).ok()?;
                    edits.push(follower);
                }
                altered.push((subject, row));
            }
        }
        let results =
            self.meets(design, changed, targets).then(|| self.recheck(design, edit.subject, changed).ok())??;
        let stiffener = altered.iter().map(|(subject, _)| *subject).find(|subject| subject.is_on(&stiffeners::SHEET));
        self.girder_holds(&edits, &altered, targets).then(|| Proof {
            results,
            following: edits.split_off(1),
            stiffener,
        })
    }

    /// Whether nothing is worse if the members count in the hull girder. That nothing is if they do not is known by now.
    /// `altered` starts with the member that the targets belong to.
    fn girder_holds(&mut self, edits: &[Edit], altered: &[(Subject, Row)], targets: &[&Finding]) -> bool {
        let (design, mut change, mut sections) = (self.design, 0.0_f64, Vec::new());
        let stretch = |edit: &Edit| edit.growth().and(stretch_in_girder(edit.subject, edit.subject.get(design)));
        let stretches: Vec<_> = edits.iter().filter_map(|edit| Some((edit, stretch(edit)?))).collect();
        for (subject, row) in Subject::all_on(design, &SECTIONS).filter(|(_, row)| row.cad.is_some()) {
            let cuts = || row.cases.iter().filter_map(|case| case.cells.number(X));
            let through: Vec<_> =
                stretches.iter().filter(|(_, (from, to))| cuts().any(|x| (*from..=*to).contains(&x))).collect();
            if !through.is_empty() {
                let mut section = copy(row, row.cases.clone());
                change = change.max(
                    through.iter().map(|(edit, _)| add_to_section(&mut section, edit.subject.get(design), edit)).sum(),
                );
                sections.push((subject, section));
            }
        }
        if sections.is_empty() {
            return true;
        }
        // The list of stations is made again.
        self.spend(design.rows(&SECTIONS).iter().map(|row| row.cases.len()).sum());
        let mut bare = self.bare.take().unwrap_or_else(|| copy_of(design, |sheet| !is_members(sheet)));
        sections.iter_mut().for_each(|(subject, row)| swap_in(&mut bare, *subject, row));
        let near_limit = self.longitudinals().iter().take_while(|(used, _)| used * (1.0 + SENSITIVITY * change) > 1.0);
        let others = near_limit
            .filter(|(_, subject)| *subject != edits[0].subject)
            .map(|&(_, subject)| (subject, subject.get(design)));
        let beams = altered.iter().filter(|(_, row)| is_longitudinal(row)).map(|(subject, row)| (*subject, row));
        let cut = sections.iter().map(|&(subject, _)| (subject, subject.get(&bare)));
        let holds = self.meets(&bare, &altered[0].1, targets)
            && cut
                .chain(beams)
                .chain(others)
                .all(|(subject, row)| !self.is_spent() && self.recheck(&bare, subject, row).is_ok());
        sections.iter_mut().for_each(|(subject, row)| swap_in(&mut bare, *subject, row));
        self.bare = Some(bare);
        holds
    }

    fn longitudinals(&self) -> &[(f64, Subject)] {
        self.longitudinals.get_or_init(|| {
            let beams =
                [&stiffeners::SHEET, &primary::SHEET].into_iter().flat_map(|sheet| Subject::all_on(self.design, sheet));
            let used = |subject| {
                // Proportions, such as a web's thickness against its height, do not move with the hull girder.
                let moves = |it: &&Finding| it.status != Status::Fail && it.check.quantity.unit.symbol != "mm";
                self.standing(subject).1.iter().filter(moves).filter_map(|it| it.utilisation).fold(0.0, f64::max)
            };
            let mut all: Vec<_> =
                beams.filter(|(_, row)| is_longitudinal(row)).map(|(subject, _)| (used(subject), subject)).collect();
            all.sort_by(|a, b| b.0.total_cmp(&a.0));
            all
        })
    }
}

/// The thickening of a strake that the plate beside it would outgrow.
fn follower(design: &Design, subject: Subject, worse: &Finding) -> Option<Edit> {
    let (row, required) = (subject.get(design), worse.required.filter(|_| subject.is_on(&plates::SHEET))?);
    let from = places(row).filter_map(|case| number(row, case, plates::THICKNESS)).reduce(f64::min)?;
    let to = Stock::of(design, material(row)).thicknesses().into_iter().find(|&t| t >= required && t > from)?;
    let (kind, column) = (RemedyKind::Thickness, plates::THICKNESS.0);
    Some(Edit { subject, kind, column, from: Value::Number(from), to: Value::Number(to) })
}

/// The resizing of a part that is sized from the edited one, as a coupling is from its stock.
fn fitting(design: &Design, subject: Subject, worse: &Finding) -> Option<Edit> {
    let (required, provided) = (worse.required.filter(|_| !subject.is_member())?, worse.provided?);
    let working = worse.check.what_if_values(design, subject.get(design));
    let column = working.lines.iter().find_map(|line| match line.kind {
        LineKind::Input { column, .. } if line.value == provided => {
            column.filter(|it| !it.particular && it.unit() == worse.check.quantity.unit)
        }
        _ => None,
    })?;
    let onward = if required > provided { f64::MAX } else { 0.0 };
    let to = round_figures(column, required, onward).into_iter().next()?;
    Some(Edit { subject, kind: RemedyKind::Value, column, from: Value::Number(provided), to })
}

/// Whether `after` is a new failure, review or want of data, or would make a waiver lapse.
fn is_worse(after: &Finding, assessed: &[Finding]) -> bool {
    if after.status >= Status::Pass {
        return false;
    }
    let is_its = |before: &&Finding| {
        before.stands_for.iter().chain([&before.check]).any(|&check| std::ptr::eq(check, after.check))
    };
    match assessed.iter().find(is_its) {
        None => true,
        Some(before) if before.status == Status::Waived => {
            after.status == Status::NeedsData || after.utilisation > before.utilisation.map(|used| used + 1e-9)
        }
        Some(before) => after.status < before.status,
    }
}
