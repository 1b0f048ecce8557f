//! Towlines and mooring ropes, which both class books recommend and neither requires.

use hullcheck_model::schema::mooring::ropes::*;

use super::class::Class;
use super::part::{sorted_as, stated};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Towlines and mooring ropes", &[Start::Sheet(&SHEET)]);

/// The diameter of a steel wire, and of the polyamide wire, polyamide, polyester and polypropylene ropes that replace it.
#[rustfmt::skip]
const EQUIVALENTS: [(f64, [f64; 4]); 13] = [
    (12.0, [30.0, 30.0, 30.0, 30.0]),
    (13.0, [30.0, 32.0, 32.0, 32.0]),
    (14.0, [32.0, 36.0, 36.0, 36.0]),
    (16.0, [32.0, 40.0, 40.0, 40.0]),
    (18.0, [36.0, 44.0, 44.0, 44.0]),
    (20.0, [40.0, 48.0, 48.0, 48.0]),
    (22.0, [44.0, 48.0, 48.0, 52.0]),
    (24.0, [48.0, 52.0, 52.0, 56.0]),
    (26.0, [56.0, 60.0, 60.0, 64.0]),
    (28.0, [60.0, 64.0, 64.0, 72.0]),
    (32.0, [68.0, 72.0, 72.0, 80.0]),
    (36.0, [72.0, 80.0, 80.0, 88.0]),
    (40.0, [72.0, 88.0, 88.0, 96.0]),
];

/// The rope columns of a book's equipment table.
#[derive(Clone, Copy)]
pub enum Tabled {
    TowLength,
    TowLoad,
    Lines,
    LineLength,
    LineLoad,
}

pub type RopeTable = fn(&Calc, Tabled) -> Result<Expr, Stop>;

/// The sum of `each` over every rope for this use.
fn total(c: &Calc, line: Line, each: fn(&Calc, Expr) -> Expr) -> Result<Expr, Stop> {
    let mut terms = Vec::new();
    for rope in c.rows(&SHEET) {
        if sorted_as(&rope, LINE)? == line {
            terms.push(each(&rope, rope.optional(COUNT, "A row with no number is one rope.").unwrap_or(lit(1.0))));
        }
    }
    Ok(sum(terms))
}

fn construction(c: &Calc) -> Outcome {
    let strength = c.num(STRENGTH);
    Ok(match c.choice(LAY)? {
        Lay::SixBy24 => at_most(strength, 500.0),
        Lay::SixBy36 => more_than(strength, 500.0),
        Lay::SteelCore => Verdict::decided(stated(c, ON_DRUM)?, "A steel core is for wires stowed on a winch drum."),
        Lay::Other => Verdict::fail("It is none of the constructions that are listed."),
    })
}

pub fn section(k: Class, table: RopeTable, more: impl IntoIterator<Item = Check>) -> Section {
    let (strength, length) = (k.pick("6.7.1.2", "II 18 F.1.2"), k.pick("6.7.1.5", "II 18 F.1.6"));
    let numbers = k.pick("6.7.1.1", "II 18 F.1.1");
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let either = move |c: &Calc, tow, mooring| table(c, if c.is(LINE, &[Line::Towline])? { tow } else { mooring });
    let checks = [
        Check::vessel(numbers, "A towline is carried")
            .computes(Quantity::new("towlines", NONE), |c| Ok(at_least(total(c, Line::Towline, |_, n| n)?, 1.0))),
        Check::vessel(numbers, "Number of mooring lines").computes(Quantity::new("mooring-lines", NONE), move |c| {
            Ok(at_least(total(c, Line::Mooring, |_, n| n)?, table(c, Tabled::Lines)?))
        }),
        on(numbers, "Length of the towline")
            .at_least_by(LENGTH, move |c| table(c, Tabled::TowLength))
            .only(LINE, &[Line::Towline]),
        on(strength, "Breaking load, which a synthetic rope must exceed").computes(Quantity::of(STRENGTH), move |c| {
            let (fitted, tabled) = (c.num(STRENGTH), either(c, Tabled::TowLoad, Tabled::LineLoad)?);
            Ok(if c.is(FIBRE, Fibre::SYNTHETIC)? { more_than(fitted, tabled) } else { at_least(fitted, tabled) })
        }),
        on(strength, "Diameter of a synthetic rope in place of a wire")
            .at_least_by(DIAMETER, |c| {
                let fibre = c.choice(FIBRE)?;
                let column = Fibre::SYNTHETIC.iter().position(|it| *it == fibre).unwrap_or_default();
                Ok(row_up_to(c.num(REPLACES), &EQUIVALENTS.map(|(wire, ropes)| (wire, ropes[column]))))
            })
            .only(FIBRE, Fibre::SYNTHETIC)
            .also(k.pick(&["Table 6.7.1"], &["II 18 Table 18.1"])),
        on(k.pick("6.7.1.3", "II 18 F.1.4"), "Construction of a wire for its strength")
            .computes(Quantity::new("wire-construction", KN), construction)
            .only(FIBRE, &[Fibre::Wire]),
        on(k.pick("6.7.1.4", "II 18 F.1.5"), "Least diameter of a fibre rope")
            .at_least(DIAMETER, 20.0)
            .when("it is a steel wire", |c| Ok(!c.is(FIBRE, &[Fibre::Wire])?)),
        on(length, "A mooring line at most 7 % short")
            .at_least_by(LENGTH, move |c| Ok(0.93 * table(c, Tabled::LineLength)?))
            .only(LINE, &[Line::Mooring]),
        Check::vessel(length, "Length of all mooring lines").computes(Quantity::new("mooring-length", M), move |c| {
            Ok(at_least(
                total(c, Line::Mooring, |rope, n| n * rope.num(LENGTH))?,
                table(c, Tabled::Lines)? * table(c, Tabled::LineLength)?,
            ))
        }),
    ];
    Section::new(k.book(), &TOPIC, checks.into_iter().chain(more).map(Check::advisory))
}

/// The breaking load of all the mooring lines together.
pub fn mooring_strength(c: &Calc) -> Result<Expr, Stop> {
    total(c, Line::Mooring, |rope, n| n * rope.num(STRENGTH))
}
