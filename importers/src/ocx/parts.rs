//! One part of the structure from its element.

use std::sync::Arc;

use hullcheck_model::hull::{Bar, Compartment, Inclination, Part, Plate, Point, Stated};
use hullcheck_model::text::digits;

use super::catalogue::Catalogue;
use super::links::fold;
use super::report::Report;
use super::units::Dimension;
use super::values::{Values, direction, tidy};
use super::xml::{Node, Tag, unescape};
use super::{chain, curve, hole};

type Loops = Vec<Vec<Point>>;

/// A thickness outside this range, in millimetres, is in the wrong unit.
const THICKNESS: std::ops::RangeInclusive<f64> = 0.5..=500.0;
const REDRAW: &str = "correct the part in CAD and export again";

/// What every part is read against.
pub(super) struct Parts<'r, 'a> {
    pub values: &'r Values<'a>,
    pub catalogue: &'r Catalogue<'a>,
    pub report: &'r Report<'a>,
}

impl Parts<'_, '_> {
    pub fn identity(&self, tag: &Tag) -> Part {
        let (mut id, mut guid, mut name, mut function) = (None, None, None, None);
        for (key, value) in tag.attributes().filter(|(_, value)| !value.is_empty()) {
            match key {
                "id" => id = Some(unescape(value).into_owned()),
                "GUIDRef" => guid = Some(fold(value).into_owned()),
                "name" => name = Some(unescape(value).into_owned()),
                "functionType" => function = Some(unescape(value).into_owned()),
                _ => {}
            }
        }
        let id = id.unwrap_or_else(|| format!("{}@{}", tag.name, tag.offset));
        let source = self.report.part_source(tag.offset, name.as_ref().unwrap_or(&id));
        Part { id, guid, name, function, source }
    }

    /// Warns of a damaged value of `part`.
    pub fn reported<T>(&self, part: &Part, value: Stated<T>) -> Stated<T> {
        value.inspect_err(|flaw| self.report.warn(&part.source, flaw.to_string()))
    }

    /// A plate or a bracket. Its outline is left to the caller to report, since its panel may supply one.
    pub fn plate(&self, node: Node, panel: Option<usize>) -> Plate {
        let part = self.identity(node.tag());
        let reference = node.children().find(|child| matches!(child.name(), "PlateMaterial" | "PlateMaterialRef"));
        let thickness_mm = self.reported(&part, self.thickness(reference.unwrap_or(node)));
        let material = self.reported(&part, self.catalogue.material(reference.or_else(|| node.child("MaterialRef"))));
        let outline = match (node.child("OuterContour"), node.child("BracketParameters")) {
            (Some(_), _) => self.contour(&part, node.children().filter(|child| child.name() == "OuterContour")),
            (None, Some(parameters)) => self.bracket_triangle(parameters),
            (None, None) => Err("it has no OuterContour".into()),
        };
        let outline = outline.map_err(|flaw| format!("its outline cannot be used: {flaw}; {REDRAW}").into());
        let mut openings = Vec::new();
        for child in node.children() {
            match child.name() {
                "CutBy" | "PlateCutBy" => openings.extend(child.children().flat_map(|cut| self.opening(&part, cut))),
                "InnerContour" => openings.extend(self.opening(&part, child)),
                _ => {}
            }
        }
        Plate { part, panel, thickness_mm, material, outline, openings }
    }

    fn thickness(&self, holder: Node) -> Stated<f64> {
        let flaw = match self.values.size_mm(holder, "Thickness") {
            Ok(mm) if THICKNESS.contains(&mm) => return Ok(mm),
            Ok(mm) => format!("{} mm is not possible, so its unit may be wrong", digits(mm, 4)),
            Err(flaw) => flaw,
        };
        Err(format!("its thickness cannot be used: {flaw}; {REDRAW}, or state it on the Overrides sheet").into())
    }

    fn bracket_triangle(&self, parameters: Node) -> Result<Loops, String> {
        let corner = self.values.point_in(parameters, "Origin")?;
        let toe = |way, arm| Ok::<_, String>(corner + direction(parameters, way)? * self.values.size(parameters, arm)?);
        Ok(vec![vec![corner, toe("UDirection", "ArmLengthU")?, toe("VDirection", "ArmLengthV")?]])
    }

