//! K3.7.9: primary supporting members.

use hullcheck_model::Profile;
use hullcheck_model::schema::details::{DOOR, MAIN_FRAME_SPACING};
use hullcheck_model::schema::member::{PLATE_THICKNESS, PROFILE, SPACING, ZONE, Zone};
use hullcheck_model::schema::primary::{FLOOR_HEIGHT, FRAME_SPACING, GIRDER, Girder, SHEET};
use hullcheck_model::schema::vessel::RULE_LENGTH;

use super::super::craft::thick_enough;
use super::super::loads::Element::Primary;
use super::super::loads::{Panel, impact};
use super::super::materials::grade;
use super::beam::{Beam, MODULUS, SHEAR_AREA, proportions, region, runs_fore_and_aft, soft_alloy};
use super::section::{self, Strip};
use super::{BOTTOM, SIDES, TUNNEL};
use crate::engine::prelude::*;

static NOT_LESS: Reading =
    Reading::repaired("K3.7.9.2.6", "The formula is the least thickness: a \"not\" has dropped out of the sentence.");

pub(super) fn checks() -> Vec<Check> {
    // Only a tee is known to have its flange symmetrical about the web.
    fn tee(profile: &Profile) -> bool {
        matches!(profile, Profile::Tee { .. })
    }
    let pairs = [
        region(Primary, "K3.7.9.2", ["Floor or bottom girder modulus", "Floor or bottom girder shear area"], BOTTOM),
        region(Primary, "K3.7.9.3", ["Side frame or stringer modulus", "Side frame or stringer shear area"], SIDES),
        region(
            Primary,
            "K3.7.9.4",
            ["Wet deck or inner side frame modulus", "Wet deck or inner side frame shear area"],
            TUNNEL,
        ),
        region(Primary, "K3.7.9.5", ["Deck beam or girder modulus", "Deck beam or girder shear area"], Zone::DECKS),
        region(Primary, "K3.7.9.6", ["Deckhouse frame modulus", "Deckhouse frame shear area"], Zone::DECKHOUSE),
        region(Primary, "K3.5.3.3", ["Sea chest frame modulus", "Sea chest frame shear area"], &[Zone::SeaChest]),
        proportions(Primary, "K3.7.9.1.6", true, |profile| (80.0, if tee(profile) { 30.0 } else { 15.0 })),
        proportions(Primary, "K3.7.9.1.7", false, |profile| (35.0, if tee(profile) { 20.0 } else { 10.0 })),
    ];
    let others = [
        Check::on(&SHEET, "K3.7.9.1.2", "Spacing of transverse frames")
            .computes(Quantity::of(SPACING), |c| {
                let gap = c.num(if c.given(FRAME_SPACING) { FRAME_SPACING } else { SPACING });
                let limit = (1200.0 + 10.0 * c.num(RULE_LENGTH)).min(2000.0);
                Ok(at_most(gap, c.step("b_max", MM, "K3.7.9.1.2", "greatest frame spacing").is(limit)))
            })
            .when("only for floors, side frames and deck beams", |c| {
                let zone = c.choice(ZONE)?;
                let in_ring = zone == Zone::Side || zone.is_deck() || BOTTOM.contains(&zone) || TUNNEL.contains(&zone);
                Ok(in_ring && !c.given(DOOR) && !runs_fore_and_aft(c)?)
            }),
        Check::on(&SHEET, "K3.7.4.2.2", "Effective plating against the face plate")
            .computes(Quantity::new("plating-area", CM2), plating_area),
        Check::on(&SHEET, "K3.7.9.2.6", "Web thickness of a centre or side girder")
            .computes(Quantity::new("web-thickness", MM), girder_web)
            .only_given(GIRDER)
            .reading(&NOT_LESS),
        Check::on(&SHEET, "K3.7.9.2.6", "Centre girder as high as the floors")
            .computes(Quantity::new("web-height", MM), |c| Ok(at_least(web(c)?.breadth, c.num(FLOOR_HEIGHT))))
            .only_given(GIRDER)
            .only(GIRDER, &[Girder::Centre]),
        soft_alloy(&SHEET),
    ];
    let intermediate = [
        Check::on(&SHEET, "K3.7.9.4.1", "Intermediate wet deck frame modulus").computes(MODULUS, |c| {
            let (beam, p_sl) = as_main_frame(c)?;
            beam.stiff_enough(c, 0.7 * beam.bending(c, p_sl, beam.grade.stress(180.0, 85.0))?)
        }),
        Check::on(&SHEET, "K3.7.9.4.1", "Intermediate wet deck frame shear area").computes(SHEAR_AREA, |c| {
            let (beam, p_sl) = as_main_frame(c)?;
            beam.web_enough(c, 0.7 * beam.shear(c, p_sl, beam.grade.stress(90.0, 45.0)))
        }),
    ]
    .map(|check| check.only_given(MAIN_FRAME_SPACING).only(ZONE, &[Zone::WetDeck]));
    pairs.into_iter().flatten().chain(others).chain(intermediate).collect()
}

/// An intermediate frame at the spacing of the main frames, and the impact pressure on it there.
fn as_main_frame(c: &Calc) -> Result<(Beam, Expr), Stop> {
    let own = Beam::of(c, Primary)?;
    let s = c.step("b_m", M, "K3.7.9.4.1", "spacing of the main frames").is(c.num(MAIN_FRAME_SPACING) / 1000.0);
    let panel = Panel { s, ..own.panel };
    Ok((Beam { panel, ..own }, impact::wet_deck(c, panel)?))
}

pub(super) fn web(c: &Calc) -> Result<Strip, Stop> {
    section::web(c, c.profile(PROFILE)?).ok_or_else(|| c.reject(PROFILE, "a girder needs a profile with a web"))
}

fn plating_area(c: &Calc) -> Outcome {
    let Some(flange) = section::flange(c, c.profile(PROFILE)?) else { return not_applicable("only with a face plate") };
    let face = c.step("A_f", CM2, "K3.7.4.2.2", "face plate area").is(flange.breadth * flange.thickness / 100.0);
    let width = section::effective_width(c, Primary)?;
    Ok(at_least(
        c.step("A_e", CM2, "K3.7.4.2.2", "effective plating area").is(width * c.num(PLATE_THICKNESS) / 100.0),
        face,
    ))
}

fn girder_web(c: &Calc) -> Outcome {
    let (l, grade) = (c.num(RULE_LENGTH), grade(c)?);
    let centre = grade.either(0.05 * l + 2.0, 0.07 * l + 2.5) * grade.k.sqrt();
    let t = if c.is(GIRDER, &[Girder::Side])? { centre - 1.0 } else { centre };
    Ok(thick_enough(c, web(c)?.thickness, c.step("t", MM, "K3.7.9.2.6", "required web thickness").is(t)))
}
