//! The working of one result: its inputs, its steps and its comparison.

use std::borrow::Cow;
use std::sync::Arc;

use hullcheck_model::Column;

use super::formula::Style;
use super::formula::tape::{NodeId, Tape};
use super::reading::Reading;
use super::verdict::Sense;

#[derive(Clone, Debug)]
pub struct Line {
    /// Empty for an input that is a word.
    pub symbol: Cow<'static, str>,
    pub meaning: Cow<'static, str>,
    pub unit: &'static str,
    /// NaN where it is unknown, or a word. A condition is 1 or 0.
    pub value: f64,
    pub kind: LineKind,
    /// Equal for the same line in other workings of the same assessment.
    pub key: u64,
    /// It rests on the Vessel sheet alone, so it is the same for every member.
    pub vessel_wide: bool,
    pub(super) node: Option<NodeId>,
}

#[derive(Clone, Debug)]
pub enum LineKind {
    /// A number that was read. `column` is set where it is that cell's own value on the subject's row or the Vessel
    /// sheet, and not for a figure that follows from a cell, such as a profile's height.
    Input {
        column: Option<&'static Column>,
        origin: String,
    },
    /// A word that was read: a zone, a material, a yes or no.
    Word {
        column: &'static Column,
        text: String,
        origin: String,
    },
    Step {
        clause: &'static str,
    },
    /// A condition that chose which formulas apply. If an edit in the sheets changes it, they no longer do.
    Premise,
    /// A condition that is itself the requirement.
    Condition,
}

/// The lines that the verdict compares, as indices into [`Working::lines`].
#[derive(Clone, Copy, Debug)]
pub enum Comparison {
    Limit { sense: Sense, provided: usize, required: usize, accepted: Option<usize> },
    Condition(usize),
    Recommendation(usize),
}

#[derive(Clone, Debug, Default)]
pub struct Working {
    /// Which reading or bound this is, where a result has several workings.
    pub variant: String,
    /// Each line uses only those before it.
    pub lines: Vec<Line>,
    pub comparison: Option<Comparison>,
    /// Whether the requirement is met, where that is known.
    pub met: Option<bool>,
    pub assumptions: Vec<Arc<str>>,
    pub readings: Vec<&'static Reading>,
    pub(super) tape: Tape,
}

impl Working {
    /// The formula of a line in symbols. `None` for an input.
    pub fn formula(&self, line: &Line) -> Option<String> {
        Some(self.tape.print(line.node?, Style::Symbols(&|index| &self.lines[index].symbol)))
    }

    /// The formula of a line with its numbers put in.
    pub fn substituted(&self, line: &Line) -> Option<String> {
        Some(self.tape.print(line.node?, Style::Numbers))
    }

    /// The spreadsheet formula of a line, without `=`, given the cell of each earlier line.
    pub fn spreadsheet(&self, line: &Line, cell: &dyn Fn(usize) -> String) -> Option<String> {
        Some(self.tape.spreadsheet(line.node?, cell))
    }

    /// The known inputs and steps by symbol. A symbol that recurs with another value is numbered.
    pub fn values(&self) -> Vec<(Cow<'static, str>, f64)> {
        let mut values: Vec<(Cow<'static, str>, f64)> = Vec::with_capacity(self.lines.len());
        for (index, line) in self.lines.iter().enumerate() {
            if line.value.is_nan() || line.symbol.is_empty() {
                continue;
            }
            let earlier = self.lines[..index].iter().filter(|earlier| earlier.symbol == line.symbol);
            match earlier.clone().count() {
                0 => values.push((line.symbol.clone(), line.value)),
                _ if earlier.clone().any(|earlier| earlier.value == line.value) => {}
                n => values.push((format!("{} ({})", line.symbol, n + 1).into(), line.value)),
            }
        }
        values
    }
}
