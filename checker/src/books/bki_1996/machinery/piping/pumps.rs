//! The pumps that each system needs, and the services that one pump may not share.

use hullcheck_model::schema::machinery::engines::{self, EngineDuty};
use hullcheck_model::schema::machinery::pumps::PumpDuty::*;
use hullcheck_model::schema::machinery::pumps::*;
use hullcheck_model::schema::machinery::systems::*;
use hullcheck_model::{Design, Row};

use super::super::section;
use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static ALL: Topic = Topic::new("Pumps", &[Start::Sheet(&SHEET)]);
static STEAM_PLANT: Topic = Topic::new("Steam plant", &[Start::Items(STEAM)]);
static FUEL: Topic = Topic::new("Fuel pumps", &[Start::When(|design| has(design, &[FuelTransfer, FuelFeed]))]);
static OIL: Topic = Topic::new("Lubricating oil pumps", &[Start::When(|design| has(design, &[Lubrication, GearOil]))]);
static SEA: Topic =
    Topic::new("Seawater cooling pumps", &[Start::Items(COOLING), Start::When(|design| has(design, &[SeaCooling]))]);
static FRESH: Topic = Topic::new("Fresh water cooling pumps", &[Start::When(|design| has(design, &[FreshCooling]))]);
static THERMAL: Topic =
    Topic::new("Thermal oil pumps", &[Start::When(|design| has(design, &[ThermalOil, ThermalOilTransfer]))]);

const POWERED: &[PumpDrive] = &[PumpDrive::Independent, PumpDrive::Attached];

pub(super) fn has(design: &Design, duties: &[PumpDuty]) -> bool {
    let second = |row: &Row| row.cells.choice(SECOND_DUTY).is_some_and(|duty| duties.contains(&duty));
    lists(design, &SHEET, DUTY, duties) || design.rows(&SHEET).iter().any(second)
}

pub(super) fn serves(pump: &Calc, duty: PumpDuty) -> Result<bool, Stop> {
    Ok(pump.is(DUTY, &[duty])? || (pump.given(SECOND_DUTY) && pump.is(SECOND_DUTY, &[duty])?))
}

fn fitted<'a>(c: &Calc<'a>, duty: PumpDuty, drives: &[PumpDrive]) -> Result<Vec<Calc<'a>>, Stop> {
    picked(c, &SHEET, |pump| Ok(serves(pump, duty)? && pump.is(DRIVE, drives)?))
}

fn in_service<'a>(c: &Calc<'a>, duty: PumpDuty) -> Result<Vec<Calc<'a>>, Stop> {
    picked(c, &SHEET, |pump| Ok(pump.is(DUTY, &[duty])? && pump.is(DRIVE, POWERED)? && !stated(pump, STAND_BY)?))
}

fn in_reserve<'a>(c: &Calc<'a>, duty: PumpDuty) -> Result<Vec<Calc<'a>>, Stop> {
    picked(c, &SHEET, |pump| {
        let independent = serves(pump, duty)? && pump.is(DRIVE, &[PumpDrive::Independent])?;
        Ok(independent && (stated(pump, STAND_BY)? || !pump.is(DUTY, &[duty])?))
    })
}

fn main_engines<'a>(c: &Calc<'a>) -> Result<Vec<Calc<'a>>, Stop> {
    picked(c, &engines::SHEET, |engine| engine.is(engines::DUTY, &[EngineDuty::Main]))
}

fn counted(clause: &'static str, title: &'static str, duty: PumpDuty, least: f64) -> Check {
    Check::vessel(clause, title).computes(Quantity::new("pumps", NONE), move |c| {
        Ok(at_least(tally(c, "n", clause, "power pumps", &fitted(c, duty, POWERED)?), least))
    })
}

