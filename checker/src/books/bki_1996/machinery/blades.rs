//! Section 6, A to E: propeller blades and pitch control.

use hullcheck_model::Number;
use hullcheck_model::schema::machinery::propellers::*;
use hullcheck_model::schema::machinery::shafts;
use hullcheck_model::schema::vessel::SPEED;

use super::{ice_factor, section};
use crate::books::common::machinery::{positive, stated};
use crate::engine::prelude::*;

static BLADE_TOPIC: Topic = Topic::new("Propeller blades", &[Start::Columns(&SHEET, BLADE)]);
static PITCH_TOPIC: Topic = Topic::new("Pitch control", &[Start::Columns(&SHEET, PITCH_CONTROL)]);

const CLAUSE: &str = "III 6 C.2.1";
const CONTROLLABLE: &[PropellerKind] = &[PropellerKind::Controllable];
/// They do not resist sea water as B.1 asks.
const PLAIN_IRONS: &[Alloy] = &[Alloy::Fe1, Alloy::Fe2, Alloy::Fe7];

static OTHER_PROFILE: Reading = Reading::convention(
    "III 6 C.2.5",
    "Formula (6) is applied to the row of Table 6.2 for a parabolic back, which gives the greatest k.",
);
static WEAKER: Reading = Reading::doubtful(
    "III 6 Table 6.1",
    "C.1 says that C_w stands for the alloy's least tensile strength. Where the stated strength is below the table's \
     value, both are worked.",
    ["the table's value", "the stated strength"],
);
static LEVER: Reading = Reading::lost("III 6 D.4", "The definition of l_M is missing, so it is an input.");

/// Table 6.1.
fn material_value(c: &Calc) -> Result<Expr, Stop> {
    let c_w = match c.choice(ALLOY)? {
        Alloy::Cu1 => 480.0,
        Alloy::Cu2 | Alloy::Fe6 => 500.0,
        Alloy::Cu3 => 660.0,
        Alloy::Cu4 => 620.0,
        Alloy::Fe1 | Alloy::Fe2 => 380.0,
        Alloy::Fe3 | Alloy::Fe4 | Alloy::Fe5 => 600.0,
        Alloy::Fe7 => 200.0,
    };
    let weaker = c.given(TENSILE) && c.holds(c.num(TENSILE).lt(c_w))? && !c.doubt(&WEAKER);
    let c_w = if weaker { c.num(TENSILE) } else { lit(c_w) };
    Ok(c.step("C_w", NONE, "III 6 Table 6.1", "value of the material").is(c_w))
}

fn size_factor(c: &Calc) -> Result<Expr, Stop> {
    let f_1 = if c.is(KIND, &[PropellerKind::Solid])? { 7.2 } else { 6.2 };
    let c_g = ((f_1 + c.num(DIAMETER) / 1000.0) / 12.2).sqrt().clamp(0.85, 1.1);
    Ok(c.step("C_G", NONE, "III 6 (2)", "size factor").is(c_g))
}

/// What formulas (7), (9) and (14) have in common.
pub(super) fn blade_strength(c: &Calc) -> Result<Expr, Stop> {
    let shaft = c.linked(SHAFT)?;
    let factors = ice_factor(c, ICE_FACTOR)?.squared() * size_factor(c)?.squared();
    let divisor = shaft.num(shafts::SPEED) * positive(c, BLADES)? * material_value(c)?;
    Ok(c.num(PROOF) * shaft.num(shafts::POWER) * factors / divisor)
}

fn dynamic_factor(c: &Calc, n_2: Expr) -> Expr {
    let ratio =
        c.optional(STRESS_RATIO, "The stress ratio is estimated by formulas (4) and (5).").unwrap_or_else(|| {
            let advance = 4.3e-9 * c.num(SPEED) * n_2 * (1.0 - c.num(WAKE)) * c.num(DIAMETER).cubed();
            let e_t =
                c.step("E_T", NONE, "III 6 (5)", "thrust stimulating factor").is(advance / (1000.0 * c.num(THRUST)));
            let f_2 = c.bound(STERN_FACTOR, 0.6, Some(lit(0.2)));
            c.step("σ_max/σ_m", NONE, "III 6 (4)", "stress ratio").is(f_2 * e_t + 1.0)
        });
    let c_dyn = when(ratio.gt(1.5), ((ratio - 1.0 + 0.2) / (0.5 + 0.2)).sqrt(), 1.0);
    c.step("C_Dyn", NONE, "III 6 (3)", "dynamic factor").is(c_dyn)
}

