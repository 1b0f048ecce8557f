//! What bcs-hsc Section 6 and bki-1996 Vol. II Section 18 share about anchors and the equipment number.

use hullcheck_model::schema::mooring::anchors::{
    self, BITTER_END, BREAKING_LOAD, CABLE_LENGTH, CHAIN_DIAMETER, DUTY, Duty, SEPARATE, SERVES,
};
use hullcheck_model::schema::mooring::anchors::{CABLE_KIND, Cable, GRADE, Grade, HOLDING, Holding, MASS, TESTED_MASS};
use hullcheck_model::schema::mooring::numeral::*;
use hullcheck_model::schema::vessel::{BREADTH, DEPTH, DRAUGHT};

use super::class::Class;
use super::part::{Part, sorted_as, stated};
use crate::engine::prelude::*;

pub static ANCHORS: Topic = Topic::new("Anchors and cables", &[Start::Sheet(&anchors::SHEET)]);
pub static TYPE_TESTS: Topic = Topic::new("Anchor type tests", &[Start::Columns(&anchors::SHEET, anchors::APPROVAL)]);
pub static LOCKERS: Topic = Topic::new("Chain lockers", &[Start::Sheet(&anchors::LOCKERS)]);

pub const BOWER: &[Duty] = &[Duty::Bower];
pub const HIGH_HOLDING: &[Holding] = &[Holding::High, Holding::VeryHigh];
pub const LOCKER: Part = Part {
    name: "locker",
    owner: &anchors::SHEET,
    sheet: &anchors::LOCKERS,
    link: SERVES,
    optional: false,
    picks: |_| Ok(true),
};

static SHARES: Reading = Reading::convention(
    "Chain cables",
    "Chain comes in shots of 27.5 m, so two parts count as about equal while neither is more than half a shot short of its half.",
);
static RATED: Reading = Reading::convention(
    "Chain cables",
    "Where no breaking load is stated, that of K2 or K3 stud link chain is worked from its diameter by bcs-hsc 6.5.4.3.",
);

/// The formula's number, the stated one, or the greater where there are both.
pub fn equipment_number(
    c: &Calc,
    symbol: &'static str,
    clause: &'static str,
    formula: fn(&Calc) -> Result<Expr, Stop>,
) -> Result<Expr, Stop> {
    let step = c.step(symbol, NONE, clause, "equipment number");
    Ok(step.is(match (c.given(STATED_NUMBER), c.given(PROFILE_AREA)) {
        (true, false) => c.num(STATED_NUMBER),
        (true, true) => formula(c)?.max(c.num(STATED_NUMBER)),
        (false, _) => formula(c)?,
    }))
}

/// a.
pub fn freeboard(c: &Calc, clause: &'static str) -> Result<Expr, Stop> {
    if c.given(UPPER_DECK) {
        return Ok(c.num(UPPER_DECK));
    }
    let a = c.step("a", M, clause, "upper deck above the waterline").is(c.num(DEPTH) - c.num(DRAUGHT));
    if a.value() <= 0.0 {
        return Err(c.reject(DEPTH, "it is not above the draught; check the two"));
    }
    Ok(a)
}

/// The sum of `term` over the tiers that are wider than B/4.
pub fn over_tiers(c: &Calc, term: impl Fn(&Calc) -> Expr) -> Result<Expr, Stop> {
    if c.design().rows(&TIERS).is_empty() && !stated(c, FLUSH_DECK)? {
        return Err(c.reject(
            FLUSH_DECK,
            "no tier is listed; fill the Deckhouse tiers sheet, or give the item \"No deckhouse\" a yes",
        ));
    }
    Ok(sum(c.rows(&TIERS).map(|tier| when(tier.num(TIER_BREADTH).gt(c.num(BREADTH) / 4.0), term(&tier), 0.0))))
}

pub fn anchors_for<'a>(c: &Calc<'a>, duties: &[Duty]) -> Result<Vec<Calc<'a>>, Stop> {
    let mut found = Vec::new();
    for anchor in c.rows(&anchors::SHEET) {
        if duties.contains(&sorted_as(&anchor, DUTY)?) {
            found.push(anchor);
        }
    }
    Ok(found)
}

pub fn count_of(c: &Calc, duties: &[Duty]) -> Result<Expr, Stop> {
    Ok(c.step("n_fitted", NONE, "Anchors sheet", "anchors listed").is(anchors_for(c, duties)?.len() as f64))
}

pub fn total_cable(c: &Calc) -> Result<Expr, Stop> {
    let lengths = anchors_for(c, BOWER)?.into_iter().map(|anchor| anchor.num(CABLE_LENGTH));
    Ok(c.step("l_total", M, "Anchors sheet", "cable on the bower anchors").is(sum(lengths)))
}

/// The least chain on one of the `anchors` that share `total`.
pub fn share_of(c: &Calc, total: Expr, anchors: Expr) -> Expr {
    c.cite(&SHARES);
    when(anchors.gt(1.0), total / anchors - 13.75, total)
}

/// The shape of every chain load formula, in kN for a diameter in mm.
pub fn chain_load(factor: f64, d: Expr) -> Expr {
    factor * d.squared() * (44.0 - 0.08 * d) / 1000.0
}

/// The breaking load of the cable that is fitted.
pub fn rated_load(c: &Calc) -> Result<Expr, Stop> {
    if c.given(BREAKING_LOAD) || !c.is(CABLE_KIND, &[Cable::StudLink])? || c.is(GRADE, &[Grade::K1])? {
        return Ok(c.num(BREAKING_LOAD));
    }
    c.cite(&RATED);
    let factor = if c.is(GRADE, &[Grade::K2])? { 13.73 } else { 19.61 };
    Ok(c.step("BL_rated", KN, "Chain cables", "breaking load of the fitted chain")
        .is(chain_load(factor, c.num(CHAIN_DIAMETER))))
}

/// `least_share` is the part of the chain's breaking load that the fastening must bear.
pub fn bitter_end(k: Class, least_share: fn(&Calc) -> f64) -> [Check; 2] {
    let on = |title| Check::on(&anchors::SHEET, k.pick("6.5.4.6", "II 18 D.7"), title);
    [
        on("The chain's inboard end holds").at_least_by(BITTER_END, move |c| Ok(least_share(c) * rated_load(c)?)),
        on("The chain's inboard end gives way first")
            .at_most_by(BITTER_END, |c| Ok(0.3 * rated_load(c)?))
            .named("greatest-bitter-end"),
    ]
    .map(|check| check.only(DUTY, k.pick(BOWER, &[Duty::Bower, Duty::Stern])).only(CABLE_KIND, Cable::CHAINS))
}

pub fn tested_size(clause: &'static str) -> Check {
    Check::on(&anchors::SHEET, clause, "At most ten times the mass of the largest anchor tested")
        .at_most_by(MASS, |c| Ok(10.0 * c.num(TESTED_MASS)))
        .only(HOLDING, HIGH_HOLDING)
}

/// Confines a check of a locker to the anchors that have a chain to stow.
pub fn with_chain(check: Check) -> Check {
    check.only(DUTY, BOWER).only(CABLE_KIND, Cable::CHAINS)
}

pub fn divided_locker(clause: &'static str) -> Check {
    let check = LOCKER.judges(clause, "Each of two chains has its own compartment", SEPARATE, |_, p| {
        Ok(Verdict::decided(p.flag(SEPARATE)?, "A bulkhead must part the two chains."))
    });
    with_chain(check).when("there is one bower anchor", |c| Ok(anchors_for(c, BOWER)?.len() > 1))
}
