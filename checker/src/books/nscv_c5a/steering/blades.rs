//! 6.9: single plate, double plate and FRP rudders.

use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::blades::*;
use hullcheck_model::schema::steering::rudders::STOCK_TENSILE;
use hullcheck_model::schema::vessel::SPEED;

use super::stocks::{area, speed, upper};
use crate::books::common::part::{OnPart, any_row};
use crate::books::common::rudder::{BLADE, with_blade};
use crate::engine::prelude::*;

static ARM: Reading = Reading::doubtful(
    "6.9.1.3",
    "The modulus is printed in proportion to l, but a cantilever's moment goes with l².",
    ["l", "l²"],
);
static EQUIVALENT: Reading = Reading::doubtful(
    "6.9.2.2",
    "The equivalent diameter is printed with ∛(410/UTS), but undoing the material's effect in 6.8.4.2 takes the inverse.",
    ["∛(410/UTS)", "∛(UTS/410)"],
);
static COLUMNS: Reading = Reading::convention("Table 8", "A web spacing between two columns takes the wider one.");

/// Where each row of Table 8 starts, and its thicknesses for webs at 300, 450 and 600 mm.
const TABLE_8: [(f64, [f64; 3]); 5] = [
    (0.0, [4.5, 4.5, 6.5]),
    (40.0, [4.5, 6.5, 6.5]),
    (45.0, [4.5, 6.5, 8.0]),
    (60.0, [6.5, 6.5, 8.0]),
    (65.0, [6.5, 8.0, 9.5]),
];

fn weakness(p: &Calc) -> Expr {
    410.0 / p.num(PLATE_TENSILE)
}

fn arm_modulus(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    let l = if c.doubt(&ARM) { p.num(AFT_EDGE) } else { p.num(AFT_EDGE).squared() };
    Ok(c.step("Z", CM3, "6.9.1.3", "required modulus").is(0.0005
        * c.num(SPEED).squared()
        * l
        * p.num(WEB_SPACING)
        * weakness(p)))
}

/// The plating of a double plate rudder: its sides and webs, or else its top and bottom.
fn double_plating(c: &Calc, p: &Calc, ends: bool) -> Result<Expr, Stop> {
    let (tensile, s_a) = (c.num(STOCK_TENSILE), p.num(WEB_SPACING));
    let ratio = if c.doubt(&EQUIVALENT) { 410.0 / tensile } else { tensile / 410.0 };
    let d_ue = c.step("d_ue", MM, "6.9.2.2", "equivalent carbon steel stock").is(upper(c)? * ratio.cbrt());
    if c.holds(d_ue.lt(75.0))? {
        c.cite(&COLUMNS);
        if !ends && c.holds(s_a.gt(600.0))? {
            return review("Table 8 ends at webs 600 mm apart.");
        }
        let column = |n: usize| row_from(d_ue, &TABLE_8.map(|(from, row)| (from, row[n])));
        let t =
            if ends { column(2) } else { when(s_a.le(300.0), column(0), when(s_a.le(450.0), column(1), column(2))) };
        let t = c.step("t_8", MM, "Table 8", "carbon steel plating").is(t);
        return Ok(if p.is(MATERIAL, &[Stuff::Steel])? { t } else { t * weakness(p).sqrt() });
    }
    let step = |symbol, meaning| c.step(symbol, MM, "6.9.2.3", meaning);
    let size = speed(c) * area(c)?.sqrt();
    let t_r = step("t_r", "reference thickness").is((6.5 + 0.117 * size) * weakness(p).sqrt());
    let s_p = step("S_p", "reference spacing").is(585.0 + 2.41 * size);
    let t_p = step("t_p", "side plating").is(t_r + 0.015 * (s_a - s_p) * weakness(p).sqrt());
    Ok(if ends { t_p.max(t_r) } else { t_p })
}

pub(super) fn checks() -> Vec<Check> {
    let (one, two, frp): (&[_], &[_], &[_]) = (&[Build::SinglePlate], &[Build::DoublePlate], &[Build::Frp]);
    let single = [
        BLADE.at_least("6.9.1.1", "Thickness of a single plate", THICKNESS, |c, p| {
            Ok((2.5 + 0.0015 * c.num(SPEED) * p.num(WEB_SPACING)).max(10.0) * weakness(p).sqrt())
        }),
        BLADE.judges("6.9.1.2", "Spacing of a single plate's stiffeners", WEB_SPACING, |_, p| {
            Ok(at_most(p.num(WEB_SPACING), 1000.0))
        }),
        BLADE.at_least("6.9.1.3", "Stiffeners beside the stock", ARM_MODULUS, arm_modulus),
        BLADE.at_least("6.9.1.4", "Stiffeners at the edges", EDGE_MODULUS, |c, p| {
            Ok(1.7 * weakness(p) + 0.1 * arm_modulus(c, p)?)
        }),
    ];
    let double = [
        ("Side plating of a double plate rudder", THICKNESS, false),
        ("Webs of a double plate rudder", WEB_THICKNESS, false),
        ("Top and bottom of a double plate rudder", END_THICKNESS, true),
    ];
    let double = double.map(|(title, field, ends)| {
        BLADE.at_least("6.9.2.2", title, field, move |c, p| double_plating(c, p, ends)).also(&["6.9.2.3", "Table 8"])
    });
    let skins = BLADE.at_least("6.9.3.1", "Usual reinforcement of an FRP skin", REINFORCEMENT, |_, _| Ok(lit(3000.0)));
    let mut checks = Vec::from(single.map(|check| check.only_where(BLADE, BUILD, one)));
    checks.extend(double.map(|check| check.only_where(BLADE, BUILD, two)));
    let weld = "6.9.2.4";
    let made = [
        BLADE
            .at_least("6.9.2.1", "Head of the leak test", TEST_HEAD, |_, _| Ok(lit(2.5)))
            .only_stated(BLADE, TEST_HEAD),
        BLADE.at_least(weld, "Length of web welds", WELD_LENGTH, |_, _| Ok(lit(75.0))).only_stated(BLADE, WELD_LENGTH),
        BLADE
            .judges(weld, "Pitch of web welds", WELD_PITCH, |_, p| Ok(at_most(p.num(WELD_PITCH), 150.0)))
            .only_stated(BLADE, WELD_PITCH),
    ];
    checks.extend(made.map(|check| check.only_where(BLADE, BUILD, two)));
    checks.push(skins.only_where(BLADE, BUILD, frp).advisory());
    let declarations = [
        ("6.9.1.5", "The plate has a full penetration weld, and its stiffeners double continuous fillets", one),
        ("6.9.2.1", "The blade has horizontal webs and a drain, and is tested to a 2.5 m head", two),
        ("6.9.2.4", "Webs are welded all round to the mainpiece, and 75 mm in 150 mm or by slots to the plating", two),
        ("6.9.3.1", "A spider on the mainpiece holds a filled blade of reinforced resin", frp),
    ];
    checks.extend(declarations.map(|(clause, title, build)| {
        Check::declaration(clause, title).when("no blade is built that way", any_row(&SHEET, BUILD, build))
    }));
    checks.into_iter().map(with_blade).collect()
}
