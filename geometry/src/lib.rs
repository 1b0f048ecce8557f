//! From CAD shapes to the plate fields, spans and zones that rules ask for.
//!
//! Four layers, each using only those before it: `shape` is plain geometry, `structure` finds how the parts fit
//! together, `measure` takes fields, spans and zones from that, and `rows` turns them into rows of a design.

mod inspect;
mod measure;
mod notes;
mod particulars;
mod rows;
mod sections;
mod shape;
mod structure;

use std::sync::OnceLock;

use hullcheck_model::hull::Hull;
use hullcheck_model::schema::overrides::{self, Members};
use hullcheck_model::schema::vessel;
use hullcheck_model::{Choices, Design, Source};
use rayon::prelude::*;

pub use inspect::{Identity, InspectedPillar, InspectedPlate, InspectedStiffener, Inspection, inspect};
use measure::carried::Carried;
use measure::form::Form;
use measure::spans::Supports;
use measure::tanks::Tanks;
use rows::overrides::{Overrides, table};
use rows::place::Grid;
use rows::typed::Typed;
use rows::{Made, Maker};
use shape::Point;
use structure::Structure;
use structure::parts::number_repeats;

/// Adds the members of `hulls`, taken as one model, to `design`, with the parts that no check applies to and any
/// diagnostics. The Vessel sheet, the Overrides sheet and the typed members must be in `design` already.
pub fn derive(hulls: &[&Hull], design: &mut Design) {
    let overrides = Overrides::new(design.rows(&overrides::SHEET));
    let mut hulls = hulls.to_vec();
    hulls.sort_by(|a, b| a.file.cmp(&b.file));
    let Some(first) = hulls.first() else {
        return design.diagnostics.extend(overrides.warnings(std::iter::empty()));
    };
    let stated = &design.vessel.cells;
    let offsets = [vessel::AFT_PERPENDICULAR, vessel::BASE_LINE];
    let [x, z] = offsets.map(|item| stated.number(item).unwrap_or(0.0));
    let origin = Point::new(x, 0.0, z);

    let structure = Structure::new(&hulls, origin, &mut design.diagnostics);
    let (supports, form) = rayon::join(|| Supports::find(&structure), || Form::new(&structure, stated));
    let typed = std::array::from_fn(|i| Typed::new(design.rows(table(Members::ALL[i]))));
    let parts = &structure.parts;
    let maker = Maker {
        structure: &structure,
        supports: &supports,
        form,
        tanks: Tanks::new(&hulls, origin),
        carried: Carried::new(&structure),
        grid: Grid::new(&hulls, origin),
        overrides: &overrides,
        typed: &typed,
        origin_known: offsets.iter().all(|item| !stated.filled(*item) || stated.number(*item).is_some()),
        plates: parts.plates.iter().map(|_| OnceLock::new()).collect(),
        floor_height: OnceLock::new(),
    };
    // A plate has many fields and a bar few spans, so they are shared out in batches of different sizes.
    let each = |count: usize, batch: usize, make: &(dyn Fn(usize, &mut Made) + Sync)| -> Vec<Made> {
        let fold = |mut made: Made, part: usize| {
            make(part, &mut made);
            made
        };
        (0..count).into_par_iter().with_max_len(batch).fold(Made::default, fold).collect()
    };
    let plates = || each(parts.plates.len(), 8, &|plate, made| maker.plate(plate, made));
    let bars = || each(parts.bars.len(), 256, &|bar, made| maker.bar(bar, made));
    let ((mut made, bars), webs) = rayon::join(|| rayon::join(plates, bars), || maker.webs());
    made.extend(bars);
    made.extend(webs);

    let panels = (0..parts.panels.len()).filter_map(|panel| parts.panel_name(Some(panel)));
    let names =
        panels.chain(parts.plates.iter().map(|it| &*it.subject)).chain(parts.bars.iter().map(|it| &*it.subject));
    design.diagnostics.extend(overrides.warnings(names));
    design.diagnostics.extend(maker.unsupported_pillars());
    design.diagnostics.extend(hulls.iter().filter_map(|hull| particulars::contradictions(hull, &design.vessel)));
    design.diagnostics.extend(particulars::misplaced(
        maker.form.bounds,
        &design.vessel,
        Source::file(first.file.clone()),
    ));
    file(made, design);
    sections::add(&structure, &hulls, design);
}

/// Puts the new rows after the typed ones, in place of those that were merged into them.
fn file(mut made: Vec<Made>, design: &mut Design) {
    for (index, &members) in Members::ALL.iter().enumerate() {
        let count: usize = made.iter().map(|made| made.rows[index].len()).sum();
        if count == 0 && design.rows(table(members)).is_empty() {
            continue;
        }
        let rows = design.rows_mut(table(members));
        let mut kept = vec![true; rows.len()];
        made.iter().flat_map(|made| &made.merged).filter(|(of, _)| *of == members).for_each(|(_, i)| kept[*i] = false);
        let mut kept = kept.into_iter();
        rows.retain(|_| kept.next().unwrap_or(true));
        rows.reserve_exact(count);
        made.iter_mut().for_each(|made| rows.extend(std::mem::take(&mut made.rows[index])));
        if members == Members::Primary {
            number_repeats(rows.iter_mut().map(|row| &mut row.id));
        }
    }
    design.left_out.reserve_exact(made.iter().map(|made| made.left_out.len()).sum());
    for made in made {
        design.left_out.extend(made.left_out);
        design.diagnostics.extend(made.diagnostics);
    }
}
