//! How the parts fit together: what is plating and what is web, and what supports what.

mod copies;
pub mod joints;
pub mod label;
pub mod lines;
pub mod parts;
mod roles;

use hullcheck_model::Diagnostic;
use hullcheck_model::hull::Hull;
use rayon::prelude::*;

use crate::shape::curve::{segments, simplify_ring};
use crate::shape::{Bounds, Facet, Point, Ring, Tree, cos};
use joints::{Joints, Meeting};
use lines::{Skin, Spot};
use parts::{BarKind, Parts, placed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plating,
    Web,
    FacePlate,
    /// Known by its shape; a labelled bracket is no piece at all.
    Bracket,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BarRole {
    Stiffener,
    Pillar,
    /// The flange of a primary member.
    Face,
    OnWeb,
    OnBracket,
    /// Round an opening.
    Rim,
}

/// One facet of a plate.
pub struct Piece {
    pub facet: Facet,
    pub plate: usize,
    pub role: Role,
    /// Pieces joined by seams are one skin, which fields and spans run across.
    pub skin: usize,
}

impl Piece {
    /// The openings that are too large for lightening holes, such as the inside of a ring frame.
    pub fn cutouts(&self) -> impl Iterator<Item = &Ring> + Clone {
        self.facet.holes.iter().filter(|hole| self.is_cutout(hole))
    }

    fn is_cutout(&self, hole: &Ring) -> bool {
        hole.area > 0.3 * self.facet.area || hole.area > 2.0
    }

    /// The loops of its lightening holes and slots.
    pub fn piercings(&self) -> impl Iterator<Item = &[Point]> {
        let holes = self.facet.holes.iter().filter(|hole| !self.is_cutout(hole)).map(|hole| &hole.points);
        holes.chain(&self.facet.slots).map(Vec::as_slice)
    }

    pub fn in_cutout(&self, point: Point) -> bool {
        self.cutouts().any(|ring| ring.surrounds(point))
    }
}

/// Where a bar sits.
pub struct Mount {
    pub role: BarRole,
    /// The piece under the middle of each segment of the trace.
    pub hosts: Vec<Option<usize>>,
}

/// A crossing of a ray with plating.
#[derive(Clone, Copy, Debug)]
pub struct Crossing {
    pub distance: f64,
    pub spot: Spot,
}

pub struct Structure<'a> {
    pub parts: Parts<'a>,
    /// In the order of their plates.
    pub pieces: Vec<Piece>,
    pub joints: Vec<Joints>,
    pub mounts: Vec<Mount>,
    pub skins: Vec<Skin>,
    all: Tree<usize>,
    plating: Tree<usize>,
    brackets: Tree<Bounds>,
    /// Each end of each bar.
    ends: Tree<(Point, usize)>,
    /// The upper end of each pillar.
    pub pillar_heads: Tree<Point>,
    /// The lower end of each pillar, and its bar.
    pub pillar_heels: Tree<(Point, usize)>,
}

