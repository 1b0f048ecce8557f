//! The parts of every export as one list, in the vessel's axes.

use std::sync::Arc;

use hullcheck_model::hull::{self, Hull, Part, Stated};
use hullcheck_model::text::digits;
use hullcheck_model::{Diagnostic, Profile};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::copies;
use super::label::Label;
use crate::shape::curve::simplify;
use crate::shape::{Bounds, Path, Point};

/// No ship reaches this far from its origin.
pub const WORLD: f64 = 10_000.0;

pub struct Panel<'a> {
    pub cad: &'a hull::Panel,
    pub label: Label,
}

pub struct Plate<'a> {
    pub cad: &'a hull::Plate,
    pub panel: Option<usize>,
    pub subject: String,
    pub label: Label,
    pub outline: Stated<Vec<Vec<Point>>>,
    pub bounds: Bounds,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BarKind {
    Stiffener,
    EdgeReinforcement,
    Pillar,
}

pub struct Bar<'a> {
    pub cad: &'a hull::Bar,
    pub kind: BarKind,
    pub panel: Option<usize>,
    pub subject: String,
    pub trace: Stated<Path>,
    pub bounds: Bounds,
    /// Of the profile, in metres; 0 if the profile is damaged.
    pub height: f64,
    /// The ends that the export marks as sniped.
    pub snipes: Vec<Point>,
}

pub struct Parts<'a> {
    /// What is taken from a CAD coordinate to give the vessel's.
    pub origin: Point,
    pub panels: Vec<Panel<'a>>,
    /// Brackets too.
    pub plates: Vec<Plate<'a>>,
    pub bars: Vec<Bar<'a>>,
}

fn is_real(point: &Point) -> bool {
    point.is_finite() && point.abs().max_element() < WORLD
}

/// `points` in the vessel's axes, unless one of them is no real place.
pub fn placed(points: &[Point], origin: Point) -> Option<Vec<Point>> {
    points.iter().all(is_real).then(|| points.iter().map(|point| *point - origin).collect())
}

fn astray() -> Arc<str> {
    "its coordinates are not those of a ship; check the part and its unit in CAD, and export again".into()
}

impl<'a> Plate<'a> {
    fn new(cad: &'a hull::Plate, panel: Option<usize>, label: Label, origin: Point) -> Self {
        let outline: Stated<Vec<Vec<Point>>> = match &cad.outline {
            Ok(loops) => loops.iter().map(|ring| placed(ring, origin).ok_or_else(astray)).collect(),
            Err(problem) => Err(problem.clone()),
        };
        let bounds = Bounds::of(outline.iter().flatten().flatten().copied());
        Self { cad, panel, subject: String::new(), label, outline, bounds }
    }

    pub fn is_fitting(&self) -> bool {
        matches!(self.label, Label::Bracket | Label::Lug | Label::BilgeKeel)
    }
}

impl<'a> Bar<'a> {
    fn new(cad: &'a hull::Bar, kind: BarKind, panel: Option<usize>, origin: Point) -> Self {
        let trace = cad.trace.as_ref().map_err(Arc::clone).and_then(|points| {
            let mut points = simplify(&placed(points, origin).ok_or_else(astray)?, 0.0002);
            points.dedup_by(|a, b| a.distance(*b) < 1e-6);
            let path = Path::new(points);
            let cure = "its trace has no length; check the part in CAD, and export again";
            if path.length() > 0.001 { Ok(path) } else { Err(cure.into()) }
        });
        let bounds = Bounds::of(trace.iter().flat_map(Path::points).copied());
        let height = cad.profile.as_deref().map_or(0.0, |profile| match profile {
            Profile::Flat { height, .. } | Profile::Bulb { height, .. } | Profile::Angle { height, .. } => *height,
            Profile::Tee { height, flange, .. } => height + flange,
            other => other.section().height,
        });
        Self { cad, kind, panel, subject: String::new(), trace, bounds, height: height / 1000.0, snipes: Vec::new() }
    }

    pub fn is_sniped_at(&self, end: Point) -> bool {
        self.snipes.iter().any(|snipe| snipe.distance(end) < 0.002)
    }
}

