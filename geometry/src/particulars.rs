//! Compares what an export says of the vessel with the Vessel sheet, which wins.

use hullcheck_model::hull::Hull;
use hullcheck_model::schema::vessel;
use hullcheck_model::text::digits;
use hullcheck_model::{Diagnostic, Row, Source};

use crate::shape::Bounds;

/// Particulars that differ by less than this share agree.
const AGREE: f64 = 0.02;

pub fn contradictions(hull: &Hull, stated: &Row) -> Option<Diagnostic> {
    let cad = &hull.particulars;
    let pairs = [
        (vessel::RULE_LENGTH, cad.rule_length_m),
        (vessel::LPP, cad.length_between_perpendiculars_m),
        (vessel::BREADTH, cad.breadth_m),
        (vessel::DEPTH, cad.depth_m),
        (vessel::DRAUGHT, cad.draught_m),
        (vessel::SPEED, cad.speed_kn),
    ];
    let differences = pairs.into_iter().filter_map(|(item, drawn)| {
        let (drawn, typed, unit) = (drawn?, stated.cells.number(item)?, item.0.unit().symbol);
        let source = stated.cells.get(item)?.origin.source(&stated.source);
        let (name, values) = (item.0.name, [drawn, typed].map(|value| digits(value, 5)));
        ((drawn - typed).abs() > AGREE * typed)
            .then(|| format!("{name} is {} {unit} here, but {} {unit} in {source}", values[0], values[1]))
    });
    let differences: Vec<String> = differences.collect();
    let message = format!(
        "The export's particulars contradict the Vessel sheet, whose values are used: {}. Correct the ones that are wrong.",
        differences.join("; ")
    );
    let source = cad.source.clone().unwrap_or_else(|| Source::file(hull.file.clone()));
    (!differences.is_empty()).then(|| Diagnostic::warning(source, message))
}

/// A warning if the plating lies where a vessel of these particulars cannot, as when the CAD origin is amidships.
pub fn misplaced(plating: Bounds, stated: &Row, file: Source) -> Option<Diagnostic> {
    let length = stated.cells.number(vessel::RULE_LENGTH)?;
    let depth = stated.cells.number(vessel::DEPTH).unwrap_or(0.1 * length);
    let (min, max) = (plating.min, plating.max);
    let (axis, from, to, item) = if min.x < -0.2 * length || max.x > 1.3 * length {
        ("x", min.x, max.x, vessel::AFT_PERPENDICULAR)
    } else if min.z < -0.25 * depth {
        ("z", min.z, max.z, vessel::BASE_LINE)
    } else {
        return None;
    };
    let [from, to, length] = [from, to, length].map(|value| digits(value, 4));
    let message = format!(
        "The plating runs from {axis} = {from} m to {to} m, which does not fit a vessel of {length} m. If the CAD origin is not at the \
         aft perpendicular and the base line, state {} on the Vessel or Overrides sheet, since the loads depend on it.",
        item.0.name
    );
    Some(Diagnostic::warning(file, message))
}
