//! The rudder body: its stresses, plating, webs and mainpiece.

use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::blades::*;
use hullcheck_model::schema::steering::rudders::{Support, TYPE};
use hullcheck_model::schema::vessel::DRAUGHT;

use super::beam::Beam;
use super::loads::{area, greatest_force, greatest_torque, pieces};
use super::stock::{increased_diameter, torsion_diameter};
use crate::books::common::class::Class;
use crate::books::common::part::OnPart;
use crate::books::common::rudder::BLADE;
use crate::engine::prelude::*;

static RADIUS: Reading = Reading::doubtful(
    "Rudder cut-outs",
    "The corner radius is given as a range, 4 to 5 plate thicknesses, so both ends are worked.",
    ["5 thicknesses", "4 thicknesses"],
);
static TORSION: Reading = Reading::convention(
    "Rudder cut-outs",
    "Beside an opening in a blade with no horn, the whole rudder torque acts on the box between two vertical webs.",
);
static SECOND_STRESS: Reading =
    Reading::repaired("II 14 E.1.4", "σ_v2 takes τ_t, not τ: its heading speaks of bending and torsion.");
static TAPER: Reading = Reading::repaired(
    "II 14 E.3.2",
    "The diameters are D_t and D_1, and the taper is to 0.6 D_t, as in the same text in bcs-hsc K3.10.8.3.2.",
);

/// What each book takes from its hull rules.
pub struct HullSteel {
    pub k: Expr,
    pub t_k: Expr,
    pub least: Expr,
}

/// Gives [`HullSteel`] from the rudder and its blade.
pub type HullRule = fn(&Calc, &Calc) -> Result<HullSteel, Stop>;

fn cut_out(c: &Calc) -> Result<bool, Stop> {
    Ok(c.is(TYPE, &[Support::SemiSpade])? || BLADE.of(c)?.given(OPENING))
}

/// The blade as a beam under the greater rudder force.
struct Body<'a> {
    c: &'a Calc<'a>,
    p: &'a Calc<'a>,
    k: Class,
    force: Expr,
    beam: Beam,
}

impl<'a> Body<'a> {
    fn of(c: &'a Calc<'a>, p: &'a Calc<'a>, k: Class) -> Result<Self, Stop> {
        Ok(Self { c, p, k, force: greatest_force(c, k)?, beam: Beam::of(c, k)? })
    }

