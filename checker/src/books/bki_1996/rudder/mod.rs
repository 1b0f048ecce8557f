//! Vol. II Section 14: rudders and nozzles.

mod flanges;
mod nozzles;
mod pintles;
#[cfg(test)]
mod tests;

use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::bearings::{self as bearing, LINING, Lining, Place};
use hullcheck_model::schema::steering::blades::{BLADE_RATE, FREQUENCY, MATERIAL, PLATE_YIELD};
use hullcheck_model::schema::steering::couplings::{self, Joint, KIND, PUSH_UP};
use hullcheck_model::schema::steering::rudders::*;
use hullcheck_model::schema::superstructures::{END_SHELL, STEEL_FACTOR};
use hullcheck_model::schema::vessel::{DISPLACEMENT, DRAUGHT, RULE_LENGTH, SERVICE, Service};

use super::hull_steel::{corrosion_addition, material_factor};
use crate::books::common::class::Class::Bki;
use crate::books::common::class_rudder::blade::HullSteel;
use crate::books::common::class_rudder::cones::Cone;
use crate::books::common::class_rudder::{bearings, blade, cones, loads, stock};
use crate::books::common::part::{OnPart, any_row};
use crate::books::common::rudder::*;
use crate::engine::prelude::*;

static RUDDER_TYPE: Reading = Reading::convention(
    "II 14 A.3",
    "Where several values of c_2 fit, the least is taken, not their product. Two or more rudders count as double rudders.",
);

fn area(c: &Calc) -> Outcome {
    let factor = |symbol, meaning| c.step(symbol, NONE, "II 14 A.3", meaning);
    let ship = match c.given(SHIP_TYPE) {
        true => c.choice(SHIP_TYPE)?,
        false if c.is(SERVICE, &[Service::Fishing])? => ShipType::TugOrTrawler,
        false => c.choice_or(SHIP_TYPE, ShipType::General, "The ship is no tug, trawler, bulk carrier or tanker.")?,
    };
    let c_1 = factor("c_1", "for the ship type").is(match ship {
        ShipType::General => lit(1.0),
        ShipType::BulkOrTanker => when(c.num(DISPLACEMENT).gt(50_000.0), 0.9, 1.0),
        ShipType::TugOrTrawler => lit(1.7),
    });
    let (foil, horned) = (loads::foil(c, Bki)?, c.is(TYPE, &[Support::SemiSpade])?);
    let c_2 = factor("c_2", "for the rudder type").is(match foil {
        Foil::HighLift => 0.7,
        _ if c.design().rows(&SHEET).len() > 1 => 0.8,
        _ if horned => 0.9,
        _ => 1.0,
    });
    let c_3 = factor("c_3", "for the profile").is(if foil == Foil::Hollow { 0.8 } else { 1.0 });
    let c_4 = factor("c_4", "for the position").is(if c.is(POSITION, &[Position::OutsideJet])? { 1.5 } else { 1.0 });
    let a = loads::area(c, Bki)?;
    let fitted = if horned { a + 0.5 * c.num(HORN_AREA) } else { a };
    Ok(at_least(fitted, c_1 * c_2 * c_3 * c_4 * 1.75 * c.num(RULE_LENGTH) * c.num(DRAUGHT) / 100.0))
}

fn hull_steel(c: &Calc, p: &Calc) -> Result<HullSteel, Stop> {
    if !p.is(MATERIAL, Stuff::STEELS)? {
        return review("The plating is given only for steel.");
    }
    // k = 1 is safe only for steel at least as strong as ordinary hull steel.
    let weak = !p.given(STEEL_FACTOR) && c.holds(p.num(PLATE_YIELD).lt(235.0))?;
    let k = if weak { p.num(STEEL_FACTOR) } else { material_factor(p) };
    Ok(HullSteel { k, t_k: corrosion_addition(p), least: c.at_best(END_SHELL, 0.0) })
}

fn stocks() -> Vec<Check> {
    let area =
        Check::on(&SHEET, "II 14 A.3", "Recommended rudder area").computes(Quantity::new("rudder-area", M2), area);
    let mut checks = vec![area.reading(&RUDDER_TYPE).advisory()];
    checks.extend(stock::checks(Bki));
    checks.extend(Check::declarations(&[
        ("II 14 A.1.1", "The ship manoeuvres well enough"),
        ("II 14 A.1.3", "The steering gear meets Volume III, Section 14"),
        ("II 14 A.1.4", "Steering gear space is easy to reach and apart from the machinery"),
        ("II 14 A.1.5", "Any ice strengthening meets Section 15"),
        ("II 14 A.2.1", "A carrier and its seat bear the rudder's weight"),
        ("II 14 A.2.2", "The rudder cannot lift"),
        ("II 14 A.2.3", "A watertight trunk, or glands above the waterline, seal the stock"),
        ("II 14 A.4.1", "Stock, pintle and bolt materials meet Volume V"),
        ("II 14 C.1.2", "The steering gear is sized on the rule's stock diameter"),
        ("II 14 C.1.4", "The stock cannot slide along its axis"),
    ]));
    checks.push(
        Check::declaration("II 14 A.4.3", "Deflection of a higher strength stock does not pinch the bearings")
            .when("no stock yields above 235 MPa", stock::any_of_higher_strength),
    );
    checks
}

