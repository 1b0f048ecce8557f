//! Primary members: the spans of webs, and of bars that carry other stiffeners.

use super::form::Form;
use super::openings::net_height;
use super::runs::{self, GAP, Run};
use super::spans::{Breadth, HIGHER, REACH, Supports, crossings, merged, pillars_on};
use crate::shape::{Bounds, Path, Point, TOUCH, cos};
use crate::structure::lines::{By, Line, Spot};
use crate::structure::{BarRole, Role, Structure};

/// A web supports another that it crosses if it is this many times as deep.
const DEEPER: f64 = 1.2;

/// The web at one place.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub depth: f64,
    /// The piece that stands on the plating, and the one half way up the web.
    pub foot: usize,
    pub piece: usize,
    /// What lies along its far edge.
    pub flange: By,
    /// From the plating into the web.
    pub inward: Point,
    /// Whether the far edge runs about the same way as the near one.
    parallel: bool,
}

#[derive(Clone, Debug)]
pub struct PrimarySpan {
    /// `None` where an end has no support.
    pub length: Option<f64>,
    pub ends: [Point; 2],
    pub centre: Point,
    pub way: Point,
    /// At the middle and at the quarters.
    pub plating: Vec<(Spot, Breadth, Point)>,
    pub spacing: f64,
    /// For a frame, the widest gap to the next primary member or wall, of whatever depth.
    pub widest_gap: f64,
    /// What holes and slots leave of the web, where it has any.
    pub net_web: Option<f64>,
    /// The bars of the pillars that stand on it, or on a member that it supports.
    pub pillars: Vec<usize>,
    pub deadrise: f64,
    /// The middle one first. Empty for a bar.
    pub cuts: Vec<Cut>,
    pub loads: usize,
    pub held: bool,
    pub ends_at_turn: bool,
    pub grillage: bool,
}

/// Measures the web of `piece` from a place on its edge, where that edge runs along `way`.
fn cut(structure: &Structure, piece: usize, at: Point, way: Point) -> Option<Cut> {
    let facet = &structure.pieces[piece].facet;
    let normal = facet.normal_at(at);
    let across = normal.cross(way).try_normalize()?;
    let outside = |side: Point| facet.nearest(at + side * TOUCH).0.distance(at + side * TOUCH);
    let inward = if outside(across) <= outside(-across) { across } else { -across };
    let edge = |line: &Line| match line.by {
        By::Bar(bar) => structure.mounts[bar as usize].role == BarRole::Face,
        by => !matches!(by, By::Web(_) | By::Step),
    };
    let hit = structure.probe(Spot { at, normal, piece }, inward, TOUCH + 0.005, edge)?;
    let (foot, piece) = (piece, structure.settle(at.midpoint(hit.at), piece).piece);
    Some(Cut {
        depth: hit.at.distance(at),
        foot,
        piece,
        flange: hit.line.by,
        inward,
        parallel: hit.line.way().dot(way).abs() > cos(30.0),
    })
}

/// The depth by which two crossing webs are compared. On a keel a floor has two slopes, and is measured upright.
fn crossing_depth(structure: &Structure, piece: usize, at: Point, way: Point) -> Option<f64> {
    let level = (0.02..0.8).contains(&way.z.abs()).then(|| way.with_z(0.0).normalize_or_zero());
    [Some(way), level].into_iter().filter_map(|way| Some(cut(structure, piece, at, way?)?.depth)).reduce(f64::min)
}

/// A line on the plating that is checked as a primary member.
struct Member<'a> {
    structure: &'a Structure<'a>,
    supports: &'a Supports<'a>,
    path: &'a Path,
    plating: &'a [Option<usize>],
    /// The web along each segment; empty for a bar.
    web: &'a [usize],
    /// Every piece of the web.
    pieces: &'a [usize],
    bar: Option<usize>,
}

/// What is at one end of a member, besides the lines that cross there.
#[derive(Clone, Copy, Default)]
struct End {
    /// The web's end is welded to plating.
    closed: bool,
    /// Another member goes on from it.
    turns: bool,
}

