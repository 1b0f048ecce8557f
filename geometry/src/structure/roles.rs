//! Tells plating from the webs and face plates of primary members, and stiffeners from face bars.

use rayon::prelude::*;

use super::joints::{Joints, Meeting};
use super::label::Label;
use super::parts::{BarKind, Parts};
use super::{BarRole, Piece, Role};
use crate::shape::curve::edges;
use crate::shape::{Point, TOUCH};

/// The edges of one panel, in metres.
#[derive(Clone, Default)]
struct Edges {
    area: f64,
    free: f64,
    /// Free, with a face bar along it.
    faced: f64,
    /// Standing on other plates.
    standing: f64,
    /// The part of `standing` that runs level or nearly so.
    level: f64,
    /// Where other plates stand on this one.
    stood_on: f64,
    height: f64,
    corners: usize,
}

fn label_and_tightness(parts: &Parts, piece: &Piece) -> (Label, Option<bool>) {
    let plate = &parts.plates[piece.plate];
    (plate.label, plate.panel.and_then(|panel| parts.panels[panel].cad.tight))
}

impl Edges {
    fn is_face_plate(&self) -> bool {
        let rim = self.free + self.standing;
        self.free > 0.6 * rim && self.stood_on > 0.3 * rim && self.area < 0.45 * self.stood_on
    }

    fn role(&self, label: Label, tight: Option<bool>) -> Role {
        if label.is_shell() || label.is_deck() || label == Label::Deckhouse {
            return Role::Plating;
        }
        if self.is_face_plate() {
            return Role::FacePlate;
        }
        let rim = self.free + self.standing;
        let depth = self.area / self.free.min(self.standing).max(1e-9);
        let faced = self.faced > 0.5 * self.free && self.faced > 0.15 * rim && depth < 2.0;
        let strip = self.free > 0.2 * rim && depth < 1.0 && self.standing > 2.5 * depth;
        // Some exporters call the floors and girders of a double bottom bulkheads.
        let double_bottom = self.level > 0.65 * rim && self.height < 2.6 && self.level > 5.0 * self.height;
        let web = match (label, tight) {
            (Label::Web, Some(true)) => self.free > 0.1 * rim,
            (Label::Web, _) => true,
            (Label::Swash | Label::Collision, _) => false,
            (_, Some(true)) => faced && strip,
            (_, Some(false)) => faced || strip || double_bottom,
            (_, None) => faced || strip,
        };
        let bracket = self.corners == 3 && self.area < 0.3 && self.free > 0.0 && self.standing > self.free;
        match (web, bracket && tight != Some(true) && label != Label::Web) {
            (_, true) => Role::Bracket,
            (true, _) => Role::Web,
            _ => Role::Plating,
        }
    }
}

