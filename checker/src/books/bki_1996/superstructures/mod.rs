//! Vol. II Section 16: superstructures and deckhouses.

use hullcheck_model::schema::member::{SPACING, TIER, X, Z};
use hullcheck_model::schema::plates::THICKNESS;
use hullcheck_model::schema::superstructures::*;
use hullcheck_model::schema::vessel::{BREADTH, DISPLACEMENT, DRAUGHT, RULE_LENGTH};

use super::hull_steel::{corrosion_addition, material_factor};
use crate::books::common::part::{any_row, stated};
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new("Superstructures and deckhouses", &[Start::Sheet(&SHEET)]);

static FACTORS: Reading = Reading::repaired(
    "II 16 C.2",
    "From x/L = 0.45, b = 1.0 + 1.5 (…)². f = 0.1 L e^(−L/300), less [1 − (L/150)²] below 150 m, which gives the printed 11.04 at 300 m.",
);
static MISSING: Reading =
    Reading::lost("II 16 C.2", "Table 16.3, and n for aft ends forward of amidships, are missing, so they are inputs.");
static SCANTLINGS: Reading = Reading::lost(
    "II 16 C.3",
    "The formulas for a wall's plating and stiffeners are missing, so their results are inputs.",
);

const PLATING: Quantity = Quantity::new("thickness", MM);

fn tier(c: &Calc) -> Expr {
    c.optional(TIER, "It is in the lowest tier.").unwrap_or(lit(1.0))
}

fn for_pressure(c: &Calc, t_k: Expr) -> Expr {
    1.26 * c.num(SPACING) / 1000.0 * (c.num(PRESSURE) * material_factor(c)).sqrt() + t_k
}

fn side(c: &Calc) -> Outcome {
    let formula = for_pressure(c, corrosion_addition(c)).max(0.8 * c.at_best(END_SHELL, 0.0));
    let mut t = c.step("t", MM, "II 16 B.1.1", "side plating").is(formula);
    if c.relief(THINNER_ALOFT)? {
        t = c.step("t_red", MM, "II 16 B.1.2", "less 0.5 mm above the first tier").is(when(
            tier(c).gt(1.0),
            t - 0.5,
            t,
        ));
    }
    Ok(at_least(c.num(THICKNESS), t))
}

fn deck(c: &Calc) -> Outcome {
    let t_k = corrosion_addition(c);
    let least = (5.5 + 0.02 * c.num(RULE_LENGTH).min(200.0)) * material_factor(c).sqrt();
    let mut t = c.step("t", MM, "II 16 B.2.1", "deck plating").is(for_pressure(c, t_k).max(least));
    if c.relief(THINNER_ALOFT)? {
        t = c.step("t_red", MM, "II 16 B.2.2", "less 10 % above the first tier").is(when(tier(c).gt(1.0), 0.9 * t, t));
    }
    if c.relief(SHEATHED)? {
        t = c.step("t_sh", MM, "II 16 B.2.3", "under sheathing").is((t - c.num(CORROSION)).max(5.0));
    }
    Ok(at_least(c.num(THICKNESS), t))
}

