//! K3.5.9: handrails.

use hullcheck_model::schema::handrails::{HEIGHT, PLACE, RailPlace, SHEET, SPACING};
use hullcheck_model::schema::member::PROFILE;

use super::super::materials::grade;
use super::beam::MODULUS;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Handrails", &[Start::Sheet(&SHEET)]);

pub(super) fn section() -> Section {
    let checks = [
        Check::on(&SHEET, "K3.5.9", "Stanchion in bending").computes(MODULUS, stanchion),
        Check::on(&SHEET, "K3.5.9", "Spacing of stanchions").at_most(SPACING, 1600.0),
    ];
    Section::new(Book::BcsHsc, &TOPIC, checks)
        .assuming(&["A stanchion stands alone as a cantilever, with its height of section square to the rail."])
}

fn stanchion(c: &Calc) -> Outcome {
    let (s, h) = (c.num(SPACING), c.num(HEIGHT));
    let load = match c.choice(PLACE)? {
        RailPlace::WeatherDeck | RailPlace::InnerDeck => 750.0,
        RailPlace::OuterRamp => 500.0,
        RailPlace::RoRoDeck | RailPlace::ShelteredDeck => 200.0,
    };
    let moment =
        c.step("M", NM, "K3.5.9", "moment at the foot")
            .is(c.property(PLACE, "q", N_M, "load on the rail", load) * s * h / 1e6);
    let sigma = c.step("σ_am", MPA, "K3.5.9", "permissible stress").is(grade(c)?.stress(150.0, 70.0));
    let section = c.profile(PROFILE)?.section();
    let fitted = section.inertia / section.centroid.max(section.height - section.centroid) / 1000.0;
    let required = c.step("Z", CM3, "K3.5.9", "required section modulus").is(moment / sigma);
    Ok(at_least(c.property(PROFILE, "Z_fitted", CM3, "section modulus provided", fitted), required))
}
