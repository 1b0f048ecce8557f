//! Where plates meet.

use super::Piece;
use crate::shape::curve::edges;
use crate::shape::{Bounds, Point, TOUCH, Tree, cos};

/// A joint that turns the plating by this much or more supports it. The margin lets a drawn 30° count.
pub const KNUCKLE_DEGREES: f64 = 29.9;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meeting {
    /// The plating runs on, turning by this many degrees.
    Seam(f64),
    /// Edge to edge, at an angle.
    Corner,
    /// This edge stands on the face of the other plate.
    Tee,
    /// The plates pass through each other.
    Cross,
}

#[derive(Clone, Copy, Debug)]
pub struct Joint {
    pub a: Point,
    pub b: Point,
    pub other: usize,
    pub meeting: Meeting,
    /// The edge of the outline that it lies on, and from and to which share of it. Unused for a crossing.
    pub on: (usize, f64, f64),
}

impl Joint {
    pub fn length(&self) -> f64 {
        self.a.distance(self.b)
    }
}

#[derive(Debug, Default)]
pub struct Joints {
    /// In the order of the outline, then the crossings.
    pub all: Vec<Joint>,
    /// The stretches of the outline that meet nothing.
    pub free: Vec<(Point, Point)>,
}

/// How much plate lies behind the edge at `point`, going `inward`.
pub fn breadth_behind(piece: &Piece, point: Point, inward: Point) -> f64 {
    let across = piece.facet.outline.normal.cross(inward);
    let rings = std::iter::once(&piece.facet.outline).chain(piece.cutouts());
    let crossings = rings.flat_map(|ring| edges(&ring.points)).filter_map(|(a, b)| {
        let (p, q) = ((a - point).dot(across), (b - point).dot(across));
        ((p > 0.0) != (q > 0.0)).then(|| (a.lerp(b, p / (p - q)) - point).dot(inward))
    });
    crossings.filter(|distance| *distance > 0.002).fold(f64::INFINITY, f64::min)
}

fn meeting(piece: &Piece, other: &Piece, a: Point, b: Point) -> Option<Meeting> {
    let (middle, way) = (a.midpoint(b), (b - a).normalize_or_zero());
    let normal = piece.facet.normal_at(middle);
    let outward = way.cross(normal).normalize_or_zero();
    let (foot, other_normal) = other.facet.nearest(middle);
    let parallel = normal.dot(other_normal).abs() > cos(8.0);
    let (edge, edge_way) = other.facet.outline.nearest(middle);
    if edge.distance(middle) <= TOUCH + 0.005 && edge_way.dot(way).abs() > cos(30.0) {
        let turn = outward.angle_between(other_normal.cross(edge_way)).to_degrees();
        return if turn < KNUCKLE_DEGREES { Some(Meeting::Seam(turn)) } else { (!parallel).then_some(Meeting::Corner) };
    }
    let off = foot.distance(middle);
    if parallel {
        return (off <= TOUCH && a.distance(b) > 2.0 * TOUCH).then_some(Meeting::Seam(0.0));
    }
    // The free edge of a shallow web may lie within the slack of the curved plating that its other edge stands on.
    let behind = (middle - foot).dot(outward) > 0.0 && off > 0.01;
    (!behind || off < 0.5 * breadth_behind(piece, middle, -outward)).then_some(Meeting::Tee)
}

pub fn find(index: usize, pieces: &[Piece], tree: &Tree<usize>) -> Joints {
    let piece = &pieces[index];
    let mut near = Vec::new();
    tree.within(piece.facet.bounds, |&other| {
        near.extend((other != index && pieces[other].facet.bounds.meets(&piece.facet.bounds)).then_some(other));
    });
    near.sort_unstable();
    let mut joints = Joints::default();
    for (edge, (a, b)) in edges(&piece.facet.outline.points).enumerate() {
        let (region, length, first) = (Bounds::of([a, b]), a.distance(b), joints.all.len());
        for &other in near.iter().filter(|other| pieces[**other].facet.bounds.meets(&region)) {
            pieces[other].facet.stretches(a, b, |from, to| {
                let (p, q) = (a.lerp(b, from), a.lerp(b, to));
                if (to - from > 0.99 || (to - from) * length > TOUCH)
                    && let Some(meeting) = meeting(piece, &pieces[other], p, q)
                {
                    joints.all.push(Joint { a: p, b: q, other, meeting, on: (edge, from, to) });
                }
            });
        }
        joints.all[first..].sort_by(|a, b| a.on.1.total_cmp(&b.on.1));
        let mut reached = 0.0;
        for (from, to) in joints.all[first..].iter().map(|joint| (joint.on.1, joint.on.2)).chain([(1.0, 1.0)]) {
            if from - reached > 0.99 || (from - reached) * length > TOUCH {
                joints.free.push((a.lerp(b, reached), a.lerp(b, from)));
            }
            reached = to.max(reached);
        }
    }
    if piece.facet.is_flat() {
        for &other in near.iter().filter(|other| **other > index || !pieces[**other].facet.is_flat()) {
            crossings(piece, &pieces[other], other, &mut joints.all);
        }
    }
    joints.all.shrink_to_fit();
    joints
}

/// Adds the lines in which `other` passes through the flat `piece`.
fn crossings(piece: &Piece, other: &Piece, index: usize, joints: &mut Vec<Joint>) {
    let straddles = |cut: &Piece, by: &Piece| {
        let mut heights = cut.facet.outline.points.iter().map(|point| by.facet.height(*point));
        heights.clone().any(|height| height > TOUCH) && heights.any(|height| height < -TOUCH)
    };
    if !straddles(other, piece) || (other.facet.is_flat() && !straddles(piece, other)) {
        return;
    }
    let on_edge = |(a, b): &(Point, Point)| {
        [*a, *b, a.midpoint(*b)].iter().all(|at| piece.facet.outline.distance(*at) <= other.facet.slack)
    };
    for (a, b) in other.facet.section(&piece.facet).into_iter().filter(|cut| !on_edge(cut)) {
        piece.facet.stretches(a, b, |from, to| {
            let (a, b) = (a.lerp(b, from), a.lerp(b, to));
            let clear = |of: &Piece, by: f64| of.facet.outline.distance(a.midpoint(b)) > by;
            if clear(piece, other.facet.slack) && clear(other, TOUCH) && !piece.in_cutout(a.midpoint(b)) {
                joints.push(Joint { a, b, other: index, meeting: Meeting::Cross, on: (usize::MAX, 0.0, 0.0) });
            }
        });
    }
}
