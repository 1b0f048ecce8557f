//! The parts that count in the hull girder.

use std::sync::Arc;

use hullcheck_model::hull::Hull;
use hullcheck_model::schema::composites::LAMINATE;
use hullcheck_model::schema::member::{MATERIAL, PROFILE, ZONE, Zone};
use hullcheck_model::schema::{plates, primary, stiffeners};
use hullcheck_model::{Cell, Cells, Design, Field, Material, Row, Section, Value};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::shape::{Bounds, Point, Ring, TOUCH, cos};
use crate::structure::joints::Meeting;
use crate::structure::{BarRole, Role, Structure, groups};

/// The share of the length over which a member must run on to count (K3.7.1.1.1).
const CONTINUOUS: f64 = 0.4;

/// What a part is made of, with the cells that say so.
#[derive(Clone, Copy)]
pub struct MadeOf<'a> {
    pub material: &'a Arc<Material>,
    pub cells: &'a Cells,
}

pub struct Plate<'a> {
    pub piece: usize,
    pub subject: &'a str,
    pub from: f64,
    pub to: f64,
    /// Shell, deck or bulkhead, which can close a section.
    pub is_plating: bool,
    pub is_side: bool,
    pub counts: bool,
    /// In metres, with the material. `None` if either cannot be read.
    pub scantling: Option<(f64, MadeOf<'a>)>,
    pub holes: &'a [Ring],
}

pub struct Bar<'a> {
    pub bar: usize,
    pub from: f64,
    pub to: f64,
    pub section: Section,
    pub made_of: MadeOf<'a>,
}

pub struct Girder<'a> {
    pub plates: Vec<Plate<'a>>,
    pub bars: Vec<Bar<'a>>,
    /// For each piece, whether it counts.
    pub counted: Vec<bool>,
}

/// The indices of the plates and bars that one cut meets.
#[derive(Clone, Default)]
pub struct Crossing {
    pub plates: Vec<u32>,
    pub bars: Vec<u32>,
}

/// The row's own cell, or else those of its cases.
fn cells_of(row: &Row, field: impl Field) -> impl Iterator<Item = (&Cells, &Cell)> {
    let cases = if row.cells.get(field).is_some() { &[][..] } else { &row.cases };
    let all = std::iter::once(&row.cells).chain(cases.iter().map(|case| &case.cells));
    all.filter_map(move |cells| Some((cells, cells.get(field)?)))
}

fn has_zone(row: &Row, wanted: impl Fn(Zone) -> bool) -> bool {
    cells_of(row, ZONE).any(|(cells, _)| cells.choice(ZONE).is_some_and(&wanted))
}

/// Where overrides give a part several materials, the weakest steel. A laminate is no metal, whatever the export says.
fn made_of(row: &Row) -> Option<MadeOf<'_>> {
    if cells_of(row, LAMINATE).any(|(_, cell)| !cell.is_blank()) {
        return None;
    }
    let strength = |made: &MadeOf| match made.material.metal {
        hullcheck_model::Metal::Steel { yield_mpa } => yield_mpa,
        hullcheck_model::Metal::Aluminium(_) => 0.0,
    };
    let each = cells_of(row, MATERIAL).map(|(cells, cell)| match &cell.value {
        Value::Material(material) => Some(MadeOf { material, cells }),
        _ => None,
    });
    each.reduce(|a, b| a.zip(b).map(|(a, b)| if strength(&b) < strength(&a) { b } else { a }))?
}

fn thinnest(row: &Row) -> Option<f64> {
    let each = cells_of(row, plates::THICKNESS).map(|(cells, _)| cells.number(plates::THICKNESS));
    each.reduce(|a, b| Some(a?.min(b?)))?.map(|mm| mm / 1000.0)
}

/// `known` keeps the sections by the address of their profile, which thousands of bars share.
fn lightest(row: &Row, known: &mut FxHashMap<usize, Section>) -> Option<Section> {
    let each = cells_of(row, PROFILE).map(|(cells, _)| {
        let profile = cells.profile(PROFILE)?;
        Some(*known.entry(std::ptr::from_ref(profile).addr()).or_insert_with(|| profile.section()))
    });
    each.reduce(|a, b| a.zip(b).map(|(a, b)| if b.area < a.area { b } else { a }))?
}

