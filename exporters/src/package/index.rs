//! The project's drawings, set against the documents that the rules ask for.

use hullcheck_checker::Assessment;
use hullcheck_checker::submission::{DOCUMENTS_CLAUSE, Document, documents, is_hull_structure};
use hullcheck_model::schema::submission::drawings::{COVERS, FILE, NOT_ENCLOSED, NUMBER, SHEET, TITLE};
use hullcheck_model::text::count;
use hullcheck_model::{Diagnostic, Row};

use super::{Scope, text};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Enclosure {
    /// At this path in the package.
    Enclosed(String),
    /// Left out on purpose, for the office's reason.
    Excused(String),
    /// What is wrong and what to do.
    Missing(String),
}

#[derive(Debug)]
pub struct Drawing<'a> {
    pub row: &'a Row,
    pub enclosure: Enclosure,
    pub(super) covers: Vec<&'static Document>,
}

impl Drawing<'_> {
    pub(super) fn name(&self) -> &str {
        let names = [NUMBER, TITLE, FILE].map(|field| text(self.row, field));
        names.into_iter().find(|name| !name.is_empty()).unwrap_or("unnumbered")
    }
}

#[derive(Debug)]
pub struct Index<'a> {
    pub drawings: Vec<Drawing<'a>>,
    /// The documents for approval that the rules ask of this vessel, and that no row accounts for.
    pub missing: Vec<&'static Document>,
    /// Whether the clause that lists the documents bears on the scope. If not, it is only a guide.
    pub(super) binding: bool,
    pub warnings: Vec<Diagnostic>,
}

impl<'a> Index<'a> {
    /// `enclose` puts a listed file into the package, and tells what became of it.
    pub fn new<E>(
        assessment: &'a Assessment,
        scope: &Scope,
        mut enclose: impl FnMut(&str) -> Result<Enclosure, E>,
    ) -> Result<Self, E> {
        let (mut drawings, mut warnings) = (Vec::new(), Vec::new());
        for row in assessment.design.rows(&SHEET) {
            let enclosure = match (text(row, FILE), text(row, NOT_ENCLOSED)) {
                ("", "") => Enclosure::Missing("no file is named; fill in File, or Not enclosed because".into()),
                ("", why) => Enclosure::Excused(why.into()),
                (file, _) => enclose(file)?,
            };
            if let Enclosure::Missing(why) = &enclosure {
                warnings.push(Diagnostic::warning(row.source.clone(), why));
            }
            let named = |name: &str| documents().iter().find(|document| document.answers_to(name));
            let mut covers = Vec::new();
            for name in text(row, COVERS).split([',', ';', '\n']).map(str::trim).filter(|name| !name.is_empty()) {
                match named(name) {
                    Some(document) => covers.push(document),
                    None => {
                        let titles: Vec<_> = documents().iter().map(|document| document.title).collect();
                        let message = format!("Covers names \"{name}\", which is none of: {}", titles.join(", "));
                        warnings.push(Diagnostic::warning(row.source.clone(), message));
                    }
                }
            }
            if text(row, COVERS).is_empty() {
                covers.extend(named(text(row, TITLE)));
            }
            drawings.push(Drawing { row, enclosure, covers });
        }
        let accounted = |document: &&'static Document| {
            drawings.iter().any(|it| it.covers.contains(document) && !matches!(it.enclosure, Enclosure::Missing(_)))
        };
        let missing = documents().iter().filter(|it| it.applies_to(&assessment.design) && !accounted(it)).collect();
        let binding = assessment.findings.iter().map(|finding| finding.check).any(|check| {
            check.book == DOCUMENTS_CLAUSE.0 && !check.is_scope && is_hull_structure(check) && scope.contains(check)
        });
        Ok(Self { drawings, missing, binding, warnings })
    }

    /// "3 documents of bcs-hsc K3.1.4 missing", where that clause applies.
    pub fn shortfall(&self) -> Option<String> {
        let (book, clause) = DOCUMENTS_CLAUSE;
        (self.binding && !self.missing.is_empty())
            .then(|| format!("{} of {book} {clause} missing", count(self.missing.len(), "document")))
    }

    /// A package that lists no drawings says so in its scope, and is not judged on them.
    pub(super) fn obstacles(&self) -> Vec<String> {
        let lost = self.drawings.iter().filter(|drawing| matches!(drawing.enclosure, Enclosure::Missing(_))).count();
        let lost = (lost > 0).then(|| format!("{} not enclosed", count(lost, "listed drawing")));
        lost.into_iter().chain(self.shortfall().filter(|_| !self.drawings.is_empty())).collect()
    }
}
