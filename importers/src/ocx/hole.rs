//! The catalogue's hole shapes, and their place in the ship.

use std::f64::consts::{FRAC_PI_2, PI, SQRT_2, TAU};

use hullcheck_model::hull::Point;

use super::chain;
use super::curve::{self, arc};
use super::polyline::thin_loop;
use super::units::Dimension;
use super::values::{Values, direction, number};
use super::xml::Node;

/// The loops of a `Hole2D` in its own axes: the width along x and the height along y, about the origin.
pub(super) fn shape(entry: Node, values: &Values) -> Result<Vec<Vec<Point>>, String> {
    for node in entry.children() {
        let half = |name| values.size(node, name).map(|size| size / 2.0);
        let optional = |name| values.positive(node, name, Dimension::Length).unwrap_or(0.0);
        let points = match node.name() {
            "Contour" => return Ok(chain::loops(curve::pieces([node], values)?)?.shape),
            "ParametricCircle" => super_ellipse(half("Diameter")?, half("Diameter")?, 2.0),
            "Ellipse" => super_ellipse(half("MajorDiameter")?, half("MinorDiameter")?, 2.0),
            "SuperElliptical" => {
                let exponent = node.tag().raw("exponent").map_or(Ok(2.0), |text| number(text, node))?;
                if exponent <= 0.0 {
                    return Err("SuperElliptical has an exponent that is not above zero".into());
                }
                match node.child("MajorDiameter") {
                    Some(_) => super_ellipse(half("MajorDiameter")?, half("MinorDiameter")?, exponent),
                    // Before 3.2 the schema's equation makes Height the half axis along x, and Width that along y.
                    None => super_ellipse(2.0 * half("Height")?, 2.0 * half("Width")?, exponent),
                }
            }
            "SymmetricalHole" => rounded(half("Width")?, half("Height")?, f64::INFINITY),
            "RectangularHole" => rounded(half("Width")?, half("Height")?, optional("FilletRadius")),
            "RectangularMickeyMouseEars" => {
                eared(half("Width")?, half("Height")?, values.size(node, "Radius")?, optional("Displacement"))
            }
            _ => continue,
        };
        values.spend(points.len())?;
        return Ok(vec![thin_loop(points)]);
    }
    Err("it has no shape that is known".into())
}

/// `shape` moved by the `Transformation` of a `Hole2DContour`.
pub(super) fn place(shape: &[Vec<Point>], node: Node, values: &Values) -> Result<Vec<Vec<Point>>, String> {
    let transformation = node.required("Transformation")?;
    let origin = values.point_in(transformation, "Origin")?;
    let u = direction(transformation, "PrimaryAxis")?;
    let w = u.cross(direction(transformation, "SecondaryAxis")?).try_normalize().ok_or("its two axes are parallel")?;
    let v = w.cross(u);
    values.spend(shape.iter().map(Vec::len).sum())?;
    Ok(shape.iter().map(|points| points.iter().map(|p| origin + u * p.x + v * p.y + w * p.z).collect()).collect())
}

fn super_ellipse(a: f64, b: f64, exponent: f64) -> Vec<Point> {
    let reach = a.max(b);
    let mut points = arc(Point::ZERO, Point::X * reach, Point::Y * reach, TAU);
    points.pop();
    let stretch = |along: f64| (along / reach).abs().min(1.0).powf(2.0 / exponent).copysign(along);
    points.into_iter().map(|point| Point::new(a * stretch(point.x), b * stretch(point.y), 0.0)).collect()
}

/// The whole outline from its corner in the first quadrant, which runs anticlockwise.
fn mirrored(corner: &[Point]) -> Vec<Point> {
    let flip = |x: f64, y: f64| move |point: &Point| *point * Point::new(x, y, 1.0);
    let upper = corner.iter().copied().chain(corner.iter().rev().map(flip(-1.0, 1.0)));
    upper.chain(corner.iter().map(flip(-1.0, -1.0))).chain(corner.iter().rev().map(flip(1.0, -1.0))).collect()
}

fn rounded(a: f64, b: f64, radius: f64) -> Vec<Point> {
    let radius = radius.min(a).min(b);
    let centre = Point::new(a - radius, b - radius, 0.0);
    mirrored(&if radius > 0.0 { arc(centre, Point::X * radius, Point::Y * radius, FRAC_PI_2) } else { vec![centre] })
}

/// Each ear is a circle on the corner's bisector, which passes `displacement` outside the corner.
fn eared(a: f64, b: f64, radius: f64, displacement: f64) -> Vec<Point> {
    let inset = ((radius - displacement) / SQRT_2).max(-radius / SQRT_2);
    let start = -(inset / radius).acos();
    let u = Point::new(start.cos(), start.sin(), 0.0) * radius;
    mirrored(&arc(Point::new(a - inset, b - inset, 0.0), u, Point::Z.cross(u), PI / 2.0 - 2.0 * start))
}
