//! K3.4.1.2.6 and K3.4.2.2: the sagging that slamming of the forebody adds, from the weight distribution.

use hullcheck_model::schema::hull_girder::{DECK_BREADTH, FROM, MASS, TO, WEIGHTS};
use hullcheck_model::schema::vessel::{BREADTH, DISPLACEMENT, HULL_FORM, HullForm, RULE_LENGTH, WATERLINE_BREADTH};

use super::super::acceleration;
use crate::engine::prelude::*;

const CLAUSE: &str = "K3.4.1.2.6";

static GREATEST: Reading = Reading::convention(
    CLAUSE,
    "Each interval's load is uniform. The greatest moment from slamming is added to the sagging moment, and K_M distributes the sum.",
);

/// The load effects on the whole craft at the forward end of each interval.
pub(super) struct Response(pub Vec<Effect>);

pub(super) struct Effect {
    pub x: Expr,
    pub shear: Expr,
    pub sagging: Expr,
}

impl Response {
    pub fn greatest_moment(&self, c: &Calc) -> Expr {
        let moments = self.0.iter().map(|effect| effect.sagging);
        c.step("M_SL", KNM, CLAUSE, "sagging moment from slamming").is(greatest(moments).max(0.0))
    }

    pub fn greatest_shear(&self, c: &Calc) -> Expr {
        c.step("T_SL", KN, CLAUSE, "shear force from slamming")
            .is(greatest(self.0.iter().map(|effect| effect.shear.abs())))
    }
}

pub(super) fn is_given(c: &Calc) -> bool {
    !c.design().rows(&WEIGHTS).is_empty()
}

struct Interval<'a> {
    row: Calc<'a>,
    end: Expr,
    length: Expr,
    /// Of its middle, forward of amidships.
    arm: Expr,
    /// g_i Δx_i of one hull.
    weight: Expr,
    /// Δx_i B_i sin(…).
    surface: Expr,
}

/// The rows from aft to forward, each starting where the last one ends.
fn in_order<'a>(c: &Calc<'a>) -> Result<Vec<Calc<'a>>, Stop> {
    let mut rows: Vec<_> = c.rows(&WEIGHTS).collect();
    let start = |row: &Calc| row.row().cells.number(FROM).unwrap_or(f64::NAN);
    rows.sort_by(|a, b| start(a).total_cmp(&start(b)));
    let mut reached = f64::NAN;
    for row in &rows {
        let (from, to) = (row.num(FROM).value(), row.num(TO).value());
        if to <= from {
            return Err(row.reject(TO, "it must lie forward of From"));
        }
        if (from - reached).abs() > 0.011 {
            return Err(row.reject(FROM, "it leaves a gap or an overlap; start each interval where the last one ends"));
        }
        reached = to;
    }
    Ok(rows)
}

fn intervals<'a>(c: &Calc<'a>, hulls: f64) -> Result<Vec<Interval<'a>>, Stop> {
    let l = c.num(RULE_LENGTH);
    let wet_deck = (hulls > 1.0).then(|| {
        let (b, b_w) = (c.num(BREADTH), c.num(WATERLINE_BREADTH));
        (b / 2.0, c.step("f_B", NONE, "K3.4.2.2.3", "for wet deck slamming").is(2.0 * (1.0 - b_w / b)))
    });
    let interval = |row: Calc<'a>| {
        let step = |symbol, unit, meaning| row.step(symbol, unit, CLAUSE, meaning);
        let (from, end) = (row.num(FROM), row.num(TO));
        let x = step("x", M, "middle of the interval").is((from + end) / 2.0);
        let weight = step("W", KN, "weight on one hull").is(9.81 * row.num(MASS) / hulls);
        let surface = if row.holds((x / l).gt(0.6))? {
            let breadth = row.num(DECK_BREADTH);
            let breadth = wet_deck.map_or(breadth, |(half, f_b)| breadth.min(half) * f_b);
            step("f", M2, "slamming surface").is((end - from) * breadth * (360.0 * (x / l - 0.6)).sin().max(0.0))
        } else {
            lit(0.0)
        };
        Ok(Interval { row, end, length: end - from, arm: x - 0.5 * l, weight, surface })
    };
    in_order(c)?.into_iter().map(interval).collect()
}

pub(super) fn response(c: &Calc) -> Result<Response, Stop> {
    c.cite(&GREATEST);
    let hulls = if c.is(HULL_FORM, &[HullForm::Catamaran, HullForm::Swath])? { 2.0 } else { 1.0 };
    let (l, intervals) = (c.num(RULE_LENGTH), intervals(c, hulls)?);
    let step = |symbol, unit, meaning| c.step(symbol, unit, CLAUSE, meaning);
    let total = |term: fn(&Interval) -> Expr| sum(intervals.iter().map(term));
    let g = step("G", KN, "weight force").is(total(|i| i.weight));
    if let (Some(first), Some(last)) = (intervals.first(), intervals.last()) {
        if c.holds((last.end / l).lt(0.95).or(((first.end - first.length) / l).gt(0.05)))? {
            return Err(last.row.reject(TO, "the intervals must cover the rule length; add those that are missing"));
        }
        let share = g * hulls / (9.81 * c.num(DISPLACEMENT));
        if c.holds(share.lt(0.5).or(share.gt(1.2)))? {
            return Err(first
                .row
                .reject(MASS, "the masses do not add up to a loading condition; check them against the displacement"));
        }
    }
    let x_w = step("x_W", M, "LCG forward of amidships").is(total(|i| i.weight * i.arm) / g);
    let r_0 =
        step("r_0", M, "radius of gyration about amidships").is((total(|i| i.weight * i.arm.squared()) / g).sqrt());
    let f_sl = step("f_SL", M2, "slamming surface").is(total(|i| i.surface));
    let x_sl = step("x_SL", M, "its centre, forward of amidships").is(total(|i| i.surface * i.arm) / f_sl);
    let a_v1 =
        c.step("a_v1", G, "K3.3.1.3", "acceleration at the forward perpendicular").is(2.0 * acceleration::at_lcg(c)?);
    let inertia = r_0.squared() - x_w.squared();
    let p_0 = step("p_0", KPA, "greatest slamming pressure")
        .is(a_v1 * g * inertia / (f_sl * (r_0.squared() + 0.5 * l * (x_sl - x_w) - x_sl * x_w)));
    let force = step("F_SL", KN, "total impact force").is(p_0 * f_sl);
    let a_h = step("a_h", G, "heave acceleration").is(force / g * (r_0.squared() - x_sl * x_w) / inertia);
    let a_p = step("a_p", NONE, "pitch acceleration, in g for each metre").is(force / g * (x_sl - x_w) / inertia);

    let (mut shear, mut sagging) = (lit(0.0), lit(0.0));
    let effect = |i: &Interval| {
        let (behind, upward) = (shear, p_0 * i.surface - i.weight * (a_h + a_p * i.arm));
        shear = i.row.step("Q", KN, CLAUSE, "shear force, all hulls").is(behind + hulls * upward);
        sagging =
            i.row.step("M", KNM, CLAUSE, "sagging moment, all hulls").is(sagging + (behind + shear) / 2.0 * i.length);
        Effect { x: i.end, shear, sagging }
    };
    Ok(Response(intervals.iter().map(effect).collect()))
}
