use hullcheck_model::schema::steering::rudders;
use hullcheck_model::schema::{plates, primary, stiffeners, stock};
use hullcheck_model::{Book, Cell, Origin};
use proptest::prelude::*;

use super::*;
use crate::engine::testing::Project;

const MEMBER: &str = "Zone = bottom; x = 6.4; z = 0.5; Deadrise = 20; Spacing = 400; Span = 1000; Material = A";
const BEAM: &str = "Direction = longitudinal; Ends = continuous; Plate thickness = 5";

fn launch() -> Project {
    Project::new(
        Book::BcsHsc,
        "Hull form = monohull; Service = pilot; Service area = K6; Rule length = 16; Waterline length = 16;
         Length between perpendiculars = 16; Length overall = 17; Breadth = 5; Waterline breadth = 4; Depth = 2.5;
         Draught = 1; Displacement = 32.8; Speed = 20; LCG = 6.4; Deadrise at LCG = 20",
    )
}

/// Table K3.7.2 asks 1.35 · 16^⅓ = 3.40 mm of it, and so small a field needs no more.
fn small_plate(thickness: f64) -> Project {
    launch().row(&plates::SHEET, "P", MEMBER).with(&format!("Spacing = 100; Thickness = {thickness}"))
}

fn failures(assessment: &Assessment) -> impl Iterator<Item = &Finding> {
    assessment.findings.iter().filter(|finding| finding.status == Status::Fail)
}

fn offered(project: &Project, clause: &str) -> Vec<Remedy> {
    let assessment = project.assess();
    let failure = failures(&assessment).find(|finding| finding.check.clause == clause).expect("it fails");
    assessment.remedies(failure).to_vec()
}

fn applied(project: &Project, remedy: &Remedy) -> Assessment {
    let mut project = project.clone();
    for change in remedy.with.iter().chain([remedy]) {
        let row = &mut project.design.rows_mut(change.sheet.unwrap())[change.row];
        row.cells.set(change.column, Cell::new(change.to.clone(), Origin::Part));
    }
    project.assess()
}

#[test]
fn a_thin_plate_gets_the_next_thickness_and_its_mass() {
    // 0.1 m · 1 m · 2 mm · 7.85 t/m3. Neither spacing nor grade moves a minimum thickness.
    let remedies = offered(&small_plate(2.0), "K3.7.7.1.3");
    assert_eq!(remedies.len(), 1);
    assert!(remedies[0].to_string().starts_with("Thickness 4 mm instead of 2 (adds 1.57 kg per field"), "{remedies:?}");
}

#[test]
fn the_offices_sizes_come_first() {
    let listed = |cells| small_plate(2.0).row(&stock::SHEET, "1", cells);
    let first = |project| offered(&project, "K3.7.7.1.3")[0].change();
    assert_eq!(first(listed("Stock thickness = 4.5")), "Thickness 4.5 mm instead of 2");
    assert_eq!(first(listed("Stock thickness = 4.5; Stock material = 5083")), "Thickness 4 mm instead of 2");

    let weak = launch().row(&stiffeners::SHEET, "S", MEMBER).with(BEAM).with("Profile = FB 30x4");
    let assessment = ["HP 200x10", "HP 140x8", "FB 35x4"]
        .iter()
        .fold(weak, |project, profile| project.row(&stock::SHEET, profile, &format!("Stock profile = {profile}")))
        .assess();
    let failure = failures(&assessment).next().unwrap();
    assert_eq!(assessment.remedies(failure)[0].change(), "Profile HP 140x8 instead of FB 30x4");
}

#[test]
fn a_plate_under_pressure_may_also_be_cured_by_spacing_or_grade() {
    let plate = launch().row(&plates::SHEET, "P", MEMBER).with("Spacing = 600; Thickness = 6");
    let required = plate.check("K3.7.7.3").value("required");
    let remedies = offered(&plate.with(&format!("Thickness = {}", 0.9 * required)), "K3.7.7.3");
    let kinds: Vec<_> = remedies.iter().map(|remedy| remedy.kind).collect();
    assert_eq!(kinds, [RemedyKind::Thickness, RemedyKind::Spacing, RemedyKind::Grade]);
    // t goes with √k, and √0.78 = 0.88.
    assert_eq!(remedies[2].change(), "Material AH32 instead of A");
}

#[test]
fn a_stout_plate_is_listed_with_its_saving() {
    let assessment = small_plate(10.0).assess();
    let [spare] = assessment.spare() else { panic!("{:?}", assessment.spare()) };
    assert_eq!(spare.change.change(), "Thickness 4 mm instead of 10");
    assert!((spare.saved_mass_kg - 0.1 * 6.0 * 7.85).abs() < 1e-9);
    assert!(small_plate(4.0).assess().spare().is_empty());
}

