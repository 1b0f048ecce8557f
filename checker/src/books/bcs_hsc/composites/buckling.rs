//! K3.8.6.2 and K3.8.6.3: composite plates that are strained in their own plane.

use hullcheck_model::schema::composites::{
    Along, COMPRESSED_ALONG, COMPRESSION, COMPRESSION_FACTOR, EDGES, Edges, LAMINATE, PLANE_SHEAR, SHEAR_FACTOR,
};
use hullcheck_model::schema::plates::SHEET;

use super::laminate::{Axis, Laminate, Part};
use super::panels::sides;
use crate::engine::prelude::*;

static ROOTS: Reading = Reading::repaired(
    "K3.8.6.2.2",
    "The 4 before the root in the modified aspect ratio makes it a fourth root. The formula for β is that of K3.8.6.3.",
);
static COMPRESSION_CURVES: Reading = Reading::lost(
    "Figure K3.8.10",
    "Unless the factor is entered, the edges are taken as simply supported, for which plate theory gives at least 2, or ᾱ² + 1/ᾱ² below ᾱ = 1.",
);
static SHEAR_AXES: Reading = Reading::repaired(
    "K3.8.6.3",
    "α is the inverse of ᾱ, so its root is a fourth root too. a lies along direction 1, as in K3.8.6.2: plate theory cubes the stiffness across the width w.",
);
static SHEAR_CURVES: Reading = Reading::lost(
    "Figure K3.8.12",
    "Unless k_s is entered, a fit just below plate theory's value for an endless, simply supported strip is taken.",
);

pub(super) fn checks() -> Vec<Check> {
    let compressed = |check: Check| {
        check.when("only where a compressive strain is stated", |c| {
            Ok(c.given(COMPRESSION) || c.given(COMPRESSED_ALONG))
        })
    };
    let strain = |name| Quantity::new(name, PERCENT);
    let laminate = |c: &Calc, shear| Ok(Laminate::named_by(c, LAMINATE)?.allowable(shear));
    vec![
        compressed(Check::on(&SHEET, "K3.8.6.2.2", "Buckling in compression").at_most_by(COMPRESSION, compression))
            .also(&["K3.8.6.2.1"])
            .reading(&ROOTS),
        compressed(
            Check::on(&SHEET, "K3.8.6.1", "Wrinkling under in-plane compression")
                .computes(strain("compressive-strain"), wrinkling),
        ),
        compressed(Check::on(&SHEET, "K3.8.8", "In-plane strain").at_most_by(COMPRESSION, move |c| laminate(c, false))),
        Check::on(&SHEET, "K3.8.6.3", "Buckling in shear")
            .at_most_by(PLANE_SHEAR, shear)
            .only_given(PLANE_SHEAR)
            .reading(&SHEAR_AXES),
        Check::on(&SHEET, "K3.8.8", "In-plane shear strain")
            .at_most_by(PLANE_SHEAR, move |c| laminate(c, true))
            .only_given(PLANE_SHEAR),
    ]
}

/// The plate's laminate, which must have like skins for these formulas to hold.
fn balanced<'a>(c: &Calc<'a>) -> Result<Laminate<'a>, Stop> {
    let laminate = Laminate::named_by(c, LAMINATE)?;
    for (axis, symbol) in [(Axis::Warp, "r_0"), (Axis::Weft, "r_90")].into_iter().filter(|_| laminate.core.is_some()) {
        let ratio = laminate.strip(Part::OuterSkin, axis).ea / laminate.strip(Part::InnerSkin, axis).ea;
        let ratio = c.step(symbol, NONE, "K3.8.6.2.1", "stiffness of outer over inner skin").is(ratio);
        if !c.holds(ratio.ge(0.8).and(ratio.le(1.2)))? {
            c.refer("The skins differ in stiffness by over 20 %, which is outside the buckling formulas (K3.8.6.2.1).");
        }
    }
    Ok(laminate)
}