impl Member<'_> {
    fn cut(&self, along: f64) -> Option<Cut> {
        let along = along.clamp(0.0, self.path.length());
        let piece = *self.web.get(self.path.segment_at(along))?;
        let way = (self.path.point(along + 0.05) - self.path.point(along - 0.05)).normalize_or_zero();
        cut(self.structure, piece, self.path.point(along), way)
    }

    fn depth(&self, along: f64) -> f64 {
        let bar = self.bar.map(|bar| self.structure.parts.bars[bar].height);
        bar.or_else(|| self.cut(along).map(|cut| cut.depth)).unwrap_or(f64::INFINITY)
    }

    fn is_own(&self, line: &Line) -> bool {
        let skin = |piece: usize| self.structure.pieces[piece].skin;
        match line.by {
            By::Web(piece) => self.web.first().is_some_and(|own| skin(*own) == skin(piece as usize)),
            By::Bar(bar) => self.bar == Some(bar as usize),
            _ => false,
        }
    }

    /// Where pillars hold it up. A pillar that stands on it loads it instead.
    fn pillars(&self) -> Vec<f64> {
        let mut stations = Vec::new();
        let region = Bounds::of(self.path.points().iter().copied()).grown(GAP);
        self.structure.pillar_heads.within(Bounds { min: region.min - Point::Z * 3.0, ..region }, |head| {
            let along = self.path.nearest(*head).1;
            let off = self.path.point(along) - *head;
            let under = off.truncate().length() <= GAP && off.z > -REACH && off.z <= self.depth(along) + REACH;
            stations.extend(under.then_some(along));
        });
        stations
    }

    fn spans(&self, ends: [End; 2]) -> Vec<PrimarySpan> {
        let (structure, length) = (self.structure, self.path.length());
        let (mut stations, mut loads, mut equals) = (self.pillars(), Vec::new(), Vec::new());
        let mut carried = Vec::new();
        for (at, line) in crossings(structure, self.path, self.plating) {
            let (point, at_end) = (self.path.point(at), at <= GAP || at >= length - GAP);
            let supports = match line.by {
                _ if self.is_own(line) => continue,
                // A floor runs on across a keel, and a wall that stands on the far side of the plating is a load.
                By::Plating(_) if at_end => true,
                By::Plating(_) if line.knuckle && self.bar.is_none() => continue,
                By::Plating(_) => self.cut(at).is_none_or(|cut| line.stands_towards(cut.inward)),
                By::Web(_) if at_end => true,
                By::Web(piece) => {
                    let other =
                        crossing_depth(structure, piece as usize, point, line.way()).unwrap_or(f64::from(line.depth));
                    let own = self.web.get(self.path.segment_at(at));
                    let own = own
                        .and_then(|own| crossing_depth(structure, *own, point, self.path.tangent(at)))
                        .unwrap_or_else(|| self.depth(at));
                    carried.extend((own >= DEEPER * other).then_some((at, other)));
                    equals.extend((other * DEEPER > own && other < DEEPER * own).then_some(at));
                    other >= DEEPER * own
                }
                By::Bar(bar) if !at_end && !self.supports.carries_others(bar as usize) => false,
                By::Bar(_) => f64::from(line.depth) >= if at_end { 1.0 } else { HIGHER } * self.depth(at),
                _ => continue,
            };
            if supports { &mut stations } else { &mut loads }.push(at);
        }
        let mut marks: Vec<(f64, bool)> = merged(stations).into_iter().map(|at| (at, true)).collect();
        if marks.first().is_none_or(|mark| mark.0 > GAP) {
            marks.insert(0, (0.0, ends[0].closed || ends[0].turns));
        }
        if marks.len() == 1 || marks.last().is_none_or(|mark| mark.0 < length - GAP) {
            marks.push((length, ends[1].closed || ends[1].turns));
        }
        let loads = merged(loads);
        let longest = marks.windows(2).map(|pair| pair[1].0 - pair[0].0).fold(0.0, f64::max);
        let bays = marks.windows(2).filter(|pair| pair[1].0 - pair[0].0 >= (2.0 * GAP).min(longest));
        bays.map(|pair| {
            let (from, to) = (pair[0].0, pair[1].0);
            let within = |at: &&f64| **at > from + 0.05 && **at < to - 0.05;
            let deepest_carried =
                carried.iter().filter(|(at, _)| within(&at)).map(|(_, depth)| *depth).fold(0.0, f64::max);
            let outer = [(from <= GAP).then_some(ends[0]), (to >= length - GAP).then_some(ends[1])];
            let bracketed = |at: f64| {
                structure.bracket_at(self.path.point(at), self.depth(from.midpoint(to)).min(2.0) + REACH).is_some()
            };
            let held = |end: Option<End>, at: f64| end.is_none_or(|end| end.turns || bracketed(at));
            let mut span = self.span(from, to, deepest_carried);
            let passed_on = self.pillars_beside(&span, &loads.iter().filter(within).copied().collect::<Vec<_>>());
            span.pillars.extend(passed_on);
            PrimarySpan {
                length: (pair[0].1 && pair[1].1).then_some(to - from),
                loads: loads.iter().filter(within).count(),
                held: held(outer[0], from) && held(outer[1], to),
                ends_at_turn: outer.iter().flatten().any(|end| end.turns),
                grillage: equals.iter().any(|at| within(&at)),
                ..span
            }
        })
        .collect()
    }

    /// The pillars that stand on the members that cross a span at `loads`, short of the neighbour that shares them.
    fn pillars_beside(&self, span: &PrimarySpan, loads: &[f64]) -> Vec<usize> {
        let (structure, mut found) = (self.structure, Vec::new());
        let Some((spot, breadth, _)) = span.plating.first().filter(|_| span.way.z.abs() < 0.8) else { return found };
        let reach = Bounds::of(span.ends).with(Bounds::around(spot.at, 0.0)).grown(breadth.widest);
        structure.pillar_heels.within(reach, |(heel, bar)| {
            if loads.is_empty() || reach.distance_squared(*heel) > 0.0 {
                return;
            }
            let along = self.path.nearest(*heel).1;
            let off = (*heel - self.path.point(along)).truncate();
            let short_of = |edge: &Point| {
                let gap = (*edge - spot.at).truncate();
                off.dot(gap) > 0.0 && off.length() > GAP && off.length() < gap.length() - GAP
            };
            if !breadth.edges.iter().any(short_of) || !loads.iter().any(|at| (at - along).abs() <= GAP) {
                return;
            }
            let rise = heel.z - structure.settle(*heel, spot.piece).at.z;
            let mut stands = rise > -REACH && rise <= self.depth(along).min(3.0) + REACH;
            let beneath =
                Bounds::around(*heel, GAP).with(Bounds::around(*heel - Point::Z * self.depth(along).min(3.0), GAP));
            structure.pillar_heads.within(beneath, |head| stands &= beneath.distance_squared(*head) > 0.0);
            found.extend(stands.then_some(*bar));
        });
        found.sort_unstable();
        found
    }

    fn net_web(&self, span: [f64; 2], cuts: &[Cut]) -> Option<f64> {
        let least = cuts.iter().min_by(|a, b| a.depth.total_cmp(&b.depth))?;
        let loops = self.pieces.iter().flat_map(|piece| self.structure.pieces[*piece].piercings());
        let region = self.path.bounds_between(span[0], span[1]).grown(3.0 * least.depth);
        let loops = loops.filter(|ring| Bounds::of(ring.iter().copied()).meets(&region));
        net_height(loops, self.path, span, least.depth, |along| {
            // Near the corner of a frame a cut runs down the other leg.
            let cut = self.cut(along).unwrap_or(*least);
            (if cut.depth < 3.0 * least.depth { cut.depth } else { least.depth }, cut.inward)
        })
    }

    /// A neighbour takes a share of the webs that cross this one only if it is deep enough to support them too.
    fn span(&self, from: f64, to: f64, deepest_carried: f64) -> PrimarySpan {
        let along = |share: f64| from + (to - from) * share;
        let primary = |line: &Line| match line.by {
            By::Bar(bar) => self.supports.carries_others(bar as usize) && !self.is_own(line),
            _ => !self.is_own(line),
        };
        let neighbour = |line: &Line| f64::from(line.depth) >= DEEPER * deepest_carried && primary(line);
        let plating = [0.5, 0.25, 0.75].into_iter().filter_map(|share| {
            let (at, way) = (self.path.point(along(share)), self.path.tangent(along(share)));
            let spot = self.structure.spot(at, self.plating[self.path.segment_at(along(share))]?);
            Some((spot, Breadth::at(self.structure, spot, way, neighbour), way))
        });
        let plating: Vec<(Spot, Breadth, Point)> = plating.collect();
        let mean = |of: &dyn Fn(&(Spot, Breadth, Point)) -> f64| {
            plating.iter().map(of).sum::<f64>() / plating.len().max(1) as f64
        };
        // Each side of a keel has its own slope, which one chord across both would hide.
        let slope = |(spot, breadth, way): &(Spot, Breadth, Point)| {
            let normals = breadth.edges.map(|edge| way.cross(edge - spot.at).try_normalize().unwrap_or(spot.normal));
            super::deadrise(normals[0]).midpoint(super::deadrise(normals[1]))
        };
        let gap = |(spot, breadth, way): &(Spot, Breadth, Point)| {
            if deepest_carried > 0.0 && way.x.abs() < 0.9 {
                Breadth::at(self.structure, *spot, *way, primary).widest
            } else {
                breadth.widest
            }
        };
        let ends = [self.path.point(from), self.path.point(to)];
        let cuts: Vec<Cut> =
            [0.5, 0.2, 0.35, 0.65, 0.8].into_iter().filter_map(|share| self.cut(along(share))).collect();
        PrimarySpan {
            widest_gap: plating.iter().map(gap).fold(0.0, f64::max),
            net_web: self.net_web([from, to], &cuts),
            pillars: pillars_on(self.structure, self.path, [from, to], |along| self.depth(along)),
            length: None,
            ends,
            centre: self.path.point(along(0.5)),
            way: (ends[1] - ends[0]).normalize_or_zero(),
            spacing: mean(&|(_, breadth, _)| breadth.spacing)
                .max(plating.first().map_or(0.0, |middle| middle.1.spacing)),
            deadrise: mean(&slope),
            cuts,
            plating,
            loads: 0,
            held: false,
            ends_at_turn: false,
            grillage: false,
        }
    }
}

