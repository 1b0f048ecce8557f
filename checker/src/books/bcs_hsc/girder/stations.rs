//! The hull girder stress at a member, from the sections around it. They are listed once for all members.

use hullcheck_model::schema::hull_girder::{INERTIA, SECTIONS, X};
use hullcheck_model::schema::member::{self, HULL_GIRDER_STRESS};
use hullcheck_model::schema::vessel::RULE_LENGTH;
use hullcheck_model::text::digits;

pub(in super::super) use super::loads::has_distribution;
use super::{loads, section};
use crate::engine::prelude::*;

static NOTE_3: Reading = Reading::doubtful(
    "Table K3.7.6, note 3",
    "The note takes the section from 0.3 L to 0.7 L with the highest e. That is the least stressed one, so the lowest may be meant.",
    ["the section with the lowest e", "the section with the highest e"],
);
static NEIGHBOURS: Reading = Reading::convention(
    "Table K3.7.6, note 2",
    "The stress is taken at the member's own height, in the weaker of the sections next aft and forward of it.",
);

/// One case of one row of the Hull sections sheet.
#[derive(Clone, Copy)]
pub(super) struct Station {
    pub row: usize,
    pub case: usize,
    /// Infinite where it is not known.
    pub x: f64,
    /// `None` where an input is missing.
    pub shape: Option<Shape>,
}

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub area: f64,
    pub neutral_axis: f64,
    pub inertia: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Station {
    pub fn view<'a>(&self, c: &Calc<'a>) -> Option<Calc<'a>> {
        c.rows(&SECTIONS).nth(self.row)?.cases().nth(self.case)
    }

    /// Names what a station without a shape lacks.
    fn fault(&self, c: &Calc) -> Stop {
        let Some(view) = self.view(c) else { return c.reject(INERTIA, "the section is not given") };
        let known = section::of(&view).and_then(|section| {
            let heights = section.extents.iter().map(|extent| extent.top + extent.bottom);
            view.holds((view.num(X) + section.inertia + section.neutral_axis + sum(heights)).gt(0.0))
        });
        known.err().unwrap_or_else(|| view.reject(INERTIA, "the section cannot be worked out; check its row"))
    }

    /// The stress at height `z` for each unit of moment.
    fn flexibility(&self, z: f64) -> f64 {
        self.shape.map_or(f64::NAN, |shape| (z - shape.neutral_axis).abs() / shape.inertia)
    }
}

fn shape(c: &Calc) -> Result<Shape, Stop> {
    let section = section::of(c)?;
    c.num(X);
    Ok(Shape {
        area: section.area.map_or(f64::NAN, Expr::value),
        neutral_axis: section.neutral_axis.value(),
        inertia: section.inertia.value(),
        top: greatest(section.extents.iter().map(|extent| extent.top)).value(),
        bottom: least(section.extents.iter().map(|extent| extent.bottom)).value(),
    })
}

/// From aft to forward, one for each place.
pub(super) fn all<'a>(c: &Calc<'a>) -> &'a [Station] {
    c.design().once(|| {
        let mut stations: Vec<Station> = Vec::new();
        for (row, view) in c.rows(&SECTIONS).enumerate().filter(|(_, view)| !section::is_gap(view)) {
            for (case, view) in view.cases().enumerate() {
                let x = view.aside(|view| Ok(view.num(X).value())).unwrap_or(f64::INFINITY);
                let shape = view.aside(shape).filter(|shape| shape.inertia > 0.0);
                // A cut has a case for each of its materials.
                match (stations.last_mut().filter(|last| last.row == row && last.x == x), shape) {
                    (Some(Station { shape: Some(whole), .. }), Some(part)) => {
                        (whole.top, whole.bottom) = (whole.top.max(part.top), whole.bottom.min(part.bottom));
                    }
                    _ => stations.push(Station { row, case, x, shape }),
                }
            }
        }
        stations.sort_by(|a, b| a.x.total_cmp(&b.x));
        stations
    })
}

/// Every station, provided that each has its place.
fn placed<'a>(c: &Calc<'a>) -> Result<&'a [Station], Stop> {
    match all(c) {
        [.., last] if last.x.is_infinite() => Err(last.fault(c)),
        stations => Ok(stations),
    }
}

fn between(stations: &[Station], aft: f64, forward: f64) -> &[Station] {
    let from = stations.partition_point(|station| station.x < aft - 1e-9);
    &stations[from..stations.partition_point(|station| station.x <= forward + 1e-9).max(from)]
}

