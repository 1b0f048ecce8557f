//! K3.8.2.6, K3.8.4 and K3.8.5: composite stiffeners and primary members.

use hullcheck_model::schema::composites::*;
use hullcheck_model::schema::member::{ENDS, Ends, SPACING, SPAN};
use hullcheck_model::schema::primary::GRILLAGE;

use super::super::loads::Element;
use super::super::local::beam::sheet;
use super::laminate::{Axis, Laminate, Part};
use super::{DEFLECTION, SHEAR_STRAIN, curvature, design_pressure};
use crate::engine::prelude::*;

const NMM2: Unit = Unit::alone("Nmm2");

static WIDTH: Reading = Reading::lost(
    "Figure K3.8.3",
    "Unless it is entered, w_eff/w is 1/(1 + π (w/L_1) √(E/G)), which lies below shear lag theory and below both rows of Table K3.7.1.",
);
static ANGLE: Reading = Reading::convention(
    "K3.8.4.1",
    "The strain in an angle's flange is doubled, the most that the note expects from its sideways bending.",
);

pub(super) fn checks() -> Vec<Check> {
    let on_members = |element| {
        let on = |clause, title| Check::on(sheet(element), clause, title);
        let strain = |name| Quantity::new(name, PERCENT);
        [
            on("K3.8.5.2.1", "Strain in the crown of a composite beam")
                .computes(strain("crown-strain"), move |c| crown_strain(c, element))
                .also(&["K3.8.2.6.1", "K3.8.2.6.2", "K3.8.4.2", "K3.8.4.3.1", "K3.8.8"]),
            on("K3.8.5.2.1", "Strain in the plating of a composite beam")
                .computes(strain("plating-strain"), move |c| plating_strain(c, element)),
            on("K3.8.5.2.2", "Shear strain in the web")
                .computes(SHEAR_STRAIN, move |c| shear_strain(c, element))
                .also(&["K3.8.2.6.3", "K3.8.4.3.2", "K3.8.8"]),
            on("K3.8.4.3.3", "Deflection of a composite beam")
                .computes(DEFLECTION, move |c| deflection(c, element))
                .also(&["K3.8.8"]),
            on("K3.8.6.1", "Wrinkling of a beam's sandwich plating")
                .computes(strain("skin-strain"), move |c| wrinkling(c, element)),
            on("K3.8.8", "Shear stress in a glued beam's bond")
                .computes(Quantity::new("bond-shear-stress", MPA), move |c| bond(c, element)),
        ]
    };
    [Element::Stiffener, Element::Primary].into_iter().flat_map(on_members).collect()
}

/// K3.8.4.4.2, on a row of the Composite sections sheet.
pub(super) fn web_slenderness(c: &Calc) -> Outcome {
    let web = Laminate::named_by(c, WEB_LAMINATE)?;
    if web.core.is_some() || c.flag_or(FOAM_FILLED, false, "No structural foam steadies the web.")? {
        return not_applicable("only for a single-skin web without foam behind it");
    }
    Ok(at_most(c.num(WEB_HEIGHT), c.step("h_max", MM, "K3.8.4.4.2", "greatest web height").is(30.0 * web.t)))
}

/// A beam's load and ends.
struct Span {
    /// In N/mm.
    load: Expr,
    l: Expr,
    fixed: bool,
}

impl Span {
    fn of(c: &Calc, element: Element) -> Result<Self, Stop> {
        let p = design_pressure(c, element)?;
        if element == Element::Primary && c.flag_or(GRILLAGE, false, "The member is not part of a grillage.")? {
            c.refer("A grillage needs a direct calculation (K3.8.1).");
        }
        let load = c.step("q", N_MM, "K3.8.4.3", "load per unit length, P_d w").is(p * c.num(SPACING) / 1000.0);
        let ends = c.choice(ENDS)?;
        if ends == Ends::General {
            c.assume("K3.8 knows only fixed and simply supported ends, so general ends count as simply supported.");
        }
        Ok(Self { load, l: c.num(SPAN), fixed: matches!(ends, Ends::Continuous | Ends::Fixed) })
    }

    fn moment(&self, c: &Calc) -> Expr {
        let straight = self.load * self.l.squared() / if self.fixed { 12.0 } else { 8.0 };
        let r_cb = curvature(c, self.l).map(|r| c.step("r_cb", NONE, "K3.8.4.2.4", "curvature factor").is(r));
        c.step("M_b", NMM, "K3.8.4.3.1", "bending moment").is(r_cb.map_or(straight, |r_cb| straight * r_cb))
    }

