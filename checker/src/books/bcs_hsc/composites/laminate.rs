//! K3.8.2.5: the stiffness of a laminate, with the strains that K3.8.6.1 and K3.8.8 allow in it.

use std::ops::Range;

use hullcheck_model::schema::composites::*;
use hullcheck_model::text::nearest;
use hullcheck_model::{Link, Text};

use super::ply::{Elastic, Ply, Stiffness, TERMS};
use crate::engine::prelude::*;

static HYBRID: Reading = Reading::convention(
    "K3.8.8",
    "A laminate of several fibres takes the lowest of their allowable strains, at its surface.",
);
static BALSA: Reading =
    Reading::convention("K3.8.6.1", "Balsa is a solid core, and takes the wrinkling formula for foam.");

/// Like plies laid together, or the core.
pub(super) struct Layer<'a> {
    /// `None` for the core.
    pub ply: Option<Ply<'a>>,
    pub count: f64,
    pub degrees: f64,
    pub t: Expr,
    /// Its middle, from the laminate's outer face.
    pub z: Expr,
    pub elastic: Elastic,
}

#[derive(Clone, Copy)]
pub(super) struct Core<'a> {
    pub view: Calc<'a>,
    /// Its place among the layers.
    pub index: usize,
}

pub(super) struct Laminate<'a> {
    pub view: Calc<'a>,
    /// From the outside in.
    pub layers: Vec<Layer<'a>>,
    pub core: Option<Core<'a>>,
    pub t: Expr,
}

/// One of a laminate's own directions.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Axis {
    Warp,
    Weft,
}

#[derive(Clone, Copy)]
pub(super) enum Part {
    Whole,
    OuterSkin,
    InnerSkin,
}

/// The stiffness of a strip 1 mm wide, in one direction.
#[derive(Clone, Copy)]
pub(super) struct Strip {
    pub ea: Expr,
    /// The neutral axis, from the laminate's outer face.
    pub z: Expr,
    pub ei: Expr,
}

/// The count, name and angle in an entry such as `2 x QX800 @ 45`. A ply's own name may look like either mark.
fn entry(text: &str, known: impl Fn(&str) -> bool) -> (f64, &str, f64) {
    let angled = text.rsplit_once('@').filter(|_| !known(text)).and_then(|(name, angle)| {
        let degrees = angle.trim().trim_end_matches('°').replace('−', "-").parse::<f64>().ok()?;
        (degrees.abs() <= 180.0).then_some((name.trim(), degrees))
    });
    let (text, degrees) = angled.unwrap_or((text, 0.0));
    let counted = text.split_once(['x', 'X', '×', '*']).filter(|_| !known(text)).and_then(|(count, name)| {
        count.trim().parse::<u8>().ok().filter(|&count| count > 0).map(|count| (f64::from(count), name.trim()))
    });
    let (count, name) = counted.unwrap_or((1.0, text));
    (count, name, degrees)
}

impl<'a> Laminate<'a> {
    pub fn named_by(c: &Calc<'a>, link: Link) -> Result<Self, Stop> {
        Self::of(c.linked(link)?.common())
    }

    /// Of the row of the Laminates sheet that is in view.
    pub fn of(c: Calc<'a>) -> Result<Self, Stop> {
        let mut laminate = Self { view: c, layers: Vec::new(), core: None, t: lit(0.0) };
        laminate.lay_skin(OUTER_PLIES)?;
        if c.given(CORE) || c.given(CORE_THICKNESS) || c.given(INNER_PLIES) {
            laminate.lay_core()?;
            laminate.lay_skin(INNER_PLIES)?;
        }
        laminate.t = c.step("t_tot", MM, "K3.8.2.5", "thickness of the laminate").is(laminate.thickness(Part::Whole));
        Ok(laminate)
    }

    fn lay(&mut self, ply: Option<Ply<'a>>, (count, degrees): (f64, f64), t: Expr, elastic: Elastic) {
        let (c, n) = (self.view, self.layers.len() + 1);
        let meaning = match &ply {
            Some(ply) => format!("layer {n}: {count} × {} at {degrees}°", ply.view.row().id),
            None => format!("layer {n}: core"),
        };
        let t = c.step(format!("t_{n}"), MM, "K3.8.2.5", meaning).is(t);
        let z = self.layers.last().map_or(t / 2.0, |below| below.z + (below.t + t) / 2.0);
        let z = c.step(format!("z_{n}"), MM, "K3.8.2.5", "its middle, from the outer face").is(z);
        self.layers.push(Layer { ply, count, degrees, t, z, elastic });
    }

