//! II 14 D.2 and D.3: flange couplings.

use hullcheck_model::schema::steering::couplings::*;

use crate::books::common::class::Class::Bki;
use crate::books::common::class_rudder::stock::{
    cite_steel_limits, increased_diameter, material_factor, steel_limits, stock_factor,
};
use crate::books::common::part::OnPart;
use crate::books::common::rudder::COUPLING;
use crate::engine::prelude::*;

static PAGE: Reading = Reading::lost(
    "II 14 D.2",
    "The page with the formulas for horizontal couplings is missing, so the required bolt diameter is an input.",
);
static SYMBOLS: Reading = Reading::convention(
    "II 14 D.3",
    "D and k_b are defined on the missing page. D is the increased stock diameter, as C.2.1 says, and k_b is the bolts' material factor.",
);

pub(super) const HORIZONTAL: &[Joint] = &[Joint::HorizontalFlange, Joint::KeyedFlange];

fn bolt_diameter(c: &Calc, p: &Calc) -> Result<Expr, Stop> {
    let (n, k_b) = (p.num(BOLT_COUNT), material_factor(c, Bki, "k_bolt", p.num(BOLT_YIELD), p.num(BOLT_TENSILE)));
    let d_b = 0.81 * increased_diameter(c, Bki)? / n.sqrt() * (k_b / stock_factor(c, Bki)).sqrt();
    Ok(c.step("d_b", MM, "II 14 D.3", "required bolt diameter").is(d_b))
}

fn horizontal() -> Vec<Check> {
    let bolts = COUPLING.at_least("II 14 D.2", "Bolts of a horizontal coupling", BOLT_DIAMETER, |_, p| {
        let keyed = p.flag_or(FLANGE_KEY, false, "No key lies between the flanges, so the bolts are 10 % thicker.")?;
        Ok(if keyed { p.num(REQUIRED_BOLT) } else { 1.1 * p.num(REQUIRED_BOLT) })
    });
    let collar = [
        COUPLING.at_least("II 14 D.2", "Diameter of the collar for a welded flange", COLLAR_DIAMETER, |c, _| {
            let d = increased_diameter(c, Bki)?;
            Ok((1.1 * d).max(d + 20.0))
        }),
        COUPLING.at_least("II 14 D.2", "Collar as thick as the flange", COLLAR_THICKNESS, |_, p| {
            Ok(p.num(FLANGE_THICKNESS))
        }),
        COUPLING.check("II 14 D.2", "Collar at most 5 mm thicker than the flange", ("greatest-collar", MM), |_, p| {
            Ok(at_most(p.num(COLLAR_THICKNESS), p.num(FLANGE_THICKNESS) + 5.0))
        }),
    ];
    let collar = collar.map(|check| check.only_stated(COUPLING, COLLAR_DIAMETER));
    [bolts.reading(&PAGE)].into_iter().chain(collar).map(|check| check.only_where(COUPLING, KIND, HORIZONTAL)).collect()
}

pub(super) fn checks() -> Vec<Check> {
    let vertical = [
        COUPLING.at_least("II 14 D.3", "Bolts of a vertical coupling", BOLT_DIAMETER, bolt_diameter),
        COUPLING.at_least("II 14 D.3", "Number of bolts in a vertical coupling", BOLT_COUNT, |_, _| Ok(lit(8.0))),
        COUPLING.check("II 14 D.3", "First moment of the bolts' area", ("bolt-moment", CM3), |c, p| {
            let moment = p.num(BOLT_COUNT) * PI * p.num(BOLT_DIAMETER).squared() / 4.0 * p.num(PITCH_RADIUS) / 1000.0;
            let moment = c.step("m_fitted", CM3, "II 14 D.3", "about the coupling's centre").is(moment);
            Ok(at_least(moment, 0.00043 * increased_diameter(c, Bki)?.cubed()))
        }),
        COUPLING.at_least("II 14 D.3", "Thickness of vertical flanges", FLANGE_THICKNESS, bolt_diameter),
        COUPLING
            .at_least("II 14 D.3", "Material outside the bolt holes", LIGAMENT, |c, p| Ok(0.67 * bolt_diameter(c, p)?)),
    ];
    let steel = steel_limits(BOLT_YIELD, BOLT_TENSILE).map(|(title, name, field, test)| {
        let check = COUPLING.check("II 14 A.4.2", title, (&format!("bolt-{name}"), MPA), move |c, p| {
            cite_steel_limits(c, Bki);
            Ok(test(p.num(field)))
        });
        check.only_where(COUPLING, KIND, Joint::FLANGES)
    });
    let vertical = vertical.map(|check| check.reading(&SYMBOLS).only_where(COUPLING, KIND, &[Joint::VerticalFlange]));
    horizontal().into_iter().chain(vertical).chain(steel).collect()
}
