//! The warnings of one export.

use std::cell::{Cell, RefCell};
use std::sync::Arc;

use hullcheck_model::text::count;
use hullcheck_model::{At, Diagnostic, Source};
use rustc_hash::FxHashMap;

use super::xml::Lines;

/// One fault in a catalogue can touch every part of a ship, and must not bury the other warnings.
const MOST_ALIKE: usize = 20;
const MOST_IN_ALL: usize = 1000;

pub(super) struct Report<'a> {
    file: Source,
    lines: Lines<'a>,
    warnings: RefCell<Vec<Diagnostic>>,
    /// For each message, how often it came and the index of the last warning that shows it.
    alike: RefCell<FxHashMap<String, (usize, usize)>>,
    unlisted: Cell<usize>,
}

impl<'a> Report<'a> {
    pub fn new(file: &str, text: &'a str) -> Self {
        Self {
            file: Source::file(file),
            lines: Lines::new(text),
            warnings: RefCell::default(),
            alike: RefCell::default(),
            unlisted: Cell::new(0),
        }
    }

    pub fn file(&self) -> Arc<str> {
        self.file.file.clone()
    }

    pub fn line(&self, offset: usize) -> u32 {
        self.lines.at(offset)
    }

    pub fn source(&self, offset: usize) -> Source {
        self.file.at(At::Line(self.line(offset)))
    }

    pub fn part_source(&self, offset: usize, part: &str) -> Source {
        self.file.at(At::Part { line: self.line(offset), part: part.into() })
    }

    pub fn on_file(&self, message: impl Into<String>) {
        self.warn(&self.file, message.into());
    }

    pub fn at(&self, offset: usize, message: String) {
        self.warn(&self.source(offset), message);
    }

    pub fn warn(&self, source: &Source, message: String) {
        let (mut warnings, mut alike) = (self.warnings.borrow_mut(), self.alike.borrow_mut());
        if warnings.len() >= MOST_IN_ALL && !alike.contains_key(&message) {
            self.unlisted.update(|unlisted| unlisted + 1);
            return;
        }
        let (times, last) = alike.entry(message.clone()).or_default();
        *times += 1;
        if *times <= MOST_ALIKE {
            *last = warnings.len();
            warnings.push(Diagnostic::warning(source.clone(), message));
        }
    }

    pub fn finish(self) -> Vec<Diagnostic> {
        let mut warnings = self.warnings.into_inner();
        for (times, last) in self.alike.into_inner().into_values().filter(|(times, _)| *times > MOST_ALIKE) {
            warnings[last].message += &format!(" (and the same in {})", count(times - MOST_ALIKE, "more place"));
        }
        if self.unlisted.get() > 0 {
            let more = count(self.unlisted.get(), "more warning");
            warnings.push(Diagnostic::warning(self.file, format!("{more} not listed; mend those above first")));
        }
        warnings
    }
}
