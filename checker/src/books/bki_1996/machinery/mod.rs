//! Volume III: machinery.

mod blades;
mod mounting;
mod piping;
mod shafts;
mod starting_air;
#[cfg(test)]
mod tests;

use hullcheck_model::Number;
use hullcheck_model::schema::vessel::ICE_CLASS;

use crate::engine::prelude::*;

pub(super) fn sections() -> Vec<Section> {
    let parts = [
        vec![starting_air::section()],
        shafts::sections(),
        blades::sections(),
        mounting::sections(),
        piping::sections(),
    ];
    parts.into_iter().flatten().collect()
}

fn section(topic: &'static Topic, checks: impl IntoIterator<Item = Check>, declared: Declared) -> Section {
    Section::new(Book::Bki1996, topic, checks.into_iter().chain(Check::declarations(declared)))
}

type Declared = &'static [(&'static str, &'static str)];

static ICE: Reading =
    Reading::lost("III 13", "The ice class factors are in a section that the pages lack, so they are inputs.");

/// A strengthening factor, which is 1 without an ice class.
fn ice_factor(c: &Calc, factor: Number) -> Result<Expr, Stop> {
    if c.given(factor) || c.flag_or(ICE_CLASS, false, "The vessel is taken to have no ice class.")? {
        c.cite(&ICE);
        return Ok(c.num(factor));
    }
    Ok(c.step(factor.0.symbol(), NONE, "III 13", "ice class factor").is(1.0))
}
