//! Section 4: main shafting.

use hullcheck_model::Number;
use hullcheck_model::schema::machinery::shafts::*;

use super::{ice_factor, section};
use crate::books::common::machinery::*;
use crate::engine::prelude::*;

static SHAFTS: Topic = Topic::new("Shafts", &[Start::Sheet(&SHEET)]);
static ENDS: Topic = Topic::new("Shaft flanges and tapers", &[Start::Columns(&SHEET, DETAILS)]);

const CLAUSE: &str = "III 4 C.2";
const PROPELLER: &[ShaftKind] = &[ShaftKind::Propeller];
const TAPERED: &[Connection] = &[Connection::Keyed, Connection::Keyless];

static FORMULA: Reading = Reading::repaired(
    CLAUSE,
    "Formula (1) is a cube root, with C_w above the line and the ice factor outside it, as in seafish-6 6.11.9. \
     R_m counts up to 800 MPa, the top of the range in B.1.",
);

fn propeller_factor(c: &Calc) -> Result<f64, Stop> {
    if c.given(SLOT_LENGTH)
        || c.given(SLOT_WIDTH)
        || c.given(RADIAL_HOLE)
        || c.is(CONNECTION, &[Connection::Splined])?
    {
        c.provisional("The rules give no factor for splines, a slot or a hole in a propeller shaft.");
    }
    Ok(match c.choice(PROTECTION)? {
        Protection::Oil if c.is(CONNECTION, &[Connection::Keyless, Connection::Flange])? => 1.22,
        Protection::Oil | Protection::Liner | Protection::Resistant => 1.26,
        Protection::Grease => 1.40,
        Protection::Unprotected => {
            c.provisional("The rules give no factor for an unprotected shaft; that of a protected one is used.");
            1.26
        }
    })
}

/// The greatest factor among the shaft's features. `plain` is its diameter for k = 1.
fn line_factor(c: &Calc, plain: Expr) -> Result<f64, Stop> {
    let mut k: f64 = match c.choice(CONNECTION)? {
        Connection::Keyless | Connection::Flange => 1.0,
        Connection::Keyed => 1.10,
        Connection::Splined => 1.15,
    };
    let slotted = c.given(SLOT_LENGTH) || c.given(SLOT_WIDTH);
    if slotted {
        k = 1.20;
    } else if c.given(RADIAL_HOLE) || c.is(KIND, &[ShaftKind::Thrust])? {
        k = k.max(1.10);
    }
    let d = k * plain;
    if c.given(RADIAL_HOLE) && c.holds(c.num(RADIAL_HOLE).gt(0.3 * d))? {
        c.provisional("The radial hole is larger than the rules provide for.");
    }
    if slotted && c.holds(c.num(SLOT_LENGTH).gt(1.17 * d).or(c.num(SLOT_WIDTH).gt(0.25 * d)))? {
        c.provisional("The slot is larger than the rules provide for.");
    }
    Ok(k)
}

/// The required diameter where the fitted one is `fitted`.
fn required(c: &Calc, fitted: Number) -> Result<Expr, Stop> {
    c.cite(&FORMULA);
    let propeller = c.is(KIND, PROPELLER)?;
    let d_0 = plain_shaft(c, CLAUSE, c.num(TENSILE).min(if propeller { 600.0 } else { 800.0 }));
    let engine = "The shaft is taken to be driven by an engine with no slip coupling.";
    let smooth = !propeller && c.choice_or(DRIVE, ShaftDrive::Engine, engine)? != ShaftDrive::Engine;
    let f = c.step("F", NONE, CLAUSE, "factor for the installation").is(if smooth { 95.0 } else { 100.0 });
    let plain = f / 100.0 * d_0 * ice_factor(c, ICE_FACTOR)?;
    let k = match propeller {
        true if fitted == FORWARD_DIAMETER => 1.15,
        true => propeller_factor(c)?,
        false => line_factor(c, plain)?,
    };
    let d = c.step("k", NONE, CLAUSE, "factor for the kind of shaft").is(k) * plain;
    let d = match shaft_bore(c, c.num(fitted))? {
        Some(bore) => {
            let solid = c.step("d_s", MM, CLAUSE, "required diameter if solid").is(d);
            when(bore.le(0.4 * solid), solid, solid / hollowness(bore, c.num(fitted)).cbrt())
        }
        None => d,
    };
    Ok(c.step("d", MM, CLAUSE, "required diameter").is(d))
}

