//! Gives stored parts back as rows, so that a check can be worked again.

use std::sync::Arc;

use hullcheck_model::schema::{self, member};
use hullcheck_model::{
    Alloy, Case, Cell, Cells, Column, Design, Kind, Label, Material, Metal, Origin, Product, Profile, Row, Sheet, Value,
};

use super::{Basis, Model, Part, Role, Slot, Spot, Stored};

pub(crate) struct Restorer<'a> {
    model: &'a Model,
    /// For each group, what each heading is in this version's schema.
    columns: Vec<Vec<Option<&'static Column>>>,
}

impl<'a> Restorer<'a> {
    pub fn new(model: &'a Model) -> Self {
        let columns = model.groups.iter().map(|group| {
            let known: Vec<_> = match group.role {
                Role::Vessel => schema::items().collect(),
                Role::LeftOut => Vec::new(),
                Role::Members | Role::List => {
                    let shared = [member::PATCH, member::PLACE, member::DECK_CONDITIONS, member::CONDITIONS].concat();
                    schema::sheet(&group.name).into_iter().flat_map(Sheet::columns).chain(shared).collect()
                }
            };
            let find = |name: &str, unit: &str| known.iter().find(|it| it.name == name && it.unit().symbol == unit);
            model.columns.iter().map(|heading| find(&heading.name, &heading.unit).copied()).collect()
        });
        Self { model, columns: columns.collect() }
    }

    /// The particulars and every row that is no CAD part. Those are too many to hold twice.
    pub fn design(&self) -> Design {
        let mut design = Design::new(hullcheck_model::Source::file(""));
        for part in self.model.parts.iter().filter(|part| part.cad.is_none()) {
            let group = self.model.group(part);
            match (group.role, schema::sheet(&group.name)) {
                (Role::Vessel, _) => design.vessel = self.row(part, None),
                (Role::Members | Role::List, Some(sheet)) => design.rows_mut(sheet).push(self.row(part, None)),
                _ => {}
            }
        }
        design
    }

    /// The part at one of its cases, or at them all.
    pub fn row(&self, part: &Part, case: Option<u32>) -> Row {
        let cases = part.case(case).map_or(&*part.cases, std::slice::from_ref);
        Row {
            cells: self.cells(part, &part.cells),
            cases: cases.iter().map(|spot| self.case(part, spot)).collect(),
            cad: part.cad.as_ref().map(|_| Box::default()),
            ..Row::new(&part.id, self.model.source(part))
        }
    }

    fn case(&self, part: &Part, spot: &Spot) -> Case {
        let carries = spot.2.iter().map(|patch| self.case(part, patch)).collect();
        Case { place: self.model.word(spot.0).into(), cells: self.cells(part, &spot.1), carries }
    }

    fn cells(&self, part: &Part, slots: &[Slot]) -> Cells {
        let mut cells = Cells::with_capacity(slots.len());
        for slot in slots {
            if let Some(column) = self.columns[part.group as usize][slot.0 as usize] {
                let (heading, stored) = self.model.cell(slot);
                let origin = if heading.basis == Basis::Own { Origin::Part } else { Origin::Derived("an earlier run") };
                let value = value(column, stored).unwrap_or_else(|| Value::invalid("it cannot be read"));
                cells.set(column, Cell::new(value, origin));
            }
        }
        cells
    }
}

fn value(column: &Column, stored: &Stored) -> Option<Value> {
    let material = |name: &String, metal| Value::Material(Arc::new(Material { name: name.clone(), metal, note: None }));
    Some(match (stored, column.kind) {
        (Stored::Number(number), Kind::Number { .. }) => Value::Number(*number),
        (Stored::Word(word), Kind::Choice(labels)) => {
            Value::Choice(labels.iter().position(|it| it.name == word).or_else(|| Label::find(labels, word))? as u16)
        }
        (Stored::Word(word), Kind::Flag) => Value::Flag(word == "yes"),
        (Stored::Word(word), Kind::Text | Kind::Link(_)) => Value::Text(word.as_str().into()),
        (Stored::Word(word), Kind::Profile) => Value::Profile(Arc::new(Profile::parse(word).ok()?)),
        (Stored::Steel { name, yield_mpa }, Kind::Material) => material(name, Metal::Steel { yield_mpa: *yield_mpa }),
        (Stored::Aluminium { name, alloy, temper, extruded }, Kind::Material) => {
            let product = extruded.map(|extruded| if extruded { Product::Extruded } else { Product::Rolled });
            material(name, Metal::Aluminium(Alloy { number: alloy.clone(), temper: temper.clone(), product }))
        }
        _ => return None,
    })
}
