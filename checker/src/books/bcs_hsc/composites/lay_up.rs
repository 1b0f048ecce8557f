//! K3.8.9: how a laminate is stacked, and the tables that show it.

use hullcheck_model::schema::composites::{CORE_TAPER, FASTENED, FibreKind, LAMINATE, LAMINATES, SECTIONS};

use super::laminate::{Axis, Laminate, Layer, Part};
use super::ply::TERMS;
use super::{beams, members};
use crate::engine::prelude::*;

static MAT: Reading =
    Reading::convention("K3.8.9.2", "Shares are by thickness. A mat counts a quarter each at 0°, 45°, 90° and 135°.");

pub(super) fn checks() -> Vec<Check> {
    let on = |clause, title| Check::on(&LAMINATES, clause, title);
    vec![
        on("K3.8.9.2", "Fibres in at least four directions")
            .computes(Quantity::new("fourth-direction", PERCENT), four_directions)
            .when("only for a laminate of plating", |c| Ok(is_plating(c))),
        on("K3.8.9.2", "Plies of one direction grouped together")
            .computes(Quantity::new("group-thickness", MM), grouping),
        on("K3.8.9.3.2", "No direction dominates at fasteners")
            .computes(Quantity::new("main-direction", PERCENT), |c| {
                let most = greatest(shares(&Laminate::of(*c)?));
                Ok(at_most(c.step("r_max", PERCENT, "K3.8.9.3.2", "greatest share").is(most), 40.0))
            })
            .only_if(FASTENED),
        on("K3.8.9.3.3", "Core chamfer").at_least(CORE_TAPER, 3.0).only_given(CORE_TAPER),
        Check::on(&SECTIONS, "K3.8.4.4.2", "Web height against its thickness")
            .computes(Quantity::new("web-height", MM), beams::web_slenderness),
    ]
}

/// Webs and tapes are exempt from the four directions.
fn is_plating(c: &Calc) -> bool {
    let mut places = members(c.design()).flat_map(|row| row.cases.iter().map(|case| &case.cells).chain([&row.cells]));
    places.any(|cells| cells.text(LAMINATE).is_some_and(|name| name.eq_ignore_ascii_case(&c.row().id)))
}

/// The thickness of a layer's fibres at each angle from 0° up to 180°.
fn strands(layer: &Layer) -> Vec<(f64, Expr)> {
    let spread = |&(angle, t): &(Option<f64>, Expr)| match angle {
        Some(angle) => vec![((angle + layer.degrees).rem_euclid(180.0), layer.count * t)],
        None => [0.0, 45.0, 90.0, 135.0].map(|angle| (angle, layer.count * t / 4.0)).to_vec(),
    };
    layer.ply.iter().flat_map(|ply| &ply.strands).flat_map(spread).collect()
}

/// The share of each direction, in per cent.
fn shares(laminate: &Laminate) -> Vec<Expr> {
    let (c, all) = (laminate.view, laminate.layers.iter().flat_map(strands).collect::<Vec<_>>());
    c.cite(&MAT);
    let mut angles: Vec<_> = all.iter().map(|strand| strand.0).collect();
    angles.sort_by(f64::total_cmp);
    angles.dedup();
    let skins = sum(laminate.layers.iter().filter(|layer| layer.ply.is_some()).map(|layer| layer.t));
    let share = |angle: f64| {
        let t = sum(all.iter().filter(|strand| strand.0 == angle).map(|strand| strand.1));
        c.step(format!("r_{angle}"), PERCENT, "K3.8.9.2", format!("share at {angle}°")).is(100.0 * t / skins)
    };
    angles.into_iter().map(share).collect()
}

fn four_directions(c: &Calc) -> Outcome {
    let shares = shares(&Laminate::of(*c)?);
    let rank = |share: Expr| sum(shares.iter().map(|other| when(other.ge(share), 1.0, 0.0)));
    let fourth = greatest(shares.iter().map(|&share| when(rank(share).ge(4.0), share, 0.0)));
    Ok(at_least(c.step("r_4th", PERCENT, "K3.8.9.2", "fourth greatest share").is(fourth), 10.0))
}

