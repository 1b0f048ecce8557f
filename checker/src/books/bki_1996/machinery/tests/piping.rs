use hullcheck_model::schema::machinery::{bilge, engines, pipes, pumps};
use hullcheck_model::schema::tanks;

use super::*;

/// 118.5 and 125.944 mm are from students' design calculations: 123dok nzw1pno1q and nq7e9nroz.
#[test]
fn bilge_pipes() {
    let main = ship().row(&bilge::PIPES, "BP", "Kind = main; Inside diameter = 125; Compartment length = 20");
    main.works_out(
        "III 11 N.2.1",
        "required",
        &[
            ("Length between perpendiculars = 116.5; Breadth = 16.8; Depth = 9.8", 118.5),
            ("Length between perpendiculars = 117.6; Breadth = 20.4; Depth = 10.3", 125.944),
            ("Length between perpendiculars = 300; Breadth = 45; Depth = 25", 200.0),
            ("Tanker machinery length = 20", 100.727),
            ("Tanker machinery length = 45; Breadth = 60; Depth = 30", 225.919),
        ],
    );
    main.with("Kind = branch").works_out(
        "III 11 N.2.2",
        "required",
        &[
            ("", 72.104),
            ("Compartment length = 90", 107.303),
            ("Compartment length = 1", 50.0),
            ("Compartment length = 1; Length between perpendiculars = 24", 40.0),
        ],
    );
    limits(
        &main,
        &[
            ("11 N.2.1", "Inside diameter", "125", "110"),
            ("11 N.4.1.3/inside-diameter", "Kind = emergency; Pump suction bore", "125", "150"),
            ("11 N.4.8/inside-diameter", "Kind = drain; Inside diameter", "40", "39"),
            ("11 N.1.6.1", "Kind = branch; Non-return devices", "2", "1"),
        ],
    );
    main.with("Kind = direct").gives("III 11 N.4.1.2/inside-diameter", &[("", PASS), ("Inside diameter = 80", REVIEW)]);
    let exposed = main.with("Service = ferry; Non-return valve in compartment = no; Distance from side = 3.2");
    let cases = [("", NOT_APPLICABLE), ("Distance from side = 3.1", FAIL), ("Height in double bottom = 459", FAIL)];
    exposed.gives("III 11 N.6.1.1/non-return-valve-in-compartment", &cases);
}

#[test]
fn pumps_and_suctions() {
    let one = ship().row(&pumps::SHEET, "1", "Duty = bilge; Drive = attached; Capacity = 60");
    limits(&one, &[("11 N.1.6.3", "Valves against priming water", "2", "1")]);
    let two = one.row(&pumps::SHEET, "2", "Duty = ballast; Second duty = bilge; Drive = independent");
    // Each needs 66.2 m3/h, and the second makes up the 6.2 that the first lacks.
    limits(
        &two,
        &[
            ("11 N.3.1", "Capacity", "72.5", "72.3"),
            ("11 N.3.5", "Gross tonnage", "2000", "2001"),
            ("11 N.3.4.1", "Duty", "ballast", "fuel transfer"),
        ],
    );
    limits(&two.with("Drive = hand"), &[("11 N.3.5", "Gross tonnage", "99", "100")]);
    let three = two.row(&pumps::SHEET, "3", "Duty = bilge; Drive = independent; Service = ferry");
    limits(
        &three,
        &[
            ("11 N.3.6", "Criterion numeral", "29", "30"),
            ("11 N.6.3/bilge-pumps", "Available when flooded", "yes", "no"),
        ],
    );
    three.gives("III 11 N.6.3/bilge-pumps", &[("Available when flooded = yes; Drive = spare", FAIL)]);
    three.gives("III 11 N.3.6", &[("Criterion numeral = 20; Duty =", NEEDS_DATA)]);

    let cooling = ship().row(&pumps::SHEET, "1", "Duty = seawater cooling; Drive = attached; Capacity = 100");
    let cooling =
        cooling.row(&pumps::SHEET, "2", "Duty = seawater cooling; Drive = independent; Stand-by = yes; Capacity = 90");
    limits(
        &cooling,
        &[("11 J.5.1.1", "Drive", "independent", "attached"), ("11 J.5.1.3", "Seawater cooling demand", "90", "91")],
    );
    let findings = cooling.assess().findings;
    let cites = |clause| findings.iter().any(|finding| finding.check.clause == clause);
    assert!(cites("III 11 J.5.1.1") && !cites("III 11 K.4.1"), "only the system whose pumps are listed is counted");
    let hold = ship().row(&bilge::SPACES, "H", "Use = cargo hold; Branch suctions = 2");
    limits(
        &hold,
        &[("11 N.4.3.1", "Length", "29", "30"), ("11 N.4.7/branch-suctions", "Use = peak; Branch suctions", "0", "1")],
    );
}