    fn clause(&self) -> &'static str {
        self.k.pick("K3.10.8.1", "II 14 E.1")
    }

    /// C_R2, for a semi-spade.
    fn force_below_horn(&self) -> Result<Option<Expr>, Stop> {
        if !self.c.is(TYPE, &[Support::SemiSpade])? {
            return Ok(None);
        }
        let a = area(self.c, self.k)?;
        Ok(Some(
            self.c
                .step("C_R2", N, "II 14 B.2.1", "force below the horn")
                .is(self.force * pieces(self.c, a)?[1].area / a),
        ))
    }

    fn bending(&self) -> Result<Expr, Stop> {
        let mut moment = self.force * self.beam.in_body(self.c).0;
        if let Some((c_r2, share)) = self.force_below_horn()?.zip(self.beam.pintle_share()) {
            moment = moment.max(c_r2 * self.p.num(F1) + share * self.force * self.p.num(F2) / 2.0);
        }
        let m_r = self.c.step("M_R", NM, self.clause(), "bending moment in the body").is(moment);
        Ok(self.c.step("σ_b", MPA, self.clause(), "bending stress").is(m_r / self.p.num(BODY_MODULUS)))
    }

    fn shear(&self) -> Expr {
        let q_1 = self
            .c
            .step("Q_1", N, self.clause(), "shear force in the body")
            .is(self.force * self.beam.in_body(self.c).1);
        self.c.step("τ", MPA, self.clause(), "shear stress").is(q_1 / (100.0 * self.p.num(SHEAR_AREA)))
    }

    fn torsion(&self) -> Result<Expr, Stop> {
        let (c, p) = (self.c, self.p);
        let m_t = c.step("M_t", NM, self.clause(), "torque at the cut-out").is(match self.force_below_horn()? {
            Some(c_r2) => c_r2 * p.num(TORSION_LEVER),
            None => {
                c.cite(&TORSION);
                greatest_torque(c, self.k)?
            }
        });
        let box_cm3 = p.num(VERTICAL_SPACING) * p.num(BOX_DEPTH) * p.num(THICKNESS) / 1000.0;
        Ok(c.step("τ_t", MPA, self.clause(), "torsional stress").is(m_t / (2.0 * box_cm3)))
    }

    /// The limits are those of ordinary hull steel.
    fn within(&self, stress: Expr, limit: f64) -> Outcome {
        let (c, p, verdict) = (self.c, self.p, at_most(stress, limit));
        if p.given(OPENING) && c.holds(p.num(CORNER_RADIUS).lt(0.15 * p.num(OPENING)))? {
            c.provisional(
                "The society may lower the limit, since the corner radius is under 0.15 times the opening's height.",
            );
        }
        if !p.is(MATERIAL, Stuff::STEELS)? || c.holds(p.num(PLATE_YIELD).lt(235.0))? {
            c.provisional("The limit is that of ordinary hull steel. The society fixes one for this material.");
        } else if c.holds(p.num(PLATE_YIELD).gt(235.0))? {
            return Ok(verdict.or_review("The society may allow a higher stress in higher tensile steel."));
        }
        Ok(verdict)
    }
}

fn combined(sigma: Expr, tau: Expr) -> Expr {
    (sigma.squared() + 3.0 * tau.squared()).sqrt()
}

fn stresses(k: Class) -> Vec<Check> {
    let (plain, cut) = (k.pick("K3.10.8.1.3", "II 14 E.1.3"), k.pick("K3.10.8.1.4", "II 14 E.1.4"));
    let stress = |clause, title, name, judge: fn(&Body) -> Outcome| {
        BLADE.check(clause, title, (name, MPA), move |c, p| judge(&Body::of(c, p, k)?))
    };
    let mut checks = vec![
        stress(plain, "Bending stress in the body", "bending-stress", |b| b.within(b.bending()?, 110.0))
            .when("the body has a cut-out", |c| Ok(!cut_out(c)?))
            .also(k.pick(&["K3.10.8.1.2", "K3.10.3.4"], &["II 14 E.1.2", "II 14 A.4.4"])),
        stress(plain, "Shear stress in the body", "shear-stress", |b| b.within(b.shear(), 50.0)),
        stress(plain, "Bending with shear in the body", "equivalent-stress", |b| {
            b.within(combined(b.bending()?, b.shear()), 120.0)
        }),
    ];
    let twisted = stress(cut, "Bending with torsion at a cut-out", "twisting-stress", |b| {
        b.within(combined(b.bending()?, b.torsion()?), 100.0)
    });
    let at_cut_out = [
        stress(cut, "Bending stress at a cut-out", "bending-stress", |b| b.within(b.bending()?, 90.0)),
        stress(cut, "Torsional stress at a cut-out", "torsional-stress", |b| b.within(b.torsion()?, 50.0)),
        BLADE.judges(cut, "Vertical webs beside a cut-out", VERTICAL_SPACING, |_, p| {
            Ok(at_most(p.num(VERTICAL_SPACING), 1.2 * p.num(BOX_DEPTH)))
        }),
        BLADE.at_least(cut, "Corner radius of a cut-out", CORNER_RADIUS, |c, p| {
            Ok((if c.doubt(&RADIUS) { 5.0 } else { 4.0 } * p.num(THICKNESS)).max(50.0))
        }),
    ];
    let at_cut_out = at_cut_out.into_iter().chain((k == Class::Bki).then(|| twisted.reading(&SECOND_STRESS)));
    checks.extend(at_cut_out.map(|check| check.when("the body has no cut-out", cut_out)));
    checks
}

