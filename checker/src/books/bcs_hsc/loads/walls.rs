//! K3.5.5.4, K3.5.5.5 and K3.5.6.2: pressure on front walls, deckhouses and watertight bulkheads.

use hullcheck_model::schema::member::{BULKHEAD_TOP, DECKHOUSE_BREADTH, TIER, X, Z, Zone};
use hullcheck_model::schema::vessel::{BREADTH, BULKHEAD_DECK, DEPTH, DRAUGHT, RULE_LENGTH};

use super::super::acceleration;
use super::super::craft::{block_coefficient, position};
use crate::engine::prelude::*;

static FORE_END: Reading = Reading::repaired(
    "K3.5.5.5.3",
    "The reference to K3.5.6.2, which is about bulkheads, is read as K3.5.5.4.2: at least 1.2 times the pressure.",
);

/// The two brackets that front walls and deckhouses share.
fn exposure(c: &Calc, clause: &'static str, faces_aft: bool) -> Result<Expr, Stop> {
    let l = c.num(RULE_LENGTH);
    let forward = c.num(X) - l / 2.0;
    let x_1 = c.step("x_1", M, clause, "distance from amidships").is(if faces_aft {
        forward.abs()
    } else {
        forward.max(0.0)
    });
    let z_1 = c.step("z_1", M, clause, "height above the waterline").is(c.num(Z) - c.num(DRAUGHT));
    Ok((1.0 + x_1 / (2.0 * l * (block_coefficient(c)? + 0.1))) * (1.0 + 0.045 * l - 0.38 * z_1))
}

fn at_fore_end(c: &Calc) -> Result<bool, Stop> {
    let forward = c.holds(position(c)?.gt(0.9))?;
    if forward {
        c.provisional(
            "The society sets the pressure on a front wall at the fore end; 1.2 times the formula is only the least.",
        );
    }
    Ok(forward)
}

pub(in super::super) fn hull_front(c: &Calc) -> Result<Expr, Stop> {
    let least = (3.0 + (6.5 + 0.06 * c.num(RULE_LENGTH))).max(3.0 + 2.4 * acceleration::at_lcg(c)?);
    let p = (6.0 * exposure(c, "K3.5.5.4.1", false)?).max(least);
    Ok(c.step("p_sf", KPA, "K3.5.5.4", "front wall pressure").is(if at_fore_end(c)? { 1.2 * p } else { p }))
}

pub(super) fn deckhouse(c: &Calc, wall: Zone) -> Result<Expr, Stop> {
    let tier = c.optional(TIER, "The wall is on the lowest tier.");
    let by_tier = |first: Expr, second: f64, higher: f64| match tier {
        Some(tier) if second == higher => when(tier.le(1.0), first, higher),
        Some(tier) => when(tier.le(1.0), first, when(tier.le(2.0), second, higher)),
        None => first,
    };
    let (k_su, least) = match wall {
        Zone::DeckhouseFront => (by_tier(lit(6.0), 5.0, 3.0), 6.5 + 0.06 * c.num(RULE_LENGTH)),
        Zone::DeckhouseSide => {
            let breadth = c.num(BREADTH);
            ((1.5 + 3.5 * c.bound(DECKHOUSE_BREADTH, breadth, Some(lit(0.0))) / breadth).clamp(3.0, 5.0), lit(4.0))
        }
        _ => (lit(3.0), lit(4.0)),
    };
    let k_su = c.step("K_su", NONE, "K3.5.5.5.1", "wall factor").is(k_su);
    let least = c.step("p_min", KPA, "K3.5.5.5.2", "least pressure").is(by_tier(least, 3.0, 3.0));
    let mut p = (k_su * exposure(c, "K3.5.5.5.1", wall == Zone::DeckhouseAft)?).max(least);
    if wall == Zone::DeckhouseFront && at_fore_end(c)? {
        c.cite(&FORE_END);
        p = 1.2 * p;
    }
    Ok(c.step("p_su", KPA, "K3.5.5.5", "deckhouse pressure").is(p))
}

pub(in super::super) fn bulkhead(c: &Calc) -> Expr {
    bulkhead_at(c, c.num(Z))
}

pub(in super::super) fn bulkhead_at(c: &Calc, z: Expr) -> Expr {
    let top = match c.given(BULKHEAD_TOP) {
        true => c.num(BULKHEAD_TOP),
        false => {
            c.assume("The bulkhead ends at the bulkhead deck.");
            c.optional(BULKHEAD_DECK, "The bulkhead deck is at the depth D.").unwrap_or_else(|| c.num(DEPTH))
        }
    };
    if c.row().cad.is_none() && z.value() >= top.value() + 1.0 {
        c.reject(
            BULKHEAD_TOP,
            "the member lies above any flooding; give the bulkhead's top above the base line, or check z and Zone",
        );
    }
    let h_3 = c.step("h_3", M, "K3.5.6.2", "head to 1 m above the bulkhead's top").is((top + 1.0 - z).max(0.0));
    c.step("p_sb", KPA, "K3.5.6.2", "bulkhead pressure").is(9.81 * h_3)
}
