//! K3.5: local loads, in kPa at the load point of the member in view.

pub(super) mod borne;
pub(super) mod decks;
pub(super) mod impact;
pub(super) mod sea;
pub(super) mod tanks;
pub(super) mod walls;

use hullcheck_model::schema::member::{RELIEF_PRESSURE, SPACING, SPAN, ZONE, Zone};

use crate::engine::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Element {
    Plating,
    Stiffener,
    Primary,
}

/// What a member supports, in metres.
#[derive(Clone, Copy)]
pub(super) struct Panel {
    pub element: Element,
    /// The spacing; for plating, the shorter side.
    pub s: Expr,
    /// The span; for plating, the longer side.
    pub l: Expr,
}

impl Panel {
    pub fn of(c: &Calc, element: Element) -> Self {
        let (spacing, span) = (c.num(SPACING), c.num(SPAN));
        let metres = |symbol, meaning, mm: Expr| c.step(symbol, M, "K3.7.2", meaning).is(mm / 1000.0);
        let (s, l) = match element {
            Element::Plating => {
                (metres("s", "shorter side", spacing.min(span)), metres("ℓ", "longer side", spacing.max(span)))
            }
            Element::Stiffener => (metres("s", "spacing", spacing), metres("ℓ", "span", span)),
            Element::Primary => (metres("b", "breadth supported", spacing), metres("S", "span", span)),
        };
        Self { element, s, l }
    }
}

/// The pressures on the outside of the hull, its decks and its deckhouses.
#[derive(Clone, Copy)]
pub(super) struct Pressures {
    /// Load case (a), where there is slamming.
    pub impact: Option<Expr>,
    /// Load case (b), or the only one.
    pub steady: Expr,
}

static WALL_REFERENCES: Reading = Reading::repaired(
    "K3.7.7 to K3.7.9",
    "The references to K3.5.6 and K3.5.7 for wall pressures are read as K3.5.5.4 and K3.5.5.5, where p_sf and p_su are defined.",
);
static WET_DECK_PRIMARY: Reading = Reading::doubtful(
    "K3.7.9.4 (b)",
    "The load is called a sea pressure but given as p_d of K3.5.8.",
    ["the sea pressure p_s", "the deck pressure p_d"],
);
static INNER_SIDE: Reading = Reading::convention(
    "K3.7.7.5.2",
    "An inner side is checked as an outer side, the least that the text allows. A tunnel radius belongs to the wet deck.",
);
static TRANSOM: Reading = Reading::convention("K3.1.5", "A transom is checked as side shell.");

pub(super) fn pressures(c: &Calc, panel: Panel) -> Result<Pressures, Stop> {
    if let Some(pressures) = borne::shell(c, panel.element)? {
        return Ok(pressures);
    }
    let only = |steady| Ok(Pressures { impact: None, steady });
    match c.choice(ZONE)? {
        Zone::Bottom | Zone::Bilge => {
            let (p_sl, p_s) = (impact::bottom(c, panel), sea::pressure(c)?);
            Ok(Pressures { impact: Some(impact::confined(c, p_sl?, p_s, [0.7, 0.5])?), steady: p_s })
        }
        Zone::WetDeck => {
            let (p_sl, p_s) = (impact::wet_deck(c, panel), sea::pressure(c)?);
            let impact = Some(impact::confined(c, p_sl?, p_s, [0.8, 0.7])?);
            let as_deck = panel.element == Element::Primary && !c.doubt(&WET_DECK_PRIMARY);
            Ok(Pressures { impact, steady: if as_deck { decks::pressure(c, Zone::WeatherDeck, false)? } else { p_s } })
        }
        Zone::SeaChest => only(sea_chest(c, panel)?),
        Zone::Side => only(sea::pressure(c)?),
        zone @ (Zone::Transom | Zone::InnerSide) => {
            c.cite(if zone == Zone::Transom { &TRANSOM } else { &INNER_SIDE });
            only(sea::pressure(c)?)
        }
        Zone::FrontWall => {
            c.cite(&WALL_REFERENCES);
            only(walls::hull_front(c)?)
        }
        zone if Zone::DECKHOUSE.contains(&zone) => {
            c.cite(&WALL_REFERENCES);
            only(walls::deckhouse(c, zone)?)
        }
        zone if zone.is_deck() => only(decks::pressure(c, zone, panel.element == Element::Primary)?),
        _ => not_applicable("only for shell, decks and deckhouses"),
    }
}

fn sea_chest(c: &Calc, panel: Panel) -> Result<Expr, Stop> {
    let p = sea::pressure(c)? + 0.5 * impact::bottom(c, panel)?;
    let valve = c.optional(RELIEF_PRESSURE, "The sea chest has no safety valve.");
    Ok(c.step("p_t", KPA, "K3.5.3.3", "sea chest pressure").is(valve.map_or(p, |p_v| p.max(100.0 * p_v.max(1.0)))))
}
