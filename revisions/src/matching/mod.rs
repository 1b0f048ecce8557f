//! Which parts of two designs are the same member.

mod cad;
mod rows;

use std::collections::BTreeMap;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::snapshot::digest::Hashes;
use crate::snapshot::{Model, Part, Role};

/// The places of one member among the old parts and the new. It has none on one side if it was added or removed, and
/// several if it was split or merged.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub old: Vec<usize>,
    pub new: Vec<usize>,
}

/// One of the two designs.
pub(crate) struct Version<'a> {
    pub model: &'a Model,
    pub hashes: Hashes,
}

impl<'a> Version<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, hashes: Hashes::new(model) }
    }

    pub fn part(&self, index: usize) -> &'a Part {
        &self.model.parts[index]
    }
}

/// The parts that may be matched with each other.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Family<'a> {
    /// A drawn part stays itself when it is taken for another kind of member.
    Drawn,
    /// A member that was put together from drawn parts.
    Assembled(&'a str),
    Identified(&'a str),
    Listed(&'a str),
}

/// The parts of one family that have no link yet.
struct Pool<'a, 'b> {
    versions: [&'b Version<'a>; 2],
    old: Vec<usize>,
    new: Vec<usize>,
    links: &'b mut Vec<Link>,
}

/// A link for every part, in the order of the newer design, with the vessel first and the removed last.
pub(crate) fn link(old: &Version, new: &Version) -> Vec<Link> {
    let mut families: BTreeMap<Family, [Vec<usize>; 2]> = BTreeMap::new();
    for (side, model) in [old.model, new.model].into_iter().enumerate() {
        for (index, part) in model.parts.iter().enumerate().skip(1) {
            let group = model.group(part);
            let family = match (&part.cad, group.role) {
                _ if model.is_cut(part) => Family::Identified(&group.name),
                (Some(_), _) if part.derived => Family::Assembled(&group.name),
                (Some(_), _) => Family::Drawn,
                (None, Role::List) => Family::Listed(&group.name),
                (None, _) => Family::Identified(&group.name),
            };
            families.entry(family).or_default()[side].push(index);
        }
    }
    let mut links = vec![Link { old: vec![0], new: vec![0] }];
    let (mut removed, mut added) = (Vec::new(), Vec::new());
    for (family, [old_parts, new_parts]) in families {
        let mut pool = Pool { versions: [old, new], old: old_parts, new: new_parts, links: &mut links };
        match family {
            Family::Drawn | Family::Assembled(_) => pool.match_drawn(),
            Family::Identified(_) => pool.match_identified(),
            Family::Listed(_) => pool.match_listed(),
        }
        removed.append(&mut pool.old);
        added.append(&mut pool.new);
    }
    // A member that was typed and is now drawn, or the reverse, keeps its sheet and its subject.
    let mut rest = Pool { versions: [old, new], old: removed, new: added, links: &mut links };
    rest.pair_by(
        |version, part| {
            let group = version.model.group(part);
            (group.role == Role::Members).then_some((&group.name, &part.id))
        },
        |old, new| old.cad.is_some() != new.cad.is_some(),
    );
    let (removed, added) = (rest.old, rest.new);
    links.extend(removed.into_iter().map(|index| Link { old: vec![index], new: Vec::new() }));
    links.extend(added.into_iter().map(|index| Link { old: Vec::new(), new: vec![index] }));
    links.sort_by_key(|link| (link.new.first().copied().unwrap_or(usize::MAX), link.old.first().copied()));
    links
}

impl<'a> Pool<'a, '_> {
    fn is_spent(&self) -> bool {
        self.old.is_empty() || self.new.is_empty()
    }

    fn old_part(&self, index: usize) -> &'a Part {
        self.versions[0].part(index)
    }

    fn new_part(&self, index: usize) -> &'a Part {
        self.versions[1].part(index)
    }

    /// Takes each proposed link whose parts are all still free, the first proposals first.
    fn accept(&mut self, proposals: impl IntoIterator<Item = Link>) {
        let mut taken = self.versions.map(|version| vec![false; version.model.parts.len()]);
        for link in proposals {
            if link.old.iter().all(|i| !taken[0][*i]) && link.new.iter().all(|i| !taken[1][*i]) {
                link.old.iter().for_each(|i| taken[0][*i] = true);
                link.new.iter().for_each(|i| taken[1][*i] = true);
                self.links.push(link);
            }
        }
        self.old.retain(|i| !taken[0][*i]);
        self.new.retain(|i| !taken[1][*i]);
    }

    fn accept_pairs(&mut self, pairs: impl IntoIterator<Item = (usize, usize)>) {
        self.accept(pairs.into_iter().map(|(old, new)| Link { old: vec![old], new: vec![new] }));
    }

    /// Links parts that share a key which no other free part has, where `confirm` agrees.
    fn pair_by<K: Eq + Hash>(
        &mut self,
        key: impl Fn(&Version<'a>, &'a Part) -> Option<K>,
        confirm: impl Fn(&Part, &Part) -> bool,
    ) {
        if self.is_spent() {
            return;
        }
        let mut holders: FxHashMap<K, [(u32, usize); 2]> = FxHashMap::default();
        holders.reserve(self.new.len());
        for (side, parts) in [&self.old, &self.new].into_iter().enumerate() {
            for &index in parts {
                if let Some(key) = key(self.versions[side], self.versions[side].part(index)) {
                    let held = &mut holders.entry(key).or_default()[side];
                    *held = (held.0 + 1, index);
                }
            }
        }
        let sole = holders.into_values().filter(|[old, new]| old.0 == 1 && new.0 == 1).map(|[old, new]| (old.1, new.1));
        let pairs: Vec<_> = sole.filter(|(old, new)| confirm(self.old_part(*old), self.new_part(*new))).collect();
        self.accept_pairs(pairs);
    }
}
