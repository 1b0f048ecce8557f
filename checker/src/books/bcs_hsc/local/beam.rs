//! K3.7.8.1 and K3.7.9.1: the beam formulas that stiffeners and primary members share.

use hullcheck_model::schema::details::DOOR;
use hullcheck_model::schema::member::{DIRECTION, Direction, ENDS, Ends, MATERIAL, PROFILE, WEB_ANGLE, ZONE, Zone};
use hullcheck_model::schema::primary::{AXIAL_LOAD, GRILLAGE};
use hullcheck_model::schema::vessel::RULE_LENGTH;
use hullcheck_model::{Metal, Profile, Sheet, schema};

use super::super::craft::position;
use super::super::girder::stations;
use super::super::loads::{self, Element, Panel, decks};
use super::super::materials::{Grade, grade};
use super::{BOTTOM, section};
use crate::engine::prelude::*;

pub(in super::super) const MODULUS: Quantity = Quantity::new("section-modulus", CM3);
pub(in super::super) const SHEAR_AREA: Quantity = Quantity::new("shear-area", CM2);

static END_ROW: Reading = Reading::repaired(
    "Table K3.7.6",
    "The first alternative row is read as x/L ≤ 0.1, where the next row starts from the same value.",
);
static SIDE_PRESSURE: Reading =
    Reading::repaired("K3.7.9.3", "A side's primary members take p_s, which K3.5.5 defines, and not the printed p_sf.");

/// A stiffener or a primary member, with what it supports and what it is made of.
#[derive(Clone, Copy)]
pub(in super::super) struct Beam {
    pub panel: Panel,
    pub grade: Grade,
}

pub(in super::super) fn sheet(element: Element) -> &'static Sheet {
    if element == Element::Primary { &schema::primary::SHEET } else { &schema::stiffeners::SHEET }
}

impl Beam {
    pub fn of(c: &Calc, element: Element) -> Result<Self, Stop> {
        if element == Element::Primary && c.flag_or(GRILLAGE, false, "The member is not part of a grillage.")? {
            c.refer("A grillage needs a direct calculation (K3.7.9.1.4).");
        }
        Ok(Self { panel: Panel::of(c, element), grade: grade(c)? })
    }

    fn is_primary(self) -> bool {
        self.panel.element == Element::Primary
    }

    /// The clause of its formulas.
    pub fn clause(self) -> &'static str {
        if self.is_primary() { "K3.7.9.1.3" } else { "K3.7.8.1.2" }
    }

    pub fn end_factor(self, c: &Calc) -> Result<Expr, Stop> {
        let m = match c.choice(ENDS)? {
            Ends::Continuous | Ends::Fixed => 12.0,
            Ends::General => 10.0,
            Ends::Sniped | Ends::SimplySupported => 8.0,
        };
        Ok(c.property(
            ENDS,
            "m",
            NONE,
            if self.is_primary() { "end factor, K3.7.9.1.3" } else { "end factor, Table K3.7.4" },
            m,
        ))
    }

    /// `demand`, raised where a stiffener's web leans.
    fn leaning(self, c: &Calc, demand: Expr) -> Expr {
        match (!self.is_primary()).then(|| c.optional(WEB_ANGLE, "The web is square to the plating.")).flatten() {
            Some(alpha) => {
                demand
                    / c.step("c_α", NONE, "K3.7.8.1.3", "for a leaning web").is(when(alpha.gt(15.0), alpha.cos(), 1.0))
            }
            None => demand,
        }
    }

    /// With a permissible stress it gives the modulus required, and with a modulus the bending stress.
    pub fn bending(self, c: &Calc, p: Expr, over: Expr) -> Result<Expr, Stop> {
        let Panel { s, l, .. } = self.panel;
        Ok(self.leaning(c, 1000.0 * l.squared() * s * p / (self.end_factor(c)? * over)))
    }

    /// With a permissible stress it gives the shear area required, and with an area the shear stress.
    pub fn shear(self, c: &Calc, p: Expr, over: Expr) -> Expr {
        let Panel { s, l, .. } = self.panel;
        self.leaning(c, 5.0 * l * s * p / over)
    }

    pub fn modulus(self, c: &Calc) -> Result<Expr, Stop> {
        Ok(section::combined(c, self.panel.element)?.modulus_cm3)
    }

    /// Judges the modulus against `z`. A profile usual in the trade may fall 3 % short, and a built one may not.
    pub fn stiff_enough(self, c: &Calc, z: Expr) -> Outcome {
        let z = c.step("Z", CM3, self.clause(), "required section modulus").is(z);
        let rolled = matches!(c.profile(PROFILE)?, Profile::Flat { .. } | Profile::Angle { .. } | Profile::Bulb { .. });
        let built_in_cad = self.is_primary() && c.row().cad.is_some();
        let accepted = (rolled && !built_in_cad)
            .then(|| c.step("Z_round", CM3, "K3.1.6", "less 3 % for a trade profile").is(0.97 * z));
        // The requirement is still reported where the section cannot be worked out.
        let verdict = at_least(self.modulus(c).unwrap_or(lit(f64::NAN)), z);
        Ok(accepted.into_iter().fold(verdict, Verdict::accepting))
    }

    pub fn web_enough(self, c: &Calc, a_t: Expr) -> Outcome {
        let a_t = c.step("A_t", CM2, self.clause(), "required shear area").is(a_t);
        Ok(at_least(section::shear_area(c).unwrap_or(lit(f64::NAN)), a_t))
    }
}

