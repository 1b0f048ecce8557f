//! II 14 H: propeller nozzles.

use hullcheck_model::schema::steering::nozzles::*;

use super::super::hull_steel::corrosion_addition;
use crate::books::common::class::Class::Bki;
use crate::books::common::class_rudder::loads::ahead_speed;
use crate::engine::prelude::*;

static ZONES: Reading = Reading::lost(
    "II 14 H.2",
    "Fig. 14.9 is missing. All plating clear of the propeller takes the pressure of zones 1 and 3, unless it is entered as zone 4.",
);

fn refer_if_large(c: &Calc) -> Result<(), Stop> {
    if c.holds(c.num(BORE).gt(5.0))? {
        c.refer("The society considers a nozzle over 5 m individually.");
    }
    Ok(())
}

fn plating(c: &Calc, zone: f64) -> Result<Expr, Stop> {
    refer_if_large(c)?;
    let step = |symbol, unit, meaning| c.step(symbol, unit, "II 14 H.2", meaning);
    let a_p = step("A_p", M2, "propeller disc area").is(c.num(PROPELLER).squared() * PI / 4.0);
    let epsilon = step("ε", NONE, "factor").is((0.21 - 2e-4 * c.num(POWER) / a_p).max(0.1));
    let p_d0 = step("p_d0", KPA, "pressure in the propeller zone").is(epsilon * c.num(POWER) / a_p);
    let p_d = step("p_d", KPA, "design pressure").is(zone * p_d0);
    let t = 5.0 * c.num(RING_SPACING) / 1000.0 * p_d.sqrt() + corrosion_addition(c);
    Ok(c.step("t", MM, "II 14 H.3.1", "required plating").is(t.max(7.5)))
}

pub(super) fn checks() -> Vec<Check> {
    let plate =
        |clause, title, field, zone| Check::on(&SHEET, clause, title).at_least_by(field, move |c| plating(c, zone));
    vec![
        Check::on(&SHEET, "II 14 H.1.1", "A nozzle of up to 5 m").computes(Quantity::of(BORE), |c| {
            Ok(at_most(c.num(BORE), 5.0).or_review("The society considers a nozzle over 5 m individually."))
        }),
        plate("II 14 H.3.1", "Nozzle plating around the propeller", TIP_PLATING, 1.0).also(&["II 14 H.2"]),
        plate("II 14 H.3.1", "Nozzle plating in zones 1 and 3", OTHER_PLATING, 0.5).reading(&ZONES),
        plate("II 14 H.3.1", "Nozzle plating in zone 4", ZONE_4_PLATING, 0.35).only_given(ZONE_4_PLATING),
        plate("II 14 H.3.2", "Ring webs", RING_THICKNESS, 0.5),
        Check::on(&SHEET, "II 14 H.4", "Modulus of the nozzle's section")
            .at_least_by(MODULUS, |c| {
                refer_if_large(c)?;
                let steers = c.given(STEERS_AS);
                c.assume(if steers { "The nozzle steers." } else { "The nozzle is fixed, since it names no rudder." });
                let n = c.step("n", NONE, "II 14 H.4", "for a steering or a fixed nozzle").is(if steers {
                    1.0
                } else {
                    0.7
                });
                Ok(n * c.num(BORE).squared() * c.num(LENGTH) * ahead_speed(c, Bki).squared())
            })
            .named("nozzle-modulus"),
        Check::declaration("II 14 H.1.2", "The hull supports a fixed nozzle well"),
        Check::declaration("II 14 H.5", "Rings are welded continuously on both sides, with plug welds only outside"),
    ]
}