/// A main and an independent stand-by pump. `spare` says on what terms several engines may do with a spare instead.
fn paired(clause: &'static str, title: &'static str, duty: PumpDuty, spare: Option<&'static str>) -> Check {
    Check::vessel(clause, title).computes(Quantity::new("pumps", NONE), move |c| {
        let main = tally(c, "n_main", clause, "main pumps", &in_service(c, duty)?);
        let reserve = tally(c, "n_reserve", clause, "independent stand-by pumps", &in_reserve(c, duty)?);
        let verdict = at_least(main.min(1.0) + reserve.min(1.0), 2.0);
        Ok(match spare {
            Some(terms) if !fitted(c, duty, &[PumpDrive::Spare])?.is_empty() && main_engines(c)?.len() > 1 => {
                verdict.or_review(terms)
            }
            _ => verdict,
        })
    })
}

fn capacities(pumps: &[Calc]) -> Vec<Expr> {
    pumps.iter().map(|pump| pump.num(CAPACITY)).collect()
}

fn gear_needs_reserve(c: &Calc) -> Result<bool, Stop> {
    if !has(c.design(), &[GearOil]) {
        return Ok(false);
    }
    let engines = main_engines(c)?;
    if !stated(c, SELF_LUBRICATING)? || engines.is_empty() {
        return Ok(true);
    }
    let ratio = greatest(engines.iter().map(|engine| engine.num(engines::POWER) / engine.num(engines::SPEED)));
    c.holds(c.step("P/n_1", Unit::alone("kW/rpm"), "III 11 H.3.3.2", "power ratio").is(ratio).gt(3.0))
}

fn cooling() -> [Check; 4] {
    let capacity = || Quantity::new("stand-by-capacity", M3_H);
    let spare = Some("A spare may replace the stand-by pump on the terms of K.4.9.");
    [
        paired("III 11 J.5.1.1", "Main and stand-by seawater cooling pumps", SeaCooling, None)
            .also(&["III 11 J.5.1.4", "III 11 J.5.2.1"]),
        Check::vessel("III 11 J.5.1.3", "Seawater cooling without the largest pump").computes(capacity(), |c| {
            let all = capacities(&fitted(c, SeaCooling, POWERED)?);
            let left = if all.is_empty() { lit(0.0) } else { sum(all.clone()) - greatest(all) };
            Ok(at_least(c.step("Q_left", M3_H, "III 11 J.5.1.3", "capacity left").is(left), c.num(COOLING_DEMAND)))
        }),
        paired("III 11 K.4.1", "Main and stand-by fresh water cooling pumps", FreshCooling, spare)
            .also(&["III 11 K.4.3", "III 11 K.4.5"]),
        Check::vessel("III 11 K.4.4", "Capacity of the stand-by fresh water pump").computes(capacity(), |c| {
            let (main, reserve) = (in_service(c, FreshCooling)?, in_reserve(c, FreshCooling)?);
            if main.is_empty() || reserve.is_empty() {
                return not_applicable("there is no pair of pumps to compare; see K.4.1");
            }
            Ok(at_least(greatest(capacities(&reserve)), greatest(capacities(&main))))
        }),
    ]
}

fn steam() -> [Check; 3] {
    let circulation = Check::vessel("III 11 F.6.1", "Boiler circulating pumps")
        .computes(Quantity::new("pumps", NONE), |c| {
            let boilers = c.num(CIRCULATED_BOILERS);
            let cool = c.given(BOILER_GAS) && c.holds(c.num(BOILER_GAS).le(400.0))?;
            // One common stand-by pump may serve every boiler.
            let needed = if cool || stated(c, BURNER_TRIP)? { boilers } else { boilers + 1.0 };
            Ok(at_least(tally(c, "n", "III 11 F.6.1", "pumps", &fitted(c, BoilerCirculating, POWERED)?), needed))
        })
        .when("no boiler has forced circulation", |c| {
            Ok(c.given(CIRCULATED_BOILERS) && c.holds(c.num(CIRCULATED_BOILERS).gt(0.0))?)
        })
        .also(&["III 11 F.6.2"]);
    [
        circulation,
        Check::vessel("III 11 F.7.3", "Evaporators for main boilers").at_least(EVAPORATORS, 2.0).only_if(MAIN_BOILERS),
        counted("III 11 F.8.1", "Condensate pumps", Condensate, 2.0).only_if(MAIN_BOILERS),
    ]
}

