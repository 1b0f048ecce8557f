//! The expected values are worked from the textbooks' formulas, in the textbooks' own units.

use hullcheck_model::Book;
use hullcheck_model::schema::guidance::auxiliaries::{BOATS, CAPSTANS, FANS, PRESSURE_TANKS};
use hullcheck_model::schema::machinery::{engines, propellers, shafts};
use hullcheck_model::schema::mooring::{anchors, numeral, ropes};
use hullcheck_model::schema::{steering, tanks};

use crate::Status;
use crate::engine::testing::{NOT_APPLICABLE, Project};

fn ship(items: &str) -> Project {
    let particulars = "Waterline length = 120; Length between perpendiculars = 118; Breadth = 18; Depth = 10; \
                       Draught = 7; Displacement = 10250; Speed = 15; Crew = 20; Passengers = 12";
    Project::new(Book::Guidance, particulars).with(items)
}

fn powered(items: &str) -> Project {
    ship(items)
        .row(&engines::SHEET, "EG", "Duty = emergency; Power = 100")
        .row(&engines::SHEET, "AE", "Duty = auxiliary; Power = 500; Fuel rate = 220")
        .row(&engines::SHEET, "ME", "Duty = main; Power = 4000; Cycle = two-stroke; Cylinders = 8")
}

#[track_caller]
fn names(project: &Project, check: &str, changes: &str, input: &str) {
    assert_eq!(project.with(changes).check(check).missing(), [input]);
}

#[track_caller]
fn has_no_value(project: &Project, check: &str, changes: &str) {
    let finding = project.with(changes).check(check).finding.unwrap();
    assert!(finding.required.is_none() && finding.reason.is_some(), "{finding:?}");
}

#[test]
fn resistance_takes_each_correction() {
    let p = ship("Residual resistance coefficient = 1");
    p.works_out(
        "5.5.11",
        "required",
        &[
            ("", 274.36),
            ("Submerged length = 100", 278.01),
            ("Wetted surface = 3000; Appendage wetted surface = 150", 290.7),
            ("LCB forward of standard = 2; LCB resistance factor = 0.1", 292.08),
            ("LCB forward of standard = -2", 274.36),
            ("Fore body sections = U; After body sections = V", 256.64),
            ("Fore body sections = V", 283.22),
            ("Fore body sections = V; Speed = 18", 390.52),
            ("Allowance for hull lines = 10; Allowance for bossings = 5", 287.8),
            ("Incremental resistance coefficient = 0.2", 257.02),
            ("Bulb resistance correction = -0.3", 247.77),
        ],
    );
    p.works_out(
        "5.5.11",
        "ΔC_bulb",
        &[
            ("Midship section coefficient = 0.98; Bulb area ratio = 0.12", -0.049132),
            ("Midship section coefficient = 0.98; Bulb area ratio = 0.05", -0.024566),
        ],
    );
    names(
        &p,
        "5.5.11",
        "Midship section coefficient = 0.98; Bulb area ratio = 0.1; Speed = 8",
        "Bulb resistance correction",
    );
    has_no_value(&p, "5.5.11", "Displacement = 900");
    p.works_out("5.5.12", "required", &[("", 2117.1), ("Tow rope pull = 50", 2503.0)]);
}

#[test]
fn margins_lead_to_the_engine_rating() {
    let p = powered("Residual resistance coefficient = 1; Route = Pacific; Propulsive efficiency = 0.65");
    p.works_out(
        "5.5.28",
        "required",
        &[("", 2752.3), ("Route = East Asia", 2540.5), ("Route = Australia", 2498.2), ("Sea margin = 15", 2434.7)],
    );
    p.works_out("Margins/trial-speed", "required", &[("", 15.9)]);
    p.works_out(
        "Margins/engine-power",
        "utilisation",
        &[
            ("Engine room position = aft", 1.2126),
            ("Engine room position = amidships", 1.2381),
            ("Engine room position = warship", 1.1881),
        ],
    );
    has_no_value(&p, "Margins/engine-power", "Engine room position = aft; Duty = auxiliary");
}

