//! 6.8.8: couplings.

use hullcheck_model::schema::steering::couplings::*;
use hullcheck_model::schema::steering::rudders::{LOWER_DIAMETER, STOCK_TENSILE, Support, TYPE};

use super::stocks::lower;
use crate::books::common::part::{OnPart, any_row};
use crate::books::common::rudder::COUPLING;
use crate::engine::prelude::*;

static BOLT: Reading = Reading::repaired(
    "6.8.8.2",
    "The bolt diameter of (a) comes from the area of (f), not from (e), which gives only their number. It is the diameter at the root of the thread.",
);

const TAPERED: &[Joint] = &[Joint::KeyedCone, Joint::KeyedFlange];

fn bolt_area(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    let area = 0.3 * lower(c)?.cubed() / p.num(PITCH_RADIUS) * (c.num(STOCK_TENSILE) / p.num(BOLT_TENSILE)).sqrt();
    Ok(c.step("A_b", MM2, "6.8.8.2", "(f) required area of the bolts").is(area))
}

fn bolt_diameter(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    c.cite(&BOLT);
    Ok(c.step("d_b", MM, "6.8.8.2", "required bolt diameter")
        .is((4.0 * bolt_area(c, p)? / (PI * p.num(BOLT_COUNT))).sqrt()))
}

fn flange_thickness(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    let k =
        c.step("k", NONE, "6.8.8.2", "for the support").is(if c.is(TYPE, &[Support::Spade])? { 0.32 } else { 0.25 });
    let by_stock = k * lower(c)? * (c.num(STOCK_TENSILE) / p.num(FLANGE_TENSILE)).sqrt();
    Ok(by_stock.max(bolt_diameter(c, p)? * (p.num(BOLT_TENSILE) / p.num(FLANGE_TENSILE)).sqrt()))
}

fn fitted_bolts(c: &Calc, p: &Calc) -> Outcome {
    if !p.flag_or(UNFITTED, false, "The bolts are fitted bolts.")? {
        return Ok(Verdict::decided(true, ""));
    }
    if c.is(TYPE, &[Support::Spade])? || !p.flag_or(FLANGE_KEY, false, "No key lies between the flanges.")? {
        return Ok(Verdict::fail("Clearance bolts need a key between the flanges, and are never allowed on a spade."));
    }
    Ok(less_than(c.num(LOWER_DIAMETER), 75.0))
}

pub(super) fn checks() -> Vec<Check> {
    let flanges = [
        COUPLING.at_least("6.8.8.2", "(a) Flange thickness", FLANGE_THICKNESS, flange_thickness),
        COUPLING.at_least("6.8.8.2", "(b) Fillet at the flange", FILLET, |c, _| Ok(0.125 * c.num(LOWER_DIAMETER))),
        COUPLING.at_least("6.8.8.2", "(c) Material outside the bolt holes", LIGAMENT, |c, p| {
            Ok(0.6 * bolt_diameter(c, p)?)
        }),
        COUPLING.at_least("6.8.8.2", "(d) Pitch circle radius", PITCH_RADIUS, |c, p| {
            Ok(if p.is(KIND, &[Joint::KeyedFlange])? { 1.25 * lower(c)? } else { lower(c)? })
        }),
        COUPLING.at_least("6.8.8.2", "(e) Number of bolts", BOLT_COUNT, |c, _| {
            Ok(when(c.num(LOWER_DIAMETER).ge(150.0), 6.0, 4.0))
        }),
        COUPLING.check("6.8.8.2", "(f) Area of the bolts", ("bolt-area", MM2), |c, p| {
            Ok(at_least(p.num(BOLT_COUNT) * PI * p.num(BOLT_ROOT).squared() / 4.0, bolt_area(c, p)?))
        }),
        COUPLING.check("6.8.8.2", "Fitted bolts, except on a small keyed coupling", ("bolt-fit", MM), fitted_bolts),
    ];
    let boss = [
        COUPLING.check("6.8.8.3", "Wall of a flange's boss", ("boss-wall", MM), |_, p| {
            Ok(at_least((p.num(BOSS_DIAMETER) - p.num(LARGE_END)) / 2.0, 1.5 * p.num(KEY_THICKNESS)))
        }),
        COUPLING.at_least("6.8.8.3", "Length of a flange's boss", CONE_LENGTH, |c, _| Ok(1.6 * lower(c)?)),
    ];
    let mut checks =
        vec![COUPLING.judges(
            "6.8.8.1",
            "A flange, a keyed taper or no coupling",
            KIND,
            |_, p| match p.choice(KIND)? {
                Joint::HydraulicCone => {
                    review("A taper with no key is not listed, so its equivalence must be shown (6.8.2).")
                }
                _ => Ok(Verdict::decided(true, "")),
            },
        )];
    checks.extend(flanges.map(|check| check.only_where(COUPLING, KIND, Joint::FLANGES)));
    checks.push(
        COUPLING
            .check("6.8.8.3", "Taper no steeper than 1 in 8", ("taper", NONE), |_, p| {
                Ok(at_least(p.num(CONE_LENGTH) / (p.num(LARGE_END) - p.num(SMALL_END)), 8.0))
            })
            .only_where(COUPLING, KIND, TAPERED),
    );
    let large_end =
        COUPLING.at_least("6.8.8.3", "A taper starts at the lower stock diameter", LARGE_END, |c, _| lower(c));
    checks.push(large_end.only_where(COUPLING, KIND, &[Joint::KeyedCone, Joint::HydraulicCone, Joint::KeyedFlange]));
    checks.extend(boss.map(|check| check.only_where(COUPLING, KIND, &[Joint::KeyedFlange])));
    let flanged = any_row(&SHEET, KIND, Joint::FLANGES);
    checks.extend([
        Check::declaration("6.8.8.1", "Welded flanges are stress relieved, and upset ones are not necked")
            .when("no coupling is flanged", flanged),
        Check::declaration("6.8.8.2", "Coupling bolts are machined and their nuts locked")
            .when("no coupling is flanged", flanged),
        Check::declaration("6.8.8.3", "Taper, nut and key meet 3.10.11, 3.11 and 3.12.4")
            .when("no coupling is tapered", any_row(&SHEET, KIND, TAPERED)),
    ]);
    checks
}
