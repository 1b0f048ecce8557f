//! K3.9 and K3.11: shaft brackets, waterjet supports and stabilizers.

use hullcheck_model::schema::appendages::*;

use super::craft::beside;
use super::materials::grade;
use crate::engine::prelude::*;

static BRACKET_TOPIC: Topic = Topic::new("Shaft brackets", &[Start::Sheet(&BRACKETS)]);
static JET_TOPIC: Topic = Topic::new("Waterjet supports", &[Start::Sheet(&JET_SUPPORTS), Start::Items(JET_SEATING)]);
static STABILIZER_TOPIC: Topic = Topic::new("Stabilizers", &[]);

static STRUT_FIGURE: Reading = Reading::lost(
    "Figure K3.6.19",
    "d is taken as the strut's thickness. Which plate t′ measures is not certain without the figure, so a shortfall is for review.",
);

const BRACKET_DECLARATIONS: &[(&str, &str)] = &[
    ("K3.9.1.1", "Struts aimed at the shaft's axis, and carried through the shell to floors"),
    ("K3.9.1.4", "Brackets examined for cracks at each docking"),
];
const JET_DECLARATIONS: &[(&str, &str)] = &[
    ("K3.9.2.1", "Waterjet loads documented by the maker"),
    ("K3.9.2.3", "The thrust bearing's position allowed for"),
    ("K3.9.2.4", "Waterjet supports checked by direct calculation, with buckling and bolt preload"),
    ("K3.9.2.7", "Fatigue criteria for waterjet supports stated"),
    ("K3.9.2.9", "Waterjet supports detailed for cyclic load"),
];
const STABILIZER_DECLARATIONS: &[(&str, &str)] = &[
    ("K3.11.1", "Stabilizers identified as ride control or as needed for safety"),
    ("K3.11.2.1", "Fin bearings and drive in their own watertight compartment, with access"),
    ("K3.11.2.2", "Shell strengthened at the fin stock and slot"),
    ("K3.11.2.3", "Fin compartment built as shell, with its supports calculated for fatigue"),
    ("K3.11.2.4", "Fixed fins that project beyond the hull marked on it"),
    ("K3.11.2.5", "Stabilizer hydraulics documented"),
    ("K3.11.2.6", "Stabilizers needed for safety meet the rules throughout"),
];

pub(super) fn sections() -> Vec<Section> {
    let section = |topic, checks: Vec<Check>, declared| {
        Section::new(Book::BcsHsc, topic, checks.into_iter().chain(Check::declarations(declared)))
    };
    vec![
        section(&BRACKET_TOPIC, brackets(), BRACKET_DECLARATIONS),
        section(&JET_TOPIC, waterjets(), JET_DECLARATIONS),
        section(&STABILIZER_TOPIC, Vec::new(), STABILIZER_DECLARATIONS),
    ]
}

/// d, the shaft diameter on which the struts are sized.
fn rule_diameter(c: &Calc) -> Result<Expr, Stop> {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.9.1.2", meaning);
    let c_w = step("C_w", NONE, "material factor").is(560.0 / (160.0 + c.num(STRUT_STRENGTH)));
    Ok(step("d", MM, "rule shaft diameter").is(95.0 * (c.num(POWER) * c_w / c.num(SHAFT_SPEED)).cbrt()))
}

fn strut_diameter(c: &Calc) -> Result<Expr, Stop> {
    if c.is(STRUTS, &[Struts::One])? {
        c.provisional("A single strut needs an analysis of strength, vibration and fatigue (K3.9.1.5).");
    }
    rule_diameter(c)
}