#[test]
fn propeller_load_and_cavitation() {
    let screw = "Shaft = S; Diameter = 4400; Mean pitch = 3520; Thrust = 380; Wake fraction = 0.3; Shaft height = 2.4; \
                 Design condition = service";
    let p = ship("Engine room position = aft").row(&shafts::SHEET, "S", "Power = 4000; Speed = 150").row(
        &propellers::SHEET,
        "P",
        screw,
    );
    let twin = p.clone().row(&propellers::SHEET, "Q", screw);
    p.works_out(
        "Bp/load-factor",
        "required",
        &[("", 29.325), ("Design condition = trial", 29.025), ("Design load = 85", 27.036)],
    );
    twin.works_out("Bp/load-factor", "required", &[("", 29.624), ("Design condition = trial", 29.325)]);
    p.works_out(
        "Bp/optimum-diameter",
        "required",
        &[("Optimum advance coefficient = 210; Reduction behind the hull = 4", 4389.1)],
    );
    p.works_out("6.6.32", "required", &[("", 0.49782)]);
    p.works_out("6.6.32", "utilisation", &[("Blade area ratio = 0.55", 0.90513)]);
    names(&p, "6.6.32", "Shaft height = 7", "Shaft height");
}

#[test]
fn steering_motor() {
    let p = ship("").row(
        &steering::gear::SHEET,
        "G",
        "Torque = 150; Helm angle = 35; Turning rate = 2.5; Efficiency = 0.3",
    );
    p.works_out("321", "required", &[("", 23.495)]);
    p.works_out("318", "required", &[("Motor speed = 1000", 2228.6)]);
    p.works_out(
        "Table 47",
        "utilisation",
        &[("", 0.93333), ("Ship type = icebreaker", 1.8667), ("Ship type = tug", 1.12), ("Ship type = river", 0.62222)],
    );
    p.gives("318", &[("", NOT_APPLICABLE)]);
    has_no_value(&p, "321", "Turning rate = 40");
}

#[test]
fn windlass_motor_and_steam_engine() {
    let windlass = |duty: &str| {
        ship("").row(&anchors::SHEET, "A", &format!("Use = {duty}; Chain diameter = 50")).row(
            &anchors::WINDLASSES,
            "W",
            "Anchor = A; Duty pull = 100; Efficiency = 0.75; Motor speed = 180",
        )
    };
    let (p, stern) = (windlass("bower"), windlass("stern"));
    let steam =
        p.with("Effective steam pressure = 6; Stroke ratio = 1.2; Steam engine efficiency = 0.8; Steam rate = 30");
    p.works_out("Windlass/motor-power", "required", &[("", 31.673), ("Cable lifter diameter = 700", 32.579)]);
    p.works_out("Windlass/gear-ratio", "required", &[("", 30.0)]);
    stern.works_out("Windlass/gear-ratio", "required", &[("", 40.0)]);
    steam.works_out("389", "required", &[("", 19.575)]);
    steam.works_out("390/power-reserve", "required", &[("", 1.2851)]);
    steam.works_out("390/steam-consumption", "required", &[("", 1614.9)]);
}

#[test]
fn capstan() {
    let capstan = |rope: &str| {
        ship("").row(&ropes::SHEET, "R", &format!("Material = {rope}; Diameter = 40; Breaking load = 240")).row(
            &CAPSTANS,
            "C",
            "Hawser = R; Pull = 29.42; Barrel diameter = 400; Efficiency = 0.7",
        )
    };
    let (p, wire) = (capstan("manila"), capstan("wire"));
    p.works_out("385", "required", &[("", 40.0)]);
    p.works_out("391", "required", &[("", 200.0)]);
    wire.works_out("391", "required", &[("", 600.0)]);
    p.works_out("394", "required", &[("", 10.507), ("Heaving speed = 0.4", 16.811)]);
    p.works_out("393", "required", &[("Motor speed = 1000", 92.147)]);
    names(&p, "394", "Pull = 130", "Heaving speed");
}

#[test]
fn rigging_characteristic() {
    let p = ship("").row(&numeral::TIERS, "T", "Kind = deckhouse; Length = 20; Breadth = 12; Height = 2.5");
    p.works_out(
        "386",
        "required",
        &[
            ("", 3385.0),
            ("Length = 8", 3375.0),
            ("Length = 90", 3528.8),
            ("Kind = poop", 3397.5),
            ("Kind = poop; Length = 80", 3560.0),
            ("Kind = quarter deck", 3410.0),
        ],
    );
}

#[test]
fn boat_winch() {
    let boat = "Boat mass = 1600; Persons = 36; Boat length = 7.5; Fall = hemp; Fall diameter = 28; Blocks in a fall = 2; \
                Most guide blocks = 3; Fewest guide blocks = 1; Winch head diameter = 200; Efficiency = 0.5";
    let p = ship("").row(&BOATS, "B", boat);
    p.works_out("6-4/davit-load", "required", &[("", 24.517)]);
    p.works_out("6-4/motor-power", "required", &[("", 22.252), ("Fall = wire", 21.065)]);
    p.works_out("6-4/winch-head-diameter", "required", &[("", 140.0)]);
    p.works_out("6-4/gear-ratio", "required", &[("Motor speed = 1000", 39.791)]);
    p.works_out("Table 63/fall-breaking-load", "required", &[("", 45.111), ("Boat length = 9", 59.821)]);
    p.works_out("Table 63/fall-diameter", "required", &[("", 26.42)]);
    p.works_out("Tabel II", "utilisation", &[("Boat breadth = 2.4; Boat depth = 1", 0.95963)]);
    has_no_value(&p, "Table 63/fall-diameter", "Boat length = 9.2");
    has_no_value(&p, "Tabel II", "Boat breadth = 2.4; Boat depth = 1; Persons = 61");
}

