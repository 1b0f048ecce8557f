//! The parts of a hull in each version's spelling.

use hullcheck_model::Metal;
use hullcheck_model::hull::{Point, SnipedEnd};

use crate::build::*;
use crate::reports::frames;

#[test]
fn version_3_2_is_read_by_its_new_names() {
    let additions = sizes(&[("RenewalThickness", 6.5), ("VoluntaryThicknessAddition", 1.0)]);
    let vessel = panel("").replace(
        r#"<PlateMaterial localRef="A">"#,
        &format!(r#"<MassProperties/><PlateMaterial localRef="S">{additions}"#),
    );
    let steel = format!(r#"<Steel id="S" grade="AH">{}</Steel>"#, quantity("YieldStress", 315.0, "MPa"));
    let plate = sound(&export(&vessel, &steel).replace("3.1.0", "3.2.0")).plates.remove(0);
    assert_eq!(plate.thickness_mm, Ok(8.0));
    assert_eq!(plate.material.unwrap().metal, Metal::Steel { yield_mpa: 315.0 });
}

#[test]
fn version_2_7_has_curves_directly_in_a_bar_and_pillars_without_any() {
    let pillar = bar("Pillar", "gone", "").replace("MaterialRef", "PillarMaterial");
    let (hull, warnings) = read(&export(&(bar("Stiffener", "FB", &line([0.0; 3], [3.0, 0.0, 0.0])) + &pillar), ""));
    assert_eq!(hull.stiffeners[0].trace, Ok(vec![Point::ZERO, Point::X * 3.0]));
    let pillar = &hull.pillars[0];
    assert!(pillar.material.is_ok() && pillar.profile.is_err() && pillar.trace.is_err());
    assert_eq!(warnings.len(), 2);
}

#[test]
fn prefixes_comments_and_order_do_not_matter() {
    let plain = export(&panel(""), "");
    let prefixed =
        plain.replace('<', "<o:").replace("<o:/", "</o:").replace("<o:?", "<?").replace(" localRef", " o:localRef");
    let decoy = format!("<!-- {} --><Vessel", UNITS.replace('\n', "").replace("prefix=\"m\"", "prefix=\"c\""));
    let units_first = plain.replace(UNITS, "").replace("<Vessel", &(UNITS.replace('\n', "") + "<Vessel"));
    for text in [prefixed, plain.replace("<Vessel", &decoy), units_first] {
        assert_eq!(format!("{:?}", sound(&text)), format!("{:?}", sound(&plain)));
    }
}

#[test]
fn a_thickness_is_one_number_in_any_unit() {
    for (value, unit) in [(12.7, "mm"), (0.0127, "m"), (0.5, "in")] {
        let text =
            export(&panel("").replace(&quantity("Thickness", 8.0, "mm"), &quantity("Thickness", value, unit)), "");
        assert_eq!(sound(&text).plates[0].thickness_mm, Ok(12.7));
    }
}

#[test]
fn without_declared_units_only_an_id_that_spells_one_is_read() {
    let text = export(&panel(""), "")
        .replace(UNITS, "")
        .replace(r#"unit="mm""#, r#"unit="Umm""#)
        .replace(r#"unit="m""#, r#"unit="u2""#);
    let (hull, warnings) = read(&text);
    assert_eq!(hull.plates[0].thickness_mm, Ok(8.0));
    assert!(hull.plates[0].outline.is_err());
    assert_says(&warnings[0].message, &["declares no units"]);
}

#[test]
fn an_edge_reinforcement_without_a_trace_follows_its_edge() {
    let more = format!(
        r#"<StiffenedBy>{}</StiffenedBy><LimitedBy><FreeEdgeCurve3D id="E">{}</FreeEdgeCurve3D></LimitedBy>"#,
        bar("EdgeReinforcement", "FB", r#"<EdgeCurveRef localRef="E"/>"#),
        line([0.0; 3], [2.0, 0.0, 0.0])
    );
    assert_eq!(sound(&export(&panel(&more), "")).edge_reinforcements[0].trace, Ok(vec![Point::ZERO, Point::X * 2.0]));
}

#[test]
fn a_sniped_end_is_placed_on_the_trace() {
    let inside = trace(&line([0.0; 3], [2.0, 0.0, 0.0])) + r#"<EndCutEnd1 sniped="false"/><EndCutEnd2 sniped="true"/>"#;
    let hull = sound(&export(&bar("Stiffener", "FB", &inside), ""));
    assert_eq!(hull.sniped_ends, [SnipedEnd { stiffener: 0, at: Point::X * 2.0 }]);
}

#[test]
fn only_a_lone_plate_takes_the_outline_of_its_panel() {
    let bare = plate("PL", "").replace("<OuterContour></OuterContour>", "");
    let with = |plates: &str| {
        let contour = rectangle(0.0, 3.0, 1.0);
        read(&export(
            &format!("<Panel><ComposedOf>{plates}</ComposedOf><OuterContour>{contour}</OuterContour></Panel>"),
            "",
        ))
        .0
    };
    assert_eq!(area(&with(&bare).plates[0].outline.as_ref().unwrap()[0]), 3.0);
    assert!(with(&bare.repeat(2)).plates.iter().all(|plate| plate.outline.is_err()));
}

#[test]
fn brackets_their_bars_and_lugs_are_told_from_plating() {
    let arms = sizes(&[("ArmLengthU", 300.0), ("ArmLengthV", 200.0)]) + &point("Origin", [0.0; 3]);
    let flange = bar("Stiffener", "FB", &trace(&line([0.3, 0.0, 0.0], [0.0, 0.0, 0.2])));
    let more = format!(
        r#"<ComposedOf><Bracket id="K"><PlateMaterial localRef="A">{}</PlateMaterial><StiffenedBy>{flange}</StiffenedBy>
        <BracketParameters>{arms}<UDirection direction="1 0 0"/><VDirection direction="0 0 1"/></BracketParameters></Bracket>
        {}</ComposedOf><StiffenedBy>{}</StiffenedBy>"#,
        sizes(&[("Thickness", 6.0)]),
        plate("collar", &rectangle(0.0, 0.1, 0.1)),
        flange.replace("<TraceLine>", r#"<Penetration><LugPlateRef localRef="collar"/></Penetration><TraceLine>"#),
    );
    let hull = sound(&export(&panel(&more), ""));
    assert_near(area(&hull.brackets[0].outline.as_ref().unwrap()[0]), 0.03, 1e-9);
    let bars: Vec<_> = hull.stiffeners.iter().map(|bar| (bar.panel, bar.part.function.as_deref())).collect();
    assert_eq!(bars, [(None, Some("BRACKET")), (Some(0), None)]);
    assert_eq!(
        hull.plates.iter().map(|plate| plate.part.function.as_deref()).collect::<Vec<_>>(),
        [None, Some("PLATING: Lug")]
    );
}

#[test]
fn a_tank_has_its_faces_density_and_heads() {
    let tank = format!(
        r#"<Arrangement><Compartment id="T" compartmentPurpose="user_defined"><CompartmentProperties>{}{}</CompartmentProperties>
        <CompartmentFace><FaceBoundaryCurve>{}</FaceBoundaryCurve></CompartmentFace><LiquidCargo>{}</LiquidCargo></Compartment>
        <Compartment id="C" compartmentPurpose="cabin"/></Arrangement>"#,
        quantity("AirPipeHeight", 3200.0, "mm"),
        quantity("ReliefValvePressure", 25_000.0, "Pa"),
        rectangle(0.0, 2.0, 1.0),
        quantity("Density", 850.0, "uKG/M3"),
    );
    let hull = sound(&export(&(tank + &panel("")), ""));
    let [tank, cabin] = &hull.compartments[..] else { panic!("not two compartments") };
    assert!(tank.tank && !cabin.tank && area(&tank.faces[0]) == 2.0);
    assert_eq!((tank.density_t_m3, tank.air_pipe_top_m, tank.relief_pressure_bar), (Some(0.85), Some(3.2), Some(0.25)));
}

#[test]
fn filler_and_wrong_dimensions_are_no_particulars() {
    let stated = [
        ("Lpp", 18_000.0, "mm"),
        ("MouldedDepth", f64::NAN, "m"),
        ("MouldedBreadth", 0.0, "m"),
        ("DesignSpeed", 25.0, "mm"),
    ];
    let stated = stated.map(|(name, value, unit)| quantity(name, value, unit)).concat();
    let text = export(
        &format!(
            "<ClassificationData><PrincipalParticulars>{stated}</PrincipalParticulars></ClassificationData>{}",
            panel("")
        ),
        "",
    );
    let read = sound(&text).particulars;
    assert_eq!(
        (read.length_between_perpendiculars_m, read.depth_m, read.breadth_m, read.speed_kn),
        (Some(18.0), None, None, None)
    );
    assert_eq!(sound(&text.replace(r#""25" unit="mm""#, r#""25" unit="kn""#)).particulars.speed_kn, Some(25.0));
}

#[test]
fn frames_are_numbered_only_where_the_export_tells() {
    let named = [(r#"name="Frame.0""#, 0.0), (r#"name="FR-2""#, -1.0), (r#"name="F3""#, 1.5)];
    assert_eq!(frames(&named, &panel("")), [(Some(-2.0), -1.0), (Some(0.0), 0.0), (Some(3.0), 1.5)]);
    let counted = [(r#"id="F1""#, 0.0), (r#"id="F2""#, 2.0), (r#"id="F3""#, 1.0)];
    assert_eq!(frames(&counted, &panel("")), [(None, 0.0), (None, 1.0), (None, 2.0)]);

    let tables = [(r#"name="X0plane1""#, 0.8), (r#"name="X3plane1""#, 5.0)];
    let bulkhead = plate("PL", &polygon(&[[5.0, 0.0, 0.0], [5.0, 1.0, 0.0], [5.0, 0.0, 1.0]]));
    assert_eq!(frames(&tables, &bulkhead), [(Some(1.0), 5.0)]);
    assert_eq!(frames(&tables, &panel("")), []);
}

#[test]
fn version_2_numbers_its_frames_by_spacing_groups() {
    let group = |first: u8, at: f64, spacing: f64| {
        let sizes = sizes(&[("GridPosition", at), ("Spacing", spacing)]);
        format!(r#"<XSpacingGroup firstGridNumber="{first}" count="2">{sizes}</XSpacingGroup>"#)
    };
    let groups = group(0, 0.0, 600.0) + &group(2, 1200.0, 500.0);
    let hull = sound(&export(
        &format!("<CoordinateSystem><VesselGrid><XGrid>{groups}</XGrid></VesselGrid></CoordinateSystem>{}", panel("")),
        "",
    ));
    let frames: Vec<_> = hull.frames.iter().map(|frame| (frame.number.unwrap(), frame.x)).collect();
    assert_eq!(frames, [(0.0, 0.0), (1.0, 0.6), (2.0, 1.2), (3.0, 1.7), (4.0, 2.2)]);
}