fn joints() -> Vec<Check> {
    let with = |kind| any_row(&couplings::SHEET, KIND, kind);
    let mut checks = flanges::checks();
    checks.extend(cones::checks(Bki));
    checks.extend([
        COUPLING
            .check("II 14 D.4.2.3", "Guide to the least push-up length", ("guide-push-up", MM), |_, p| {
                Ok(at_least(p.num(PUSH_UP), Cone::of(p, Bki)?.mean / 150.0))
            })
            .only_where(COUPLING, KIND, Joint::CONES)
            .advisory(),
        COUPLING
            .check("II 14 D.4.2.3", "Force to push up a hydraulic cone", ("push-up-force", N), |c, p| {
                Ok(Verdict::recommend(Cone::of(p, Bki)?.push_up_force(c, p)?))
            })
            .only_where(COUPLING, KIND, &[Joint::HydraulicCone])
            .advisory(),
        Check::declaration("II 14 D.1", "Couplings meet the general requirements, whose page is missing"),
        Check::declaration("II 14 D.2", "Horizontal flanges meet the missing page and Section 19")
            .when("no flange is horizontal", with(flanges::HORIZONTAL)),
        Check::declaration("II 14 D.4.1.1", "The cone fits closely and its nut is locked")
            .when("no cone is keyed", with(&[Joint::KeyedCone])),
        Check::declaration("II 14 D.4.2.2", "The nut of a hydraulic cone is locked to the stock, not the blade")
            .when("no cone is hydraulic", with(&[Joint::HydraulicCone])),
    ]);
    checks
}

fn body() -> Vec<Check> {
    let mut checks: Vec<_> = blade::checks(Bki, hull_steel).into_iter().map(with_blade).collect();
    let frequency = BLADE.at_least("II 14 E.1.5", "Natural frequency clear of the propeller's", FREQUENCY, |_, p| {
        Ok(1.1 * p.num(BLADE_RATE))
    });
    checks.push(frequency.only_stated(BLADE, FREQUENCY).advisory());
    checks.extend(Check::declarations(&[
        ("II 14 E.1.1", "Webs both ways make the body a beam, and the aft edge is stiffened"),
        ("II 14 E.2.2", "Plating is fillet or slot welded to the webs, with no tenon welds"),
        ("II 14 E.3.1", "Enough vertical webs stand at the coupling"),
    ]));
    checks
}

fn bushes() -> Vec<Check> {
    let places = [(NECK_BEARING, Place::Neck), (UPPER_BEARING, Place::Upper), (PINTLE_BEARING, Place::Pintle)];
    let mut checks: Vec<_> = places.into_iter().flat_map(|(part, place)| bearings::checks(Bki, part, place)).collect();
    let with = |linings| any_row(&bearing::SHEET, LINING, linings);
    checks.extend(pintles::bearing());
    checks.extend([
        Check::declaration("II 14 E.4.1", "Bearings have liners and bushes, or the stock is thickened for machining"),
        Check::declaration("II 14 E.4.2", "The bearings are lubricated"),
        Check::declaration("II 14 E.4.5", "Galvanic corrosion at the bearings is guarded against")
            .when("no bearing is of bronze or steel", with(&[Lining::Bronze, Lining::Steel])),
        Check::declaration("II 14 E.6", "Clearance allows for the bush's swelling and warming")
            .when("every bearing is of metal", with(&[Lining::LignumVitae, Lining::SoftSynthetic, Lining::Synthetic])),
    ]);
    checks
}

pub(super) fn sections() -> Vec<Section> {
    let trunk = Check::on(&SHEET, "II 14 C.4", "Stress in a trunk that carries rudder forces")
        .at_most_by(TRUNK_STRESS, |c| Ok(0.35 * c.num(TRUNK_YIELD)))
        .only_given(TRUNK_STRESS);
    let mut stoppers = stock::stoppers(Bki);
    stoppers.push(Check::declaration("II 14 G.3", "Stoppers and locking device meet Volume III, Section 14"));
    let topics = [
        (&STOCKS, stocks()),
        (&TRUNKS, vec![stock::seals(Bki), trunk]),
        (&COUPLINGS, joints()),
        (&BLADES, body()),
        (&BEARINGS, bushes()),
        (&PINTLES, pintles::checks()),
        (&stock::STOPPERS, stoppers),
        (&NOZZLES, nozzles::checks()),
    ];
    topics.map(|(topic, checks)| Section::new(Book::Bki1996, topic, checks)).into()
}
