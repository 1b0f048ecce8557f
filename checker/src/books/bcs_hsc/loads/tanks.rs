//! K3.5.7.7: pressure in tanks.

use hullcheck_model::schema::member::{LIQUID_DENSITY, OVERFLOW_TOP, RELIEF_PRESSURE, TANK_TOP, Z, ZONE, Zone};

use super::super::acceleration;
use crate::engine::prelude::*;

/// Whether the member holds a tank's liquid in, or damps its sloshing.
pub(in super::super) fn in_tank(c: &Calc) -> Result<bool, Stop> {
    let stated = [TANK_TOP, OVERFLOW_TOP, LIQUID_DENSITY].iter().any(|&field| c.given(field));
    Ok(c.is(ZONE, &[Zone::TankBoundary, Zone::SwashBulkhead])? || stated)
}

fn depth(c: &Calc, z: Expr) -> Expr {
    c.step("h_1", M, "K3.5.7.7", "depth below the tank top").is((c.num(TANK_TOP) - z).max(0.0))
}

fn relief_valve(c: &Calc) -> Option<Expr> {
    c.optional(RELIEF_PRESSURE, "The tank has no relief valve.")
}

/// p_t1. A swash bulkhead has the valve's pressure on both its faces, so it leaves that out (K3.5.7.5).
pub(in super::super) fn service(c: &Calc) -> Result<Expr, Stop> {
    service_at(c, c.num(Z))
}

pub(in super::super) fn service_at(c: &Calc, z: Expr) -> Result<Expr, Stop> {
    let (h_1, rho) = (depth(c, z), c.num(LIQUID_DENSITY));
    let liquid = 9.81 * h_1 * rho * (1.0 + 0.4 * acceleration::at_load_point(c)?);
    let valve = if c.is(ZONE, &[Zone::SwashBulkhead])? { None } else { relief_valve(c) };
    Ok(c.step("p_t1", KPA, "K3.5.7.7", "tank pressure in service").is(valve.map_or(liquid, |p_v| liquid + 100.0 * p_v)))
}

/// p_t2.
pub(in super::super) fn greatest_static(c: &Calc) -> Expr {
    greatest_static_at(c, c.num(Z))
}

pub(in super::super) fn greatest_static_at(c: &Calc, z: Expr) -> Expr {
    let rho = c.num(LIQUID_DENSITY);
    let h_p = match relief_valve(c) {
        Some(p_v) => (2.5 * rho).max(10.0 * p_v),
        None => when(rho.gt(1.0), 2.5 * rho, 0.0),
    };
    let h_p = c.step("h_p", M, "K3.5.7.7", "least head above the tank top").is(h_p.max(1.5));
    let level = (c.num(TANK_TOP) + h_p).max(c.at_best(OVERFLOW_TOP, 0.0));
    c.assume("The overflow top includes any rise in pressure while the tank overflows.");
    let h_2 = c.step("h_2", M, "K3.5.7.7", "static head").is((level - z).max(0.0));
    c.step("p_t2", KPA, "K3.5.7.7", "greatest static tank pressure").is(9.81 * h_2)
}
