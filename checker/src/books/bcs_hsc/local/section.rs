//! K3.7.4: the section that a stiffener or primary member provides, with its effective plating.

use hullcheck_model::Profile;
use hullcheck_model::schema::member::{ENDS, Ends, PLATE_THICKNESS, PROFILE, SPACING, SPAN};
use hullcheck_model::schema::primary::{LOADS, NET_WEB};

use super::super::loads::Element;
use crate::engine::prelude::*;

static SECTION: Reading = Reading::convention(
    "K3.7.8.1",
    "The modulus provided is the lesser of flange side and plate side, with sharp corners. The shear area is the web's height times its thickness.",
);

#[rustfmt::skip]
const E_M1: [(f64, f64); 9] = [(0.0, 0.0), (1.0, 0.36), (2.0, 0.64), (3.0, 0.82), (4.0, 0.91), (5.0, 0.96), (6.0, 0.98), (7.0, 1.00), (8.0, 1.0)];
#[rustfmt::skip]
const E_M2: [(f64, f64); 9] = [(0.0, 0.0), (1.0, 0.20), (2.0, 0.37), (3.0, 0.52), (4.0, 0.65), (5.0, 0.75), (6.0, 0.84), (7.0, 0.89), (8.0, 0.9)];

/// Two sides of a web or a flange, in mm.
#[derive(Clone, Copy)]
pub(in super::super) struct Strip {
    pub breadth: Expr,
    pub thickness: Expr,
}

fn strip(c: &Calc, [breadth, thickness]: [(&'static str, &'static str); 2], size: (f64, f64)) -> Strip {
    Strip {
        breadth: c.property(PROFILE, breadth.0, MM, breadth.1, size.0),
        thickness: c.property(PROFILE, thickness.0, MM, thickness.1, size.1),
    }
}

/// The web, an angle's being its overall height.
pub(in super::super) fn web(c: &Calc, profile: &Profile) -> Option<Strip> {
    let size = match *profile {
        Profile::Flat { height, thickness } | Profile::Bulb { height, thickness } => (height, thickness),
        Profile::Angle { height, web, .. } | Profile::Tee { height, web, .. } => (height, web),
        Profile::Box { height, wall, .. } => (height, wall),
        Profile::Shaped(ref shaped) => shaped.web?,
        Profile::Tube { .. } | Profile::Round { .. } => return None,
    };
    Some(strip(c, [("h_w", "web height"), ("t_w", "web thickness")], size))
}

pub(super) fn flange(c: &Calc, profile: &Profile) -> Option<Strip> {
    let size = match *profile {
        Profile::Angle { width, flange, .. } | Profile::Tee { width, flange, .. } => (width, flange),
        Profile::Shaped(ref shaped) => shaped.flange?,
        _ => return None,
    };
    Some(strip(c, [("b_f", "flange width"), ("t_f", "flange thickness")], size))
}

/// The effective width of the attached plating, in mm.
pub(super) fn effective_width(c: &Calc, element: Element) -> Result<Expr, Stop> {
    let (e, span) = (c.num(SPACING), c.num(SPAN));
    if element != Element::Primary {
        return Ok(c.step("b_e", MM, "K3.7.4.1.2", "effective plating").is(e.min(0.2 * span)));
    }
    let hinged = c.is(ENDS, &[Ends::SimplySupported, Ends::Sniped])?;
    let ratio = c.step("ℓ_e", NONE, "Table K3.7.1", "ℓ/e, between points of no bending").is(if hinged {
        span / e
    } else {
        0.6 * span / e
    }
    .min(8.0));
    let uniform = interpolate(ratio, &E_M1);
    let share = match c.optional(LOADS, "The load is uniform, so row e_m1 of Table K3.7.1 applies.") {
        Some(n) => when(n.ge(1.0).and(n.le(3.0)), interpolate(ratio, &E_M2), uniform),
        None => uniform,
    };
    let share = c.step("r_e", NONE, "Table K3.7.1", "effective share, e_m/e").is(share);
    Ok(c.step("b_e", MM, "K3.7.4.2.1", "effective plating").is(share * e))
}

