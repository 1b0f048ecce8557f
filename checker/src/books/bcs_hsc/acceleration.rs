//! K3.3.1: the vertical design acceleration.

use hullcheck_model::schema::vessel::{
    DESIGN_ACCELERATION, LCG, RULE_LENGTH, SERVICE, SERVICE_AREA, SPEED, Service, ServiceArea,
};

use super::craft::position;
use crate::engine::prelude::*;

static DISTRIBUTION: Reading = Reading::repaired(
    "K3.3.1.3",
    "Forward of LCG the divisor is 1 − LCG/L. The printed LCG/L makes k_v jump at LCG, except where LCG = L/2 and the two agree.",
);

pub(super) fn section() -> Section {
    let stated = Check::vessel("K3.3.1.1", "Stated design acceleration").computes(
        Quantity::new("design-acceleration", G),
        |c| {
            let Some(least) = rule_acceleration(c)? else {
                return review("Table K3.3.1 has no factor for this service.");
            };
            let a_cg = c.num(DESIGN_ACCELERATION);
            let capped =
                c.is(SERVICE, &[Service::Passenger, Service::Ferry, Service::Cargo])? && c.holds(a_cg.equals(1.0))?;
            let verdict = at_least(a_cg, least);
            Ok(if capped {
                verdict
                    .or_review("1.0 g is below the formula, but is the most that K3.3.1.2 lets this craft operate at.")
            } else {
                verdict
            })
        },
    );
    let why = "only where a design acceleration is stated; otherwise the formula's value is used";
    Section::new(Book::BcsHsc, &super::local::TOPIC, [stated.when(why, |c| Ok(c.given(DESIGN_ACCELERATION)))])
}

/// `None` for a service that Table K3.3.1 lacks.
fn rule_acceleration(c: &Calc) -> Result<Option<Expr>, Stop> {
    let (v, l, service, c_rw) = (c.num(SPEED), c.num(RULE_LENGTH), c.choice(SERVICE), range_factor(c));
    let c_hsc = match service? {
        Service::Passenger | Service::Ferry | Service::Cargo => 0.24,
        Service::Supply => 0.36,
        Service::Pilot => 0.50,
        Service::Rescue => 0.60,
        Service::Fishing | Service::Other => return Ok(None),
    };
    let c_hsc = c.property(SERVICE, "c_HSC", NONE, "service factor, Table K3.3.1", c_hsc);
    let symbol = if c.given(DESIGN_ACCELERATION) { "a_rule" } else { "a_CG" };
    Ok(Some(c.step(symbol, G, "K3.3.1.1", "vertical acceleration at LCG").is(c_hsc * c_rw? * v / l.sqrt())))
}

pub(super) fn range_factor(c: &Calc) -> Result<Expr, Stop> {
    let c_rw = match c.choice(SERVICE_AREA)? {
        ServiceArea::Unlimited => 1.00,
        ServiceArea::Y => 0.90,
        ServiceArea::K50 => 0.75,
        ServiceArea::K20 => 0.66,
        ServiceArea::K6 | ServiceArea::L1 | ServiceArea::L2 => 0.60,
    };
    Ok(c.property(SERVICE_AREA, "c_RW", NONE, "service range factor, K3.3.1.1", c_rw))
}

/// a_CG, as stated or else by the formula.
pub(super) fn at_lcg(c: &Calc) -> Result<Expr, Stop> {
    if c.given(DESIGN_ACCELERATION) {
        return Ok(c
            .step("a_CG", G, "K3.3.1.1", "vertical acceleration at LCG, as stated")
            .is(c.num(DESIGN_ACCELERATION)));
    }
    rule_acceleration(c)?.ok_or_else(|| {
        c.reject(DESIGN_ACCELERATION, "Table K3.3.1 has no factor for this service; state the acceleration")
    })
}

/// a_v at the load point.
pub(super) fn at_load_point(c: &Calc) -> Result<Expr, Stop> {
    if let Some(a_v) = super::loads::borne::acceleration(c)? {
        return Ok(a_v);
    }
    let (x_l, lcg_l) = (position(c)?, c.num(LCG) / c.num(RULE_LENGTH));
    if lcg_l.value() >= 1.0 {
        return Err(c.reject(LCG, "it lies forward of the rule length; measure it from the aft perpendicular"));
    }
    c.cite(&DISTRIBUTION);
    let k_v = c.step("k_v", NONE, "K3.3.1.3", "distribution of acceleration").is(when(
        x_l.le(lcg_l),
        1.0,
        2.0 - (1.0 - x_l) / (1.0 - lcg_l),
    ));
    Ok(c.step("a_v", G, "K3.3.1.3", "vertical acceleration").is(k_v * at_lcg(c)?))
}