fn brackets() -> Vec<Check> {
    let on = |clause, title| Check::on(&BRACKETS, clause, title);
    let paired = |check: Check| check.only(STRUTS, &[Struts::Two]);
    let any = |check: Check, why, is_one: fn(&Calc) -> Result<bool, Stop>| {
        check.when(why, move |c| c.rows(&BRACKETS).try_fold(false, |any, row| Ok(is_one(&row)? || any)))
    };
    let single = |c: &Calc| c.is(STRUTS, &[Struts::One]);
    vec![
        paired(on("K3.9.1.1", "Least angle between struts").at_least(STRUT_ANGLE, 50.0)).named("least-angle"),
        paired(on("K3.9.1.1", "Greatest angle between struts").at_most(STRUT_ANGLE, 120.0)).named("greatest-angle"),
        paired(on("K3.9.1.1", "Struts not at the blades' own angle").computes(
            Quantity::new("angle-offset", DEG),
            |c| {
                let offset = (c.num(STRUT_ANGLE) - 360.0 / c.num(BLADES)).abs();
                Ok(more_than(c.step("Δθ", DEG, "K3.9.1.1", "from the angle between blades").is(offset), 0.0))
            },
        )),
        on("K3.9.1.2", "Strut thickness").at_least_by(STRUT_THICKNESS, |c| Ok(0.44 * strut_diameter(c)?)),
        on("K3.9.1.2", "Strut area")
            .at_least_by(STRUT_AREA, |c| Ok(0.44 * strut_diameter(c)?.squared()))
            .only(BUILD, &[StrutBuild::Solid]),
        on("K3.9.1.2", "Boss length").at_least_by(BOSS_LENGTH, |c| Ok(2.5 * c.num(SHAFT_DIAMETER))),
        on("K3.9.1.2", "Boss wall").at_least_by(BOSS_WALL, |c| Ok(0.25 * rule_diameter(c)?)),
        on("K3.9.1.3", "Plating of a welded strut")
            .at_least_by(STRUT_PLATING, |c| Ok(0.1 * strut_diameter(c)?))
            .only(BUILD, &[StrutBuild::Welded]),
        on("K3.6.1.4.3.1", "Plate where a strut meets the shell")
            .computes(Quantity::of(INSERT), insert)
            .when("only for a bracket without welding flanges", |c| Ok(!c.flag(FLANGED)?))
            .reading(&STRUT_FIGURE),
        on("K3.6.1.4.3.2", "Welding flanges on a single strut").requires(FLANGED, true).only(STRUTS, &[Struts::One]),
        any(Check::declaration("K3.9.1.3", "Welded struts as strong as solid ones"), "only for welded struts", |c| {
            c.is(BUILD, &[StrutBuild::Welded])
        }),
        any(
            Check::declaration("K3.9.1.5", "A single strut analysed for strength, vibration and fatigue"),
            "only for a single strut",
            single,
        ),
    ]
}

fn insert(c: &Calc) -> Outcome {
    let (step, strut) = (|symbol, meaning| c.step(symbol, MM, "K3.6.1.4.3.1", meaning), c.num(STRUT_THICKNESS));
    let elliptical = c.flag_or(ELLIPTICAL, false, "The strut's section is not elliptical.")?;
    let d = step("d_s", "thickness that counts").is(if elliptical { 2.0 * strut / 3.0 } else { strut });
    let t = step("t′", "required thickness").is(when(d.lt(50.0), d / 3.0 + 5.0, 3.0 * d.sqrt()));
    Ok(at_least(c.num(INSERT), t).or_review("Compare the joint with Figure K3.6.19, which the text at hand lacks."))
}

fn permissible(c: &Calc, limit: f64) -> Result<Expr, Stop> {
    let grade = grade(c)?;
    Ok(c.step("σ_am", MPA, "K3.9.2.6", "permissible stress").is(limit / (grade.k * grade.either(1.0, 2.15))))
}

fn waterjets() -> Vec<Check> {
    let stress = |title, field, limit: f64| {
        Check::on(&JET_SUPPORTS, "K3.9.2.6", title).at_most_by(field, move |c| permissible(c, limit))
    };
    vec![
        Check::vessel("K3.9.2.5", "Each waterjet component checked in its load cases")
            .computes(Quantity::new("load-cases", NONE), load_cases)
            .also(&["K3.9.2.2", "Table K3.9.1"]),
        stress("Bending stress in a waterjet support", JET_BENDING, 150.0),
        stress("Shear stress in a waterjet support", JET_SHEAR, 90.0),
        Check::on(&JET_SUPPORTS, "K3.9.2.6", "Equivalent stress in a waterjet support").at_most_by(
            JET_EQUIVALENT,
            |c| {
                agree(c)?;
                permissible(c, 190.0)
            },
        ),
        Check::vessel("K3.9.2.8", "Shell at waterjet nozzles and tunnels")
            .at_least_by(JET_SHELL, |c| Ok(1.5 * c.num(JET_BOTTOM))),
        Check::vessel("K3.9.2.9", "Natural frequency near waterjets")
            .at_least_by(NATURAL_FREQUENCY, |c| Ok(2.3 * c.num(BLADE_FREQUENCY)))
            .when("only where a frequency is stated", |c| Ok(c.given(NATURAL_FREQUENCY) || c.given(BLADE_FREQUENCY)))
            .advisory(),
    ]
}

/// A von Mises stress is at least √3/2 of any normal stress and √3 times any shear stress. The margin is for rounding.
fn agree(c: &Calc) -> Result<(), Stop> {
    let [bending, shear] = [JET_BENDING, JET_SHEAR].map(|stress| beside(c, stress).unwrap_or(0.0));
    if beside(c, JET_EQUIVALENT).is_some_and(|equivalent| equivalent < (0.8 * bending).max(1.6 * shear)) {
        return Err(c.reject(JET_EQUIVALENT, "it is less than the bending and shear stresses allow; check all three"));
    }
    Ok(())
}

