//! K3.7.7: plating.

use hullcheck_model::schema::member::{ZONE, Zone};
use hullcheck_model::schema::plates::{ADJACENT_REQUIRED, ADJACENT_THICKNESS, SHEET, STRAKE, Strake, THICKNESS};
use hullcheck_model::schema::vessel::RULE_LENGTH;

use super::super::craft::thick_enough;
use super::super::loads::{self, Element, Panel, tanks};
use super::super::materials::grade;
use super::{BOTTOM, SIDES, TUNNEL};
use crate::engine::prelude::*;

pub(in super::super) const PLATE: Quantity = Quantity::new("thickness", MM);

pub(super) fn checks() -> Vec<Check> {
    let pressed = |clause, title, zones, also| {
        Check::on(&SHEET, clause, title)
            .computes(PLATE, move |c| under_pressure(c, clause))
            .only(ZONE, zones)
            .also(also)
    };
    let strake = |clause, title, strake, limit: fn(&Calc) -> Expr| {
        let check = Check::on(&SHEET, clause, title).computes(PLATE, move |c| Ok(at_least(c.num(THICKNESS), limit(c))));
        check.only_given(STRAKE).only(STRAKE, strake)
    };
    vec![
        pressed(
            "K3.7.7.3",
            "Bottom plating under impact and sea pressure",
            BOTTOM,
            &["K3.7.7.1", "K3.5.2", "K3.5.3", "K3.5.5.1"],
        ),
        pressed("K3.7.7.4", "Side and front wall plating", SIDES, &["K3.7.7.1", "K3.5.5.1", "K3.5.5.4"]),
        pressed("K3.7.7.5", "Wet deck and inner side plating", TUNNEL, &["K3.7.7.1", "K3.5.4", "K3.3.3.3"]),
        pressed("K3.7.7.6", "Deck plating", Zone::DECKS, &["K3.7.7.1", "K3.5.8"]),
        pressed("K3.7.7.8", "Deckhouse wall plating", Zone::DECKHOUSE, &["K3.7.7.1", "K3.5.5.5"]),
        pressed("K3.5.3.3", "Sea chest plating", &[Zone::SeaChest], &["K3.7.7.1"]),
        Check::on(&SHEET, "K3.7.7.1.3", "Minimum thickness").computes(PLATE, minimum).also(&["Table K3.7.2"]),
        strake("K3.7.7.2", "Keel against the bottom's requirement", &[Strake::Keel], |c| {
            match c.given(ADJACENT_REQUIRED) {
                true => c.num(ADJACENT_REQUIRED),
                false => c.bound(ADJACENT_REQUIRED, c.num(ADJACENT_THICKNESS), None),
            }
        }),
        strake("K3.7.7.3.2", "Bilge strake against bottom and side", &[Strake::Bilge], |c| c.num(ADJACENT_THICKNESS)),
        strake("K3.7.7.3.3", "Plating at stern frame and shaft brackets", &[Strake::Insert], |c| {
            1.5 * c.num(ADJACENT_THICKNESS)
        }),
        strake("K3.7.7.4.2", "Sheerstrake against side and stringer", &[Strake::Sheer], |c| c.num(ADJACENT_THICKNESS)),
    ]
}

pub(in super::super) fn aspect_factor(c: &Calc, Panel { s, l, .. }: Panel) -> Expr {
    c.step("μ", NONE, "K3.7.2", "aspect ratio factor").is((1.1 - 0.5 * (s / l).squared()).sqrt().min(1.0))
}

fn under_pressure(c: &Calc, clause: &'static str) -> Outcome {
    let (fitted, panel) = (c.num(THICKNESS), Panel::of(c, Element::Plating));
    let (pressures, grade) = (loads::pressures(c, panel), grade(c));
    let (pressures, grade) = (pressures?, grade?);
    let mu = aspect_factor(c, panel);
    let thickness = |p: Expr, sigma: Expr| 22.4 * mu * panel.s * (p / sigma).sqrt();

    let sigma = c.step("σ_am", MPA, clause, "permissible stress").is(grade.stress(185.0, 85.0));
    let mut t = thickness(pressures.steady, sigma);
    if let Some(p_sl) = pressures.impact {
        let sigma_sl = c.step("σ_am,sl", MPA, clause, "permissible stress under impact").is(grade.stress(235.0, 95.0));
        let t_sl = c.step("t_sl", MM, "K3.7.7.1", "(a) for impact pressure").is(thickness(p_sl, sigma_sl));
        t = t_sl.max(c.step("t_s", MM, "K3.7.7.1", "(b) for sea pressure").is(t));
    }
    if grade.steel && (c.is(ZONE, &[Zone::SeaChest])? || tanks::in_tank(c)?) {
        t = t + c.step("t_k", MM, "K3.7.7.1.2", "corrosion addition for a tank or sea chest").is(0.5);
    }
    Ok(thick_enough(c, fitted, c.step("t", MM, "K3.7.7.1", "required thickness").is(t)))
}

fn minimum(c: &Calc) -> Outcome {
    let fitted = c.num(THICKNESS);
    let of_shell = |factor: f64| (factor * c.num(RULE_LENGTH).cbrt()).max(2.5);
    let least = match c.choice(ZONE)? {
        Zone::Bottom | Zone::Bilge | Zone::SeaChest => of_shell(1.35),
        zone if SIDES.contains(&zone) || TUNNEL.contains(&zone) => of_shell(1.15),
        _ => lit(2.5),
    };
    Ok(thick_enough(c, fitted, c.step("t_min", MM, "Table K3.7.2", "minimum thickness").is(least)))
}