/// The role of each piece. The plates of a panel share one.
pub fn of_pieces(parts: &Parts, pieces: &[Piece], joints: &[Joints], bars_of_panel: &[Vec<usize>]) -> Vec<Role> {
    let group = |piece: &Piece| parts.plates[piece.plate].panel.unwrap_or(parts.panels.len() + piece.plate);
    let own: Vec<(f64, f64)> = (pieces.par_iter().zip(joints))
        .map(|(piece, joints)| {
            let (label, _) = label_and_tightness(parts, piece);
            let bars = parts.plates[piece.plate].panel.map_or(&[][..], |panel| &bars_of_panel[panel]);
            let faced = |point: Point| {
                let near =
                    bars.iter().map(|bar| &parts.bars[*bar]).filter(|bar| bar.bounds.distance_squared(point) < 0.01);
                near.flat_map(|bar| &bar.trace).any(|trace| trace.nearest(point).0 < 2.0 * TOUCH)
            };
            let cutouts = piece.cutouts().flat_map(|ring| edges(&ring.points));
            joints.free.iter().copied().chain(cutouts).fold((0.0, 0.0), |(free, with_bar), (a, b)| {
                let has_bar = !label.is_shell() && !label.is_deck() && faced(a.lerp(b, 0.35)) && faced(a.lerp(b, 0.65));
                (free + a.distance(b), with_bar + if has_bar { a.distance(b) } else { 0.0 })
            })
        })
        .collect();
    let mut all = vec![Edges::default(); parts.panels.len() + parts.plates.len()];
    let standing = |i: usize| {
        let edge = |meeting| matches!(meeting, Meeting::Tee | Meeting::Corner);
        // Where an edge lies on a seam it meets both plates, and is counted for the first.
        let mut reached = (usize::MAX, 0.0);
        joints[i].all.iter().filter(move |joint| {
            let new = edge(joint.meeting) && (joint.on.0 != reached.0 || (joint.on.1 + joint.on.2) / 2.0 > reached.1);
            reached = if new { (joint.on.0, joint.on.2) } else { reached };
            new
        })
    };
    for (i, piece) in pieces.iter().enumerate() {
        let edges = &mut all[group(piece)];
        edges.area += piece.facet.area - piece.cutouts().map(|ring| ring.area).sum::<f64>();
        edges.free += own[i].0;
        edges.faced += own[i].1;
        edges.height = edges.height.max(piece.facet.outline.bounds.size().z);
        edges.corners += piece.facet.outline.points.len();
        for joint in standing(i).filter(|joint| group(&pieces[joint.other]) != group(piece)) {
            let upright = piece.facet.outline.normal.z.abs() < 0.5;
            let level = upright && (joint.b.z - joint.a.z).abs() < 0.5 * joint.length();
            all[group(piece)].standing += joint.length();
            all[group(piece)].level += if level { joint.length() } else { 0.0 };
            all[group(&pieces[joint.other])].stood_on +=
                if joint.meeting == Meeting::Tee { joint.length() } else { 0.0 };
        }
    }
    let role = |all: &[Edges], piece: &Piece| {
        let (label, tight) = label_and_tightness(parts, piece);
        all[group(piece)].role(label, tight)
    };
    let face_plates: Vec<bool> = pieces.iter().map(|piece| role(&all, piece) == Role::FacePlate).collect();
    for (i, piece) in pieces.iter().enumerate().filter(|(i, _)| !face_plates[*i]) {
        let faced: f64 = standing(i).filter(|joint| face_plates[joint.other]).map(|joint| joint.length()).sum();
        let edges = &mut all[group(piece)];
        (edges.standing, edges.free, edges.faced) = (edges.standing - faced, edges.free + faced, edges.faced + faced);
    }
    pieces.iter().map(|piece| role(&all, piece)).collect()
}

/// The role of a bar that lies on `host`, or on no plate.
pub fn of_bar(parts: &Parts, bar: usize, host: Option<&Piece>) -> BarRole {
    let bar = &parts.bars[bar];
    let on_bracket = bar.cad.part.function.as_deref() == Some("BRACKET")
        || bar.panel.is_some_and(|panel| parts.panels[panel].label == Label::Bracket);
    let Ok(trace) = &bar.trace else {
        return match bar.kind {
            BarKind::Pillar => BarRole::Pillar,
            _ if on_bracket => BarRole::OnBracket,
            _ => BarRole::Stiffener,
        };
    };
    let middle = trace.point(trace.length() / 2.0);
    let on_edge = |piece: &Piece| {
        let mut rings = std::iter::once(&piece.facet.outline).chain(piece.cutouts());
        rings.any(|ring| ring.distance(middle) < 2.0 * TOUCH)
    };
    let casing = || bar.panel.and_then(|panel| parts.panels[panel].cad.part.function.as_deref()) == Some("CASING");
    match (bar.kind, host) {
        (BarKind::Pillar, _) => BarRole::Pillar,
        _ if on_bracket => BarRole::OnBracket,
        // Old NAPA exports write a pillar as a stiffener of a casing that has no plate.
        (BarKind::Stiffener, None) if casing() && trace.tangent(0.0).z.abs() > 0.9 => BarRole::Pillar,
        (BarKind::Stiffener, None) => BarRole::Stiffener,
        (BarKind::EdgeReinforcement, None) => BarRole::Rim,
        (kind, Some(piece)) => match piece.role {
            Role::Bracket => BarRole::OnBracket,
            Role::Web if on_edge(piece) => BarRole::Face,
            Role::Plating if kind == BarKind::Stiffener => BarRole::Stiffener,
            Role::Plating if piece.facet.outline.distance(middle) < 2.0 * TOUCH => BarRole::Stiffener,
            _ if kind == BarKind::EdgeReinforcement => BarRole::Rim,
            _ => BarRole::OnWeb,
        },
    }
}
