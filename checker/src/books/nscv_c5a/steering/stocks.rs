//! 6.8.2 to 6.8.6: stocks and mainpieces.

use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::blades::{
    self, MAIN_DIAMETER, MAIN_END, MAIN_FULL, MAIN_LENGTH, MAIN_MODULUS, MAIN_TENSILE, MAIN_TORSION,
};
use hullcheck_model::schema::steering::pintles::HEEL_GAP;
use hullcheck_model::schema::steering::rudders::*;
use hullcheck_model::schema::vessel::{MEASURED_LENGTH, SPEED, WATERLINE_LENGTH};

use super::nozzles;
use crate::books::common::machinery::none_of;
use crate::books::common::part::OnPart;
use crate::books::common::rudder::{
    BLADE, LOWER_STOCK, NOZZLE, PINTLE, UPPER_STOCK, area_forward, blade_area, with_blade,
};
use crate::engine::prelude::*;

pub(super) static MAINPIECES: Topic =
    Topic::new("Rudder mainpieces", &[Start::Columns(&blades::SHEET, blades::MAINPIECE)]);

static SECTIONS: Reading =
    Reading::convention("6.8.5", "NACA and flat-sided sections are normal ones, and f_N is 1 except behind a nozzle.");
static MIXED: Reading = Reading::doubtful(
    "6.8.5",
    "A mixed section is not listed. It lies between a normal and a hollow one, so it is worked as each.",
    ["a hollow section", "a normal section"],
);
static CLAUSE_0: Reading = Reading::repaired("6.8.4.4", "\"Clause 0\" is 6.8.4.3, which gives d_l.");

/// V, held to its minimum.
pub(super) fn speed(c: &Calc) -> Expr {
    c.step("V_r", KNOT, "6.8.5.1", "speed, held to its minimum").is(c.num(SPEED).max(when(
        c.num(MEASURED_LENGTH).lt(30.0),
        8.0,
        9.0,
    )))
}

pub(super) fn area(c: &Calc) -> Result<Expr, Stop> {
    Ok(match NOZZLE.find(c)? {
        Some(nozzle) => nozzles::equivalent_area(c, &nozzle),
        None => blade_area(c, "A", "6.8.5.1"),
    })
}

/// A steering nozzle is worked as a balanced rudder.
pub(super) fn balanced(c: &Calc) -> Result<bool, Stop> {
    Ok(NOZZLE.find(c)?.is_some() || c.holds(area_forward(c)?.gt(0.0))?)
}

/// Whether 6.8.4 sizes it. An unbalanced spade lacks the pintle that 6.8.4.1 assumes.
fn unbalanced_on_pintles(c: &Calc) -> Result<bool, Stop> {
    Ok(!balanced(c)? && c.is(TYPE, &[Support::HeelPintle])?)
}

pub(super) fn section_factor(c: &Calc) -> Result<Expr, Stop> {
    c.cite(&SECTIONS);
    Ok(c.step("f_C", NONE, "6.8.5.1", "for the section").is(match c.choice(FOIL)? {
        Foil::Mixed if !c.doubt(&MIXED) => 1.0,
        Foil::Naca | Foil::FlatSide => 1.0,
        Foil::Hollow | Foil::Mixed => 1.08,
        Foil::HighLift => 1.19,
    }))
}

fn table_6(c: &Calc) -> Expr {
    let formula = when(c.num(MEASURED_LENGTH).lt(30.0), 24.94, 25.35) - 0.41 * speed(c);
    c.step("C", NONE, "Table 6", "speed coefficient").is(formula.max(19.2))
}

fn horizontal_lever(c: &Calc) -> Result<Expr, Stop> {
    Ok(NOZZLE.find(c)?.map_or_else(|| c.num(STOCK_TO_CENTRE), |nozzle| nozzles::equivalent_lever(c, &nozzle)))
}

fn diameter(c: &Calc, coefficient: Expr, lever: Expr) -> Result<Expr, Stop> {
    let root = (410.0 * lever * area(c)? * speed(c).squared() / c.num(STOCK_TENSILE)).cbrt();
    let f_n = c.step("f_N", NONE, "6.8.5.1", "for a fixed nozzle").is(if c.is(POSITION, &[Position::BehindNozzle])? {
        1.09
    } else {
        1.0
    });
    Ok(section_factor(c)? * f_n * coefficient * root)
}

/// d_u. The formulas of 6.8.4.2 and 6.8.5.1 are the same.
pub(super) fn upper(c: &Calc) -> Result<Expr, Stop> {
    let d_u = diameter(c, table_6(c), horizontal_lever(c)?)?;
    Ok(c.step("d_u", MM, "6.8.5.1", "required upper stock").is(d_u))
}

/// d_l.
pub(super) fn lower(c: &Calc) -> Result<Expr, Stop> {
    if unbalanced_on_pintles(c)? {
        return Ok(c.step("d_l", MM, "6.8.4.3", "required lower stock").is(upper(c)?));
    }
    if !balanced(c)? {
        c.provisional("6.8.4 assumes that an unbalanced rudder has a heel pintle. This one is worked as a balanced rudder without one.");
    }
    let (a, b) = (c.num(NECK_TO_CENTRE), horizontal_lever(c)?);
    let r = c.step("R", M, "6.8.5.2", "lever for torsion and bending").is(match c.choice(TYPE)? {
        Support::HeelPintle => 0.25 * (a + (a.squared() + 16.0 * b.squared()).sqrt()),
        Support::Spade | Support::SemiSpade => a + (a.squared() + b.squared()).sqrt(),
    });
    let fast = c.num(SPEED).gt(4.0 * c.num(WATERLINE_LENGTH).sqrt());
    let coefficient =
        c.step("C_l", NONE, "6.8.5.2", "speed coefficient of the lower stock").is(when(fast, 16.0, table_6(c)));
    Ok(c.step("d_l", MM, "6.8.5.2", "required lower stock").is(diameter(c, coefficient, r)?))
}

