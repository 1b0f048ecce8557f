//! NURBS curves as points.

use glam::DVec4;
use hullcheck_model::hull::Point;

use super::polyline::away_from;
use super::values::{Values, number};
use super::xml::Node;

const MAX_DEGREE: usize = 25;
/// How far the control polygon of a piece may lie from its chord, in metres. The curve lies closer still.
const FLAT: f64 = 0.0004;
/// Each halving quarters the error, so this takes a kilometre to well under `FLAT`.
const MAX_HALVINGS: u32 = 16;

pub(super) fn flatten(node: Node, values: &Values) -> Result<Vec<Point>, String> {
    let properties = node.child("NURBSproperties").map(Node::tag);
    let rational = properties.and_then(|tag| tag.flag("isRational"));
    let mut control = control_points(node, rational, values)?;
    let vector = node.required("KnotVector")?;
    let words = vector.tag().raw("value").or_else(|| vector.content()).unwrap_or_default().split_ascii_whitespace();
    let mut knots = words.map(|word| number(word, vector)).collect::<Result<Vec<_>, _>>()?;
    let degree = match properties.and_then(|tag| tag.raw("degree")) {
        Some(text) => text.parse().ok(),
        None => knots.len().checked_sub(control.len() + 1),
    };
    let degree = degree
        .filter(|degree| (1..=MAX_DEGREE).contains(degree) && *degree < control.len())
        .ok_or("a NURBS3D has a degree that is not from 1 to 25, or too few control points for it")?;

    let periodic = properties.and_then(|tag| tag.raw("form")) == Some("Periodic");
    if periodic && knots.len() == control.len() + 2 * degree + 1 {
        control.extend_from_within(..degree);
    }
    // The two outermost knots play no part, and some kernels leave them out.
    let knots = match knots.len() + 1 {
        count if count == control.len() + degree + 2 => &mut knots[1..count - 2],
        count if count == control.len() + degree => &mut knots[..],
        _ => return Err("a NURBS3D has a number of knots that does not fit its control points and degree".into()),
    };
    if !knots.is_sorted() || knots[degree - 1] >= knots[control.len() - 1] {
        return Err("a NURBS3D has knots that do not rise".into());
    }

    let most = 4096 + 64 * control.len();
    let mut points = Vec::new();
    let mut bezier = Vec::with_capacity(degree + 1);
    for (local, knots) in control.windows(degree + 1).zip(knots.windows(2 * degree)) {
        if knots[degree - 1] < knots[degree] {
            bezier.clear();
            bezier.extend_from_slice(local);
            clamp(&mut bezier, knots);
            let start = project(bezier[0]);
            if points.last().is_none_or(|last: &Point| last.distance_squared(start) > FLAT * FLAT) {
                points.push(start);
            }
            subdivide(&mut bezier, MAX_HALVINGS, most, &mut points);
        }
    }
    if points.len() >= most || !points.iter().all(|point| point.is_finite()) {
        values.spend(points.len())?;
        return Err("a NURBS3D winds too wildly to be part of a hull".into());
    }
    Ok(points)
}

/// In homogeneous form.
fn control_points(node: Node, rational: Option<bool>, values: &Values) -> Result<Vec<DVec4>, String> {
    let mut control = Vec::new();
    for point in node.required("ControlPtList")?.children() {
        let weight = match point.tag().raw("weight").map_or(Ok(1.0), |text| number(text, point)) {
            Ok(weight) if (1e-9..=1e9).contains(&weight) => weight,
            _ if rational == Some(false) => 1.0,
            _ => return Err("a NURBS3D has a weight that is not a usable number above zero".into()),
        };
        control.push(values.point(point)?.extend(1.0) * weight);
    }
    Ok(control)
}

fn project(point: DVec4) -> Point {
    point.truncate() / point.w
}

/// Turns the control points of one knot span into those of its Bézier curve, by inserting both its knots.
fn clamp(points: &mut [DVec4], knots: &[f64]) {
    let degree = points.len() - 1;
    let (start, end) = (knots[degree - 1], knots[degree]);
    if knots[0] < start {
        for round in 1..degree {
            for i in 0..degree - round {
                let from = knots[i + round - 1];
                points[i] = points[i].lerp(points[i + 1], (start - from) / (knots[i + degree] - from));
            }
        }
    }
    if knots[2 * degree - 1] > end {
        for round in 1..degree {
            for i in (round + 1..=degree).rev() {
                points[i] = points[i - 1].lerp(points[i], (end - start) / (knots[degree + i - round] - start));
            }
        }
    }
}

/// Adds the points of a Bézier curve after its first. With weights above zero it lies within its control polygon.
fn subdivide(bezier: &mut [DVec4], halvings: u32, most: usize, points: &mut Vec<Point>) {
    let degree = bezier.len() - 1;
    let end = project(bezier[degree]);
    let away = away_from(project(bezier[0]), end);
    let flat = bezier[1..degree].iter().all(|inner| away(project(*inner)) <= FLAT * FLAT);
    if flat || halvings == 0 || points.len() >= most {
        points.push(end);
        return;
    }
    let mut left = [DVec4::ZERO; MAX_DEGREE + 1];
    for (round, first) in left[..=degree].iter_mut().enumerate() {
        *first = bezier[0];
        for i in 0..degree - round {
            bezier[i] = (bezier[i] + bezier[i + 1]) / 2.0;
        }
    }
    subdivide(&mut left[..=degree], halvings - 1, most, points);
    subdivide(bezier, halvings - 1, most, points);
}
