//! Quantities, points and directions in each version's spelling.
//!
//! An error here is a clause that says what is wrong. The caller adds the part and the cure.

use std::cell::Cell;

use hullcheck_model::hull::Point;

use super::units::{Dimension, Units};
use super::xml::{Node, excerpt};

/// No point of a ship lies further from the origin, in metres.
pub(super) const FURTHEST: f64 = 10_000.0;

pub(super) struct Values<'a> {
    pub units: Units<'a>,
    /// How many more points the file's curves may give. A few bytes can describe a curve of very many.
    points_left: Cell<usize>,
}

impl<'a> Values<'a> {
    pub fn new(units: Units<'a>, file_length: usize) -> Self {
        Self { units, points_left: Cell::new(4_000_000 + file_length / 8) }
    }

    pub fn spend(&self, points: usize) -> Result<(), String> {
        let left = self.points_left.get().checked_sub(points);
        self.points_left.set(left.unwrap_or(0));
        left.map(drop).ok_or_else(|| "the export's curves need far more points than a ship's do".into())
    }

    /// In metres, kilograms and seconds.
    pub fn quantity(&self, node: Node, dimension: Dimension) -> Result<f64, String> {
        let (mut value, mut unit) = (None, None);
        for (key, text) in node.tag().attributes() {
            match key {
                "numericvalue" => value = Some(text),
                "unit" => unit = Some(text),
                _ => {}
            }
        }
        let value = number(value.or_else(|| node.content()).unwrap_or_default(), node)?;
        Ok(value * self.to_si(unit, dimension, node)?)
    }

    fn to_si(&self, unit: Option<&str>, dimension: Dimension, node: Node) -> Result<f64, String> {
        self.units.to_si(unit, dimension).map_err(|flaw| format!("{} {flaw}", node.name()))
    }

    /// A child that is only of use where it is a number above zero.
    pub fn positive(&self, parent: Node, name: &str, dimension: Dimension) -> Option<f64> {
        self.quantity(parent.child(name)?, dimension).ok().filter(|value| *value > 0.0 && value.is_finite())
    }

    /// A child that must be a length above zero, in metres.
    pub fn size(&self, parent: Node, name: &str) -> Result<f64, String> {
        match self.quantity(parent.required(name)?, Dimension::Length)? {
            size if size <= 0.0 => Err(format!("{name} of {} is not above zero", parent.name())),
            size if size > FURTHEST => Err(format!("{name} of {} is over 10 km", parent.name())),
            size => Ok(size),
        }
    }

    /// Rounded, so that a size is the same number whichever unit it was written in.
    pub fn size_mm(&self, parent: Node, name: &str) -> Result<f64, String> {
        self.size(parent, name).map(|metres| tidy(metres * 1e3))
    }

    pub fn point(&self, node: Node) -> Result<Point, String> {
        let (mut coordinates, mut unit) = (None, None);
        if node.child("X").is_none() {
            for (key, text) in node.tag().attributes() {
                match key {
                    "coordinates" | "cooordinates" => coordinates = Some(text),
                    "unit" => unit = Some(text),
                    _ => {}
                }
            }
        }
        let point = if let Some(coordinates) = coordinates {
            triple(coordinates, node)? * self.to_si(unit, Dimension::Length, node)?
        } else if let Some(wrapped) = node.child("Point3D") {
            return self.point(wrapped);
        } else if node.children().next().is_none() {
            return Err(format!("{} has no coordinates", node.name()));
        } else {
            let along = |axis| self.quantity(node.required(axis)?, Dimension::Length);
            Point::new(along("X")?, along("Y")?, along("Z")?)
        };
        if point.abs().max_element() > FURTHEST {
            return Err(format!("{} lies over 10 km from the origin", node.name()));
        }
        Ok(point)
    }

    pub fn point_in(&self, parent: Node, name: &str) -> Result<Point, String> {
        self.point(parent.required(name)?)
    }
}

/// The child `name` as a vector of unit length.
pub(super) fn direction(parent: Node, name: &str) -> Result<Point, String> {
    let node = parent.required(name)?;
    let vector = match node.tag().raw("direction") {
        Some(text) => triple(text, node)?,
        None => {
            let along = |axis| number(node.tag().raw(axis).unwrap_or_default(), node);
            Point::new(along("x")?, along("y")?, along("z")?)
        }
    };
    vector.try_normalize().ok_or_else(|| format!("{name} has no length"))
}

pub(super) fn number(text: &str, node: Node) -> Result<f64, String> {
    let value = text.parse().ok().filter(|value: &f64| value.is_finite());
    value.ok_or_else(|| match text {
        "" => format!("{} has no value", node.name()),
        _ if text.contains(',') => {
            format!("{} holds \"{}\", but OCX numbers have a decimal point and no comma", node.name(), excerpt(text))
        }
        _ => format!("{} holds \"{}\", which is not a number", node.name(), excerpt(text)),
    })
}

fn triple(text: &str, node: Node) -> Result<Point, String> {
    let mut words = text.split_ascii_whitespace();
    match [words.next(), words.next(), words.next(), words.next()] {
        [Some(x), Some(y), Some(z), None] => Ok(Point::new(number(x, node)?, number(y, node)?, number(z, node)?)),
        _ => Err(format!("{} holds \"{}\", which is not three numbers", node.name(), excerpt(text))),
    }
}

/// Without the noise that a change of unit leaves in the last digits.
pub(super) fn tidy(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}
