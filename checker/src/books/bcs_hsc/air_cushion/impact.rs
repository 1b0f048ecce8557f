//! K3A2.4 and K3A2.5.1: what a wave does to the flying craft.

use hullcheck_model::schema::air_cushion::*;
use hullcheck_model::schema::vessel::{HULL_FORM, SPEED};

use super::super::craft::{beside, position};
use crate::engine::prelude::*;

const GRAVITY: f64 = 9.81;

static WAVE: Reading = Reading::repaired(
    "K3A2.4.2",
    "The exponent 3/2 belongs to the whole bracket, ((300 − A)/100), which makes the two formulas meet at 41.5 m.",
);
static ARMS: Reading = Reading::repaired(
    "K3A2.4.1.4, K3A2.4.1.5",
    "r_G is measured from LCG, as its definition says. n_a is in g per metre, as its use in K3A2.4.1.6 shows.",
);
static SPOTS: Reading = Reading::convention(
    "K3A2.4.1.7",
    "A wave strikes between the two end stations at bow and stern, and at LCG. The two nearest stations share its force.",
);
static FIGURES: Reading = Reading::lost("Figures K3A2.1 and K3A2.2", "K_x and K′_x are inputs.");
static BOW_WAVE_LENGTH: Reading = Reading::doubtful(
    "K3A2.5.1.3",
    "H_bow is taken as three times the height on the performance curve at 0.8 V_max. The text does not say which wave length goes with it.",
    ["the length of the wave on the curve", "the length that K3A2.4.2 pairs with H_bow"],
);

pub(super) fn wave_height(c: &Calc, length: Expr) -> Expr {
    c.cite(&WAVE);
    let height = when(length.le(41.5), length / 10.0, 6.51 - 0.57 * ((300.0 - length) / 100.0).pow(1.5));
    c.step("H_rule", M, "K3A2.4.2", "wave height for this length").is(height)
}

/// The inverse of [`wave_height`].
fn wave_length(c: &Calc, symbol: &'static str, height: Expr) -> Expr {
    c.cite(&WAVE);
    let long = 300.0 - 100.0 * ((6.51 - height) / 0.57).pow(lit(2.0) / 3.0);
    c.step(symbol, M, "K3A2.4.2", "wave length for this height").is(when(height.le(4.15), 10.0 * height, long))
}

fn vertical_speed(c: &Calc, symbol: &'static str, height: Expr, length: Expr) -> Expr {
    let v_v = 0.6 + height * (PI * GRAVITY / (2.0 * length)).sqrt();
    c.step(symbol, M_S, "K3A2.4.1.4", "vertical speed of impact").is(v_v)
}

fn metres_a_second(knots: Expr) -> Expr {
    knots * 1852.0 / 3600.0
}

/// V_v · V at a point of the performance curve.
fn severity(point: &Calc) -> Expr {
    let height = point.num(WAVE_HEIGHT);
    let length = if point.given(WAVE_LENGTH) { point.num(WAVE_LENGTH) } else { wave_length(point, "A_rule", height) };
    let v = point.step("V", M_S, "K3A2.4.1.4", "speed").is(metres_a_second(point.num(FLYING_SPEED)));
    vertical_speed(point, "V_v", height, length) * v
}

pub(super) fn points<'a>(c: &Calc<'a>) -> Result<Vec<Calc<'a>>, Stop> {
    match c.rows(&PERFORMANCE).map(Calc::common).collect::<Vec<_>>() {
        none if none.is_empty() => {
            Err(c.reject(HULL_FORM, "this craft needs its performance curve; fill the Air-cushion speeds sheet"))
        }
        points if falls_short(c, &points) => Err(c.reject(
            SPEED,
            "the performance curve stops below it; add a row for this speed on the Air-cushion speeds sheet",
        )),
        points => Ok(points),
    }
}

