//! 6.8.7: sole pieces, bearings, pintles and trunks.

use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::bearings::{BUSH, JOURNAL, LENGTH, LINER, MAKERS_PRESSURE, Place};
use hullcheck_model::schema::steering::pintles::{
    self, COUNT, OUTER_POST, PINTLE_DIAMETER, PINTLE_TENSILE, SOLE_ELASTICITY, SOLE_LENGTH, SOLE_MATERIAL, SOLE_TENSILE,
};
use hullcheck_model::schema::steering::rudders::*;
use hullcheck_model::schema::vessel::{DEPTH, DRAUGHT, SPEED};

use super::stocks::{area, balanced, lower, section_factor, upper};
use crate::books::common::part::{OnPart, stated};
use crate::books::common::rudder::*;
use crate::engine::prelude::*;

pub(super) static SOLE_PIECES: Topic =
    Topic::new("Sole pieces", &[Start::Columns(&pintles::SHEET, pintles::SOLE_PIECE)]).unless(all_spades);

static METRES: Reading = Reading::repaired(
    "6.8.7.2.2",
    "l_S is in metres, and f_C is 1 for a normal section. In millimetres, a 1 m² rudder at 10 kn would need 205,400 cm³.",
);
static SLOW: Reading = Reading::doubtful(
    "Table 7",
    "The table starts at 10 kn, and C_S rises as the speed falls. A slower vessel is worked at 10 kn, and at its own speed with the 10 kn coefficient.",
    ["10 kn", "the vessel's speed"],
);

#[rustfmt::skip]
const NO_POST: [(f64, f64); 7] = [(10.0, 2.054), (11.0, 1.811), (12.0, 1.617), (13.0, 1.464), (14.0, 1.339), (15.0, 1.235), (16.0, 1.138)];
#[rustfmt::skip]
const WITH_POST: [(f64, f64); 7] = [(10.0, 1.707), (11.0, 1.540), (12.0, 1.394), (13.0, 1.283), (14.0, 1.179), (15.0, 1.096), (16.0, 1.026)];

const SPADE: &[Support] = &[Support::Spade];

fn sole_modulus(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    c.cite(&METRES);
    let v = c.num(SPEED);
    let table = if p.flag_or(OUTER_POST, false, "There is no outer post.")? { &WITH_POST } else { &NO_POST };
    let c_s = c.step("C_S", NONE, "Table 7", "speed coefficient").is(interpolate(v.clamp(10.0, 16.0), table));
    let v = if c.holds(v.lt(10.0))? && c.doubt(&SLOW) { lit(10.0) } else { v };
    let z_s = c_s * area(c)? * v.squared() * p.num(SOLE_LENGTH) * section_factor(c)? * (410.0 / p.num(SOLE_TENSILE));
    Ok(c.step("Z_S", CM3, "6.8.7.2.2", "required modulus").is(z_s))
}

pub(super) fn sole_pieces() -> Vec<Check> {
    let proportion = |p: &Calc| p.num(pintles::SOLE_WIDTH) / p.num(pintles::SOLE_DEPTH);
    const OTHERS: &[Stuff] = &[Stuff::Stainless, Stuff::Aluminium, Stuff::Bronze, Stuff::DuctileIron, Stuff::GreyIron];
    let sole = crate::books::common::part::Part { name: "sole piece", ..PINTLE };
    let checks = [
        sole.check(
            "6.8.7.2.1",
            "Sole piece at least 1.8 times as wide as deep",
            ("least-proportion", NONE),
            move |_, p| Ok(at_least(proportion(p), 1.8)),
        ),
        sole.check(
            "6.8.7.2.1",
            "Sole piece at most 2.3 times as wide as deep",
            ("greatest-proportion", NONE),
            move |_, p| Ok(at_most(proportion(p), 2.3)),
        ),
        sole.check("6.8.7.2.2", "Modulus of the sole piece", ("modulus", CM3), |c, p| {
            let section = SolePiece::of(p);
            Ok(at_least(20.0 * section.inertia_cm4() / section.width, sole_modulus(c, p)?))
        })
        .also(&["Table 7"]),
        sole.check("6.8.7.2.3", "Inertia of a sole piece that is not of carbon steel", ("inertia", CM4), |c, p| {
            Ok(at_least(
                SolePiece::of(p).inertia_cm4(),
                1.1 * sole_modulus(c, p)?.pow(1.333) * (207.0 / p.num(SOLE_ELASTICITY)),
            ))
        })
        .only_where(sole, SOLE_MATERIAL, OTHERS),
        sole.check("6.8.7.2.4", "Area of a sole piece that is not of carbon steel", ("area", CM2), |c, p| {
            Ok(at_least(
                SolePiece::of(p).area_cm2(),
                2.5 * sole_modulus(c, p)?.pow(0.667) * (410.0 / p.num(SOLE_TENSILE)),
            ))
        })
        .only_where(sole, SOLE_MATERIAL, OTHERS),
    ];
    checks.map(|check| check.when_first("the rudder has no heel pintle", |c| c.is(TYPE, &[Support::HeelPintle]))).into()
}

