//! One smooth piece of a plate.

use super::curve::{approach, edges, nearest_on, share_nearest, simplify_ring, vector_area};
use super::mesh::Mesh;
use super::{Bounds, Point, TOUCH, cos, outline};

/// A closed loop, seen along its normal.
#[derive(Clone, Debug)]
pub struct Ring {
    pub points: Vec<Point>,
    pub normal: Point,
    pub area: f64,
    pub bounds: Bounds,
}

impl Ring {
    pub fn new(points: Vec<Point>) -> Self {
        let area = vector_area(&points);
        let bounds = Bounds::of(points.iter().copied());
        Self { normal: area.try_normalize().unwrap_or(Point::Z), area: area.length(), bounds, points }
    }

    pub fn surrounds(&self, point: Point) -> bool {
        let axis = self.normal.abs().max_position();
        let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
        let crosses = |(a, b): &(Point, Point)| {
            (a[v] > point[v]) != (b[v] > point[v])
                && point[u] < a[u] + (point[v] - a[v]) / (b[v] - a[v]) * (b[u] - a[u])
        };
        edges(&self.points).filter(crosses).count() % 2 == 1
    }

    /// The nearest point of the loop, and the direction in which the loop runs there.
    pub fn nearest(&self, point: Point) -> (Point, Point) {
        let mut best = (f64::INFINITY, point, Point::ZERO);
        edges(&self.points).for_each(|(a, b)| {
            let on = nearest_on(a, b, point);
            if on.distance_squared(point) < best.0 {
                best = (on.distance_squared(point), on, b - a);
            }
        });
        (best.1, best.2.normalize_or_zero())
    }

    pub fn distance(&self, point: Point) -> f64 {
        self.nearest(point).0.distance(point)
    }

    pub fn perimeter(&self) -> f64 {
        edges(&self.points).map(|(a, b)| a.distance(b)).sum()
    }
}

#[derive(Debug)]
pub struct Facet {
    /// Runs anticlockwise about the normal.
    pub outline: Ring,
    pub holes: Vec<Ring>,
    /// What was bridged in the outline as drawn.
    pub slots: Vec<Vec<Point>>,
    /// Within the outline as drawn, holes included.
    pub area: f64,
    /// How far the true surface may lie from this one, along the normal.
    pub slack: f64,
    /// Holds the surface with its slack.
    pub bounds: Bounds,
    mesh: Option<Box<Mesh>>,
}

impl Facet {
    /// The facets within the loops of one plate. A loop inside another is a hole in it.
    pub fn all(loops: &[Vec<Point>]) -> Vec<Self> {
        let mut rings: Vec<Ring> = loops.iter().map(|ring| Ring::new(simplify_ring(ring, 0.0005))).collect();
        rings.retain(|ring| ring.points.len() >= 3);
        if let [first, second] = rings.as_slice()
            && let Some(tube) = outline::tube(&first.points, &second.points)
        {
            return Self::new(Ring::new(tube)).into_iter().collect();
        }
        rings.sort_by(|a, b| b.area.total_cmp(&a.area));
        let mut facets: Vec<Self> = Vec::with_capacity(rings.len());
        for ring in rings {
            if let Some(around) = facets.iter_mut().find(|facet| facet.encloses(&ring)) {
                around.holes.push(ring);
            } else if let Some(strips) = outline::bulge(&ring.points).and_then(|_| outline::unfolded(&ring.points)) {
                facets.extend(strips.into_iter().map(Ring::new).filter_map(Self::new));
            } else {
                facets.extend(Self::new(ring));
            }
        }
        facets
    }

