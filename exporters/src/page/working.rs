//! The working of a result. Each `usize` that is not a line's index is a number among the block's texts.

use hullcheck_checker::{Comparison, Line, LineKind, Working};
use serde::Serialize;

use super::Texts;

/// Kind, symbol, meaning, unit, value, then the formula or word, the formula in numbers, and the clause or origin.
#[derive(Serialize)]
struct Step(usize, usize, usize, usize, f32, usize, usize, usize);

#[derive(Serialize)]
pub struct Shown {
    variant: usize,
    lines: Vec<Step>,
    /// The sign, and the lines of the provided value and of the one that it is held against.
    limit: Option<(&'static str, usize, usize)>,
    met: Option<bool>,
    assumptions: Vec<usize>,
    readings: Vec<usize>,
}

impl Shown {
    pub(super) fn of(working: &Working, texts: &mut Texts) -> Self {
        let limit = match working.comparison {
            Some(Comparison::Limit { sense, provided, required, accepted }) => {
                Some((sense.sign(), provided, accepted.unwrap_or(required)))
            }
            _ => None,
        };
        Self {
            variant: texts.number(&working.variant),
            lines: working.lines.iter().map(|line| step(working, line, texts)).collect(),
            limit,
            met: working.met,
            assumptions: working.assumptions.iter().map(|text| texts.number(text)).collect(),
            readings: working.readings.iter().map(|reading| texts.number(&reading.to_string())).collect(),
        }
    }
}

fn step(working: &Working, line: &Line, texts: &mut Texts) -> Step {
    let (kind, word, basis) = match &line.kind {
        LineKind::Input { origin, .. } => ("input", None, origin.as_str()),
        LineKind::Word { text, origin, .. } => ("word", Some(text.clone()), origin.as_str()),
        LineKind::Step { clause } => ("step", None, *clause),
        LineKind::Premise | LineKind::Condition => ("condition", None, ""),
    };
    Step(
        texts.number(kind),
        texts.number(&line.symbol),
        texts.number(&line.meaning),
        texts.number(line.unit),
        line.value as f32,
        texts.number(&word.or_else(|| working.formula(line)).unwrap_or_default()),
        texts.number(&working.substituted(line).unwrap_or_default()),
        texts.number(basis),
    )
}
