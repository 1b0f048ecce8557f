//! The equipment numeral, and Table 18.2.

use hullcheck_model::Unit;
use hullcheck_model::schema::mooring::anchors::GRADE;
use hullcheck_model::schema::mooring::numeral::{PROFILE_AREA, TIER_HEIGHT};
use hullcheck_model::schema::vessel::{BREADTH, DISPLACEMENT};

use crate::books::common::equipment::{equipment_number, freeboard, over_tiers};
use crate::books::common::ropes::Tabled;
use crate::engine::prelude::*;

static FORMULA: Reading = Reading::lost(
    "II 18 B",
    "The page with the numeral is missing. Z = Δ^(2/3) + 2 h B + A/10 is taken from published calculations to these rules, unless Z is entered.",
);
static ROW_126: Reading =
    Reading::repaired("II 18 Table 18.2", "Row 126 ends at 1220, where the next begins, not at 1230.");
static LENGTH: Reading = Reading::doubtful(
    "II 18 Table 18.2",
    "From row 112 the printed chain length climbs by a shot in every row. Published calculations give 412.5 m for row 116 and 440 m for rows 118 and 119, so the last length known to be sound is worked too.",
    ["the printed length", "the last sound length"],
);
static ROW_142: Reading = Reading::doubtful(
    "II 18 Table 18.2",
    "Row 142 prints 9600 kg, 900 kg short of the next. The rows after it give three times their mean numeral, which here is 9900 kg.",
    ["9600 kg", "9900 kg"],
);
static ROW_149: Reading = Reading::doubtful(
    "II 18 Table 18.2",
    "Row 149 prints a K1 diameter of 115 mm, between rows of 117 and 122 mm. It is worked as printed and as the next row.",
    ["115 mm", "122 mm"],
);

