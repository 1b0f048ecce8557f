//! 6.5.2 and Table 6.5.1: the equipment number, and what it calls for.

use hullcheck_model::Unit;
use hullcheck_model::schema::mooring::anchors::{GRADE, Grade};
use hullcheck_model::schema::mooring::numeral::*;
use hullcheck_model::schema::vessel::{BREADTH, DISPLACEMENT, HULL_FORM, HullForm, RULE_LENGTH};

use crate::books::common::equipment::{equipment_number, freeboard, over_tiers};
use crate::books::common::ropes::Tabled;
use crate::engine::prelude::*;

static ANGLE: Reading = Reading::lost(
    "6.5.2.1",
    "Figure 6.5.1 is missing. Θ is measured from the horizontal, since an upright front would otherwise add nothing.",
);
static ODD_HULLS: Reading = Reading::repaired(
    "6.5.2.1.1",
    "For an odd number of hulls, the denominator of K_m takes the power 2/3. Three like hulls then give the printed 1.44.",
);
static SLIPPED: Reading = Reading::repaired(
    "Table 6.5.1",
    "The chain lengths have slipped down a row: the first cell is blank, the last is doubled, and the length doubles a row after the second anchor comes.",
);
static TOWLINE: Reading =
    Reading::repaired("Table 6.5.1", "The towline of row 66, printed 190 m between rows of 180 m, is 180 m.");

/// The greatest EN of the row; anchor mass and number; total chain length, K2 and K3 diameter; towline length and
/// breaking load; number, length and breaking load of mooring lines.
#[rustfmt::skip]
const TABLE: [[f64; 11]; 38] = [
    [  22.0,   16.0, 1.0,  65.0,  6.0,  5.5, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  25.0,   20.0, 1.0,  70.0,  6.5,  6.0, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  30.0,   24.0, 1.0,  70.0,  7.0,  6.5, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  35.0,   28.0, 1.0,  75.0,  7.5,  7.0, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  40.0,   32.0, 1.0,  75.0,  8.0,  7.5, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  45.0,   40.0, 1.0,  80.0,  8.5,  7.5, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  50.0,   48.0, 1.0,  82.5,  9.0,  8.0, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  60.0,   60.0, 1.0,  82.5, 10.0,  8.5, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  70.0,   67.0, 1.0,  82.5, 11.0,  9.5, 180.0, 100.0, 3.0,  80.0,  35.0],
    [  80.0,   75.0, 1.0, 110.0, 11.0, 10.0, 180.0, 100.0, 3.0, 100.0,  40.0],
    [  90.0,   90.0, 1.0, 110.0, 12.5, 11.0, 180.0, 100.0, 3.0, 100.0,  40.0],
    [ 100.0,  105.0, 1.0, 110.0, 12.5, 11.0, 180.0, 100.0, 3.0, 110.0,  40.0],
    [ 110.0,  120.0, 1.0, 110.0, 14.0, 12.5, 180.0, 100.0, 3.0, 110.0,  40.0],
    [ 120.0,  135.0, 1.0, 110.0, 14.0, 12.5, 180.0, 100.0, 3.0, 110.0,  45.0],
    [ 130.0,  150.0, 1.0, 110.0, 14.0, 12.5, 180.0, 100.0, 3.0, 110.0,  45.0],
    [ 140.0,  180.0, 1.0, 110.0, 16.0, 14.0, 180.0, 100.0, 3.0, 120.0,  50.0],
    [ 150.0,  195.0, 1.0, 137.5, 16.0, 14.0, 180.0, 100.0, 3.0, 120.0,  50.0],
    [ 175.0,  225.0, 1.0, 137.5, 17.5, 16.0, 180.0, 100.0, 3.0, 120.0,  55.0],
    [ 205.0,  270.0, 1.0, 137.5, 17.5, 16.0, 180.0, 110.0, 3.0, 120.0,  60.0],
    [ 240.0,  315.0, 1.0, 137.5, 19.0, 17.5, 180.0, 130.0, 4.0, 120.0,  65.0],
    [ 280.0,  360.0, 1.0, 137.5, 20.5, 19.0, 180.0, 150.0, 4.0, 120.0,  70.0],
    [ 320.0,  430.0, 1.0, 165.0, 22.0, 20.5, 180.0, 175.0, 4.0, 140.0,  80.0],
    [ 360.0,  495.0, 1.0, 165.0, 24.0, 22.0, 180.0, 200.0, 4.0, 140.0,  85.0],
    [ 400.0,  525.0, 1.0, 165.0, 26.0, 22.0, 180.0, 225.0, 4.0, 140.0,  95.0],
    [ 450.0,  585.0, 1.0, 165.0, 26.0, 24.0, 180.0, 250.0, 4.0, 140.0, 100.0],
    [ 500.0,  675.0, 1.0, 192.5, 28.0, 26.0, 190.0, 275.0, 4.0, 140.0, 110.0],
    [ 550.0,  765.0, 1.0, 192.5, 30.0, 26.0, 190.0, 305.0, 4.0, 160.0, 120.0],
    [ 600.0,  855.0, 1.0, 192.5, 32.0, 28.0, 190.0, 340.0, 4.0, 160.0, 130.0],
    [ 660.0,  900.0, 2.0, 385.0, 32.0, 30.0, 190.0, 370.0, 4.0, 160.0, 145.0],
    [ 720.0,  970.0, 2.0, 385.0, 34.0, 30.0, 190.0, 405.0, 4.0, 160.0, 160.0],
    [ 780.0, 1080.0, 2.0, 440.0, 36.0, 32.0, 190.0, 440.0, 4.0, 170.0, 170.0],
    [ 840.0, 1125.0, 2.0, 440.0, 36.0, 32.0, 190.0, 480.0, 4.0, 170.0, 185.0],
    [ 910.0, 1195.0, 2.0, 440.0, 38.0, 34.0, 190.0, 520.0, 4.0, 170.0, 200.0],
    [ 980.0, 1305.0, 2.0, 440.0, 40.0, 36.0, 200.0, 560.0, 4.0, 170.0, 215.0],
    [1060.0, 1440.0, 2.0, 440.0, 42.0, 36.0, 200.0, 600.0, 4.0, 180.0, 230.0],
    [1140.0, 1575.0, 2.0, 440.0, 42.0, 38.0, 200.0, 645.0, 4.0, 180.0, 250.0],
    [1220.0, 1710.0, 2.0, 467.5, 44.0, 38.0, 200.0, 690.0, 4.0, 180.0, 270.0],
    [1300.0, 1845.0, 2.0, 467.5, 46.0, 40.0, 200.0, 740.0, 4.0, 180.0, 285.0],
];

