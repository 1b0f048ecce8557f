//! Khetagurov 6-4: boat falls and winches, and the Board of Trade's standard boats.

use hullcheck_model::schema::guidance::auxiliaries::*;

use super::{GEAR_RATIO, KGF_IN_N, POWER, advise, method, motor};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Boat winches", &[Start::Sheet(&BOATS)]);

static TACKLE: Reading = Reading::repaired(
    "6-4",
    "The tackle's efficiency has ε to the power m below the line. With the printed power a it could exceed 1.",
);
static HOISTING: Reading = Reading::repaired(
    "6-4",
    "The boat rises at 0.15 m/s, as the second copy of the page has it, and the fall runs m times as fast: 0.3 m/s with \
     single sheaves. The copies disagree on the power, so it is pull times the fall's speed over the efficiency.",
);
static CAPACITY: Reading =
    Reading::repaired("Tabel II", "The boat for 26 holds 263 ft³, which is 0.6 L B H. The scan has 236.");

pub(super) fn section() -> Section {
    let checks = [
        Check::on(&BOATS, "6-4", "Design load on one davit").computes(Quantity::new("davit-load", KN), |c| {
            Ok(Verdict::recommend(c.step("Q", KN, "6-4", "load on the heavier davit").is(load(c, 1.1))))
        }),
        Check::on(&BOATS, "6-4", "Power of the boat winch, which a boat of 510 kg or more needs")
            .computes(POWER, power)
            .reading(&TACKLE),
        Check::on(&BOATS, "6-4", "Diameter of the winch head")
            .at_least_by(HEAD, |c| Ok(c.step("D_min", MM, "6-4", "least diameter").is(5.0 * c.num(FALL_DIAMETER)))),
        Check::on(&BOATS, "6-4", "Gearing between motor and winch head")
            .computes(GEAR_RATIO, gearing)
            .only_given(MOTOR_SPEED),
        Check::on(&BOATS, "Table 63", "Strength of a hemp fall")
            .computes(Quantity::of(FALL_STRENGTH), |c| {
                let strength = hemp(c, [3900.0, 4600.0, 5400.0, 6100.0])? * KGF_IN_N / 1000.0;
                advise(c, FALL_STRENGTH, c.step("R_min", KN, "Table 63", "least breaking load").is(strength))
            })
            .only(FALL, &[Fall::Hemp]),
        Check::on(&BOATS, "Table 63", "Size of a hemp fall")
            .at_least_by(FALL_DIAMETER, |c| {
                Ok(c.step("d_min", MM, "Table 63", "from its girth").is(hemp(c, [73.0, 83.0, 89.0, 95.0])? / PI))
            })
            .only(FALL, &[Fall::Hemp]),
        Check::on(&BOATS, "Tabel II", "Capacity against the standard boat for as many persons")
            .computes(Quantity::new("boat-capacity", M3), capacity)
            .reading(&CAPACITY)
            .only_given(BOAT_DEPTH),
    ];
    method(&TOPIC, checks)
        .assuming(&["A boat's blocks and rollers have the lowest efficiencies that the method gives."])
}

/// On one davit, in kN, with `uneven` times its share of the persons.
fn load(c: &Calc, uneven: f64) -> Expr {
    let boat = c.num(BOAT_MASS);
    let persons = c.step("Q_p", KG, "6-4", "mass of the persons").is(75.0 * c.num(BOAT_PERSONS));
    let falls = c.step("Q_f", KG, "6-4", "mass of the falls").is(0.05 * (boat + persons));
    (0.5 * (boat + uneven * persons) + falls) * KGF_IN_N / 1000.0
}

fn fall_speed(c: &Calc) -> Expr {
    c.cite(&HOISTING);
    c.step("v_f", M_S, "6-4", "speed of the fall").is(0.15 * c.num(BLOCKS))
}

fn power(c: &Calc) -> Outcome {
    let stiffness = if c.is(FALL, &[Fall::Hemp])? { 1.1 } else { 1.06 };
    let (e, m) = (c.property(FALL, "ε", NONE, "resistance of a sheave", stiffness), c.num(BLOCKS));
    let tackle =
        c.step("η_f", NONE, "6-4", "efficiency of the tackle").is((e.pow(m) - 1.0) / (m * e.pow(m) * (e - 1.0)));
    let guide = c.step("η_s", NONE, "6-4", "efficiency of the roller and of each guide block").is(0.9);
    let tension = |uneven, guides| load(c, uneven) / (m * tackle * guide * guide.pow(c.num(guides)));
    let most = c.step("T_max", KN, "6-4", "tension in the longer lead").is(tension(1.1, MOST_GUIDES));
    let fewest = c.step("T_min", KN, "6-4", "tension in the shorter lead").is(tension(0.9, FEWEST_GUIDES));
    motor(c, "6-4", (most + fewest) * fall_speed(c) / c.num(DRIVE_EFFICIENCY))
}

fn gearing(c: &Calc) -> Outcome {
    let speed = 60_000.0 * fall_speed(c) / (PI * (c.num(HEAD) + c.num(FALL_DIAMETER)));
    let speed = c.step("n_h", RPM, "6-4", "speed of the winch head").is(speed);
    Ok(Verdict::recommend(c.step("i_bw", NONE, "6-4", "gear ratio").is(c.num(MOTOR_SPEED) / speed)))
}

/// A column of Table 63, from the shortest boat up.
fn hemp(c: &Calc, column: [f64; 4]) -> Result<Expr, Stop> {
    let length = c.num(BOAT_LENGTH);
    if c.holds(length.lt(6.72).or(length.gt(9.14)))? {
        return review("Table 63 covers boats from 6.72 to 9.14 m only.");
    }
    let rows: Vec<_> = [6.72, 7.35, 7.62, 8.25].into_iter().zip(column).collect();
    Ok(row_from(length, &rows))
}

fn capacity(c: &Calc) -> Outcome {
    let persons = [12, 14, 16, 18, 21, 23, 26, 30, 32, 36, 40, 45, 50, 54, 60].map(f64::from);
    let cubic_feet = [127, 143, 162, 182, 210, 238, 263, 300, 324, 366, 405, 454, 500, 545, 607].map(f64::from);
    let rows: Vec<_> = persons.into_iter().zip(cubic_feet).collect();
    let standard = c.step("V_ft", FT3, "Tabel II", "the standard boat").is(row_up_to(c.num(BOAT_PERSONS), &rows));
    let standard = c.step("V_std", M3, "Tabel II", "the same in metric units").is(standard * lit(0.3048).cubed());
    let fitted = 0.6 * c.num(BOAT_LENGTH) * c.num(BOAT_BREADTH) * c.num(BOAT_DEPTH);
    Ok(at_least(c.step("V_b", M3, "6-4", "capacity of the boat").is(fitted), standard))
}
