//! Puts together the changes between two snapshots.

use std::cmp::Ordering;

use rayon::prelude::*;

use crate::causes::{self, Cause, Root};
use crate::delta::{Delta, text};
use crate::fields::Difference;
use crate::matching::{self, Version};
use crate::snapshot::{Role, Snapshot};
use crate::verdicts::Shift;
use crate::{Change, Changes, Impact, Kind, Renamed, Verdict};

/// How many subjects that only lost margin are listed beneath one edit.
const LISTED_MARGINS: usize = 50;

type Explained<'a> = Vec<(&'a Shift<'a>, Cause)>;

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
    let is_program_alone = causes::is_program_alone(snapshots, deltas);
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
        if is_program_alone && delta.is_edited() {
            follow.push((Root::Program, with(delta.change(), results)));
        } else if delta.role() == Role::Vessel {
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
        } else if delta.is_edited() {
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
    // What the drafter touched comes before what merely followed from it.
    let class = |change: &Change| (change.impact, change.summary.is_empty());
    changes.sort_by(|a, b| class(a).cmp(&class(b)).then_with(|| by_load(a, b)));
}
