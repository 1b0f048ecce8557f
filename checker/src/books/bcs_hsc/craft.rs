//! K3.1.5 and K3.1.6: the definitions and tolerances of Section 3.

use hullcheck_model::Number;
use hullcheck_model::schema::cross_structure::AGREED_BLOCK;
use hullcheck_model::schema::member::X;
use hullcheck_model::schema::vessel::{
    BREADTH, DISPLACEMENT, DRAUGHT, HULL_FORM, HULL_SPACING, HullForm, RULE_LENGTH, WATERLINE_BREADTH,
};

use crate::engine::prelude::*;

/// A number that the clause does not need, but that another input must agree with. It stays out of the working.
pub(super) fn beside(c: &Calc, field: Number) -> Option<f64> {
    c.aside(|c| Ok(c.num(field).value()))
}

pub(super) fn hull_spacing(c: &Calc) -> Result<Expr, Stop> {
    let spacing = c.num(HULL_SPACING);
    let overlap = beside(c, WATERLINE_BREADTH).is_some_and(|hull| spacing.value() < hull);
    if overlap || beside(c, BREADTH).is_some_and(|overall| spacing.value() > overall) {
        let problem = "it must lie between the waterline breadth of one hull and the breadth; check all three";
        return Err(c.reject(HULL_SPACING, problem));
    }
    Ok(spacing)
}

/// The displacement of one hull.
pub(super) fn hull_displacement(c: &Calc) -> Result<Expr, Stop> {
    Ok(match c.choice(HULL_FORM)? {
        HullForm::Catamaran | HullForm::Swath => {
            c.step("Δ_hull", TONNE, "K3.1.5", "displacement of one hull").is(c.num(DISPLACEMENT) / 2.0)
        }
        _ => c.num(DISPLACEMENT),
    })
}

pub(super) fn block_coefficient(c: &Calc) -> Result<Expr, Stop> {
    if c.given(HULL_FORM) && c.is(HULL_FORM, &[HullForm::Trimaran])? {
        c.assume("The rule length and block coefficient of the trimaran are those agreed with the society.");
        return Ok(c.num(AGREED_BLOCK));
    }
    let (l, b_w, t) = (c.num(RULE_LENGTH), c.num(WATERLINE_BREADTH), c.num(DRAUGHT));
    let c_b = c.step("C_B", NONE, "K3.1.5", "block coefficient").is(hull_displacement(c)? / (1.025 * l * b_w * t));
    if c_b.value() > 1.02 {
        let problem = "it gives a block coefficient above 1; check it against the length, draught and displacement";
        return Err(c.reject(WATERLINE_BREADTH, problem));
    }
    Ok(c_b)
}

/// The load point as a share of the length.
pub(super) fn position(c: &Calc) -> Result<Expr, Stop> {
    let x_l = c.step("x_L", NONE, "K3.5.2", "load point, x/L").is(c.num(X) / c.num(RULE_LENGTH));
    if (x_l.value() - 0.5).abs() > 0.8 {
        return Err(c.reject(X, "it lies far outside the rule length; check it, the length and the origin of x"));
    }
    Ok(x_l)
}

/// Judges a plate thickness with the rounding that K3.1.6 allows.
pub(super) fn thick_enough(c: &Calc, fitted: Expr, t: Expr) -> Verdict {
    let half_below = (2.0 * t).floor() / 2.0;
    let rounded = c.step("t_round", MM, "K3.1.6", "after rounding off up to 0.2 mm").is(when(
        t.le(half_below + 0.2),
        half_below,
        t,
    ));
    at_least(fitted, t).accepting(rounded)
}
