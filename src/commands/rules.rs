use std::process::ExitCode;

use hullcheck_checker::{Check, CheckKind, registry};
use hullcheck_model::text::count;
use hullcheck_model::{Book, Choices};
use serde::Serialize;

use super::Done;
use crate::terminal::{self, Text, Tone};

/// List every check, by rule book and topic
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck rules
  hullcheck rules --book bcs-hsc --json")]
pub struct Rules {
    /// List only the checks of this rule book
    #[arg(long, value_parser = parse_book)]
    book: Option<Book>,
    /// Print JSON, for other programs
    #[arg(long)]
    json: bool,
}

pub(super) fn parse_book(name: &str) -> Result<Book, String> {
    let known = || Book::ALL.iter().map(|book| book.label()).collect::<Vec<_>>().join(", ");
    Book::parse(name).ok_or_else(|| format!("the rule books are {}", known()))
}

#[derive(Serialize)]
struct Listed<'a> {
    format: u32,
    rules: Vec<Rule<'a>>,
}

#[derive(Serialize)]
struct Rule<'a> {
    id: &'a str,
    book: Book,
    clause: &'a str,
    also: &'a [&'a str],
    title: &'a str,
    kind: CheckKind,
    topic: &'a str,
    /// The sheet whose rows it judges.
    sheet: Option<&'a str>,
    quantity: &'a str,
}

impl<'a> From<&'a Check> for Rule<'a> {
    fn from(check: &'a Check) -> Self {
        Self {
            id: &check.id,
            book: check.book,
            clause: check.clause,
            also: check.also,
            title: check.title,
            kind: check.kind,
            topic: check.topic.name,
            sheet: check.sheet.map(|sheet| sheet.name),
            quantity: &check.quantity.name,
        }
    }
}

impl Rules {
    pub fn run(self) -> Done {
        let wanted = registry().checks().filter(|check| self.book.is_none_or(|book| book == check.book));
        let mut rules: Vec<_> = wanted.map(Rule::from).collect();
        rules.sort_by_key(|rule| rule.book);
        if self.json {
            terminal::print_json(&Listed { format: 1, rules })?;
            return Ok(ExitCode::SUCCESS);
        }
        let mut text = Text::default();
        for of_book in rules.chunk_by(|a, b| a.book == b.book) {
            text.line(Tone::Heading, format!("{}: {}", of_book[0].book, of_book[0].book.edition()));
            let row = |rule: &Rule| [rule.clause, kind(rule.kind), rule.topic, rule.title].map(String::from);
            text.table(["Clause", "Kind", "Topic", "Title"], of_book.iter().map(row));
            text.plain("");
        }
        text.plain(format!("{}. `hullcheck explain CLAUSE` shows how one is worked out.", count(rules.len(), "check")));
        text.print();
        Ok(ExitCode::SUCCESS)
    }
}

fn kind(kind: CheckKind) -> &'static str {
    match kind {
        CheckKind::Computed => "computed",
        CheckKind::Declaration => "declaration",
        CheckKind::Advisory => "advisory",
    }
}