/// The stations from 0.3 L to 0.7 L, of which there is at least one.
pub(super) fn amidships<'a>(c: &Calc<'a>) -> Result<&'a [Station], Stop> {
    let l = c.num(RULE_LENGTH);
    c.holds(l.gt(0.0))?;
    match between(placed(c)?, 0.3 * l.value(), 0.7 * l.value()) {
        [] => Err(c.reject(
            INERTIA,
            "no section from 0.3 L to 0.7 L is given; add one on the Hull sections sheet, or add the hull export",
        )),
        stations => Ok(stations),
    }
}

/// The stations next aft and forward of `x`. Past the last one, it serves only close by or within the midship range.
fn around<'a>(c: &Calc<'a>, x: f64) -> Result<&'a [Station], Stop> {
    let (stations, l) = (placed(c)?, c.num(RULE_LENGTH).value());
    let aft = stations[..stations.partition_point(|station| station.x <= x)].last();
    let forward = stations.get(stations.partition_point(|station| station.x < x));
    let midship = |x: f64| (0.3 * l..=0.7 * l).contains(&x);
    match (aft, forward) {
        (Some(aft), Some(forward)) => Ok(between(stations, aft.x, forward.x)),
        (Some(only), None) | (None, Some(only))
            if (only.x - x.clamp(0.0, l)).abs() <= 0.05 * l || midship(x) && midship(only.x) =>
        {
            Ok(between(stations, only.x, only.x))
        }
        _ => Err(c.reject(
            HULL_GIRDER_STRESS,
            "no hull section lies near the member; add one on the Hull sections sheet, or state the stress here",
        )),
    }
}

/// Whether a CAD member stands above all that the cuts count, as a deckhouse roof does.
fn is_above_girder(c: &Calc, x: f64, z: f64) -> bool {
    let (stations, rows) = (all(c), c.design().rows(&SECTIONS));
    let next = stations.partition_point(|station| station.x < x);
    let near = &stations[next.saturating_sub(1)..stations.len().min(next + 1)];
    let below =
        |station: &Station| rows[station.row].cad.is_some() && station.shape.is_some_and(|shape| z > shape.top + 0.5);
    c.row().cad.is_some() && near.len() == 2 && near.iter().all(below)
}

/// σ_bl at the member in view. `alternative` is for the rows of Table K3.7.6 that look amidships. `None` where the member
/// is no part of the hull girder.
pub(in super::super) fn stress_at(c: &Calc, x_l: Expr, alternative: bool) -> Result<Option<Expr>, Stop> {
    if c.given(HULL_GIRDER_STRESS) {
        return Ok(Some(c.num(HULL_GIRDER_STRESS)));
    }
    if all(c).is_empty() {
        let problem = "no hull section is given; fill the Hull sections sheet and the still water moments, or state the stress here";
        return Err(c.reject(HULL_GIRDER_STRESS, problem));
    }
    let (x, z) = (c.num(member::X), c.num(member::Z));
    if is_above_girder(c, x.value(), z.value()) {
        c.assume("The member lies above the hull girder, and takes no part in its bending.");
        return Ok(None);
    }
    let moment = loads::total_moment(c)?;
    loads::mind_hull_form(c)?;
    c.holds((x + z).abs().ge(0.0))?;
    let (candidates, k_m, weakest) = if alternative {
        (amidships(c)?, None, c.doubt(&NOTE_3))
    } else {
        c.cite(&NEIGHBOURS);
        (around(c, x.value())?, Some(loads::moment_factor(c, x_l)?), true)
    };
    let rank = |station: &Station| match station.flexibility(z.value()) {
        unknown if unknown.is_nan() => f64::INFINITY,
        known => known * if weakest { 1.0 } else { -1.0 },
    };
    let Some(station) = candidates.iter().max_by(|a, b| rank(a).total_cmp(&rank(b))) else { return Ok(None) };
    let shape = station.shape.ok_or_else(|| station.fault(c))?;
    let from =
        || format!("hull section {}, at x = {} m", c.design().rows(&SECTIONS)[station.row].id, digits(station.x, 5));
    let z_0 = c.quote("z_NA", M, "neutral axis of the hull girder", shape.neutral_axis, from);
    let inertia = c.quote("I_y", M4, "inertia of the hull girder", shape.inertia, from);
    let sigma = k_m.map_or(moment, |k_m| k_m * moment) * (z - z_0).abs() / inertia / 1000.0;
    Ok(Some(c.step("σ_bl", MPA, "K3.7.3.1.3", "hull girder stress at the member").is(sigma)))
}
