//! What is said of a revision without its model.

use std::collections::BTreeMap;

use hullcheck_checker::Status;
use serde::{Deserialize, Serialize};

/// A file that a revision was read from.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Input {
    pub name: String,
    /// In hexadecimal.
    pub sha256: String,
}

/// The highest utilisation on one sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Margin {
    pub sheet: String,
    pub subject: String,
    pub book: String,
    pub clause: String,
    pub quantity: String,
    pub status: Status,
    pub utilisation: f32,
}

/// When and from what a snapshot was made, and what it came to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stamp {
    /// Counts from 1. `None` outside a history.
    pub revision: Option<u32>,
    /// What to call a snapshot that is no revision, such as the name of its file or folder.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
    /// Seconds since 1970, UTC.
    pub time: i64,
    /// The version of hullcheck, and so of its rules.
    pub program: String,
    pub inputs: Vec<Input>,
    pub vessel: Option<String>,
    pub drawing_revision: Option<String>,
    /// The verdict in one sentence. `None` for a design that was not assessed.
    pub headline: Option<String>,
    /// How many results have each status.
    pub tally: BTreeMap<Status, usize>,
    /// One for each sheet, the worst first.
    pub margins: Vec<Margin>,
    /// Equal for equal designs and results, whatever their GUIDs and the order of their rows.
    pub content: String,
}

impl Stamp {
    pub fn count(&self, status: Status) -> usize {
        self.tally.get(&status).copied().unwrap_or(0)
    }

    /// "2 fail, 40 pass".
    pub fn tally_text(&self) -> String {
        self.tally.iter().map(|(status, n)| format!("{n} {status}")).collect::<Vec<_>>().join(", ")
    }

    /// "2026-03-01 14:05", by this computer's time zone.
    pub fn local_time(&self) -> String {
        let local = |time: jiff::Timestamp| time.to_zoned_datetime(jiff::tz::TimeZone::system());
        jiff::Timestamp::from_second(self.time)
            .map_or_else(|_| "?".into(), |time| local(time).strftime("%Y-%m-%d %H:%M").to_string())
    }

    /// "revision 3", or else its label, or else the names of its inputs.
    pub fn title(&self) -> String {
        match self.revision {
            Some(number) => format!("revision {number}"),
            None if !self.label.is_empty() => self.label.clone(),
            None if self.inputs.is_empty() => "an unnamed design".into(),
            None => self.inputs.iter().map(|input| input.name.as_str()).collect::<Vec<_>>().join(", "),
        }
    }

    pub(crate) fn is_assessed(&self) -> bool {
        self.headline.is_some()
    }
}
