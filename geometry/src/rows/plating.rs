//! The rows of plates.

use std::sync::{Arc, LazyLock};

use hullcheck_model::schema::member;
use hullcheck_model::schema::overrides::Members;
use hullcheck_model::schema::plates::{self, Strake};
use hullcheck_model::{Cell, Cells, LeftOut, Origin, Shape, Value};

use super::cells::{self, choice, millimetres, unknown, with_note};
use super::{Draft, Made, Maker, Placed, typed};
use crate::measure::fields;
use crate::measure::form::is_strake;
use crate::notes;
use crate::shape::Bounds;
use crate::structure::Role;
use crate::structure::joints::Meeting;
use crate::structure::label::Label;

static REASONS: LazyLock<[Arc<str>; 4]> = LazyLock::new(|| {
    [
        "It carries no plate field, and no computed clause sizes it.",
        "It is checked as the web of a primary member.",
        "It is checked as the flange of a primary member.",
        "It is an appendage, which no computed clause sizes.",
    ]
    .map(Arc::from)
});

impl Maker<'_> {
    pub fn plate(&self, index: usize, made: &mut Made) {
        let structure = self.structure;
        let (plate, names, pieces) =
            (&structure.parts.plates[index], self.plate_names(index), structure.pieces_of(index));
        let mut row = self.row(names, &plate.cad.part, plate.outline.clone().map_or(Shape::None, Shape::Outline));
        let mut own = Cells::with_capacity(2);
        own.set(plates::THICKNESS, cells::thickness(&plate.cad.thickness_mm));
        own.set(member::MATERIAL, cells::material(&plate.cad.material));
        let left_out = match (plate.label, structure.pieces[pieces.clone()].first().map(|piece| piece.role)) {
            (Label::Lug, _) => Some(("lug", 0)),
            (Label::Bracket, _) | (_, Some(Role::Bracket)) => Some(("bracket", 0)),
            (_, Some(Role::Web)) => Some(("web plate", 1)),
            (_, Some(Role::FacePlate)) => Some(("face plate", 2)),
            (Label::BilgeKeel, _) => Some(("bilge keel", 3)),
            _ => None,
        };
        if let Some((kind, reason)) = left_out {
            row.cells = own;
            self.attached(index).overrides.apply(&mut row.cells, plate.bounds.centre(), None, |column| {
                column == plates::THICKNESS.0 || column == member::MATERIAL.0
            });
            let compared =
                self.typed_plate(index).into_iter().flat_map(|typed| row.cells.iter().map(move |cell| (typed, cell)));
            made.diagnostics.extend(
                compared.filter_map(|(typed, (column, cell))| Some(typed::disagreement(&row, cell, typed, column)?.0)),
            );
            self.absorb(Members::Plates, names, made);
            return made.left_out.push(LeftOut { row, kind, reason: REASONS[reason].clone() });
        }

        self.strake(index, &mut own);
        let mut placed = Vec::new();
        for field in pieces.flat_map(|piece| fields::of_piece(structure, piece)) {
            let mut cells = Cells::with_capacity(10);
            own.iter().for_each(|(column, cell)| cells.set(column, cell.clone()));
            let side = |column, length: Option<f64>, how| {
                length.map_or_else(|| unknown(&notes::FREE_EDGE), |it| millimetres(column, it, how))
            };
            let spacing = side(member::SPACING, field.spacing, "the shorter side of the field, between its supports");
            cells.set(member::SPACING, with_note(spacing, field.on_knuckle.then_some(&notes::KNUCKLE)));
            cells.set(
                member::SPAN,
                side(member::SPAN, field.span, "the longer side of the field, between its supports"),
            );
            let draft = Draft {
                centre: field.centre.at,
                extent: Bounds::of(field.edges),
                load_point: field.load_point,
                load_note: field.load_note,
                deadrise: Some(field.deadrise),
                spots: self.with_bottom(
                    vec![field.centre],
                    [(field.load_point != field.centre.at)
                        .then(|| structure.settle(field.load_point, field.centre.piece))],
                ),
                cells,
            };
            self.place(draft, "the load centre of the field (K3.5.2.1)", &mut placed);
        }
        if placed.is_empty() {
            let why = match &plate.outline {
                Err(problem) => Cell::new(Value::Invalid(problem.clone()), Origin::Part),
                Ok(_) => unknown(&notes::NO_SURFACE),
            };
            placed.push(Placed::unmeasured(Members::Plates, plate.bounds.centre(), own, &why));
        }
        self.finish(Members::Plates, names, row, placed, made);
    }

    /// Marks a keel, bilge or sheer strake, and finds the thickest plating along its edges.
    fn strake(&self, index: usize, cells: &mut Cells) {
        let structure = self.structure;
        let kinds = [("keel", Strake::Keel), ("bilge", Strake::Bilge), ("sheer", Strake::Sheer)];
        let labelled = kinds.into_iter().find(|(word, _)| is_strake(structure, index, word));
        let centre = structure.parts.plates[index].bounds.centre();
        let mut stated = Cells::default();
        self.attached(index).overrides.apply(&mut stated, centre, None, |column| column == plates::STRAKE.0);
        let typed = || self.typed_plate(index)?.cells.choice(plates::STRAKE);
        let Some(strake) = stated.choice(plates::STRAKE).or(labelled.map(|(_, strake)| strake)).or_else(typed) else {
            return;
        };
        if let Some((_, strake)) = labelled {
            cells.set(plates::STRAKE, with_note(choice(strake, "its label"), Some(&notes::STRAKE_LABEL)));
        }
        let beside = structure.pieces_of(index).flat_map(|piece| &structure.joints[piece].all).filter(|joint| {
            let other = &structure.pieces[joint.other];
            let label = structure.parts.plates[other.plate].label;
            let joined = match joint.meeting {
                Meeting::Seam(_) => true,
                Meeting::Corner => label.is_shell() || (strake == Strake::Sheer && label.is_deck()),
                _ => false,
            };
            let lengthwise = (joint.b.x - joint.a.x).abs() > 0.5 * joint.length() || strake == Strake::Insert;
            joined
                && lengthwise
                && other.role == Role::Plating
                && !labelled.is_some_and(|(word, _)| is_strake(structure, other.plate, word))
        });
        let millimetres = |cell: &Cell| if let Value::Number(mm) = cell.value { mm } else { f64::INFINITY };
        let thicknesses = beside.map(|joint| self.thickness(joint.other, joint.a.midpoint(joint.b), None));
        if let Some(thickest) = thicknesses.max_by(|a, b| millimetres(a).total_cmp(&millimetres(b))) {
            cells.set(plates::ADJACENT_THICKNESS, thickest);
        }
    }
}
