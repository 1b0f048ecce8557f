//! K3.7.11 and K3.7.12: watertight bulkheads and tanks.

use hullcheck_model::schema::member::{BULKHEAD_TOP, Z, ZONE, Zone};
use hullcheck_model::schema::plates::{SHEET, THICKNESS};

use super::super::craft::thick_enough;
use super::super::loads::{Element, Panel, tanks, walls};
use super::super::materials::grade;
use super::beam::{self, Beam, MODULUS, SHEAR_AREA};
use super::plating::{PLATE, aspect_factor};
use super::section;
use crate::engine::prelude::*;

static BEAM_FORMULAS: Reading = Reading::convention(
    "K3.7.11.2, K3.7.12.3",
    "The strength calculation is that of K3.7.8.1 and K3.7.9.1 with these stresses. The equivalent stress joins the greatest bending and shear stresses.",
);

/// The zones that neither sea nor deck loads reach.
pub(in super::super) const ZONES: &[Zone] = &[
    Zone::WatertightBulkhead,
    Zone::CollisionBulkhead,
    Zone::TankBoundary,
    Zone::SwashBulkhead,
    Zone::NonTightBulkhead,
];

/// A pressure with its permissible stresses, each times k for steel and for aluminium.
#[derive(Clone, Copy)]
pub(super) struct Condition {
    clause: &'static str,
    pressure: fn(&Calc) -> Result<Expr, Stop>,
    symbols: [&'static str; 2],
    bending: (f64, f64),
    shear: (f64, f64),
    equivalent: (f64, f64),
}

const FLOODED: Condition = Condition {
    clause: "K3.7.11.2",
    pressure: |c| Ok(walls::bulkhead(c)),
    symbols: ["σ_am", "τ_am"],
    bending: (200.0, 90.0),
    shear: (120.0, 55.0),
    equivalent: (220.0, 95.0),
};
const TANK_SERVICE: Condition = Condition {
    clause: "K3.7.12.3",
    pressure: tanks::service,
    symbols: ["σ_am1", "τ_am1"],
    bending: (150.0, 70.0),
    shear: (90.0, 45.0),
    equivalent: (180.0, 85.0),
};
const TANK_STATIC: Condition = Condition {
    clause: "K3.7.12.3",
    pressure: |c| Ok(tanks::greatest_static(c)),
    symbols: ["σ_am2", "τ_am2"],
    bending: (180.0, 80.0),
    shear: (115.0, 50.0),
    equivalent: (200.0, 90.0),
};

/// A bulkhead, or a deck that is given a bulkhead top because it forms a step in one (K3.7.7.6.1).
pub(super) fn subdivides(c: &Calc) -> Result<bool, Stop> {
    let zone = c.choice(ZONE)?;
    Ok(matches!(zone, Zone::WatertightBulkhead | Zone::CollisionBulkhead) || zone.is_deck() && c.given(BULKHEAD_TOP))
}

pub(super) fn holds_liquid(c: &Calc) -> Result<bool, Stop> {
    Ok(tanks::in_tank(c)? && !c.is(ZONE, &[Zone::SwashBulkhead])?)
}

fn tank_conditions(c: &Calc) -> Result<&'static [Condition], Stop> {
    Ok(if holds_liquid(c)? { &[TANK_SERVICE, TANK_STATIC] } else { &[TANK_SERVICE] })
}

/// Every flooding and tank condition of the member.
pub(super) fn conditions(c: &Calc) -> Result<Vec<Condition>, Stop> {
    let flooded = subdivides(c)?.then_some(&FLOODED);
    let tank = if tanks::in_tank(c)? { tank_conditions(c)? } else { &[] };
    Ok(flooded.into_iter().chain(tank).copied().collect())
}

pub(in super::super) fn pressures(c: &Calc) -> Result<Vec<Expr>, Stop> {
    conditions(c)?.iter().map(|condition| (condition.pressure)(c)).collect()
}

pub(super) fn checks() -> Vec<Check> {
    let bulkhead = |check: Check| check.when("only for watertight bulkheads", subdivides);
    let tank =
        |check: Check, applies: fn(&Calc) -> Result<bool, Stop>| check.when("only where a tank is stated", applies);
    let mut checks = vec![
        bulkhead(
            Check::on(&SHEET, "K3.7.11.1", "Watertight bulkhead plating")
                .computes(PLATE, |c| bulkhead_plating(c, Panel::of(c, Element::Plating), c.num(Z)))
                .also(&["K3.5.6.2"]),
        ),
        tank(
            Check::on(&SHEET, "K3.7.12.2", "Tank plating")
                .computes(PLATE, |c| tank_plating(c, Panel::of(c, Element::Plating), c.num(Z)))
                .also(&["K3.5.7.7"]),
            holds_liquid,
        ),
    ];
    for element in [Element::Stiffener, Element::Primary] {
        let on = |clause, title| Check::on(beam::sheet(element), clause, title);
        let stress = |clause, title, quantity, condition: &'static Condition| {
            on(clause, title).computes(Quantity::new(quantity, MPA), move |c| equivalent_stress(c, element, condition))
        };
        let beams = [
            bulkhead(
                on("K3.7.11.2", "Modulus on a watertight bulkhead")
                    .computes(MODULUS, move |c| modulus(c, element, &[FLOODED])),
            ),
            bulkhead(
                on("K3.7.11.2", "Shear area on a watertight bulkhead")
                    .computes(SHEAR_AREA, move |c| shear_area(c, element, &[FLOODED])),
            ),
            bulkhead(stress("K3.7.11.2", "Equivalent stress on a watertight bulkhead", "equivalent-stress", &FLOODED)),
            tank(
                on("K3.7.12.3", "Modulus in a tank")
                    .computes(MODULUS, move |c| modulus(c, element, tank_conditions(c)?)),
                tanks::in_tank,
            ),
            tank(
                on("K3.7.12.3", "Shear area in a tank")
                    .computes(SHEAR_AREA, move |c| shear_area(c, element, tank_conditions(c)?)),
                tanks::in_tank,
            ),
            tank(
                stress("K3.7.12.3", "Equivalent stress in a tank in service", "equivalent-stress", &TANK_SERVICE),
                tanks::in_tank,
            ),
            tank(
                stress(
                    "K3.7.12.3",
                    "Equivalent stress in an overflowing tank",
                    "static-equivalent-stress",
                    &TANK_STATIC,
                ),
                holds_liquid,
            ),
        ];
        checks.extend(beams.map(|check| check.reading(&BEAM_FORMULAS)));
    }
    checks
}

