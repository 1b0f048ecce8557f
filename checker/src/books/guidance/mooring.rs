//! Khetagurov 385 to 395: windlasses, capstans and the rigging characteristic.

use hullcheck_model::Unit;
use hullcheck_model::schema::guidance::auxiliaries::*;
use hullcheck_model::schema::mooring::anchors::{CHAIN_DIAMETER, DUTY, DUTY_PULL, Duty, SERVES, WINDLASSES};
use hullcheck_model::schema::mooring::numeral::{TIER_BREADTH, TIER_HEIGHT, TIERS};
use hullcheck_model::schema::mooring::ropes::{self, Fibre};
use hullcheck_model::schema::vessel::{BREADTH, DEPTH, WATERLINE_LENGTH};

use super::{GEAR_RATIO, KGF_IN_N, POWER, method, motor};
use crate::engine::prelude::*;

static WEIGHING: Topic = Topic::new(
    "Windlass power",
    &[Start::Columns(&WINDLASSES, &[DRIVE_EFFICIENCY.0, MOTOR_POWER.0, MOTOR_SPEED.0, LIFTER.0, STEAM_PRESSURE.0])],
);
static WARPING: Topic = Topic::new("Capstans", &[Start::Sheet(&CAPSTANS)]);
static WINDAGE: Topic = Topic::new("Rigging characteristic", &[Start::Columns(&TIERS, &[ERECTION.0, TIER_LENGTH.0])]);

static PULL_LOST: Reading =
    Reading::lost("Windlass", "The page that gives the pull on the cable lifter is missing. The duty pull is used.");
static PENTAGON: Reading = Reading::lost(
    "Fig. 170",
    "The lifter's diameter is missing. A turn takes in 40 chain diameters over five snugs, so it is that of the circle \
     round a pentagon with sides of 8 diameters.",
);
static TABLE_58: Reading = Reading::repaired(
    "Table 58",
    "Speeds are in m/s, and that at 3000 kgf is 0.25, not 0.75: the table's own column of power shows both.",
);
static DIMENSIONS: Reading = Reading::repaired(
    "386",
    "The first term is L (B + H). The scan has R, but defines B; H is not defined, and is taken as the depth.",
);

pub(super) fn sections() -> [Section; 3] {
    let steam = |clause, title, quantity, value: fn(&Calc) -> Result<Expr, Stop>| {
        Check::on(&WINDLASSES, clause, title)
            .computes(quantity, move |c| value(c).map(Verdict::recommend))
            .only_given(STEAM_PRESSURE)
    };
    let hoisting = [
        Check::on(&WINDLASSES, "Windlass", "Power of the windlass motor")
            .computes(POWER, |c| motor(c, "Windlass", hoisting_power(c)?)),
        Check::on(&WINDLASSES, "Windlass", "Gearing between motor and cable lifter")
            .computes(GEAR_RATIO, |c| lifter_gearing(c).map(Verdict::recommend))
            .only_given(MOTOR_SPEED),
        steam("389", "Bore of a steam windlass", Quantity::new("cylinder-bore", CM), bore),
        steam("390", "Reserve of power to start a steam windlass", Quantity::new("power-reserve", NONE), reserve),
        steam("390", "Steam used by a windlass", Quantity::new("steam-consumption", KG_H), consumption)
            .only_given(STEAM_RATE),
    ];
    let warping = [
        Check::on(&CAPSTANS, "385", "Pull against the strength of the hawser").at_most_by(PULL, |c| {
            Ok(c.step("T_max", KN, "385", "greatest pull").is(c.linked(HAWSER)?.num(ropes::STRENGTH) / 6.0))
        }),
        Check::on(&CAPSTANS, "391", "Diameter of the barrel").at_least_by(BARREL, barrel).also(&["392"]),
        Check::on(&CAPSTANS, "394", "Power of the capstan motor")
            .computes(POWER, |c| motor(c, "394", c.num(PULL) * heaving_speed(c)? / c.num(DRIVE_EFFICIENCY)))
            .also(&["Table 58"]),
        Check::on(&CAPSTANS, "393", "Gearing between motor and barrel")
            .computes(GEAR_RATIO, barrel_gearing)
            .also(&["395"])
            .only_given(MOTOR_SPEED),
    ];
    let windage = Check::vessel("386", "Rigging characteristic")
        .computes(Quantity::new("rigging-characteristic", M2), characteristic)
        .reading(&DIMENSIONS);
    [method(&WEIGHING, hoisting), method(&WARPING, warping), method(&WINDAGE, [windage])]
}

const KG_H: Unit = Unit::alone("kg/h");

fn lifter_speed(c: &Calc) -> Result<Expr, Stop> {
    let anchor = c.linked(SERVES)?;
    let speed = if anchor.is(DUTY, &[Duty::Stern, Duty::Stream])? { 0.15 } else { 0.2 };
    let speed = anchor.property(DUTY, "v_a", M_S, "the method's hoisting speed", speed);
    Ok(c.step("n_cl", RPM, "Windlass", "speed of the cable lifter")
        .is(60.0 * speed / (0.04 * anchor.num(CHAIN_DIAMETER))))
}

fn lifter_torque(c: &Calc) -> Result<Expr, Stop> {
    c.cite(&PULL_LOST);
    let diameter = if c.given(LIFTER) {
        c.num(LIFTER)
    } else {
        c.cite(&PENTAGON);
        let chain = c.linked(SERVES)?.num(CHAIN_DIAMETER);
        c.step("D_cl", MM, "Fig. 170", "diameter of the cable lifter").is(8.0 * chain / lit(36.0).sin())
    };
    let efficiency = c.step("η_cl", NONE, "Windlass", "the lowest efficiency of a cable lifter").is(0.9);
    Ok(c.step("M_cl", NM, "Windlass", "torque on the cable lifter")
        .is(c.num(DUTY_PULL) * diameter / (2.0 * efficiency)))
}

