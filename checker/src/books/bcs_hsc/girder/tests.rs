//! Expected values are model-labelled workings of the rule text, and closed forms.

use hullcheck_model::schema::hull_girder::{DISTRIBUTION, ELEMENTS, SECTIONS, WEIGHTS};
use hullcheck_model::schema::stiffeners;

use crate::engine::prelude::*;
use crate::engine::testing::*;

const MOMENT: &str = "K3.4.1.2";
const STRESS: &str = "K3.7.3.1.3";
const MODULUS: &str = "K3.7.8.5/section-modulus";

/// a_CG = 1.28072, and M_bl = 10,683.68 kNm in sagging.
fn craft() -> Project {
    Project::new(
        Book::BcsHsc,
        "Hull form = monohull; Service = supply; Service area = K50; Rule length = 40; Breadth = 8; Waterline breadth = 7;
         Depth = 4; Draught = 1.5; Displacement = 200; Speed = 30; LCG = 17; Deadrise at LCG = 15;
         Still water hogging moment = 1000; Still water sagging moment = 500",
    )
}

fn with_section(craft: Project, id: &str, x: f64, inertia: f64) -> Project {
    craft.row(
        &SECTIONS,
        id,
        &format!("x = {x}; Inertia = {inertia}; Neutral axis = 1.5; Top = 4; Bottom = 0; Material = A"),
    )
}

fn weighed(craft: Project) -> Project {
    let intervals = [(15, 8), (20, 8), (25, 8), (30, 8), (30, 8), (25, 8), (20, 8), (15, 7), (12, 5), (8, 2)];
    intervals.iter().enumerate().rev().fold(craft, |craft, (i, (mass, breadth))| {
        craft.row(&WEIGHTS, "", &format!("From = {}; To = {}; Mass = {mass}; Breadth = {breadth}", 4 * i, 4 * i + 4))
    })
}

fn distributed(craft: Project) -> Project {
    craft.row(&DISTRIBUTION, "", "x/L = 1; Moment factor = 0").row(&DISTRIBUTION, "", "x/L = 0; Moment factor = 0")
}

fn with_longitudinal(craft: Project) -> Project {
    let member =
        "Zone = weather deck; Direction = longitudinal; x = 20; z = 4; Spacing = 400; Span = 1000; Ends = continuous;
                  Plate thickness = 5; Profile = FB 80x8; Material = A";
    craft.row(&stiffeners::SHEET, "S", member)
}

#[test]
fn the_greatest_moment_governs() {
    craft().works_out(MOMENT, "M_blI", &[("", 10035.18)]);
    craft().works_out(MOMENT, "M_blH", &[("", 9225.28), ("Displacement = 300", 10553.17)]);
    let cases = [("", 10683.68), ("Still water hogging moment = 3000", 11225.28), ("Design acceleration = 2", 13200.0)];
    craft().works_out(MOMENT, "M_bl", &cases);
    craft().works_out("K3.4.1.2.4", "T_bl", &[("", 854.694)]);
}

#[test]
fn the_impact_moment_can_be_omitted_only_from_100_m() {
    let long = craft().with("Displacement = 1000; Design acceleration = 3; Omit the impact moment = yes");
    // 500 + 0.12 · 8 · 100² · 8 · (0.929152 + 0.7) · 0.75, and 1000 + 0.21 · 8 · 100² · 8 · 0.929152 · 0.75.
    let cases = [
        ("Rule length = 100", 94658.5),
        ("Rule length = 99", 217800.0),
        ("Rule length = 100; Omit the impact moment =", 220000.0),
    ];
    long.works_out(MOMENT, "M_bl", &cases);
}

