//! Replacing a workbook that someone may have open, or may have edited.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::Note;
use super::staged::Staged;
use crate::digest::sha256;

/// How many other names are tried for a workbook whose own name is held.
const STAND_INS: usize = 9;

pub fn is_workbook(name: &str) -> bool {
    name.rsplit_once('.').is_some_and(|(_, ending)| ["xlsx", "xlsm"].contains(&ending.to_ascii_lowercase().as_str()))
}

/// One output, under its own name and under those that stand in for it.
pub struct Workbook<'a> {
    pub folder: &'a Path,
    pub name: &'a str,
    /// The SHA-256 of each version that the program wrote, the newest last.
    pub versions: &'a [String],
}

impl Workbook<'_> {
    /// Its own name, then the stand-ins.
    fn names(&self) -> impl Iterator<Item = String> {
        (0..=STAND_INS).map(|number| match number {
            0 => self.name.to_owned(),
            1 => with_remark(self.name, "new"),
            _ => with_remark(self.name, &format!("new {number}")),
        })
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    pub fn exists(&self) -> bool {
        self.names().any(|name| self.path(&name).exists())
    }

    pub fn has_stand_in(&self) -> bool {
        self.names().skip(1).any(|name| self.path(&name).exists())
    }

    /// The versions that are on the disk. Where a file cannot be read, any of them may be.
    pub fn versions_present(&self) -> Vec<String> {
        let mut present = Vec::new();
        for name in self.names() {
            match fs::read(self.path(&name)) {
                Ok(bytes) => present.push(sha256(&bytes)),
                Err(error) if error.kind() == ErrorKind::NotFound => {}
                Err(_) => return self.versions.to_vec(),
            }
        }
        self.versions.iter().filter(|version| present.contains(version)).cloned().collect()
    }

    /// The name and bytes of the newest version that is on the disk unedited.
    pub fn newest(&self) -> Option<(String, Vec<u8>)> {
        let copies = self.names().filter_map(|name| {
            let bytes = fs::read(self.path(&name)).ok()?;
            let digest = sha256(&bytes);
            Some((self.versions.iter().position(|version| *version == digest)?, name, bytes))
        });
        copies.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, name, bytes)| (name, bytes))
    }

    /// Puts the newest version, which `staged` holds, under the first name that can be replaced.
    pub fn replace(&self, staged: &Staged, notes: &mut Vec<Note>) -> io::Result<()> {
        let mut first_error = None;
        for name in self.names() {
            match self.replace_at(&name, staged, notes) {
                Ok(()) => {
                    self.remove_stand_ins(Some(&name), notes);
                    if name != self.name {
                        notes.push(Note::Held { name: self.name.into(), stand_in: name });
                    }
                    return Ok(());
                }
                Err(error) => _ = first_error.get_or_insert(error),
            }
        }
        first_error.map_or(Ok(()), Err)
    }

    fn replace_at(&self, name: &str, staged: &Staged, notes: &mut Vec<Note>) -> io::Result<()> {
        match self.keep_if_edited(name, notes)? {
            Some(version) if Some(&version) == self.versions.last() => Ok(()),
            _ => staged.move_to(&self.path(name)),
        }
    }

    /// Gives the workbook its own name back, if that is free again.
    pub fn catch_up(&self, staging: &Path, notes: &mut Vec<Note>) {
        let Some((name, bytes)) = self.newest() else { return };
        if name != self.name {
            // The stand-in is copied, since by now someone may have that one open.
            let free = fs::File::options().write(true).open(self.path(self.name));
            let free =
                free.map(drop).or_else(|error| if error.kind() == ErrorKind::NotFound { Ok(()) } else { Err(error) });
            let replaced = free.and_then(|()| self.replace_at(self.name, &Staged::write(staging, &bytes)?, notes));
            if replaced.is_err() {
                return;
            }
            notes.push(Note::CaughtUp { name: self.name.into() });
        }
        self.remove_stand_ins(None, notes);
    }

    /// Whether it is gone, under every name.
    pub fn remove(&self, notes: &mut Vec<Note>) -> bool {
        self.names().for_each(|name| self.remove_at(&name, notes));
        !self.exists()
    }

    fn remove_stand_ins(&self, except: Option<&str>, notes: &mut Vec<Note>) {
        self.names().skip(1).filter(|name| Some(name.as_str()) != except).for_each(|name| self.remove_at(&name, notes));
    }

    /// A file that is still open stays until a later run.
    fn remove_at(&self, name: &str, notes: &mut Vec<Note>) {
        if let Ok(Some(_)) = self.keep_if_edited(name, notes) {
            let _ = fs::remove_file(self.path(name));
        }
    }

    /// Renames the file if the program did not write it as it is. Gives the version that remains under `name`.
    fn keep_if_edited(&self, name: &str, notes: &mut Vec<Note>) -> io::Result<Option<String>> {
        let version = match fs::read(self.path(name)) {
            Ok(bytes) => sha256(&bytes),
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            Err(error) => return Err(error),
        };
        if self.versions.contains(&version) {
            return Ok(Some(version));
        }
        let remark = format!("edited {}", crate::clock::now().replace(':', "."));
        let mut kept_as = with_remark(self.name, &remark);
        for number in 2.. {
            if fs::symlink_metadata(self.path(&kept_as)).is_err() {
                break;
            }
            kept_as = with_remark(self.name, &format!("{remark}, {number}"));
        }
        fs::rename(self.path(name), self.path(&kept_as))?;
        notes.push(Note::SetAside { name: name.into(), kept_as });
        Ok(None)
    }
}

/// `check-sheets (new).xlsx`.
fn with_remark(name: &str, remark: &str) -> String {
    let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
    format!("{stem} ({remark}).{ending}")
}
