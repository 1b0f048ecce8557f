//! K3A1.6: the least scantlings of a hydrofoil's members.

use hullcheck_model::schema::hydrofoil::*;
use hullcheck_model::schema::member::{DEADRISE, PROFILE, SPACING, SPAN, X, ZONE, Zone};
use hullcheck_model::schema::plates::{ADJACENT_THICKNESS, STRAKE, Strake, THICKNESS};
use hullcheck_model::schema::primary::FLOOR_HEIGHT;
use hullcheck_model::schema::vessel::{DEPTH, RULE_LENGTH, SPEED};
use hullcheck_model::schema::{plates, primary, stiffeners};

use super::super::composites::is_composite;
use super::super::craft::thick_enough;
use super::super::loads::{Element, tanks};
use super::super::local::beam::{Beam, MODULUS, runs_fore_and_aft};
use super::super::local::plating::PLATE;
use super::super::local::section::{self, Strip};
use super::super::materials::grade;
use super::stress_factor;
use crate::engine::prelude::*;

const BOTTOM: &[Zone] = &[Zone::Bottom, Zone::Bilge, Zone::SeaChest];
const SIDE: &[Zone] = &[Zone::Side, Zone::Transom, Zone::InnerSide];
const SHELL: &[Zone] = &[Zone::Bottom, Zone::Bilge, Zone::Side];
const WEB_HEIGHT: Quantity = Quantity::new("web-height", MM);

pub(super) fn checks() -> Vec<Check> {
    let metal = |check: Check| check.unless("K3A1.6 has figures only for steel and aluminium", is_composite);
    let composite = [&plates::SHEET, &primary::SHEET].map(|sheet| {
        Check::on(sheet, "K3A1.6.1.2", "Least scantlings of a composite hydrofoil")
            .computes(Quantity::new("least-scantlings", NONE), |_| {
                review("K3A1.6 has figures only for steel and aluminium.")
            })
            .when("only for a member with a laminate", |c| Ok(is_composite(c)))
    });
    let spacing = Check::on(&stiffeners::SHEET, "K3A1.6.1.4", "Stiffener spacing at foils, machinery and bow")
        .at_most(SPACING, 300.0)
        .when("only on the shell and decks", |c| Ok(c.is(ZONE, SHELL)? || c.choice(ZONE)?.is_deck()))
        .when("only at the foils, in the machinery space and forward of the bow foil", |c| {
            let x = c.num(X);
            let in_machinery = || c.holds(x.ge(c.num(ENGINES_AFT)).and(x.le(c.num(ENGINES_FORE))));
            Ok(at_a_foil(c)? || forward(c)? || in_machinery()?)
        });
    plating().into_iter().chain(framing()).map(metal).chain(composite).chain([spacing]).collect()
}

fn forward(c: &Calc) -> Result<bool, Stop> {
    c.holds(c.num(X).gt(c.num(BOW_FOIL)))
}

fn near(c: &Calc, foil: Expr) -> Cond {
    (c.num(X) - foil).abs().le(0.1 * c.num(RULE_LENGTH))
}

fn at_a_foil(c: &Calc) -> Result<bool, Stop> {
    if c.given(AT_FOIL) {
        return c.flag(AT_FOIL);
    }
    c.assume("A member is in way of a foil within 0.1 L of it.");
    c.holds(near(c, c.num(BOW_FOIL)).or(near(c, c.num(AFTER_FOIL))))
}

fn at_bow_foil(c: &Calc) -> Result<bool, Stop> {
    Ok(at_a_foil(c)? && c.holds(c.num(X).gt((c.num(BOW_FOIL) + c.num(AFTER_FOIL)) / 2.0))?)
}

fn is_lower_deck(c: &Calc) -> Result<bool, Stop> {
    c.flag_or(LOWER_DECK, false, "The deck is not below the strength deck.")
}

/// `base` · f_m · √k.
fn least_thickness(c: &Calc, clause: &'static str, base: f64) -> Result<Expr, Stop> {
    let grade = grade(c)?;
    let f_m = c.step("f_m", NONE, "K3A1.3", "material coefficient").is(grade.either(1.0, 1.45));
    Ok(c.step("t_min", MM, clause, "least thickness").is(base * f_m * grade.k.sqrt()))
}

