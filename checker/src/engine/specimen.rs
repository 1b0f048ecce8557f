//! Made-up designs with every sheet and column filled, for exploring what a check reads and calculates.
//!
//! A value depends only on the seed and its own name, so adding a column leaves the others as they were.

use std::sync::Arc;

use hullcheck_model::schema::composites::{INNER_PLIES, OUTER_PLIES};
use hullcheck_model::schema::{self, vessel};
use hullcheck_model::{Cell, Cells, Column, Design, Kind, Material, Origin, Profile, Range, Row, Source, Value};

const MATERIALS: [&str; 4] = ["A", "AH36", "5083-H116", "6082-T6"];
const PROFILES: [&str; 5] = ["FB 80x8", "L 75x50x6", "T 200x6/80x10", "HP 120x6", "CHS 88.9x6.3"];
const ROWS: u64 = 3;

/// A number from 0 up to 1, the same on every platform.
fn chance(seed: u64, name: &str, purpose: u64) -> f64 {
    let mix = |state: u64, next: u64| {
        let state = (state ^ next).wrapping_add(0x9E37_79B9_7F4A_7C15).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        state ^ (state >> 29)
    };
    let state = name.bytes().map(u64::from).chain([purpose, 0, 0]).fold(mix(0, seed), mix);
    (state >> 11) as f64 / (1u64 << 53) as f64
}

/// Mostly towards the small end of the range, where real values lie.
fn within(range: Range, share: f64) -> f64 {
    if range.least > 0.0 { range.least * (range.most / range.least).powf(share) } else { range.most * share.powi(3) }
}

fn value(column: &Column, seed: u64) -> Value {
    if column.optional && chance(seed, column.name, 1) < 0.6 {
        return Value::Blank;
    }
    let share = chance(seed, column.name, 2);
    let pick = |count: usize| (share * count as f64) as usize;
    match column.kind {
        Kind::Number { range, whole: true, .. } => Value::Number(within(range, share).round()),
        Kind::Number { range, .. } => Value::Number(within(range, share)),
        Kind::Choice(labels) => Value::Choice(pick(labels.len()) as u16),
        Kind::Flag => Value::Flag(share < 0.5),
        Kind::Text if column == OUTER_PLIES.0 || column == INNER_PLIES.0 => Value::Text("0, 2 x 1 @ 30".into()),
        Kind::Text => Value::Text("specimen".into()),
        Kind::Link(_) => Value::Text(pick(ROWS as usize).to_string().into()),
        Kind::Material => {
            Material::parse(MATERIALS[pick(MATERIALS.len())]).map_or(Value::Blank, |m| Value::Material(Arc::new(m)))
        }
        Kind::Profile => {
            Profile::parse(PROFILES[pick(PROFILES.len())]).map_or(Value::Blank, |p| Value::Profile(Arc::new(p)))
        }
    }
}

fn cells(columns: impl Iterator<Item = &'static Column>, seed: u64) -> Cells {
    let mut cells = Cells::default();
    columns.for_each(|column| cells.set(column, Cell::new(value(column, seed), Origin::Part)));
    cells
}

/// The design of this seed. It lists every book.
pub fn specimen(seed: u64) -> Design {
    let source = Source::file("specimen");
    let mut design = Design::new(source.clone());
    design.vessel.cells = cells(schema::items(), seed);
    let books = <hullcheck_model::Book as hullcheck_model::Choices>::LABELS.iter().map(|book| book.name);
    design
        .vessel
        .cells
        .set(vessel::RULES, Cell::new(Value::Text(books.collect::<Vec<_>>().join(", ").into()), Origin::Part));
    for &sheet in schema::SHEETS {
        let row =
            |n: u64| Row { cells: cells(sheet.columns(), seed * ROWS + n), ..Row::new(n.to_string(), source.clone()) };
        design.rows_mut(sheet).extend((0..ROWS).map(row));
    }
    design
}
