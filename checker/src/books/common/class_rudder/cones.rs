//! Cone couplings, with a key or pressed on.

use hullcheck_model::schema::steering::couplings::*;
use hullcheck_model::schema::steering::rudders::{LOWER_DIAMETER, STOCK_YIELD};

use super::beam::Beam;
use super::loads::greatest_force;
use super::stock::{bending_moment, increased_diameter, yield_moment};
use crate::books::common::class::Class;
use crate::books::common::part::{OnPart, Part};
use crate::books::common::rudder::COUPLING;
use crate::engine::prelude::*;

static ROUGHNESS: Reading =
    Reading::repaired("K3.10.7.3.3.2", "R_m in Δℓ_1 is the roughness R_tm, which the next line defines.");
static AT_KEY: Reading =
    Reading::convention("Cone couplings", "The diameter at the key, d_k, is the cone's mean diameter.");
static IN_CONE: Reading = Reading::convention(
    "Cone couplings",
    "The bending moment in the cone is taken as the greatest in the stock below the neck bearing.",
);

const KEYED: &[Joint] = &[Joint::KeyedCone];
const PRESSED: &[Joint] = &[Joint::HydraulicCone];
const E: f64 = 206_000.0;
const ROUGHNESS_MM: f64 = 0.01;

pub struct Cone {
    pub mean: Expr,
    pub length: Expr,
    pub taper: Expr,
    k: Class,
}

impl Cone {
    pub fn of(p: &Calc, k: Class) -> Result<Self, Stop> {
        let (d_0, d_u, length) = (p.num(LARGE_END), p.num(SMALL_END), p.num(CONE_LENGTH));
        if d_u.value() >= d_0.value() {
            return Err(p.reject(SMALL_END, "it is not less than the large diameter; check the two"));
        }
        let clause = k.pick("K3.10.7.2.1.1", "II 14 D.4.1.1");
        let mean = p.step("d_m", MM, clause, "mean diameter of the cone").is((d_0 + d_u) / 2.0);
        Ok(Self { mean, length, taper: p.step("c", NONE, clause, "taper on diameter").is((d_0 - d_u) / length), k })
    }

    fn alpha(&self, p: &Calc) -> Result<Expr, Stop> {
        let d_a = p.num(BOSS_DIAMETER);
        if d_a.value() <= self.mean.value() {
            return Err(p.reject(BOSS_DIAMETER, "it is not greater than the cone inside it; check it"));
        }
        Ok(p.step("α_c", NONE, self.k.pick("K3.10.7.3.3.1", "II 14 D.4.2.3"), "cone over boss").is(self.mean / d_a))
    }

    pub fn permissible_pressure(&self, p: &Calc) -> Result<Expr, Stop> {
        let (k, alpha) = (self.k, self.alpha(p)?);
        let pressure = k.pick(0.8, 0.81) * p.num(BOSS_YIELD) * (1.0 - alpha.squared()) / (3.0 + alpha.pow(4.0)).sqrt();
        Ok(p.step("p_perm", MPA, k.pick("K3.10.7.3.3.1", "II 14 D.4.2.3"), "permissible pressure").is(pressure))
    }

    /// The push-up length that gives `pressure`.
    pub fn push_up(&self, p: &Calc, pressure: Expr) -> Result<Expr, Stop> {
        if self.k == Class::Bcs {
            p.cite(&ROUGHNESS);
        }
        let elastic = pressure * self.mean / (E * (1.0 - self.alpha(p)?.squared()) / 2.0 * self.taper);
        let clause = self.k.pick("K3.10.7.3.3.2", "II 14 D.4.2.3");
        Ok(p.step("Δℓ_1", MM, clause, "least push-up length").is(elastic + 0.8 * lit(ROUGHNESS_MM) / self.taper))
    }

