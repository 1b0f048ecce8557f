//! K3.4.1.2: the longitudinal bending moment and shear force.

use std::sync::{Arc, LazyLock};

use hullcheck_model::schema::hull_girder::{
    DISTRIBUTION, MASS, MOMENT_FACTOR, NO_IMPACT_MOMENT, SHARE_OF_LENGTH, STILL_HOGGING, STILL_SAGGING, WAVE_HOGGING,
    WAVE_SAGGING,
};
use hullcheck_model::schema::vessel::{BREADTH, DISPLACEMENT, HULL_FORM, HullForm, RULE_LENGTH};

use super::super::acceleration;
use super::super::craft::block_coefficient;
use super::slamming;
use crate::engine::prelude::*;

static LOST_FIGURE: Reading = Reading::lost(
    "Figure K3.4.1",
    "K_M is 1 from 0.3 L to 0.7 L. Towards the ends it comes from the Moment distribution sheet, and 1 is the safe bound without it.",
);

pub(super) fn mind_hull_form(c: &Calc) -> Result<(), Stop> {
    if c.is(HULL_FORM, &[HullForm::Swath])? {
        c.provisional("K3.4.3 gives a SWATH no longitudinal moment, so that of a catamaran is used.");
    }
    Ok(())
}

/// The greatest sagging moment and shear force that slamming adds.
fn slamming(c: &Calc) -> Result<[Expr; 2], Stop> {
    struct Kept(Option<[f64; 2]>);
    let work =
        |c: &Calc| slamming::response(c).map(|response| [response.greatest_moment(c), response.greatest_shear(c)]);
    let Kept(Some([moment, shear])) = *c.design().once(|| Kept(c.aside(work).map(|both| both.map(Expr::value)))) else {
        return work(c);
    };
    let from = || "the result of K3.4.1.2.6".into();
    Ok([
        c.quote("M_SL", KNM, "sagging moment from slamming", moment, from),
        c.quote("T_SL", KN, "shear force from slamming", shear, from),
    ])
}

struct Moments {
    /// K3.4.1.2.2, where it applies.
    with_impact: Option<Expr>,
    hogging: Expr,
    /// Without slamming.
    sagging: Expr,
}

fn moments(c: &Calc) -> Result<Moments, Stop> {
    let (l, still_hogging, still_sagging) = (c.num(RULE_LENGTH), c.num(STILL_HOGGING), c.num(STILL_SAGGING));
    let step = |symbol, clause, meaning| c.step(symbol, KNM, clause, meaning);
    if c.given(WAVE_HOGGING) || c.given(WAVE_SAGGING) {
        let hogging =
            step("M_blH", "K3.4.1.2.6", "still water and waves, hogging").is(still_hogging + c.num(WAVE_HOGGING));
        let sagging =
            step("M_blS", "K3.4.1.2.6", "still water and waves, sagging").is(still_sagging + c.num(WAVE_SAGGING));
        if !slamming::is_given(c) {
            return Err(c.reject(MASS, "direct wave moments need slamming added; fill the Weight distribution sheet"));
        }
        return Ok(Moments { with_impact: None, hogging, sagging });
    }
    let (b, c_b, c_rw) = (c.num(BREADTH), block_coefficient(c), acceleration::range_factor(c));
    let c_b = c.step("C_B′", NONE, "K3.4.1.2.3", "block coefficient, at least 0.6").is(c_b?.max(0.6));
    let wave = c.step("C", NONE, "K3.4.1.2.3", "wave factor").is(6.0 + 0.02 * l);
    let c_rw = c_rw?;
    let hogging = still_hogging + 0.21 * wave * l.squared() * b * c_b * c_rw;
    let hogging = step("M_blH", "K3.4.1.2.3", "still water and waves, hogging").is(hogging);
    let sagging = still_sagging + 0.12 * wave * l.squared() * b * (c_b + 0.7) * c_rw;
    let sagging = step("M_blS", "K3.4.1.2.3", "still water and waves, sagging").is(sagging);
    if c.relief(NO_IMPACT_MOMENT)? && c.holds(l.ge(100.0))? {
        return Ok(Moments { with_impact: None, hogging, sagging });
    }
    let with_impact = 0.55 * c.num(DISPLACEMENT) * l * (1.0 + acceleration::at_lcg(c)?);
    let with_impact = step("M_blI", "K3.4.1.2.2", "still water, waves and impact").is(with_impact);
    Ok(Moments { with_impact: Some(with_impact), hogging, sagging })
}

