//! K3.8.2.2 to K3.8.2.4: from fibre and resin to the stiffness of one fabric or mat.

use hullcheck_model::schema::composites::*;
use hullcheck_model::{Choice, Link, Number};

use crate::engine::prelude::*;

static MINUS: Reading = Reading::repaired(
    "K3.8.2.3.2",
    "In Q13′ and Q23′, Q12 · 2 · Q33 is read as Q12 − 2 Q33, as dimensions and laminate theory require.",
);

/// Q11, Q12, Q22 and Q33 of a layer.
pub(super) type Stiffness = [Expr; 4];
pub(super) const TERMS: [&str; 4] = ["11", "12", "22", "33"];

/// A layer's stiffness in some axes, with the engineering constants that follow from it.
#[derive(Clone, Copy)]
pub(super) struct Elastic {
    pub q: Stiffness,
    /// E_x and E_y.
    pub e: [Expr; 2],
    pub g: Expr,
}

/// A row of the Plies sheet.
#[derive(Clone)]
pub(super) struct Ply<'a> {
    pub view: Calc<'a>,
    pub fibre: FibreKind,
    pub t: Expr,
    pub elastic: Elastic,
    /// The thickness of its fibres at each angle in degrees. A mat has no angle.
    pub strands: Vec<(Option<f64>, Expr)>,
}

/// The properties of the fibre or resin that `link` names: its row's, or else those of Table K3.8.1.
fn constituent<K: Choices, const N: usize>(
    ply: &Calc,
    (link, kind): (Link, Choice<K>),
    fields: [Number; N],
    table: fn(K) -> Option<[f64; N]>,
) -> Result<(K, [Expr; N]), Stop> {
    let name = ply.text(link)?;
    let mut rows = link.sheet().into_iter().flat_map(|sheet| ply.design().rows(sheet));
    let listed = K::parse(name).filter(|_| !rows.any(|row| row.id.eq_ignore_ascii_case(name)));
    let (view, source, kind) = match listed.filter(|&kind| table(kind).is_some()) {
        Some(listed) => (*ply, link.0, listed),
        None => {
            let view = ply.linked(link)?.common();
            (view, kind.0, view.choice(kind)?)
        }
    };
    let property = |i: usize| match table(kind).filter(|_| !view.given(fields[i])) {
        Some(row) => view.property(source, fields[i].0.symbol(), fields[i].0.unit(), "of Table K3.8.1", row[i]),
        None => view.num(fields[i]),
    };
    Ok((kind, std::array::from_fn(property)))
}

fn fibre_table(kind: FibreKind) -> Option<[f64; 5]> {
    match kind {
        FibreKind::EGlass => Some([2.54, 73_000.0, 73_000.0, 30_000.0, 0.18]),
        FibreKind::Aramid => Some([1.44, 124_000.0, 6900.0, 2800.0, 0.36]),
        FibreKind::HsCarbon => Some([1.74, 230_000.0, 28_000.0, 50_000.0, 0.23]),
        FibreKind::HmCarbon => Some([1.81, 392_000.0, 15_000.0, 28_600.0, 0.20]),
        FibreKind::Other => None,
    }
}

fn resin_table(kind: ResinKind) -> Option<[f64; 3]> {
    match kind {
        ResinKind::Polyester => Some([1.2, 3000.0, 0.316]),
        ResinKind::Epoxy => Some([1.2, 3600.0, 0.35]),
        ResinKind::Other => None,
    }
}

/// K3.8.2.3.1.
pub(super) fn orthotropic(e_11: Expr, e_22: Expr, nu_12: Expr, nu_21: Expr, shear: Expr) -> Stiffness {
    let free = 1.0 - nu_12 * nu_21;
    [e_11 / free, nu_21 * e_11 / free, e_22 / free, shear]
}

/// K3.8.2.3.2: `q` turned by `degrees`, and the coupling terms Q13′ and Q23′.
pub(super) fn turned([q11, q12, q22, q33]: Stiffness, degrees: f64) -> (Stiffness, [Expr; 2]) {
    let (s, c) = (lit(degrees).sin(), lit(degrees).cos());
    let (mixed, s4, c4) = (s.squared() * c.squared(), s.pow(4.0), c.pow(4.0));
    let (along, across) = (q11 - q12 - 2.0 * q33, q22 - q12 - 2.0 * q33);
    (
        [
            q11 * c4 + 2.0 * (q12 + 2.0 * q33) * mixed + q22 * s4,
            (q11 + q22 - 4.0 * q33) * mixed + q12 * (s4 + c4),
            q11 * s4 + 2.0 * (q12 + 2.0 * q33) * mixed + q22 * c4,
            (q11 + q22 - 2.0 * q12 - 2.0 * q33) * mixed + q33 * (s4 + c4),
        ],
        [across * c * s.cubed() - along * c.cubed() * s, across * c.cubed() * s - along * c * s.cubed()],
    )
}

