//! The Corrugated bulkheads sheet.

use super::member::{CONDITIONS, ENDS, MADE_OF, SPAN, SUPPLIER, X, Z, ZONE};
use super::plates::THICKNESS;
use super::prelude::*;

pub static SHEET: Sheet = Sheet::new(
    "Corrugated bulkheads",
    &[Book::BcsHsc],
    &[&[ZONE.0, X.0, Z.0, SPAN.0, ENDS.0, THICKNESS.0], OWN, MADE_OF, CONDITIONS, SUPPLIER],
    "One row a span of corrugation in a watertight bulkhead or tank boundary, with its load point at mid span.",
)
.aka(&["Corrugations"]);

const SIZE: [f64; 2] = [10.0, 3000.0];

columns! { OWN:
    FLANGE: Number = Column::number("Flange width", "b", MM, SIZE, "Of the flat that lies in the plane of the bulkhead.");
    WEB: Number = Column::number("Web width", "c", MM, SIZE, "Of the sloping flat, along the plating.");
    DEPTH: Number = Column::number("Depth", "d", MM, SIZE, "Between the two flanges.");
    LOWER_EDGE: Number = Column::number("Lower edge", "z_low", M, [-5.0, 80.0], "Of the plating of this thickness, above the base line.");
}
