//! The record of what was published, by which a later run knows its own files.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Component, Path};

use serde::{Deserialize, Serialize};

const FORMAT: u32 = 1;

#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ledger {
    format: u32,
    /// The inputs of the last good run.
    pub inputs: Vec<String>,
    /// Each output by name. For a workbook, the SHA-256 of each version that may be on the disk, the newest last.
    pub outputs: BTreeMap<String, Vec<String>>,
}

impl Ledger {
    /// Empty if the record is missing or damaged. Every workbook then counts as edited, so none is lost.
    pub fn load(path: &Path) -> Self {
        let read = fs::read(path).ok().and_then(|bytes| serde_json::from_slice::<Self>(&bytes).ok());
        let empty = || Self { format: FORMAT, inputs: Vec::new(), outputs: BTreeMap::new() };
        let mut ledger = read.filter(|ledger| ledger.format == FORMAT).unwrap_or_else(empty);
        // Outputs are removed by these names, so none may lead out of the folder.
        ledger.outputs.retain(|name, _| Path::new(name).components().all(|part| matches!(part, Component::Normal(_))));
        ledger
    }
}
