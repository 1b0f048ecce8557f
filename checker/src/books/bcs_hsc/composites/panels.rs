//! K3.8.3 and K3.8.6.1: composite plates under lateral pressure.

use hullcheck_model::schema::composites::{
    Along, CHINE_ENDS, CHINE_FACTOR, CORE_SHEAR_STRENGTH, EDGES, Edges, LAMINATE,
};
use hullcheck_model::schema::member::{SPACING, SPAN, ZONE, Zone};
use hullcheck_model::schema::plates::SHEET;

use super::super::loads::Element;
use super::laminate::{Axis, Laminate, Part};
use super::{DEFLECTION, STRAIN, curvature, design_pressure};
use crate::engine::prelude::*;

static LONG_PANEL: Reading = Reading::convention(
    "Table K3.8.2",
    "Values between columns are interpolated. Beyond the last finite column, the greater of it and the infinite one is taken.",
);
static CHINE: Reading = Reading::lost("Figure K3.8.6", "The chine factor is an input.");
static EITHER_SKIN: Reading = Reading::convention(
    "K3.8.6.1",
    "Each skin is taken to be compressed by the greatest moment, since the moment changes sign along the panel or with the side that is loaded.",
);

/// The aspect ratio, then β, α and γ. The last row is the infinite one.
type Coefficients = &'static [[f64; 4]];

#[rustfmt::skip]
const SUPPORTED: Coefficients = &[
    [1.0, 0.2874, 0.0444, 0.420], [1.2, 0.3762, 0.0616, 0.455], [1.4, 0.4530, 0.0770, 0.478], [1.6, 0.5172, 0.0906, 0.491],
    [1.8, 0.5688, 0.1017, 0.499], [2.0, 0.6102, 0.1110, 0.503], [3.0, 0.7134, 0.1335, 0.505], [4.0, 0.7410, 0.1400, 0.502],
    [5.0, 0.7476, 0.1417, 0.501], [f64::INFINITY, 0.75, 0.1421, 0.5],
];
#[rustfmt::skip]
const FIXED: Coefficients = &[
    [1.0, 0.3078, 0.0138, 0.420], [1.2, 0.3834, 0.0188, 0.455], [1.4, 0.4356, 0.0226, 0.478], [1.6, 0.4680, 0.0251, 0.491],
    [1.8, 0.4872, 0.0267, 0.499], [2.0, 0.4974, 0.0277, 0.503], [f64::INFINITY, 0.5, 0.0284, 0.5],
];

#[derive(Clone, Copy)]
enum Coefficient {
    Moment = 1,
    Deflection,
    Shear,
}

pub(super) fn checks() -> Vec<Check> {
    let wrinkling = |title, quantity, skin| {
        Check::on(&SHEET, "K3.8.6.1", title)
            .computes(Quantity::new(quantity, PERCENT), move |c| wrinkling(c, skin))
            .reading(&EITHER_SKIN)
    };
    vec![
        Check::on(&SHEET, "K3.8.3.4.1", "Bending strain of a composite plate").computes(STRAIN, strain).also(&[
            "K3.8.2.2",
            "K3.8.2.3",
            "K3.8.2.4",
            "K3.8.2.5",
            "K3.8.3.2",
            "K3.8.3.3.1",
            "Table K3.8.2",
            "K3.8.8",
        ]),
        Check::on(&SHEET, "K3.8.3.4.2", "Shear stress in the core")
            .computes(Quantity::new("core-shear-stress", MPA), core_shear)
            .also(&["K3.8.3.3.2", "K3.8.8"]),
        Check::on(&SHEET, "K3.8.3.3.3", "Deflection of a composite plate")
            .computes(DEFLECTION, deflection)
            .also(&["K3.8.8"]),
        wrinkling("Wrinkling of the outer skin", "outer-skin-strain", Part::OuterSkin),
        wrinkling("Wrinkling of the inner skin", "inner-skin-strain", Part::InnerSkin),
    ]
}

/// The Span and the Spacing, each lengthened where it ends at a shallow chine.
pub(super) fn sides(c: &Calc) -> Result<[Expr; 2], Stop> {
    let (span, spacing) = (c.num(SPAN), c.num(SPACING));
    let shell = [Zone::Bottom, Zone::Bilge, Zone::Side, Zone::InnerSide, Zone::WetDeck];
    // A field from the CAD model may end at a knuckle that nobody has looked at.
    let unseen = c.row().cad.is_some() && c.is(ZONE, &shell)?;
    if !unseen && !c.given(CHINE_FACTOR) && !c.given(CHINE_ENDS) {
        c.assume("No edge of the plate is a chine wider than 90°.");
        return Ok([span, spacing]);
    }
    c.cite(&CHINE);
    let c_s = c.at_best(CHINE_FACTOR, 1.0);
    let only = c.given(CHINE_ENDS).then(|| c.choice(CHINE_ENDS)).transpose()?;
    Ok([(span, Along::Span, "s_x"), (spacing, Along::Spacing, "s_y")].map(|(side, which, symbol)| {
        match only.is_none_or(|only| only == which) {
            true => c.step(symbol, MM, "K3.8.3.2.6", "side, corrected for the chine").is(c_s * side),
            false => side,
        }
    }))
}

/// A plate, reduced to the strip that carries its load.
struct Plate<'a> {
    c: Calc<'a>,
    laminate: Laminate<'a>,
    /// Along the Span, which is x, and the Spacing, which is y.
    axes: [Axis; 2],
    /// The load is carried along the Spacing.
    across: Cond,
    table: Coefficients,
    p: Expr,
    ar: Expr,
    s: Expr,
    ei: Expr,
}

