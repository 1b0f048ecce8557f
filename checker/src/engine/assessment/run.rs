//! Runs the registry over a design.

use std::sync::Arc;

use hullcheck_model::schema::{self, vessel};
use hullcheck_model::text::nearest;
use hullcheck_model::{Book, Choices, Design, Diagnostic, Row, Sheet};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Assessment, Coverage, CoverageState, Tally};
use crate::engine::check::{Check, CheckKind};
use crate::engine::declaration;
use crate::engine::finding::{Finding, Missing, Status};
use crate::engine::judge::judge;
use crate::engine::registry::Registry;
use crate::engine::waiver;

impl Assessment {
    pub(crate) fn new(registry: &'static Registry, design: Arc<Design>) -> Self {
        let mut diagnostics = design.diagnostics.clone();
        let listing = Listing::of(registry, &design, &mut diagnostics);
        diagnostics.extend(declaration::strays(registry, &design));

        let mut coverage = plan(registry, &design, &listing.books);
        let runs = |entry: &&Coverage| entry.topic_submitted || declaration::answer(&design, entry.check).is_some();
        let running: Vec<_> = coverage.iter().filter(runs).map(|entry| entry.check).collect();
        let on =
            |sheet: Option<&Sheet>| running.iter().copied().filter(|check| check.sheet == sheet).collect::<Vec<_>>();
        let mut findings = judge_row(&on(None), &design, &design.vessel, 0);
        for &sheet in schema::SHEETS {
            let checks = on(Some(sheet));
            let rows = design.rows(sheet).par_iter().enumerate();
            findings.par_extend(rows.flat_map_iter(|(index, row)| judge_row(&checks, &design, row, index)));
        }

        diagnostics.extend(waiver::apply(&design, &mut findings));
        let out_of_scope = apply_scope(&mut findings);
        listing.apply(&mut findings);
        record(&mut coverage, &findings, &design);
        Self {
            design,
            books: listing.books,
            findings,
            coverage,
            diagnostics,
            out_of_scope,
            registry,
            found: Default::default(),
        }
    }
}

/// The books to run, and what is wrong with the list of them.
struct Listing {
    books: Vec<Book>,
    fault: Option<Missing>,
    /// No book was listed, so those that read the design's sheets run only to show what else is needed.
    guessed: bool,
}

impl Listing {
    fn of(registry: &Registry, design: &Design, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let (mut books, unknown) = design.books();
        let row = &design.vessel;
        let source =
            row.cells.get(vessel::RULES).map_or_else(|| row.source.clone(), |cell| cell.origin.source(&row.source));
        let names = || Book::ALL.iter().map(|book| book.label());
        let all = names().collect::<Vec<_>>().join(", ");
        let problem = match unknown.first() {
            Some(word) => Some(match nearest(word, names()) {
                Some(near) => format!("\"{word}\" is not a rule book; did you mean {near}?"),
                None => format!("\"{word}\" is not a rule book; choose from {all}"),
            }),
            None => books.is_empty().then(|| {
                format!("no rule book is listed; give the item \"Rules\" on the Vessel sheet one or more of {all}")
            }),
        };
        diagnostics.extend(problem.iter().map(|problem| Diagnostic::warning(source.clone(), problem)));
        for book in books.iter().filter(|&&book| !registry.sections.iter().any(|section| section.book == book)) {
            let message = format!("this version of hullcheck has no checks for {book}, so nothing is checked under it");
            diagnostics.push(Diagnostic::warning(source.clone(), message));
        }
        let guessed = problem.is_some() && books.iter().all(|&book| book == Book::Guidance);
        if guessed {
            let filled = design.tables.iter().filter(|table| !table.rows.is_empty());
            books
                .insert(0, filled.filter_map(|table| table.sheet.books.first().copied()).min().unwrap_or(Book::BcsHsc));
            books.dedup();
        }
        Self {
            books,
            fault: problem.map(|problem| Missing { column: vessel::RULES.0, source, problem: problem.into() }),
            guessed,
        }
    }

    /// A mistyped book must not leave the run looking whole.
    fn apply(&self, findings: &mut [Finding]) {
        let Some(fault) = &self.fault else { return };
        let touched =
            |finding: &&mut Finding| finding.status != Status::Advice && (self.guessed || finding.check.is_scope);
        for finding in findings.iter_mut().filter(touched) {
            finding.force(Status::NeedsData);
            finding.missing.insert(0, fault.clone());
        }
    }
}

