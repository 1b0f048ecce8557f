//! Chapter 6: steering systems.

mod bearings;
mod blades;
mod couplings;
mod gear;
mod nozzles;
mod stocks;
#[cfg(test)]
mod tests;
mod tillers;

use crate::books::common::rudder::{BEARINGS, BLADES, COUPLINGS, GEAR, NOZZLES, PINTLES, STOCKS, TRUNKS};
use crate::engine::prelude::*;

pub(super) fn sections() -> Vec<Section> {
    let topics = [
        (&GEAR, gear::checks()),
        (&STOCKS, stocks::checks()),
        (&stocks::MAINPIECES, stocks::mainpieces()),
        (&bearings::SOLE_PIECES, bearings::sole_pieces()),
        (&BEARINGS, bearings::checks()),
        (&PINTLES, bearings::pintles()),
        (&TRUNKS, bearings::trunks()),
        (&COUPLINGS, couplings::checks()),
        (&BLADES, blades::checks()),
        (&NOZZLES, nozzles::checks()),
        (&tillers::TOPIC, tillers::checks()),
    ];
    topics.map(|(topic, checks)| Section::new(Book::NscvC5a, topic, checks)).into()
}
