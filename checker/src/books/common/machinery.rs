//! What the books' machinery rules share: the shaft formula, and facts about the vessel and its pipes.

use hullcheck_model::schema::machinery::{pipes, shafts};
use hullcheck_model::schema::vessel::{PASSENGERS, SERVICE, Service};
use hullcheck_model::{Choice, Design, Flag, Number, Sheet};

use crate::engine::check::Draft;
use crate::engine::prelude::*;

pub const SHAFT_DIAMETER: Quantity = Quantity::new("diameter", MM);
pub const BORE: Quantity = Quantity::new("inside-diameter", MM);

/// The diameter of a solid shaft for which k is 1 and F is 100.
pub fn plain_shaft(c: &Calc, clause: &'static str, tensile: Expr) -> Expr {
    let c_w = c.step("C_w", NONE, clause, "material factor").is(560.0 / (tensile + 160.0));
    let d_0 = 100.0 * (c.num(shafts::POWER) / c.num(shafts::SPEED) * c_w).cbrt();
    c.step("d_0", MM, clause, "diameter of a plain solid shaft").is(d_0)
}

/// The bore of a hollow shaft whose outside diameter is `outside`.
pub fn shaft_bore(c: &Calc, outside: Expr) -> Result<Option<Expr>, Stop> {
    match c.optional(shafts::BORE, "The shaft is taken to be solid.") {
        Some(bore) if c.holds(bore.ge(outside))? => {
            Err(c.reject(shafts::BORE, "it is not less than the shaft's diameter; correct one of them"))
        }
        bore => Ok(bore),
    }
}

/// What a bore leaves of a shaft's strength in torsion.
pub fn hollowness(bore: Expr, outside: Expr) -> Expr {
    1.0 - (bore / outside).pow(4.0)
}

pub fn pipe_bore(c: &Calc, clause: &'static str) -> Result<Expr, Stop> {
    let bore = c.step("d_i", MM, clause, "bore").is(c.num(pipes::OUTSIDE_DIAMETER) - 2.0 * c.num(pipes::WALL));
    if c.holds(bore.le(0.0))? {
        return Err(c.reject(pipes::WALL, "it is half the outside diameter or more; correct one of them"));
    }
    Ok(bore)
}

/// In cm2, of a bore in mm.
pub fn bore_area(bore: Expr) -> Expr {
    PI * bore.squared() / 400.0
}

/// A special condition, which is absent unless its flag says yes.
pub fn stated(c: &Calc, flag: Flag) -> Result<bool, Stop> {
    Ok(c.given(flag) && c.flag(flag)?)
}

/// A count that a formula divides by.
pub fn positive(c: &Calc, count: Number) -> Result<Expr, Stop> {
    let value = c.num(count);
    if value.value() == 0.0 { Err(c.reject(count, "it cannot be 0; enter how many there are")) } else { Ok(value) }
}

pub fn carries_passengers(c: &Calc) -> Result<bool, Stop> {
    if c.given(PASSENGERS) {
        c.assume("A passenger ship is taken to be one with more than 12 passengers.");
        return c.holds(c.num(PASSENGERS).gt(12.0));
    }
    c.assume("Passengers is not stated, so a passenger ship is one whose service is passenger or ferry.");
    c.is(SERVICE, &[Service::Passenger, Service::Ferry])
}

pub fn for_passenger_ships(check: Check) -> Check {
    check.when("only for a passenger ship", carries_passengers)
}

/// Whether a row of `sheet` is among `any_of`, or might be because its choice cannot be read.
pub fn lists<T: Choices>(design: &Design, sheet: &'static Sheet, field: Choice<T>, any_of: &[T]) -> bool {
    design.rows(sheet).iter().any(|row| row.cells.choice(field).is_none_or(|choice| any_of.contains(&choice)))
}

/// The rows of `sheet` that `wanted` picks. A row that cannot be classified stops the check.
pub fn picked<'a>(
    c: &Calc<'a>,
    sheet: &'static Sheet,
    wanted: impl Fn(&Calc) -> Result<bool, Stop>,
) -> Result<Vec<Calc<'a>>, Stop> {
    let mut rows = Vec::new();
    for row in c.rows(sheet) {
        // The working shows the rows that count, and those that lack an input.
        if row.aside(&wanted) != Some(false) && wanted(&row)? {
            rows.push(row);
        }
    }
    Ok(rows)
}

/// How many rows there are, as a line of the working.
pub fn tally(c: &Calc, symbol: &'static str, clause: &'static str, meaning: &'static str, rows: &[Calc]) -> Expr {
    c.step(symbol, NONE, clause, meaning).is(rows.len() as f64)
}

/// Passes unless the choice is among `barred`.
pub fn none_of<T: Choices>(draft: Draft, field: Choice<T>, barred: &'static [T]) -> Check {
    draft.computes(Quantity::of(field), move |c| {
        let choice = c.choice(field)?;
        Ok(Verdict::decided(!barred.contains(&choice), format!("{} may not be \"{}\".", field.0.name, choice.label())))
    })
}
