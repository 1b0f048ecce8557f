//! What the rules ask for, measured on the structure: fields, spans, zones and the decks that members carry.

pub mod carried;
pub mod fields;
pub mod form;
mod openings;
pub mod primary;
pub mod runs;
pub mod spans;
pub mod tanks;
pub mod zones;

use crate::shape::Point;

/// The slope across the ship of plating with this normal, in degrees.
fn deadrise(normal: Point) -> f64 {
    normal.y.abs().atan2(normal.z.abs()).to_degrees()
}
