//! Harvald 5.5: resistance and effective power, and the margins that lead to the engine's rating.

use hullcheck_model::schema::guidance::powering::*;
use hullcheck_model::schema::machinery::engines::{self, EngineDuty};
use hullcheck_model::schema::vessel::{BREADTH, DISPLACEMENT, DRAUGHT, LPP, SPEED, WATERLINE_LENGTH};

use super::{KNOT_IN_M_S, SEA_WATER, engines_for, method, stated_or};
use crate::engine::prelude::*;

static TRIAL: Topic = Topic::new("Resistance and effective power", &[Start::Items(&[RESIDUAL.0])]);
static SERVICE: Topic = Topic::new("Sea margin", &[Start::Items(&[ROUTE.0, SEA_MARGIN.0])]);
static ENGINE: Topic = Topic::new("Engine margin", &[Start::Items(&[PROPULSIVE_EFFICIENCY.0])]);

static DIAGRAMS: Reading =
    Reading::lost("Figs. 5.5.5 to 5.5.16", "The diagrams are missing, so the values read from them are inputs.");
static ROUGHNESS: Reading = Reading::lost(
    "5.5.23",
    "Only the row up to 100 m is legible. A longer ship takes 5.5.24, interpolated on the logarithm of its displacement.",
);
static ORDER: Reading = Reading::convention(
    "5.5.22",
    "The percentages for lines and bossings are added together, and applied after the other corrections to C_R.",
);

pub(super) fn sections() -> [Section; 3] {
    let trial = [
        Check::vessel("5.5.11", "Resistance on trial")
            .computes(Quantity::new("resistance", KN), |c| resistance(c).map(Verdict::recommend))
            .also(&[
                "5.5.9", "5.5.10", "5.5.13", "5.5.14", "5.5.17", "5.5.19", "5.5.20", "5.5.21", "5.5.22", "5.5.23",
                "5.5.24", "5.5.25", "5.5.26", "5.5.27", "5.5.29", "5.5.31",
            ]),
        Check::vessel("5.5.12", "Effective power on trial")
            .computes(Quantity::new("effective-power", KW), |c| effective_power(c).map(Verdict::recommend)),
    ];
    let service = [
        Check::vessel("5.5.28", "Effective power in service")
            .computes(Quantity::new("service-power", KW), |c| service_power(c).map(Verdict::recommend)),
        Check::vessel("Margins", "Trial speed that leaves a margin for service")
            .computes(Quantity::new("trial-speed", KNOT), |c| {
                Ok(Verdict::recommend(c.step("V_trial", KNOT, "Margins", "trial speed").is(1.06 * c.num(SPEED))))
            }),
    ];
    let engine =
        Check::vessel("Margins", "Rating of the main engines").computes(Quantity::new("engine-power", KW), rating);
    [
        method(&TRIAL, trial)
            .assuming(&["Resistance is that of a loaded displacement monohull in sea water at 15 °C."]),
        method(&SERVICE, service),
        method(&ENGINE, [engine]),
    ]
}

fn speed(c: &Calc) -> Expr {
    c.step("v", M_S, "5.5.9", "speed").is(c.num(SPEED) * KNOT_IN_M_S)
}

fn volume(c: &Calc) -> Expr {
    c.step("∇", M3, "5.5.10", "displaced volume").is(c.num(DISPLACEMENT) / SEA_WATER)
}

fn wetted_surface(c: &Calc) -> Expr {
    if c.given(WETTED_SURFACE) {
        return c.num(WETTED_SURFACE);
    }
    let (l, b, t) = (c.num(LPP), c.num(BREADTH), c.num(DRAUGHT));
    let block = c.step("δ_pp", NONE, "5.5.31", "block coefficient").is(volume(c) / (l * b * t));
    c.step("S", M2, "5.5.31", "wetted surface").is(1.025 * l * (block * b + 1.7 * t))
}

/// 5.5.21: for each prismatic coefficient, the correction at each Froude number.
const BULBS: [(f64, &[(f64, f64)]); 4] = [
    (0.5, &[(0.21, 0.2), (0.24, 0.0), (0.27, -0.2), (0.30, -0.4), (0.36, -0.4)]),
    (0.6, &[(0.21, 0.2), (0.24, 0.0), (0.27, -0.2), (0.30, -0.3), (0.33, -0.3)]),
    (0.7, &[(0.18, 0.2), (0.21, 0.0), (0.24, -0.2), (0.27, -0.3), (0.30, -0.3)]),
    (0.8, &[(0.15, 0.1), (0.18, 0.0), (0.21, -0.2)]),
];

