//! K3.10: spade rudders.

use hullcheck_model::schema::steering::bearings::{self as bearing, BUSH, CLEARANCE, LINER, LINING, Lining, Place};
use hullcheck_model::schema::steering::blades::{MATERIAL, PLATE_TENSILE, PLATE_YIELD};
use hullcheck_model::schema::steering::couplings::{
    self, BAR_AREA, BAR_YIELD, FRICTION_DIAMETER, JOINS, Joins, Joint, KIND, THREAD,
};
use hullcheck_model::schema::steering::rudders::{SHEET, Support, TYPE};
use hullcheck_model::schema::steering::tillers::GEAR_TORQUE;
use hullcheck_model::schema::steering::{RUDDER, Stuff};
use hullcheck_model::schema::vessel::RULE_LENGTH;

use super::materials::steel_factor;
use crate::books::common::class::Class::Bcs;
use crate::books::common::class_rudder::blade::HullSteel;
use crate::books::common::class_rudder::cones::Cone;
use crate::books::common::class_rudder::{bearings, blade, cones, loads, stock};
use crate::books::common::part::{OnPart, any_row};
use crate::books::common::rudder::*;
use crate::engine::prelude::*;

static ALUMINIUM: Reading = Reading::doubtful(
    "K3.10.8.2.1",
    "For aluminium, k of K3.2.3.3 is based on 100 MPa, while this formula has one coefficient, that of 235 MPa steel. It would make aluminium thinner than steel, so k is worked on both bases.",
    ["k on 235 MPa", "k on 100 MPa"],
);

const ELSEWHERE: &str = "K3.10 covers spade rudders with cone couplings. Chapter 1, Section 18 governs any other.";

fn flanged(c: &Calc) -> bool {
    c.design().rows(&couplings::SHEET).iter().map(|row| &row.cells).any(|cells| {
        cells.text(RUDDER).is_some_and(|id| id.eq_ignore_ascii_case(&c.row().id))
            && cells.choice(JOINS) != Some(Joins::Pintle)
            && cells.choice(KIND).is_some_and(|kind| Joint::FLANGES.contains(&kind))
    })
}

fn covered(c: &Calc) -> Result<bool, Stop> {
    if c.choice(TYPE)? != Support::Spade {
        return review(ELSEWHERE);
    }
    if flanged(c) {
        c.refer(ELSEWHERE);
    }
    Ok(true)
}

fn hull_steel(c: &Calc, p: &Calc) -> Result<HullSteel, Stop> {
    let r_eh = p.num(PLATE_YIELD);
    let (k, t_k) = match p.choice(MATERIAL)? {
        Stuff::Steel | Stuff::Stainless => (steel_factor(r_eh), 2.0),
        Stuff::Aluminium => {
            (if c.doubt(&ALUMINIUM) { 235.0 } else { 100.0 } / r_eh.min(0.7 * p.num(PLATE_TENSILE)), 0.0)
        }
        _ => return review("The plating is given only for steel and aluminium."),
    };
    Ok(HullSteel {
        k: c.step("k", NONE, "K3.2", "material factor of the plating").is(k),
        t_k: c.step("t_k", MM, "K3.10.8.2.1", "corrosion addition").is(t_k),
        least: c
            .step("t_min", MM, "Table K3.7.2", "least bottom plating")
            .is((1.35 * c.num(RULE_LENGTH).cbrt()).max(2.5)),
    })
}

fn stocks() -> Vec<Check> {
    let mut checks = vec![Check::on(&SHEET, "K3.10.1.1", "A spade rudder").one_of(TYPE, &[Support::Spade])];
    checks.extend(stock::checks(Bcs));
    checks.extend(Check::declarations(&[
        ("K3.10.1.2", "Steering gear space is easy to reach and apart from the machinery"),
        ("K3.10.2.1", "A carrier and its seat bear the rudder's weight"),
        ("K3.10.2.2", "The rudder cannot lift, and the stock's housing blends into the blade"),
        ("K3.10.2.3", "A watertight trunk, or glands above the waterline, seal the stock"),
        ("K3.10.3.1", "Stock, pintle and bolt materials meet Chapter 2"),
        ("K3.10.5.3", "The steering gear suits the rudder's type and profile"),
        ("K3.10.6.1.4", "The stock cannot slide along its axis"),
    ]));
    checks.push(
        Check::declaration("K3.10.3.3", "Deflection of a higher strength stock does not pinch the bearings")
            .when("no stock yields above 235 MPa", stock::any_of_higher_strength),
    );
    checks
}

