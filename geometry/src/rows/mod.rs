//! Turns what was measured into the rows of a design.

mod cells;
mod members;
pub mod overrides;
pub mod place;
mod plating;
mod standing;
pub mod typed;
mod webs;

use std::sync::{Arc, OnceLock};

use hullcheck_model::hull::Part;
use hullcheck_model::schema::member::{self, Zone};
use hullcheck_model::schema::overrides::Members;
use hullcheck_model::schema::plates;
use hullcheck_model::schema::primary::FRAME_SPACING;
use hullcheck_model::{
    CadPart, Case, Cell, Cells, Column, Diagnostic, LeftOut, Number, Origin, Row, Shape, Source, Value,
};

use crate::measure::carried::{Carried, Patch};
use crate::measure::form::Form;
use crate::measure::spans::Supports;
use crate::measure::tanks::{Tank, Tanks};
use crate::measure::zones::{self, Reading};
use crate::notes::{self, Note};
use crate::shape::{Bounds, Point};
use crate::structure::Structure;
use crate::structure::lines::Spot;
use crate::structure::parts::name;
use cells::{choice, metres, rounded, unknown, with_note};
use overrides::{Chosen, Names, Overrides, is_load, table};
use place::Grid;
use typed::Typed;

/// Everything that a row is made from.
pub struct Maker<'a> {
    pub structure: &'a Structure<'a>,
    pub supports: &'a Supports<'a>,
    pub form: Form,
    pub tanks: Tanks,
    pub carried: Carried<'a>,
    pub grid: Grid,
    pub overrides: &'a Overrides,
    /// In the order of [`Members`].
    pub typed: &'a [Typed; 4],
    /// False where the Vessel sheet states an origin that cannot be read.
    pub origin_known: bool,
    /// For each plate, made when a member first asks for it.
    pub plates: Vec<OnceLock<Attached<'a>>>,
    pub floor_height: OnceLock<Option<f64>>,
}

/// A plate, as the members behind it see it.
pub struct Attached<'a> {
    source: Arc<Source>,
    overrides: Chosen<'a>,
}

/// What some parts gave.
#[derive(Default)]
pub struct Made {
    /// In the order of [`Members`].
    pub rows: [Vec<Row>; 4],
    pub left_out: Vec<LeftOut>,
    pub diagnostics: Vec<Diagnostic>,
    /// The typed rows that were merged into a CAD part's.
    pub merged: Vec<(Members, usize)>,
}

/// One field or span, before its zone is read.
struct Draft {
    centre: Point,
    extent: Bounds,
    load_point: Point,
    load_note: Option<Note>,
    deadrise: Option<f64>,
    /// Where the plating is looked at. Each different zone found gives a case.
    spots: Vec<Spot>,
    cells: Cells,
}

/// A case, with what overrides choose it by.
struct Placed {
    case: Case,
    centre: Point,
    zone: Option<Zone>,
    plate: Option<usize>,
    deadrise: Option<f64>,
    /// The decks above an upright frame, for whichever zone it ends up in.
    carries: Option<Vec<Patch>>,
    /// The bars of the pillars that stand on the span.
    pillars: Vec<usize>,
}

impl Placed {
    /// The case of a part that could not be measured.
    fn unmeasured(members: Members, centre: Point, mut cells: Cells, why: &Cell) -> Self {
        for column in table(members).columns().filter(|column| !column.optional) {
            if cells.get(column).is_none() {
                cells.set(column, why.clone());
            }
        }
        Self {
            case: Case { cells, ..Case::default() },
            centre,
            zone: None,
            plate: None,
            deadrise: None,
            carries: None,
            pillars: Vec::new(),
        }
    }
}

