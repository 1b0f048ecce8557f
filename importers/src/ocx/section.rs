//! Every kind of bar section. Sizes are in millimetres.

use std::f64::consts::{PI, TAU};

use hullcheck_model::text::digits;
use hullcheck_model::{Profile, Section, Shaped};

use super::units::Dimension;
use super::values::Values;
use super::xml::{Node, excerpt};
use super::{chain, curve};

pub(super) fn read(entry: Node, values: &Values) -> Result<Profile, String> {
    let is_shape = |name: &str| name.contains("Bar") || name.ends_with("Tube") || name == "BulbFlat";
    let node = entry.children().find(|child| is_shape(child.name())).ok_or("it has no shape that is known")?;
    let mm = |name| values.size_mm(node, name);
    let diameter = || mm(if node.child("Diameter").is_some() { "Diameter" } else { "Height" });
    let flanged = || -> Result<_, String> {
        let (height, width) = (mm("Height")?, mm("Width")?);
        Ok(Flanged { height, width, web: mm("WebThickness")?, flange: mm("FlangeThickness")? })
    };
    let overshoot = || match node.child("Overshoot") {
        Some(overshoot) => values.quantity(overshoot, Dimension::Length).map(|metres| metres * 1e3),
        None => Ok(0.0),
    };
    let profile = match node.name() {
        "FlatBar" => Profile::Flat { height: mm("Height")?, thickness: mm("Width")? },
        "BulbFlat" => bulb(mm("Height")?, mm("WebThickness")?, mm("FlangeWidth").ok())?,
        "LBar" => {
            flanged().map(|Flanged { height, width, web, flange }| Profile::Angle { height, width, web, flange })?
        }
        "TBar" => {
            flanged().map(|Flanged { height, width, web, flange }| Profile::Tee { height, width, web, flange })?
        }
        "LBarOF" => flanged()?.flange_overshoot(overshoot()?)?,
        "LBarOW" => flanged()?.web_overshoot(overshoot()?)?,
        "IBar" => flanged()?.two_flanges("I", 0.5, 0.5)?,
        "UBar" => flanged()?.two_flanges("U", 0.0, 0.0)?,
        "ZBar" => flanged()?.two_flanges("Z", 1.0, 0.0)?,
        "Tube" => Profile::Tube { diameter: diameter()?, wall: mm("Thickness")? },
        "RectangularTube" => Profile::Box { height: mm("Height")?, width: mm("Width")?, wall: mm("Thickness")? },
        "RoundBar" => Profile::Round { diameter: diameter()? },
        "HalfRoundBar" => half_round(diameter()?, mm("Width").ok()),
        "SquareBar" => regular("Square", 4, mm("Height")?),
        "HexagonBar" => regular("Hexagon", 6, mm("Height")?),
        "OctagonBar" => regular("Octagon", 8, mm("Height")?),
        "UserDefinedBarSection" => user_defined(entry, node, values)?,
        other => return Err(format!("{} is not a kind of section that is known", excerpt(other))),
    };
    // The caller gives the cure.
    profile.checked().map_err(|flaw| flaw.split(';').next().unwrap_or_default().into())
}

fn label(kind: &str, sizes: &[f64]) -> String {
    format!("{kind} {}", sizes.iter().map(|size| digits(*size, 5)).collect::<Vec<_>>().join("x"))
}

/// The height includes the flanges.
#[derive(Clone, Copy)]
struct Flanged {
    height: f64,
    width: f64,
    web: f64,
    flange: f64,
}

impl Flanged {
    fn shaped(self, name: String, possible: bool, web_height: f64, outline: &[[f64; 2]]) -> Result<Profile, String> {
        if !possible || self.web >= self.width || web_height <= 0.0 {
            return Err(format!("{name} is not a possible section"));
        }
        let section = Section::of_outline(outline, self.height * self.web);
        let (web, flange) = (Some((web_height, self.web)), Some((self.width, self.flange)));
        Ok(Profile::Shaped(Shaped { name, section, web, flange }))
    }

