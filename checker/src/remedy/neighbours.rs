//! What else a change to a member alters: the beams on a plate, the strakes beside it, and the hull sections through it.

use hullcheck_model::hull::Point;
use hullcheck_model::schema::hull_girder::{self as girder, AREA, BOTTOM, INERTIA, NEUTRAL_AXIS, TOP};
use hullcheck_model::schema::member::{DIRECTION, Direction, PLATE_THICKNESS, SPACING, SPAN, X, ZONE, Zone};
use hullcheck_model::schema::plates::{self, ADJACENT_THICKNESS};
use hullcheck_model::schema::{primary, stiffeners};
use hullcheck_model::{Case, Cell, Choices, Design, Origin, Row, Shape, Value};

use super::edit::{Edit, Subject, copy, number, places, value};

/// In metres: parts closer than this are taken to meet.
const TOUCH: f64 = 0.05;

#[derive(Clone, Copy)]
struct Bounds(Point, Point);

impl Bounds {
    fn of(row: &Row) -> Option<Self> {
        let points = lines(row).iter().flatten();
        points.map(|&point| Self(point, point)).reduce(|a, b| Self(a.0.min(b.0), a.1.max(b.1)))
    }

    fn gap(self, other: Self) -> f64 {
        (self.0 - other.1).max(other.0 - self.1).max_element()
    }
}

fn lines(row: &Row) -> &[Vec<Point>] {
    match row.cad.as_ref().map(|part| &part.shape) {
        Some(Shape::Line(points)) => std::slice::from_ref(points),
        Some(Shape::Outline(rings)) => rings,
        _ => &[],
    }
}

fn zone(row: &Row, case: Option<&Case>) -> Option<Zone> {
    if let Value::Choice(index) = value(row, case, ZONE)? { Zone::ALL.get(usize::from(*index)).copied() } else { None }
}

pub(super) fn is_longitudinal(row: &Row) -> bool {
    places(row).any(|case| value(row, case, DIRECTION) == Some(&Value::choice(Direction::Longitudinal)))
}

/// The rows whose inputs come from a plate. Where it is in doubt whether one does, it is taken to.
pub(super) struct Neighbours<'a>(Vec<(Subject, &'a Row, Option<Bounds>)>);

impl<'a> Neighbours<'a> {
    pub fn of(design: &'a Design) -> Self {
        // A thinner plate most often fails a primary member, and the first failure ends a proof.
        let beams = [&primary::SHEET, &stiffeners::SHEET].into_iter().flat_map(|sheet| Subject::all_on(design, sheet));
        let is_strake = |row: &Row| row.cad.is_some() && row.cell(row.cases.first(), ADJACENT_THICKNESS).is_some();
        let strakes = Subject::all_on(design, &plates::SHEET).filter(|(_, row)| is_strake(row));
        Self(beams.chain(strakes).map(|(subject, row)| (subject, row, Bounds::of(row))).collect())
    }

    /// Each row that an edit of `plate` alters, as it would be, with only the fields or spans that it alters.
    pub fn altered(&self, plate: &Row, edit: &Edit) -> Vec<(Subject, Row)> {
        let (bounds, is_spacing) = (Bounds::of(plate), edit.column == SPACING.0);
        if !edit.subject.is_on(&plates::SHEET) || !(is_spacing || edit.column == plates::THICKNESS.0) {
            return Vec::new();
        }
        let zones: Vec<Zone> = places(plate).filter_map(|case| zone(plate, case)).collect();
        let is_shell = |zone: &Zone| matches!(zone, Zone::Bottom | Zone::Bilge | Zone::Side | Zone::WeatherDeck);
        let is_thicker = edit.growth().is_some_and(|growth| growth > 0.0);
        let alter = |&(subject, row, own): &(Subject, &Row, Option<Bounds>)| {
            let is_strake = subject.is_on(&plates::SHEET);
            let column = match () {
                () if is_spacing => subject.is_on(&stiffeners::SHEET).then_some(SPACING)?,
                () if is_strake => (is_thicker && subject != edit.subject && zones.iter().any(is_shell))
                    .then_some(ADJACENT_THICKNESS)?,
                () => PLATE_THICKNESS,
            };
            let edit = Edit { column: column.0, ..edit.clone() };
            let shares_zone = |case: Option<&Case>| zone(row, case).is_some_and(|zone| zones.contains(&zone));
            let Some((bounds, own)) = bounds.zip(own) else {
                // A schedule does not say which plate a beam is on.
                let is_on_it = !is_strake && shares_zone(None) && value(row, None, column) == Some(&edit.from);
                let mut altered = is_on_it.then(|| copy(row, row.cases.clone()))?;
                edit.apply(&mut altered);
                return Some((subject, altered));
            };
            let gap = bounds.gap(own);
            if gap > if subject.is_on(&primary::SHEET) { 6.0 } else { 1.0 } {
                return None;
            }
            let is_touched = |case: &&Case| {
                let case = Some(*case);
                let metres = |field| number(row, case, field).map_or(0.0, |mm| mm / 1000.0);
                let reach = metres(SPAN) / 2.0 + TOUCH;
                let along = number(row, case, X).is_none_or(|x| x + reach >= bounds.0.x && x - reach <= bounds.1.x);
                match row.cell(case, column).filter(|cell| edit.replaces(&cell.value)).map(|cell| &cell.origin) {
                    None => false,
                    Some(_) if is_strake => gap <= TOUCH && !is_butt(bounds, own),
                    Some(Origin::Elsewhere(source)) if **source == plate.source => true,
                    Some(_) => along && gap <= metres(SPACING) / 2.0 + TOUCH && shares_zone(case),
                }
            };
            let cases: Vec<Case> = row.cases.iter().filter(is_touched).cloned().collect();
            let mut altered = (!cases.is_empty()).then(|| copy(row, cases))?;
            edit.apply(&mut altered);
            Some((subject, altered))
        };
        self.0.iter().filter_map(alter).collect()
    }
}

