//! Textbook sizing methods. Their results are advice, so the book has no scope to leave: each method states its own range.

mod boats;
mod consumables;
mod fans;
mod mooring;
mod pressure_tanks;
mod propeller;
mod resistance;
mod steering;
#[cfg(test)]
mod tests;

use hullcheck_model::Number;
use hullcheck_model::schema::guidance::auxiliaries::MOTOR_POWER;
use hullcheck_model::schema::machinery::engines::{self, EngineDuty};

use crate::engine::prelude::*;

/// Newtons in a kilogram-force.
const KGF_IN_N: f64 = 9.80665;
/// Metres a second in a knot.
const KNOT_IN_M_S: f64 = 1852.0 / 3600.0;
/// In t/m³.
const SEA_WATER: f64 = 1.025;

const POWER: Quantity = Quantity::new("motor-power", KW);
const GEAR_RATIO: Quantity = Quantity::new("gear-ratio", NONE);

/// From the hull to the stores.
pub(super) fn sections() -> Vec<Section> {
    let single = [steering::section(), boats::section(), fans::section(), pressure_tanks::section()];
    let sections = resistance::sections().into_iter().chain(propeller::sections()).chain(mooring::sections());
    sections.chain(single).chain(consumables::sections()).collect()
}

fn method(topic: &'static Topic, checks: impl IntoIterator<Item = Check>) -> Section {
    Section::new(Book::Guidance, topic, checks)
}

/// Sets `advised` beside what is fitted, where that is given.
fn advise(c: &Calc, fitted: Number, advised: Expr) -> Outcome {
    Ok(if c.given(fitted) { at_least(c.num(fitted), advised) } else { Verdict::recommend(advised) })
}

fn motor(c: &Calc, clause: &'static str, power: Expr) -> Outcome {
    advise(c, MOTOR_POWER, c.step("N_m", KW, clause, "power on the motor's shaft").is(power))
}

/// The entered value, or else `usual`, which is then printed as an assumption.
fn stated_or(c: &Calc, field: Number, usual: f64) -> Expr {
    let taken = format!("{usual} {}", field.0.unit().symbol);
    c.optional(field, &format!("{} is not stated, so {} is taken.", field.0.name, taken.trim_end()))
        .unwrap_or(lit(usual))
}

/// The engines with one of these duties. At least one must be a main engine.
fn engines_for<'a>(c: &Calc<'a>, duties: &[EngineDuty]) -> Result<Vec<Calc<'a>>, Stop> {
    let (mut found, mut propelled) = (Vec::new(), false);
    for engine in c.rows(&engines::SHEET) {
        let duty = engine.choice(engines::DUTY)?;
        propelled |= duty == EngineDuty::Main;
        found.extend(duties.contains(&duty).then_some(engine));
    }
    if propelled { Ok(found) } else { review("There is no main engine on the Engines sheet. Add it there.") }
}
