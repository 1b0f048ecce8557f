//! N: bilge pipes, pumps and suctions.

use hullcheck_model::schema::machinery::bilge::*;
use hullcheck_model::schema::machinery::pumps::{
    self, CAPACITY, DRIVE, FLOOD_PROOF, PumpDrive, PumpDuty, SELF_PRIMING,
};
use hullcheck_model::schema::vessel::{BREADTH, BULKHEAD_DECK, DEPTH, GROSS_TONNAGE, LPP};

use super::super::section;
use super::pumps::{has, serves};
use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static LINES: Topic = Topic::new("Bilge pipes", &[Start::Sheet(&PIPES)]);
static PROTECTION: Topic = Topic::new("Bilge valves", &[Start::Columns(&PIPES, VALVES)]);
static PUMPS: Topic = Topic::new("Bilge pumps", &[Start::When(|design| has(design, &[PumpDuty::Bilge]))]);
static SUCTIONS: Topic = Topic::new("Bilge spaces", &[Start::Sheet(&SPACES)]);
static SEPARATION: Topic = Topic::new("Oily water", &[Start::Items(OILY_WATER)]);

const CLAUSE: &str = "III 11 N.2.1";
const NOMINAL: [f64; 14] = [25., 32., 40., 50., 65., 80., 100., 125., 150., 200., 250., 300., 350., 400.];

static OUTSIDE_ROOT: Reading = Reading::repaired(
    CLAUSE,
    "The 25 and 35 mm stand outside the root, as in bcs-hsc 10.3.6. The required value is shown before it is rounded up to \
     a nominal size; the verdict uses that size.",
);
static DIRECT: Reading = Reading::doubtful(
    "III 11 N.4.1.2",
    "The sentence on the direct suction is garbled: it prints 25 mm, but seems to compare it with the main bilge pipe.",
    ["25 mm", "the bore of the main"],
);

fn girth(c: &Calc) -> Expr {
    let depth = c.optional(BULKHEAD_DECK, "The bulkhead deck is taken to lie at the depth.");
    c.num(BREADTH) + depth.unwrap_or_else(|| c.num(DEPTH))
}

fn ordinary_main(c: &Calc) -> Expr {
    c.step("d_H", MM, "III 11 (4)", "calculated bore of the main").is(1.68 * (girth(c) * c.num(LPP)).sqrt() + 25.0)
}

fn calculated_main(c: &Calc) -> Expr {
    match c.optional(TANKER_LENGTH, "The ship is taken not to be a tanker.") {
        Some(l_1) => {
            c.step("d_H", MM, "III 11 (6)", "calculated bore of the main").is(3.0 * (girth(c) * l_1).sqrt() + 35.0)
        }
        None => ordinary_main(c),
    }
}

fn bore(c: &Calc, calculated: Expr) -> Outcome {
    c.cite(&OUTSIDE_ROOT);
    let d = c.step("d", MM, "III 11 N.2.4", "required bore").is(calculated.max(when(c.num(LPP).lt(25.0), 40.0, 50.0)));
    let nominal = c.step("DN", MM, CLAUSE, "next nominal size").is(row_up_to(d, &NOMINAL.map(|size| (size, size))));
    Ok(at_least(c.num(INSIDE_DIAMETER), d).accepting(nominal))
}

fn main_line(c: &Calc) -> Outcome {
    // N.2.5 caps only formula (4), not that for tankers.
    let d_h = calculated_main(c);
    bore(c, if c.given(TANKER_LENGTH) { d_h } else { d_h.min(200.0) })
}

fn branch(c: &Calc) -> Outcome {
    let d_z = 2.15 * (girth(c) * c.num(COMPARTMENT_LENGTH)).sqrt() + 25.0;
    bore(c, c.step("d_z", MM, "III 11 (5)", "calculated bore of the branch").is(d_z).min(ordinary_main(c)))
}

fn lines() -> [Check; 5] {
    let on = |clause, title| Check::on(&PIPES, clause, title);
    [
        on(CLAUSE, "Bore of the bilge main").computes(BORE, main_line).only(KIND, &[BilgeKind::Main]).also(&[
            "III 11 N.2.3",
            "III 11 N.2.4",
            "III 11 N.2.5",
        ]),
        on("III 11 N.2.2", "Bore of a bilge branch").computes(BORE, branch).only(KIND, &[BilgeKind::Branch]).also(&[
            CLAUSE,
            "III 11 N.2.4",
            "III 11 N.2.6",
        ]),
        on("III 11 N.4.1.2", "Bore of a direct suction")
            .computes(
                BORE,
                |c| if c.doubt(&DIRECT) { Ok(at_least(c.num(INSIDE_DIAMETER), 25.0)) } else { main_line(c) },
            )
            .only(KIND, &[BilgeKind::Direct]),
        on("III 11 N.4.1.3", "Bore of an emergency suction")
            .at_least_by(INSIDE_DIAMETER, |c| Ok(c.num(PUMP_SUCTION).max(25.0)))
            .only(KIND, &[BilgeKind::Emergency]),
        on("III 11 N.4.8", "Bore of a drain from above the after peak")
            .at_least(INSIDE_DIAMETER, 40.0)
            .only(KIND, &[BilgeKind::Drain]),
    ]
}

