//! Whether the plating of a section is a closed ring. It is drawn on a grid and flooded from outside, which forgives
//! the small gaps that exporters leave between plates.

use super::cut::Segment;
use crate::shape::curve::nearest_on;
use crate::shape::{Bounds, Point};

const CELLS: f64 = 100.0;
const FINEST: f64 = 0.04;

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Dry,
    Plate,
    Flooded,
}

pub fn bounds(plating: &[Segment]) -> Bounds {
    Bounds::of(plating.iter().flat_map(|(a, b)| [*a, *b]))
}

/// Whether what stays dry reaches across the hull and up to near `depth`. A tank or a double bottom alone does not.
pub fn is_closed(plating: &[Segment], depth: Option<f64>) -> bool {
    let whole = bounds(plating);
    let size = (whole.size().max_element() / CELLS).max(FINEST);
    let place = |point: Point| ((point - whole.min) / size + 1.5).as_usizevec3();
    let (width, height) = (place(whole.max).y + 2, place(whole.max).z + 2);
    let mut grid = vec![Cell::Dry; width * height];
    for &(a, b) in plating {
        let steps = (2.0 * a.distance(b) / size) as usize + 1;
        for at in (0..=steps).map(|step| place(a.lerp(b, step as f64 / steps as f64))) {
            grid[at.z * width + at.y] = Cell::Plate;
        }
    }
    let mut front = vec![0usize];
    while let Some(index) = front.pop() {
        // The rim of the grid is all outside, so a step from one row's end to the next row's start does no harm.
        for next in [index + 1, index + width, index.wrapping_sub(1), index.wrapping_sub(width)] {
            if let Some(cell @ Cell::Dry) = grid.get_mut(next) {
                *cell = Cell::Flooded;
                front.push(next);
            }
        }
    }
    let dry = grid.iter().enumerate().filter(|(_, cell)| **cell == Cell::Dry);
    let dry = Bounds::of(dry.map(|(index, _)| Point::new(0.0, (index % width) as f64, (index / width) as f64)));
    let span = ((dry.size() + 4.0) * size).max(Point::splat(4.0 * size));
    let top = depth.map_or(whole.max.z, |depth| depth.min(whole.max.z));
    span.y >= 0.8 * whole.size().y && span.z >= 0.6 * (top - whole.min.z)
}

/// The lowest end of a plate that meets no other.
pub fn loose_end(plating: &[Segment]) -> Option<Point> {
    let ends = plating.iter().enumerate().flat_map(|(index, (a, b))| [(index, *a), (index, *b)]);
    let meets = |own: usize, end: Point| {
        let touches =
            |(other, (a, b)): (usize, &Segment)| other != own && nearest_on(*a, *b, end).distance(end) < FINEST;
        plating.iter().enumerate().any(touches)
    };
    ends.filter(|(own, end)| !meets(*own, *end)).map(|(_, end)| end).min_by(|a, b| a.z.total_cmp(&b.z))
}