fn bulb(c: &Calc, length: Expr, froude: Expr) -> Result<Option<Expr>, Stop> {
    if c.given(BULB_CORRECTION) {
        return Ok(Some(c.num(BULB_CORRECTION)));
    }
    let Some(size) = c.optional(BULB, "There is no bulbous bow.") else { return Ok(None) };
    let prism = length * c.num(BREADTH) * c.num(DRAUGHT) * c.num(MIDSHIP);
    let phi = c.step("φ", NONE, "5.5.10", "prismatic coefficient").is(volume(c) / prism);
    for (&(low, fine), &(high, full)) in BULBS.iter().zip(&BULBS[1..]) {
        // The fuller form's row starts and ends at the lower speed.
        let tabulated = froude.ge(fine[0].0).and(froude.le(full[full.len() - 1].0));
        if c.holds(phi.ge(low).and(phi.le(high)).and(tabulated))? {
            let fine = c.step("ΔC_1", NONE, "5.5.21", format!("at φ = {low}")).is(interpolate(froude, fine));
            let full = c.step("ΔC_2", NONE, "5.5.21", format!("at φ = {high}")).is(interpolate(froude, full));
            let correction = (fine + (full - fine) * (phi - low) / 0.1) * (size / 0.1).min(1.0);
            return Ok(Some(c.step("ΔC_bulb", NONE, "5.5.21", "correction for the bulb").is(correction)));
        }
    }
    Err(c.reject(BULB_CORRECTION, "the table 5.5.21 has no value at this speed and fullness; enter one"))
}

fn sections_shape(c: &Calc, froude: Expr) -> Result<Option<Expr>, Stop> {
    let v_shaped = |field, assumption| {
        c.choice_or(field, Sections::Normal, assumption).map(|shape| match shape {
            Sections::Normal => 0,
            Sections::U => -1,
            Sections::V => 1,
        })
    };
    let tenths: i32 = v_shaped(FORE_BODY, "The fore body has normal sections.")?
        - v_shaped(AFTER_BODY, "The after body has normal sections.")?;
    Ok((tenths != 0).then(|| {
        c.step("ΔC_form", NONE, "5.5.20", "correction for the sections, given for F_n from 0.20 to 0.25").is(when(
            froude.ge(0.2).and(froude.le(0.25)),
            f64::from(tenths) / 10.0,
            0.0,
        ))
    }))
}

/// 1000 C_R.
fn residual(c: &Calc, length: Expr, froude: Expr) -> Result<Expr, Stop> {
    c.cite(&DIAGRAMS);
    let beam = c.step("ΔC_BT", NONE, "5.5.17", "correction for breadth over draught");
    let mut terms = vec![c.num(RESIDUAL), beam.is(0.16 * (c.num(BREADTH) / c.num(DRAUGHT) - 2.5))];
    if let Some(shift) = c.optional(LCB_SHIFT, "The LCB is not forward of its standard position.") {
        let lcb = if c.holds(shift.gt(0.0))? { c.num(LCB_FACTOR) * shift } else { lit(0.0) };
        terms.push(c.step("ΔC_LCB", NONE, "5.5.19", "correction for the centre of buoyancy").is(lcb));
    }
    terms.extend(sections_shape(c, froude)?);
    terms.extend(bulb(c, length, froude)?);
    c.cite(&ORDER);
    let allowance = stated_or(c, LINES_ALLOWANCE, 0.0) + stated_or(c, SHAFT_ALLOWANCE, 0.0);
    Ok(c.step("C_R", NONE, "5.5.22", "residual coefficient × 1000").is(sum(terms) * (1.0 + allowance / 100.0)))
}

