//! K3.7.11.3: corrugated bulkheads.

use hullcheck_model::schema::corrugations::{DEPTH, FLANGE, LOWER_EDGE, SHEET, WEB};
use hullcheck_model::schema::member::{SPAN, Z, ZONE};
use hullcheck_model::schema::plates::THICKNESS;

use super::super::craft::thick_enough;
use super::super::loads::{Element, Panel};
use super::super::materials::grade;
use super::beam::{Beam, MODULUS, SHEAR_AREA};
use super::bulkheads::{self, Condition};
use super::plating::PLATE;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Corrugated bulkheads", &[Start::Sheet(&SHEET)]);

static FIGURE: Reading = Reading::repaired(
    "Figure K3.7.6",
    "The figure is missing. The formula is the modulus of one flange b and one web c at depth d, so that is the element, and φ is the slope of its web.",
);

pub(super) fn section() -> Section {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let checks = [
        on("K3.7.11.3.1", "Corrugated plating of a watertight bulkhead")
            .computes(PLATE, |c| bulkheads::bulkhead_plating(c, flat(c), lowest_flat(c)?))
            .when("only for watertight bulkheads", bulkheads::subdivides),
        on("K3.7.12.2", "Corrugated plating of a tank")
            .computes(PLATE, |c| bulkheads::tank_plating(c, flat(c), lowest_flat(c)?))
            .when("only where a tank is stated", bulkheads::holds_liquid),
        on("K3.7.7.1.3", "Minimum thickness").computes(PLATE, |c| Ok(thick_enough(c, c.num(THICKNESS), lit(2.5)))),
        on("K3.7.11.3.2", "Modulus of a corrugation").computes(MODULUS, |c| {
            let z = bulkheads::required_modulus(c, element(c)?, &conditions(c)?)?;
            let w_c = c.num(DEPTH) * c.num(THICKNESS) * (3.0 * c.num(FLANGE) + c.num(WEB)) / 6000.0;
            let z = c.step("Z", CM3, "K3.7.11.2", "required section modulus").is(z);
            Ok(at_least(c.step("W_c", CM3, "K3.7.11.3.3", "section modulus provided").is(w_c), z))
        }),
        on("K3.7.11.3.2", "Shear area of a corrugation").computes(SHEAR_AREA, |c| {
            let a_t = bulkheads::required_shear_area(c, element(c)?, &conditions(c)?)?;
            let a_t = c.step("A_t", CM2, "K3.7.11.2", "required shear area").is(a_t);
            let fitted = c.step("A_fitted", CM2, "K3.7.11.3.2", "shear area provided");
            Ok(at_least(fitted.is(c.num(DEPTH) * c.num(THICKNESS) / 100.0), a_t))
        }),
        on("K3.7.11.3.3", "Slope of a corrugation's web").computes(Quantity::new("web-angle", DEG), |c| {
            let (web, depth) = sloping_web(c)?;
            Ok(at_least(c.step("φ", DEG, "K3.7.11.3.3", "slope of the web").is((depth / web).asin()), 45.0))
        }),
    ];
    Section::new(Book::BcsHsc, &TOPIC, checks.map(|check| check.reading(&FIGURE)))
}

fn conditions(c: &Calc) -> Result<Vec<Condition>, Stop> {
    let conditions = bulkheads::conditions(c)?;
    if !bulkheads::ZONES.contains(&c.choice(ZONE)?) {
        return Err(c.reject(ZONE, "the rules cover corrugations only in bulkheads and tank boundaries; choose one"));
    }
    if conditions.is_empty() { not_applicable("only for a bulkhead under pressure") } else { Ok(conditions) }
}

fn sloping_web(c: &Calc) -> Result<(Expr, Expr), Stop> {
    let (web, depth) = (c.num(WEB), c.num(DEPTH));
    if depth.value() > web.value() {
        return Err(c.reject(DEPTH, "it is greater than the width of the web; check both"));
    }
    Ok((web, depth))
}

fn span(c: &Calc) -> Expr {
    c.step("ℓ", M, "K3.7.2", "span").is(c.num(SPAN) / 1000.0)
}

/// The wider of flange and web, as a plate field.
fn flat(c: &Calc) -> Panel {
    let s = c.step("s", M, "K3.7.11.3.1", "wider flat").is(c.num(FLANGE).max(c.num(WEB)) / 1000.0);
    Panel { element: Element::Plating, s, l: span(c).max(s) }
}

fn lowest_flat(c: &Calc) -> Result<Expr, Stop> {
    if c.num(LOWER_EDGE).value() > c.num(Z).value() {
        return Err(c.reject(LOWER_EDGE, "it lies above z, the middle of the span; measure both from the base line"));
    }
    Ok(c.step("z_p", M, "K3.5.2", "load point of the plating").is((c.num(LOWER_EDGE) + flat(c).s / 2.0).min(c.num(Z))))
}

fn element(c: &Calc) -> Result<Beam, Stop> {
    let (web, depth) = sloping_web(c)?;
    let breadth = (c.num(FLANGE) + (web.squared() - depth.squared()).sqrt()) / 1000.0;
    let s = c.step("e", M, "K3.7.11.3.2", "breadth of one flange and one web").is(breadth);
    Ok(Beam { panel: Panel { element: Element::Stiffener, s, l: span(c) }, grade: grade(c)? })
}