/// The columns of one cylindrical section.
#[derive(Clone, Copy)]
struct Cut {
    pitch: Number,
    width: Number,
    thickness: Number,
    modulus: Number,
}

const ROOT: Cut = Cut { pitch: ROOT_PITCH, width: ROOT_WIDTH, thickness: ROOT_THICKNESS, modulus: ROOT_MODULUS };
const OUTER: Cut = Cut { pitch: OUTER_PITCH, width: OUTER_WIDTH, thickness: OUTER_THICKNESS, modulus: OUTER_MODULUS };

fn thickness(c: &Calc, cut: Cut) -> Result<Expr, Stop> {
    let is_root = cut.width == ROOT_WIDTH;
    // The factor of the pitch angle, and the column of Table 6.2, at 0.6 R, 0.35 R and 0.25 R.
    let (angle_factor, [circular, parabolic, wageningen]) = match is_root {
        false => (0.53, [44.0, 47.0, 44.0]),
        true if c.is(KIND, CONTROLLABLE)? => (0.91, [62.0, 66.0, 66.0]),
        true => (1.27, [73.0, 77.0, 80.0]),
    };
    let shaft = c.linked(SHAFT)?;
    let (p_w, n_2) = (shaft.num(shafts::POWER), shaft.num(shafts::SPEED));
    let (d, h_m, b, rake) = (c.num(DIAMETER), c.num(MEAN_PITCH), c.num(cut.width), c.num(RAKE));
    let h = c.optional(cut.pitch, "The pitch at this radius is taken to be the mean pitch.").unwrap_or(h_m);
    let k = match c.choice(PROFILE)? {
        BladeProfile::Circular => lit(circular),
        BladeProfile::Parabolic => lit(parabolic),
        BladeProfile::Wageningen => lit(wageningen),
        BladeProfile::Other => {
            c.cite(&OTHER_PROFILE);
            let beta = 1000.0 * c.num(cut.modulus) / (c.num(cut.thickness).squared() * b);
            parabolic * (0.11 / c.step("β'_x", NONE, "III 6 (6)", "factor of the section modulus").is(beta)).sqrt()
        }
    };
    let k = c.step("k", NONE, "III 6 Table 6.2", "profile factor").is(k);
    let alpha = c.step("α", DEG, "III 6 C.1", "pitch angle").is((angle_factor * h / d).atan());
    let e = c.step("e", MM, "III 6 C.1", "rake at the tip").is(d / 2.0 * rake.tan());
    let k_0 = c.step("K_0", NONE, CLAUSE, "rake and speed factor").is(1.0 + e * alpha.cos() / h + n_2 / 15000.0);
    let load = p_w * 1e5 * (2.0 * d / h_m * alpha.cos() + alpha.sin());
    let k_1 = (load / (n_2 * b * positive(c, BLADES)? * material_value(c)? * rake.cos().squared())).sqrt();
    let k_1 = c.step("K_1", NONE, CLAUSE, "load factor").is(k_1);
    let t = k_0 * k * k_1 * size_factor(c)? * ice_factor(c, ICE_FACTOR)? * dynamic_factor(c, n_2);
    let t = c.step("t", MM, CLAUSE, "required thickness").is(t);
    if c.is(ALLOY, PLAIN_IRONS)? {
        c.provisional("The rules give f_3 only for alloys that resist sea water.");
    }
    if is_root && !c.is(KIND, CONTROLLABLE)? && c.holds(b.lt(4.0 * t))? {
        c.provisional("The society may raise k for a root narrower than four times its thickness.");
    }
    Ok(t)
}

