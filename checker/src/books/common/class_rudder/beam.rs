//! The blade and stock as a beam. Everything here is for a rudder force of 1, so it serves ahead and astern alike.
//!
//! A spade is statically determinate. A pintle adds one unknown, its force, which the unit load method gives in closed form.

use hullcheck_model::Unit;
use hullcheck_model::schema::steering::pintles::*;
use hullcheck_model::schema::steering::rudders::*;

use super::loads::{area, pieces};
use crate::books::common::class::Class;
use crate::books::common::part::stated;
use crate::books::common::rudder::{PINTLE, SolePiece};
use crate::engine::prelude::*;

static CENTROID: Reading = Reading::repaired(
    "K3.10.6.3",
    "x_1 is the tip chord and x_2 the root chord, which puts the force at the trapezoid's centroid. Ahead and astern are worked separately.",
);
static MOMENT_UNIT: Reading = Reading::repaired(
    "II 14 C.3.3.2",
    "M_b is in Nm, not kNm, since C_R is in N. x_1 is the tip chord and x_2 the root chord, which puts the force at the trapezoid's centroid.",
);
static MODEL: Reading = Reading::lost(
    "II 14 C.3",
    "Figs. 14.3 and 14.4 are missing. Blade and stock are one steel beam on rigid neck and upper bearings, with a spring at the pintle. The stock has its lower diameter below the neck, and the mean of its two diameters above.",
);
static HORN_BENDING: Reading = Reading::repaired("II 14 C.3.2", "In f_b, d_3 is d³: only then is it in m/kN.");

const CLAUSE: &str = "II 14 C.3.3.1";

pub struct Beam {
    /// The bending moment at the neck bearing, which a stiff pintle turns negative.
    pub neck: Expr,
    /// The bending moment at the top of the blade.
    pub top: Expr,
    pintle: Option<Pintle>,
}

struct Pintle {
    force: Expr,
    span: Span,
}

/// The blade from the pintle up.
#[derive(Clone, Copy)]
struct Span {
    /// From the pintle up to where the load starts.
    gap: Expr,
    height: Expr,
    /// The share of the force that acts on it.
    share: Expr,
    /// The share that acts below the pintle, and its moment about the pintle.
    overhang: Option<(Expr, Expr)>,
}

impl Span {
    /// The moment `u` above the start of the load, with no pintle.
    fn free_moment(self, u: Expr) -> Expr {
        match self.overhang {
            Some((share, moment)) => moment + share * u + self.share * u.squared() / (2.0 * self.height),
            None => u.squared() / (2.0 * self.height),
        }
    }
}

/// ∫ f g over a length, from their values at its ends and middle. It is exact while f g is at most a cubic.
fn simpson(length: Expr, f: [Expr; 3], g: [Expr; 3]) -> Expr {
    length / 6.0 * (f[0] * g[0] + 4.0 * f[1] * g[1] + f[2] * g[2])
}

impl Beam {
    pub fn of(c: &Calc, k: Class) -> Result<Self, Stop> {
        if c.choice(TYPE)? != Support::Spade {
            return Self::on_pintle(c);
        }
        c.cite(k.pick(&CENTROID, &MOMENT_UNIT));
        let (clause, x_1, x_2) = (k.pick("K3.10.6.3.3.2", "II 14 C.3.3.2"), c.num(TIP_CHORD), c.num(ROOT_CHORD));
        let top = c
            .step("m_top", M, clause, "lever of the force about the top of the blade")
            .is(c.num(HEIGHT) * (2.0 * x_1 + x_2) / (3.0 * (x_1 + x_2)));
        let neck = c.step("m_b", M, clause, "its lever about the neck bearing").is(c.num(TOP_TO_NECK) + top);
        Ok(Self { neck, top, pintle: None })
    }