/// Whether two plates meet only end to end.
fn is_butt(a: Bounds, b: Bounds) -> bool {
    a.1.x.min(b.1.x) - a.0.x.max(b.0.x) < TOUCH
}

/// The area in m², its height and its own inertia, that an edit adds to the section at `x`.
fn added_at(row: &Row, edit: &Edit, growth: f64, x: f64) -> Vec<[f64; 3]> {
    let is_ring = matches!(row.cad.as_ref().map(|part| &part.shape), Some(Shape::Outline(_)));
    let mut added = Vec::new();
    for line in lines(row) {
        let sides = line.iter().zip(line.iter().skip(1).chain(line.first().filter(|_| is_ring)));
        let crossing = sides.filter(|(a, b)| (a.x < x) != (b.x < x)).map(|(a, b)| a.lerp(*b, (x - a.x) / (b.x - a.x)));
        let mut points: Vec<Point> = crossing.collect();
        points.sort_by(|a, b| a.y.total_cmp(&b.y).then(a.z.total_cmp(&b.z)));
        added.extend(points.chunks(2).map(|ends| {
            let (a, b) = (ends[0], ends[ends.len() - 1]);
            let area = if edit.subject.is_on(&plates::SHEET) { a.distance(b) * growth / 1e3 } else { growth / 1e6 };
            [area, a.z.midpoint(b.z), area * (b.z - a.z).powi(2) / 12.0]
        }));
    }
    added
}

/// Adds an edit of `row` to a hull section that was cut from the CAD model. Returns the greatest change of stress at its
/// top or bottom, as a share of the greater of the two.
pub(super) fn add_to_section(section: &mut Row, row: &Row, edit: &Edit) -> f64 {
    let Some(growth) = edit.growth() else { return 0.0 };
    let mut change = 0.0_f64;
    for case in &mut section.cases {
        let [Some(x), Some(area), Some(axis), Some(inertia), Some(top), Some(bottom)] =
            [girder::X, AREA, NEUTRAL_AXIS, INERTIA, TOP, BOTTOM].map(|field| case.cells.number(field))
        else {
            continue;
        };
        let added = added_at(row, edit, growth, x);
        if added.is_empty() {
            continue;
        }
        let new_area = area + added.iter().map(|[a, ..]| a).sum::<f64>();
        let new_axis = (area * axis + added.iter().map(|[a, z, _]| a * z).sum::<f64>()) / new_area;
        let of_added: f64 = added.iter().map(|[a, z, own]| own + a * (z - new_axis).powi(2)).sum();
        let new_inertia = inertia + area * (axis - new_axis).powi(2) + of_added;
        let [before, after] =
            [(axis, inertia), (new_axis, new_inertia)].map(|(z_0, i)| [top, bottom].map(|z| (z - z_0) / i));
        change = change
            .max((after[0] - before[0]).abs().max((after[1] - before[1]).abs()) / before[0].abs().max(before[1].abs()));
        for (field, figure) in [(AREA, new_area), (NEUTRAL_AXIS, new_axis), (INERTIA, new_inertia)] {
            case.cells.set(field, Cell::new(Value::checked(field.0, figure), Origin::Part));
        }
    }
    change
}

/// The stretch of the hull girder that a CAD member may count in.
pub(super) fn stretch_in_girder(subject: Subject, row: &Row) -> Option<(f64, f64)> {
    let in_deckhouse = places(row).any(|case| zone(row, case).is_some_and(|zone| Zone::DECKHOUSE.contains(&zone)));
    let bounds =
        Bounds::of(row).filter(|_| !in_deckhouse && (subject.is_on(&plates::SHEET) || is_longitudinal(row)))?;
    (bounds.1.x - bounds.0.x > TOUCH).then_some((bounds.0.x, bounds.1.x))
}
