//! A test for each public report on OCX in use. The numbers are issues of OCXStandard/OCX_Schema.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use hullcheck_model::Profile;
use hullcheck_model::hull::Point;

use crate::build::*;
use crate::sections::profile;

/// 167.
#[test]
fn a_version_3_file_may_have_the_namespace_of_version_2() {
    let text = export(&panel(""), "")
        .replace(
            "https://3docx.org/fileadmin//ocx_schema//V310//OCX_Schema.xsd",
            "http://data.dnvgl.com/Schemas/ocxXMLSchema",
        )
        .replace("3.1.0", "3.0.0");
    let hull = sound(&text);
    assert_eq!(hull.schema_version.as_deref(), Some("3.0.0"));
    assert_eq!(area(&hull.plates[0].outline.as_ref().unwrap()[0]), 2.0);
}

/// 154.
#[test]
fn one_key_is_enough_and_none_marks_the_part() {
    let with = |keys: &str| read(&export(&panel(""), "").replace(r#"localRef="A""#, keys));
    for keys in [
        r#"localRef="A""#,
        r#"GUIDRef="0a1b-c2""#,
        r#"localRef="A" GUIDRef="ff""#,
        r#"localRef="x" ocx:GUIDRef="0a1b-c2""#,
    ] {
        assert_eq!(with(keys).0.plates[0].material.as_ref().unwrap().name, "A", "{keys}");
    }
    for keys in ["", r#"localRef="x" GUIDRef="ff""#] {
        let (hull, warnings) = with(keys);
        assert_says(hull.plates[0].material.as_ref().unwrap_err(), &["leads nowhere", "Overrides"]);
        assert_eq!(hull.plates[0].thickness_mm, Ok(8.0));
        assert_eq!(warnings.len(), 1);
    }
}

/// 199.
#[test]
fn guids_are_the_same_in_upper_case_and_braces() {
    let text = export(&panel(""), "")
        .replace(r#"localRef="A""#, r#"GUIDRef="{0A1B-C2}""#)
        .replace(r#"id="PL""#, r#"id="PL" GUIDRef="{77AB-CD}""#);
    let hull = sound(&text);
    assert!(hull.plates[0].material.is_ok());
    assert_eq!(hull.plates[0].part.guid.as_deref(), Some("77ab-cd"));
}

/// 186.
#[test]
fn renewed_guids_change_nothing_else() {
    let text = export(&panel(""), "").replace(r#"localRef="A""#, r#"GUIDRef="0a1b-c2""#);
    assert_eq!(format!("{:?}", sound(&text)), format!("{:?}", sound(&text.replace("0a1b-c2", "9f8e-d7"))));
}

/// 256.
#[test]
fn a_bulb_flat_is_the_same_whichever_width_is_given() {
    let [height, web] = [("Height", 200.0), ("WebThickness", 10.0)];
    for sizes in [&[height, web][..], &[height, web, ("FlangeWidth", 38.0)], &[height, web, ("FlangeWidth", 28.0)]] {
        assert_eq!(profile("BulbFlat", sizes), Profile::Bulb { height: 200.0, thickness: 10.0 });
    }
}

/// 157.
#[test]
fn both_spellings_give_one_half_round() {
    let new = profile("HalfRoundBar", &[("Diameter", 60.0)]);
    assert_eq!(profile("HalfRoundBar", &[("Height", 30.0), ("Width", 60.0)]), new);
    assert_eq!(profile("HalfRoundBar", &[("Height", 60.0), ("Width", 30.0)]), new);
    assert_near(new.section().area, PI * 30.0 * 30.0 / 2.0, 0.001);
    assert_near(new.section().centroid, 4.0 * 30.0 / (3.0 * PI), 0.001);
}

/// 260.
#[test]
fn a_hole_named_outer_contour_is_a_hole() {
    let hole =
        format!("<PlateCutBy><OuterContour>{}</OuterContour></PlateCutBy><PlateMaterial", rectangle(0.5, 0.2, 0.5));
    let plate = sound(&export(&panel("").replacen("<PlateMaterial", &hole, 1), "")).plates.remove(0);
    assert_eq!(plate.outline.unwrap().iter().map(|points| area(points)).collect::<Vec<_>>(), [2.0]);
    assert_near(area(&plate.openings[0]), 0.1, 1e-9);
}

/// 233.
#[test]
fn a_panel_may_be_in_two_pieces() {
    let (aft, fore) = (rectangle(0.0, 2.0, 1.0), rectangle(3.0, 1.0, 1.0));
    for between in ["", "</OuterContour><OuterContour>"] {
        let hull = sound(&export(&panel(&format!("<OuterContour>{aft}{between}{fore}</OuterContour>")), ""));
        assert_eq!(hull.panels[0].outline.iter().map(|points| area(points)).collect::<Vec<_>>(), [2.0, 1.0]);
    }
}

/// 252.
#[test]
fn a_unit_may_be_only_a_symbol_in_text() {
    let units = r#"<UnitsML><UnitSet><Unit xml:id="m"><UnitSymbol type="ASCII">m</UnitSymbol></Unit>
        <Unit xml:id="mm"><UnitSymbol type="ASCII"> cm </UnitSymbol></Unit></UnitSet></UnitsML>"#;
    assert_eq!(sound(&export(&panel(""), "").replace(UNITS, units)).plates[0].thickness_mm, Ok(80.0));
}

pub fn frames(planes: &[(&str, f64)], structure: &str) -> Vec<(Option<f64>, f64)> {
    let plane =
        |(keys, x): &(&str, f64)| format!("<RefPlane {keys}>{}</RefPlane>", quantity("ReferenceLocation", *x, "m"));
    let planes: String = planes.iter().map(plane).collect();
    let hull = sound(&export(
        &format!("<CoordinateSystem><XRefPlanes>{planes}</XRefPlanes></CoordinateSystem>{structure}"),
        "",
    ));
    hull.frames.iter().map(|frame| (frame.number, frame.x)).collect()
}

/// 160.
#[test]
fn helper_planes_are_no_frames() {
    let numbered =
        [(r#"id="FR1" name="X0.75""#, 0.75), (r#"id="BL1" name="X-3""#, -3.0), (r#"id="FR0" name="X0""#, 0.0)];
    assert_eq!(frames(&numbered, &panel("")), [(Some(0.0), 0.0), (Some(1.0), 0.75)]);
    let hidden =
        [(r#"id="13" name="X2" displayGrid="true""#, 2.0), (r#"id="14" name="X2.3" displayGrid="false""#, 2.3)];
    assert_eq!(frames(&hidden, &panel("")), [(None, 2.0)]);
}

/// 238.
#[test]
fn a_tilted_web_keeps_every_inclination() {
    let inclination = |web: &str, x: f64| {
        format!(r#"<Inclination><WebDirection direction="{web}"/>{}</Inclination>"#, point("Position", [x, 0.0, 0.0]))
    };
    let inside = trace(&line([0.0; 3], [2.0, 0.0, 0.0])) + &inclination("0 0 2", 0.0) + &inclination("0 3 4", 2.0);
    let hull = sound(&export(&panel(&format!("<StiffenedBy>{}</StiffenedBy>", bar("Stiffener", "FB", &inside))), ""));
    let [first, second] = hull.stiffeners[0].inclinations[..] else { panic!("not two inclinations") };
    assert_eq!((first.web, second.position), (Point::Z, Some(Point::X * 2.0)));
    assert!(second.web.abs_diff_eq(Point::new(0.0, 0.6, 0.8), 1e-12));
}

/// 161.
#[test]
fn a_plate_may_be_outside_any_panel() {
    let hull = sound(&export(&(panel("") + &plate("loose", &rectangle(5.0, 1.0, 1.0))), ""));
    assert_eq!(hull.plates.iter().map(|plate| plate.panel).collect::<Vec<_>>(), [Some(0), None]);
}

/// 76.
#[test]
fn an_item_pointer_may_stand_for_a_grid_reference() {
    let with = |target: &str| {
        let limit = format!(r#"<LimitedBy><OcxItemPtr localRef="{target}" refType="ocx:GridRef"/></LimitedBy>"#);
        read(&export(
            &(panel(&limit) + r#"<CoordinateSystem><YRefPlanes><RefPlane id="Y0"/></YRefPlanes></CoordinateSystem>"#),
            "",
        ))
    };
    assert_eq!(with("Y0").1, []);
    let (hull, warnings) = with("Y1");
    assert!(hull.plates[0].outline.is_ok());
    assert_says(&warnings[0].to_string(), &["line 4", "OcxItemPtr \"Y1\" leads nowhere"]);
}

/// skfcz/OCXReader 6.
#[test]
fn a_nurbs_circle_has_the_length_and_area_of_a_circle() {
    let corners = [
        [3.0, 0.0],
        [3.0, 3.0],
        [0.0, 3.0],
        [-3.0, 3.0],
        [-3.0, 0.0],
        [-3.0, -3.0],
        [0.0, -3.0],
        [3.0, -3.0],
        [3.0, 0.0],
    ];
    let control = corners.map(|[x, y]| [x, y, if x * y == 0.0 { 1.0 } else { FRAC_1_SQRT_2 }]);
    let points = &outline(&nurbs(2, "0 0 0 25 25 50 50 75 75 100 100 100", &control))[0];
    assert_near(perimeter(points), 2.0 * PI * 3.0, 2e-4);
    assert_near(area(points), PI * 9.0, 5e-4);
    assert!(points.iter().all(|point| (point.length() - 3.0).abs() < 1e-9));
    assert!(points.windows(2).all(|chord| 3.0 - chord[0].midpoint(chord[1]).length() < 0.001));
    // 122 equal chords are the fewest that stay within a millimetre.
    assert!(points.len() <= 3 * 122, "{} points", points.len());
}
