//! The limits of 6.4 to 6.10 on each engine.

use hullcheck_model::schema::machinery::engines::*;

use crate::engine::prelude::*;

static ENGINES: Topic = Topic::new("Engines", &[Start::Columns(&SHEET, INSTALLATION)]);
static ALARMS: Topic = Topic::new("Engine instruments", &[Start::Columns(&SHEET, INSTRUMENTS)]);

const MAIN: &[EngineDuty] = &[EngineDuty::Main];
const AUXILIARY: &[EngineDuty] = &[EngineDuty::Auxiliary, EngineDuty::Emergency];

fn on(clause: &'static str, title: &'static str) -> crate::engine::check::Draft {
    Check::on(&SHEET, clause, title)
}

fn overspeed(c: &Calc) -> Result<Expr, Stop> {
    let trip = c.num(OVERSPEED);
    if c.holds(trip.lt(c.num(SPEED)))? {
        return Err(c.reject(OVERSPEED, "it is below the rated speed; enter the speed in rpm"));
    }
    Ok(trip)
}

pub(super) fn sections() -> Vec<Section> {
    let engines = [
        on("6.4.2", "Starts in succession").at_least(STARTS, 6.0).only(DUTY, MAIN),
        on("6.4.3", "A reserve for battery starting")
            .requires(SECOND_BATTERY, true)
            .only(STARTING, &[Starting::Battery]),
        on("6.5.4", "Overspeed protection of a main engine")
            .computes(Quantity::of(OVERSPEED), |c| Ok(more_than(c.num(OVERSPEED), c.num(SPEED))))
            .only(DUTY, MAIN),
        on("6.6.3", "A flexible coupling behind flexible mountings")
            .requires(FLEXIBLE_COUPLING, true)
            .only(DUTY, MAIN)
            .only(MOUNTING, &[Mounting::Flexible]),
        on("6.6.6", "Thickness of steel chocks").at_least(CHOCK, 20.0).only(MOUNTING, &[Mounting::SteelChocks]),
        on("6.9.1", "Power taken off a main engine")
            .at_most_by(TAKE_OFF, |c| Ok(c.num(TAKE_OFF_LIMIT)))
            .only_given(TAKE_OFF),
        on("6.10.2", "Power to drive a generator")
            .at_least_by(POWER, |c| Ok(c.num(GENERATOR_LOAD)))
            .only_given(GENERATOR_LOAD),
        on("6.10.3", "Overspeed limit of an auxiliary engine")
            .computes(Quantity::of(OVERSPEED), |c| Ok(at_most(overspeed(c)?, 1.15 * c.num(SPEED))))
            .only(DUTY, AUXILIARY),
        on("6.10.4", "Duplex fuel filters on an auxiliary engine")
            .one_of(FUEL_FILTER, &[Filter::Duplex])
            .only(DUTY, AUXILIARY),
    ];
    let fitted = [
        (TACHOMETER, "Revolution counter"),
        (HOUR_METER, "Hour meter"),
        (OIL_ALARM, "Alarm for low engine oil pressure"),
        (GEAR_OIL_ALARM, "Alarm for low gearbox oil pressure"),
        (COOLANT_ALARM, "Alarm for hot cooling water"),
        (EXHAUST_GAUGE, "Exhaust temperature gauge"),
    ];
    let fitted = fitted.map(|(flag, title)| on("6.5.4", title).requires(flag, true).only(DUTY, MAIN));
    let supply = on("6.5.4", "Watch on the starting air or battery")
        .requires(STARTING_ALARM, true)
        .only(DUTY, MAIN)
        .only(STARTING, &[Starting::Air, Starting::Battery]);
    vec![
        Section::new(Book::Seafish6, &ENGINES, engines),
        Section::new(Book::Seafish6, &ALARMS, fitted.into_iter().chain([supply])),
    ]
}
