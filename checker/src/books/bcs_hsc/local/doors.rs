//! K3.5.5.2, K3.5.5.3 and K3.7.13: bow, side and stern doors.

use hullcheck_model::schema::details::DOOR;
use hullcheck_model::schema::shell_doors::{
    AREA, BEHIND_BOW_DOOR, CARGO_FORCE, DEVICE_AREA, DEVICE_COUNT, DEVICE_LEVER, DEVICE_MODULUS, DoorKind, KIND, MASS,
    OPENS, Opens, PACKING_LENGTH, PACKING_PRESSURE, PROTECTED, SHEET,
};
use hullcheck_model::schema::{plates, primary, stiffeners};

use super::super::craft::thick_enough;
use super::super::loads::{Element, Panel, sea, walls};
use super::super::materials::{Grade, grade};
use super::beam::{Beam, MODULUS, SHEAR_AREA};
use super::plating::{PLATE, aspect_factor};
use super::section;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new(
    "Shell doors",
    &[
        Start::Sheet(&SHEET),
        Start::Columns(&plates::SHEET, &[DOOR.0]),
        Start::Columns(&stiffeners::SHEET, &[DOOR.0]),
        Start::Columns(&primary::SHEET, &[DOOR.0]),
    ],
);

static SHARING: Reading = Reading::convention(
    "K3.7.13.3",
    "The door's force is spread evenly over its area, and equally over its securing devices. Each device is a cantilever.",
);

const CLAUSE: &str = "K3.7.13.3";

pub(super) fn section() -> Section {
    let members = [
        Check::on(&plates::SHEET, "K3.7.13.1", "Door plating").computes(PLATE, plating),
        Check::on(&stiffeners::SHEET, "K3.7.13.2", "Door stiffener modulus").computes(MODULUS, |c| {
            let (p, beam) = (pressure(c, &c.linked(DOOR)?)?, Beam::of(c, Element::Stiffener)?);
            beam.stiff_enough(c, beam.bending(c, p, beam.grade.stress(150.0, 70.0))?)
        }),
        Check::on(&stiffeners::SHEET, "K3.7.13.2", "Door stiffener shear area").computes(SHEAR_AREA, |c| {
            let (p, beam) = (pressure(c, &c.linked(DOOR)?)?, Beam::of(c, Element::Stiffener)?);
            beam.web_enough(c, beam.shear(c, p, beam.grade.stress(90.0, 45.0)))
        }),
    ];
    let strong_parts = [
        ("bending-stress", Stress::Bending),
        ("shear-stress", Stress::Shear),
        ("equivalent-stress", Stress::Equivalent),
    ]
    .into_iter()
    .zip([
        ["Door girder in bending", "Securing device in bending"],
        ["Door girder in shear", "Securing device in shear"],
        ["Door girder, equivalent stress", "Securing device, equivalent stress"],
    ])
    .flat_map(|((quantity, stress), titles)| {
        let quantity = Quantity::new(quantity, MPA);
        [
            Check::on(&primary::SHEET, CLAUSE, titles[0])
                .computes(quantity.clone(), move |c| stress.judge(c, girder_stresses(c)?))
                .only_given(DOOR),
            Check::on(&SHEET, CLAUSE, titles[1]).computes(quantity, move |c| stress.judge(c, device_stresses(c)?)),
        ]
    })
    .map(|check| check.also(&["K3.5.5.2"]).reading(&SHARING));
    let inner = Check::on(&SHEET, "K3.5.5.3", "Inner bow door behind the bow door")
        .at_least(BEHIND_BOW_DOOR, 1.2)
        .only(KIND, &[DoorKind::InnerBow]);
    let placed = Check::declaration(
        "K3.5.5.3",
        "Bow doors meet 2.2.3, with any inner door where a collision bulkhead may stand",
    );
    let members = members.into_iter().map(|check| check.only_given(DOOR));
    Section::new(Book::BcsHsc, &TOPIC, members.chain(strong_parts).chain([inner, placed]))
}

/// The pressure from outside on `door`, at the load point in view.
fn pressure(c: &Calc, door: &Calc) -> Result<Expr, Stop> {
    if door.is(KIND, &[DoorKind::InnerBow])? { walls::hull_front(c) } else { sea::pressure(c) }
}

