//! Bearing forces, surfaces, bushes and clearances.

use hullcheck_model::schema::steering::bearings::*;
use hullcheck_model::schema::steering::rudders::{BEARING_SPACING, GEAR_MOMENT, NO_NECK_BEARING, NO_UPPER_BEARING};

use super::beam::Beam;
use super::loads::greatest_force;
use crate::books::common::class::Class;
use crate::books::common::part::{OnPart, Part, stated};
use crate::books::common::rudder::with_bearing;
use crate::engine::prelude::*;

/// B_1, B_2 or B_3.
pub fn support_force(c: &Calc, k: Class, place: Place) -> Result<Expr, Stop> {
    if stated(c, NO_UPPER_BEARING)? || stated(c, NO_NECK_BEARING)? {
        return review("The support forces are given only for a stock in a neck and an upper bearing.");
    }
    let step = |symbol, meaning| c.step(symbol, N, k.pick("K3.10.6.3.3.2", "II 14 C.3.3"), meaning);
    let (force, beam) = (greatest_force(c, k)?, Beam::of(c, k)?);
    if place == Place::Pintle {
        let Some(share) = beam.pintle_share() else { return not_applicable("a spade has no pintle") };
        return Ok(step("B_1", "force on the pintle").is(share * force));
    }
    let spacing = c.num(BEARING_SPACING);
    let couple = force * beam.neck / spacing;
    let load = match (place, beam.pintle_share()) {
        (Place::Upper, None) => couple,
        (Place::Upper, Some(_)) => couple.abs(),
        (_, None) => force + couple,
        (_, Some(share)) => (force * (1.0 - share) + couple).abs(),
    };
    let gear =
        c.optional(GEAR_MOMENT, "The steering gear is not of the double-piston kind, so it does not bend the stock.");
    let load = gear.map_or(load, |moment| load + moment / spacing);
    Ok(if place == Place::Upper {
        step("B_3", "force on the upper bearing")
    } else {
        step("B_2", "force on the neck bearing")
    }
    .is(load))
}

fn surface(c: &Calc, p: &Calc, k: Class, place: Place) -> Outcome {
    let (clause, lining) = (k.pick("Table K3.10.2", "II 14 Table 14.2"), p.choice(LINING)?);
    let table = c.step("q", MPA, clause, "permissible pressure").is(match lining {
        Lining::LignumVitae => 2.5,
        Lining::SoftSynthetic => k.pick(5.5, 2.5),
        Lining::WhiteMetal => 4.5,
        Lining::Synthetic => 5.5,
        Lining::Bronze | Lining::Steel => 7.0,
    });
    let fitted = c.step("A_fitted", MM2, clause, "projected surface").is(p.num(LENGTH) * p.num(JOURNAL));
    let force = support_force(c, k, place)?;
    let Some(makers) = p.optional(MAKERS_PRESSURE, "The bearing's maker permits the table's pressure.") else {
        return Ok(at_least(fitted, force / table));
    };
    if c.holds(fitted.ge(force / table))? {
        return Ok(at_least(fitted, force / table.min(makers)));
    }
    c.provisional("A pressure above the table's needs the society's acceptance of the maker's tests.");
    let raised = match (k, lining) {
        (Class::Bcs, Lining::Synthetic | Lining::SoftSynthetic) => makers.min(10.0),
        (Class::Bcs, Lining::LignumVitae | Lining::WhiteMetal) => makers.min(table),
        _ => makers,
    };
    Ok(at_least(fitted, force / raised))
}

/// The least thickness of a bush, whatever its load.
pub fn least_bush(p: &Calc) -> Result<Expr, Stop> {
    Ok(lit(if p.is(LINING, &[Lining::LignumVitae])? { 22.0 } else { 8.0 }))
}

pub fn checks(k: Class, part: Part, place: Place) -> Vec<Check> {
    let height = k.pick("K3.10.8.4.6", "II 14 E.4.6");
    let sizes = [
        part.check(k.pick("K3.10.8.4.3", "II 14 E.4.4"), "Bearing surface", ("surface", MM2), move |c, p| {
            surface(c, p, k, place)
        })
        .also(k.pick(&["Table K3.10.2"][..], &["II 14 E.4.3", "II 14 Table 14.2"])),
        part.judges(height, "Bearing as long as its diameter", LENGTH, |_, p| {
            Ok(at_least(p.num(LENGTH), p.num(JOURNAL))
                .or_review("A bearing shorter than its diameter is for the society to accept."))
        }),
        part.check(height, "Bearing at most 1.2 diameters long", ("greatest-length", MM), |_, p| {
            Ok(at_most(p.num(LENGTH), 1.2 * p.num(JOURNAL)))
        }),
    ];
    let clearance =
        part.at_least(k.pick("K3.10.8.5.1", "II 14 E.6"), "Clearance of a metal bearing", CLEARANCE, |_, p| {
            Ok((p.num(JOURNAL) / 1000.0 + 1.0).max(1.5))
        });
    let clearance = with_bearing(clearance, place).only_where(part, LINING, Lining::METALS);
    sizes.into_iter().map(|check| with_bearing(check, place)).chain([clearance]).collect()
}
