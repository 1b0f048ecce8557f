//! The rows of primary members.

use std::collections::BTreeMap;
use std::sync::Arc;

use hullcheck_model::schema::member::{self, Direction, Ends, Zone};
use hullcheck_model::schema::overrides::Members;
use hullcheck_model::schema::primary::{self as sheet, Girder};
use hullcheck_model::{Cell, Cells, Origin, Profile, Shape, Shaped, Value};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::cells::{self, choice, degrees, millimetres, rounded, unknown, with_note};
use super::overrides::Names;
use super::{Draft, Made, Maker, Placed};
use crate::measure::primary::{self, Cut, PrimarySpan};
use crate::notes;
use crate::shape::{Bounds, Point};
use crate::structure::Role;
use crate::structure::lines::By;
use crate::structure::parts::{at, name};

/// What a row of primary members stands for: a panel, or a plate that is in none.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Owner {
    Panel(usize),
    Plate(usize),
}

/// The members of one web that are told apart: what they support, and on which side.
type Leg = (&'static str, &'static str);

/// Width and thickness in millimetres, and the material if it is not the web's or the plating's.
type Flange = ([f64; 2], Option<Cell>);

fn leg(zone: Option<Zone>, centre: Point) -> Leg {
    let side = if centre.y > 0.0 { "port" } else { "starboard" };
    match zone {
        Some(Zone::Bottom | Zone::Bilge) => ("bottom", ""),
        Some(Zone::WetDeck) => ("wet deck", ""),
        Some(zone) if zone.is_deck() => ("deck", ""),
        Some(Zone::Side) => ("side", side),
        Some(Zone::InnerSide) => ("inner side", side),
        _ => ("wall", side),
    }
}

fn millimetres_of(cell: &Cell) -> Result<f64, Cell> {
    if let Value::Number(mm) = cell.value { Ok(mm) } else { Err(cell.clone()) }
}

