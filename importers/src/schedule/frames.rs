//! Frame numbers to metres, and a range to the places at which it is checked.

use hullcheck_model::hull::Frame;
use hullcheck_model::schema::{frames, member, vessel};
use hullcheck_model::text::digits;
use hullcheck_model::{Case, Cell, Column, Design, Row, Value};

use super::position::{Place, Position};

/// Loads turn at these fractions of the rule length, so a range that spans one is checked there too.
const TURNING_POINTS: [f64; 3] = [0.5, 0.8, 0.9];
/// A range is checked at least this often along the rule length.
const PLACES_IN_LENGTH: f64 = 100.0;
const STEP_WITHOUT_LENGTH_M: f64 = 0.5;
const MOST_STEPS: f64 = 200.0;

/// A frame whose position is known.
#[derive(Clone, Copy)]
struct Station {
    number: f64,
    x: f64,
    /// The spacing in metres from here forward, and the last frame that it reaches.
    onward: Option<(f64, f64)>,
}

pub(super) struct Ruler {
    /// In order, or why there are none.
    stations: Result<Vec<Station>, String>,
    by: &'static str,
    length: Option<f64>,
}

impl Ruler {
    /// The Frames sheet wins over the CAD grid, as the particulars do.
    pub(super) fn new(design: &Design, cad: &[Frame]) -> Self {
        let (stations, by) = match design.rows(&frames::SHEET) {
            [] => (from_cad(design, cad), "the CAD model's frames"),
            rows => (from_table(rows), "the Frames sheet"),
        };
        Self { stations, by, length: design.vessel.cells.number(vessel::RULE_LENGTH) }
    }

    fn x(&self, place: Place) -> Result<f64, String> {
        let (number, offset_m) = match place {
            Place::Metres(x) => return Ok(x),
            Place::Frame { number, offset_m } => (number, offset_m),
        };
        let stations = self.stations.as_ref().map_err(Clone::clone)?;
        let next = stations.partition_point(|station| station.number <= number);
        let x = match (next.checked_sub(1).map(|index| stations[index]), stations.get(next)) {
            (Some(aft), _) if aft.number == number => aft.x,
            (Some(Station { number: first, x, onward: Some((spacing, last)) }), _) if number <= last => {
                x + (number - first) * spacing
            }
            (Some(aft), Some(fore)) => aft.x + (fore.x - aft.x) * (number - aft.number) / (fore.number - aft.number),
            _ => {
                let (number, by) = (digits(number, 6), self.by);
                return Err(format!(
                    "frame {number} is not within {by}; add it to a Frames sheet, or give x in metres"
                ));
            }
        };
        Ok(tidy(x + offset_m))
    }

    /// The aft and fore end of `position`.
    fn ends(&self, position: &Position) -> Result<(f64, f64), String> {
        let from = self.x(position.from)?;
        let last = self.stations.iter().flatten().last().map_or(0.0, |station| station.number);
        let to = match position.to.map(|to| (to, self.x(to))) {
            None => from,
            Some((Place::Frame { number, .. }, found))
                if position.may_be_offset && number >= 50.0 && number > 2.0 * last =>
            {
                let within_ship = |x: &f64| self.length.is_none_or(|length| *x <= 1.2 * length);
                return Ok(found.ok().filter(within_ship).map_or_else(
                    || (tidy(from - number / 1000.0), tidy(from - number / 1000.0)),
                    |to| (from.min(to), from.max(to)),
                ));
            }
            Some((_, found)) => found?,
        };
        Ok((from.min(to), from.max(to)))
    }

    /// Puts `position` into the row's cell for `column`. A range also gives the row its cases.
    pub(super) fn place(&self, row: &mut Row, column: &'static Column, position: &Position) -> Result<(), String> {
        let Some(origin) = row.cells.get(column).map(|cell| cell.origin.clone()) else { return Ok(()) };
        let checked = |x| match Value::checked(column, x) {
            Value::Invalid(problem) => Err(problem.to_string()),
            _ => Ok(x),
        };
        let (aft, fore) = match self.ends(position).and_then(|(aft, fore)| Ok((checked(aft)?, checked(fore)?))) {
            Ok(ends) => ends,
            Err(problem) => {
                row.cells.set(column, Cell::new(Value::invalid(problem.as_str()), origin));
                return Err(problem);
            }
        };
        let typed = &position.typed;
        let by = if matches!(position.from, Place::Frame { .. }) { format!(" by {}", self.by) } else { String::new() };
        let note: std::sync::Arc<str> = if aft == fore {
            format!("{typed} is at {} m{by}", digits(aft, 6)).into()
        } else {
            format!("{typed} runs from {} to {} m{by}; the worst place governs", digits(aft, 6), digits(fore, 6)).into()
        };
        let cell = |x| Cell::new(Value::Number(x), origin.clone()).noting(note.clone());
        row.cells.set(column, cell(tidy(f64::midpoint(aft, fore))));
        if aft < fore && column == member::X.0 {
            let case = |x| {
                let mut case = Case { place: format!("{typed}, at x = {} m", digits(x, 4)), ..Case::default() };
                case.cells.set(column, cell(x));
                case
            };
            row.cases = self.places(aft, fore).into_iter().map(case).collect();
        }
        Ok(())
    }

