//! Puts together the changes between two snapshots.

use std::cmp::Ordering;

use hullcheck_checker::Status;
use hullcheck_model::text::count;
use rayon::prelude::*;

use crate::causes::{self, Cause, Root};
use crate::fields::{self, CHECKED_AS, Difference};
use crate::matching::{self, Link, Version};
use crate::snapshot::{Model, Part, Role, Snapshot};
use crate::verdicts::{self, Shift};
use crate::{Change, Changes, Impact, Kind, Reading, Renamed, Verdict};

/// How many subjects that only lost margin are listed beneath one edit.
const LISTED_MARGINS: usize = 50;

type Explained<'a> = Vec<(&'a Shift<'a>, Cause)>;

/// A member whose values or results differ.
pub(crate) struct Delta<'a> {
    pub old: Vec<&'a Part>,
    pub new: Vec<&'a Part>,
    /// The part that names it, in the newer design unless it was removed.
    pub part: &'a Part,
    pub model: &'a Model,
    pub kind: Kind,
    pub differences: Vec<Difference>,
    pub shifts: Vec<Shift<'a>>,
}

impl<'a> Delta<'a> {
    fn of(link: &Link, versions: [&Version<'a>; 2], with_results: bool) -> Option<Self> {
        let models = versions.map(|version| version.model);
        let [old, new]: [Vec<_>; 2] = [(&link.old, versions[0]), (&link.new, versions[1])]
            .map(|(parts, version)| parts.iter().map(|index| version.part(*index)).collect());
        let (kind, part, model) = match (old.first(), new.first()) {
            (Some(_), Some(part)) => (Kind::Changed, *part, models[1]),
            (None, part) => (Kind::Added, *part?, models[1]),
            (Some(part), None) => (Kind::Removed, *part, models[0]),
        };
        let mut differences = Vec::new();
        let mut same_cells = false;
        if let ([before], [after]) = (&old[..], &new[..]) {
            same_cells = versions[0].hashes.cells(before) == versions[1].hashes.cells(after);
            if before.cad.is_some() && after.cad.is_some() {
                differences.extend(fields::of_shape(before.shape(), after.shape(), part.derived));
            } else if before.id != after.id && model.group(part).role == Role::Members && !part.derived {
                let renamed = Difference::new("ID", text(&before.id), text(&after.id), "", false);
                differences.push(Difference { words: Some(format!("renamed from {}", before.id)), ..renamed });
            }
        } else if kind == Kind::Changed {
            let [from, to] = [&old, &new].map(|parts| Reading::Number(parts.len() as f64));
            let words = if old.len() == 1 {
                format!("split into {}", names(&new))
            } else {
                format!("merged from {}", names(&old))
            };
            differences.push(Difference::new("Pieces", from, to, "", part.derived).of_shape(Some(words)));
        }
        if !same_cells {
            differences.extend(fields::of_cells(models, [&old, &new]));
        }
        if let Some(before) = old.first().map(|it| models[0].group(it)).filter(|before| *before != model.group(part)) {
            differences.push(Difference::new(CHECKED_AS, text(&before.name), text(&model.group(part).name), "", true));
        }
        let shifts = if with_results { verdicts::shifts(models, [&old, &new], kind) } else { Vec::new() };
        let delta = Self { old, new, part, model, kind, differences, shifts };
        (delta.is_edited() || !delta.shifts.is_empty()).then_some(delta)
    }

    pub fn role(&self) -> Role {
        self.model.group(self.part).role
    }

    pub fn sheet(&self) -> &'a str {
        &self.model.group(self.part).name
    }

    pub fn edits(&self) -> impl Iterator<Item = &Difference> {
        self.differences.iter().filter(|it| !it.field.derived)
    }

    /// Whether someone changed the member itself, and not only what surrounds it.
    pub fn is_edited(&self) -> bool {
        !self.part.derived && (self.kind != Kind::Changed || self.edits().next().is_some())
    }

    pub fn summary(&self) -> String {
        let values = || {
            let side = usize::from(self.kind == Kind::Added);
            let telling =
                self.edits().filter(|it| self.part.cad.is_some() || self.role() == Role::List || is_scantling(it));
            let told: Vec<_> =
                telling.take(5).map(|it| format!("{} {}", it.field.noun(), it.field.texts()[side])).collect();
            if told.is_empty() { String::new() } else { format!(" ({})", told.join(", ")) }
        };
        let failed = self.shifts.iter().any(|shift| shift.old.is_some_and(|it| it.outcome.status == Status::Fail));
        match self.kind {
            Kind::Added => format!("added{}", values()),
            Kind::Removed if failed => format!("removed while failing, not fixed{}", values()),
            Kind::Removed => format!("removed{}", values()),
            Kind::Changed => self.edits().map(Difference::text).collect::<Vec<_>>().join(", "),
        }
    }

