//! Steel and aluminium from entries that disagree with themselves.

use hullcheck_model::{Diagnostic, Material, Metal};

use crate::build::*;

fn material(element: &str, attributes: &str, inside: &str) -> (Result<Material, String>, Vec<Diagnostic>) {
    let entry = format!(r#"<{element} id="M" {attributes}>{inside}</{element}>"#);
    let (mut hull, warnings) = read(&export(&panel("").replace(r#"localRef="A""#, r#"localRef="M""#), &entry));
    (hull.plates.remove(0).material.map(|material| (*material).clone()).map_err(|flaw| flaw.to_string()), warnings)
}

#[test]
fn the_less_favourable_yield_is_taken_and_reported() {
    for (attributes, stated, expected, conflict) in [
        (r#"name="AH36" grade="A36""#, 355.0, 355.0, false),
        (r#"name="GradeA" grade="A""#, 207.0, 207.0, true),
        (r#"name="EH36" grade="E36""#, 235.0, 235.0, true),
        (r#"name="Mild" grade="A""#, 355.0, 235.0, true),
        (r#"name="GradeA36" grade="A""#, 355.0, 235.0, true),
        (r#"name="HT32" grade="A36""#, 355.0, 315.0, true),
        (r#"name="AH36" grade="A36""#, 0.0, 355.0, true),
        (r#"name="HT36" grade="A36""#, 2_304_563.0, 355.0, true),
        (r#"name="Shell steel" grade="DH""#, 390.0, 390.0, false),
        (r#"name="Shell steel" grade="DH""#, 235.0, 235.0, true),
    ] {
        let (material, warnings) = material("Material", attributes, &quantity("YieldStress", stated * 1e6, "Pa"));
        let material = material.unwrap();
        assert_eq!(material.metal, Metal::Steel { yield_mpa: expected }, "{attributes}");
        assert_eq!((material.note.is_some(), warnings.len()), (conflict, usize::from(conflict)), "{attributes}");
    }
}

#[test]
fn a_conflict_in_a_material_that_no_part_uses_is_not_reported() {
    let unused = format!(r#"<Material id="M" grade="A36">{}</Material>"#, quantity("YieldStress", 235.0, "MPa"));
    assert_eq!(read(&export(&panel(""), &unused)).1, []);
}

#[test]
fn aluminium_is_recognised_although_its_grade_says_steel() {
    let (light, heavy) = (quantity("Density", 2660.0, "uKG/M3"), quantity("Density", 7850.0, "uKG/M3"));
    let described = format!("{light}<Description>Plate to EN AW-5083 H116</Description>");
    for (element, attributes, inside) in [
        ("Material", r#"name="5083-H116" grade="A""#, ""),
        ("Material", r#"name="Hull plate AW5083 H116, rev 2" grade="A""#, &light),
        ("Material", r#"name="Stock 5083_H116" grade="A""#, &heavy),
        ("Material", r#"name="Hull" grade="A""#, &described),
        ("Aluminium", r#"name="Hull 5083 H116" alloyDesignation="5083""#, ""),
        ("Aluminium", r#"name="Hull" alloyDesignation="AA5083-H116""#, ""),
    ] {
        let Metal::Aluminium(alloy) = material(element, attributes, inside).0.unwrap().metal else {
            panic!("{attributes} is taken as steel")
        };
        assert_eq!((alloy.number.as_str(), alloy.temper.as_deref()), ("5083", Some("H116")), "{attributes}");
    }
}

#[test]
fn what_is_not_steel_is_never_taken_as_grade_a() {
    for (attributes, inside) in [
        (r#"name="A" grade="A""#, quantity("Density", 2700.0, "uKG/M3")),
        (r#"name="A" grade="A""#, quantity("Density", 2.7, "uKG/M3")),
        (r#"name="Hull" grade="A""#, quantity("YoungsModulus", 70_000.0, "MPa")),
        (r#"name="Aluminum" grade="A""#, String::new()),
        (r#"name="GRP" grade="A""#, quantity("Density", 1600.0, "uKG/M3")),
    ] {
        let (material, warnings) = material("Material", attributes, &inside);
        assert_says(&material.unwrap_err(), &["line 6", "5083-H116", "Overrides"]);
        assert_eq!(warnings.len(), 1);
    }
}

#[test]
fn a_guid_that_two_materials_share_finds_neither() {
    let vessel = panel("").replace(r#"localRef="A""#, r#"GUIDRef="0a1b-c2""#);
    let (hull, _) = read(&export(&vessel, r#"<Material id="M" GUIDRef="0a1b-c2" grade="A36"/>"#));
    assert_says(hull.plates[0].material.as_ref().unwrap_err(), &["two different"]);
}
