//! The values in which a member differs from its former self.

use hullcheck_model::hull::Point;
use hullcheck_model::schema::member::DECK_AREA;
use hullcheck_model::text::{digits, fold};

use crate::shape::{Shape, TOLERANCE};
use crate::snapshot::{Basis, Heading, Model, Part, Slot, Stored};
use crate::{Field, Reading};

pub(crate) const CHECKED_AS: &str = "Checked as";

/// A field, with the words for it where "old → new" would not do.
#[derive(Clone, Debug)]
pub(crate) struct Difference {
    pub field: Field,
    pub words: Option<String>,
    /// It is the part's geometry, and no column.
    pub of_shape: bool,
}

impl Difference {
    pub fn new(name: &str, old: Reading, new: Reading, unit: &str, derived: bool) -> Self {
        Self { field: Field { name: name.into(), old, new, unit: unit.into(), derived }, words: None, of_shape: false }
    }

    pub fn of_shape(self, words: Option<String>) -> Self {
        Self { words, of_shape: true, ..self }
    }

    pub fn text(&self) -> String {
        self.words.clone().unwrap_or_else(|| self.field.to_string())
    }
}

/// A measured value may differ by the exporter's rounding, and a typed one by that of a change of unit.
pub(crate) fn agree(a: &Stored, b: &Stored, heading: &Heading) -> bool {
    match (a, b) {
        (Stored::Number(a), Stored::Number(b)) => {
            let slack = match heading.unit.as_str() {
                _ if heading.basis != Basis::Measured => 0.0,
                "m" => TOLERANCE,
                // A thickness is never measured, so only a length can be a millimetre off.
                "mm" if a.abs() > 100.0 => TOLERANCE * 1000.0,
                "deg" | "°" => 0.15,
                _ => 1e-4 * a.abs(),
            };
            (a - b).abs() <= slack.max(1e-9 * a.abs())
        }
        (Stored::Steel { name: a, yield_mpa: x }, Stored::Steel { name: b, yield_mpa: y }) => {
            (x - y).abs() < 0.01 && fold(a) == fold(b)
        }
        (
            Stored::Aluminium { alloy, temper, extruded, .. },
            Stored::Aluminium { alloy: a, temper: t, extruded: e, .. },
        ) => (alloy, temper, extruded) == (a, t, e),
        _ => a == b,
    }
}

fn reading(value: &Stored, in_full: bool) -> Reading {
    match value {
        Stored::Number(number) => Reading::Number(*number),
        Stored::Steel { name, yield_mpa } if in_full => {
            Reading::Text(format!("{name} ({} MPa)", digits(*yield_mpa, 5)))
        }
        Stored::Aluminium { name, alloy, temper, .. } if in_full => Reading::Text(format!(
            "{name} ({})",
            [Some(alloy), temper.as_ref()].into_iter().flatten().cloned().collect::<Vec<_>>().join("-")
        )),
        Stored::Word(name) | Stored::Steel { name, .. } | Stored::Aluminium { name, .. } => Reading::Text(name.clone()),
        Stored::Unreadable => Reading::Text("unknown".into()),
    }
}

/// One value as itself, and several as a range or a list.
fn summarise(values: &[&Stored], in_full: bool) -> Reading {
    let mut numbers: Vec<f64> = Vec::new();
    let mut texts: Vec<String> = Vec::new();
    for value in values {
        match reading(value, in_full) {
            Reading::Number(number) => numbers.push(number),
            Reading::Text(text) if !texts.contains(&text) => texts.push(text),
            _ => {}
        }
    }
    numbers.sort_by(f64::total_cmp);
    numbers.dedup();
    texts.sort();
    match (&numbers[..], texts.is_empty()) {
        ([], true) => return Reading::Blank,
        ([only], true) => return Reading::Number(*only),
        ([], _) => {}
        ([only], _) => texts.push(digits(*only, 5)),
        ([least, most], _) => texts.extend([digits(*least, 5), digits(*most, 5)]),
        ([least, .., most], _) => texts.push(format!("{} to {}", digits(*least, 5), digits(*most, 5))),
    }
    Reading::Text(texts.join(" and "))
}

pub(crate) fn between(heading: &Heading, old: &[&Stored], new: &[&Stored], derived: bool) -> Difference {
    let in_full = summarise(old, false) == summarise(new, false);
    Difference::new(&heading.name, summarise(old, in_full), summarise(new, in_full), &heading.unit, derived)
}

