//! Section 5: directional control systems.

use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::gear::*;
use hullcheck_model::schema::vessel::{CATEGORY, Category, SERVICE, Service};

use crate::books::common::part::{any_row, stated};
use crate::books::common::rudder::GEAR;
use crate::engine::prelude::*;

fn category_b(c: &Calc) -> Result<bool, Stop> {
    Ok((c.given(CATEGORY) || c.is(SERVICE, &[Service::Passenger, Service::Ferry])?)
        && c.is(CATEGORY, &[Category::B])?)
}

fn computed() -> [Check; 10] {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let met = || Ok(Verdict::decided(true, ""));
    let backed_up = |check: Check| check.only(SECONDARY, Secondary::FITTED);
    [
        on("5.1.7", "Ductile parts under load or pressure").computes(Quantity::of(PARTS), move |c| {
            match c.choice(PARTS)? {
                Stuff::GreyIron => {
                    review("Grey cast iron is allowed only in lightly stressed parts, at the society's discretion.")
                }
                _ => met(),
            }
        }),
        on("5.1.8", "Hydraulic pipes of steel")
            .computes(Quantity::of(TUBING), |c| match c.choice(TUBING)? {
                Tubing::Copper => review("Copper is allowed at the society's discretion."),
                tubing => Ok(Verdict::decided(tubing == Tubing::Steel, "The pipes must be of steel.")),
            })
            .only(DRIVE, Drive::HYDRAULIC),
        on("5.2.2", "Power operation for category B, or above 25 kNm").computes(Quantity::of(TORQUE), move |c| {
            if c.is(DRIVE, Drive::POWERED)? {
                return met();
            }
            Ok(if category_b(c)? {
                Verdict::fail("A category B craft must be steered by power.")
            } else {
                at_most(c.num(TORQUE), 25.0)
            })
        }),
        on("5.2.2", "A secondary means behind a power drive")
            .one_of(SECONDARY, Secondary::FITTED)
            .only(DRIVE, Drive::POWERED)
            .when("another system steers the craft alone (5.2.3)", |c| Ok(!stated(c, REDUNDANT)?)),
        backed_up(on("5.2.3", "A powered secondary means above 40 kNm").computes(
            Quantity::of(SECONDARY_TORQUE),
            move |c| {
                if c.is(SECONDARY, &[Secondary::Power])? { met() } else { Ok(at_most(c.num(SECONDARY_TORQUE), 40.0)) }
            },
        )),
        on("5.2.6", "A power drive recovers within 5 s")
            .at_most(RECOVERY, 5.0)
            .only(DRIVE, Drive::POWERED)
            .when("the craft is safe without the drive", |c| Ok(!stated(c, SAFE_UNPOWERED)?)),
        on("5.2.8", "Turning rate of the main system").at_least(TURNING_RATE, 2.3),
        backed_up(on("5.2.9", "Turning rate of the secondary system").at_least(SECONDARY_RATE, 0.5)),
        on("5.2.20", "A storage tank refills one system")
            .at_least_by(STORAGE_VOLUME, |c| Ok(c.num(SYSTEM_VOLUME)))
            .only(DRIVE, Drive::PUMPED),
        on("5.3.4", "Hydraulic test pressure")
            .at_least_by(TEST_PRESSURE, |c| Ok(1.5 * c.num(WORKING_PRESSURE)))
            .only(DRIVE, Drive::HYDRAULIC),
    ]
}

