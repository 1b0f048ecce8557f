//! The properties of a hull section: as stated, as cut from the CAD model, or summed from its elements.

use hullcheck_model::schema::hull_girder::{
    AREA, BOTTOM, COUNT, ELEMENTS, INERTIA, NEUTRAL_AXIS, OF_SECTION, THICKNESS, TOP, WEB, WIDTH, Web, Z, Z_END,
};
use hullcheck_model::schema::member::{MATERIAL, PROFILE};

use crate::engine::prelude::*;

const CLAUSE: &str = "K3.7.3.1.3";

/// In metres, with heights above the base line.
pub(in super::super) struct Properties<'a> {
    pub area: Option<Expr>,
    pub neutral_axis: Expr,
    pub inertia: Expr,
    /// One for each material.
    pub extents: Vec<Extent<'a>>,
}

pub(in super::super) struct Extent<'a> {
    /// A row that names the material.
    pub of: Calc<'a>,
    pub top: Expr,
    pub bottom: Expr,
}

struct Element<'a> {
    area: Expr,
    centroid: Expr,
    inertia: Expr,
    extent: Extent<'a>,
}

/// Whether the row stands for a stretch of the length that the export leaves empty.
pub(super) fn is_gap(c: &Calc) -> bool {
    c.row().cad.is_some() && c.row().cases.is_empty()
}

pub(in super::super) fn of<'a>(c: &Calc<'a>) -> Result<Properties<'a>, Stop> {
    let elements = if c.row().cad.is_some() { Vec::new() } else { c.naming(&ELEMENTS, OF_SECTION)? };
    match (elements.is_empty(), c.given(INERTIA)) {
        (true, _) => stated(c),
        (false, false) => summed(c, elements),
        (false, true) => Err(c.reject(INERTIA, "the section also has elements; leave this blank, or remove them")),
    }
}

fn stated<'a>(c: &Calc<'a>) -> Result<Properties<'a>, Stop> {
    let inertia = c.num(INERTIA);
    // A cut that failed says why in its inertia, and has nothing else.
    if c.row().cad.is_some() {
        c.holds(inertia.gt(0.0))?;
    }
    let (neutral_axis, top, bottom) = (c.num(NEUTRAL_AXIS), c.num(TOP), c.num(BOTTOM));
    // In a cut, the extent is that of one material, which may lie on one side of the axis.
    if c.row().cad.is_none() && (neutral_axis.value() <= bottom.value() || neutral_axis.value() >= top.value()) {
        return Err(c.reject(NEUTRAL_AXIS, "it must lie between Bottom and Top; measure all three from the base line"));
    }
    let area = c.given(AREA).then(|| c.num(AREA));
    // No section is stiffer than its whole area put at its top and bottom.
    let (above, below) = (top.value() - neutral_axis.value(), neutral_axis.value() - bottom.value());
    if c.row().cad.is_none() && area.is_some_and(|area| inertia.value() > 1.02 * area.value() * above * below) {
        return Err(c.reject(
            INERTIA,
            "it is more than this Area can give between Bottom and Top; check both, and their units",
        ));
    }
    Ok(Properties { area, neutral_axis, inertia, extents: vec![Extent { of: *c, top, bottom }] })
}