    /// Without its results.
    fn change(&self) -> Change {
        let subjects = |parts: &[&Part]| parts.iter().map(|part| part.id.clone()).collect();
        let kept_name = matches!((&self.old[..], &self.new[..]), ([old], [new]) if old.id == new.id);
        let is_renamed = self.kind == Kind::Changed && !kept_name && self.role() != Role::List;
        // The pieces of a split part are measured anew, which tells nothing unless a result moved.
        let shown = |it: &&Difference| !it.field.derived || (self.kind == Kind::Changed && !self.shifts.is_empty());
        Change {
            summary: self.summary(),
            was: if is_renamed { subjects(&self.old) } else { Vec::new() },
            pieces: if self.new.len() > 1 { subjects(&self.new) } else { Vec::new() },
            fields: self.differences.iter().filter(shown).map(|it| it.field.clone()).collect(),
            ..self.bare()
        }
    }

    fn bare(&self) -> Change {
        Change {
            subject: self.part.id.clone(),
            sheet: self.sheet().into(),
            kind: self.kind,
            impact: Impact::Other,
            summary: String::new(),
            was: Vec::new(),
            pieces: Vec::new(),
            source: self.model.source(self.part),
            fields: Vec::new(),
            verdicts: Vec::new(),
            margins: Vec::new(),
            effects: Vec::new(),
            further_margins: 0,
        }
    }
}

fn text(text: &str) -> Reading {
    Reading::Text(text.into())
}

fn is_scantling(difference: &Difference) -> bool {
    use hullcheck_model::schema::{member, plates};
    [plates::THICKNESS.0, member::PROFILE.0, member::MATERIAL.0].iter().any(|it| it.name == difference.field.name)
}

/// "A and B", or "A, B and 5 more parts".
fn names(parts: &[&Part]) -> String {
    match parts {
        [first, second] => format!("{} and {}", first.id, second.id),
        [first, second, rest @ ..] => format!("{}, {} and {}", first.id, second.id, count(rest.len(), "more part")),
        _ => count(parts.len(), "part"),
    }
}

/// What differs from `old` to `new`. Results are compared only if both were assessed.
pub fn compare(old: &Snapshot, new: &Snapshot) -> Changes {
    let (before, after) = rayon::join(|| Version::new(&old.model), || Version::new(&new.model));
    let links = matching::link(&before, &after);
    let with_results = old.stamp.is_assessed() && new.stamp.is_assessed();
    let deltas: Vec<_> =
        links.par_iter().map(|link| Delta::of(link, [&before, &after], with_results).map(Box::new)).collect();

    let unchanged = links.iter().zip(&deltas).filter(|(_, delta)| delta.is_none());
    let pairs =
        unchanged.filter_map(|(link, _)| Some((before.part(*link.old.first()?), after.part(*link.new.first()?))));
    let renamed = pairs.filter(|(old, new)| old.id != new.id && new.cad.is_some() && !new.derived);
    let renamed = renamed.map(|(old, new)| Renamed { old: old.id.clone(), new: new.id.clone() }).collect();

    let deltas: Vec<_> = deltas.into_iter().flatten().map(|delta| *delta).collect();
    let causes = causes::explain([old, new], &deltas);
    Changes { old: old.stamp.clone(), new: new.stamp.clone(), entries: arrange([old, new], &deltas, causes), renamed }
}

