//! K3.5.5.1: sea pressure on the bottom and side shell.

use hullcheck_model::schema::member::{Y, Z};
use hullcheck_model::schema::vessel::{BREADTH, DRAUGHT, HULL_FORM, HullForm, RULE_LENGTH, WATERLINE_BREADTH};

use super::super::acceleration;
use super::super::craft::{block_coefficient, position};
use crate::engine::prelude::*;

/// T_0, which a SWATH and the outer hulls of a trimaran raise for their roll.
fn rolled_draught(c: &Calc, form: HullForm) -> Expr {
    let t = c.num(DRAUGHT);
    if !matches!(form, HullForm::Swath | HullForm::Trimaran) {
        return t;
    }
    let y = c.bound(Y, c.num(BREADTH) / 2.0, Some(lit(0.0))).abs();
    let mut t_0 = t + 0.09 * y;
    if form == HullForm::Trimaran {
        c.assume("Whatever lies outside the main hull's waterline breadth is taken as an outer hull.");
        t_0 = when(y.gt(c.num(WATERLINE_BREADTH) / 2.0), t_0, t);
    }
    c.step("T_0", M, "K3.5.5.1.1", "draught with roll").is(t_0)
}

pub(in super::super) fn pressure(c: &Calc) -> Result<Expr, Stop> {
    let (x_l, z, l, t) = (position(c)?, c.num(Z), c.num(RULE_LENGTH), c.num(DRAUGHT));
    let (a_cg, form) = (acceleration::at_lcg(c), c.choice(HULL_FORM));
    let (a_cg, form) = (a_cg?, form?);
    let (t_0, swath) = (rolled_draught(c, form), form == HullForm::Swath);
    let with_head = |s: Expr| when(z.le(t), 10.0 * (t_0 + 0.75 * s - (1.0 - 0.25 * s / t) * z), 10.0 * (t_0 + s - z));
    let table = |symbol, unit, meaning| c.step(symbol, unit, "Table K3.5.2", meaning);
    let p_s = c.step("p_s", KPA, "K3.5.5.1.2", "sea pressure");

    let s_m =
        table("S_M", M, "wave head amidships").is(if swath { t } else { (0.60 * a_cg * l.sqrt()).clamp(t, 2.5 * t) });
    let least_m = table("p_minM", KPA, "least pressure amidships").is(((l + 75.0) / 10.0).clamp(10.0, 20.0));
    let p_m = c.step("p_sM", KPA, "K3.5.5.1.1", "sea pressure amidships").is(with_head(s_m).max(least_m));
    // Only the fore end needs the block coefficient, so the aft half does not wait for it.
    if !c.given(WATERLINE_BREADTH) && c.holds(x_l.le(0.5))? {
        return Ok(p_s.is(p_m));
    }

    let s_fp = if swath { t } else { (0.36 * a_cg * l.sqrt() / block_coefficient(c)?.min(0.5)).clamp(t, 3.5 * t) };
    let s_fp = table("S_FP", M, "wave head at the fore end").is(s_fp);
    let least_fp = table("p_minFP", KPA, "least pressure at the fore end").is(((l + 75.0) / 5.0).clamp(20.0, 35.0));
    let p_fp = c.step("p_sFP", KPA, "K3.5.5.1.1", "sea pressure at the fore end").is(with_head(s_fp).max(least_fp));
    Ok(p_s.is(when(x_l.le(0.5), p_m, when(x_l.lt(0.9), p_fp - (2.25 - 2.5 * x_l) * (p_fp - p_m), p_fp))))
}
