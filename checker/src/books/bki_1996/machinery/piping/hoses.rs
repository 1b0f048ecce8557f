//! T: non-metallic hoses and compensators.

use hullcheck_model::schema::machinery::pipes::System::*;
use hullcheck_model::schema::machinery::pipes::*;

use crate::books::common::machinery::stated;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Hoses", &[Start::Sheet(&HOSES)]);

fn working(c: &Calc) -> Expr {
    c.step("p", BAR, "III 11 T.2.2", "working pressure, 5 bar at least").is(c.num(WORKING_PRESSURE).max(5.0))
}

fn clips(c: &Calc) -> Outcome {
    Ok(match c.choice(SYSTEM)? {
        SeaCooling | FreshCooling | DrinkingWater | Sanitary | Bilge | Ballast | Scupper => {
            at_most(c.num(WORKING_PRESSURE), 5.0)
        }
        system => Verdict::decided(system == ChargeAir, "Only water and charge air hoses may be clipped."),
    })
}

pub(super) fn section() -> Section {
    let on = |clause, title| Check::on(&HOSES, clause, title);
    let checks = [
        on("III 11 T.2.2", "Rated pressure of a hose").at_least_by(RATED_PRESSURE, |c| Ok(working(c))),
        on("III 11 T.2.3", "Burst pressure of a hose").at_least_by(BURST_PRESSURE, |c| {
            let times =
                if stated(c, COMPENSATOR)? { when(c.num(NOMINAL_DIAMETER).gt(400.0), 3.0, 4.0) } else { lit(4.0) };
            Ok(times * working(c))
        }),
        on("III 11 T.2.4", "Flame resistance of a hose")
            .at_least(FLAME_TIME, 30.0)
            .only(SYSTEM, &[Fuel, Lubrication, Hydraulic, SeaCooling, Bilge, Ballast]),
        on("III 11 T.3.1", "Bend radius of a hose")
            .at_least_by(BEND_RADIUS, |c| Ok(c.num(MAKERS_RADIUS)))
            .only_given(BEND_RADIUS),
        on("III 11 T.3.2", "Where clips may hold a hose")
            .computes(Quantity::new("clipped-pressure", BAR), clips)
            .only_if(CLIPPED),
        on("III 11 T.4.1", "Test pressure of a hose").at_least_by(TEST_PRESSURE, |c| Ok(2.0 * working(c))),
    ];
    let declared = &[
        (
            "III 11 T.1",
            "Hoses for gas extinguishing are type tested, and tanker cargo lines have no rubber compensators",
        ),
        ("III 11 T.2.1", "Hoses are proved for their medium, pressure and temperature"),
        ("III 11 T.3.1", "Hoses are short and accessible"),
        ("III 11 T.4.2", "Proof of each type's burst pressure is submitted"),
        ("III 11 T.4.3", "Flame tests follow the society's procedure"),
        ("III 11 T.5.1", "Any cargo hoses are chosen and tested as the society requires"),
        ("III 11 T.5.2", "A gas tanker's cargo hoses meet Volume IX"),
        ("III 11 T.5.3", "A chemical tanker's cargo hoses meet Section 15"),
    ];
    super::super::section(&TOPIC, checks, declared)
}
