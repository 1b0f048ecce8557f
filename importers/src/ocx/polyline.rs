//! Thinning a run of points to those that give it its shape.

use hullcheck_model::hull::Point;

/// In metres. With the error of the sampling it comes to about a millimetre.
const TOLERANCE: f64 = 0.0007;
/// Splitting takes quadratic time at worst, so a long run is thinned this many points at a time.
const WINDOW: usize = 512;

/// The square of the distance from any point to the segment between `start` and `end`.
pub(super) fn away_from(start: Point, end: Point) -> impl Fn(Point) -> f64 {
    let chord = end - start;
    let scaled = chord / chord.length_squared().max(1e-24);
    move |point| {
        let offset = point - start;
        (offset - chord * offset.dot(scaled).clamp(0.0, 1.0)).length_squared()
    }
}

pub(super) fn length(points: &[Point]) -> f64 {
    points.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

/// Keeps both ends, and leaves a straight run nothing else (Douglas and Peucker's method).
pub(super) fn thin(points: Vec<Point>) -> Vec<Point> {
    let &[first, _, .., last] = points.as_slice() else { return points };
    let (low, high) = points.iter().fold((first, first), |(low, high), point| (low.min(*point), high.max(*point)));
    // A small hole keeps its area.
    let tolerance = TOLERANCE.min(low.distance(high) / 500.0).powi(2);
    let furthest = |from: usize, to: usize| {
        let (away, mut most, mut furthest) = (away_from(points[from], points[to]), tolerance, None);
        for (i, point) in (from + 1..).zip(&points[from + 1..to]) {
            let away = away(*point);
            if away > most {
                (most, furthest) = (away, Some(i));
            }
        }
        furthest
    };

    let mut kept = vec![0];
    let mut ahead: Vec<usize> = (1..points.len()).rev().step_by(WINDOW).collect();
    while let (Some(&from), Some(&to)) = (kept.last(), ahead.last()) {
        match furthest(from, to) {
            Some(split) => ahead.push(split),
            None => kept.extend(ahead.pop()),
        }
    }

    // A split can land in the middle of an edge that is parallel to the chord.
    let (mut thinned, mut from) = (Vec::with_capacity(kept.len()), 0);
    thinned.push(first);
    for pair in kept[1..].windows(2) {
        if pair[1] - from > 16 * WINDOW || furthest(from, pair[1]).is_some() {
            from = pair[0];
            thinned.push(points[from]);
        }
    }
    thinned.push(last);
    thinned
}

/// The same for a loop whose first point is not repeated. It starts afresh at a corner if it began in a straight run.
pub(super) fn thin_loop(mut points: Vec<Point>) -> Vec<Point> {
    let &[first, second, .., last] = points.as_slice() else { return points };
    if away_from(last, second)(first) <= TOLERANCE * TOLERANCE {
        let away = |i: &usize| points[*i].distance_squared(first);
        let corner = (0..points.len()).max_by(|a, b| away(a).total_cmp(&away(b))).unwrap_or(0);
        points.rotate_left(corner);
    }
    points.push(points[0]);
    let mut points = thin(points);
    points.pop();
    points
}
