//! II 14 E.5: pintles, their cones and their bushes.

use hullcheck_model::schema::steering::bearings::{BUSH, HOUSING, LINER, Place};
use hullcheck_model::schema::steering::couplings::{Joint, KIND, PUSH_UP};
use hullcheck_model::schema::steering::pintles::{PINTLE_DIAMETER, PINTLE_TENSILE, PINTLE_YIELD};
use hullcheck_model::schema::steering::rudders::TYPE;

use crate::books::common::class::Class::Bki;
use crate::books::common::class_rudder::bearings::{least_bush, support_force};
use crate::books::common::class_rudder::cones::{Cone, nut, taper};
use crate::books::common::class_rudder::stock::{cite_steel_limits, material_factor, steel_limits};
use crate::books::common::part::OnPart;
use crate::books::common::rudder::{PINTLE, PINTLE_BEARING, PINTLE_CONE, PINTLED};
use crate::engine::prelude::*;

fn force(c: &Calc) -> Result<Expr, Stop> {
    support_force(c, Bki, Place::Pintle)
}

fn pressure(c: &Calc, cone: &Cone) -> Result<Expr, Stop> {
    let pressure = 0.4 * force(c)? * PINTLE.of(c)?.num(PINTLE_DIAMETER) / (cone.mean.squared() * cone.length);
    Ok(c.step("p_req", MPA, "II 14 D.4.2.4", "push-up pressure of the pintle").is(pressure))
}

fn cone() -> Vec<Check> {
    let fit = [
        PINTLE_CONE.check("II 14 D.4.2.4", "Push-up pressure of a pintle", ("push-up-pressure", MPA), |c, p| {
            let cone = Cone::of(p, Bki)?;
            Ok(at_most(pressure(c, &cone)?, cone.permissible_pressure(p)?))
        }),
        PINTLE_CONE.at_least("II 14 D.4.2.4", "Least push-up length of a pintle", PUSH_UP, |c, p| {
            let cone = Cone::of(p, Bki)?;
            cone.push_up(p, pressure(c, &cone)?)
        }),
        PINTLE_CONE.check("II 14 D.4.2.4", "Greatest push-up length of a pintle", ("greatest-push-up", MM), |_, p| {
            Ok(at_most(p.num(PUSH_UP), Cone::of(p, Bki)?.greatest_push_up(p)?))
        }),
    ];
    let tapers =
        [&[Joint::KeyedCone], &[Joint::HydraulicCone]].map(|kind| taper(PINTLE_CONE, Bki, "II 14 E.5.3", kind));
    let others = fit
        .into_iter()
        .chain(nut(PINTLE_CONE, "II 14 E.5.4"))
        .map(|check| check.only_where(PINTLE_CONE, KIND, Joint::CONES));
    tapers.into_iter().flatten().chain(others).collect()
}

pub(super) fn checks() -> Vec<Check> {
    let diameter = PINTLE.at_least("II 14 E.5.1", "Pintle diameter", PINTLE_DIAMETER, |c, p| {
        Ok(0.35 * (force(c)? * material_factor(c, Bki, "k_pintle", p.num(PINTLE_YIELD), p.num(PINTLE_TENSILE))).sqrt())
    });
    let steel = steel_limits(PINTLE_YIELD, PINTLE_TENSILE).map(|(title, name, field, test)| {
        PINTLE.check("II 14 A.4.2", title, (name, MPA), move |c, p| {
            cite_steel_limits(c, Bki);
            Ok(test(p.num(field)))
        })
    });
    let mut checks: Vec<_> = [diameter].into_iter().chain(steel).map(|check| check.only(TYPE, PINTLED)).collect();
    checks.extend(cone());
    checks.push(Check::declaration("II 14 E.5.4", "Pintles cannot work loose or drop out"));
    checks
}

pub(super) fn bearing() -> [Check; 3] {
    [
        PINTLE_BEARING.judges("II 14 E.4.7", "Wall around a pintle bearing", HOUSING, |c, p| {
            let verdict = at_least(p.num(HOUSING), PINTLE.of(c)?.num(PINTLE_DIAMETER) / 4.0);
            Ok(verdict.or_review("The rule asks for about a quarter of the pintle's diameter."))
        }),
        PINTLE_BEARING.at_least("II 14 E.5.2", "Thickness of a pintle's bush", BUSH, |c, p| {
            Ok((0.01 * force(c)?.sqrt()).max(least_bush(p)?))
        }),
        PINTLE_BEARING
            .at_least("II 14 E.5.2", "Thickness of a pintle's liner", LINER, |c, _| {
                Ok((0.01 * force(c)?.sqrt()).max(8.0))
            })
            .only_stated(PINTLE_BEARING, LINER),
    ]
    .map(|check| check.only(TYPE, PINTLED))
}
