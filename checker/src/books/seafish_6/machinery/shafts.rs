//! 6.11: propeller, stern gear and shafting.

use hullcheck_model::Number;
use hullcheck_model::schema::machinery::shafts::*;

use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Shafts", &[Start::Sheet(&SHEET)]);

static SEALED: Reading = Reading::convention(
    "6.11.9",
    "An oil-lubricated shaft is taken to be sealed against sea water, and so to meet note (ii). A greased one is not.",
);
static EVERY_SHAFT: Reading =
    Reading::convention("6.11.11", "The limit is applied to every shaft, and d is its least fitted diameter.");
static HOLLOW: Reading = Reading::convention(
    "6.11.9",
    "The formula is for solid shafts. A hollow one must be as strong in torsion, and is then for the surveyor to accept.",
);

fn sized(c: &Calc, clause: &'static str, fitted: Number, k: impl FnOnce(Expr) -> Result<f64, Stop>) -> Outcome {
    let (d_a, d_0) = (c.num(fitted), plain_shaft(c, "6.11.9", c.num(TENSILE)));
    let mut d = c.step("k", NONE, clause, "factor for the kind of shaft").is(k(d_0)?) * d_0;
    if let Some(bore) = shaft_bore(c, d_a)?
        && c.holds(bore.gt(0.0))?
    {
        c.cite(&HOLLOW);
        c.provisional("The standard gives no rule for a hollow shaft.");
        d = d / hollowness(bore, d_a).cbrt();
    }
    Ok(at_least(d_a, c.step("d_p", MM, clause, "required diameter").is(d)))
}

fn propeller_shaft(c: &Calc, fitted: Number) -> Outcome {
    sized(c, "6.11.9", fitted, |_| {
        if c.given(SLOT_LENGTH) || c.given(SLOT_WIDTH) || c.given(RADIAL_HOLE) {
            c.provisional("The standard gives no factor for a slot or hole in a propeller shaft.");
        }
        if c.is(PROTECTION, &[Protection::Grease, Protection::Unprotected])? {
            return Ok(1.30);
        }
        Ok(match c.choice(CONNECTION)? {
            Connection::Keyless | Connection::Flange => 1.22,
            Connection::Keyed => 1.26,
            Connection::Splined => {
                c.provisional("The standard gives no factor for a splined propeller; that of a keyed one is used.");
                1.26
            }
        })
    })
}

fn intermediate_shaft(c: &Calc) -> Outcome {
    let connection = c.choice(CONNECTION)?;
    let fitted = if connection == Connection::Splined { SPLINE_ROOT } else { DIAMETER };
    if c.given(RADIAL_HOLE) || c.is(KIND, &[ShaftKind::Thrust])? {
        c.provisional("The standard gives no factor for a radial hole or a thrust collar.");
    }
    sized(c, "6.11.10", fitted, |d_0| {
        if !c.given(SLOT_LENGTH) && !c.given(SLOT_WIDTH) {
            return Ok(if connection == Connection::Keyed { 1.10 } else { 1.0 });
        }
        if c.holds(c.num(SLOT_LENGTH).gt(1.4 * d_0).or(c.num(SLOT_WIDTH).gt(0.2 * d_0)))? {
            c.provisional("The slot is larger than the standard provides for.");
        }
        Ok(1.20)
    })
}

pub(super) fn section() -> Section {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let checks = [
        on("6.11.9", "Propeller shaft diameter")
            .computes(SHAFT_DIAMETER, |c| propeller_shaft(c, DIAMETER))
            .only(KIND, &[ShaftKind::Propeller])
            .reading(&SEALED),
        on("6.11.9", "Propeller shaft diameter where it is reduced")
            .computes(Quantity::of(FORWARD_DIAMETER), |c| propeller_shaft(c, FORWARD_DIAMETER))
            .only_given(FORWARD_DIAMETER)
            .only(KIND, &[ShaftKind::Propeller]),
        on("6.11.10", "Intermediate shaft diameter")
            .computes(SHAFT_DIAMETER, intermediate_shaft)
            .only(KIND, &[ShaftKind::Intermediate, ShaftKind::Thrust]),
        on("6.11.11", "Distance between shaft bearings")
            .at_most_by(BEARING_SPACING, |c| {
                let d = c.num(DIAMETER);
                let d = if c.given(FORWARD_DIAMETER) { d.min(c.num(FORWARD_DIAMETER)) } else { d };
                Ok(c.step("S", M, "6.11.11", "greatest spacing").is(0.142 * d.squared().cbrt()))
            })
            .also(&["6.11.3"])
            .reading(&EVERY_SHAFT),
    ];
    let declared = Check::declarations(&[
        ("6.11.1", "Shafting meets the engine and stern gear makers' advice"),
        ("6.11.2", "Grease and oil points of shaft bearings are easy to reach"),
        ("6.11.4", "Bulkheads stay tight and strong where a shaft passes"),
        ("6.11.5", "The propeller does not overload the engine, and has its tip clearance"),
        ("6.11.6", "Pitch control has a stop, and its adjustment can be reached"),
        ("6.11.7", "Stern gland and bearings can be reached and repacked"),
        ("6.11.8", "A stern tube header tank is accessible and shows its level"),
    ]);
    Section::new(Book::Seafish6, &TOPIC, checks.into_iter().chain(declared))
}
