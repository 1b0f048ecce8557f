//! An office's own names for sheets, columns and words, as the project's settings state them.

use std::collections::BTreeMap;

use hullcheck_model::text::fold;
use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::vocabulary::{self, IGNORE};

/// The `[mapping]` table of the settings. Its names match whatever their case and punctuation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Stated")]
pub struct Mapping {
    sheets: FxHashMap<String, String>,
    columns: FxHashMap<String, String>,
    words: FxHashMap<String, String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Stated {
    sheets: BTreeMap<String, String>,
    #[serde(alias = "headers")]
    columns: BTreeMap<String, String>,
    #[serde(alias = "values")]
    words: BTreeMap<String, String>,
}

impl TryFrom<Stated> for Mapping {
    type Error = String;

    fn try_from(stated: Stated) -> Result<Self, String> {
        let is_ours = |name: &&String| !name.eq_ignore_ascii_case(IGNORE);
        if let Some(name) = stated.sheets.values().filter(is_ours).find(|name| vocabulary::kind_named(name).is_none()) {
            let hint = vocabulary::suggest(name, vocabulary::sheet_names());
            return Err(format!("\"{name}\" is not a sheet of the schedule{hint}"));
        }
        if let Some(name) = stated.columns.values().filter(is_ours).find(|name| !vocabulary::is_header_or_item(name)) {
            let hint = vocabulary::suggest(name, vocabulary::column_names());
            return Err(format!("\"{name}\" is not a column or Vessel item of the schedule{hint}"));
        }
        let keyed = |names: BTreeMap<String, String>| names.into_iter().map(|(own, ours)| (key(&own), ours)).collect();
        Ok(Self { sheets: keyed(stated.sheets), columns: keyed(stated.columns), words: keyed(stated.words) })
    }
}

/// A name of signs alone, such as `#`, is kept as it is.
fn key(name: &str) -> String {
    Some(fold(name)).filter(|folded| !folded.is_empty()).unwrap_or_else(|| name.trim().into())
}

fn find<'a>(names: &'a FxHashMap<String, String>, own: &str) -> Option<&'a str> {
    if names.is_empty() { None } else { names.get(&key(own)).map(String::as_str) }
}

impl Mapping {
    pub(super) fn sheet(&self, own: &str) -> Option<&str> {
        find(&self.sheets, own)
    }

    /// An entry written `tab!header` holds on that tab alone.
    pub(super) fn column(&self, tab: &str, own: &str) -> Option<&str> {
        if self.columns.is_empty() {
            return None;
        }
        find(&self.columns, &format!("{tab}!{own}")).or_else(|| find(&self.columns, own))
    }

    pub(super) fn word(&self, own: &str) -> Option<&str> {
        find(&self.words, own)
    }
}