fn neck_length(c: &Calc) -> Result<Expr, Stop> {
    let alone = c.is(TYPE, SPADE)? && c.flag_or(NO_UPPER_BEARING, false, "The stock has an upper bearing.")?;
    let k_n = c.step("k_n", NONE, "6.8.7.3", "length factor").is(if alone { 4.0 } else { 1.5 });
    Ok(c.step("l_n", MM, "6.8.7.3", "required neck bearing").is(k_n * lower(c)?))
}

/// The diameter of the stock itself in a bearing.
fn in_bearing(p: &Calc) -> Expr {
    let journal = p.num(JOURNAL);
    p.optional(LINER, "The stock has no liner.").map_or(journal, |liner| journal - 2.0 * liner)
}

fn pressure(c: &Calc, p: &Calc) -> Outcome {
    let f_p = c.step("F_p", N, "6.8.7.4", "rudder force").is(196.0 * area(c)? * c.num(SPEED).squared());
    let d = in_bearing(p);
    if d.value() <= 0.0 {
        return Err(p.reject(LINER, "it leaves no stock inside it; check it and the diameter"));
    }
    let p_b = c.step("P_B", MPA, "6.8.7.4", "nominal bearing pressure").is(f_p / (d * p.num(LENGTH)));
    Ok(at_most(
        p_b,
        p.optional(MAKERS_PRESSURE, "The bearing's maker states no pressure, so 3.9 MPa applies.").unwrap_or(lit(3.9)),
    ))
}

fn spade_upper_length(c: &Calc, p: &Calc) -> Outcome {
    let step = |symbol, meaning| c.step(symbol, MM, "6.8.7.5", meaning);
    let h_n = step("h_n", "centre of area to the middle of the neck bearing")
        .is(1000.0 * c.num(NECK_TO_CENTRE) + NECK_BEARING.of(c)?.num(LENGTH) / 2.0);
    let h_u = step("h_u", "and to that of the upper bearing").is(h_n + 1000.0 * c.num(BEARING_SPACING));
    Ok(at_least(
        p.num(LENGTH),
        step("l_u", "required upper bearing").is(h_n * lower(c)? * neck_length(c)? / (h_u * in_bearing(p).max(0.0))),
    ))
}

fn pintle_diameter(c: &Calc) -> Result<Expr, Stop> {
    let p = PINTLE.of(c)?;
    let n = p.optional(COUNT, "There is one pintle.").unwrap_or(lit(1.0));
    if n.value() < 1.0 {
        return Err(p.reject(COUNT, "a rudder of this type has at least one pintle; correct it or the type"));
    }
    if c.is(TYPE, &[Support::SemiSpade])? {
        c.provisional("The formula is for a heel pintle or evenly spaced pintles, not for one in a horn.");
    }
    let k_p = c.step("K_p", NONE, "6.8.7.7", "1 with no neck bearing").is(if stated(c, NO_NECK_BEARING)? {
        1.0
    } else {
        0.0
    });
    let d_pi = 0.75 * lower(c)? / (n - k_p).sqrt() * (c.num(STOCK_TENSILE) / p.num(PINTLE_TENSILE)).sqrt();
    Ok(c.step("d_pi", MM, "6.8.7.7", "required pintle").is(d_pi))
}

