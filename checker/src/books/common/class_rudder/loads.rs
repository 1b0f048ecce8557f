//! Rudder force and torque, ahead and astern.

use hullcheck_model::schema::steering::nozzles;
use hullcheck_model::schema::steering::rudders::*;
use hullcheck_model::schema::vessel::{ASTERN_SPEED, RULE_LENGTH, SPEED};

use crate::books::common::class::Class;
use crate::books::common::rudder::{NOZZLE, area_forward, blade_area};
use crate::engine::prelude::*;

static ASPECT: Reading = Reading::repaired("K3.10.4", "The aspect ratio, printed as A like the area, is Λ = b²/A_t.");
static FORCE: Reading = Reading::repaired(
    "II 14 A.5",
    "The force, printed Q_R in the definitions, is C_R, as in B.1.1. Q_R is the torque.",
);
pub static MIXED: Reading = Reading::doubtful(
    "II 14 Table 14.1",
    "A mixed profile is not listed. It lies between a NACA and a hollow one, so it is worked as each.",
    ["a hollow profile", "a NACA profile"],
);

/// The blade's profile, among those that the book lists.
pub fn foil(c: &Calc, k: Class) -> Result<Foil, Stop> {
    Ok(match c.choice(FOIL)? {
        Foil::Mixed if k == Class::Bki => {
            if c.doubt(&MIXED) {
                Foil::Hollow
            } else {
                Foil::Naca
            }
        }
        foil => foil,
    })
}

/// The movable area A.
pub fn area(c: &Calc, k: Class) -> Result<Expr, Stop> {
    let clause = k.pick("K3.10.4", "II 14 A.5");
    Ok(match if k == Class::Bki { NOZZLE.find(c)? } else { None } {
        Some(nozzle) => {
            let least = 1.35 * c.num(HEIGHT) * nozzle.num(nozzles::LENGTH);
            c.step("A", M2, clause, "area of a nozzle rudder").is(blade_area(c, "A_p", clause).max(least))
        }
        None => blade_area(c, "A", clause),
    })
}

/// One of the two areas of a semi-spade.
#[derive(Clone, Copy)]
pub struct Piece {
    pub area: Expr,
    pub height: Expr,
    forward: Expr,
}

/// The part behind the horn, and the part below it.
pub fn pieces(c: &Calc, area: Expr) -> Result<[Piece; 2], Stop> {
    let lower = Piece { area: c.num(LOWER_AREA), height: c.num(LOWER_HEIGHT), forward: c.num(LOWER_FORWARD) };
    let step = |symbol, unit, meaning| c.step(symbol, unit, "II 14 B.2.1", meaning);
    let upper = Piece {
        area: step("A_1", M2, "area behind the horn").is(area - lower.area),
        height: step("b_1", M, "its height").is(c.num(HEIGHT) - lower.height),
        forward: step("A_1f", M2, "its area forward of the stock").is(area_forward(c)? - lower.forward),
    };
    let faults = [
        (LOWER_AREA, upper.area.value() <= 0.0),
        (LOWER_HEIGHT, upper.height.value() <= 0.0),
        (LOWER_FORWARD, upper.forward.value() < 0.0 || lower.forward.value() >= lower.area.value()),
    ];
    match faults.into_iter().find(|(_, wrong)| *wrong) {
        Some((field, _)) => {
            Err(c.reject(field, "it is too large for a part of this blade; check it against the whole"))
        }
        None => Ok([upper, lower]),
    }
}

/// The load when going one way.
#[derive(Clone, Copy)]
pub struct Load {
    astern: bool,
    pub force: Expr,
    pub torque: Expr,
}

fn way(symbol: &str, astern: bool) -> String {
    format!("{symbol}{}", if astern { ",astern" } else { "" })
}

impl Load {
    /// The symbol of a value that belongs to this load.
    pub fn symbol(&self, symbol: &str) -> String {
        way(symbol, self.astern)
    }
}

/// v_0.
pub fn ahead_speed(c: &Calc, k: Class) -> Expr {
    let v = c.num(SPEED);
    match k {
        Class::Bcs => c
            .step("V_0", KNOT, "K3.10.5.1", "speed for the rudder")
            .is(v.min(2.0 * (v + 2.0 * c.num(RULE_LENGTH).sqrt()) / 3.0)),
        Class::Bki => c.step("v_0", KNOT, "II 14 A.5", "ahead speed").is(when(v.lt(10.0), (v + 20.0) / 3.0, v)),
    }
}

/// The ahead load, and then the astern load where the astern speed calls for one.
pub fn loads(c: &Calc, k: Class) -> Result<Vec<Load>, Stop> {
    loads_at(c, k, ahead_speed(c, k))
}

