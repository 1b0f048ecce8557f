//! K3.6.2: stresses in fillet welds.

use hullcheck_model::Number;
use hullcheck_model::schema::welds::stresses::*;
use hullcheck_model::schema::welds::{PITCH, THROAT, WELD_LENGTH};

use super::super::craft::beside;
use crate::engine::prelude::*;

static MERGED_CELLS: Reading = Reading::repaired(
    "Table K3.6.2",
    "A blank permissible stress repeats the row above. τ_zul, which the text never defines, is this table's τ_p.",
);
static FIGURES: Reading = Reading::lost(
    "Figures K3.6.21 to K3.6.27",
    "The forces and lengths that only the figures define are inputs, under the same symbols.",
);

type Formula = fn(&Calc) -> Result<Expr, Stop>;

pub(super) fn checks() -> Vec<Check> {
    use Joint::*;
    let stress = |clause, title, joints, formula: Formula| {
        let check = Check::on(&SHEET, clause, title).computes(Quantity::new("weld-stress", MPA), move |c| {
            nothing_left_out(c)?;
            let sigma_v = c.step("σ_v", MPA, clause, "equivalent stress").is(formula(c)?);
            Ok(at_most(sigma_v, permissible(c)?))
        });
        check.only(JOINT, joints).also(&["K3.6.2.2.8", "Table K3.6.2"])
    };
    let throat = |clause, title, joints, formula: Formula| {
        Check::on(&SHEET, clause, title)
            .at_least_by(THROAT, move |c| {
                nothing_left_out(c)?;
                Ok(c.step("a_req", MM, clause, "required throat").is(formula(c)?))
            })
            .only(JOINT, joints)
    };
    let loaded = |check: Check| {
        let by_loads = |c: &Calc| Ok(c.given(MOMENT) || c.given(SHEAR) || !c.given(MODULUS));
        check.when("the joint is sized from its section modulus", by_loads).reading(&FIGURES)
    };
    let by_modulus = |check: Check| check.only_given(MODULUS).reading(&FIGURES);
    vec![
        Check::on(&SHEET, "K3.6.1.3.3.3", "Throat of a calculated fillet not under 2.5 mm").at_least(THROAT, 2.5),
        stress("K3.6.2.1.1", "Equivalent stress in a fillet weld", &[Stated], |c| {
            Ok(resultant(&[NORMAL_STRESS, CROSS_SHEAR, SEAM_SHEAR].map(|stress| c.num(stress))))
        }),
        stress("K3.6.2.2.1", "Fillet welds under forces", &[Direct, LappedEye, UprightEye], forces),
        stress("K3.6.2.2.2", "Welds at a girder's end", &[GirderEnd], |c| girder_end(c, false)),
        stress("K3.6.2.2.3", "Welds at a twisted girder's end", &[Twisted], |c| girder_end(c, true)),
        throat("K3.6.2.2.4", "Continuous weld of web to flange", &[WebToFlange], web_to_flange),
        throat("K3.6.2.2.5", "Intermittent weld of web to flange", &[Intermittent], |c| {
            Ok(web_to_flange(c)? * 1.1 * pitch_ratio(c, "K3.6.2.2.5")?)
        }),
        loaded(stress("K3.6.2.2.6.1", "Lapped profile with flank welds", &[Flanks], |c| {
            lapped(c, 2.0 * c.num(OVERLAP))
        })),
        by_modulus(throat("K3.6.2.2.6.1", "Throat of flank welds from the modulus", &[Flanks], flank_throat)),
        loaded(stress("K3.6.2.2.6.2", "Lapped profile welded all round", &[AllRound], |c| {
            lapped(c, 2.0 * c.num(OVERLAP) + c.num(FIRST_SIDE) + c.num(SECOND_SIDE))
        })),
        by_modulus(throat("K3.6.2.2.6.2", "Throat all round from the modulus", &[AllRound], |c| {
            Ok(flank_throat(c)? / (1.0 + (c.num(FIRST_SIDE) + c.num(SECOND_SIDE)) / (2.0 * c.num(OVERLAP))))
        })),
        loaded(stress("K3.6.2.2.7", "Profile lapped on a bracket", &[Bracket], |c| {
            let (a, d) = (c.num(THROAT), c.num(OVERLAP));
            Ok(3.0 * kilo(c, MOMENT) * 1000.0 / (4.0 * a * d.squared()) + kilo(c, SHEAR) / (2.0 * a * d))
        })),
        by_modulus(throat("K3.6.2.2.7", "Throat on a bracket from the modulus", &[Bracket], |c| {
            Ok(1000.0 * c.num(MODULUS) / c.num(OVERLAP).squared())
        })),
    ]
}

