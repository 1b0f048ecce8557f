//! What a check reads and calculates, found by running it on specimens. So it cannot differ from what the check does.

use std::collections::HashSet;
use std::fmt;
use std::sync::LazyLock;

use hullcheck_model::schema::vessel::{HULL_FORM, HullForm};
use hullcheck_model::text::digits;
use hullcheck_model::{Column, Design};
use rayon::prelude::*;

use super::calc::Depth;
use super::check::{Check, CheckKind};
use super::judge::trials;
use super::reading::{Reading, TextState};
use super::specimen::specimen;
use super::verdict::Stop;
use super::working::{Comparison, LineKind, Working};

static SPECIMENS: LazyLock<Vec<Design>> = LazyLock::new(|| (0..600).map(specimen).collect());

/// One step of a check. A step whose formula depends on a word, such as the material, has several.
#[derive(Clone, Debug)]
pub struct ExplainedStep {
    pub symbol: String,
    pub meaning: String,
    pub unit: &'static str,
    pub clause: &'static str,
    pub formulas: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct Explanation {
    pub check: &'static Check,
    pub inputs: Vec<&'static Column>,
    pub steps: Vec<ExplainedStep>,
    /// Such as `t_fitted ≥ t`.
    pub requirements: Vec<String>,
    pub readings: Vec<&'static Reading>,
}

fn add_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

/// Writes the tag of a specimen's row as `[i]`, so that a step which is taken for each row is shown once.
fn any_row(text: &str) -> String {
    ["[0]", "[1]", "[2]", "[3]"].iter().fold(text.into(), |text, tag| text.replace(tag, "[i]"))
}

/// Explains each of `checks`, in their order.
pub fn explain(checks: &[&'static Check]) -> Vec<Explanation> {
    LazyLock::force(&SPECIMENS);
    checks.par_iter().map(|check| Explanation::of(check)).collect()
}

impl Explanation {
    fn of(check: &'static Check) -> Self {
        let readings = check.readings.clone();
        let mut explanation = Self { check, inputs: Vec::new(), steps: Vec::new(), requirements: Vec::new(), readings };
        let plain = check.kind == CheckKind::Declaration && check.conditions.is_empty();
        let mut applied = 0;
        let mut seen = HashSet::new();
        // Foils and air cushions change the loads of many clauses, and are explained under their own.
        let ordinary = |design: &&Design| {
            matches!(design.vessel.cells.choice(HULL_FORM), Some(HullForm::Monohull | HullForm::Catamaran))
        };
        let (usual, special): (Vec<_>, Vec<_>) = SPECIMENS.iter().take_while(|_| !plain).partition(ordinary);
        for (index, design) in usual.iter().chain(&special).enumerate() {
            if index == usual.len() && !explanation.requirements.is_empty() {
                break;
            }
            for row in check.sheet.map_or(std::slice::from_ref(&design.vessel), |sheet| design.rows(sheet)) {
                let applies = |trial: &super::judge::Trial| !matches!(trial.outcome, Err(Stop::NotApplicable(_)));
                if applied < 150 && trials(check, design, row, None, Depth::Verdict).iter().any(applies) {
                    applied += 1;
                    for trial in trials(check, design, row, None, Depth::Formulas) {
                        explanation.learn(&trial.into_working(), &mut seen);
                    }
                }
            }
        }
        explanation
    }

    fn learn(&mut self, working: &Working, seen: &mut HashSet<u64>) {
        working.readings.iter().for_each(|reading| add_once(&mut self.readings, reading));
        // A new step goes after the one that came before it in this working.
        let mut next = 0;
        for line in &working.lines {
            let (clause, formula) = match &line.kind {
                LineKind::Input { column: Some(column), .. } | LineKind::Word { column, .. } => {
                    add_once(&mut self.inputs, column);
                    continue;
                }
                // A figure that a word selects, such as the m of an end condition.
                LineKind::Input { origin, .. } if origin.starts_with("from ") => {
                    ("", Some(format!("{} {origin}", digits(line.value, 5))))
                }
                LineKind::Step { clause } => (*clause, seen.insert(line.key).then(|| working.formula(line)).flatten()),
                _ => continue,
            };
            let (symbol, meaning) = (any_row(&line.symbol), any_row(&line.meaning));
            let known = self.steps.iter().position(|step| step.symbol == symbol && step.meaning == meaning);
            let index = known.unwrap_or_else(|| {
                self.steps
                    .insert(next, ExplainedStep { symbol, meaning, unit: line.unit, clause, formulas: Vec::new() });
                next
            });
            next = next.max(index + 1);
            formula.into_iter().for_each(|formula| add_once(&mut self.steps[index].formulas, any_row(&formula)));
        }
        let symbol = |index: usize| &working.lines[index].symbol;
        let requirement = match working.comparison {
            Some(Comparison::Limit { sense, provided, required, accepted }) => {
                Some(format!("{} {} {}", symbol(provided), sense.sign(), symbol(accepted.unwrap_or(required))))
            }
            Some(Comparison::Condition(index)) => working.formula(&working.lines[index]),
            Some(Comparison::Recommendation(_)) | None => None,
        };
        requirement.into_iter().for_each(|requirement| add_once(&mut self.requirements, requirement));
    }

    /// The least sound state among the texts that it rests on.
    pub fn state(&self) -> TextState {
        self.readings.iter().map(|reading| reading.state).max().unwrap_or(TextState::AsPrinted)
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let check = self.check;
        writeln!(f, "{} {}: {}", check.book, check.clause, check.title)?;
        writeln!(f, "  Id        {}", check.id)?;
        writeln!(f, "  Book      {}", check.book.edition())?;
        writeln!(
            f,
            "  Subject   {}",
            check.sheet.map_or("the vessel".into(), |sheet| format!("each row of {}", sheet.name))
        )?;
        if !check.also.is_empty() {
            writeln!(f, "  Also      {}", check.also.join(", "))?;
        }
        for (_, condition) in &check.conditions {
            writeln!(f, "  Applies   {condition}")?;
        }
        writeln!(f, "  Text      {}", self.state())?;
        if check.kind == CheckKind::Declaration {
            writeln!(
                f,
                "\nNo number decides this clause. Answer it on the Declarations sheet, with a drawing reference."
            )?;
        }
        let mut list = |heading: &str, lines: Vec<String>| match lines.is_empty() {
            true => Ok(()),
            false => writeln!(f, "\n{heading}\n  {}", lines.join("\n  ")),
        };
        let input = |column: &&Column| {
            let sheet = if column.particular { "Vessel: " } else { "" };
            format!("{:<10} {sheet}{}. {}", column.symbol(), column.header(), column.help)
        };
        list("Inputs", self.inputs.iter().map(input).collect())?;
        list("Formulas", self.steps.iter().map(ToString::to_string).collect())?;
        list("Requirement", self.requirements.clone())?;
        list("Readings", self.readings.iter().map(ToString::to_string).collect())
    }
}

impl fmt::Display for ExplainedStep {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 6;
        let about: Vec<_> =
            [self.meaning.as_str(), self.unit, self.clause].into_iter().filter(|part| !part.is_empty()).collect();
        write!(f, "{}: {}", self.symbol, about.join(", "))?;
        for (index, formula) in self.formulas.iter().take(SHOWN).enumerate() {
            write!(f, "\n    {} {formula}", if index == 0 { " =" } else { "or" })?;
        }
        if self.formulas.len() > SHOWN { write!(f, "\n    and others") } else { Ok(()) }
    }
}
