//! Measured values as cells.

use std::sync::Arc;

use hullcheck_model::hull::Stated;
use hullcheck_model::schema::member::Direction;
use hullcheck_model::{Cell, Choices, Material, Number, Origin, Profile, Value};

use crate::notes::Note;
use crate::shape::Point;

pub fn with_note(cell: Cell, note: Option<Note>) -> Cell {
    Cell { note: note.map(|note| Arc::clone(note)), ..cell }
}

pub fn unknown(why: Note) -> Cell {
    Cell::new(Value::Invalid(Arc::clone(why)), Origin::Part)
}

/// `value` to the nearest 1 / `steps`, so that an exporter's last digits do not show as changes.
pub fn rounded(column: Number, value: f64, steps: f64, origin: Origin) -> Cell {
    Cell::new(Value::checked(column.0, (value * steps + 0.013).round() / steps + 0.0), origin)
}

pub fn metres(column: Number, value: f64, how: &'static str) -> Cell {
    rounded(column, value, 1000.0, Origin::Derived(how))
}

/// A length in metres, for a column in millimetres. The least that a schedule can hold is 20 mm.
pub fn millimetres(column: Number, value: f64, how: &'static str) -> Cell {
    rounded(column, (value * 1000.0).max(20.0), 1.0, Origin::Derived(how))
}

pub fn degrees(column: Number, value: f64, how: &'static str) -> Cell {
    rounded(column, value, 10.0, Origin::Derived(how))
}

pub fn choice(choice: impl Choices, how: &'static str) -> Cell {
    Cell::new(Value::choice(choice), Origin::Derived(how))
}

fn stated<T: Clone>(value: &Stated<T>, wrap: impl FnOnce(T) -> Value) -> Cell {
    Cell::new(value.clone().map_or_else(Value::Invalid, wrap), Origin::Part)
}

pub fn thickness(value: &Stated<f64>) -> Cell {
    stated(value, |mm| Value::checked(hullcheck_model::schema::plates::THICKNESS.0, mm))
}

pub fn material(value: &Stated<Arc<Material>>) -> Cell {
    stated(value, Value::Material)
}

pub fn profile(value: &Stated<Arc<Profile>>) -> Cell {
    stated(value, Value::Profile)
}

/// A member within 60° of the fore and aft line shares in hull girder bending.
pub fn direction(way: Point) -> Direction {
    match way.abs() {
        way if way.x > 0.5 && way.x >= way.z => Direction::Longitudinal,
        way if way.z > way.y => Direction::Vertical,
        _ => Direction::Transverse,
    }
}

/// The angle in degrees between a web and the normal of its plating, seen along the member, if it
/// is more than the error of a rebuilt surface.
pub fn web_angle(web: Point, normal: Point, way: Point) -> Option<f64> {
    let [web, normal] = [web, normal].map(|vector| vector.reject_from_normalized(way).try_normalize());
    Some(web?.dot(normal?).abs().min(1.0).acos().to_degrees()).filter(|angle| *angle >= 5.0)
}
