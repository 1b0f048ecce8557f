//! The sizes and grades that can be bought, each list in the order in which it is tried.

use std::mem::discriminant;
use std::sync::{Arc, LazyLock};

use hullcheck_model::schema::stock;
use hullcheck_model::{Column, Design, Kind, Material, Metal, Product, Profile, Row, Value};

const THICKNESSES: [f64; 30] = [
    2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0, 12.0, 13.0, 14.0, 15.0, 16.0, 18.0, 20.0, 22.0, 25.0,
    28.0, 30.0, 35.0, 40.0, 45.0, 50.0, 60.0, 70.0, 80.0, 100.0,
];
const BARS: [f64; 10] = [4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0];
const WIDTHS: [f64; 16] = [30., 40., 50., 60., 70., 80., 90., 100., 120., 150., 180., 200., 250., 300., 350., 400.];
const DEPTHS: [f64; 20] = [
    40., 50., 60., 80., 100., 120., 150., 180., 200., 250., 300., 350., 400., 450., 500., 600., 700., 800., 1e3, 1.2e3,
];

#[rustfmt::skip]
const ANGLES: [(f64, f64, &[f64]); 14] = [
    (40., 25., &[4.]), (50., 30., &[4., 5.]), (60., 40., &[5., 6.]), (65., 50., &[5., 6.]), (75., 50., &[6., 8.]),
    (80., 60., &[7., 8.]), (100., 50., &[6., 8.]), (100., 75., &[8., 10.]), (120., 80., &[8., 10., 12.]),
    (130., 65., &[8., 10.]), (150., 75., &[9., 10., 12.]), (150., 90., &[10., 12.]), (200., 100., &[10., 12., 15.]),
    (250., 90., &[12., 16.]),
];
#[rustfmt::skip]
const BULBS: [(f64, &[f64]); 18] = [
    (60., &[4., 5.]), (80., &[5., 6.]), (100., &[6., 7., 8.]), (120., &[6., 7., 8.]), (140., &[7., 8.]),
    (160., &[7., 8., 9.]), (180., &[8., 9., 10.]), (200., &[9., 10., 12.]), (220., &[10., 12.]), (240., &[10., 11., 12.]),
    (260., &[10., 11., 12.]), (280., &[11., 12.]), (300., &[11., 12., 13.]), (320., &[12., 13.]), (340., &[12., 14.]),
    (370., &[13., 15.]), (400., &[14., 16.]), (430., &[15., 17.]),
];
const TUBES: [f64; 15] =
    [33.7, 42.4, 48.3, 60.3, 76.1, 88.9, 101.6, 114.3, 139.7, 168.3, 193.7, 219.1, 273., 323.9, 406.4];
const WALLS: [f64; 8] = [3.2, 4.0, 5.0, 6.3, 8.0, 10.0, 12.5, 16.0];

/// A profile with its area in mm².
type Weighed = (f64, Arc<Profile>);

fn lightest_first(profiles: impl IntoIterator<Item = Profile>) -> Vec<Weighed> {
    let possible = profiles.into_iter().filter_map(|profile| profile.checked().ok());
    let mut sized: Vec<_> = possible.map(|profile| (profile.section().area, Arc::new(profile))).collect();
    sized.sort_by(|a, b| a.0.total_cmp(&b.0));
    sized
}

/// Width and thickness, in proportions that stand without tripping.
fn flats() -> impl Iterator<Item = (f64, f64)> {
    WIDTHS.into_iter().flat_map(|b| BARS.map(|t| (b, t))).filter(|(b, t)| (6.0..=15.0).contains(&(b / t)))
}

/// Welded tees of one depth, with a flange that suits the web.
fn tees(height: f64) -> impl Iterator<Item = Profile> {
    let webs = THICKNESSES.into_iter().filter(move |&t| t >= 3.0 && (8.0..=100.0).contains(&(height / t)));
    webs.take(7).flat_map(move |web| {
        let suits = move |&(b, t): &(f64, f64)| (web..=2.5 * web).contains(&t) && (0.15..=0.8).contains(&(b / height));
        flats().filter(suits).map(move |(width, flange)| Profile::Tee { height, width, web, flange })
    })
}

