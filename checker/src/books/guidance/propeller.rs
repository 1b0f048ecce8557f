//! The load factor for a Bp-δ diagram, and Burrill's limit on cavitation (Harvald 6.6.6).

use hullcheck_model::schema::guidance::powering::{
    ADVANCE, AREA_RATIO, BEHIND, CONDITION, Condition, DESIGN_LOAD, SHAFT_HEIGHT,
};
use hullcheck_model::schema::machinery::propellers::{DIAMETER, MEAN_PITCH, SHAFT, SHEET, THRUST, WAKE};
use hullcheck_model::schema::machinery::shafts;
use hullcheck_model::schema::vessel::{DRAUGHT, SPEED, WATERLINE_LENGTH};

use super::resistance::shafting;
use super::{KGF_IN_N, KNOT_IN_M_S, SEA_WATER, advise, method, stated_or};
use crate::engine::prelude::*;

static LOAD: Topic = Topic::new("Propeller load factor", &[Start::Columns(&SHEET, &[CONDITION.0, ADVANCE.0])]);
static CAVITATION: Topic =
    Topic::new("Propeller cavitation", &[Start::Columns(&SHEET, &[AREA_RATIO.0, SHAFT_HEIGHT.0])]);

static ROOT: Reading = Reading::repaired(
    "Bp",
    "The power's exponent is printed as a letter. It is one half, the only value that frees B_p of the diameter.",
);
static HEAD: Reading =
    Reading::repaired("6.6.30", "The head of water is added to the atmosphere, as in 6.6.29. The scan subtracts it.");

pub(super) fn sections() -> [Section; 2] {
    let load = [
        Check::on(&SHEET, "Bp", "Load factor for a Bp-δ diagram")
            .computes(Quantity::new("load-factor", NONE), load_factor)
            .reading(&ROOT),
        Check::on(&SHEET, "Bp", "Best diameter behind the hull")
            .computes(Quantity::new("optimum-diameter", MM), diameter)
            .only_given(ADVANCE),
    ];
    let cavitation = Check::on(&SHEET, "6.6.32", "Blade area against cavitation")
        .computes(Quantity::of(AREA_RATIO), blade_area)
        .also(&["6.6.27", "6.6.28", "6.6.29", "6.6.30", "6.6.31"])
        .reading(&HEAD);
    [
        method(&LOAD, load).assuming(&["A vessel with one row on the Propellers sheet has a single screw."]),
        method(&CAVITATION, [cavitation]),
    ]
}

fn advance_speed(c: &Calc, clause: &'static str) -> Expr {
    c.step("V_A", KNOT, clause, "speed of advance").is(c.num(SPEED) * (1.0 - c.num(WAKE)))
}

fn revolutions(c: &Calc) -> Result<Expr, Stop> {
    let single = c.rows(&SHEET).count() == 1;
    let scale = match (c.choice(CONDITION)?, single) {
        (Condition::Trial, true) => 0.97,
        (Condition::Service, true) | (Condition::Trial, false) => 0.98,
        (Condition::Service, false) => 0.99,
    };
    let scale = c.property(CONDITION, "k_N", NONE, "correction for scale", scale);
    Ok(c.step("N", RPM, "Bp", "corrected revolutions").is(scale * c.linked(SHAFT)?.num(shafts::SPEED)))
}

fn load_factor(c: &Calc) -> Outcome {
    let rated = c.linked(SHAFT)?.num(shafts::POWER);
    let delivered = rated * stated_or(c, DESIGN_LOAD, 100.0) / 100.0 * shafting(c)?;
    let delivered = c.step("P_D", KW, "Bp", "delivered power").is(delivered);
    let power = c.step("P", HP, "Bp", "in fresh water, at 76 kgf m/s to the horsepower");
    let power = power.is(1000.0 * delivered / SEA_WATER / KGF_IN_N / 76.0);
    let factor = revolutions(c)? * power.sqrt() / advance_speed(c, "Bp").pow(2.5);
    Ok(Verdict::recommend(c.step("B_p", NONE, "Bp", "load factor").is(factor)))
}

fn diameter(c: &Calc) -> Outcome {
    let delta = c.step("δ_b", NONE, "Bp", "behind the hull").is(c.num(ADVANCE) * (1.0 - c.num(BEHIND) / 100.0));
    let best = 304.8 * delta * advance_speed(c, "Bp") / revolutions(c)?;
    Ok(Verdict::recommend(c.step("D_opt", MM, "Bp", "best diameter").is(best)))
}

fn blade_area(c: &Calc) -> Outcome {
    let immersion = c.num(DRAUGHT) - c.num(SHAFT_HEIGHT);
    if c.holds(immersion.le(0.0))? {
        return Err(c.reject(SHAFT_HEIGHT, "the shaft is not below the waterline; correct its height or the draught"));
    }
    let d = c.step("D_m", M, "6.6.32", "diameter").is(c.num(DIAMETER) / 1000.0);
    let n = c.step("n_s", HZ, "6.6.27", "revolutions").is(c.linked(SHAFT)?.num(shafts::SPEED) / 60.0);
    let advance = advance_speed(c, "6.6.27") * KNOT_IN_M_S;
    let inflow = (advance.squared() + (0.7 * PI * d * n).squared()).sqrt();
    let inflow = c.step("V_R", M_S, "6.6.27", "speed of the water at 0.7 R").is(inflow);
    let q = c.step("q", KPA, "6.6.27", "dynamic pressure at 0.7 R").is(0.5 * SEA_WATER * inflow.squared());
    let wave = c.step("ζ_A", M, "6.6.29", "wave amplitude").is(0.0075 * c.num(WATERLINE_LENGTH));
    let margin = c.step("p_net", KPA, "6.6.30", "pressure above that of vapour").is(99.6 + 10.05 * (immersion + wave));
    let sigma = c.step("σ", NONE, "6.6.28", "cavitation number at 0.7 R").is(margin / q);
    let limit = c.step("τ_c", NONE, "6.6.32", "permissible thrust loading").is(0.3 * sigma.sqrt() - 0.03);
    let projected = 1.067 - 0.229 * c.num(MEAN_PITCH) / c.num(DIAMETER);
    let projected = c.step("k_p", NONE, "6.6.31", "projected over expanded area").is(projected);
    if c.holds(limit.le(0.0).or(projected.le(0.0)))? {
        return review("The blade speed or the pitch is beyond Burrill's curve.");
    }
    let disc = c.step("A_0", M2, "6.6.32", "disc area").is(PI * d.squared() / 4.0);
    let ratio = c.num(THRUST) / (disc * projected * limit * q);
    advise(c, AREA_RATIO, c.step("a_E", NONE, "6.6.32", "least blade area ratio").is(ratio))
}