#[test]
fn slamming_follows_the_weights() {
    for (symbol, value) in [("p_0", 20.41922), ("F_SL", 1205.002), ("M_SL", 2711.939)] {
        weighed(craft()).works_out("K3.4.1.2.6", symbol, &[("", value)]);
    }
    let twin = weighed(craft().with("Hull form = catamaran; Waterline breadth = 3"));
    twin.works_out("K3.4.1.2.6", "p_0", &[("", 11.42159)]);
    twin.works_out("K3.4.1.2.6", "M_SL", &[("", 3108.643)]);
    let direct = "Wave hogging moment = 4000; Wave sagging moment = 5000";
    weighed(craft()).works_out(MOMENT, "M_bl", &[("", 13395.62), (direct, 8211.939)]);
    weighed(craft()).works_out("K3.4.1.2.4", "T_bl", &[("", 1184.59)]);
    // The loads balance, so the bow is free of moment.
    assert!(weighed(craft()).check("K3.4.1.2.6").value("M[1]").abs() < 1e-6);
    with_section(craft(), "M", 20.0, 1.0).gives(STRESS, &[(direct, NEEDS_DATA)]);
}

#[test]
fn a_faulty_weight_distribution_names_its_cell() {
    for (change, column) in
        [("To = 3", "From"), ("To = 0", "To"), ("Mass = 900", "Mass"), ("Mass =", "Mass"), ("From = 3", "To")]
    {
        let judged = with_section(weighed(craft()).with(change), "M", 20.0, 1.0).check(STRESS);
        assert_eq!((judged.status(), judged.missing()), (NEEDS_DATA, vec![column]), "{change}");
    }
}

#[test]
fn a_stated_section_is_judged_at_its_furthest_material() {
    let section = with_section(craft(), "M", 20.0, 0.5);
    section.works_out(STRESS, "provided", &[("", 53.4184), ("Neutral axis = 3", 64.1021)]);
    section.works_out(STRESS, "required", &[("", 150.0), ("Material = AH36", 208.333), ("Material = 5083-H116", 87.5)]);
    section.gives(
        STRESS,
        &[
            ("Inertia = 0.1781", PASS),
            ("Inertia = 0.178", FAIL),
            ("Inertia = 0.178; x = 12", FAIL),
            ("Inertia = 0.178; x = 11.9", NEEDS_DATA),
            ("x = 2", PASS),
            ("Still water sagging moment =", NEEDS_DATA),
            ("Neutral axis = 5", NEEDS_DATA),
            ("Hull form = SWATH", REVIEW),
            ("Hull form = hydrofoil", NOT_APPLICABLE),
        ],
    );
    section.gives("K3.7.3.1.2", &[("", PASS), ("x = 11", NEEDS_DATA)]);
}

#[test]
fn the_moment_falls_towards_the_ends_once_its_distribution_is_entered() {
    with_section(distributed(craft()), "M", 20.0, 0.5).works_out(
        STRESS,
        "K_M",
        &[("", 1.0), ("x = 6", 0.5), ("x = 37", 0.25)],
    );
    let wrong = distributed(craft()).with("x/L = 0.5; Moment factor = 0.9");
    with_section(wrong, "M", 20.0, 0.5).gives(STRESS, &[("", NEEDS_DATA)]);
}

/// A box 8 m by 4 m of 10 mm plate, with ten flat bars on its bottom.
fn boxed() -> Project {
    let elements = [
        "Count = 1; z = 0; Width = 8000; Thickness = 10",
        "Count = 2; z = 0; z of other edge = 4; Width = 4000; Thickness = 10",
        "Count = 10; z = 0; Profile = FB 200x10; Web points = up",
        "Count = 1; z = 4; Width = 8000; Thickness = 10",
    ];
    elements.iter().enumerate().fold(craft().row(&SECTIONS, "M", "x = 20"), |craft, (i, cells)| {
        craft.row(&ELEMENTS, &format!("E{i}"), &format!("Hull section = M; Material = A; {cells}"))
    })
}

#[test]
fn elements_add_up_to_the_closed_form() {
    for (symbol, value) in [("A", 0.26), ("z_0", 1.853846), ("I_y", 0.8133795), ("provided", 28.18957)] {
        boxed().works_out(STRESS, symbol, &[("", value)]);
    }
    // With a stronger deck, the top of the sides governs.
    boxed().works_out(STRESS, "required", &[("Material = AH36", 150.0)]);
    let faults =
        ["Material = 5083-H116", "Thickness =", "Profile = FB 80x8", "z of other edge = 13", "Hull section = N"];
    boxed().gives(STRESS, &faults.map(|fault| (fault, NEEDS_DATA)));
}