/// The greatest Z of the row; number and mass of bower anchors; total chain length, K1, K2 and K3 diameter; towline
/// length and breaking load; number, length and breaking load of mooring lines.
#[rustfmt::skip]
const TABLE: [[f64; 12]; 68] = [
    [   50.0, 2.0,   120.0,  165.0,  12.5,  12.5,  12.5, 180.0,  100.0,  3.0,  80.0,  35.0],
    [   70.0, 2.0,   180.0,  220.0,  14.0,  12.5,  12.5, 180.0,  100.0,  3.0,  80.0,  35.0],
    [   90.0, 2.0,   240.0,  220.0,  16.0,  14.0,  14.0, 180.0,  100.0,  3.0, 100.0,  40.0],
    [  110.0, 2.0,   300.0,  247.5,  17.5,  16.0,  16.0, 180.0,  100.0,  3.0, 110.0,  40.0],
    [  130.0, 2.0,   360.0,  247.5,  19.0,  17.5,  17.5, 180.0,  100.0,  3.0, 110.0,  45.0],
    [  150.0, 2.0,   420.0,  275.0,  20.5,  17.5,  17.5, 180.0,  100.0,  3.0, 120.0,  50.0],
    [  175.0, 2.0,   480.0,  275.0,  22.0,  19.0,  19.0, 180.0,  110.0,  3.0, 120.0,  55.0],
    [  205.0, 2.0,   570.0,  302.5,  24.0,  20.5,  20.5, 180.0,  130.0,  4.0, 120.0,  60.0],
    [  240.0, 3.0,   660.0,  302.5,  26.0,  22.0,  20.5, 180.0,  150.0,  4.0, 120.0,  70.0],
    [  280.0, 3.0,   780.0,  330.0,  28.0,  24.0,  22.0, 180.0,  175.0,  4.0, 140.0,  80.0],
    [  320.0, 3.0,   900.0,  357.5,  30.0,  26.0,  24.0, 180.0,  200.0,  4.0, 140.0,  85.0],
    [  360.0, 3.0,  1020.0,  385.0,  32.0,  28.0,  24.0, 180.0,  225.0,  4.0, 140.0,  95.0],
    [  400.0, 3.0,  1140.0,  412.5,  34.0,  30.0,  26.0, 180.0,  250.0,  4.0, 140.0, 100.0],
    [  450.0, 3.0,  1290.0,  440.0,  36.0,  32.0,  28.0, 180.0,  275.0,  4.0, 140.0, 110.0],
    [  500.0, 3.0,  1440.0,  467.5,  38.0,  34.0,  30.0, 190.0,  305.0,  4.0, 160.0, 120.0],
    [  550.0, 3.0,  1590.0,  495.0,  40.0,  36.0,  30.0, 190.0,  340.0,  4.0, 160.0, 130.0],
    [  600.0, 3.0,  1740.0,  522.5,  42.0,  36.0,  32.0, 190.0,  370.0,  4.0, 160.0, 145.0],
    [  660.0, 3.0,  1920.0,  550.0,  44.0,  38.0,  34.0, 190.0,  405.0,  4.0, 160.0, 160.0],
    [  720.0, 3.0,  2100.0,  577.5,  46.0,  40.0,  36.0, 190.0,  440.0,  4.0, 170.0, 170.0],
    [  780.0, 3.0,  2280.0,  605.0,  48.0,  42.0,  36.0, 190.0,  480.0,  4.0, 170.0, 185.0],
    [  840.0, 3.0,  2460.0,  632.5,  50.0,  44.0,  38.0, 190.0,  520.0,  4.0, 170.0, 200.0],
    [  910.0, 3.0,  2640.0,  660.0,  52.0,  46.0,  40.0, 190.0,  560.0,  4.0, 170.0, 215.0],
    [  980.0, 3.0,  2850.0,  687.5,  54.0,  48.0,  42.0, 200.0,  600.0,  4.0, 180.0, 230.0],
    [ 1060.0, 3.0,  3060.0,  715.0,  56.0,  50.0,  44.0, 200.0,  645.0,  4.0, 180.0, 250.0],
    [ 1140.0, 3.0,  3300.0,  742.5,  58.0,  50.0,  46.0, 200.0,  690.0,  4.0, 180.0, 270.0],
    [ 1220.0, 3.0,  3540.0,  770.0,  60.0,  52.0,  48.0, 200.0,  740.0,  4.0, 180.0, 285.0],
    [ 1300.0, 3.0,  3780.0,  797.5,  62.0,  54.0,  48.0, 200.0,  785.0,  4.0, 180.0, 305.0],
    [ 1390.0, 3.0,  4050.0,  825.0,  64.0,  56.0,  50.0, 200.0,  835.0,  4.0, 180.0, 325.0],
    [ 1480.0, 3.0,  4320.0,  852.5,  66.0,  58.0,  50.0, 220.0,  890.0,  5.0, 190.0, 325.0],
    [ 1570.0, 3.0,  4590.0,  880.0,  68.0,  60.0,  52.0, 220.0,  940.0,  5.0, 190.0, 335.0],
    [ 1670.0, 3.0,  4890.0,  910.0,  70.0,  62.0,  54.0, 220.0, 1025.0,  5.0, 190.0, 350.0],
    [ 1790.0, 3.0,  5250.0,  945.0,  73.0,  64.0,  56.0, 220.0, 1110.0,  5.0, 190.0, 375.0],
    [ 1920.0, 3.0,  5640.0,  980.0,  76.0,  66.0,  58.0, 220.0, 1170.0,  5.0, 190.0, 400.0],
    [ 2080.0, 3.0,  6090.0, 1020.0,  78.0,  68.0,  60.0, 240.0, 1260.0,  5.0, 200.0, 425.0],
    [ 2230.0, 3.0,  6450.0, 1060.0,  81.0,  70.0,  62.0, 240.0, 1355.0,  5.0, 200.0, 450.0],
    [ 2380.0, 3.0,  6900.0, 1100.0,  84.0,  73.0,  64.0, 240.0, 1455.0,  5.0, 200.0, 480.0],
    [ 2530.0, 3.0,  7350.0, 1140.0,  87.0,  76.0,  66.0, 260.0, 1470.0,  6.0, 200.0, 480.0],
    [ 2700.0, 3.0,  7800.0, 1180.0,  90.0,  78.0,  68.0, 260.0, 1470.0,  6.0, 200.0, 490.0],
    [ 2870.0, 3.0,  8300.0, 1220.0,  92.0,  81.0,  70.0, 260.0, 1470.0,  6.0, 200.0, 500.0],
    [ 3040.0, 3.0,  8700.0, 1260.0,  95.0,  84.0,  73.0, 280.0, 1470.0,  6.0, 200.0, 520.0],
    [ 3210.0, 3.0,  9200.0, 1300.0,  97.0,  84.0,  76.0, 280.0, 1470.0,  6.0, 200.0, 555.0],
    [ 3400.0, 3.0,  9600.0, 1350.0, 100.0,  87.0,  78.0, 280.0, 1470.0,  6.0, 200.0, 590.0],
    [ 3600.0, 3.0, 10500.0, 1400.0, 102.0,  90.0,  78.0, 300.0, 1470.0,  6.0, 200.0, 620.0],
    [ 3800.0, 3.0, 11100.0, 1450.0, 105.0,  92.0,  81.0, 300.0, 1470.0,  6.0, 200.0, 650.0],
    [ 4000.0, 3.0, 11700.0, 1500.0, 107.0,  95.0,  84.0, 300.0, 1470.0,  7.0, 200.0, 650.0],
    [ 4200.0, 3.0, 12300.0, 1550.0, 111.0,  97.0,  87.0, 300.0, 1470.0,  7.0, 200.0, 660.0],
    [ 4400.0, 3.0, 12900.0, 1600.0, 114.0, 100.0,  87.0, 300.0, 1470.0,  7.0, 200.0, 670.0],
    [ 4600.0, 3.0, 13500.0, 1650.0, 117.0, 102.0,  90.0, 300.0, 1470.0,  7.0, 200.0, 680.0],
    [ 4800.0, 3.0, 14100.0, 1700.0, 115.0, 105.0,  92.0, 300.0, 1470.0,  7.0, 200.0, 685.0],
    [ 5000.0, 3.0, 14700.0, 1750.0, 122.0, 107.0,  95.0, 300.0, 1470.0,  8.0, 200.0, 695.0],
    [ 5200.0, 3.0, 15400.0, 1800.0, 124.0, 111.0,  97.0, 300.0, 1470.0,  8.0, 200.0, 705.0],
    [ 5500.0, 3.0, 16100.0, 1850.0, 127.0, 111.0,  97.0, 300.0, 1470.0,  8.0, 200.0, 705.0],
    [ 5800.0, 3.0, 16900.0, 1900.0, 130.0, 114.0, 100.0, 300.0, 1470.0,  9.0, 200.0, 705.0],
    [ 6100.0, 3.0, 17800.0, 1950.0, 132.0, 117.0, 102.0, 300.0, 1470.0,  9.0, 200.0, 715.0],
    [ 6500.0, 3.0, 18800.0, 2000.0, 135.0, 120.0, 105.0, 300.0, 1470.0,  9.0, 200.0, 725.0],
    [ 6900.0, 3.0, 20000.0, 2050.0, 137.0, 124.0, 111.0, 300.0, 1470.0, 10.0, 200.0, 725.0],
    [ 7400.0, 3.0, 21500.0, 2100.0, 142.0, 127.0, 114.0, 300.0, 1470.0, 11.0, 200.0, 725.0],
    [ 7900.0, 3.0, 23000.0, 2150.0, 147.0, 132.0, 117.0, 300.0, 1470.0, 11.0, 200.0, 735.0],
    [ 8400.0, 3.0, 24500.0, 2200.0, 152.0, 142.0, 127.0, 300.0, 1470.0, 12.0, 200.0, 735.0],
    [ 8900.0, 3.0, 26000.0, 2250.0, 157.0, 147.0, 132.0, 300.0, 1470.0, 13.0, 200.0, 735.0],
    [ 9400.0, 3.0, 27500.0, 2300.0, 162.0, 152.0, 132.0, 300.0, 1470.0, 14.0, 200.0, 735.0],
    [10000.0, 3.0, 29000.0, 2350.0, 167.0, 157.0, 137.0, 300.0, 1470.0, 15.0, 200.0, 735.0],
    [10700.0, 3.0, 31600.0, 2400.0, 172.0, 162.0, 142.0, 300.0, 1470.0, 16.0, 200.0, 735.0],
    [11500.0, 3.0, 33000.0, 2450.0, 177.0, 167.0, 147.0, 300.0, 1470.0, 17.0, 200.0, 735.0],
    [12400.0, 3.0, 35500.0, 2500.0, 182.0, 172.0, 152.0, 300.0, 1470.0, 18.0, 200.0, 735.0],
    [13400.0, 3.0, 38500.0, 2550.0, 187.0, 177.0, 157.0, 300.0, 1470.0, 19.0, 200.0, 735.0],
    [14600.0, 3.0, 42000.0, 2600.0, 192.0, 182.0, 162.0, 300.0, 1470.0, 20.0, 200.0, 735.0],
    [16000.0, 3.0, 46000.0, 2650.0, 197.0, 187.0, 167.0, 300.0, 1470.0, 21.0, 200.0, 735.0],
];

