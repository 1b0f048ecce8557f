//! Why each result changed.
//!
//! The most urgent results are [traced](trace): the check is worked again with one edit undone at a time. The rest,
//! and those that cannot be worked again, take the cause that the edits and the traced results of their check suggest.

mod neighbours;
mod trace;

use std::sync::Arc;

use hullcheck_checker::Status;
use hullcheck_model::schema::submission::{comments, drawings};
use hullcheck_model::schema::{overrides, vessel, waivers};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::delta::Delta;
use crate::fields::{self, CHECKED_AS, Difference};
use crate::snapshot::{Model, Role, Snapshot, Stored};
use crate::verdicts::Shift;
use crate::{Impact, Kind, Reading};
use neighbours::Neighbours;
use trace::{Found, Trace};

/// How many results are traced, besides the first few of each check.
const TRACED: usize = 3000;
const TRACED_OF_A_CHECK: usize = 5;

/// The most edits that one cause names.
const NAMED: usize = 3;

/// An edit beneath which its effects are listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Root {
    /// By its place among the vessel's differences.
    Particular(usize),
    /// A row of a schedule, by its place among the deltas.
    Row(usize),
    Program,
}

#[derive(Clone, Debug)]
pub(crate) struct Cause {
    pub text: Arc<str>,
    /// Set where the member itself had no part in it.
    pub root: Option<Root>,
}

impl Cause {
    fn new(text: impl Into<Arc<str>>, root: Option<Root>) -> Self {
        Self { text: text.into(), root }
    }
}

pub(crate) fn new_program(from: &str, to: &str) -> String {
    match from == to {
        true => "another build of hullcheck, not a change of design".into(),
        false => format!("hullcheck {from} → {to}: new rules or program, not a change of design"),
    }
}

/// Whether the very same files were read, so that even what looks like an edit is the program's doing.
pub(crate) fn is_program_alone(snapshots: [&Snapshot; 2], deltas: &[Delta]) -> bool {
    let [old, new] = snapshots.map(|snapshot| &snapshot.stamp);
    let is_other_program = old.program != new.program || !deltas.iter().any(Delta::is_edited);
    !old.inputs.is_empty() && old.inputs == new.inputs && is_other_program
}

struct Inquiry<'a> {
    snapshots: [&'a Snapshot; 2],
    models: [&'a Model; 2],
    deltas: &'a [Delta<'a>],
    particulars: &'a [Difference],
    neighbours: Neighbours<'a>,
    /// The rows of lists that were edited, such as overrides, by their place among the deltas.
    list_rows: Vec<usize>,
}

/// A cause for each shift of each delta.
pub(crate) fn explain<'a>(snapshots: [&'a Snapshot; 2], deltas: &'a [Delta<'a>]) -> Vec<Vec<Cause>> {
    let [old, new] = snapshots.map(|snapshot| &snapshot.stamp);
    let each = |cause: &(dyn Fn(usize, usize) -> Cause + Sync)| -> Vec<Vec<Cause>> {
        let of_delta = |(d, delta): (usize, &Delta)| (0..delta.shifts.len()).map(|s| cause(d, s)).collect();
        deltas.par_iter().enumerate().map(of_delta).collect()
    };
    if is_program_alone(snapshots, deltas) {
        let cause = Cause::new(new_program(&old.program, &new.program), Some(Root::Program));
        return each(&|_, _| cause.clone());
    }

    // No check reads the lists that only go into a package.
    let is_read = |delta: &Delta| ![drawings::SHEET.name, comments::SHEET.name].contains(&delta.sheet());
    let is_list_row =
        |index: &usize| deltas[*index].role() == Role::List && deltas[*index].is_edited() && is_read(&deltas[*index]);
    let inquiry = Inquiry {
        snapshots,
        models: snapshots.map(|snapshot| &snapshot.model),
        deltas,
        particulars: deltas
            .first()
            .filter(|delta| delta.role() == Role::Vessel)
            .map_or(&[], |delta| &delta.differences),
        neighbours: Neighbours::new(snapshots.map(|snapshot| &snapshot.model), deltas),
        list_rows: (0..deltas.len()).filter(is_list_row).collect(),
    };
    let chosen = most_urgent(deltas);
    let traces = trace::run(&inquiry, &chosen);
    let mut of_check: FxHashMap<&str, Vec<Root>> = FxHashMap::default();
    let mut of_scope: FxHashMap<&str, Vec<Root>> = FxHashMap::default();
    for (&(d, s), trace) in chosen.iter().zip(&traces) {
        let shift = &deltas[d].shifts[s];
        let scope =
            (shift.check.scope && shift.changes_status()).then(|| of_scope.entry(&shift.check.book).or_default());
        for roots in scope.into_iter().chain([of_check.entry(&shift.check.id).or_default()]) {
            for root in trace.iter().flat_map(Trace::roots) {
                roots.extend((!roots.contains(&root)).then_some(root));
            }
        }
    }
    let traces: FxHashMap<_, _> = chosen.into_iter().zip(traces).collect();
    each(&|d, s| {
        let (delta, shift) = (&deltas[d], &deltas[d].shifts[s]);
        let scope = of_scope.get(shift.check.book.as_str()).filter(|roots| !roots.is_empty() && !shift.check.scope);
        inquiry.evident(delta, shift, scope.map(Vec::as_slice)).unwrap_or_else(|| match traces.get(&(d, s)) {
            Some(Some(trace)) => inquiry.traced(delta, shift, trace),
            Some(None) => inquiry.likely(delta, shift, None),
            None => inquiry.likely(delta, shift, of_check.get(shift.check.id.as_str()).map(Vec::as_slice)),
        })
    })
}