fn ends() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let radius = on("III 4 D.1", "Radius at a forged flange")
        .at_least_by(FLANGE_RADIUS, |c| Ok(if c.is(KIND, PROPELLER)? { 0.125 } else { 0.08 } * required(c, DIAMETER)?));
    let steep = on("III 4 D.2", "Steepest taper").at_least(TAPER, 10.0).named("steepest-taper");
    let flat = on("III 4 D.2", "Flattest taper")
        .at_most_by(TAPER, |c| {
            let keyed_propeller = c.is(KIND, PROPELLER)? && c.is(CONNECTION, &[Connection::Keyed])?;
            Ok(lit(if keyed_propeller { 15.0 } else { 20.0 }))
        })
        .named("flattest-taper");
    let thread = on("III 4 D.2", "Thread of the propeller nut")
        .at_least_by(THREAD_DIAMETER, |c| Ok(0.6 * required(c, DIAMETER)?))
        .only(KIND, PROPELLER);
    let taper = on(CLAUSE, "Diameter at the large end of the propeller taper")
        .at_least_by(TAPER_DIAMETER, |c| required(c, TAPER_DIAMETER))
        .only(KIND, PROPELLER);
    let tapered = [steep, flat, thread, taper].map(|check| check.only(CONNECTION, TAPERED));
    [radius.only(CONNECTION, &[Connection::Flange])].into_iter().chain(tapered).collect()
}

pub(super) fn sections() -> Vec<Section> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let checks = [
        on("III 4 B.1", "Least strength of shaft steel").at_least(TENSILE, 400.0).named("least-tensile"),
        on("III 4 B.1", "Greatest strength of shaft steel").at_most(TENSILE, 800.0).named("greatest-tensile"),
        on(CLAUSE, "Shaft diameter")
            .computes(SHAFT_DIAMETER, |c| Ok(at_least(c.num(DIAMETER), required(c, DIAMETER)?))),
        on(CLAUSE, "Propeller shaft diameter in the forward part of the stern tube")
            .at_least_by(FORWARD_DIAMETER, |c| required(c, FORWARD_DIAMETER))
            .only_given(FORWARD_DIAMETER)
            .only(KIND, PROPELLER),
        on(CLAUSE, "Length of propeller shaft at its full diameter")
            .at_least_by(FULL_LENGTH, |c| Ok(2.5 * required(c, DIAMETER)?))
            .only_given(FULL_LENGTH)
            .only(KIND, PROPELLER),
        none_of(on("III 4 D.3.2.1", "Protection from sea water"), PROTECTION, &[Protection::Unprotected])
            .only(KIND, PROPELLER),
    ];
    let declared = &[
        ("III 4 A.1", "The shafting is of an established type, or specially approved"),
        ("III 4 A.2", "Drawings of the whole shaft line are submitted"),
        ("III 4 B.1", "Shafts are forged, or rolled if plain; a copper alloy has the society's consent"),
        ("III 4 B.2", "Torque-carrying parts and liners are tested, and coatings approved"),
        ("III 4 C.1", "Critical speeds are acceptable, and parts outside the formulas are proved"),
        (CLAUSE, "The full diameter runs 2.5 d from the propeller boss, and 0.2 d past a keyway"),
        ("III 4 D.1", "Changes of diameter are tapered or well rounded"),
        ("III 4 D.2", "Propeller keyways are spooned, rounded and within the boss"),
        ("III 4 D.3.1", "Stern tube and propeller seals are of approved type"),
    ];
    vec![section(&SHAFTS, checks, declared), section(&ENDS, ends(), &[])]
}
