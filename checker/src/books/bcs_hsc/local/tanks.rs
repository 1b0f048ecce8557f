//! K3.5.7 and K3.7.12.1: the arrangement and testing of tanks.

use hullcheck_model::schema::details::PERFORATION;
use hullcheck_model::schema::member::{ZONE, Zone};
use hullcheck_model::schema::plates;
use hullcheck_model::schema::tanks::{
    AIR_PIPE_DECK, AIR_PIPE_HEIGHT, ARRANGEMENT, AirPipeDeck, CONTENTS, Contents, IN_FOREPEAK, INDEPENDENT,
    OVERFLOW_HEIGHT, SHARED_WALL, SHARED_WALL_ALLOWANCE, SHARED_WALL_THROAT, SHEET, TEST_HEAD, TEST_PRESSURE,
    WALL_THICKNESS,
};

use crate::engine::prelude::*;

static ARRANGEMENTS: Topic = Topic::new("Tank arrangements", &[Start::Columns(&SHEET, ARRANGEMENT)]);
static SWASH: Topic = Topic::new("Swash bulkheads", &[Start::Columns(&plates::SHEET, &[PERFORATION.0])]);

const DECLARATIONS: &[(&str, &str)] = &[
    ("K3.5.7.1", "Tanks are subdivided against sloshing, and those for flammable liquids hold no hollow members"),
    ("K3.5.7.2", "Each tank has air, overflow and sounding pipes that let it fill and be sounded to the bottom"),
    ("K3.5.7.3", "Cofferdams, or an unpierced shared wall where allowed, part fuel from other liquids"),
    ("K3.5.7.4", "Potable water is kept apart from other tanks, pipes and sanitary fittings"),
    ("K3.5.7.6", "Independent tanks are secured against motion and flotation, with guarded fittings and gutters"),
    ("K3.5.7.8", "Tanks are leak tested before coating and launch as required, then tested in operation"),
];

pub(super) fn arrangements() -> Section {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let checks = [
        on("K3.5.7.1", "No oil in the forepeak")
            .requires(IN_FOREPEAK, false)
            .only(CONTENTS, &[Contents::Fuel, Contents::Oil]),
        on("K3.5.7.2", "Height of the air pipe").at_least_by(AIR_PIPE_HEIGHT, |c| {
            Ok(lit(if c.is(AIR_PIPE_DECK, &[AirPipeDeck::Datum])? { 760.0 } else { 450.0 }))
        }),
        on("K3.5.7.3", "Fillet welds of a wall between fuel and lubricating oil")
            .at_least_by(SHARED_WALL_THROAT, |c| Ok(0.5 * c.num(SHARED_WALL)))
            .only_given(SHARED_WALL_THROAT),
        on("K3.5.7.3", "Corrosion allowance of a steel wall between fuel and lubricating oil")
            .at_least(SHARED_WALL_ALLOWANCE, 1.0)
            .only_given(SHARED_WALL_ALLOWANCE),
        on("K3.5.7.8.1", "Air pressure of the leak test").at_most(TEST_PRESSURE, 0.2).only_given(TEST_PRESSURE),
        on("K3.5.7.8.3", "Head of a leak test with water")
            .at_least_by(TEST_HEAD, |c| Ok(c.num(OVERFLOW_HEIGHT).max(2.5)))
            .only_given(TEST_HEAD),
        on("K3.7.12.1", "Wall of an independent tank").at_least(WALL_THICKNESS, 2.5).only_if(INDEPENDENT),
    ];
    Section::new(Book::BcsHsc, &ARRANGEMENTS, checks.into_iter().chain(Check::declarations(DECLARATIONS)))
}

pub(super) fn swash_bulkheads() -> Section {
    let on = |title| Check::on(&plates::SHEET, "K3.5.7.5", title);
    let limits = [
        on("Least perforation of a swash bulkhead").at_least(PERFORATION, 5.0).named("least-perforation"),
        on("Greatest perforation of a swash bulkhead").at_most(PERFORATION, 10.0).named("greatest-perforation"),
    ];
    let edge = Check::declaration("K3.5.7.5", "The free lower edge of a swash bulkhead is stiffened");
    Section::new(
        Book::BcsHsc,
        &SWASH,
        limits.map(|check| check.only(ZONE, &[Zone::SwashBulkhead])).into_iter().chain([edge]),
    )
}
