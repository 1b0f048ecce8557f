//! Section 2, Part C: the supply of starting air.

use hullcheck_model::schema::machinery::engines::*;

use crate::books::common::machinery::{picked, positive, tally};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Starting air", &[Start::Items(STARTING_AIR)]);

const CLAUSE: &str = "III 2 C.1";

static RATIO: Reading = Reading::doubtful(
    CLAUSE,
    "Formula (16) prints the root of bore over stroke, which gives a long-stroke engine less air; the inverse may be meant.",
    ["D/H as printed", "H/D"],
);
static EXPONENT: Reading = Reading::repaired(
    CLAUSE,
    "In the factor d the exponent is 0.11 − 0.05 ln p, printed with 0.55: only then is d equal to 1 at 30 bar.",
);
static EACH_ENGINE: Reading = Reading::convention(
    CLAUSE,
    "Each engine is checked as if the others were like it, so the largest governs where they differ.",
);

/// In a turbine ship it is the auxiliary engines that the air starts.
fn is_served(c: &Calc) -> Result<bool, Stop> {
    let duty = if c.is(PLANT, &[Plant::Turbine])? { EngineDuty::Auxiliary } else { EngineDuty::Main };
    Ok(c.is(DUTY, &[duty])? && c.is(STARTING, &[Starting::Air])?)
}

fn plant_factor(c: &Calc, plant: Plant) -> Result<Expr, Stop> {
    let engines = |clause| Ok::<_, Stop>(tally(c, "n", clause, "engines", &picked(c, &SHEET, is_served)?));
    let generators =
        [(1.0, 0.30), (2.0, 0.60), (3.0, 0.84), (4.0, 1.08), (5.0, 1.26), (6.0, 1.38), (7.0, 1.44), (8.0, 1.50)];
    let arranged = match plant {
        Plant::Single => Some(1),
        Plant::PairClutched | Plant::PairFixed | Plant::TwoShafts => Some(2),
        Plant::TwoPairsClutched | Plant::TwoPairsFixed | Plant::FourShafts => Some(4),
        Plant::DieselElectric | Plant::Turbine | Plant::Other => None,
    };
    let listed = c.rows(&SHEET).filter(|engine| engine.row().cells.choice(DUTY) == Some(EngineDuty::Main)).count();
    if arranged.is_some_and(|most| listed > most) {
        return Err(c.reject(PLANT, format!("the Engines sheet lists {listed} main engines; correct one of them")));
    }
    let factor = match plant {
        Plant::Single => lit(1.0),
        Plant::PairClutched | Plant::TwoShafts => lit(1.5),
        Plant::PairFixed | Plant::TwoPairsClutched => lit(2.0),
        Plant::TwoPairsFixed | Plant::FourShafts => lit(3.0),
        Plant::DieselElectric => row_up_to(engines("III 2 C.2.2")?, &generators),
        Plant::Turbine => row_from(engines("III 2 C.3")?, &[(1.0, 0.30), (2.0, 0.45), (3.0, 0.60), (4.0, 0.75)]),
        Plant::Other if c.given(PLANT_FACTOR) => c.num(PLANT_FACTOR),
        Plant::Other => return review("The factor c is to be agreed with the society; enter Agreed plant factor."),
    };
    Ok(c.step("c", NONE, CLAUSE, "plant factor").is(factor))
}

fn pressure_factor(c: &Calc) -> Expr {
    c.optional(REDUCING_VALVE_FACTOR, "No valve is taken to reduce the starting pressure.").unwrap_or_else(|| {
        c.cite(&EXPONENT);
        let p = c.num(AIR_PRESSURE);
        let d = when(p.equals(30.0), 1.0, 0.0584 / (1.0 - (0.11 - 0.05 * p.ln()).exp()));
        c.step("d", NONE, CLAUSE, "pressure factor").is(d)
    })
}

/// The factors for electric and turbine plants already allow for engines that do not reverse.
fn is_reduced(c: &Calc) -> Result<bool, Stop> {
    Ok(c.relief(REDUCED_AIR)? && !c.is(PLANT, &[Plant::DieselElectric, Plant::Turbine])? && !c.flag(REVERSING)?)
}

fn supply(c: &Calc) -> Result<Expr, Stop> {
    let (bore, stroke, n_o, z) = (c.num(BORE), c.num(STROKE), c.num(SPEED), positive(c, CYLINDERS)?);
    let (a, b, turns) = if c.is(CYCLE, &[Cycle::TwoStroke])? { (0.696, 0.059, 1.0) } else { (0.618, 0.056, 2.0) };
    let (a, b) = (c.step("a", NONE, CLAUSE, "cycle factor").is(a), c.step("b", NONE, CLAUSE, "cycle factor").is(b));
    let v_h = c.step("V_h", LITRE, CLAUSE, "swept volume of a cylinder").is(PI / 4.0 * bore.squared() * stroke / 1e6);
    let p_e = 600.0 * turns * c.num(POWER) / (v_h * z * n_o);
    let p_e = c.step("p_e", BAR, CLAUSE, "mean effective pressure at rated power").is(p_e);
    let n_a = when(n_o.le(1000.0), 0.06 * n_o + 14.0, 0.25 * n_o - 176.0);
    let n_a = c.step("n_A", RPM, CLAUSE, "starting speed").is(n_a);
    let ratio = if c.doubt(&RATIO) { bore / stroke } else { stroke / bore };
    let j = a * ratio.cbrt() * (z + b * p_e * n_a + 0.9) * v_h * plant_factor(c, c.choice(PLANT)?)?;
    let j = c.step("J", LITRE, CLAUSE, "capacity of the receivers").is(j * pressure_factor(c));
    Ok(if is_reduced(c)? { 0.3 * j } else { j })
}

pub(super) fn section() -> Section {
    let served = |check: Check| check.when("the starting air does not serve it", is_served);
    let checks = [
        served(Check::on(&SHEET, CLAUSE, "Capacity of the starting air receivers").at_least_by(AIR_CAPACITY, supply))
            .also(&["III 2 C.2.2", "III 2 C.3"])
            .reading(&EACH_ENGINE),
        served(Check::on(&SHEET, "III 2 C.2.1", "Starts from a reduced supply").at_least(STARTS, 6.0))
            .when("the supply is not reduced", is_reduced),
        Check::vessel(CLAUSE, "The engines that the air starts are listed").computes(
            Quantity::new("engines", NONE),
            |c| match picked(c, &SHEET, is_served)?.as_slice() {
                [] => Err(c.reject(AIR_CAPACITY, "no engine that it starts is listed; add them to the Engines sheet")),
                _ => not_applicable("they are listed"),
            },
        ),
    ];
    super::section(&TOPIC, checks, &[])
}
