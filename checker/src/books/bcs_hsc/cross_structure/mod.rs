//! K3.7.3.2 and K3.7.3.3: the strength of the structure between the hulls.

mod loads;
#[cfg(test)]
pub(super) mod tests;

use hullcheck_model::schema::cross_structure::{
    AREA, BEAMS, CROSS_DECK_HEIGHT, DIRECT_STRESS, INERTIA, LATERAL_AREA, MODULUS, OUTER_BUOYANCY, OUTRIGGER_LOADS,
    SHEAR_AREA, SPAN, X,
};
use hullcheck_model::schema::vessel::{HULL_FORM, HullForm, RULE_LENGTH, SPEED};

use super::materials::{elastic_modulus, grade};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new(
    "Cross structure",
    &[
        Start::Sheet(&BEAMS),
        Start::Sheet(&OUTRIGGER_LOADS),
        Start::Items(&[LATERAL_AREA.0, CROSS_DECK_HEIGHT.0, OUTER_BUOYANCY.0]),
    ],
)
.unless(|design| {
    let form = design.vessel.cells.choice(HULL_FORM)?;
    (!MULTIHULLS.contains(&form)).then_some("only for a catamaran, SWATH or trimaran")
});

static SHARES: Reading = Reading::convention(
    "K3.7.3.2.1",
    "The hulls are rigid, as in K3.7.3.3: beams share a moment by EI/S, a shear force by EI/S³ and a side force by EA/S. The equivalent stress joins the greatest normal and shear stresses.",
);
static TORSION_LIMIT: Reading =
    Reading::convention("K3.7.3.3", "The clause names no limit, so the equivalent stress takes that of K3.7.3.2.1.");

const MULTIHULLS: &[HullForm] = &[HullForm::Catamaran, HullForm::Swath, HullForm::Trimaran];
const CATAMARAN: &[HullForm] = &[HullForm::Catamaran];

const DECLARATIONS: &[(&str, &str)] = &[
    ("K3.4.2.1", "The layout suits a simple model of the cross structure, or a direct calculation is submitted"),
    ("K3.7.3.2.2", "Compression and shear in the cross structure stay below the buckling stresses of Chapter 1"),
    ("K3.7.3.2.3", "The wet deck plating is continuous in both directions"),
    ("K3.7.3.3 note", "Cross beams run through both hulls with the same stiffness"),
];

pub(super) fn section() -> Section {
    let moment = |clause, title, forms| {
        let value = |c: &Calc| Ok(Verdict::recommend(loads::bending(c)?.moment));
        let check = Check::vessel(clause, title).computes(Quantity::new("transverse-moment", KNM), value);
        check.advisory().only(HULL_FORM, forms)
    };
    let stress = Quantity::new("equivalent-stress", MPA);
    let by_model = |check: Check| check.when("a calculated stress is stated", |c| Ok(!c.given(DIRECT_STRESS)));
    let checks = [
        moment("K3.4.2.3", "Transverse bending moment and shear force", CATAMARAN),
        Check::vessel("K3.4.2.4", "Torsional connecting moment")
            .computes(Quantity::new("torsional-moment", KNM), |c| Ok(Verdict::recommend(loads::torsion(c)?)))
            .advisory()
            .only(HULL_FORM, CATAMARAN),
        moment("K3.4.3.2", "Side force and its moment on a SWATH", &[HullForm::Swath]).also(&["K3.4.3.1"]),
        moment("K3.4.4", "Upward and downward load on a trimaran's outer hull", &[HullForm::Trimaran]),
        by_model(
            Check::on(&BEAMS, "K3.7.3.2.1", "Cross beam in transverse bending").computes(stress.clone(), in_bending),
        )
        .only(HULL_FORM, MULTIHULLS)
        .reading(&SHARES),
        by_model(
            Check::on(&BEAMS, "K3.7.3.3", "Cross beam as the hulls pitch apart").computes(stress.clone(), in_torsion),
        )
        .only(HULL_FORM, CATAMARAN)
        .also(&["K3.7.3.2.4"])
        .reading(&TORSION_LIMIT),
        Check::on(&BEAMS, "K3.7.3.2.5", "Cross beam by direct calculation")
            .computes(stress, |c| judged(c, c.num(DIRECT_STRESS)))
            .only_given(DIRECT_STRESS),
    ];
    let declarations = Check::declarations(DECLARATIONS).map(|check| check.only(HULL_FORM, MULTIHULLS));
    Section::new(Book::BcsHsc, &TOPIC, checks.into_iter().chain(declarations))
}

