//! The stock, its yield moment, and what is sized from them.

use hullcheck_model::Number;
use hullcheck_model::schema::steering::rudders::*;
use hullcheck_model::schema::steering::tillers::{self, HEAD_DIAMETER, LOCK, SQUARE_HEIGHT, SQUARE_SIDE, STOPPER};
use hullcheck_model::schema::vessel::DRAUGHT;

use super::beam::Beam;
use super::loads::{Load, ahead_speed, loads, loads_at};
use crate::books::common::class::Class;
use crate::books::common::part::OnPart;
use crate::books::common::rudder::{LOWER_STOCK, TILLER, UPPER_STOCK};
use crate::engine::prelude::*;

pub static STOPPERS: Topic = Topic::new(
    "Rudder stoppers and locking",
    &[Start::Columns(&tillers::SHEET, tillers::CAPACITIES), Start::Columns(&tillers::SHEET, tillers::AUXILIARY)],
);

static LEAST_TENSILE: Reading = Reading::repaired(
    "II 14 A.4.2",
    "The least tensile strength, printed 300 MPa, is 400 MPa, as in the same text in bcs-hsc K3.10.3.2.",
);
static SYMBOLS: Reading = Reading::repaired(
    "II 14 C.1.1",
    "The diameter, printed D_1, is D_t, and τ_t = 68/k_r, as in the same text in bcs-hsc K3.10.6.1.",
);

/// k_r, or the same factor for a bolt or pintle.
pub fn material_factor(c: &Calc, k: Class, symbol: &'static str, r_eh: Expr, r_m: Expr) -> Expr {
    let clause = k.pick("K3.10.3.2", "II 14 A.4.2");
    let r = c.step(format!("R({symbol})"), MPA, clause, "yield stress that counts").is(r_eh.min(0.7 * r_m).min(450.0));
    c.step(symbol, NONE, clause, "material factor").is(when(r.gt(235.0), (235.0 / r).pow(0.75), 235.0 / r))
}

pub fn stock_factor(c: &Calc, k: Class) -> Expr {
    material_factor(c, k, "k_r", c.num(STOCK_YIELD), c.num(STOCK_TENSILE))
}

fn in_torsion(c: &Calc, k: Class, load: &Load) -> Expr {
    if k == Class::Bki {
        c.cite(&SYMBOLS);
    }
    c.step(load.symbol("D_t"), MM, k.pick("K3.10.6.1.1", "II 14 C.1.1"), "diameter for the torque")
        .is(4.2 * (load.torque * stock_factor(c, k)).cbrt())
}

/// D_t.
pub fn torsion_diameter(c: &Calc, k: Class) -> Result<Expr, Stop> {
    Ok(greatest(loads(c, k)?.iter().map(|load| in_torsion(c, k, load))))
}

/// M_b, with what a double-piston gear adds.
pub fn bending_moment(c: &Calc, k: Class, symbol: String, force: Expr, lever: Expr) -> Expr {
    let added =
        c.optional(GEAR_MOMENT, "The steering gear is not of the double-piston kind, so it does not bend the stock.");
    let moment = added.map_or(force * lever, |added| force * lever + added);
    c.step(symbol, NM, k.pick("K3.10.6.3.3.2", "II 14 C.3.3"), "bending moment in the stock").is(moment)
}

/// D_1, in mm.
pub fn increased_diameter(c: &Calc, k: Class) -> Result<Expr, Stop> {
    let (loads, beam) = (loads(c, k), Beam::of(c, k));
    let (loads, lever) = (loads?, beam?.at_neck());
    Ok(greatest(loads.iter().map(|load| {
        let (d_t, m_b) = (in_torsion(c, k, load), bending_moment(c, k, load.symbol("M_b"), load.force, lever));
        let formula = d_t * (1.0 + 4.0 * (m_b / load.torque).squared() / 3.0).sqrt().cbrt();
        c.step(load.symbol("D_1"), MM, k.pick("K3.10.6.2.1", "II 14 C.2.1"), "diameter for torque and bending")
            .is(formula)
    })))
}

fn equivalent_stress(c: &Calc, k: Class) -> Outcome {
    let clause = k.pick("K3.10.6.2.1", "II 14 C.2.1");
    let (loads, beam, d) = (loads(c, k), Beam::of(c, k), c.num(LOWER_DIAMETER));
    let (loads, lever) = (loads?, beam?.in_stock());
    let stresses = loads.iter().map(|load| {
        let step = |symbol, meaning| c.step(load.symbol(symbol), MPA, clause, meaning);
        let m_b = bending_moment(c, k, load.symbol("M_b"), load.force, lever);
        let sigma = step("σ_b", "bending stress").is(10.2 * m_b / (d / 10.0).cubed());
        let tau = step("τ", "torsional stress").is(5.1 * load.torque / (d / 10.0).cubed());
        step("σ_v", "equivalent stress").is((sigma.squared() + 3.0 * tau.squared()).sqrt())
    });
    Ok(at_most(greatest(stresses), 118.0 / stock_factor(c, k)))
}

fn yield_moment_of(c: &Calc, k: Class, d_t: Expr) -> Expr {
    let clause = k.pick("K3.10.9", "II 14 F");
    let d = c.step("D_ta", MM, clause, "diameter that counts").is(c.num(UPPER_DIAMETER).clamp(d_t, 1.145 * d_t));
    c.step("Q_F", NM, clause, "design yield moment").is(0.02664 * d.cubed() / stock_factor(c, k))
}

