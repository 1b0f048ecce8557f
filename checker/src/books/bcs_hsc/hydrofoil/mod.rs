//! Appendix K3A1: hydrofoils. Their members also take K3.7 or K3.8, with the loads of a floating craft.

mod members;
#[cfg(test)]
mod tests;

use hullcheck_model::schema::hydrofoil::*;
use hullcheck_model::schema::vessel::{HULL_FORM, HullForm, RULE_LENGTH, SPEED};
use hullcheck_model::{Design, Number};

use super::loads::borne::only_for;
use super::materials::{Grade, grade_of};
use crate::engine::prelude::*;

static STRUCTURE: Topic = Topic::new(
    "Hydrofoil structure",
    &[
        Start::Items(ARRANGEMENT),
        Start::When(|design| other_craft(design).is_none() && super::local::TOPIC.is_started(design)),
    ],
)
.unless(other_craft);
static STRENGTH: Topic =
    Topic::new("Hydrofoil hull girder", &[Start::Sheet(&CONDITIONS), Start::Items(MIDSHIP)]).unless(other_craft);

static STRESS_FACTOR: Reading = Reading::doubtful(
    "Table K3A1.1, K3A1.6.7.2",
    "f′_m is defined and never used. Elsewhere its 2.15 divides the stresses of aluminium, while 1.45, about its root, suits thicknesses.",
    ["f′_m = 2.15", "f_m = 1.45"],
);
static RULE_MODULUS: Reading = Reading::doubtful(
    "K3A1.5.2.3",
    "The bracket has lost its operator, taken to be a minus, and L_d is not defined.",
    ["6.3 L − 60", "6.3 L_a − 60"],
);

const ONLY: &str = "only for a hydrofoil";

const STRUCTURE_DECLARATIONS: &[(&str, &str)] = &[
    ("K3A1.1.3", "A screw-driven hydrofoil for passengers or cargo"),
    ("K3A1.2.1", "Strength and stability established for take-off, alighting and turning"),
    ("K3A1.2.2", "A hard-chine hull with marked deadrise, and stable or stabilized foils"),
    ("K3A1.2.3", "Further calculations and trials for an unusual hydrofoil"),
    ("K3A1.4", "Hydrofoil plans and calculations submitted"),
    ("K3A1.6.1.5", "Complete transverse rings fitted"),
    ("K3A1.6.3.4", "Sheerstrake openings compensated"),
    ("K3A1.6.3.5", "Sheerstrake thickened at breaks in the deck"),
    ("K3A1.6.5.1", "Bottom framed longitudinally, except at the ends"),
    ("K3A1.6.5.2", "Floors at the foils agreed with the society"),
    ("K3A1.6.5.3", "A bottom girder in line with an engine bed"),
    ("K3A1.6.5.5", "Rings on both sides of the bow foil's arm, and intermediate floors"),
    ("K3A1.6.6.1", "Side framing of a type that suits the length"),
    ("K3A1.6.6.2", "Side longitudinals continuous"),
    ("K3A1.6.6.3", "Side transverses, and stringers at and forward of the machinery"),
    ("K3A1.6.6.4", "Side structure at and forward of the foils agreed with the society"),
    ("K3A1.6.6.6", "Side transverses at foils and deck brackets strengthened as the floors are"),
    ("K3A1.6.7.1", "Strength deck stiffeners borne by girders and transverses"),
    ("K3A1.6.7.4", "Special deck stiffeners agreed with the society"),
    ("K3A1.6.7.5", "Deck transverses close each ring"),
    ("K3A1.6.7.6", "Bracket transverses only on a short craft, with the full ones and the flat it needs"),
    ("K3A1.6.7.7", "Deck transverses at the foils and in the fore peak agreed with the society"),
    ("K3A1.6.7.8", "Bracket transverses agreed with the society"),
    ("K3A1.6.8.2", "A passenger hydrofoil's bulkheads also meet Section 2"),
    ("K3A1.7.1.1", "Foils lift the hull clear of waves and keep it stable"),
    ("K3A1.7.1.2", "Special tests for an unusual type of foil"),
    ("K3A1.7.1.3", "Foil sections free of dangerous cavitation"),
    ("K3A1.7.1.5", "Weight, lift, drag and thrust balanced, laden and light"),
    ("K3A1.7.1.7", "Foil loads in turns calculated"),
    ("K3A1.7.1.8", "Foil loads from motions, take-off and alighting calculated"),
    ("K3A1.7.2", "Foils and arms analysed as a frame, with their stresses"),
    ("K3A1.7.3.1", "Foil joints forged, cast or cut from plate, and welded"),
    ("K3A1.7.3.2", "Foil welding specified for access from one side"),
    ("K3A1.7.3.3", "Foil materials and welding approved"),
    ("K3A1.7.3.4", "Foil butt welds examined"),
    ("K3A1.7.3.5", "Foils stress-relieved where the society asks"),
];
const STRENGTH_DECLARATIONS: &[(&str, &str)] = &[
    ("K3A1.5.1.2", "Only continuous material counted in the section"),
    ("K3A1.5.1.3", "The severest expected sea used for the foilborne condition"),
    ("K3A1.5.2.2", "No abrupt change of section along the hull"),
    ("K3A1.5.2.5", "Moduli taken at the base line and the deck at side"),
    ("K3A1.5.2.6", "Uncompensated openings deducted"),
];