/// The modulus and the shear area of one region's stiffeners or primary members.
pub(super) fn region(
    element: Element,
    clause: &'static str,
    titles: [&'static str; 2],
    zones: &'static [Zone],
) -> [Check; 2] {
    let on = |title| Check::on(sheet(element), clause, title);
    let general: &[&str] = if element == Element::Primary {
        &["K3.7.9.1", "K3.7.4.2", "Table K3.7.6"]
    } else {
        &["K3.7.8.1", "K3.7.4.1", "Table K3.7.6"]
    };
    [
        on(titles[0]).computes(MODULUS, move |c| modulus(c, element, clause)).also(general),
        on(titles[1]).computes(SHEAR_AREA, move |c| shear_area(c, element, clause)).also(&general[..1]),
    ]
    .map(|check| check.only(ZONE, zones))
}

fn modulus(c: &Calc, element: Element, clause: &'static str) -> Outcome {
    let (pressures, beam) = (loads::pressures(c, Panel::of(c, element)), Beam::of(c, element));
    let (pressures, beam, zone) = (pressures?, beam?, c.choice(ZONE)?);
    let Some(sigma) = permissible_stress(c, beam, zone, clause)? else { return Ok(used_up()) };
    let mut z = beam.bending(c, pressures.steady, sigma)?;
    if let Some(p_sl) = pressures.impact {
        let (steel, aluminium) = if zone == Zone::WetDeck { (180.0, 85.0) } else { (150.0, 70.0) };
        let sigma_sl =
            c.step("σ_am,sl", MPA, clause, "permissible stress under impact").is(beam.grade.stress(steel, aluminium));
        let z_sl = c.step("Z_sl", CM3, beam.clause(), "(a) for impact pressure").is(beam.bending(c, p_sl, sigma_sl)?);
        z = z_sl.max(c.step("Z_s", CM3, beam.clause(), "(b) for sea pressure").is(z));
    }
    beam.stiff_enough(c, z)
}

/// The greater of the pressures, for the formulas in which both load cases have one permissible stress.
pub(super) fn greatest_pressure(c: &Calc, panel: Panel) -> Result<Expr, Stop> {
    let pressures = loads::pressures(c, panel)?;
    Ok(pressures.impact.map_or(pressures.steady, |p_sl| p_sl.max(pressures.steady)))
}

fn shear_area(c: &Calc, element: Element, clause: &'static str) -> Outcome {
    let (p, beam) = (greatest_pressure(c, Panel::of(c, element)), Beam::of(c, element));
    let (p, beam) = (p?, beam?);
    let tau = c.step("τ_am", MPA, clause, "permissible shear stress").is(beam.grade.stress(90.0, 45.0));
    beam.web_enough(c, beam.shear(c, p, tau))
}

pub(in super::super) fn runs_fore_and_aft(c: &Calc) -> Result<bool, Stop> {
    c.is(DIRECTION, &[Direction::Longitudinal, Direction::Horizontal])
}

pub(super) fn used_up() -> Verdict {
    Verdict::fail("The hull girder or axial stress alone uses up the permissible stress.")
}

/// σ_am for every pressure but impact. `None` where other stresses leave nothing of it.
pub(super) fn permissible_stress(c: &Calc, beam: Beam, zone: Zone, clause: &'static str) -> Result<Option<Expr>, Stop> {
    let step = c.step("σ_am", MPA, clause, "permissible stress");
    let Some(reduced) = reduced_stress(c, beam, zone)? else {
        return Ok(Some(step.is(beam.grade.stress(150.0, 70.0))));
    };
    let sigma = step.is(reduced);
    Ok((sigma.value().is_nan() || c.holds(sigma.gt(0.0))?).then_some(sigma))
}

/// σ_am, where the hull girder or an axial load takes a part of it.
fn reduced_stress(c: &Calc, beam: Beam, zone: Zone) -> Result<Option<Expr>, Stop> {
    let side = matches!(zone, Zone::Side | Zone::InnerSide);
    if beam.is_primary() && (side || matches!(zone, Zone::Transom | Zone::FrontWall)) {
        if zone == Zone::Side {
            c.cite(&SIDE_PRESSURE);
        }
        return Ok(axial_stress(c, side)?.map(|sigma_a| beam.grade.stress(150.0, 70.0) - sigma_a));
    }
    let in_hull_girder = BOTTOM.contains(&zone)
        || zone.is_deck()
        || !beam.is_primary() && (side || matches!(zone, Zone::WetDeck | Zone::SeaChest));
    let factor = in_hull_girder.then(|| hull_girder_factor(c, beam.grade)).transpose()?.flatten();
    Ok(factor.map(|factor| beam.grade.either(150.0, 70.0) * factor / beam.grade.k))
}

/// σ_a of K3.7.9.3. A side transverse must say what it carries; other members carry nothing unless they say so.
fn axial_stress(c: &Calc, side: bool) -> Result<Option<Expr>, Stop> {
    let carried = if c.given(AXIAL_LOAD) { Some(c.num(AXIAL_LOAD)) } else { decks::carried_force(c, "N")? };
    let force = match carried {
        Some(force) => force,
        None if side && !c.given(DOOR) && !runs_fore_and_aft(c)? => c.at_best(AXIAL_LOAD, 0.0),
        None => {
            c.assume("No deck beam loads the member along its length.");
            return Ok(None);
        }
    };
    let area = section::combined(c, Element::Primary)?.area_mm2;
    Ok(Some(c.step("σ_a", MPA, "K3.7.9.3", "axial stress from deck loads").is(1000.0 * force / area)))
}

/// C_S or C_A of Table K3.7.6. `None` where it is 1: up to 24 m, and for a transverse member.
fn hull_girder_factor(c: &Calc, grade: Grade) -> Result<Option<Expr>, Stop> {
    let l = c.num(RULE_LENGTH);
    if c.holds(l.le(24.0))? || !runs_fore_and_aft(c)? {
        return Ok(None);
    }
    let step = |symbol, unit, meaning| c.step(symbol, unit, "Table K3.7.6", meaning);
    let (x_l, alternative) = (position(c)?, !stations::has_distribution(c) && c.holds(l.le(65.0))?);
    let Some(sigma_bl) = stations::stress_at(c, x_l, alternative)? else { return Ok(None) };
    let sigma_p = c.step("σ_p", MPA, "K3.7.3.1.3", "permissible hull girder stress").is(grade.stress(150.0, 70.0));
    let used = step("u_bl", NONE, "1/e, the share of σ_p in use").is(sigma_bl / sigma_p);
    let factor = if alternative {
        c.cite(&END_ROW);
        let taper = (0.5 * (10.0 * x_l - 1.0).min(9.0 - 10.0 * x_l)).clamp(0.0, 1.0);
        1.0 + step("f_x", NONE, "taper towards the ends").is(taper) * (grade.either(0.4, 0.3) - used)
    } else {
        grade.either(1.4, 1.3) - used
    }
    .min(1.0);
    Ok(Some(step(grade.either("C_S", "C_A"), NONE, "factor for hull girder stress").is(factor)))
}

/// The slenderness limits of a web and a flange. `ratios` gives both for steel or aluminium, and the profile.
pub(super) fn proportions(
    element: Element,
    clause: &'static str,
    steel: bool,
    ratios: fn(&Profile) -> (f64, f64),
) -> [Check; 2] {
    let limit = move |c: &Calc, strip: Option<section::Strip>, ratio: f64, symbol| {
        let Some(strip) = strip else { return not_applicable("only for a profile that has this part") };
        Ok(at_least(strip.thickness, c.step(symbol, MM, clause, "least thickness").is(strip.breadth / ratio)))
    };
    let on = |title| Check::on(sheet(element), clause, title);
    [
        on("Web thickness against its height").computes(Quantity::new("web-thickness", MM), move |c| {
            let profile = c.profile(PROFILE)?;
            limit(c, section::web(c, profile), ratios(profile).0, "t_w,min")
        }),
        on("Flange thickness against its width").computes(Quantity::new("flange-thickness", MM), move |c| {
            let profile = c.profile(PROFILE)?;
            limit(c, section::flange(c, profile), ratios(profile).1, "t_f,min")
        }),
    ]
    .map(|check| {
        check.when(if steel { "only for steel" } else { "only for aluminium" }, move |c| {
            Ok(c.material(MATERIAL)?.is_steel() == steel)
        })
    })
}

/// Note 3 of Table K3.2.1.
pub(super) fn soft_alloy(sheet: &'static Sheet) -> Check {
    let is_6060 = |c: &Calc| {
        let material = c.row().cells.material(MATERIAL);
        Ok(material
            .is_some_and(|material| matches!(&material.metal, Metal::Aluminium(alloy) if alloy.number == "6060")))
    };
    Check::on(sheet, "Table K3.2.1", "Alloy 6060 is kept out of slamming areas")
        .computes(Quantity::new("alloy", NONE), |c| {
            let slammed = c.is(ZONE, &[Zone::Bottom, Zone::Bilge, Zone::WetDeck, Zone::SeaChest])?;
            Ok(Verdict::decided(!slammed, "Alloy 6060 may not carry impact loads; note 3 suggests 6106."))
        })
        .when("only for alloy 6060", is_6060)
}
