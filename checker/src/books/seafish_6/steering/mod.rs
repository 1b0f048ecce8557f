//! 6.12 to 6.14: rudders and steering.

use hullcheck_model::Number;
use hullcheck_model::schema::steering::Stuff;
use hullcheck_model::schema::steering::blades::{self, BUILD, Build, MATERIAL, THICKNESS, WEB_SPACING, WEB_THICKNESS};
use hullcheck_model::schema::steering::couplings::{
    BOLT_COUNT, BOLT_DIAMETER, FLANGE_THICKNESS, Joint, KIND, PITCH_RADIUS, UNFITTED,
};
use hullcheck_model::schema::steering::gear::{
    self, DRIVE, Drive, HELM, INDICATOR, SECONDARY, SLOW_RATE, Secondary, TURNING_RATE,
};
use hullcheck_model::schema::steering::rudders::*;
use hullcheck_model::schema::vessel::SCANTLING_NUMERAL;

use crate::books::common::part::{OnPart, any_row};
use crate::books::common::rudder::*;
use crate::engine::prelude::*;

static TABLE: Reading = Reading::convention(
    "6.14.1",
    "A numeral between two rows takes the higher. The one stock diameter applies at top and bottom. Stainless steel takes the steel table.",
);
static FITTED_STOCK: Reading = Reading::convention(
    "6.14.1",
    "The stock diameter in notes 1 to 3 is the fitted one, at the coupling unless the note says upper.",
);

/// The scantling numeral, then the stock diameter and blade thickness in steel and in aluminium alloy.
#[rustfmt::skip]
const TABLE_6_14_1: [(f64, [f64; 2], [f64; 2]); 10] = [
    (100.0, [ 48.0, 10.0], [ 60.4, 12.7]),
    (150.0, [ 50.0, 10.0], [ 60.4, 12.7]),
    (200.0, [ 65.0, 12.0], [ 82.6, 15.0]),
    (250.0, [ 70.0, 12.0], [ 88.9, 15.0]),
    (300.0, [ 75.0, 12.0], [ 95.3, 15.0]),
    (400.0, [ 85.0, 12.0], [108.0, 15.0]),
    (500.0, [ 90.0, 12.0], [114.3, 15.0]),
    (600.0, [ 95.0, 15.0], [114.3, 19.1]),
    (700.0, [100.0, 20.0], [120.7, 25.4]),
    (800.0, [110.0, 20.0], [133.4, 25.4]),
];

const METALS: &[Stuff] = &[Stuff::Steel, Stuff::Stainless, Stuff::Aluminium];

#[derive(Clone, Copy)]
enum Size {
    Stock,
    Blade,
}

fn tabled(c: &Calc, stuff: Stuff, size: Size) -> Result<Expr, Stop> {
    c.cite(&TABLE);
    let numeral = c.num(SCANTLING_NUMERAL);
    if !METALS.contains(&stuff) {
        return review("Table 6.14.1 is for steel and aluminium alloy.");
    }
    if c.holds(numeral.gt(800.0))? {
        return review("Above a scantling numeral of 800 the design is submitted for approval (note 6).");
    }
    if !c.is(TYPE, &[Support::HeelPintle])? || !c.holds(area_forward(c)?.gt(0.0))? {
        c.refer("Table 6.14.1 is for balanced and semi-balanced rudders on a heel pintle (6.12.4).");
    }
    if c.is(FOIL, &[Foil::HighLift])? {
        c.provisional("An active or semi-active rudder is submitted for consideration (6.12.11).");
    }
    let rows = TABLE_6_14_1
        .map(|(up_to, steel, alloy)| (up_to, if stuff == Stuff::Aluminium { alloy } else { steel }[size as usize]));
    let (symbol, meaning) = [("d_s", "stock diameter"), ("t_1", "thickness of a single plate")][size as usize];
    Ok(c.step(symbol, MM, "6.14.1", meaning).is(row_up_to(numeral, &rows)))
}