/// Whether the curve misses the craft's greatest speed, where the impacts may be hardest.
fn falls_short(c: &Calc, points: &[Calc]) -> bool {
    let slower = |point, full| beside(point, FLYING_SPEED).is_some_and(|speed| speed < full - 0.05);
    beside(c, SPEED).is_some_and(|full| points.iter().all(|point| slower(point, full)))
}

/// P_loc at the member's load point, or P_distr for a primary member.
pub(in super::super) fn pressure(c: &Calc, primary: bool) -> Result<Expr, Stop> {
    let (symbol, clause, factor) = if primary { ("P_distr", "K3A2.5.1.2", 0.53) } else { ("P_loc", "K3A2.5.1.1", 1.2) };
    c.cite(&FIGURES);
    let k_x = c.num(LOCAL_FACTOR);
    let mut severities: Vec<_> = points(c)?.iter().map(severity).collect();
    if c.holds(position(c)?.ge(0.8))? {
        let step = |symbol, unit, meaning| c.step(symbol, unit, "K3A2.5.1.3", meaning);
        let height = step("H_bow", M, "wave height at the bow").is(3.0 * c.num(BOW_WAVE));
        let length = wave_length(c, "A_bow", if c.doubt(&BOW_WAVE_LENGTH) { c.num(BOW_WAVE) } else { height });
        let v_bow = step("V_bow", M_S, "speed for the bow").is(0.8 * metres_a_second(c.num(SPEED)));
        severities.push(vertical_speed(c, "V_v,bow", height, length) * v_bow);
    }
    Ok(c.step(symbol, KPA, clause, "impact pressure").is(factor * k_x * greatest(severities)))
}

/// One weight's distribution.
pub(super) struct Masses {
    /// The position and mass of each station, from the stern. There are at least three.
    stations: Vec<(Expr, Expr)>,
    pub total: Expr,
    lcg: Expr,
    inertia: Expr,
    gyration: Expr,
}

impl Masses {
    pub fn of(c: &Calc, weight: Weight) -> Result<Self, Stop> {
        let (mass, case) = if weight == Weight::Minimum { (LEAST_MASS, "min") } else { (GREATEST_MASS, "max") };
        let mut rows: Vec<_> = c.rows(&STATIONS).map(Calc::common).map(|row| (row, row.num(STATION))).collect();
        rows.sort_by(|a, b| a.1.value().total_cmp(&b.1.value()));
        if rows.len() < 3 {
            return Err(
                c.reject(HULL_FORM, "this craft needs three or more stations; fill the Air-cushion masses sheet")
            );
        } else if let Some(pair) = rows.windows(2).find(|pair| pair[0].1.value() == pair[1].1.value()) {
            return Err(pair[1].0.reject(STATION, "another station has the same x; join the two"));
        }
        let stations: Vec<_> = rows.iter().map(|(row, x)| (*x, row.num(mass))).collect();
        let step = |symbol, unit, meaning| c.step(format!("{symbol}_{case}"), unit, "K3A2.4.1.3", meaning);
        let total = step("W", KG, "overall weight").is(sum(stations.iter().map(|station| station.1)));
        let lcg = step("LCG", M, "centre of gravity").is(sum(stations.iter().map(|&(x, m)| m * x)) / total);
        let inertia = step("J", Unit::alone("kg m2"), "mass moment of inertia")
            .is(sum(stations.iter().map(|&(x, m)| m * (lcg - x).squared())));
        let gyration = step("k", M, "radius of gyration").is((inertia / total).sqrt());
        Ok(Self { stations, total, lcg, inertia, gyration })
    }
}

pub(super) struct Impact {
    spot: &'static str,
    x: Expr,
    n_w: Expr,
    n_a: Expr,
}