static STANDARD: LazyLock<Vec<Weighed>> = LazyLock::new(|| {
    let mut all: Vec<_> = flats().map(|(height, thickness)| Profile::Flat { height, thickness }).collect();
    for (height, width, thicknesses) in ANGLES {
        all.extend(thicknesses.iter().map(|&t| Profile::Angle { height, width, web: t, flange: t }));
    }
    for (height, thicknesses) in BULBS {
        all.extend(thicknesses.iter().map(|&thickness| Profile::Bulb { height, thickness }));
    }
    for wall in WALLS {
        let stout = move |size: &f64| (8.0..=40.0).contains(&(size / wall));
        all.extend(TUBES.into_iter().filter(stout).map(|diameter| Profile::Tube { diameter, wall }));
        all.extend(WIDTHS.into_iter().filter(stout).map(|side| Profile::Box { height: side, width: side, wall }));
    }
    all.extend((4..=30).map(|n| Profile::Round { diameter: 5.0 * f64::from(n) }));
    all.extend(DEPTHS.into_iter().flat_map(tees));
    lightest_first(all)
});

fn is_closed(profile: &Profile) -> bool {
    matches!(profile, Profile::Tube { .. } | Profile::Box { .. } | Profile::Round { .. })
}

/// The sizes for members of one metal.
pub(super) struct Stock<'a> {
    listed: Vec<&'a Row>,
}

impl<'a> Stock<'a> {
    pub fn of(design: &'a Design, material: Option<&Material>) -> Self {
        let serves = |row: &&Row| {
            let both = row.cells.material(stock::MATERIAL).zip(material);
            both.is_none_or(|(listed, own)| listed.is_steel() == own.is_steel())
        };
        Self { listed: design.rows(&stock::SHEET).iter().filter(serves).collect() }
    }

    /// The office's thicknesses, or else the standard ones, thinnest first. The standard ones go on where its list ends.
    pub fn thicknesses(&self) -> Vec<f64> {
        let mut all: Vec<f64> = self.listed.iter().filter_map(|row| row.cells.number(stock::THICKNESS)).collect();
        all.sort_by(f64::total_cmp);
        all.dedup();
        let last = all.last().copied().unwrap_or(0.0);
        all.extend(THICKNESSES.into_iter().filter(|&t| t > last));
        all
    }

    fn listed_profiles(&self, like: &Profile) -> Vec<Weighed> {
        let listed = self.listed.iter().filter_map(|row| row.cells.profile(stock::PROFILE));
        lightest_first(listed.filter(|profile| is_closed(profile) == is_closed(like)).cloned())
    }

    /// The office's profiles, then standard ones of the same kind, then tees or tubes. Other members pass through a
    /// primary member, so it is never made shallower, and keeps its depth if it can.
    pub fn stronger_profiles(&self, from: &Profile, is_primary: bool) -> Vec<Value> {
        let (mut all, depth) = (self.listed_profiles(from), web_depth(from));
        if is_primary && !is_closed(from) {
            all.extend(lightest_first(tees(depth)));
        }
        let last_resort = |profile: &Profile| match profile {
            Profile::Tee { .. } => !is_closed(from),
            Profile::Tube { .. } => is_closed(from),
            _ => false,
        };
        let alike = |profile: &Profile| discriminant(profile) == discriminant(from);
        all.extend(STANDARD.iter().filter(|(_, profile)| alike(profile)).cloned());
        all.extend(STANDARD.iter().filter(|(_, profile)| !alike(profile) && last_resort(profile)).cloned());
        let fits = |(_, profile): &Weighed| **profile != *from && (!is_primary || web_depth(profile) >= depth);
        all.into_iter().filter(fits).map(|(_, profile)| Value::Profile(profile)).collect()
    }