impl<'a> Structure<'a> {
    pub fn new(hulls: &[&'a Hull], origin: Point, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let parts = Parts::gather(hulls, origin, diagnostics);
        let mut pieces = pieces(&parts);
        let mut bars_of_panel = vec![Vec::new(); parts.panels.len()];
        for (i, bar) in parts.bars.iter().enumerate().filter(|(_, bar)| bar.kind != BarKind::Pillar) {
            bar.panel.into_iter().for_each(|panel| bars_of_panel[panel].push(i));
        }
        let ends = || {
            let traces = parts.bars.iter().enumerate().filter_map(|(i, bar)| Some((i, bar.trace.as_ref().ok()?)));
            let ends = traces.flat_map(|(i, trace)| trace.tips().map(|end| (end, i)));
            Tree::new(ends.collect(), |(end, _)| Bounds::around(*end, 0.0))
        };
        let (ends, ()) = rayon::join(ends, || fit_to_traces(&parts, &mut pieces, &bars_of_panel));
        let all = Tree::new((0..pieces.len()).collect(), |i| pieces[*i].facet.bounds);
        let joints: Vec<Joints> = (0..pieces.len()).into_par_iter().map(|i| joints::find(i, &pieces, &all)).collect();
        let roles = roles::of_pieces(&parts, &pieces, &joints, &bars_of_panel);
        let seam = |i: usize, joint: &joints::Joint| {
            matches!(joint.meeting, Meeting::Seam(_)) && roles[i] == roles[joint.other]
        };
        let skins = groups(&joints, seam);
        for ((piece, role), skin) in pieces.iter_mut().zip(roles).zip(skins) {
            (piece.role, piece.skin) = (role, skin);
        }
        let plating = || {
            let plating = (0..pieces.len()).filter(|i| pieces[*i].role == Role::Plating);
            Tree::new(plating.collect(), |i| pieces[*i].facet.bounds)
        };
        let brackets = || {
            let labelled =
                parts.plates.iter().filter(|plate| plate.label == label::Label::Bracket).map(|plate| plate.bounds);
            let shaped =
                pieces.iter().filter(|piece| piece.role == Role::Bracket).map(|piece| piece.facet.outline.bounds);
            Tree::new(labelled.chain(shaped).filter(|bounds| bounds.min.is_finite()).collect(), |bounds| *bounds)
        };
        let (plating, brackets) = rayon::join(plating, brackets);
        let mut structure = Self {
            parts,
            pieces,
            joints,
            mounts: Vec::new(),
            skins: Vec::new(),
            all,
            plating,
            brackets,
            ends,
            pillar_heads: Tree::default(),
            pillar_heels: Tree::default(),
        };
        structure.mounts = (0..structure.parts.bars.len()).into_par_iter().map(|i| structure.mount(i)).collect();
        structure.skins = structure.draw_lines();
        let pillars = (0..structure.mounts.len()).filter(|bar| structure.mounts[*bar].role == BarRole::Pillar);
        let (heads, heels): (Vec<_>, Vec<_>) = pillars
            .filter_map(|bar| {
                let [(a, _), (b, _)] = structure.parts.bars[bar].trace.as_ref().ok()?.ends();
                Some(if a.z > b.z { (a, (b, bar)) } else { (b, (a, bar)) })
            })
            .unzip();
        structure.pillar_heads = Tree::new(heads, |head| Bounds::around(*head, 0.0));
        structure.pillar_heels = Tree::new(heels, |(heel, _)| Bounds::around(*heel, 0.0));
        structure
    }

    fn mount(&self, index: usize) -> Mount {
        let bar = &self.parts.bars[index];
        let host = |(a, b): (Point, Point)| {
            let (middle, way) = (a.midpoint(b), (b - a).normalize_or_zero());
            let cost = |&i: &usize| {
                let (on, normal) = self.pieces[i].facet.holds(middle)?;
                let own = bar.panel.is_some() && self.parts.plates[self.pieces[i].plate].panel == bar.panel;
                let stranger = if self.pieces[i].role == Role::Plating { 1.0 } else { 2.0 };
                (normal.dot(way).abs() < 0.5).then_some((on.distance(middle) + if own { 0.0 } else { stranger }, i))
            };
            let mut best = (f64::INFINITY, None);
            self.all.within(Bounds::around(middle, 0.0), |piece| {
                if let Some((cost, piece)) = cost(piece).filter(|(cost, _)| *cost < best.0) {
                    best = (cost, Some(piece));
                }
            });
            best.1
        };
        let on_plates = bar.trace.iter().filter(|_| bar.kind != BarKind::Pillar);
        let hosts: Vec<Option<usize>> = on_plates.flat_map(|trace| segments(trace.points())).map(host).collect();
        let middle = bar.trace.as_ref().ok().and_then(|trace| *hosts.get(trace.segment_at(trace.length() / 2.0))?);
        let piece = middle.or_else(|| hosts.iter().find_map(|host| *host)).map(|i| &self.pieces[i]);
        Mount { role: roles::of_bar(&self.parts, index, piece), hosts }
    }

    fn draw_lines(&self) -> Vec<Skin> {
        let of_joints = self.joints.par_iter().enumerate().map(|(i, joints)| self.joint_lines(i, joints));
        let drawn: Vec<_> =
            of_joints.chain((0..self.mounts.len()).into_par_iter().map(|i| self.bar_lines(i))).collect();
        let mut skins = vec![Vec::new(); self.pieces.iter().map(|piece| piece.skin + 1).max().unwrap_or(0)];
        for (host, line) in drawn.into_iter().flatten() {
            skins[self.pieces[host].skin].push(line);
        }
        skins.into_par_iter().map(Skin::new).collect()
    }

    pub fn pieces_of(&self, plate: usize) -> std::ops::Range<usize> {
        self.pieces.partition_point(|piece| piece.plate < plate)
            ..self.pieces.partition_point(|piece| piece.plate <= plate)
    }

    /// The nearest place within `reach` on a piece that `wanted` accepts.
    pub fn locate(&self, point: Point, reach: f64, wanted: impl Fn(&Piece) -> bool) -> Option<Spot> {
        let cost = |&piece: &usize| {
            let candidate = &self.pieces[piece];
            (candidate.facet.bounds.distance_squared(point) < reach * reach && wanted(candidate)).then_some(())?;
            let (at, normal) = candidate.facet.nearest(point);
            Some((at.distance_squared(point), Spot { at, normal, piece }))
        };
        self.all.search(reach * reach, |bounds| Some(bounds.distance_squared(point)), cost).map(|(_, spot)| spot)
    }

    /// The place on the skin of `piece` that is nearest to `point`.
    pub fn settle(&self, point: Point, piece: usize) -> Spot {
        let (at, normal) = self.pieces[piece].facet.nearest(point);
        let (own, skin) = (Spot { at, normal, piece }, self.pieces[piece].skin);
        if at.distance(point) < 1e-3 {
            return own;
        }
        self.locate(point, at.distance(point), |other| other.skin == skin).unwrap_or(own)
    }

    /// A point that is known to lie on the skin of `piece`. On a seam it stays with the panel of that piece.
    pub fn spot(&self, at: Point, piece: usize) -> Spot {
        let own = &self.pieces[piece];
        if let Some((_, normal)) = own.facet.holds(at) {
            return Spot { at, normal, piece };
        }
        let panel = |of: &Piece| self.parts.plates[of.plate].panel;
        let found = self.locate(at, own.facet.slack, |other| other.skin == own.skin && panel(other) == panel(own));
        Spot { at, ..found.unwrap_or_else(|| self.settle(at, piece)) }
    }

    /// The first plating that a ray meets beyond `after`.
    pub fn cast(&self, from: Point, direction: Point, after: f64) -> Option<Crossing> {
        let inverse = direction.map(|part| if part.abs() < 1e-12 { 1e12 } else { 1.0 / part });
        let start = from + direction * after;
        let cost = |&piece: &usize| {
            let facet = &self.pieces[piece].facet;
            facet.bounds.entry(start, inverse)?;
            let (distance, normal) = facet.cast(start, direction, inverse, 0.0)?;
            Some((distance, Spot { at: start + direction * distance, normal, piece }))
        };
        let found = self.plating.search(f64::INFINITY, |bounds| bounds.entry(start, inverse), cost);
        found.map(|(distance, spot)| Crossing { distance: distance + after, spot })
    }

    /// Every deck that a vertical ray meets, nearest first.
    pub fn decks_from(&self, from: Point, direction: Point) -> impl Iterator<Item = Spot> {
        let next = move |last: &Crossing| self.cast(from, direction, last.distance + 0.05);
        let crossings = std::iter::successors(self.cast(from, direction, 0.0), next).take(60);
        crossings.map(|crossing| crossing.spot).filter(|spot| spot.normal.z.abs() > cos(30.0))
    }

    /// The size of a bracket that reaches `point`.
    pub fn bracket_at(&self, point: Point, within: f64) -> Option<f64> {
        let mut size: Option<f64> = None;
        self.brackets.within(Bounds::around(point, within), |bounds| {
            if bounds.distance_squared(point) <= within * within {
                size = Some(bounds.size().max_element().max(size.unwrap_or(0.0)));
            }
        });
        size
    }

    /// Visits each bar with an end in `region`, and that end.
    pub fn bar_ends(&self, region: Bounds, mut visit: impl FnMut(usize, Point)) {
        self.ends.within(region, |(end, bar)| {
            if region.distance_squared(*end) == 0.0 {
                visit(*bar, *end);
            }
        });
    }
}

fn pieces(parts: &Parts) -> Vec<Piece> {
    let rings = |loops: &[Vec<Point>]| -> Vec<Ring> {
        let real = loops.iter().filter_map(|ring| placed(ring, parts.origin));
        real.map(|ring| Ring::new(simplify_ring(&ring, 0.001))).filter(|ring| ring.points.len() >= 3).collect()
    };
    let openings: Vec<Vec<Ring>> = parts.panels.par_iter().map(|panel| rings(&panel.cad.openings)).collect();
    let plates = parts.plates.par_iter().enumerate().filter(|(_, plate)| !plate.is_fitting());
    plates
        .flat_map_iter(|(index, plate)| {
            let (own, of_panel) = (rings(&plate.cad.openings), plate.panel.map_or(&[][..], |panel| &openings[panel]));
            plate.outline.as_deref().map(Facet::all).unwrap_or_default().into_iter().map(move |mut facet| {
                facet.thicken(plate.cad.thickness_mm.as_ref().map_or(0.0, |mm| mm / 1000.0));
                let bounds = facet.bounds;
                facet.holes.extend(own.iter().chain(of_panel).filter(|hole| hole.bounds.meets(&bounds)).cloned());
                Piece { facet, plate: index, role: Role::Plating, skin: 0 }
            })
        })
        .collect()
}

/// Stiffener traces lie on the true surface, which an outline gives only roughly.
fn fit_to_traces(parts: &Parts, pieces: &mut [Piece], bars_of_panel: &[Vec<usize>]) {
    pieces.par_iter_mut().filter(|piece| !piece.facet.is_flat()).for_each(|piece| {
        let (Some(panel), region) = (parts.plates[piece.plate].panel, piece.facet.bounds) else { return };
        let bars = bars_of_panel[panel].iter().map(|bar| &parts.bars[*bar]).filter(|bar| bar.bounds.meets(&region));
        piece.facet.fit(bars.flat_map(|bar| &bar.trace).flat_map(|trace| {
            let steps = (trace.length() / 0.6).ceil().min(500.0);
            (0..steps as usize).map(move |step| trace.point(trace.length() * (step as f64 + 0.5) / steps))
        }));
    });
}

/// Numbers the sets of pieces that are linked by the joints that `links` accepts.
pub fn groups(joints: &[Joints], links: impl Fn(usize, &joints::Joint) -> bool) -> Vec<usize> {
    fn root(parent: &mut [usize], mut i: usize) -> usize {
        while parent[i] != i {
            parent[i] = parent[parent[i]];
            i = parent[i];
        }
        i
    }
    let mut parent: Vec<usize> = (0..joints.len()).collect();
    for (i, of_piece) in joints.iter().enumerate() {
        for joint in of_piece.all.iter().filter(|joint| links(i, joint)) {
            let (a, b) = (root(&mut parent, i), root(&mut parent, joint.other));
            parent[a.max(b)] = a.min(b);
        }
    }
    let (mut numbers, mut count) = (vec![0; joints.len()], 0);
    for i in 0..joints.len() {
        let first = root(&mut parent, i);
        numbers[i] = if first == i { count } else { numbers[first] };
        count += usize::from(first == i);
    }
    numbers
}
