//! A packed tree of boxes. Searches prune by planes and rays, nearest first, which general R-trees do not offer.

use super::Point;

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    pub const EMPTY: Self = Self { min: Point::INFINITY, max: Point::NEG_INFINITY };

    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().fold(Self::EMPTY, |all, point| all.with(Self { min: point, max: point }))
    }

    pub fn around(point: Point, reach: f64) -> Self {
        Self { min: point - reach, max: point + reach }
    }

    pub fn with(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    pub fn grown(self, by: f64) -> Self {
        Self { min: self.min - by, max: self.max + by }
    }

    pub fn centre(&self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub fn size(&self) -> Point {
        self.max - self.min
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        // Without short cuts, since the processor guesses those branches badly.
        (self.min.cmple(other.max) & other.min.cmple(self.max)).bitmask() == 0b111
    }

    #[inline]
    pub fn distance_squared(&self, point: Point) -> f64 {
        (self.min - point).max(point - self.max).max(Point::ZERO).length_squared()
    }

    /// How far along a ray the box begins.
    pub fn entry(&self, from: Point, inverse_direction: Point) -> Option<f64> {
        let (a, b) = ((self.min - from) * inverse_direction, (self.max - from) * inverse_direction);
        let (near, far) = (a.min(b).max_element().max(0.0), a.max(b).min_element());
        (near <= far).then_some(near)
    }
}

const LEAF: usize = 4;

#[derive(Debug)]
pub struct Tree<T> {
    /// Node `i` has the children `2i + 1` and `2i + 2`, which share its items half and half.
    nodes: Vec<Bounds>,
    items: Vec<T>,
}

impl<T> Default for Tree<T> {
    fn default() -> Self {
        Self { nodes: Vec::new(), items: Vec::new() }
    }
}

impl<T> Tree<T> {
    pub fn new(mut items: Vec<T>, bounds: impl Fn(&T) -> Bounds) -> Self {
        if items.is_empty() {
            return Self::default();
        }
        let mut nodes = vec![Bounds::EMPTY; 2 * items.len().div_ceil(LEAF).next_power_of_two() - 1];
        Self::build(&mut nodes, 0, &mut items, &bounds);
        items.shrink_to_fit();
        Self { nodes, items }
    }

    fn build(nodes: &mut [Bounds], node: usize, items: &mut [T], bounds: &impl Fn(&T) -> Bounds) {
        if items.len() <= LEAF {
            nodes[node] = items.iter().map(bounds).fold(Bounds::EMPTY, Bounds::with);
            return;
        }
        let stride = items.len().div_ceil(64);
        let axis = Bounds::of(items.iter().step_by(stride).map(|item| bounds(item).centre())).size().max_position();
        let half = items.len() / 2;
        items.select_nth_unstable_by(half, |a, b| bounds(a).centre()[axis].total_cmp(&bounds(b).centre()[axis]));
        let (left, right) = items.split_at_mut(half);
        Self::build(nodes, 2 * node + 1, left, bounds);
        Self::build(nodes, 2 * node + 2, right, bounds);
        nodes[node] = nodes[2 * node + 1].with(nodes[2 * node + 2]);
    }

    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Visits every item whose box meets `region`, and a few beside them.
    pub fn within<'a>(&'a self, region: Bounds, mut visit: impl FnMut(&'a T)) {
        if self.nodes.first().is_some_and(|root| root.meets(&region)) {
            self.walk(0, &self.items, &region, &mut visit);
        }
    }

    fn walk<'a>(&self, mut node: usize, mut items: &'a [T], region: &Bounds, visit: &mut impl FnMut(&'a T)) {
        while items.len() > LEAF {
            let (left, right) = items.split_at(items.len() / 2);
            (node, items) = match (self.nodes[2 * node + 1].meets(region), self.nodes[2 * node + 2].meets(region)) {
                (false, false) => return,
                (true, false) => (2 * node + 1, left),
                (false, true) => (2 * node + 2, right),
                (true, true) => {
                    self.walk(2 * node + 1, left, region, visit);
                    (2 * node + 2, right)
                }
            };
        }
        items.iter().for_each(visit);
    }

    /// As [`Self::within`], nearest to `from` first, where `visit` may narrow the region as it goes.
    pub fn closing_in<'a>(&'a self, from: Point, region: &mut Bounds, visit: &mut impl FnMut(&'a T, &mut Bounds)) {
        if self.nodes.first().is_some_and(|root| root.meets(region)) {
            self.close_in(0, &self.items, from, region, visit);
        }
    }

    fn close_in<'a>(
        &self,
        mut node: usize,
        mut items: &'a [T],
        from: Point,
        region: &mut Bounds,
        visit: &mut impl FnMut(&'a T, &mut Bounds),
    ) {
        while items.len() > LEAF {
            let (left, right) = items.split_at(items.len() / 2);
            let (a, b) = ((2 * node + 1, left), (2 * node + 2, right));
            (node, items) = match (self.nodes[a.0].meets(region), self.nodes[b.0].meets(region)) {
                (false, false) => return,
                (true, false) => a,
                (false, true) => b,
                (true, true) => {
                    let in_order = self.nodes[a.0].distance_squared(from) <= self.nodes[b.0].distance_squared(from);
                    let (near, far) = if in_order { (a, b) } else { (b, a) };
                    self.close_in(near.0, near.1, from, region, visit);
                    if !self.nodes[far.0].meets(region) {
                        return;
                    }
                    far
                }
            };
        }
        items.iter().for_each(|item| visit(item, region));
    }

    /// The item of least cost below `limit`. `least` bounds the cost within a box, or rules the box out.
    pub fn search<'a, R>(
        &'a self,
        limit: f64,
        least: impl Fn(&Bounds) -> Option<f64>,
        mut cost: impl FnMut(&'a T) -> Option<(f64, R)>,
    ) -> Option<(f64, R)> {
        let mut best = (limit, None);
        if !self.items.is_empty() && least(&self.nodes[0]).is_some_and(|bound| bound < limit) {
            self.descend(0, &self.items, &least, &mut cost, &mut best);
        }
        best.1.map(|found| (best.0, found))
    }

    fn descend<'a, R>(
        &self,
        node: usize,
        items: &'a [T],
        least: &impl Fn(&Bounds) -> Option<f64>,
        cost: &mut impl FnMut(&'a T) -> Option<(f64, R)>,
        best: &mut (f64, Option<R>),
    ) {
        if items.len() <= LEAF {
            for (cost, found) in items.iter().filter_map(cost) {
                if cost < best.0 {
                    *best = (cost, Some(found));
                }
            }
            return;
        }
        let (left, right) = items.split_at(items.len() / 2);
        let child = |node: usize, items| (least(&self.nodes[node]).unwrap_or(f64::INFINITY), node, items);
        let (a, b) = (child(2 * node + 1, left), child(2 * node + 2, right));
        for (bound, node, items) in if a.0 <= b.0 { [a, b] } else { [b, a] } {
            if bound < best.0 {
                self.descend(node, items, least, cost, best);
            }
        }
    }
}
