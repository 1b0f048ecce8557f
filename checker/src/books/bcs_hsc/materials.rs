//! K3.2: material factors.

use hullcheck_model::schema::member::{MATERIAL, PROFILE, WELDED_TENSILE, WELDED_YIELD};
use hullcheck_model::schema::plates::THICKNESS;
use hullcheck_model::{Alloy, MaterialColumn, Metal, Product, Profile, Value};

use crate::engine::prelude::*;

static MERGED_CELLS: Reading = Reading::repaired(
    "Table K3.2.1",
    "A blank welded strength repeats the row above, as K3.2.3.2.5 implies. A 5000-series alloy takes the rolled row unless it is named as extruded.",
);

/// Alloy, product, tempers (any if empty), greatest thickness, and welded R_p0.2′ and R_m′.
type AlloyRow = (&'static str, Product, &'static [&'static str], f64, f64, f64);

#[rustfmt::skip]
const ALLOYS: [AlloyRow; 15] = [
    ("5083",  Product::Rolled,   &[],           50.0, 125.0, 275.0),
    ("5083",  Product::Extruded, &[],           50.0, 110.0, 270.0),
    ("5086",  Product::Rolled,   &[],           50.0, 100.0, 240.0),
    ("5086",  Product::Extruded, &[],           50.0,  95.0, 240.0),
    ("5383",  Product::Rolled,   &[],           40.0, 145.0, 290.0),
    ("5383",  Product::Extruded, &[],           50.0, 145.0, 290.0),
    ("5059",  Product::Rolled,   &[],           40.0, 155.0, 300.0),
    ("5059",  Product::Extruded, &[],           50.0, 155.0, 300.0),
    ("5454",  Product::Rolled,   &[],           40.0,  85.0, 215.0),
    ("5754",  Product::Rolled,   &[],           40.0,  80.0, 190.0),
    ("6005A", Product::Extruded, &["T5", "T6"], 50.0, 115.0, 165.0),
    ("6060",  Product::Extruded, &["T5"],       25.0,  65.0,  95.0),
    ("6061",  Product::Extruded, &["T5", "T6"], 50.0, 115.0, 165.0),
    ("6082",  Product::Extruded, &["T5", "T6"], 50.0, 115.0, 170.0),
    ("6106",  Product::Extruded, &["T6"],       10.0,  65.0, 130.0),
];

/// A member's material, as the formulas use it.
#[derive(Clone, Copy)]
pub(super) struct Grade {
    pub steel: bool,
    pub k: Expr,
}

impl Grade {
    /// The figure that the rule gives for this metal.
    pub fn either<T>(self, steel: T, aluminium: T) -> T {
        if self.steel { steel } else { aluminium }
    }

    /// A permissible stress, given over k for steel and for aluminium.
    pub fn stress(self, steel: f64, aluminium: f64) -> Expr {
        self.either(steel, aluminium) / self.k
    }
}

pub(super) fn grade(c: &Calc) -> Result<Grade, Stop> {
    grade_of(c, MATERIAL, "k")
}

pub(super) fn grade_of(c: &Calc, field: MaterialColumn, symbol: &'static str) -> Result<Grade, Stop> {
    Ok(match &c.material(field)?.metal {
        Metal::Steel { yield_mpa } => {
            let k = steel_factor(steel_yield(c, field, *yield_mpa));
            Grade { steel: true, k: c.step(symbol, NONE, "K3.2.2", "material factor").is(k) }
        }
        Metal::Aluminium(alloy) => {
            let (proof, tensile) = welded_strength(c, field, alloy)?;
            Grade {
                steel: false,
                k: c.step(symbol, NONE, "K3.2.3.3", "material factor").is(100.0 / proof.min(0.7 * tensile)),
            }
        }
    })
}

pub(super) fn elastic_modulus(c: &Calc) -> Result<Expr, Stop> {
    let e = if c.material(MATERIAL)?.is_steel() { 206_000.0 } else { 70_000.0 };
    Ok(c.property(MATERIAL, "E", MPA, "Young's modulus", e))
}

pub(super) fn steel_factor(r_eh: Expr) -> Expr {
    let formula = when(r_eh.lt(235.0), 235.0 / r_eh, (235.0 / r_eh).pow(0.75));
    when(r_eh.ge(390.0), 0.68, when(r_eh.equals(355.0), 0.72, when(r_eh.equals(315.0), 0.78, formula)))
}

pub(super) fn steel_yield(c: &Calc, field: MaterialColumn, yield_mpa: f64) -> Expr {
    if yield_mpa > 390.0 {
        c.provisional("Steel that yields above 390 MPa needs the society's approval (K3.2.4.2.4).");
    }
    c.property(field, "R_eH", MPA, "yield stress", yield_mpa)
}

fn table_row(alloy: &Alloy) -> Option<&'static AlloyRow> {
    let usual = if alloy.number.starts_with('5') { Product::Rolled } else { Product::Extruded };
    let tempered = |tempers: &[&str]| {
        tempers.is_empty() || alloy.temper.as_ref().is_some_and(|t| tempers.iter().any(|row| t.starts_with(row)))
    };
    ALLOYS.iter().find(|row| row.0 == alloy.number && row.1 == alloy.product.unwrap_or(usual) && tempered(row.2))
}

/// The thickest part of the member, where it is known.
fn thickest(c: &Calc) -> f64 {
    match c.row().cells.get(PROFILE).map(|cell| &cell.value) {
        Some(Value::Profile(profile)) => match **profile {
            Profile::Angle { web, flange, .. } | Profile::Tee { web, flange, .. } => web.max(flange),
            Profile::Flat { thickness, .. } | Profile::Bulb { thickness, .. } => thickness,
            Profile::Tube { wall, .. } | Profile::Box { wall, .. } => wall,
            Profile::Round { diameter } => diameter,
            Profile::Shaped(ref shaped) => {
                shaped.web.iter().chain(&shaped.flange).map(|part| part.1).fold(0.0, f64::max)
            }
        },
        _ => c.row().cells.number(THICKNESS).unwrap_or(0.0),
    }
}

/// R_p0.2′ and R_m′.
pub(super) fn welded_strength(c: &Calc, field: MaterialColumn, alloy: &Alloy) -> Result<(Expr, Expr), Stop> {
    let row = table_row(alloy);
    if field == MATERIAL && (c.given(WELDED_YIELD) || c.given(WELDED_TENSILE)) {
        let (proof, tensile) = (c.num(WELDED_YIELD), c.num(WELDED_TENSILE));
        let settled = match row {
            Some(row) => c.holds(proof.le(row.4).and(tensile.le(row.5)))?,
            None => alloy.number.starts_with('6'),
        };
        if !settled {
            c.provisional("Welded strengths beyond Table K3.2.1 need the society's agreement (its notes 1 and 2).");
        }
        return Ok((proof, tensile));
    }
    let &(.., greatest_thickness, proof, tensile) = row.ok_or_else(|| {
        c.reject(field, "Table K3.2.1 has no such alloy and temper; name both, as in 6082-T6, or give the supplier's Welded proof stress and Welded tensile strength")
    })?;
    if alloy.number.starts_with('5') {
        c.cite(&MERGED_CELLS);
    }
    if field == MATERIAL && thickest(c) > greatest_thickness {
        c.provisional("The member is thicker than Table K3.2.1 covers for this alloy.");
    }
    Ok((
        c.property(field, "R_p0.2′", MPA, "welded proof stress, Table K3.2.1", proof),
        c.property(field, "R_m′", MPA, "welded tensile strength, Table K3.2.1", tensile),
    ))
}
