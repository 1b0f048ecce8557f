//! Appendix K3A2: air-cushion vehicles. Their members take K3.7 or K3.8, with the loads of this appendix.

pub(super) mod impact;
#[cfg(test)]
mod tests;

use hullcheck_model::schema::air_cushion::*;
use hullcheck_model::schema::member::{ZONE, Zone};
use hullcheck_model::schema::vessel::{DISPLACEMENT, HULL_FORM, HullForm};
use hullcheck_model::schema::{plates, primary, stiffeners};
use hullcheck_model::{Design, Number};

use super::loads::borne::only_for;
use crate::engine::prelude::*;
use impact::{Masses, Response};

static OVERALL: Topic =
    Topic::new("Air-cushion loads", &[Start::Sheet(&STATIONS), Start::Sheet(&PERFORMANCE), Start::Items(CUSHION)])
        .unless(other_craft);
static ON_FITTINGS: Topic = Topic::new("Air-cushion fittings", &[Start::Sheet(&FITTINGS)]).unless(other_craft);

const ONLY: &str = "only for an air-cushion vehicle";

const OVERALL_DECLARATIONS: &[(&str, &str)] = &[
    ("K3A2.1", "An amphibious craft with a flexible skirt"),
    ("K3A2.3.1", "Air-cushion plans, weights and performance curves submitted"),
    ("K3A2.3.2", "Scantlings justified by calculation notes or tests"),
    ("K3A2.4.1.1", "The severest combination of weight, speed and wave is among those entered"),
    ("K3A2.4.1.2", "The stations divide the craft into equal sections"),
    ("K3A2.5.4", "Landing loads calculated"),
    ("K3A2.5.5", "Hoisting loads calculated, and the greatest mass stated in the manual"),
    ("K3A2.7", "The hull's stated capacities, and its strength afloat, follow K3.7 or K3.8"),
];
const FITTING_DECLARATIONS: &[(&str, &str)] = &[
    ("K3A2.5.2", "Seatings designed for the worst loads of propulsion, lift and steering"),
    ("K3A2.5.6.1", "Every anchoring, mooring and towing point is listed"),
    ("K3A2.6.2", "Mountings also meet the collision accelerations of 4.3"),
];

fn other_craft(design: &Design) -> Option<&'static str> {
    (design.vessel.cells.choice(HULL_FORM) != Some(HullForm::AirCushion)).then_some(ONLY)
}

pub(super) fn sections() -> Vec<Section> {
    let section = |topic, checks: Vec<Check>, declared| {
        let own = |check| only_for(HullForm::AirCushion, ONLY, check);
        Section::new(Book::BcsHsc, topic, checks.into_iter().chain(Check::declarations(declared)).map(own))
    };
    let overall = overall().into_iter().chain(pressures()).collect();
    vec![section(&OVERALL, overall, OVERALL_DECLARATIONS), section(&ON_FITTINGS, fittings(), FITTING_DECLARATIONS)]
}

