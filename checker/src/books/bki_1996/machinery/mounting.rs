//! Section 6, D.5 and F: propeller bolts and the keyless fit.

use hullcheck_model::schema::machinery::propellers::*;
use hullcheck_model::schema::machinery::shafts::{self, CONNECTION, Connection, TAPER, TAPER_DIAMETER};

use super::blades::blade_strength;
use super::{ice_factor, section};
use crate::books::common::machinery::{positive, shaft_bore, stated};
use crate::engine::prelude::*;

static BOLT_TOPIC: Topic = Topic::new("Propeller bolts", &[Start::Sheet(&BOLTS)]);
static FIT_TOPIC: Topic = Topic::new("Keyless propeller fit", &[Start::Columns(&SHEET, FIT)]);

const CLAUSE: &str = "III 6 F.1.2";

static FLOOR: Reading = Reading::doubtful(
    CLAUSE,
    "Formulas (11) and (12) agree with shrink-fit theory, except that (12) holds f at 1 or more, which lowers the pressure \
     on a steep taper.",
    ["f at least 1, as printed", "f as calculated"],
);
static EXPANSION: Reading =
    Reading::repaired(CLAUSE, "The factor in (13) is 6·10⁻⁶, the difference in thermal expansion; its sign is lost.");
static ELASTICITY: Reading = Reading::convention(
    CLAUSE,
    "The fit is worked as two thick cylinders, with a shaft of 206,000 MPa and Poisson's ratios of 0.3 for steel and 0.33 \
     for copper alloy. The greatest pressure is that in water at 0 °C.",
);

fn bolt_root(c: &Calc, safety: Option<Expr>) -> Result<Expr, Stop> {
    let force = 0.28e9 * blade_strength(&c.linked(PROPELLER)?)? / (positive(c, BOLT_COUNT)? * c.num(BOLT_CIRCLE));
    let f_m = match safety {
        Some(s) => c.step("F_M", N, "III 6 (14)", "bolt load").is(force * s),
        None => c.step("F_M", N, "III 6 (9)", "bolt load").is(force),
    };
    let d_k = 1.78 * (c.bound(TIGHTENING, 1.6, Some(lit(1.2))) * f_m / c.num(BOLT_YIELD)).sqrt();
    Ok(c.step("d_k", MM, "III 6 (8)", "required root diameter").is(d_k))
}

fn bolts() -> Vec<Check> {
    let on = |clause, title| Check::on(&BOLTS, clause, title);
    let about = "The rule asks for about 60 to 70 %.";
    let blade = [
        on("III 6 D.5.1", "Root diameter of blade bolts").at_least_by(BOLT_ROOT, |c| bolt_root(c, None)),
        on("III 6 D.5.2", "Least preload of blade bolts").computes(Quantity::new("least-preload", PERCENT), move |c| {
            Ok(at_least(c.num(PRELOAD), 60.0).or_review(about))
        }),
        on("III 6 D.5.2", "Greatest preload of blade bolts")
            .computes(Quantity::new("greatest-preload", PERCENT), move |c| {
                Ok(at_most(c.num(PRELOAD), 70.0).or_review(about))
            }),
        on("III 6 D.5.2", "Shank of blade bolts")
            .at_least_by(BOLT_SHANK, |c| Ok(0.9 * c.num(BOLT_ROOT)))
            .only_given(BOLT_SHANK),
    ];
    let flange = on("III 6 F.2", "Root diameter of flange bolts").at_least_by(BOLT_ROOT, |c| {
        let pins = c.optional(SET_PIN_RATIO, "The flange is taken to have no set pins.");
        let s = pins.map_or(lit(2.0), |ratio| (2.0 - 0.3 * ratio.squared()).max(1.5));
        bolt_root(c, Some(c.step("S", NONE, "III 6 F.2", "safety factor").is(s)))
    });
    let blade = blade.map(|check| check.only(BOLT_USE, &[BoltUse::Blade]));
    blade.into_iter().chain([flange.only(BOLT_USE, &[BoltUse::Flange])]).collect()
}

/// A boss on its taper.
struct Fit {
    conicity: Expr,
    d_m: Expr,
    /// Outside over inside diameter of the boss.
    k: Expr,
    /// Pull-up for each MPa of pressure.
    give: Expr,
    /// Pull-up for each degree. None for a boss that expands as the shaft does.
    warming: Option<Expr>,
}

fn fit(c: &Calc, shaft: &Calc) -> Result<Fit, Stop> {
    c.cite(&ELASTICITY);
    let conicity = c.step("C", NONE, "III 6 C.1", "conicity").is(1.0 / shaft.num(TAPER));
    let d_m = shaft.num(TAPER_DIAMETER) - conicity * c.num(CONTACT_LENGTH) / 2.0;
    let d_m = c.step("d_m", MM, "III 6 C.1", "mean taper diameter").is(d_m);
    let k = c.step("K", NONE, CLAUSE, "diameter ratio of the boss").is(c.num(BOSS_DIAMETER) / d_m);
    if c.holds(k.le(1.0))? {
        return Err(c.reject(BOSS_DIAMETER, "it leaves no wall round the taper; check it and Contact length"));
    }
    let alloy = c.choice(ALLOY)?;
    let copper = matches!(alloy, Alloy::Cu1 | Alloy::Cu2 | Alloy::Cu3 | Alloy::Cu4);
    let boss = ((k.squared() + 1.0) / (k.squared() - 1.0) + if copper { 0.33 } else { 0.3 }) / c.num(BOSS_ELASTICITY);
    let core = shaft_bore(shaft, d_m)?.map_or(lit(1.0), |bore| {
        let q = (bore / d_m).squared();
        (1.0 + q) / (1.0 - q)
    });
    let give = d_m / conicity * (boss + (core - 0.3) / 206_000.0);
    let give = c.step("δ", Unit::alone("mm/MPa"), CLAUSE, "pull-up for unit pressure").is(give);
    let warming = (copper || alloy == Alloy::Fe6).then(|| {
        c.cite(&EXPANSION);
        d_m / conicity * 6e-6
    });
    Ok(Fit { conicity, d_m, k, give, warming })
}