    /// Those that save a tenth or more. An office that lists its profiles is offered no others.
    pub fn lighter_profiles(&self, from: &Profile, is_primary: bool) -> Vec<Value> {
        let (mut all, depth, most) = (self.listed_profiles(from), web_depth(from), 0.9 * from.section().area);
        if all.is_empty() && is_primary && matches!(from, Profile::Tee { .. }) {
            all = lightest_first(tees(depth));
        } else if all.is_empty() {
            let lighter = STANDARD.iter().take_while(|(area, _)| *area <= most);
            all.extend(lighter.filter(|(_, profile)| discriminant(&**profile) == discriminant(from)).cloned());
        }
        let fits = |(area, profile): &Weighed| *area <= most && (!is_primary || web_depth(profile) == depth);
        all.into_iter().filter(fits).map(|(_, profile)| Value::Profile(profile)).collect()
    }
}

fn web_depth(profile: &Profile) -> f64 {
    if let Profile::Tee { height, .. } = *profile { height } else { profile.section().height }
}

/// Grades of the same metal, weakest first. A steel keeps its toughness.
pub(super) fn grades(from: &Material) -> Vec<Value> {
    let names: Vec<String> = match &from.metal {
        Metal::Steel { yield_mpa } => {
            let mut words = from.name.split(|c: char| !c.is_alphanumeric());
            let is_grade = |word: &&str| word.chars().skip(1).all(|c| c == 'H' || c.is_ascii_digit());
            let letter = words.find(|word| word.starts_with(['B', 'D', 'E', 'F']) && is_grade(word));
            let letter = letter.map_or("A", |word| if word.starts_with('B') { "A" } else { &word[..1] });
            let stronger = [(32, 315.0), (36, 355.0), (40, 390.0)].into_iter().filter(|(_, own)| own > yield_mpa);
            stronger.map(|(grade, _)| format!("{letter}H{grade}")).collect()
        }
        Metal::Aluminium(alloy) => {
            let names: &[&str] = match alloy.number.starts_with('6') || alloy.product == Some(Product::Extruded) {
                true => &["6082-T6", "5383-H112 extruded", "5059-H112 extruded"],
                false => &["5083-H116", "5383-H116", "5059-H116"],
            };
            names.iter().filter(|name| !name.starts_with(&alloy.number)).map(|&name| name.into()).collect()
        }
    };
    names.iter().filter_map(|name| Material::parse(name).ok()).map(|grade| Value::Material(Arc::new(grade))).collect()
}

/// Round spacings below `from`, down to a third of it, widest first.
pub(super) fn spacings(from: f64) -> Vec<Value> {
    let step = if from > 1000.0 { 100.0 } else { 25.0 };
    let below = (1..(from / step).ceil() as u32).rev().map(|n| f64::from(n) * step);
    below.take_while(|&spacing| spacing >= (from / 3.0).max(100.0)).map(Value::Number).collect()
}

/// Round figures that `column` can hold, from `start` towards `end`.
pub(super) fn round_figures(column: &Column, start: f64, end: f64) -> Vec<Value> {
    let Kind::Number { range, whole, unit, .. } = column.kind else { return Vec::new() };
    // In steps a unit, so that 0.3 is not 0.30000000000000004.
    let scale: f64 = match start.abs() {
        _ if whole => 1.0,
        size if unit.symbol == "mm" && size < 50.0 => 1.0,
        size if unit.symbol == "mm" && size < 500.0 => 0.2,
        size => 10f64.powf(1.0 - size.max(1e-6).log10().floor()),
    };
    let way: f64 = if end < start { -1.0 } else { 1.0 };
    let first = way * (way * start * scale - 1e-9).ceil();
    let figure = |steps: f64| if scale < 1.0 { steps * scale.recip().round() } else { steps / scale.round() };
    let figures = (0..200).map(|n| figure(first + way * f64::from(n)) + 0.0);
    figures.take_while(|n| way * (end - n) >= 0.0).filter(|&n| range.contains(n)).map(Value::Number).collect()
}