    pub fn greatest_push_up(&self, p: &Calc) -> Result<Expr, Stop> {
        let root = (3.0 + self.alpha(p)?.pow(4.0)).sqrt();
        let elastic = self.k.pick(1.6, 1.62) * p.num(BOSS_YIELD) * self.mean / (root * E * self.taper);
        let clause = self.k.pick("K3.10.7.3.3.2", "II 14 D.4.2.3");
        Ok(p.step("Δℓ_2", MM, clause, "greatest push-up length").is(elastic + 0.8 * lit(ROUGHNESS_MM) / self.taper))
    }

    /// p_req of the stock's coupling. A key leaves half of the yield moment to friction.
    pub fn required_pressure(&self, c: &Calc, p: &Calc) -> Result<Expr, Stop> {
        c.cite(&IN_CONE);
        let k = self.k;
        let step = |symbol, meaning| c.step(symbol, MPA, k.pick("K3.10.7.3.3.1", "II 14 D.4.2.3"), meaning);
        let mut q_f = yield_moment(c, k)?;
        if p.is(KIND, KEYED)? {
            q_f = c
                .step("Q′_F", NM, k.pick("K3.10.7.2.1.6", "II 14 D.4.1.6"), "the half that friction carries")
                .is(0.5 * q_f);
        }
        let m_b = bending_moment(c, k, "M_b".into(), greatest_force(c, k)?, Beam::of(c, k)?.in_stock());
        let p_1 =
            step("p_req1", "for the torque").is(2.0 * q_f * 1000.0 / (self.mean.squared() * self.length * PI * 0.15));
        let p_2 = step("p_req2", "for bending").is(6.0 * m_b * 1000.0 / (self.length.squared() * self.mean));
        Ok(step("p_req", "push-up pressure").is(p_1.max(p_2)))
    }

    /// P_e.
    pub fn push_up_force(&self, c: &Calc, p: &Calc) -> Result<Expr, Stop> {
        let force = self.required_pressure(c, p)? * self.mean * PI * self.length * (self.taper / 2.0 + 0.02);
        Ok(c.step("P_e", N, self.k.pick("K3.10.7.3.3.2", "II 14 D.4.2.3"), "push-up force").is(force))
    }
}

/// The two ends of the range of tapers, as 1 in so many.
pub fn taper(part: Part, k: Class, clause: &'static str, kind: &'static [Joint]) -> [Check; 2] {
    let (name, steepest, flattest) = if kind == KEYED { ("keyed", 8.0, 12.0) } else { ("pressed", 12.0, 20.0) };
    let one_in = move |p: &Calc| Ok(p.step("n_c", NONE, clause, "taper, as 1 in").is(1.0 / Cone::of(p, k)?.taper));
    [
        part.check(clause, "Cone not too steep", (&format!("steepest-{name}-taper"), NONE), move |_, p| {
            Ok(at_least(one_in(p)?, steepest))
        }),
        part.check(clause, "Cone not too slender", (&format!("flattest-{name}-taper"), NONE), move |_, p| {
            Ok(at_most(one_in(p)?, flattest))
        }),
    ]
    .map(|check| check.only_where(part, KIND, kind))
}

pub fn nut(part: Part, clause: &'static str) -> [Check; 3] {
    [
        part.at_least(clause, "Thread of the slugging nut", THREAD, |_, p| Ok(0.65 * p.num(LARGE_END))),
        part.at_least(clause, "Height of the slugging nut", NUT_HEIGHT, |_, p| Ok(0.6 * p.num(THREAD))),
        part.at_least(clause, "Outer diameter of the slugging nut", NUT_DIAMETER, |_, p| {
            Ok((1.2 * p.num(SMALL_END)).max(1.5 * p.num(THREAD)))
        }),
    ]
}

