//! 7.8 to 7.10: compressed air, hydraulic power and refrigeration.

use hullcheck_model::schema::machinery::ancillaries::*;

use crate::books::common::machinery::{for_passenger_ships, stated};
use crate::engine::prelude::*;

static AIR: Topic = Topic::new("Compressed air", &[Start::Sheet(&COMPRESSORS)]);
static POWER: Topic = Topic::new("Hydraulic power", &[Start::Items(HYDRAULICS)]);
static COLD: Topic = Topic::new("Refrigeration", &[Start::Items(REFRIGERATION)]);

static ACCUMULATION: Reading = Reading::convention(
    "7.8.3",
    "The accumulation is the rise above the working pressure, so the pressure may reach 110 % of it.",
);
static CLASS_ONE: Reading =
    Reading::convention("7.10.4", "Class 1 is defined in another Part, and is taken to mean a passenger ship.");

fn air() -> Section {
    let on = |clause, title| Check::on(&COMPRESSORS, clause, title);
    let checks = [
        on("7.8.3", "Capacity of relief valves")
            .at_least_by(RELIEF_CAPACITY, |c| Ok(c.num(CAPACITY)))
            .also(&["7.3", "7.4", "7.8.1", "7.8.2"]),
        on("7.8.3", "Pressure against a closed discharge")
            .at_most_by(ACCUMULATED_PRESSURE, |c| {
                let working = c.num(WORKING_PRESSURE);
                if c.num(ACCUMULATED_PRESSURE).value() < working.value() {
                    return Err(c.reject(ACCUMULATED_PRESSURE, "it is below the working pressure; enter the total"));
                }
                Ok(1.1 * working)
            })
            .reading(&ACCUMULATION),
        on("7.8.7", "Temperature of delivered air").at_most(DISCHARGE_TEMPERATURE, 93.0),
    ];
    let declared = Check::declarations(&[
        ("7.8.4", "Air cooler casings are relieved against a burst tube"),
        ("7.8.5", "Water and oil can be drained from each stage"),
        ("7.8.6", "Intakes lie clear of exhaust and oil fumes"),
        ("7.8.8", "A pressure gauge follows the after cooler"),
        ("7.8.9", "Air piping meets AS 4041"),
    ]);
    Section::new(Book::NscvC5a, &AIR, checks.into_iter().chain(declared))
}

fn hydraulics() -> Section {
    let fluid = Check::vessel("7.9.3", "Flash point of hydraulic fluid")
        .at_least(FLUID_FLASH_POINT, 157.0)
        .also(&["7.5", "7.9.1"])
        .when("the fluid is non-flammable", |c| Ok(!stated(c, NON_FLAMMABLE_FLUID)?));
    let declared = Check::declarations(&[
        ("7.9.2", "Hydraulic pumps relieve into a closed circuit"),
        ("7.9.3", "Components suit the hydraulic fluid"),
        ("7.9.4", "Hose and piping meet the maker's instructions, AS 3791 and AS 4041"),
        ("7.9.5", "Nylon tubing is confined to hand systems, and meets the five conditions"),
    ]);
    Section::new(Book::NscvC5a, &POWER, [fluid].into_iter().chain(declared))
}

fn refrigeration() -> Section {
    let checks = [
        for_passenger_ships(Check::vessel("7.10.4", "No ammonia on a Class 1 vessel").requires(AMMONIA, false))
            .reading(&CLASS_ONE),
        Check::vessel("7.10.4", "No ammonia plant in a manned machinery space")
            .requires(PLANT_MANNED, false)
            .only_if(AMMONIA),
    ];
    let declared = Check::declarations(&[
        ("7.10.3", "The refrigerant is chosen to AS/NZS 1677.1"),
        ("7.10.5", "Anyone shut in a cold space can raise an alarm, find the door and open it"),
        ("7.10.6", "Refrigerant cannot reach the accommodation"),
        ("7.10.7", "Refrigeration machinery spaces are ventilated to AS/NZS 1677.2"),
        ("7.10.8", "Breathing apparatus suits the refrigerant and stays within reach in a leak"),
    ]);
    let built = Check::declaration("7.10.2", "The plant is designed, built and tested to AS/NZS 1677")
        .also(&["7.6", "7.7", "7.10.1"]);
    Section::new(Book::NscvC5a, &COLD, checks.into_iter().chain([built]).chain(declared))
}

pub(in super::super) fn sections() -> Vec<Section> {
    vec![air(), hydraulics(), refrigeration()]
}
