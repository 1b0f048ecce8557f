//! Curves, their chaining, and openings.

use std::f64::consts::PI;

use hullcheck_model::hull::Point;
use proptest::prelude::*;

use crate::build::*;

fn traced(curves: &str) -> Vec<Point> {
    sound(&export(&bar("Stiffener", "FB", &trace(curves)), "")).stiffeners.remove(0).trace.unwrap()
}

fn arc(start: [f64; 3], middle: [f64; 3], end: [f64; 3]) -> String {
    let points = point("StartPoint", start) + &point("IntermediatePoint", middle) + &point("EndPoint", end);
    format!("<CircumArc3D>{points}</CircumArc3D>")
}

fn circle(z: f64, diameter: f64) -> String {
    let inside = quantity("Diameter", diameter, "m") + &point("Center", [0.0, 0.0, z]);
    format!(r#"<Circle3D>{inside}<Normal x="0" y="0" z="2"/></Circle3D>"#)
}

#[test]
fn straight_runs_give_two_points() {
    let cubic = nurbs(3, "0 0 0 0 0.3 1 1 1 1", &[0.0, 1.0, 1.5, 4.0, 6.0].map(|x| [x, x / 2.0, 1.0]));
    assert_eq!(traced(&(cubic + &line([6.0, 3.0, 0.0], [8.0, 4.0, 0.0]))), [Point::ZERO, Point::new(8.0, 4.0, 0.0)]);
    let from_mid_edge = [[1.0, 0.0, 0.0], [2.0, 0.0, 0.0], [2.0, 1.0, 0.0], [1.5, 1.0, 0.0], [0.0, 1.0, 0.0], [0.0; 3]];
    assert_eq!(outline(&polygon(&from_mid_edge))[0].len(), 4);
}

/// A B-spline whose control points are the polar form of (t, t²) at its knots is that parabola.
#[test]
fn b_splines_of_any_degree_and_knots_lie_on_their_curve() {
    for degree in 2..=5 {
        let knots: Vec<f64> = (0..2 * degree + 5).map(|i| (i as f64 / 5.0).powf(1.3)).collect();
        let polar = |knots: &[f64]| {
            let (sum, squares) = (knots.iter().sum::<f64>(), knots.iter().map(|t| t * t).sum::<f64>());
            [sum / degree as f64, (sum * sum - squares) / (degree * (degree - 1)) as f64, 1.0]
        };
        let inner = &knots[1..knots.len() - 1];
        let control: Vec<_> = inner.windows(degree).map(polar).collect();
        for written in [&knots, inner] {
            let written: Vec<_> = written.iter().map(f64::to_string).collect();
            let points = traced(&nurbs(degree, &written.join(" "), &control));
            assert!(points.len() > 5 && points.iter().all(|point| (point.y - point.x * point.x).abs() < 1e-9));
            assert_near(points[0].x, knots[degree], 1e-9);
            assert_near(points[points.len() - 1].x, knots[control.len()], 1e-9);
        }
    }
}

#[test]
fn arcs_go_through_their_middle_point() {
    assert_near(length(&traced(&arc([2.0, 0.0, 0.0], [-2.0, 0.0, 0.0], [0.0, 0.0, 2.0]))), 3.0 * PI, 2e-4);
    assert_eq!(traced(&arc([0.0; 3], [1.0, 0.0, 0.0], [2.0, 0.0, 0.0])), [Point::ZERO, Point::X * 2.0]);
}

#[test]
fn circles_and_ellipses_have_their_area() {
    let three = [[1.0, 0.0, 0.0], [0.0, 0.0, 1.0], [-1.0, 0.0, 0.0]].map(|at| point("Point3D", at)).concat();
    let ellipse = |major: f64, minor: f64, stated: f64| {
        let sizes = sizes(&[("MajorDiameter", major), ("MinorDiameter", minor), ("CurveLength", stated)]);
        let centre = point("Center", [1.0; 3]);
        format!(r#"<Ellipse3D>{sizes}{centre}<MajorAxis direction="0 1 0"/><MinorAxis direction="0 0 1"/></Ellipse3D>"#)
    };
    for (curve, expected) in [
        (circle(0.0, 2.0), PI),
        (format!("<CircumCircle3D><Positions>{three}</Positions></CircumCircle3D>"), PI),
        (ellipse(4000.0, 2000.0, 0.0), 2.0 * PI),
        // Half axes in place of diameters, with the length of the whole ellipse.
        (ellipse(2000.0, 1000.0, 9688.0), 2.0 * PI),
    ] {
        assert_near(area(&outline(&curve)[0]), expected, 0.002);
    }
}

#[test]
fn points_are_read_in_every_spelling() {
    let old = format!(
        "<Point3D>{}</Point3D>",
        quantity("Z", 0.0, "m") + &quantity("X", 2000.0, "mm") + &quantity("Y", 0.0, "m")
    );
    let curve = format!(
        r#"<NURBS3D><KnotVector value="0 0 1 2 2"/><ControlPtList><ControlPoint>{old}</ControlPoint>
        <ControlPoint><Point3D cooordinates='2 1 0' unit = 'm'/></ControlPoint>
        <ControlPoint coordinates="0 0 100" unit="in"/></ControlPtList></NURBS3D>"#
    );
    assert_eq!(traced(&curve), [Point::new(2.0, 0.0, 0.0), Point::new(2.0, 1.0, 0.0), Point::new(0.0, 0.0, 2.54)]);
}

/// An L of 3 m².
const CORNERS: [[f64; 3]; 7] =
    [[0.0; 3], [2.0, 0.0, 0.0], [2.0, 1.0, 0.0], [1.0, 1.0, 0.0], [1.0, 2.0, 0.0], [0.0, 2.0, 0.0], [0.0; 3]];

proptest! {
    #[test]
    fn pieces_chain_in_any_order_and_direction(
        order in Just([0, 1, 2, 3, 4, 5]).prop_shuffle(),
        reversed: [bool; 6],
        rounding in prop::array::uniform6(-0.001..0.001),
    ) {
        let piece = |i: usize| {
            let (start, end) = (CORNERS[i].map(|along| along + rounding[i]), CORNERS[i + 1]);
            if reversed[i] { line(end, start) } else { line(start, end) }
        };
        let loops = outline(&order.map(piece).concat());
        prop_assert_eq!((loops.len(), loops[0].len()), (1, 6));
        assert_near(area(&loops[0]), 3.0, 0.003);
        assert_near(length(&traced(&order.into_iter().filter(|i| *i != 5).map(piece).collect::<String>())), 6.0, 0.003);
    }
}

#[test]
fn a_contour_may_touch_itself_or_hold_two_loops() {
    let keyhole = [[0, 0], [4, 0], [4, 4], [0, 4], [0, 0], [1, 2], [2, 2], [2, 1], [0, 0]]
        .map(|[x, y]| [x.into(), y.into(), 0.0]);
    let loops = outline(&keyhole.windows(2).map(|pair| line(pair[0], pair[1])).collect::<String>());
    assert_eq!(loops.iter().map(|points| area(points)).collect::<Vec<_>>(), [14.0]);
    assert_eq!(outline(&(circle(0.0, 1.0) + &circle(3.0, 1.0))).len(), 2);
}

#[test]
fn a_small_gap_is_closed_aloud_and_a_missing_side_marks_the_plate() {
    let sides = |last: f64| {
        let lines: String = CORNERS[..6].windows(2).map(|pair| line(pair[0], pair[1])).collect();
        read(&export(&plate("PL", &(lines + &line(CORNERS[5], [0.0, last, 0.0]))), ""))
    };
    let (hull, warnings) = sides(0.02);
    assert_eq!(area(&hull.plates[0].outline.as_ref().unwrap()[0]), 3.0);
    assert_says(&warnings[0].to_string(), &["PL", "open", "20 mm"]);
    let (hull, warnings) = sides(1.5);
    assert_says(hull.plates[0].outline.as_ref().unwrap_err(), &["open", "1500 mm"]);
    assert_eq!(warnings.len(), 1);
}

#[test]
fn a_trace_runs_across_its_gaps_in_order() {
    let piece = |from: f64| line([from, 0.0, 0.0], [from + 1.0, 0.0, 0.0]);
    let (hull, warnings) =
        read(&export(&bar("Stiffener", "FB", &trace(&[2.0, 0.0, 4.5, 6.0].map(piece).concat())), ""));
    assert_eq!(length(hull.stiffeners[0].trace.as_ref().unwrap()), 7.0);
    assert_says(&warnings[0].message, &["gap of 1500 mm"]);
}

/// The hole at x = 5 and z = 3, with its own x to port and its own y up.
fn placed(shape: &str) -> Vec<Point> {
    let cut = format!(
        r#"<CutBy><Hole2DContour><HoleRef localRef="H"/><Transformation>{}<PrimaryAxis direction="0 1 0"/>
        <SecondaryAxis direction="0 0 1"/></Transformation></Hole2DContour></CutBy>"#,
        point("Origin", [5.0, 0.0, 3.0])
    );
    sound(&export(&panel(&cut), &format!(r#"<Hole2D id="H">{shape}</Hole2D>"#))).panels.remove(0).openings.remove(0)
}

#[test]
fn catalogue_holes_are_placed_in_the_ship() {
    let shape = |kind: &str, mm: &[(&str, f64)]| format!("<{kind}>{}</{kind}>", sizes(mm));
    let [height, width] = [("Height", 600.0), ("Width", 400.0)];
    let diameters = [("MajorDiameter", 600.0), ("MinorDiameter", 400.0)];
    let ears = [height, width, ("Radius", 50.0), ("Displacement", 50.0)];
    for (shape, expected_area, [port, top]) in [
        (shape("ParametricCircle", &[("Diameter", 100.0)]), PI * 0.0025, [0.05, 3.05]),
        (shape("RectangularHole", &[height, width]), 0.24, [0.2, 3.3]),
        (shape("RectangularHole", &[height, width, ("FilletRadius", 100.0)]), 0.24 - (4.0 - PI) * 0.01, [0.2, 3.3]),
        (shape("SymmetricalHole", &[height, width]), 0.08 + PI * 0.04, [0.2, 3.3]),
        (shape("SuperElliptical", &[height, width]), PI * 0.24, [0.6, 3.4]),
        (shape("SuperElliptical", &diameters), PI * 0.06, [0.3, 3.2]),
        (shape("Ellipse", &diameters), PI * 0.06, [0.3, 3.2]),
        (shape("RectangularMickeyMouseEars", &ears), 0.24 + 3.0 * PI * 0.0025, [0.25, 3.35]),
        (format!("<Contour>{}</Contour>", rectangle(0.0, 0.3, 0.1)), 0.03, [0.3, 3.1]),
    ] {
        let points = placed(&shape);
        assert_near(area(&points), expected_area, 0.01);
        let furthest = points.iter().copied().reduce(Point::max).unwrap();
        assert!(furthest.abs_diff_eq(Point::new(5.0, port, top), 0.001), "{furthest} for {shape}");
    }
}