/// The spans of the web that `pieces` make up.
pub fn of_web(structure: &Structure, supports: &Supports, form: &Form, pieces: &[usize]) -> Vec<PrimarySpan> {
    let runs = runs::of_web(structure, form, pieces);
    let members: Vec<Member> = (runs.iter())
        .map(|Run { path, plating, web }| Member { structure, supports, path, plating, web, pieces, bar: None })
        .collect();
    let bounds: Vec<Bounds> = runs.iter().map(|run| Bounds::of(run.path.points().iter().copied())).collect();
    let meets = |i: usize, j: usize, end: Point| {
        j != i && bounds[j].distance_squared(end) <= GAP * GAP && runs[j].path.nearest(end).0 <= GAP
    };
    // The edge that welds a web's end to a bulkhead is no member: it is short for the web behind it, or cuts across it.
    let slenderness = |(i, member): (usize, &Member)| {
        let length = member.path.length();
        let cuts = [0.3, 0.5, 0.7].map(|share| member.cut(length * share));
        let longer =
            |j: usize| runs[j].path.length() > 2.0 * length && member.path.ends().iter().any(|end| meets(i, j, end.0));
        let depths = cuts.map(|cut| cut.map_or(f64::INFINITY, |cut| cut.depth));
        let tapers = depths[0].max(depths[2]) > 2.0 * depths[0].min(depths[2]);
        let skew = (tapers || !cuts.iter().flatten().any(|cut| cut.parallel)) && (0..runs.len()).any(longer);
        if skew { 0.0 } else { length / depths.into_iter().fold(f64::INFINITY, f64::min) }
    };
    let slenderness: Vec<f64> = members.iter().enumerate().map(slenderness).collect();
    let least = slenderness.iter().copied().fold(0.0, f64::max).min(1.0) * 0.999;
    let kept = |i: &usize| slenderness[*i] >= least;
    let spans = (0..runs.len()).filter(kept).flat_map(|i| {
        let ends = runs[i].path.ends().map(|(end, _)| {
            let mut others = (0..runs.len()).filter(|j| meets(i, *j, end));
            End { closed: others.clone().next().is_some(), turns: others.any(|j| kept(&j)) }
        });
        members[i].spans(ends)
    });
    spans.collect()
}

