//! K3.7: local scantlings of steel and aluminium craft.

pub(super) mod beam;
pub(super) mod bulkheads;
mod concentrated;
mod corrugations;
mod details;
mod doors;
mod handrails;
mod pillars;
pub(super) mod plating;
mod primary;
pub(super) mod section;
mod stiffeners;
mod tanks;
#[cfg(test)]
pub(super) mod tests;

use hullcheck_model::schema::member::Zone;
use hullcheck_model::schema::{
    pillars as pillar_sheet, plates, primary as primary_sheet, stiffeners as stiffener_sheet,
};

use crate::engine::prelude::*;

pub(super) static TOPIC: Topic = Topic::new(
    "Local structure",
    &[
        Start::Sheet(&plates::SHEET),
        Start::Sheet(&stiffener_sheet::SHEET),
        Start::Sheet(&primary_sheet::SHEET),
        Start::Sheet(&pillar_sheet::SHEET),
    ],
);

const ASSUMPTIONS: &[&str] = &[
    "A member bounds no tank, and a deck carries no cargo, unless that is stated or seen in the CAD model.",
    "A plate is a keel, bilge or sheer strake only where the project or the export's label says so. A hard chine has no bilge.",
    "A bulkhead is a collision bulkhead only where that is stated. The bulkhead deck is at the depth D unless its height is stated.",
    "Webs are square to the plating, and primary members form no grillage and carry no point load, unless stated or seen in the CAD model.",
    "The attached plating is of the member's own material.",
    "The rounding tolerances of K3.1.6 are applied. Every other relief is off unless it is listed among the particulars.",
];

/// These refer to Chapter 1, which hullcheck lacks. They stand with the members so that they are never overlooked.
const LOST_CHAPTER: &[(&str, &str)] =
    &[("K3.7.5", "Buckling strength is proved to Chapter 1"), ("K3.7.6", "Fatigue strength is proved to Chapter 1")];

const BOTTOM: &[Zone] = &[Zone::Bottom, Zone::Bilge];
const SIDES: &[Zone] = &[Zone::Side, Zone::Transom, Zone::FrontWall];
const TUNNEL: &[Zone] = &[Zone::WetDeck, Zone::InnerSide];

pub(super) fn sections() -> Vec<Section> {
    let section = |checks| Section::new(Book::BcsHsc, &TOPIC, checks);
    vec![
        section(plating::checks()).assuming(ASSUMPTIONS),
        section(stiffeners::checks()),
        section(primary::checks()),
        section(pillars::checks()),
        section(bulkheads::checks()),
        section(concentrated::checks()),
        section(Check::declarations(LOST_CHAPTER).collect()),
        corrugations::section(),
        doors::section(),
        tanks::arrangements(),
        tanks::swash_bulkheads(),
        handrails::section(),
        details::section(),
    ]
}