/// D11 and D22 with direction 1 along `axis`, and β.
fn stiffnesses(c: &Calc, laminate: &Laminate, axis: Axis) -> [Expr; 3] {
    let [d11, d12, d22, d33] = laminate.bending_matrix();
    let beta = c.step("β_S", NONE, "K3.8.6.3", "Seydel's parameter").is((d12 + 2.0 * d33) / (d11 * d22).sqrt());
    if axis == Axis::Warp { [d11, d22, beta] } else { [d22, d11, beta] }
}

/// 0 if the load follows the Span, and 1 for the Spacing.
fn loaded_side(c: &Calc) -> Result<usize, Stop> {
    Ok(usize::from(c.choice(COMPRESSED_ALONG)? == Along::Spacing))
}

fn compression(c: &Calc) -> Result<Expr, Stop> {
    let (laminate, side, sides) = (balanced(c)?, loaded_side(c)?, sides(c)?);
    let (axis, a, b) = (laminate.axes(c)?[side], sides[side], sides[1 - side]);
    let [d_along, d_across, beta] = stiffnesses(c, &laminate, axis);
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.8.6.2.2", meaning);
    let alpha = step("ᾱ", NONE, "modified aspect ratio").is(a / b * (d_across / d_along).pow(0.25));
    c.cite(&COMPRESSION_CURVES);
    let h = c.bound(COMPRESSION_FACTOR, when(alpha.lt(1.0), alpha.squared() + 1.0 / alpha.squared(), 2.0), None);
    let q = if c.given(COMPRESSION_FACTOR) && c.choice(EDGES)? == Edges::Fixed { 2.36 } else { 2.0 };
    let k_x = step("k_x", NONE, "buckling coefficient").is(h + q * beta);
    let critical = step("ε_B", PERCENT, "strain at which it buckles").is(100.0
        * k_x
        * (PI / b).squared()
        * (d_along * d_across).sqrt()
        / laminate.strip(Part::Whole, axis).ea);
    Ok(c.step("ε_b", PERCENT, "K3.8.8", "allowable against buckling").is(critical / 2.5))
}

fn wrinkling(c: &Calc) -> Outcome {
    let laminate = Laminate::named_by(c, LAMINATE)?;
    laminate.sandwich()?;
    let axis = laminate.axes(c)?[loaded_side(c)?];
    let critical =
        laminate.wrinkling_strain(Part::OuterSkin, axis)?.min(laminate.wrinkling_strain(Part::InnerSkin, axis)?);
    Ok(at_most(c.num(COMPRESSION), c.step("ε_wc", PERCENT, "K3.8.8", "allowable against wrinkling").is(critical / 2.0)))
}

fn shear(c: &Calc) -> Result<Expr, Stop> {
    let (laminate, [a, b]) = (balanced(c)?, sides(c)?);
    let [d11, d22, beta] = stiffnesses(c, &laminate, laminate.axes(c)?[0]);
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.8.6.3", meaning);
    let long = step("α_s", NONE, "modified inverse aspect ratio").is(b / a * (d11 / d22).pow(0.25)).le(1.0);
    let w = step("w", MM, "width that buckles").is(when(long, b, a));
    let d = step("D_w", NMM, "fourth root of D_a D_b³").is(when(long, d11 * d22.cubed(), d22 * d11.cubed()).pow(0.25));
    c.cite(&SHEAR_CURVES);
    let endless = when(beta.le(1.0), 3.29 + 2.04 * beta, beta.sqrt() * (4.74 + 0.59 / beta.squared()));
    let k_s = c.bound(SHEAR_FACTOR, endless, None);
    let critical = step("γ_B", PERCENT, "shear strain at which it buckles")
        .is(100.0 * k_s * (PI / w).squared() * d / laminate.shear_stiffness());
    Ok(c.step("γ_b", PERCENT, "K3.8.8", "allowable against buckling").is(critical / 2.5))
}
