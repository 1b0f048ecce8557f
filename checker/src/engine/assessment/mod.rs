//! A design, with the results of every applicable check.

mod run;
mod summary;

use std::borrow::Cow;
use std::sync::Arc;

use hullcheck_model::{Book, Case, Design, Diagnostic, Row, Source};

pub use summary::{Summary, Tally};

use super::calc::{Calc, Depth, Log};
use super::check::Check;
use super::exhibit::Exhibit;
use super::finding::Finding;
use super::registry::{Registry, Section, Topic};
use super::working::Working;
use super::{declaration, judge};

#[derive(Clone, Debug)]
pub enum CoverageState {
    Checked(Tally),
    /// The text finishes "not applicable: …".
    NotApplicable(Cow<'static, str>),
    /// Its topic is not submitted, or its sheet has no rows.
    NotSubmitted,
}

/// What became of one check of a listed book.
#[derive(Clone, Debug)]
pub struct Coverage {
    pub check: &'static Check,
    pub topic_submitted: bool,
    pub state: CoverageState,
}

#[derive(Clone, Debug)]
pub struct Assessment {
    pub design: Arc<Design>,
    /// The books that were run.
    pub books: Vec<Book>,
    /// The vessel's first, then sheet by sheet and row by row, so that those of one subject stand together.
    pub findings: Vec<Finding>,
    /// In the order of the registry.
    pub coverage: Vec<Coverage>,
    /// Those of the design, then those of the checks.
    pub diagnostics: Vec<Diagnostic>,
    out_of_scope: Vec<(Book, String)>,
    registry: &'static Registry,
    pub(crate) found: crate::remedy::Found,
}

impl Assessment {
    pub fn summary(&self) -> Summary {
        Summary::of(self)
    }

    /// The subject of a finding.
    pub fn row(&self, finding: &Finding) -> &Row {
        finding.check.sheet.map_or(&self.design.vessel, |sheet| &self.design.rows(sheet)[finding.row])
    }

    pub fn case(&self, finding: &Finding) -> Option<&Case> {
        self.row(finding).cases.get(finding.case?)
    }

    /// Where the subject, or the answer to a declaration, is written.
    pub fn source(&self, finding: &Finding) -> &Source {
        let answer = (finding.check.kind == super::check::CheckKind::Declaration)
            .then(|| declaration::answer(&self.design, finding.check));
        &answer.flatten().map_or(self.row(finding), |(_, row)| row).source
    }

    /// Where on the vessel a finding applies: "bottom, Fr 12 to 13, port".
    pub fn place(&self, finding: &Finding) -> String {
        use hullcheck_model::schema::member::{X, Z, ZONE};
        let (row, case) = (self.row(finding), self.case(finding));
        let shown = |column| row.cell(case, column).map(|cell| cell.value.show(column)).filter(|text| !text.is_empty());
        let position = match case.filter(|case| !case.place.is_empty()) {
            Some(case) => vec![Some(case.place.clone())],
            None => [X, Z].map(|axis| shown(axis.0).map(|at| format!("{} = {at} m", axis.0.name))).into(),
        };
        [shown(ZONE.0)].into_iter().chain(position).flatten().collect::<Vec<_>>().join(", ")
    }

    /// The full working, with its formulas: one for each reading or bound, the reported one first. It is worked out
    /// again on demand, since a ship's worth would not fit in memory.
    pub fn workings(&self, finding: &Finding) -> Vec<Working> {
        self.rework(finding, Depth::Formulas).collect()
    }

    /// The values, assumptions and readings of the reported working. Much quicker than its formulas.
    pub fn values(&self, finding: &Finding) -> Working {
        self.rework(finding, Depth::Values).next().unwrap_or_default()
    }

    fn rework(&self, finding: &Finding, depth: Depth) -> impl Iterator<Item = Working> + use<> {
        let trials = judge::trials(finding.check, &self.design, self.row(finding), self.case(finding), depth);
        trials.into_iter().map(judge::Trial::into_working)
    }

    fn submitted_sections(&self) -> impl Iterator<Item = &'static Section> {
        let submitted = self.summary().submitted;
        self.registry.sections.iter().filter(move |section| submitted.contains(&(section.book, section.topic.name)))
    }

    /// What the submitted topics take to be absent unless stated.
    pub fn standing_assumptions(&self) -> Vec<(Book, &'static str)> {
        self.submitted_sections()
            .flat_map(|section| section.assumptions.iter().map(|&text| (section.book, text)))
            .collect()
    }

    /// The tables and charts of the submitted topics.
    pub fn exhibits(&self) -> Vec<(Book, Exhibit)> {
        let draw = |section: &Section| {
            let log = Log::new(Depth::Verdict, 0);
            let exhibits = section.exhibits.map(|draw| draw(&Calc::new(&self.design, &self.design.vessel, None, &log)));
            let book = section.book;
            exhibits.into_iter().flatten().map(move |exhibit| (book, exhibit))
        };
        self.submitted_sections().flat_map(draw).collect()
    }
}
