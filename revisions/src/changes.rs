//! What differs between two snapshots.

use std::fmt;

use hullcheck_checker::Status;
use hullcheck_model::Source;
use hullcheck_model::text::{count, digits};
use serde::Serialize;

use crate::Stamp;

/// The utilisation from which a shrinking margin is always shown.
const NARROW: f32 = 0.9;

/// How much a change matters, the most first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Impact {
    NewlyFailing,
    /// It now needs data or review, or a failure is no longer judged. It is never a fix.
    Undecided,
    NewlyPassing,
    MarginShrank,
    Added,
    Removed,
    Other,
}

impl Impact {
    pub fn heading(self) -> &'static str {
        match self {
            Self::NewlyFailing => "Newly failing",
            Self::Undecided => "Now undecided",
            Self::NewlyPassing => "Newly passing",
            Self::MarginShrank => "Less margin",
            Self::Added => "Added",
            Self::Removed => "Removed",
            Self::Other => "Other edits",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Added,
    Removed,
    Changed,
}

/// The value of a field.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Reading {
    Blank,
    Number(f64),
    Text(String),
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Field {
    /// The column's name, or one of `ID`, `Length`, `Area`, `Outline`, `Trace`, `Position`, `Pieces` and `Checked as`.
    pub name: String,
    pub old: Reading,
    pub new: Reading,
    pub unit: String,
    /// It follows from an edit made elsewhere, as a span does from its supports.
    pub derived: bool,
}

/// One result in one revision.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Side {
    pub status: Status,
    pub required: Option<f32>,
    pub provided: Option<f32>,
    pub utilisation: Option<f32>,
}

/// A result whose status or margin changed.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    pub book: String,
    pub clause: String,
    pub title: String,
    pub quantity: String,
    pub unit: String,
    /// `None` where there was no such result.
    pub old: Option<Side>,
    /// `None` where there is none any more.
    pub new: Option<Side>,
    /// The governing field or span. Empty for a member that has only one.
    pub place: String,
    /// In a drafter's words: "thickness 6 → 5 mm".
    pub cause: String,
    /// The inputs did not bring it about, but a new version of hullcheck or of its rules.
    pub by_program: bool,
    pub impact: Impact,
}

/// One member, row or particular that changed.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub subject: String,
    /// The name of its sheet, or what a part without checks is: "bracket".
    pub sheet: String,
    pub kind: Kind,
    /// The greatest among its own verdicts, its margins and its effects.
    pub impact: Impact,
    /// The edit in one line. Empty where only its results changed.
    pub summary: String,
    /// Its former subjects, if it was renamed, split or merged.
    pub was: Vec<String>,
    /// The subjects that it was split into.
    pub pieces: Vec<String>,
    pub source: Source,
    pub fields: Vec<Field>,
    /// Results whose status changed, the most urgent first.
    pub verdicts: Vec<Verdict>,
    /// Results that kept their status and changed their utilisation.
    pub margins: Vec<Verdict>,
    /// The subjects that were not edited and whose results this edit changed: all whose verdict changed, and the worst
    /// of those that only lost margin.
    pub effects: Vec<Change>,
    /// How many more subjects only lost margin.
    pub further_margins: usize,
}

/// A CAD part that has another name and is otherwise as it was, which is no change of design.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Renamed {
    pub old: String,
    pub new: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Changes {
    pub old: Stamp,
    pub new: Stamp,
    /// What matters most comes first.
    pub entries: Vec<Change>,
    pub renamed: Vec<Renamed>,
}

impl Changes {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Each entry, followed by its effects.
    pub fn all(&self) -> impl Iterator<Item = &Change> {
        self.entries.iter().flat_map(|entry| std::iter::once(entry).chain(&entry.effects))
    }

    /// "3 results newly failing, 1 with less margin; 2 items removed, 4 edited".
    pub fn headline(&self) -> String {
        let edits = |kind| self.entries.iter().filter(|it| it.kind == kind && !it.summary.is_empty()).count();
        let edits =
            [(edits(Kind::Added), "added"), (edits(Kind::Removed), "removed"), (edits(Kind::Changed), "edited")];
        let halves = [tell_results(self.all()), tell(&edits, "item")];
        match halves.into_iter().filter(|half| !half.is_empty()).collect::<Vec<_>>().join("; ") {
            text if !text.is_empty() => text,
            _ if self.is_empty() => "no change".into(),
            _ => format!("{} with other results", count(self.all().count(), "item")),
        }
    }
}

fn tell(counts: &[(usize, &str)], noun: &str) -> String {
    let told = counts.iter().filter(|(n, _)| *n > 0).enumerate();
    let told =
        told.map(|(i, (n, what))| if i == 0 { format!("{} {what}", count(*n, noun)) } else { format!("{n} {what}") });
    told.collect::<Vec<_>>().join(", ")
}

