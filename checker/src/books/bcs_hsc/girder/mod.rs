//! K3.4.1 and K3.7.3.1: longitudinal strength.

mod exhibits;
mod loads;
pub(super) mod section;
mod slamming;
pub(super) mod stations;
#[cfg(test)]
mod tests;

use hullcheck_model::Design;
use hullcheck_model::schema::hull_girder::{
    ELEMENTS, INERTIA, SECTIONS, STILL_HOGGING, STILL_SAGGING, WAVE_HOGGING, WAVE_SAGGING, WEIGHTS, X,
};
use hullcheck_model::schema::vessel::{DEPTH, HULL_FORM, HullForm, RULE_LENGTH};
use hullcheck_model::schema::{plates, stiffeners};

use super::craft::beside;
use super::materials::grade;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new(
    "Hull girder",
    &[
        Start::Sheet(&SECTIONS),
        Start::Sheet(&ELEMENTS),
        Start::Sheet(&WEIGHTS),
        Start::Items(&[STILL_HOGGING.0, STILL_SAGGING.0, WAVE_HOGGING.0, WAVE_SAGGING.0]),
        Start::When(is_long_cad_hull),
    ],
)
.unless(|design| {
    let short = design.vessel.cells.number(RULE_LENGTH).is_some_and(|l| l <= 24.0);
    short.then_some("up to 24 m the local scantlings suffice, unless the still water moment is large (K3.7.3.1)")
});

const ASSUMPTIONS: &[&str] = &[
    "A section cut from a hull export counts the plating and profiles that run on for 0.4 L or more. Deckhouses are left out, and openings are deducted where they are cut.",
];

const DECLARATIONS: &[(&str, &str)] = &[
    ("K3.4.1.1", "The hull form is usual enough for the rule loads, or a direct analysis is submitted"),
    ("K3.7.1.1", "Members counted in the midship section run on for 0.4 L and taper smoothly"),
    ("K3.7.3.1.4", "Hull girder compression stays below the buckling stresses of Chapter 1"),
];

fn is_long_cad_hull(design: &Design) -> bool {
    let mut drawn = [&plates::SHEET, &stiffeners::SHEET].into_iter().flat_map(|sheet| design.rows(sheet));
    design.vessel.cells.number(RULE_LENGTH).is_some_and(|l| l > 24.0) && drawn.any(|row| row.cad.is_some())
}

pub(super) fn section() -> Section {
    let load = |clause, title, quantity, unit, value: fn(&Calc) -> Result<Expr, Stop>| {
        let check = Check::vessel(clause, title);
        check.computes(Quantity::new(quantity, unit), move |c| Ok(Verdict::recommend(value(c)?))).advisory()
    };
    let checks = [
        load("K3.4.1.2", "Total bending moment", "bending-moment", KNM, loads::total_moment).also(&[
            "K3.4.1.2.2",
            "K3.4.1.2.3",
            "K3.4.2.2",
        ]),
        load("K3.4.1.2.4", "Total shear force", "shear-force", KN, loads::total_shear),
        load("K3.4.1.2.6", "Sagging moment from slamming", "impact-moment", KNM, |c| {
            Ok(slamming::response(c)?.greatest_moment(c))
        })
        .when("only where a weight distribution is given", |c| Ok(slamming::is_given(c))),
        Check::vessel("K3.7.3.1.2", "A section amidships is submitted")
            .computes(Quantity::new("midship-sections", NONE), midship_sections),
        Check::on(&SECTIONS, "K3.7.3.1.3", "Hull girder bending stress")
            .computes(Quantity::new("hull-girder-stress", MPA), bending_stress)
            .also(&["K3.7.3.1", "K3.4.1.2.5"]),
    ];
    let checks = checks.into_iter().chain(Check::declarations(DECLARATIONS)).map(|check| {
        check.when("hydrofoils and air-cushion vehicles have the loads of their appendices", |c| {
            Ok(!c.is(HULL_FORM, &[HullForm::Hydrofoil, HullForm::AirCushion])?)
        })
    });
    Section::new(Book::BcsHsc, &TOPIC, checks).assuming(ASSUMPTIONS).exhibiting(exhibits::all)
}

fn midship_sections(c: &Calc) -> Outcome {
    let count = stations::amidships(c)?.len() as f64;
    Ok(at_least(
        c.quote("n", NONE, "sections from 0.3 L to 0.7 L", count, || "counted among the hull sections".into()),
        1.0,
    ))
}

fn bending_stress(c: &Calc) -> Outcome {
    if section::is_gap(c) {
        if super::composites::has_laminated_hull(c.design()) {
            return review("K3.7.3 is for metal. The strains of a composite hull girder need a direct calculation.");
        }
        c.num(INERTIA);
    }
    let (moment, section) = (loads::total_moment(c), section::of(c));
    let (moment, section) = (moment?, section?);
    loads::mind_hull_form(c)?;
    let x_l = c.step("x_L", NONE, "K3.4.1.2.5", "place of the section, x/L").is(c.num(X) / c.num(RULE_LENGTH));
    let height = greatest(section.extents.iter().map(|e| e.top)) - least(section.extents.iter().map(|e| e.bottom));
    let shallow = beside(c, DEPTH).is_some_and(|depth| height.value() < 0.9 * depth);
    if shallow && c.row().cad.is_none() && (0.3..=0.7).contains(&x_l.value()) {
        c.provisional("The section is shallower than the hull. Unless the deck is stepped here, it must reach from keel to deck, with heights from the base line.");
    }
    let m_x =
        c.step("M_x", KNM, "K3.4.1.2.5", "bending moment at the section").is(loads::moment_factor(c, x_l)? * moment);
    let mut governing: Option<(Expr, Expr)> = None;
    for extent in &section.extents {
        let step = |symbol, unit, meaning| extent.of.step(symbol, unit, "K3.7.3.1.3", meaning);
        let arm = (extent.top - section.neutral_axis).abs().max((section.neutral_axis - extent.bottom).abs());
        let arm = step("z_e", M, "furthest material from the neutral axis").is(arm);
        let sigma = step("σ_bl", MPA, "hull girder stress").is(m_x * arm / section.inertia / 1000.0);
        let limit = step("σ_p", MPA, "permissible hull girder stress").is(grade(&extent.of)?.stress(150.0, 70.0));
        governing = match governing {
            Some((worst, allowed)) if c.holds((worst / allowed).ge(sigma / limit))? => governing,
            _ => Some((sigma, limit)),
        };
    }
    let (sigma, limit) = governing.unzip();
    Ok(at_most(sigma.unwrap_or(lit(f64::NAN)), limit.unwrap_or(lit(f64::NAN))))
}