fn joints() -> Vec<Check> {
    let kind = COUPLING.judges("K3.10.7.1.2", "A cone coupling", KIND, |_, p| match p.is(KIND, Joint::FLANGES)? {
        true => review(ELSEWHERE),
        false => Ok(Verdict::decided(true, "")),
    });
    let bar = COUPLING.at_least("K3.10.7.3.2", "Flat bar that secures the nut", BAR_AREA, |c, p| {
        let slip =
            Cone::of(p, Bcs)?.push_up_force(c, p)? / 2.0 * 0.3 * (p.num(FRICTION_DIAMETER) / p.num(THREAD) - 0.6);
        Ok(c.step("P_s", N, "K3.10.7.3.2", "shear force on the bar").is(slip) * lit(3.0).sqrt() / p.num(BAR_YIELD))
    });
    let with = |kind| any_row(&couplings::SHEET, KIND, kind);
    let mut checks = vec![kind];
    checks.extend(cones::checks(Bcs));
    checks.extend([
        bar.only_stated(COUPLING, BAR_AREA).only_where(COUPLING, KIND, &[Joint::HydraulicCone]),
        Check::declaration("K3.10.7.1.1", "The coupling passes on the stock's whole torque"),
        Check::declaration("K3.10.7.2.1.1", "The cone fits closely and its nut is locked")
            .when("no cone is keyed", with(&[Joint::KeyedCone])),
        Check::declaration("K3.10.7.3.2", "The nut of a hydraulic cone is locked to the stock, not the blade")
            .when("no cone is hydraulic", with(&[Joint::HydraulicCone])),
    ]);
    checks
}

fn bushes() -> Vec<Check> {
    const SOFT: &[Lining] = &[Lining::LignumVitae, Lining::SoftSynthetic, Lining::Synthetic];
    let mut checks = Vec::new();
    for (part, place) in [(NECK_BEARING, Place::Neck), (UPPER_BEARING, Place::Upper)] {
        checks.extend(bearings::checks(Bcs, part, place));
        let bush =
            part.judges("K3.10.8.4.1", "Thickness of the bush", BUSH, |c, p| match c.holds(p.num(BUSH).gt(0.0))? {
                true => Ok(at_least(p.num(BUSH), bearings::least_bush(p)?)),
                false => review("A small craft may do without a bush if the stock is thickened for later machining."),
            });
        let liner = part.at_least("K3.10.8.4.1", "Thickness of the liner", LINER, |_, _| Ok(lit(8.0)));
        let clearance =
            part.at_least("K3.10.8.5.3", "Clearance of a non-metallic bearing", CLEARANCE, |_, _| Ok(lit(1.5)));
        checks.extend([
            with_bearing(bush, place),
            with_bearing(liner, place).only_stated(part, LINER),
            with_bearing(clearance, place).only_where(part, LINING, SOFT),
        ]);
    }
    let with = |linings| any_row(&bearing::SHEET, LINING, linings);
    checks.extend([
        Check::declaration("K3.10.8.4.2", "The bearings are lubricated"),
        Check::declaration("K3.10.8.4.5", "Galvanic corrosion at the bearings is guarded against")
            .when("no bearing is of bronze or steel", with(&[Lining::Bronze, Lining::Steel])),
        Check::declaration("K3.10.8.5.2", "Clearance allows for the bush's swelling and warming")
            .when("every bearing is of metal", with(SOFT)),
    ]);
    checks
}

pub(super) fn sections() -> Vec<Section> {
    let body = blade::checks(Bcs, hull_steel).into_iter().chain(Check::declarations(&[
        ("K3.10.8.1.1", "Webs both ways make the body a beam, and the aft edge is stiffened"),
        ("K3.10.8.2.1", "Blade dimensions and welds meet Chapter 1, Section 20"),
        ("K3.10.8.2.2", "Plating is fillet or slot welded to the webs, with no tenon welds"),
        ("K3.10.8.3.1", "Enough vertical webs stand at the coupling"),
    ]));
    let mut stoppers = stock::stoppers(Bcs);
    stoppers.push(TILLER.at_least("K3.10.6.1.2", "Steering gear delivers the rudder torque", GEAR_TORQUE, |c, _| {
        Ok(loads::greatest_torque(c, Bcs)? / 1000.0)
    }));
    let topics = [
        (&STOCKS, stocks()),
        (&TRUNKS, vec![stock::seals(Bcs)]),
        (&COUPLINGS, joints()),
        (&BLADES, body.collect()),
        (&BEARINGS, bushes()),
        (&stock::STOPPERS, stoppers),
    ];
    let confined = |check: Check| match check.sheet {
        Some(_) => check.when("it is for review unless the rudder is a spade with a cone coupling or none", covered),
        None => check,
    };
    topics.map(|(topic, checks)| Section::new(Book::BcsHsc, topic, checks.into_iter().map(confined))).into()
}

#[cfg(test)]
mod tests;
