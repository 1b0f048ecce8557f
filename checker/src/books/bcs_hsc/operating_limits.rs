//! K3.3.2 and K3.3.3: transverse acceleration, and the speed that each sea state permits.

use hullcheck_model::schema::operating_limits::{
    self as limits, ACCELERATION_HEIGHT, GREATEST_WAVE_HEIGHT, SHEET, WATERPLANE_AREA,
};
use hullcheck_model::schema::vessel::{
    DEPTH, DISPLACEMENT, DRAUGHT, HULL_FORM, HullForm, LCG, RULE_LENGTH, SERVICE, SPEED, Service, WAVE_HEIGHT,
};

use super::acceleration;
use super::craft::hull_spacing;
use crate::engine::prelude::*;

static TOPIC: Topic =
    Topic::new("Operating limits", &[Start::Sheet(&SHEET), Start::Items(&[WATERPLANE_AREA.0, GREATEST_WAVE_HEIGHT.0])]);

static ROOTS: Reading = Reading::doubtful(
    "K3.3.3.2.3",
    "K_T is printed as the product of two roots. Published workings of the same formula have the second root inside the first.",
    ["one root inside the other", "two separate roots"],
);

const TWIN_HULLS: &[HullForm] = &[HullForm::Catamaran, HullForm::Swath];
const HEIGHT: Quantity = Quantity::new("wave-height", M);

const DECLARATIONS: &[(&str, &str)] = &[
    ("K3.3.3.1", "The limit operating conditions are agreed, and stand in the certificate"),
    ("K3.3.3.2.4", "Where slowing down does not lower the acceleration, the speed limits are agreed separately"),
    ("K3.3.3.2.5", "The limits take no credit for a stabilisation system"),
    ("K3.3.3.5", "Hull monitoring, if the society asks for it, is specified and shown in the wheelhouse"),
];

pub(super) fn section() -> Section {
    let at_speed = |c: &Calc, speed, height| Ok(at_most(height, permitted_height(c, speed, c.doubt(&ROOTS))?));
    let checks = [
        Check::vessel("K3.3.2.2", "Transverse acceleration at full speed")
            .computes(Quantity::new("transverse-acceleration", G), |c| {
                let speed = c.num(SPEED);
                let height = permitted_height(c, speed, c.doubt(&ROOTS))?.min(highest_sea(c)?);
                Ok(Verdict::recommend(transverse_acceleration(c, speed, height)?))
            })
            .advisory(),
        Check::vessel("K3.3.3.1.7", "Highest sea that the craft may meet")
            .computes(HEIGHT, |c| {
                let stated = [GREATEST_WAVE_HEIGHT, WAVE_HEIGHT].into_iter().filter(|&item| c.given(item));
                let heights =
                    stated.map(|item| c.num(item)).chain(c.rows(&SHEET).map(|row| row.num(limits::WAVE_HEIGHT)));
                Ok(at_most(c.step("H", M, "K3.3.3.1.4", "highest sea stated").is(greatest(heights)), highest_sea(c)?))
            })
            .when("only where a wave height is stated", |c| {
                Ok(c.given(GREATEST_WAVE_HEIGHT) || c.given(WAVE_HEIGHT) || c.rows(&SHEET).next().is_some())
            })
            .also(&["K3.3.3.1.4"]),
        Check::vessel("K3.3.3.2.3", "Wave height at full speed")
            .computes(Quantity::new("full-speed-wave-height", M), move |c| {
                at_speed(c, c.num(SPEED), c.num(WAVE_HEIGHT))
            })
            .only_given(WAVE_HEIGHT),
        Check::on(&SHEET, "K3.3.3.2.3", "Wave height at this speed")
            .computes(HEIGHT, move |c| at_speed(c, c.num(limits::SPEED), c.num(limits::WAVE_HEIGHT)))
            .also(&["K3.3.1.2", "K3.3.3.2", "K3.3.3.4"]),
        Check::declaration("K3.3.3.4.4", "Tests or simulations relate the global loads to the accelerations")
            .when("only above 100 m", |c| c.holds(c.num(RULE_LENGTH).gt(100.0))),
    ];
    Section::new(Book::BcsHsc, &TOPIC, checks.into_iter().chain(Check::declarations(DECLARATIONS))).exhibiting(exhibits)
}

