//! 6.11 and 6.8.7.6: tillers and quadrants.

use hullcheck_model::schema::steering::rudders::{STOCK_TENSILE, UPPER_DIAMETER};
use hullcheck_model::schema::steering::tillers::*;

use super::stocks::upper;
use crate::books::common::rudder::TILLER;
use crate::engine::prelude::*;

pub(super) static TOPIC: Topic = Topic::new("Tillers", &[Start::Columns(&SHEET, ARM)]);

static KEY: Reading = Reading::lost(
    "6.11.3",
    "The key is sized by 3.11, which lies outside the text, so its required length is an input.",
);

fn modulus(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    let a = p.num(RADIUS);
    let b = c
        .step("b_t", MM, "6.11.1", "stock's axis to the edge of the boss")
        .is(c.num(UPPER_DIAMETER) / 2.0 + p.num(BOSS_WALL));
    if a.value() <= b.value() {
        return Err(p.reject(RADIUS, "it ends inside the boss; check it and the boss thickness"));
    }
    let z = 0.15 * upper(c)?.cubed() * (a - b) / (1000.0 * a) * (c.num(STOCK_TENSILE) / p.num(ARM_TENSILE));
    Ok(c.step("Z", CM3, "6.11.1", "required modulus").is(z))
}

pub(super) fn checks() -> Vec<Check> {
    let third = |c: &Calc, p: &Calc| Ok(modulus(c, p)? / 3.0);
    vec![
        TILLER.judges("6.8.7.6", "Tiller close to a bearing", OVERHANG, |c, p| {
            Ok(at_most(p.num(OVERHANG), 2.5 * c.num(UPPER_DIAMETER)))
        }),
        TILLER.at_least("6.11.1", "Tiller at the boss, about the vertical axis", ROOT_MODULUS, modulus),
        TILLER.at_least("6.11.1", "Tiller at the boss, about the horizontal axis", CROSS_MODULUS, third),
        TILLER.at_least("6.11.2", "Tiller where the force acts", END_MODULUS, third),
        TILLER.at_least("6.11.3", "Thickness of the boss", BOSS_WALL, |c, _| Ok(0.4 * upper(c)?)),
        TILLER
            .at_least("6.11.3", "Boss as deep as its key is long", BOSS_DEPTH, |_, p| Ok(p.num(KEY_LENGTH)))
            .reading(&KEY),
        Check::declaration("6.11.4", "The boss is keyed to 3.11, or held as well in another way"),
    ]
}