impl Maker<'_> {
    fn owner(&self, piece: usize) -> Owner {
        let plate = self.structure.pieces[piece].plate;
        self.structure.parts.plates[plate].panel.map_or(Owner::Plate(plate), Owner::Panel)
    }

    pub fn webs(&self) -> Vec<Made> {
        let structure = self.structure;
        let (mut skins, mut owned) = (BTreeMap::<usize, Vec<usize>>::new(), BTreeMap::<Owner, Vec<usize>>::new());
        for (i, piece) in structure.pieces.iter().enumerate().filter(|(_, piece)| piece.role == Role::Web) {
            skins.entry(piece.skin).or_default().push(i);
            owned.entry(self.owner(i)).or_default().push(i);
        }
        let measured: Vec<Vec<PrimarySpan>> =
            skins.par_iter().map(|(_, pieces)| primary::of_web(structure, self.supports, &self.form, pieces)).collect();
        let mut spans: BTreeMap<Owner, Vec<&PrimarySpan>> = BTreeMap::new();
        for (span, pieces) in
            measured.iter().zip(skins.values()).flat_map(|(spans, pieces)| spans.iter().map(move |span| (span, pieces)))
        {
            // A span that runs through several panels is listed for each, at least where it is the least deep.
            let least = span.cuts.iter().map(|cut| cut.depth).fold(f64::INFINITY, f64::min);
            let mut owners: Vec<Owner> =
                span.cuts.iter().filter(|cut| cut.depth < 3.0 * least).map(|cut| self.owner(cut.foot)).collect();
            owners.extend(span.cuts.is_empty().then(|| self.owner(pieces[0])));
            owners.sort_unstable();
            owners.dedup();
            owners.into_iter().for_each(|owner| spans.entry(owner).or_default().push(span));
        }
        let spanned: FxHashMap<usize, bool> =
            skins.keys().zip(&measured).map(|(skin, spans)| (*skin, !spans.is_empty())).collect();
        let mut uses: FxHashMap<Option<&str>, usize> = FxHashMap::default();
        owned.keys().for_each(|owner| *uses.entry(self.owner_name(*owner)).or_default() += 1);
        let owned: Vec<(Owner, Vec<usize>)> = owned.into_iter().collect();
        let made = owned.par_chunks(64).map(|owners| {
            let mut made = Made::default();
            for (owner, pieces) in owners {
                let own = spans.get(owner).map_or(&[][..], Vec::as_slice);
                if !own.is_empty() || !pieces.iter().any(|piece| spanned[&structure.pieces[*piece].skin]) {
                    self.web(*owner, pieces, own, uses[&self.owner_name(*owner)] == 1, &mut made);
                }
            }
            made
        });
        made.collect()
    }

    fn owner_name(&self, owner: Owner) -> Option<&str> {
        match owner {
            Owner::Panel(panel) => self.structure.parts.panel_name(Some(panel)),
            Owner::Plate(plate) => name(&self.structure.parts.plates[plate].cad.part),
        }
    }

    fn web(&self, owner: Owner, pieces: &[usize], spans: &[&PrimarySpan], unique: bool, made: &mut Made) {
        let (parts, name) = (&self.structure.parts, self.owner_name(owner));
        let (part, panel) = match owner {
            Owner::Panel(panel) => (&parts.panels[panel].cad.part, name),
            Owner::Plate(plate) => (&parts.plates[plate].cad.part, None),
        };
        let outlines = || pieces.iter().map(|piece| self.structure.pieces[*piece].facet.outline.points.clone());
        let bounds = Bounds::of(outlines().flatten());
        let base = match name {
            Some(name) if unique => name.into(),
            _ => format!("{}{}", name.unwrap_or("web"), at(bounds)),
        };
        let mut legs: BTreeMap<Leg, (Vec<Placed>, Vec<&PrimarySpan>)> = BTreeMap::new();
        for span in spans {
            let mut placed = Vec::new();
            for cells in self.sections(span) {
                self.primary_span(span, cells, span.cuts.first().map(|cut| cut.inward), &mut placed);
            }
            let leg = legs.entry(leg(placed.first().and_then(|first| first.zone), span.centre)).or_default();
            leg.0.append(&mut placed);
            leg.1.push(span);
        }
        if legs.is_empty() {
            let mut cells = Cells::default();
            cells.set(
                member::MATERIAL,
                cells::material(&parts.plates[self.structure.pieces[pieces[0]].plate].cad.material),
            );
            let lone = Placed::unmeasured(Members::Primary, bounds.centre(), cells, &unknown(&notes::NO_PLATING));
            legs.insert(("", ""), (vec![lone], Vec::new()));
        }
        let several = legs.len() > 1;
        for ((supported, side), (mut placed, spans)) in legs {
            let subject = if several { format!("{base} {supported} {side}").trim_end().into() } else { base.clone() };
            let names = Names { subject: &subject, name, panel };
            let key = |placed: &Placed| placed.centre.to_array().map(|value| (value * 100.0 + 0.013).round() as i64);
            placed.sort_by_key(key);
            // The legs of a ring share its outline, so each is drawn as its own line.
            let shape = if several {
                let mut ends: Vec<Point> =
                    spans.iter().flat_map(|span| [span.ends[0], span.centre, span.ends[1]]).collect();
                let axis = Bounds::of(ends.iter().copied()).size().max_position();
                ends.sort_by(|a, b| a[axis].total_cmp(&b[axis]));
                ends.dedup_by(|a, b| a.distance(*b) < 1e-3);
                Shape::Line(ends)
            } else {
                Shape::Outline(outlines().collect())
            };
            self.finish(Members::Primary, names, self.row(names, part, shape), placed, made);
        }
    }

    /// What lies along the far edge of a web.
    fn flange(&self, cut: &Cut, span: &PrimarySpan) -> Result<Option<Flange>, Cell> {
        Ok(match cut.flange {
            By::Bar(bar) => {
                let source =
                    Origin::Elsewhere(Arc::new(self.structure.parts.bars[bar as usize].cad.part.source.clone()));
                let mut cells = self.face_cells(bar as usize, span.centre);
                let sourced = |cell: Cell| {
                    if cell.origin == Origin::Part { Cell { origin: source.clone(), ..cell } } else { cell }
                };
                let size = |profile: &Profile| match *profile {
                    Profile::Flat { height, thickness } => [height.max(thickness), height.min(thickness)],
                    ref other => [other.section().height, other.section().area / other.section().height],
                };
                let Some(drawn) = cells.profile(member::PROFILE).map(size) else {
                    return Err(cells.remove(member::PROFILE).map_or_else(|| unknown(&notes::NO_DEPTH), sourced));
                };
                let table = &self.typed[Members::Stiffeners as usize];
                let typed =
                    table.find(self.bar_names(bar as usize)).and_then(|i| table.rows[i].cells.profile(member::PROFILE));
                let least = typed.map(size).filter(|typed| typed[0] * typed[1] < drawn[0] * drawn[1]).unwrap_or(drawn);
                Some((least, cells.remove(member::MATERIAL).map(sourced)))
            }
            By::FacePlate(piece) => {
                let facet = &self.structure.pieces[piece as usize].facet;
                let half = facet.outline.perimeter() / 4.0;
                let width = half - (half * half - facet.area).max(0.0).sqrt();
                let thickness = millimetres_of(&self.thickness(piece as usize, span.centre, None))?;
                Some(([(width * 1000.0).round(), thickness], Some(self.material(piece as usize, span.centre))))
            }
            By::Plating(piece) => {
                // Within Table K3.7.1 for any ratio of span to spacing.
                let width = (0.6 * span.spacing).min(0.19 * span.length.unwrap_or(span.ends[0].distance(span.ends[1])));
                Some((
                    [(width * 1000.0).round(), millimetres_of(&self.thickness(piece as usize, span.centre, None))?],
                    None,
                ))
            }
            _ => None,
        })
    }

    fn material(&self, piece: usize, at: Point) -> Cell {
        let plate = self.structure.pieces[piece].plate;
        let (attached, mut cells) = (self.attached(plate), Cells::default());
        let drawn = cells::material(&self.structure.parts.plates[plate].cad.material);
        let drawn = Cell { origin: Origin::Elsewhere(attached.source.clone()), ..drawn };
        cells.set(member::MATERIAL, drawn.clone());
        attached.overrides.apply(&mut cells, at, None, |column| column == member::MATERIAL.0);
        cells.remove(member::MATERIAL).unwrap_or(drawn)
    }

    /// The least web and the least flange of `cuts`. Their materials are added to `materials`.
    fn profile(&self, cuts: &[Cut], span: &PrimarySpan, materials: &mut Vec<Cell>) -> Result<Cell, Cell> {
        let (mut height, mut web, mut flanges, mut plated) = (f64::INFINITY, f64::INFINITY, Vec::new(), false);
        let least = cuts.iter().map(|cut| cut.depth).fold(f64::INFINITY, f64::min);
        // Near the corner of a frame a cut runs down the other leg, and says nothing of this one.
        for (i, cut) in cuts.iter().enumerate().filter(|(_, cut)| cut.depth < 3.0 * least) {
            height = height.min((cut.depth * 1000.0 + 0.013).round());
            if cuts[..i].iter().any(|seen| {
                seen.depth < 3.0 * least && (seen.foot, seen.piece, seen.flange) == (cut.foot, cut.piece, cut.flange)
            }) {
                continue;
            }
            web = web.min(millimetres_of(&self.least_thickness([cut.foot, cut.piece].into_iter(), span.centre, None))?);
            let (flange, material) = self.flange(cut, span)?.unzip();
            let typed = self
                .typed_plate(self.structure.pieces[cut.piece].plate)
                .and_then(|row| row.cells.get(member::MATERIAL));
            let typed = typed.filter(|cell| !cell.is_blank()).cloned();
            for material in
                [Some(self.material(cut.piece, span.centre)), material.flatten(), typed].into_iter().flatten()
            {
                materials.extend((!materials.iter().any(|known| known.value == material.value)).then_some(material));
            }
            plated |= matches!(cut.flange, By::Plating(_));
            flanges.push(flange);
        }
        let area = |flange: &Option<[f64; 2]>| flange.map_or(0.0, |[width, thickness]| width * thickness);
        let profile = match flanges
            .into_iter()
            .min_by(|a, b| area(a).total_cmp(&area(b)))
            .ok_or_else(|| unknown(&notes::NO_DEPTH))?
        {
            Some([width, flange]) if width > web && plated => {
                let tee = Profile::Tee { height, width, web, flange };
                Profile::Shaped(Shaped {
                    name: format!("{tee} in plating"),
                    section: tee.section(),
                    web: Some((height, web)),
                    flange: None,
                })
            }
            Some([width, flange]) if width > web => Profile::Tee { height, width, web, flange },
            _ => Profile::Flat { height, thickness: web },
        };
        let value = profile.checked().map_or_else(Value::invalid, |profile| Value::Profile(Arc::new(profile)));
        let note = if plated { &notes::PLATED_FLANGE } else { &notes::LEAST_SECTION };
        Ok(with_note(
            Cell::new(value, Origin::Derived("its web plate and what lies along the web's far edge")),
            Some(note),
        ))
    }

    /// A profile and a material for each section of a span that might govern.
    fn sections(&self, span: &PrimarySpan) -> Vec<Cells> {
        let mut materials = Vec::new();
        let mut profiles = vec![self.profile(&span.cuts, span, &mut materials).unwrap_or_else(|why| why)];
        let least = span.cuts.iter().map(|cut| cut.depth).fold(f64::INFINITY, f64::min);
        // The deeper section is the more slender.
        if let Some(middle) = span.cuts.first().filter(|middle| (1.1 * least..3.0 * least).contains(&middle.depth)) {
            profiles.extend(
                self.profile(&[*middle], span, &mut materials)
                    .map(|cell| with_note(cell, Some(&notes::MIDDLE_SECTION))),
            );
        }
        match materials.len() {
            0 => materials.push(
                span.cuts
                    .first()
                    .map_or_else(|| unknown(&notes::NO_DEPTH), |cut| self.material(cut.piece, span.centre)),
            ),
            1 => {}
            _ => materials
                .iter_mut()
                .filter(|cell| cell.note.is_none())
                .for_each(|cell| cell.note = Some(notes::FACE_MATERIAL.clone())),
        }
        let pairs = profiles.iter().flat_map(|profile| materials.iter().map(move |material| (profile, material)));
        let section = |(profile, material): (&Cell, &Cell)| {
            let mut cells = Cells::with_capacity(17);
            cells.set(member::PROFILE, profile.clone());
            cells.set(member::MATERIAL, material.clone());
            cells
        };
        pairs.map(section).collect()
    }

    /// Adds the cases of one span, given its section. `inward` leads from the plating into its web.
    pub(super) fn primary_span(
        &self,
        span: &PrimarySpan,
        mut cells: Cells,
        inward: Option<Point>,
        placed: &mut Vec<Placed>,
    ) {
        let length =
            span.length.map(|length| millimetres(member::SPAN, length, "along the plating, between two supports"));
        let note = if span.ends_at_turn { &notes::SPAN_TO_TURN } else { &notes::WHOLE_SPAN };
        cells.set(member::SPAN, length.map_or_else(|| unknown(&notes::NO_SUPPORT), |cell| with_note(cell, Some(note))));
        let (ends, note) =
            if span.held { (Ends::General, &notes::HELD_ENDS) } else { (Ends::SimplySupported, &notes::LOOSE_END) };
        cells.set(member::ENDS, with_note(choice(ends, "what is at the ends of the span"), Some(note)));
        let direction = cells::direction(span.way);
        cells.set(member::DIRECTION, choice(direction, "the way it runs"));
        let Some(&(spot, middle, way)) = span.plating.first() else {
            return placed.push(Placed::unmeasured(Members::Primary, span.centre, cells, &unknown(&notes::NO_PLATING)));
        };
        let spacing = millimetres(
            member::SPACING,
            span.spacing,
            "half way to the next primary member, wall or knuckle on each side",
        );
        cells.set(member::SPACING, with_note(spacing, middle.to_plate_edge.then_some(&notes::TO_PLATE_EDGE)));
        if direction != Direction::Longitudinal {
            let how = "the wider gap to the next primary member or wall";
            cells.set(sheet::FRAME_SPACING, millimetres(sheet::FRAME_SPACING, span.widest_gap, how));
        }
        let parts = &self.structure.parts;
        if span.cuts.iter().any(|cut| parts.has_bad_opening(self.structure.pieces[cut.piece].plate)) {
            cells.set(sheet::NET_WEB, unknown(&notes::BAD_OPENING));
        } else if let Some(net) = span.net_web {
            let cell = rounded(sheet::NET_WEB, net * 1000.0, 1.0, Origin::Derived("its web, less the holes and slots"));
            cells.set(sheet::NET_WEB, with_note(cell, Some(&notes::NET_WEB)));
        }
        if span.loads > 0 {
            cells.set(
                sheet::LOADS,
                rounded(sheet::LOADS, span.loads as f64, 1.0, Origin::Derived("the members that cross the span")),
            );
        }
        if span.grillage {
            let flag = Cell::new(Value::Flag(true), Origin::Derived("the webs that cross the span"));
            cells.set(sheet::GRILLAGE, with_note(flag, Some(&notes::EQUAL_WEBS)));
        }
        if let Some(angle) = inward.and_then(|web| cells::web_angle(web, middle.normal(way, spot.normal), way)) {
            cells.set(member::WEB_ANGLE, degrees(member::WEB_ANGLE, angle, "its web and the plating's normal"));
        }
        let spots =
            span.plating.iter().flat_map(|(spot, breadth, _)| self.spots(*spot, breadth, spot.normal)).collect();
        let (centre, first) = (span.centre, placed.len());
        let draft = Draft {
            centre,
            extent: Bounds::of(span.ends),
            load_point: centre,
            load_note: None,
            deadrise: Some(span.deadrise),
            spots,
            cells,
        };
        self.place(draft, "the centre of the span (K3.5.2.2)", placed);
        let inboard = inward.unwrap_or(spot.normal * -(spot.normal.y * centre.y).signum());
        let upright = span.way.z.abs() > 0.5;
        let carries = if upright { self.carried.by_frame(span, inboard) } else { Vec::new() };
        for placed in &mut placed[first..] {
            let pieces =
                span.plating.iter().flat_map(|(spot, breadth, _)| [spot.piece, breadth.pieces[0], breadth.pieces[1]]);
            placed.case.cells.set(member::PLATE_THICKNESS, self.least_thickness(pieces, centre, placed.zone));
            placed.carries = Some(carries.clone());
            placed.pillars.clone_from(&span.pillars);
            if placed.zone == Some(Zone::Bottom) && direction == Direction::Longitudinal {
                self.centre_girder(span, &mut placed.case.cells);
            }
        }
    }

    /// Marks a girder on the keel, and gives the one amidships the height of the floors there.
    fn centre_girder(&self, span: &PrimarySpan, cells: &mut Cells) {
        let centre = span.centre;
        let on_keel = if self.form.multihull {
            centre.z < self.form.station(centre.x).keel + 0.01 && span.deadrise > 3.0
        } else {
            centre.y.abs() < 0.03
        };
        if !on_keel {
            return;
        }
        cells.set(sheet::GIRDER, choice(Girder::Centre, "it stands on the keel"));
        let floors = self.floor_height.get_or_init(|| primary::floor_amidships(self.structure, &self.form));
        if let Some(depth) = floors {
            cells.set(
                sheet::FLOOR_HEIGHT,
                millimetres(sheet::FLOOR_HEIGHT, *depth, "the floor nearest amidships, at the keel"),
            );
        }
    }
}
