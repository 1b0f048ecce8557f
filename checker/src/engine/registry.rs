//! The one list of checks, from which the results, `rules`, `explain`, the coverage sheet and the reference all come.

use hullcheck_model::{Book, Column, Design, Sheet};

use super::calc::Calc;
use super::check::Check;
use super::exhibit::Exhibit;

/// What shows that a topic is submitted.
#[derive(Debug)]
pub enum Start {
    /// The sheet has a row.
    Sheet(&'static Sheet),
    /// One of these items of the Vessel sheet is filled.
    Items(&'static [&'static Column]),
    /// One of these columns of a sheet that several topics share is filled.
    Columns(&'static Sheet, &'static [&'static Column]),
    When(fn(&Design) -> bool),
}

/// A part of a submission, such as the hull girder. Until it is submitted it is one line, and gives no results.
#[derive(Debug)]
pub struct Topic {
    pub name: &'static str,
    /// With none, the topic is submitted by answering one of its declarations.
    pub starts: &'static [Start],
    /// Says why a vessel has no such topic, as a monohull has no foils, so that it is not asked for.
    excluded: Option<fn(&Design) -> Option<&'static str>>,
}

impl Topic {
    /// Whether a book covers the vessel, which is always asked.
    pub const SCOPE: Self = Self::new("Scope", &[Start::When(|_| true)]);

    pub const fn new(name: &'static str, starts: &'static [Start]) -> Self {
        Self { name, starts, excluded: None }
    }

    /// `why` gives the end of "not applicable: …" for a vessel that has no such topic.
    #[must_use]
    pub const fn unless(self, why: fn(&Design) -> Option<&'static str>) -> Self {
        Self { excluded: Some(why), ..self }
    }

    pub(super) fn exclusion(&self, design: &Design) -> Option<&'static str> {
        (self.excluded?)(design).filter(|_| !self.is_started(design))
    }

    pub fn is_started(&self, design: &Design) -> bool {
        self.starts.iter().any(|start| match start {
            Start::Sheet(sheet) => !design.rows(sheet).is_empty(),
            Start::Items(items) => items.iter().any(|&item| design.vessel.cells.filled(item)),
            Start::Columns(sheet, columns) => {
                design.rows(sheet).iter().any(|row| columns.iter().any(|&column| row.cells.filled(column)))
            }
            Start::When(started) => started(design),
        })
    }
}

/// The checks of one file of a book.
#[derive(Debug)]
pub struct Section {
    pub book: Book,
    pub topic: &'static Topic,
    pub checks: Vec<Check>,
    /// What it takes to be absent unless stated. These are printed with the particulars.
    pub assumptions: &'static [&'static str],
    pub(super) exhibits: Option<fn(&Calc) -> Vec<Exhibit>>,
}

impl Section {
    pub fn new(book: Book, topic: &'static Topic, checks: impl IntoIterator<Item = Check>) -> Self {
        let checks = checks.into_iter().map(|check| check.filed(book, topic)).collect();
        Self { book, topic, checks, assumptions: &[], exhibits: None }
    }

    #[must_use]
    pub fn assuming(self, assumptions: &'static [&'static str]) -> Self {
        Self { assumptions, ..self }
    }

    /// Adds tables and charts, which are drawn up from a view of the vessel once the topic is submitted.
    #[must_use]
    pub fn exhibiting(self, exhibits: fn(&Calc) -> Vec<Exhibit>) -> Self {
        Self { exhibits: Some(exhibits), ..self }
    }
}

#[derive(Debug)]
pub struct Registry {
    pub sections: Vec<Section>,
}

impl Registry {
    pub fn checks(&self) -> impl Iterator<Item = &Check> + Clone {
        self.sections.iter().flat_map(|section| &section.checks)
    }

    /// The checks with this id or clause, or else those of the clauses beneath it.
    pub fn find(&self, name: &str) -> Vec<&Check> {
        let exact: Vec<_> = self.checks().filter(|check| check.answers_to(name)).collect();
        if !exact.is_empty() {
            return exact;
        }
        let parent = format!("{}.", name.trim().trim_end_matches('.').to_lowercase());
        let beneath = |clause: &&str| clause.to_lowercase().starts_with(&parent);
        self.checks().filter(|check| beneath(&check.clause) || check.also.iter().any(beneath)).collect()
    }
}
