//! A recorded formula as a person reads it, in symbols or with its numbers put in.

use hullcheck_model::text::digits;

use super::table::find;
use super::tape::{Function, Lookup, Node, NodeId, Operator, Tape};

#[derive(Clone, Copy)]
pub(crate) enum Style<'a> {
    /// Every branch is shown. The function gives the symbol of a line.
    Symbols(&'a dyn Fn(usize) -> &'a str),
    /// Only the branch that was taken is shown, with the reason.
    Numbers,
}

/// How tightly a piece of text holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Binding {
    Branch,
    Logic,
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

impl Operator {
    /// Its own binding, and the least that its left and right operands need to go without brackets.
    pub(super) fn bindings(self) -> [Binding; 3] {
        use Binding::*;
        match self {
            Self::Plus => [Sum, Sum, Sum],
            Self::Minus => [Sum, Sum, Product],
            Self::Times => [Product, Product, Product],
            Self::Over => [Product, Product, Power],
            Self::Power => [Power, Atom, Atom],
            Self::And | Self::Or => [Logic, Comparison, Comparison],
            _ => [Comparison, Sum, Sum],
        }
    }

    fn printed(self) -> &'static str {
        match self {
            Self::Plus => " + ",
            Self::Minus => " − ",
            Self::Times => " · ",
            Self::Over => "/",
            Self::Power => "^",
            Self::Less => " < ",
            Self::LessOrEqual => " ≤ ",
            Self::Greater => " > ",
            Self::GreaterOrEqual => " ≥ ",
            Self::Equal => " = ",
            Self::And => " and ",
            Self::Or => " or ",
        }
    }

    /// The comparison that holds when this one does not.
    fn denied(self) -> &'static str {
        match self {
            Self::Less => " ≥ ",
            Self::LessOrEqual => " > ",
            Self::Greater => " ≤ ",
            Self::GreaterOrEqual => " < ",
            _ => " ≠ ",
        }
    }
}

pub(super) fn bracket((text, binding): (String, Binding), needed: Binding) -> String {
    if binding < needed { format!("({text})") } else { text }
}

fn number(value: f64, significant: u8) -> (String, Binding) {
    let text = if value == std::f64::consts::PI { "π".into() } else { digits(value, significant) };
    match text.strip_prefix('-') {
        Some(size) => (format!("(−{size})"), Binding::Atom),
        None => (text, Binding::Atom),
    }
}

impl Tape {
    pub(crate) fn print(&self, id: NodeId, style: Style) -> String {
        self.piece(id, style).0
    }

    fn within(&self, id: NodeId, style: Style, needed: Binding) -> String {
        bracket(self.piece(id, style), needed)
    }

    fn piece(&self, id: NodeId, style: Style) -> (String, Binding) {
        let item = self.item(id);
        match (&item.node, style) {
            (Node::Constant, _) => number(item.value, 7),
            (Node::Line { index, .. }, Style::Symbols(symbol)) => (symbol(*index).into(), Binding::Atom),
            (Node::Line { .. }, Style::Numbers) => number(item.value, 5),
            (&Node::Binary(operator, a, b), _) => self.binary(operator, a, b, item.value, style),
            (Node::Call(function, arguments), _) => self.call(*function, arguments, style),
            (&Node::If(condition, then, otherwise), Style::Symbols(_)) => {
                let (condition, then) = (self.print(condition, style), self.within(then, style, Binding::Logic));
                let joint = if matches!(self.item(otherwise).node, Node::If(..)) { "; " } else { "; else " };
                (format!("{then} if {condition}{joint}{}", self.print(otherwise, style)), Binding::Branch)
            }
            (Node::If(..), Style::Numbers) => self.branch_taken(id),
            (Node::Table(lookup, x, rows), _) => self.table(*lookup, *x, rows, style),
        }
    }

