//! The tanks of an export, and the plating that bounds them.

use std::sync::Arc;

use hullcheck_model::Source;
use hullcheck_model::hull::Hull;

use crate::shape::{Bounds, Facet, Point, TOUCH, Tree, cos};
use crate::structure::lines::Spot;
use crate::structure::parts::placed;

pub struct Tank {
    pub source: Arc<Source>,
    pub bounds: Bounds,
    pub density_t_m3: Option<f64>,
    pub air_pipe_top: Option<f64>,
    pub relief_pressure_bar: Option<f64>,
}

pub struct Tanks {
    tanks: Vec<Tank>,
    faces: Tree<(Facet, usize)>,
}

impl Tanks {
    pub fn new(hulls: &[&Hull], origin: Point) -> Self {
        let (mut tanks, mut faces) = (Vec::<Tank>::new(), Vec::new());
        for compartment in hulls.iter().flat_map(|hull| &hull.compartments).filter(|compartment| compartment.tank) {
            let loops: Vec<Vec<Point>> = compartment.faces.iter().filter_map(|face| placed(face, origin)).collect();
            let tank = Tank {
                source: Arc::new(compartment.part.source.clone()),
                bounds: Bounds::of(loops.iter().flatten().copied()),
                density_t_m3: compartment.density_t_m3,
                air_pipe_top: compartment.air_pipe_top_m.map(|z| z - origin.z),
                relief_pressure_bar: compartment.relief_pressure_bar,
            };
            let repeats = |other: &Tank| {
                let heads = |tank: &Tank| (tank.density_t_m3, tank.air_pipe_top, tank.relief_pressure_bar);
                let same_place = other.bounds.min.abs_diff_eq(tank.bounds.min, 0.005)
                    && other.bounds.max.abs_diff_eq(tank.bounds.max, 0.005);
                other.source.file != tank.source.file && same_place && heads(other) == heads(&tank)
            };
            if !tanks.iter().any(repeats) {
                faces.extend(loops.chunks(1).flat_map(Facet::all).map(|face| (face, tanks.len())));
                tanks.push(tank);
            }
        }
        Self { tanks, faces: Tree::new(faces, |(face, _)| face.bounds) }
    }

    /// The tanks that plating bounds at any of `spots`.
    pub fn bounded_by(&self, spots: impl Iterator<Item = Spot>) -> Vec<&Tank> {
        let mut found = Vec::new();
        for spot in spots {
            self.faces.within(Bounds::around(spot.at, 4.0 * TOUCH), |(face, tank)| {
                let (on, normal) = face.nearest(spot.at);
                let off = (on - spot.at).dot(normal).abs();
                let facing = normal.dot(spot.normal).abs() > cos(30.0) && on.distance(spot.at) - off < 0.01;
                found.extend((facing && off <= face.slack + TOUCH).then_some(*tank));
            });
        }
        found.sort_unstable();
        found.dedup();
        found.into_iter().map(|tank| &self.tanks[tank]).collect()
    }

    /// The tanks whose extent holds `point`, for a swash bulkhead.
    pub fn around(&self, point: Point) -> Vec<&Tank> {
        self.tanks.iter().filter(|tank| tank.bounds.distance_squared(point) == 0.0).collect()
    }
}
