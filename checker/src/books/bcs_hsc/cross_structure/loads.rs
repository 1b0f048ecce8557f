//! K3.4.2 to K3.4.4: the loads on the structure between the hulls.

use hullcheck_model::schema::cross_structure::{
    CROSS_DECK_HEIGHT, DECK_AREA, FOIL_FORCE, FOIL_MOMENT, KIND, LATERAL_AREA, LEVER, LoadKind, MASS, OUTER_BUOYANCY,
    OUTER_LEVER, OUTRIGGER_LOADS,
};
use hullcheck_model::schema::vessel::{DISPLACEMENT, DRAUGHT, HULL_FORM, HullForm, RULE_LENGTH};

use super::super::acceleration;
use super::super::craft::hull_spacing;
use crate::engine::prelude::*;

static TRIMARAN: Reading = Reading::convention(
    "K3.4.4",
    "The cross structure is a cantilever from the main hull's side. No weight relieves the upward case and no buoyancy the downward one, whose factor \"acc\" is a_CG. Every listed load counts, even beyond the displacement.",
);

/// One load case, in kNm and kN.
#[derive(Clone, Copy)]
pub(super) struct Bending {
    pub moment: Expr,
    pub shear: Option<Expr>,
    /// Along the beams.
    pub axial: Option<Expr>,
}

pub(super) fn bending(c: &Calc) -> Result<Bending, Stop> {
    match c.choice(HULL_FORM)? {
        HullForm::Swath => swath(c),
        HullForm::Trimaran => trimaran(c),
        _ => catamaran(c),
    }
}

fn catamaran(c: &Calc) -> Result<Bending, Stop> {
    let (displacement, b, a_cg) = (c.num(DISPLACEMENT), hull_spacing(c)?, acceleration::at_lcg(c)?);
    Ok(Bending {
        moment: c.step("M_bt", KNM, "K3.4.2.3", "transverse bending moment").is(displacement * b * a_cg * 9.81 / 5.0),
        shear: Some(c.step("T_bt", KN, "K3.4.2.3", "transverse shear force").is(displacement * a_cg * 9.81 / 4.0)),
        axial: None,
    })
}

pub(super) fn torsion(c: &Calc) -> Result<Expr, Stop> {
    let moment = 0.125 * c.num(DISPLACEMENT) * c.num(RULE_LENGTH) * acceleration::at_lcg(c)?.min(1.0) * 9.81;
    Ok(c.step("M_tt", KNM, "K3.4.2.4", "torsional connecting moment").is(moment))
}

fn tanh(x: Expr) -> Expr {
    let decay = (-2.0 * x).exp();
    (1.0 - decay) / (1.0 + decay)
}

fn swath(c: &Calc) -> Result<Bending, Stop> {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.4.3.1", meaning);
    let (t, displacement, a_lat, height) =
        (c.num(DRAUGHT), c.num(DISPLACEMENT), c.num(LATERAL_AREA), c.num(CROSS_DECK_HEIGHT));
    if height.value() <= t.value() {
        return Err(c.reject(CROSS_DECK_HEIGHT, "it lies below the waterline; measure it from the base line"));
    }
    let d = step("d", NONE, "displacement factor").is(1.55 - 0.75 * tanh(displacement / 11000.0));
    let lambda = step("λ", NONE, "relative length").is(0.137 * a_lat / (t * displacement.cbrt()));
    let l_s = step("L_s", NONE, "length factor").is(2.99 * tanh(lambda) - 0.725);
    if c.holds(l_s.le(0.0))? {
        return review("The lateral area is too small for the formula of K3.4.3.1, which gives no side force.");
    }
    let f_q = step("F_Q", KN, "side force").is(12.5 * t * displacement.cbrt().squared() * d * l_s);
    step("p_Q", KPA, "lateral pressure").is(f_q / a_lat);
    step("q_Q", KN_M, "side force on each metre").is(f_q * t / a_lat);
    let h_m = c.step("h_M", M, "K3.4.3.2", "lever of the side force").is(height - t / 2.0);
    Ok(Bending {
        moment: c.step("M_Q", KNM, "K3.4.3.2", "transverse bending moment").is(h_m * f_q),
        shear: None,
        axial: Some(f_q),
    })
}

fn trimaran(c: &Calc) -> Result<Bending, Stop> {
    c.cite(&TRIMARAN);
    let (foil_force, foil_moment) = if c.given(FOIL_FORCE) || c.given(FOIL_MOMENT) {
        (c.num(FOIL_FORCE), c.num(FOIL_MOMENT))
    } else {
        c.assume("The outer hulls carry no foils or stabilizers.");
        (lit(0.0), lit(0.0))
    };
    let buoyancy = 1.1 * c.num(OUTER_BUOYANCY);
    let lift = c.step("F_up", KN, "K3.4.4.1", "upward force").is(buoyancy + foil_force);
    let m_up = c.step("M_up", KNM, "K3.4.4.1", "upward moment").is(buoyancy * c.num(OUTER_LEVER) + foil_moment);
    let load = |row: Calc| {
        let weight = match row.choice(KIND)? {
            LoadKind::Mass => 9.81 * row.num(MASS),
            LoadKind::ShelteredDeck => 1.0 * row.num(DECK_AREA),
            LoadKind::PassengerDeck => 2.5 * row.num(DECK_AREA),
            LoadKind::LightCars => 2.0 * row.num(DECK_AREA),
            LoadKind::HeavyCars => 4.0 * row.num(DECK_AREA),
        };
        Ok((row.step("W", KN, "K3.4.4.2", "weight").is(weight), row.num(LEVER)))
    };
    let loads = c.rows(&OUTRIGGER_LOADS).map(load).collect::<Result<Vec<_>, Stop>>()?;
    if loads.is_empty() {
        return Err(c.reject(MASS, "the downward case has no load; fill the Outrigger loads sheet"));
    }
    let factor = c.step("f_a", NONE, "K3.4.4.2", "for acceleration").is(1.0 + 0.4 * acceleration::at_lcg(c)?);
    let weight = c
        .step("F_down", KN, "K3.4.4.2", "downward force")
        .is(factor * (sum(loads.iter().map(|load| load.0)) + foil_force));
    let m_down = c
        .step("M_down", KNM, "K3.4.4.2", "downward moment")
        .is(factor * (sum(loads.iter().map(|load| load.0 * load.1)) + foil_moment));
    Ok(Bending {
        moment: c.step("M_bt", KNM, "K3.4.4", "transverse bending moment").is(m_up.max(m_down)),
        shear: Some(c.step("T_bt", KN, "K3.4.4", "transverse shear force").is(lift.max(weight))),
        axial: None,
    })
}