fn blades() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let solid = |check: Check| check.only(KIND, &[PropellerKind::Solid]);
    let also = &["III 6 C.2.2", "III 6 C.2.3"];
    vec![
        on("III 6 B.1", "Strength of the propeller alloy").computes(Quantity::of(TENSILE), |c| {
            let alloy = c.choice(ALLOY)?;
            if PLAIN_IRONS.contains(&alloy) {
                c.provisional("Grey iron is for spare propellers only, and plain or low-alloy steel mainly for ice.");
            }
            Ok(at_least(c.num(TENSILE), if alloy == Alloy::Fe7 { 250.0 } else { 440.0 }))
        }),
        on(CLAUSE, "Blade thickness at the root").at_least_by(ROOT_THICKNESS, |c| thickness(c, ROOT)).also(also),
        on(CLAUSE, "Blade thickness at 0.6 R").at_least_by(OUTER_THICKNESS, |c| thickness(c, OUTER)).also(also),
        solid(on("III 6 C.2.4", "Least root fillet").at_least_by(FILLET, |c| Ok(0.4 * c.num(ROOT_THICKNESS)))),
        solid(
            on("III 6 C.2.4", "Root fillet with three or four blades")
                .computes(Quantity::new("usual-fillet-radius", MM), |c| {
                    Ok(at_least(c.num(FILLET), 0.035 * c.num(DIAMETER)).or_review("The rule says about 3.5 % of D."))
                }),
        )
        .when("it has more than four blades", |c| c.holds(c.num(BLADES).le(4.0))),
    ]
}

fn pitch_control() -> Vec<Check> {
    let pumps = Check::on(&SHEET, "III 6 D.3", "Pump sets for pitch control")
        .at_least_by(PITCH_PUMPS, |c| {
            let small = c.linked(SHAFT)?.num(shafts::POWER).le(200.0);
            Ok(if stated(c, HAND_PITCH_PUMP)? { when(small, 1.0, 2.0) } else { lit(2.0) })
        })
        .when("its pitch control is not hydraulic", |c| Ok(!stated(c, MECHANICAL_PITCH)?));
    let mechanism = Check::on(&SHEET, "III 6 D.4", "Strength of the pitch mechanism")
        .at_least_by(MECHANISM_MOMENT, |c| {
            let t_m = 0.65e6 * blade_strength(c)? * c.num(IMPACT_LEVER) / c.num(DIAMETER);
            Ok(1.5 * c.step("T_M", NM, "III 6 (7)", "impact moment").is(t_m) / 1000.0)
        })
        .reading(&LEVER);
    [pumps, mechanism].map(|check| check.only(KIND, CONTROLLABLE)).into()
}

pub(super) fn sections() -> Vec<Section> {
    let general = &[
        ("III 6 A.1", "A propeller outside these formulas has its own calculation"),
        ("III 6 A.2", "Propeller drawings are submitted"),
        ("III 6 B.1", "The alloy's fatigue strength in sea water is proved"),
        ("III 6 B.3", "A novel material is proved suitable"),
        ("III 6 B.4", "Propeller and bolt materials are tested"),
        ("III 6 C.2.5", "Blades of special shape have a strength calculation"),
        ("III 6 E.1", "The propeller is balanced statically"),
        ("III 6 E.2", "The finished propeller is inspected and tested"),
        ("III 6 F.1.1", "A keyed propeller carries its mean torque by friction, and its nut is locked"),
    ];
    let controllable = &[
        ("III 6 D.1", "Drawings and a description of the pitch control are submitted"),
        ("III 6 D.2", "Pitch mechanism parts and its piping above 10 bar are tested"),
        ("III 6 D.6", "Bridge and engine room show the blade setting"),
        ("III 6 D.7", "Pitch changes cannot overload the plant, nor run away when control fails"),
        ("III 6 D.8", "The pitch has an emergency control"),
    ];
    vec![section(&BLADE_TOPIC, blades(), general), section(&PITCH_TOPIC, pitch_control(), controllable)]
}