#[test]
fn pipes_tanks_and_hoses() {
    let pipe = ship().row(
        &pipes::SHEET,
        "P",
        "System = air pipe; Location = open deck; Outside diameter = 114.3; Wall thickness = 7.1",
    );
    pipe.works_out(
        "III 11 Q.1.4",
        "required",
        &[("", 7.1), ("Location = cargo hold", 4.5), ("Outside diameter = 120", 8.0)],
    );
    pipe.gives("III 11 Q.1.4", &[("Outside diameter = 500", REVIEW)]);
    let drain = pipe.with("System = sanitary; Location = cargo hold");
    drain.gives(
        "III 11 S.1.2/wall-thickness",
        &[("", FAIL), ("Shut-off at side = yes", REVIEW), ("Wall thickness = 8", PASS)],
    );
    limits(
        &pipe,
        &[
            ("11 G.4.1", "System = fuel; Location", "ballast tank", "drinking water tank"),
            ("11 Q.1.3.1/inside-diameter", "Outside diameter", "64.2", "64"),
        ],
    );

    let tank = ship().row(&tanks::SHEET, "T", "Contents = fuel; Filling = pumping; Filling bore = 100; Air pipes = 2");
    limits(
        &tank,
        &[
            ("11 Q.1.3.1/air-pipe-area", "Air pipe bore", "79.1", "79"),
            ("11 Q.1.3.1/air-pipe-area", "Filling = flooding; Air pipe bore", "40.9", "40.8"),
            ("11 Q.1.3.1/overflow-area", "Overflow bore", "111.9", "111.7"),
            ("11 G.3.1", "Remote shut-off", "yes", "no"),
            ("11 G.9.3.1/settling-capacity", "Use = settling; Capacity = 10; Daily heavy fuel consumption", "10", "11"),
        ],
    );
    let settling = tank.with("Use = settling; Capacity = 10; Daily heavy fuel consumption = 5");
    settling.gives("III 11 G.9.3.1/settling-capacity", &[("Contents = lubricating oil", FAIL)]);
    let hose = ship().row(&pipes::HOSES, "H", "System = seawater; Working pressure = 3");
    limits(
        &hose,
        &[
            ("11 T.2.2", "Rated pressure", "5", "4"),
            ("11 T.2.3", "Burst pressure", "20", "19"),
            ("11 T.2.3", "Compensator = yes; Burst pressure = 15; Nominal diameter", "401", "400"),
            ("11 T.2.4", "Flame test time", "30", "29"),
            ("11 T.3.2", "Clipped = yes; Working pressure", "5", "6"),
            ("11 T.4.1", "Test pressure", "10", "9"),
        ],
    );
}

#[test]
fn whole_systems() {
    limits(
        &ship().row(&engines::SHEET, "ME", "Duty = main; Power = 1500"),
        &[
            ("11 G.4.3/hottest-surface-near-fuel-lines", "Hottest surface near fuel lines", "220", "221"),
            ("11 H.2.3.3", "Oil filter = simplex with by-pass and alarm; Power", "150", "151"),
            ("11 J.1.1", "Sea chests", "2", "1"),
            ("11 J.1.4/sea-chest-vent-bore", "Sea chest vent bore", "32", "31"),
            ("11 J.1.5/sea-chest-clearing-pressure", "Sea chest clearing pressure", "2", "2.1"),
            (
                "11 J.2.1.1/ice-sea-chest-strum-area",
                "Ice class = yes; Ice sea chest inlet bore = 100; Ice sea chest strum area",
                "315",
                "314",
            ),
            ("11 L.1.5", "Air receivers for whistle", "2", "1"),
            ("11 N.5/oily-water-separators", "Gross tonnage = 400; Oily water separators", "1", "0"),
            ("11 O.3.1/cross-flooding-time", "Service = ferry; Cross-flooding time", "15", "16"),
            ("11 P.2.2", "Thermal oil valve rating", "16", "10"),
        ],
    );
}
