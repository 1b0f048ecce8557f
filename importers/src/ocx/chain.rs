//! Joining curves that come in any order and direction into outlines and traces.

use hullcheck_model::hull::Point;
use hullcheck_model::text::digits;

use super::polyline::{length, thin, thin_loop};

/// Ends this close are one point, in metres.
const SAME: f64 = 0.0001;
/// Ends this close meet. Coordinates rounded to a millimetre can leave half as much.
const MEET: f64 = 0.0035;
/// The widest gap in a contour that is closed with a straight line. A wider one may hide a missing piece of plate.
const BRIDGE: f64 = 0.05;
/// The ends that one contour may compare. It is enough for 5000 pieces in no order at all.
const MAX_COMPARISONS: usize = 30_000_000;

/// The result of joining, and the widest gap that had to be bridged.
pub(super) struct Joined<T> {
    pub shape: T,
    pub gap: Option<Gap>,
}

#[derive(Clone, Copy)]
pub(super) struct Gap {
    width: f64,
    at: Point,
}

impl std::fmt::Display for Gap {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [x, y, z] = self.at.to_array().map(|along| digits((along * 1e3).round() / 1e3, 7));
        write!(f, "a gap of {} mm at x = {x}, y = {y}, z = {z} m", digits(self.width * 1e3, 2))
    }
}

/// Closed loops, each without its first point repeated.
pub(super) fn loops(pieces: Vec<Vec<Point>>) -> Result<Joined<Vec<Vec<Point>>>, String> {
    let mut joiner = Joiner::default();
    let open = joiner.join(pieces, MEET, true)?;
    let open = joiner.join(open, BRIDGE, true)?;
    for run in &open {
        let (start, end) = ends(run);
        // The seam between the two rims of a cylinder encloses nothing, and nor does an edge that is written twice.
        if length(run) > MEET && !(joiner.touches_loop(start)? && joiner.touches_loop(end)?) {
            let others = open.iter().map(|other| ends(other)).flat_map(|(a, b)| [a, b]).filter(|other| *other != end);
            let width = others.map(|other| other.distance(end)).reduce(f64::min).unwrap_or(0.0);
            return Err(format!("the contour is open, with {}", Gap { width, at: end }));
        }
    }
    let shape: Vec<_> = joiner.closed.into_iter().map(thin_loop).filter(|points| points.len() > 2).collect();
    if shape.is_empty() {
        return Err("the contour encloses nothing".into());
    }
    Ok(Joined { shape, gap: joiner.widest })
}

/// One run from end to end. A ring comes back to its first point.
pub(super) fn trace(pieces: Vec<Vec<Point>>) -> Result<Joined<Vec<Point>>, String> {
    let mut joiner = Joiner::default();
    let mut runs = joiner.join(without_repeats(pieces), MEET, false)?;
    if runs.len() > 1 {
        runs = joiner.join(runs, f64::INFINITY, false)?;
    }
    let run = runs.pop().filter(|run| length(run) > SAME).ok_or("the trace has no length")?;
    Ok(Joined { shape: thin(run), gap: joiner.widest })
}

/// A piece that is written twice in a row would make the trace run back over itself.
fn without_repeats(mut pieces: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
    pieces.dedup_by(|a, b| a == b || a.iter().eq(b.iter().rev()));
    pieces
}

fn ends(run: &[Point]) -> (Point, Point) {
    (run.first().copied().unwrap_or_default(), run.last().copied().unwrap_or_default())
}

#[derive(Default)]
struct Joiner {
    closed: Vec<Vec<Point>>,
    widest: Option<Gap>,
    comparisons: usize,
}

impl Joiner {
    /// Joins ends within `reach` of each other, and gives back the runs that stay open.
    fn join(&mut self, mut pieces: Vec<Vec<Point>>, reach: f64, close: bool) -> Result<Vec<Vec<Point>>, String> {
        let mut open = Vec::new();
        pieces.reverse();
        while let Some(mut run) = pieces.pop() {
            let mut closed = self.extend(&mut run, &mut pieces, reach, close)?;
            if !closed && !pieces.is_empty() {
                run.reverse();
                closed = self.extend(&mut run, &mut pieces, reach, close)?;
                run.reverse();
            }
            if closed { self.closed.push(run) } else { open.push(run) }
        }
        Ok(open)
    }

    /// Adds pieces at the end of `run`, and says whether it closed. The last of `pieces` is the next as written.
    fn extend(
        &mut self,
        run: &mut Vec<Point>,
        pieces: &mut Vec<Vec<Point>>,
        reach: f64,
        close: bool,
    ) -> Result<bool, String> {
        let mut run_length = length(run);
        loop {
            let (head, tail) = ends(run);
            let from = |point: Point, piece: &[Point]| {
                let (start, end) = ends(piece);
                point.distance(start).min(point.distance(end))
            };
            // The written order decides where a contour touches itself.
            let next = match pieces.last().map(|piece| from(tail, piece)) {
                Some(width) if width <= SAME => Some((pieces.len() - 1, width)),
                _ => {
                    self.count(pieces.len())?;
                    let widths = pieces.iter().map(|piece| from(tail, piece)).enumerate().rev();
                    widths.min_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, width)| *width <= reach)
                }
            };
            let closing = tail.distance(head);
            let goes_on = next.is_some_and(|(i, width)| width < closing || (i + 1 == pieces.len() && width <= SAME));
            if close && !goes_on && closing <= reach && run_length > 4.0 * closing.max(SAME) {
                self.bridge(closing, tail);
                if closing <= MEET {
                    run.pop();
                }
                return Ok(true);
            }
            // Across a gap, a piece that is nearer to the other end belongs there.
            let Some((index, width)) = next.filter(|(i, width)| *width <= MEET || *width <= from(head, &pieces[*i]))
            else {
                return Ok(false);
            };
            let mut piece = pieces.remove(index);
            if tail.distance(ends(&piece).0) > width {
                piece.reverse();
            }
            self.bridge(width, tail);
            run_length += length(&piece);
            run.extend(piece.into_iter().skip(usize::from(width <= MEET)));
        }
    }

    fn bridge(&mut self, width: f64, at: Point) {
        if width > self.widest.map_or(MEET, |gap| gap.width) {
            self.widest = Some(Gap { width, at });
        }
    }

    fn touches_loop(&mut self, point: Point) -> Result<bool, String> {
        self.count(self.closed.iter().map(Vec::len).sum())?;
        Ok(self.closed.iter().flatten().any(|other| other.distance(point) <= MEET))
    }

    fn count(&mut self, comparisons: usize) -> Result<(), String> {
        self.comparisons += comparisons;
        if self.comparisons > MAX_COMPARISONS {
            return Err("the curve has thousands of pieces in no order".into());
        }
        Ok(())
    }
}
