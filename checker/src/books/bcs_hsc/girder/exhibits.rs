//! The hull girder drawn, and charted along the length.

use hullcheck_model::Shape;
use hullcheck_model::schema::hull_girder::SECTIONS;
use hullcheck_model::schema::vessel::{HULL_FORM, HullForm, RULE_LENGTH};

use super::super::materials::grade;
use super::stations::{self, Station};
use super::{loads, section, slamming};
use crate::engine::prelude::*;

pub(super) fn all(c: &Calc) -> Vec<Exhibit> {
    if c.is(HULL_FORM, &[HullForm::Hydrofoil, HullForm::AirCushion]).unwrap_or(false) {
        return Vec::new();
    }
    [stresses(c), midship_drawing(c), slamming(c)].into_iter().flatten().collect()
}

fn headers(all: &[&str]) -> Vec<String> {
    all.iter().map(|&header| header.into()).collect()
}

/// The permissible stress of the material furthest from the neutral axis.
fn outermost_limit(c: &Calc, station: &Station) -> Option<f64> {
    let row = c.rows(&SECTIONS).nth(station.row)?;
    let here = |view: &Calc| view.num(hullcheck_model::schema::hull_girder::X).value() == station.x;
    let sections = row.cases().filter(here).filter_map(|view| section::of(&view).ok());
    let limits = sections.flat_map(|section| {
        let axis = section.neutral_axis.value();
        section.extents.into_iter().filter_map(move |extent| {
            let arm = (extent.top.value() - axis).max(axis - extent.bottom.value());
            Some((arm, grade(&extent.of).ok()?.stress(150.0, 70.0).value()))
        })
    });
    limits.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, limit)| limit)
}

fn stresses(c: &Calc) -> Option<Exhibit> {
    let (l, moment) = (c.num(RULE_LENGTH), loads::total_moment(c).map_or(f64::NAN, Expr::value));
    let worked = stations::all(c).iter().filter_map(|station| {
        let shape = station.shape?;
        let m_x = moment * loads::moment_factor(c, station.x / l).map_or(f64::NAN, Expr::value);
        let stress = |z: f64| m_x * (z - shape.neutral_axis).abs() / shape.inertia / 1000.0;
        let (top, bottom) = (stress(shape.top), stress(shape.bottom));
        let numbers = [station.x, shape.area, shape.neutral_axis, shape.inertia, m_x, top, bottom];
        let modulus = shape.inertia / (shape.top - shape.neutral_axis).max(shape.neutral_axis - shape.bottom);
        Some((station, (top.max(bottom).max(0.0), -modulus), numbers))
    });
    let worked: Vec<_> = worked.collect();
    let worst = worked
        .chunk_by(|a, b| a.0.row == b.0.row)
        .filter_map(|cuts| cuts.iter().max_by(|a, b| a.1.0.total_cmp(&b.1.0).then(a.1.1.total_cmp(&b.1.1))));
    let rows = worst.map(|(station, _, numbers)| {
        let id = c.design().rows(&SECTIONS)[station.row].id.as_str();
        let limit = outermost_limit(c, station).unwrap_or(f64::NAN);
        [id.into()].into_iter().chain(numbers.iter().copied().chain([limit]).map(Entry::from)).collect()
    });
    let rows: Vec<Vec<Entry>> = rows.collect();
    let bound = if loads::has_distribution(c) {
        ""
    } else {
        " K_M is not entered, so the full moment is taken at the ends too."
    };
    (!rows.is_empty()).then(|| Exhibit {
        title: "Hull girder along the length".into(),
        clause: "K3.7.3.1",
        note: format!(
            "Each section at its most stressed cut. The permissible stress is that of its outermost material.{bound}"
        ),
        headers: headers(&[
            "Section",
            "x [m]",
            "Area [m2]",
            "Neutral axis [m]",
            "Inertia [m4]",
            "Moment [kNm]",
            "Stress at top [MPa]",
            "Stress at bottom [MPa]",
            "Permissible [MPa]",
        ]),
        chart: (rows.len() > 1).then(|| Chart {
            x: 1,
            lines: vec![6, 7, 8],
            y_title: "Stress [MPa]".into(),
            drawing: false,
        }),
        rows,
    })
}

/// The material counted in the weakest cut amidships, with its neutral axis.
fn midship_drawing(c: &Calc) -> Option<Exhibit> {
    let cuts = stations::amidships(c).ok()?.iter().filter_map(|station| {
        let row = &c.design().rows(&SECTIONS)[station.row];
        let Shape::Outline(lines) = &row.cad.as_ref()?.shape else { return None };
        let drawn_at = lines.first()?.first()?.x;
        (drawn_at == station.x).then_some((row, lines, station.x, station.shape?))
    });
    let modulus = |shape: &stations::Shape| {
        shape.inertia / (shape.top - shape.neutral_axis).max(shape.neutral_axis - shape.bottom)
    };
    let (row, lines, x, shape) = cuts.min_by(|a, b| modulus(&a.3).total_cmp(&modulus(&b.3)))?;
    let gap = f64::NAN;
    let material =
        lines.iter().flat_map(|line| line.iter().map(|point| [point.y, point.z, gap]).chain([[line[0].y, gap, gap]]));
    let across = lines.iter().flatten().map(|point| point.y);
    let ends = [across.clone().fold(f64::INFINITY, f64::min), across.fold(f64::NEG_INFINITY, f64::max)];
    let axis = ends.map(|y| [y, gap, shape.neutral_axis]);
    Some(Exhibit {
        title: "Weakest hull section amidships".into(),
        clause: "K3.7.3.1",
        note: format!("The material counted in {}, cut at x = {x:.2} m. y runs to port.", row.id),
        headers: headers(&["y [m]", "Material counted", "Neutral axis"]),
        rows: material.chain(axis).map(|point| point.map(Entry::from).into()).collect(),
        chart: Some(Chart { x: 0, lines: vec![1, 2], y_title: "z [m]".into(), drawing: true }),
    })
}

fn slamming(c: &Calc) -> Option<Exhibit> {
    let response = slamming::is_given(c).then(|| slamming::response(c).ok())??;
    Some(Exhibit {
        title: "Slamming load on the hull girder".into(),
        clause: "K3.4.1.2.6",
        note: "At the forward end of each interval of the weight distribution, for the whole craft.".into(),
        headers: headers(&["x [m]", "Shear force [kN]", "Sagging moment [kNm]"]),
        rows: response
            .0
            .iter()
            .map(|effect| vec![effect.x.into(), effect.shear.into(), effect.sagging.into()])
            .collect(),
        chart: Some(Chart { x: 0, lines: vec![2], y_title: "Sagging moment [kNm]".into(), drawing: false }),
    })
}