    /// `lower` and `upper` are the shares of each flange's outstand that lie behind the web.
    fn two_flanges(self, kind: &str, lower: f64, upper: f64) -> Result<Profile, String> {
        let Self { height: h, width: b, web: t, flange: f } = self;
        let (low, up) = (-lower * (b - t), -upper * (b - t));
        let front = [[low + b, 0.0], [low + b, f], [t, f], [t, h - f], [up + b, h - f], [up + b, h]];
        let back = [[up, h], [up, h - f], [0.0, h - f], [0.0, f], [low, f], [low, 0.0]];
        self.shaped(label(kind, &[h, b, t, f]), true, h - 2.0 * f, &[front, back].concat())
    }

    /// The width includes the overshoot.
    fn flange_overshoot(self, over: f64) -> Result<Profile, String> {
        let Self { height: h, width: b, web: t, flange: f } = self;
        let (under, tip) = (h - f, b - over);
        let outline =
            [[0.0, 0.0], [t, 0.0], [t, under], [tip, under], [tip, h], [-over, h], [-over, under], [0.0, under]];
        let name = format!("{}, flange overshoot {}", label("L", &[h, b, t, f]), digits(over, 5));
        self.shaped(name, over >= 0.0 && tip >= t, under, &outline)
    }

    /// The height is taken to include the overshoot, which gives the smaller modulus.
    fn web_overshoot(self, over: f64) -> Result<Profile, String> {
        let Self { height: h, width: b, web: t, flange: f } = self;
        let (top, under) = (h - over, h - over - f);
        let outline = [[0.0, 0.0], [t, 0.0], [t, under], [b, under], [b, top], [t, top], [t, h], [0.0, h]];
        let name = format!("{}, web overshoot {}", label("L", &[h, b, t, f]), digits(over, 5));
        self.shaped(name, over >= 0.0, under, &outline)
    }
}

/// Exporters give the bulb's width with the web, without it or not at all, so a standard size is taken from EN 10067.
///
/// Any other bulb is drawn in the same proportions. Its width is read as including the web, which gives the smaller.
fn bulb(height: f64, thickness: f64, width: Option<f64>) -> Result<Profile, String> {
    let standard = Profile::Bulb { height, thickness };
    // Within 6 % of the projection of every standard size.
    let usual_projection = (0.137 * height).max(8.5 + 0.07 * height);
    let width = width.filter(|width| *width > thickness);
    let is_standard = standard.clone().checked().is_ok() && width.is_none_or(|width| width > 0.85 * usual_projection);
    let Some(width) = width.filter(|_| !is_standard) else { return Ok(standard) };
    let name = label("Bulb", &[height, thickness, width]);
    let projection = width - thickness;
    let nose = height - 0.42 * projection;
    let root = nose - projection * (PI / 6.0).tan();
    if root <= 0.0 {
        return Err(format!("{name} is not a possible section"));
    }
    let outline = [[0.0, 0.0], [thickness, 0.0], [thickness, root], [width, nose], [width, height], [0.0, height]];
    let section = Section::of_outline(&outline, height * thickness);
    Ok(Profile::Shaped(Shaped { name, section, web: Some((root, thickness)), flange: None }))
}

/// Three quarters of a solid bar carry shear.
fn solid(name: String, outline: &[[f64; 2]]) -> Profile {
    let section = Section::of_outline(outline, 0.0);
    let section = Section { shear_area: 0.75 * section.area, ..section };
    Profile::Shaped(Shaped { name, section, web: None, flange: None })
}

/// It lies on its flat side. Before 3.1 it has two sizes, of which the larger is that side.
fn half_round(first: f64, second: Option<f64>) -> Profile {
    let second = second.unwrap_or(first);
    let chord = first.max(second);
    let rise = first.min(second).min(chord / 2.0);
    let radius = rise / 2.0 + chord * chord / (8.0 * rise);
    let half_angle = (chord / 2.0).atan2(radius - rise);
    let at = |step: i32| {
        let (sin, cos) = (half_angle * f64::from(step) / 64.0).sin_cos();
        [-radius * sin, radius * cos - (radius - rise)]
    };
    solid(label("Half round", &[chord, rise]), &(-64..=64).map(at).collect::<Vec<_>>())
}