    fn shear(&self, c: &Calc) -> Expr {
        c.step("F_q", N, "K3.8.4.3.2", "shear force").is(self.load * self.l / 2.0)
    }
}

/// A part of a section: its E·S, its centroid above the plating's outer face, and its own E·I.
struct Piece {
    ea: Expr,
    z: Expr,
    ei: Expr,
}

/// A section on its effective plating.
struct Assembly<'a> {
    span: Span,
    shape: BeamShape,
    plating: Laminate<'a>,
    /// The plating's direction along the beam.
    axis: Axis,
    /// The web, then any pad.
    lower: Vec<Laminate<'a>>,
    crown: Option<Laminate<'a>>,
    height: Expr,
    z: Expr,
    ei: Expr,
    /// The first moment of the plating's stiffness about the neutral axis.
    plating_moment: Expr,
}

fn section<'a>(c: &Calc<'a>) -> Result<Calc<'a>, Stop> {
    Ok(c.linked(COMPOSITE_SECTION)?.common())
}

/// The height of all the webs together.
fn web_height(section: &Calc) -> Result<Expr, Stop> {
    let h = section.num(WEB_HEIGHT);
    Ok(if section.choice(SHAPE)? == BeamShape::TopHat { 2.0 * h } else { h })
}

fn plating_width(c: &Calc, span: &Span, section: &Calc, stiffness_ratio: Expr) -> Expr {
    let (w, step) = (c.num(SPACING), |symbol, meaning| c.step(symbol, MM, "K3.8.2.6.1", meaning));
    let l_1 = step("L_1", "length between points of no bending").is(if span.fixed { 0.4 * span.l } else { span.l });
    c.cite(&WIDTH);
    let share = c.bound(WIDTH_SHARE, 1.0 / (1.0 + PI * w / l_1 * stiffness_ratio.sqrt()), Some(lit(1.0)));
    let foot = section.optional(FOOT_WIDTH, "The foot adds nothing to the effective width.");
    step("w_b", "effective width with the foot").is(foot.map_or(share * w, |w_f| (share * w + w_f).min(w)))
}

impl<'a> Assembly<'a> {
    fn of(c: &Calc<'a>, element: Element) -> Result<Self, Stop> {
        let (plating, section) = (Laminate::named_by(c, LAMINATE), section(c));
        let (span, plating, section) = (Span::of(c, element)?, plating?, section?);
        let (axis, shape, h) = (plating.axes(c)?[0], section.choice(SHAPE)?, section.num(WEB_HEIGHT));
        let step = |symbol: String, unit, meaning: String| c.step(symbol, unit, "K3.8.2.6.2", meaning);
        let piece = |name: &str, ea: Expr, z: Expr, ei: Expr| Piece {
            ea: step(format!("ES_{name}"), N, format!("stiffness of the {name}")).is(ea),
            z: step(format!("z_{name}"), MM, "its centroid, from the outer face".into()).is(z),
            ei,
        };

        let strip = plating.strip(Part::Whole, axis);
        let width = plating_width(c, &span, &section, strip.ea / plating.shear_stiffness());
        let mut pieces = vec![piece("plating", width * strip.ea, strip.z, width * strip.ei)];
        let mut lower = vec![Laminate::named_by(&section, WEB_LAMINATE)?];
        let web = web_height(&section)? * lower[0].strip(Part::Whole, Axis::Warp).ea;
        pieces.push(piece("web", web, plating.t + h / 2.0, web * h.squared() / 12.0));
        if section.given(PAD_LAMINATE) {
            let (pad, w_f) = (Laminate::named_by(&section, PAD_LAMINATE)?, section.num(FOOT_WIDTH));
            let strip = pad.strip(Part::Whole, Axis::Warp);
            pieces.push(piece("pad", w_f * strip.ea, plating.t + strip.z, w_f * strip.ei));
            lower.push(pad);
        }
        let crown = (shape != BeamShape::Flat).then(|| Laminate::named_by(&section, CROWN_LAMINATE)).transpose()?;
        let height = crown.as_ref().map_or(plating.t + h, |crown| plating.t + h + crown.t);
        let height = step("h_b".into(), MM, "height with the plating".into()).is(height);
        if let Some(crown) = &crown {
            let (strip, b) = (crown.strip(Part::Whole, Axis::Warp), section.num(CROWN_WIDTH));
            pieces.push(piece("crown", b * strip.ea, height - strip.z, b * strip.ei));
        }

        let z = sum(pieces.iter().map(|piece| piece.ea * piece.z)) / sum(pieces.iter().map(|piece| piece.ea));
        let z = step("z_b".into(), MM, "neutral axis, from the outer face".into()).is(z);
        let ei = sum(pieces.iter().map(|piece| piece.ei + piece.ea * (piece.z - z).squared()));
        let ei = step("EI".into(), NMM2, "flexural stiffness".into()).is(ei);
        let plating_moment = pieces[0].ea * (z - pieces[0].z);
        Ok(Self { span, shape, plating, axis, lower, crown, height, z, ei, plating_moment })
    }