    fn on_pintle(c: &Calc) -> Result<Self, Stop> {
        c.cite(&MODEL);
        let p = PINTLE.of(c)?;
        let several = p.given(COUNT) && c.holds(p.num(COUNT).gt(1.0))?;
        if several || stated(c, NO_NECK_BEARING)? || stated(c, NO_UPPER_BEARING)? {
            return review("The beam analysis of II 14 C.3 covers one pintle with a neck and an upper bearing.");
        }
        let step = |symbol, unit, meaning| c.step(symbol, unit, CLAUSE, meaning);
        let flexibility = Unit::alone("m/kN");
        let round = |d: Expr| PI * (d / 10.0).pow(4.0) / 64.0;
        let (span, spring) = if c.choice(TYPE)? == Support::SemiSpade { horn(c, &p)? } else { sole_piece(c, &p) };
        let (to_neck, spacing, d_lower) = (c.num(TOP_TO_NECK), c.num(BEARING_SPACING), c.num(LOWER_DIAMETER));
        let i_body = p.num(BODY_INERTIA);
        let i_lower = step("I_lower", CM4, "inertia of the stock below the neck").is(round(d_lower));
        let i_upper = step("I_upper", CM4, "and above it").is(round((d_lower + c.num(UPPER_DIAMETER)) / 2.0));

        // The moments of the load with no pintle, and the levers of the pintle force, at the ends and middle of each girder.
        let foot = span.overhang.map_or(lit(0.0), |(_, moment)| moment);
        let m_mid =
            step("m0_mid", M, "moment with no pintle, halfway up from it").is(span.free_moment(span.height / 2.0));
        let m_top = step("m0_top", M, "at the top of the blade").is(span.free_moment(span.height));
        let m_neck = step("m0_neck", M, "at the neck bearing").is(m_top + to_neck);
        let z_top = step("z_top", M, "pintle to the top of the blade").is(span.gap + span.height);
        let z_neck = step("z_neck", M, "pintle to the neck bearing").is(z_top + to_neck);
        let (z_body, z_stock) = ([span.gap, (span.gap + z_top) / 2.0, z_top], [z_top, (z_top + z_neck) / 2.0, z_neck]);

        // E I in kN m² is 2.06 times I in cm⁴, as in the rule's 6.18 = 3 × 2.06.
        let by_load = simpson(span.height, [foot, m_mid, m_top], z_body) / i_body
            + simpson(to_neck, [m_top, (m_top + m_neck) / 2.0, m_neck], z_stock) / i_lower
            + m_neck * z_neck * spacing / (3.0 * i_upper);
        let by_load = step("δ_10", flexibility, "deflection at the free pintle under the load").is(by_load / 2.06);
        let mut by_pintle = (z_top.cubed() - span.gap.cubed()) / i_body
            + (z_neck.cubed() - z_top.cubed()) / i_lower
            + z_neck.squared() * spacing / i_upper;
        if span.overhang.is_none() {
            let i_pintle = step("I_pintle", CM4, "inertia of the pintle").is(round(p.num(PINTLE_DIAMETER)));
            by_pintle = by_pintle + span.gap.cubed() / i_pintle;
        }
        let by_pintle = step("δ_11", flexibility, "and under a force at the pintle").is(by_pintle / 6.18);
        let force =
            step("β_1", NONE, "the pintle's share of the force, B_1/C_R").is(by_load / (by_pintle + 1.0 / spring));
        Ok(Self {
            neck: step("m_b", M, "moment at the neck bearing, over C_R").is(m_neck - force * z_neck),
            top: step("m_top", M, "moment at the top of the blade, over C_R").is(m_top - force * z_top),
            pintle: Some(Pintle { force, span }),
        })
    }

    /// The size of the moment at the neck bearing.
    pub fn at_neck(&self) -> Expr {
        if self.pintle.is_some() { self.neck.abs() } else { self.neck }
    }

    /// The greatest moment in the stock, which a pintle can move down to the blade.
    pub fn in_stock(&self) -> Expr {
        if self.pintle.is_some() { self.neck.abs().max(self.top.abs()) } else { self.neck }
    }

    pub fn pintle_share(&self) -> Option<Expr> {
        self.pintle.as_ref().map(|pintle| pintle.force)
    }

    /// The greatest moment and shear force in the blade.
    pub fn in_body(&self, c: &Calc) -> (Expr, Expr) {
        let Some(Pintle { force, span }) = self.pintle else { return (self.top, lit(1.0)) };
        let lifted = span.overhang.map_or(force, |(share, _)| force - share);
        let u = c.step("u_0", M, CLAUSE, "height of no shear").is((lifted / span.share).clamp(0.0, 1.0) * span.height);
        let moments = [self.top.abs(), (span.free_moment(u) - force * (span.gap + u)).abs()];
        let shears = [lifted.abs(), (1.0 - force).abs()];
        (
            greatest(moments.into_iter().chain(span.overhang.map(|(_, moment)| moment))),
            greatest(shears.into_iter().chain(span.overhang.map(|(share, _)| share))),
        )
    }
}

fn sole_piece(c: &Calc, p: &Calc) -> (Span, Expr) {
    let inertia = c.step("I_50", CM4, "II 14 C.3.2", "inertia of the sole piece").is(SolePiece::of(p).inertia_cm4());
    let spring =
        c.step("Z", KN_M, "II 14 C.3.2", "its spring constant").is(6.18 * inertia / p.num(SOLE_LENGTH).cubed());
    (Span { gap: p.num(HEEL_GAP), height: c.num(HEIGHT), share: lit(1.0), overhang: None }, spring)
}

fn horn(c: &Calc, p: &Calc) -> Result<(Span, Expr), Stop> {
    c.cite(&HORN_BENDING);
    let step = |symbol, unit, meaning| c.step(symbol, unit, "II 14 C.3.2", meaning);
    let (d, flexibility) = (p.num(HORN_HEIGHT), Unit::alone("m/kN"));
    let f_b = step("f_b", flexibility, "the horn's give in bending").is(0.21 * d.cubed() / p.num(HORN_INERTIA));
    let f_t = step("f_t", flexibility, "and in torsion")
        .is(d * p.num(HORN_LEVER).squared() * p.num(HORN_WALLS) / (3.14e8 * p.num(HORN_SECTION).squared()));
    let a = area(c, Class::Bki)?;
    let [upper, lower] = pieces(c, a)?;
    let below = step("β_2", NONE, "share of the force below the pintle, C_R2/C_R").is(lower.area / a);
    let overhang = Some((below, step("m0_pintle", M, "its moment about the pintle").is(below * lower.height / 2.0)));
    let span = Span { gap: lit(0.0), height: upper.height, share: 1.0 - below, overhang };
    Ok((span, step("Z", KN_M, "the horn's spring constant").is(1.0 / (f_b + f_t))))
}
