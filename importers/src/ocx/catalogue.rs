//! The materials, sections and hole shapes that parts refer to.

use std::cell::Cell;
use std::sync::Arc;

use hullcheck_model::hull::{Point, Stated};
use hullcheck_model::{Material, Profile};

use super::links::{Index, Keys};
use super::report::Report;
use super::values::Values;
use super::xml::{self, Node, excerpt};
use super::{hole, material, section};

const MATERIAL_CURE: &str = "name it in CAD by its grade or alloy, such as AH36 or 5083-H116, or write that under \
                             Material on the Overrides sheet, with its parts under Part (* is every part)";
const SECTION_CURE: &str = "correct it in CAD and export again, or state the Profile on the Overrides sheet";

struct MaterialEntry {
    material: Stated<Arc<Material>>,
    /// Where it stands, if it has a conflict to report.
    conflict_at: Option<usize>,
    used: Cell<bool>,
}

#[derive(Default)]
pub(super) struct Catalogue<'a> {
    materials: Index<'a, MaterialEntry>,
    sections: Index<'a, Stated<Arc<Profile>>>,
    holes: Index<'a, Result<Vec<Vec<Point>>, String>>,
}

impl<'a> Catalogue<'a> {
    pub fn read(text: &'a str, values: &Values, report: &Report) -> Self {
        let mut catalogue = Self::default();
        let entries = ["Material", "Steel", "Aluminium", "BarSection", "Hole2D"];
        xml::seek(text, "ClassCatalogue", &entries, |node| catalogue.add(node, values, report));
        catalogue
    }

    fn add(&mut self, node: Node<'_, 'a>, values: &Values, report: &Report) {
        let tag = node.tag();
        let unusable = |kind: &str, flaw: String| {
            let name = excerpt(&tag.text("name").or_else(|| tag.text("id")).unwrap_or_default());
            format!("the {kind} \"{name}\" on line {} cannot be used: {flaw}", report.line(tag.offset))
        };
        match node.name() {
            "Material" | "Steel" | "Aluminium" => {
                let reading = material::read(node, values);
                let entry = MaterialEntry {
                    conflict_at: reading.as_ref().is_ok_and(|reading| reading.conflict).then_some(tag.offset),
                    material: reading
                        .map(|reading| Arc::new(reading.material))
                        .map_err(|flaw| format!("{}; {MATERIAL_CURE}", unusable("material", flaw)).into()),
                    used: Cell::new(false),
                };
                self.materials.insert(Keys::of_definition(tag), entry, |a, b| a.material == b.material);
            }
            "BarSection" => {
                let profile = section::read(node, values)
                    .map(Arc::new)
                    .map_err(|flaw| format!("{}; {SECTION_CURE}", unusable("section", flaw)).into());
                self.sections.insert(Keys::of_definition(tag), profile, PartialEq::eq);
            }
            "Hole2D" => {
                let shape = hole::shape(node, values).map_err(|flaw| unusable("hole shape", flaw));
                self.holes.insert(Keys::of_definition(tag), shape, PartialEq::eq);
            }
            _ => {}
        }
    }

    pub fn material(&self, reference: Option<Node>) -> Stated<Arc<Material>> {
        let entry = follow(&self.materials, reference, "material").map_err(|flaw| {
            format!("{flaw}; assign one in CAD and export again, or state the Material on the Overrides sheet")
        })?;
        entry.used.set(true);
        entry.material.clone()
    }

    pub fn profile(&self, reference: Option<Node>) -> Stated<Arc<Profile>> {
        follow(&self.sections, reference, "section").map_err(|flaw| format!("{flaw}; {SECTION_CURE}"))?.clone()
    }

    pub fn hole(&self, reference: Option<Node>) -> Result<&[Vec<Point>], String> {
        follow(&self.holes, reference, "hole shape")?.as_deref().map_err(String::clone)
    }

    /// Only for the materials in use: some exporters write their whole library.
    pub fn report_conflicts(&self, report: &Report) {
        for entry in self.materials.items().iter().filter(|entry| entry.used.get()) {
            if let (Some(offset), Ok(material)) = (entry.conflict_at, &entry.material)
                && let Some(note) = &material.note
            {
                report.at(offset, format!("{note}; correct it in CAD, or state the Material on the Overrides sheet"));
            }
        }
    }
}

fn follow<'i, T>(index: &'i Index<T>, reference: Option<Node>, kind: &str) -> Result<&'i T, String> {
    let reference = reference.ok_or_else(|| format!("the export gives it no {kind}"))?;
    index.find(Keys::of_reference(reference.tag())).map_err(|flaw| format!("its {kind} reference {flaw}"))
}