/// The columns in which some old parts and some new ones differ. Where a column has a value for each field or span,
/// the sets of values are compared.
pub(crate) fn of_cells(models: [&Model; 2], parts: [&[&Part]; 2]) -> Vec<Difference> {
    let mut columns: Vec<[Vec<&Slot>; 2]> = Vec::new();
    let mut headings: Vec<&Heading> = Vec::new();
    for side in [1, 0] {
        for slot in parts[side].iter().flat_map(|part| part.slots()) {
            let heading = models[side].cell(slot).0;
            let index = headings.iter().position(|known| known.name == heading.name).unwrap_or_else(|| {
                headings.push(heading);
                columns.push(Default::default());
                columns.len() - 1
            });
            // Where one side is measured, its slack holds for both.
            if heading.basis == Basis::Measured {
                headings[index] = heading;
            }
            if !columns[index][side].contains(&slot) {
                columns[index][side].push(slot);
            }
        }
    }
    let mut differences = Vec::new();
    for (heading, slots) in headings.into_iter().zip(columns) {
        let values = |only: Option<Basis>| -> [Vec<&Stored>; 2] {
            let is_wanted = |(heading, _): &(&Heading, _)| only.is_none_or(|only| heading.basis == only);
            [0, 1].map(|side| {
                slots[side].iter().map(|it| models[side].cell(it)).filter(is_wanted).map(|it| it.1).collect()
            })
        };
        let covers = |a: &[&Stored], b: &[&Stored]| b.iter().all(|b| a.iter().any(|a| agree(a, b, heading)));
        let differ = |[old, new]: &[Vec<&Stored>; 2]| !covers(old, new) || !covers(new, old);
        let all = values(None);
        if differ(&all) {
            let (own, imposed) = (values(Some(Basis::Own)), values(Some(Basis::Imposed)));
            let is_overridden = (0..2).any(|side| own[side].is_empty() && !imposed[side].is_empty());
            differences.push(between(heading, &all[0], &all[1], is_overridden || !differ(&own)));
        }
    }
    let [old, new] = [0, 1].map(|side| deck_carried(models[side], parts[side]));
    if (old - new).abs() > 0.005 * old.max(new) {
        let (name, unit) = (DECK_AREA.0.name, DECK_AREA.0.unit().symbol);
        differences.push(Difference::new(name, Reading::Number(old), Reading::Number(new), unit, true));
    }
    differences
}

/// The most deck that any one case holds up.
fn deck_carried(model: &Model, parts: &[&Part]) -> f64 {
    let area = |slot| match model.cell(slot) {
        (heading, Stored::Number(area)) if heading.name == DECK_AREA.0.name => *area,
        _ => 0.0,
    };
    let cases = parts.iter().flat_map(|part| &part.cases);
    cases.map(|case| case.2.iter().flat_map(|patch| &patch.1).map(area).sum()).fold(0.0, f64::max)
}

fn millimetres(metres: f64) -> f64 {
    (metres * 1000.0).round() + 0.0
}

fn coordinates(at: Point) -> String {
    let [x, y, z] = at.to_array().map(|it| digits(millimetres(it) / 1000.0, 8));
    format!("x {x} y {y} z {z}")
}

/// "100 mm forward and 20 mm up".
fn direction(offset: Point) -> String {
    let ways = [["aft", "forward"], ["to starboard", "to port"], ["down", "up"]];
    let moved = offset.to_array().into_iter().zip(ways).filter(|(by, _)| millimetres(*by) != 0.0);
    let moved = moved.map(|(by, way)| format!("{} mm {}", millimetres(by.abs()), way[usize::from(by > 0.0)]));
    moved.collect::<Vec<_>>().join(" and ")
}

pub(crate) fn of_shape(old: &Shape, new: &Shape) -> Option<Difference> {
    if old.same(new) {
        return None;
    }
    let name = if old.is_line() || new.is_line() { "Trace" } else { "Outline" };
    let text = |text: String| Reading::Text(text);
    let (Some(before), Some(after)) = (old.bounds(), new.bounds()) else {
        let state = |shape: &Shape| text(if shape.bounds().is_some() { "drawn" } else { "unknown" }.into());
        return Some(Difference::new(name, state(old), state(new), "", false).of_shape(None));
    };
    let offset = after.centre() - before.centre();
    if old.same_when_moved(new, offset) {
        let [from, to] = [before, after].map(|bounds| text(coordinates(bounds.centre())));
        let moved = Difference::new("Position", from, to, "m", false);
        return Some(moved.of_shape(Some(format!("moved {}", direction(offset)))));
    }
    if old.is_line() && new.is_line() && (old.length() - new.length()).abs() > TOLERANCE {
        let [from, to] = [old, new].map(|shape| Reading::Number(millimetres(shape.length())));
        return Some(Difference::new("Length", from, to, "mm", false).of_shape(None));
    }
    let areas = old.flat_area().zip(new.flat_area()).filter(|_| name == "Outline");
    if let Some((from, to)) = areas.filter(|(from, to)| (from - to).abs() > 1e-5) {
        let by = (to - from).abs();
        let amount = if by < 0.01 { format!("{} mm2", digits(by * 1e6, 3)) } else { format!("{} m2", digits(by, 3)) };
        let words = format!("outline changed, {amount} {}", if to < from { "less" } else { "more" });
        let [from, to] = [from, to].map(|area| Reading::Number((area * 1e6).round() / 1e6));
        return Some(Difference::new("Area", from, to, "m2", false).of_shape(Some(words)));
    }
    let [from, to] = [(before, old), (after, new)].map(|(bounds, shape)| {
        let length = millimetres(shape.length());
        text(format!("{} to {}, {length} mm long", coordinates(bounds.min), coordinates(bounds.max)))
    });
    let words = match millimetres(before.shift(after)) {
        by if by > 1.0 => format!("{} changed by up to {by} mm", name.to_lowercase()),
        _ => format!("{} changed", name.to_lowercase()),
    };
    Some(Difference::new(name, from, to, "", false).of_shape(Some(words)))
}
