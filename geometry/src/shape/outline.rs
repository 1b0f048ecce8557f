//! Repairs to a plate's outline before it is read as a surface.

use super::curve::{edges, vector_area};
use super::{Point, cos};

/// A loop this close to one plane is flat.
const FLAT: f64 = 0.004;
/// The widest slot or scallop that is bridged.
const SLOT: f64 = 0.3;

/// How far a loop leaves its mean plane, or `None` if it is flat.
pub fn bulge(ring: &[Point]) -> Option<f64> {
    let normal = vector_area(ring).try_normalize().unwrap_or(Point::Z);
    let heights = ring.iter().map(|point| point.dot(normal));
    let range = heights.clone().fold(f64::MIN, f64::max) - heights.fold(f64::MAX, f64::min);
    (range > FLAT).then_some(range)
}

/// Bridges the slots and scallops cut into a flat outline, since a web supports the stiffeners that pass through it.
/// Gives the new outline, and the loop of each slot.
pub fn without_slots(ring: Vec<Point>, normal: Point) -> (Vec<Point>, Vec<Vec<Point>>) {
    let (n, mut slots) = (ring.len(), Vec::new());
    if n < 7 {
        return (ring, slots);
    }
    let at = |i: usize| ring[i % n];
    let heading = |i: usize| (at(i + 1) - at(i)).normalize_or_zero();
    let mut dropped = vec![false; n];
    for i in 0..n {
        let before = heading(i + n - 1);
        if dropped[i] || before.cross(heading(i)).dot(normal) < 0.4 {
            continue;
        }
        let bridges = |j: &usize| {
            let chord = at(*j) - at(i);
            let straight = |way: Point| way.dot(chord) > cos(35.0) * chord.length();
            chord.length() <= SLOT && straight(before) && straight(heading(*j))
        };
        let reach = (i + 2..i + n.min(200) - 2).take_while(|j| at(*j).distance(at(i)) < 1.0).find(bridges);
        if let Some((j, slot)) = reach.map(|j| (j, (i..=j).map(at).collect::<Vec<_>>()))
            && vector_area(&slot).dot(normal) < 0.0
        {
            (i + 1..j).for_each(|k| dropped[k % n] = true);
            slots.push(slot);
        }
    }
    let kept: Vec<Point> = ring.iter().zip(&dropped).filter(|(_, dropped)| !**dropped).map(|(at, _)| *at).collect();
    if kept.len() >= 3 { (kept, slots) } else { (ring, Vec::new()) }
}

/// The flat strips of a plate that is folded along straight parallel lines, as at a knuckle or in a corrugation.
pub fn unfolded(ring: &[Point]) -> Option<Vec<Vec<Point>>> {
    let n = ring.len();
    if !(6..=400).contains(&n) || !n.is_multiple_of(2) {
        return None;
    }
    let strips = |start: usize| -> Vec<Vec<Point>> {
        let corners = |k: usize| [start + k, start + k + 1, start + n - k - 2, start + n - k - 1];
        (0..n / 2 - 1).map(|k| corners(k).map(|i| ring[i % n]).to_vec()).collect()
    };
    let prism = |strips: &Vec<Vec<Point>>| {
        let parallel = |strip: &Vec<Point>| {
            (strip[3] - strip[0]).normalize_or_zero().dot((strip[2] - strip[1]).normalize_or_zero()) > cos(1.0)
        };
        strips.iter().all(|strip| parallel(strip) && bulge(strip).is_none() && vector_area(strip).length() > 1e-6)
    };
    let turns = |strips: &[Vec<Point>]| -> Vec<f64> {
        strips.windows(2).map(|pair| vector_area(&pair[0]).angle_between(vector_area(&pair[1])).to_degrees()).collect()
    };
    // A channel's outline also bounds its two ends and its open side. Plates are bent little, and along their length.
    let bending =
        |strips: &Vec<Vec<Point>>| turns(strips).iter().sum::<f64>() - 0.01 * strips[0][0].distance(strips[0][3]);
    let best = (0..n / 2).map(strips).filter(prism).min_by(|a, b| bending(a).total_cmp(&bending(b)))?;
    turns(&best).iter().any(|turn| *turn > 25.0).then_some(best)
}

/// One outline for a plate rolled into a tube, which is exported as its two end loops.
pub fn tube(first: &[Point], second: &[Point]) -> Option<Vec<Point>> {
    let (a, b) = (vector_area(first), vector_area(second));
    let middle = |ring: &[Point]| super::Bounds::of(ring.iter().copied()).centre();
    let axis = (middle(second) - middle(first)).try_normalize()?;
    let facing = |area: Point| area.normalize_or_zero().dot(axis).abs() > cos(30.0);
    let round = |ring: &[Point]| ring.len() >= 8 && edges(ring).all(|(p, q)| p.distance(q) < 0.6 * a.length().sqrt());
    if !(facing(a) && facing(b) && round(first) && round(second)) {
        return None;
    }
    let mut back = second.to_vec();
    if a.dot(b) > 0.0 {
        back.reverse();
    }
    let start = (0..back.len()).min_by(|i, j| back[*i].distance(first[0]).total_cmp(&back[*j].distance(first[0])))?;
    back.rotate_left(start);
    Some(first.iter().chain(&first[..1]).chain(&back).chain(&back[..1]).copied().collect())
}
