//! Vol. II Section 18: anchors, chain cables and ropes.

mod table;
#[cfg(test)]
mod tests;

use hullcheck_model::schema::mooring::anchors::*;

use self::table::Stream;
use crate::books::common::class::Class::Bki;
use crate::books::common::equipment::{
    self, ANCHORS, BOWER, HIGH_HOLDING, TYPE_TESTS, anchors_for, count_of, share_of, total_cable,
};
use crate::books::common::part::any_row;
use crate::books::common::ropes::{self, Tabled};
use crate::engine::prelude::*;

static ANCHOR_PAGE: Reading = Reading::lost(
    "II 18 C",
    "C.1 to C.5 are mostly missing. A third bower anchor may be a spare, since D.4 divides the chain between two. No tolerance on mass is taken.",
);
static STERN: Reading = Reading::doubtful(
    "II 18 C.6",
    "The 35 % may be of the table's bower anchor or of the heaviest that is fitted.",
    ["the table's mass", "the fitted mass"],
);
static FASTENING: Reading = Reading::doubtful(
    "II 18 D.7",
    "The least strength of the fastening is printed as 5 %. The same text in bcs-hsc 6.5.4.6 has 15 %.",
    ["5 %", "15 %"],
);

const ALL_BOWERS: &[Duty] = &[Duty::Bower, Duty::Spare];

fn heavy_enough(c: &Calc, required: Expr) -> Outcome {
    let verdict = at_least(c.num(MASS), required);
    Ok(match c.is(HOLDING, HIGH_HOLDING)? {
        true => {
            verdict.or_review("A high holding power anchor may be lighter, by a share that is on the missing page.")
        }
        false => verdict,
    })
}

fn stern_mass(c: &Calc) -> Outcome {
    let mut bowers = vec![table::mass(c)?];
    if !c.doubt(&STERN) {
        bowers.extend(anchors_for(c, BOWER)?.iter().map(|bower| bower.num(MASS)));
    }
    heavy_enough(c, 0.35 * greatest(bowers))
}

fn anchors() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let stream = |check: Check| {
        check
            .only(DUTY, &[Duty::Stream])
            .when("the table lists no stream anchor above Z = 205", |c| c.holds(table::numeral(c)?.le(205.0)))
    };
    vec![
        Check::vessel("II 18 C.1", "Number of bower anchors, with any spare")
            .computes(Quantity::new("anchors", NONE), |c| Ok(at_least(count_of(c, ALL_BOWERS)?, table::anchors(c)?)))
            .reading(&ANCHOR_PAGE)
            .also(&["II 18 B", "II 18 Table 18.2"]),
        Check::vessel("II 18 D.4", "Two bower anchors on their chains")
            .computes(Quantity::new("bower-anchors", NONE), |c| Ok(at_least(count_of(c, BOWER)?, 2.0))),
        on("II 18 C.1", "Mass of a bower anchor")
            .computes(Quantity::of(MASS), |c| heavy_enough(c, table::mass(c)?))
            .only(DUTY, ALL_BOWERS)
            .reading(&ANCHOR_PAGE),
        on("II 18 C.6", "Mass of a stern anchor").computes(Quantity::of(MASS), stern_mass).only(DUTY, &[Duty::Stern]),
        on("II 18 C.6", "Chain of a stern anchor")
            .at_least_by(CHAIN_DIAMETER, |c| table::chain_for_mass(c, c.num(MASS).max(0.35 * table::mass(c)?)))
            .only(DUTY, &[Duty::Stern])
            .only(CABLE_KIND, Cable::CHAINS),
        stream(
            on("II 18 Table 18.2", "Mass of a stream anchor")
                .computes(Quantity::of(MASS), |c| heavy_enough(c, table::stream(c, Stream::Mass)?)),
        ),
        stream(
            on("II 18 Table 18.2", "Length of a stream anchor's cable")
                .at_least_by(CABLE_LENGTH, |c| table::stream(c, Stream::Length)),
        ),
        stream(
            on("II 18 Table 18.2", "Strength of a stream anchor's cable").computes(Quantity::of(BREAKING_LOAD), |c| {
                Ok(at_least(equipment::rated_load(c)?, table::stream(c, Stream::Load)?))
            }),
        ),
        on("II 18 D.5", "A stream anchor is on chain or steel wire")
            .one_of(CABLE_KIND, &[Cable::StudLink, Cable::Studless, Cable::Wire])
            .only(DUTY, &[Duty::Stream])
            .also(&["II 18 F.1.3"]),
        Check::declaration("II 18 C.5", "High holding power anchors passed their holding tests")
            .when("every anchor is an ordinary one", any_row(&SHEET, HOLDING, HIGH_HOLDING)),
        Check::declaration("II 18 C.6", "Stern anchor gear and its windlass meet the rules for bower gear")
            .when("there is no stern anchor", any_row(&SHEET, DUTY, &[Duty::Stern])),
    ]
}