#[test]
fn a_plate_is_not_thinned_so_far_that_its_stiffener_fails() {
    let framed = small_plate(20.0).row(&stiffeners::SHEET, "S", MEMBER).with(BEAM);
    let framed = framed.with("Spacing = 100; Plate thickness = 20; Profile = FB 50x8");
    let used = |project: &Project| {
        let assessment = project.assess();
        assessment.findings.iter().find(|it| it.check.quantity.name == "section-modulus").unwrap().utilisation.unwrap()
    };
    let mut spans = (10..80).map(|n| framed.with(&format!("Span = {}", 50 * n)));
    let tight = spans.rfind(|project| used(project) <= 1.0).unwrap();
    assert!(used(&tight.with("Plate thickness = 4")) > 1.0);
    for spare in tight.assess().spare().iter().filter(|spare| spare.subject == "P") {
        assert!(used(&tight.with(&format!("Plate thickness = {}", spare.change.to.show(spare.change.column)))) <= 1.0);
    }
}

#[test]
fn the_search_stops_at_its_budget_and_counts_the_rest() {
    let thin = |project: Project, n: usize| project.row(&plates::SHEET, &format!("P{n}"), MEMBER).with("Thickness = 2");
    let assessment = (0..40).fold(launch(), thin).assess();
    let cures = Cures::find(&assessment, 2000);
    let cured = cures.remedies.values().filter(|remedies| !remedies.is_empty()).count();
    assert!(cured > 0 && cures.unsought > 0);
    assert_eq!(cured + cures.unsought, failures(&assessment).count());
    assert_eq!(assessment.remedies_unsought(), 0);
}

fn hull() -> impl Strategy<Value = Design> {
    let zone = prop::sample::select(vec!["bottom", "side", "weather deck", "watertight bulkhead"]);
    let material = prop::sample::select(vec!["A", "DH32", "5083-H116"]);
    let profile = prop::sample::select(vec!["FB 30x4", "FB 60x3", "L 40x25x4", "HP 60x4", "T 40x3/20x3"]);
    (zone, material, profile, 300..700_u32, 800..2500_u32, 1..4_u32).prop_map(|(zone, material, profile, s, l, t)| {
        let own = format!("Zone = {zone}; Material = {material}; Spacing = {s}; Span = {l}");
        let project = launch().row(&plates::SHEET, "P", MEMBER).with(&own).with(&format!("Thickness = {t}"));
        let project =
            project.row(&stiffeners::SHEET, "S", MEMBER).with(BEAM).with(&own).with(&format!("Profile = {profile}"));
        let frame =
            format!("Direction = transverse; Spacing = {l}; Span = 2500; Axial load = 0; Profile = T 120x3/40x4");
        project.row(&primary::SHEET, "F", MEMBER).with(BEAM).with(&own).with(&frame).design
    })
}

fn rudder() -> impl Strategy<Value = Design> {
    (20..60_u32, 30..90_u32).prop_map(|(upper, lower)| {
        Project::new(
            Book::NscvC5a,
            "Speed = 12; Measured length = 20; Waterline length = 19; Draught = 1.5; Depth = 2.5",
        )
        .row(&rudders::SHEET, "R", "Type = spade; Section = NACA; Position = in propeller jet; Height = 1.2")
        .with(
            "Root chord = 0.9; Tip chord = 0.7; Area forward of stock = 0.2; Stock to centre of area = 0.2;
                 Neck bearing to centre of area = 0.65; Blade top to neck bearing = 0.15; Bearing spacing = 0.6;
                 Stock material = steel; Stock yield = 235; Stock tensile = 410",
        )
        .with(&format!("Upper stock diameter = {upper}; Lower stock diameter = {lower}"))
        .design
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_remedy_removes_its_failure_and_brings_no_other(
        design in prop_oneof![3 => hull(), 1 => rudder()]
    ) {
        let project = Project::of(design);
        let before = project.assess();
        let failing: Vec<_> = failures(&before).map(key).collect();
        for failure in failures(&before) {
            prop_assert!(!before.remedies(failure).is_empty(), "none for {failure:?}");
            for remedy in before.remedies(failure) {
                for still in failures(&applied(&project, remedy)).map(key) {
                    prop_assert!(still != key(failure) && failing.contains(&still), "{remedy} leaves {still:?}");
                }
            }
        }
    }
}
