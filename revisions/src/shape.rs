//! The shape of a CAD part, and whether two shapes are the same.

use hullcheck_model::hull::Point;
use rstar::AABB;
use serde::{Deserialize, Serialize};

/// In metres. Two exports of one curve are flattened to different points, each up to 0.7 mm off it.
pub(crate) const TOLERANCE: f64 = 0.0015;

const STEPS_A_METRE: f64 = 10_000.0;

/// Points in tenths of a millimetre, in the export's axes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Shape {
    None,
    Line(Path),
    Outline(Box<[Path]>),
}

type Path = Box<[[i32; 3]]>;
type Segment = (Point, Point);

fn point(steps: &[i32; 3]) -> Point {
    Point::from_array(steps.map(f64::from)) / STEPS_A_METRE
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    pub fn centre(self) -> Point {
        (self.min + self.max) / 2.0
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn envelope(self, margin: f64) -> AABB<[f64; 3]> {
        AABB::from_corners((self.min - margin).to_array(), (self.max + margin).to_array())
    }

    /// How far the corner that moved most is from its place in `other`.
    pub fn shift(self, other: Self) -> f64 {
        (self.min - other.min).abs().max((self.max - other.max).abs()).max_element()
    }

    /// The clear distance between the two, 0 where they overlap.
    pub fn gap(self, other: Self) -> f64 {
        (self.min - other.max).max(other.min - self.max).max(Point::ZERO).length()
    }
}

impl Shape {
    pub fn of(shape: &hullcheck_model::Shape, origin: Point) -> Self {
        let steps = |point: &Point| ((*point + origin) * STEPS_A_METRE).round().to_array().map(|it| it as i32);
        let path = |points: &Vec<Point>| points.iter().map(steps).collect();
        match shape {
            hullcheck_model::Shape::None => Self::None,
            hullcheck_model::Shape::Line(points) => Self::Line(path(points)),
            hullcheck_model::Shape::Outline(loops) => Self::Outline(loops.iter().map(path).collect()),
        }
    }

    pub fn paths(&self) -> &[Path] {
        match self {
            Self::None => &[],
            Self::Line(path) => std::slice::from_ref(path),
            Self::Outline(loops) => loops,
        }
    }

    pub fn is_line(&self) -> bool {
        matches!(self, Self::Line(_))
    }

    pub fn bounds(&self) -> Option<Bounds> {
        let around = |at| Bounds { min: at, max: at };
        let all = self.paths().iter().flatten().map(point).map(around);
        all.reduce(|a, b| Bounds { min: a.min.min(b.min), max: a.max.max(b.max) })
    }

    fn segments(&self) -> impl Iterator<Item = Segment> {
        self.paths().iter().flat_map(|path| {
            let next = path.iter().skip(1).chain(path.first().filter(|_| !self.is_line()));
            path.iter().zip(next).map(|(a, b)| (point(a), point(b)))
        })
    }

    pub fn length(&self) -> f64 {
        self.segments().map(|(a, b)| a.distance(b)).sum()
    }

    /// The area inside the outlines, if they lie in one plane.
    pub fn flat_area(&self) -> Option<f64> {
        let start = point(self.paths().first()?.first()?);
        let twice = |path: &Path| {
            let next = path.iter().cycle().skip(1);
            path.iter().zip(next).map(|(a, b)| (point(a) - start).cross(point(b) - start)).sum::<Point>()
        };
        let normal = twice(self.paths().first()?).try_normalize()?;
        let flat = self.paths().iter().flatten().all(|at| (point(at) - start).dot(normal).abs() <= TOLERANCE);
        // With several loops, a hole cannot be told from a second piece.
        (flat && self.paths().len() == 1).then(|| self.paths().iter().map(|path| twice(path).length() / 2.0).sum())
    }

    /// Whether every edge lies along `edges`, once moved by `offset`.
    fn lies_on(&self, edges: &[Segment], offset: Point) -> bool {
        // The edge that held one point usually holds the next, or its neighbour does.
        let mut last = 0;
        let mut holds = |at: Point| {
            let n = edges.len();
            let mut outwards = (0..n).map(|i| if i % 2 == 0 { last + n - i / 2 } else { last + 1 + i / 2 } % n);
            outwards.find(|i| distance(at + offset, edges[*i]) <= TOLERANCE).inspect(|i| last = *i).is_some()
        };
        self.segments().all(|(a, b)| [0.0, 0.25, 0.5, 0.75, 1.0].into_iter().all(|share| holds(a.lerp(b, share))))
    }

    /// Whatever the direction, the starting point and the points chosen along its curves.
    pub fn same(&self, other: &Self) -> bool {
        self == other || self.same_when_moved(other, Point::ZERO)
    }

    pub fn same_when_moved(&self, other: &Self, offset: Point) -> bool {
        let edges = |shape: &Self| shape.segments().collect::<Vec<_>>();
        self.is_line() == other.is_line() && self.lies_on(&edges(other), offset) && other.lies_on(&edges(self), -offset)
    }

    /// Those of `candidates` that together make up this shape, if two or more do.
    pub fn pieces<T: Copy>(&self, mut candidates: Vec<(T, &Self)>) -> Option<Vec<T>> {
        candidates.retain(|(_, piece)| piece.is_line() == self.is_line() && !piece.same(self));
        let bounds: fn(&Self) -> Bounds =
            |shape| shape.bounds().unwrap_or(Bounds { min: Point::ZERO, max: Point::ZERO });
        // Each edge of a piece is an edge of the whole or, for plating, a seam with another piece.
        while candidates.len() > 1 {
            let boxes: Vec<_> = candidates.iter().map(|(_, piece)| bounds(piece)).collect();
            let fits = |i: usize| {
                let touches = |j: &usize| *j != i && !self.is_line() && boxes[i].gap(boxes[*j]) <= TOLERANCE;
                let seams = (0..candidates.len()).filter(touches).flat_map(|j| candidates[j].1.segments());
                candidates[i].1.lies_on(&self.segments().chain(seams).collect::<Vec<_>>(), Point::ZERO)
            };
            let fitting: Vec<_> = (0..candidates.len()).filter(|i| fits(*i)).map(|i| candidates[i]).collect();
            if fitting.len() == candidates.len() {
                let edges: Vec<_> = candidates.iter().flat_map(|(_, piece)| piece.segments()).collect();
                return self.lies_on(&edges, Point::ZERO).then(|| candidates.iter().map(|(key, _)| *key).collect());
            }
            candidates = fitting;
        }
        None
    }
}

fn distance(at: Point, (a, b): Segment) -> f64 {
    let along = b - a;
    let share = ((at - a).dot(along) / along.length_squared().max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    at.distance(a + share * along)
}
