//! K3.5.8: deck loads.

use hullcheck_model::schema::member::{DECK_AREA, DECK_LOAD, EMBARKATION, FORWARD_OF_BRIDGE, Z, ZONE, Zone};
use hullcheck_model::schema::vessel::{DRAUGHT, REDUCED_DECK_LOAD};

use super::super::acceleration;
use crate::engine::prelude::*;

fn height(c: &Calc) -> Expr {
    c.step("z_d", M, "K3.5.8.2", "deck above the waterline").is(c.num(Z) - c.num(DRAUGHT))
}

/// The uniform load p at rest, with its clause.
fn load(c: &Calc, deck: Zone) -> (Expr, &'static str) {
    let cargo = || c.optional(DECK_LOAD, "The deck carries no cargo.");
    let not_below = |least: f64| cargo().map_or(lit(least), |p_c| p_c.max(least));
    match deck {
        Zone::AccommodationDeck => (not_below(3.0), "K3.5.8.4"),
        Zone::CargoDeck => (c.num(DECK_LOAD).max(3.0), "K3.5.8.3"),
        Zone::VehicleDeck => (c.num(DECK_LOAD).max(2.5), "K3.5.8.7.2"),
        Zone::ShelteredDeck => (not_below(1.3), "K3.5.8.5"),
        Zone::MachineryPlatform => (not_below(8.0), "K3.5.8.6.1"),
        Zone::MooringDeck => (not_below(6.0), "K3.5.8.6.2"),
        _ => {
            let z_d = height(c);
            let bare = when(z_d.le(2.0), 6.0, when(z_d.lt(3.0), 12.0 - 3.0 * z_d, 3.0));
            let spray = when(z_d.le(2.0), 3.0, when(z_d.lt(3.0), 7.0 - 2.0 * z_d, 1.0));
            cargo().map_or((bare, "K3.5.8.2.1"), |p_c| (when(p_c.gt(0.0), p_c.max(3.0) + spray, bare), "K3.5.8.2.2"))
        }
    }
}

/// What the 20 % relief leaves of the load on a primary member or pillar, where it is on and can apply.
fn reduction(c: &Calc, deck: Zone) -> Result<Option<Expr>, Stop> {
    let reducible = matches!(deck, Zone::WeatherDeck | Zone::AccommodationDeck) && !c.given(DECK_LOAD);
    Ok(match deck {
        _ if !reducible || !c.relief(REDUCED_DECK_LOAD)? => None,
        Zone::AccommodationDeck => Some(lit(0.8)),
        _ if c.flag_or(EMBARKATION, false, "The deck is no embarkation area.")? => None,
        _ => Some(when(height(c).ge(4.0), 0.8, 1.0)),
    })
}

/// p_d. `primary` is set for primary members and pillars.
pub(in super::super) fn pressure(c: &Calc, deck: Zone, primary: bool) -> Result<Expr, Stop> {
    let (p, clause) = load(c, deck);
    let reduction = if primary { reduction(c, deck)? } else { None };
    let p = c.step("p", KPA, clause, "deck load").is(reduction.map_or(p, |share| share * p));
    let mut p_d = p * (1.0 + 0.4 * acceleration::at_load_point(c)?);
    if deck == Zone::ShelteredDeck && c.flag_or(FORWARD_OF_BRIDGE, true, "The deck is forward of the bridge.")? {
        p_d = p_d.max(3.0);
    }
    Ok(c.step("p_d", KPA, "K3.5.8.1", "deck pressure").is(p_d))
}

/// The force in kN from the decks that the CAD model shows the member to hold up. `None` where it shows none.
pub(in super::super) fn carried_force(c: &Calc, symbol: &'static str) -> Result<Option<Expr>, Stop> {
    if c.carried().len() == 0 {
        return Ok(None);
    }
    let force = |patch: Calc| Ok(pressure(&patch, patch.choice(ZONE)?, true)? * patch.num(DECK_AREA));
    let forces = c.carried().map(force).collect::<Result<Vec<_>, Stop>>()?;
    Ok(Some(c.step(symbol, KN, "K3.5.8.1", "load from the deck carried").is(sum(forces))))
}
