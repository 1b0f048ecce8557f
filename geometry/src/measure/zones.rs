//! The zone of a place on the plating, from what lies above, below and beside it. Labels are only hints.

use hullcheck_model::schema::member::Zone;
use hullcheck_model::text::fold;

use super::form::Form;
use crate::notes::{self, Note};
use crate::shape::{Point, cos};
use crate::structure::label::Label;
use crate::structure::lines::Spot;
use crate::structure::{Crossing, Structure};

/// One reading of a place.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub zone: Zone,
    pub note: Option<Note>,
    pub tier: Option<usize>,
    pub deckhouse_breadth: Option<f64>,
}

impl From<Zone> for Reading {
    fn from(zone: Zone) -> Self {
        Self { zone, note: None, tier: None, deckhouse_breadth: None }
    }
}

fn noted(zone: Zone, note: Note) -> Reading {
    Reading { note: Some(note), ..zone.into() }
}

/// One reading, or two where the evidence leaves both.
pub type Readings = [Option<Reading>; 2];

fn one(reading: impl Into<Reading>) -> Readings {
    [Some(reading.into()), None]
}

fn both(first: impl Into<Reading>, second: impl Into<Reading>) -> Readings {
    let readings: [Reading; 2] = [first.into(), second.into()];
    if readings[0].zone == readings[1].zone {
        return one(readings[0]);
    }
    readings.map(|reading| Some(Reading { note: Some(&notes::TWO_READINGS), ..reading }))
}

struct Look<'a> {
    structure: &'a Structure<'a>,
    form: &'a Form,
    spot: Spot,
    label: Label,
    /// A step that is sure to leave the plate itself behind.
    clear: f64,
}

pub fn read(structure: &Structure, form: &Form, spot: Spot) -> Readings {
    let piece = &structure.pieces[spot.piece];
    let clear = if piece.facet.is_flat() { 0.03 } else { 2.0 * piece.facet.slack };
    let look = Look { structure, form, spot, label: structure.parts.plates[piece.plate].label, clear };
    if Form::is_shallow(spot.normal) { look.lying() } else { look.standing() }
}

