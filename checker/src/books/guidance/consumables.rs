//! Poehls 76: the weights and volumes of fuel, oil, water, stores and ballast.

use hullcheck_model::schema::guidance::consumables::*;
use hullcheck_model::schema::machinery::engines::{CYCLE, CYLINDERS, Cycle, EngineDuty, POWER};
use hullcheck_model::schema::machinery::tank_piping::{CAPACITY, TankUse, USE};
use hullcheck_model::schema::tanks::{self, CONTENTS, Contents};
use hullcheck_model::schema::vessel::{CREW, PASSENGERS, SPEED};

use super::{SEA_WATER, engines_for, method, stated_or};
use crate::engine::prelude::*;

static FUEL: Topic = Topic::new("Fuel for the voyage", &[Start::Items(&[MAIN_FUEL.0, FUEL_RESERVE.0, DIESEL_SHARE.0])]);
static OIL: Topic = Topic::new("Lubricating oil for the voyage", &[Start::Items(&[OIL_ADDITION.0])]);
static WATER: Topic = Topic::new("Fresh water for the voyage", &[Start::Items(&[WASHING_WATER.0, DRINKING_WATER.0])]);
static FEED: Topic = Topic::new("Feed water for the voyage", &[Start::Items(&[BOILER_FILLING.0])]);
static STORES: Topic = Topic::new("Provisions, persons and luggage", &[Start::Items(&[PROVISIONS.0, SHORT_VOYAGE.0])]);
static BALLAST: Topic = Topic::new("Ballast capacity", &[Start::Items(&[BALLAST_SHARE.0])]);

static UNITS: Reading = Reading::repaired(
    "76",
    "The time at sea multiplies the main and the auxiliary engines alike, and 10⁻⁶ turns grams into tonnes. The scan \
     drops the brackets and has 10⁻⁴.",
);

type Amount = fn(&Calc) -> Result<Expr, Stop>;

pub(super) fn sections() -> [Section; 6] {
    let amount = |title, name, unit, value: Amount| {
        Check::vessel("76", title).computes(Quantity::new(name, unit), move |c| value(c).map(Verdict::recommend))
    };
    let tankage = |title, name, contents, volume: Amount| {
        Check::vessel("76", title).computes(Quantity::new(name, M3), move |c| in_tanks(c, contents, volume(c)?))
    };
    let fuel = [
        amount("Weight of fuel", "fuel-weight", TONNE, fuel_weight),
        amount("Weight of diesel oil beside heavy fuel", "diesel-weight", TONNE, diesel_weight)
            .only(MAIN_FUEL, &[MainFuel::Heavy]),
        tankage("Volume of the fuel tanks", "fuel-volume", Contents::Fuel, fuel_volume),
    ];
    let oil = [
        amount("Weight of lubricating oil", "oil-weight", TONNE, oil_weight),
        // The Tanks sheet does not tell lubricating oil from other oils, so there is nothing to compare with.
        amount("Volume of lubricating oil", "oil-volume", M3, |c| {
            Ok(c.step("V_lub", M3, "76", "volume at 0.90 t/m³").is(oil_weight(c)? / 0.9))
        }),
    ];
    let water = [
        amount("Weight of fresh water", "water-weight", TONNE, |c| Ok(water_weight(c))),
        tankage("Volume of the fresh water tanks", "water-volume", Contents::PotableWater, |c| {
            Ok(coated(c, water_weight(c)))
        }),
    ];
    let feed = [
        amount("Weight of feed water", "feed-weight", TONNE, feed_weight),
        tankage("Volume of the feed water tanks", "feed-volume", Contents::FeedWater, |c| {
            Ok(coated(c, feed_weight(c)?))
        }),
    ];
    let stores = [
        amount("Weight of provisions", "provisions-weight", TONNE, |c| {
            Ok(c.step("w_prov", TONNE, "76", "provisions").is(c.num(PROVISIONS) * persons(c) * days(c) / 1000.0))
        }),
        amount("Weight of persons and luggage", "persons-weight", TONNE, persons_weight),
    ];
    let ballast = tankage("Volume of the ballast tanks", "ballast-volume", Contents::Ballast, |c| {
        let weight = c.step("w_wb", TONNE, "76", "ballast").is(c.num(DEADWEIGHT) * c.num(BALLAST_SHARE) / 100.0);
        Ok(c.step("V_wb", M3, "76", "with 2 % for the structure of a double bottom").is(1.02 * weight / SEA_WATER))
    });
    [
        method(&FUEL, fuel).assuming(&["For bunkers, every main and auxiliary engine runs at its rating all the way."]),
        method(&OIL, oil),
        method(&WATER, water),
        method(&FEED, feed),
        method(&STORES, stores),
        method(&BALLAST, [ballast]),
    ]
}

/// Sets `advised` beside the tanks for these contents, once any of them has a capacity.
fn in_tanks(c: &Calc, contents: Contents, advised: Expr) -> Outcome {
    let mut holding = Vec::new();
    if c.rows(&tanks::SHEET).any(|tank| tank.given(CAPACITY)) {
        for tank in c.rows(&tanks::SHEET) {
            if tank.is(CONTENTS, &[contents])? && !(tank.given(USE) && tank.is(USE, &[TankUse::Overflow])?) {
                holding.push(tank);
            }
        }
    }
    if !holding.iter().any(|tank| tank.given(CAPACITY)) {
        return Ok(Verdict::recommend(advised));
    }
    let fitted = sum(holding.iter().map(|tank| tank.num(CAPACITY)));
    Ok(at_least(c.step("V_fitted", M3, "76", "the tanks together").is(fitted), advised))
}