    fn new(ring: Ring) -> Option<Self> {
        let facet = match outline::bulge(&ring.points) {
            None => {
                let (area, bounds) = (ring.area, ring.bounds.grown(TOUCH));
                let (outline, slots) = outline::without_slots(ring.points, ring.normal);
                Self { outline: Ring::new(outline), holes: Vec::new(), slots, area, slack: TOUCH, bounds, mesh: None }
            }
            Some(bulge) => {
                let mesh = Mesh::spanning(&ring.points);
                let slack = TOUCH + (0.15 * bulge).min(0.09);
                let bounds = Bounds::of(mesh.triangles().flatten()).with(ring.bounds).grown(slack);
                let area = mesh.areas().map(Point::length).sum();
                Self {
                    outline: ring,
                    holes: Vec::new(),
                    slots: Vec::new(),
                    area,
                    slack,
                    bounds,
                    mesh: Some(Box::new(mesh)),
                }
            }
        };
        (facet.area > 1e-6).then_some(facet)
    }

    fn encloses(&self, ring: &Ring) -> bool {
        let inside = |point: &Point| self.holds(*point).is_some();
        ring.points.iter().all(inside) && ring.points.iter().any(|point| self.outline.distance(*point) > TOUCH)
    }

    /// Corrects a curved facet, and its slack, by points of its panel that are known to lie on the true surface.
    pub fn fit(&mut self, points: impl Iterator<Item = Point>) {
        let off = |facet: &Self, point: Point| {
            let on = facet.nearest(point).0;
            let (off, clear) = (on.distance(point), facet.outline.distance(on));
            (clear > TOUCH && off < clear.min(1.0)).then_some(off)
        };
        let near: Vec<Point> = points.filter(|point| self.bounds.distance_squared(*point) < 0.25).collect();
        let sampled = near.iter().step_by(near.len().div_ceil(1000).max(1));
        let own: Vec<(Point, f64)> = sampled.filter_map(|point| Some((*point, off(self, *point)?))).collect();
        let targets: Vec<Point> = own.iter().map(|(point, _)| *point).collect();
        let Some(mesh) = self.mesh.as_mut().filter(|_| own.iter().any(|(_, off)| *off > 0.015)) else { return };
        mesh.draw_towards(&targets, &self.outline, (2.0 * self.area / own.len() as f64).sqrt().max(0.2));
        let bounds = Bounds::of(mesh.triangles().flatten());
        let worst = targets.iter().filter_map(|point| off(self, *point)).fold(0.0, f64::max);
        self.slack = self.slack.max(1.3 * worst + 0.01).min(0.5);
        self.bounds = self.bounds.with(bounds.grown(self.slack));
    }

    /// Exporters draw what stands on a thick plate on its face, or on its moulded surface.
    pub fn thicken(&mut self, thickness: f64) {
        let more = (thickness.min(0.15) + 0.005 - self.slack).max(0.0);
        (self.slack, self.bounds) = (self.slack + more, self.bounds.grown(more));
    }

    pub fn is_flat(&self) -> bool {
        self.mesh.is_none()
    }

    /// The normals of the surface, each as long as the area that has it.
    pub fn areas(&self) -> impl Iterator<Item = Point> {
        let flat = self.is_flat().then_some(self.outline.normal * self.area);
        self.mesh.iter().flat_map(|mesh| mesh.areas()).chain(flat)
    }

    /// The signed distance from the plane of a flat facet.
    pub fn height(&self, point: Point) -> f64 {
        (point - self.outline.points[0]).dot(self.outline.normal)
    }

    /// The nearest point of the surface, and the normal there.
    pub fn nearest(&self, point: Point) -> (Point, Point) {
        self.mesh.as_ref().and_then(|mesh| mesh.nearest(point)).unwrap_or_else(|| {
            let foot = point - self.outline.normal * self.height(point);
            (if self.outline.surrounds(foot) { foot } else { self.outline.nearest(foot).0 }, self.outline.normal)
        })
    }

    pub fn normal_at(&self, point: Point) -> Point {
        if self.is_flat() { self.outline.normal } else { self.nearest(point).1 }
    }

