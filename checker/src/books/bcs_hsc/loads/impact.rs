//! K3.5.3 and K3.5.4: slamming of the bottom and the wet deck.

use hullcheck_model::schema::member::{DEADRISE, Z};
use hullcheck_model::schema::operating_limits as limits;
use hullcheck_model::schema::vessel::{
    DEADRISE_AT_LCG, DISPLACEMENT, DRAUGHT, LIMITED_SLAMMING, RULE_LENGTH, SPEED, WAVE_HEIGHT,
};

use super::super::acceleration;
use super::super::craft::{hull_displacement, position};
use super::{Element, Panel};
use crate::engine::prelude::*;

static SLAMMING_AREA: Reading = Reading::repaired(
    "Table K3.5.1",
    "The second row is read as 4.5 ≤ V_Fr ≤ 5, since the printed range is empty. The pressure falls linearly to p_s over 0.1 L aft of the area.",
);

fn area_factor(c: &Calc, panel: Panel, displacement: Expr) -> Expr {
    let Panel { element, s, l } = panel;
    let (area, least) = match element {
        Element::Plating => (s * l.min(3.0 * s), 0.50),
        Element::Stiffener => (s * l, 0.45),
        Element::Primary => (s * l, 0.35),
    };
    let area = c.step("A_i", M2, "K3.5.3.2", "area supported").is(area);
    let s_r = c.step("S_r", M2, "K3.5.3.2", "reference area").is(0.7 * displacement / c.num(DRAUGHT));
    let u = c.step("u", NONE, "K3.5.3.2", "area ratio").is(100.0 * area / s_r);
    c.step("K_2", NONE, "K3.5.3.2", "impact area factor")
        .is((0.455 - 0.35 * (u.pow(0.75) - 1.7) / (u.pow(0.75) + 1.7)).max(least))
}

fn deadrise_factor(c: &Calc, at_lcg: Expr) -> Expr {
    let local = c.step("α_d", DEG, "K3.5.3.2", "deadrise, held to 10° to 30°").is(c.num(DEADRISE).clamp(10.0, 30.0));
    c.step("K_3", NONE, "K3.5.3.2", "deadrise factor").is((70.0 - local) / (70.0 - at_lcg))
}

pub(in super::super) fn bottom(c: &Calc, panel: Panel) -> Result<Expr, Stop> {
    let x_l = position(c)?;
    // Past either perpendicular the factor keeps its end value.
    let k_1 = when(x_l.lt(0.5), 0.5 + x_l, when(x_l.le(0.8), 1.0, 3.0 - 2.5 * x_l));
    let k_1 = c.step("K_1", NONE, "K3.5.3.2", "distribution of impact").is(k_1.max(0.5));
    let at_lcg = c
        .step("α_dCG", DEG, "K3.5.3.2", "deadrise at LCG, held to 10° to 30°")
        .is(c.num(DEADRISE_AT_LCG).clamp(10.0, 30.0));
    let (displacement, a_cg) = (hull_displacement(c), acceleration::at_lcg(c));
    let k_2 = area_factor(c, panel, displacement?);
    let k_3 = deadrise_factor(c, at_lcg);
    Ok(c.step("p_sl", KPA, "K3.5.3.2", "bottom impact pressure").is(100.0 * c.num(DRAUGHT) * k_1 * k_2 * k_3 * a_cg?))
}

pub(in super::super) fn wet_deck(c: &Calc, panel: Panel) -> Result<Expr, Stop> {
    let x_l = position(c)?;
    let mut seas: Vec<_> = c.rows(&limits::SHEET).map(|row| (row, limits::SPEED, limits::WAVE_HEIGHT)).collect();
    if seas.is_empty() || c.given(WAVE_HEIGHT) {
        c.assume("The craft meets its significant wave height at full speed.");
        seas.push((*c, SPEED, WAVE_HEIGHT));
    } else if c.holds(greatest(seas.iter().map(|(row, speed, _)| row.num(*speed))).lt(c.num(SPEED)))? {
        return Err(
            c.reject(WAVE_HEIGHT, "the Operating limits sheet stops short of full speed; add that row, or this item")
        );
    }
    let k_2 = area_factor(c, panel, c.num(DISPLACEMENT));
    let k_3 = deadrise_factor(c, lit(10.0));
    let k_wd = when(x_l.lt(0.2), 0.5 * (1.0 - x_l), when(x_l.le(0.7), 0.4, when(x_l.lt(0.8), 6.0 * x_l - 3.8, 1.0)));
    let k_wd = c.step("K_WD", NONE, "K3.5.4", "distribution of wet deck impact").is(k_wd);
    let h_a = c.step("H_A", M, "K3.5.4", "air gap").is(c.num(Z) - c.num(DRAUGHT));
    let p_sl = greatest(seas.into_iter().map(|(sea, speed, height)| {
        let (v_x, h_s) = (sea.num(speed), sea.num(height));
        let v_sl = sea.step("V_sl", M_S, "K3.5.4", "impact velocity").is(4.0 * h_s / c.num(RULE_LENGTH).sqrt() + 1.0);
        3.0 * k_2 * k_3 * k_wd * v_x * v_sl * (1.0 - 0.85 * h_a / h_s)
    }));
    Ok(c.step("p_sl", KPA, "K3.5.4", "wet deck impact pressure").is(p_sl.max(0.0)))
}

/// `p_sl` after the relief of Table K3.5.1, if it is on. `aft_ends` are x/L for the table's first row and its others.
pub(super) fn confined(c: &Calc, p_sl: Expr, p_s: Expr, aft_ends: [f64; 2]) -> Result<Expr, Stop> {
    if !c.relief(LIMITED_SLAMMING)? {
        return Ok(p_sl);
    }
    c.cite(&SLAMMING_AREA);
    let a_cg = acceleration::at_lcg(c)?;
    let v_fr = c.step("V_Fr", NONE, "K3.5.3.1", "speed-length ratio").is(c.num(SPEED) / c.num(RULE_LENGTH).sqrt());
    let aft_end = when(a_cg.le(1.0).and(v_fr.lt(4.5)), aft_ends[0], aft_ends[1]);
    let ramp = (10.0 * (position(c)? - aft_end) + 1.0).clamp(0.0, 1.0);
    let share =
        c.step("w", NONE, "Table K3.5.1", "share of the impact").is(when(a_cg.le(1.5).and(v_fr.le(5.0)), ramp, 1.0));
    Ok(c.step("p_sl′", KPA, "K3.5.3.1", "impact pressure with the relief").is(p_s + share * (p_sl - p_s)))
}
