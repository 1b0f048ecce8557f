//! Where a pipe may run, and its bore and wall.

use hullcheck_model::schema::machinery::pipes::Location::*;
use hullcheck_model::schema::machinery::pipes::*;

use super::super::section;
use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Pipes", &[Start::Sheet(&SHEET)]);

const CLEAN_TANKS: &[Location] = &[OilTank, ThermalOilTank, DrinkingWaterTank, FeedWaterTank];
const FOREIGN_TANKS: &[Location] = &[FuelTank, OilTank, ThermalOilTank, FeedWaterTank, BallastTank];

static TABLE_4: Reading = Reading::lost("III 11 Table 11.4", "The table is missing, so its thickness is an input.");
static GROUPS: Reading = Reading::repaired(
    "III 11 Table 11.15a",
    "The merged cells are shifted. Air and sounding pipes take group C in other tanks and on the open deck. Discharges \
     take B in other tanks, and below the freeboard deck without a valve at the side. All else takes A. A diameter \
     between or below the rows of Table 11.15b takes the next row up.",
);
static IN_HOLDS: Reading = Reading::doubtful(
    "III 11 Table 11.15a",
    "The columns for cargo holds and machinery spaces have run together, and show both A and B for discharges.",
    ["group A", "group B"],
);

/// Table 11.15b: the greatest outside diameter of each row, then groups A, B and C.
const WALLS: [(f64, [f64; 3]); 9] = [
    (82.5, [4.5, 7.1, 6.3]),
    (88.9, [4.5, 8.0, 6.3]),
    (114.3, [4.5, 8.0, 7.1]),
    (139.7, [4.5, 8.8, 8.0]),
    (152.4, [4.5, 10.0, 8.8]),
    (177.8, [5.0, 10.0, 8.8]),
    (193.7, [5.4, 12.5, 8.8]),
    (219.1, [5.9, 12.5, 8.8]),
    (457.2, [6.3, 12.5, 8.8]),
];

#[derive(Clone, Copy, Debug)]
enum Group {
    A,
    B,
    C,
}

fn wall(c: &Calc, group: Group) -> Result<Expr, Stop> {
    c.cite(&GROUPS);
    let s = row_up_to(c.num(OUTSIDE_DIAMETER), &WALLS.map(|(diameter, walls)| (diameter, walls[group as usize])));
    Ok(c.step("s_min", MM, "III 11 Table 11.15b", format!("least wall in group {group:?}")).is(s))
}

fn vent_wall(c: &Calc) -> Result<Expr, Stop> {
    let sheltered = c.is(LOCATION, &[MachinerySpace, CargoHold, ColdHold, Accommodation, OtherSpace, OwnTank])?;
    wall(c, if sheltered { Group::A } else { Group::C })
}

fn discharge_wall(c: &Calc) -> Result<Expr, Stop> {
    let closed = || Ok::<_, Stop>(stated(c, ABOVE_FREEBOARD_DECK)? || stated(c, SIDE_VALVE)?);
    let light = match c.choice(LOCATION)? {
        OwnTank | OpenDeck => true,
        Accommodation | OtherSpace => closed()?,
        MachinerySpace | CargoHold | ColdHold => closed()? && c.doubt(&IN_HOLDS),
        FuelTank | OilTank | ThermalOilTank | DrinkingWaterTank | FeedWaterTank | BallastTank => false,
    };
    wall(c, if light { Group::A } else { Group::B })
}

fn collision_bulkhead() -> [Check; 3] {
    use BulkheadValve::*;
    let valve = |clause, allowed| {
        Check::on(&SHEET, clause, "The valve at the collision bulkhead")
            .one_of(BULKHEAD_VALVE, allowed)
            .only_given(BULKHEAD_VALVE)
    };
    let number = Check::vessel("III 11 O.1.3.4", "Pipes through the collision bulkhead").computes(
        Quantity::new("penetrations", NONE),
        |c| {
            let pipes = picked(c, &SHEET, |pipe| Ok(pipe.given(BULKHEAD_VALVE)))?;
            let verdict = at_most(tally(c, "n", "III 11 O.1.3.4", "pipes that pierce it", &pipes), 1.0);
            Ok(if pipes.len() == 2 {
                verdict.or_review("Two may be accepted for a divided fore peak.")
            } else {
                verdict
            })
        },
    );
    [
        valve("III 11 O.1.3.3", &[RemoteForward, AccessibleAft])
            .when("it is a passenger ship", |c| Ok(!carries_passengers(c)?)),
        for_passenger_ships(valve("III 11 O.1.3.4", &[RemoteForward])),
        for_passenger_ships(number),
    ]
}

pub(super) fn sections() -> Vec<Section> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let routes: [(_, _, &[System], &[Location]); 5] = [
        ("III 11 G.4.1", "Route of a fuel line", &[System::Fuel], CLEAN_TANKS),
        ("III 11 N.1.2.1", "Route of a bilge line", &[System::Bilge], CLEAN_TANKS),
        ("III 11 O.1.2", "Route of a ballast line", &[System::Ballast], CLEAN_TANKS),
        ("III 11 P.3.5", "Route of a thermal oil line", &[System::ThermalOil], &[Accommodation]),
        ("III 11 R.3.2", "Route of a drinking water line", &[System::DrinkingWater], FOREIGN_TANKS),
    ];
    let routes =
        routes.map(|(clause, title, system, barred)| none_of(on(clause, title), LOCATION, barred).only(SYSTEM, system));
    let tabulated =
        |clause, title| on(clause, title).at_least_by(WALL, |c| Ok(c.num(TABULATED_WALL))).reading(&TABLE_4);
    let vents = &[System::AirPipe, System::Overflow];
    let sizes = [
        tabulated("III 11 G.4.2", "Wall of a fuel line in a ballast tank")
            .only(SYSTEM, &[System::Fuel])
            .only(LOCATION, &[BallastTank]),
        tabulated("III 11 N.1.1.4", "Wall of a bilge line").only(SYSTEM, &[System::Bilge]),
        on("III 11 Q.1.3.1", "Bore of an air or overflow pipe")
            .computes(BORE, |c| Ok(at_least(pipe_bore(c, "III 11 Q.1.3.1")?, 50.0)))
            .only(SYSTEM, vents),
        on("III 11 Q.1.4", "Wall of an air or overflow pipe").at_least_by(WALL, vent_wall).only(SYSTEM, vents),
        on("III 11 Q.2.3.1", "Bore of a sounding pipe")
            .computes(BORE, |c| {
                if c.is(LOCATION, &[ColdHold])? {
                    c.provisional("Below 0 °C the bore is to be increased, by an amount that the rules do not give.");
                }
                Ok(at_least(pipe_bore(c, "III 11 Q.2.3.1")?, 32.0))
            })
            .only(SYSTEM, &[System::Sounding])
            .also(&["III 11 Q.2.3.2"]),
        on("III 11 Q.2.4", "Wall of a sounding pipe").at_least_by(WALL, vent_wall).only(SYSTEM, &[System::Sounding]),
        on("III 11 S.1.2", "Wall of a scupper or sanitary discharge")
            .at_least_by(WALL, discharge_wall)
            .only(SYSTEM, &[System::Sanitary, System::Scupper]),
    ];
    vec![section(&TOPIC, routes.into_iter().chain(sizes).chain(collision_bulkhead()), &[])]
}
