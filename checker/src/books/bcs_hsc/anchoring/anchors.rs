//! 6.2 and 6.5.3 to 6.5.6: anchors and their cables.

use hullcheck_model::schema::mooring::anchors::*;
use hullcheck_model::schema::vessel::{HULL_FORM, HullForm};

use super::table;
use crate::books::common::class::Class::Bcs;
use crate::books::common::equipment::{
    BOWER, HIGH_HOLDING, anchors_for, bitter_end, chain_load, count_of, rated_load, share_of, tested_size, total_cable,
};
use crate::books::common::part::any_row;
use crate::engine::prelude::*;

static STUDLESS: Reading = Reading::doubtful(
    "6.5.4.4",
    "The formulas printed for the breaking load are those of a stud link chain's proof load, which (b) asks the studless chain to match. So they may be PL, with BL twice that.",
    ["breaking loads", "proof loads"],
);

const ORDINARY: &str = "The society considers an ordinary anchor individually.";

/// The breaking load of the table's stud link chain.
fn stud_link_load(c: &Calc) -> Result<Expr, Stop> {
    let load = chain_load(table::by_grade(c, 13.73, 19.61)?, table::chain_diameter(c)?);
    Ok(c.step("BL", KN, "6.5.4.3", "breaking load of the table's chain").is(load))
}

fn studless_load(c: &Calc) -> Result<Expr, Stop> {
    let load = chain_load(table::by_grade(c, 9.807, 13.73)?, table::chain_diameter(c)?);
    Ok(c.step("BL", KN, "6.5.4.4", "breaking load of studless chain").is(if c.doubt(&STUDLESS) {
        load
    } else {
        2.0 * load
    }))
}

/// The length of chain that one rope replaces.
fn replaced_length(c: &Calc) -> Result<Expr, Stop> {
    Ok(table::chain_length(c)? / table::anchors(c)?)
}

fn total_mass(c: &Calc) -> Outcome {
    let (mut fitted, mut shares) = (Vec::new(), Vec::new());
    for anchor in anchors_for(c, BOWER)? {
        fitted.push(anchor.num(MASS));
        shares.push(match anchor.choice(HOLDING)? {
            Holding::Ordinary => return review(ORDINARY),
            Holding::High => lit(1.0),
            Holding::VeryHigh => lit(2.0) / 3.0,
        });
    }
    Ok(at_least(sum(fitted), sum(shares) * table::mass(c)?))
}

fn numbers() -> [Check; 6] {
    const MULTIHULLS: &[HullForm] = &[HullForm::Catamaran, HullForm::Swath, HullForm::Trimaran];
    let in_table = |clause, title| {
        Check::vessel(clause, title).computes(Quantity::new("equipment-number", NONE), |c| {
            Ok(at_most(table::number(c)?, 1300.0).or_review("Table 6.5.1 ends at an equipment number of 1300."))
        })
    };
    let count = Quantity::new("anchors", NONE);
    [
        Check::vessel("6.2.1", "At least one anchor")
            .computes(count.clone(), |c| Ok(at_least(count_of(c, BOWER)?, 1.0))),
        in_table("6.5.2.1", "Equipment number of a monohull")
            .when("the craft is a multihull", |c| Ok(!c.is(HULL_FORM, MULTIHULLS)?)),
        in_table("6.5.2.1.1", "Equipment number of a multihull").only(HULL_FORM, MULTIHULLS),
        Check::vessel("6.5.3.1", "Two anchors above an equipment number of 600")
            .computes(count, |c| Ok(at_least(count_of(c, BOWER)?, table::anchors(c)?)))
            .also(&["Table 6.5.1"]),
        Check::vessel("6.5.3.3", "Mass of all bow anchors")
            .computes(Quantity::new("total-mass", KG), total_mass)
            .when("there is no bower anchor", |c| Ok(!anchors_for(c, BOWER)?.is_empty())),
        Check::vessel("6.5.4.2", "Total length of cable")
            .computes(Quantity::new("chain-length", M), |c| Ok(at_least(total_cable(c)?, table::chain_length(c)?))),
    ]
}

