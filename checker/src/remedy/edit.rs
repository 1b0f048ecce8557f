//! One input of one member, given another value.

use hullcheck_model::schema::member::{MATERIAL, PROFILE, SPACING, SPAN};
use hullcheck_model::schema::{pillars, plates, primary, stiffeners};
use hullcheck_model::{CadPart, Case, Cells, Column, Design, Field, Material, Number, Row, Shape, Sheet, Value};

use super::RemedyKind;
use crate::Finding;

/// A row of a design.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Subject {
    pub sheet: Option<&'static Sheet>,
    pub row: usize,
}

impl Subject {
    pub fn of(finding: &Finding) -> Self {
        Self { sheet: finding.check.sheet, row: finding.row }
    }

    pub fn all_on<'a>(design: &'a Design, sheet: &'static Sheet) -> impl Iterator<Item = (Self, &'a Row)> {
        design.rows(sheet).iter().enumerate().map(move |(row, held)| (Self { sheet: Some(sheet), row }, held))
    }

    pub fn get(self, design: &Design) -> &Row {
        self.sheet.map_or(&design.vessel, |sheet| &design.rows(sheet)[self.row])
    }

    pub fn is_on(self, sheet: &Sheet) -> bool {
        self.sheet == Some(sheet)
    }

    /// Whether it is one of the hull's members, of which there may be tens of thousands.
    pub fn is_member(self) -> bool {
        self.sheet.is_some_and(is_members)
    }
}

pub(super) fn is_members(sheet: &Sheet) -> bool {
    [&plates::SHEET, &stiffeners::SHEET, &primary::SHEET, &pillars::SHEET].contains(&sheet)
}

/// The row's cases, or `None` once for a row without any.
pub(super) fn places(row: &Row) -> impl Iterator<Item = Option<&Case>> {
    (0..row.cases.len().max(1)).map(|index| row.cases.get(index))
}

pub(super) fn value<'a>(row: &'a Row, case: Option<&'a Case>, field: impl Field) -> Option<&'a Value> {
    row.cell(case, field).map(|cell| &cell.value)
}

pub(super) fn number(row: &Row, case: Option<&Case>, field: Number) -> Option<f64> {
    if let Value::Number(number) = value(row, case, field)? { Some(*number) } else { None }
}

pub(super) fn material(row: &Row) -> Option<&Material> {
    if let Value::Material(material) = value(row, row.cases.first(), MATERIAL)? { Some(material) } else { None }
}

/// A copy to try changes on, with these cases and no shape.
pub(super) fn copy(row: &Row, cases: Vec<Case>) -> Row {
    let cad = row.cad.as_ref().map(|_| Box::new(CadPart::default()));
    Row { id: row.id.clone(), source: row.source.clone(), cells: row.cells.clone(), cases, cad }
}

#[derive(Clone, Debug)]
pub(super) struct Edit {
    pub subject: Subject,
    pub kind: RemedyKind,
    pub column: &'static Column,
    /// At the governing field or span.
    pub from: Value,
    pub to: Value,
}

impl Edit {
    /// Whether a field or span that has this value gets the new one. One that is already past it is left alone.
    pub fn replaces(&self, held: &Value) -> bool {
        match (held, &self.from, &self.to) {
            (Value::Number(held), Value::Number(from), Value::Number(to)) => (to - held) * (to - from) > 0.0,
            (Value::Profile(own), _, Value::Profile(to)) => {
                *held == self.from || own.section().area < to.section().area
            }
            _ => *held == self.from,
        }
    }

    pub fn apply_to(&self, cells: &mut Cells) {
        if let Some(cell) = cells.get(self.column).filter(|cell| self.replaces(&cell.value)) {
            cells.set(self.column, hullcheck_model::Cell { value: self.to.clone(), ..cell.clone() });
        }
    }