fn hours(c: &Calc) -> Expr {
    c.step("t_sea", HOUR, "76", "time at sea").is(c.num(RANGE) / c.num(SPEED))
}

fn days(c: &Calc) -> Expr {
    if c.given(DAYS) { c.num(DAYS) } else { c.step("t_days", NONE, "76", "days at sea").is(hours(c) / 24.0) }
}

fn persons(c: &Calc) -> Expr {
    c.step("n_pers", NONE, "76", "persons on board").is(c.num(CREW) + c.num(PASSENGERS))
}

fn fuel_rate(engine: &Calc) -> Result<Expr, Stop> {
    if engine.given(FUEL_RATE) {
        return Ok(engine.num(FUEL_RATE));
    }
    let highest = match engine.choice(CYCLE)? {
        Cycle::TwoStroke => 211.0,
        Cycle::FourStroke if engine.holds(engine.num(POWER).gt(300.0 * engine.num(CYLINDERS)))? => 209.0,
        Cycle::FourStroke => {
            return Err(
                engine.reject(FUEL_RATE, "the method has none up to 300 kW a cylinder; enter the maker's figure")
            );
        }
    };
    let mut rate = engine.property(CYCLE, "b_0", G_KWH, "highest fuel rate for the cycle", highest);
    if engine.flag_or(FULL_POWER, false, "Nothing is added to the fuel rate for full power.")? {
        rate = rate * 1.05;
    }
    if engine.is(MAIN_FUEL, &[MainFuel::Diesel])? {
        rate = rate * 0.95;
    }
    Ok(engine.step("b", G_KWH, "76", "fuel rate, with 5 % on for full power and 5 % off for diesel oil").is(rate))
}

fn oil_rate(engine: &Calc) -> Result<Expr, Stop> {
    if engine.given(OIL_RATE) {
        return Ok(engine.num(OIL_RATE));
    }
    let highest = if engine.is(CYCLE, &[Cycle::TwoStroke])? { 1.2 } else { 1.6 };
    Ok(engine.property(CYCLE, "b_lub", G_KWH, "highest oil rate for the cycle", highest))
}

/// In tonnes over the voyage, at a rate in g/kWh.
fn burnt(c: &Calc, duties: &[EngineDuty], rate: Amount) -> Result<Expr, Stop> {
    let engines = engines_for(c, duties)?;
    // Every engine is read before any stops the sum, so that all the missing rates are named at once.
    let hourly: Vec<_> = engines.iter().map(|engine| rate(engine).map(|rate| engine.num(POWER) * rate)).collect();
    Ok(sum(hourly.into_iter().collect::<Result<Vec<_>, _>>()?) * hours(c) / 1e6)
}

fn fuel_weight(c: &Calc) -> Result<Expr, Stop> {
    c.cite(&UNITS);
    let net = burnt(c, &[EngineDuty::Main, EngineDuty::Auxiliary], fuel_rate)?;
    Ok(c.step("w_fuel", TONNE, "76", "fuel with its reserve").is(net * stated_or(c, FUEL_RESERVE, 1.5)))
}

fn diesel_weight(c: &Calc) -> Result<Expr, Stop> {
    Ok(c.step("w_do", TONNE, "76", "diesel oil").is(fuel_weight(c)? * stated_or(c, DIESEL_SHARE, 20.0) / 100.0))
}

fn fuel_volume(c: &Calc) -> Result<Expr, Stop> {
    let net = match c.choice(MAIN_FUEL)? {
        MainFuel::Heavy => fuel_weight(c)? / 0.95 + diesel_weight(c)? / 0.85,
        MainFuel::Diesel => fuel_weight(c)? / 0.85,
    };
    Ok(c.step("V_fuel", M3, "76", "with 2 % for structure and 2 % for expansion").is(1.04 * net))
}

fn oil_weight(c: &Calc) -> Result<Expr, Stop> {
    let weight = burnt(c, &[EngineDuty::Main], oil_rate)? + c.num(OIL_ADDITION);
    Ok(c.step("w_lub", TONNE, "76", "lubricating oil").is(weight))
}

fn water_weight(c: &Calc) -> Expr {
    let daily = stated_or(c, DRINKING_WATER, 20.0) + c.num(WASHING_WATER);
    c.step("w_fw", TONNE, "76", "drinking and washing water").is(daily * persons(c) * days(c) / 1000.0)
}

fn feed_weight(c: &Calc) -> Result<Expr, Stop> {
    let weight = burnt(c, &[EngineDuty::Main], |_| Ok(lit(140.0)))? + c.num(BOILER_FILLING);
    Ok(c.step("w_feed", TONNE, "76", "feed water, at 140 g/kWh").is(weight))
}

fn coated(c: &Calc, water: Expr) -> Expr {
    c.step("V_w", M3, "76", "with 4 % for the coating").is(1.04 * water)
}

fn persons_weight(c: &Calc) -> Result<Expr, Stop> {
    let luggage = if c.flag_or(SHORT_VOYAGE, false, "Passengers travel a long distance.")? { 20.0 } else { 60.0 };
    let weight = (75.0 * persons(c) + 60.0 * c.num(CREW) + luggage * c.num(PASSENGERS)) / 1000.0;
    Ok(c.step("w_pers", TONNE, "76", "persons and their luggage").is(weight))
}
