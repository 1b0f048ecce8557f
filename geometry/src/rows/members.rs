//! The rows of stiffeners and pillars.

use std::sync::{Arc, LazyLock};

use hullcheck_model::schema::member::{self, Ends};
use hullcheck_model::schema::overrides::Members;
use hullcheck_model::schema::pillars;
use hullcheck_model::{Case, Cell, Cells, LeftOut, Origin, Shape, Value};

use super::cells::{self, choice, degrees, millimetres, unknown, with_note};
use super::overrides::Names;
use super::{Draft, Made, Maker, Placed, typed};
use crate::measure::form::Form;
use crate::measure::primary;
use crate::measure::spans::{Breadth, Span, pillars_on};
use crate::notes;
use crate::shape::{Bounds, Point};
use crate::structure::BarRole;
use crate::structure::lines::Spot;
use crate::structure::parts::Bar;

/// A bar that carries others is an ordinary stiffener too, if its neighbours are no further off than this.
const ORDINARY_SPACING: f64 = 0.6;

static REASONS: LazyLock<[Arc<str>; 4]> = LazyLock::new(|| {
    [
        "It is checked as the flange of a primary member.",
        "It stiffens the web of a primary member against buckling, which no computed clause covers.",
        "It stiffens a bracket, which no computed clause sizes.",
        "It edges an opening and carries no plate field.",
    ]
    .map(Arc::from)
});

/// The way a bar's web points at the stated place that is nearest to `point`.
pub(super) fn web_near(bar: &Bar, point: Point, origin: Point) -> Option<Point> {
    let distance = |position: Option<Point>| position.map_or(f64::MAX, |at| (at - origin).distance(point));
    let mut stated: Vec<(f64, Point)> = bar.cad.inclinations.iter().map(|it| (distance(it.position), it.web)).collect();
    stated.sort_by(|a, b| a.0.total_cmp(&b.0));
    match stated[..] {
        [(near, a), (far, b), ..] if far < f64::MAX && a.dot(b) > 0.0 => {
            a.lerp(b, near / (near + far).max(1e-9)).try_normalize()
        }
        _ => stated.first().and_then(|(_, web)| web.try_normalize()),
    }
}

