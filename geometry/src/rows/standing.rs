//! What pillars put on the members that they stand on.

use hullcheck_model::schema::details::PILLAR_LOAD;
use hullcheck_model::schema::member::{self, Zone};
use hullcheck_model::schema::overrides::Members;
use hullcheck_model::schema::pillars::LOAD;
use hullcheck_model::{Case, Cells, Diagnostic, Origin};

use super::Maker;
use super::cells::{rounded, unknown};
use crate::measure::runs::GAP;
use crate::measure::spans::REACH;
use crate::notes;
use crate::shape::curve::nearest_on;
use crate::shape::{Bounds, Point};
use crate::structure::Role;
use crate::structure::lines::By;

impl Maker<'_> {
    /// The load that is stated for a pillar, or else the decks that it carries. `None` where neither is known.
    fn pillar_load(&self, bar: usize) -> Option<(f64, Vec<Case>)> {
        let (names, centre) = (self.bar_names(bar), self.structure.parts.bars[bar].bounds.centre());
        let (chosen, mut stated) = (self.overrides.naming(Members::Pillars, names), Cells::default());
        chosen.apply(&mut stated, centre, None, |column| column == LOAD.0);
        let table = &self.typed[Members::Pillars as usize];
        let sources = [Some(&stated), table.find(names).map(|i| &table.rows[i].cells)];
        let mut loads = sources.into_iter().flatten().filter(|cells| cells.filled(LOAD)).peekable();
        if loads.peek().is_some() {
            return Some((loads.try_fold(0.0, |most, cells| Some(cells.number(LOAD)?.max(most)))?, Vec::new()));
        }
        let mut patches = self.patches(&self.carried.by_pillar(bar));
        for patch in &mut patches {
            let zone = patch.cells.choice(member::ZONE);
            chosen.apply(&mut patch.cells, centre, zone, |column| member::DECK_CONDITIONS.contains(&column));
        }
        (!patches.is_empty()).then_some((0.0, patches))
    }

    /// Loads a span with the pillars that stand on it, unless their load is stated for the span itself.
    pub(super) fn load_with_pillars(&self, case: &mut Case, pillars: &[usize]) {
        if pillars.is_empty() || case.cells.filled(PILLAR_LOAD) {
            return;
        }
        // The decks that the member of a wall carries are its axial load.
        if !case.cells.choice(member::ZONE).is_some_and(Zone::lies) {
            return case.cells.set(PILLAR_LOAD, unknown(&notes::PILLAR_ON_WALL));
        }
        match pillars.iter().map(|bar| self.pillar_load(*bar)).collect::<Option<Vec<_>>>() {
            Some(loads) if loads.iter().all(|(_, patches)| patches.is_empty()) => {
                let how = Origin::Derived("the loads stated for the pillars that stand on it");
                case.cells.set(PILLAR_LOAD, rounded(PILLAR_LOAD, loads.iter().map(|it| it.0).sum(), 1000.0, how));
            }
            Some(loads) if loads.iter().all(|(stated, _)| *stated == 0.0) => {
                case.carries = loads.into_iter().flat_map(|(_, patches)| patches).collect();
            }
            _ => case.cells.set(PILLAR_LOAD, unknown(&notes::PILLARS_UNKNOWN)),
        }
    }

    /// A warning for each pillar that stands on plating with nothing under it, since no check then takes its load.
    pub fn unsupported_pillars(&self) -> Vec<Diagnostic> {
        let structure = self.structure;
        let is_bare = |heel: Point| {
            let Some(spot) = structure.locate(heel, REACH, |piece| piece.role == Role::Plating) else { return false };
            let (mut held, region) = (false, Bounds::around(spot.at, GAP));
            structure.skins[structure.pieces[spot.piece].skin].within(region, |line| {
                held |= !matches!(line.by, By::FreeEdge | By::Step)
                    && nearest_on(line.a, line.b, spot.at).distance(spot.at) <= GAP;
            });
            structure.pillar_heads.within(region, |head| held |= head.distance(spot.at) <= GAP);
            !held
        };
        let heels = structure.pillar_heels.items().iter();
        let mut bare: Vec<usize> = heels.filter(|(heel, _)| is_bare(*heel)).map(|(_, bar)| *bar).collect();
        bare.sort_unstable();
        let warning = |bar: usize| {
            let bar = &structure.parts.bars[bar];
            let message = format!(
                "The pillar {} stands on plating with no member under it, so nothing is checked for its load. Move it, or add a member there.",
                bar.subject
            );
            Diagnostic::warning(bar.cad.part.source.clone(), message)
        };
        bare.into_iter().map(warning).collect()
    }
}
