//! References, which name their target by `localRef`, by GUID or by both.

use std::borrow::Cow;
use std::collections::BTreeMap;

use hullcheck_model::text::count;
use rustc_hash::{FxHashMap, FxHashSet};

use super::report::Report;
use super::xml::{Tag, excerpt};

/// In lower case and without braces.
pub(super) fn fold(key: &str) -> Cow<'_, str> {
    let key = key.trim_matches(['{', '}']);
    if key.bytes().any(|byte| byte.is_ascii_uppercase()) { key.to_ascii_lowercase().into() } else { key.into() }
}

/// The two keys of a definition or of a reference.
#[derive(Clone, Copy, Default)]
pub(super) struct Keys<'a> {
    local: Option<&'a str>,
    guid: Option<&'a str>,
}

impl<'a> Keys<'a> {
    pub fn of_definition(tag: &Tag<'a>) -> Self {
        Self::read(tag, "id")
    }

    pub fn of_reference(tag: &Tag<'a>) -> Self {
        Self::read(tag, "localRef")
    }

    fn read(tag: &Tag<'a>, local: &str) -> Self {
        let mut keys = Self::default();
        for (name, value) in tag.attributes().filter(|(_, value)| !value.is_empty()) {
            if name == local {
                keys.local = Some(value);
            } else if name == "GUIDRef" {
                keys.guid = Some(value);
            }
        }
        keys
    }

    pub fn folded(self) -> impl Iterator<Item = Cow<'a, str>> {
        self.local.into_iter().chain(self.guid).map(fold)
    }

    /// Finishes a sentence on a reference that was not resolved.
    pub fn failure(self) -> String {
        match self.local.or(self.guid) {
            Some(key) => format!("\"{}\" leads nowhere", excerpt(key)),
            None => "has neither localRef nor GUIDRef, so it leads nowhere".into(),
        }
    }
}

/// Definitions by either key. A key that two of them share finds neither.
pub(super) struct Index<'a, T> {
    items: Vec<T>,
    ids: FxHashMap<&'a str, Option<usize>>,
    folded: FxHashMap<Cow<'a, str>, Option<usize>>,
}

impl<T> Default for Index<'_, T> {
    fn default() -> Self {
        Self { items: Vec::new(), ids: FxHashMap::default(), folded: FxHashMap::default() }
    }
}

impl<'a, T> Index<'a, T> {
    /// `same` says whether an earlier item under the same key is only a copy of this one.
    pub fn insert(&mut self, keys: Keys<'a>, item: T, same: impl Fn(&T, &T) -> bool) {
        let index = Some(self.items.len());
        let settle = |slot: &mut Option<usize>| {
            if *slot != index {
                *slot = slot.filter(|earlier| same(&self.items[*earlier], &item));
            }
        };
        if let Some(id) = keys.local {
            self.ids.entry(id).and_modify(settle).or_insert(index);
        }
        for key in keys.folded() {
            self.folded.entry(key).and_modify(settle).or_insert(index);
        }
        self.items.push(item);
    }

    /// The error finishes a sentence on the reference.
    pub fn find(&self, keys: Keys) -> Result<&T, String> {
        let exact = keys.local.and_then(|id| *self.ids.get(id)?);
        match exact.or_else(|| keys.folded().find_map(|key| *self.folded.get(key.as_ref())?)) {
            Some(index) => Ok(&self.items[index]),
            None => Err(match keys.folded().find(|key| self.folded.contains_key(key.as_ref())) {
                Some(key) => format!("\"{}\" leads to two different definitions", excerpt(&key)),
                None => keys.failure(),
            }),
        }
    }

    pub fn items(&self) -> &[T] {
        &self.items
    }
}

/// The references that no check needs, kept only to say which of them are broken.
#[derive(Default)]
pub(super) struct Links<'a> {
    defined: FxHashSet<Cow<'a, str>>,
    pending: Vec<(&'a str, Keys<'a>, usize)>,
    /// The keys of the plates that a slot names as its lug.
    pub lugs: FxHashSet<Cow<'a, str>>,
}

impl<'a> Links<'a> {
    pub fn note(&mut self, tag: &Tag<'a>) {
        match tag.name {
            "Panel" | "Plate" | "Bracket" | "Stiffener" | "EdgeReinforcement" | "Pillar" | "Seam" | "RefPlane"
            | "FreeEdgeCurve3D" | "Hole2DContour" | "SurfaceCollection" | "Plane3D" | "NURBSSurface"
            | "ExtrudedSurface" | "Cylinder3D" | "Cone3D" | "Sphere3D" | "Surface" | "RadialCylinder" => {
                self.defined.extend(Keys::of_definition(tag).folded());
            }
            "OcxItemPtr"
            | "GridRef"
            | "UnboundedGridRef"
            | "SurfaceRef"
            | "UnboundedSurfaceRef"
            | "PanelRef"
            | "SeamRef"
            | "EdgeCurveRef"
            | "StiffenerRef"
            | "EdgeReinforcementRef"
            | "PlateRef"
            | "PillarRef"
            | "BracketRef"
            | "ConnectedBracketRef"
            | "WebStiffenerRef"
            | "HoleContourRef" => {
                let keys = Keys::of_reference(tag);
                if !self.leads_somewhere(keys) {
                    self.pending.push((tag.name, keys, tag.offset));
                }
            }
            "LugPlateRef" => self.lugs.extend(Keys::of_reference(tag).folded()),
            _ => {}
        }
    }

    fn leads_somewhere(&self, keys: Keys) -> bool {
        keys.folded().any(|key| self.defined.contains(key.as_ref()))
    }

    /// One warning for each kind of reference.
    pub fn report_broken(&self, report: &Report) {
        let mut broken = BTreeMap::new();
        for &(name, keys, offset) in self.pending.iter().filter(|(_, keys, _)| !self.leads_somewhere(*keys)) {
            broken.entry(name).or_insert((keys, offset, 0)).2 += 1;
        }
        for (name, (keys, offset, times)) in broken {
            let more = if times > 1 { format!(" (and {} of this kind)", count(times - 1, "other")) } else { "".into() };
            let failure = keys.failure();
            report.at(
                offset,
                format!(
                    "the reference {name} {failure}{more}; the parts' own contours are used, \
                     so export its target too only if it supports them"
                ),
            );
        }
    }
}