pub(super) fn checks() -> Vec<Check> {
    let upper = |clause, title| {
        Check::on(&SHEET, clause, title).computes(UPPER_STOCK, |c| Ok(at_least(c.num(UPPER_DIAMETER), upper(c)?)))
    };
    let lower = |clause, title| {
        Check::on(&SHEET, clause, title).computes(LOWER_STOCK, |c| Ok(at_least(c.num(LOWER_DIAMETER), lower(c)?)))
    };
    let mut checks = vec![
        upper("6.8.4.2", "Upper stock of an unbalanced rudder").when("the rudder is balanced", |c| Ok(!balanced(c)?)),
        lower("6.8.4.3", "Lower stock of an unbalanced rudder")
            .when("the rudder is balanced or has no heel pintle", unbalanced_on_pintles)
            .also(&["6.8.4.1"]),
        upper("6.8.5.1", "Upper stock of a balanced rudder or steering nozzle")
            .when("the rudder is unbalanced", balanced)
            .also(&["Table 6", "6.10.9.1", "6.10.9.2", "6.10.9.3"]),
        lower("6.8.5.2", "Lower stock of a balanced rudder or steering nozzle")
            .when("the rudder is unbalanced and has a heel pintle", |c| Ok(!unbalanced_on_pintles(c)?))
            .also(&["6.10.9.4"]),
        none_of(Check::on(&SHEET, "6.7.8", "A ductile stock"), STOCK_MATERIAL, &[Stuff::GreyIron])
            .when("the stock is not stated to be of grey cast iron", |c| {
                Ok(c.row().cells.choice(STOCK_MATERIAL) == Some(Stuff::GreyIron))
            }),
    ];
    checks.extend(Check::declarations(&[
        ("6.8.2", "The blade is flanged, tapered or integral with its stock"),
        ("6.8.3", "Stock, coupling and blade materials meet 3.10.1 and the hull standard, and castings are ductile"),
        ("6.8.7.1", "Bearings are rigidly housed, and a pintle or carrier bears the weight"),
        ("6.8.7.9", "Stops limit the rudder's swing and its rise"),
        ("6.8.7.10", "The trunk carries its bearings with 25 % for corrosion, if it corrodes"),
    ]));
    checks
}

fn modulus(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    let round = PI * lower(c)?.cubed() / 32_000.0;
    let tensile = p.optional(MAIN_TENSILE, "The mainpiece is of the stock's material.");
    // A stronger material lessens nothing, since the section may not be less than the round one's.
    Ok(tensile.map_or(round, |tensile| round * (c.num(STOCK_TENSILE) / tensile).max(1.0)))
}

pub(super) fn mainpieces() -> Vec<Check> {
    let heeled = |check: Check| check.only(TYPE, &[Support::HeelPintle]).when("the rudder is unbalanced", balanced);
    let hanging = |check: Check| check.only(TYPE, &[Support::Spade, Support::SemiSpade]);
    let unbalanced = |check: Check| {
        check.when("the rudder is balanced or has no heel pintle", unbalanced_on_pintles).reading(&CLAUSE_0)
    };
    let top = |clause| BLADE.at_least(clause, "Mainpiece at the top of the blade", MAIN_DIAMETER, |c, _| lower(c));
    let end = |clause, share: f64| {
        BLADE.at_least(clause, "Mainpiece at its lower end", MAIN_END, move |c, _| Ok(share * lower(c)?))
    };
    let checks = [
        unbalanced(top("6.8.4.4")),
        unbalanced(end("6.8.4.4", 0.75)),
        heeled(top("6.8.5.3")),
        heeled(end("6.8.5.3", 0.75)),
        heeled(BLADE.at_least(
            "6.8.5.3",
            "Mainpiece at full diameter for two thirds of the span",
            MAIN_FULL,
            |c, _| Ok(2.0 * (c.num(TOP_TO_NECK) + c.num(HEIGHT) + PINTLE.of(c)?.num(HEEL_GAP)) / 3.0),
        )),
        hanging(top("6.8.5.4")),
        hanging(end("6.8.5.4", 0.5)),
        hanging(BLADE.at_least("6.8.5.4", "Mainpiece through two thirds of the blade", MAIN_LENGTH, |c, _| {
            Ok(2.0 * c.num(HEIGHT) / 3.0)
        })),
        BLADE
            .judges("6.8.6", "Modulus of a mainpiece of another section or material", MAIN_MODULUS, |c, p| {
                let fitted = p.optional(MAIN_MODULUS, "The mainpiece is a solid round bar.");
                Ok(at_least(fitted.unwrap_or_else(|| PI * p.num(MAIN_DIAMETER).cubed() / 32_000.0), modulus(c, p)?))
            })
            .when("the mainpiece is round and of the stock's material", |c| {
                Ok(BLADE.find(c)?.is_some_and(|p| p.given(MAIN_MODULUS) || p.given(MAIN_TENSILE)))
            }),
        BLADE
            .at_least("6.8.6", "Torsional modulus of a mainpiece that is not round", MAIN_TORSION, |c, _| {
                Ok(PI * lower(c)?.cubed() / 16_000.0)
            })
            .only_stated(BLADE, MAIN_MODULUS),
    ];
    checks.map(with_blade).into()
}
