//! The surface of a curved plate, rebuilt from its outline.

use super::curve::{edges, nearest_on, simplify_ring, vector_area};
use super::{Bounds, Path, Point, Ring, Tree};

type Triangle = [Point; 3];

/// The most rows or columns of a patch.
const GRID: usize = 40;
const ON: f64 = 0.02;

#[derive(Debug)]
pub struct Mesh {
    points: Vec<Point>,
    triangles: Tree<[u16; 3]>,
}

fn normal([a, b, c]: Triangle) -> Point {
    (b - a).cross(c - a)
}

fn nearest_in([a, b, c]: Triangle, point: Point) -> Point {
    let n = normal([a, b, c]);
    let mut best = (f64::INFINITY, point - n * ((point - a).dot(n) / n.length_squared()));
    for (p, q) in [(a, b), (b, c), (c, a)] {
        if (q - p).cross(point - p).dot(n) < 0.0 {
            let on = nearest_on(p, q, point);
            if on.distance_squared(point) < best.0 {
                best = (on.distance_squared(point), on);
            }
        }
    }
    best.1
}

impl Mesh {
    /// A Coons patch between the outline's corners, or else plain triangles. Normals follow the outline's sense.
    pub fn spanning(outline: &[Point]) -> Self {
        let (points, mut triangles) = coons(&thinned(outline, 4 * GRID)).unwrap_or_else(|| ears(thinned(outline, 120)));
        let corners = |triangle: &[u16; 3]| triangle.map(|i| points[usize::from(i)]);
        triangles.retain(|triangle| normal(corners(triangle)).length() > 1e-9);
        let triangles = Tree::new(triangles, |triangle| Bounds::of(corners(triangle)).grown(1e-3));
        Self { points, triangles }
    }

    /// Draws the inside of the surface towards points that lie on the true one. The edge stays where it is.
    pub fn draw_towards(&mut self, targets: &[Point], edge: &Ring, reach: f64) {
        let fixed: Vec<bool> = self.points.iter().map(|point| edge.distance(*point) < 0.005).collect();
        let anchors =
            self.points.iter().zip(&fixed).filter(|(_, fixed)| **fixed).map(|(point, _)| (*point, Point::ZERO));
        let anchors: Vec<(Point, Point)> = anchors.collect();
        // Each pass spreads what is left of the misfit smoothly over the neighbourhood.
        for _ in 0..5 {
            let misfit = |target: &Point| self.nearest(*target).map(|(on, _)| (on, *target - on));
            let pulls: Vec<(Point, Point)> = targets.iter().filter_map(misfit).chain(anchors.iter().copied()).collect();
            if pulls.iter().all(|(_, pull)| pull.length() < 0.005) {
                break;
            }
            for (point, _) in self.points.iter_mut().zip(&fixed).filter(|(_, fixed)| !**fixed) {
                let (sum, weights) = pulls.iter().fold((Point::ZERO, 0.0), |(sum, weights), (at, pull)| {
                    let weight = (at.distance_squared(*point) + reach * reach).powi(-4);
                    (sum + *pull * weight, weights + weight)
                });
                *point += sum / weights;
            }
            let triangles = self.triangles.items().to_vec();
            self.triangles = Tree::new(triangles, |triangle| Bounds::of(self.corners(triangle)).grown(1e-3));
        }
    }

    fn corners(&self, triangle: &[u16; 3]) -> Triangle {
        triangle.map(|i| self.points[usize::from(i)])
    }

    pub fn triangles(&self) -> impl Iterator<Item = Triangle> {
        self.triangles.items().iter().map(|triangle| self.corners(triangle))
    }

    /// The normal of each triangle, as long as its area.
    pub fn areas(&self) -> impl Iterator<Item = Point> {
        self.triangles().map(|triangle| normal(triangle) * 0.5)
    }