fn stock(c: &Calc, field: Number) -> Outcome {
    let (fitted, stuff) = (c.num(field), c.choice(STOCK_MATERIAL)?);
    let required = tabled(c, stuff, Size::Stock)?;
    // The yield stress matters only to a stock that is too thin.
    let matters = stuff != Stuff::Aluminium && (c.given(STOCK_YIELD) || c.holds(fitted.lt(required))?);
    Ok(match matters && c.holds(c.num(STOCK_YIELD).gt(235.0))? {
        true => at_least(fitted, required)
            .or_review("A thinner stock of higher tensile steel is submitted for approval (note 4)."),
        false => at_least(fitted, required),
    })
}

fn stocks() -> Vec<Check> {
    let on = |title| Check::on(&SHEET, "6.12.3", title);
    let mut checks = vec![
        on("Stock diameter at the top")
            .computes(UPPER_STOCK, |c| stock(c, UPPER_DIAMETER))
            .also(&["6.12.4", "6.12.11", "6.14.1"]),
        on("Stock diameter at the neck").computes(LOWER_STOCK, |c| stock(c, LOWER_DIAMETER)),
        Check::declaration("6.14.1", "Stainless steel is grade 316L").when("no stock or blade is stainless", |c| {
            Ok(any_row(&SHEET, STOCK_MATERIAL, &[Stuff::Stainless])(c)?
                || any_row(&blades::SHEET, MATERIAL, &[Stuff::Stainless])(c)?)
        }),
    ];
    checks.extend(Check::declarations(&[
        ("6.12.1", "The rudder's strength and area suit the vessel"),
        ("6.12.3", "Flanges are welded and keyed or spigoted, and the stock runs on to the pintle"),
        ("6.12.5", "The hull bearing has a gland that can be reached and adjusted"),
        ("6.12.6", "Bearings have a matched sleeve and bush, locked in place yet removable"),
        ("6.12.7", "The seat of any carrier is stiffened"),
        ("6.12.10", "A jumping collar is fitted if the rudder could lift too far"),
    ]));
    checks
}

fn bodies() -> Vec<Check> {
    let plate = |c: &Calc, p: &Calc| tabled(c, p.choice(MATERIAL)?, Size::Blade);
    let (single, double): (&[_], &[_]) = (&[Build::SinglePlate], &[Build::DoublePlate]);
    let deep = |check: Check| {
        check
            .only_where(BLADE, BUILD, double)
            .when("the blade is no deeper than 600 mm", |c| c.holds(c.num(HEIGHT).gt(0.6)))
    };
    let checks = [
        BLADE.judges("6.12.1", "A blade of steel or aluminium", MATERIAL, |_, p| {
            let metal = !p.is(BUILD, &[Build::Frp])? && p.is(MATERIAL, METALS)?;
            Ok(Verdict::decided(metal, "The blade must be of steel, stainless steel or aluminium."))
        }),
        BLADE.at_least("6.12.2", "Thickness of a single plate", THICKNESS, plate).only_where(BLADE, BUILD, single),
        BLADE
            .at_least("6.12.2", "Each side of a double plate rudder", THICKNESS, move |c, p| Ok(0.75 * plate(c, p)?))
            .named("blade-side-thickness")
            .only_where(BLADE, BUILD, double),
        deep(BLADE.at_least("6.12.8", "Thickness of the inner web", WEB_THICKNESS, plate)),
        deep(BLADE.judges("6.12.8", "An inner web in a deep blade", WEB_SPACING, |c, p| {
            Ok(less_than(p.num(WEB_SPACING), 1000.0 * c.num(HEIGHT)))
        })),
        Check::declaration("6.12.2", "A double plate rudder is watertight and has a drain plug")
            .when("no blade is double", any_row(&blades::SHEET, BUILD, double)),
        Check::declaration("6.12.8", "Webs are welded to the stock, and slot or plug welded to the sides")
            .when("no blade is double", any_row(&blades::SHEET, BUILD, double)),
    ];
    checks.map(with_blade).into()
}

