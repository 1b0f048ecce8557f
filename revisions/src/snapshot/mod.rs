//! A design and its results, in a form that is small in memory and on disk.
//!
//! Sheets, columns and checks are held by name, so that a snapshot outlives changes to the schema. No working is kept:
//! [`restore`] gives back what a check needs to be worked again.

mod capture;
pub(crate) mod digest;
pub(crate) mod restore;
mod stamp;

use serde::{Deserialize, Serialize};

use hullcheck_checker::Status;
use hullcheck_model::{At, Source};

pub use stamp::{Input, Margin, Stamp};

use crate::shape::Shape;

/// One design, with or without results.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Snapshot {
    pub stamp: Stamp,
    #[serde(deserialize_with = "sound")]
    pub(crate) model: Model,
}

fn sound<'de, D: serde::Deserializer<'de>>(deserializer: D) -> Result<Model, D::Error> {
    Some(Model::deserialize(deserializer)?)
        .filter(Model::is_sound)
        .ok_or_else(|| serde::de::Error::custom("the model is damaged"))
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Model {
    pub groups: Vec<Group>,
    pub columns: Vec<Heading>,
    pub values: Vec<Stored>,
    /// File, sheet and panel names, places and reasons.
    pub words: Vec<String>,
    pub checks: Vec<Clause>,
    /// The vessel comes first.
    pub parts: Vec<Part>,
}

/// The parts of one sheet, or the left-out parts of one kind.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Group {
    /// The sheet's name, or the kind: "bracket".
    pub name: String,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Role {
    Vessel,
    /// A sheet whose rows have IDs.
    Members,
    /// A sheet whose rows have none.
    List,
    LeftOut,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Heading {
    pub name: String,
    pub unit: String,
    pub basis: Basis,
}

/// How a part came by a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Basis {
    /// It states the value itself.
    Own,
    /// The value follows from its shape or its surroundings.
    Measured,
    /// A row of a list, such as an override, gave it the value.
    Imposed,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Stored {
    Number(f64),
    /// A choice, a yes or no, a text or a profile, as a schedule would show it.
    Word(String),
    Steel {
        name: String,
        yield_mpa: f64,
    },
    Aluminium {
        name: String,
        alloy: String,
        temper: Option<String>,
        extruded: Option<bool>,
    },
    Unreadable,
}

/// A cell: its place in [`Model::columns`] and in [`Model::values`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Slot(pub u32, pub u32);

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Clause {
    pub id: String,
    pub book: String,
    pub clause: String,
    pub title: String,
    pub quantity: String,
    pub unit: String,
    pub declaration: bool,
    pub scope: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Part {
    pub id: String,
    pub group: u32,
    pub source: Whence,
    /// Nobody drew or typed it: it was worked out from other parts, as a girder is from its web and its face bar.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub derived: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cad: Option<Cad>,
    pub cells: Box<[Slot]>,
    #[serde(default, skip_serializing_if = "<[_]>::is_empty")]
    pub cases: Box<[Spot]>,
    #[serde(default, skip_serializing_if = "<[_]>::is_empty")]
    pub results: Box<[Outcome]>,
}

/// The file and the sheet among [`Model::words`], and the row or line.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct Whence(pub u32, pub Option<u32>, pub Option<u32>);

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Cad {
    pub guid: Option<Box<str>>,
    /// Whether the part's ID is its name in the export, and not a label made from its place.
    pub named: bool,
    pub panel: Option<u32>,
    pub shape: Shape,
}

/// A case: its place among [`Model::words`], its cells, and the patches of deck that it carries.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Spot(pub u32, pub Box<[Slot]>, pub Box<[Spot]>);

/// A result. Seven digits are more than any comparison of two revisions shows.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(from = "PackedOutcome", into = "PackedOutcome")]
pub(crate) struct Outcome {
    pub check: u32,
    pub status: Status,
    pub case: Option<u32>,
    pub required: Option<f32>,
    pub provided: Option<f32>,
    pub utilisation: Option<f32>,
    /// Among [`Model::words`].
    pub reason: Option<u32>,
}

type PackedOutcome = (u32, Status, Option<u32>, Option<f32>, Option<f32>, Option<f32>, Option<u32>);

impl From<PackedOutcome> for Outcome {
    fn from((check, status, case, required, provided, utilisation, reason): PackedOutcome) -> Self {
        Self { check, status, case, required, provided, utilisation, reason }
    }
}

impl From<Outcome> for PackedOutcome {
    fn from(it: Outcome) -> Self {
        (it.check, it.status, it.case, it.required, it.provided, it.utilisation, it.reason)
    }
}

impl Part {
    /// The cells of the row and of all its cases.
    pub fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.cells.iter().chain(self.cases.iter().flat_map(|case| &case.1))
    }

    pub fn shape(&self) -> &Shape {
        self.cad.as_ref().map_or(&Shape::None, |cad| &cad.shape)
    }

    pub fn case(&self, case: Option<u32>) -> Option<&Spot> {
        self.cases.get(case? as usize)
    }
}

impl Model {
    pub fn word(&self, index: u32) -> &str {
        &self.words[index as usize]
    }

    pub fn group(&self, part: &Part) -> &Group {
        &self.groups[part.group as usize]
    }

    pub fn check(&self, outcome: &Outcome) -> &Clause {
        &self.checks[outcome.check as usize]
    }

    pub fn cell(&self, slot: &Slot) -> (&Heading, &Stored) {
        (&self.columns[slot.0 as usize], &self.values[slot.1 as usize])
    }

    /// The value that holds at a case: the case's own, or else the row's.
    pub fn value(&self, part: &Part, case: Option<u32>, column: &str) -> Option<&Stored> {
        let slots = part.case(case).into_iter().flat_map(|case| &case.1).chain(&part.cells);
        slots.map(|slot| self.cell(slot)).find(|(heading, _)| heading.name == column).map(|(_, value)| value)
    }

    /// Whether the part is a cut through the hull, which is known by its name and not by its shape.
    pub fn is_cut(&self, part: &Part) -> bool {
        let group = self.group(part);
        part.derived && group.role == Role::Members && group.name != hullcheck_model::schema::primary::SHEET.name
    }

    pub fn panel(&self, part: &Part) -> Option<&str> {
        Some(self.word(part.cad.as_ref()?.panel?))
    }

    pub fn source(&self, part: &Part) -> Source {
        let Whence(file, sheet, number) = part.source;
        Source::file(self.word(file)).at(match (sheet.map(|sheet| self.word(sheet).into()), number) {
            (Some(sheet), Some(row)) => At::Row { sheet, row },
            (Some(sheet), None) => At::Sheet(sheet),
            (None, Some(line)) => At::Line(line),
            (None, None) => At::File,
        })
    }

    /// Whether every index points at something, which the rest of the crate relies on.
    pub fn is_sound(&self) -> bool {
        let word = |index: Option<u32>| index.is_none_or(|index| (index as usize) < self.words.len());
        let slots = |slots: &[Slot]| {
            slots.iter().all(|slot| (slot.0 as usize) < self.columns.len() && (slot.1 as usize) < self.values.len())
        };
        let spot = |spot: &Spot| word(Some(spot.0)) && slots(&spot.1);
        let part = |part: &Part| {
            (part.group as usize) < self.groups.len()
                && word(Some(part.source.0))
                && word(part.source.1)
                && word(part.cad.as_ref().and_then(|cad| cad.panel))
                && slots(&part.cells)
                && part.cases.iter().all(|case| spot(case) && case.2.iter().all(|it| spot(it) && it.2.is_empty()))
                && part.results.iter().all(|it| (it.check as usize) < self.checks.len() && word(it.reason))
        };
        self.parts.iter().all(part) && self.parts.first().is_some_and(|first| self.group(first).role == Role::Vessel)
    }
}
