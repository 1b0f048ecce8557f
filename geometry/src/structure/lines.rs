//! The lines drawn on a skin by what supports or ends it, and the search for the next one in a direction.

use super::joints::{Joint, Joints, Meeting, breadth_behind};
use super::{BarRole, Role, Structure};
use crate::shape::curve::{arc, edges, nearest_on, segments};
use crate::shape::{Bounds, Point, TOUCH, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum By {
    /// The bar with this index.
    Bar(u32),
    /// The web with this piece.
    Web(u32),
    /// The plating with this piece: a bulkhead, a deck, or the other side of a knuckle.
    Plating(u32),
    FacePlate(u32),
    /// The skin ends with nothing to hold it.
    FreeEdge,
    /// A seam at which the thickness changes.
    Step,
}

#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub a: Point,
    pub b: Point,
    /// Of the skin, either way up.
    pub normal: Point,
    pub by: By,
    /// How far the member stands out from the skin.
    pub depth: f32,
    /// On which side of `normal` it stands: 1, -1, or 0 for both or unknown.
    pub side: i8,
    /// The plating turns here, with no member behind the turn.
    pub knuckle: bool,
}

impl Line {
    pub fn bounds(&self) -> Bounds {
        Bounds::of([self.a, self.b]).grown(OVERRUN)
    }

    pub fn way(&self) -> Point {
        (self.b - self.a).normalize_or_zero()
    }

    pub fn stands_towards(&self, direction: Point) -> bool {
        f64::from(self.side) * self.normal.dot(direction) >= 0.0
    }
}

/// The lines of one skin. Those that run along each axis have their own tree, which keeps its boxes thin.
pub struct Skin([Tree<Line>; 3]);

impl Skin {
    pub fn new(lines: Vec<Line>) -> Self {
        let mut by_axis = [const { Vec::new() }; 3];
        lines.into_iter().for_each(|line| by_axis[(line.b - line.a).abs().max_position()].push(line));
        Self(by_axis.map(|lines| Tree::new(lines, Line::bounds)))
    }

    pub fn lines(&self) -> impl Iterator<Item = &Line> {
        self.0.iter().flat_map(Tree::items)
    }

    /// Visits every line that reaches into `region`, and a few beside them.
    pub fn within<'a>(&'a self, region: Bounds, mut visit: impl FnMut(&'a Line)) {
        self.0.iter().for_each(|tree| tree.within(region, &mut visit));
    }
}

/// A line counts this far beyond its ends, so that a search cannot slip between two.
const OVERRUN: f64 = 0.016;
/// How far a search looks at first.
const NEAR: f64 = 1.3;

#[derive(Clone, Copy, Debug)]
pub struct Hit<'a> {
    pub at: Point,
    pub line: &'a Line,
}

impl Hit<'_> {
    /// The distance along the plating from `point`, where the normal is `normal`.
    pub fn girth_from(&self, point: Point, normal: Point) -> f64 {
        arc(self.at.distance(point), normal, self.line.normal)
    }

    pub fn is_free(&self) -> bool {
        self.line.by == By::FreeEdge
    }
}

/// A place on the plating.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub at: Point,
    pub normal: Point,
    pub piece: usize,
}