    fn lay_skin(&mut self, skin: Text) -> Result<(), Stop> {
        let (c, before) = (self.view, self.layers.len());
        let plies = c.rows(&PLIES);
        let find = |name: &str| {
            let exact = plies.clone().find(|ply| ply.row().id == name);
            exact.or_else(|| plies.clone().find(|ply| ply.row().id.eq_ignore_ascii_case(name)))
        };
        for text in c.text(skin)?.split([',', ';', '\n']).map(str::trim).filter(|text| !text.is_empty()) {
            let (count, name, degrees) = entry(text, |name| find(name).is_some());
            let ply = find(name).ok_or_else(|| {
                let hint = match nearest(name, plies.clone().map(|ply| ply.row().id.as_str())) {
                    Some(near) => format!("did you mean \"{near}\"?"),
                    None => "add it, or write the list as in: CSM300, 2 x QX800 @ 45".into(),
                };
                c.reject(skin, format!("there is no \"{name}\" on the Plies sheet; {hint}"))
            })?;
            let ply = Ply::of(ply.common())?;
            let (t, elastic) = (if count > 1.0 { count * ply.t } else { ply.t }, ply.laid_at(degrees));
            self.lay(Some(ply), (count, degrees), t, elastic);
        }
        if self.layers.len() == before {
            return Err(c.reject(skin, "it names no ply; write the list as in: CSM300, 2 x QX800 @ 45"));
        }
        Ok(())
    }

    fn lay_core(&mut self) -> Result<(), Stop> {
        let (t, core) = (self.view.num(CORE_THICKNESS), self.view.linked(CORE)?.common());
        let (e, g) = match core.choice(CORE_KIND)? {
            CoreKind::Foam if !core.given(CORE_PLANE_MODULUS) => (core.num(CORE_MODULUS), core.num(CORE_SHEAR_MODULUS)),
            CoreKind::Foam => (core.num(CORE_PLANE_MODULUS), core.num(CORE_SHEAR_MODULUS)),
            _ => {
                let none = "A core of balsa or honeycomb adds no stiffness in its plane.";
                (core.optional(CORE_PLANE_MODULUS, none).unwrap_or(lit(0.0)), lit(0.0))
            }
        };
        self.core = Some(Core { view: core, index: self.layers.len() });
        self.lay(None, (1.0, 0.0), t, Elastic { q: [e, lit(0.0), e, g], e: [e, e], g });
        Ok(())
    }

    fn range(&self, part: Part) -> Range<usize> {
        match (part, self.core) {
            (Part::OuterSkin, Some(core)) => 0..core.index,
            (Part::InnerSkin, Some(core)) => core.index + 1..self.layers.len(),
            _ => 0..self.layers.len(),
        }
    }

    pub fn thickness(&self, part: Part) -> Expr {
        sum(self.layers[self.range(part)].iter().map(|layer| layer.t))
    }

    pub fn strip(&self, part: Part, axis: Axis) -> Strip {
        let layers = || self.layers[self.range(part)].iter().map(|layer| (layer, layer.elastic.e[axis as usize]));
        let (direction, part) = (["0", "90"][axis as usize], ["", ",os", ",is"][part as usize]);
        let step =
            |symbol, unit, meaning| self.view.step(format!("{symbol}_{direction}{part}"), unit, "K3.8.2.5", meaning);
        let ea = step("Et", N_MM, "stiffness in tension").is(sum(layers().map(|(layer, e)| e * layer.t)));
        let z = step("z_na", MM, "neutral axis, from the outer face")
            .is(sum(layers().map(|(layer, e)| e * layer.t * layer.z)) / ea);
        let ei = step("EI", NMM, "flexural stiffness")
            .is(sum(layers().map(|(layer, e)| e * (layer.t.cubed() / 12.0 + layer.t * (layer.z - z).squared()))));
        Strip { ea, z, ei }
    }

    /// GA_u.
    pub fn shear_stiffness(&self) -> Expr {
        let terms = self.layers.iter().map(|layer| layer.elastic.g * layer.t);
        self.view.step("GA_u", N_MM, "K3.8.2.5", "in-plane shear stiffness").is(sum(terms))
    }