    fn binary(&self, operator: Operator, a: NodeId, b: NodeId, value: f64, style: Style) -> (String, Binding) {
        let [own, left, right] = operator.bindings();
        let (left, right) = (self.within(a, style, left), self.within(b, style, right));
        let denied = matches!(style, Style::Numbers) && value == 0.0;
        let text = match (operator, right.as_str()) {
            (Operator::Power, "2") => format!("{left}²"),
            (Operator::Power, "3") => format!("{left}³"),
            (Operator::Power, "4") => format!("{left}⁴"),
            _ if own == Binding::Comparison && denied => format!("{left}{}{right}", operator.denied()),
            // With numbers, each comparison is printed as it turned out, so all of them hold.
            _ if own == Binding::Logic && matches!(style, Style::Numbers) => format!("{left} and {right}"),
            // "a/b · c" could be read as a/(b · c).
            (Operator::Times, _) if matches!(self.item(a).node, Node::Binary(Operator::Over, ..)) => {
                format!("({left}) · {right}")
            }
            _ => format!("{left}{}{right}", operator.printed()),
        };
        (text, own)
    }

    fn call(&self, function: Function, arguments: &[NodeId], style: Style) -> (String, Binding) {
        let list = || arguments.iter().map(|&id| self.within(id, style, Binding::Logic)).collect::<Vec<_>>().join("; ");
        let prefixed = |sign, needed| format!("{sign}{}", self.within(arguments[0], style, needed));
        let name = match function {
            Function::Negate => return (format!("({})", prefixed("−", Binding::Product)), Binding::Atom),
            Function::SquareRoot => return (prefixed("√", Binding::Atom), Binding::Power),
            Function::CubeRoot => return (prefixed("∛", Binding::Atom), Binding::Power),
            Function::Absolute => return (format!("|{}|", list()), Binding::Atom),
            Function::Exp => "exp",
            Function::Ln => "ln",
            Function::Log10 => "log",
            Function::Floor => "round down",
            Function::Ceil => "round up",
            Function::Sin => "sin",
            Function::Cos => "cos",
            Function::Tan => "tan",
            Function::Asin => "arcsin",
            Function::Atan => "arctan",
            Function::Min => "min",
            Function::Max => "max",
        };
        (format!("{name}({})", list()), Binding::Atom)
    }

    fn branch_taken(&self, mut id: NodeId) -> (String, Binding) {
        let mut reasons = Vec::new();
        while let Node::If(condition, then, otherwise) = self.item(id).node {
            reasons.push(self.print(condition, Style::Numbers));
            id = if self.item(condition).value == 0.0 { otherwise } else { then };
        }
        let last_two = reasons[reasons.len().saturating_sub(2)..].join(" and ");
        (format!("{}, as {last_two}", self.print(id, Style::Numbers)), Binding::Branch)
    }

    fn table(&self, lookup: Lookup, x: NodeId, rows: &[(f64, f64)], style: Style) -> (String, Binding) {
        let argument = self.within(x, style, Binding::Product);
        let figure = |value| number(value, 7).0;
        let verb = match lookup {
            Lookup::Interpolate => "interpolated",
            Lookup::UpTo => "first row not below",
            Lookup::From => "last row not above",
        };
        let text = match (style, find(lookup, self.item(x).value, rows)) {
            (Style::Symbols(_), _) => {
                let at = if lookup == Lookup::Interpolate { " at" } else { "" };
                let listed: Vec<_> = rows.iter().map(|row| format!("{} → {}", figure(row.0), figure(row.1))).collect();
                let table = if rows.len() <= 10 { format!("[{}]", listed.join(", ")) } else { "the table".into() };
                format!("{verb}{at} {argument} in {table}")
            }
            (Style::Numbers, None) => format!("{argument} is outside the table"),
            (Style::Numbers, Some(row)) if lookup == Lookup::Interpolate => {
                let [x0, y0, x1, y1] = [rows[row].0, rows[row].1, rows[row + 1].0, rows[row + 1].1].map(figure);
                return (format!("{y0} + ({y1} − {y0}) · ({argument} − {x0})/({x1} − {x0})"), Binding::Sum);
            }
            (Style::Numbers, Some(row)) => {
                format!("{}, as the {verb} {argument} is {}", figure(rows[row].1), figure(rows[row].0))
            }
        };
        (text, Binding::Branch)
    }
}