/// Gives each edit an entry, and files each subject that was not edited beneath the edit that moved its results.
fn arrange(snapshots: [&Snapshot; 2], deltas: &[Delta], causes: Vec<Vec<Cause>>) -> Vec<Change> {
    let models = snapshots.map(|snapshot| &snapshot.model);
    let mut entries: Vec<Change> = Vec::new();
    let mut places = rustc_hash::FxHashMap::default();
    let mut follow: Vec<(Root, Change)> = Vec::new();
    // Those that only lost margin are made into changes once it is known which are the worst.
    let mut slight: Vec<(Root, &Delta, Explained)> = Vec::new();
    let with = |mut change: Change, results: Explained| {
        for (shift, cause) in results {
            let list = if shift.changes_status() { &mut change.verdicts } else { &mut change.margins };
            list.push(shift.verdict(models, cause.text.to_string(), cause.root == Some(Root::Program)));
        }
        change
    };
    let matters = |(shift, _): &(&Shift, Cause)| shift.changes_status() || shift.impact == Impact::MarginShrank;

    for (index, (delta, causes)) in deltas.iter().zip(causes).enumerate() {
        let mut results: Vec<_> = delta.shifts.iter().zip(causes).collect();
        if delta.role() == Role::Vessel {
            results.retain(matters);
            for (number, difference) in delta.differences.iter().enumerate() {
                let root = Root::Particular(number);
                let own = results.extract_if(.., |(_, cause)| cause.root == Some(root)).collect();
                places.insert(root, entries.len());
                let particular =
                    Change { summary: difference.text(), fields: vec![difference.field.clone()], ..delta.bare() };
                entries.push(with(particular, own));
            }
            while let Some(root) = results.first().map(|(_, cause)| cause.root) {
                let change = with(delta.bare(), results.extract_if(.., |(_, cause)| cause.root == root).collect());
                match root {
                    Some(root) => follow.push((root, change)),
                    None => entries.push(change),
                }
            }
        } else if delta.is_edited() && !results.iter().any(|(_, cause)| cause.whole) {
            places.insert(Root::Row(index), entries.len());
            entries.push(with(delta.change(), results));
        } else {
            results.retain(matters);
            let root = results.iter().min_by_key(|(shift, _)| shift.impact).map(|(_, cause)| cause.root);
            match root {
                None => {}
                Some(Some(root)) if results.iter().any(|(shift, _)| shift.changes_status()) => {
                    follow.push((root, with(delta.change(), results)));
                }
                Some(Some(root)) => slight.push((root, delta, results)),
                Some(None) => entries.push(with(delta.change(), results)),
            }
        }
    }

    let mut place = |root: Root, entries: &mut Vec<Change>| {
        *places.entry(root).or_insert_with(|| {
            entries.push(program(snapshots));
            entries.len() - 1
        })
    };
    let load = |results: &[(&Shift, Cause)]| results.iter().map(|(shift, _)| shift.load()).fold(0.0, f32::max);
    slight.sort_by(|a, b| load(&b.2).total_cmp(&load(&a.2)));
    for (root, delta, results) in slight {
        let index = place(root, &mut entries);
        match &mut entries[index] {
            entry if entry.effects.len() < LISTED_MARGINS => entry.effects.push(with(delta.change(), results)),
            entry => entry.further_margins += 1,
        }
    }
    for (root, change) in follow {
        let index = place(root, &mut entries);
        entries[index].effects.push(change);
    }
    rank(&mut entries);
    entries
}

/// The entry beneath which stands whatever a new version of the program changed.
fn program([old, new]: [&Snapshot; 2]) -> Change {
    let (from, to) = (&old.stamp.program, &new.stamp.program);
    let version = Difference::new("Version", text(from), text(to), "", false);
    Change {
        subject: "hullcheck".into(),
        sheet: "Program".into(),
        kind: Kind::Changed,
        impact: Impact::Other,
        summary: causes::new_program(from, to),
        was: Vec::new(),
        pieces: Vec::new(),
        source: hullcheck_model::Source::file("hullcheck"),
        fields: if from == to { Vec::new() } else { vec![version.field] },
        verdicts: Vec::new(),
        margins: Vec::new(),
        effects: Vec::new(),
        further_margins: 0,
    }
}

/// Sets each change's impact, and puts what matters most first.
fn rank(changes: &mut [Change]) {
    for change in changes.iter_mut() {
        change.verdicts.sort_by(Verdict::urgency);
        change.margins.sort_by(Verdict::urgency);
        rank(&mut change.effects);
        let own = match change.kind {
            Kind::Added => Impact::Added,
            Kind::Removed => Impact::Removed,
            Kind::Changed => Impact::Other,
        };
        let effects = change.effects.iter().map(|effect| effect.impact).filter(|impact| *impact < Impact::Added);
        change.impact = change.results().map(|it| it.impact).chain(effects).fold(own, Ord::min);
    }
    fn load(change: &Change) -> f32 {
        let own = change.results().filter(|it| it.impact == change.impact).map(Verdict::load);
        own.chain(change.effects.first().map(load)).fold(0.0, f32::max)
    }
    // To a thousandth, so that port and starboard twins stay together and in order.
    let by_load = |a: &Change, b: &Change| match a.impact {
        Impact::Added | Impact::Other => Ordering::Equal,
        _ => (load(b) * 1000.0).round().total_cmp(&(load(a) * 1000.0).round()),
    };
    changes.sort_by(|a, b| a.impact.cmp(&b.impact).then_with(|| by_load(a, b)));
}