impl<'a> Parts<'a> {
    pub fn gather(hulls: &[&'a Hull], origin: Point, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let mut parts = Self { origin, panels: Vec::new(), plates: Vec::new(), bars: Vec::new() };
        for hull in hulls {
            let first = parts.panels.len();
            let panel = |index: Option<usize>| index.filter(|i| *i < hull.panels.len()).map(|i| first + i);
            let read = |part: &Part| Label::read(part.function.as_deref());
            parts.panels.extend(hull.panels.iter().map(|cad| Panel { cad, label: read(&cad.part) }));
            let label = |plate: &hull::Plate| match (read(&plate.part), panel(plate.panel)) {
                (own @ (Label::Bracket | Label::Lug), _) => own,
                (_, Some(i)) if parts.panels[i].label == Label::Bracket => Label::Bracket,
                (Label::None, Some(i)) => parts.panels[i].label,
                (own, _) => own,
            };
            let plates = hull.plates.par_iter().map(|cad| (cad, label(cad)));
            let brackets = hull.brackets.par_iter().map(|cad| (cad, Label::Bracket));
            let all = plates.chain(brackets).map(|(cad, label)| Plate::new(cad, panel(cad.panel), label, origin));
            parts.plates.par_extend(all);
            let first_bar = parts.bars.len();
            for (kind, bars) in [
                (BarKind::Stiffener, &hull.stiffeners),
                (BarKind::EdgeReinforcement, &hull.edge_reinforcements),
                (BarKind::Pillar, &hull.pillars),
            ] {
                parts.bars.par_extend(bars.par_iter().map(|cad| Bar::new(cad, kind, panel(cad.panel), origin)));
            }
            for snipe in hull.sniped_ends.iter().filter(|snipe| snipe.stiffener < hull.stiffeners.len()) {
                parts.bars[first_bar + snipe.stiffener].snipes.push(snipe.at - origin);
            }
        }
        if hulls.len() > 1 {
            copies::count_once(&mut parts, diagnostics);
        }
        parts.name();
        parts
    }

    /// Whether a plate or its panel has an opening whose shape or place is not known.
    pub fn has_bad_opening(&self, plate: usize) -> bool {
        let plate = &self.plates[plate];
        let of_panel = plate.panel.iter().flat_map(|panel| &self.panels[*panel].cad.openings);
        plate.cad.openings.iter().chain(of_panel).any(|ring| ring.is_empty() || !ring.iter().all(is_real))
    }

    pub fn panel_name(&self, panel: Option<usize>) -> Option<&'a str> {
        name(&self.panels[panel?].cad.part)
    }

    /// Gives each part its own name if no other has it, and else a label from its panel and its place.
    fn name(&mut self) {
        let plates = self.plates.iter().map(|plate| {
            let noun = if plate.label == Label::Bracket { "bracket" } else { "plate" };
            (&plate.cad.part, plate.panel, noun, plate.bounds)
        });
        let bars = self.bars.iter().map(|bar| {
            let noun = match bar.kind {
                BarKind::Stiffener => "stiffener",
                BarKind::EdgeReinforcement => "face bar",
                BarKind::Pillar => "pillar",
            };
            (&bar.cad.part, bar.panel, noun, bar.bounds)
        });
        let all: Vec<_> = plates.chain(bars).collect();
        let mut uses: FxHashMap<&str, u32> = FxHashMap::default();
        uses.reserve(self.plates.len() + self.bars.len());
        all.iter().filter_map(|(part, ..)| name(part)).for_each(|name| *uses.entry(name).or_default() += 1);
        let all_named = uses.len() == all.len();
        let mut subjects: Vec<String> = all
            .into_par_iter()
            .map(|(part, panel, noun, bounds)| match (name(part), self.panel_name(panel)) {
                (Some(name), _) if all_named || uses.get(name) == Some(&1) => name.into(),
                (Some(name), _) => format!("{name}{}", at(bounds)),
                (None, Some(panel)) => format!("{panel} {noun}{}", at(bounds)),
                (None, None) => format!("{noun}{}", at(bounds)),
            })
            .collect();
        if !all_named {
            number_repeats(subjects.iter_mut());
        }
        let slots = self.plates.iter_mut().map(|plate| &mut plate.subject);
        slots.chain(self.bars.iter_mut().map(|bar| &mut bar.subject)).zip(subjects).for_each(|(slot, it)| *slot = it);
    }
}

pub fn name(part: &Part) -> Option<&str> {
    part.name.as_deref().map(str::trim).filter(|name| !name.is_empty())
}

/// " at x 4.5 y -1.2 z 0.75", or nothing for a part with no shape.
pub fn at(bounds: Bounds) -> String {
    // The nudge keeps a centre that lies on a half centimetre from flipping with an exporter's rounding.
    let [x, y, z] = bounds.centre().to_array().map(|value| digits((value * 100.0 + 0.013).round() / 100.0, 8));
    if bounds.centre().is_finite() { format!(" at x {x} y {y} z {z}") } else { String::new() }
}

/// Adds " (2)", " (3)" and so on to each subject that an earlier one has taken.
pub fn number_repeats<'s>(subjects: impl Iterator<Item = &'s mut String>) {
    let mut subjects: Vec<&mut String> = subjects.collect();
    let mut taken: FxHashMap<&str, u32> = FxHashMap::default();
    taken.reserve(subjects.len());
    let repeats: Vec<usize> =
        (0..subjects.len()).filter(|i| taken.insert(subjects[*i].as_str(), 1).is_some()).collect();
    let mut renamed = Vec::new();
    for i in repeats {
        let subject = subjects[i].as_str();
        let last = taken.get(subject).copied().unwrap_or(1);
        let numbered = (last + 1..u32::MAX).map(|number| (number, format!("{subject} ({number})")));
        if let Some((number, free)) = { numbered }.find(|(_, text)| !taken.contains_key(text.as_str())) {
            taken.insert(subject, number);
            renamed.push((i, free));
        }
    }
    renamed.into_iter().for_each(|(i, free)| *subjects[i] = free);
}
