//! 6.1 to 6.10: the machinery space, and what no number decides about the engines in it.

use hullcheck_model::schema::machinery::engines::*;

use crate::books::common::machinery::lists;
use crate::engine::prelude::*;

static ROOM: Topic = Topic::new("Machinery space", &[Start::Items(SPACE)]);
static INSTALLED: Topic = Topic::new("Engine installation", &[Start::Sheet(&SHEET)]);

const ROOM_DECLARATIONS: &[(&str, &str)] = &[
    ("6.1.9", "The layout keeps the crew safe as they move about"),
    ("6.1.10", "Walkways, hot surfaces and access for upkeep are seen to"),
    ("6.1.11", "Moving parts are guarded"),
    ("6.1.12", "Whatever needs service at sea can be reached safely"),
    ("6.2.1", "Escapes lie far apart, are marked, and have steel ladders"),
    ("6.2.2", "Escape routes are clear"),
    ("6.2.3", "Escape hatches and doors are of approved material and open from both sides"),
    ("6.8.1", "Ventilation suffices with doors shut"),
    ("6.8.2", "Air enters low and leaves above the heat sources"),
    ("6.8.3", "Batteries stand in boxes vented to the open air"),
    ("6.8.4", "Ventilators have the Code's closures and coamings"),
    ("6.8.5", "Fans stop and openings close from outside, with a local reset"),
];

const ENGINE_DECLARATIONS: &[(&str, &str)] = &[
    ("6.1.1", "Engines are diesels rated to ISO or DIN"),
    ("6.1.2", "The installation meets the Code of Safe Working Practice"),
    ("6.1.3", "The Code's chapter on pollution is followed"),
    ("6.1.4", "Machinery and pressure vessels suit their service"),
    ("6.1.5", "Information reaches the authorities in good time"),
    ("6.1.6", "Each main engine carries an identity plate"),
    ("6.1.7", "The maker certifies the power and any de-rating"),
    ("6.1.8", "Machinery cannot overspeed"),
    ("6.1.13", "Essential machinery has controls and alarms, and starts from a dead ship"),
    ("6.3.3", "Main engines start and stop from the engine room too"),
    ("6.4.1", "Essential engines start without outside help"),
    ("6.5.1", "Electrically started engines of an unattended room start and stop from both stations"),
    ("6.5.2", "Wheelhouse and engine room can talk, and starting can be locked out"),
    ("6.5.3", "The emergency stop is independent of instruments and alarms"),
    ("6.5.5", "Gauges mark abnormal readings, and alarms are heard and seen"),
    ("6.5.6", "The helm shows the pitch of a controllable propeller"),
    ("6.5.7", "The helm has stop, speed and direction controls"),
    ("6.6.1", "Seatings bear the thrust and dynamic loads"),
    ("6.6.2", "Alignment is as the maker states"),
    ("6.6.3", "Every connection to a flexibly mounted engine is flexible"),
    ("6.6.4", "Mountings are shielded from oil"),
    ("6.6.5", "Solid mounting is on metal chocks or approved resin"),
    ("6.6.6", "Chocks are ground to fit, or poured by approved staff"),
    ("6.7.1", "Exhausts are cooled or lagged, and clear of oil pipes"),
    ("6.7.2", "Lagging is fireproof, sheathed against oil, and safe to touch"),
    ("6.7.3", "Dry exhausts outside the machinery space cannot heat their surroundings"),
    ("6.7.4", "Exhausts have the maker's bore, few bends, tight joints and room to expand"),
    ("6.7.5", "Exhaust gas disperses, and water cannot reach the engine"),
    ("6.7.6", "A bellows in a straight run joins exhaust to engine"),
    ("6.7.7", "Wet exhausts drain overboard and have a flap and a water trap"),
    ("6.7.8", "Wet exhaust hose is of marine type and well supported"),
    ("6.7.9", "Outlets lie clear of air intakes"),
    ("6.9.1", "Take-off clutches are adequate and worked from the engine controls"),
    ("6.9.2", "Take-offs of a flexibly mounted engine move with it"),
    ("6.9.3", "Belt-driven lay shafts have a bearing each side, within the side load limit"),
    ("6.9.4", "Each belt has its own tensioner"),
    ("6.15.1", "Any dry exhaust is leakproof, insulated, and 100 mm clear of wood and FRP"),
];

pub(super) fn sections() -> Vec<Section> {
    let room = [
        Check::vessel("6.1.10", "Width of machinery passages").at_least(PASSAGE_WIDTH, 600.0),
        Check::vessel("6.2.1", "Ways out of the machinery space").at_least(ESCAPES, 2.0),
        Check::vessel("6.2.2", "Clear opening of escapes").at_least(ESCAPE_OPENING, 600.0),
        Check::vessel("6.2.3", "Fire rating of escapes").at_least(ESCAPE_RATING, 30.0),
        Check::vessel("6.15.1", "Clearance between a dry exhaust and wood or FRP")
            .at_least(EXHAUST_CLEARANCE, 100.0)
            .only_given(EXHAUST_CLEARANCE),
        Check::vessel("6.5.4", "Watch on the service batteries").requires(BATTERY_INDICATOR, true),
        Check::vessel("6.5.4", "Level alarms on day tanks").requires(DAY_TANK_ALARMS, true),
    ];
    let general = [
        Check::vessel("6.1.1", "Flash point of the fuel").at_least(FLASH_POINT, 60.0),
        Check::declaration("6.3.1", "Main engines can be controlled from outside the engine room").also(&["6.3.2"]),
    ];
    let started = |means: Starting, list| {
        Check::declarations(list).map(move |check| {
            let why = format!("no engine is started by {means}");
            check.when(why, move |c| Ok(lists(c.design(), &SHEET, STARTING, &[means])))
        })
    };
    let battery = started(Starting::Battery, &[("6.4.3", "Starting batteries can be charged")]);
    let air = started(
        Starting::Air,
        &[
            ("6.4.4", "Compressors and receivers give enough air in every condition"),
            ("6.4.5", "The air system is built and tested as the authority requires"),
            ("6.4.6", "No part of the air system can be over-pressed"),
            ("6.4.7", "Starting air pipes are protected from backfire and explosion"),
            ("6.4.8", "Filling and starting air pipes are separate"),
            ("6.4.9", "Oil is kept out of the air system, which can be drained"),
        ],
    );
    let auxiliary = Check::declarations(&[
        ("6.10.1", "Auxiliary engines are installed to the standard of main engines"),
        ("6.10.2", "Generator engines carry the ISO or DIN overload"),
        ("6.10.4", "Each auxiliary engine has its own fuel supply and exhaust"),
        ("6.10.5", "Belt-driven equipment has tensioners and clutches"),
    ])
    .map(|check| {
        check.when("there is no auxiliary engine", |c| {
            Ok(lists(c.design(), &SHEET, DUTY, &[EngineDuty::Auxiliary, EngineDuty::Emergency]))
        })
    });
    let installed = general.into_iter().chain(Check::declarations(ENGINE_DECLARATIONS));
    vec![
        Section::new(Book::Seafish6, &ROOM, room.into_iter().chain(Check::declarations(ROOM_DECLARATIONS))),
        Section::new(Book::Seafish6, &INSTALLED, installed.chain(battery).chain(air).chain(auxiliary)),
    ]
}
