//! The engine's policy, on checks made up for the purpose.

use hullcheck_model::Case;
use hullcheck_model::schema::declarations;
use hullcheck_model::schema::member::{SPAN, TIER};
use hullcheck_model::schema::plates::{SHEET, THICKNESS};

use super::assessment::{Assessment, CoverageState};
use super::finding::Status;
use super::prelude::*;
use super::registry::Registry;
use super::testing::*;

const CRAFT: &str = "Hull form = monohull; Service = pilot; Service area = K6; Rule length = 16; Waterline breadth = 4;
    Depth = 2.5; Draught = 1; Displacement = 32.8; Speed = 20; LCG = 6.4";

fn plate() -> Project {
    let cells = "Zone = side; x = 4; z = 1; Spacing = 400; Span = 1000; Thickness = 6; Material = A";
    Project::new(Book::BcsHsc, CRAFT).row(&SHEET, "P", cells)
}

fn limit(limit: fn(&Calc) -> Result<Expr, Stop>) -> &'static Check {
    Box::leak(Box::new(Check::on(&SHEET, "1", "test").at_least_by(THICKNESS, limit)))
}

fn statuses<const N: usize>(check: &'static Check, changes: [&str; N]) -> [Option<Status>; N] {
    changes.map(|change| plate().with(change).status(check))
}

const THICKNESSES: [&str; 3] = ["Thickness = 4", "Thickness = 6", "Thickness = 8"];

#[test]
fn a_missing_input_is_never_a_pass_even_if_the_clause_ignores_it() {
    let careless = limit(|c| Ok(lit(c.num(SPAN).value().min(1.0))));
    assert_eq!(statuses(careless, ["", "Span ="]), [PASS, NEEDS_DATA]);
    let dismissive = limit(|c| if c.num(SPAN).value() > 0.0 { Ok(lit(1.0)) } else { not_applicable("no span") });
    assert_eq!(statuses(dismissive, ["", "Span ="]), [PASS, NEEDS_DATA]);
    assert_eq!(plate().with("Span =; Thickness =").judge(careless).missing(), ["Thickness", "Span"]);
}

#[test]
fn a_formula_with_no_value_is_for_review() {
    let check = limit(|c| Ok(interpolate(c.num(SPAN), &[(0.0, 1.0), (900.0, 2.0)])));
    assert_eq!(statuses(check, ["", "Span = 900"]), [REVIEW, PASS]);
}

#[test]
fn doubtful_readings_give_review_only_where_they_disagree() {
    static FIRST: Reading = Reading::doubtful("1", "", ["five", "six"]);
    static SECOND: Reading = Reading::doubtful("2", "", ["as it is", "one more"]);
    let check = limit(|c| Ok(lit(if c.doubt(&FIRST) { 5.0 } else { 6.0 + f64::from(!c.doubt(&SECOND)) })));
    assert_eq!(statuses(check, THICKNESSES), [FAIL, REVIEW, PASS]);
    let finding = plate().judge(check).finding.unwrap();
    assert_eq!(finding.required, Some(7.0));
    assert!(finding.reason.unwrap().contains("With 1 read as five: 5 mm, met."));
}

#[test]
fn what_fails_only_against_a_bound_needs_data() {
    let both_ends = limit(|c| Ok(c.bound(TIER, 7.0, Some(lit(5.0)))));
    assert_eq!(statuses(both_ends, THICKNESSES), [FAIL, NEEDS_DATA, PASS]);
    assert_eq!(statuses(both_ends, ["Tier = 6", "Tier = 7"]), [PASS, FAIL]);
    assert_eq!(plate().judge(both_ends).missing(), ["Tier"]);
    assert_eq!(statuses(limit(|c| Ok(c.bound(TIER, 7.0, None))), THICKNESSES), [NEEDS_DATA, NEEDS_DATA, PASS]);
    assert_eq!(statuses(limit(|c| Ok(c.at_best(TIER, 5.0))), THICKNESSES), [FAIL, NEEDS_DATA, NEEDS_DATA]);
}