impl<'a> Maker<'a> {
    pub(super) fn bar_names(&self, index: usize) -> Names<'a> {
        let bar = &self.structure.parts.bars[index];
        self.names(&bar.subject, &bar.cad.part, bar.panel)
    }

    /// The profile and material of a face bar, after overrides.
    pub(super) fn face_cells(&self, index: usize, at: Point) -> Cells {
        let mut cells = bar_cells(&self.structure.parts.bars[index], 2);
        // A panel's name chooses the whole primary member, whose profile is not that of its face bar.
        let own = self.overrides.naming(Members::Stiffeners, Names { panel: None, ..self.bar_names(index) });
        own.apply(&mut cells, at, None, |column| column == member::PROFILE.0 || column == member::MATERIAL.0);
        cells
    }

    pub fn bar(&self, index: usize, made: &mut Made) {
        let (bar, names) = (&self.structure.parts.bars[index], self.bar_names(index));
        let shape = bar.trace.as_ref().map_or(Shape::None, |trace| Shape::Line(trace.points().to_vec()));
        let mut row = self.row(names, &bar.cad.part, shape);
        let (members, reason) = match self.structure.mounts[index].role {
            BarRole::Stiffener => (Members::Stiffeners, None),
            BarRole::Pillar => (Members::Pillars, None),
            BarRole::Face => (Members::Stiffeners, Some(("face bar", 0))),
            BarRole::OnWeb => (Members::Stiffeners, Some(("web stiffener", 1))),
            BarRole::OnBracket => (Members::Stiffeners, Some(("bracket stiffener", 2))),
            BarRole::Rim => (Members::Stiffeners, Some(("edge reinforcement", 3))),
        };
        if let Some((kind, reason)) = reason {
            row.cells = self.face_cells(index, bar.bounds.centre());
            let table = &self.typed[Members::Stiffeners as usize];
            let compared =
                table.find(names).into_iter().flat_map(|i| row.cells.iter().map(move |cell| (&table.rows[i], cell)));
            made.diagnostics.extend(
                compared.filter_map(|(typed, (column, cell))| Some(typed::disagreement(&row, cell, typed, column)?.0)),
            );
            self.absorb(Members::Stiffeners, names, made);
            return made.left_out.push(LeftOut { row, kind, reason: REASONS[reason].clone() });
        }
        let placed = match (&bar.trace, members) {
            (Err(problem), _) => {
                let why = Cell::new(Value::Invalid(problem.clone()), Origin::Part);
                vec![Placed::unmeasured(members, Point::NAN, bar_cells(bar, 10), &why)]
            }
            (Ok(trace), Members::Pillars) => {
                let mut cells = bar_cells(bar, 3);
                cells
                    .set(pillars::LENGTH, millimetres(pillars::LENGTH, trace.length(), "its length from heel to head"));
                let (centre, carries) = (bar.bounds.centre(), Some(self.carried.by_pillar(index)));
                let case = Case { place: self.grid.place(centre, bar.bounds), cells, carries: Vec::new() };
                vec![Placed { case, centre, zone: None, plate: None, deadrise: None, carries, pillars: Vec::new() }]
            }
            (Ok(_), _) => {
                let (spans, continuous) = self.supports.spans(index);
                if self.supports.carries_others(index) {
                    let mut placed = Vec::new();
                    for span in primary::of_bar(self.structure, self.supports, index) {
                        let web = web_near(bar, span.centre, self.structure.parts.origin);
                        self.primary_span(&span, bar_cells(bar, 16), web, &mut placed);
                    }
                    let apart = spans
                        .iter()
                        .flat_map(|span| span.plating)
                        .all(|(_, breadth)| breadth.spacing > ORDINARY_SPACING);
                    // The schedule may list it as a stiffener, and that row must still be compared with it.
                    if apart && self.typed[Members::Stiffeners as usize].find(names).is_none() {
                        return self.finish(Members::Primary, names, row, placed, made);
                    }
                    let id = format!("{} as a primary member", row.id);
                    self.finish(Members::Primary, names, hullcheck_model::Row { id, ..row.clone() }, placed, made);
                }
                let mut placed = Vec::with_capacity(spans.len());
                spans.iter().for_each(|span| self.stiffener_span(bar, span, continuous, &mut placed));
                placed
            }
        };
        self.finish(members, names, row, placed, made);
    }

    /// Where to read the zone of a member. A deck may be of one kind to port of it and another to starboard.
    pub(super) fn spots(&self, spot: Spot, breadth: &Breadth, normal: Point) -> Vec<Spot> {
        let plate = &self.structure.parts.plates[self.structure.pieces[spot.piece].plate];
        let walled = |edge: &Point| edge.distance(spot.at) > 0.1;
        let is_deck = Form::is_shallow(spot.normal) && !plate.label.is_shell() && spot.at.z > 0.9 * self.form.depth;
        if is_deck && breadth.edges.iter().all(walled) && self.structure.has_wall_at(spot) {
            let beside =
                |i: usize| self.structure.settle(spot.at.move_towards(breadth.edges[i], 0.08), breadth.pieces[i]);
            return vec![beside(0), beside(1)];
        }
        vec![Spot { normal: if normal.dot(spot.normal).abs() > 0.96 { normal } else { spot.normal }, ..spot }]
    }

    /// On a round bilge the middle of a field or a frame may be side while its lower part is bottom.
    pub(super) fn with_bottom<const N: usize>(&self, mut spots: Vec<Spot>, others: [Option<Spot>; N]) -> Vec<Spot> {
        let lies = |spot: &Spot| self.form.lies(spot.piece, spot.normal);
        if !spots.iter().any(lies) {
            spots.extend(others.into_iter().flatten().filter(lies));
        }
        spots
    }

    fn stiffener_span(&self, bar: &Bar, span: &Span, continuous: bool, placed: &mut Vec<Placed>) {
        let mut cells = bar_cells(bar, 11);
        let length =
            span.length.map(|length| millimetres(member::SPAN, length, "along its trace, between two supports"));
        cells.set(member::SPAN, length.unwrap_or_else(|| unknown(&notes::NO_SUPPORT)));
        let (ends, note) = match continuous {
            true => (Ends::Continuous, Some(&notes::RUNS_ON)),
            false if !bar.snipes.is_empty() => (Ends::Sniped, None),
            false => (Ends::SimplySupported, Some(&notes::ONE_SPAN)),
        };
        cells.set(member::ENDS, with_note(choice(ends, "whether it runs on over a support"), note));
        cells.set(member::DIRECTION, choice(cells::direction(span.way), "the way its trace runs"));
        let Some((spot, breadth)) = span.plating else {
            self.position(&mut cells, span.centre, None, "the middle of its trace");
            let mut lone = Placed::unmeasured(Members::Stiffeners, span.centre, cells, &unknown(&notes::NO_PLATING));
            lone.case.place = self.grid.place(span.centre, Bounds::of(span.ends));
            return placed.push(lone);
        };
        let spacing = millimetres(member::SPACING, breadth.spacing, "the mean of the gaps to its two neighbours");
        cells.set(member::SPACING, with_note(spacing, breadth.to_plate_edge.then_some(&notes::TO_PLATE_EDGE)));
        let web = web_near(bar, span.centre, self.structure.parts.origin);
        let normal = breadth.normal(span.way, spot.normal);
        // The normal of a curved plate is known only from its outline, so the chord to the neighbours is heard too.
        let angles = [spot.normal, normal].map(|normal| cells::web_angle(web?, normal, span.way));
        if let [Some(a), Some(b)] = angles {
            cells.set(
                member::WEB_ANGLE,
                degrees(member::WEB_ANGLE, a.min(b), "its inclination and the plating's normal"),
            );
        }
        let draft = Draft {
            centre: span.centre,
            extent: Bounds::of(span.ends),
            load_point: span.centre,
            load_note: None,
            deadrise: span.deadrise(self.structure),
            spots: self.with_bottom(self.spots(spot, &breadth, normal), span.quarters),
            cells,
        };
        let first = placed.len();
        self.place(draft, "the centre of the span (K3.5.2.2)", placed);
        for Placed { case, zone, pillars, .. } in &mut placed[first..] {
            pillars.extend(
                bar.trace.iter().flat_map(|trace| pillars_on(self.structure, trace, span.along, |_| bar.height)),
            );
            let pieces = [spot.piece]
                .into_iter()
                .chain(breadth.pieces)
                .chain(span.quarters.iter().flatten().map(|spot| spot.piece));
            case.cells.set(member::PLATE_THICKNESS, self.least_thickness(pieces, span.centre, *zone));
        }
    }
}

fn bar_cells(bar: &Bar, capacity: usize) -> Cells {
    let mut cells = Cells::with_capacity(capacity);
    cells.set(member::PROFILE, cells::profile(&bar.cad.profile));
    cells.set(member::MATERIAL, cells::material(&bar.cad.material));
    cells
}
