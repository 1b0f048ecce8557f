//! One description of a rudder, as every book reads it.

use hullcheck_model::Sheet;
use hullcheck_model::schema::steering::bearings::{self, PLACE, Place};
use hullcheck_model::schema::steering::couplings::{self, JOINS, Joins};
use hullcheck_model::schema::steering::pintles::{self, SOLE_DEPTH, SOLE_WALL, SOLE_WIDTH};
use hullcheck_model::schema::steering::rudders::{self, AREA_FORWARD, HEIGHT, ROOT_CHORD, Support, TIP_CHORD};
use hullcheck_model::schema::steering::{RUDDER, blades, gear, nozzles, tillers};

use super::part::{Part, sorted_as};
use crate::engine::prelude::*;

pub const UPPER_STOCK: Quantity = Quantity::new("upper-stock-diameter", MM);
pub const LOWER_STOCK: Quantity = Quantity::new("lower-stock-diameter", MM);

pub static STOCKS: Topic = Topic::new("Rudder stocks", &[Start::Sheet(&rudders::SHEET)]);
pub static TRUNKS: Topic = Topic::new("Rudder trunks", &[Start::Columns(&rudders::SHEET, rudders::TRUNK)]);
pub static BLADES: Topic = Topic::new("Rudder blades", &[Start::Sheet(&blades::SHEET)]);
pub static COUPLINGS: Topic = Topic::new("Rudder couplings", &[Start::Sheet(&couplings::SHEET)]);
pub static BEARINGS: Topic = Topic::new("Rudder bearings", &[Start::Sheet(&bearings::SHEET)]);
pub static PINTLES: Topic = Topic::new("Rudder pintles", &[Start::Sheet(&pintles::SHEET)]).unless(all_spades);
pub static NOZZLES: Topic = Topic::new("Nozzles", &[Start::Sheet(&nozzles::SHEET)]);
pub static GEAR: Topic = Topic::new("Steering gear", &[Start::Sheet(&gear::SHEET)]);

pub fn all_spades(design: &hullcheck_model::Design) -> Option<&'static str> {
    let rows = design.rows(&rudders::SHEET);
    let spades = rows.iter().all(|row| row.cells.choice(rudders::TYPE) == Some(Support::Spade));
    (spades && !rows.is_empty()).then_some("every rudder is a spade")
}

pub const PINTLED: &[Support] = &[Support::HeelPintle, Support::SemiSpade];

const fn part(name: &'static str, sheet: &'static Sheet, picks: fn(&Calc) -> Result<bool, Stop>) -> Part {
    Part { name, owner: &rudders::SHEET, sheet, link: RUDDER, optional: false, picks }
}

fn joins_pintle(row: &Calc) -> Result<bool, Stop> {
    Ok(row.given(JOINS) && sorted_as(row, JOINS)? == Joins::Pintle)
}

pub const BLADE: Part = part("blade", &blades::SHEET, |_| Ok(true));
pub const PINTLE: Part = part("pintle", &pintles::SHEET, |_| Ok(true));
pub const TILLER: Part = part("tiller", &tillers::SHEET, |_| Ok(true));
pub const COUPLING: Part = part("coupling", &couplings::SHEET, |row| Ok(!joins_pintle(row)?));
pub const PINTLE_CONE: Part = Part { optional: true, ..part("pintle cone", &couplings::SHEET, joins_pintle) };
pub const NECK_BEARING: Part = part("neck bearing", &bearings::SHEET, |row| Ok(sorted_as(row, PLACE)? == Place::Neck));
pub const UPPER_BEARING: Part =
    part("upper bearing", &bearings::SHEET, |row| Ok(sorted_as(row, PLACE)? == Place::Upper));
pub const PINTLE_BEARING: Part =
    part("pintle bearing", &bearings::SHEET, |row| Ok(sorted_as(row, PLACE)? == Place::Pintle));
pub const NOZZLE: Part =
    Part { link: nozzles::STEERS_AS, optional: true, ..part("nozzle", &nozzles::SHEET, |_| Ok(true)) };

/// Confines a check of a bearing to the rudders that have one there.
pub fn with_bearing(check: Check, place: Place) -> Check {
    let has = |absent| move |c: &Calc| Ok(!super::part::stated(c, absent)?);
    match place {
        Place::Neck => check.when("there is no neck bearing", has(rudders::NO_NECK_BEARING)),
        Place::Upper => check.when("there is no upper bearing", has(rudders::NO_UPPER_BEARING)),
        Place::Pintle => check.only(rudders::TYPE, PINTLED),
    }
}

/// The blade's area in profile.
pub fn blade_area(c: &Calc, symbol: &'static str, clause: &'static str) -> Expr {
    c.step(symbol, M2, clause, "blade area").is(c.num(HEIGHT) * (c.num(TIP_CHORD) + c.num(ROOT_CHORD)) / 2.0)
}

/// The area forward of the stock, which must be a part of the blade.
pub fn area_forward(c: &Calc) -> Result<Expr, Stop> {
    let (cells, forward) = (&c.row().cells, c.num(AREA_FORWARD));
    let size = |field| cells.number(field).unwrap_or(f64::NAN);
    if forward.value() >= size(HEIGHT) * (size(TIP_CHORD) + size(ROOT_CHORD)) / 2.0 {
        return Err(c.reject(AREA_FORWARD, "it is not less than the whole blade; check it, the height and the chords"));
    }
    Ok(forward)
}

/// The sole piece's section at its root, bent about the vertical axis.
pub struct SolePiece {
    pub width: Expr,
    pub depth: Expr,
    hollow: Option<(Expr, Expr)>,
}

impl SolePiece {
    pub fn of(pintle: &Calc) -> Self {
        let (width, depth) = (pintle.num(SOLE_WIDTH), pintle.num(SOLE_DEPTH));
        let wall = pintle.optional(SOLE_WALL, "The sole piece is a solid bar.");
        Self { width, depth, hollow: wall.map(|t| ((width - 2.0 * t).max(0.0), (depth - 2.0 * t).max(0.0))) }
    }

    fn net(&self, property: fn(Expr, Expr) -> Expr) -> Expr {
        let solid = property(self.width, self.depth);
        self.hollow.map_or(solid, |(width, depth)| solid - property(width, depth))
    }

    pub fn inertia_cm4(&self) -> Expr {
        self.net(|width, depth| depth * width.cubed()) / 120_000.0
    }

    pub fn area_cm2(&self) -> Expr {
        self.net(|width, depth| width * depth) / 100.0
    }
}

/// Keeps a check of the blade from a steering nozzle, which has none.
pub fn with_blade(check: Check) -> Check {
    if check.sheet.is_none() {
        return check;
    }
    check.when_first("it is a steering nozzle", |c| Ok(NOZZLE.find(c)?.is_none()))
}