fn tell_results<'a>(changes: impl Iterator<Item = &'a Change>) -> String {
    let mut counts = [
        (0, "newly failing"),
        (0, "now undecided"),
        (0, "newly passing"),
        (0, "failing until removed"),
        (0, "with less margin"),
    ];
    let mut more = false;
    for change in changes {
        more |= change.further_margins > 0;
        for verdict in change.results() {
            match verdict.impact {
                Impact::NewlyFailing => counts[0].0 += 1,
                Impact::Undecided => counts[1].0 += 1,
                Impact::NewlyPassing => counts[2].0 += 1,
                Impact::Removed if verdict.old_status() == Some(Status::Fail) => counts[3].0 += 1,
                Impact::MarginShrank => counts[4].0 += 1,
                _ => {}
            }
        }
    }
    if more {
        counts[4].1 = "or more with less margin";
    }
    tell(&counts, "result")
}

impl Change {
    /// Its verdicts, then its margins.
    pub fn results(&self) -> impl Iterator<Item = &Verdict> {
        self.verdicts.iter().chain(&self.margins)
    }

    /// The results that a reader should see: not those that merely came or went with the member, and of the margins
    /// only the narrow ones, or else the one that matters most.
    pub fn notable_results(&self) -> impl Iterator<Item = &Verdict> {
        let is_notable = |it: &&Verdict| {
            self.kind == Kind::Changed || it.impact < Impact::Added || it.old_status() == Some(Status::Fail)
        };
        let is_narrow = |it: &Verdict| it.impact == Impact::MarginShrank && it.load() >= NARROW;
        let margins = self.margins.iter().enumerate();
        let margins = margins.filter(move |(i, it)| is_narrow(it) || (*i == 0 && self.verdicts.is_empty()));
        self.verdicts.iter().filter(is_notable).chain(margins.map(|(_, it)| it))
    }

    /// What its effects come to: "12 results newly failing, 40 with less margin". Empty if it has none.
    pub fn effects_headline(&self) -> String {
        match tell_results(self.effects.iter()) {
            text if text.is_empty() && !self.effects.is_empty() => {
                format!("other results for {}", count(self.effects.len(), "item"))
            }
            text if self.further_margins > 0 => {
                format!("{text}; less margin also for {}", count(self.further_margins, "further item"))
            }
            text => text,
        }
    }
}

impl Verdict {
    pub fn old_status(&self) -> Option<Status> {
        self.old.map(|side| side.status)
    }

    pub fn new_status(&self) -> Option<Status> {
        self.new.map(|side| side.status)
    }

    /// "pass → fail", "still fail", "new: pass" or "fail → not checked".
    pub fn transition(&self) -> String {
        match (self.old_status(), self.new_status()) {
            (Some(old), Some(new)) if old == new => format!("still {new}"),
            (Some(old), Some(new)) => format!("{old} → {new}"),
            (Some(old), None) => format!("{old} → not checked"),
            (None, Some(new)) => format!("new: {new}"),
            (None, None) => String::new(),
        }
    }

    /// "0.85 → 1.19", or empty where there is none.
    pub fn utilisations(&self) -> String {
        let show =
            |it: f32| if it != 1.0 && (it - 1.0).abs() < 0.005 { format!("{it:.4}") } else { format!("{it:.2}") };
        let both = [self.old, self.new].into_iter().filter_map(|side| side?.utilisation).map(show);
        match (both.collect::<Vec<_>>().join(" → "), self.new.and_then(|side| side.utilisation)) {
            (text, None) if !text.is_empty() => format!("was {text}"),
            (text, _) => text,
        }
    }

    /// Orders the most urgent first.
    pub(crate) fn urgency(&self, other: &Self) -> std::cmp::Ordering {
        self.impact.cmp(&other.impact).then(other.load().total_cmp(&self.load()))
    }

    pub(crate) fn load(&self) -> f32 {
        let Some(side) = self.new.or(self.old) else { return 0.0 };
        side.utilisation.unwrap_or(if side.status == Status::Fail { f32::INFINITY } else { 0.0 })
    }
}

impl Field {
    /// Its name within a sentence. An abbreviation or a symbol keeps its capitals.
    pub(crate) fn noun(&self) -> String {
        let first = self.name.split(' ').next().unwrap_or_default();
        let is_word = first.chars().count() > 1 && first.chars().skip(1).all(|c| c.is_lowercase() || c == '-');
        let mut letters = self.name.chars();
        match letters.next() {
            Some(initial) if is_word => initial.to_lowercase().chain(letters).collect(),
            _ => self.name.clone(),
        }
    }

    /// The old and the new value, with as many digits as tell them apart, and the unit after the last number.
    pub(crate) fn texts(&self) -> [String; 2] {
        let show = |reading: &Reading, significant| match reading {
            Reading::Blank => "blank".into(),
            Reading::Number(number) => digits(*number, significant),
            Reading::Text(text) => text.clone(),
        };
        let first = if self.derived { 4 } else { 6 };
        let enough = (first..12).find(|n| show(&self.old, *n) != show(&self.new, *n)).unwrap_or(12);
        let mut texts = [show(&self.old, enough), show(&self.new, enough)];
        let is_amount = |text: &&mut String| text.ends_with(|c: char| c.is_ascii_digit());
        if let Some(last) = texts.iter_mut().rfind(is_amount).filter(|_| !self.unit.is_empty()) {
            *last = format!("{last} {}", self.unit);
        }
        texts
    }
}

/// "thickness 6 → 5 mm".
impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [old, new] = self.texts();
        write!(f, "{} {old} → {new}", self.noun())
    }
}