impl Structure<'_> {
    /// The first line that `wanted` accepts, going along the skin from `from` in `direction` for more than `after`.
    pub fn probe(&self, from: Spot, direction: Point, after: f64, wanted: impl Fn(&Line) -> bool) -> Option<Hit<'_>> {
        let piece = &self.pieces[from.piece];
        let across = from.normal.cross(direction);
        let (across_size, direction_size) = (across.abs(), direction.abs());
        let least = |bounds: &Bounds| {
            let (centre, half) = (bounds.centre() - from.at, bounds.size() * 0.5);
            (centre.dot(across).abs() <= half.dot(across_size)
                && centre.dot(direction) + half.dot(direction_size) > after)
                .then(|| bounds.distance_squared(from.at))
        };
        let cost = |line| -> Option<(f64, Hit)> {
            let line: &Line = line;
            let (p, q) = ((line.a - from.at).dot(across), (line.b - from.at).dot(across));
            if (p > OVERRUN && q > OVERRUN) || (p < -OVERRUN && q < -OVERRUN) {
                return None;
            }
            if (line.a - from.at).dot(direction).max((line.b - from.at).dot(direction)) <= after {
                return None;
            }
            // A line that runs nearly the same way counts only where it truly crosses.
            if (p - q).powi(2) < if p * q <= 0.0 { 1e-4 } else { 0.03 } * line.a.distance_squared(line.b) {
                return None;
            }
            let at = line.a.lerp(line.b, (p / (p - q)).clamp(0.0, 1.0));
            let chord = at - from.at;
            if chord.dot(direction) <= after || !wanted(line) {
                return None;
            }
            // Along a smooth surface the chord is square to the mean of the normals at its ends.
            let mean = from.normal + line.normal * from.normal.dot(line.normal).signum();
            let length = chord.length();
            let turned = from.normal.dot(line.normal).abs() < 0.5;
            let on_surface = turned || chord.dot(mean).abs() <= 2.0 * piece.facet.slack + 0.9 * length;
            // A bar at or near a free edge holds that edge.
            let handicap = if line.by == By::FreeEdge { TOUCH } else { 0.0 };
            on_surface.then_some(((length + handicap).powi(2), Hit { at, line }))
        };
        let (skin, mut best) = (&self.skins[piece.skin], (NEAR * NEAR, None));
        // Most supports are near, and looking in a small box is much cheaper than searching nearest first.
        let ahead = |reach: f64| {
            let (end, thickness) = (from.at + direction * reach, from.normal.abs() * reach + 0.002);
            Bounds { min: from.at.min(end) - thickness, max: from.at.max(end) + thickness }
        };
        // The lines that run the same way are the least likely to be met, so they come last.
        let trees = [1, 2, 3].map(|turn| &skin.0[(direction_size.max_position() + turn) % 3]);
        let mut region = ahead(NEAR);
        for tree in trees {
            tree.closing_in(from.at, &mut region, &mut |line, region| {
                if let Some((cost, hit)) = cost(line).filter(|(cost, _)| *cost < best.0) {
                    (best, *region) = ((cost, Some(hit)), ahead(cost.sqrt()));
                }
            });
        }
        if best.1.is_none() {
            best.0 = f64::INFINITY;
            for tree in trees {
                if let Some((cost, hit)) = tree.search(best.0, least, cost) {
                    best = (cost, Some(hit));
                }
            }
        }
        best.1
    }

    /// Whether other plating joins the skin at this very place.
    pub fn has_wall_at(&self, spot: Spot) -> bool {
        let mut found = false;
        self.skins[self.pieces[spot.piece].skin].within(Bounds::around(spot.at, TOUCH), |line| {
            found |=
                matches!(line.by, By::Plating(_)) && nearest_on(line.a, line.b, spot.at).distance(spot.at) <= TOUCH;
        });
        found
    }

    /// The lines that the joints of one piece draw, each with the piece that it lies on.
    pub(super) fn joint_lines(&self, index: usize, joints: &Joints) -> Vec<(usize, Line)> {
        let piece = &self.pieces[index];
        let mut lines = Vec::with_capacity(2 * joints.all.len() + joints.free.len());
        let plain = |a: Point, b: Point, by| Line {
            a,
            b,
            normal: piece.facet.normal_at(a.midpoint(b)),
            by,
            depth: 0.0,
            side: 0,
            knuckle: false,
        };
        let thickness = |piece: usize| self.parts.plates[self.pieces[piece].plate].cad.thickness_mm.as_ref().ok();
        for joint in &joints.all {
            let other = &self.pieces[joint.other];
            if other.role == Role::Bracket || matches!(joint.meeting, Meeting::Seam(_)) {
                if other.skin != piece.skin {
                    lines.push((index, plain(joint.a, joint.b, By::FreeEdge)));
                } else if piece.role == Role::Plating && thickness(index) != thickness(joint.other) {
                    lines.push((index, plain(joint.a, joint.b, By::Step)));
                }
                continue;
            }
            let runs_on = |seam: &Joint| {
                matches!(seam.meeting, Meeting::Seam(_))
                    && seam.on.0 == joint.on.0
                    && seam.on.1 < joint.on.2
                    && joint.on.1 < seam.on.2
            };
            let knuckle =
                joint.meeting == Meeting::Corner && other.role == Role::Plating && !joints.all.iter().any(runs_on);
            lines.extend(
                self.line_of(joint.other, index, joint.a, joint.b).map(|line| (index, Line { knuckle, ..line })),
            );
            if joint.meeting != Meeting::Corner {
                lines.extend(self.line_of(index, joint.other, joint.a, joint.b).map(|line| (joint.other, line)));
            }
        }
        let cutouts = piece.cutouts().filter(|_| piece.role == Role::Web).flat_map(|ring| edges(&ring.points));
        lines.extend(joints.free.iter().copied().chain(cutouts).map(|(a, b)| (index, plain(a, b, By::FreeEdge))));
        lines
    }

    /// The line that `member` draws on `host`.
    fn line_of(&self, member: usize, host: usize, a: Point, b: Point) -> Option<Line> {
        let (piece, middle) = (&self.pieces[member], a.midpoint(b));
        let by = match (piece.role, self.pieces[host].role) {
            (Role::Bracket, _) | (_, Role::Bracket | Role::FacePlate) | (Role::FacePlate, Role::Plating) => {
                return None;
            }
            (Role::Plating, _) => By::Plating(member as u32),
            (Role::Web, _) => By::Web(member as u32),
            (Role::FacePlate, _) => By::FacePlate(member as u32),
        };
        let normal = self.pieces[host].facet.normal_at(middle);
        let (edge, way) = piece.facet.outline.nearest(middle);
        let (mut side, mut depth) = (0, f64::INFINITY);
        if edge.distance(middle) <= TOUCH + 0.005 {
            let inward = piece.facet.normal_at(middle).cross(way);
            side = inward.dot(normal).signum() as i8;
            if piece.role == Role::Web {
                depth = breadth_behind(piece, edge, inward);
            }
        }
        Some(Line { a, b, normal, by, depth: depth as f32, side, knuckle: false })
    }

    /// The lines that a bar draws.
    pub(super) fn bar_lines(&self, index: usize) -> Vec<(usize, Line)> {
        let (bar, mount) = (&self.parts.bars[index], &self.mounts[index]);
        let (Ok(trace), BarRole::Stiffener | BarRole::Face | BarRole::OnWeb) = (&bar.trace, mount.role) else {
            return Vec::new();
        };
        let line = |((a, b), host): ((Point, Point), &Option<usize>)| {
            let normal = self.pieces[(*host)?].facet.normal_at(a.midpoint(b));
            Some((
                (*host)?,
                Line { a, b, normal, by: By::Bar(index as u32), depth: bar.height as f32, side: 0, knuckle: false },
            ))
        };
        segments(trace.points()).zip(&mount.hosts).filter_map(line).collect()
    }
}
