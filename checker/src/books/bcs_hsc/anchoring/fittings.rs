//! 6.1.4, 6.5.11, 6.6, 6.7.2 and 6.7.3: deck fittings and the structure under them.

use hullcheck_model::schema::mooring::fittings::*;

use super::table;
use crate::books::common::part::any_row;
use crate::books::common::ropes::Tabled;
use crate::engine::prelude::*;

pub(super) static TOPIC: Topic = Topic::new("Towing and mooring fittings", &[Start::Sheet(&SHEET)]);

static LINE_TABLE: Reading = Reading::repaired(
    "6.7.3.1",
    "The line's breaking strength comes from Table 6.5.1. Table 6.7.1, as printed, holds only diameters.",
);

fn margin(c: &Calc) -> Result<Expr, Stop> {
    let line = c.num(LINE_STRENGTH);
    let turn = c.optional(TURN, "The line ends on the fitting, so the resultant is the line's own load.");
    let resultant = turn.map_or(line, |turn| line * (2.0 * (turn / 2.0).sin()).max(1.0));
    Ok(1.2 * c.step("F_res", KN, "6.1.4", "resultant at the line's breaking load").is(resultant))
}

fn towing_load(c: &Calc) -> Result<Expr, Stop> {
    let harbour = || 1.25 * c.num(WORKING_LOAD);
    Ok(match c.choice(PURPOSE)? {
        Purpose::HarbourTowing => harbour(),
        Purpose::EscortTowing => table::rope(c, Tabled::TowLoad)?,
        _ => harbour().max(table::rope(c, Tabled::TowLoad)?),
    })
}

fn mooring_load(c: &Calc) -> Result<Expr, Stop> {
    if !c.is(PURPOSE, &[Purpose::Mooring])? {
        return Ok(1.25 * c.num(WORKING_LOAD));
    }
    c.cite(&LINE_TABLE);
    Ok(1.25 * table::rope(c, Tabled::LineLoad)?)
}

pub(super) fn checks() -> Vec<Check> {
    const ANCHORING: &[Purpose] = &[Purpose::Anchoring];
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let mut checks = vec![
        on("6.1.4", "A 20 % margin over the line's breaking load").at_least_by(STRENGTH, margin),
        on("6.5.11", "Von Mises stress under windlass and stopper")
            .computes(Quantity::of(VON_MISES), |c| {
                let stated = c.optional(VON_MISES, "The greatest normal and shear stresses act at one point.");
                let stress = stated
                    .unwrap_or_else(|| (c.num(NORMAL_STRESS).squared() + 3.0 * c.num(SHEAR_STRESS).squared()).sqrt());
                Ok(at_most(stress, 0.95 * c.num(YIELD)))
            })
            .only(PURPOSE, ANCHORING),
        on("6.6.1.1", "Design load for towing").at_least_by(DESIGN_LOAD, towing_load).only(PURPOSE, Purpose::TOWING),
        on("6.6.2", "Safe working load for towing")
            .at_most_by(SWL, |c| {
                Ok(if c.is(PURPOSE, &[Purpose::EscortTowing])? { c.num(DESIGN_LOAD) } else { 0.8 * c.num(DESIGN_LOAD) })
            })
            .only(PURPOSE, Purpose::TOWING),
        on("6.7.2.2", "Safe working load for mooring")
            .at_most_by(SWL, |c| Ok(0.8 * c.num(DESIGN_LOAD)))
            .only(PURPOSE, &[Purpose::Mooring]),
        on("6.7.3.1", "Design load for mooring").at_least_by(DESIGN_LOAD, mooring_load).only(PURPOSE, Purpose::MOORING),
    ];
    for (clause, uses, normal, shear) in [
        ("6.5.11", ANCHORING, 0.85, 0.55),
        ("6.6.1.2", Purpose::TOWING, 1.0, 0.6),
        ("6.7.3.2", Purpose::MOORING, 1.0, 0.6),
    ] {
        for (title, stress, share) in [
            ("Normal stress in a fitting's supports", NORMAL_STRESS, normal),
            ("Shear stress in a fitting's supports", SHEAR_STRESS, shear),
        ] {
            checks.push(on(clause, title).at_most_by(stress, move |c| Ok(share * c.num(YIELD))).only(PURPOSE, uses));
        }
    }
    checks.extend(Check::declarations(&[
        ("6.1.3", "Fittings keep the hull watertight at their design loads, which the manual lists"),
        ("6.3.1", "The craft can be towed in its worst conditions, with a bridle for several points"),
        ("6.3.2", "The towline bears only on well rounded surfaces"),
        ("6.3.3", "The manual gives the greatest towing speed"),
        ("6.4.1", "Fairleads, bitts and lines are provided as needed"),
        ("6.4.2", "Mooring lines are stowed at hand and secure at speed"),
        ("6.7.2", "Mooring fittings follow an accepted standard, or are worked for the design load"),
        ("6.7.2.1", "Mooring fittings stand on beams, longitudinals or girders"),
        ("6.7.2.2", "Mooring fittings are marked with their SWL, and the plan shows their use"),
        ("6.7.3", "The structure below takes the mooring load from every direction of the plan"),
    ]));
    let towing = Check::declarations(&[
        ("6.6.1", "Towing fittings stand on beams, longitudinals or girders, loaded as the plan shows"),
        ("6.6.2", "Towing fittings are marked with their SWL, and the plan shows their use"),
    ]);
    checks
        .extend(towing.map(|check| check.when("no fitting is for towing", any_row(&SHEET, PURPOSE, Purpose::TOWING))));
    checks
}