fn operating_acceleration(c: &Calc) -> Result<Expr, Stop> {
    let a_cg = acceleration::at_lcg(c)?;
    let capped = c.is(SERVICE, &[Service::Passenger, Service::Ferry, Service::Cargo])?;
    Ok(c.step("a_op", G, "K3.3.1.2", "acceleration for the operating limits").is(if capped {
        a_cg.min(1.0)
    } else {
        a_cg
    }))
}

/// H_sm.
fn highest_sea(c: &Calc) -> Result<Expr, Stop> {
    let (l, v) = (c.num(RULE_LENGTH), c.num(SPEED));
    let height = 5.0 * operating_acceleration(c)?.max(1.0) / v * l.pow(1.5) / (6.0 + 0.14 * l);
    Ok(c.step("H_sm", M, "K3.3.3.1.7", "highest sea allowed").is(height))
}

/// H_s at `speed`. `nested` is the first reading of K_T.
fn permitted_height(c: &Calc, speed: Expr, nested: bool) -> Result<Expr, Stop> {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.3.3.2.3", meaning);
    let (l, a_wp, displacement, lcg) = (c.num(RULE_LENGTH), c.num(WATERPLANE_AREA), c.num(DISPLACEMENT), c.num(LCG));
    if c.is(HULL_FORM, &[HullForm::Swath, HullForm::Hydrofoil, HullForm::AirCushion])? {
        c.provisional("The society may ask for tests of a craft of this shape (K3.3.3.1.8).");
    }
    let k_cat = match c.is(HULL_FORM, TWIN_HULLS)? {
        true => (1.0 + (hull_spacing(c)? - highest_sea(c)?) / l).max(1.0),
        false => lit(1.0),
    };
    let k_cat = step("K_cat", NONE, "twin hull factor").is(k_cat);
    let k_f = step("K_F", NONE, "frequency of encounter").is(3.23 / l * (2.43 * l.sqrt() + speed));
    let (heave, trim) = (4.6 * a_wp / displacement, (lcg / l).sqrt());
    let k_t =
        step("K_T", NONE, "natural frequency").is(if nested { (heave * trim).sqrt() } else { heave.sqrt() * trim });
    let k = step("K", NONE, "frequency ratio").is(k_f / k_t);
    let k_h =
        step("K_H", NONE, "response factor").is(k.pow(0.35) * ((1.0 / k.squared() - 0.11).squared() + 1.0).sqrt());
    Ok(step("H_s", M, "wave height permitted").is(10.9 * operating_acceleration(c)? * k_cat * k_h / k_f.squared()))
}

fn transverse_acceleration(c: &Calc, speed: Expr, wave_height: Expr) -> Result<Expr, Stop> {
    let l = c.num(RULE_LENGTH);
    let z =
        c.optional(ACCELERATION_HEIGHT, "The acceleration is that of the main deck.").unwrap_or_else(|| c.num(DEPTH));
    let axis = if c.is(HULL_FORM, TWIN_HULLS)? { c.num(DRAUGHT) } else { 0.5 * c.num(DEPTH) };
    let r = c.step("r", M, "K3.3.2.2", "height above the axis of roll").is((z - axis).abs());
    let a_t = 2.5 * wave_height / l * (1.0 + 5.0 * (1.0 + speed / (6.0 * l.sqrt())).squared() * r / l);
    Ok(c.step("a_t", G, "K3.3.2.2", "transverse acceleration").is(a_t))
}