fn named(c: &Calc, q: Stiffness, suffix: &str, clause: &'static str, meaning: &'static str) -> Stiffness {
    std::array::from_fn(|i| c.step(format!("Q{}{suffix}", TERMS[i]), MPA, clause, meaning).is(q[i]))
}

fn weave_factor(c: &Calc) -> Result<Option<Expr>, Stop> {
    let a = match c.choice_or(WEAVE, Weave::NonWoven, "A fabric with no stated weave is non-woven.")? {
        Weave::NonWoven => return Ok(None),
        Weave::Satin => 1.2,
        Weave::Twill => 1.5,
        Weave::Plain => 2.0,
    };
    Ok(Some(c.property(WEAVE, "a", NONE, "weave factor, K3.8.2.3.1", a)))
}

impl<'a> Ply<'a> {
    pub fn of(c: Calc<'a>) -> Result<Self, Stop> {
        let fields = [FIBRE_DENSITY, FIBRE_MODULUS, FIBRE_CROSS_MODULUS, FIBRE_SHEAR_MODULUS, FIBRE_POISSON];
        let fibre = constituent(&c, (FIBRE, FIBRE_KIND), fields, fibre_table);
        let resin = constituent(&c, (RESIN, RESIN_KIND), [RESIN_DENSITY, RESIN_MODULUS, RESIN_POISSON], resin_table);
        let psi = c.num(FIBRE_CONTENT);
        let ((fibre, [rho_f, e_fl, e_ft, g_f, nu_f]), (_, [rho_m, e_m, nu_m])) = (fibre?, resin?);

        let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.8.2.2", meaning);
        let phi = step("φ", NONE, "fibre content by volume").is(psi / (psi + (100.0 - psi) * rho_f / rho_m));
        if phi.value() > 0.8 {
            return Err(
                c.reject(FIBRE_CONTENT, "fibres cannot fill over 80 % of the volume; check the content by mass")
            );
        }
        let (resin_left, e_held) = ((1.0 - phi).pow(1.25), e_m / (1.0 - nu_m.squared()));
        let e_11 = step("E_11", MPA, "modulus along the fibres").is(phi * e_fl + (1.0 - phi) * e_m);
        let e_22 = step("E_22", MPA, "modulus across the fibres")
            .is(e_held * (1.0 + 0.85 * phi.squared()) / (resin_left + phi * e_held / e_ft));

        let thickness = |field: Number, symbol, meaning| {
            let t = |m: Expr| m / 1000.0 * (1.0 / rho_f + (100.0 - psi) / (psi * rho_m));
            c.given(field).then(|| step(symbol, MM, meaning).is(t(c.num(field))))
        };
        let warp = thickness(WARP_WEIGHT, "t_0", "thickness at 0°");
        let weft = thickness(WEFT_WEIGHT, "t_90", "thickness at 90°");
        let bias = thickness(BIAS_WEIGHT, "t_45", "thickness at ±45°");
        let (mut parts, mut strands) = (Vec::new(), Vec::new());
        if warp.or(weft).or(bias).is_some() {
            let nu_12 = step("ν_12", NONE, "Poisson's ratio").is(phi * nu_f + (1.0 - phi) * nu_m);
            let nu_21 = step("ν_21", NONE, "minor Poisson's ratio").is(nu_12 * e_22 / e_11);
            let g_m = step("G_m", MPA, "shear modulus of the resin").is(e_m / (2.0 * (1.0 + nu_m)));
            let g_12 = step("G_12", MPA, "shear modulus")
                .is(g_m * (1.0 + 0.8 * phi.pow(0.8)) / (resin_left + g_m / g_f * phi));
            let q = orthotropic(e_11, e_22, nu_12, nu_21, weave_factor(&c)?.map_or(g_12, |a| g_12 * a));
            let q = named(&c, q, "", "K3.8.2.3.1", "stiffness in the fibres' axes");
            for (t, angle, q) in [(warp, 0.0, q), (weft, 90.0, [q[2], q[1], q[0], q[3]])] {
                parts.extend(t.map(|t| (t, q)));
                strands.extend(t.map(|t| (Some(angle), t)));
            }
            if let Some(t) = bias {
                parts.push((t, named(&c, turned(q, 45.0).0, "′_45", "K3.8.2.3.2", "stiffness at ±45°")));
                strands.extend([45.0, -45.0].map(|angle| (Some(angle), t / 2.0)));
            }
        }
        if let Some(t) = thickness(MAT_WEIGHT, "t_mat", "thickness of mat") {
            let e = step("E_CSM", MPA, "modulus of mat").is(3.0 * e_11 / 8.0 + 5.0 * e_22 / 8.0);
            let g = step("G_CSM", MPA, "shear modulus of mat").is(e / (2.0 * (1.0 + lit(0.28))));
            parts.push((
                t,
                named(&c, orthotropic(e, e, lit(0.28), lit(0.28), g), "_mat", "K3.8.2.3.1", "stiffness of mat"),
            ));
            strands.push((None, t));
        }
        if parts.is_empty() {
            return Err(c.reject(WARP_WEIGHT, "the ply has no fibre; fill its warp, weft, bias or mat weight"));
        }
        let (t, elastic) = multiply(&c, &parts);
        Ok(Self { view: c, fibre, t, elastic, strands })
    }