fn hull_factor(c: &Calc) -> Result<Option<Expr>, Stop> {
    let k_m = match c.choice(HULL_FORM)? {
        HullForm::Catamaran | HullForm::Swath => lit(1.26),
        HullForm::Trimaran => {
            match c.optional(MID_HULL_SECTION, "The three hulls are alike, which gives the greatest K_m.") {
                Some(mid) => {
                    c.cite(&ODD_HULLS);
                    let (side, power) = (c.num(SIDE_HULL_SECTION), |area: Expr| area.cbrt().squared());
                    (power(mid) + 2.0 * power(side)) / power(mid + 2.0 * side)
                }
                None => lit(1.44),
            }
        }
        HullForm::Monohull | HullForm::Hydrofoil | HullForm::AirCushion => return Ok(None),
    };
    Ok(Some(c.step("K_m", NONE, "6.5.2.1.1", "for the number of hulls").is(k_m)))
}

fn formula(c: &Calc) -> Result<Expr, Stop> {
    let (bulk, area) = (c.num(DISPLACEMENT).cbrt().squared(), c.num(PROFILE_AREA));
    let fronts = over_tiers(c, |tier| {
        let face = tier.num(TIER_BREADTH) * tier.num(TIER_HEIGHT);
        tier.optional(FRONT_ANGLE, "A front with no stated angle is upright.").map_or(face, |angle| {
            c.cite(&ANGLE);
            face * angle.sin()
        })
    })?;
    let front =
        c.step("A_front", M2, "6.5.2.1", "area seen from ahead").is(freeboard(c, "6.5.2.1")? * c.num(BREADTH) + fronts);
    let Some(k_m) = hull_factor(c)? else { return Ok(bulk + 2.0 * front + 0.1 * area) };
    let tunnel = c.optional(TUNNEL_AREA, "No tunnel area is deducted.");
    if tunnel.is_some_and(|tunnel| tunnel.value() >= front.value()) {
        return Err(c.reject(TUNNEL_AREA, "it is not less than the whole area seen from ahead; check it"));
    }
    Ok(k_m * bulk + 2.0 * tunnel.map_or(front, |tunnel| front - tunnel) + 0.1 * area)
}

/// EN.
pub(super) fn number(c: &Calc) -> Result<Expr, Stop> {
    equipment_number(c, "EN", "6.5.2.1", formula)
}

fn look_up(c: &Calc, column: usize, symbol: &'static str, unit: Unit, meaning: &'static str) -> Result<Expr, Stop> {
    let en = number(c)?;
    if c.holds(en.gt(1300.0))? {
        return review("Table 6.5.1 ends at an equipment number of 1300.");
    }
    if c.holds(en.le(19.0))? {
        c.refer("Table 6.5.1 starts above an equipment number of 19. Its first row is shown.");
    }
    Ok(c.step(symbol, unit, "Table 6.5.1", meaning).is(row_up_to(en, &TABLE.map(|row| (row[0], row[column])))))
}

pub(super) fn mass(c: &Calc) -> Result<Expr, Stop> {
    look_up(c, 1, "m_HHP", KG, "mass of each HHP anchor")
}

pub(super) fn anchors(c: &Calc) -> Result<Expr, Stop> {
    look_up(c, 2, "n", NONE, "number of anchors")
}

pub(super) fn chain_length(c: &Calc) -> Result<Expr, Stop> {
    c.cite(&SLIPPED);
    look_up(c, 3, "L_ch", M, "total length of chain")
}

/// The figure for this anchor's grade of chain.
pub(super) fn by_grade<T>(c: &Calc, k2: T, k3: T) -> Result<T, Stop> {
    match c.choice(GRADE)? {
        Grade::K1 => review("The society considers grade K1 chain individually."),
        Grade::K2 => Ok(k2),
        Grade::K3 => Ok(k3),
    }
}

pub(super) fn chain_diameter(c: &Calc) -> Result<Expr, Stop> {
    look_up(c, by_grade(c, 4, 5)?, "d", MM, "diameter of stud link chain")
}

pub(super) fn rope(c: &Calc, which: Tabled) -> Result<Expr, Stop> {
    match which {
        Tabled::TowLength => {
            c.cite(&TOWLINE);
            Ok(look_up(c, 6, "l_tow", M, "length of the towline")?.min(5.0 * c.num(RULE_LENGTH)))
        }
        Tabled::TowLoad => look_up(c, 7, "BL_tow", KN, "breaking load of the towline"),
        Tabled::Lines => look_up(c, 8, "n_lines", NONE, "number of mooring lines"),
        Tabled::LineLength => Ok(look_up(c, 9, "l_line", M, "length of a mooring line")?.min(2.0 * c.num(RULE_LENGTH))),
        Tabled::LineLoad => look_up(c, 10, "BL_moor", KN, "breaking load of a mooring line"),
    }
}