    /// The nearest point of the surface, and the normal there.
    pub fn nearest(&self, point: Point) -> Option<(Point, Point)> {
        let offer = |triangle: &[u16; 3]| {
            let on = nearest_in(self.corners(triangle), point);
            Some((on.distance_squared(point), (on, *triangle)))
        };
        // Most points lie on the surface, where a small box finds the triangle sooner than a search.
        let mut best = (ON * ON, None);
        self.triangles.closing_in(point, &mut Bounds::around(point, ON), &mut |triangle, region| {
            let [a, b, c] = self.corners(triangle);
            if (Bounds { min: a.min(b).min(c), max: a.max(b).max(c) }).distance_squared(point) < best.0
                && let Some((cost, found)) = offer(triangle).filter(|(cost, _)| *cost < best.0)
            {
                (best, *region) = ((cost, Some(found)), Bounds::around(point, cost.sqrt()));
            }
        });
        let search = || self.triangles.search(f64::INFINITY, |bounds| Some(bounds.distance_squared(point)), offer);
        let (on, triangle) = best.1.or_else(|| Some(search()?.1))?;
        Some((on, normal(self.corners(&triangle)).normalize_or_zero()))
    }

    /// The triangles that may reach into `region`.
    pub fn triangles_in(&self, region: Bounds, mut visit: impl FnMut(Triangle)) {
        self.triangles.within(region, |triangle| visit(self.corners(triangle)));
    }

    /// The distance to the first crossing beyond `after`, and the normal there.
    pub fn cast(&self, from: Point, direction: Point, inverse: Point, after: f64) -> Option<(f64, Point)> {
        self.triangles.search(
            f64::INFINITY,
            |bounds| bounds.entry(from, inverse),
            |triangle| {
                let corners = self.corners(triangle);
                let n = normal(corners).normalize_or_zero();
                let distance = (corners[0] - from).dot(n) / direction.dot(n);
                let at = from + direction * distance;
                let inside = |(a, b): (Point, Point)| (b - a).cross(at - a).dot(n) >= -1e-3 * a.distance(b);
                (distance > after && distance.is_finite() && edges(&corners).all(inside)).then_some((distance, n))
            },
        )
    }
}

fn thinned(outline: &[Point], most: usize) -> Vec<Point> {
    let tolerances = (0..40).map(|doublings| 0.0005 * 2f64.powi(doublings));
    tolerances.map(|tolerance| simplify_ring(outline, tolerance)).find(|ring| ring.len() <= most).unwrap_or_default()
}

/// The four sides of the outline. A triangle or a lens has sides of no length at its sharpest corners.
fn sides(ring: &[Point]) -> Option<[Path; 4]> {
    let n = ring.len();
    let turn = |i: usize| (ring[i] - ring[(i + n - 1) % n]).angle_between(ring[(i + 1) % n] - ring[i]).to_degrees();
    let mut corners: Vec<usize> = (0..n).filter(|i| turn(*i) > 22.0).collect();
    corners.sort_by(|a, b| turn(*b).total_cmp(&turn(*a)));
    corners.truncate(8);
    corners.extend_from_within(..4usize.saturating_sub(corners.len()).min(corners.len()));
    corners.sort_unstable();
    let split = |at: [usize; 4]| {
        let ends = [(at[0], at[1]), (at[1], at[2]), (at[2], at[3]), (at[3], at[0] + n)];
        ends.map(|(from, to)| Path::new((from..=to).map(|i| ring[i % n]).collect()))
    };
    let misfit = |at: &[usize; 4]| {
        let lengths = split(*at).map(|side| side.length());
        let unequal = |a: f64, b: f64| (a - b).abs() / (a + b);
        let square: f64 = at.iter().map(|i| turn(*i).min(80.0) / 80.0).sum();
        unequal(lengths[0], lengths[2]) + unequal(lengths[1], lengths[3]) - square
    };
    let choices = (0u32..1 << corners.len()).filter(|chosen| chosen.count_ones() == 4).filter_map(|chosen| {
        let picked = corners.iter().enumerate().filter(|(bit, _)| chosen >> bit & 1 == 1).map(|(_, i)| *i);
        <[usize; 4]>::try_from(picked.collect::<Vec<_>>()).ok()
    });
    choices.map(|at| (misfit(&at), at)).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, at)| split(at))
}

