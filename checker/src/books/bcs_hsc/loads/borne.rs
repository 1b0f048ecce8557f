//! K3A1.6.1.1 and K3A2.5: where the loads of hydrofoils and air-cushion vehicles differ from K3.5.

use hullcheck_model::schema::member::{X, Z, ZONE, Zone};
use hullcheck_model::schema::vessel::{DRAUGHT, HULL_FORM, HullForm, RULE_LENGTH};

use super::super::air_cushion::impact;
use super::super::craft::position;
use super::{Element, Pressures};
use crate::engine::prelude::*;

static FLOATING: Reading = Reading::convention(
    "K3A1.6.1.1",
    "Floating without waves or accelerations leaves the hydrostatic pressure on the shell, but not less than the least pressures of Table K3.5.2. Walls keep their pressures.",
);
static WHOLE_SHELL: Reading = Reading::convention(
    "K3A2.5.1",
    "The whole shell takes the impact pressure, or else the hydrostatic pressure afloat with the least values of Table K3.5.2. Only the bottom has the higher stresses for impact.",
);

fn form(c: &Calc) -> Result<Option<HullForm>, Stop> {
    let form = c.given(HULL_FORM).then(|| c.choice(HULL_FORM)).transpose()?;
    Ok(form.filter(|form| matches!(form, HullForm::Hydrofoil | HullForm::AirCushion)))
}

fn hydrostatic(c: &Calc, clause: &'static str) -> Result<Expr, Stop> {
    let l = c.num(RULE_LENGTH);
    let (middle, fore) = (((l + 75.0) / 10.0).clamp(10.0, 20.0), ((l + 75.0) / 5.0).clamp(20.0, 35.0));
    let least = middle + (fore - middle) * (2.5 * position(c)? - 1.25).clamp(0.0, 1.0);
    let least = c.step("p_min", KPA, "Table K3.5.2", "least sea pressure").is(least);
    Ok(c.step("p_s", KPA, clause, "sea pressure, floating").is((10.0 * (c.num(DRAUGHT) - c.num(Z))).max(least)))
}

/// `None` for any other craft, and for a member that is not shell.
pub(super) fn shell(c: &Calc, element: Element) -> Result<Option<Pressures>, Stop> {
    let Some(form) = form(c)? else { return Ok(None) };
    let slammed = match c.choice(ZONE)? {
        Zone::Bottom | Zone::Bilge | Zone::WetDeck => true,
        Zone::Side | Zone::InnerSide | Zone::Transom | Zone::SeaChest => false,
        _ => return Ok(None),
    };
    if form == HullForm::Hydrofoil {
        c.cite(&FLOATING);
        return Ok(Some(Pressures { impact: None, steady: hydrostatic(c, "K3A1.6.1.1")? }));
    }
    c.cite(&WHOLE_SHELL);
    let (p, steady) = (impact::pressure(c, element == Element::Primary)?, hydrostatic(c, "K3A2.5.1")?);
    Ok(Some(match slammed {
        true => Pressures { impact: Some(p), steady },
        false => Pressures { impact: None, steady: p.max(steady) },
    }))
}

/// The a_v that gives the factor 1 + 0.4 a_v of K3.5 its value in the appendices. `None` for any other craft.
pub(in super::super) fn acceleration(c: &Calc) -> Result<Option<Expr>, Stop> {
    Ok(match form(c)? {
        Some(HullForm::Hydrofoil) => {
            Some(c.step("a_v", G, "K3A1.6.1.1", "none, since it is taken as floating").is(0.0))
        }
        Some(_) => {
            let n_v = impact::design_acceleration(c, c.num(X))?;
            Some(c.step("a_v", G, "K3A2.5.3.1", "so that 1 + 0.4 a_v is 1 + n_v").is(n_v / 0.4))
        }
        None => None,
    })
}

/// Confines a check of one appendix to its kind of craft.
pub(in super::super) fn only_for(form: HullForm, otherwise: &'static str, check: Check) -> Check {
    check.unless(otherwise, move |c| c.choice(HULL_FORM).is_ok_and(|stated| stated != form))
}
