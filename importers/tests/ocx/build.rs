//! Small exports, and measures of what is read from them.

use hullcheck_importers::ocx;
use hullcheck_model::Diagnostic;
use hullcheck_model::hull::{Hull, Point};

pub const UNITS: &str = r#"<UnitsML><UnitSet>
<Unit xml:id="m"><RootUnits><EnumeratedRootUnit unit="meter"/></RootUnits></Unit>
<Unit xml:id="mm"><RootUnits><EnumeratedRootUnit unit="meter" prefix="m"/></RootUnits></Unit>
<Unit xml:id="in"><RootUnits><EnumeratedRootUnit unit="inch"/></RootUnits></Unit>
<Unit xml:id="cm2"><UnitSymbol type="cm2"/></Unit><Unit xml:id="cm4"><UnitSymbol type="cm4"/></Unit>
<Unit xml:id="MPa"><UnitSymbol type="N"/><RootUnits><EnumeratedRootUnit unit="newton"/>
  <EnumeratedRootUnit unit="meter" prefix="m" powerNumerator="-2"/></RootUnits></Unit>
<Unit xml:id="Pa"><UnitSymbol type="Pa"/></Unit><Unit xml:id="kn"><UnitSymbol type="kn"/></Unit>
<Unit xml:id="uKG/M3"><RootUnits><EnumeratedRootUnit unit="gram" prefix="K"/>
  <EnumeratedRootUnit unit="meter" powerNumerator="-3"/></RootUnits></Unit>
</UnitSet></UnitsML>"#;

/// An export whose catalogue also holds the steel `A` and the flat bar `FB`.
pub fn export(vessel: &str, catalogue: &str) -> String {
    let flat = section("FB", "FlatBar", &[("Height", 100.0), ("Width", 10.0)]);
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<ocxXML xmlns="https://3docx.org/fileadmin//ocx_schema//V310//OCX_Schema.xsd" schemaVersion="3.1.0">
<Vessel id="V" name="Tern">
{vessel}
</Vessel>
<ClassCatalogue><Material id="A" GUIDRef="0a1b-c2" name="A" grade="A"/>{flat}{catalogue}</ClassCatalogue>
{UNITS}
</ocxXML>"#
    )
}

pub fn read(text: &str) -> (Hull, Vec<Diagnostic>) {
    ocx::read("hull.3docx", text.as_bytes()).unwrap()
}

/// The hull of an export that must give no warning.
pub fn sound(text: &str) -> Hull {
    let (hull, warnings) = read(text);
    assert_eq!(warnings, []);
    hull
}

pub fn quantity(name: &str, value: f64, unit: &str) -> String {
    format!(r#"<{name} numericvalue="{value}" unit="{unit}"/>"#)
}

pub fn sizes(sizes: &[(&str, f64)]) -> String {
    sizes.iter().map(|(name, mm)| quantity(name, *mm, "mm")).collect()
}

pub fn section(id: &str, kind: &str, mm: &[(&str, f64)]) -> String {
    format!(r#"<BarSection id="{id}"><Description>A bar</Description><{kind}>{}</{kind}></BarSection>"#, sizes(mm))
}

pub fn point(name: &str, [x, y, z]: [f64; 3]) -> String {
    format!(r#"<{name} coordinates="{x} {y} {z}" unit="m"/>"#)
}

pub fn line(start: [f64; 3], end: [f64; 3]) -> String {
    format!("<Line3D>{}{}</Line3D>", point("StartPoint", start), point("EndPoint", end))
}

pub fn polygon(corners: &[[f64; 3]]) -> String {
    let points: String = corners.iter().map(|corner| point("Point3D", *corner)).collect();
    format!(r#"<PolyLine3D isClosed="true">{points}</PolyLine3D>"#)
}

/// Level, from `x` forward and from the centre line to port.
pub fn rectangle(x: f64, length: f64, breadth: f64) -> String {
    polygon(&[[x, 0.0, 0.0], [x + length, 0.0, 0.0], [x + length, breadth, 0.0], [x, breadth, 0.0]])
}

/// Each control point is x, y and its weight.
pub fn nurbs(degree: usize, knots: &str, control: &[[f64; 3]]) -> String {
    let point =
        |[x, y, weight]: &[f64; 3]| format!(r#"<ControlPoint coordinates="{x} {y} 0" unit="m" weight="{weight}"/>"#);
    let points: String = control.iter().map(point).collect();
    format!(
        r#"<NURBS3D><NURBSproperties degree="{degree}"/><KnotVector value="{knots}"/><ControlPtList>{points}</ControlPtList></NURBS3D>"#
    )
}

/// 8 mm of steel `A`.
pub fn plate(id: &str, contour: &str) -> String {
    format!(
        r#"<Plate id="{id}"><PlateMaterial localRef="A"><Thickness numericvalue="8" unit="mm"/></PlateMaterial><OuterContour>{contour}</OuterContour></Plate>"#
    )
}

pub fn bar(kind: &str, section: &str, inside: &str) -> String {
    format!(r#"<{kind} id="B"><MaterialRef localRef="A"/><SectionRef localRef="{section}"/>{inside}</{kind}>"#)
}

pub fn trace(curves: &str) -> String {
    format!("<TraceLine><CompositeCurve3D>{curves}</CompositeCurve3D></TraceLine>")
}

/// A panel of one plate, 2 m by 1 m, that also holds `more`.
pub fn panel(more: &str) -> String {
    format!(r#"<Panel id="P"><ComposedOf>{}</ComposedOf>{more}</Panel>"#, plate("PL", &rectangle(0.0, 2.0, 1.0)))
}

/// The loops that `contour` gives a plate.
pub fn outline(contour: &str) -> Vec<Vec<Point>> {
    sound(&export(&plate("PL", contour), "")).plates.remove(0).outline.unwrap()
}

pub fn length(points: &[Point]) -> f64 {
    points.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

pub fn perimeter(points: &[Point]) -> f64 {
    length(points) + points[0].distance(points[points.len() - 1])
}

/// Of a flat loop.
pub fn area(points: &[Point]) -> f64 {
    points.iter().zip(points.iter().cycle().skip(1)).map(|(a, b)| a.cross(*b)).sum::<Point>().length() / 2.0
}

#[track_caller]
pub fn assert_near(got: f64, expected: f64, share: f64) {
    assert!((got / expected - 1.0).abs() <= share, "{got} is not {expected}");
}

#[track_caller]
pub fn assert_says(text: &str, words: &[&str]) {
    assert!(words.iter().all(|word| text.contains(word)), "{words:?} are not all in: {text}");
}