impl<'a> Maker<'a> {
    fn names(&self, subject: &'a str, part: &'a Part, panel: Option<usize>) -> Names<'a> {
        Names { subject, name: name(part), panel: self.structure.parts.panel_name(panel) }
    }

    fn plate_names(&self, plate: usize) -> Names<'a> {
        let plate = &self.structure.parts.plates[plate];
        self.names(&plate.subject, &plate.cad.part, plate.panel)
    }

    fn attached(&self, plate: usize) -> &Attached<'a> {
        self.plates[plate].get_or_init(|| Attached {
            source: Arc::new(self.structure.parts.plates[plate].cad.part.source.clone()),
            overrides: self.overrides.naming(Members::Plates, self.plate_names(plate)),
        })
    }

    fn typed_plate(&self, plate: usize) -> Option<&Row> {
        let typed = &self.typed[Members::Plates as usize];
        typed.find(self.plate_names(plate)).map(|i| &typed.rows[i])
    }

    /// The thickness of a piece as another member takes it: after overrides, and no more than the schedule says.
    fn thickness(&self, piece: usize, at: Point, zone: Option<Zone>) -> Cell {
        let plate = self.structure.pieces[piece].plate;
        let attached = self.attached(plate);
        let drawn = cells::thickness(&self.structure.parts.plates[plate].cad.thickness_mm);
        let mut cell = Cell { origin: Origin::Elsewhere(attached.source.clone()), ..drawn };
        if !attached.overrides.is_empty() {
            let mut cells = Cells::default();
            cells.set(plates::THICKNESS, cell.clone());
            attached.overrides.apply(&mut cells, at, zone, |column| column == plates::THICKNESS.0);
            cell = cells.remove(plates::THICKNESS).unwrap_or(cell);
        }
        match self.typed_plate(plate).and_then(|row| row.cells.get(plates::THICKNESS)) {
            Some(typed) => typed::thinner(&cell, typed).clone(),
            None => cell,
        }
    }

    /// The thinnest of some pieces, or one whose thickness cannot be read.
    fn least_thickness(&self, pieces: impl Iterator<Item = usize>, at: Point, zone: Option<Zone>) -> Cell {
        let mut last = usize::MAX;
        let each = pieces
            .filter(|piece| std::mem::replace(&mut last, *piece) != *piece)
            .map(|piece| self.thickness(piece, at, zone));
        each.reduce(|a, b| typed::thinner(&a, &b).clone()).unwrap_or_else(|| unknown(&notes::NO_PLATING))
    }

    fn row(&self, names: Names, part: &Part, shape: Shape) -> Row {
        let (name, panel) = (names.name.map(String::from), names.panel.map(String::from));
        let cad = CadPart { element: part.id.clone(), guid: part.guid.clone(), name, panel, shape };
        Row { cad: Some(Box::new(cad)), ..Row::new(names.subject, part.source.clone()) }
    }

    fn position(&self, cells: &mut Cells, at: Point, note: Option<Note>, how: &'static str) {
        for (column, value, note) in [(member::X, at.x, None), (member::Z, at.z, note)] {
            let cell = if self.origin_known {
                with_note(metres(column, value, how), note)
            } else {
                unknown(&notes::BAD_ORIGIN)
            };
            cells.set(column, cell);
        }
    }

    /// Adds a case for each reading of the draft's zone, and for each tank that it bounds.
    fn place(&self, draft: Draft, how: &'static str, placed: &mut Vec<Placed>) {
        let Draft { centre, extent, load_point, load_note, deadrise, spots, mut cells } = draft;
        self.position(&mut cells, load_point, load_note, how);
        let mut readings: Vec<(Reading, usize)> = Vec::with_capacity(1);
        for spot in &spots {
            let plate = self.structure.pieces[spot.piece].plate;
            for reading in zones::read(self.structure, &self.form, *spot).into_iter().flatten() {
                let is_plain =
                    |plate: usize| self.attached(plate).overrides.is_empty() && self.typed_plate(plate).is_none();
                let same = |(known, other): &(Reading, usize)| {
                    known.zone == reading.zone && (*other == plate || is_plain(plate))
                };
                readings.extend((!readings.iter().any(same)).then_some((reading, plate)));
            }
        }
        let bounded = self.tanks.bounded_by(spots.iter().copied());
        let mut variants = Vec::with_capacity(1);
        for (reading, plate) in readings {
            let tanks = if reading.zone == Zone::SwashBulkhead { &self.tanks.around(centre) } else { &bounded };
            variants.extend(
                tanks
                    .iter()
                    .map(|tank| Some(*tank))
                    .chain(tanks.is_empty().then_some(None))
                    .map(|tank| (reading, plate, tank)),
            );
        }
        let case = Case { place: self.grid.place(centre, extent), cells, carries: Vec::new() };
        for (mut case, (reading, plate, tank)) in std::iter::repeat_n(case, variants.len()).zip(variants) {
            self.zone(&mut case.cells, reading, plate, tank);
            placed.push(Placed {
                case,
                centre,
                zone: Some(reading.zone),
                plate: Some(plate),
                deadrise,
                carries: None,
                pillars: Vec::new(),
            });
        }
    }

    fn zone(&self, cells: &mut Cells, mut reading: Reading, plate: usize, tank: Option<&Tank>) {
        if tank.is_some() && reading.zone == Zone::NonTightBulkhead {
            reading.zone = Zone::TankBoundary;
        }
        cells.set(
            member::ZONE,
            with_note(choice(reading.zone, "what lies around the plating, and its label"), reading.note),
        );
        if let Some(tier) = reading.tier {
            cells.set(
                member::TIER,
                rounded(member::TIER, tier as f64, 1.0, Origin::Derived("the decks below the wall")),
            );
        }
        if let Some(breadth) = reading.deckhouse_breadth {
            cells.set(member::DECKHOUSE_BREADTH, metres(member::DECKHOUSE_BREADTH, breadth, "across the deckhouse"));
        }
        if reading.zone == Zone::CollisionBulkhead {
            let parts = &self.structure.parts;
            let outline =
                parts.plates[plate].panel.iter().flat_map(|panel| parts.panels[*panel].cad.outline.iter().flatten());
            let top = outline.map(|point| point.z - parts.origin.z).fold(parts.plates[plate].bounds.max.z, f64::max);
            cells.set(
                member::BULKHEAD_TOP,
                metres(
                    member::BULKHEAD_TOP,
                    top.max(self.form.depth),
                    "the top of the bulkhead, or the depth if greater",
                ),
            );
        }
        if let Some(tank) = tank {
            let heads = [
                (member::TANK_TOP, Some(tank.bounds.max.z)),
                (member::OVERFLOW_TOP, tank.air_pipe_top),
                (member::LIQUID_DENSITY, tank.density_t_m3),
                (member::RELIEF_PRESSURE, tank.relief_pressure_bar),
            ];
            for (column, value) in heads.into_iter().filter_map(|(column, value)| Some((column, value?))) {
                cells.set(column, rounded(column, value, 1000.0, Origin::Elsewhere(tank.source.clone())));
            }
        }
    }

    /// Gives a member the loads that the Overrides sheet or the schedule states for its plating.
    fn inherit(&self, cells: &mut Cells, plate: usize, at: Point, zone: Option<Zone>) {
        self.attached(plate).overrides.apply(cells, at, zone, is_load);
        let stated = self.typed_plate(plate).into_iter().flat_map(|row| row.cells.iter());
        for (column, cell) in stated.filter(|(column, cell)| column.optional && is_load(column) && !cell.is_blank()) {
            if cells.get(column).is_none() {
                cells.set(column, cell.clone());
            }
        }
    }

    fn patches(&self, patches: &[Patch]) -> Vec<Case> {
        let case = |&Patch { spot, area }: &Patch| {
            let readings = zones::read(self.structure, &self.form, spot).into_iter().flatten();
            // The order of the loads of K3.5.8, with those that need a stated cargo first.
            let order =
                [Zone::VehicleDeck, Zone::CargoDeck, Zone::MachineryPlatform, Zone::MooringDeck, Zone::WeatherDeck];
            let rank = |reading: &Reading| order.iter().position(|zone| *zone == reading.zone).unwrap_or(order.len());
            let reading =
                readings.filter(|reading| reading.zone.is_deck()).min_by_key(rank).unwrap_or(Zone::WeatherDeck.into());
            let (plate, mut cells) = (self.structure.pieces[spot.piece].plate, Cells::with_capacity(4));
            self.zone(&mut cells, reading, plate, None);
            self.position(&mut cells, spot.at, None, "the middle of the patch of deck");
            let area = rounded(member::DECK_AREA, area, 1000.0, Origin::Derived("the deck that it holds up"));
            cells.set(member::DECK_AREA, with_note(area, Some(&notes::TRIBUTARY)));
            self.inherit(&mut cells, plate, spot.at, Some(reading.zone));
            Case { place: self.grid.place(spot.at, Bounds::around(spot.at, 0.0)), cells, carries: Vec::new() }
        };
        patches.iter().map(case).collect()
    }

    /// Applies the overrides and the schedule's row of the same name, and files the row.
    fn finish(&self, members: Members, names: Names, mut row: Row, placed: Vec<Placed>, made: &mut Made) {
        let chosen = self.overrides.naming(members, names);
        let has = |column: &'static Column| table(members).columns().any(|own| own == column);
        let (mut cases, mut dropped) = (Vec::with_capacity(placed.len()), None::<(Arc<str>, Vec<Case>)>);
        for Placed { mut case, centre, zone, plate, deadrise, carries, pillars } in placed {
            if let Some(plate) = plate.filter(|_| members != Members::Plates) {
                self.inherit(&mut case.cells, plate, centre, zone);
            }
            let slams = |cells: &Cells| {
                matches!(
                    cells.choice(member::ZONE),
                    Some(Zone::Bottom | Zone::Bilge | Zone::WetDeck | Zone::SeaChest | Zone::InnerSide)
                )
            };
            let slope =
                deadrise.map(|slope| cells::degrees(member::DEADRISE, slope, "the slope across the loaded plating"));
            let measure_slope = |cells: &mut Cells| {
                if let Some(slope) = slope.as_ref().filter(|_| slams(cells) && cells.get(member::DEADRISE).is_none()) {
                    cells.set(member::DEADRISE, slope.clone());
                }
            };
            measure_slope(&mut case.cells);
            chosen.apply(&mut case.cells, centre, zone, has);
            measure_slope(&mut case.cells);
            if let Some(patches) = carries {
                self.load_with(&mut case, members, &patches);
                case.carries.iter_mut().filter(|_| members == Members::Pillars).for_each(|patch| {
                    let zone = patch.cells.choice(member::ZONE);
                    chosen.apply(&mut patch.cells, centre, zone, |column| member::DECK_CONDITIONS.contains(&column));
                });
            }
            self.load_with_pillars(&mut case, &pillars);
            match chosen.left_out(centre, zone) {
                Some(reason) => dropped.get_or_insert((reason, Vec::new())).1.push(case),
                None => cases.push(case),
            }
        }
        if let Some((reason, cases_left)) = dropped {
            let kind = if cases.is_empty() { NOUNS[members as usize] } else { "part of a member" };
            let id = if cases.is_empty() { row.id.clone() } else { format!("{} (in part)", row.id) };
            made.left_out.push(LeftOut { row: hoisted(Row { id, ..row.clone() }, cases_left), kind, reason });
        }
        if cases.is_empty() {
            return;
        }
        if let Some(i) = self.typed[members as usize].find(names) {
            typed::merge(&row, &mut cases, &self.typed[members as usize].rows[i], &mut made.diagnostics);
            made.merged.push((members, i));
        }
        if members == Members::Primary {
            cases.iter_mut().for_each(|case| yield_to_stated_spacing(&mut case.cells));
        }
        row = hoisted(row, cases);
        made.rows[members as usize].push(row);
    }

    /// A typed row that names a left-out part has been compared with it. With no zone, it is no member of its own.
    fn absorb(&self, members: Members, names: Names, made: &mut Made) {
        let typed = &self.typed[members as usize];
        made.merged
            .extend(typed.find(names).filter(|i| !typed.rows[*i].cells.filled(member::ZONE)).map(|i| (members, i)));
    }

    /// Lists the decks that a pillar or an upright frame carries, unless its load is stated.
    fn load_with(&self, case: &mut Case, members: Members, patches: &[Patch]) {
        use hullcheck_model::schema::{pillars, primary};
        let load = if members == Members::Pillars { pillars::LOAD } else { primary::AXIAL_LOAD };
        let wall = |zone| {
            matches!(zone, Zone::Side | Zone::InnerSide | Zone::Transom | Zone::FrontWall)
                || Zone::DECKHOUSE.contains(&zone)
        };
        if case.cells.filled(load)
            || (members != Members::Pillars && !case.cells.choice(member::ZONE).is_some_and(wall))
        {
            return;
        }
        case.carries = self.patches(patches);
        match (patches.is_empty(), members) {
            (false, _) => {}
            (true, Members::Pillars) => case.cells.set(load, unknown(&notes::NO_DECK)),
            (true, _) => {
                let none = Cell::new(Value::Number(0.0), Origin::Derived("the decks above it"));
                case.cells.set(load, with_note(none, Some(&notes::NO_DECK_ABOVE)));
            }
        }
    }
}

