//! A recorded formula as a spreadsheet formula, in functions that Excel and LibreOffice both have.

use super::print::{Binding, bracket};
use super::tape::{Function, Lookup, Node, NodeId, Operator, Tape};

/// Gives the cell of a line of the working.
type Cells<'a> = &'a dyn Fn(usize) -> String;

fn number(value: f64) -> String {
    match value {
        _ if value.is_nan() => "NA()".into(),
        std::f64::consts::PI => "PI()".into(),
        _ if value != 0.0 && !(1e-6..1e15).contains(&value.abs()) => format!("{value:E}"),
        _ => value.to_string(),
    }
}

fn array(values: impl Iterator<Item = f64>) -> String {
    let cell = |value: f64| if value.is_nan() { "#N/A".into() } else { number(value.clamp(-1e300, 1e300)) };
    format!("{{{}}}", values.map(cell).collect::<Vec<_>>().join(","))
}

impl Tape {
    /// Without the leading `=`.
    pub(crate) fn spreadsheet(&self, id: NodeId, cells: Cells) -> String {
        self.term(id, cells).0
    }

    fn term(&self, id: NodeId, cells: Cells) -> (String, Binding) {
        let item = self.item(id);
        let whole = |id| self.spreadsheet(id, cells);
        let text = match &item.node {
            Node::Constant if item.value < 0.0 => format!("({})", number(item.value)),
            Node::Constant => number(item.value),
            Node::Line { index, .. } => cells(*index),
            &Node::Binary(operator, a, b) => {
                let sign = match operator {
                    Operator::And => return (format!("AND({},{})", whole(a), whole(b)), Binding::Atom),
                    Operator::Or => return (format!("OR({},{})", whole(a), whole(b)), Binding::Atom),
                    Operator::Plus => "+",
                    Operator::Minus => "-",
                    Operator::Times => "*",
                    Operator::Over => "/",
                    Operator::Power => "^",
                    Operator::Less => "<",
                    Operator::LessOrEqual => "<=",
                    Operator::Greater => ">",
                    Operator::GreaterOrEqual => ">=",
                    Operator::Equal => "=",
                };
                let [own, left, right] = operator.bindings();
                let (left, right) = (bracket(self.term(a, cells), left), bracket(self.term(b, cells), right));
                return (format!("{left}{sign}{right}"), own);
            }
            Node::Call(function, arguments) => {
                let x = arguments.iter().map(|&id| whole(id)).collect::<Vec<_>>().join(",");
                match function {
                    _ if arguments.is_empty() => "NA()".into(),
                    Function::Negate => format!("(-({x}))"),
                    Function::SquareRoot => format!("SQRT({x})"),
                    Function::CubeRoot => format!("POWER({x},1/3)"),
                    Function::Absolute => format!("ABS({x})"),
                    Function::Exp => format!("EXP({x})"),
                    Function::Ln => format!("LN({x})"),
                    Function::Log10 => format!("LOG10({x})"),
                    Function::Floor => format!("INT({x}+1E-9)"),
                    Function::Ceil => format!("(-INT(1E-9-({x})))"),
                    Function::Sin => format!("SIN(RADIANS({x}))"),
                    Function::Cos => format!("COS(RADIANS({x}))"),
                    Function::Tan => format!("TAN(RADIANS({x}))"),
                    Function::Asin => format!("DEGREES(ASIN({x}))"),
                    Function::Atan => format!("DEGREES(ATAN({x}))"),
                    Function::Min => format!("MIN({x})"),
                    Function::Max => format!("MAX({x})"),
                }
            }
            &Node::If(condition, then, otherwise) => {
                format!("IF({},{},{})", whole(condition), whole(then), whole(otherwise))
            }
            Node::Table(lookup, x, rows) => table(*lookup, &bracket(self.term(*x, cells), Binding::Product), rows),
        };
        (text, Binding::Atom)
    }
}

fn table(lookup: Lookup, x: &str, rows: &[(f64, f64)]) -> String {
    let (xs, ys) = (array(rows.iter().map(|row| row.0)), array(rows.iter().map(|row| row.1)));
    match (lookup, rows.last()) {
        (_, None) => "NA()".into(),
        (Lookup::From, _) => format!("LOOKUP({x},{xs},{ys})"),
        (Lookup::UpTo, _) => format!("INDEX({ys},1,SUMPRODUCT(--({xs}<{x}))+1)"),
        (Lookup::Interpolate, Some(last)) => {
            let slopes = rows.windows(2).map(|pair| (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0));
            let slopes = array(slopes.map(|slope| if slope.is_finite() { slope } else { 0.0 }).chain([0.0]));
            let line = format!("LOOKUP({x},{xs},{ys})+({x}-LOOKUP({x},{xs},{xs}))*LOOKUP({x},{xs},{slopes})");
            format!("IF({x}>{},NA(),{line})", number(last.0))
        }
    }
}