fn mind_speeds(c: &Calc) -> Result<(), Stop> {
    if c.holds(c.num(TAKE_OFF).gt(20.0).or(c.num(SPEED).gt(40.0)))? {
        c.provisional(
            "Above 20 knots at take-off or 40 on foils, the society considers the bow structure individually.",
        );
    }
    Ok(())
}

fn plating() -> Vec<Check> {
    let on = |clause, title| Check::on(&plates::SHEET, clause, title);
    let least = |clause, title, zones, base| {
        on(clause, title)
            .computes(PLATE, move |c| Ok(thick_enough(c, c.num(THICKNESS), least_thickness(c, clause, base)?)))
            .only(ZONE, zones)
    };
    let strake = |clause, title, strake, limit: fn(Expr) -> Expr| {
        on(clause, title)
            .computes(PLATE, move |c| Ok(at_least(c.num(THICKNESS), limit(c.num(ADJACENT_THICKNESS)))))
            .only_given(STRAKE)
            .only(STRAKE, strake)
    };
    let is_flat = |c: &Calc| {
        let zone = c.choice(ZONE)?;
        let named = matches!(zone, Zone::AccommodationDeck | Zone::MachineryPlatform);
        Ok((zone.is_deck() || zone == Zone::TankBoundary) && is_lower_deck(c)? && (named || tanks::in_tank(c)?))
    };
    vec![
        least("K3A1.6.2.1", "Least bottom thickness", BOTTOM, 3.0),
        strake("K3A1.6.2.2", "Keel strake", &[Strake::Keel], |bottom| (1.2 * bottom).max(4.0)),
        on("K3A1.6.2.3", "Bottom forward of the bow foil")
            .computes(PLATE, |c| {
                mind_speeds(c)?;
                let t_bf = 1.2 * c.num(BOTTOM_THICKNESS).max(least_thickness(c, "K3A1.6.2.1", 3.0)?);
                Ok(thick_enough(c, c.num(THICKNESS), c.step("t_bf", MM, "K3A1.6.2.3", "required thickness").is(t_bf)))
            })
            .only(ZONE, BOTTOM)
            .when("only forward of the bow foil", forward),
        least("K3A1.6.2.5", "Bottom in way of a foil", BOTTOM, 5.0).when("only in way of a foil", at_a_foil),
        least("K3A1.6.3.1", "Least side thickness", SIDE, 3.0),
        least("K3A1.6.3.2", "Side around the bow foil", SIDE, 5.0)
            .when("only within 0.1 L of the bow foil", |c| c.holds(near(c, c.num(BOW_FOIL)))),
        strake("K3A1.6.3.3", "Sheerstrake against the side", &[Strake::Sheer], |side| side),
        least("K3A1.6.3.6", "Side in way of a foil", SIDE, 5.0).when("only in way of a foil", at_a_foil),
        least("K3A1.6.4.1", "Least deck thickness", Zone::DECKS, 3.0)
            .when("K3A1.6.4.3 covers this flat", move |c| Ok(!is_flat(c)?)),
        on("K3A1.6.4.2", "Stringer plate against sheerstrake and deck")
            .computes(PLATE, |c| Ok(at_least(c.num(THICKNESS), c.num(ADJACENT_THICKNESS))))
            .only_if(STRINGER),
        on("K3A1.6.4.3", "Least thickness of a lower deck or flat")
            .computes(PLATE, |c| {
                let base = if tanks::in_tank(c)? { 2.5 } else { 2.0 };
                Ok(thick_enough(c, c.num(THICKNESS), least_thickness(c, "K3A1.6.4.3", base)?))
            })
            .when("only for an accommodation flat or a tank top below the strength deck", is_flat),
    ]
}

fn web(c: &Calc) -> Result<Strip, Stop> {
    section::web(c, c.profile(PROFILE)?).ok_or_else(|| c.reject(PROFILE, "it needs a profile with a web"))
}

