//! Khetagurov, Fig. 189: a water tank with an air cushion.

use hullcheck_model::schema::guidance::auxiliaries::{CUT_IN, CUT_OUT, DEMAND, PRESSURE_TANKS, RESIDUE, TANK_VOLUME};

use super::{advise, method};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Pressure tanks", &[Start::Sheet(&PRESSURE_TANKS)]);

static SYMBOLS: Reading = Reading::lost(
    "Fig. 189",
    "The page that defines the symbols is missing. D is taken as an hour's demand, met in six runs of the pump. \
     The pressures are absolute, as the gas law needs.",
);

pub(super) fn section() -> Section {
    let check = Check::on(&PRESSURE_TANKS, "Fig. 189", "Volume of a pressure tank");
    method(&TOPIC, [check.computes(Quantity::of(TANK_VOLUME), volume).reading(&SYMBOLS)])
}

fn volume(c: &Calc) -> Outcome {
    let low = c.step("p_e", BAR, "Fig. 189", "lowest absolute pressure").is(c.num(CUT_IN) + 1.013);
    let high = c.step("p_f", BAR, "Fig. 189", "highest absolute pressure").is(c.num(CUT_OUT) + 1.013);
    if c.holds(high.le(low))? {
        return Err(c.reject(CUT_OUT, "it must be above the cut-in pressure"));
    }
    let air = c.step("V_e", M3, "Fig. 189", "greatest volume of air").is(c.num(DEMAND) * high / (6.0 * (high - low)));
    advise(c, TANK_VOLUME, c.step("V_t", M3, "Fig. 189", "volume of the tank").is(c.num(RESIDUE) + air))
}
