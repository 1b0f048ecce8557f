//! K3.2.6 and K3.8: fibre-reinforced plastic craft.

mod beams;
mod buckling;
mod laminate;
mod lay_up;
mod panels;
mod ply;
#[cfg(test)]
mod tests;

use hullcheck_model::schema::composites::{COMPOSITE_SECTION, LAMINATE, LAMINATES, RISE, SECTIONS};
use hullcheck_model::schema::details::{AXLE_LOAD, DOOR, PILLAR_LOAD, POINT_LOAD, WHEEL_LOAD};
use hullcheck_model::schema::member::{MATERIAL, ZONE, Zone};
use hullcheck_model::schema::{plates, primary, stiffeners};
use hullcheck_model::{Design, Row, Sheet};

use super::loads::{self, Element, Panel};
use super::local::bulkheads;
use crate::engine::prelude::*;

static MEMBERS: [&Sheet; 3] = [&plates::SHEET, &stiffeners::SHEET, &primary::SHEET];

static TOPIC: Topic = Topic::new(
    "Composites",
    &[Start::Sheet(&LAMINATES), Start::Sheet(&SECTIONS), Start::When(|design| members(design).any(is_laminated))],
)
.unless(|design| members(design).next().map(|_| "no member names a laminate"));

const STRAIN: Quantity = Quantity::new("strain", PERCENT);
const SHEAR_STRAIN: Quantity = Quantity::new("shear-strain", PERCENT);
const DEFLECTION: Quantity = Quantity::new("deflection", MM);

const DECLARATIONS: &[(&str, &str)] = &[
    ("K3.2.6.1.1", "Approved fibres, resins, adhesives and cores, and an approved workshop"),
    ("K3.2.6.1.2", "Sample laminates tested before building"),
    ("K3.2.6.1.3", "Cut-outs from the finished hull tested"),
    ("K3.8.1", "Orthogonal composite structure with a clear hierarchy and uniform members"),
    ("K3.8.2.6", "Composite beams bend in one plane, on plating of balanced stiffness"),
    ("K3.8.3.1", "Composite panels nearly flat and rectangular, with similar skins"),
    ("K3.8.4.1", "Web and crown fibres aligned with their loads"),
    ("K3.8.4.4.1", "Bonding laminates as strong as the webs, with enough lap"),
    ("K3.8.4.4.3", "Shear ties in the core wherever a beam needs them"),
    ("K3.8.4.4.4", "Web plies carried across the crown"),
    ("K3.8.6", "Crimping and dimpling ruled out for unusual skins or cores"),
    ("K3.8.6.2.1", "In-plane strains from overall loads worked out and entered, on panels held at every edge"),
    ("K3.8.7.1", "Details loaded through the thickness agreed with the society"),
    ("K3.8.7.2", "Shell robustness against docking and debris agreed with the society"),
    ("K3.8.8", "Skins bonded to their cores with an adequate margin"),
    ("K3.8.9.1", "Stress concentrations in laminates compensated"),
    ("K3.8.9.2", "Even stacking, suitable materials for fittings, and access for inspection"),
    ("K3.8.9.3.1", "No peeling at changes of stiffness, and fillets behind secondary bonds"),
    ("K3.8.9.3.4", "Exposed fibres and cores sealed"),
];

fn members(design: &Design) -> impl Iterator<Item = &Row> {
    MEMBERS.iter().flat_map(|sheet| design.rows(sheet))
}

/// Whether any part of the member is of fibre-reinforced plastic.
pub(super) fn is_laminated(row: &Row) -> bool {
    let mut places = row.cases.iter().map(|case| &case.cells).chain([&row.cells]);
    places.any(|cells| cells.filled(LAMINATE) || cells.filled(COMPOSITE_SECTION))
}

/// Whether some plating of the CAD hull, other than a deckhouse wall, is of fibre-reinforced plastic.
pub(super) fn has_laminated_hull(design: &Design) -> bool {
    let in_hull = |row: &Row| {
        row.cases.iter().any(|case| {
            case.cells.choice(ZONE).or(row.cells.choice(ZONE)).is_some_and(|zone| !Zone::DECKHOUSE.contains(&zone))
        })
    };
    design.rows(&plates::SHEET).iter().any(|row| row.cad.is_some() && is_laminated(row) && in_hull(row))
}

pub(super) fn is_composite(c: &Calc) -> bool {
    c.given(LAMINATE) || c.given(COMPOSITE_SECTION)
}

/// Keeps the checks of `section` off composite members.
pub(super) fn metal_only(mut section: Section) -> Section {
    // The arrangement of tanks in K3.5.7 holds whatever they are made of.
    let is_scantling = |check: &Check| {
        !check.clause.starts_with("K3.5.7") && check.sheet.is_some_and(|sheet| MEMBERS.contains(&sheet))
    };
    let for_metal = |check: Check| match is_scantling(&check) {
        true => check.unless("the member is a composite, which K3.8 covers", is_composite),
        false => check,
    };
    section.checks = section.checks.into_iter().map(for_metal).collect();
    section
}

fn composite_only(check: Check) -> Check {
    check.unless("only for a member with a laminate", |c| !is_composite(c))
}

pub(super) fn sections() -> Vec<Section> {
    let on_members = panels::checks().into_iter().chain(buckling::checks()).chain(beams::checks()).map(composite_only);
    let checks = lay_up::checks().into_iter().chain(on_members).chain(Check::declarations(DECLARATIONS));
    vec![Section::new(Book::BcsHsc, &TOPIC, checks).exhibiting(lay_up::exhibits)]
}

/// P_d, the greatest of the member's pressures, since K3.8 has one set of limits for them all.
fn design_pressure(c: &Calc, element: Element) -> Result<Expr, Stop> {
    let zone = c.choice(ZONE)?;
    let mut all = bulkheads::pressures(c)?;
    if !bulkheads::ZONES.contains(&zone) {
        let outside = loads::pressures(c, Panel::of(c, element))?;
        all.extend(outside.impact.into_iter().chain([outside.steady]));
    }
    if all.is_empty() {
        return not_applicable("only for a member under pressure");
    }
    let mut concentrated =
        [WHEEL_LOAD, AXLE_LOAD, POINT_LOAD, PILLAR_LOAD, primary::AXIAL_LOAD].into_iter().filter(|&f| c.given(f));
    let pressed = concentrated.try_fold(false, |any, load| Ok(c.holds(c.num(load).gt(0.0))? || any))?;
    if pressed || c.carried().len() > 0 || zone == Zone::VehicleDeck || c.given(DOOR) {
        c.provisional(
            "K3.8 covers uniform pressure only. Wheel, point, axial and door loads need a direct calculation.",
        );
    }
    if c.given(MATERIAL) {
        c.assume("The laminate replaces the member's material, thickness and profile.");
    }
    Ok(c.step("P_d", KPA, "K3.8.1", "design pressure").is(greatest(all)))
}

static CURVATURE: Reading = Reading::convention(
    "K3.8.3.2.7, K3.8.4.2.4",
    "Outside the formula's range the factor keeps its end values: 1 for a flatter arc, and 0.65 for a deeper one.",
);

/// r_c of an arc over `chord`. `None` for a flat member.
fn curvature(c: &Calc, chord: Expr) -> Option<Expr> {
    let rise = c.optional(RISE, "The member is flat.")?;
    if rise.value() > chord.value() / 2.0 {
        c.reject(RISE, "it is more than half the chord; give the height of the arc, not its radius");
    }
    c.cite(&CURVATURE);
    Some((1.15 - 5.0 * rise / chord).clamp(0.65, 1.0))
}