fn anchors_and_chains() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let (hhp, stud, studless): (&[_], &[_], &[_]) = (&[Holding::High], &[Cable::StudLink], &[Cable::Studless]);
    vec![
        on("6.5.3.2", "An anchor of high or very high holding power").computes(Quantity::of(HOLDING), |c| {
            if c.is(HOLDING, HIGH_HOLDING)? { Ok(Verdict::decided(true, "")) } else { review(ORDINARY) }
        }),
        on("6.5.3.3", "An HHP anchor at most 3 % light")
            .at_least_by(MASS, |c| Ok(0.97 * table::mass(c)?))
            .only(HOLDING, hhp),
        on("6.5.3.3", "An HHP anchor at most 7 % heavy")
            .computes(Quantity::new("greatest-mass", KG), |c| {
                Ok(at_most(c.num(MASS), 1.07 * table::mass(c)?)
                    .or_review("The cable and windlass of the table are not sized for so heavy an anchor."))
            })
            .only(HOLDING, hhp),
        on("6.5.3.4", "Mass of a VHHP anchor")
            .at_least_by(MASS, |c| Ok(2.0 * table::mass(c)? / 3.0))
            .only(HOLDING, &[Holding::VeryHigh]),
        on("6.5.4.1", "Grade of chain for the anchor").computes(Quantity::of(GRADE), |c| {
            match (c.choice(HOLDING)?, c.choice(GRADE)?) {
                (Holding::VeryHigh, grade) => Ok(Verdict::decided(grade == Grade::K3, "A VHHP anchor takes grade K3.")),
                (Holding::High, grade) => {
                    Ok(Verdict::decided(grade != Grade::K1, "An HHP anchor takes grade K2 or K3."))
                }
                (Holding::Ordinary, _) => table::by_grade(c, (), ()).map(|()| Verdict::decided(true, "")),
            }
        }),
        on("6.5.4.1", "Diameter of stud link chain")
            .at_least_by(CHAIN_DIAMETER, table::chain_diameter)
            .only(CABLE_KIND, stud),
        on("6.5.4.2", "This anchor's share of the chain")
            .at_least_by(CABLE_LENGTH, |c| Ok(share_of(c, table::chain_length(c)?, table::anchors(c)?)))
            .only(CABLE_KIND, Cable::CHAINS),
        on("6.5.4.3", "Breaking load of stud link chain")
            .computes(Quantity::of(BREAKING_LOAD), |c| Ok(at_least(rated_load(c)?, stud_link_load(c)?)))
            .only(CABLE_KIND, stud),
        on("6.5.4.4", "Studless chain only up to an equipment number of 205")
            .computes(Quantity::new("equipment-number", NONE), |c| Ok(at_most(table::number(c)?, 205.0)))
            .only(CABLE_KIND, studless),
        on("6.5.4.4", "Breaking load of studless chain")
            .at_least_by(BREAKING_LOAD, studless_load)
            .only(CABLE_KIND, studless),
        on("6.5.4.4", "Proof load of studless chain")
            .at_least_by(PROOF_LOAD, |c| Ok(0.5 * studless_load(c)?))
            .only(CABLE_KIND, studless),
    ]
}