#[test]
fn a_known_failure_governs_over_an_unknown_span() {
    let check = limit(|c| Ok(c.num(SPAN) / 100.0));
    let case = |span: &&str| {
        let mut case = Case::default();
        fill(&mut case.cells, &[SPAN.0], &format!("Span = {span}"));
        case
    };
    let governing = |spans: &[&str]| {
        let mut project = plate();
        project.design.rows_mut(&SHEET)[0].cases = spans.iter().map(case).collect();
        project.judge(check).finding.map(|finding| (finding.status, finding.case)).unwrap()
    };
    assert_eq!(governing(&["300", "500", "400"]), (Status::Pass, Some(1)));
    assert_eq!(governing(&["300", ""]), (Status::NeedsData, Some(1)));
    assert_eq!(governing(&["", "700", "900"]), (Status::Fail, Some(2)));
}

#[test]
fn of_fields_that_round_alike_the_most_demanding_governs() {
    let check = Check::on(&SHEET, "1", "test")
        .computes(Quantity::of(THICKNESS), |c| Ok(at_least(c.num(THICKNESS), c.num(SPAN) / 100.0).accepting(lit(2.0))));
    let mut project = plate();
    for span in ["Span = 201", "Span = 215", "Span = 210"] {
        let mut case = Case::default();
        fill(&mut case.cells, &[SPAN.0], span);
        project.design.rows_mut(&SHEET)[0].cases.push(case);
    }
    assert_eq!(project.judge(Box::leak(Box::new(check))).value("required"), 2.15);
}

#[test]
fn outside_the_scope_everything_is_for_review() {
    assert!(plate().assess().summary().is_clear(false));
    let slow = plate().with("Speed = 9").assess();
    assert!(slow.findings.iter().all(|finding| finding.status == Status::Review));
    assert!(!slow.summary().is_clear(false) && slow.summary().headline().starts_with("OUTSIDE THE SCOPE"));
}

#[test]
fn a_missing_or_mistyped_book_is_never_clear() {
    let unlisted = plate().with("Rules =").assess();
    assert!(unlisted.findings.len() > 2 && unlisted.findings.iter().all(|finding| finding.status == Status::NeedsData));
    let mistyped = plate().with("Rules = bcs-hsc, nsvc-c5a").assess();
    assert!(!mistyped.summary().is_clear(false));
    assert!(mistyped.diagnostics[0].message.contains("did you mean nscv-c5a"));
}

#[test]
fn a_blank_zone_is_one_result_and_not_one_for_each_zone() {
    let assessment = plate().with("Zone =").assess();
    let open: Vec<_> = assessment.findings.iter().filter(|finding| !finding.stands_for.is_empty()).collect();
    assert_eq!(open.len(), 1);
    assert!(open[0].status == Status::NeedsData && open[0].also().contains(&"K3.7.7.4"));
}

#[test]
fn declarations_follow_their_answers_and_their_topic() {
    static TOPIC: Topic = Topic::new("Plating", &[Start::Sheet(&SHEET)]);
    let sections = vec![Section::new(Book::BcsHsc, &TOPIC, [Check::declaration("9.9", "test")])];
    let registry = &*Box::leak(Box::new(Registry { sections }));
    let assess = |project: Project| Assessment::new(registry, project.design.into());
    let status = |project| assess(project).findings.first().map(|finding| finding.status);
    let answered = |answer| plate().row(&declarations::SHEET, "1", &format!("Clause = 9.9; Answer = {answer}"));

    let unsubmitted = assess(Project::new(Book::BcsHsc, CRAFT));
    assert!(matches!(unsubmitted.coverage[0].state, CoverageState::NotSubmitted));
    assert!(unsubmitted.summary().is_clear(false) && !unsubmitted.summary().is_clear(true));
    assert_eq!(status(plate()), Some(Status::Open));
    let expected = [Some(Status::Declared), FAIL, NOT_APPLICABLE];
    assert_eq!(["yes", "no", "n/a"].map(|answer| status(answered(answer))), expected);
    assert_eq!(assess(answered("yes").with("Clause = 9.8")).diagnostics.len(), 1);
}

#[test]
fn explain_finds_the_formulas_inputs_and_readings() {
    let text = crate::explain(&crate::registry().find("K3.7.7.3"))[0].to_string();
    let formula = "22.4 · μ · s · √(p_sl/σ_am,sl)";
    for expected in [formula, "Vessel: Draught [m]", "Table K3.2.1 (repaired)", "t_fitted ≥ t_round"] {
        assert!(text.contains(expected), "{expected} is not in\n{text}");
    }
}