impl Look<'_> {
    /// A second ray beside the first keeps one from escaping through a crack between two plates.
    fn sees(&self, from: Point, direction: Point) -> Option<Crossing> {
        let beside = || Point::new(0.021, 0.017 * from.y.signum(), 0.013).reject_from_normalized(self.spot.normal);
        let cast = |from: Point| self.structure.cast(from, direction, self.clear);
        cast(from).or_else(|| cast(from + beside()))
    }

    fn lying(&self) -> Readings {
        let Spot { at, normal, .. } = self.spot;
        let (label, form) = (self.label, self.form);
        // A labelled deck in the upper half of a monohull is not its bottom, whatever is or is not exported beneath it.
        let upper_deck = label.is_deck() && !form.multihull && at.z > 0.5 * form.depth;
        let below = upper_deck || self.sees(at, Point::NEG_Z).is_some();
        if !below && label.is_shell() && !form.multihull && at.z < 0.5 * form.depth {
            return self.underside();
        }
        let roof = self.sees(at, Point::Z).map(|roof| roof.distance);
        let low = at.z < form.draught.unwrap_or(0.0).max(0.3 * form.depth).min(0.6 * form.depth);
        match (below, roof.is_some()) {
            (false, true) if label == Label::InnerBottom => one(self.enclosed_deck()),
            (false, true) if at.z > form.depth + 0.5 && !label.is_shell() => one(self.deck(roof)),
            (false, true) if label.is_deck() => both(self.underside_reading(), self.deck(roof)),
            (false, true) => self.underside(),
            (false, false) if label.is_shell() && label != Label::Bulwark => self.underside(),
            (false, false) if label == Label::InnerBottom => one(self.enclosed_deck()),
            (false, false) if label.is_deck() || !low => one(noted(Zone::WeatherDeck, &notes::BY_LABEL)),
            (false, false) if label.is_bulkhead() => both(Zone::Bottom, self.bulkhead()),
            (false, false) => one(noted(Zone::Bottom, &notes::BY_LABEL)),
            // The flare of a bow or a hull's shoulder may overhang a spray rail or a bulb.
            (true, true) if label.is_shell() && label != Label::Bulwark => {
                both(self.underside_reading(), self.deck(roof))
            }
            (true, false) if normal.z.abs() < cos(25.0) && !label.is_deck() => {
                let out = normal * normal.z.signum();
                both(Zone::WeatherDeck, self.outer_wall(out, Point::new(out.x, out.y, 0.0).normalize_or_zero()))
            }
            (true, false) if label.is_shell() && at.z < 0.9 * form.depth => both(Zone::WeatherDeck, Zone::Side),
            (true, covered) => {
                let deck = self.deck(roof);
                match label {
                    Label::Deck(Some(zone)) if zone == Zone::WeatherDeck || !deck.note.is_some_and(is_guess) => {
                        both(deck, zone)
                    }
                    Label::Deck(Some(zone)) => one(zone),
                    _ if label.is_bulkhead() && covered => both(deck, self.bulkhead()),
                    _ => one(deck),
                }
            }
        }
    }

    fn underside(&self) -> Readings {
        let reading = self.underside_reading();
        // High on the bow, flared shell is side by its place and bottom by its slope.
        if reading.zone != Zone::WetDeck && self.spot.at.z > 0.75 * self.form.depth {
            both(reading, Zone::Side)
        } else {
            one(reading)
        }
    }

    fn underside_reading(&self) -> Reading {
        if self.form.multihull && self.is_high() && self.in_tunnel(self.spot.at - Point::Z * (0.05 + self.clear)) {
            Zone::WetDeck.into()
        } else if self.form.is_bilge(self.spot.piece) {
            noted(Zone::Bilge, &notes::STRAKE_LABEL)
        } else if self.spot.normal.z.abs() < cos(35.0) {
            noted(Zone::Bottom, &notes::SHELL_SLOPE)
        } else {
            Zone::Bottom.into()
        }
    }

    /// Nearer to the top of the tunnel than to the keel.
    fn is_high(&self) -> bool {
        let (at, form) = (self.spot.at, self.form);
        let keel = form.station(at.x).keel;
        match form.tunnel_top(self.structure, at.x) {
            Some(top) => at.z > keel + 0.6 * (top - keel),
            None => at.z > form.draught.unwrap_or(0.0).max(keel + 0.3 * (form.depth - keel)),
        }
    }

    fn in_tunnel(&self, point: Point) -> bool {
        [Point::Y, Point::NEG_Y].iter().all(|way| self.structure.cast(point, *way, 0.0).is_some())
    }

    /// `roof` is the height of whatever covers it.
    fn deck(&self, roof: Option<f64>) -> Reading {
        let (at, Some(roof)) = (self.spot.at, roof) else { return Zone::WeatherDeck.into() };
        // The sides are sought above the height of a bulwark.
        if at.z < self.form.depth - 1.0 || self.in_tunnel(at + Point::Z * 0.7 * roof) {
            self.enclosed_deck()
        } else {
            noted(Zone::WeatherDeck, &notes::OPEN_DECK)
        }
    }

    fn enclosed_deck(&self) -> Reading {
        if self.spot.at.z < self.form.depth - 0.3 {
            noted(Zone::MachineryPlatform, &notes::LOWER_DECK)
        } else {
            noted(Zone::AccommodationDeck, &notes::ENCLOSED_DECK)
        }
    }

    fn standing(&self) -> Readings {
        let Spot { at, normal, piece } = self.spot;
        let (label, form) = (self.label, self.form);
        if (label.is_shell() || label == Label::None)
            && form.lies(piece, normal)
            && self.sees(at, Point::NEG_Z).is_none_or(|_| form.is_bilge(piece))
        {
            return one(self.underside_reading());
        }
        let level = Point::new(normal.x, normal.y, 0.0).normalize_or_zero();
        let beside = |side: Point| at + side * (0.02 + self.clear);

        let is_plain_side = label == Label::Shell && !form.multihull && level.x.abs() < 0.7 && at.z < form.depth;
        if is_plain_side && at.y.abs() > 0.92 * form.station(at.x).half_breadth {
            return one(Zone::Side);
        }
        let mut open = [level, -level].map(|side| self.sees(at, side).is_none());
        if open == [false; 2] && (form.multihull || label.is_shell()) && level.x.abs() < 0.9 {
            open = [level, -level].map(|side| self.sees(beside(side), Point::NEG_Z).is_none());
        }
        if open == [false; 2] && at.z > 0.7 * form.depth {
            open = [level, -level].map(|side| self.sees(beside(side), Point::Z).is_none());
        }
        let out = match open {
            [false, false] if label.is_shell() => return both(self.shell_wall(level), self.bulkhead()),
            [false, false] if label == Label::Deckhouse => return one(self.lone_wall(level)),
            [false, false] => return one(self.bulkhead()),
            [true, true] => return one(self.lone_wall(level)),
            [true, false] => level,
            [false, true] => -level,
        };
        let wall = self.outer_wall(normal * normal.dot(out).signum(), out);
        let lengthwise = out.x.abs() < 0.7;
        // The end of a block, or of a model that stops at a bulkhead, is open without being shell.
        let cut_end =
            !lengthwise && matches!(wall.zone, Zone::Side | Zone::Transom) && (out.x > 0.0 || at.x > 0.3 * form.depth);
        match label {
            _ if label.is_bulkhead() && cut_end => one(self.bulkhead()),
            Label::None if cut_end && out.x.abs() > 0.99 => both(wall, self.bulkhead()),
            _ if label.is_bulkhead() => both(wall, self.bulkhead()),
            Label::BottomShell => both(wall, Zone::Bottom),
            _ if wall.zone == Zone::Side && lengthwise && self.is_under_bottom(beside(out)) => both(wall, Zone::Bottom),
            _ => one(wall),
        }
    }

    /// The side of a skeg or a box keel has bottom plating above it.
    fn is_under_bottom(&self, outside: Point) -> bool {
        let draught = self.form.draught.unwrap_or(0.0);
        let bottom = |hit: Crossing| hit.spot.at.z < draught && Form::is_shallow(hit.spot.normal);
        outside.z < draught && self.structure.cast(outside, Point::Z, 0.0).is_some_and(bottom)
    }

    fn shell_wall(&self, level: Point) -> Reading {
        let aft = self.spot.at.x < self.form.bounds.min.x + 0.25 * self.form.bounds.size().x.max(self.form.depth);
        if level.x.abs() > 0.7 && aft { Zone::Transom.into() } else { Zone::Side.into() }
    }

    /// A wall with nothing to either side.
    fn lone_wall(&self, level: Point) -> Reading {
        let zone = match self.label {
            Label::Deckhouse if level.x.abs() > 0.38 => Zone::DeckhouseFront,
            Label::Deckhouse => Zone::DeckhouseSide,
            label if label.is_shell() => self.shell_wall(level).zone,
            _ => return self.bulkhead(),
        };
        noted(zone, &notes::BY_LABEL)
    }

    /// A wall whose outer normal is `normal`, which is `out` when seen from above.
    fn outer_wall(&self, normal: Point, out: Point) -> Reading {
        let (at, form) = (self.spot.at, self.form);
        let outside = at + normal * (0.02 + self.clear);
        let decks = |from: Point| self.structure.decks_from(from, Point::NEG_Z).map(|deck| deck.at.z);
        // K3.1.5: a deckhouse stands on the main deck, with its sides more than 4 % of the breadth inboard.
        let inboard = at.y.abs() < 0.92 * form.station(at.x).half_breadth || out.x.abs() > 0.7;
        let deck = (at.z > 0.6 * form.depth && self.label != Label::Bulwark).then(|| decks(outside).next()).flatten();
        let on_deck = deck.is_some_and(|z| z > 0.6 * form.depth) && inboard;
        if !(on_deck || self.label == Label::Deckhouse && at.z > form.depth && inboard) {
            let inner = form.multihull && out.x.abs() < 0.9 && self.in_tunnel(outside);
            return match out.x < -0.7 {
                _ if inner && normal.z < -0.5 && self.is_high() => Zone::WetDeck,
                _ if inner => Zone::InnerSide,
                true => Zone::Transom,
                false if form.multihull && out.x > 0.7 && normal.z < -0.17 && self.in_tunnel(outside) => Zone::WetDeck,
                false => Zone::Side,
            }
            .into();
        }
        let inside = at - out * (0.05 + self.clear);
        let farthest = |way: Point| {
            let next = |last: &Crossing| self.structure.cast(inside, way, last.distance + 0.05);
            std::iter::successors(self.structure.cast(inside, way, 0.0), next)
                .take(60)
                .last()
                .map_or(0.0, |hit| hit.distance)
        };
        let breadth = farthest(Point::Y) + farthest(Point::NEG_Y);
        // The main deck may rise above the depth amidships, but hardly by the height of a tier.
        let tier = 1 + decks(inside).filter(|z| *z > form.depth + 1.6).count();
        let zone = match out.x {
            0.38.. if tier == 1 && breadth >= 1.9 * form.station(at.x).half_breadth => return Zone::FrontWall.into(),
            0.38.. => Zone::DeckhouseFront,
            ..-0.92 => Zone::DeckhouseAft,
            _ => Zone::DeckhouseSide,
        };
        let deckhouse_breadth = (zone == Zone::DeckhouseSide && breadth > 0.3).then_some(breadth);
        Reading { tier: Some(tier), deckhouse_breadth, ..zone.into() }
    }

    fn bulkhead(&self) -> Reading {
        let parts = &self.structure.parts;
        let panel = parts.plates[self.structure.pieces[self.spot.piece].plate].panel;
        let tight = panel.and_then(|panel| parts.panels[panel].cad.tight);
        let named = || parts.panel_name(panel).is_some_and(|name| name.len() >= 9 && fold(name).contains("collision"));
        match (self.label, tight) {
            (Label::Swash, None | Some(false)) => Zone::SwashBulkhead.into(),
            (label, _) if label == Label::Collision || named() => Zone::CollisionBulkhead.into(),
            (_, Some(false)) => Zone::NonTightBulkhead.into(),
            (_, Some(true)) => Zone::WatertightBulkhead.into(),
            (_, None) => noted(Zone::WatertightBulkhead, &notes::TIGHTNESS_UNSTATED),
        }
    }
}

/// Whether a deck's zone is only the default for an enclosed one, which a label may replace.
fn is_guess(note: Note) -> bool {
    std::ptr::eq(note, &notes::ENCLOSED_DECK) || std::ptr::eq(note, &notes::LOWER_DECK)
}