    /// Its stiffness in the axes of a laminate in which it is laid at `degrees`.
    pub fn laid_at(&self, degrees: f64) -> Elastic {
        let (c, Elastic { q, e, g }) = (&self.view, self.elastic);
        if degrees % 180.0 == 0.0 {
            return self.elastic;
        } else if degrees % 90.0 == 0.0 {
            return Elastic { q: [q[2], q[1], q[0], q[3]], e: [e[1], e[0]], g };
        }
        c.cite(&MINUS);
        let step = |symbol: &str, unit, clause, meaning| c.step(format!("{symbol}@{degrees}"), unit, clause, meaning);
        let (q, [q13, q23]) = turned(q, degrees);
        let q @ [q11, q12, q22, q33] = named(c, q, &format!("′_L@{degrees}"), "K3.8.2.3.2", "stiffness as laid");
        let q13 = step("Q13′_L", MPA, "K3.8.2.3.2", "coupling as laid").is(q13);
        let q23 = step("Q23′_L", MPA, "K3.8.2.3.2", "coupling as laid").is(q23);
        let minors = [q22 * q33 - q23.squared(), q11 * q33 - q13.squared(), q11 * q22 - q12.squared()];
        let determinant = step("det", Unit::alone("MPa3"), "K3.8.2.4", "determinant of Q′")
            .is(q11 * minors[0] - q12 * (q12 * q33 - q13 * q23) + q13 * (q12 * q23 - q13 * q22));
        let modulus = |symbol, i: usize| step(symbol, MPA, "K3.8.2.4", "modulus as laid").is(determinant / minors[i]);
        Elastic { q, e: [modulus("E_x", 0), modulus("E_y", 1)], g: modulus("G_xy", 2) }
    }
}

/// K3.8.2.4. A fabric is balanced about its warp, so A13 and A23 vanish.
fn multiply(c: &Calc, parts: &[(Expr, Stiffness)]) -> (Expr, Elastic) {
    let step = |symbol, unit, meaning| c.step(symbol, unit, "K3.8.2.4", meaning);
    let t = step("t_L", MM, "thickness of the ply").is(sum(parts.iter().map(|part| part.0)));
    let a @ [a11, a12, a22, a33] = std::array::from_fn(|i| {
        c.step(format!("A{}_L", TERMS[i]), N_MM, "K3.8.2.4", "extension matrix")
            .is(sum(parts.iter().map(|(t, q)| q[i] * *t)))
    });
    let e = [
        step("E_x", MPA, "modulus along the warp").is((a11 - a12.squared() / a22) / t),
        step("E_y", MPA, "modulus across the warp").is((a22 - a12.squared() / a11) / t),
    ];
    (t, Elastic { q: a.map(|a| a / t), e, g: step("G_xy", MPA, "in-plane shear modulus").is(a33 / t) })
}