    /// As [`Self::nearest`], if `point` lies on the surface within tolerance.
    pub fn holds(&self, point: Point) -> Option<(Point, Point)> {
        if self.bounds.distance_squared(point) > 0.0 || (self.is_flat() && self.height(point).abs() > self.slack) {
            return None;
        }
        let (on, normal) = self.nearest(point);
        let off = (point - on).dot(normal).abs();
        let aside = (point.distance_squared(on) - off * off).max(0.0).sqrt();
        (off <= self.slack && aside <= TOUCH + (off - TOUCH).max(0.0) * 0.3).then_some((on, normal))
    }

    pub fn in_hole(&self, point: Point) -> bool {
        self.holes.iter().any(|hole| hole.bounds.distance_squared(point) <= self.slack.powi(2) && hole.surrounds(point))
    }

    /// Gives each stretch of the segment that lies along the surface, as shares of its length.
    pub fn stretches(&self, a: Point, b: Point, mut each: impl FnMut(f64, f64)) {
        let (length, way) = (a.distance(b), (b - a).normalize_or_zero());
        if self.is_flat() {
            let (from, to) = (self.height(a), self.height(b));
            if from.min(to) > self.slack || from.max(to) < -self.slack || (to - from).abs() > 0.1 * length + 0.002 {
                return;
            }
        }
        let region = Bounds::of([a, b]).grown(self.slack);
        let mut cuts = Vec::with_capacity(8);
        cuts.extend([0.0, 1.0]);
        for (c, d) in edges(&self.outline.points).filter(|(c, d)| Bounds::of([*c, *d]).meets(&region)) {
            if way.dot((d - c).normalize_or_zero()).abs() < cos(3.0) {
                let (on, other) = approach((a, b), (c, d));
                cuts.extend((on.distance(other) <= TOUCH).then(|| share_nearest(a, b, on)));
            }
            cuts.extend((nearest_on(a, b, c).distance(c) <= TOUCH).then(|| share_nearest(a, b, c)));
        }
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|later, earlier| (*later - *earlier) * length < 1e-4);
        let along = |share: f64| self.holds(a.lerp(b, share)).is_some_and(|(_, normal)| normal.dot(way).abs() < 0.35);
        let mut open: Option<(f64, f64)> = None;
        for pair in cuts.windows(2) {
            let (from, to) = (pair[0], pair[1]);
            if [0.5, 0.15, 0.85].iter().all(|share| along(from + (to - from) * share)) {
                open = Some((open.map_or(from, |open| open.0), to));
            } else if let Some((from, to)) = open.take() {
                each(from, to);
            }
        }
        if let Some((from, to)) = open {
            each(from, to);
        }
    }

    /// The segments in which the plane of the flat facet `by` cuts this one.
    pub fn section(&self, by: &Self) -> Vec<(Point, Point)> {
        let mut points = Vec::new();
        let mut cross = |ring: &[Point]| {
            let heights = edges(ring).map(|(a, b)| (a, b, by.height(a), by.height(b)));
            points.extend(
                heights.filter(|(.., p, q)| (*p > 0.0) != (*q > 0.0)).map(|(a, b, p, q)| a.lerp(b, p / (p - q))),
            );
        };
        match &self.mesh {
            Some(mesh) => mesh.triangles_in(by.bounds, |triangle| cross(&triangle)),
            None => {
                cross(&self.outline.points);
                let way = self.outline.normal.cross(by.outline.normal);
                points.sort_by(|a, b| a.dot(way).total_cmp(&b.dot(way)));
            }
        }
        points.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect()
    }

    /// The distance along a ray to its first crossing beyond `after`, and the normal there. Holes do not let it through.
    pub fn cast(&self, from: Point, direction: Point, inverse: Point, after: f64) -> Option<(f64, Point)> {
        if let Some(mesh) = &self.mesh {
            return mesh.cast(from, direction, inverse, after);
        }
        let distance = -self.height(from) / direction.dot(self.outline.normal);
        let at = from + direction * distance;
        let near = distance > after && distance.is_finite() && self.bounds.distance_squared(at) == 0.0;
        (near && (self.outline.surrounds(at) || self.outline.distance(at) < 0.015))
            .then_some((distance, self.outline.normal))
    }
}
