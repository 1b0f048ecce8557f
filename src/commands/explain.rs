use std::process::ExitCode;

use hullcheck_checker::{Check, Explanation, explain, registry};
use hullcheck_model::Book;
use hullcheck_model::text::nearest;

use super::Done;
use super::rules::parse_book;
use crate::terminal::Text;

/// Show a check's inputs and formulas, and how its rule text is read
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  hullcheck explain K3.7.7.3
  hullcheck explain K3.7.7               Every check beneath that clause
  hullcheck explain bcs-hsc K3.7.7.3     Where two books have the same number")]
pub struct Explain {
    /// The clause's number or the check's id, after the rule book's name if need be
    #[arg(required = true)]
    clause: Vec<String>,
}

impl Explain {
    pub fn run(self) -> Done {
        let asked = self.clause.join(" ");
        let split = asked.split_once([' ', ':', '/']).filter(|_| registry().find(&asked).is_empty());
        let (book, clause) = match split.map(|(book, clause)| (parse_book(book), clause.trim())) {
            Some((Ok(book), clause)) => (Some(book), clause),
            _ => (None, asked.trim()),
        };
        let found = find(book, clause);
        if found.is_empty() {
            let clauses = registry().checks().filter(|check| is_of(book, check)).map(|check| check.clause);
            let hint = nearest(clause, clauses).map_or_else(String::new, |near| format!(" Did you mean {near}?"));
            return Err(
                format!("No check has the clause or id \"{asked}\".{hint} `hullcheck rules` lists them all.").into()
            );
        }
        Text::block(&found.join("\n")).print();
        Ok(ExitCode::SUCCESS)
    }
}

fn is_of(book: Option<Book>, check: &Check) -> bool {
    book.is_none_or(|book| book == check.book)
}

fn find(book: Option<Book>, clause: &str) -> Vec<String> {
    let mut checks = registry().find(clause);
    checks.retain(|check| is_of(book, check));
    if !checks.is_empty() {
        return explain(&checks).iter().map(ToString::to_string).collect();
    }
    // A clause that gives a load or a factor is no check of its own, but a step in others.
    let beneath = format!("{}.", clause.to_lowercase());
    let cited = |cited: &str| format!("{}.", cited.to_lowercase()).starts_with(&beneath);
    let all: Vec<_> = registry().checks().filter(|check| is_of(book, check)).collect();
    let mut steps = Vec::new();
    for Explanation { check, steps: own, readings, .. } in explain(&all) {
        let own = own.iter().filter(|step| cited(step.clause)).map(ToString::to_string);
        let readings = readings.iter().filter(|reading| cited(reading.clause)).map(ToString::to_string);
        for text in own.chain(readings).map(|text| format!("{}  {text}\n", check.book)) {
            if !steps.contains(&text) {
                steps.push(text);
            }
        }
    }
    if !steps.is_empty() {
        steps.insert(0, format!("{clause} is no check of its own. Other checks take this from it:\n"));
    }
    steps
}
