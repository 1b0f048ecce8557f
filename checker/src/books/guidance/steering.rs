//! Khetagurov 4-4: the motor of a steering gear.

use hullcheck_model::schema::guidance::auxiliaries::{
    DRIVE_EFFICIENCY, MOTOR_POWER, MOTOR_SPEED, STEERING_DUTY, SteeringDuty,
};
use hullcheck_model::schema::steering::gear::{HELM, SHEET, TORQUE, TURNING_RATE};

use super::{GEAR_RATIO, POWER, method, motor};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new(
    "Steering gear power",
    &[Start::Columns(&SHEET, &[DRIVE_EFFICIENCY.0, MOTOR_POWER.0, MOTOR_SPEED.0, STEERING_DUTY.0])],
);

static FACTOR: Reading = Reading::repaired(
    "319",
    "The power is torque times angular speed. Its factor 2π/(75 × 180) is 4.65/10⁴, which the scan gives as 4.65/10³.",
);

pub(super) fn section() -> Section {
    let checks = [
        Check::on(&SHEET, "Table 47", "Time from side to side").computes(Quantity::new("helm-time", SECOND), time),
        Check::on(&SHEET, "321", "Power of the steering motor")
            .computes(POWER, power)
            .also(&["314", "315", "319", "320", "322"])
            .reading(&FACTOR),
        Check::on(&SHEET, "318", "Gearing between motor and stock")
            .computes(GEAR_RATIO, gearing)
            .also(&["312", "313", "316", "317"])
            .only_given(MOTOR_SPEED),
    ];
    method(&TOPIC, checks)
}

fn hard_over(c: &Calc) -> Expr {
    c.step("τ_0", SECOND, "Table 47", "time from side to side").is(2.0 * c.num(HELM) / c.num(TURNING_RATE))
}

fn time(c: &Calc) -> Outcome {
    let longest = match c.choice_or(STEERING_DUTY, SteeringDuty::SeaGoing, "The ship is sea-going.")? {
        SteeringDuty::Icebreaker => 15.0,
        SteeringDuty::SeaGoing => 30.0,
        SteeringDuty::Towboat => 25.0,
        SteeringDuty::River => 45.0,
    };
    Ok(at_most(hard_over(c), longest))
}

fn stock_speed(c: &Calc) -> Result<Expr, Stop> {
    let running = c.step("τ", SECOND, "4-4", "less 2 s for the motor to start").is(hard_over(c) - 2.0);
    if c.holds(running.le(0.0))? {
        return review("The rudder goes over in less time than the method allows for the motor to start.");
    }
    Ok(c.step("n_rs", RPM, "317", "speed of the stock").is(c.num(HELM) / (3.0 * running)))
}

fn power(c: &Calc) -> Outcome {
    let on_stock = c.step("N_rs", KW, "320", "power on the stock").is(c.num(TORQUE) * PI * stock_speed(c)? / 30.0);
    motor(c, "321", on_stock / c.num(DRIVE_EFFICIENCY))
}

fn gearing(c: &Calc) -> Outcome {
    let ratio = c.step("i", NONE, "318", "gear ratio").is(c.num(MOTOR_SPEED) / stock_speed(c)?);
    c.step("M_m", NM, "312", "torque on the motor's shaft")
        .is(1000.0 * c.num(TORQUE) / (ratio * c.num(DRIVE_EFFICIENCY)));
    Ok(Verdict::recommend(ratio))
}