fn hoisting_power(c: &Calc) -> Result<Expr, Stop> {
    Ok(lifter_torque(c)? * PI * lifter_speed(c)? / (30_000.0 * c.num(DRIVE_EFFICIENCY)))
}

fn lifter_gearing(c: &Calc) -> Result<Expr, Stop> {
    Ok(c.step("i_a", NONE, "Windlass", "gear ratio").is(c.num(MOTOR_SPEED) / lifter_speed(c)?))
}

fn steam_pressure(c: &Calc) -> Expr {
    c.step("p", Unit::alone("kgf/cm2"), "389", "effective pressure").is(10.0 * c.num(STEAM_PRESSURE) / KGF_IN_N)
}

fn bore(c: &Calc) -> Result<Expr, Stop> {
    let torque = 100.0 * lifter_torque(c)? / (KGF_IN_N * lifter_gearing(c)? * c.num(DRIVE_EFFICIENCY));
    let torque = c.step("M_m", Unit::alone("kgf cm"), "389", "torque on the engine's shaft").is(torque);
    let swept = torque / (c.num(STROKE_RATIO) * c.num(ENGINE_EFFICIENCY) * steam_pressure(c));
    Ok(c.step("D_ca", CM, "389", "cylinder bore").is(1.37 * swept.cbrt()))
}

fn indicated_power(c: &Calc) -> Result<Expr, Stop> {
    let power = 1000.0 * hoisting_power(c)? / (75.0 * c.num(ENGINE_EFFICIENCY) * KGF_IN_N);
    Ok(c.step("N_im", PS, "Windlass", "mean indicated power").is(power))
}

fn reserve(c: &Calc) -> Result<Expr, Stop> {
    let starting = c.num(STROKE_RATIO) * bore(c)?.cubed() * steam_pressure(c) * c.num(MOTOR_SPEED) / 143_300.0;
    let starting = c.step("N_is", PS, "390", "indicated power at starting").is(starting);
    Ok(c.step("ψ_res", NONE, "390", "reserve of power").is(starting / indicated_power(c)?))
}

fn consumption(c: &Calc) -> Result<Expr, Stop> {
    Ok(c.step("G", KG_H, "390", "steam at the mean indicated power").is(c.num(STEAM_RATE) * indicated_power(c)?))
}

fn barrel(c: &Calc) -> Result<Expr, Stop> {
    let rope = c.linked(HAWSER)?;
    let (clause, times) = if rope.is(ropes::FIBRE, &[Fibre::Wire])? { ("392", 15.0) } else { ("391", 5.0) };
    Ok(c.step("D_min", MM, clause, "least barrel; any fibre counts as hemp").is(times * rope.num(ropes::DIAMETER)))
}

fn heaving_speed(c: &Calc) -> Result<Expr, Stop> {
    if c.given(HEAVING_SPEED) {
        return Ok(c.num(HEAVING_SPEED));
    }
    c.cite(&TABLE_58);
    let pull = c.step("T_kgf", KGF, "Table 58", "pull").is(1000.0 * c.num(PULL) / KGF_IN_N);
    if c.holds(pull.lt(1200.0).or(pull.gt(12_000.0)))? {
        return Err(c.reject(HEAVING_SPEED, "Table 58 covers pulls from 11.8 to 117.6 kN only; enter a speed"));
    }
    let table = [(1200.0, 0.3), (3000.0, 0.25), (4500.0, 0.2), (7000.0, 0.167), (12_000.0, 0.15)];
    Ok(c.step("v_w", M_S, "Table 58", "heaving speed").is(interpolate(pull, &table)))
}

fn barrel_gearing(c: &Calc) -> Outcome {
    let turn = PI * (c.num(BARREL) + c.linked(HAWSER)?.num(ropes::DIAMETER));
    let speed = c.step("n_w", RPM, "393", "speed of the barrel").is(60_000.0 * heaving_speed(c)? / turn);
    Ok(Verdict::recommend(c.step("i_w", NONE, "393", "gear ratio").is(c.num(MOTOR_SPEED) / speed)))
}

fn characteristic(c: &Calc) -> Outcome {
    let length = c.num(WATERLINE_LENGTH);
    let mut terms = vec![length * (c.num(BREADTH) + c.num(DEPTH))];
    let mut superstructures = Vec::new();
    for tier in c.rows(&TIERS) {
        let (l, h) = (tier.num(TIER_LENGTH), tier.num(TIER_HEIGHT));
        match tier.choice(ERECTION)? {
            Erection::Superstructure => superstructures.push((l, h)),
            Erection::Deckhouse => {
                let area = (l / length).max(0.5) * l.max(tier.num(TIER_BREADTH)) * h;
                terms.push(tier.step("χ_dh", M2, "386", "for a deckhouse").is(area));
            }
            Erection::QuarterDeck => terms.push(tier.step("χ_q", M2, "386", "for a quarter deck").is(l * h)),
        }
    }
    if !superstructures.is_empty() {
        let factor = (1.5 * sum(superstructures.iter().map(|&(l, _)| l)) / length).max(0.75);
        let area = factor * sum(superstructures.iter().map(|&(l, h)| l * h));
        terms.push(c.step("χ_sp", M2, "386", "for the superstructures").is(area));
    }
    Ok(Verdict::recommend(c.step("X", M2, "386", "rigging characteristic").is(sum(terms))))
}
