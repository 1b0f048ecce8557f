//! The one pass over the export, which holds no more than a part at a time.

use hullcheck_model::hull::{Frame, Hull, Panel, Point, SnipedEnd};

use super::links::{Index, Keys, Links, fold};
use super::parts::{Parts, sniped_ends};
use super::xml::{self, Fault, FaultKind, Node, Scanner, Tag, Tree};
use super::{MAX_PARTS, curve, grid};

/// The schema's `functionType` of a lug, and of a bracket.
const LUG: &str = "PLATING: Lug";
const BRACKET: &str = "BRACKET";

/// A curve that an edge reinforcement can follow.
enum Edge {
    /// A `FreeEdgeCurve3D` at this offset, which is read only if it is needed.
    Free(usize),
    Opening(Vec<Point>),
}

/// What is known of a panel until its end tag, since its children come in any order.
#[derive(Default)]
struct OpenPanel<'a> {
    index: Option<usize>,
    outline: Vec<Vec<Point>>,
    flaw: Option<String>,
    edges: Vec<(Tag<'a>, Edge)>,
    /// Whether the panel is bounded by anything but free edges.
    has_other_limits: bool,
    plates: Vec<usize>,
    /// Plates with no shape of their own.
    bare_plates: Vec<usize>,
    /// Edge reinforcements with no trace of their own, and the edges that they follow.
    bare_reinforcements: Vec<(usize, Vec<Keys<'a>>)>,
}

pub(super) struct Walk<'r, 'a> {
    text: &'a str,
    scanner: Scanner<'a>,
    tree: Tree<'a>,
    parts: Parts<'r, 'a>,
    links: Links<'a>,
    hull: Hull,
    frame_tables: Vec<Vec<Frame>>,
    has_vessel: bool,
}

impl<'r, 'a> Walk<'r, 'a> {
    /// `scanner` stands just after the root's start tag.
    pub fn new(text: &'a str, scanner: Scanner<'a>, parts: Parts<'r, 'a>) -> Self {
        let hull = Hull { file: parts.report.file(), ..Hull::default() };
        Self {
            text,
            scanner,
            tree: Tree::default(),
            parts,
            links: Links::default(),
            hull,
            frame_tables: Vec::new(),
            has_vessel: false,
        }
    }

    /// The hull, or `None` if the export has no vessel.
    pub fn run(mut self, root: &Tag<'a>) -> Result<Option<Hull>, Fault> {
        let mut outside = OpenPanel::default();
        self.children(root, &mut outside)?;
        self.finish(outside);
        if let Some(second) = self.scanner.next()? {
            let kind = FaultKind::Malformed("a second document follows the first".into());
            return Err(Fault { offset: second.offset, kind });
        }
        self.mark_lugs();
        self.hull.frames = grid::table_in_use(self.frame_tables, &self.hull);
        self.links.report_broken(self.parts.report);
        Ok(self.has_vessel.then_some(self.hull))
    }

    fn children(&mut self, parent: &Tag<'a>, panel: &mut OpenPanel<'a>) -> Result<(), Fault> {
        while let Some(tag) = self.scanner.child(parent)? {
            if self.part_count() > MAX_PARTS {
                return Err(Fault { offset: tag.offset, kind: FaultKind::TooManyParts });
            }
            self.links.note(&tag);
            match tag.name {
                "Vessel" => {
                    self.has_vessel = true;
                    self.hull.vessel_name = self.hull.vessel_name.take().or(tag.text("name"));
                    self.children(&tag, panel)?;
                }
                "Panel" => self.panel(&tag)?,
                "Plate"
                | "Bracket"
                | "Stiffener"
                | "EdgeReinforcement"
                | "Pillar"
                | "Compartment"
                | "PhysicalSpace"
                | "CoordinateSystem"
                | "PrincipalParticulars"
                | "OuterContour"
                | "Hole2DContour"
                | "SlotContour"
                | "InnerContour" => {
                    let mut tree = std::mem::take(&mut self.tree);
                    let node = self.scanner.tree(tag, &mut tree)?;
                    node.descendants().for_each(|inner| self.links.note(inner.tag()));
                    self.element(node, parent.name, panel);
                    self.tree = tree;
                }
                "LimitedBy" => self.scanner.skip(&tag, |inner| {
                    self.links.note(inner);
                    match inner.name {
                        "FreeEdgeCurve3D" => panel.edges.push((*inner, Edge::Free(inner.offset))),
                        name if name.ends_with("Ref") || name == "OcxItemPtr" => panel.has_other_limits = true,
                        _ => {}
                    }
                })?,
                // A design view's two keys can point to different things, and the other two were read beforehand.
                "DesignView" | "ClassCatalogue" | "UnitsML" => self.scanner.skip(&tag, |_| {})?,
                "ReferenceSurfaces" | "UnboundedGeometry" | "SplitBy" => {
                    self.scanner.skip(&tag, |inner| self.links.note(inner))?;
                }
                _ => self.children(&tag, panel)?,
            }
        }
        Ok(())
    }

    fn part_count(&self) -> usize {
        let Hull { panels, plates, brackets, stiffeners, edge_reinforcements, pillars, compartments, .. } = &self.hull;
        let bars = stiffeners.len() + edge_reinforcements.len() + pillars.len();
        panels.len() + plates.len() + brackets.len() + bars + compartments.len()
    }

    fn panel(&mut self, tag: &Tag<'a>) -> Result<(), Fault> {
        let tight = match tag.raw("tightness").map(hullcheck_model::text::fold).as_deref() {
            Some("watertight" | "oiltight" | "weathertight" | "gastight") => Some(true),
            Some("nontight") => Some(false),
            _ => None,
        };
        let mut panel = OpenPanel { index: Some(self.hull.panels.len()), ..OpenPanel::default() };
        let part = self.parts.identity(tag);
        self.hull.panels.push(Panel { part, tight, outline: Vec::new(), openings: Vec::new() });
        self.children(tag, &mut panel)?;
        self.finish(panel);
        Ok(())
    }

    fn element(&mut self, node: Node<'_, 'a>, parent: &str, panel: &mut OpenPanel<'a>) {
        let Self { parts, hull, .. } = self;
        match (node.name(), panel.index) {
            ("CoordinateSystem", _) => {
                let tables = grid::tables(node, parts.values);
                if self.frame_tables.is_empty() || (node.tag().flag("isGlobal") == Some(true) && !tables.is_empty()) {
                    self.frame_tables = tables;
                }
            }
            ("PrincipalParticulars", _) => {
                hull.particulars = grid::particulars(node, parts.report.source(node.tag().offset), parts.values);
            }
            ("Compartment" | "PhysicalSpace", _) => hull.compartments.push(parts.compartment(node)),
            ("OuterContour", Some(_)) if parent == "Panel" => match curve::pieces([node], parts.values) {
                Ok(pieces) => panel.outline.extend(pieces),
                Err(flaw) => panel.flaw = Some(flaw),
            },
            ("OuterContour" | "Hole2DContour" | "SlotContour" | "InnerContour", Some(index)) => {
                let loops = parts.opening(&hull.panels[index].part, node);
                let edge = loops.first().filter(|points| !points.is_empty());
                panel.edges.extend(edge.map(|points| (*node.tag(), Edge::Opening(points.clone()))));
                hull.panels[index].openings.extend(loops);
            }
            _ => self.member(node, panel),
        }
    }

    fn member(&mut self, node: Node<'_, 'a>, panel: &mut OpenPanel<'a>) {
        let Self { parts, hull, .. } = self;
        match node.name() {
            "Plate" | "Bracket" => {
                let mut plate = parts.plate(node, panel.index);
                let is_bracket = node.name() == "Bracket";
                if !is_bracket && node.child("OuterContour").is_none() && node.child("LimitedBy").is_none() {
                    panel.bare_plates.push(hull.plates.len());
                } else {
                    plate.outline = parts.reported(&plate.part, plate.outline);
                }
                if is_bracket {
                    hull.brackets.push(plate);
                } else {
                    panel.plates.push(hull.plates.len());
                    hull.plates.push(plate);
                }
                self.carried_by(node, panel);
            }
            "Stiffener" | "EdgeReinforcement" | "Pillar" => {
                let mut bar = parts.bar(node, panel.index);
                let is_edge = |child: &Node| matches!(child.name(), "EdgeCurveRef" | "HoleContourRef");
                let edges = || node.children().filter(is_edge).map(|edge| Keys::of_reference(edge.tag()));
                let drawn = node.children().any(|child| child.name() == "TraceLine" || curve::is_curve(child.name()));
                if node.name() == "EdgeReinforcement" && !drawn && edges().next().is_some() {
                    panel.bare_reinforcements.push((hull.edge_reinforcements.len(), edges().collect()));
                } else {
                    bar.trace = parts.reported(&bar.part, bar.trace);
                }
                match node.name() {
                    "Stiffener" => {
                        let stiffener = hull.stiffeners.len();
                        hull.sniped_ends.extend(sniped_ends(node, &bar).map(|at| SnipedEnd { stiffener, at }));
                        hull.stiffeners.push(bar);
                    }
                    "Pillar" => hull.pillars.push(bar),
                    _ => hull.edge_reinforcements.push(bar),
                }
            }
            _ => {}
        }
    }

    /// The bars inside a plate or bracket. Those of a bracket do not stiffen the panel that the bracket belongs to.
    fn carried_by(&mut self, plate: Node<'_, 'a>, panel: &mut OpenPanel<'a>) {
        let Some(bars) = plate.child("StiffenedBy") else { return };
        if plate.name() == "Plate" {
            return bars.children().for_each(|bar| self.member(bar, panel));
        }
        let (stiffeners, reinforcements) = (self.hull.stiffeners.len(), self.hull.edge_reinforcements.len());
        let edges = plate.descendants().filter(|inner| inner.name() == "FreeEdgeCurve3D");
        let edges = edges.map(|edge| (*edge.tag(), Edge::Free(edge.tag().offset))).collect();
        let mut bracket = OpenPanel { edges, ..OpenPanel::default() };
        bars.children().for_each(|bar| self.member(bar, &mut bracket));
        self.finish(bracket);
        let Hull { stiffeners: all, edge_reinforcements: more, .. } = &mut self.hull;
        for bar in all[stiffeners..].iter_mut().chain(&mut more[reinforcements..]) {
            bar.part.function = Some(BRACKET.into());
        }
    }

    fn finish(&mut self, mut panel: OpenPanel<'a>) {
        if let Some(index) = panel.index {
            self.hull.panels[index].outline = self.outline(index, &mut panel);
        }
        // The only plate of a panel covers it.
        let cover = panel.index.filter(|_| panel.plates.len() == 1).map(|index| &self.hull.panels[index].outline);
        for &index in &panel.bare_plates {
            let plate = &mut self.hull.plates[index];
            plate.outline = match cover.filter(|outline| !outline.is_empty()) {
                Some(outline) => Ok(outline.clone()),
                None => self.parts.reported(&plate.part, plate.outline.clone()),
            };
        }
        if panel.bare_reinforcements.is_empty() {
            return;
        }
        let mut edges = Index::default();
        for (tag, edge) in &panel.edges {
            edges.insert(Keys::of_definition(tag), edge, |_, _| false);
        }
        for (index, keys) in panel.bare_reinforcements {
            let followed = keys.into_iter().map(|keys| edges.find(keys).map_err(|flaw| format!("its edge {flaw}")));
            let pieces = followed.map(|edge| self.edge_pieces(edge?)).collect::<Result<Vec<_>, _>>();
            let bar = &mut self.hull.edge_reinforcements[index];
            bar.trace = self.parts.reported(&bar.part, self.parts.trace(&bar.part, pieces.map(|all| all.concat())));
        }
    }

    fn outline(&self, index: usize, panel: &mut OpenPanel<'a>) -> Vec<Vec<Point>> {
        let part = &self.hull.panels[index].part;
        let outline = match panel.flaw.take() {
            Some(flaw) => Err(flaw),
            None if !panel.outline.is_empty() => self.parts.closed(part, std::mem::take(&mut panel.outline)),
            None if panel.bare_plates.is_empty() || panel.has_other_limits => return Vec::new(),
            None => {
                let free = panel.edges.iter().filter(|(_, edge)| matches!(edge, Edge::Free(_)));
                let pieces: Result<Vec<_>, _> = free.map(|(_, edge)| self.edge_pieces(edge)).collect();
                return pieces.and_then(|all| self.parts.closed(part, all.concat())).unwrap_or_default();
            }
        };
        outline.unwrap_or_else(|flaw| {
            let message = format!(
                "the panel's outline cannot be used, so its plates' are: {flaw}; correct it in CAD and export again"
            );
            self.parts.report.warn(&part.source, message);
            Vec::new()
        })
    }

    fn edge_pieces(&self, edge: &Edge) -> Result<Vec<Vec<Point>>, String> {
        match edge {
            Edge::Free(offset) => {
                let mut tree = Tree::default();
                let node = xml::tree_at(self.text, *offset, &mut tree).ok_or("its edge is too large")?;
                self.parts.values.spend(node.descendants().count())?;
                curve::pieces([node], self.parts.values)
            }
            Edge::Opening(points) => {
                self.parts.values.spend(points.len())?;
                Ok(vec![points.iter().chain(points.first()).copied().collect()])
            }
        }
    }

    /// A plate that a slot names as its lug is one, whether or not the exporter labels it.
    fn mark_lugs(&mut self) {
        let lugs = &self.links.lugs;
        for part in self.hull.plates.iter_mut().map(|plate| &mut plate.part).filter(|_| !lugs.is_empty()) {
            if part.function.is_none() && part.guid.iter().chain([&part.id]).any(|key| lugs.contains(&fold(key))) {
                part.function = Some(LUG.into());
            }
        }
    }
}
