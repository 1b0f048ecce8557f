//! A round-bilge hull that narrows and rises towards the bow, with no knuckle and no label to go by.

use std::f64::consts::FRAC_PI_2;

use hullcheck_model::hull::Point;
use hullcheck_model::schema::member::*;
use hullcheck_model::schema::{plates, primary, stiffeners};
use hullcheck_model::{Design, Value};

use crate::build::*;

const LENGTH: u32 = 12;
const GAPS: u32 = 12;

/// The shell, `inset` inside itself, at a share of the way from keel to deck.
fn shell(x: f64, share: f64, side: f64, inset: f64) -> Point {
    let bow = (x / f64::from(LENGTH)).powi(3);
    let (half_breadth, depth) = (2.5 - 1.5 * bow, 2.5 - 0.6 * bow);
    let (sin, cos) = (share * FRAC_PI_2).sin_cos();
    p(x, side * (half_breadth - inset) * sin, 2.5 - (depth - inset) * cos)
}

fn curve(steps: u32, at: impl Fn(f64) -> Point) -> Vec<Point> {
    (0..=steps).map(|i| at(f64::from(i) / f64::from(steps))).collect()
}

fn along(share: f64, side: f64) -> Vec<Point> {
    curve(2 * LENGTH, |t| shell(t * f64::from(LENGTH), share, side, 0.0))
}

fn section(x: f64, inset: f64) -> Vec<Point> {
    curve(96, |t| shell(x, (2.0 * t - 1.0).abs(), (2.0 * t - 1.0).signum(), inset))
}

/// With `strakes` plates a side, longitudinals at equal angles, and a ring frame at every metre.
fn hull(strakes: u32) -> Design {
    let (mut model, length) = (Model::new("hull.3docx"), f64::from(LENGTH));
    for (name, side) in [("P", 1.0), ("S", -1.0)] {
        for strake in 0..strakes {
            let [low, high] = [strake, strake + 1].map(|seam| f64::from(seam) / f64::from(strakes));
            let butt = |x: f64| curve(48 / strakes, |t| shell(x, low + (high - low) * t, side, 0.0));
            let back = along(high, side).into_iter().rev().chain(butt(0.0).into_iter().rev());
            let outline = along(low, side).into_iter().chain(butt(length)).chain(back).collect();
            let name = format!("SHELL{strake}{name}");
            if strake == 0 {
                model.panel(&name, "", true, outline)
            } else {
                model.plate(&name, 8.0, outline)
            };
        }
        for line in u32::from(side < 0.0)..GAPS {
            model.stiffener(&format!("L{line}{name}"), flat(80.0, 8.0), along(f64::from(line) / f64::from(GAPS), side));
        }
    }
    model.panel("DECK", "", true, along(1.0, 1.0).into_iter().chain(along(1.0, -1.0).into_iter().rev()).collect());
    model.panel("AFT", "", true, section(0.0, 0.0)).panel("FORE", "", true, section(length, 0.0));
    for frame in 1..LENGTH {
        let edge = section(frame.into(), 0.25);
        let outline = section(frame.into(), 0.0).into_iter().chain(edge.iter().rev().copied()).collect();
        model.panel(&format!("FR{frame}"), "", false, outline).face_bar(&format!("FACE{frame}"), edge);
    }
    model.derive()
}

/// The distance between two longitudinals, square to them.
fn gap(x: f64, line: u32) -> f64 {
    let at = |x: f64, line: f64| shell(x, line / f64::from(GAPS), 1.0, 0.0);
    let (line, middle) = (f64::from(line), f64::from(line) + 0.5);
    (at(x, line + 1.0) - at(x, line)).reject_from(at(x + 0.5, middle) - at(x - 0.5, middle)).length()
}

#[test]
fn spans_spacings_and_zones_are_found_however_the_shell_is_plated() {
    for strakes in [1, 2, 4] {
        let design = hull(strakes);
        for line in 1..GAPS {
            let row = row(&design, &stiffeners::SHEET, &format!("L{line}P"));
            let mut bays = Vec::new();
            for case in &row.cases {
                let (x, what) = (
                    number(row, case, X).unwrap().floor() + 0.5,
                    format!("{strakes} strakes, L{line} at {}", case.place),
                );
                let at = |x: f64| shell(x, f64::from(line) / f64::from(GAPS), 1.0, 0.0);
                assert_near(
                    number(row, case, SPAN).expect(&what),
                    1000.0 * at(x - 0.5).distance(at(x + 0.5)),
                    0.01,
                    &what,
                );
                assert_near(
                    number(row, case, SPACING).unwrap(),
                    500.0 * (gap(x, line - 1) + gap(x, line)),
                    0.02,
                    &what,
                );
                assert!(
                    if line < 4 { is_in(row, case, Zone::Bottom) } else { line < 9 || is_in(row, case, Zone::Side) },
                    "{what}"
                );
                bays.push(x);
            }
            bays.dedup();
            assert_eq!(bays.len(), LENGTH as usize, "{strakes} strakes, L{line}");
        }
        let mut found = std::collections::BTreeSet::new();
        for row in design.rows(&plates::SHEET).iter().filter(|row| row.id.starts_with("SHELL") && row.id.ends_with('P'))
        {
            for case in &row.cases {
                let what = format!("{strakes} strakes, {} at {}", row.id, case.place);
                let [x, z, spacing, span] = [X, Z, SPACING, SPAN].map(|column| number(row, case, column).expect(&what));
                let y: f64 =
                    case.place.split(", ").nth(1).and_then(|side| side.split(' ').next()?.parse().ok()).expect(&what);
                let off =
                    |line: &u32| shell(x, (f64::from(*line) + 0.5) / f64::from(GAPS), 1.0, 0.0).distance(p(x, y, z));
                let line = (0..GAPS).min_by(|a, b| off(a).total_cmp(&off(b))).unwrap();
                assert_near(spacing, 1000.0 * gap(x, line), 0.02, &what);
                assert!((995.0..1080.0).contains(&span), "{what}: {span}");
                found.insert((x as u32, line));
            }
        }
        let all = (0..LENGTH).flat_map(|bay| (0..GAPS).map(move |line| (bay, line)));
        assert_eq!(all.filter(|field| !found.contains(field)).collect::<Vec<_>>(), [], "{strakes} strakes");
        assert_eq!(
            design.rows(&primary::SHEET).len(),
            3 * (LENGTH as usize - 1),
            "{strakes} strakes: a floor and two sides a frame"
        );
        for row in design.rows(&primary::SHEET) {
            let cells = row.cases.iter().flat_map(|case| case.cells.iter()).chain(row.cells.iter());
            assert!(
                !{ cells }.any(|(_, cell)| matches!(cell.value, Value::Invalid(_))),
                "{strakes} strakes, {}",
                row.id
            );
        }
    }
}