#[test]
fn fan() {
    let p = ship("").row(&FANS, "F", "Air flow = 18000; Static pressure = 600; Outlet velocity = 10; Efficiency = 0.6");
    let similar = p.with("Motor speed = 1450; Discharge coefficient = 0.2; Pressure coefficient = 0.2");
    p.works_out("279", "required", &[("", 5.5)]);
    similar.works_out("281", "required", &[("", 137.99)]);
    similar.works_out("2-2", "required", &[("", 0.74845)]);
    similar.works_out("282", "provided", &[("", 774.94)]);
}

#[test]
fn pressure_tank() {
    let p = ship("").row(
        &PRESSURE_TANKS,
        "H",
        "Water demand = 3; Cut-in pressure = 2; Cut-out pressure = 4; Residual water = 0.1",
    );
    p.works_out("Fig. 189", "required", &[("", 1.3533)]);
    names(&p, "Fig. 189", "Cut-out pressure = 2", "Cut-out pressure");
}

#[test]
fn fuel_and_oil() {
    let p = powered("Operating range = 3000; Main fuel = HFO; Lubricating oil addition = 2; Boiler first filling = 5");
    p.works_out(
        "76/fuel-weight",
        "required",
        &[
            ("", 286.2),
            ("Cycle = four-stroke", 283.8),
            ("Voyage at full power = yes", 298.86),
            ("Main fuel = diesel", 273.54),
            ("Fuel rate = 180; Fuel reserve factor = 1.3", 215.8),
        ],
    );
    names(&p, "76/fuel-weight", "Cycle = four-stroke; Cylinders = 16", "Fuel rate");
    p.works_out("76/diesel-weight", "required", &[("Diesel oil share = 10", 28.62)]);
    p.works_out("76/fuel-volume", "required", &[("", 383.35), ("Main fuel = diesel", 334.68)]);
    p.works_out(
        "76/oil-weight",
        "required",
        &[("", 2.96), ("Cycle = four-stroke", 3.28), ("Lubricating oil rate = 0.14", 2.112)],
    );
    p.works_out("76/oil-volume", "required", &[("", 3.2889)]);
    p.works_out("76/feed-volume", "required", &[("", 121.68)]);
    let tanks = p
        .row(&tanks::SHEET, "W", "Contents = ballast; Capacity = 900")
        .row(&tanks::SHEET, "F1", "Contents = fuel; Capacity = 200")
        .row(&tanks::SHEET, "F2", "Contents = fuel; Capacity = 100");
    tanks.works_out("76/fuel-volume", "provided", &[("", 300.0), ("Use = overflow", 200.0)]);
    names(&tanks, "76/fuel-volume", "Capacity =", "Capacity");
}

#[test]
fn water_stores_and_ballast() {
    let p = ship("Operating range = 3600; Washing water a person = 200; Provisions a person = 5");
    p.works_out(
        "76/water-weight",
        "required",
        &[("", 70.4), ("Days between supplies = 5; Drinking water a person = 10", 33.6)],
    );
    p.works_out("76/water-volume", "required", &[("", 73.216)]);
    p.works_out("76/provisions-weight", "required", &[("", 1.6)]);
    p.works_out("76/persons-weight", "required", &[("", 4.32), ("Short-distance passengers = yes", 3.84)]);
    p.works_out("76/ballast-volume", "required", &[("Deadweight = 7000; Ballast share = 30", 2089.8)]);
}

#[test]
fn a_method_starts_alone_and_a_shortfall_is_only_advice() {
    assert!(powered("Operating range = 3000").assess().findings.is_empty());
    let fan = "Air flow = 18000; Static pressure = 600; Outlet velocity = 10; Efficiency = 0.6; Motor power = 2.75";
    let assessment = powered("").row(&FANS, "F", fan).assess();
    let [finding] = &assessment.findings[..] else { panic!("{:?}", assessment.findings) };
    assert_eq!(finding.status, Status::Advice);
    assert!((finding.utilisation.unwrap() - 2.0).abs() < 1e-9);
}
