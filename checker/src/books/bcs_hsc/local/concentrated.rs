//! K3.5.8.1.2, K3.5.8.7 and K3.7.7.6.2: wheels and point loads on decks.

use hullcheck_model::schema::details::{
    AXLE_LOAD, PILLAR_LOAD, POINT_LOAD, PRINT_AREA, TYRE_PRESSURE, WHEEL_LOAD, WHEELS_ON_SPAN, WHEELS_PER_AXLE,
};
use hullcheck_model::schema::member::{ENDS, Ends, ZONE, Zone};
use hullcheck_model::schema::{plates, primary};

use super::super::acceleration;
use super::super::craft::thick_enough;
use super::super::loads::{Element, Panel, decks};
use super::super::materials::{elastic_modulus, grade};
use super::beam::{self, Beam, MODULUS, SHEAR_AREA};
use super::plating::PLATE;
use super::section;
use crate::engine::prelude::*;

static TYRE_TABLE: Reading = Reading::lost(
    "K3.7.7.6.2.2",
    "The table of wheel pressures is missing, so the print area or the tyre pressure is an input. A point is the safe bound.",
);
static BEAM_THEORY: Reading = Reading::convention(
    "K3.5.8.1.2, K3.7.7.6.2.3",
    "Concentrated loads act together at the worst place. The moment is P ℓ times 0.25 between simple supports, 0.21 in general, 0.175 over continuous supports and 0.15 between fixed ends.",
);
static PILLAR_ON_SHELL: Reading = Reading::convention(
    "K3.7.9.5.2",
    "A pillar on a member of the bottom or the wet deck is checked as on a deck. The sea acts against its load, and is left out.",
);

fn takes_wheels(c: &Calc) -> Result<bool, Stop> {
    Ok(c.given(WHEEL_LOAD) || c.given(AXLE_LOAD) || c.is(ZONE, &[Zone::VehicleDeck])?)
}

pub(super) fn checks() -> Vec<Check> {
    let mut wheels = vec![
        Check::on(&plates::SHEET, "K3.7.7.6.2", "Deck plating under wheels")
            .computes(PLATE, plating)
            .also(&["K3.5.8.7.2"]),
        Check::on(&primary::SHEET, "K3.5.8.7.3", "Deflection of a vehicle deck girder")
            .computes(Quantity::new("deflection", MM), deflection),
    ];
    let mut points = Vec::new();
    for (element, clause) in [(Element::Stiffener, "K3.5.8.1.2"), (Element::Primary, "K3.7.9.5.2")] {
        let on = |clause, title| Check::on(beam::sheet(element), clause, title);
        wheels.push(on("K3.7.7.6.2.3", "Modulus under wheels").computes(MODULUS, move |c| wheel_modulus(c, element)));
        wheels.push(on("K3.7.7.6.2.3", "Shear area under wheels").computes(SHEAR_AREA, move |c| {
            let beam = Beam::of(c, element)?;
            beam.web_enough(c, 10.0 * wheels_on_span(c, element)? / shear_limit(c, beam))
        }));
        points.push(
            on(clause, "Modulus under a point load").computes(MODULUS, move |c| point_modulus(c, element, clause)),
        );
        points.push(on(clause, "Shear area under a point load").computes(SHEAR_AREA, move |c| {
            let beam = Beam::of(c, element)?;
            let tau = shear_limit(c, beam);
            beam.web_enough(c, beam.shear(c, deck_pressure(c, element)?, tau) + 10.0 * point_load(c)? / tau)
        }));
    }
    let wheels = wheels
        .into_iter()
        .map(|check| check.when("only on a vehicle deck, or where a wheel load is stated", takes_wheels));
    let points = points
        .into_iter()
        .map(|check| check.when("only where Point load is stated, or a pillar stands on the span", takes_point_load));
    wheels.chain(points).collect()
}

fn takes_point_load(c: &Calc) -> Result<bool, Stop> {
    Ok(c.given(POINT_LOAD) || c.given(PILLAR_LOAD) || (c.carried().len() > 0 && c.choice(ZONE)?.lies()))
}

