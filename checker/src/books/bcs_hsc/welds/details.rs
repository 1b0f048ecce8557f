//! K3.6.1.2 and K3.6.1.3: the sizes of welded details.

use hullcheck_model::schema::welds::details::*;
use hullcheck_model::{Metal, Number};

use super::least_throat;
use crate::engine::prelude::*;

static STEPS: Reading = Reading::doubtful(
    "K3.6.1.2.1.6",
    "The last sentence forbids the differences in thickness that the clause allows. It follows the advice for aluminium, which may then have to taper even a small step.",
    ["tapering every step in aluminium, at 1:5", "tapering steps over 3 mm, at 1:3"],
);

/// A check of one column against a formula in the thickness.
fn sized(
    (clause, title): (&'static str, &'static str),
    kinds: &'static [Detail],
    field: Number,
    least: fn(&Calc, Expr) -> Expr,
) -> Check {
    Check::on(&SHEET, clause, title).at_least_by(field, move |c| Ok(least(c, c.num(THICKNESS)))).only(DETAIL, kinds)
}

pub(super) fn checks() -> Vec<Check> {
    [spacing(), doublers(), bends(), joints()].into_iter().flatten().collect()
}

fn spacing() -> Vec<Check> {
    use Detail::*;
    let on = |clause, title| Check::on(&SHEET, clause, title);
    vec![
        on("K3.6.1.2.1.5", "Length of a change in depth")
            .at_least_by(TAPER, |c| Ok(2.0 * c.num(STEP)))
            .only(DETAIL, &[DepthChange]),
        on("K3.6.1.2.1.6", "Taper at a step in thickness")
            .computes(Quantity::of(TAPER), thickness_step)
            .only(DETAIL, &[ThicknessStep]),
        sized(("K3.6.1.2.2.1", "Distance between butts"), &[Butts], WIDTH, |c, t| 50.0 + 4.0 * thicker(c, t))
            .named("butt-distance"),
        sized(("K3.6.1.2.2.1", "Distance from a fillet"), &[Fillets], WIDTH, |c, t| 30.0 + 2.0 * thicker(c, t))
            .named("fillet-distance"),
        sized(("K3.6.1.2.2.1", "Width of an inserted strip"), &[Strip], WIDTH, |c, t| {
            (10.0 * thicker(c, t)).max(300.0)
        }),
        sized(("K3.6.1.2.2.2", "Size of a socket"), &[RoundSocket, AngularSocket], WIDTH, |_, t| {
            (170.0 + 3.0 * (t - 10.0)).max(170.0)
        }),
        sized(("K3.6.1.2.2.2", "Corner radius of a socket"), &[AngularSocket], RADIUS, |_, t| (5.0 * t).max(50.0)),
        sized(("K3.6.1.2.3.1", "Radius of a welding cut-out"), &[CutOut], RADIUS, |_, t| (2.0 * t).max(25.0)),
        on("K3.6.1.2.7.1", "Collar for a build-up weld").at_least(STEP, 20.0).only(DETAIL, &[BuildUp]),
    ]
}

/// The text names one plate thickness, so where two plates meet the thicker is the safe one.
fn thicker(c: &Calc, t: Expr) -> Expr {
    c.optional(OTHER_THICKNESS, "The plates are equally thick.").map_or(t, |other| t.max(other))
}

fn thickness_step(c: &Calc) -> Outcome {
    let step = c.step("Δt", MM, "K3.6.1.2.1.6", "difference").is((c.num(THICKNESS) - c.num(OTHER_THICKNESS)).abs());
    let strict = !c.material(MATERIAL)?.is_steel() && c.doubt(&STEPS);
    let least = if strict { 5.0 * step } else { when(step.gt(3.0), 3.0 * step, 0.0) };
    Ok(at_least(c.num(TAPER), c.step("ℓ_min", MM, "K3.6.1.2.1.6", "least taper").is(least)))
}

fn doublers() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let doubler = |check: Check| check.only(DETAIL, &[Detail::Doubler]);
    let t_d = |c: &Calc| c.num(OTHER_THICKNESS);
    vec![
        doubler(on("K3.6.1.2.4.2", "Doubler thickness").at_most_by(OTHER_THICKNESS, |c| Ok(2.0 * c.num(THICKNESS)))),
        doubler(on("K3.6.1.2.4.2", "Plug welds in a wide doubler").at_most_by(PLUG_PITCH, move |c| Ok(30.0 * t_d(c))))
            .when("only for a doubler over 30 thicknesses wide", move |c| c.holds(c.num(WIDTH).gt(30.0 * t_d(c)))),
        doubler(on("K3.6.1.2.4.3", "Throat along a doubler").at_least_by(EDGE_THROAT, move |c| Ok(0.3 * t_d(c)))),
        doubler(
            on("K3.6.1.2.4.3", "Throat at a doubler's ends")
                .at_least_by(END_THROAT, move |c| Ok((0.5 * t_d(c)).min(c.num(THICKNESS)))),
        ),
        doubler(on("K3.6.1.2.4.3", "End throat against the plating").at_most_by(END_THROAT, |c| Ok(c.num(THICKNESS))))
            .named("greatest-end-throat"),
        doubler(on("K3.6.1.2.4.3", "Slope of a doubler's end weld").at_most(ANGLE, 45.0)),
        doubler(on("K3.6.1.2.4.5", "No doubler in a tank for flammable liquid").requires(FLAMMABLE, false)),
    ]
}