impl<'a> Plate<'a> {
    fn of(c: &Calc<'a>, sandwich_only: bool) -> Result<Self, Stop> {
        let laminate = Laminate::named_by(c, LAMINATE)?;
        if sandwich_only {
            laminate.sandwich()?;
        }
        let p = design_pressure(c, Element::Plating)?;
        let (sides, axes, edges) = (sides(c), laminate.axes(c), c.choice(EDGES));
        let ([s_x, s_y], axes, table) = (sides?, axes?, if edges? == Edges::Fixed { FIXED } else { SUPPORTED });
        let [ei_x, ei_y] = axes.map(|axis| laminate.strip(Part::Whole, axis).ei);
        let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.8.3.2.5", meaning);
        let corrected = step("ar_corr", NONE, "aspect ratio, corrected").is(s_x / s_y * (ei_y / ei_x).pow(0.25));
        let across = corrected.ge(1.0);
        Ok(Self {
            ar: step("ar_eff", NONE, "effective aspect ratio").is(corrected.max(1.0 / corrected)),
            s: step("s_eff", MM, "effective span").is(when(across, s_y, s_x)),
            ei: step("EI_eff", NMM, "stiffness along it").is(when(across, ei_y, ei_x)),
            c: *c,
            laminate,
            axes,
            across,
            table,
            p,
        })
    }

    fn coefficient(&self, which: Coefficient) -> Expr {
        let rows: Vec<_> = self.table.iter().map(|row| (row[0], row[which as usize])).collect();
        let (finite, infinite) = (&rows[..rows.len() - 1], rows[rows.len() - 1]);
        let last = finite[finite.len() - 1];
        self.c.cite(&LONG_PANEL);
        let value = when(self.ar.le(last.0), interpolate(self.ar.min(last.0), finite), last.1.max(infinite.1));
        let symbol = ["β_p", "α_p", "γ_p"][which as usize - 1];
        self.c.step(symbol, NONE, "Table K3.8.2", "plate coefficient").is(value)
    }

    /// The strain in per cent at the outer face, or the inner, or else at whichever is further from the neutral axis.
    fn strain(&self, face: Part) -> Expr {
        let c = &self.c;
        let flat = self.coefficient(Coefficient::Moment) * self.p * self.s.squared() / 6000.0;
        let r_c = curvature(c, c.num(SPACING))
            .map(|r_c| c.step("r_c", NONE, "K3.8.3.2.7", "curvature factor").is(when(self.across, r_c, 1.0)));
        let m = c.step("M_b", N, "K3.8.3.3.1", "moment per unit width").is(r_c.map_or(flat, |r_c| flat * r_c));
        let [z_x, z_y] = self.axes.map(|axis| self.laminate.strip(Part::Whole, axis).z);
        let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.8.3.4.1", meaning);
        let z = step("z_na", MM, "neutral axis along the effective span").is(when(self.across, z_y, z_x));
        let (symbol, lever) = match face {
            Part::Whole => ("ε", z.max(self.laminate.t - z)),
            Part::OuterSkin => ("ε_os", z),
            Part::InnerSkin => ("ε_is", self.laminate.t - z),
        };
        step(symbol, PERCENT, "bending strain").is(100.0 * m * lever / self.ei)
    }
}

fn strain(c: &Calc) -> Outcome {
    let plate = Plate::of(c, false)?;
    Ok(at_most(plate.strain(Part::Whole), plate.laminate.allowable(false)))
}

fn core_shear(c: &Calc) -> Outcome {
    let plate = Plate::of(c, true)?;
    let (laminate, core) = (&plate.laminate, plate.laminate.sandwich()?);
    let f = c
        .step("F_q", N_MM, "K3.8.3.3.2", "shear force per unit width")
        .is(plate.coefficient(Coefficient::Shear) * plate.p * plate.s / 1000.0);
    let t_c = laminate.layers[core.index].t;
    let tau = c.step("τ_c", MPA, "K3.8.3.4.2", "core shear stress").is(f / (t_c + (laminate.t - t_c) / 2.0));
    let allowed = core.view.num(CORE_SHEAR_STRENGTH) / 2.5;
    Ok(at_most(tau, c.step("τ_allow", MPA, "K3.8.8", "allowable core shear stress").is(allowed)))
}

fn deflection(c: &Calc) -> Outcome {
    let plate = Plate::of(c, false)?;
    let z = plate.coefficient(Coefficient::Deflection) * plate.p * plate.s.pow(4.0) / (12_000.0 * plate.ei);
    let share = if plate.laminate.core.is_some() { 0.010 } else { 0.015 };
    Ok(at_most(
        c.step("z_max", MM, "K3.8.3.3.3", "deflection").is(z),
        c.step("z_allow", MM, "K3.8.8", "allowable deflection").is(share * plate.s),
    ))
}

fn wrinkling(c: &Calc, skin: Part) -> Outcome {
    let plate = Plate::of(c, true)?;
    let [x, y] = plate.axes.map(|axis| plate.laminate.wrinkling_strain(skin, axis));
    let allowed = when(plate.across, y?, x?) / 2.0;
    Ok(at_most(plate.strain(skin), c.step("ε_w", PERCENT, "K3.8.8", "allowable against wrinkling").is(allowed)))
}