fn wall_load(c: &Calc) -> Result<Expr, Stop> {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "II 16 C.2", meaning);
    let (l, t, face) = (c.num(RULE_LENGTH), c.num(DRAUGHT), c.choice(FACE)?);
    let (x_l, capped) = (step("x_L", NONE, "position, x/L").is(c.num(X) / l), l.min(300.0));
    if (x_l.value() - 0.5).abs() > 0.8 {
        return Err(c.reject(X, "it lies far outside the rule length; check it, the length and the origin of x"));
    }
    let forward_aft_end = face == Face::AftEnd && c.holds(x_l.gt(0.5))?;
    let sheltered = 5.0 + capped / 15.0;
    let n = match face {
        Face::AftEnd if forward_aft_end => c.num(LOAD_FACTOR),
        Face::AftEnd => step("n", NONE, "for an aft end").is(7.0 + capped / 100.0 - 8.0 * x_l),
        Face::Front => {
            let tier = tier(c);
            step("n", NONE, "for an unprotected front").is(when(
                tier.le(1.0),
                20.0 + capped / 12.0,
                when(tier.le(2.0), 10.0 + capped / 12.0, sheltered),
            ))
        }
        _ => step("n", NONE, "for a side or protected front").is(sheltered),
    };
    let block = if forward_aft_end {
        lit(0.8)
    } else {
        (c.num(DISPLACEMENT) / (1.025 * l * c.num(BREADTH) * t)).clamp(0.6, 0.8)
    };
    let c_b = step("C_B", NONE, "block coefficient, within its limits").is(block);
    let b = step("b", NONE, "for the position")
        .is(1.0 + when(x_l.lt(0.45), 1.0, 1.5) * ((x_l - 0.45) / (c_b + 0.2)).squared());
    let decaying = 0.1 * l * (-l / 300.0).exp();
    let f = step("f", M, "for the length").is(when(
        l.lt(150.0),
        decaying - (1.0 - (l / 150.0).squared()),
        when(l.le(300.0), decaying, 11.04),
    ));
    let breadth =
        if stated(c, CASING)? { None } else { c.optional(HOUSE_BREADTH, "The deckhouse is as wide as the deck.") };
    let narrow = step("c", NONE, "for the breadth")
        .is(breadth.map_or(lit(1.0), |b| 0.3 + 0.7 * (b / c.num(DECK_BREADTH)).max(0.25)));
    let z = step("z_w", M, "height above the waterline").is(c.num(Z) - t);
    let p_a = step("p_A", KPA, "design load").is(n * narrow * (b * f - z));
    Ok(p_a.max(c.at_best(LEAST_PRESSURE, 0.0)))
}

pub(super) fn section() -> Section {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let girder = |check: Check| {
        check.when("no girder under a wall is stated", |c| Ok(c.given(GIRDER_RUN) || c.given(GIRDER_OVERLAP)))
    };
    let checks = [
        girder(on("II 16 A.3.2", "A girder runs three frames beyond the wall").at_least(GIRDER_RUN, 3.0)),
        girder(on("II 16 A.3.2", "A girder overlaps the wall by two frames").at_least(GIRDER_OVERLAP, 2.0)),
        on("II 16 B.1.1", "Side plating").computes(PLATING, side).only(FACE, &[Face::Side]).also(&["II 16 B.1.2"]),
        on("II 16 B.2.1", "Deck plating")
            .computes(PLATING, deck)
            .only(FACE, &[Face::Deck])
            .also(&["II 16 B.2.2", "II 16 B.2.3"]),
        on("II 16 C.2", "Design load of a wall")
            .at_least_by(PRESSURE, wall_load)
            .only(FACE, Face::WALLS)
            .reading(&FACTORS)
            .reading(&MISSING)
            .also(&["II 16 C.1"]),
        on("II 16 C.2", "A side is worked in stretches of at most 0.15 L")
            .at_most_by(STRETCH, |c| Ok(0.15 * c.num(RULE_LENGTH)))
            .only(FACE, &[Face::HouseSide]),
        on("II 16 C.2", "Span for a wall's stiffeners")
            .at_least_by(DESIGN_SPAN, |c| Ok(c.num(TIER_HEIGHT).max(2.0)))
            .only(FACE, Face::WALLS),
        on("II 16 C.3", "Wall plating")
            .at_least_by(THICKNESS, |c| Ok(c.num(REQUIRED_THICKNESS)))
            .only(FACE, Face::WALLS)
            .reading(&SCANTLINGS),
        on("II 16 C.3", "Wall stiffeners")
            .at_least_by(MODULUS, |c| Ok(c.num(REQUIRED_MODULUS)))
            .only(FACE, Face::WALLS)
            .reading(&SCANTLINGS),
        Check::declaration("II 16 B.2.3", "Any sheathing is well fitted and does not attack the steel")
            .when("no deck is listed", any_row(&SHEET, FACE, &[Face::Deck])),
    ];
    let declarations = Check::declarations(&[
        ("II 16 A.3.2", "Girders under the strength deck line up with the longitudinal walls amidships"),
        ("II 16 A.4", "Bulkheads, web frames or walls make the houses stiff athwartships"),
        ("II 16 A.5.1", "End bulkheads have strong weathertight doors, worked from both sides, on load line coamings"),
        ("II 16 A.5.2", "Openings in the decks above the freeboard deck close weathertight"),
        ("II 16 B.3.1", "Deck beams and their supports meet Section 10"),
        ("II 16 B.3.2", "Superstructure frames meet Section 9"),
    ]);
    Section::new(Book::Bki1996, &TOPIC, checks.into_iter().chain(declarations))
}

#[cfg(test)]
mod tests;