fn accelerated(c: &Calc, meaning: &'static str, at_rest: Expr) -> Result<Expr, Stop> {
    Ok(c.step("P", KN, "K3.5.8.1.2", meaning).is(at_rest * (1.0 + 0.4 * acceleration::at_load_point(c)?)))
}

fn wheel(c: &Calc) -> Result<Expr, Stop> {
    if !c.given(AXLE_LOAD) {
        return Ok(c.num(WHEEL_LOAD));
    }
    if !c.given(WHEEL_LOAD) {
        return share_of_axle(c);
    }
    // No wheel takes more than half its axle. A lighter one may belong to another vehicle.
    let stated = c.num(WHEEL_LOAD);
    if c.holds(stated.ge(0.5 * c.num(AXLE_LOAD)))? { Ok(stated) } else { Ok(stated.max(share_of_axle(c)?)) }
}

fn share_of_axle(c: &Calc) -> Result<Expr, Stop> {
    let (axle, n) = (c.num(AXLE_LOAD), c.num(WHEELS_PER_AXLE));
    if !c.holds(n.equals(2.0).or(n.equals(4.0)).or(n.equals(6.0)))? {
        return Err(c.reject(WHEELS_PER_AXLE, "K3.5.8.7.2 knows 2, 4 or 6; for any other, state the Wheel load alone"));
    }
    c.assume("The wheels stand apart. For a close group, state its Wheel load and print area.");
    Ok(c.step("P_a", KN, "K3.5.8.7.2", "wheel load at rest")
        .is(row_from(n, &[(2.0, 0.5), (4.0, 0.3), (6.0, 0.2)]) * axle))
}

fn plating(c: &Calc) -> Outcome {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.7.7.6.2.1", meaning);
    let (fitted, Panel { s, l, .. }) = (c.num(plates::THICKNESS), Panel::of(c, Element::Plating));
    let (p, grade) = (accelerated(c, "wheel load", wheel(c)?)?, grade(c)?);
    let panel = step("F", CM2, "panel area").is(1e4 * s * l.min(2.5 * s));
    c.cite(&TYRE_TABLE);
    let print = match !c.given(PRINT_AREA) && c.given(TYRE_PRESSURE) {
        true => c.step("f", CM2, "K3.7.7.6.2.2", "print area").is(100.0 * p / c.num(TYRE_PRESSURE)),
        false => c.bound(PRINT_AREA, 0.0, Some(panel)),
    };
    if c.holds(print.gt(panel))? {
        c.refer("The wheel print is larger than the panel, which is beyond the formula.");
    }
    let r = step("r_f", NONE, "f/F").is((print / panel).min(1.0));
    let square = when(r.lt(0.3), 1.87 - (r * (3.4 - 4.4 * r)).max(0.0).sqrt(), 1.20 - 0.40 * r);
    let square = step("c_1", NONE, "for b/s = 1").is(square);
    let long = when(r.lt(0.3), 2.0 - (r * (5.2 - 7.2 * r)).max(0.0).sqrt(), 1.20 - 0.517 * r);
    let long = step("c_2.5", NONE, "for b/s of 2.5 or more").is(long);
    let factor = step("c", NONE, "wheel factor").is(square + (long - square) * ((l / s).min(2.5) - 1.0) / 1.5);
    let f_m = step("f_M", NONE, "metal factor").is(grade.either(1.0, 1.46));
    Ok(thick_enough(c, fitted, step("t", MM, "required thickness").is(factor * f_m * (p * grade.k).sqrt())))
}

fn wheels_on_span(c: &Calc, element: Element) -> Result<Expr, Stop> {
    let at_rest = if c.given(WHEELS_ON_SPAN) {
        c.num(WHEELS_ON_SPAN).max(1.0) * wheel(c)?
    } else if element == Element::Primary {
        c.assume("One axle stands on the span.");
        match (c.given(AXLE_LOAD), c.given(WHEEL_LOAD)) {
            (true, true) => c.num(AXLE_LOAD).max(c.num(WHEEL_LOAD)),
            (true, false) => c.num(AXLE_LOAD),
            (false, _) => 2.0 * wheel(c)?,
        }
    } else {
        c.assume("One wheel or close group of wheels stands on the span.");
        wheel(c)?
    };
    accelerated(c, "wheel loads on the span", at_rest)
}