/// The required plating, and the material factor.
fn plating(c: &Calc, p: &Calc, k: Class, hull: HullRule) -> Result<(Expr, Expr), Stop> {
    let clause = k.pick("K3.10.8.2.1", "II 14 E.2.1");
    let pressure = 10.0 * c.num(DRAUGHT) + greatest_force(c, k)? / (1000.0 * area(c, k)?);
    let p_r = c.step("p_R", KPA, clause, "pressure on the plating").is(pressure);
    let (s_h, s_v) = (p.num(WEB_SPACING), p.optional(VERTICAL_SPACING, "No vertical webs narrow the plate panels."));
    let a = c.step("a_p", M, clause, "the panel's shorter side").is(s_v.map_or(s_h, |s_v| s_h.min(s_v)) / 1000.0);
    let steel = hull(c, p)?;
    let t = c.step("t_p", MM, clause, "thickness for the pressure").is(1.74 * a * (p_r * steel.k).sqrt() + steel.t_k);
    Ok((c.step("t", MM, clause, "required plating").is(t.max(steel.least)), steel.k))
}

pub fn checks(k: Class, hull: HullRule) -> Vec<Check> {
    let (webs, shaft) = (k.pick("K3.10.8.2.3", "II 14 E.2.3"), k.pick("K3.10.8.3.2", "II 14 E.3.2"));
    let mut webbed = stresses(k);
    webbed.extend([
        BLADE.at_least(k.pick("K3.10.8.2.1", "II 14 E.2.1"), "Side plating", THICKNESS, move |c, p| {
            Ok(plating(c, p, k, hull)?.0)
        }),
        BLADE.at_least(
            k.pick(webs, "II 14 E.2.1"),
            "Top and bottom plates, and webs open to the sea",
            END_THICKNESS,
            move |c, p| Ok(plating(c, p, k, hull)?.0),
        ),
        BLADE.at_least(webs, "Inner webs", WEB_THICKNESS, move |c, p| {
            let (t, factor) = plating(c, p, k, hull)?;
            Ok(if k == Class::Bki { (0.7 * t).max(8.0 * factor.sqrt()) } else { 0.7 * t })
        }),
        BLADE.at_least(
            k.pick("K3.10.8.3.1", "II 14 E.3.1"),
            "Plating at the coupling",
            COUPLING_PLATING,
            move |c, p| Ok(1.25 * plating(c, p, k, hull)?.0),
        ),
    ]);
    let mainpiece = [
        BLADE.at_least(shaft, "A stock that runs on into the blade, at the top", MAIN_DIAMETER, move |c, _| {
            increased_diameter(c, k)
        }),
        BLADE.at_least(shaft, "A stock that runs on into the blade, at its end", MAIN_END, move |c, _| {
            if k == Class::Bki {
                c.cite(&TAPER);
            }
            Ok(if c.is(TYPE, &[Support::Spade])? {
                0.4 * increased_diameter(c, k)?
            } else {
                0.6 * torsion_diameter(c, k)?
            })
        }),
    ];
    let built = BLADE.judges(
        k.pick("K3.10.8.1.1", "II 14 E.1.1"),
        "The body is plated on both sides of its webs",
        BUILD,
        |_, p| match p.choice(BUILD)? {
            Build::DoublePlate => Ok(Verdict::decided(true, "")),
            _ => review("The scantlings are given only for a double plate rudder."),
        },
    );
    let mut checks = vec![built];
    checks.extend(webbed.into_iter().map(|check| check.only_where(BLADE, BUILD, &[Build::DoublePlate])));
    checks.extend(mainpiece.map(|check| check.only_stated(BLADE, MAIN_DIAMETER)));
    checks
}