/// The greatest Z of the row; mass of the stream anchor; length and breaking load of its wire or chain.
#[rustfmt::skip]
const STREAM: [[f64; 4]; 8] = [
    [ 50.0,  40.0, 80.0,  65.0],
    [ 70.0,  60.0, 80.0,  65.0],
    [ 90.0,  80.0, 85.0,  75.0],
    [110.0, 100.0, 85.0,  80.0],
    [130.0, 120.0, 90.0,  90.0],
    [150.0, 140.0, 90.0, 100.0],
    [175.0, 165.0, 90.0, 110.0],
    [205.0, 190.0, 90.0, 120.0],
];

const CLAUSE: &str = "II 18 Table 18.2";

fn formula(c: &Calc) -> Result<Expr, Stop> {
    c.cite(&FORMULA);
    let (bulk, area) = (c.num(DISPLACEMENT).cbrt().squared(), c.num(PROFILE_AREA));
    let height = freeboard(c, "II 18 B")? + over_tiers(c, |tier| tier.num(TIER_HEIGHT))?;
    Ok(bulk + 2.0 * c.step("h", M, "II 18 B", "height above the waterline").is(height) * c.num(BREADTH) + area / 10.0)
}

/// Z.
pub(super) fn numeral(c: &Calc) -> Result<Expr, Stop> {
    equipment_number(c, "Z", "II 18 B", formula)
}

