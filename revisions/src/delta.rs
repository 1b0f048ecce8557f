//! How one member differs from its former self.

use hullcheck_checker::Status;
use hullcheck_model::text::count;

use crate::fields::{self, CHECKED_AS, Difference};
use crate::matching::{Link, Version};
use crate::snapshot::{Model, Part, Role};
use crate::verdicts::{self, Shift};
use crate::{Change, Impact, Kind, Reading};

/// A member whose values or results differ.
pub(crate) struct Delta<'a> {
    pub old: Vec<&'a Part>,
    pub new: Vec<&'a Part>,
    /// The part that names it, in the newer design unless it was removed.
    pub part: &'a Part,
    pub model: &'a Model,
    pub kind: Kind,
    pub differences: Vec<Difference>,
    pub shifts: Vec<Shift<'a>>,
}

impl<'a> Delta<'a> {
    pub fn of(link: &Link, versions: [&Version<'a>; 2], with_results: bool) -> Option<Self> {
        let models = versions.map(|version| version.model);
        let [old, new]: [Vec<_>; 2] = [(&link.old, versions[0]), (&link.new, versions[1])]
            .map(|(parts, version)| parts.iter().map(|index| version.part(*index)).collect());
        let (kind, part, model) = match (old.first(), new.first()) {
            (Some(_), Some(part)) => (Kind::Changed, *part, models[1]),
            (None, part) => (Kind::Added, *part?, models[1]),
            (Some(part), None) => (Kind::Removed, *part, models[0]),
        };
        let mut differences = Vec::new();
        let mut same_cells = false;
        if let ([before], [after]) = (&old[..], &new[..]) {
            same_cells = versions[0].hashes.cells(before) == versions[1].hashes.cells(after);
            if before.cad.is_some() && after.cad.is_some() && !part.derived {
                differences.extend(fields::of_shape(before.shape(), after.shape()));
            } else if before.id != after.id && model.group(part).role == Role::Members && !part.derived {
                let renamed = Difference::new("ID", text(&before.id), text(&after.id), "", false);
                differences.push(Difference { words: Some(format!("renamed from {}", before.id)), ..renamed });
            }
        } else if kind == Kind::Changed {
            let [from, to] = [&old, &new].map(|parts| Reading::Number(parts.len() as f64));
            let words = if old.len() == 1 {
                format!("split into {}", names(&new))
            } else {
                format!("merged from {}", names(&old))
            };
            differences.push(Difference::new("Pieces", from, to, "", part.derived).of_shape(Some(words)));
        }
        if !same_cells {
            differences.extend(fields::of_cells(models, [&old, &new]));
        }
        if let Some(before) = old.first().map(|it| models[0].group(it)).filter(|before| *before != model.group(part)) {
            differences.push(Difference::new(CHECKED_AS, text(&before.name), text(&model.group(part).name), "", true));
        }
        let shifts = if with_results { verdicts::shifts(models, [&old, &new], kind) } else { Vec::new() };
        let delta = Self { old, new, part, model, kind, differences, shifts };
        (delta.is_edited() || !delta.shifts.is_empty()).then_some(delta)
    }

    pub fn role(&self) -> Role {
        self.model.group(self.part).role
    }

    pub fn sheet(&self) -> &'a str {
        &self.model.group(self.part).name
    }

    pub fn edits(&self) -> impl Iterator<Item = &Difference> {
        self.differences.iter().filter(|it| !it.field.derived)
    }

    /// Whether someone changed the member itself, and not only what surrounds it.
    pub fn is_edited(&self) -> bool {
        !self.part.derived && (self.kind != Kind::Changed || self.edits().next().is_some())
    }

    pub fn summary(&self) -> String {
        let values = || {
            let side = usize::from(self.kind == Kind::Added);
            let telling =
                self.edits().filter(|it| self.part.cad.is_some() || self.role() == Role::List || is_scantling(it));
            let told: Vec<_> =
                telling.take(5).map(|it| format!("{} {}", it.field.noun(), it.field.texts()[side])).collect();
            if told.is_empty() { String::new() } else { format!(" ({})", told.join(", ")) }
        };
        let failed = self.shifts.iter().any(|shift| shift.old.is_some_and(|it| it.outcome.status == Status::Fail));
        match self.kind {
            Kind::Added => format!("added{}", values()),
            Kind::Removed if failed => format!("removed while failing, not fixed{}", values()),
            Kind::Removed => format!("removed{}", values()),
            Kind::Changed => self.edits().map(Difference::text).collect::<Vec<_>>().join(", "),
        }
    }

    /// Without its results.
    pub fn change(&self) -> Change {
        let subjects = |parts: &[&Part]| parts.iter().map(|part| part.id.clone()).collect();
        let kept_name = matches!((&self.old[..], &self.new[..]), ([old], [new]) if old.id == new.id);
        let is_renamed = self.kind == Kind::Changed && !kept_name && self.role() != Role::List;
        // The pieces of a split part are measured anew, which tells nothing unless a result moved.
        let tells = self.kind == Kind::Changed && !self.shifts.is_empty();
        let shown = |it: &&Difference| !it.field.derived || (tells && it.field.old != it.field.new);
        Change {
            summary: self.summary(),
            was: if is_renamed { subjects(&self.old) } else { Vec::new() },
            pieces: if self.new.len() > 1 { subjects(&self.new) } else { Vec::new() },
            fields: self.differences.iter().filter(shown).map(|it| it.field.clone()).collect(),
            ..self.bare()
        }
    }

    pub fn bare(&self) -> Change {
        Change {
            subject: self.part.id.clone(),
            sheet: self.sheet().into(),
            kind: self.kind,
            impact: Impact::Other,
            summary: String::new(),
            was: Vec::new(),
            pieces: Vec::new(),
            source: self.model.source(self.part),
            fields: Vec::new(),
            verdicts: Vec::new(),
            margins: Vec::new(),
            effects: Vec::new(),
            further_margins: 0,
        }
    }
}

pub(crate) fn text(text: &str) -> Reading {
    Reading::Text(text.into())
}

fn is_scantling(difference: &Difference) -> bool {
    use hullcheck_model::schema::{member, plates};
    [plates::THICKNESS.0, member::PROFILE.0, member::MATERIAL.0].iter().any(|it| it.name == difference.field.name)
}

/// "A and B", or "A, B and 5 more parts".
fn names(parts: &[&Part]) -> String {
    match parts {
        [first, second] => format!("{} and {}", first.id, second.id),
        [first, second, rest @ ..] => format!("{}, {} and {}", first.id, second.id, count(rest.len(), "more part")),
        _ => count(parts.len(), "part"),
    }
}
