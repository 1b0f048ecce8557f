//! The hull as a whole: its keel line, its breadth, its depth, and which plating lies below the chine.

use hullcheck_model::Cells;
use hullcheck_model::schema::vessel::{self, HullForm};
use hullcheck_model::text::fold;

use crate::shape::curve::edges;
use crate::shape::{Bounds, Point, cos};
use crate::structure::joints::Meeting;
use crate::structure::label::Label;
use crate::structure::{Role, Structure, groups};

/// K3.1.5: with no clear chine, the bottom ends where the shell slopes at 50°.
const CHINE_DEGREES: f64 = 50.05;
const STATIONS: usize = 256;

#[derive(Clone, Copy)]
pub struct Station {
    pub keel: f64,
    pub half_breadth: f64,
}

pub struct Form {
    /// Of all the plating.
    pub bounds: Bounds,
    pub depth: f64,
    pub draught: Option<f64>,
    pub multihull: bool,
    stations: Vec<Station>,
    below_chine: Vec<bool>,
    bilge: Vec<bool>,
}

/// Whether a part's label or name calls it this strake.
pub fn is_strake(structure: &Structure, plate: usize, word: &str) -> bool {
    let plate = &structure.parts.plates[plate];
    let panel = plate.panel.map(|panel| &structure.parts.panels[panel].cad.part);
    let functions = plate.cad.part.function.iter().chain(panel.and_then(|panel| panel.function.as_ref()));
    let named = |name: &String| {
        let mut words = name.split(|c: char| !c.is_alphabetic());
        words.any(|it| {
            it.eq_ignore_ascii_case(word)
                || it.get(..word.len()).is_some_and(|start| {
                    start.eq_ignore_ascii_case(word) && it[word.len()..].eq_ignore_ascii_case("strake")
                })
        })
    };
    plate.label.is_shell()
        && ({ functions }.any(|function| fold(function).contains(word)) || plate.cad.part.name.iter().any(named))
}

impl Form {
    pub fn new(structure: &Structure, vessel: &Cells) -> Self {
        let plating =
            || structure.pieces.iter().filter(|piece| piece.role == Role::Plating).map(|piece| &piece.facet.outline);
        let bounds = plating().fold(Bounds::EMPTY, |all, outline| all.with(outline.bounds));
        let widest = bounds.max.y.max(-bounds.min.y);
        let at_side = plating().flat_map(|outline| &outline.points).filter(|point| point.y.abs() >= 0.95 * widest);
        let mut form = Self {
            bounds,
            depth: vessel.number(vessel::DEPTH).unwrap_or_else(|| at_side.map(|point| point.z).fold(0.0, f64::max)),
            draught: vessel.number(vessel::DRAUGHT),
            multihull: false,
            stations: vec![Station { keel: f64::INFINITY, half_breadth: 0.0 }; STATIONS],
            below_chine: below_chine(structure),
            bilge: structure.pieces.iter().map(|piece| is_strake(structure, piece.plate, "bilge")).collect(),
        };
        for (a, b) in plating().flat_map(|outline| edges(&outline.points)) {
            let (a, b) = if a.x <= b.x { (a, b) } else { (b, a) };
            let (first, last) = (form.index(a.x), form.index(b.x));
            for i in first..=last {
                let ends =
                    if first == last { [a, b] } else { [a.lerp(b, (i - first) as f64 / (last - first) as f64); 2] };
                let station = &mut form.stations[i];
                station.keel = station.keel.min(ends[0].z).min(ends[1].z);
                station.half_breadth = station.half_breadth.max(ends[0].y.abs()).max(ends[1].y.abs());
            }
        }
        form.multihull = match vessel.choice(vessel::HULL_FORM) {
            Some(HullForm::Catamaran | HullForm::Trimaran | HullForm::Swath) => true,
            Some(HullForm::Monohull) => false,
            _ => form.tunnel_top(structure, bounds.centre().x).is_some(),
        };
        form
    }

    fn index(&self, x: f64) -> usize {
        (((x - self.bounds.min.x) / self.bounds.size().x * STATIONS as f64) as usize).min(STATIONS - 1)
    }

    pub fn station(&self, x: f64) -> Station {
        self.stations[self.index(x)]
    }

    /// The height of the plating over the centre line, where that is well above the keels.
    pub fn tunnel_top(&self, structure: &Structure, x: f64) -> Option<f64> {
        let keel = self.station(x).keel;
        let top = structure.cast(Point::new(x, 0.0, self.bounds.min.z - 1.0), Point::Z, 0.0)?.spot.at.z;
        (top > keel + 0.25 * (self.depth - keel).max(1.0)).then_some(top)
    }

    pub fn is_shallow(normal: Point) -> bool {
        normal.z.abs() >= cos(CHINE_DEGREES)
    }

    pub fn is_bilge(&self, piece: usize) -> bool {
        self.bilge[piece]
    }

    /// Whether plating with this normal is bottom or deck, rather than a side or a wall.
    pub fn lies(&self, piece: usize, normal: Point) -> bool {
        Self::is_shallow(normal) || self.bilge[piece] || (self.below_chine[piece] && normal.z.abs() > cos(78.0))
    }
}

/// A smooth stretch of shell that is mostly shallow is the bottom of a hard-chine hull, also where it steepens forward.
fn below_chine(structure: &Structure) -> Vec<bool> {
    let smooth = |piece: usize, other: usize| {
        let turns = structure.joints[piece].all.iter().filter(|joint| joint.other == other);
        structure.pieces[piece].skin == structure.pieces[other].skin && { turns }.all(|joint| match joint.meeting {
            // A butt across the ship is no chine, however much the plates turn at it.
            Meeting::Seam(turn) => turn < 12.0 || (joint.b.x - joint.a.x).abs() < 0.3 * joint.length(),
            _ => false,
        })
    };
    let patches = groups(&structure.joints, |piece, joint| {
        matches!(joint.meeting, Meeting::Seam(_)) && smooth(piece, joint.other)
    });
    let mut areas = vec![[0.0; 3]; structure.pieces.len()];
    for (piece, patch) in structure.pieces.iter().zip(&patches) {
        for area in piece.facet.areas() {
            let normal = area.normalize_or_zero();
            let class = if Form::is_shallow(normal) { 0 } else { 1 + usize::from(normal.z.abs() < cos(80.0)) };
            areas[*patch][class] += area.length();
        }
    }
    let bottom =
        |[shallow, steep, upright]: [f64; 3]| shallow > 0.55 * (shallow + steep + upright) && upright < 0.05 * shallow;
    let labelled = |plate: usize| structure.parts.plates[plate].label == Label::BottomShell;
    structure.pieces.iter().zip(patches).map(|(piece, patch)| labelled(piece.plate) || bottom(areas[patch])).collect()
}
