//! Plain geometry that knows nothing of ships. Lengths are in metres.

pub mod curve;
mod facet;
mod mesh;
mod outline;
mod tree;

pub use curve::Path;
pub use facet::{Facet, Ring};
pub use hullcheck_model::hull::Point;
pub use tree::{Bounds, Tree};

/// Parts this close together meet. It covers a plate's thickness and an exporter's rounding.
pub const TOUCH: f64 = 0.03;

/// The cosine of an angle in degrees.
#[inline]
pub fn cos(degrees: f64) -> f64 {
    degrees.to_radians().cos()
}