    /// The bending matrix about the mid-plane, in the laminate's own axes.
    pub fn bending_matrix(&self) -> Stiffness {
        let inertia = |layer: &Layer| layer.t.cubed() / 12.0 + layer.t * (layer.z - self.t / 2.0).squared();
        std::array::from_fn(|i| {
            let terms = self.layers.iter().map(|layer| layer.elastic.q[i] * inertia(layer));
            self.view.step(format!("D{}", TERMS[i]), NMM, "K3.8.6.2", "bending matrix").is(sum(terms))
        })
    }

    /// Its directions along the Span and along the Spacing of the member in view.
    pub fn axes(&self, c: &Calc) -> Result<[Axis; 2], Stop> {
        let difference = || greatest(self.layers.iter().map(|layer| (layer.elastic.e[0] - layer.elastic.e[1]).abs()));
        let either_way = !c.given(WARP_ALONG) && c.holds(difference().lt(0.01))?;
        Ok(match either_way || c.choice(WARP_ALONG)? == Along::Span {
            true => [Axis::Warp, Axis::Weft],
            false => [Axis::Weft, Axis::Warp],
        })
    }

    /// The allowable strain, or shear strain, in per cent. It is unknown for a fibre that K3.8.8 lacks.
    pub fn allowable(&self, shear: bool) -> Expr {
        let mut plies: Vec<&Ply> = Vec::new();
        for ply in self.layers.iter().filter_map(|layer| layer.ply.as_ref()) {
            if !plies.iter().any(|known| known.view.row().id == ply.view.row().id) {
                plies.push(ply);
            }
        }
        if plies.iter().any(|ply| ply.fibre != plies[0].fibre) {
            self.view.cite(&HYBRID);
        }
        plies.dedup_by(|a, b| a.fibre == FibreKind::EGlass && b.fibre == a.fibre);
        let limit = |ply: &&Ply| match ply.fibre {
            FibreKind::EGlass => lit(if shear { 0.7 } else { 0.35 }),
            FibreKind::HsCarbon | FibreKind::HmCarbon => {
                let ultimate = ply.view.at_best(ULTIMATE_STRAIN, 5.0);
                if shear { (0.6 * ultimate).min(0.45) } else { (ultimate / 3.0).min(0.25) }
            }
            FibreKind::Aramid | FibreKind::Other => {
                self.view.refer("K3.8.8 gives allowable strains only for E-glass and carbon.");
                lit(f64::NAN)
            }
        };
        let symbol = if shear { "γ_allow" } else { "ε_allow" };
        self.view.step(symbol, PERCENT, "K3.8.8", "allowable strain").is(least(plies.iter().map(limit)))
    }

    pub fn sandwich(&self) -> Result<Core<'a>, Stop> {
        self.core.map_or_else(|| not_applicable("only for a sandwich"), Ok)
    }

    /// The strain at which a skin wrinkles, in per cent.
    pub fn wrinkling_strain(&self, skin: Part, axis: Axis) -> Result<Expr, Stop> {
        let (core, strip) = (self.sandwich()?, self.strip(skin, axis));
        let suffix = format!("{},{}", ["0", "90"][axis as usize], ["", "os", "is"][skin as usize]);
        let step = |symbol, unit, meaning| self.view.step(format!("{symbol}_{suffix}"), unit, "K3.8.6.1", meaning);
        let t_f = step("tf", MM, "thickness of the skin").is(self.thickness(skin));
        let e_f = step("Ef", MPA, "its modulus in compression").is(strip.ea / t_f);
        let e_bf = step("Ebf", MPA, "its flexural modulus").is(12.0 * strip.ei / t_f.cubed());
        let (kind, e_c) = (core.view.choice(CORE_KIND)?, core.view.num(CORE_MODULUS));
        if kind == CoreKind::Balsa {
            self.view.cite(&BALSA);
        }
        let stress = match kind {
            CoreKind::Honeycomb => 0.6 * (e_bf * e_c * t_f / self.layers[core.index].t).sqrt(),
            _ => 0.5 * (e_bf * e_c * core.view.num(CORE_SHEAR_MODULUS)).cbrt(),
        };
        Ok(step("εSW", PERCENT, "strain at which it wrinkles").is(100.0 * stress / e_f))
    }
}