fn grouping(c: &Calc) -> Outcome {
    let laminate = Laminate::of(*c)?;
    let direction = |layer: &Layer| if let [(angle, _)] = strands(layer)[..] { Some(angle) } else { None };
    let groups: Vec<_> = laminate
        .layers
        .chunk_by(|a, b| direction(a) == direction(b))
        .filter(|run| direction(&run[0]).is_some())
        .collect();
    if groups.is_empty() {
        return not_applicable("only for a laminate with unidirectional plies");
    }
    let thickest = greatest(groups.iter().map(|run| sum(run.iter().map(|layer| layer.t))));
    let verdict = at_most(c.step("t_group", MM, "K3.8.9.2", "thickest group").is(thickest), 1.5);
    let mut plies = groups.iter().copied().flatten().filter_map(|layer| layer.ply.as_ref());
    Ok(match plies.any(|ply| matches!(ply.fibre, FibreKind::HsCarbon | FibreKind::HmCarbon)) {
        true => verdict,
        false => verdict.or_review("The limit is given as typical for carbon, and this laminate has none."),
    })
}

pub(super) fn exhibits(c: &Calc) -> Vec<Exhibit> {
    let laminates: Vec<_> = c.rows(&LAMINATES).filter_map(|row| Laminate::of(row).ok()).collect();
    let table = |title: &str, clause, note: &str, headers: Vec<String>, rows| Exhibit {
        title: title.into(),
        clause,
        note: note.into(),
        headers,
        rows,
        chart: None,
    };
    let name = |laminate: &Laminate| Entry::from(laminate.view.row().id.as_str());
    let layer_row = |laminate: &Laminate, layer: &Layer| {
        let source = layer.ply.as_ref().map(|ply| ply.view).or(laminate.core.map(|core| core.view));
        let [e_x, e_y] = layer.elastic.e;
        let numbers = [lit(layer.count), lit(layer.degrees), layer.t, layer.z, e_x, e_y, layer.elastic.g];
        let words = [name(laminate), source.map_or("", |view| view.row().id.as_str()).into()];
        words.into_iter().chain(numbers.map(Entry::from)).collect()
    };
    let matrix_rows = |laminate: &Laminate| {
        let a = std::array::from_fn(|i| sum(laminate.layers.iter().map(|layer| layer.elastic.q[i] * layer.t)));
        let ei = [Axis::Warp, Axis::Weft].map(|axis| laminate.strip(Part::Whole, axis).ei.into());
        [("A [N/mm]", a, [f64::NAN.into(), f64::NAN.into()]), ("D [Nmm]", laminate.bending_matrix(), ei)].map(
            |(matrix, terms, ei): (_, [Expr; 4], [Entry; 2])| {
                [name(laminate), matrix.into()].into_iter().chain(terms.map(Entry::from)).chain(ei).collect()
            },
        )
    };
    let layer_headers =
        ["Laminate", "Ply or core", "Count", "Angle [deg]", "t [mm]", "z [mm]", "E_x [MPa]", "E_y [MPa]", "G_xy [MPa]"];
    let matrix_headers = ["Laminate", "Matrix"].into_iter().chain(TERMS).chain(["EI at 0° [Nmm]", "EI at 90° [Nmm]"]);
    let tables = [
        table(
            "Ply table",
            "K3.8.2.4",
            "From the outside in. z is the middle of the layer from the outer face, and x is the laminate's 0°.",
            layer_headers.map(String::from).into(),
            laminates
                .iter()
                .flat_map(|laminate| laminate.layers.iter().map(|layer| layer_row(laminate, layer)))
                .collect(),
        ),
        table(
            "Stiffness matrices",
            "K3.8.2.5",
            "For a width of 1 mm. The rule sets the coupling matrix B to zero. D is about the mid-plane, and EI about the neutral axis.",
            matrix_headers.map(String::from).collect(),
            laminates.iter().flat_map(matrix_rows).collect(),
        ),
    ];
    tables.into_iter().filter(|table| !table.rows.is_empty()).collect()
}
