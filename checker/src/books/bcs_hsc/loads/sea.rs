//! K3.5.5.1: sea pressure on the bottom and side shell.

use hullcheck_model::schema::member::Z;
use hullcheck_model::schema::vessel::{DRAUGHT, RULE_LENGTH, WATERLINE_BREADTH};

use super::super::acceleration;
use super::super::craft::{block_coefficient, position};
use crate::engine::prelude::*;

pub(in super::super) fn pressure(c: &Calc) -> Result<Expr, Stop> {
    let (x_l, z, l, t) = (position(c)?, c.num(Z), c.num(RULE_LENGTH), c.num(DRAUGHT));
    let a_cg = acceleration::at_lcg(c)?;
    let with_head = |s: Expr| when(z.le(t), 10.0 * (t + 0.75 * s - (1.0 - 0.25 * s / t) * z), 10.0 * (t + s - z));
    let table = |symbol, unit, meaning| c.step(symbol, unit, "Table K3.5.2", meaning);
    let p_s = c.step("p_s", KPA, "K3.5.5.1.2", "sea pressure");

    let s_m = table("S_M", M, "wave head amidships").is((0.60 * a_cg * l.sqrt()).clamp(t, 2.5 * t));
    let least_m = table("p_minM", KPA, "least pressure amidships").is(((l + 75.0) / 10.0).clamp(10.0, 20.0));
    let p_m = c.step("p_sM", KPA, "K3.5.5.1.1", "sea pressure amidships").is(with_head(s_m).max(least_m));
    // Only the fore end needs the block coefficient, so the aft half does not wait for it.
    if !c.given(WATERLINE_BREADTH) && c.holds(x_l.le(0.5))? {
        return Ok(p_s.is(p_m));
    }

    let c_b = block_coefficient(c)?.min(0.5);
    let s_fp = table("S_FP", M, "wave head at the fore end").is((0.36 * a_cg * l.sqrt() / c_b).clamp(t, 3.5 * t));
    let least_fp = table("p_minFP", KPA, "least pressure at the fore end").is(((l + 75.0) / 5.0).clamp(20.0, 35.0));
    let p_fp = c.step("p_sFP", KPA, "K3.5.5.1.1", "sea pressure at the fore end").is(with_head(s_fp).max(least_fp));
    Ok(p_s.is(when(x_l.le(0.5), p_m, when(x_l.lt(0.9), p_fp - (2.25 - 2.5 * x_l) * (p_fp - p_m), p_fp))))
}