/// The profile alone: height, area, centroid above the plating, and inertia, in powers of mm.
fn bare(c: &Calc, profile: &Profile) -> [Expr; 4] {
    let built = matches!(profile, Profile::Flat { .. } | Profile::Angle { .. } | Profile::Tee { .. });
    let Some(Strip { breadth: h, thickness: t_w }) = built.then(|| web(c, profile)).flatten() else {
        let section = profile.section();
        return [
            c.property(PROFILE, "h", MM, "profile height", section.height),
            c.property(PROFILE, "A_p", MM2, "profile area", section.area),
            c.property(PROFILE, "e_p", MM, "profile centroid", section.centroid),
            c.property(PROFILE, "I_p", MM4, "profile inertia", section.inertia),
        ];
    };
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.7.4", meaning);
    let Some(Strip { breadth: b_f, thickness: t_f }) = flange(c, profile) else {
        return [
            h,
            step("A_p", MM2, "profile area").is(h * t_w),
            h / 2.0,
            step("I_p", MM4, "profile inertia").is(t_w * h.cubed() / 12.0),
        ];
    };
    let (height, clear) = match profile {
        Profile::Angle { .. } => (h, step("h_c", MM, "clear web").is(h - t_f)),
        _ => (h + t_f, h),
    };
    let area = step("A_p", MM2, "profile area").is(clear * t_w + b_f * t_f);
    let centroid =
        step("e_p", MM, "profile centroid").is((t_w * clear.squared() / 2.0 + b_f * t_f * (clear + t_f / 2.0)) / area);
    let about_toe = t_w * clear.cubed() / 3.0 + b_f * t_f * (t_f.squared() / 12.0 + (clear + t_f / 2.0).squared());
    [height, area, centroid, step("I_p", MM4, "profile inertia").is(about_toe - area * centroid.squared())]
}

/// A profile with its effective plating.
pub(super) struct Combined {
    pub area_mm2: Expr,
    pub inertia_mm4: Expr,
    pub modulus_cm3: Expr,
}

pub(super) fn combined(c: &Calc, element: Element) -> Result<Combined, Stop> {
    let (t_p, b_e, profile) = (c.num(PLATE_THICKNESS), effective_width(c, element), c.profile(PROFILE)?);
    let (b_e, [h, a_p, e_p, i_p]) = (b_e?, bare(c, profile));
    c.cite(&SECTION);
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.7.4", meaning);
    let area = step("A", MM2, "area with plating").is(a_p + b_e * t_p);
    let z_0 = step("z_0", MM, "neutral axis from the plating's outer face")
        .is((a_p * (t_p + e_p) + b_e * t_p.squared() / 2.0) / area);
    let inertia = step("I", MM4, "inertia with plating")
        .is(i_p + a_p * (t_p + e_p).squared() + b_e * t_p.cubed() / 3.0 - area * z_0.squared());
    let modulus = step("Z_fitted", CM3, "section modulus provided").is(inertia / (1000.0 * z_0.max(t_p + h - z_0)));
    Ok(Combined { area_mm2: area, inertia_mm4: inertia, modulus_cm3: modulus })
}

/// In cm2.
pub(super) fn shear_area(c: &Calc) -> Result<Expr, Stop> {
    let profile = c.profile(PROFILE)?;
    let single_web = !matches!(profile, Profile::Box { .. } | Profile::Shaped(_));
    let net = c.given(NET_WEB).then(|| c.num(NET_WEB));
    let area = match single_web.then(|| web(c, profile)).flatten() {
        Some(web) => net.map_or(web.breadth, |net| net.min(web.breadth)) * web.thickness,
        None => {
            let whole = c.property(PROFILE, "A_v", MM2, "area that carries shear", profile.section().shear_area);
            let height = || c.property(PROFILE, "h", MM, "profile height", profile.section().height);
            net.map_or(whole, |net| whole * (net / web(c, profile).map_or_else(height, |web| web.breadth)).min(1.0))
        }
    };
    c.cite(&SECTION);
    Ok(c.step("A_fitted", CM2, "K3.7.8.1", "shear area provided").is(area / 100.0))
}