    fn places(&self, aft: f64, fore: f64) -> Vec<f64> {
        let step = self.length.map_or(STEP_WITHOUT_LENGTH_M, |length| length / PLACES_IN_LENGTH);
        let steps = ((fore - aft) / step).ceil().clamp(1.0, MOST_STEPS);
        let mut places: Vec<f64> =
            (0..=steps as u32).map(|n| tidy(aft + (fore - aft) * f64::from(n) / steps)).collect();
        let turns = self.length.into_iter().flat_map(|length| TURNING_POINTS.map(|fraction| fraction * length));
        places.extend(turns.filter(|x| aft < *x && *x < fore));
        places.sort_by(f64::total_cmp);
        places.dedup();
        places
    }
}

/// To the nanometre, so that 12 spaces of 0.6 m make the 7.2 that would have been typed.
fn tidy(x: f64) -> f64 {
    (x * 1e9).round() / 1e9
}

fn from_cad(design: &Design, cad: &[Frame]) -> Result<Vec<Station>, String> {
    let cells = &design.vessel.cells;
    let origin = match cells.number(vessel::AFT_PERPENDICULAR) {
        None if cells.filled(vessel::AFT_PERPENDICULAR) => {
            return Err(format!("the CAD frames cannot be placed; mend the item {}", vessel::AFT_PERPENDICULAR.0.name));
        }
        stated => stated.unwrap_or(0.0),
    };
    let station = |frame: &Frame| Some(Station { number: frame.number?, x: frame.x - origin, onward: None });
    let mut stations: Vec<_> = cad.iter().filter_map(station).collect();
    stations.sort_by(|a, b| a.number.total_cmp(&b.number));
    stations.dedup_by(|a, b| a.number == b.number && (a.x - b.x).abs() < 1e-3);
    match stations.windows(2).find(|pair| pair[0].number == pair[1].number) {
        Some(pair) => {
            Err(format!("the CAD model has frame {} in two places; add a Frames sheet", digits(pair[0].number, 6)))
        }
        None if stations.is_empty() => {
            Err("frame numbers need a Frames sheet or a hull export with a frame grid; add one, or give x in metres"
                .into())
        }
        None => Ok(stations),
    }
}

fn from_table(rows: &[Row]) -> Result<Vec<Station>, String> {
    /// How far a stated position may lie from the one that the spacing gives.
    const TOLERANCE_M: f64 = 0.02;
    let faulty = |row: &Row, fault: &str| format!("the frame table cannot be used: {} {fault}", row.source);
    let mut listed = Vec::new();
    for row in rows {
        let usable = !row.cells.iter().any(|(_, cell)| matches!(cell.value, Value::Invalid(_)));
        let number = row.cells.number(frames::FRAME).filter(|_| usable);
        listed.push((number.ok_or_else(|| faulty(row, "lacks its frame number or has an unusable cell"))?, row));
    }
    listed.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut stations: Vec<Station> = Vec::new();
    for (number, row) in listed {
        let before = stations.last();
        let reached = before.and_then(|aft| {
            aft.onward.filter(|(_, last)| number <= *last).map(|(spacing, _)| aft.x + (number - aft.number) * spacing)
        });
        let x = match (row.cells.number(frames::X), reached) {
            (Some(x), Some(reached)) if (x - reached).abs() > TOLERANCE_M => {
                return Err(faulty(row, &format!("should have x = {} m by the spacing before it", digits(reached, 6))));
            }
            (Some(x), _) | (None, Some(x)) => x,
            (None, None) => return Err(faulty(row, "needs its x")),
        };
        if before.is_some_and(|aft| aft.number == number) {
            return Err(faulty(row, "repeats a frame"));
        }
        let last = row.cells.number(frames::LAST_FRAME).unwrap_or(f64::INFINITY);
        stations.push(Station { number, x, onward: row.cells.number(frames::SPACING).map(|mm| (mm / 1000.0, last)) });
    }
    Ok(stations)
}