fn element(row: Calc) -> Result<Element, Stop> {
    let step = |symbol, unit, meaning| row.step(symbol, unit, CLAUSE, meaning);
    let (n, z) = (row.num(COUNT), row.num(Z));
    let (area, centroid, inertia, far) = if !row.given(PROFILE) {
        let (b, t) = (row.num(WIDTH) / 1000.0, row.num(THICKNESS) / 1000.0);
        let far = row.optional(Z_END, "A strake with one height is level.").unwrap_or(z);
        if (far.value() - z.value()).abs() > 1.02 * b.value() {
            return Err(row.reject(WIDTH, "it is less than the strake rises; check it and the two heights"));
        }
        (b * t, (z + far) / 2.0, b * t * (far - z).squared() / 12.0, far)
    } else if row.given(WIDTH) || row.given(THICKNESS) {
        return Err(row.reject(PROFILE, "a row is a strake or a profile; put each on a row of its own"));
    } else {
        let section = row.profile(PROFILE)?.section();
        let area = row.property(PROFILE, "A_p", CM2, "profile area", section.area / 1e2) / 1e4;
        match row.choice(WEB)? {
            Web::Level => (area, z, lit(0.0), z),
            web => {
                let along = |mm: Expr| if web == Web::Up { z + mm / 1000.0 } else { z - mm / 1000.0 };
                let inertia = row.property(PROFILE, "I_p", CM4, "profile inertia", section.inertia / 1e4) / 1e8;
                let centroid = row.property(PROFILE, "e_p", MM, "profile centroid", section.centroid);
                (
                    area,
                    along(centroid),
                    inertia,
                    along(row.property(PROFILE, "h", MM, "profile height", section.height)),
                )
            }
        }
    };
    Ok(Element {
        area: step("A", M2, "area").is(n * area),
        centroid: step("z_c", M, "centroid").is(centroid),
        inertia: step("I", M4, "own inertia").is(n * inertia),
        extent: Extent { of: row, top: z.max(far), bottom: z.min(far) },
    })
}

/// Whether strakes join the top to the bottom. Openings may take up to half of the height.
fn has_sides<'a, 'b: 'a>(elements: impl Iterator<Item = &'a Extent<'b>>) -> bool {
    let mut spans: Vec<_> =
        elements.map(|extent| (extent.bottom.value(), extent.top.value(), !extent.of.given(PROFILE))).collect();
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let lowest = spans.first().map_or(0.0, |span| span.0);
    let (mut highest, mut reached, mut plated) = (lowest, lowest, 0.0);
    for (bottom, top, is_strake) in spans {
        // A missing height is named by its own row.
        if (bottom + top).is_nan() {
            return true;
        }
        highest = highest.max(top);
        if is_strake && top > reached {
            plated += top - bottom.max(reached);
            reached = top;
        }
    }
    plated > 0.0 && plated >= 0.5 * (highest - lowest)
}

fn summed<'a>(c: &Calc<'a>, rows: Vec<Calc<'a>>) -> Result<Properties<'a>, Stop> {
    // Every row is read before any stops the clause, so that all that is missing is named at once.
    let elements: Vec<_> = rows.into_iter().map(|row| (row.material(MATERIAL), element(row))).collect();
    let elements = elements.into_iter().map(|(material, element)| Ok((material?, element?)));
    let elements = elements.collect::<Result<Vec<_>, Stop>>()?;
    if elements.windows(2).any(|pair| pair[0].0.is_steel() != pair[1].0.is_steel()) {
        let problem =
            "the section mixes steel and aluminium, which K3.7.3.1.3 does not cover; list the hull's metal alone";
        return Err(c.reject(INERTIA, problem));
    }
    if !has_sides(elements.iter().map(|(_, element)| &element.extent)) {
        let problem = "the section is not closed; list its side strakes on the Section elements sheet, each with both its heights";
        return Err(c.reject(INERTIA, problem));
    }
    let step = |symbol, unit, meaning| c.step(symbol, unit, CLAUSE, meaning);
    let total = |term: &dyn Fn(&Element) -> Expr| sum(elements.iter().map(|(_, element)| term(element)));
    let area = step("A", M2, "sectional area").is(total(&|e| e.area));
    let z_0 = step("z_0", M, "neutral axis").is(total(&|e| e.area * e.centroid) / area);
    let inertia =
        step("I_y", M4, "moment of inertia").is(total(&|e| e.inertia + e.area * (e.centroid - z_0).squared()));
    let mut extents = Vec::new();
    for (index, (material, first)) in elements.iter().enumerate() {
        if elements[..index].iter().all(|(earlier, _)| earlier != material) {
            let alike = || elements.iter().filter(|(other, _)| other == material).map(|(_, element)| &element.extent);
            let step =
                |symbol, meaning| first.extent.of.step(symbol, M, CLAUSE, format!("{meaning} {}", material.name));
            extents.push(Extent {
                of: first.extent.of,
                top: step("z_top", "highest").is(greatest(alike().map(|extent| extent.top))),
                bottom: step("z_bot", "lowest").is(least(alike().map(|extent| extent.bottom))),
            });
        }
    }
    Ok(Properties { area: Some(area), neutral_axis: z_0, inertia, extents })
}
