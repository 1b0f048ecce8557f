//! Which topics a package is judged on.

use hullcheck_checker::submission::is_hull_structure;
use hullcheck_checker::{Assessment, Check, Status, Tally};
use hullcheck_model::text::{count, fold, nearest};
use hullcheck_model::{Book, Choices};

const HULL_STRUCTURE: &str = "hull structure";

type Topic = (Book, &'static str);

/// The submitted topics that a package answers for.
#[derive(Clone, Debug)]
pub struct Scope {
    /// As the office stated it. Empty for everything that was submitted.
    stated: Vec<String>,
    topics: Vec<Topic>,
    /// The stated terms under which nothing was submitted.
    empty: Vec<String>,
}

fn names(term: &str, check: &Check) -> bool {
    let folded = fold(term);
    folded == fold(check.topic.name)
        || Book::parse(term) == Some(check.book)
        || ([HULL_STRUCTURE, "hull structure only", "hull", "structure"].map(fold).contains(&folded)
            && is_hull_structure(check))
}

impl Scope {
    /// Each term is `hull structure`, a book or a topic. A term that is none of them is refused with the choices.
    pub fn new(assessment: &Assessment, stated: &[String]) -> Result<Self, String> {
        let mut topics = assessment.summary().submitted;
        let (mut named, mut empty) = (Vec::new(), Vec::new());
        for term in stated {
            let checks = assessment.coverage.iter().map(|entry| entry.check).filter(|check| names(term, check));
            let meant: Vec<_> = checks.map(|check| (check.book, check.topic.name)).collect();
            if meant.is_empty() {
                let books = assessment.books.iter().map(|book| book.label());
                let known: Vec<_> =
                    [HULL_STRUCTURE].into_iter().chain(books).chain(topics.iter().map(|it| it.1)).collect();
                let hint = nearest(term, known.iter().copied()).map(|name| format!(" Did you mean \"{name}\"?"));
                return Err(format!(
                    "the scope \"{term}\" names nothing in this project's rule books; give any of: {}.{}",
                    known.join("; "),
                    hint.unwrap_or_default()
                ));
            }
            if !meant.iter().any(|topic| topics.contains(topic)) {
                empty.push(term.clone());
            }
            named.extend(meant);
        }
        topics.retain(|topic| stated.is_empty() || named.contains(topic));
        Ok(Self { stated: stated.to_vec(), topics, empty })
    }

    /// Whether a book covers the vessel belongs to the scope of each of its topics.
    pub fn contains(&self, check: &Check) -> bool {
        self.stated.is_empty()
            || self
                .topics
                .iter()
                .any(|&(book, name)| book == check.book && (check.is_scope || name == check.topic.name))
    }

    pub(super) fn statement(&self) -> String {
        let lead =
            if self.stated.is_empty() { String::new() } else { format!("Limited to {}. ", self.stated.join(", ")) };
        if self.topics.is_empty() { format!("{lead}No topic is submitted.") } else { lead + &listed(&self.topics) }
    }

    /// What in the results keeps a package from being ready.
    pub fn obstacles(&self, assessment: &Assessment) -> Vec<String> {
        let within = || assessment.findings.iter().filter(|finding| self.contains(finding.check));
        let tally = Tally::of(within());
        let is_judged = |book: &Book| self.stated.is_empty() || self.topics.iter().any(|topic| topic.0 == *book);
        let outside = assessment.summary().out_of_scope.into_iter().map(|(book, _)| book).filter(is_judged);
        let mut obstacles: Vec<_> = outside.map(|book| format!("the vessel is outside the scope of {book}")).collect();
        for (status, noun, state) in [
            (Status::Fail, "result", "failing"),
            (Status::NeedsData, "result", "in need of data"),
            (Status::Review, "result", "for the society to decide"),
            (Status::Open, "declaration", "unanswered"),
        ] {
            obstacles.extend((tally.get(status) > 0).then(|| format!("{} {state}", count(tally.get(status), noun))));
        }
        obstacles.extend(self.empty.iter().map(|term| format!("nothing submitted under {term}")));
        let shows_something = within().any(|finding| !finding.check.is_scope && finding.status != Status::Advice);
        if obstacles.is_empty() && !shows_something {
            obstacles.push("nothing submitted that a rule could pass or fail".into());
        }
        obstacles
    }
}

/// "bcs-hsc: Plating; Stiffeners. nscv-c5a: Shafts."
pub(super) fn listed(topics: &[Topic]) -> String {
    let of_book =
        |same: &[Topic]| format!("{}: {}.", same[0].0, same.iter().map(|topic| topic.1).collect::<Vec<_>>().join("; "));
    topics.chunk_by(|a, b| a.0 == b.0).map(of_book).collect::<Vec<_>>().join(" ")
}