/// The impacts at stern, LCG and bow for the point of the performance curve in view.
pub(super) fn impacts(point: &Calc, masses: &Masses) -> [Impact; 3] {
    [&ARMS, &SPOTS, &FIGURES].into_iter().for_each(|reading| point.cite(reading));
    let between = |aft: usize| (masses.stations[aft].0 + masses.stations[aft + 1].0) / 2.0;
    let severity = severity(point);
    let spots = [
        ("stern", STERN_FACTOR, between(0)),
        ("LCG", LCG_FACTOR, masses.lcg),
        ("bow", BOW_FACTOR, between(masses.stations.len() - 2)),
    ];
    spots.map(|(spot, k_x, x)| {
        let step = |symbol, unit, clause, meaning| point.step(format!("{symbol},{spot}"), unit, clause, meaning);
        let x = step("x_i", M, "K3A2.4.1.7", "spot of impact").is(x);
        let r_g =
            step("r_G", NONE, "K3A2.4.1.4", "its distance from LCG over k").is((x - masses.lcg) / masses.gyration);
        let n_w = point.num(k_x) * severity / (masses.total.cbrt() * (1.0 + r_g.squared()).pow(lit(2.0) / 3.0));
        let n_w = step("n_W", G, "K3A2.4.1.4", "vertical acceleration").is(n_w.max(0.5));
        let n_a = n_w * masses.total * (x - masses.lcg) / masses.inertia;
        Impact { spot, x, n_w, n_a: step("n_a", Unit::alone("g/m"), "K3A2.4.1.5", "angular acceleration").is(n_a) }
    })
}

/// The greatest shear force and bending moment along the hull, in kN and kNm.
pub(super) struct Response {
    pub shear: Expr,
    pub moment: Expr,
}

impl Impact {
    /// K3A2.4.1.6.
    fn acceleration(&self, masses: &Masses, x: Expr) -> Expr {
        self.n_w + self.n_a * (x - masses.lcg)
    }

    pub fn response(&self, c: &Calc, masses: &Masses) -> Response {
        let stations = &masses.stations;
        let step =
            |symbol: String, unit, meaning| c.step(format!("{symbol},{}", self.spot), unit, "K3A2.4.1.7", meaning);
        let wave = step("F_wave".into(), KN, "force of the wave").is(masses.total * self.n_w * GRAVITY / 1000.0);
        let (mut shears, mut moments) = (Vec::<Expr>::new(), Vec::<Expr>::new());
        for (i, &(x, mass)) in stations.iter().enumerate().take(stations.len() - 1) {
            let neighbours = [i.checked_sub(1), Some(i + 1)].into_iter().flatten().map(|other| stations[other].0);
            let share = least(neighbours.map(|other| (self.x - other) / (x - other))).clamp(0.0, 1.0);
            let force = mass * self.acceleration(masses, x) * GRAVITY / 1000.0 - share * wave;
            let shear = shears.last().map_or(force, |&aft| aft + force);
            let shear = step(format!("Q_{}", i + 1), KN, "shear force forward of the station").is(shear);
            let growth = shear * (stations[i + 1].0 - x);
            let moment = moments.last().map_or(growth, |&aft| aft + growth);
            moments.push(step(format!("M_{}", i + 2), KNM, "bending moment at the station").is(moment));
            shears.push(shear);
        }
        let peak = |all: Vec<Expr>| greatest(all.into_iter().map(Expr::abs));
        Response { shear: peak(shears), moment: peak(moments) }
    }
}

/// n_v at `x`: the greatest of every impact, and at least the service acceleration of K3A2.6.1.1.
pub(in super::super) fn design_acceleration(c: &Calc, x: Expr) -> Result<Expr, Stop> {
    let mut all = vec![lit(0.8)];
    for point in points(c)? {
        let masses = Masses::of(&point, point.choice(WEIGHT)?)?;
        all.extend(impacts(&point, &masses).map(|impact| impact.acceleration(&masses, x)));
    }
    Ok(c.step("n_v", G, "K3A2.4.1.6", "design acceleration, at least that of K3A2.6.1.1").is(greatest(all)))
}