fn ropes() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let wire = [
        on("6.5.5.2", "Length of a wire")
            .at_least_by(CABLE_LENGTH, |c| {
                let en = table::number(c)?;
                Ok(replaced_length(c)? * when(en.le(130.0), 1.0, when(en.le(500.0), (en + 850.0) / 900.0, 1.5)))
            })
            .also(&["6.5.5.1"]),
        on("6.5.5.3", "Breaking load of a wire").at_least_by(BREAKING_LOAD, stud_link_load),
        on("6.5.5.4", "Chain between anchor and wire")
            .at_least_by(LEADER, |c| Ok(c.bound(REACH, 12.5, Some(lit(0.1))).min(12.5))),
    ];
    let fibre = [
        on("6.5.6.1", "Fibre rope only up to an equipment number of 130")
            .computes(Quantity::new("equipment-number", NONE), |c| Ok(at_most(table::number(c)?, 130.0))),
        on("6.5.6.2", "A fibre other than polypropylene").one_of(CABLE_KIND, &[Cable::Polyamide, Cable::Polyester]),
        on("6.5.6.3", "Length of a fibre rope")
            .at_least_by(CABLE_LENGTH, |c| {
                let en = table::number(c)?;
                Ok(replaced_length(c)? * when(en.le(60.0), 1.0, (en + 80.0) / 140.0))
            })
            .when("fibre rope is not allowed at this equipment number", |c| c.holds(table::number(c)?.le(130.0))),
        on("6.5.6.4", "Breaking load of a fibre rope")
            .at_least_by(BREAKING_LOAD, |c| Ok(2.2 * stud_link_load(c)?.pow(lit(8.0) / 9.0))),
        on("6.5.6.5", "Chain between anchor and fibre rope")
            .computes(Quantity::of(LEADER), |c| Ok(more_than(c.num(LEADER), 0.0))),
    ];
    let wire = wire.map(|check| check.only(CABLE_KIND, &[Cable::Wire]));
    wire.into_iter()
        .chain(
            fibre.map(|check| check.when_first("the cable is not a fibre rope", |c| c.is(CABLE_KIND, Cable::FIBRES))),
        )
        .collect()
}

pub(super) fn checks() -> Vec<Check> {
    let of_bowers = anchors_and_chains().into_iter().chain(ropes());
    let mut checks = Vec::from(numbers());
    checks.extend(of_bowers.map(|check| check.when_first("it is not a bower anchor", |c| c.is(DUTY, BOWER))));
    checks.extend(bitter_end(Bcs, |_| 0.15));
    checks.extend(Check::declarations(&[
        ("6.1.2", "Anchoring, towing and berthing put the crew at little risk"),
        ("6.2.1", "The anchor can be let go and recovered safely, and anchor and chain are tested as class requires"),
        ("6.2.2", "Any enclosed anchor space has safe access, walkways, light and guards"),
        ("6.2.3", "The operating compartment can talk with the anchor party"),
        ("6.2.4", "The cable cannot chafe or foul, and the anchor can be secured"),
        ("6.2.5", "The hull is protected from the anchor and cable"),
        ("6.5.1", "The equipment number is submitted with its drawing"),
        ("6.5.3.1", "Bow anchors are ready for use and stow firmly, with chafing lips and a reinforced shell"),
        ("6.5.3.2", "The anchors are of an approved design"),
        ("6.5.3.5", "The anchors need no setting, and passed their holding tests"),
        ("6.5.12", "Sea trials before the surveyor prove the hoisting speed and the brake"),
    ]));
    let chains = Check::declarations(&[
        ("6.5.4.1", "Chain material meets the rules for materials"),
        ("6.5.4.5", "A swivel lies between anchor and chain, and spare shackles are carried"),
        ("6.5.4.6", "The chain can be slipped from outside its locker"),
    ]);
    checks.extend(chains.map(|check| check.when("no cable is a chain", any_row(&SHEET, CABLE_KIND, Cable::CHAINS))));
    checks
}

pub(super) fn type_tests() -> Vec<Check> {
    let ratio = Check::on(&SHEET, "6.5.3.5", "Holding power against an ordinary anchor")
        .at_least_by(HOLDING_RATIO, |c| Ok(lit(if c.is(HOLDING, &[Holding::VeryHigh])? { 4.0 } else { 2.0 })));
    vec![ratio.only(HOLDING, HIGH_HOLDING), tested_size("6.5.3.5")]
}