fn exhibits(c: &Calc) -> Vec<Exhibit> {
    let row = |c: &Calc, speed: f64| {
        let (nested, separate) = (permitted_height(c, lit(speed), true)?, permitted_height(c, lit(speed), false)?);
        let highest = highest_sea(c)?;
        let permitted = least([nested, separate, highest]);
        let a_t = c.aside(|c| transverse_acceleration(c, lit(speed), permitted)).unwrap_or(lit(f64::NAN));
        Ok([lit(speed), permitted, nested, separate, highest, a_t].map(Entry::from).to_vec())
    };
    let full = c.num(SPEED).value();
    let pace = if full > 40.0 { 5.0 } else { 2.0 };
    let speeds = (1..).map(|n| pace * f64::from(n)).take_while(|speed| *speed < full).chain([full]);
    let Some(rows) = c.aside(|c| speeds.map(|speed| row(c, speed)).collect()) else { return Vec::new() };
    let headers = [
        "Speed [kn]",
        "Permitted wave height [m]",
        "H_s, K_T nested [m]",
        "H_s, K_T as printed [m]",
        "H_sm [m]",
        "Transverse acceleration [g]",
    ];
    vec![Exhibit {
        title: "Permitted speed against wave height".into(),
        clause: "K3.3.3",
        note: "The significant wave height permitted is the least of H_sm and of H_s under both readings of K_T. A wet deck may allow less: it is checked at the speeds and wave heights that the project states.".into(),
        headers: headers.map(Into::into).into(),
        rows,
        chart: Some(Chart { x: 0, lines: vec![1, 4], y_title: "Significant wave height [m]".into(), drawing: false }),
    }]
}

#[cfg(test)]
mod tests {
    use super::super::cross_structure::tests::published_catamaran;
    use super::super::local::tests::launch;
    use super::*;
    use crate::engine::testing::*;

    const AT_FULL_SPEED: &str = "K3.3.3.2.3/full-speed-wave-height";

    #[test]
    fn reproduces_the_published_catamaran() {
        let craft = published_catamaran().with("Waterplane area = 10; Significant wave height = 0.4");
        let published = [
            ("H_sm", 1.424449),
            ("K_cat", 1.317555),
            ("K_F", 7.32704),
            ("K_T", 2.202005),
            ("K_H", 1.523431),
            ("H_s", 0.407531),
        ];
        for (symbol, value) in published {
            craft.works_out(AT_FULL_SPEED, symbol, &[("", value)]);
        }
        // With separate roots K_T = 1.7512 and H_s = 0.4421.
        let heights = ["Significant wave height = 0.42", "Significant wave height = 0.45"];
        craft.gives(AT_FULL_SPEED, &[("", PASS), (heights[0], REVIEW), (heights[1], FAIL)]);
        craft.works_out(
            AT_FULL_SPEED,
            "K_cat",
            &[("Hull spacing = 1; Waterline breadth = 0.9", 1.0), ("Hull form = monohull", 1.0)],
        );
        craft.works_out(
            AT_FULL_SPEED,
            "a_op",
            &[("Design acceleration = 2", 1.0), ("Design acceleration = 2; Service = pilot", 2.0)],
        );
    }

    #[test]
    fn the_highest_sea_takes_at_least_one_g() {
        // 5 · 1.5/20 · 64/8.24.
        let craft = launch().row(&SHEET, "slow", "Speed = 5; Significant wave height = 2.9");
        craft.works_out("K3.3.3.1.7", "required", &[("", 2.91262), ("Design acceleration = 0.5", 1.94175)]);
        let higher = "Maximum significant wave height = 3";
        craft.gives("K3.3.3.1.7", &[("", PASS), ("Significant wave height = 2.92", FAIL), (higher, FAIL)]);
        craft.gives("K3.3.3.2.3/wave-height", &[("", NEEDS_DATA)]);
    }

    #[test]
    fn transverse_acceleration_grows_with_height() {
        // 2.5 · 0.407531/10 · (1 + 5 · (1 + 15/(6 √10))² · r/10), with r from the waterline at 0.51 m.
        let craft = published_catamaran().with("Waterplane area = 10; Depth = 1.51");
        craft.works_out("K3.3.2.2", "a_t", &[("", 0.265208), ("Height for transverse acceleration = 0.51", 0.101883)]);
        craft.works_out("K3.3.2.2", "r", &[("Hull form = monohull", 0.755)]);
    }

    #[test]
    fn the_table_ends_at_full_speed_and_never_passes_the_highest_sea() {
        let exhibits = published_catamaran().with("Waterplane area = 10").assess().exhibits();
        let table = &exhibits.iter().find(|(_, exhibit)| exhibit.clause == "K3.3.3").unwrap().1;
        let permitted = |row: &Vec<Entry>| if let Entry::Number(height) = row[1] { height } else { f64::NAN };
        assert!((permitted(&table.rows[0]) - 1.424449).abs() < 1e-5);
        assert!((permitted(table.rows.last().unwrap()) - 0.407531).abs() < 1e-5);
    }
}
