//! Files and parts that are damaged, unrelated or past a limit.

use hullcheck_importers::{Refusal, ocx};
use proptest::prelude::*;

use crate::build::*;

#[track_caller]
fn refusal(file: &str, bytes: &[u8]) -> String {
    match ocx::read(file, bytes) {
        Err(Refusal::Unreadable(diagnostic)) if diagnostic.is_error() => diagnostic.to_string(),
        other => panic!("{other:?} from {}", String::from_utf8_lossy(bytes)),
    }
}

#[test]
fn every_encoding_gives_the_same_hull() {
    let text = export(&panel("").replace(r#"id="P""#, r#"id="P" name="Dæk &amp; sk&#248;t""#), "");
    let marked = format!("\u{feff}{text}");
    let latin = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<_>>();
    let mut all = vec![marked.clone().into_bytes(), latin(&text.replace("UTF-8", "ISO-8859-1"))];
    all.extend(["UTF8", "UTF-16"].map(|label| text.replace("UTF-8", label).into_bytes()));
    all.extend(["\r\n", "\r"].map(|end| text.replace('\n', end).into_bytes()));
    for text in [&text, &marked] {
        all.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        all.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        all.push(text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect());
    }
    let expected = read(&text);
    assert_eq!(expected.0.panels[0].part.name.as_deref(), Some("Dæk & skøt"));
    for bytes in all {
        assert_eq!(format!("{:?}", ocx::read("hull.3docx", &bytes).unwrap()), format!("{expected:?}"));
    }
    assert_says(&ocx::read("hull.3docx", &latin(&text)).unwrap().1[0].message, &["not UTF-8"]);
}

#[test]
fn an_export_cut_off_anywhere_is_refused() {
    let text = export(&panel("<!-- a remark -->"), "");
    for end in 1..text.len() {
        assert_says(&refusal("hull.3docx", &text.as_bytes()[..end]), &["hull.3docx, line", "cut off", "export"]);
    }
    assert_says(&refusal("hull.xml", &text.as_bytes()[..60]), &["cut off"]);
}

#[test]
fn only_an_xml_file_may_be_something_else() {
    for bytes in [&b"<settings><a></settings>"[..], b"plain words", b"PK\x03\x04\xff\xfe"] {
        assert!(matches!(ocx::read("settings.XML", bytes), Err(Refusal::Unrelated(_))));
        for file in ["hull.3docx", "hull.OCX"] {
            assert_says(&refusal(file, bytes), &[file, "not an OCX export"]);
        }
    }
    for file in ["hull.3docx", "hull.xml"] {
        assert_says(&refusal(file, b"\xEF\xBB\xBF \n"), &["empty"]);
        assert_says(&refusal(file, b"<ocxXML/>"), &["no Vessel"]);
    }
}

#[test]
fn broken_xml_is_refused_with_its_line() {
    let text = export(&panel(""), "");
    assert_says(&refusal("hull.ocx", text.replace("</Plate>", "").as_bytes()), &["line 4", "</Plate> is due"]);
    assert_says(&refusal("hull.ocx", text.repeat(2).as_bytes()), &["second document"]);
}

#[test]
fn a_damaged_thickness_marks_only_its_own_plate() {
    for (value, unit, said) in [
        ("NaN", "mm", "not a number"),
        ("inf", "mm", "not a number"),
        ("8,5", "mm", "decimal point"),
        ("", "mm", "no value"),
        ("0", "mm", "not above zero"),
        ("-8", "mm", "not above zero"),
        ("8", "m", "unit may be wrong"),
        ("8", "MPa", "unit of length"),
        ("8", "cubit", "does not declare"),
    ] {
        let damaged =
            plate("bad", &rectangle(2.0, 1.0, 1.0)).replace(r#""8" unit="mm""#, &format!(r#""{value}" unit="{unit}""#));
        let (hull, warnings) = read(&export(&format!("{}\n{damaged}", panel("")), ""));
        assert_eq!(hull.plates[0].thickness_mm, Ok(8.0));
        assert!(hull.plates[1].thickness_mm.is_err() && hull.plates[1].outline.is_ok());
        assert_eq!(warnings.len(), 1);
        assert_says(&warnings[0].to_string(), &["hull.3docx, line 5, bad:", said]);
    }
}

#[test]
fn one_fault_in_many_parts_does_not_bury_the_others() {
    let (hull, warnings) = read(&export(&panel("").replace(r#"localRef="A""#, "").repeat(100), ""));
    assert!(hull.plates.iter().all(|plate| plate.material.is_err()));
    assert_eq!(warnings.len(), 20);
    assert_says(&warnings[19].message, &["80 more places"]);
}

#[test]
fn declared_entities_are_not_expanded() {
    let declarations =
        r#"<!DOCTYPE ocxXML [<!ENTITY t "8"><!ENTITY name "&t;&t;"><!ENTITY more SYSTEM "more.xml">]><ocxXML"#;
    let vessel = panel("&more;").replace(r#"id="P""#, r#"id="P" name="&name;""#).replace(r#""8""#, r#""&t;""#);
    let (hull, warnings) = read(&export(&vessel, "").replace("<ocxXML", declarations));
    assert_says(&warnings[0].message, &["entities", "not read"]);
    assert_eq!(hull.panels[0].part.name.as_deref(), Some("&name;"));
    assert!(hull.plates[0].thickness_mm.is_err());
}

#[test]
fn the_limits_are_stated_when_they_are_passed() {
    let nested = |name: &str| format!("<{name}>").repeat(10_000) + &format!("</{name}>").repeat(10_000);
    for vessel in [nested("Panel"), nested("DesignView"), plate("PL", &nested("CompositeCurve3D"))] {
        assert_says(&refusal("hull.3docx", export(&vessel, "").as_bytes()), &["line 4", "limit of 100"]);
    }
    assert_eq!(ocx::refuse_oversized("hull.3docx", ocx::MAX_BYTES, b""), Ok(()));
    let Err(Refusal::Unreadable(large)) = ocx::refuse_oversized("hull.xml", 3 << 30, b"<ocxXML>") else {
        panic!("read")
    };
    assert_says(&large.message, &["3072 MiB", "limit of 2048 MiB"]);
    assert!(matches!(ocx::refuse_oversized("log.xml", 3 << 30, b"<log>"), Err(Refusal::Unrelated(_))));
}

#[test]
fn absurd_curves_mark_their_part() {
    let control = [[0.0, 0.0, 1.0], [1.0, 1.0, 1.0], [2.0, 0.0, 1.0]];
    let wild: Vec<_> = (0..200).map(|i| [f64::from(i % 3) * 4000.0, f64::from(i % 2) * 9000.0, 1.0]).collect();
    let rising: Vec<_> = (0..203).map(|i| i.to_string()).collect();
    for curve in [
        nurbs(1_000_000_000, "0 0 0 1 1 1", &control),
        line([0.0; 3], [1.0; 3]) + "<Spline3D/>",
        nurbs(0, "0 0 1 1", &control),
        nurbs(2, "", &control),
        nurbs(2, "0 0 0 0 0 0", &control),
        nurbs(2, "0 0 1 0 1 1", &control),
        nurbs(2, "0 0 0 NaN 1 1", &control),
        nurbs(2, "0 0 0 1 1 1", &[]),
        nurbs(2, "0 0 0 1 1 1", &[control[0], [1.0, 1.0, -1.0], control[2]]),
        nurbs(2, "0 0 0 1 1 1", &[control[0], [1e300, 1.0, 1.0], control[2]]),
        nurbs(2, &rising.join(" "), &wild),
    ] {
        let (hull, warnings) = read(&export(&(bar("Stiffener", "FB", &trace(&curve)) + &panel("")), ""));
        assert!(hull.stiffeners[0].trace.is_err() && hull.plates[0].outline.is_ok(), "{curve}");
        assert_eq!(warnings.len(), 1);
    }
}

proptest! {
    #[test]
    fn no_value_or_missing_element_gives_a_point_that_is_not_finite(
        changes in prop::collection::vec((any::<prop::sample::Index>(), 0..9usize), 1..4),
    ) {
        let curve = nurbs(2, "0 0 0 1 2 2 2", &[[0.0, 0.0, 1.0], [1.0, 1.0, 0.5], [2.0, 0.0, 1.0], [3.0, 0.0, 1.0]]);
        let text = export(&panel(&(bar("Stiffener", "FB", &trace(&curve)) + &plate("Q", &(curve + &line([3.0, 0.0, 0.0], [0.0; 3]))))), "");
        let mut parts: Vec<&str> = text.split('"').collect();
        for (index, value) in changes {
            let index = index.index(parts.len() / 2) * 2 + 1;
            parts[index] = ["", "0", "-1", "1e308", "1e-320", "é", "0 0 0", "9999 -9999 0", "-1e308 -1e308 -1e308 0 1e308 1e308 1e308"][value];
        }
        let (hull, _) = read(&parts.join("\""));
        let outlines = hull.plates.iter().flat_map(|plate| plate.outline.iter().flatten());
        for points in outlines.chain(hull.stiffeners.iter().flat_map(|bar| &bar.trace)) {
            prop_assert!(points.len() >= 2 && points.iter().all(|point| point.is_finite()));
        }
    }
}
