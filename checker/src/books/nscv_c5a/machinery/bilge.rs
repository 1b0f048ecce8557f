//! 5.8: strainers, alarms, collision bulkhead piping and sounding, with the clauses that precede the text.

use hullcheck_model::schema::machinery::bilge::*;
use hullcheck_model::schema::machinery::pipes::{self, BULKHEAD_VALVE, BulkheadValve, SYSTEM, System, VALVE_INDICATOR};
use hullcheck_model::schema::machinery::shafts;
use hullcheck_model::schema::machinery::tank_piping::{LEVEL, SOUNDING, Sounding};
use hullcheck_model::schema::tanks;
use hullcheck_model::schema::vessel::MEASURED_LENGTH;

use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static SHAFTS: Topic = Topic::new("Shafts", &[Start::Sheet(&shafts::SHEET)]);
static LINES: Topic = Topic::new("Bilge pipes", &[Start::Sheet(&PIPES)]);
static GUARDS: Topic = Topic::new("Bilge strainers", &[Start::Columns(&PIPES, STRAINERS)]);
static COMPARTMENTS: Topic = Topic::new("Bilge spaces", &[Start::Sheet(&SPACES)]);
static RUNS: Topic = Topic::new("Pipes", &[Start::Sheet(&pipes::SHEET)]);
static TANKS: Topic = Topic::new("Tank sounding", &[Start::Columns(&tanks::SHEET, LEVEL)]);

static BEFORE_TEXT: Reading =
    Reading::lost("3.10 to 5.8.5", "The text begins after these clauses, so the designer answers for them.");

const SUCTIONS: &[BilgeKind] = &[BilgeKind::Branch, BilgeKind::Direct, BilgeKind::Emergency];

fn strainer(c: &Calc) -> Outcome {
    let fitted = c.choice(STRAINER)?;
    Ok(if c.flag(IN_MACHINERY_SPACE)? {
        Verdict::decided(fitted == Strainer::MudboxAndTailPipe, "It needs a mudbox and a metal tail pipe.")
    } else {
        Verdict::decided(fitted != Strainer::Absent, "It needs a mudbox, strum box or strainer.")
    })
}

fn strainers() -> impl Iterator<Item = Check> {
    let holes = [
        Check::on(&PIPES, "5.8.6.2", "Size of strainer holes").at_most(HOLE_DIAMETER, 10.0),
        Check::on(&PIPES, "5.8.6.2", "Area of strainer holes").at_least_by(HOLE_AREA, |c| {
            Ok(2.0 * c.step("A_pipe", CM2, "5.8.6.2", "area of the suction pipe").is(bore_area(c.num(INSIDE_DIAMETER))))
        }),
    ];
    let holes = holes.map(|check| {
        check.only(KIND, SUCTIONS).when("it has no strainer", |c| Ok(!c.is(STRAINER, &[Strainer::Absent])?))
    });
    let long = |check: Check| check.when("only from 20 m", |c| c.holds(c.num(MEASURED_LENGTH).ge(20.0)));
    let fitted = Check::on(&PIPES, "5.8.6.1", "A strainer on each suction").computes(Quantity::of(STRAINER), strainer);
    [long(fitted.only(KIND, SUCTIONS)), long(Check::declaration("5.8.6.1", "Strainers can be reached for cleaning"))]
        .into_iter()
        .chain(holes)
}

/// A short pipe is allowed only in a machinery space, which 5.8.9.2 leaves to a declaration.
fn sounded(c: &Calc) -> Outcome {
    Ok(match c.choice(SOUNDING)? {
        Sounding::Absent => Verdict::fail("It needs a means of sounding."),
        Sounding::ShortOpen | Sounding::InAccommodation => {
            Verdict::fail("A sounding pipe must reach the deck, or close itself in a machinery space.")
        }
        Sounding::SelfClosing => {
            c.assume("The short sounding pipe is taken to end in a machinery space.");
            Verdict::decided(true, "")
        }
        Sounding::ToDeck | Sounding::Gauge | Sounding::Accessible => Verdict::decided(true, ""),
    })
}

fn tank_sounded(c: &Calc) -> Outcome {
    match c.choice(SOUNDING)? {
        Sounding::Accessible => Ok(Verdict::fail("Only a dry space can do without a pipe or gauge.")),
        _ => sounded(c),
    }
}

fn compartments() -> impl Iterator<Item = Check> {
    let decked = |check: Check| check.when("only for a decked vessel", |c| Ok(!stated(c, OPEN_BOAT)?));
    let alarm = Check::on(&SPACES, "5.8.7", "A bilge level alarm").at_least(ALARMS, 1.0);
    let alarm = decked(alarm).when("it holds neither propulsion machinery nor seawater pumps", |c| {
        Ok(c.is(USE, &[SpaceUse::Propulsion])? || c.flag(SEAWATER_PUMPS)?)
    });
    let sounding = Check::on(&SPACES, "5.8.9.1", "A means of sounding a compartment")
        .computes(Quantity::of(SOUNDING), sounded)
        .when("it is a machinery space", |c| Ok(!c.is(USE, &[SpaceUse::Propulsion, SpaceUse::Machinery])?));
    let declared = Check::declarations(&[
        ("5.8.7", "Bilge alarms are heard at a manned station at full power"),
        ("5.8.7.1", "Bilge alarms have power whenever anyone is aboard"),
    ]);
    [alarm, sounding].into_iter().chain(declared.map(decked))
}

fn runs() -> [Check; 4] {
    use BulkheadValve::*;
    [
        Check::on(&pipes::SHEET, "5.8.8.1", "A valve at the collision bulkhead, worked from a safe place")
            .one_of(BULKHEAD_VALVE, &[RemoteForward, RemoteAft, AccessibleAft])
            .only_given(BULKHEAD_VALVE)
            .also(&["5.8.8.2"]),
        Check::on(&pipes::SHEET, "5.8.8", "The collision bulkhead valve shows its position")
            .requires(VALVE_INDICATOR, true)
            .only_given(BULKHEAD_VALVE),
        Check::on(&pipes::SHEET, "5.8.9.2", "Bore of a sounding pipe")
            .computes(BORE, |c| Ok(at_least(pipe_bore(c, "5.8.9.2")?, 32.0)))
            .only(SYSTEM, &[System::Sounding]),
        Check::declaration("5.8.9.2", "Sounding pipes end safely, close, take a rod, and have the wall of 5.7.3.2.2"),
    ]
}

pub(in super::super) fn sections() -> Vec<Section> {
    let lost = |list| Check::declarations(list).map(|check| check.reading(&BEFORE_TEXT));
    let shafting = lost(&[
        ("3.10", "Shaft materials, sizes and tapers meet the standard"),
        ("3.11", "Keys meet the standard"),
        ("3.12", "Shaft couplings and their nuts meet the standard"),
    ]);
    let lines = lost(&[("5.7", "Seawater piping meets the standard"), ("5.8.5", "Bilge pipes have the required bore")]);
    let tank = Check::on(&tanks::SHEET, "5.8.9.1", "A means of sounding a tank");
    vec![
        Section::new(Book::NscvC5a, &SHAFTS, shafting),
        Section::new(Book::NscvC5a, &LINES, lines),
        Section::new(Book::NscvC5a, &GUARDS, strainers()),
        Section::new(Book::NscvC5a, &COMPARTMENTS, compartments()),
        Section::new(Book::NscvC5a, &RUNS, runs()),
        Section::new(Book::NscvC5a, &TANKS, [tank.computes(Quantity::of(SOUNDING), tank_sounded)]),
    ]
}