/// A stated spacing that is wider than the measured gap must not pass on that gap.
fn yield_to_stated_spacing(cells: &mut Cells) {
    let derived = |column: Number| cells.get(column).is_some_and(|cell| matches!(cell.origin, Origin::Derived(_)));
    let within = cells.number(member::SPACING).zip(cells.number(FRAME_SPACING)).is_some_and(|(it, gap)| it <= gap);
    if derived(FRAME_SPACING) && !derived(member::SPACING) && !within {
        cells.remove(FRAME_SPACING);
    }
}

const NOUNS: [&str; 4] = ["plate", "stiffener", "primary member", "pillar"];

/// Gives the row its cases, and moves to the row each cell that is the same in all of them.
fn hoisted(mut row: Row, mut cases: Vec<Case>) -> Row {
    if let [only] = cases.as_mut_slice() {
        row.cells = std::mem::take(&mut only.cells);
        cases.shrink_to_fit();
        return Row { cases, ..row };
    }
    let Some((first, rest)) = cases.split_first() else { return row };
    let common = |column: &'static Column, cell: &Cell| rest.iter().all(|case| case.cells.get(column) == Some(cell));
    let shared: Vec<&'static Column> =
        first.cells.iter().filter(|(column, cell)| common(column, cell)).map(|(column, _)| column).collect();
    row.cells = Cells::with_capacity(shared.len());
    for (i, case) in cases.iter_mut().enumerate() {
        let mut own = Cells::with_capacity(case.cells.iter().count() - shared.len());
        for (column, cell) in std::mem::take(&mut case.cells) {
            match shared.contains(&column) {
                true if i == 0 => row.cells.set(column, cell),
                true => {}
                false => own.set(column, cell),
            }
        }
        case.cells = own;
    }
    cases.shrink_to_fit();
    Row { cases, ..row }
}