pub(super) fn section() -> Section {
    let general = Check::declarations(&[
        ("5.1.0", "Drawings and diagrams of the systems are submitted"),
        ("5.1.1", "The craft steers without undue effort in all its conditions, as trials show"),
        ("5.1.4", "Any interplay with a stabilisation system meets 12.5 and Sections 16 and 17"),
        ("5.1.5", "Steering devices can be reached and maintained"),
        ("5.1.6", "Seatings pass the steering forces into the hull"),
        ("5.1.10", "Materials of loaded parts are tested before the surveyor"),
        ("5.2.1", "Losing all steering in normal service is extremely remote"),
        ("5.2.4", "One failure leaves the other drives able to make the craft safe"),
        ("5.2.5", "The failure mode and effect analysis covers steering"),
        ("5.2.7", "A failure of any variable geometry does not endanger the craft"),
        ("5.2.10", "Mechanical stops act at the greatest angle"),
        ("5.2.12", "Devices can be locked at any angle for maintenance"),
        ("5.3.1", "Safe limits of use rest on the demonstrations of Annex 7"),
        ("5.3.2", "A runaway of any one device is demonstrated, and its limits are in the manual"),
        ("5.4.1", "Steering is normally worked from the operating station"),
        ("5.4.2", "Any other steering position can talk with the operating station"),
        ("5.4.3", "Independent indicators show the response, and faults, at each position"),
        ("5.4.4", "The operating station shows which position has control"),
        ("5.4.5", "Controls are independent and cannot move the device by accident"),
    ]);
    let powered = Check::declarations(&[
        ("5.2.11", "Power is cut, by the device's own position, before the stops are reached"),
        ("5.2.13", "Overload protection is sealed and can be checked in service"),
        ("5.3.3", "Each power unit is type tested and then opened up"),
    ]);
    let hydraulic = Check::declarations(&[
        ("5.1.9", "Hoses are of an approved kind, and short"),
        ("5.2.14", "Pipes are protected, within reach and clear of the shell"),
        ("5.2.15", "The steering hydraulics serve nothing else"),
        ("5.2.16", "A leaking system can be shut off from the second"),
        ("5.2.17", "Oil tanks show their level"),
        ("5.2.18", "A low oil level sounds an alarm at the operating position"),
        ("5.2.19", "The oil is filtered"),
    ]);
    let powered = powered.map(|check| check.when("no drive is powered", any_row(&SHEET, DRIVE, Drive::POWERED)));
    let hydraulic =
        hydraulic.map(|check| check.when("no drive is hydraulic", any_row(&SHEET, DRIVE, Drive::HYDRAULIC)));
    Section::new(Book::BcsHsc, &GEAR, computed().into_iter().chain(general).chain(powered).chain(hydraulic))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::testing::*;

    #[test]
    fn each_limit_has_two_sides() {
        let gear = Project::new(Book::BcsHsc, "Service = pilot").row(
            &SHEET,
            "SG",
            "Drive = electro-hydraulic; Secondary means = hand pump",
        );
        gear.gives("5.1.7", &[("Material = steel", PASS), ("Material = cast iron", REVIEW)]);
        gear.gives(
            "5.1.8",
            &[("Pipe material = steel", PASS), ("Pipe material = copper", REVIEW), ("Pipe material = nylon", FAIL)],
        );
        gear.gives("5.2.2/torque", &[("", PASS)]);
        gear.with("Drive = hand hydraulic; Torque = 25").gives(
            "5.2.2/torque",
            &[
                ("", PASS),
                ("Torque = 25.1", FAIL),
                ("Service = ferry", NEEDS_DATA),
                ("Craft category = A", PASS),
                ("Craft category = B", FAIL),
            ],
        );
        gear.gives(
            "5.2.2/secondary-means",
            &[
                ("", PASS),
                ("Secondary means = none", FAIL),
                ("Secondary means = none; Another system can steer = yes", NOT_APPLICABLE),
            ],
        );
        gear.gives(
            "5.2.3",
            &[("Secondary torque = 40", PASS), ("Secondary torque = 41", FAIL), ("Secondary means = power", PASS)],
        );
        gear.gives(
            "5.2.6",
            &[("Recovery time = 5", PASS), ("Recovery time = 6", FAIL), ("Safe without power = yes", NOT_APPLICABLE)],
        );
        gear.gives("5.2.8", &[("Turning rate = 2.3", PASS), ("Turning rate = 2.29", FAIL)]);
        gear.gives("5.2.9", &[("Secondary turning rate = 0.5", PASS), ("Secondary turning rate = 0.49", FAIL)]);
        gear.with("System volume = 30")
            .gives("5.2.20", &[("Storage tank volume = 30", PASS), ("Storage tank volume = 29", FAIL)]);
        gear.with("Working pressure = 100")
            .gives("5.3.4", &[("Test pressure = 150", PASS), ("Test pressure = 149", FAIL)]);
    }
}