/// M_bl, the greater of hogging and sagging.
pub(super) fn total_moment(c: &Calc) -> Result<Expr, Stop> {
    c.shared::<Moments>(|c| {
        let Moments { with_impact, hogging, mut sagging } = moments(c)?;
        if slamming::is_given(c) {
            sagging = sagging + slamming(c)?[0];
        }
        let all = with_impact.into_iter().chain([hogging, sagging]);
        Ok(c.step("M_bl", KNM, "K3.4.1.2.1", "total bending moment").is(greatest(all)))
    })
}

pub(super) fn total_shear(c: &Calc) -> Result<Expr, Stop> {
    let (Moments { with_impact, hogging, sagging }, l) = (moments(c)?, c.num(RULE_LENGTH));
    let mut shear = 3.2 * greatest(with_impact.into_iter().chain([hogging, sagging])) / l;
    if slamming::is_given(c) {
        shear = shear.max(3.2 * sagging / l + slamming(c)?[1]);
    }
    Ok(c.step("T_bl", KN, "K3.4.1.2.4", "total shear force").is(shear))
}

pub(in super::super) fn has_distribution(c: &Calc) -> bool {
    !c.design().rows(&DISTRIBUTION).is_empty()
}

/// x/L and K_M as entered, with the midship range, in rising order.
fn corners(c: &Calc) -> Result<Vec<(f64, f64)>, Stop> {
    let mut corners = vec![(0.3, 1.0), (0.7, 1.0)];
    for row in c.rows(&DISTRIBUTION) {
        let (x_l, k_m) = (row.num(SHARE_OF_LENGTH), row.num(MOMENT_FACTOR));
        if row.holds(x_l.ge(0.3).and(x_l.le(0.7)).and(k_m.lt(1.0)))? {
            return Err(row.reject(MOMENT_FACTOR, "K_M is 1 from 0.3 L to 0.7 L; correct it"));
        }
        match corners.iter().find(|corner| corner.0 == x_l.value()) {
            None => corners.push((x_l.value(), k_m.value())),
            Some(corner) if corner.1 == k_m.value() => {}
            Some(_) => return Err(row.reject(SHARE_OF_LENGTH, "this place has two factors; remove one")),
        }
    }
    corners.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(corners)
}

/// K_M at `x_l`.
pub(super) fn moment_factor(c: &Calc, x_l: Expr) -> Result<Expr, Stop> {
    struct Kept(Option<Vec<(f64, f64)>>);
    static CURE: LazyLock<Arc<str>> = LazyLock::new(|| {
        "K_M towards this end is not given; enter Figure K3.4.1 on the Moment distribution sheet".into()
    });
    c.cite(&LOST_FIGURE);
    let corners = match &c.design().once(|| Kept(c.aside(corners))).0 {
        Some(corners) => corners,
        None => &corners(c)?,
    };
    let x_l = x_l.clamp(0.0, 1.0);
    let (first, last) = corners.iter().fold((0.3f64, 0.7f64), |(first, last), (x, _)| (first.min(*x), last.max(*x)));
    if c.holds(x_l.ge(first).and(x_l.le(last)))? {
        return Ok(c.step("K_M", NONE, "K3.4.1.2.5", "distribution of the moment").is(interpolate(x_l, corners)));
    }
    Ok(c.bound_for_sheet(MOMENT_FACTOR, &CURE, 1.0, 0.0))
}
