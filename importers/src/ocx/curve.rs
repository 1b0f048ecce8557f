//! Every kind of curve as runs of points.

use std::f64::consts::TAU;

use glam::DVec2;
use hullcheck_model::hull::Point;

use super::units::Dimension;
use super::values::{FURTHEST, Values, direction};
use super::xml::{Node, excerpt};
use super::{nurbs, polyline};

/// How far an arc may lie from its chords, in metres.
const SAGITTA: f64 = 0.00025;

pub(super) fn is_curve(name: &str) -> bool {
    matches!(
        name,
        "CompositeCurve3D"
            | "Line3D"
            | "NURBS3D"
            | "PolyLine3D"
            | "CircumArc3D"
            | "Circle3D"
            | "CircumCircle3D"
            | "Ellipse3D"
    )
}

/// The curves among the children of each of `holders`, in the order and direction written.
pub(super) fn pieces<'t, 'a: 't>(
    holders: impl IntoIterator<Item = Node<'t, 'a>>,
    values: &Values,
) -> Result<Vec<Vec<Point>>, String> {
    let mut pieces = Vec::new();
    for holder in holders {
        collect(holder, values, &mut pieces)?;
    }
    Ok(pieces)
}

fn collect(holder: Node, values: &Values, pieces: &mut Vec<Vec<Point>>) -> Result<(), String> {
    for node in holder.children() {
        if is_curve(node.name()) {
            values.spend(1)?;
        }
        let piece = match node.name() {
            "CompositeCurve3D" | "Contour3D" | "FreeEdgeCurve3D" => {
                collect(node, values, pieces)?;
                continue;
            }
            "Line3D" => vec![values.point_in(node, "StartPoint")?, values.point_in(node, "EndPoint")?],
            "NURBS3D" => nurbs::flatten(node, values)?,
            "PolyLine3D" => poly_line(node, values)?,
            "CircumArc3D" => circum_arc(node, values)?,
            "Circle3D" => {
                let (u, v) = direction(node, "Normal")?.any_orthonormal_pair();
                let radius = values.size(node, "Diameter")? / 2.0;
                arc(values.point_in(node, "Center")?, u * radius, v * radius, TAU)
            }
            "CircumCircle3D" => circum_circle(node, values)?,
            "Ellipse3D" => ellipse(node, values)?,
            other if other.ends_with("3D") && other != "Point3D" => {
                return Err(format!("{} is not a kind of curve that is known", excerpt(other)));
            }
            _ => continue,
        };
        values.spend(piece.len())?;
        pieces.push(piece);
    }
    Ok(())
}

fn points_in(node: Node, values: &Values) -> Result<Vec<Point>, String> {
    node.descendants().filter(|inner| inner.name() == "Point3D").map(|point| values.point(point)).collect()
}

fn poly_line(node: Node, values: &Values) -> Result<Vec<Point>, String> {
    let mut points = points_in(node, values)?;
    let &[first, .., last] = points.as_slice() else { return Err("a PolyLine3D has fewer than two points".into()) };
    if node.tag().flag("isClosed") == Some(true) && first != last && points.len() > 2 {
        points.push(first);
    }
    Ok(points)
}

/// The points `centre + u cos θ + v sin θ` for θ from 0 to `sweep`.
pub(super) fn arc(centre: Point, u: Point, v: Point, sweep: f64) -> Vec<Point> {
    let step = (8.0 * SAGITTA / u.length().max(v.length())).sqrt().min(TAU / 48.0);
    // A multiple of four keeps the extreme points of a whole circle.
    let steps = ((sweep / step / 4.0).ceil() as usize).clamp(1, 1024) * 4;
    let turn = DVec2::from_angle(sweep / steps as f64);
    let mut angle = DVec2::X;
    let next = |_| {
        let point = centre + u * angle.x + v * angle.y;
        angle = turn.rotate(angle);
        point
    };
    (0..=steps).map(next).collect()
}

/// The centre of the circle from `a` through `b` to `c`, and its radii to `a` and a quarter turn on.
fn circle_through(a: Point, b: Point, c: Point) -> Option<(Point, Point, Point)> {
    let (ab, ac) = (b - a, c - a);
    let normal = ab.cross(ac);
    let to_centre = (normal.cross(ab) * ac.length_squared() + ac.cross(normal) * ab.length_squared())
        / (2.0 * normal.length_squared());
    (to_centre.length() < 100.0 * FURTHEST).then(|| (a + to_centre, -to_centre, to_centre.cross(normal.normalize())))
}

fn circum_arc(node: Node, values: &Values) -> Result<Vec<Point>, String> {
    let at = |name| values.point_in(node, name);
    let (start, middle, end) = (at("StartPoint")?, at("IntermediatePoint")?, at("EndPoint")?);
    let Some((centre, u, v)) = circle_through(start, middle, end) else {
        if start.distance(end) < SAGITTA && start.distance(middle) > 10.0 * SAGITTA {
            return Err("a CircumArc3D ends where it starts, which leaves its plane unknown".into());
        }
        return Ok(vec![start, end]);
    };
    let sweep = (end - centre).dot(v).atan2((end - centre).dot(u)).rem_euclid(TAU);
    if sweep * u.length() > FURTHEST {
        return Err("a CircumArc3D is over 10 km long".into());
    }
    let mut points = arc(centre, u, v, sweep);
    let last = points.len() - 1;
    (points[0], points[last]) = (start, end);
    Ok(points)
}

fn circum_circle(node: Node, values: &Values) -> Result<Vec<Point>, String> {
    let circle = match *points_in(node, values)? {
        [a, b, c, ..] => circle_through(a, b, c).filter(|(_, radius, _)| radius.length() < FURTHEST),
        _ => None,
    };
    let (centre, u, v) = circle.ok_or("a CircumCircle3D does not have three points that make a circle")?;
    Ok(arc(centre, u, v, TAU))
}

fn ellipse(node: Node, values: &Values) -> Result<Vec<Point>, String> {
    let centre = values.point_in(node, "Center")?;
    let major = direction(node, "MajorAxis")?;
    let minor =
        direction(node, "MinorAxis").or_else(|_| direction(node, "Normal").map(|normal| normal.cross(major)))?;
    let (u, v) = (major * values.size(node, "MajorDiameter")?, minor * values.size(node, "MinorDiameter")?);
    let points = arc(centre, u / 2.0, v / 2.0, TAU);
    // PROSTEP writes the half axes as diameters, which its stated length gives away.
    let stated = ["CurveLength", "Length"].iter().find_map(|name| values.positive(node, name, Dimension::Length));
    let halved = stated.is_some_and(|stated| (stated / polyline::length(&points) - 2.0).abs() < 0.02);
    Ok(if halved { arc(centre, u, v, TAU) } else { points })
}