    /// In per cent, at `lever` from the neutral axis.
    fn strain(&self, c: &Calc, symbol: &'static str, lever: Expr) -> Expr {
        c.step(symbol, PERCENT, "K3.8.5.2.1", "bending strain").is(100.0 * self.span.moment(c) * lever / self.ei)
    }

    /// From the neutral axis to the further face of the plating.
    fn plating_lever(&self) -> Expr {
        self.z.max(self.plating.t - self.z)
    }
}

fn least_allowable<'a>(c: &Calc, laminates: impl Iterator<Item = &'a Laminate<'a>>) -> Expr {
    let allowed = least(laminates.map(|laminate| laminate.allowable(false)));
    c.step("ε_max", PERCENT, "K3.8.8", "allowable strain there").is(allowed)
}

fn crown_strain(c: &Calc, element: Element) -> Outcome {
    let beam = Assembly::of(c, element)?;
    let mut lever = beam.height - beam.z;
    if beam.shape == BeamShape::Angle {
        c.cite(&ANGLE);
        lever = 2.0 * lever;
    }
    Ok(at_most(beam.strain(c, "ε_crown", lever), least_allowable(c, beam.crown.iter().chain(&beam.lower[..1]))))
}

fn plating_strain(c: &Calc, element: Element) -> Outcome {
    let beam = Assembly::of(c, element)?;
    let strain = beam.strain(c, "ε_plating", beam.plating_lever());
    Ok(at_most(strain, least_allowable(c, beam.lower.iter().chain([&beam.plating]))))
}

fn wrinkling(c: &Calc, element: Element) -> Outcome {
    Laminate::named_by(c, LAMINATE)?.sandwich()?;
    let beam = Assembly::of(c, element)?;
    let [outer, inner] = [Part::OuterSkin, Part::InnerSkin].map(|skin| beam.plating.wrinkling_strain(skin, beam.axis));
    let allowed = c.step("ε_w", PERCENT, "K3.8.8", "allowable against wrinkling").is(outer?.min(inner?) / 2.0);
    Ok(at_most(beam.strain(c, "ε_plating", beam.plating_lever()), allowed))
}

fn shear_strain(c: &Calc, element: Element) -> Outcome {
    let (span, section) = (Span::of(c, element)?, section(c)?);
    let web = Laminate::named_by(&section, WEB_LAMINATE)?;
    let ga = c.step("GA", N, "K3.8.2.6.3", "shear stiffness").is(web.shear_stiffness() * web_height(&section)?);
    let gamma = c.step("γ_s", PERCENT, "K3.8.5.2.2", "shear strain").is(100.0 * span.shear(c) / ga);
    Ok(at_most(gamma, web.allowable(true)))
}

fn deflection(c: &Calc, element: Element) -> Outcome {
    let Assembly { span, ei, .. } = Assembly::of(c, element)?;
    let z = span.load * span.l.pow(4.0) * if span.fixed { 1.0 } else { 5.0 } / (384.0 * ei);
    let share = if c.flag_or(ENGINE_BED, false, "The beam is no engine foundation.")? { 0.003 } else { 0.005 };
    Ok(at_most(
        c.step("z_max", MM, "K3.8.4.3.3", "deflection").is(z),
        c.step("z_allow", MM, "K3.8.8", "allowable deflection").is(share * span.l),
    ))
}

fn bond(c: &Calc, element: Element) -> Outcome {
    let section = section(c)?;
    if !section.given(BOND_WIDTH) && !section.given(BOND_STRENGTH) {
        return not_applicable("only for a section that is glued on");
    }
    let beam = Assembly::of(c, element)?;
    let tau = beam.span.shear(c) * beam.plating_moment / (beam.ei * section.num(BOND_WIDTH));
    Ok(at_most(
        c.step("τ_b", MPA, "K3.8.8", "shear flow over the bond's width").is(tau),
        c.step("τ_allow", MPA, "K3.8.8", "allowable bond stress").is(section.num(BOND_STRENGTH) / 2.5),
    ))
}