fn plating(c: &Calc) -> Outcome {
    let (fitted, panel, p) = (c.num(plates::THICKNESS), Panel::of(c, Element::Plating), pressure(c, &c.linked(DOOR)?)?);
    let sigma = c.step("σ_am", MPA, "K3.7.13.1", "permissible stress").is(grade(c)?.stress(185.0, 85.0));
    let t = 22.4 * aspect_factor(c, panel) * panel.s * (p / sigma).sqrt();
    Ok(thick_enough(c, fitted, c.step("t", MM, "K3.7.13.1", "required thickness").is(t)))
}

/// F_e and F_i, without the packing force.
fn forces(door: &Calc) -> Result<(Expr, Expr), Stop> {
    let step = |symbol, meaning| door.step(symbol, KN, "K3.5.5.2.2", meaning);
    let (area, mass) = (door.num(AREA), door.num(MASS));
    let cargo = match door.relief(PROTECTED)? {
        true => lit(0.0),
        false => {
            let stated = door.optional(CARGO_FORCE, "Loose cargo strikes the door with 300 kN.");
            if stated.is_some_and(|force| force.value() < 300.0) {
                door.provisional("A cargo force below 300 kN is for the society to accept, and only on a small door.");
            }
            stated.unwrap_or(lit(300.0))
        }
    };
    let external = step("F_e", "external force").is(area * pressure(door, door)?);
    Ok((external, step("F_i", "internal force").is(cargo.max(5.0 * area) + 10.0 * mass)))
}

fn girder_stresses(c: &Calc) -> Result<(Expr, Expr), Stop> {
    let door = c.linked(DOOR)?;
    let ((external, internal), beam) = (forces(&door)?, Beam::of(c, Element::Primary)?);
    let p = c
        .step("p_door", KPA, "K3.5.5.2.2", "the greater force, over the door")
        .is(external.max(internal) / door.num(AREA));
    Ok((beam.bending(c, p, beam.modulus(c)?)?, beam.shear(c, p, section::shear_area(c)?)))
}

fn device_stresses(c: &Calc) -> Result<(Expr, Expr), Stop> {
    let (n, (external, internal)) = (c.num(DEVICE_COUNT), forces(c)?);
    if n.value() == 0.0 {
        return Err(c.reject(DEVICE_COUNT, "a door needs securing devices; enter how many it has"));
    }
    let line = c.optional(PACKING_PRESSURE, "The packing line pressure is 5 N/mm.").map_or(lit(5.0), |q| q.max(5.0));
    let packing = c.step("F_p", KN, "K3.5.5.2.2", "packing force").is(line * c.num(PACKING_LENGTH));
    let (whole, clause) = match c.choice(OPENS)? {
        Opens::Outwards => (external.max(internal + packing), "K3.5.5.2.3"),
        Opens::Inwards => ((external + packing).max(internal), "K3.5.5.2.4"),
    };
    let force = c.step("F_d", KN, clause, "force on one device").is(whole / n);
    Ok((force * c.num(DEVICE_LEVER) / c.num(DEVICE_MODULUS), 10.0 * force / c.num(DEVICE_AREA)))
}

#[derive(Clone, Copy)]
enum Stress {
    Bending,
    Shear,
    Equivalent,
}

impl Stress {
    fn judge(self, c: &Calc, (sigma, tau): (Expr, Expr)) -> Outcome {
        let step = |symbol, meaning| c.step(symbol, MPA, CLAUSE, meaning);
        let mut grade = grade(c)?;
        if grade.steel {
            grade = Grade {
                k: c.step("k′", NONE, CLAUSE, "material factor, at least 0.72").is(grade.k.max(0.72)),
                ..grade
            };
        }
        let (sigma, tau) = (|| step("σ", "bending stress").is(sigma), || step("τ", "shear stress").is(tau));
        let (actual, symbol, limit) = match self {
            Self::Bending => (sigma(), "σ_am", grade.stress(120.0, 55.0)),
            Self::Shear => (tau(), "τ_am", grade.stress(80.0, 35.0)),
            Self::Equivalent => {
                let joined = (sigma().squared() + 3.0 * tau().squared()).sqrt();
                (step("σ_v", "equivalent stress").is(joined), "σ_vM", grade.stress(150.0, 70.0))
            }
        };
        Ok(at_most(actual, step(symbol, "permissible stress").is(limit)))
    }
}
