//! A hull as CAD exports it: parts and their shapes, before any spacing, span or zone is derived.
//!
//! Coordinates are in metres, with x forward, y to port and z up. Curves are already flattened to points.

use std::sync::Arc;

use crate::{Material, Profile, Source};

pub type Point = glam::DVec3;

/// A value of a part, or what is wrong with it and what to do. A damaged value leaves the part's others usable.
pub type Stated<T> = Result<T, Arc<str>>;

/// What names a part. Only `id` is always there, and none of the three is sure to survive a new export.
#[derive(Clone, Debug)]
pub struct Part {
    /// The element's `id` attribute.
    pub id: String,
    /// In lower case and without braces.
    pub guid: Option<String>,
    pub name: Option<String>,
    /// The exporter's `functionType`, such as `DECK: Weather deck`. A hint only.
    pub function: Option<String>,
    pub source: Source,
}

/// The content of one export.
#[derive(Clone, Debug, Default)]
pub struct Hull {
    pub file: Arc<str>,
    pub schema_version: Option<String>,
    pub vessel_name: Option<String>,
    pub panels: Vec<Panel>,
    pub plates: Vec<Plate>,
    pub brackets: Vec<Plate>,
    pub stiffeners: Vec<Bar>,
    pub sniped_ends: Vec<SnipedEnd>,
    pub edge_reinforcements: Vec<Bar>,
    pub pillars: Vec<Bar>,
    pub compartments: Vec<Compartment>,
    /// The transverse grid, aft to forward, without helper planes.
    pub frames: Vec<Frame>,
    pub particulars: Particulars,
}

#[derive(Clone, Debug)]
pub struct Panel {
    pub part: Part,
    /// `None` where the exporter does not say.
    pub tight: Option<bool>,
    /// Closed loops. Empty where the exporter gives none.
    pub outline: Vec<Vec<Point>>,
    /// Closed loops, placed in the ship. An empty loop stands for an opening that could not be read.
    pub openings: Vec<Vec<Point>>,
}

/// A plate or a bracket.
#[derive(Clone, Debug)]
pub struct Plate {
    pub part: Part,
    /// An index into [`Hull::panels`].
    pub panel: Option<usize>,
    pub thickness_mm: Stated<f64>,
    pub material: Stated<Arc<Material>>,
    /// Closed loops on the moulded surface, the first point not repeated at the end.
    pub outline: Stated<Vec<Vec<Point>>>,
    /// Openings given on the plate itself, as for a panel.
    pub openings: Vec<Vec<Point>>,
}

/// A stiffener, an edge reinforcement or a pillar.
#[derive(Clone, Debug)]
pub struct Bar {
    pub part: Part,
    /// An index into [`Hull::panels`].
    pub panel: Option<usize>,
    pub profile: Stated<Arc<Profile>>,
    pub material: Stated<Arc<Material>>,
    /// From one end to the other.
    pub trace: Stated<Vec<Point>>,
    pub inclinations: Vec<Inclination>,
}

/// An end of a stiffener that the export marks as sniped. It carries no moment, whatever it meets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SnipedEnd {
    /// An index into [`Hull::stiffeners`].
    pub stiffener: usize,
    /// The first or the last point of its trace.
    pub at: Point,
}

/// The way a bar's web and flange point at one place. The vectors have unit length.
#[derive(Clone, Copy, Debug)]
pub struct Inclination {
    pub position: Option<Point>,
    pub web: Point,
    pub flange: Option<Point>,
}

#[derive(Clone, Debug)]
pub struct Compartment {
    pub part: Part,
    pub purpose: Option<String>,
    /// Whether the export shows that it holds a liquid.
    pub tank: bool,
    /// The boundary of each face.
    pub faces: Vec<Vec<Point>>,
    pub density_t_m3: Option<f64>,
    pub air_pipe_top_m: Option<f64>,
    pub relief_pressure_bar: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// The frame number, where the grid gives one.
    pub number: Option<f64>,
    pub name: String,
    pub x: f64,
}

/// What the export says of the vessel, where that is a finite number above zero. Often filler, so only a cross-check.
#[derive(Clone, Debug, Default)]
pub struct Particulars {
    pub source: Option<Source>,
    pub rule_length_m: Option<f64>,
    pub length_between_perpendiculars_m: Option<f64>,
    pub breadth_m: Option<f64>,
    pub depth_m: Option<f64>,
    pub draught_m: Option<f64>,
    pub speed_kn: Option<f64>,
}