/// The spans of a bar that carries other stiffeners.
pub fn of_bar(structure: &Structure, supports: &Supports, bar: usize) -> Vec<PrimarySpan> {
    let Ok(path) = &structure.parts.bars[bar].trace else { return Vec::new() };
    let ends = path.ends().map(|(end, out)| {
        let mut turns = false;
        structure.bar_ends(Bounds::around(end, GAP), |other, _| {
            let ends = structure.parts.bars[other].trace.iter().flat_map(Path::ends);
            let bends = |(at, way): (Point, Point)| at.distance(end) < 2.0 * GAP && way.dot(out) > -0.87;
            turns |= other != bar && supports.carries_others(other) && { ends }.any(bends);
        });
        End { closed: false, turns }
    });
    Member { structure, supports, path, plating: &structure.mounts[bar].hosts, web: &[], pieces: &[], bar: Some(bar) }
        .spans(ends)
}

/// The height above the keel of the transverse web that is nearest to the middle of the hull.
pub fn floor_amidships(structure: &Structure, form: &Form) -> Option<f64> {
    let floors = structure.pieces.iter().enumerate().filter(|(_, piece)| {
        let outline = &piece.facet.outline;
        let on_keel = outline.bounds.min.z < form.station(outline.bounds.min.x).keel + TOUCH;
        piece.role == Role::Web && outline.normal.x.abs() > 0.95 && on_keel
    });
    let heights = floors.filter_map(|(index, piece)| {
        let (outline, bounds) = (&piece.facet.outline, piece.facet.outline.bounds);
        let lowest = outline.points.iter().copied().min_by(|a, b| a.z.total_cmp(&b.z))?;
        let keel = if form.multihull { lowest } else { outline.nearest(lowest.with_y(0.0)).0 };
        let height = cut(structure, index, keel, Point::Y).filter(|_| form.multihull || keel.y.abs() < REACH)?.depth;
        Some((((bounds.min.x - form.bounds.centre().x).abs() * 100.0).round(), height))
    });
    heights.min_by(|a, b| a.0.total_cmp(&b.0).then(b.1.total_cmp(&a.1))).map(|(_, height)| height)
}