fn moment(c: &Calc, beam: Beam, p: Expr) -> Result<Expr, Stop> {
    c.cite(&BEAM_THEORY);
    let share = match c.choice(ENDS)? {
        Ends::Sniped | Ends::SimplySupported => 0.25,
        Ends::General => 0.21,
        Ends::Continuous => 0.175,
        Ends::Fixed => 0.15,
    };
    let share = c.property(ENDS, "c_P", NONE, "moment factor of a concentrated load", share);
    Ok(c.step("M_P", KNM, "K3.5.8.1.2", "moment of the concentrated load").is(share * p * beam.panel.l))
}

fn shear_limit(c: &Calc, beam: Beam) -> Expr {
    c.step("τ_am", MPA, beam.clause(), "permissible shear stress").is(beam.grade.stress(90.0, 45.0))
}

fn wheel_modulus(c: &Calc, element: Element) -> Outcome {
    let (p, beam) = (wheels_on_span(c, element)?, Beam::of(c, element)?);
    let sigma = c.step("σ_am", MPA, "K3.7.7.6.2.3", "permissible stress").is(beam.grade.stress(165.0, 75.0));
    beam.stiff_enough(c, 1000.0 * moment(c, beam, p)? / sigma)
}

fn point_load(c: &Calc) -> Result<Expr, Stop> {
    let pillars = if c.given(PILLAR_LOAD) { Some(c.num(PILLAR_LOAD)) } else { decks::carried_force(c, "P_s")? };
    let mass = || accelerated(c, "point load", c.num(POINT_LOAD));
    match pillars {
        Some(pillars) if c.given(POINT_LOAD) => Ok(pillars + mass()?),
        Some(pillars) => Ok(pillars),
        None => mass(),
    }
}

fn deck_pressure(c: &Calc, element: Element) -> Result<Expr, Stop> {
    match c.choice(ZONE)? {
        zone if zone.is_deck() => decks::pressure(c, zone, element == Element::Primary),
        zone if zone.lies() && !c.given(POINT_LOAD) && !takes_wheels(c)? => {
            c.cite(&PILLAR_ON_SHELL);
            Ok(lit(0.0))
        }
        _ => review("The rules give point loads only on decks; this member needs a direct calculation."),
    }
}

fn point_modulus(c: &Calc, element: Element, clause: &'static str) -> Outcome {
    let (p_d, p, beam) = (deck_pressure(c, element)?, point_load(c)?, Beam::of(c, element)?);
    let Some(sigma) = beam::permissible_stress(c, beam, c.choice(ZONE)?, clause)? else { return Ok(beam::used_up()) };
    beam.stiff_enough(c, beam.bending(c, p_d, sigma)? + 1000.0 * moment(c, beam, p)? / sigma)
}

fn deflection(c: &Calc) -> Outcome {
    let step = |symbol, meaning| c.step(symbol, MM, "K3.5.8.7.3", meaning);
    let (p_d, p) = (deck_pressure(c, Element::Primary)?, wheels_on_span(c, Element::Primary)?);
    let Panel { s, l, .. } = Beam::of(c, Element::Primary)?.panel;
    let rigidity = elastic_modulus(c)? * section::combined(c, Element::Primary)?.inertia_mm4 / 1e12;
    // Between simple and fixed supports, a span is taken as the end span of a continuous beam.
    let (spread, central) = match c.choice(ENDS)? {
        Ends::Sniped | Ends::SimplySupported => (76.8, 48.0),
        Ends::General | Ends::Continuous => (109.0, 66.0),
        Ends::Fixed => (384.0, 192.0),
    };
    let uniform = step("f_p", "under the uniform load").is(p_d * s * l.pow(4.0) / (spread * rigidity));
    let wheels = step("f_P", "under the wheels").is(p * l.cubed() / (central * rigidity));
    Ok(at_most(
        step("f", "deflection").is(uniform.max(wheels)),
        step("f_max", "permissible deflection").is(1000.0 * l / 200.0),
    ))
}