fn valves() -> [Check; 2] {
    let reverse_flow = Check::on(&PIPES, "III 11 N.1.6.1", "Means against reverse flow")
        .at_least_by(NON_RETURN, |c| Ok(lit(if c.is(KIND, &[BilgeKind::Branch])? { 2.0 } else { 1.0 })))
        .only(KIND, &[BilgeKind::Branch, BilgeKind::Direct, BilgeKind::Emergency])
        .also(&["III 11 N.1.6.2"]);
    let exposed = Check::on(&PIPES, "III 11 N.6.1.1", "A non-return valve on a pipe that damage could reach")
        .requires(VALVE_IN_COMPARTMENT, true)
        .only(KIND, &[BilgeKind::Main, BilgeKind::Branch, BilgeKind::Direct]);
    let exposed = for_passenger_ships(exposed).when("it runs clear of the side and the bottom", |c| {
        let low = c.given(ABOVE_BASE) && c.holds(c.num(ABOVE_BASE).lt(460.0))?;
        Ok(low || c.holds(c.num(FROM_SIDE).lt(0.2 * c.num(BREADTH)))?)
    });
    [reverse_flow, exposed]
}

fn driven<'a>(c: &Calc<'a>, drives: &[PumpDrive]) -> Result<Vec<Calc<'a>>, Stop> {
    picked(c, &pumps::SHEET, |pump| Ok(serves(pump, PumpDuty::Bilge)? && pump.is(DRIVE, drives)?))
}

fn rule_capacity(c: &Calc) -> Expr {
    c.step("Q", M3_H, "III 11 (7)", "capacity of each pump").is(5.75e-3 * calculated_main(c).squared())
}

/// The independent pumps make up, in equal shares, what the attached one lacks.
fn capacity(c: &Calc) -> Result<Expr, Stop> {
    let q = rule_capacity(c);
    let (attached, independent) = (driven(c, &[PumpDrive::Attached])?, driven(c, &[PumpDrive::Independent])?);
    if attached.is_empty() || independent.is_empty() {
        return Ok(q);
    }
    let lack = (q - greatest(attached.iter().map(|pump| pump.num(CAPACITY)))).max(0.0);
    let lack = c.step("ΔQ", M3_H, "III 11 N.3.3", "shortfall of the attached pump").is(lack);
    Ok(q + lack / tally(c, "n", "III 11 N.3.3", "independent pumps", &independent))
}

fn pump_count(c: &Calc, clause: &'static str, attached_counts: Expr) -> Result<Expr, Stop> {
    let independent = tally(c, "n_i", clause, "independent bilge pumps", &driven(c, &[PumpDrive::Independent])?);
    Ok(independent + tally(c, "n_a", clause, "attached ones", &driven(c, &[PumpDrive::Attached])?).min(attached_counts))
}

fn cargo_pumps(c: &Calc) -> Outcome {
    let (clause, tonnage) = ("III 11 N.3.5", c.num(GROSS_TONNAGE));
    let powered = pump_count(c, clause, when(tonnage.le(2000.0), 1.0, 0.0))?;
    let hand = tally(c, "n_h", clause, "fixed hand pumps", &driven(c, &[PumpDrive::Hand])?);
    Ok(at_least(powered + when(tonnage.lt(100.0), hand.min(1.0), 0.0), 2.0))
}