    pub fn contour<'t, 'a: 't>(
        &self,
        part: &Part,
        holders: impl IntoIterator<Item = Node<'t, 'a>>,
    ) -> Result<Loops, String> {
        self.closed(part, curve::pieces(holders, self.values)?)
    }

    pub fn closed(&self, part: &Part, pieces: Vec<Vec<Point>>) -> Result<Loops, String> {
        let joined = chain::loops(pieces)?;
        if let Some(gap) = joined.gap {
            let message = format!("the contour is open, with {gap}, and is closed with a straight line; {REDRAW}");
            self.report.warn(&part.source, message);
        }
        Ok(joined.shape)
    }

    /// The loops of one child of `CutBy`. Version 3.1 calls a plate's holes `OuterContour`.
    pub fn opening(&self, part: &Part, node: Node) -> Loops {
        let loops = match node.name() {
            "Hole2DContour" | "SlotContour" => {
                self.catalogue.hole(node.child("HoleRef")).and_then(|shape| hole::place(shape, node, self.values))
            }
            "InnerContour" | "OuterContour" => self.contour(part, [node]),
            _ => Ok(Vec::new()),
        };
        loops.unwrap_or_else(|flaw| {
            let line = self.report.line(node.tag().offset);
            self.report.warn(&part.source, format!("the opening on line {line} is left out: {flaw}; {REDRAW}"));
            vec![Vec::new()]
        })
    }

    /// A stiffener, an edge reinforcement or a pillar. Its trace is left to the caller to report, as for a plate.
    pub fn bar(&self, node: Node, panel: Option<usize>) -> Bar {
        let part = self.identity(node.tag());
        let profile = self.reported(&part, self.catalogue.profile(node.child("SectionRef")));
        let reference = node.children().find(|child| matches!(child.name(), "MaterialRef" | "PillarMaterial"));
        let material = self.reported(&part, self.catalogue.material(reference));
        // Up to 2.8.2 the curve is a child of the bar itself.
        let pieces = match node.child("TraceLine") {
            Some(_) => curve::pieces(node.children().filter(|child| child.name() == "TraceLine"), self.values),
            None => curve::pieces([node], self.values),
        };
        let trace = self.trace(&part, pieces);
        let inclination = |node: Node| {
            Some(Inclination {
                position: node.child("Position").and_then(|position| self.values.point(position).ok()),
                web: direction(node, "WebDirection").ok()?,
                flange: direction(node, "FlangeDirection").ok(),
            })
        };
        let inclinations = node.children().filter(|child| child.name() == "Inclination").filter_map(inclination);
        Bar { inclinations: inclinations.collect(), part, panel, profile, material, trace }
    }

    pub fn trace(&self, part: &Part, pieces: Result<Vec<Vec<Point>>, String>) -> Stated<Vec<Point>> {
        let joined = pieces
            .and_then(
                |pieces| if pieces.is_empty() { Err("the export gives none".into()) } else { chain::trace(pieces) },
            )
            .map_err(|flaw| Arc::from(format!("its trace line cannot be used: {flaw}; {REDRAW}")))?;
        if let Some(gap) = joined.gap {
            let message = format!("its trace line has {gap}, and is taken to run straight across it; {REDRAW}");
            self.report.warn(&part.source, message);
        }
        Ok(joined.shape)
    }

    pub fn compartment(&self, node: Node) -> Compartment {
        let part = self.identity(node.tag());
        let purpose = node.tag().text("compartmentPurpose");
        let (properties, liquid) = (node.child("CompartmentProperties"), node.child("LiquidCargo"));
        let of = |holder: Option<Node>, name, dimension| self.values.positive(holder?, name, dimension);
        let tank = liquid.is_some()
            || purpose.as_ref().is_some_and(|purpose| purpose.to_lowercase().contains("tank"))
            || of(properties, "FillingHeight", Dimension::Length).is_some();

        let mut faces = Vec::new();
        for face in node.children().filter(|child| child.name() == "CompartmentFace") {
            // Version 2 has the boundary on the face's surface.
            let is_boundary = |inner: &Node| inner.name() == "FaceBoundaryCurve";
            let boundary = match face.child("FaceBoundaryCurve") {
                Some(_) => self.contour(&part, face.children().filter(is_boundary)),
                None => self.contour(&part, face.descendants().filter(is_boundary)),
            };
            match boundary {
                Ok(loops) => faces.extend(loops),
                Err(flaw) => {
                    let line = self.report.line(face.tag().offset);
                    self.report.warn(&part.source, format!("the face on line {line} is left out: {flaw}; {REDRAW}"));
                }
            }
        }
        if tank && faces.is_empty() {
            let message = "this tank has no faces, so its boundaries are unknown; state them on the Overrides sheet";
            self.report.warn(&part.source, message.into());
        }

        let pressures = [
            of(properties, "ReliefValvePressure", Dimension::Pressure),
            of(liquid, "CarriagePressure", Dimension::Pressure),
        ];
        Compartment {
            part,
            purpose,
            tank,
            faces,
            density_t_m3: of(liquid, "Density", Dimension::Density).map(|density| tidy(density / 1e3)),
            air_pipe_top_m: of(properties, "AirPipeHeight", Dimension::Length).map(tidy),
            relief_pressure_bar: pressures.into_iter().flatten().reduce(f64::max).map(|pa| tidy(pa / 1e5)),
        }
    }
}

/// End 1 is where the trace starts.
pub(super) fn sniped_ends(node: Node, bar: &Bar) -> impl Iterator<Item = Point> + use<> {
    let trace = bar.trace.as_deref().unwrap_or_default();
    let sniped = |name| node.child(name).is_some_and(|cut| cut.tag().flag("sniped") == Some(true));
    let ends = [("EndCutEnd1", trace.first()), ("EndCutEnd2", trace.last())];
    ends.map(|(name, at)| at.copied().filter(|_| sniped(name))).into_iter().flatten()
}
