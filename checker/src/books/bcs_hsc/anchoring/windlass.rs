//! 6.5.7 to 6.5.10: windlass, chain stopper and locker.

use hullcheck_model::schema::mooring::anchors::*;
use hullcheck_model::schema::vessel::RULE_LENGTH;

use super::table;
use crate::books::common::equipment::{BOWER, LOCKER, divided_locker, rated_load, with_chain};
use crate::books::common::part::{OnPart, Part};
use crate::engine::prelude::*;

pub(super) static TOPIC: Topic = Topic::new("Windlasses", &[Start::Sheet(&WINDLASSES)]);

static VOLUME: Reading = Reading::doubtful(
    "6.5.9.3",
    "The divisor 200,000 suits a length shared by two chains. For one chain it would need the locker half full of solid steel, so 100,000 is worked too.",
    ["the printed 200,000", "100,000 for each chain's own length"],
);
static ROUND: Reading = Reading::doubtful(
    "6.5.9.3",
    "A round base is limited by a range, 30 to 35 d, so both ends are worked.",
    ["30 d", "35 d"],
);

const WINCH: Part = Part { name: "windlass", sheet: &WINDLASSES, ..LOCKER };

/// P_C, in kN.
fn duty_pull(c: &Calc) -> Result<Expr, Stop> {
    let d = if c.is(CABLE_KIND, &[Cable::StudLink])? {
        table::chain_diameter(c)?.max(c.num(CHAIN_DIAMETER))
    } else {
        table::chain_diameter(c)?
    };
    Ok(c.step("P_C", KN, "6.5.7.3", "continuous duty pull").is(table::by_grade(c, 42.5, 47.5)? * d.squared() / 1000.0))
}

pub(super) fn checks() -> Vec<Check> {
    let driven = [
        WINCH.at_least("6.5.7.3", "Continuous pull", DUTY_PULL, |c, _| duty_pull(c)),
        WINCH.at_least("6.5.7.3", "Continuous pull for 30 minutes", DUTY_TIME, |_, _| Ok(lit(30.0))),
        WINCH.at_least("6.5.7.4", "Overload pull", OVERLOAD_PULL, |c, _| Ok(1.5 * duty_pull(c)?)),
        WINCH.at_least("6.5.7.4", "Overload pull for two minutes", OVERLOAD_TIME, |_, _| Ok(lit(2.0))),
        WINCH.at_least("6.5.7.5", "Hoisting speed", HOISTING_SPEED, |_, _| Ok(lit(0.15))),
    ];
    let mut checks = vec![WINCH.judges("6.5.7.1", "A power driven windlass", POWERED, |c, p| {
        if !p.flag(POWERED)? && c.holds(c.num(RULE_LENGTH).le(25.0))? {
            return review("The society may accept a hand windlass on a craft of up to 25 m (6.2.1).");
        }
        Ok(Verdict::decided(p.flag(POWERED)?, "Above 25 m the windlass must be power driven."))
    })];
    checks.extend(driven.map(|check| check.when("the windlass is worked by hand", |c| WINCH.of(c)?.flag(POWERED))));
    checks.extend([
        WINCH.at_least("6.5.7.7", "Holding load of windlass and brake", BRAKE_LOAD, |c, p| {
            let stopper = p.optional(STOPPER_LOAD, "There is no chain stopper.");
            Ok(if stopper.is_some() { 0.45 } else { 0.8 } * rated_load(c)?)
        }),
        WINCH
            .at_least("6.5.8.2", "Strength of the chain stopper", STOPPER_LOAD, |c, _| Ok(0.8 * rated_load(c)?))
            .only_stated(WINCH, STOPPER_LOAD),
    ]);
    let declarations = Check::declarations(&[
        ("6.5.7.2", "The cable leads easily to the hawse pipe, over a reinforced deck"),
        ("6.5.7.6", "The brake stops the running cable, even without power"),
        ("6.5.7.8", "The windlass is well fixed to the deck, and its drawings are submitted"),
        ("6.5.8.1", "Any chain stopper lies between windlass and hawse pipe, on a reinforced deck"),
        ("6.5.8.3", "No lashing or tensioner is counted as a chain stopper"),
        ("6.5.8.4", "With no stopper, the cable is guided to a distant windlass"),
    ]);
    checks
        .into_iter()
        .map(|check| check.when_first("it is not a bower anchor", |c| c.is(DUTY, BOWER)))
        .chain(declarations)
        .collect()
}

pub(super) fn lockers() -> Vec<Check> {
    let sizes = [
        LOCKER.at_least("6.5.9.3", "Stowage for the chain", STOWAGE, |c, _| {
            let bulk = 1.1 * table::chain_diameter(c)?.squared() * table::chain_length(c)?;
            Ok(if c.doubt(&VOLUME) { bulk / 200_000.0 } else { bulk / table::anchors(c)? / 100_000.0 })
        }),
        LOCKER.judges("6.5.9.3", "Size of the locker's base", BASE_SIZE, |c, p| {
            let diameters = match p.choice(BASE)? {
                Base::Square => 33.0,
                Base::Round if c.doubt(&ROUND) => 30.0,
                Base::Round => 35.0,
            };
            Ok(at_most(p.num(BASE_SIZE), diameters * table::chain_diameter(c)?))
        }),
        LOCKER.at_least("6.5.9.3", "Free depth above the chain", FREE_DEPTH, |c, _| {
            Ok(interpolate(c.num(RULE_LENGTH).clamp(25.0, 50.0), &[(25.0, 750.0), (50.0, 1500.0)]))
        }),
    ];
    let declarations = Check::declarations(&[
        ("6.5.9.1", "The locker takes all the chain and leads it straight to the windlass"),
        ("6.5.9.4", "The locker is watertight towards spaces with essential equipment"),
        ("6.5.10.1", "Spurling pipes and lockers are watertight up to the weather deck"),
        ("6.5.10.2", "Any access has a strong cover with closely spaced bolts"),
        ("6.5.10.3", "Spurling pipes have attached closures"),
        ("6.5.10.4", "The locker drains"),
        ("6.5.10.5", "The locker's walls are checked as tank walls, to the top of the spurling pipe"),
    ]);
    [divided_locker("6.5.9.2")].into_iter().chain(sizes.map(with_chain)).chain(declarations).collect()
}