fn modulus(c: &Calc, element: Element, clause: &'static str, z: Expr) -> Outcome {
    let z = c.step("Z_min", CM3, clause, "least section modulus").is(z);
    Ok(at_least(Beam::of(c, element)?.modulus(c)?, z))
}

fn framing() -> Vec<Check> {
    let on = |clause, title| Check::on(&primary::SHEET, clause, title);
    let across = |check: Check, zones: &'static [Zone]| {
        check.only(ZONE, zones).when("only for transverses", |c| Ok(!runs_fore_and_aft(c)?))
    };
    let floor = |check| across(check, &[Zone::Bottom, Zone::Bilge]);
    let ahead = |check: Check| check.when("only forward of the bow foil", forward);
    let girder = |check: Check| ahead(check.only(ZONE, &[Zone::Bottom]).when("only for girders", runs_fore_and_aft));
    let side_depth = |clause, title, ratio: f64| {
        let depth = move |c: &Calc| Ok(at_least(web(c)?.breadth, ratio * c.num(SPAN)));
        across(on(clause, title).computes(WEB_HEIGHT, depth), &[Zone::Side])
    };
    vec![
        floor(on("K3A1.6.5.2", "Floor spacing at the bow foil").at_most_by(SPACING, |c| Ok(c.num(FRAME_PITCH) / 2.0)))
            .when("only in way of the bow foil", at_bow_foil),
        girder(on("K3A1.6.5.4", "Thickness of a forward girder").computes(Quantity::new("web-thickness", MM), |c| {
            Ok(thick_enough(c, web(c)?.thickness, least_thickness(c, "K3A1.6.5.4", 3.0)?))
        })),
        girder(
            on("K3A1.6.5.4", "Forward girder as high as the floors")
                .computes(WEB_HEIGHT, |c| Ok(at_least(web(c)?.breadth, c.num(FLOOR_HEIGHT)))),
        ),
        floor(
            on("K3A1.6.5.5", "Floor modulus in way of a foil")
                .computes(MODULUS, |c| modulus(c, Element::Primary, "K3A1.6.5.5", 1.25 * c.num(AFT_FLOOR))),
        )
        .when("only in way of a foil", at_a_foil),
        ahead(floor(on("K3A1.6.5.6", "Floor modulus forward of the bow foil").computes(MODULUS, |c| {
            mind_speeds(c)?;
            modulus(c, Element::Primary, "K3A1.6.5.6", 1.8 * c.num(AFT_FLOOR))
        })))
        .also(&["K3A1.6.5.7"]),
        ahead(floor(
            on("K3A1.6.5.6", "Floor spacing forward of the bow foil")
                .at_most_by(SPACING, |c| Ok(4.0 * c.num(FRAME_PITCH))),
        )),
        ahead(floor(on("K3A1.6.5.6", "Height of a forward floor on the centre line").computes(WEB_HEIGHT, |c| {
            let height = if c.given(FLOOR_HEIGHT) { c.num(FLOOR_HEIGHT) } else { web(c)?.breadth };
            Ok(at_least(height, 200.0 * c.num(DEPTH)))
        })))
        .when("only where the deadrise exceeds 25°", |c| c.holds(c.num(DEADRISE).gt(25.0))),
        side_depth("K3A1.6.6.5", "Depth of a side transverse at the bow foil", 0.25)
            .when("only in way of the bow foil", at_bow_foil),
        ahead(side_depth("K3A1.6.6.7", "Depth of a side transverse forward of the bow foil", 0.2)),
        Check::on(&stiffeners::SHEET, "K3A1.6.7.2", "Least modulus under a lower deck or flat")
            .computes(MODULUS, |c| {
                let grade = grade(c)?;
                modulus(c, Element::Stiffener, "K3A1.6.7.2", 4.0 * stress_factor(c, grade) * grade.k.sqrt())
            })
            .only(ZONE, Zone::DECKS)
            .when("only below the strength deck or in accommodation", |c| {
                Ok(c.is(ZONE, &[Zone::AccommodationDeck, Zone::MachineryPlatform])? || is_lower_deck(c)?)
            }),
    ]
}