fn overall() -> Vec<Check> {
    let flying = |title, name, capacity: Number, load: fn(&Response) -> Expr| {
        let unit = capacity.0.unit();
        let check = Check::on(&PERFORMANCE, "K3A2.4.1.7", title).computes(Quantity::new(name, unit), move |c| {
            let masses = Masses::of(c, c.choice(WEIGHT)?)?;
            let loads = impact::impacts(c, &masses).map(|impact| load(&impact.response(c, &masses)));
            let worst = c.step("worst", unit, "K3A2.4.1.7", "of the three impacts").is(greatest(loads));
            Ok(at_most(worst, c.num(capacity)))
        });
        check.also(&["K3A2.4.1.4", "K3A2.4.1.5", "K3A2.4.1.6"])
    };
    vec![
        Check::vessel("K3A2.4.1.3", "Section masses add up to the displacement").computes(
            Quantity::new("mass-difference", PERCENT),
            |c| {
                let difference = (Masses::of(c, Weight::Maximum)?.total / (10.0 * c.num(DISPLACEMENT)) - 100.0).abs();
                c.assume("The masses may differ from the displacement by 1 %, for rounding.");
                Ok(at_most(c.step("ΔW", PERCENT, "K3A2.4.1.3", "difference").is(difference), 1.0))
            },
        ),
        Check::vessel("K3A2.4.1.1", "Both operational weights examined").computes(
            Quantity::new("weights", NONE),
            |c| {
                let given = c.rows(&PERFORMANCE).map(|row| row.choice(WEIGHT)).collect::<Result<Vec<_>, _>>()?;
                let both = Weight::ALL.iter().all(|weight| given.contains(weight));
                if both {
                    impact::points(c)?;
                }
                Ok(Verdict::decided(both, "The Air-cushion speeds sheet needs a row for each operational weight."))
            },
        ),
        flying("Bending moment from wave impact", "bending-moment", BENDING_CAPACITY, |response| response.moment),
        flying("Shear force from wave impact", "shear-force", SHEAR_CAPACITY, |response| response.shear),
        Check::vessel("K3A2.4.2", "Wave height afloat")
            .at_least_by(AFLOAT_HEIGHT, |c| Ok(impact::wave_height(c, c.num(AFLOAT_LENGTH)))),
    ]
}

/// The pressures on their own. The members are judged against them under K3.7 and K3.8.
fn pressures() -> [Check; 3] {
    let shown = |sheet, clause, title, primary| {
        Check::on(sheet, clause, title)
            .computes(Quantity::new("pressure", KPA), move |c| Ok(Verdict::recommend(impact::pressure(c, primary)?)))
            .only(ZONE, &[Zone::Bottom, Zone::Bilge, Zone::WetDeck, Zone::Side, Zone::InnerSide, Zone::Transom])
            .also(&["K3A2.5.1.3"])
            .advisory()
    };
    [
        shown(&plates::SHEET, "K3A2.5.1.1", "Impact pressure on the shell", false),
        shown(&stiffeners::SHEET, "K3A2.5.1.1", "Impact pressure on a stiffener", false),
        shown(&primary::SHEET, "K3A2.5.1.2", "Impact pressure on a main frame", true),
    ]
}

fn fittings() -> Vec<Check> {
    use Fitting::*;
    let on = |clause, title| Check::on(&FITTINGS, clause, title);
    let accelerations = [
        ("Upward design acceleration", UPWARD, 0.7),
        ("Downward design acceleration", DOWNWARD, 0.8),
        ("Forward design acceleration", FORWARD, 1.0),
        ("Aftward design acceleration", AFTWARD, 0.5),
        ("Sideways design acceleration", SIDEWAYS, 0.5),
    ];
    let loads = [
        on("K3A2.5.2", "Pilot's force on a control")
            .at_least_by(DESIGN_LOAD, |c| {
                let force = match c.choice(FITTING)? {
                    ForeAndAft => 0.46,
                    Sideways => 0.28,
                    WheelRim => 0.185,
                    _ => 0.60,
                };
                Ok(c.property(FITTING, "F_p", KN, "pilot's force, K3A2.5.2", force))
            })
            .only(FITTING, &[ForeAndAft, Sideways, WheelRim, Pedal]),
        on("K3A2.5.3.1", "Concentrated load on deck")
            .at_least_by(DESIGN_LOAD, |c| {
                Ok(c.num(APPLIED_LOAD) * (1.0 + impact::design_acceleration(c, c.num(FITTING_X))?))
            })
            .only(FITTING, &[DeckMass]),
        on("K3A2.5.6.2", "Strong point against its line")
            .at_least_by(DESIGN_LOAD, |c| Ok(c.num(APPLIED_LOAD)))
            .only(FITTING, &[StrongPoint]),
    ];
    let mountings =
        accelerations.map(|(title, field, g)| on("K3A2.6.1.1", title).at_least(field, g).only(FITTING, &[Mounting]));
    loads.into_iter().chain(mountings).collect()
}
