//! K3.5.7.7: pressure in tanks.

use hullcheck_model::schema::member::{LIQUID_DENSITY, OVERFLOW_TOP, RELIEF_PRESSURE, SPAN, TANK_TOP, Z, ZONE, Zone};

use super::super::acceleration;
use super::super::craft::beside;
use crate::engine::prelude::*;

/// Whether the member holds a tank's liquid in, or damps its sloshing.
pub(in super::super) fn in_tank(c: &Calc) -> Result<bool, Stop> {
    let stated = [TANK_TOP, OVERFLOW_TOP, LIQUID_DENSITY].iter().any(|&field| c.given(field));
    Ok(c.is(ZONE, &[Zone::TankBoundary, Zone::SwashBulkhead])? || stated)
}

/// The tank top. A height measured from the tank rather than the base line would quietly lower the pressure.
fn top(c: &Calc) -> Expr {
    let top = c.num(TANK_TOP);
    // Shell or subdivision may reach down into a tank from above, and a CAD part has fields clear of it.
    let own_wall = c.aside(|c| c.is(ZONE, &[Zone::TankBoundary, Zone::SwashBulkhead])) == Some(true);
    let reach = if own_wall { 0.1 } else { beside(c, SPAN).map_or(f64::INFINITY, |span| span / 2000.0) };
    if c.row().cad.is_none() && beside(c, Z).is_some_and(|z| z - reach > top.value()) {
        c.reject(TANK_TOP, "it lies below the member; measure it and z from the base line");
    }
    if beside(c, OVERFLOW_TOP).is_some_and(|overflow| overflow < top.value()) {
        c.reject(OVERFLOW_TOP, "it lies below the tank top; measure both from the base line");
    }
    top
}

fn depth(c: &Calc, z: Expr) -> Expr {
    c.step("h_1", M, "K3.5.7.7", "depth below the tank top").is((top(c) - z).max(0.0))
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
    let level = (top(c) + h_p).max(c.at_best(OVERFLOW_TOP, 0.0));
    c.assume("The overflow top includes any rise in pressure while the tank overflows.");
    let h_2 = c.step("h_2", M, "K3.5.7.7", "static head").is((level - z).max(0.0));
    c.step("p_t2", KPA, "K3.5.7.7", "greatest static tank pressure").is(9.81 * h_2)
}