impl<'a> Girder<'a> {
    pub fn find(structure: &'a Structure, hulls: &[&Hull], design: &'a Design, length: f64) -> Self {
        let members =
            [&plates::SHEET, &stiffeners::SHEET, &primary::SHEET].into_iter().flat_map(|sheet| design.rows(sheet));
        let parts_of_members = ["web plate", "face plate", "face bar", "web stiffener"];
        let others = design.left_out.iter().filter(|part| parts_of_members.contains(&part.kind)).map(|part| &part.row);
        let by_id = || {
            let mut rows: FxHashMap<&str, &Row> = FxHashMap::default();
            rows.reserve(structure.parts.plates.len() + structure.parts.bars.len());
            for row in others.chain(members).filter(|row| row.cad.is_some()) {
                rows.entry(&row.id).or_insert(row);
            }
            rows
        };
        let (rows, runs) = rayon::join(by_id, || run_lengths(structure, hulls));

        let mut skins = vec![Bounds::EMPTY; structure.skins.len()];
        structure
            .pieces
            .iter()
            .for_each(|piece| skins[piece.skin] = skins[piece.skin].with(piece.facet.outline.bounds));
        // A girder runs on through a tank wall that stands in its plane.
        let planes = groups(&structure.joints, |_, joint| matches!(joint.meeting, Meeting::Seam(_)));
        let mut webs = vec![Bounds::EMPTY; structure.pieces.len()];
        structure
            .pieces
            .iter()
            .zip(&planes)
            .for_each(|(piece, i)| webs[*i] = webs[*i].with(piece.facet.outline.bounds));
        // In an export of one block, whatever runs through the block is taken to run on.
        let modelled = skins.iter().map(|skin| skin.size().x).fold(0.0, f64::max);
        let least = (CONTINUOUS * length).min(0.95 * modelled) - TOUCH;

        let plates = structure.pieces.par_iter().enumerate().filter_map(|(index, piece)| {
            let (subject, bounds) = (structure.parts.plates[piece.plate].subject.as_str(), piece.facet.outline.bounds);
            let row = *rows.get(subject).filter(|_| bounds.size().x > TOUCH && piece.role != Role::Bracket)?;
            let in_hull = piece.role != Role::Plating || !has_zone(row, |zone| Zone::DECKHOUSE.contains(&zone));
            let is_side = has_zone(row, |zone| zone == Zone::Side);
            let run = if piece.role == Role::Web { webs[planes[index]] } else { skins[piece.skin] };
            (in_hull || is_side).then(|| Plate {
                piece: index,
                subject,
                from: bounds.min.x,
                to: bounds.max.x,
                is_plating: piece.role == Role::Plating,
                is_side,
                counts: run.size().x >= least && piece.facet.outline.normal.x.abs() < cos(30.0),
                scantling: thinnest(row).zip(made_of(row)),
                holes: &piece.facet.holes,
            })
        });
        let plates: Vec<Plate> = plates.collect();
        let mut counted = vec![false; structure.pieces.len()];
        plates.iter().for_each(|plate| counted[plate.piece] = plate.counts);

        let bars = structure.parts.bars.par_iter().enumerate().filter(|(index, _)| runs[*index] >= least);
        let bars = bars.map_init(FxHashMap::default, |sections, (index, bar)| {
            let row = *rows.get(bar.subject.as_str())?;
            let (from, to) = (bar.bounds.min.x, bar.bounds.max.x);
            Some(Bar { bar: index, from, to, section: lightest(row, sections)?, made_of: made_of(row)? })
        });
        Self { plates, bars: bars.flatten_iter().collect(), counted }
    }

    fn counted_holes(&self) -> impl Iterator<Item = &Ring> {
        self.plates.iter().filter(|plate| plate.counts).flat_map(|plate| plate.holes)
    }