fn bilge_pumps() -> [Check; 6] {
    let count = || Quantity::new("bilge-pumps", NONE);
    let powered = |check: Check| {
        check
            .when("it is no bilge pump", |c| serves(c, PumpDuty::Bilge))
            .only(DRIVE, &[PumpDrive::Independent, PumpDrive::Attached])
    };
    let sized = Check::on(&pumps::SHEET, "III 11 N.3.1", "Capacity of a bilge pump").at_least_by(CAPACITY, capacity);
    let passenger = Check::vessel("III 11 N.3.6", "Bilge pumps of a passenger ship").computes(count(), |c| {
        Ok(at_least(pump_count(c, "III 11 N.3.6", lit(1.0))?, when(c.num(CRITERION_NUMERAL).ge(30.0), 4.0, 3.0)))
    });
    let emergency = Check::vessel("III 11 N.6.3", "A bilge pump that survives flooding").computes(count(), |c| {
        let safe = picked(c, &pumps::SHEET, |pump| {
            let powered = [PumpDrive::Independent, PumpDrive::Attached];
            Ok(serves(pump, PumpDuty::Bilge)? && stated(pump, FLOOD_PROOF)? && pump.is(DRIVE, &powered)?)
        })?;
        Ok(at_least(tally(c, "n", "III 11 N.6.3", "pumps available when flooded", &safe), 1.0))
    });
    [
        powered(sized).also(&["III 11 N.3.3", "III 11 N.3.4"]).when("the independent pumps make up for it", |c| {
            Ok(c.is(DRIVE, &[PumpDrive::Independent])? || driven(c, &[PumpDrive::Independent])?.is_empty())
        }),
        powered(Check::on(&pumps::SHEET, "III 11 N.3.2", "A bilge pump primes itself").requires(SELF_PRIMING, true)),
        Check::on(&pumps::SHEET, "III 11 N.1.6.3", "Non-return valves of a pump that is primed from the sea")
            .at_least(pumps::PRIMING_VALVES, 2.0)
            .only_given(pumps::PRIMING_VALVES),
        Check::vessel("III 11 N.3.5", "Bilge pumps of a cargo ship")
            .computes(count(), cargo_pumps)
            .when("it is a passenger ship", |c| Ok(!carries_passengers(c)?)),
        for_passenger_ships(passenger),
        for_passenger_ships(emergency).when("it is under 91.5 m, with a criterion numeral under 30", |c| {
            Ok(c.holds(c.num(LPP).ge(91.5))? || c.holds(c.num(CRITERION_NUMERAL).ge(30.0))?)
        }),
    ]
}

fn suctions() -> Vec<Check> {
    let on = |clause, title| Check::on(&SPACES, clause, title);
    let sides = |c: &Calc| Ok::<_, Stop>(lit(if stated(c, NARROW)? { 1.0 } else { 2.0 }));
    let engine_room = [
        on("III 11 N.4.1.1", "A direct suction in each main machinery space").at_least(DIRECT_SUCTIONS, 1.0),
        on("III 11 N.4.1.1", "An emergency suction in each main machinery space").at_least(EMERGENCY_SUCTIONS, 1.0),
    ];
    let engine_room = engine_room.map(|check| {
        check.only(USE, &[SpaceUse::Propulsion]).when("only above 100 GT", |c| c.holds(c.num(GROSS_TONNAGE).gt(100.0)))
    });
    let others = [
        on("III 11 N.1.1.2", "Suctions on both sides")
            .at_least_by(BRANCH_SUCTIONS, sides)
            .only(USE, &[SpaceUse::Propulsion, SpaceUse::Machinery, SpaceUse::Other]),
        on("III 11 N.4.2", "A suction in the shaft tunnel")
            .at_least(BRANCH_SUCTIONS, 1.0)
            .only(USE, &[SpaceUse::Tunnel]),
        on("III 11 N.4.3.1", "Suctions of a cargo hold")
            .at_least_by(BRANCH_SUCTIONS, move |c| Ok(sides(c)? * when(c.num(LENGTH).lt(30.0), 1.0, 2.0)))
            .only(USE, &[SpaceUse::Hold]),
        on("III 11 N.4.7", "Peaks are kept off the bilge system")
            .at_most(BRANCH_SUCTIONS, 0.0)
            .only(USE, &[SpaceUse::Peak]),
        on("III 11 N.4.9", "A suction in each void").at_least(BRANCH_SUCTIONS, 1.0).only(USE, &[SpaceUse::Void]),
        super::tanks::sounding(&SPACES),
    ];
    engine_room.into_iter().chain(others).collect()
}

pub(super) fn sections() -> Vec<Section> {
    let oily = [
        Check::vessel("III 11 N.5", "An oily water separator")
            .at_least(SEPARATORS, 1.0)
            .when("only from 400 GT", |c| c.holds(c.num(GROSS_TONNAGE).ge(400.0))),
        Check::vessel("III 11 N.1.6.5", "Non-return valves in a separator's discharge")
            .at_least(SEPARATOR_VALVES, 2.0)
            .when("there is no separator", |c| c.holds(c.num(SEPARATORS).gt(0.0))),
    ];
    vec![
        section(&LINES, lines(), &[]),
        section(&PROTECTION, valves(), &[]),
        section(&PUMPS, bilge_pumps(), &[]),
        section(&SUCTIONS, suctions(), &[]),
        section(&SEPARATION, oily, &[("III 11 N.5", "Oily water equipment meets MARPOL")]),
    ]
}
