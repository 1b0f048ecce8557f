//! What one run of a clause leaves behind.

use std::borrow::Cow;
use std::cell::RefCell;
use std::hash::{BuildHasher, Hash};
use std::sync::Arc;

use foldhash::quality::FixedState;
use hullcheck_model::Column;

use crate::engine::finding::Missing;
use crate::engine::formula::tape;
use crate::engine::formula::{Expr, lit};
use crate::engine::reading::Reading;
use crate::engine::working::{Line, LineKind, Working};

pub(in crate::engine) const NO_VALUE: &str = "The inputs lie outside the range of the rule's formula or table.";

/// How much of a run is kept. Finding a member's worst field needs only the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::engine) enum Depth {
    Verdict,
    Values,
    Formulas,
}

/// A place where a clause can go two ways.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::engine) enum Fork {
    Doubt(&'static Reading),
    Bound(&'static Column),
}

#[derive(Debug, Default)]
pub(in crate::engine) struct Notes {
    pub missing: Vec<Missing>,
    /// Inputs for which a safe bound stood in.
    pub bounded: Vec<Missing>,
    /// One of those has no most favourable value, so a shortfall proves nothing.
    pub open_ended: bool,
    /// Inputs for which their most favourable value stood in, so a pass proves nothing.
    pub hopeful: Vec<Missing>,
    pub referred: Option<&'static str>,
    pub provisional: Option<&'static str>,
    pub forks: Vec<Fork>,
    pub working: Working,
}

pub(in crate::engine) struct Log {
    pub depth: Depth,
    /// Bit n is set where the n-th fork that the run meets takes its second way.
    path: u32,
    notes: RefCell<Notes>,
}

fn add_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

fn key_of(parts: impl Hash) -> u64 {
    FixedState::default().hash_one(parts)
}

impl Log {
    pub fn new(depth: Depth, path: u32) -> Self {
        Self { depth, path, notes: RefCell::default() }
    }

    pub fn finish(self) -> Notes {
        self.notes.into_inner()
    }

    pub(super) fn miss(&self, missing: Missing) {
        add_once(&mut self.notes.borrow_mut().missing, missing);
    }

    pub(super) fn lacks_input(&self) -> bool {
        !self.notes.borrow().missing.is_empty()
    }

    pub(super) fn bounded(&self, missing: Missing, has_lenient: bool) {
        let mut notes = self.notes.borrow_mut();
        add_once(&mut notes.bounded, missing);
        notes.open_ended |= !has_lenient;
    }

    pub(super) fn hopeful(&self, missing: Missing) {
        add_once(&mut self.notes.borrow_mut().hopeful, missing);
    }

    pub(super) fn refer(&self, why: &'static str) {
        self.notes.borrow_mut().referred = Some(why);
    }

    pub(super) fn provisional(&self, why: &'static str) {
        self.notes.borrow_mut().provisional = Some(why);
    }

    pub(super) fn assume(&self, text: impl FnOnce() -> Arc<str>) {
        if self.depth > Depth::Verdict {
            add_once(&mut self.notes.borrow_mut().working.assumptions, text());
        }
    }

    pub(super) fn cite(&self, reading: &'static Reading) {
        if self.depth > Depth::Verdict {
            add_once(&mut self.notes.borrow_mut().working.readings, reading);
        }
    }

    /// Whether this run takes the first way.
    pub(super) fn fork(&self, fork: Fork) -> bool {
        let forks = &mut self.notes.borrow_mut().forks;
        add_once(forks, fork);
        let position = forks.iter().position(|met| *met == fork).unwrap_or_default();
        self.path >> position & 1 == 0
    }

    #[expect(clippy::too_many_arguments, reason = "they are the fields of a line")]
    pub(super) fn input(
        &self,
        place: (usize, usize),
        vessel_wide: bool,
        symbol: Cow<'static, str>,
        meaning: Cow<'static, str>,
        unit: &'static str,
        kind: LineKind,
        value: f64,
    ) -> Expr {
        let key = match &kind {
            _ if self.depth < Depth::Formulas => 0,
            LineKind::Word { text, .. } => key_of((place, &meaning, text)),
            _ => key_of((place, &symbol, value.to_bits())),
        };
        self.push(Line { symbol, meaning, unit, value, kind, key, vessel_wide, node: None }).1
    }

    pub fn formula(
        &self,
        symbol: Cow<'static, str>,
        meaning: Cow<'static, str>,
        unit: &'static str,
        kind: LineKind,
        formula: Expr,
    ) -> (usize, Expr) {
        let node = (self.depth == Depth::Formulas).then(|| formula.node());
        let (key, vessel_wide) = node.map(tape::identity).map_or((0, false), |identity| {
            (key_of((identity.key, &symbol, &meaning)), identity.vessel_wide.unwrap_or(false))
        });
        self.push(Line { symbol, meaning, unit, value: formula.value(), kind, key, vessel_wide, node })
    }

    /// The line that `value` names, after making it one if it is a bare formula.
    pub fn line_of(&self, value: Expr, symbol: &'static str, unit: &'static str, clause: &'static str) -> usize {
        tape::identity(value.node())
            .line
            .unwrap_or_else(|| self.formula(symbol.into(), "".into(), unit, LineKind::Step { clause }, value).0)
    }

    fn push(&self, line: Line) -> (usize, Expr) {
        let lines = &mut self.notes.borrow_mut().working.lines;
        let (value, key, vessel_wide) = (line.value, line.key, line.vessel_wide);
        let same = |held: &Line| match self.depth {
            Depth::Formulas => held.key == key,
            _ => held.value == value && held.symbol == line.symbol,
        };
        let index = lines.iter().position(same).unwrap_or(lines.len());
        if index == lines.len() {
            lines.push(line);
        }
        (index, if self.depth == Depth::Formulas { Expr::line(value, index, key, vessel_wide) } else { lit(value) })
    }
}