    /// Each x at which a part or an opening starts or ends.
    pub fn changes(&self) -> impl Iterator<Item = f64> {
        let plates = self
            .plates
            .iter()
            .filter(|plate| plate.counts || plate.is_plating)
            .flat_map(|plate| [plate.from, plate.to]);
        let holes = self.counted_holes().flat_map(|hole| [hole.bounds.min.x, hole.bounds.max.x]);
        plates.chain(holes).chain(self.bars.iter().flat_map(|bar| [bar.from, bar.to]))
    }

    /// The x of the middle of each opening, and its breadth.
    pub fn openings(&self) -> impl Iterator<Item = (f64, f64)> {
        self.counted_holes().map(|hole| (hole.bounds.centre().x, hole.bounds.size().with_x(0.0).length()))
    }

    /// What each of `places`, which rise, meets.
    pub fn crossing(&self, places: &[f64]) -> Vec<Crossing> {
        let mut crossing = vec![Crossing::default(); places.len()];
        let within = |from: f64, to: f64| places.partition_point(|x| *x < from)..places.partition_point(|x| *x < to);
        for (plate, index) in self.plates.iter().zip(0..) {
            within(plate.from, plate.to).for_each(|place| crossing[place].plates.push(index));
        }
        for (bar, index) in self.bars.iter().zip(0..) {
            within(bar.from, bar.to).for_each(|place| crossing[place].bars.push(index));
        }
        crossing
    }
}

/// For each bar, how far fore and aft it runs with the pieces that continue it. 0 unless it is a longitudinal.
fn run_lengths(structure: &Structure, hulls: &[&Hull]) -> Vec<f64> {
    let bars = &structure.parts.bars;
    let lengthwise = |index: usize| {
        let on_plate = matches!(structure.mounts[index].role, BarRole::Stiffener | BarRole::Face | BarRole::OnWeb);
        let trace = bars[index].trace.as_ref().ok().filter(|_| on_plate)?;
        (bars[index].bounds.size().x > cos(45.0) * trace.length()).then_some(trace)
    };
    let mut sniped: FxHashMap<usize, Vec<Point>> = FxHashMap::default();
    for hull in hulls {
        for (end, bar) in hull.sniped_ends.iter().filter_map(|end| Some((end, hull.stiffeners.get(end.stiffener)?))) {
            sniped.entry(std::ptr::from_ref(bar).addr()).or_default().push(end.at - structure.parts.origin);
        }
    }
    let is_sniped = |bar: usize, at: Point| {
        let ends = sniped.get(&std::ptr::from_ref(bars[bar].cad).addr());
        ends.is_some_and(|ends| ends.iter().any(|end| end.distance(at) < TOUCH))
    };
    let next = |index: usize| {
        let [a, b] = lengthwise(index)?.tips();
        let (front, mut next) = (if a.x > b.x { a } else { b }, None::<(f64, usize)>);
        structure.bar_ends(Bounds::around(front, 2.0 * TOUCH), |other, end| {
            let runs_on = bars[other].bounds.max.x > front.x + 2.0 * TOUCH && lengthwise(other).is_some();
            let alike = structure.mounts[other].role == structure.mounts[index].role;
            if runs_on && alike && !is_sniped(other, end) && next.is_none_or(|(gap, _)| end.distance(front) < gap) {
                next = Some((end.distance(front), other));
            }
        });
        next.filter(|_| !is_sniped(index, front)).map(|(_, other)| other)
    };
    let next: Vec<Option<usize>> = (0..bars.len()).into_par_iter().map(next).collect();
    let mut order: Vec<usize> = (0..bars.len()).into_par_iter().filter(|index| lengthwise(*index).is_some()).collect();
    let mut reach: Vec<(f64, f64)> = bars.iter().map(|bar| (bar.bounds.min.x, bar.bounds.max.x)).collect();
    order.par_sort_unstable_by(|a, b| reach[*a].1.total_cmp(&reach[*b].1));
    let links = order.iter().filter_map(|&index| Some((index, next[index]?)));
    links.clone().for_each(|(aft, forward)| reach[forward].0 = reach[forward].0.min(reach[aft].0));
    links.rev().for_each(|(aft, forward)| reach[aft].1 = reach[forward].1);
    let mut lengths = vec![0.0; bars.len()];
    order.iter().for_each(|&index| lengths[index] = reach[index].1 - reach[index].0);
    lengths
}