pub(super) fn checks() -> Vec<Check> {
    let bushed = |_: &Calc, p: &Calc| Ok(more_than(p.num(BUSH), 0.0));
    let neck = [
        NECK_BEARING.judges("6.8.7.3", "Length of the neck bearing", LENGTH, |c, p| {
            let verdict = at_least(p.num(LENGTH), neck_length(c)?);
            Ok(if balanced(c)? || c.is(TYPE, SPADE)? {
                verdict
            } else {
                verdict.or_review("k_n is given only for balanced rudders.")
            })
        }),
        NECK_BEARING.judges("6.8.7.3", "The neck bearing has a bush", BUSH, bushed),
        NECK_BEARING
            .check("6.8.7.4", "Pressure in a spade's neck bearing", ("pressure", MPA), pressure)
            .only(TYPE, SPADE),
    ];
    let upper = [
        UPPER_BEARING
            .check("6.8.7.4", "Pressure in a spade's upper bearing", ("pressure", MPA), pressure)
            .only(TYPE, SPADE),
        UPPER_BEARING.at_least("6.8.7.5", "Length of the upper bearing", LENGTH, |c, _| upper(c)),
        UPPER_BEARING
            .check("6.8.7.5", "Length of a spade's upper bearing", ("spade-length", MM), spade_upper_length)
            .only(TYPE, SPADE),
        UPPER_BEARING
            .check("6.8.7.5", "Gap between a spade's bearings", ("gap", MM), |c, p| {
                Ok(at_least(
                    1000.0 * c.num(BEARING_SPACING) - (p.num(LENGTH) + NECK_BEARING.of(c)?.num(LENGTH)) / 2.0,
                    lower(c)?,
                ))
            })
            .only(TYPE, SPADE),
    ];
    let pintle = [
        PINTLE_BEARING.at_least("6.8.7.8", "Length of a pintle bearing", LENGTH, |c, _| {
            let heeled = balanced(c)? && c.is(TYPE, &[Support::HeelPintle])?;
            Ok(if heeled { 0.93 } else { 1.0 } * pintle_diameter(c)?)
        }),
        PINTLE_BEARING.judges("6.8.7.8", "A pintle bearing has a bush", BUSH, bushed),
    ];
    let mut checks = Vec::from(neck.map(|check| with_bearing(check, Place::Neck)));
    checks.extend(upper.map(|check| with_bearing(check, Place::Upper)));
    checks.extend(pintle.map(|check| with_bearing(check, Place::Pintle)));
    checks
}

pub(super) fn pintles() -> Vec<Check> {
    vec![
        PINTLE.at_least("6.8.7.7", "Pintle diameter", PINTLE_DIAMETER, |c, _| pintle_diameter(c)).only(TYPE, PINTLED),
        PINTLE
            .at_least("6.8.7.7", "Two pintles where there is no neck bearing", COUNT, |_, _| Ok(lit(2.0)))
            .only(TYPE, PINTLED)
            .only_if(NO_NECK_BEARING),
    ]
}

pub(super) fn trunks() -> Vec<Check> {
    let on = |title| Check::on(&SHEET, "6.8.7.10", title);
    vec![
        on("Trunk as thick as the shell").at_least_by(TRUNK_THICKNESS, |c| Ok(c.num(SHELL_THICKNESS))),
        on("Trunk ends above the waterline")
            .computes(Quantity::of(TRUNK_TOP), |c| Ok(more_than(c.num(TRUNK_TOP), c.num(DRAUGHT)))),
        on("A gland on a trunk that ends below the deck")
            .at_least(SEALS, 1.0)
            .when("the trunk reaches the deck", |c| c.holds(c.num(TRUNK_TOP).lt(c.num(DEPTH)))),
    ]
}