fn plan(registry: &'static Registry, design: &Design, books: &[Book]) -> Vec<Coverage> {
    let sections = || registry.sections.iter().filter(|section| books.contains(&section.book));
    let started = sections().filter(|section| match section.topic.starts {
        [] => section.checks.iter().any(|check| declaration::answer(design, check).is_some()),
        _ => section.topic.is_started(design),
    });
    let started: Vec<_> = started.map(|section| (section.book, section.topic.name)).collect();
    let entry = |check: &'static Check| Coverage {
        check,
        topic_submitted: started.contains(&(check.book, check.topic.name)),
        state: CoverageState::NotSubmitted,
    };
    sections().flat_map(|section| &section.checks).map(entry).collect()
}

fn judge_once(
    check: &'static Check,
    design: &Design,
    row: &Row,
    index: usize,
) -> Result<Finding, std::borrow::Cow<'static, str>> {
    let finding = judge(check, design, row, index)?;
    if check.kind == CheckKind::Declaration { declaration::settle(design, finding) } else { Ok(finding) }
}

/// Where one missing input, such as the zone, leaves open which of several clauses applies, one result stands for them.
fn judge_row(checks: &[&'static Check], design: &Design, row: &Row, index: usize) -> Vec<Finding> {
    let mut findings: Vec<Finding> = Vec::new();
    for finding in checks.iter().flat_map(|check| judge_once(check, design, row, index)) {
        let alike = |held: &&mut Finding| {
            held.undecided
                && (held.check.book, &held.check.quantity) == (finding.check.book, &finding.check.quantity)
                && held.missing == finding.missing
        };
        match findings.iter_mut().find(|held| finding.undecided && finding.check.sheet.is_some() && alike(held)) {
            Some(held) => held.stands_for.push(finding.check),
            None => findings.push(finding),
        }
    }
    findings
}

/// Turns the results of each book that does not cover the vessel into `review`.
fn apply_scope(findings: &mut [Finding]) -> Vec<(Book, String)> {
    let mut outside: Vec<(Book, String)> = Vec::new();
    for finding in findings.iter_mut().filter(|finding| finding.check.is_scope && finding.status != Status::Waived) {
        finding.policy.unmet = Status::Review;
        if matches!(finding.status, Status::Fail | Status::Review)
            && !outside.iter().any(|(book, _)| *book == finding.check.book)
        {
            let check = finding.check;
            let why =
                finding.reason.as_deref().map_or_else(|| format!("\"{}\" is not met.", check.title), str::to_owned);
            outside.push((check.book, format!("{}: {why}", check.clause)));
        }
    }
    for finding in findings.iter_mut().filter(|finding| finding.status != Status::Advice) {
        if outside.iter().any(|(book, _)| *book == finding.check.book) {
            let would_be = finding.status;
            finding.force(Status::Review);
            if !finding.check.is_scope {
                finding.reason = Some(
                    format!("The vessel is outside the book's scope. Within it, this would be {would_be}.").into(),
                );
            }
        }
    }
    outside
}

fn record(coverage: &mut [Coverage], findings: &[Finding], design: &Design) {
    let mut tallies: FxHashMap<*const Check, Tally> = FxHashMap::default();
    for finding in findings {
        for &check in finding.stands_for.iter().chain([&finding.check]) {
            tallies.entry(check).or_default().add(finding.status);
        }
    }
    for entry in coverage {
        let check = entry.check;
        entry.state = if let Some(tally) = tallies.get(&std::ptr::from_ref(check)) {
            CoverageState::Checked(*tally)
        } else if let Some(why) = check.topic.exclusion(design) {
            CoverageState::NotApplicable(why.into())
        } else if entry.topic_submitted || declaration::answer(design, check).is_some() {
            let rows = check.sheet.map_or(std::slice::from_ref(&design.vessel), |sheet| design.rows(sheet));
            let why = rows.first().and_then(|row| judge_once(check, design, row, 0).err());
            why.map_or(CoverageState::NotSubmitted, CoverageState::NotApplicable)
        } else {
            CoverageState::NotSubmitted
        };
    }
}