/// 1000 C_A.
fn incremental(c: &Calc, length: Expr) -> Result<Expr, Stop> {
    if c.given(INCREMENTAL) {
        return Ok(c.num(INCREMENTAL));
    }
    let meaning = "incremental coefficient × 1000";
    if c.holds(length.le(100.0))? {
        return Ok(c.step("C_A", NONE, "5.5.23", meaning).is(0.4));
    }
    c.cite(&ROUGHNESS);
    let table = [(3.0, 0.6), (4.0, 0.4), (5.0, 0.0), (6.0, -0.6)];
    Ok(c.step("C_A", NONE, "5.5.24", meaning).is(interpolate(c.num(DISPLACEMENT).log10(), &table)))
}

fn resistance(c: &Calc) -> Result<Expr, Stop> {
    let length = c.num(if c.given(SUBMERGED_LENGTH) { SUBMERGED_LENGTH } else { WATERLINE_LENGTH });
    let (v, surface) = (speed(c), wetted_surface(c));
    let froude = c.step("F_n", NONE, "5.5.9", "Froude number").is(v / (9.81 * length).sqrt());
    c.step("L/∇^⅓", NONE, "5.5.10", "slenderness, for the diagrams").is(length / volume(c).cbrt());
    let reynolds = c.step("R_n", NONE, "5.5.14", "Reynolds number").is(v * length * 1e6 / 1.188);
    let bare =
        c.step("C_F", NONE, "5.5.14", "frictional coefficient × 1000").is(75.0 / (reynolds.log10() - 2.0).squared());
    let friction = c.optional(APPENDAGE_SURFACE, "No appendage adds to the wetted surface.").map_or(bare, |added| {
        c.step("C_F'", NONE, "5.5.25", "the same with appendages").is(bare * (surface + added) / surface)
    });
    let air = c.step("C_AA", NONE, "5.5.26", "air resistance × 1000").is(0.07);
    let helm = c.step("C_AS", NONE, "5.5.27", "steering resistance × 1000").is(0.04);
    let total = residual(c, length, froude)? + friction + incremental(c, length)? + air + helm;
    let total = c.step("C_T", NONE, "5.5.13", "total coefficient × 1000").is(total);
    Ok(c.step("R", KN, "5.5.11", "resistance").is(total / 1000.0 * 0.5 * SEA_WATER * v.squared() * surface))
}

fn effective_power(c: &Calc) -> Result<Expr, Stop> {
    let own = resistance(c)?;
    let force = c.optional(TOW_PULL, "The vessel is not towing.").map_or(own, |pull| own + pull);
    Ok(c.step("P_E", KW, "5.5.12", "effective power").is(force * speed(c)))
}

fn service_power(c: &Calc) -> Result<Expr, Stop> {
    let trial = effective_power(c)?;
    let margin = if c.given(SEA_MARGIN) {
        c.num(SEA_MARGIN)
    } else {
        let highest = match c.choice(ROUTE)? {
            Route::NorthAtlanticEast | Route::EastAsia => 20.0,
            Route::NorthAtlanticWest | Route::Pacific => 30.0,
            Route::SouthAtlantic => 18.0,
        };
        c.property(ROUTE, "m_sea", PERCENT, "highest sea margin for the route", highest)
    };
    Ok(c.step("P_ES", KW, "5.5.28", "effective power in service").is(trial * (1.0 + margin / 100.0)))
}

/// The share of the engine's power that reaches the propeller.
pub(super) fn shafting(c: &Calc) -> Result<Expr, Stop> {
    let share = match c.choice(ENGINE_ROOM)? {
        EngineRoom::Aft => 0.97,
        EngineRoom::Amidships => 0.95,
        EngineRoom::Warship => 0.99,
    };
    Ok(c.property(ENGINE_ROOM, "η_S", NONE, "efficiency of the shafting", share))
}

fn rating(c: &Calc) -> Outcome {
    let brake = service_power(c)? / (c.num(PROPULSIVE_EFFICIENCY) * shafting(c)?);
    let brake = c.step("P_B", KW, "Margins", "engine power in service").is(brake);
    let rated = c.step("P_MCR", KW, "Margins", "rating of which service takes 90 %").is(brake / 0.9);
    if c.rows(&engines::SHEET).next().is_none() {
        return Ok(Verdict::recommend(rated));
    }
    let fitted = sum(engines_for(c, &[EngineDuty::Main])?.iter().map(|engine| engine.num(engines::POWER)));
    Ok(at_least(c.step("P_fitted", KW, "Margins", "main engines together").is(fitted), rated))
}