fn elongation(c: &Calc) -> Expr {
    let strain = 100.0 / (1.0 + 2.0 * c.num(RADIUS) / c.num(THICKNESS));
    c.step("ε", PERCENT, "K3.6.1.2.6.1", "permanent elongation").is(strain)
}

fn least_radius(c: &Calc) -> Expr {
    let t = c.num(THICKNESS);
    let factor = when(t.le(4.0), 1.0, when(t.le(8.0), 1.5, when(t.le(12.0), 2.0, when(t.le(24.0), 3.0, 5.0))));
    c.step("r_min", MM, "Table K3.6.1", "least inner radius").is(factor * t)
}

fn bends() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let bend = |check: Check| check.only(DETAIL, &[Detail::ColdBend]);
    let steel = |c: &Calc| Ok(c.material(MATERIAL)?.is_steel());
    let strain = || Quantity::new("elongation", PERCENT);
    vec![
        bend(on("K3.6.1.2.6.1", "Elongation of a bend that is welded").computes(strain(), |c| {
            Ok(at_most(elongation(c), 5.0)
                .or_review("Only a bend in hull steel that meets Table K3.6.1 may be welded without proof by test."))
        }))
        .when("K3.6.1.2.6.2 allows welding at this bend", move |c| {
            Ok(!steel(c)? || c.holds(c.num(RADIUS).lt(least_radius(c)))?)
        }),
        bend(on("K3.6.1.2.6.2", "Radius of a bend that is welded").at_least_by(RADIUS, |c| Ok(least_radius(c))))
            .when("only for steel", steel)
            .also(&["Table K3.6.1"]),
        bend(on("K3.6.1.2.6.3", "Cold forming of thick, strong steel").computes(strain(), |c| {
            Ok(less_than(elongation(c), 2.0).or_review("The society may ask for proof of toughness after welding."))
        }))
        .when("only for steel that yields above 355 MPa and is 30 mm thick or more", |c| {
            let strong = matches!(c.material(MATERIAL)?.metal, Metal::Steel { yield_mpa } if yield_mpa > 355.0);
            Ok(strong && c.holds(c.num(THICKNESS).ge(30.0))?)
        }),
    ]
}

fn joints() -> Vec<Check> {
    use Detail::*;
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let effective = |clause, title, kinds, t_eff: fn(&Calc, Expr) -> Expr| {
        let check = on(clause, title).computes(Quantity::new("effective-thickness", MM), move |c| {
            let t_eff = c.step("t_eff", MM, clause, "effective weld thickness").is(t_eff(c, c.num(THICKNESS)));
            Ok(at_least(t_eff, c.num(NEEDED)))
        });
        check.only(DETAIL, kinds)
    };
    fn root_gap(t: Expr) -> Expr {
        (0.2 * t).min(3.0)
    }
    vec![
        effective("K3.6.1.3.1.2", "Effective thickness of a butt weld", &[Butt], |c, t| t.min(c.num(OTHER_THICKNESS))),
        on("K3.6.1.3.2.2", "Incomplete root penetration")
            .at_most_by(ROOT, |c| Ok(root_gap(c.num(THICKNESS))))
            .only(DETAIL, &[Bevel]),
        on("K3.6.1.3.2.2", "Fillets that balance an incomplete root")
            .at_least_by(EDGE_THROAT, |c| Ok(c.num(ROOT)))
            .only(DETAIL, &[Bevel]),
        effective("K3.6.1.3.2.3", "Effective thickness with a root face", &[RootFace], |c, t| {
            t - (c.num(ROOT) + root_gap(t))
        }),
        on("K3.6.1.3.2.5", "Bevel of a flush corner").at_least(ANGLE, 30.0).only(DETAIL, &[FlushCorner]),
        sized(("K3.6.1.3.3.10", "Width of a lap"), &[Lap], WIDTH, |c, t| 1.5 * t.min(c.num(OTHER_THICKNESS)) + 15.0),
        sized(("K3.6.1.3.3.10", "Throat of a lap joint"), &[Lap], EDGE_THROAT, |c, t| {
            let other = c.num(OTHER_THICKNESS);
            (0.4 * t.min(other)).max(least_throat(c, t, other))
        }),
        sized(("K3.6.1.3.3.11", "Width of a plug hole"), &[Plug], WIDTH, |_, t| (2.0 * t).max(15.0)),
        sized(("K3.6.1.3.3.11", "Thickness behind a plug weld"), &[Plug], OTHER_THICKNESS, |_, t| t),
        sized(("K3.6.1.3.3.11", "Backing beyond a plug hole"), &[Plug], PROJECTION, |_, t| (1.5 * t).min(20.0)),
    ]
}
