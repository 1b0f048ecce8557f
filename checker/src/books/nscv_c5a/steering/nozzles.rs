//! 6.10: steering nozzles.

use hullcheck_model::schema::steering::nozzles::*;

use super::stocks::speed;
use crate::engine::prelude::*;

/// The area of the fin, if there is one.
fn fin(nozzle: &Calc) -> Option<Expr> {
    Some(nozzle.optional(FIN_HEIGHT, "The nozzle has no fin.")? * nozzle.num(FIN_LENGTH))
}

pub(super) fn equivalent_area(c: &Calc, nozzle: &Calc) -> Expr {
    let ring = 2.0 * nozzle.num(BORE) * nozzle.num(LENGTH);
    c.step("A", M2, "6.10.9.2", "equivalent area").is(fin(nozzle).map_or(ring, |fin| ring + 0.85 * fin))
}

pub(super) fn equivalent_lever(c: &Calc, nozzle: &Calc) -> Expr {
    let (a, v, l_n, l_a) = (equivalent_area(c, nozzle), speed(c), nozzle.num(LENGTH), nozzle.num(LEADING_EDGE));
    if l_a.value() > l_n.value() {
        nozzle.reject(LEADING_EDGE, "it puts the stock aft of the nozzle; check it and the length");
    }
    let step = |symbol, meaning| c.step(symbol, M, "6.10.9.3", meaning);
    let l_b = step("l_b", "stock to the trailing edge").is(l_n - l_a);
    let ring = 1.5 * nozzle.num(BORE) * l_n;
    let (ahead, astern) = match fin(nozzle) {
        Some(fin) => {
            let (l_x, l_f) = (nozzle.num(FIN_OFFSET), nozzle.num(FIN_LENGTH));
            (fin * (l_x + 0.2 * l_f) - ring * l_a, fin * (l_x + l_f) + ring * l_b)
        }
        None => (ring * l_a, ring * l_b),
    };
    step("b", "equivalent lever").is((ahead / a).abs().max(astern / a * ((0.45 * v + 2.0) / (v + 2.0)).squared()))
}

fn at_tips(c: &Calc) -> Result<Expr, Stop> {
    let pd = c.num(POWER) * c.num(PROPELLER);
    let t_s = when(pd.le(6300.0), 11.0 + 0.001 * pd, 14.0 + 0.00052 * pd) * (410.0 / c.num(TIP_TENSILE)).sqrt();
    Ok(c.step("t_s", MM, "6.10.2", "shroud at the tips").is(t_s))
}

fn clear_of_tips(c: &Calc) -> Result<Expr, Stop> {
    let (uts_s, uts_p) = (c.num(TIP_TENSILE), c.num(OTHER_TENSILE));
    let t_p = (at_tips(c)? - 7.0 * (410.0 / uts_s).sqrt()) * (uts_s / uts_p).sqrt();
    Ok(c.step("t_p", MM, "6.10.3", "plating clear of the tips").is(t_p.max(8.0 * (410.0 / uts_p).sqrt())))
}

pub(super) fn checks() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let sizes = [
        on("6.10.1", "Head of the leak test").at_least(TEST_HEAD, 2.5).only_given(TEST_HEAD),
        on("6.10.2", "Shroud at the propeller tips").at_least_by(TIP_PLATING, at_tips),
        on("6.10.3", "Plating clear of the tips").at_least_by(OTHER_PLATING, clear_of_tips),
        on("6.10.3", "Thinner outer plating").at_least_by(ZONE_4_PLATING, clear_of_tips).only_given(ZONE_4_PLATING),
        on("6.10.4", "Fore and aft webs").at_least_by(WEB_THICKNESS, clear_of_tips),
        on("6.10.4", "Webs at the headbox and pintle")
            .at_least_by(SUPPORT_WEBS, |c| Ok(clear_of_tips(c)? + 4.0 * (410.0 / c.num(OTHER_TENSILE)).sqrt())),
        on("6.10.5", "Ring webs").at_least_by(RING_THICKNESS, clear_of_tips),
        on("6.10.5", "Number of ring webs").at_least(RINGS, 2.0),
        on("6.10.6", "Leading and trailing edges").at_least_by(EDGE_THICKNESS, clear_of_tips),
        on("6.10.8", "Fin plating").at_least_by(FIN_PLATING, clear_of_tips).only_given(FIN_HEIGHT),
    ];
    let declarations = Check::declarations(&[
        ("6.10.1", "The nozzle drains, and is tested to a 2.5 m head"),
        ("6.10.2", "The thick shroud covers the tips through the nozzle's whole swing"),
        ("6.10.7", "Stiffening at the supports is continuous with the webs"),
        ("6.10.8", "A fabricated fin is reinforced"),
    ]);
    let steers = |c: &Calc| Ok(c.rows(&SHEET).any(|nozzle| nozzle.given(STEERS_AS)));
    let sizes = sizes.into_iter().map(|check| check.only_given(STEERS_AS));
    sizes.chain(declarations.map(|check| check.when("no nozzle steers", steers))).collect()
}