fn joints() -> Vec<Check> {
    let flanges = [
        COUPLING.at_least("6.12.9", "Bolt diameter, by note 1", BOLT_DIAMETER, |c, p| {
            Ok(0.65 * c.num(LOWER_DIAMETER) / p.num(BOLT_COUNT).sqrt())
        }),
        COUPLING.at_least("6.12.9", "Number of bolts, by note 1", BOLT_COUNT, |_, _| Ok(lit(4.0))),
        COUPLING.at_least("6.12.9", "Pitch circle, by note 2", PITCH_RADIUS, |c, _| Ok(c.num(LOWER_DIAMETER))),
        COUPLING.at_least("6.12.9", "Flange thickness, by note 3", FLANGE_THICKNESS, |c, _| {
            Ok(0.25 * c.num(UPPER_DIAMETER))
        }),
        COUPLING.judges("6.12.9", "Fitted bolts", UNFITTED, |_, p| {
            Ok(Verdict::decided(
                !p.flag_or(UNFITTED, false, "The bolts are fitted bolts.")?,
                "The bolts must be fitted bolts.",
            ))
        }),
    ];
    let mut checks =
        vec![COUPLING.judges("6.12.3", "A flange coupling", KIND, |_, p| match p.is(KIND, Joint::FLANGES)? {
            true => Ok(Verdict::decided(true, "")),
            false => review("The standard provides only for flange couplings."),
        })];
    checks.extend(flanges.map(|check| check.reading(&FITTED_STOCK).only_where(COUPLING, KIND, Joint::FLANGES)));
    checks.push(Check::declaration("6.12.9", "The coupling bolts are locked"));
    checks
}

fn steering() -> Vec<Check> {
    let on = |clause, title| Check::on(&gear::SHEET, clause, title);
    let electric = |check: Check| check.when("no gear is electric", any_row(&gear::SHEET, DRIVE, Drive::ELECTRIC));
    let mut checks = vec![
        on("6.13.1", "An auxiliary means of steering").one_of(SECONDARY, Secondary::FITTED),
        on("6.13.4", "Helm of 35° each way").at_least(HELM, 35.0),
        on("6.13.4", "From 35° to 35° in 30 s at navigable speed").computes(Quantity::of(SLOW_RATE), |c| {
            let rate =
                if c.given(SLOW_RATE) { c.num(SLOW_RATE) } else { c.bound(SLOW_RATE, c.num(TURNING_RATE), None) };
            Ok(at_least(rate, lit(70.0) / 30.0))
        }),
        on("6.13.4", "From 20° to 20° in 30 s at full speed").at_least_by(TURNING_RATE, |_| Ok(lit(40.0) / 30.0)),
        on("6.13.4", "Rudder position indicator").requires(INDICATOR, true),
        on("6.13.7", "A tiller or hand pump behind an electric gear")
            .computes(Quantity::of(SECONDARY), |c| match c.choice(SECONDARY)? {
                Secondary::Power => review("A powered back-up will do only if it does not depend on electricity."),
                means => Ok(Verdict::decided(
                    [Secondary::Tiller, Secondary::HandPump].contains(&means),
                    "Secondary means must be tiller or hand pump.",
                )),
            })
            .only(DRIVE, Drive::ELECTRIC),
        electric(Check::declaration("6.13.6", "Lamps in the wheelhouse and engine room show that the power units run")),
        electric(Check::declaration(
            "6.13.9",
            "Each circuit takes the worst load, and is protected only against short circuit",
        )),
    ];
    checks.extend(Check::declarations(&[
        ("6.13.2", "One failure does not disable both means of steering"),
        ("6.13.3", "The main gear stands full speed both ways, and the auxiliary one is quickly in use"),
        ("6.13.5", "Any steering device other than a rudder suits its purpose"),
        ("6.13.8", "The helm can talk to the emergency steering position"),
    ]));
    checks
}

pub(super) fn sections() -> Vec<Section> {
    let topics = [(&STOCKS, stocks()), (&BLADES, bodies()), (&COUPLINGS, joints()), (&GEAR, steering())];
    topics.map(|(topic, checks)| Section::new(Book::Seafish6, topic, checks)).into()
}

#[cfg(test)]
mod tests;
