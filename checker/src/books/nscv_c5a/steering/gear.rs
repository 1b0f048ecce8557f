//! 6.7: steering gear.

use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::gear::*;
use hullcheck_model::schema::steering::rudders::TWIN_SCREW;
use hullcheck_model::schema::vessel::MEASURED_LENGTH;

use crate::books::common::part::{any_row, stated};
use crate::engine::prelude::*;

pub(super) fn checks() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let from = |length: f64| move |c: &Calc| c.holds(c.num(MEASURED_LENGTH).ge(length));
    let hydraulic = any_row(&SHEET, DRIVE, Drive::HYDRAULIC);
    vec![
        on("6.7.3", "A second means of steering")
            .one_of(SECONDARY, Secondary::FITTED)
            .when("the vessel is twin screw", |c| Ok(!stated(c, TWIN_SCREW)?))
            .when("it is steered by a hand tiller", |c| Ok(!c.is(DRIVE, &[Drive::HandTiller])?)),
        on("6.7.4", "Helm of 35° each way").at_least(HELM, 35.0),
        on("6.7.4", "Helm within the 35° that the scantlings assume").computes(Quantity::new("greatest-helm", DEG), |c| {
            Ok(at_most(c.num(HELM), 35.0).or_review("More than 35° of helm changes the stock, blade and tiller, in a way that the standard does not give."))
        }),
        on("6.7.5", "From 35° to 30° on the other side in 30 s")
            .at_least_by(TURNING_RATE, |_| Ok((lit(35.0) + 30.0) / 30.0))
            .when("the vessel is under 12.5 m", from(12.5)),
        on("6.7.7", "Rudder position indicator")
            .requires(INDICATOR, true)
            .only(DRIVE, Drive::POWERED)
            .when("the vessel is under 15 m", from(15.0)),
        on("6.7.8", "Ductile steering parts")
            .one_of(PARTS, &[Stuff::Steel, Stuff::Stainless, Stuff::Aluminium, Stuff::Bronze, Stuff::DuctileIron]),
        on("6.7.9", "Relief valve in a system with a power pump").requires(RELIEF_VALVE, true).only(DRIVE, Drive::PUMPED),
        on("6.7.10", "Bearings of a transmission shaft")
            .at_most_by(ROD_SPAN, |c| Ok(70.0 * c.num(ROD_DIAMETER)))
            .when("there is no transmission shaft", |c| Ok(c.given(ROD_DIAMETER) || c.given(ROD_SPAN))),
        Check::declaration("6.7.1", "The gear stands full helm at full speed both ways").also(&["6.3", "6.4", "6.5", "6.6"]),
        Check::declaration("6.7.2", "The helm has a clear view ahead"),
        Check::declaration("6.7.3", "The second means of steering is quickly brought into use"),
        Check::declaration("6.7.5", "The wheel cannot kick back").when("the vessel is under 12.5 m", from(12.5)),
        Check::declaration("6.7.6", "The vessel turns the way that the helm is moved"),
        Check::declaration("6.7.7", "The indicator is seen from each steering position")
            .when("no gear is powered", any_row(&SHEET, DRIVE, Drive::POWERED))
            .when("the vessel is under 15 m", from(15.0)),
        Check::declaration("6.7.9", "Hydraulics change over quickly, are relieved safely, and are piped out of harm's way")
            .when("no gear is hydraulic", hydraulic),
    ]
}