fn other_craft(design: &Design) -> Option<&'static str> {
    (design.vessel.cells.choice(HULL_FORM) != Some(HullForm::Hydrofoil)).then_some(ONLY)
}

pub(super) fn sections() -> Vec<Section> {
    let section = |topic, checks: Vec<Check>, declared| {
        let own = |check| only_for(HullForm::Hydrofoil, ONLY, check);
        Section::new(Book::BcsHsc, topic, checks.into_iter().chain(Check::declarations(declared)).map(own))
    };
    vec![
        section(&STRUCTURE, arrangement().into_iter().chain(members::checks()).collect(), STRUCTURE_DECLARATIONS),
        section(&STRENGTH, strength(), STRENGTH_DECLARATIONS),
    ]
}

/// f_m where it acts on a stress or a modulus.
fn stress_factor(c: &Calc, grade: Grade) -> Expr {
    let factor = match grade.steel {
        true => 1.0,
        false if c.doubt(&STRESS_FACTOR) => 2.15,
        false => 1.45,
    };
    c.step("f_m", NONE, "K3A1.3", "material coefficient").is(factor)
}

fn arrangement() -> Vec<Check> {
    const BEYOND: &str = "The society considers a hydrofoil beyond K3A1.1.3 individually.";
    let covered = |title, field: Number, most: f64| {
        Check::vessel("K3A1.1.3", title)
            .computes(Quantity::of(field), move |c| Ok(at_most(c.num(field), most).or_review(BEYOND)))
    };
    let l = |c: &Calc| c.num(RULE_LENGTH);
    let bulkheads = |title| Check::vessel("K3A1.6.8.1", title);
    vec![
        covered("Hydrofoil length", RULE_LENGTH, 35.0),
        covered("Speed on foils", SPEED, 40.0),
        Check::vessel("K3A1.1.3", "Two foils")
            .computes(Quantity::of(FOILS), |c| Ok(Verdict::holds(c.num(FOILS).equals(2.0)).or_review(BEYOND))),
        Check::vessel("K3A1.2.2", "Bow foil in the forward third").at_least_by(BOW_FOIL, move |c| Ok(2.0 * l(c) / 3.0)),
        Check::vessel("K3A1.2.2", "After foil in the aft third").at_most_by(AFTER_FOIL, move |c| Ok(l(c) / 3.0)),
        Check::vessel("K3A1.6.5.3", "Bottom girders in the machinery space").at_least(ENGINE_GIRDERS, 2.0),
        Check::vessel("K3A1.6.5.4", "Bottom girders forward of the bow foil").at_least(BOW_GIRDERS, 1.0),
        bulkheads("Collision bulkhead not too far forward").at_most_by(BOW_BULKHEAD, move |c| Ok(0.95 * l(c))),
        bulkheads("Collision bulkhead not too far aft")
            .at_least_by(BOW_BULKHEAD, move |c| Ok(0.92 * l(c)))
            .named("aftmost-collision-bulkhead"),
        bulkheads("After bulkhead near the stern").at_most_by(PEAK_BULKHEAD, move |c| Ok(0.08 * l(c))),
        bulkheads("Four bulkheads, two bounding the machinery").computes(Quantity::new("bulkheads", NONE), |c| {
            let [peak, aft, fore, bow] = [PEAK_BULKHEAD, ENGINES_AFT, ENGINES_FORE, BOW_BULKHEAD].map(|x| c.num(x));
            Ok(Verdict::holds(peak.lt(aft).and(aft.lt(fore)).and(fore.lt(bow))))
        }),
    ]
}

