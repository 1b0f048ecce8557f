//! What changed for one subject, quickly.

use rustc_hash::FxHashMap;

use crate::{Change, Changes, Impact, Kind, Verdict};

/// The changes of the subjects that the newer design has, by sheet and subject.
#[derive(Debug, Default)]
pub struct Marks<'a>(FxHashMap<(&'a str, &'a str), Vec<&'a Change>>);

impl Changes {
    pub fn marks(&self) -> Marks<'_> {
        let mut marks = Marks::default();
        for change in self.all().filter(|change| change.kind != Kind::Removed) {
            for subject in change.pieces.iter().filter(|piece| **piece != change.subject).chain([&change.subject]) {
                marks.0.entry((&change.sheet, subject)).or_default().push(change);
            }
        }
        marks
    }
}

impl<'a> Marks<'a> {
    /// The vessel's sheet and subject are both `Vessel`, and it has a change for each particular.
    pub fn changes<'s>(&'s self, sheet: &'s str, subject: &'s str) -> &'s [&'s Change] {
        let marks: &'s Marks<'s> = self;
        marks.0.get(&(sheet, subject)).map_or(&[], Vec::as_slice)
    }

    /// A few words to put beside one result, if it or its member changed: "pass → fail: thickness 6 → 5 mm".
    pub fn note(&self, sheet: &str, subject: &str, book: &str, clause: &str, quantity: &str) -> Option<String> {
        let changes = self.changes(sheet, subject);
        if changes.iter().any(|change| change.kind == Kind::Added) {
            return Some("added".into());
        }
        let is_it =
            |it: &&Verdict| it.new.is_some() && it.book == book && it.clause == clause && it.quantity == quantity;
        let Some(verdict) = changes.iter().flat_map(|change| change.results()).find(is_it) else {
            let edit =
                changes.iter().find(|change| !change.summary.is_empty() && sheet != hullcheck_model::Design::VESSEL);
            return edit.map(|change| change.summary.clone());
        };
        let what = match verdict.impact {
            _ if verdict.old_status() != verdict.new_status() => verdict.transition(),
            Impact::MarginShrank => "less margin".into(),
            _ => "more margin".into(),
        };
        Some(format!("{what}: {}", verdict.cause))
    }
}