/// The shifts to trace, each as the place of its delta and its place there.
fn most_urgent(deltas: &[Delta]) -> Vec<(usize, usize)> {
    let changed = deltas.iter().enumerate().filter(|(_, delta)| delta.kind == Kind::Changed);
    let mut all: Vec<_> = changed
        .flat_map(|(d, delta)| delta.shifts.iter().enumerate().map(move |(s, shift)| (d, s, shift, delta)))
        .filter(|(.., shift, delta)| {
            shift.changes_status() || shift.impact == Impact::MarginShrank || delta.is_edited()
        })
        .collect();
    all.sort_by(|a, b| a.2.impact.cmp(&b.2.impact).then(b.2.load().total_cmp(&a.2.load())));
    let mut seen: FxHashMap<&str, usize> = FxHashMap::default();
    let mut chosen = Vec::new();
    for (d, s, shift, _) in all {
        let of_check = seen.entry(&shift.check.id).or_default();
        *of_check += 1;
        if chosen.len() < TRACED || *of_check <= TRACED_OF_A_CHECK {
            chosen.push((d, s));
        }
    }
    chosen
}

fn status(held: Option<crate::verdicts::Held>) -> Option<Status> {
    held.map(|held| held.outcome.status)
}

impl Inquiry<'_> {
    fn program(&self) -> Cause {
        let [old, new] = self.snapshots.map(|snapshot| snapshot.stamp.program.as_str());
        Cause::new(new_program(old, new), Some(Root::Program))
    }

    fn is_new_program(&self) -> bool {
        self.snapshots[0].stamp.program != self.snapshots[1].stamp.program
    }

    fn name(&self, root: Root) -> String {
        match root {
            Root::Particular(index) => self.particulars[index].text(),
            Root::Row(index) => {
                let row = &self.deltas[index];
                if row.kind == Kind::Changed {
                    format!("{}: {}", row.part.id, row.summary())
                } else {
                    format!("{} was {}", row.part.id, row.summary())
                }
            }
            Root::Program => self.program().text.to_string(),
        }
    }

    fn of_roots(&self, roots: &[Root]) -> Cause {
        Cause::new(join(roots.iter().map(|root| self.name(*root)).collect()), roots.first().copied())
    }

    fn reason(&self, shift: &Shift) -> Option<&str> {
        Some(self.models[1].word(shift.new?.outcome.reason?).trim_end_matches('.'))
    }

    /// The causes that no working shows. `scope` holds the edits that took the vessel into or out of the book's scope.
    fn evident(&self, delta: &Delta, shift: &Shift, scope: Option<&[Root]>) -> Option<Cause> {
        if delta.kind != Kind::Changed {
            let what = if delta.kind == Kind::Added { "added" } else { "removed" };
            let because = delta.part.derived.then(|| self.neighbours.around(delta)).flatten();
            let text = because
                .map_or_else(|| format!("the member was {what}"), |it| format!("{it}, so the member was {what}"));
            return Some(Cause::new(text, None));
        }
        let books = self.particulars.iter().position(|it| it.field.name == vessel::RULES.0.name);
        let has_book = |model: &Model| model.checks.iter().any(|check| check.book == shift.check.book);
        if let Some(books) = books.filter(|_| !self.models.into_iter().all(has_book)) {
            return Some(self.of_roots(&[Root::Particular(books)]));
        }
        if let Some(roots) = scope.filter(|_| shift.changes_status()) {
            let way = match (status(shift.old), status(shift.new)) {
                (_, Some(Status::Review)) => Some("out of"),
                (Some(Status::Review), _) => Some("into"),
                _ => None,
            };
            if let Some(way) = way {
                let cause = self.of_roots(roots);
                let text = format!("{} took the vessel {way} the scope of {}", cause.text, shift.check.book);
                return Some(Cause::new(text, cause.root));
            }
        }
        let moved = delta.differences.iter().find(|it| it.field.name == CHECKED_AS)?;
        let [was, is] = moved.field.texts();
        let what = format!("it counts as \"{is}\" and no longer as \"{was}\"");
        let row = self
            .list_rows
            .iter()
            .find(|index| self.deltas[**index].sheet() == overrides::SHEET.name)
            .map(|it| Root::Row(*it));
        let because = row.map(|row| self.name(row)).or_else(|| self.neighbours.around(delta));
        Some(Cause::new(because.map_or_else(|| what.clone(), |because| format!("{because}, so {what}")), row))
    }

    fn traced(&self, delta: &Delta, shift: &Shift, trace: &Trace) -> Cause {
        let (mut texts, mut own, mut outer) = (Vec::new(), Vec::new(), Vec::new());
        for found in &trace.found {
            match found {
                Found::Own(index) => own.push(&delta.differences[*index]),
                Found::Outer(root, effect) => {
                    outer.push(*root);
                    texts.push(effect.iter().fold(self.name(*root), |name, effect| format!("{name} {effect}")));
                }
            }
        }
        if own.is_empty() && outer.is_empty() {
            return self.likely(delta, shift, Some(&[]));
        }
        if own.is_empty() {
            return Cause::new(join(texts), outer.first().copied());
        }
        let cause = self.of_member(delta, shift, &own);
        texts.insert(if matches!(trace.found[0], Found::Own(_)) { 0 } else { texts.len() }, cause.text.to_string());
        Cause::new(join(texts), cause.root)
    }

    /// The best guess without a trace. `roots` are the outer edits known to move this check, or `None` if any may.
    fn likely(&self, delta: &Delta, shift: &Shift, roots: Option<&[Root]>) -> Cause {
        if delta.role() != Role::Vessel {
            let is_telling = |it: &&Difference| !it.of_shape && it.field.name != "ID";
            let mut own: Vec<_> = delta.differences.iter().filter(is_telling).collect();
            own.sort_by_key(|it| (it.field.derived, neighbours::is_position(it)));
            let is_edited = own.first().is_some_and(|it| !it.field.derived);
            own.retain(|it| it.field.derived != is_edited);
            own.truncate(2);
            if !own.is_empty() {
                return self.of_member(delta, shift, &own);
            }
        }
        let all = || (0..self.particulars.len()).filter(|it| !is_title(&self.particulars[*it])).map(Root::Particular);
        let rows = || self.list_rows.iter().map(|index| Root::Row(*index));
        let roots = roots.map_or_else(|| all().chain(rows()).collect(), <[Root]>::to_vec);
        let appeared = shift.old.is_none() || shift.new.is_none();
        let is_member = delta.role() != Role::Vessel;
        if !roots.is_empty() {
            self.of_roots(&roots)
        } else if is_member && delta.is_edited() {
            Cause::new(delta.summary(), None)
        } else if let Some(nearby) = self.neighbours.around(delta).filter(|_| !appeared) {
            Cause::new(nearby, None)
        } else if self.is_new_program() {
            self.program()
        } else if appeared {
            let what = if shift.new.is_some() {
                "the clause now applies, or its topic is now submitted"
            } else {
                "the clause no longer applies, or its topic is no longer submitted"
            };
            let edits: Vec<_> = all().chain(rows()).collect();
            Cause::new(what, edits.first().copied().filter(|_| edits.len() == 1))
        } else {
            Cause::new(self.reason(shift).unwrap_or("other parts of the design changed"), None)
        }
    }

    /// In words, some of the member's own differences: those that were edited as they are, and the others by what
    /// brought them about.
    fn of_member(&self, delta: &Delta, shift: &Shift, own: &[&Difference]) -> Cause {
        let mut texts: Vec<_> = own.iter().filter(|it| !it.field.derived).map(|it| it.text()).collect();
        let mut derived: Vec<_> =
            own.iter().filter(|it| it.field.derived).map(|it| self.governing(shift, it)).collect();
        // A longer span has its middle elsewhere, which is no cause of its own.
        if !derived.iter().all(neighbours::is_position) {
            derived.retain(|it| !neighbours::is_position(it));
        }
        let mut root = None;
        if let Some(first) = derived.first() {
            let went = |it: &Difference| {
                let [old, new] = it.field.texts();
                let noun = if neighbours::is_position(it) {
                    format!("load point's {}", it.field.name)
                } else {
                    it.field.noun()
                };
                format!("the {noun} went from {old} to {new}")
            };
            let went = derived.iter().take(2).map(went).collect::<Vec<_>>().join(" and ");
            let reshaped = delta.edits().find(|it| it.of_shape).map(Difference::text);
            let stated = self.stated_by(first);
            let because =
                stated.map(|row| self.name(row)).or_else(|| self.neighbours.behind(delta, shift, first)).or(reshaped);
            let outer = because.is_none().then(|| self.moves_geometry()).flatten();
            root = stated.or(outer).filter(|_| texts.is_empty());
            let because = because.or_else(|| outer.map(|root| self.name(root)));
            texts.push(because.map_or_else(|| went.clone(), |because| format!("{because}, so {went}")));
        }
        Cause::new(join(texts), root)
    }

    /// The difference between the places that govern, where a column has a value for each.
    fn governing(&self, shift: &Shift, difference: &Difference) -> Difference {
        let at = |cases: Option<[Option<u32>; 2]>| {
            let (name, unit, cases) = (&difference.field.name, &difference.field.unit, cases?);
            let parts = [shift.old?.part, shift.new?.part];
            let [old, new]: [Vec<&Stored>; 2] =
                [0, 1].map(|side| self.models[side].value(parts[side], cases[side], name).into_iter().collect());
            let mut headings = self.models.iter().flat_map(|model| &model.columns);
            let heading = headings.find(|it| it.name == *name && it.unit == *unit)?;
            (old != new).then(|| fields::between(heading, &old, &new, true))
        };
        let governing = shift.old.zip(shift.new).map(|(old, new)| [old.outcome.case, new.outcome.case]);
        at(neighbours::facing(self.models, shift)).or_else(|| at(governing)).unwrap_or_else(|| difference.clone())
    }

    /// The edited row of a list that gave a column its old or its new value.
    fn stated_by(&self, difference: &Difference) -> Option<Root> {
        let field = &difference.field;
        let is_stated = |it: &Reading| *it != Reading::Blank && (*it == field.old || *it == field.new);
        // A waiver repeats a member's values, and sets none.
        let rows = || {
            self.list_rows
                .iter()
                .map(|index| (*index, &self.deltas[*index]))
                .filter(|(_, row)| row.sheet() != waivers::SHEET.name)
        };
        let by_value =
            rows().find(|(_, row)| row.edits().any(|it| is_stated(&it.field.old) || is_stated(&it.field.new)));
        let fills = |row: &Delta| {
            row.sheet() == overrides::SHEET.name && row.model.value(row.part, None, &field.name).is_some()
        };
        by_value.or_else(|| rows().find(|(_, row)| fills(row))).map(|(index, _)| Root::Row(index))
    }

    /// What can have changed a measured value when no part nearby did.
    fn moves_geometry(&self) -> Option<Root> {
        let measured_from = [vessel::AFT_PERPENDICULAR.0, vessel::BASE_LINE.0, vessel::DEPTH.0, vessel::DRAUGHT.0];
        let is_used = |it: &Difference| measured_from.iter().any(|column| column.name == it.field.name);
        let particular = self.particulars.iter().position(is_used).map(Root::Particular);
        particular.or_else(|| self.is_new_program().then_some(Root::Program))
    }
}

/// Whether a particular only fills the title block.
fn is_title(particular: &Difference) -> bool {
    vessel::PROJECT.iter().any(|it| it.name == particular.field.name && *it != vessel::RULES.0)
}

fn join(mut texts: Vec<String>) -> String {
    if texts.len() > NAMED {
        let rest = texts.split_off(NAMED).len();
        texts.push(format!("and {}", hullcheck_model::text::count(rest, "more edit")));
    }
    texts.join("; ")
}
