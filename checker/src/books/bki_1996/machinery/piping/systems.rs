//! The limits on a system as a whole: fuel, filters, sea inlets and the rest.

use hullcheck_model::schema::machinery::engines::{
    self, DUTY, EngineDuty, FILTERS, FUEL_FILTER, Filter, OIL_FILTER, POWER,
};
use hullcheck_model::schema::machinery::systems::*;
use hullcheck_model::schema::machinery::tank_piping::{CAPACITY, TankUse, USE};
use hullcheck_model::schema::tanks::{self, CONTENTS, Contents};
use hullcheck_model::schema::vessel::ICE_CLASS;

use super::super::section;
use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static FUEL: Topic = Topic::new("Fuel supply", &[Start::Items(FUEL_SYSTEM)]);
static FILTRATION: Topic = Topic::new("Engine filters", &[Start::Columns(&engines::SHEET, FILTERS)]);
static INLETS: Topic = Topic::new("Sea inlets", &[Start::Items(SEA_INLETS)]);
static OTHERS: Topic = Topic::new("Other piping systems", &[Start::Items(OTHER_SYSTEMS)]);

fn fuel() -> [Check; 3] {
    let settling = |c: &Calc| {
        let tanks = picked(c, &tanks::SHEET, |tank| {
            Ok(tank.given(USE) && tank.is(USE, &[TankUse::Settling])? && tank.is(CONTENTS, &[Contents::Fuel])?)
        })?;
        let volume = sum(tanks.iter().map(|tank| tank.num(CAPACITY)));
        Ok(at_least(c.step("V", M3, "III 11 G.9.3.1", "settling tanks together").is(volume), c.num(HEAVY_FUEL)))
    };
    [
        Check::vessel("III 11 G.4.3", "Hot surfaces beside fuel lines").at_most(HOT_SURFACE, 220.0),
        Check::vessel("III 11 G.9.3.1", "Settling tanks for a day's heavy fuel")
            .computes(Quantity::new("settling-capacity", M3), settling)
            .only_given(HEAVY_FUEL),
        Check::vessel("III 11 G.9.6", "A remote valve on a stand pipe of more than 50 l")
            .requires(STAND_PIPE_VALVE, true)
            .only_given(STAND_PIPE)
            .when("it holds 50 l or less", |c| c.holds(c.num(STAND_PIPE).gt(50.0))),
    ]
}

fn filters() -> [Check; 2] {
    let oil = |c: &Calc| {
        let met = match c.choice(OIL_FILTER)? {
            Filter::Duplex | Filter::Automatic => true,
            Filter::SimplexWithBypass => c.holds(c.num(POWER).le(150.0))?,
            Filter::Simplex => false,
        };
        Ok(Verdict::decided(met, "It needs a duplex or automatic filter, or up to 150 kW a by-pass and an alarm."))
    };
    [
        Check::on(&engines::SHEET, "III 11 G.7.1", "Fuel filter of a main engine")
            .one_of(FUEL_FILTER, &[Filter::Duplex, Filter::Automatic])
            .also(&["III 11 G.7.2"]),
        Check::on(&engines::SHEET, "III 11 H.2.3.3", "Oil filter of a main engine")
            .computes(Quantity::of(OIL_FILTER), oil)
            .also(&["III 11 H.2.3.7", "III 11 H.2.3.8"]),
    ]
    .map(|check| check.only(DUTY, &[EngineDuty::Main]))
}

fn ice_chest(c: &Calc) -> Outcome {
    let running = picked(c, &engines::SHEET, |engine| Ok(!engine.is(DUTY, &[EngineDuty::Emergency])?))?;
    if running.is_empty() {
        return Err(c.reject(ICE_CHEST, "it is sized from the engines; list them on the Engines sheet"));
    }
    let output = sum(running.iter().map(|engine| engine.num(POWER)));
    let output = c.step("ΣP", KW, "III 11 J.2.1.1", "main and auxiliary engines together").is(output);
    Ok(at_least(c.num(ICE_CHEST), output / 750.0).or_review("The rule gives this volume as a guide."))
}

fn inlets() -> [Check; 5] {
    [
        Check::vessel("III 11 J.1.1", "Number of sea chests").at_least(SEA_CHESTS, 2.0),
        Check::vessel("III 11 J.1.4", "Bore of a sea chest's vent").at_least(CHEST_VENT, 32.0).only_given(CHEST_VENT),
        Check::vessel("III 11 J.1.5", "Air pressure for clearing a sea chest")
            .at_most_by(BLOW_PRESSURE, |c| {
                let built = c.optional(CHEST_PRESSURE, "The sea chests are taken to be built for 2 bar.");
                Ok(built.map_or(lit(2.0), |pressure| pressure.max(2.0)))
            })
            .also(&["III 11 L.2"])
            .only_given(BLOW_PRESSURE),
        Check::vessel("III 11 J.2.1.1", "Volume of the ice sea chest")
            .computes(Quantity::of(ICE_CHEST), ice_chest)
            .also(&["III 11 J.2.1.2"])
            .only_if(ICE_CLASS),
        Check::vessel("III 11 J.2.1.1", "Strum holes of the ice sea chest")
            .at_least_by(ICE_STRUM, |c| Ok(4.0 * bore_area(c.num(ICE_INLET))))
            .only_if(ICE_CLASS),
    ]
}

pub(super) fn sections() -> Vec<Section> {
    let others = [
        Check::vessel("III 11 L.1.5", "Receivers that supply the whistle")
            .at_least(WHISTLE_RECEIVERS, 2.0)
            .only_given(WHISTLE_RECEIVERS),
        for_passenger_ships(
            Check::vessel("III 11 O.3.1", "Time to cross-flood")
                .at_most(CROSS_FLOODING, 15.0)
                .only_given(CROSS_FLOODING),
        )
        .also(&["III 11 Q.1.3.2"]),
        Check::vessel("III 11 P.2.2", "Rating of thermal oil valves")
            .at_least(THERMAL_VALVES, 16.0)
            .only_given(THERMAL_VALVES),
    ];
    vec![
        section(&FUEL, fuel(), &[]),
        section(&FILTRATION, filters(), &[]),
        section(&INLETS, inlets(), &[]),
        section(&OTHERS, others, &[]),
    ]
}
