//! Rule tables. Rows are `(argument, value)` in rising order, and an argument beyond them has no value.

use super::Expr;
use super::tape::{Lookup, Node};

/// The row that decides `x`: for interpolation, the first of the two.
pub(super) fn find(lookup: Lookup, x: f64, rows: &[(f64, f64)]) -> Option<usize> {
    let slack = 3e-15 * x.abs();
    let from = || rows.iter().rposition(|row| row.0 <= x + slack);
    match lookup {
        Lookup::UpTo => rows.iter().position(|row| x - slack <= row.0),
        Lookup::From => from(),
        Lookup::Interpolate => {
            let last = rows.len().checked_sub(2)?;
            from().filter(|_| x - slack <= rows[last + 1].0).map(|row| row.min(last))
        }
    }
}

fn look_up(lookup: Lookup, x: Expr, rows: &[(f64, f64)]) -> Expr {
    debug_assert!(rows.is_sorted_by(|a, b| a.0 <= b.0), "table rows must rise");
    let value = find(lookup, x.value, rows).map_or(f64::NAN, |row| match lookup {
        Lookup::Interpolate => {
            let ((x0, y0), (x1, y1)) = (rows[row], rows[row + 1]);
            y0 + (x.value - x0) * (y1 - y0) / (x1 - x0)
        }
        Lookup::UpTo | Lookup::From => rows[row].1,
    });
    Expr::recorded(value, || Node::Table(lookup, x.node(), rows.to_vec()))
}

/// Straight lines between the rows. Clamp `x` first where the text holds the end values.
pub fn interpolate(x: Expr, rows: &[(f64, f64)]) -> Expr {
    look_up(Lookup::Interpolate, x, rows)
}

/// The value of the first row whose argument is `x` or more: "up to and including".
pub fn row_up_to(x: Expr, rows: &[(f64, f64)]) -> Expr {
    look_up(Lookup::UpTo, x, rows)
}

/// The value of the last row whose argument is `x` or less: "from".
pub fn row_from(x: Expr, rows: &[(f64, f64)]) -> Expr {
    look_up(Lookup::From, x, rows)
}