/// A pump with the duty `own` may have none of `barred` as its other one.
fn apart(clause: &'static str, title: &'static str, own: PumpDuty, barred: fn(PumpDuty) -> bool) -> Check {
    Check::on(&SHEET, clause, title)
        .computes(Quantity::of(SECOND_DUTY), move |c| {
            let duties = [c.choice(DUTY)?, c.choice(SECOND_DUTY)?];
            let shared = duties.into_iter().any(|duty| duty != own && barred(duty));
            Ok(Verdict::decided(!shared, "One pump may not have both these duties."))
        })
        .only_given(SECOND_DUTY)
        .when(format!("it is no {own} pump"), move |c| serves(c, own))
}

pub(super) fn sections() -> Vec<Section> {
    let [sea_pair, sea_capacity, fresh_pair, fresh_capacity] = cooling();
    let coastal = Some("A spare may replace the stand-by pump in coastal or shallow water service, by H.3.1.3.");
    let fuel = [
        counted("III 11 G.5.3", "Means of filling the day tanks", FuelTransfer, 2.0),
        paired("III 11 G.5.4", "A stand-by fuel feed pump", FuelFeed, None)
            .when("no feed pump is listed", |c| Ok(has(c.design(), &[FuelFeed]))),
    ];
    let oil = [
        paired("III 11 H.3.1.1", "Main and stand-by lubricating oil pumps", Lubrication, coastal)
            .also(&["III 11 H.3.1.3", "III 11 H.3.2.1"]),
        paired("III 11 H.3.3.1", "Main and stand-by gear oil pumps", GearOil, coastal)
            .when("no gear oil pump is listed, or the gear lubricates itself up to 3 kW/rpm", gear_needs_reserve)
            .also(&["III 11 H.3.3.2", "III 11 H.3.3.3"]),
    ];
    let thermal = [
        counted("III 11 P.1.1", "Thermal oil circulating pumps", ThermalOil, 2.0),
        counted("III 11 P.1.2", "A thermal oil transfer pump", ThermalOilTransfer, 1.0),
    ];
    let shared = [
        apart("III 11 N.3.4.1", "No oil pump on the bilge system", Bilge, |duty| {
            matches!(duty, FuelTransfer | FuelFeed | Lubrication | GearOil | ThermalOil | ThermalOilTransfer)
        }),
        apart("III 11 R.4.1", "Drinking water has its own pumps", DrinkingWater, |_| true),
        apart("III 11 S.1.4.4", "No bilge or ballast pump for sewage", Sewage, |duty| matches!(duty, Bilge | Ballast)),
    ];
    let boilers = &[
        ("III 11 F.5.1.3", "Each feed pump has its valves and can supply each feed line"),
        ("III 11 F.5.2.1", "A single auxiliary feed line has by-passes"),
        ("III 11 F.5.2.2", "Auxiliary boilers have their inlet valves"),
        ("III 11 F.5.2.3", "A continuous flow boiler without inlet valves cuts its heat when the feed fails"),
        ("III 11 F.6.1", "Circulating pumps have separate power, a failure alarm, and reach each boiler"),
        ("III 11 F.7.1", "Feed water for main boilers is kept in several tanks"),
        ("III 11 F.7.2", "Feed water for auxiliary boilers has at least one storage tank"),
        ("III 11 F.8.1", "Each condensate pump takes the whole flow"),
        ("III 11 F.8.2", "Condensate from oil heating runs to vented observation tanks"),
    ];
    vec![
        section(&STEAM_PLANT, steam(), boilers),
        section(&FUEL, fuel, &[]),
        section(&OIL, oil, &[]),
        section(&SEA, [sea_pair, sea_capacity], &[]),
        section(&FRESH, [fresh_pair, fresh_capacity], &[]),
        section(&THERMAL, thermal, &[]),
        section(&ALL, shared, &[]),
    ]
}