pub fn loads_at(c: &Calc, k: Class, v_0: Expr) -> Result<Vec<Load>, Stop> {
    c.cite(k.pick(&ASPECT, &FORCE));
    let clause = k.pick("K3.10.5.1", "II 14 B.1.1");
    let factor = |n: &str, meaning: &'static str| c.step(format!("{}_{n}", k.pick("k", "κ")), NONE, clause, meaning);
    let (a, v_a) = (area(c, k)?, c.num(ASTERN_SPEED));
    let (foil, position, support) = (foil(c, k), c.choice(POSITION), c.choice(TYPE));
    let (foil, position, horned) = (foil?, position?, support? == Support::SemiSpade);

    let a_t = if horned { a + c.num(HORN_AREA) } else { a };
    let aspect = c.step("Λ", NONE, k.pick("K3.10.4", "II 14 A.5"), "aspect ratio").is(c.num(HEIGHT).squared() / a_t);
    let k_1 = factor("1", "for the aspect ratio").is((aspect.min(2.0) + 2.0) / 3.0);
    let k_3 = factor("3", "for the position").is(match position {
        Position::OutsideJet => 0.8,
        Position::InJet => 1.0,
        Position::BehindNozzle => 1.15,
    });
    let k_t = if k == Class::Bki { c.optional(THRUST_FACTOR, "The thrust factor κ_t is 1.") } else { None };

    let load = |v: Expr, astern: bool| {
        let k_2 = factor(&way("2", astern), "for the profile").is(match (foil, astern) {
            (Foil::HighLift, _) => 1.7,
            (_, true) => 1.4,
            (Foil::Naca | Foil::FlatSide, _) => 1.1,
            (Foil::Mixed, _) => 1.21,
            (Foil::Hollow, _) => 1.35,
        });
        let force = 132.0 * a * v.squared() * k_1 * k_2 * k_3;
        let force = c.step(way("C_R", astern), N, clause, "rudder force").is(k_t.map_or(force, |k_t| force * k_t));
        let alpha = centre_of_pressure(c, k, foil, astern);
        let torque =
            if horned { split_torque(c, a, force, alpha, astern)? } else { torque(c, k, a, force, alpha, astern)? };
        Ok(Load { astern, force, torque })
    };
    let mut loads = vec![load(v_0, false)?];
    let slow = (0.4 * v_0).min(6.0);
    if c.holds(if k == Class::Bcs { v_a.ge(slow) } else { v_a.gt(slow) })? {
        loads.push(load(v_a, true)?);
    }
    Ok(loads)
}

fn centre_of_pressure(c: &Calc, k: Class, foil: Foil, astern: bool) -> Expr {
    let alpha = match (k, foil, astern) {
        (Class::Bki, Foil::Hollow, true) => 0.75,
        (Class::Bki, Foil::HighLift, true) => {
            c.provisional("The society fixes the centre of pressure of a high lift rudder going astern.");
            0.66
        }
        (Class::Bki, Foil::HighLift, false) => 0.4,
        (_, _, true) => 0.66,
        (_, _, false) => 0.33,
    };
    c.step(way("α", astern), NONE, k.pick("K3.10.5.2", "II 14 B.1.2"), "centre of pressure").is(alpha)
}

fn torque(c: &Calc, k: Class, a: Expr, force: Expr, alpha: Expr, astern: bool) -> Result<Expr, Stop> {
    let clause = k.pick("K3.10.5.2", "II 14 B.1.2");
    let chord = c.step("c", M, clause, "mean chord").is((c.num(TIP_CHORD) + c.num(ROOT_CHORD)) / 2.0);
    let a_f = area_forward(c)?;
    let k_b = c.step("k_b", NONE, clause, "balance factor").is(when(a_f.gt(0.0), a_f / a, 0.08));
    // An overbalanced blade twists its stock the other way, and no less.
    let r = chord * (alpha - k_b).abs();
    let r = c.step(way("r", astern), M, clause, "lever").is(if astern { r } else { r.max(0.1 * chord) });
    Ok(c.step(way("Q_R", astern), NM, clause, "rudder torque").is(force * r))
}

fn split_torque(c: &Calc, a: Expr, force: Expr, alpha: Expr, astern: bool) -> Result<Expr, Stop> {
    let behind_horn = lit(if astern { 0.55 } else { 0.25 });
    let [upper, lower] = pieces(c, a)?;
    let [(q_1, m_1), (q_2, m_2)] = [(1, upper, behind_horn), (2, lower, alpha)].map(|(n, piece, alpha)| {
        let step = |symbol, unit, meaning| c.step(symbol, unit, "II 14 B.2.2", meaning);
        let chord = step(format!("c_{n}"), M, "mean chord of the part").is(piece.area / piece.height);
        let r = step(way(&format!("r_{n}"), astern), M, "its lever").is(chord * (alpha - piece.forward / piece.area));
        (step(way(&format!("Q_R{n}"), astern), NM, "its torque").is(force * piece.area / a * r), chord * piece.area)
    });
    let total = (q_1 + q_2).abs();
    let total = if astern { total } else { total.max(force * 0.1 / a * (m_1 + m_2)) };
    Ok(c.step(way("Q_R", astern), NM, "II 14 B.2.3", "rudder torque").is(total))
}

/// The greater of the forces ahead and astern.
pub fn greatest_force(c: &Calc, k: Class) -> Result<Expr, Stop> {
    Ok(greatest(loads(c, k)?.iter().map(|load| load.force)))
}

pub fn greatest_torque(c: &Calc, k: Class) -> Result<Expr, Stop> {
    Ok(greatest(loads(c, k)?.iter().map(|load| load.torque)))
}
