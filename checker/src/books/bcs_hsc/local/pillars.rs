//! K3.7.10: pillars.

use hullcheck_model::schema::member::{MATERIAL, PROFILE};
use hullcheck_model::schema::pillars::{BENT, EXPOSED, IN_ACCOMMODATION, LENGTH, LOAD, SHEET};
use hullcheck_model::{Metal, Profile};

use super::super::loads::decks;
use super::super::materials::{elastic_modulus, steel_yield, welded_strength};
use crate::engine::prelude::*;

static WELDED: Reading = Reading::convention(
    "K3.7.10.2",
    "Aluminium takes its welded proof stress. E is 206,000 MPa for steel and 70,000 MPa for aluminium. A solid round counts as an open section.",
);

pub(super) fn checks() -> Vec<Check> {
    vec![
        Check::on(&SHEET, "K3.7.10.2", "Pillar area against buckling")
            .computes(Quantity::new("sectional-area", CM2), buckling)
            .reading(&WELDED),
        Check::on(&SHEET, "K3.7.10.1.3", "Wall of a tube exposed to cargo handling")
            .computes(Quantity::new("wall-thickness", MM), wall)
            .only_if(EXPOSED),
    ]
}

fn tube(c: &Calc, diameter: f64, wall: f64) -> (Expr, Expr) {
    (
        c.property(PROFILE, "d_a", MM, "outside diameter", diameter),
        c.property(PROFILE, "t_w", MM, "wall thickness", wall),
    )
}

/// The area in cm2 and the least radius of gyration in cm.
fn section(c: &Calc, profile: &Profile) -> (Expr, Expr) {
    let area = c.step("A", CM2, "K3.7.10.2", "sectional area provided");
    let radius = c.step("i_s", CM, "K3.7.10.2", "least radius of gyration");
    if let Profile::Tube { diameter, wall } = *profile {
        let (d_a, t_w) = tube(c, diameter, wall);
        let d_i = c.step("d_i", MM, "K3.7.10.2", "inside diameter").is(d_a - 2.0 * t_w);
        return (
            area.is(PI * (d_a.squared() - d_i.squared()) / 400.0),
            radius.is(0.25 * (d_a.squared() + d_i.squared()).sqrt() / 10.0),
        );
    }
    let section = profile.section();
    let a = c.property(PROFILE, "A", CM2, "sectional area provided", section.area / 1e2);
    (a, radius.is((c.property(PROFILE, "I_s", CM4, "least inertia", section.least_inertia / 1e4) / a).sqrt()))
}

fn buckling(c: &Calc) -> Outcome {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.7.10.2", meaning);
    let carried = if c.given(LOAD) { None } else { decks::carried_force(c, "P_s")? };
    let (p_s, length) = (carried.unwrap_or_else(|| c.num(LOAD)), c.num(LENGTH));
    let (profile, material) = (c.profile(PROFILE), c.material(MATERIAL));
    let (profile, material) = (profile?, material?);
    if c.flag_or(BENT, false, "The pillar carries no bending moment.")? {
        c.provisional("The society considers a pillar in bending case by case (K3.7.10.1.4).");
    }
    let (r_eh, lambda_0, n_p) = match &material.metal {
        Metal::Steel { yield_mpa } => {
            let closed = matches!(profile, Profile::Tube { .. } | Profile::Box { .. });
            (steel_yield(c, MATERIAL, *yield_mpa), 0.2, if closed { 0.34 } else { 0.49 })
        }
        Metal::Aluminium(alloy) => {
            let (lambda_0, n_p) = if alloy.number.starts_with('6') { (0.1, 0.20) } else { (0.0, 0.32) };
            (welded_strength(c, MATERIAL, alloy)?.0, lambda_0, n_p)
        }
    };
    let e = elastic_modulus(c)?;
    let (lambda_0, n_p) =
        (step("λ_0", NONE, "limit slenderness").is(lambda_0), step("n_p", NONE, "imperfection factor").is(n_p));
    let sheltered = material.is_steel() && c.flag_or(IN_ACCOMMODATION, false, "The pillar is not in accommodation.")?;
    let safety = step("S′", NONE, "safety factor").is(if sheltered { 1.66 } else { 2.0 });

    let (area, i_s) = section(c, profile);
    let l_s = step("ℓ_s", CM, "length").is(length / 10.0);
    let lambda = step("λ_s", NONE, "slenderness").is((l_s / (i_s * PI) * (r_eh / e).sqrt()).max(lambda_0));
    let phi = step("φ", NONE, "buckling parameter").is(0.5 * (1.0 + n_p * (lambda - lambda_0) + lambda.squared()));
    let kappa = step("κ", NONE, "reduction factor").is(1.0 / (phi + (phi.squared() - lambda.squared()).sqrt()));
    let sigma_p = step("σ_p", MPA, "permissible compressive stress").is(kappa * r_eh / safety);
    Ok(at_least(area, step("A_s,req", CM2, "required sectional area").is(10.0 * p_s / sigma_p)))
}

fn wall(c: &Calc) -> Outcome {
    let Profile::Tube { diameter, wall } = *c.profile(PROFILE)? else { return not_applicable("only for a tube") };
    let (d_a, t_w) = tube(c, diameter, wall);
    Ok(at_least(
        t_w,
        c.step("t_w,min", MM, "K3.7.10.1.3", "least wall").is(when(d_a.le(300.0), 4.5 + 0.015 * d_a, 0.03 * d_a)),
    ))
}
