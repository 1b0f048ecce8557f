//! Every kind of section, against closed forms.

use hullcheck_model::Profile;

use crate::build::*;

fn of_entry(entry: &str) -> Result<Profile, String> {
    let text = export(&bar("Pillar", "S", &trace(&line([0.0; 3], [0.0, 0.0, 2.0]))), entry);
    read(&text).0.pillars.remove(0).profile.map(|profile| (*profile).clone()).map_err(|flaw| flaw.to_string())
}

pub fn profile(kind: &str, mm: &[(&str, f64)]) -> Profile {
    of_entry(&section("S", kind, mm)).unwrap()
}

const FLANGED: [(&str, f64); 5] =
    [("FlangeThickness", 10.0), ("Width", 100.0), ("Height", 200.0), ("WebThickness", 8.0), ("Overshoot", 20.0)];

#[test]
fn common_kinds_keep_their_sizes() {
    for (profile, name) in [
        (profile("FlatBar", &[("Height", 80.0), ("Width", 8.0)]), "FB 80x8"),
        (profile("LBar", &FLANGED), "L 200x100x8x10"),
        (profile("TBar", &FLANGED), "T 200x8/100x10"),
        (profile("Tube", &[("Diameter", 88.9), ("Thickness", 6.3)]), "CHS 88.9x6.3"),
        (profile("Tube", &[("Height", 88.9), ("Thickness", 6.3)]), "CHS 88.9x6.3"),
        (profile("RectangularTube", &[("Height", 100.0), ("Width", 60.0), ("Thickness", 5.0)]), "RHS 100x60x5"),
        (profile("RoundBar", &[("Height", 50.0)]), "RB 50"),
        (profile("RoundBar", &[("Diameter", 50.0)]), "RB 50"),
    ] {
        assert_eq!(profile.to_string(), name);
    }
}

#[test]
fn sections_with_two_flanges_differ_only_sideways() {
    let [i, u, z] = ["IBar", "UBar", "ZBar"].map(|kind| profile(kind, &FLANGED).section());
    for section in [i, u, z] {
        assert_near(section.area, 2.0 * 1000.0 + 180.0 * 8.0, 1e-9);
        assert_near(section.inertia, (100.0 * 200f64.powi(3) - 92.0 * 180f64.powi(3)) / 12.0, 1e-9);
    }
    assert_near(i.least_inertia, (20.0 * 100f64.powi(3) + 180.0 * 8f64.powi(3)) / 12.0, 1e-9);
    assert!(u.least_inertia > i.least_inertia && z.least_inertia < u.least_inertia);
}

#[test]
fn overshoots_lie_within_the_stated_sizes() {
    let (flange, web) = (profile("LBarOF", &FLANGED).section(), profile("LBarOW", &FLANGED).section());
    assert_near(flange.centroid, (1600.0 * 100.0 + 920.0 * 195.0) / 2520.0, 1e-9);
    assert_near(web.centroid, (1600.0 * 100.0 + 920.0 * 175.0) / 2520.0, 1e-9);
}

#[test]
fn regular_bars_are_measured_across_the_flats() {
    for (kind, share) in
        [("SquareBar", 1.0), ("HexagonBar", 3f64.sqrt() / 2.0), ("OctagonBar", 2.0 * (2f64.sqrt() - 1.0))]
    {
        let section = profile(kind, &[("Height", 40.0)]).section();
        assert_near(section.area, share * 1600.0, 1e-9);
        assert_near(section.height, 40.0, 1e-9);
    }
}

#[test]
fn a_bulb_outside_the_standard_is_not_given_a_standard_bulb() {
    let bulb =
        |height, width| profile("BulbFlat", &[("Height", height), ("WebThickness", 10.0), ("FlangeWidth", width)]);
    let standard = bulb(200.0, 38.0).section();
    assert!(bulb(200.0, 18.0).section().area < 2100.0);
    assert_near(bulb(201.0, 38.0).section().area, standard.area, 0.01);
    assert_near(bulb(201.0, 38.0).section().inertia, standard.inertia, 0.03);
}

#[test]
fn a_user_defined_section_is_read_from_its_shape_or_its_properties() {
    let user = |inside: &str| {
        of_entry(&format!(r#"<BarSection id="S"><UserDefinedBarSection>{inside}</UserDefinedBarSection></BarSection>"#))
    };
    let bore = polygon(&[[0.005, 0.005, 0.0], [0.055, 0.005, 0.0], [0.055, 0.095, 0.0], [0.005, 0.095, 0.0]]);
    let shapes = format!(
        "<SectionOuterShape>{}</SectionOuterShape><SectionInnerShape>{bore}</SectionInnerShape>",
        rectangle(0.0, 0.06, 0.1)
    );
    let drawn = user(&shapes).unwrap().section();
    assert_near(drawn.inertia, (60.0 * 100f64.powi(3) - 50.0 * 90f64.powi(3)) / 12.0, 1e-9);
    assert_near(drawn.shear_area, 2.0 * 5.0 * 100.0, 1e-9);

    let properties =
        [("Area", 12.0, "cm2"), ("NeutralAxisU", 70.0, "mm"), ("InertiaU", 160.0, "cm4"), ("InertiaV", 9.0, "cm4")];
    let properties =
        format!("<SectionProperties>{}</SectionProperties>", properties.map(|(n, v, u)| quantity(n, v, u)).concat());
    assert_says(&user(&properties).unwrap_err(), &["user-defined", "Overrides"]);
    let own = r#"<CustomProperty name="Height" value="120" unit="mm"/><CustomProperty name="Web thickness" value="7" unit="mm"/>"#;
    let stated = user(&format!("{properties}<CustomProperties>{own}</CustomProperties>")).unwrap().section();
    assert_near(stated.inertia, 160e4, 1e-9);
    assert_near(stated.shear_area, 840.0, 1e-9);
}

#[test]
fn impossible_sections_are_named_with_their_line() {
    for entry in [
        section("S", "FlatBar", &[("Height", 100.0)]),
        section("S", "FlatBar", &[("Height", 100.0), ("Width", 0.0)]),
        section("S", "Tube", &[("Diameter", 60.0), ("Thickness", 40.0)]),
        section("S", "IBar", &[("Height", 15.0), ("Width", 100.0), ("WebThickness", 8.0), ("FlangeThickness", 10.0)]),
        section("S", "BulbFlat", &[("Height", 125.0), ("WebThickness", 6.0)]),
        section("S", "StarBar", &[("Height", 100.0)]),
    ] {
        assert_says(&of_entry(&entry).unwrap_err(), &["section \"S\" on line 6", "Overrides"]);
    }
}