fn key(k: Class) -> [Check; 4] {
    let area = move |c: &Calc, p: &Calc, side, factor: f64, r_eh: Expr, clause| {
        c.cite(&AT_KEY);
        let fitted = c.step("a_fitted", CM2, clause, "area of the key").is(p.num(KEY_LENGTH) * p.num(side) / 100.0);
        Ok(at_least(fitted, factor * yield_moment(c, k)? / (Cone::of(p, k)?.mean * r_eh)))
    };
    let (shear, bearing) = (k.pick("K3.10.7.2.1.3", "II 14 D.4.1.3"), k.pick("K3.10.7.2.1.4", "II 14 D.4.1.4"));
    [
        COUPLING.at_least(k.pick("K3.10.7.2.1.2", "II 14 D.4.1.2"), "Length of the cone", CONE_LENGTH, |_, p| {
            Ok(1.5 * p.num(LARGE_END))
        }),
        COUPLING.at_least(k.pick("K3.10.3.2", "II 14 A.4.2"), "Least yield stress of the key", KEY_YIELD, |_, _| {
            Ok(lit(200.0))
        }),
        COUPLING.check(shear, "Shear area of the key", ("key-shear-area", CM2), move |c, p| {
            area(c, p, KEY_WIDTH, 16.0, p.num(KEY_YIELD), shear)
        }),
        COUPLING.check(bearing, "Bearing area of the key", ("key-bearing-area", CM2), move |c, p| {
            area(c, p, KEY_DEPTH, 5.0, least([p.num(KEY_YIELD), c.num(STOCK_YIELD), p.num(BOSS_YIELD)]), bearing)
        }),
    ]
}

fn push_up(k: Class) -> [Check; 4] {
    let (pressure, length) = (k.pick("K3.10.7.3.3.1", "II 14 D.4.2.3"), k.pick("K3.10.7.3.3.2", "II 14 D.4.2.3"));
    [
        COUPLING
            .check(pressure, "Push-up pressure within what the boss bears", ("push-up-pressure", MPA), move |c, p| {
                let cone = Cone::of(p, k)?;
                Ok(at_most(cone.required_pressure(c, p)?, cone.permissible_pressure(p)?))
            })
            .also(k.pick(&["K3.10.7.2.1.6", "K3.10.7.3.3"][..], &["II 14 D.4.1.6"])),
        COUPLING.at_least(pressure, "Outer diameter of the boss", BOSS_DIAMETER, move |_, p| {
            Ok(1.5 * Cone::of(p, k)?.mean)
        }),
        COUPLING.at_least(length, "Least push-up length", PUSH_UP, move |c, p| {
            let cone = Cone::of(p, k)?;
            cone.push_up(p, cone.required_pressure(c, p)?)
        }),
        COUPLING.check(length, "Greatest push-up length", ("greatest-push-up", MM), move |_, p| {
            Ok(at_most(p.num(PUSH_UP), Cone::of(p, k)?.greatest_push_up(p)?))
        }),
    ]
}

pub fn checks(k: Class) -> Vec<Check> {
    let pressed = k.pick("K3.10.7.3.1", "II 14 D.4.2.1");
    let large = COUPLING.check(pressed, "A stock over 200 mm is better pressed on", ("keyed-stock", MM), |c, _| {
        Ok(at_most(c.num(LOWER_DIAMETER), 200.0))
    });
    let keyed =
        key(k).into_iter().chain(nut(COUPLING, k.pick("K3.10.7.2.1.5", "II 14 D.4.1.5"))).chain([large.advisory()]);
    let mut checks = Vec::from(taper(COUPLING, k, k.pick("K3.10.7.2.1.1", "II 14 D.4.1.1"), KEYED));
    checks.extend(keyed.map(|check| check.only_where(COUPLING, KIND, KEYED)));
    checks.extend(taper(COUPLING, k, pressed, PRESSED));
    let stock = k.pick("K3.10.6.2.1", "II 14 C.2.1");
    let large_end =
        COUPLING.at_least(stock, "The cone starts at the increased stock diameter", LARGE_END, move |c, _| {
            increased_diameter(c, k)
        });
    checks.push(large_end.only_where(COUPLING, KIND, Joint::CONES));
    checks.extend(push_up(k).map(|check| check.only_where(COUPLING, KIND, Joint::CONES)));
    checks
}
