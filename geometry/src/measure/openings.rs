//! What holes and slots leave of a web.

use crate::shape::{Bounds, Path, Point};

/// An opening in the axes of its member: x along it, and y from the plating into the web.
struct Opening {
    extent: Bounds,
    /// Of the web there.
    depth: f64,
}

/// The least height of web beside the `loops` that lie between `from` and `to` along `path`, if there are any.
/// `web_at` gives the depth of the web at a place, and the way from the plating into it. No depth counts as less than
/// `least`, which is that of the section checked.
pub fn net_height<'a>(
    loops: impl Iterator<Item = &'a [Point]>,
    path: &Path,
    [from, to]: [f64; 2],
    least: f64,
    web_at: impl Fn(f64) -> (f64, Point),
) -> Option<f64> {
    let opening = |ring: &[Point]| {
        let bounds = Bounds::of(ring.iter().copied());
        let (along, reach) = (path.nearest(bounds.centre()).1, bounds.size().length());
        if along + reach < from || along - reach > to {
            return None;
        }
        let (foot, way, (depth, inward)) = (path.point(along), path.tangent(along), web_at(along));
        let local = |point: &Point| Point::new(along + (*point - foot).dot(way), (*point - foot).dot(inward), 0.0);
        let mut extent = Bounds::of(ring.iter().map(local));
        (extent.min.y, extent.max.y) = (extent.min.y.max(0.0), extent.max.y.min(depth));
        (extent.max.x > from && extent.min.x < to && extent.size().y > 1e-3).then_some(Opening { extent, depth })
    };
    let mut openings: Vec<Opening> = loops.filter_map(opening).collect();
    openings.sort_by(|a, b| a.extent.min.y.total_cmp(&b.extent.min.y));
    // Every set of openings that one cut passes through is met where the last of them begins.
    let net = |last: &Opening| {
        let (mut lost, mut reached, mut depth) = (0.0, 0.0_f64, last.depth);
        for other in openings.iter().filter(|it| (it.extent.min.x..=it.extent.max.x).contains(&last.extent.min.x)) {
            lost += (other.extent.max.y - other.extent.min.y.max(reached)).max(0.0);
            (reached, depth) = (reached.max(other.extent.max.y), depth.min(other.depth));
        }
        (depth.max(least) - lost).max(0.0)
    };
    openings.iter().map(net).reduce(f64::min)
}
