//! The list of a package's files, with their checksums.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{INPUTS, REPORT};
use crate::publish::{CHECK_SHEETS, RESULTS};

pub const FORMAT: u64 = 1;
pub const PROGRAM: &str = concat!("hullcheck ", env!("CARGO_PKG_VERSION"));

#[derive(Debug, Serialize, Deserialize)]
pub struct Manifest {
    pub format: u64,
    pub program: String,
    pub vessel: Option<String>,
    pub document: Option<String>,
    pub drawing_revision: Option<String>,
    /// Of the project's history.
    pub revision: u32,
    pub issued: String,
    /// As it was stated. Empty for everything that was submitted.
    pub scope: Vec<String>,
    pub verdict: String,
    pub ready: bool,
    pub outstanding: Vec<String>,
    /// The SHA-256 of the previous package's manifest.
    pub previous: Option<String>,
    /// By path.
    pub files: Vec<File>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct File {
    /// Within the package, with forward slashes.
    pub path: String,
    pub bytes: u64,
    pub sha256: String,
}

/// Whether a path names a file within the package on every system.
pub fn is_inside(path: &str) -> bool {
    let has_drive = path.as_bytes().get(1) == Some(&b':');
    !has_drive && !path.contains(['\\', '\0']) && path.split('/').all(|part| !matches!(part, "" | "." | ".."))
}

impl Manifest {
    /// The error finishes "the manifest …".
    pub fn parse(bytes: &[u8]) -> Result<Self, String> {
        let damaged = |error: serde_json::Error| format!("is damaged: {error}");
        // The format is read first, since a later one may have other fields.
        let written: serde_json::Value = serde_json::from_slice(bytes).map_err(damaged)?;
        match written["format"].as_u64() {
            Some(FORMAT) => {}
            Some(later) if later > FORMAT => {
                return Err(format!("is of format {later}, and {PROGRAM} reads format {FORMAT}; update hullcheck"));
            }
            _ => return Err("is damaged: it states no known format".into()),
        }
        let manifest: Self = serde_json::from_slice(bytes).map_err(damaged)?;

        let mut paths = BTreeSet::new();
        for File { path, sha256, .. } in &manifest.files {
            if !is_inside(path) {
                return Err(format!("points outside the package, to \"{path}\""));
            } else if sha256.len() != 64 || !sha256.bytes().all(|digit| digit.is_ascii_hexdigit()) {
                return Err(format!("is damaged: what it gives for {path} is no SHA-256"));
            } else if !paths.insert(path.as_str()) {
                return Err(format!("is damaged: it lists {path} twice"));
            }
        }
        if let Some(name) = [REPORT, CHECK_SHEETS, RESULTS].into_iter().find(|name| !paths.contains(name)) {
            return Err(format!("is damaged: it does not list {name}"));
        } else if !paths.iter().any(|path| path.starts_with(INPUTS)) {
            return Err("is damaged: it lists no input".into());
        } else if manifest.ready != manifest.outstanding.is_empty() {
            return Err("is damaged: `ready` and `outstanding` contradict each other".into());
        }
        Ok(manifest)
    }

    /// "HC-101 revision B, issued 2026-03-09".
    pub fn title(&self) -> String {
        let name = self.document.as_deref().unwrap_or("package");
        match &self.drawing_revision {
            Some(mark) => format!("{name} revision {mark}, issued {}", self.issued),
            None => format!("{name} at check revision {}, issued {}", self.revision, self.issued),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SAMPLE: &str = include_str!("../../tests/package-format-1.json");

    #[test]
    fn a_manifest_of_format_1_is_read_and_written_back_as_it_was() {
        let manifest = Manifest::parse(SAMPLE.as_bytes()).unwrap();
        assert_eq!(manifest.title(), "HC-101 revision B, issued 2026-03-09");
        assert_eq!(serde_json::to_string_pretty(&manifest).unwrap(), SAMPLE.trim_end());
    }

    #[test]
    fn a_faulty_manifest_is_refused_with_its_cause() {
        let input = "inputs/schedule.xlsx";
        let outside = ["../x", "/x", "inputs/../../x", "C:/x", "C:x", "inputs\\\\..\\\\..\\\\x", ""];
        let faults = [
            ("\"format\": 1", "\"format\": 2", "format 2"),
            ("\"format\": 1,", "", "no known format"),
            ("\"files\"", "\"flies\"", "missing field `files`"),
            ("\"sha256\": \"", "\"sha256\": \"0", "no SHA-256"),
            ("\"ready\": false", "\"ready\": true", "contradict"),
            (input, RESULTS, "twice"),
            (input, "notes.txt", "no input"),
            (REPORT, "other.pdf", "does not list"),
        ];
        for (old, new, cause) in faults.into_iter().chain(outside.map(|path| (input, path, "points outside"))) {
            let error = Manifest::parse(SAMPLE.replace(old, new).as_bytes()).unwrap_err();
            assert!(error.contains(cause), "{new}: {error}");
        }
        assert!((0..SAMPLE.trim_end().len()).all(|end| Manifest::parse(&SAMPLE.as_bytes()[..end]).is_err()));
    }
}
