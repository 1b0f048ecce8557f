//! Khetagurov 279 to 282: the power of a fan, and its size by similarity.

use hullcheck_model::schema::guidance::auxiliaries::*;

use super::{KGF_IN_N, POWER, method, motor};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Fans", &[Start::Sheet(&FANS)]);

static DYNAMIC: Reading = Reading::repaired(
    "280",
    "The dynamic head is ρ v²/2, with air at 1.2 kg/m³. The scan leaves out the density, and so gives no pressure.",
);
static SPECIFIC: Reading = Reading::repaired(
    "281",
    "The root of H³ is the fourth. Only then have fans of one shape the same value at every size and speed.",
);

/// In kg/m³.
const AIR: f64 = 1.2;

pub(super) fn section() -> Section {
    let checks = [
        Check::on(&FANS, "279", "Power of the fan motor")
            .computes(POWER, |c| motor(c, "279", flow(c) * head(c) / (1000.0 * c.num(DRIVE_EFFICIENCY))))
            .also(&["280"]),
        Check::on(&FANS, "281", "Specific speed")
            .computes(Quantity::new("specific-speed", NONE), specific_speed)
            .reading(&SPECIFIC)
            .only_given(MOTOR_SPEED),
        Check::on(&FANS, "2-2", "Impeller of a similar fan")
            .computes(Quantity::new("impeller-diameter", M), |c| Ok(Verdict::recommend(impeller(c))))
            .only_given(DISCHARGE_COEFFICIENT),
        Check::on(&FANS, "282", "Pressure that the similar fan gives")
            .computes(Quantity::new("total-pressure", PA), pressure)
            .only_given(PRESSURE_COEFFICIENT),
    ];
    method(&TOPIC, checks)
}

fn flow(c: &Calc) -> Expr {
    c.step("Q_s", M3_S, "2-2", "air flow").is(c.num(AIR_FLOW) / 3600.0)
}

fn head(c: &Calc) -> Expr {
    c.cite(&DYNAMIC);
    c.step("H", PA, "280", "total pressure").is(c.num(STATIC_PRESSURE) + AIR * c.num(OUTLET_VELOCITY).squared() / 2.0)
}

fn specific_speed(c: &Calc) -> Outcome {
    let speed = c.num(MOTOR_SPEED) * flow(c).sqrt() / (head(c) / KGF_IN_N).pow(0.75);
    Ok(Verdict::recommend(c.step("n_s", NONE, "281", "specific speed, with H in mm of water").is(speed)))
}

fn impeller(c: &Calc) -> Expr {
    let cube = 240.0 * flow(c) / (PI.squared() * c.num(DISCHARGE_COEFFICIENT) * c.num(MOTOR_SPEED));
    c.step("D_2", M, "2-2", "diameter that gives the flow").is(cube.cbrt())
}

fn pressure(c: &Calc) -> Outcome {
    let tip = c.step("u_2", M_S, "2-2", "speed of the rim").is(PI * impeller(c) * c.num(MOTOR_SPEED) / 60.0);
    let given = c.step("H_fan", PA, "282", "pressure of the fan").is(c.num(PRESSURE_COEFFICIENT) * AIR * tip.squared());
    Ok(at_least(given, head(c)))
}
