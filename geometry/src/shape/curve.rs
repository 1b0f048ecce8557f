//! Polylines.

use super::{Bounds, Point};

pub fn segments(line: &[Point]) -> impl Iterator<Item = (Point, Point)> + Clone {
    line.windows(2).map(|pair| (pair[0], pair[1]))
}

/// The segments of a closed loop.
pub fn edges(ring: &[Point]) -> impl Iterator<Item = (Point, Point)> + Clone {
    segments(ring).chain(ring.last().copied().zip(ring.first().copied()))
}

/// The normal of a loop, as long as the area that it encloses.
pub fn vector_area(ring: &[Point]) -> Point {
    let origin = ring.first().copied().unwrap_or_default();
    edges(ring).map(|(a, b)| (a - origin).cross(b - origin)).sum::<Point>() * 0.5
}

/// The share of the way from `a` to `b` that is nearest to `point`.
pub fn share_nearest(a: Point, b: Point, point: Point) -> f64 {
    let squared = a.distance_squared(b);
    if squared > 0.0 { ((point - a).dot(b - a) / squared).clamp(0.0, 1.0) } else { 0.0 }
}

pub fn nearest_on(a: Point, b: Point, point: Point) -> Point {
    a.lerp(b, share_nearest(a, b, point))
}

/// The points of two segments that are nearest to each other.
pub fn approach((a, b): (Point, Point), (c, d): (Point, Point)) -> (Point, Point) {
    let (u, v, w) = (b - a, d - c, a - c);
    let skew = u.cross(v).length_squared();
    let share = if skew > 1e-18 { (u.dot(v) * v.dot(w) - v.dot(v) * u.dot(w)) / skew } else { 0.0 };
    let on_second = nearest_on(c, d, a.lerp(b, share.clamp(0.0, 1.0)));
    (nearest_on(a, b, on_second), on_second)
}

/// The length of the circular arc on `chord` between two normals, whichever way each points.
pub fn arc(chord: f64, from: Point, to: Point) -> f64 {
    let cosine = from.dot(to).abs();
    if cosine > 0.999_99 {
        return chord;
    }
    let half = cosine.acos() / 2.0;
    chord * half / half.sin()
}

/// Drops the points that lie within `tolerance` of the line through their neighbours (Douglas and Peucker).
pub fn simplify(line: &[Point], tolerance: f64) -> Vec<Point> {
    if line.len() < 3 {
        return line.to_vec();
    }
    let mut kept = vec![line[0]];
    let mut pending = vec![(0, line.len() - 1)];
    while let Some((first, last)) = pending.pop() {
        let off = |i: usize| nearest_on(line[first], line[last], line[i]).distance_squared(line[i]);
        let mut farthest = (first + 1..last).map(|i| (off(i), i)).max_by(|a, b| a.0.total_cmp(&b.0));
        // Halving a long run keeps a zigzag from taking quadratic time.
        if let Some((_, i)) = farthest.as_mut().filter(|_| last - first > 2048) {
            *i = (first + last) / 2;
        }
        match farthest {
            Some((off, i)) if off > tolerance * tolerance => pending.extend([(i, last), (first, i)]),
            _ => kept.push(line[last]),
        }
    }
    kept
}

/// As [`simplify`], for a closed loop. It starts at a corner, so the result does not depend on the first point.
pub fn simplify_ring(ring: &[Point], tolerance: f64) -> Vec<Point> {
    let centre = Bounds::of(ring.iter().copied()).centre();
    let far = |i: &usize| ring[*i].distance_squared(centre);
    let Some(start) = (0..ring.len()).max_by(|a, b| far(a).total_cmp(&far(b))) else { return Vec::new() };
    let turned: Vec<Point> = ring[start..].iter().chain(&ring[..=start]).copied().collect();
    let mut kept = simplify(&turned, tolerance);
    kept.pop();
    kept.dedup();
    kept
}

/// A polyline measured along its length. It has at least one point.
#[derive(Clone, Debug)]
pub struct Path {
    points: Vec<Point>,
    along: Vec<f64>,
}

impl Path {
    pub fn new(mut points: Vec<Point>) -> Self {
        if points.is_empty() {
            points.push(Point::ZERO);
        }
        let mut along = Vec::with_capacity(points.len());
        along.push(0.0);
        for (i, (a, b)) in segments(&points).enumerate() {
            along.push(along[i] + a.distance(b));
        }
        Self { points, along }
    }

    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// How far along each point lies.
    pub fn along(&self) -> &[f64] {
        &self.along
    }

    pub fn length(&self) -> f64 {
        self.along[self.along.len() - 1]
    }

    pub fn segment_at(&self, along: f64) -> usize {
        if self.points.len() <= 2 {
            return 0;
        }
        self.along.partition_point(|at| *at <= along).saturating_sub(1).min(self.points.len().saturating_sub(2))
    }

    pub fn tangent(&self, along: f64) -> Point {
        let i = self.segment_at(along);
        self.points.get(i + 1).map_or(Point::ZERO, |next| (*next - self.points[i]).normalize_or_zero())
    }

    /// Beyond either end, the path runs straight on.
    pub fn point(&self, along: f64) -> Point {
        let i = self.segment_at(along);
        let way = self.points.get(i + 1).map_or(Point::ZERO, |next| (*next - self.points[i]).normalize_or_zero());
        self.points[i] + way * (along - self.along[i])
    }

    /// Each end, with the direction that leads away from the path.
    pub fn ends(&self) -> [(Point, Point); 2] {
        let [first, last] = self.tips();
        [(first, -self.tangent(0.0)), (last, self.tangent(self.length()))]
    }

    /// The box around the stretch between two places along it.
    pub fn bounds_between(&self, from: f64, to: f64) -> Bounds {
        let inner = self.points.get(self.segment_at(from) + 1..=self.segment_at(to)).unwrap_or_default();
        Bounds::of(inner.iter().copied().chain([self.point(from), self.point(to)]))
    }

    /// The first point and the last.
    pub fn tips(&self) -> [Point; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }

    /// The distance to `point`, and how far along the nearest place is.
    pub fn nearest(&self, point: Point) -> (f64, f64) {
        segments(&self.points)
            .zip(&self.along)
            .map(|((a, b), along)| (nearest_on(a, b, point), a, along))
            .map(|(on, a, along)| (on.distance(point), along + a.distance(on)))
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or((self.points[0].distance(point), 0.0))
    }
}
