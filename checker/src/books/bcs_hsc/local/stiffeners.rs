//! K3.7.8: ordinary stiffeners.

use hullcheck_model::Profile;
use hullcheck_model::schema::member::{ZONE, Zone};
use hullcheck_model::schema::stiffeners::{
    END_WELD_AREA, END_WELD_CASE, END_WELD_FILLETS, END_WELD_LENGTH, END_WELD_THROAT, SHEET, SUPPORT_MATERIAL,
    SUPPORT_WEB, WeldCase,
};

use super::super::loads::Element::Stiffener;
use super::super::materials::{grade, grade_of};
use super::beam::{Beam, greatest_pressure, proportions, region, soft_alloy};
use super::{BOTTOM, SIDES, TUNNEL, bulkheads};
use crate::engine::prelude::*;

pub(super) fn checks() -> Vec<Check> {
    fn flat(profile: &Profile) -> bool {
        matches!(profile, Profile::Flat { .. })
    }
    let pairs = [
        region(Stiffener, "K3.7.8.2", ["Bottom stiffener modulus", "Bottom stiffener shear area"], BOTTOM),
        region(Stiffener, "K3.7.8.3", ["Side stiffener modulus", "Side stiffener shear area"], SIDES),
        region(
            Stiffener,
            "K3.7.8.4",
            ["Wet deck or inner side stiffener modulus", "Wet deck or inner side stiffener shear area"],
            TUNNEL,
        ),
        region(Stiffener, "K3.7.8.5", ["Deck stiffener modulus", "Deck stiffener shear area"], Zone::DECKS),
        region(
            Stiffener,
            "K3.7.8.6",
            ["Deckhouse stiffener modulus", "Deckhouse stiffener shear area"],
            Zone::DECKHOUSE,
        ),
        region(
            Stiffener,
            "K3.5.3.3",
            ["Sea chest stiffener modulus", "Sea chest stiffener shear area"],
            &[Zone::SeaChest],
        ),
        proportions(Stiffener, "K3.7.8.1.4", true, |profile| (if flat(profile) { 18.0 } else { 50.0 }, 15.0)),
        proportions(Stiffener, "K3.7.8.1.5", false, |profile| (if flat(profile) { 15.0 } else { 35.0 }, 20.0)),
    ];
    let weld = Check::on(&SHEET, "K3.7.8.1.6", "Weld to the primary member")
        .computes(Quantity::of(END_WELD_AREA), |c| {
            let required = end_weld(c)?;
            Ok(at_least(weld_section(c)?, required))
        })
        .when("only where End weld area or End weld throat is stated", |c| {
            Ok(c.given(END_WELD_AREA) || c.given(END_WELD_THROAT))
        })
        .also(&["K3.7.8.1.7"]);
    pairs.into_iter().flatten().chain([weld, soft_alloy(&SHEET)]).collect()
}

fn weld_case(c: &Calc) -> Result<WeldCase, Stop> {
    c.choice_or(END_WELD_CASE, WeldCase::Parallel, "The weld is parallel to the reaction.")
}

/// In cm2: as stated, or else from the fillets.
fn weld_section(c: &Calc) -> Result<Expr, Stop> {
    if c.given(END_WELD_AREA) {
        return Ok(c.num(END_WELD_AREA));
    }
    let (fillets, throat, length) = (c.num(END_WELD_FILLETS), c.num(END_WELD_THROAT), c.num(END_WELD_LENGTH));
    let d_e = match (grade(c)?.steel, weld_case(c)?) {
        (true, _) => length,
        (false, WeldCase::Parallel) => length - 10.0,
        (false, WeldCase::Perpendicular) => (length - 10.0).min(4.0 * c.num(SUPPORT_WEB)),
    };
    let d_e = c.step("d_e", MM, "K3.7.8.1.7", "effective length of a fillet").is(d_e);
    Ok(c.step("A_w_fitted", CM2, "K3.7.8.1.6", "weld section provided").is(fillets * throat * d_e / 100.0))
}

fn end_weld(c: &Calc) -> Result<Expr, Stop> {
    let Beam { panel, grade } = Beam::of(c, Stiffener)?;
    let mut pressures = bulkheads::pressures(c)?;
    if !bulkheads::ZONES.contains(&c.choice(ZONE)?) {
        pressures.push(greatest_pressure(c, panel)?);
    }
    if pressures.is_empty() {
        return not_applicable("only for a stiffener under pressure");
    }
    let k = grade.k.max(grade_of(c, SUPPORT_MATERIAL, "k_support")?.k);
    let phi = match weld_case(c)? {
        WeldCase::Parallel => grade.either(100.0, 200.0),
        WeldCase::Perpendicular => grade.either(75.0, 160.0),
    };
    let phi = c.step("φ", NONE, "Table K3.7.5", "weld factor").is(phi);
    Ok(c.step("A_w", CM2, "K3.7.8.1.6", "required weld section")
        .is(phi * greatest(pressures) * panel.s * panel.l * k / 1000.0))
}