fn judged(c: &Calc, stress: Expr) -> Outcome {
    if c.is(HULL_FORM, &[HullForm::Trimaran])? {
        c.provisional("K3.7.3.2.1 names no limit for a trimaran, so that of a catamaran is used.");
    }
    Ok(at_most(
        stress,
        c.step("σ_p", MPA, "K3.7.3.2.1", "permissible equivalent stress").is(grade(c)?.stress(175.0, 75.0)),
    ))
}

fn by_beam_model(c: &Calc, sigma: Expr, force: Expr) -> Outcome {
    if c.holds(c.num(RULE_LENGTH).gt(65.0).or(c.num(SPEED).gt(45.0)))? {
        c.refer("Above 65 m or 45 knots the cross structure needs a direct calculation (K3.7.3.2.5); enter its Calculated stress.");
    }
    let step = |symbol, meaning| c.step(symbol, MPA, "K3.7.3.2.1", meaning);
    let (sigma, tau) =
        (step("σ", "normal stress").is(sigma), step("τ", "shear stress").is(10.0 * force / c.num(SHEAR_AREA)));
    judged(c, step("σ_v", "equivalent stress").is((sigma.squared() + 3.0 * tau.squared()).sqrt()))
}

fn stiffness(beam: &Calc) -> Result<Expr, Stop> {
    let (inertia, span) = (beam.num(INERTIA) / 1e8, beam.num(SPAN) / 1000.0);
    Ok(beam.step("r", N_M, "K3.7.3.3.1", "stiffness").is(12.0 * elastic_modulus(beam)? * inertia / span.cubed() * 1e6))
}

fn over_beams(c: &Calc, term: impl Fn(&Calc) -> Result<Expr, Stop>) -> Result<Expr, Stop> {
    Ok(sum(c.rows(&BEAMS).map(|beam| term(&beam)).collect::<Result<Vec<_>, _>>()?))
}

fn in_bending(c: &Calc) -> Outcome {
    let load = loads::bending(c)?;
    let share = |symbol, unit, meaning, whole: Expr, by: fn(&Calc) -> Result<Expr, Stop>| {
        Ok(c.step(symbol, unit, "K3.7.3.2.1", meaning).is(whole * by(c)? / over_beams(c, by)?))
    };
    let moment = share("M", KNM, "moment on the beam", load.moment, |beam| {
        Ok(elastic_modulus(beam)? * beam.num(INERTIA) / beam.num(SPAN))
    })?;
    let mut sigma = 1000.0 * moment / c.num(MODULUS);
    if let Some(axial) = load.axial {
        let by_area = |beam: &Calc| Ok(elastic_modulus(beam)? * beam.num(AREA) / beam.num(SPAN));
        sigma = sigma + 10.0 * share("N", KN, "side force on the beam", axial, by_area)? / c.num(AREA);
    }
    let force = load.shear.map(|shear| share("Q", KN, "shear force on the beam", shear, stiffness)).transpose()?;
    by_beam_model(c, sigma, force.unwrap_or(lit(0.0)))
}

fn in_torsion(c: &Calc) -> Outcome {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.7.3.3", meaning);
    let places = || c.rows(&BEAMS).map(|beam| beam.num(X));
    if c.holds(greatest(places()).equals(least(places())))? {
        return review(
            "One beam cannot show the torsion; list every beam, or enter the stress from a direct calculation.",
        );
    }
    let m_tt = loads::torsion(c)?;
    let centre = over_beams(c, |beam| Ok(stiffness(beam)? * beam.num(X)))? / over_beams(c, stiffness)?;
    let a = step("a", M, "centre of stiffness").is(centre);
    let resistance = over_beams(c, |beam| Ok(stiffness(beam)? * (beam.num(X) - a).squared()))?;
    let omega = step("ω", RAD, "rotation between the hulls").is(1000.0 * m_tt / resistance);
    let force = step("F", KN, "force on the beam").is(omega * stiffness(c)? * (c.num(X) - a).abs() / 1000.0);
    let moment = step("M", KNM, "moment at its ends").is(force * c.num(SPAN) / 2000.0);
    by_beam_model(c, 1000.0 * moment / c.num(MODULUS), force)
}
