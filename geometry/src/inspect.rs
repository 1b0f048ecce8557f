//! What was read and derived from one export, without any particulars.

use std::fmt;

use hullcheck_model::Diagnostic;
use hullcheck_model::hull::{Hull, Part};
use hullcheck_model::text::{count, digits};
use rayon::prelude::*;
use serde::Serialize;

use crate::measure::spans::{Span, Supports};
use crate::shape::{Facet, Path, Point};
use crate::structure::parts::BarKind;
use crate::structure::{BarRole, Role, Structure};

/// Each `Plate`, `Stiffener` and `Pillar` element of an export.
#[derive(Clone, Debug, Serialize)]
pub struct Inspection {
    pub file: String,
    pub schema_version: Option<String>,
    pub plates: Vec<InspectedPlate>,
    pub stiffeners: Vec<InspectedStiffener>,
    pub pillars: Vec<InspectedPillar>,
    /// Empty as [`inspect`] returns it. The caller adds those of the reader.
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Identity {
    /// The element's `id` attribute.
    pub id: String,
    pub name: Option<String>,
    /// What the check sheets call it.
    pub subject: String,
    pub panel: Option<String>,
    pub material: Option<String>,
    /// What it is taken for, such as "plating" or "web".
    pub role: &'static str,
}

#[derive(Clone, Debug, Serialize)]
pub struct InspectedPlate {
    #[serde(flatten)]
    pub part: Identity,
    pub thickness_mm: Option<f64>,
    /// Within its outline; openings that are not part of the outline are not deducted.
    pub area_m2: Option<f64>,
}

#[derive(Clone, Debug, Serialize)]
pub struct InspectedStiffener {
    #[serde(flatten)]
    pub part: Identity,
    pub profile: Option<String>,
    pub length_m: Option<f64>,
    /// The mean of the gaps to its two neighbours, in the middle of its longest bay.
    pub spacing_m: Option<f64>,
    /// `None` for a bay with no support at an end.
    pub spans_m: Vec<Option<f64>>,
}

#[derive(Clone, Debug, Serialize)]
pub struct InspectedPillar {
    #[serde(flatten)]
    pub part: Identity,
    pub profile: Option<String>,
    pub length_m: Option<f64>,
}

pub fn inspect(hull: &Hull) -> Inspection {
    let mut diagnostics = Vec::new();
    let structure = Structure::new(&[hull], Point::ZERO, &mut diagnostics);
    let (supports, parts) = (Supports::find(&structure), &structure.parts);
    let identity = |part: &Part, subject: &str, panel, material: Option<&str>, role| Identity {
        id: part.id.clone(),
        name: part.name.clone(),
        subject: subject.into(),
        panel: parts.panel_name(panel).map(String::from),
        material: material.map(String::from),
        role,
    };
    let plates = parts.plates[..hull.plates.len()].par_iter().enumerate().map(|(i, plate)| {
        let role = match structure.pieces[structure.pieces_of(i)].first().map(|piece| piece.role) {
            _ if plate.is_fitting() => "bracket or lug",
            Some(Role::Bracket) => "bracket or lug",
            Some(Role::Web) => "web",
            Some(Role::FacePlate) => "face plate",
            Some(Role::Plating) | None => "plating",
        };
        let net = |facet: &Facet| facet.area - facet.holes.iter().map(|hole| hole.area).sum::<f64>();
        let material = plate.cad.material.as_ref().ok().map(|material| material.name.as_str());
        InspectedPlate {
            part: identity(&plate.cad.part, &plate.subject, plate.panel, material, role),
            thickness_mm: plate.cad.thickness_mm.clone().ok(),
            area_m2: plate.outline.as_ref().ok().map(|loops| Facet::all(loops).iter().map(net).sum()),
        }
    });
    let bars = |kind: BarKind| {
        parts.bars.par_iter().enumerate().filter(move |(_, bar)| bar.kind == kind).map(|(i, bar)| {
            let role = match structure.mounts[i].role {
                BarRole::Stiffener if supports.carries_others(i) => "primary member",
                BarRole::Stiffener => "stiffener",
                BarRole::Pillar => "pillar",
                BarRole::Face => "face bar",
                BarRole::OnWeb => "web stiffener",
                BarRole::OnBracket => "bracket stiffener",
                BarRole::Rim => "edge reinforcement",
            };
            let material = bar.cad.material.as_ref().ok().map(|material| material.name.as_str());
            let part = identity(&bar.cad.part, &bar.subject, bar.panel, material, role);
            let profile = bar.cad.profile.as_ref().ok().map(ToString::to_string);
            (i, InspectedPillar { part, profile, length_m: bar.trace.as_ref().ok().map(Path::length) })
        })
    };
    let stiffeners = bars(BarKind::Stiffener).map(|(i, InspectedPillar { part, profile, length_m })| {
        let spans = supports.spans(i).0;
        let bay = |span: &&Span| (span.length.unwrap_or(span.ends[0].distance(span.ends[1])) * 1000.0).round() as i64;
        let spacing_m = spans.iter().rev().max_by_key(bay).and_then(|span| Some(span.plating?.1.spacing));
        InspectedStiffener {
            part,
            profile,
            length_m,
            spacing_m,
            spans_m: spans.iter().map(|span| span.length).collect(),
        }
    });
    Inspection {
        file: hull.file.to_string(),
        schema_version: hull.schema_version.clone(),
        plates: plates.collect(),
        stiffeners: stiffeners.collect(),
        pillars: bars(BarKind::Pillar).map(|(_, pillar)| pillar).collect(),
        diagnostics,
    }
}

fn number(value: Option<f64>) -> String {
    value.map_or("?".into(), |value| digits(value, 4))
}

/// Such as "?, 11 x 0.75, ?".
fn spans(spans: &[Option<f64>]) -> String {
    let each: Vec<String> = spans.iter().map(|span| number(*span)).collect();
    let runs = each
        .chunk_by(|a, b| a == b)
        .map(|run| if run.len() > 1 { format!("{} x {}", run.len(), run[0]) } else { run[0].clone() });
    runs.collect::<Vec<_>>().join(", ")
}

fn table(f: &mut fmt::Formatter<'_>, headers: &[&str], rows: impl Iterator<Item = Vec<String>>) -> fmt::Result {
    let rows: Vec<Vec<String>> =
        std::iter::once(headers.iter().map(ToString::to_string).collect()).chain(rows).collect();
    if rows.len() == 1 {
        return Ok(());
    }
    let widths: Vec<usize> =
        (0..headers.len()).map(|i| rows.iter().map(|row| row[i].chars().count()).max().unwrap_or(0).min(60)).collect();
    writeln!(f)?;
    rows.iter().try_for_each(|row| {
        let line: String = row.iter().zip(&widths).map(|(text, width)| format!("{text:width$}  ")).collect();
        writeln!(f, "{}", line.trim_end().replace(char::is_control, " "))
    })
}

impl fmt::Display for Inspection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let version = self.schema_version.as_ref().map_or(String::new(), |version| format!(" (OCX {version})"));
        let counts = [
            count(self.plates.len(), "plate"),
            count(self.stiffeners.len(), "stiffener"),
            count(self.pillars.len(), "pillar"),
        ];
        writeln!(f, "{}{version}: {}", self.file, counts.join(", "))?;
        let text = |text: &Option<String>| text.clone().unwrap_or("?".into());
        let row = |part: &Identity, rest: &[String]| {
            [&[part.subject.clone(), part.role.into(), text(&part.material)], rest].concat()
        };
        let plates = self.plates.iter().map(|it| row(&it.part, &[number(it.thickness_mm), number(it.area_m2)]));
        table(f, &["Plate", "Taken as", "Material", "Thickness [mm]", "Area [m2]"], plates)?;
        let stiffeners = (self.stiffeners.iter()).map(|it| {
            row(&it.part, &[text(&it.profile), number(it.length_m), number(it.spacing_m), spans(&it.spans_m)])
        });
        table(
            f,
            &["Stiffener", "Taken as", "Material", "Profile", "Length [m]", "Spacing [m]", "Spans [m]"],
            stiffeners,
        )?;
        let pillars = self.pillars.iter().map(|it| row(&it.part, &[text(&it.profile), number(it.length_m)]));
        table(f, &["Pillar", "Taken as", "Material", "Profile", "Length [m]"], pillars)?;
        if self.stiffeners.iter().any(|it| it.spans_m.contains(&None)) {
            writeln!(f, "\nA span shown as ? has no support at one end in this export.")?;
        }
        Ok(())
    }
}