fn pull_up(c: &Calc) -> Result<Expr, Stop> {
    let shaft = c.linked(SHAFT)?;
    let Fit { conicity, d_m, give, warming, .. } = fit(c, &shaft)?;
    let dry = c.flag_or(DRY_FIT, false, "The propeller is taken to be mounted by oil injection.")?;
    let mu = c.step("μ_0", NONE, "III 6 C.1", "static friction").is(if dry { 0.18 } else { 0.13 });
    let drive = c.step("c", NONE, "III 6 C.1", "factor for the drive").is(if c.flag(GEARED)? { 1.0 } else { 1.2 });
    let theta = c.step("Θ", NONE, "III 6 C.1", "half conicity").is(conicity / 2.0);
    let f = (mu / (2.8 * theta)).squared() - 1.0;
    let f = c.step("f", NONE, "III 6 (12)", "friction factor").is(if c.doubt(&FLOOR) { f.max(1.0) } else { f });
    let area = c.step("A", MM2, "III 6 C.1", "area of the fit").is(PI * d_m * c.num(CONTACT_LENGTH));
    let q = 6e7 * shaft.num(shafts::POWER) / (PI * shaft.num(shafts::SPEED) * d_m);
    let q = c.step("Q", N, "III 6 C.1", "peripheral force").is(q);
    let t = c.step("T", N, "III 6 C.1", "thrust").is(1000.0 * c.num(THRUST));
    let loads = drive.squared() * ice_factor(c, FIT_ICE_FACTOR)?.pow(6.0) * (q / t).squared() + 1.0;
    let p = t / (area * theta * f) * ((1.0 + f * loads).sqrt() - 1.0);
    let p = c.step("p", MPA, "III 6 (11)", "pressure needed at 35 °C").is(p);
    let l_mech = c.step("L_mech", MM, CLAUSE, "pull-up at 35 °C").is(p * give);
    let l_temp = warming.map_or(lit(0.0), |rate| rate * (35.0 - c.num(MOUNTING_TEMPERATURE)));
    let l_temp = c.step("L_temp", MM, "III 6 (13)", "allowance for temperature").is(l_temp);
    Ok(c.step("L", MM, "III 6 (10)", "required pull-up").is(l_mech + l_temp))
}

fn boss_stress(c: &Calc) -> Outcome {
    let Fit { k, give, warming, .. } = fit(c, &c.linked(SHAFT)?)?;
    let cold = warming.map_or(c.num(PULL_UP), |rate| c.num(PULL_UP) + rate * c.num(MOUNTING_TEMPERATURE).max(0.0));
    let p = c.step("p_max", MPA, CLAUSE, "greatest pressure").is(cold / give);
    let stress = p * (3.0 * k.pow(4.0) + 1.0).sqrt() / (k.squared() - 1.0);
    Ok(at_most(c.step("σ_v", MPA, CLAUSE, "von Mises stress in the bore").is(stress), 0.75 * c.num(PROOF)))
}

fn keyless() -> Vec<Check> {
    let on = |title| Check::on(&SHEET, CLAUSE, title);
    let taper = |c: &Calc| Ok::<_, Stop>(c.linked(SHAFT)?.num(TAPER));
    let injected = |check: Check| check.when("it is shrunk on dry", |c| Ok(!stated(c, DRY_FIT)?));
    let checks = [
        on("Pull-up of a keyless propeller").at_least_by(PULL_UP, pull_up),
        on("Stress in the boss").computes(Quantity::new("boss-stress", MPA), boss_stress),
        injected(
            on("Steepest taper for oil injection")
                .computes(Quantity::new("steepest-taper", NONE), move |c| Ok(at_least(taper(c)?, 15.0))),
        ),
        on("Flattest taper of a keyless propeller").computes(Quantity::new("flattest-taper", NONE), move |c| {
            // Section 4, D.2 allows more than 1 in 15 only with oil injection.
            Ok(at_most(taper(c)?, if stated(c, DRY_FIT)? { 15.0 } else { 20.0 }))
        }),
    ];
    checks
        .map(|check| check.when("it is not keyless", |c| c.linked(SHAFT)?.is(CONNECTION, &[Connection::Keyless])))
        .into()
}

pub(super) fn sections() -> Vec<Section> {
    let bolted = &[
        ("III 6 B.2", "Blade bolts resist sea water or are shielded from it"),
        ("III 6 D.5.2", "Blade bolts are tightened under control, and locked"),
    ];
    vec![
        section(&BOLT_TOPIC, bolts(), bolted),
        section(&FIT_TOPIC, keyless(), &[(CLAUSE, "The propeller nut is firmly locked to the shaft")]),
    ]
}