#[test]
fn note_3_is_worked_both_ways() {
    let craft = with_longitudinal(with_section(with_section(craft(), "weak", 14.0, 0.12), "strong", 24.0, 0.5));
    // σ_bl is 222.6 MPa in the weak section, which leaves nothing, and 53.4 MPa in the strong one.
    craft.gives(
        MODULUS,
        &[("", REVIEW), ("z = 2", PASS), ("x = 3", PASS), ("Still water hogging moment =", NEEDS_DATA)],
    );
    // At z = 3, 1/e = 133.546/150.
    craft.with("z = 3").works_out(MODULUS, "C_S", &[("", 0.509693), ("x = 8", 0.754847)]);
}

#[test]
fn an_entered_distribution_takes_the_sections_around_the_member() {
    let sections = [("a", 4.0, 0.1), ("b", 14.0, 0.25), ("c", 24.0, 0.2)];
    let craft =
        sections.iter().fold(distributed(craft()), |craft, &(id, x, inertia)| with_section(craft, id, x, inertia));
    let member = with_longitudinal(craft.clone());
    member.works_out(MODULUS, "σ_bl", &[("", 133.546), ("x = 14", 106.8368), ("x = 6", 133.546), ("x = 27", 133.546)]);
    member.works_out(MODULUS, "C_S", &[("", 0.509693), ("z = 1.5", 1.0)]);
    member.gives(MODULUS, &[("x = 35", NEEDS_DATA), ("x = 11.5", FAIL)]);
    assert_eq!(with_longitudinal(craft.with("Inertia =")).check(MODULUS).missing(), ["Inertia"]);
}

#[test]
fn above_65_m_the_ends_wait_for_the_distribution() {
    // M_bl = 500 + 0.12 · 7.4 · 70² · 8 · 1.3 · 0.75 = 34,439 kNm, so σ_bl = 215 MPa at the bound.
    let craft = with_section(with_section(craft().with("Rule length = 70"), "aft", 7.0, 0.4), "mid", 35.0, 2.0);
    with_longitudinal(craft)
        .gives(MODULUS, &[("x = 35", PASS), ("x = 7", NEEDS_DATA), ("x = 7; Profile = FB 20x3; Span = 3000", FAIL)]);
}

#[test]
fn the_stresses_are_tabulated() {
    let exhibits = with_section(craft(), "M", 20.0, 0.5).assess().exhibits();
    let row = &exhibits.iter().find(|(_, exhibit)| exhibit.clause == "K3.7.3.1").unwrap().1.rows[0];
    let near = |entry: &Entry, expected: f64| matches!(entry, Entry::Number(n) if (n - expected).abs() < 1e-3);
    assert!(near(&row[6], 53.4184) && near(&row[7], 32.051) && near(&row[8], 150.0), "{row:?}");
}

#[test]
fn a_section_that_cannot_be_the_hull_does_not_pass() {
    // The stiffest section of 0.13 m2 has 0.13 · 2.5 · 1.5 = 0.4875 m4.
    let cases = [
        ("Area = 0.14", PASS),
        ("Area = 0.13", NEEDS_DATA),
        ("Top = 3.7", PASS),
        ("Top = 2.5", REVIEW),
        ("Top = 2.5; x = 2", PASS),
    ];
    with_section(craft(), "M", 20.0, 0.5).gives(STRESS, &cases);
    let strake = "Hull section = M; Material = A; Count = 2; Width = 4000; Thickness = 10";
    let unjoined =
        ["z = 0", "z = 4", "z = 0"].iter().enumerate().fold(craft().row(&SECTIONS, "M", "x = 20"), |craft, (i, z)| {
            craft.row(&ELEMENTS, &format!("E{i}"), &format!("{strake}; {z}"))
        });
    unjoined.gives(STRESS, &[("", NEEDS_DATA), ("z of other edge = 1.9", NEEDS_DATA), ("z of other edge = 2", PASS)]);
}