/// It lies on one side, and `height` is measured across the flats.
fn regular(kind: &str, sides: u8, height: f64) -> Profile {
    let step = TAU / f64::from(sides);
    let radius = height / 2.0 / (step / 2.0).cos();
    let corner = |i: u8| {
        let (sin, cos) = (step * (f64::from(i) + 0.5)).sin_cos();
        [radius * sin, height / 2.0 - radius * cos]
    };
    solid(label(kind, &[height]), &(0..sides).map(corner).collect::<Vec<_>>())
}

/// By its drawn shape, else by its stated properties, else by its name.
fn user_defined(entry: Node, node: Node, values: &Values) -> Result<Profile, String> {
    let name = entry.tag().text("name").unwrap_or_else(|| "User-defined section".into());
    let section = match node.child("SectionOuterShape") {
        Some(outer) => Some(drawn(outer, node.child("SectionInnerShape"), values)?),
        None => stated(node, values),
    };
    match section {
        Some(section) => Ok(Profile::Shaped(Shaped { name, section, web: None, flange: None })),
        None => Profile::parse(&name).map_err(|_| {
            "it is user-defined, with neither an outer shape nor its area, inertia, height and web thickness".into()
        }),
    }
}

/// The shape is drawn with x along the flange and y along the web.
fn drawn(outer: Node, inner: Option<Node>, values: &Values) -> Result<Section, String> {
    let mut outline: Vec<[f64; 2]> = Vec::new();
    for (shape, sense) in [(Some(outer), 1.0), (inner, -1.0)] {
        let Some(shape) = shape else { continue };
        for points in chain::loops(curve::pieces([shape], values)?)?.shape {
            let mut ring: Vec<[f64; 2]> = points.iter().map(|point| [point.x * 1e3, point.y * 1e3]).collect();
            if Section::of_outline(&ring, 0.0).area * sense < 0.0 {
                ring.reverse();
            }
            // Each ring is reached from the first point and left the same way, which adds no area.
            let (start, home) = (ring[0], *outline.first().unwrap_or(&ring[0]));
            outline.extend(ring.into_iter().chain([start, home]));
        }
    }
    let toe = outline.iter().map(|point| point[1]).fold(f64::INFINITY, f64::min);
    outline.iter_mut().for_each(|point| point[1] -= toe);
    let section = Section::of_outline(&outline, 0.0);
    let middle = section.height / 2.0;
    let crossings = outline.windows(2).filter(|edge| (edge[0][1] < middle) != (edge[1][1] < middle)).map(|edge| {
        let ([u0, v0], [u1, v1]) = (edge[0], edge[1]);
        (u0 + (u1 - u0) * (middle - v0) / (v1 - v0)) * (v1 - v0).signum()
    });
    let web_area = crossings.sum::<f64>() * section.height;
    Ok(Section { shear_area: web_area.min(0.75 * section.area), ..section })
}

/// The schema's properties lack the height and the web, so those must be among the section's own parameters.
fn stated(node: Node, values: &Values) -> Option<Section> {
    let properties = node.child("SectionProperties")?;
    let property = |name, dimension| values.positive(properties, name, dimension);
    let parameter = |wanted: &str| {
        let is_wanted = |inner: &Node| {
            let name = inner.tag().raw("name").or_else(|| inner.child("Description")?.content());
            name.is_some_and(|name| hullcheck_model::text::fold(name) == wanted)
        };
        let tag = node.descendants().find(is_wanted)?.tag();
        let value: f64 = tag.raw("value").or(tag.raw("numericvalue"))?.parse().ok()?;
        Some(value * values.units.to_si(tag.raw("unit"), Dimension::Length).ok()? * 1e3).filter(|mm| *mm > 0.0)
    };
    let (area, height) = (property("Area", Dimension::Area)? * 1e6, parameter("height")?);
    let inertia = property("InertiaU", Dimension::Inertia)? * 1e12;
    Some(Section {
        height,
        area,
        centroid: Some(property("NeutralAxisU", Dimension::Length)? * 1e3).filter(|centroid| *centroid < height)?,
        inertia,
        least_inertia: inertia.min(property("InertiaV", Dimension::Inertia)? * 1e12),
        shear_area: area.min(height * parameter("webthickness")?),
    })
}
