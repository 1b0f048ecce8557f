//! The sections of stiffeners, primary members and pillars. Dimensions are in millimetres.

mod bulb;
mod parse;
mod section;

use std::fmt;

pub use section::Section;

use crate::text::digits;

#[derive(Clone, Debug, PartialEq)]
pub enum Profile {
    Flat {
        height: f64,
        thickness: f64,
    },
    /// `height` includes the flange.
    Angle {
        height: f64,
        width: f64,
        web: f64,
        flange: f64,
    },
    /// `height` is the clear web, without the flange.
    Tee {
        height: f64,
        width: f64,
        web: f64,
        flange: f64,
    },
    /// A bulb flat to EN 10067.
    Bulb {
        height: f64,
        thickness: f64,
    },
    Tube {
        diameter: f64,
        wall: f64,
    },
    /// A rectangular hollow section.
    Box {
        height: f64,
        width: f64,
        wall: f64,
    },
    Round {
        diameter: f64,
    },
    /// Any other section, known by its properties.
    Shaped(Shaped),
}

/// A section with no formula of its own, such as a channel or a half round.
#[derive(Clone, Debug, PartialEq)]
pub struct Shaped {
    /// Its kind and dimensions, such as `I 200x100x8x10`.
    pub name: String,
    pub section: Section,
    /// Height and thickness of the web, where it has one.
    pub web: Option<(f64, f64)>,
    /// Width and thickness of the free flange, where it has one.
    pub flange: Option<(f64, f64)>,
}

impl Profile {
    /// The profile itself, or what is wrong if no such section can exist.
    pub fn checked(self) -> Result<Self, String> {
        let sized = |all: &[f64]| all.iter().all(|d| (0.5..=10_000.0).contains(d));
        let possible = match self {
            Self::Flat { height, thickness } => sized(&[height, thickness]),
            Self::Angle { height, width, web, flange } | Self::Tee { height, width, web, flange } => {
                sized(&[height, width, web, flange]) && flange < height && web < height && web < width
            }
            Self::Bulb { height, thickness } => {
                if bulb::size(height).is_none() {
                    return Err(format!("{self} is not a height of EN 10067; {}", bulb::heights()));
                }
                sized(&[thickness]) && 4.0 * thickness < height
            }
            Self::Tube { diameter, wall } => sized(&[diameter, wall]) && 2.0 * wall <= diameter,
            Self::Box { height, width, wall } => sized(&[height, width, wall]) && 2.0 * wall <= height.min(width),
            Self::Round { diameter } => sized(&[diameter]),
            Self::Shaped(Shaped { section, .. }) => {
                sized(&[section.height]) && section.area > 0.0 && section.least_inertia > 0.0
            }
        };
        if possible {
            Ok(self)
        } else {
            Err(format!("{self} is not a possible section; check the order and unit of its dimensions"))
        }
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let by = |all: &[f64]| all.iter().map(|d| digits(*d, 5)).collect::<Vec<_>>().join("x");
        match *self {
            Self::Flat { height, thickness } => write!(f, "FB {}", by(&[height, thickness])),
            Self::Angle { height, width, web, flange } if web == flange => write!(f, "L {}", by(&[height, width, web])),
            Self::Angle { height, width, web, flange } => write!(f, "L {}", by(&[height, width, web, flange])),
            Self::Tee { height, width, web, flange } => write!(f, "T {}/{}", by(&[height, web]), by(&[width, flange])),
            Self::Bulb { height, thickness } => write!(f, "HP {}", by(&[height, thickness])),
            Self::Tube { diameter, wall } => write!(f, "CHS {}", by(&[diameter, wall])),
            Self::Box { height, width, wall } => write!(f, "RHS {}", by(&[height, width, wall])),
            Self::Round { diameter } => write!(f, "RB {}", by(&[diameter])),
            Self::Shaped(ref shaped) => f.write_str(&shaped.name),
        }
    }
}