/// Table K3.9.1.
fn load_cases(c: &Calc) -> Outcome {
    use {JetCase::*, JetPart::*};
    let needed: [(JetPart, &[JetCase]); 3] = [
        (Nozzle, &[Pressure, Ahead, CrashStop]),
        (Stern, &[Ahead, Steering, CrashStop]),
        (Bolting, &[Steering, CrashStop]),
    ];
    let given = c.rows(&JET_SUPPORTS).map(|row| Ok((row.choice(JET_PART)?, row.choice(JET_CASE)?)));
    let given = given.collect::<Result<Vec<_>, Stop>>()?;
    let pairs = needed.iter().flat_map(|&(part, cases)| cases.iter().map(move |&case| (part, case)));
    let lacking: Vec<_> =
        pairs.filter(|pair| !given.contains(pair)).map(|(part, case)| format!("{part}, {case}")).collect();
    Ok(Verdict::decided(
        lacking.is_empty(),
        format!("The Waterjet supports sheet has no row for: {}.", lacking.join("; ")),
    ))
}

/// Expected values are model-labelled workings of the rule text.
#[cfg(test)]
mod tests {
    use super::super::local::tests::launch;
    use super::{BRACKETS, JET_SUPPORTS};
    use crate::engine::testing::*;

    #[test]
    fn shaft_brackets() {
        // C_w = 1 and P_w = n, so d = 95.
        let bracket = launch().row(
            &BRACKETS,
            "B",
            "Struts = two; Construction = solid; Engine power = 800; Shaft speed = 800; Tensile strength = 400;
             Shaft diameter = 90; Strut thickness = 45; Propeller blades = 4; Cast or flanged = no",
        );
        for (check, column, met, unmet) in [
            ("K3.9.1.1/least-angle", "Angle between struts", 50.0, 49.0),
            ("K3.9.1.1/greatest-angle", "Angle between struts", 120.0, 121.0),
            ("K3.9.1.1/angle-offset", "Angle between struts", 70.0, 90.0),
            ("K3.9.1.2/strut-thickness", "Strut thickness", 41.8, 41.7),
            ("K3.9.1.2/strut-area", "Strut area", 3971.0, 3970.0),
            ("K3.9.1.2/boss-length", "Boss length", 225.0, 224.0),
            ("K3.9.1.2/boss-wall", "Boss wall", 23.75, 23.7),
            ("K3.9.1.3/strut-plating", "Construction = welded; Strut plating", 9.5, 9.4),
        ] {
            bracket.gives(check, &[(&format!("{column} = {met}"), PASS), (&format!("{column} = {unmet}"), FAIL)]);
        }
        bracket.works_out("K3.9.1.2/boss-wall", "d", &[("Tensile strength = 120; Engine power = 3200", 190.0)]);
        bracket.gives("K3.9.1.2/strut-thickness", &[("Struts = one", REVIEW)]);
        bracket.gives("K3.6.1.4.3.2", &[("Struts = one", FAIL), ("Struts = one; Cast or flanged = yes", PASS)]);
        bracket.works_out(
            "K3.6.1.4.3.1",
            "required",
            &[("", 20.0), ("Strut thickness = 64", 24.0), ("Elliptical = yes", 15.0)],
        );
        bracket.gives("K3.6.1.4.3.1", &[("Insert thickness = 20", PASS), ("Insert thickness = 19", REVIEW)]);
    }

    #[test]
    fn waterjet_supports() {
        let mut jet = launch();
        for (part, cases) in [("nozzle", &[1, 2, 4][..]), ("stern", &[2, 3, 4]), ("bolting", &[3, 4])] {
            for case in cases {
                jet = jet.row(&JET_SUPPORTS, "J", &format!("Component = {part}; Load case = LDC {case}; Material = A"));
            }
        }
        jet.gives("K3.9.2.5", &[("", PASS), ("Load case = ahead", FAIL), ("Load case =", NEEDS_DATA)]);
        for (quantity, limit) in [("bending-stress", 150.0), ("shear-stress", 90.0), ("equivalent-stress", 190.0)] {
            let metals = [("", limit), ("Material = 5083-H116", limit / 1.72)];
            jet.works_out(&format!("K3.9.2.6/{quantity}"), "required", &metals);
        }
        jet.gives("K3.9.2.6/shear-stress", &[("Shear stress = 90", PASS), ("Shear stress = 91", FAIL)]);
        let cases =
            [("Shear stress = 40", PASS), ("Shear stress = 85", NEEDS_DATA), ("Bending stress = 140", NEEDS_DATA)];
        jet.with("Equivalent stress = 100").gives("K3.9.2.6/equivalent-stress", &cases);
        let shell = jet.with("Bottom thickness beside waterjets = 6");
        shell.gives(
            "K3.9.2.8",
            &[("Shell thickness at waterjets = 9", PASS), ("Shell thickness at waterjets = 8.9", FAIL)],
        );
        jet.works_out(
            "K3.9.2.9/natural-frequency-at-waterjets",
            "required",
            &[("Waterjet blade frequency = 100", 230.0)],
        );
    }
}
