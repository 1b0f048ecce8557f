//! K3.1.7.2, K3.2.2.4, K3.7.1.2 and K3.7.9.2.6: structural details that have a figure.

use hullcheck_model::schema::details::{
    BEND_RADIUS, CENTRE_FACE_AREA, FACE_TAPER, FORGING_TENSILE, HOLE_CLEARANCE, ITEMS, JOINED_WEB, SIDE_GIRDERS,
    TRIPPING_SPACING,
};
use hullcheck_model::schema::member::PROFILE;
use hullcheck_model::schema::vessel::{BREADTH, HULL_FORM, HullForm, WATERLINE_BREADTH};
use hullcheck_model::schema::{plates, primary};

use super::primary::web;
use super::section;
use crate::engine::prelude::*;

static TOPIC: Topic = Topic::new(
    "Structural details",
    &[
        Start::Columns(
            &primary::SHEET,
            &[JOINED_WEB.0, FACE_TAPER.0, TRIPPING_SPACING.0, HOLE_CLEARANCE.0, CENTRE_FACE_AREA.0],
        ),
        Start::Columns(&plates::SHEET, &[BEND_RADIUS.0]),
        Start::Items(ITEMS),
    ],
);

static BENDING: Reading =
    Reading::doubtful("K3.1.7.2.3.1", "One sentence gives both 3 t and 2 t as the least radius.", ["3 t", "2 t"]);

pub(super) fn section() -> Section {
    let on = |clause, title| Check::on(&primary::SHEET, clause, title);
    let checks = [
        Check::on(&plates::SHEET, "K3.1.7.2.3.1", "Radius of cold forming")
            .at_least_by(BEND_RADIUS, |c| Ok(if c.doubt(&BENDING) { 3.0 } else { 2.0 } * c.num(plates::THICKNESS)))
            .only_given(BEND_RADIUS),
        Check::vessel("K3.2.2.4", "Tensile strength of forged and cast steel")
            .at_least(FORGING_TENSILE, 400.0)
            .only_given(FORGING_TENSILE),
        on("K3.7.1.2.1", "Webs that join in one plane")
            .computes(Quantity::of(JOINED_WEB), |c| {
                let (own, other) = (web(c)?.breadth, c.num(JOINED_WEB));
                Ok(at_least(own.min(other), 0.6 * own.max(other)))
            })
            .only_given(JOINED_WEB),
        on("K3.7.1.2.2", "Taper between face plates").at_least(FACE_TAPER, 3.0).only_given(FACE_TAPER),
        on("K3.7.1.2.4", "Spacing of tripping brackets")
            .at_most_by(TRIPPING_SPACING, |c| match section::flange(c, c.profile(PROFILE)?) {
                Some(flange) => Ok(12.0 * flange.breadth),
                None => not_applicable("only with a face plate"),
            })
            .only_given(TRIPPING_SPACING),
        on("K3.7.1.2.6", "Lightening hole clear of the face plate")
            .at_least_by(HOLE_CLEARANCE, |c| Ok(0.25 * web(c)?.breadth))
            .only_given(HOLE_CLEARANCE),
        on("K3.7.9.2.6", "Face plate of a side girder")
            .computes(Quantity::new("face-area", CM2), |c| {
                let face = section::flange(c, c.profile(PROFILE)?)
                    .map_or(lit(0.0), |face| face.breadth * face.thickness / 100.0);
                Ok(at_least(
                    c.step("A_f", CM2, "K3.7.9.2.6", "face plate area").is(face),
                    0.6 * c.num(CENTRE_FACE_AREA),
                ))
            })
            .only_given(CENTRE_FACE_AREA),
        Check::vessel("K3.7.9.2.6", "Side girders in a wide bottom")
            .at_least(SIDE_GIRDERS, 1.0)
            .only_given(SIDE_GIRDERS)
            .when("only for a hull more than 8 m wide", |c| {
                let several = c.is(HULL_FORM, &[HullForm::Catamaran, HullForm::Swath, HullForm::Trimaran])?;
                c.holds(c.num(if several { WATERLINE_BREADTH } else { BREADTH }).gt(8.0))
            }),
    ];
    Section::new(Book::BcsHsc, &TOPIC, checks)
}