fn within(z: Expr, low: f64, high: f64) -> Cond {
    z.gt(low).and(z.le(high))
}

fn look_up(c: &Calc, column: usize, symbol: &'static str, unit: Unit, meaning: &'static str) -> Result<Expr, Stop> {
    let z = numeral(c)?;
    if c.holds(z.gt(16_000.0))? {
        return review("Table 18.2 ends at a numeral of 16,000.");
    }
    c.cite(&ROW_126);
    Ok(c.step(symbol, unit, CLAUSE, meaning).is(row_up_to(z, &TABLE.map(|row| (row[0], row[column])))))
}

pub(super) fn anchors(c: &Calc) -> Result<Expr, Stop> {
    look_up(c, 1, "n", NONE, "number of bower anchors")
}

pub(super) fn mass(c: &Calc) -> Result<Expr, Stop> {
    if c.holds(within(numeral(c)?, 3210.0, 3400.0))? && !c.doubt(&ROW_142) {
        return Ok(lit(9900.0));
    }
    look_up(c, 2, "m_rule", KG, "mass of each bower anchor")
}

pub(super) fn chain_length(c: &Calc) -> Result<Expr, Stop> {
    let z = numeral(c)?;
    if c.holds(within(z, 320.0, 16_000.0))? && !c.doubt(&LENGTH) {
        let known = row_up_to(z, &[(500.0, 357.5), (600.0, 412.5), (16_000.0, 440.0)]);
        return Ok(c.step("L_ch", M, CLAUSE, "total length of chain").is(known));
    }
    look_up(c, 3, "L_ch", M, "total length of chain")
}

fn diameter_column(c: &Calc) -> Result<usize, Stop> {
    Ok(4 + c.choice(GRADE)?.index())
}

pub(super) fn chain_diameter(c: &Calc) -> Result<Expr, Stop> {
    let column = diameter_column(c)?;
    if column == 4 && c.holds(within(numeral(c)?, 4600.0, 4800.0))? && !c.doubt(&ROW_149) {
        return Ok(lit(122.0));
    }
    look_up(c, column, "d", MM, "diameter of stud link chain")
}

/// The diameter in the first row whose anchor is at least this heavy.
pub(super) fn chain_for_mass(c: &Calc, mass: Expr) -> Result<Expr, Stop> {
    let column = diameter_column(c)?;
    Ok(c.step("d", MM, CLAUSE, "diameter of stud link chain")
        .is(row_up_to(mass, &TABLE.map(|row| (row[2], row[column])))))
}

#[derive(Clone, Copy)]
pub(super) enum Stream {
    Mass = 1,
    Length,
    Load,
}

pub(super) fn stream(c: &Calc, which: Stream) -> Result<Expr, Stop> {
    Ok(row_up_to(numeral(c)?, &STREAM.map(|row| (row[0], row[which as usize]))))
}

pub(super) fn rope(c: &Calc, which: Tabled) -> Result<Expr, Stop> {
    match which {
        Tabled::TowLength => look_up(c, 7, "l_tow", M, "length of the towline"),
        Tabled::TowLoad => look_up(c, 8, "BL_tow", KN, "breaking load of the towline"),
        Tabled::Lines => look_up(c, 9, "n_lines", NONE, "number of mooring lines"),
        Tabled::LineLength => look_up(c, 10, "l_line", M, "length of a mooring line"),
        Tabled::LineLoad => look_up(c, 11, "BL_moor", KN, "breaking load of a mooring line"),
    }
}