fn strength() -> Vec<Check> {
    let limit = |c: &Calc, symbol: &'static str, [calm, waves]: [f64; 2]| {
        let grade = grade_of(c, GIRDER_MATERIAL, "k")?;
        let stress = if c.is(CONDITION, &[Condition::InWaves])? { waves } else { calm };
        Ok(c.step(symbol, MPA, "Table K3A1.1", "allowable stress").is(stress / (grade.k * stress_factor(c, grade))))
    };
    let rule_modulus = |c: &Calc| {
        let l = if c.doubt(&RULE_MODULUS) { c.num(RULE_LENGTH) } else { c.num(BOW_FOIL) - c.num(AFTER_FOIL) };
        Ok(c.step("Z", CM3, "K3A1.5.2.3", "rule modulus").is((6.3 * l - 60.0).max(0.0) * 1000.0))
    };
    let short = |check: Check| check.when("only up to 35 m", |c| c.holds(c.num(RULE_LENGTH).le(35.0)));
    vec![
        Check::vessel("K3A1.5.1.1", "Floating and foilborne conditions calculated").computes(
            Quantity::new("conditions", NONE),
            |c| {
                let given = c.rows(&CONDITIONS).map(|row| row.choice(CONDITION)).collect::<Result<Vec<_>, _>>()?;
                let all = Condition::ALL.iter().all(|condition| given.contains(condition));
                Ok(Verdict::decided(
                    all,
                    "The Hydrofoil conditions sheet needs a row for each of the three conditions.",
                ))
            },
        ),
        Check::on(&CONDITIONS, "K3A1.5.2.1", "Bending stress at deck or bottom")
            .computes(Quantity::new("hull-girder-stress", MPA), move |c| {
                let sigma = 1000.0 * c.num(MOMENT) / c.num(DECK_MODULUS).min(c.num(BOTTOM_MODULUS));
                let sigma = c.step("σ", MPA, "K3A1.5.2.1", "bending stress").is(sigma);
                Ok(at_most(sigma, limit(c, "σ_am", [45.0, 85.0])?))
            })
            .also(&["K3A1.5.2.4", "Table K3A1.1"]),
        Check::on(&CONDITIONS, "K3A1.5.2.1", "Shear stress in the sides")
            .at_most_by(SIDE_SHEAR, move |c| limit(c, "τ_am", [40.0, 70.0])),
        short(Check::vessel("K3A1.5.2.3", "Midship modulus at deck").at_least_by(DECK_MODULUS, rule_modulus)),
        short(Check::vessel("K3A1.5.2.3", "Midship modulus at bottom").at_least_by(BOTTOM_MODULUS, rule_modulus)),
    ]
}
