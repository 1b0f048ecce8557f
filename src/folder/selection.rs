//! Which files and subfolders of a project are looked at.

use std::path::Path;

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use hullcheck_watch::{Filter, Interest};

use super::file::Format;
use crate::{publish, settings};

/// The file by which a plan-approval package is known.
pub const PACKAGE_MANIFEST: &str = "hullcheck-package.json";

/// What operating systems leave in any folder.
const SYSTEM_NAMES: [&str; 6] =
    ["thumbs.db", "desktop.ini", "$recycle.bin", "system volume information", "__macosx", "lost+found"];

const TEMPORARY_ENDINGS: [&str; 6] = [".tmp", ".temp", ".part", ".partial", ".crdownload", "~"];

#[derive(Clone, Default)]
pub struct Selection {
    ignored: GlobSet,
}

impl Selection {
    /// Fails with the index of a faulty pattern and what is wrong with it.
    pub fn new<'a>(patterns: impl Iterator<Item = &'a str>) -> Result<Self, (usize, String)> {
        let mut ignored = GlobSetBuilder::new();
        for (index, pattern) in patterns.enumerate() {
            let pattern = pattern.trim().replace('\\', "/");
            let pattern = pattern.trim_end_matches('/');
            if pattern.is_empty() || pattern.starts_with('!') {
                return Err((index, "it is empty or starts with \"!\"".into()));
            }
            // As in a .gitignore file, a pattern with no slash applies at any depth.
            let anchored = match pattern.contains('/') {
                true => pattern.trim_start_matches("./").trim_start_matches('/').to_owned(),
                false => format!("**/{pattern}"),
            };
            let glob = GlobBuilder::new(&anchored).case_insensitive(true).literal_separator(true).build();
            ignored.add(glob.map_err(|error| (index, error.kind().to_string()))?);
        }
        Ok(Self { ignored: ignored.build().map_err(|error| (0, error.kind().to_string()))? })
    }

    fn leaves_out(&self, name: &str) -> bool {
        let last = last_part(name).to_lowercase();
        last.starts_with('.')
            || last.starts_with("~$")
            || TEMPORARY_ENDINGS.iter().any(|ending| last.ends_with(ending))
            || SYSTEM_NAMES.contains(&last.as_str())
            || self.ignored.is_match(name)
    }
}

impl Filter for Selection {
    fn enters(&self, name: &str, path: &Path) -> bool {
        // Deeper down, a folder of this name may be the office's own.
        let outputs = name.eq_ignore_ascii_case(publish::FOLDER) || publish::holds_outputs(path);
        !(outputs || self.leaves_out(name) || holds_package(path))
    }

    fn interest(&self, name: &str) -> Interest {
        if name == settings::FILE || last_part(name) == PACKAGE_MANIFEST {
            Interest::Watched
        } else if self.leaves_out(name) {
            Interest::Ignored
        } else if Format::of(name).is_some() {
            Interest::Watched
        } else {
            Interest::Other
        }
    }
}

pub fn holds_package(folder: &Path) -> bool {
    folder.join(PACKAGE_MANIFEST).exists()
}

fn last_part(name: &str) -> &str {
    name.rsplit('/').next().unwrap_or(name)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_are_sorted_by_their_names() {
        let selection = Selection::new(["*-old.xlsx", "sent\\2025/", "/Top.csv"].into_iter()).unwrap();
        let names = [
            ("aft/HULL.3DOCX", Interest::Watched),
            ("hullcheck.toml", Interest::Watched),
            ("aft/top.csv", Interest::Watched),
            ("lines.dwg", Interest::Other),
            ("top.csv", Interest::Ignored),
            ("aft/Schedule-OLD.xlsx", Interest::Ignored),
            ("aft/~$schedule.xlsx", Interest::Ignored),
            ("._schedule.xlsx", Interest::Ignored),
            ("hull.3docx.tmp", Interest::Ignored),
        ];
        for (name, interest) in names {
            assert_eq!(selection.interest(name), interest, "{name}");
        }
        let folders = [("checks", false), ("aft/checks", true), ("Sent/2025", false), ("sent", true), (".git", false)];
        for (name, entered) in folders {
            assert_eq!(selection.enters(name, Path::new("nowhere")), entered, "{name}");
        }
    }
}