fn cables() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let mut checks = vec![
        on("II 18 D.1", "Stud link chain")
            .computes(Quantity::of(CABLE_KIND), |c| match c.choice(CABLE_KIND)? {
                Cable::StudLink => Ok(Verdict::decided(true, "")),
                _ => review("Table 18.2 provides only for stud link chain."),
            })
            .only(DUTY, &[Duty::Bower, Duty::Stern]),
        on("II 18 D.1", "Chain diameter")
            .at_least_by(CHAIN_DIAMETER, table::chain_diameter)
            .only(DUTY, BOWER)
            .only(CABLE_KIND, Cable::CHAINS),
        on("II 18 D.2", "Strength of K1 chain on a high holding power anchor")
            .at_least(CHAIN_TENSILE, 400.0)
            .only(DUTY, &[Duty::Bower, Duty::Stern])
            .only(HOLDING, HIGH_HOLDING)
            .only(GRADE, &[Grade::K1]),
        Check::vessel("II 18 D.4", "Total length of chain")
            .computes(Quantity::new("chain-length", M), |c| Ok(at_least(total_cable(c)?, table::chain_length(c)?))),
        on("II 18 D.4", "About half of the chain on each bower")
            .at_least_by(CABLE_LENGTH, |c| Ok(share_of(c, table::chain_length(c)?, lit(2.0))))
            .only(DUTY, BOWER),
    ];
    checks.extend(equipment::bitter_end(Bki, |c| if c.doubt(&FASTENING) { 0.05 } else { 0.15 }));
    checks.extend(Check::declarations(&[
        ("II 18 D.1", "Chain material meets Volume V"),
        ("II 18 D.3", "K2 and K3 chain comes from, and is heat treated by, recognised firms"),
        ("II 18 D.6", "A swivel lies between anchor and chain, and spare shackles are carried"),
        ("II 18 D.7", "The chain can be slipped from outside its locker"),
    ]));
    checks
}

pub(super) fn sections() -> Vec<Section> {
    let locker = Check::declarations(&[
        ("II 18 E.1", "The chain leads straight in and stows itself"),
        ("II 18 E.2", "The locker is watertight where its flooding would do harm"),
        ("II 18 E.3", "The locker drains"),
        ("II 18 E.4", "The locker's walls meet Section 12"),
        ("II 18 E.5", "On a tanker, the locker is sited as the rules for tankers require"),
    ]);
    let traded = Check::vessel(
        "II 18 F.1.6",
        "Strength of all mooring lines, where more and lighter ones replace those over 500 kN",
    )
    .computes(Quantity::new("mooring-strength", KN), |c| {
        Ok(at_least(ropes::mooring_strength(c)?, table::rope(c, Tabled::Lines)? * table::rope(c, Tabled::LineLoad)?))
    })
    .when("the table's lines break at 500 kN or less", |c| c.holds(table::rope(c, Tabled::LineLoad)?.gt(500.0)));
    vec![
        Section::new(Book::Bki1996, &ANCHORS, anchors().into_iter().chain(cables())),
        Section::new(Book::Bki1996, &TYPE_TESTS, [equipment::tested_size("II 18 C.5")]),
        Section::new(
            Book::Bki1996,
            &equipment::LOCKERS,
            [equipment::divided_locker("II 18 E.1")].into_iter().chain(locker),
        ),
        ropes::section(Bki, table::rope, [traded]),
    ]
}
