//! K3.1.1: the craft that Section 3 covers.

use hullcheck_model::schema::vessel::{DISPLACEMENT, RULE_LENGTH, SPEED};

use crate::engine::prelude::*;

static FROUDE: Reading = Reading::repaired(
    "K3.1.1.1",
    "The limit printed as V/Δ is read as V/√L: the sentence defines L and would otherwise never use it.",
);

pub(super) fn section() -> Section {
    let checks = [
        Check::vessel("K3.1.1.1", "Fast enough to be a high-speed craft").computes(Quantity::new("speed", KNOT), |c| {
            let least = c.step("V_min", KNOT, "K3.1.1.1", "least speed").is(7.16 * c.num(DISPLACEMENT).sqrt().cbrt());
            Ok(at_least(c.num(SPEED), least)
                .or_review("The craft is too slow for its displacement to be a high-speed craft."))
        }),
        Check::vessel("K3.1.1.1", "Not so fast that the society considers it individually")
            .computes(Quantity::new("speed-length-ratio", NONE), |c| {
                let ratio =
                    c.step("V_Fr", NONE, "K3.5.3.1", "speed-length ratio").is(c.num(SPEED) / c.num(RULE_LENGTH).sqrt());
                Ok(less_than(ratio, 10.0)
                    .or_review("At V/√L of 10 or more the society considers the craft individually."))
            })
            .reading(&FROUDE),
    ];
    Section::new(Book::BcsHsc, &Topic::SCOPE, checks.map(Check::scope))
}