    pub fn apply(&self, row: &mut Row) {
        self.apply_to(&mut row.cells);
        row.cases.iter_mut().for_each(|case| self.apply_to(&mut case.cells));
    }

    /// Its row, as it would be.
    pub fn applied(&self, design: &Design) -> Row {
        let row = self.subject.get(design);
        let mut changed = copy(row, row.cases.clone());
        self.apply(&mut changed);
        changed
    }

    /// In mm for a plate, and in mm² for a profile.
    pub fn growth(&self) -> Option<f64> {
        match (&self.from, &self.to) {
            (Value::Number(from), Value::Number(to)) if self.column == plates::THICKNESS.0 => Some(to - from),
            (Value::Profile(from), Value::Profile(to)) => Some(to.section().area - from.section().area),
            _ => None,
        }
    }

    /// `stiffener` is one behind a plate, of which a closer spacing takes more.
    pub fn added_mass_kg(&self, row: &Row, stiffener: Option<&Row>) -> Option<f64> {
        let size = extent(self.subject, row).filter(|_| self.subject.is_member())?;
        let kg_per_m = |row: &Row| match value(row, row.cases.first(), PROFILE)? {
            Value::Profile(profile) => Some(profile.section().area / 1000.0 * material(row)?.density_t_m3()),
            _ => None,
        };
        let density = material(row)?.density_t_m3();
        match (self.kind, &self.to) {
            (RemedyKind::Grade, _) => Some(0.0),
            (RemedyKind::Thickness, _) => Some(self.growth()? * size * density),
            (RemedyKind::Profile, _) => Some(self.growth()? / 1000.0 * size * density),
            (RemedyKind::Spacing, Value::Number(to)) => {
                let spacings: Vec<f64> = places(row).filter_map(|case| number(row, case, SPACING)).collect();
                let mean = |of: &dyn Fn(f64) -> f64| {
                    spacings.iter().map(|&s| of(s).max(0.0)).sum::<f64>() / spacings.len() as f64
                };
                match self.subject.is_on(&plates::SHEET) {
                    true => Some(size * mean(&|s| 1000.0 / to - 1000.0 / s) * kg_per_m(stiffener?)?),
                    false => Some(size * mean(&|s| s / to - 1.0) * kg_per_m(row)?),
                }
            }
            _ => None,
        }
    }
}

/// A plate's area in m², or a beam's length in m. A schedule gives that of one field or span.
pub(super) fn extent(subject: Subject, row: &Row) -> Option<f64> {
    let metres = |case, field| number(row, case, field).map(|mm| mm / 1000.0);
    let size = match row.cad.as_ref().map(|part| &part.shape) {
        Some(Shape::Line(points)) => points.windows(2).map(|pair| pair[0].distance(pair[1])).sum(),
        Some(Shape::Outline(rings)) if subject.is_on(&plates::SHEET) => {
            let area = |ring: &Vec<hullcheck_model::hull::Point>| {
                let sides = ring.iter().zip(ring.iter().cycle().skip(1));
                sides.map(|(a, b)| a.cross(*b)).sum::<hullcheck_model::hull::Point>().length() / 2.0
            };
            rings.iter().map(area).sum()
        }
        // A span has a case for each zone and tank that loads it.
        Some(_) => row.cases.chunk_by(|a, b| a.place == b.place).filter_map(|same| metres(same.first(), SPAN)).sum(),
        None if subject.is_on(&plates::SHEET) => metres(None, SPACING)? * metres(None, SPAN)?,
        None => metres(None, SPAN).or_else(|| metres(None, pillars::LENGTH))?,
    };
    (size > 0.0).then_some(size)
}

pub(super) fn mass_basis(subject: Subject, row: &Row) -> Option<&'static str> {
    let basis = if subject.is_on(&plates::SHEET) { "per field" } else { "per span" };
    (row.cad.is_none() && subject.is_member() && !subject.is_on(&pillars::SHEET)).then_some(basis)
}