/// Q_F.
pub fn yield_moment(c: &Calc, k: Class) -> Result<Expr, Stop> {
    Ok(yield_moment_of(c, k, torsion_diameter(c, k)?))
}

/// The limits on the steel of a stock, pintle or bolt: a title, a name, the column, and the test.
pub type SteelLimit = (&'static str, &'static str, Number, fn(Expr) -> Verdict);

pub fn steel_limits(r_eh: Number, r_m: Number) -> [SteelLimit; 3] {
    [
        ("Least yield stress of stocks, pintles, keys and bolts", "least-yield", r_eh, |it| at_least(it, 200.0)),
        ("Least tensile strength of stocks, pintles and bolts", "least-tensile", r_m, |it| at_least(it, 400.0)),
        ("Greatest tensile strength of stocks, pintles and bolts", "greatest-tensile", r_m, |it| at_most(it, 900.0)),
    ]
}

pub fn cite_steel_limits(c: &Calc, k: Class) {
    if k == Class::Bki {
        c.cite(&LEAST_TENSILE);
    }
}

pub fn checks(k: Class) -> Vec<Check> {
    let steel = steel_limits(STOCK_YIELD, STOCK_TENSILE).map(|(title, name, field, test)| {
        Check::on(&SHEET, k.pick("K3.10.3.2", "II 14 A.4.2"), title).computes(Quantity::new(name, MPA), move |c| {
            cite_steel_limits(c, k);
            Ok(test(c.num(field)))
        })
    });
    let sizes = [
        Check::on(&SHEET, k.pick("K3.10.6.1.1", "II 14 C.1.1"), "Stock diameter for the torque")
            .computes(UPPER_STOCK, move |c| Ok(at_least(c.num(UPPER_DIAMETER), torsion_diameter(c, k)?)))
            .also(k.pick(
                &["K3.10.4", "K3.10.5.1", "K3.10.5.2", "Table K3.10.1"][..],
                &[
                    "II 14 A.5",
                    "II 14 B.1.1",
                    "II 14 B.1.2",
                    "II 14 B.2.1",
                    "II 14 B.2.2",
                    "II 14 B.2.3",
                    "II 14 Table 14.1",
                ],
            )),
        Check::on(&SHEET, k.pick("K3.10.6.2.1", "II 14 C.2.1"), "Stock diameter for torque and bending")
            .computes(LOWER_STOCK, move |c| Ok(at_least(c.num(LOWER_DIAMETER), increased_diameter(c, k)?)))
            .also(k.pick(
                &["K3.10.6.3.1", "K3.10.6.3.2", "K3.10.6.3.3"][..],
                &["II 14 C.3.1", "II 14 C.3.2", "II 14 C.3.3.1", "II 14 C.3.3.2"],
            )),
        Check::on(&SHEET, k.pick("K3.10.6.2.1", "II 14 C.2.1"), "Equivalent stress in the stock")
            .computes(Quantity::new("stock-stress", MPA), move |c| equivalent_stress(c, k)),
    ];
    steel.into_iter().chain(sizes).collect()
}

pub fn seals(k: Class) -> Check {
    Check::on(&SHEET, k.pick("K3.10.2.3", "II 14 A.2.3"), "Two stuffing boxes on a trunk that ends under water")
        .at_least(SEALS, 2.0)
        .when("the trunk ends above the waterline", |c| c.holds(c.num(TRUNK_TOP).lt(c.num(DRAUGHT))))
}

pub fn stoppers(k: Class) -> Vec<Check> {
    let auxiliary = [
        ("Stock head for the auxiliary tiller", HEAD_DIAMETER, 0.9, HEAD_DIAMETER),
        ("Side of the square for the auxiliary tiller", SQUARE_SIDE, 0.77, SQUARE_SIDE),
        ("Height of the square for the auxiliary tiller", SQUARE_HEIGHT, 0.8, SQUARE_SIDE),
    ];
    let auxiliary = auxiliary.map(|(title, field, share, fitted)| {
        let limit = move |c: &Calc, _: &Calc| Ok(share * torsion_diameter(c, k)?);
        TILLER.at_least(k.pick("K3.10.6.1.3", "II 14 C.1.3"), title, field, limit).only_stated(TILLER, fitted)
    });
    let devices = [
        TILLER
            .at_least(
                k.pick("K3.10.10.1", "II 14 G.1"),
                "Stoppers hold the stock's yield moment",
                STOPPER,
                move |c, _| Ok(yield_moment(c, k)? / 1000.0),
            )
            .also(k.pick(&["K3.10.9"], &["II 14 F"])),
        TILLER.at_least(
            k.pick("K3.10.10.2", "II 14 G.2"),
            "Locking device holds the yield moment at up to 12 kn",
            LOCK,
            move |c, _| {
                let loads = loads_at(c, k, ahead_speed(c, k).min(12.0))?;
                Ok(yield_moment_of(c, k, greatest(loads.iter().map(|load| in_torsion(c, k, load)))) / 1000.0)
            },
        ),
    ];
    auxiliary.into_iter().chain(devices).collect()
}

/// Whether a stock yields above 235 MPa, or may.
pub fn any_of_higher_strength(c: &Calc) -> Result<bool, Stop> {
    Ok(c.design().rows(&SHEET).iter().any(|row| row.cells.number(STOCK_YIELD).is_none_or(|r_eh| r_eh > 235.0)))
}
