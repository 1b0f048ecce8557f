//! G.3 and Q: the outlets, air pipes, overflows and sounding of tanks.

use hullcheck_model::schema::machinery::tank_piping::*;
use hullcheck_model::schema::tanks::{CONTENTS, Contents, SHEET};
use hullcheck_model::{Number, Sheet};

use super::super::section;
use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static OUTLETS: Topic = Topic::new("Tank outlets", &[Start::Columns(&SHEET, OUTLET)]);
static VENTS: Topic = Topic::new("Tank venting", &[Start::Columns(&SHEET, VENTING)]);
static LEVELS: Topic = Topic::new("Tank sounding", &[Start::Columns(&SHEET, LEVEL)]);

const TABLE: &str = "III 11 Table 11.14";
const CLAUSE: &str = "III 11 Q.1.3.1";

fn tank_filling(c: &Calc) -> Expr {
    c.step("f", CM2, TABLE, "section of the tank's filling pipe").is(bore_area(c.num(FILLING_BORE)))
}

fn main_filling(c: &Calc) -> Expr {
    c.step("F", CM2, TABLE, "section of the main filling pipe").is(bore_area(c.num(MAIN_FILLING_BORE)))
}

fn takes_overflow(c: &Calc) -> Result<bool, Stop> {
    Ok(c.given(USE) && c.is(USE, &[TankUse::Overflow])?)
}

fn air_section(c: &Calc) -> Outcome {
    let required = if takes_overflow(c)? {
        if stated(c, OVERFLOW_ALARM)? {
            bore_area(lit(70.0)).min(1.25 * main_filling(c))
        } else {
            1.25 * main_filling(c)
        }
    } else {
        match c.choice(FILLING)? {
            Filling::Flooding | Filling::StandPipe => tank_filling(c) / 3.0,
            Filling::Pumping if !c.given(OVERFLOW_BORE) => 1.25 * tank_filling(c),
            Filling::Pumping | Filling::OverflowSystem => return not_applicable("its overflow pipe is sized instead"),
        }
    };
    let area = c.num(AIR_PIPES) * bore_area(c.num(AIR_PIPE_BORE));
    Ok(at_least(c.step("A_air", CM2, TABLE, "section of the air pipes").is(area), required))
}

fn overflow_section(c: &Calc) -> Outcome {
    let filling = match c.choice(FILLING)? {
        Filling::StandPipe => main_filling(c),
        Filling::OverflowSystem => tank_filling(c),
        Filling::Pumping if c.given(OVERFLOW_BORE) => tank_filling(c),
        Filling::Pumping | Filling::Flooding => return not_applicable("its air pipes are sized instead"),
    };
    let area = c.step("A_of", CM2, TABLE, "section of the overflow").is(bore_area(c.num(OVERFLOW_BORE)));
    Ok(at_least(area, 1.25 * filling))
}

/// A pipe of the common system, whose section is `share` of the main filling pipe's.
fn common(title: &'static str, bore: Number, share: f64, filling: Filling) -> Check {
    Check::vessel(CLAUSE, title)
        .at_least_by(bore, move |c| Ok(lit(share).sqrt() * c.num(MAIN_FILLING_BORE)))
        .when(format!("no tank has the filling \"{filling}\""), move |c| {
            Ok(c.design().rows(&SHEET).iter().any(|tank| tank.cells.choice(FILLING) == Some(filling)))
        })
}

pub(super) fn sounding(sheet: &'static Sheet) -> Check {
    let barred: &[_] = if sheet == &SHEET {
        &[Sounding::Absent, Sounding::ShortOpen, Sounding::Accessible]
    } else {
        &[Sounding::Absent, Sounding::ShortOpen]
    };
    none_of(Check::on(sheet, "III 11 Q.2.1.1", "A means of sounding"), SOUNDING, barred).also(&["III 11 Q.2.1.2"])
}

pub(super) fn sections() -> Vec<Section> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let outlet = on("III 11 G.3.1", "Remote shut-off of a fuel tank")
        .requires(REMOTE_SHUT_OFF, true)
        .only(CONTENTS, &[Contents::Fuel])
        .when("it lies in the double bottom", |c| Ok(!stated(c, IN_DOUBLE_BOTTOM)?))
        .when("it holds 50 l or less, on an engine", |c| {
            Ok(!(stated(c, ON_ENGINE)? && c.holds(c.num(CAPACITY).le(0.05))?))
        })
        .also(&["III 11 G.2.1"]);
    let vents = [
        on("III 11 Q.1.2", "Number of air pipes")
            .at_least_by(AIR_PIPES, |c| Ok(lit(if stated(c, FULL_BREADTH)? { 4.0 } else { 1.0 }))),
        on(CLAUSE, "Bore of a tank's air pipes").at_least(AIR_PIPE_BORE, 50.0),
        on(CLAUSE, "Bore of a tank's overflow").at_least(OVERFLOW_BORE, 50.0).only_given(OVERFLOW_BORE),
        on(CLAUSE, "Section of a tank's air pipes").computes(Quantity::new("air-pipe-area", CM2), air_section),
        on(CLAUSE, "Section of a tank's overflow")
            .computes(Quantity::new("overflow-area", CM2), overflow_section)
            .when("it is the overflow tank", |c| Ok(!takes_overflow(c)?)),
        common("Bore of the filling stand pipe", STAND_PIPE_BORE, 1.25, Filling::StandPipe),
        common("Bore of the overflow manifold", MANIFOLD_BORE, 1.25, Filling::OverflowSystem).only_given(MANIFOLD_BORE),
        common("Air pipe of the overflow manifold", MANIFOLD_VENT, 1.0 / 3.0, Filling::OverflowSystem),
        common("Drain of the overflow manifold", MANIFOLD_DRAIN, 1.25, Filling::OverflowSystem),
    ];
    let oil =
        none_of(on("III 11 Q.2.2.3", "Where an oil tank's sounding pipe ends"), SOUNDING, &[Sounding::InAccommodation])
            .only(CONTENTS, &[Contents::Fuel, Contents::Oil]);
    vec![section(&OUTLETS, [outlet], &[]), section(&VENTS, vents, &[]), section(&LEVELS, [sounding(&SHEET), oil], &[])]
}