pub(super) fn bulkhead_plating(c: &Calc, panel: Panel, z: Expr) -> Outcome {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.7.11.1", meaning);
    let (fitted, p_sb) = (c.num(THICKNESS), walls::bulkhead_at(c, z));
    let (grade, mu) = (grade(c)?, aspect_factor(c, panel));
    let f_m = step("f_m", NONE, "bulkhead factor").is(grade.either(0.75, 0.70));
    let sigma = step("σ_am", MPA, "permissible stress").is(grade.stress(235.0, 95.0));
    Ok(thick_enough(
        c,
        fitted,
        step("t", MM, "required thickness").is(22.4 * f_m * mu * panel.s * (p_sb / sigma).sqrt()),
    ))
}

pub(super) fn tank_plating(c: &Calc, panel: Panel, z: Expr) -> Outcome {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.7.12.2", meaning);
    let fitted = c.num(THICKNESS);
    let p_t = step("p_t", KPA, "tank pressure").is(tanks::service_at(c, z)?.max(tanks::greatest_static_at(c, z)));
    let (grade, mu) = (grade(c)?, aspect_factor(c, panel));
    let f_m = step("f_m", NONE, "tank factor").is(grade.either(0.80, 0.75));
    let sigma = step("σ_am", MPA, "permissible stress").is(grade.stress(185.0, 85.0));
    let t_k = step("t_k", MM, "corrosion allowance").is(grade.either(0.5, 0.0));
    Ok(thick_enough(
        c,
        fitted,
        step("t", MM, "required thickness").is(22.4 * f_m * mu * panel.s * (p_t / sigma).sqrt() + t_k),
    ))
}

fn modulus(c: &Calc, element: Element, conditions: &[Condition]) -> Outcome {
    let beam = Beam::of(c, element)?;
    beam.stiff_enough(c, required_modulus(c, beam, conditions)?)
}

pub(super) fn required_modulus(c: &Calc, beam: Beam, conditions: &[Condition]) -> Result<Expr, Stop> {
    let required = |&Condition { clause, pressure, symbols, bending, .. }: &Condition| {
        let p = pressure(c)?;
        beam.bending(
            c,
            p,
            c.step(symbols[0], MPA, clause, "permissible stress").is(beam.grade.stress(bending.0, bending.1)),
        )
    };
    Ok(greatest(conditions.iter().map(required).collect::<Result<Vec<_>, _>>()?))
}

fn shear_area(c: &Calc, element: Element, conditions: &[Condition]) -> Outcome {
    let beam = Beam::of(c, element)?;
    beam.web_enough(c, required_shear_area(c, beam, conditions)?)
}

pub(super) fn required_shear_area(c: &Calc, beam: Beam, conditions: &[Condition]) -> Result<Expr, Stop> {
    let required = |&Condition { clause, pressure, symbols, shear, .. }: &Condition| {
        let p = pressure(c)?;
        Ok(beam.shear(
            c,
            p,
            c.step(symbols[1], MPA, clause, "permissible shear stress").is(beam.grade.stress(shear.0, shear.1)),
        ))
    };
    Ok(greatest(conditions.iter().map(required).collect::<Result<Vec<_>, Stop>>()?))
}

fn equivalent_stress(c: &Calc, element: Element, condition: &Condition) -> Outcome {
    let step = |symbol, meaning| c.step(symbol, MPA, condition.clause, meaning);
    let (beam, p) = (Beam::of(c, element)?, (condition.pressure)(c)?);
    let sigma = step("σ", "bending stress").is(beam.bending(c, p, beam.modulus(c)?)?);
    let tau = step("τ", "shear stress").is(beam.shear(c, p, section::shear_area(c)?));
    let actual = step("σ_v", "equivalent stress").is((sigma.squared() + 3.0 * tau.squared()).sqrt());
    let (steel, aluminium) = condition.equivalent;
    Ok(at_most(actual, step("σ_vM", "permissible equivalent stress").is(beam.grade.stress(steel, aluminium))))
}