/// Refuses a load or pitch that the joint's formula has no place for, since it would pass unseen.
fn nothing_left_out(c: &Calc) -> Result<(), Stop> {
    let left_out: &[Number] = match c.choice(JOINT)? {
        Joint::Stated => &[],
        Joint::Direct => &[FORCE_ACROSS, MOMENT, SHEAR, TORQUE, PITCH],
        Joint::LappedEye | Joint::UprightEye => &[MOMENT, SHEAR, TORQUE, PITCH],
        Joint::Twisted => &[FORCE_ALONG, FORCE_ACROSS, PITCH],
        Joint::Intermittent => &[FORCE_ALONG, FORCE_ACROSS, TORQUE],
        Joint::GirderEnd | Joint::WebToFlange | Joint::Flanks | Joint::AllRound | Joint::Bracket => {
            &[FORCE_ALONG, FORCE_ACROSS, TORQUE, PITCH]
        }
    };
    match left_out.iter().find(|&&field| beside(c, field).is_some_and(|value| value > 0.0)) {
        Some(&field) => Err(c.reject(field, "the formula for this Joint leaves it out; choose another, or clear it")),
        None => Ok(()),
    }
}

fn permissible(c: &Calc) -> Result<Expr, Stop> {
    let stress = match c.choice(METAL)? {
        WeldedMetal::Mild => 115.0,
        WeldedMetal::H32 => 145.0,
        WeldedMetal::H36 => 160.0,
        WeldedMetal::H40 => 175.0,
        WeldedMetal::Austenitic => 110.0,
        WeldedMetal::Nitrogen => 130.0,
        WeldedMetal::Duplex => 205.0,
        WeldedMetal::Al5754 => 36.0,
        WeldedMetal::Al5083 => 56.0,
        WeldedMetal::Al6060 => 30.0,
        WeldedMetal::Al6082 => 51.0,
        WeldedMetal::Other => return review("Table K3.6.2 has no permissible stress for this material."),
    };
    c.cite(&MERGED_CELLS);
    Ok(c.property(METAL, "σ_vp", MPA, "permissible stress, Table K3.6.2", stress))
}

/// b/ℓ.
pub(super) fn pitch_ratio(c: &Calc, clause: &'static str) -> Result<Expr, Stop> {
    let ratio = c.step("r_b", NONE, clause, "pitch ratio").is(c.num(PITCH) / c.num(WELD_LENGTH));
    if ratio.value() < 1.0 {
        return Err(c.reject(PITCH, "it is less than the weld length; the pitch is one run plus one gap"));
    }
    Ok(ratio)
}

/// A load in the N or Nm that the formulas take.
fn kilo(c: &Calc, load: Number) -> Expr {
    1000.0 * c.num(load)
}

fn resultant(stresses: &[Expr]) -> Expr {
    sum(stresses.iter().map(|stress| stress.squared())).sqrt()
}