/// Where to cut two opposite sides, as shares of their length, so that the grid passes through their points.
fn cuts(forward: &Path, back: &Path) -> Vec<f64> {
    let shares = |side: &Path| side.along().iter().map(|at| at / side.length().max(1e-12)).collect::<Vec<_>>();
    let mut cuts = shares(forward);
    cuts.extend(shares(back).iter().map(|share| 1.0 - share));
    cuts.retain(|cut| (0.004..0.996).contains(cut));
    cuts.extend([0.0, 0.25, 0.5, 0.75, 1.0]);
    cuts.sort_by(f64::total_cmp);
    cuts.dedup_by(|a, b| *a - *b < 0.003);
    if cuts.len() > GRID { (0..=GRID).map(|i| i as f64 / GRID as f64).collect() } else { cuts }
}

/// `None` where the outline has no corners, or is so hollow that the patch folds over.
fn coons(ring: &[Point]) -> Option<(Vec<Point>, Vec<[u16; 3]>)> {
    let [south, east, north, west] = sides(ring)?;
    let (us, vs) = (cuts(&south, &north), cuts(&east, &west));
    let on = |side: &Path, share: f64| side.point(side.length() * share);
    let mut points = Vec::with_capacity(us.len() * vs.len());
    for &v in &vs {
        let (left, right) = (on(&west, 1.0 - v), on(&east, v));
        let (left_chord, right_chord) =
            (on(&west, 1.0).lerp(on(&west, 0.0), v), on(&east, 0.0).lerp(on(&east, 1.0), v));
        let bow = |u: f64| (left - left_chord).lerp(right - right_chord, u);
        points.extend(us.iter().map(|&u| on(&south, u).lerp(on(&north, 1.0 - u), v) + bow(u)));
    }
    let width = us.len();
    let cell = |i: usize| vector_area(&[points[i], points[i + 1], points[i + width + 1], points[i + width]]);
    let mut triangles = Vec::new();
    for (row, column) in (0..vs.len() - 1).flat_map(|row| (0..width - 1).map(move |column| (row, column))) {
        let i = row * width + column;
        let folds = |other: usize| cell(i).normalize_or_zero().dot(cell(other).normalize_or_zero()) < -0.3;
        if (column > 0 && folds(i - 1)) || (row > 0 && folds(i - width)) {
            return None;
        }
        // Four triangles about the middle favour neither diagonal, so a mirrored plate gets a mirrored surface.
        let quad = [i, i + 1, i + width + 1, i + width];
        let middle = vs.len() * width + triangles.len() / 4;
        triangles.extend((0..4).map(|k| [quad[k] as u16, quad[(k + 1) % 4] as u16, middle as u16]));
    }
    let middles = triangles.chunks(4).map(|fan| fan.iter().map(|t| points[usize::from(t[0])]).sum::<Point>() / 4.0);
    points.extend(middles.collect::<Vec<_>>());
    Some((points, triangles))
}

/// Cuts off the corner with the shortest diagonal until none is left.
fn ears(points: Vec<Point>) -> (Vec<Point>, Vec<[u16; 3]>) {
    let up = vector_area(&points);
    let mut left: Vec<usize> = (0..points.len()).collect();
    let mut triangles = Vec::new();
    while left.len() >= 3 {
        let n = left.len();
        let ear = |k: usize| [left[(k + n - 1) % n], left[k], left[(k + 1) % n]];
        let clear = |k: &usize| {
            let corners = ear(*k).map(|i| points[i]);
            let inside = |point: Point| edges(&corners).all(|(a, b)| (b - a).cross(point - a).dot(up) > 0.0);
            normal(corners).dot(up) > 0.0 && !left.iter().any(|i| !ear(*k).contains(i) && inside(points[*i]))
        };
        let diagonal = |k: &usize| points[ear(*k)[0]].distance_squared(points[ear(*k)[2]]);
        let mut order: Vec<usize> = (0..n).collect();
        order.sort_by(|a, b| diagonal(a).total_cmp(&diagonal(b)));
        let k = order.iter().copied().find(clear).unwrap_or(order[0]);
        triangles.push(ear(k).map(|i| i as u16));
        left.remove(k);
    }
    (points, triangles)
}