fn forces(c: &Calc) -> Result<Expr, Stop> {
    let (a, p_1, joint) = (c.num(THROAT), kilo(c, FORCE_ALONG), c.choice(JOINT)?);
    if joint == Joint::Direct {
        return Ok(p_1 / (a * c.num(WELD_LENGTH)));
    }
    c.cite(&FIGURES);
    let (p_2, e) = (kilo(c, FORCE_ACROSS), c.num(LEVER));
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.6.2.2.1", meaning);
    if joint == Joint::UprightEye {
        let l = c.num(WELD_LENGTH);
        return Ok(resultant(&[
            step("τ_⊥", MPA, "across the seam").is(p_2 / (2.0 * l * a) + 3.0 * p_1 * e / (l.squared() * a)),
            step("τ_∥", MPA, "along the seam").is(p_1 / (2.0 * l * a)),
        ]));
    }
    let (l_1, l_2) = (c.num(FIRST_SIDE), c.num(SECOND_SIDE));
    let f_t = step("F_t", MM2, "area within the weld").is((l_1 + a) * (l_2 + a));
    let twist = step("τ_e", MPA, "from the moment of P_2").is(p_2 * e / (2.0 * a * f_t));
    let tau_1 = step("τ_1", MPA, "from P_1").is(p_1 / (2.0 * a * (l_1 + l_2)));
    let tau_2 = step("τ_2", MPA, "from P_2").is(p_2 / (2.0 * a * (l_1 + l_2)));
    let frontal = step("σ_front", MPA, "in the frontal welds").is(resultant(&[tau_1, tau_2 + twist]));
    Ok(frontal.max(step("σ_flank", MPA, "in the flank welds").is(resultant(&[tau_2, tau_1 + twist]))))
}

/// The worst of three places: the furthest weld, the neutral axis, and where web meets flange.
fn girder_end(c: &Calc, twisted: bool) -> Result<Expr, Stop> {
    let (a, i) = (c.num(THROAT), c.num(INERTIA));
    let step = |symbol, meaning| c.step(symbol, MPA, "K3.6.2.2.2", meaning);
    let bending = |lever| kilo(c, MOMENT) * c.num(lever) / (10.0 * i);
    let shear = |first_moment| kilo(c, SHEAR) * c.num(first_moment) / (20.0 * i * a);
    let sigma_max = step("σ_⊥max", "at the furthest weld").is(bending(LEVER));
    let tau_max = step("τ_∥max", "at the neutral axis").is(shear(GREATEST_MOMENT));
    let sigma = step("σ_⊥", "where web meets flange").is(bending(JUNCTION));
    let tau = step("τ_∥", "where web meets flange").is(shear(FLANGE_MOMENT));
    if !twisted {
        return Ok(greatest([sigma_max, tau_max, resultant(&[sigma, tau])]));
    }
    let tau_t = kilo(c, TORQUE) * 1000.0 / (2.0 * a * c.num(ENCLOSED));
    let tau_t = c.step("τ_T", MPA, "K3.6.2.2.3", "from torsion").is(tau_t);
    let places = match c.flag_or(CROSSED, false, "The shear stresses from force and torsion add.")? {
        true => [resultant(&[tau_max, tau_t]), resultant(&[sigma, tau, tau_t])],
        false => [tau_max + tau_t, resultant(&[sigma, tau + tau_t])],
    };
    Ok(greatest(places.into_iter().chain([resultant(&[sigma_max, tau_t])])))
}

fn web_to_flange(c: &Calc) -> Result<Expr, Stop> {
    Ok(kilo(c, SHEAR) * c.num(FLANGE_MOMENT) / (20.0 * c.num(INERTIA) * permissible(c)?))
}

fn lever(c: &Calc) -> Result<Expr, Stop> {
    let lever = c.num(OFFSET) + (3.0 * c.num(FIRST_SIDE) - c.num(SECOND_SIDE)) / 4.0;
    if lever.value() <= 0.0 {
        return Err(c.reject(SECOND_SIDE, "it leaves the welds no lever; check ℓ1, ℓ2 and r against the figure"));
    }
    Ok(c.step("c", MM, "K3.6.2.2.6", "lever between the welds").is(lever))
}

fn lapped(c: &Calc, seam: Expr) -> Result<Expr, Stop> {
    let (a, step) = (c.num(THROAT), |symbol, meaning| c.step(symbol, MPA, "K3.6.2.2.6", meaning));
    Ok(resultant(&[
        step("τ_⊥", "from the shear force").is(kilo(c, SHEAR) / (a * seam)),
        step("τ_∥", "from the moment").is(kilo(c, MOMENT) * 1000.0 / (a * lever(c)? * seam)),
    ]))
}

fn flank_throat(c: &Calc) -> Result<Expr, Stop> {
    Ok(c.num(MODULUS) * 1000.0 / (1.5 * lever(c)? * c.num(OVERLAP)))
}
