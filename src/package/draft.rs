//! A package while it is put together. It appears under its name whole or not at all.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind};
use std::path::{Path, PathBuf};

use hullcheck_exporters::Enclosure;
use tempfile::TempDir;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::manifest::{self, Manifest};
use super::{DRAWINGS, files_below};
use crate::digest::{sha256, sha256_of_file};
use crate::folder::PACKAGE_MANIFEST;

pub struct Draft {
    out: PathBuf,
    /// Hidden, and on the drive of `out`.
    scratch: TempDir,
    /// The path in the package of each drawing, by where it came from.
    drawings: BTreeMap<PathBuf, String>,
}

fn is_zip(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("zip"))
}

/// Whether a package can be written at `out` with nothing lost.
pub fn is_free(out: &Path) -> bool {
    match fs::read_dir(out) {
        Ok(mut entries) => !is_zip(out) && entries.next().is_none(),
        Err(_) => out.symlink_metadata().is_err(),
    }
}

impl Draft {
    pub fn new(out: &Path) -> io::Result<Self> {
        let out = std::path::absolute(out)?;
        let beside = if out.is_dir() { &out } else { out.parent().unwrap_or(&out) };
        fs::create_dir_all(beside)?;
        let scratch = tempfile::Builder::new().prefix(".unfinished-package-").tempdir_in(beside)?;
        Ok(Self { out, scratch, drawings: BTreeMap::new() })
    }

    pub fn folder(&self) -> PathBuf {
        self.scratch.path().join("package")
    }

    fn place(&self, path: &str) -> io::Result<PathBuf> {
        if !manifest::is_inside(path) {
            return Err(io::Error::other(format!("\"{path}\" is no name that every system can open; rename it")));
        }
        let place = self.folder().join(path);
        place.parent().map_or(Ok(()), fs::create_dir_all)?;
        Ok(place)
    }

    pub fn write(&self, path: &str, bytes: &[u8]) -> io::Result<()> {
        fs::write(self.place(path)?, bytes)
    }

    /// Copies in a drawing that the schedule names. Only a file of the project can be sent out this way.
    pub fn enclose(&mut self, project: &Path, listed: &str) -> io::Result<Enclosure> {
        let missing = |why: &str| Ok(Enclosure::Missing(format!("{listed} {why}")));
        let named = project.join(listed.trim_matches('"').replace('\\', "/"));
        let source = match named.canonicalize() {
            Ok(source) if !source.starts_with(project.canonicalize()?) => {
                return missing("lies outside the project folder; copy it in");
            }
            Ok(source) if source.is_file() => source,
            Ok(_) => return missing("is not a file; name each drawing's own file"),
            Err(_) => return missing("is not in the project folder; correct its path, or copy it in"),
        };
        if let Some(path) = self.drawings.get(&source) {
            return Ok(Enclosure::Enclosed(path.clone()));
        }
        let Ok(mut file) = File::open(&source) else {
            return missing("cannot be opened; close the program that holds it, and check that you may read it");
        };
        let name = named.file_name().unwrap_or_default().to_string_lossy();
        let (mut path, mut copy) = (format!("{DRAWINGS}{name}"), 1);
        while self.drawings.values().any(|taken| taken.to_lowercase() == path.to_lowercase()) {
            copy += 1;
            path = format!("{DRAWINGS}({copy}) {name}");
        }
        io::copy(&mut file, &mut File::create_new(self.place(&path)?)?)?;
        self.drawings.insert(source, path.clone());
        Ok(Enclosure::Enclosed(path))
    }

    /// Lists the files in `manifest`, and puts the package in place. Returns the manifest's SHA-256.
    pub fn finish(self, manifest: &mut Manifest) -> io::Result<String> {
        let folder = self.folder();
        for (path, entry) in files_below(&folder)? {
            let (bytes, sha256) = sha256_of_file(entry.path())?;
            manifest.files.push(manifest::File { path, bytes, sha256 });
        }
        let json = serde_json::to_string_pretty(manifest)? + "\n";
        self.write(PACKAGE_MANIFEST, json.as_bytes())?;

        let taken = || io::Error::new(ErrorKind::AlreadyExists, "something else has been written there meanwhile");
        if is_zip(&self.out) {
            let zip = self.scratch.path().join("package.zip");
            pack(&folder, &zip)?;
            // Claiming the name first keeps the rename from replacing another's file.
            drop(File::create_new(&self.out)?);
            fs::rename(zip, &self.out).inspect_err(|_| drop(fs::remove_file(&self.out)))?;
        } else if self.scratch.path().starts_with(&self.out) {
            // The user's own empty folder may be open elsewhere, so it is filled and not replaced. The manifest goes
            // first, so that a watcher never takes the copies for inputs.
            if fs::read_dir(&self.out)?.count() > 1 {
                return Err(taken());
            }
            fs::rename(folder.join(PACKAGE_MANIFEST), self.out.join(PACKAGE_MANIFEST))?;
            for entry in fs::read_dir(&folder)?.collect::<io::Result<Vec<_>>>()? {
                fs::rename(entry.path(), self.out.join(entry.file_name()))?;
            }
        } else if is_free(&self.out) {
            fs::rename(folder, &self.out)?;
        } else {
            return Err(taken());
        }
        Ok(sha256(json.as_bytes()))
    }
}

/// The zip depends on the files' names and bytes alone.
fn pack(folder: &Path, zip: &Path) -> io::Result<()> {
    let mut writer = ZipWriter::new(BufWriter::new(File::create_new(zip)?));
    let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default()).unix_permissions(0o644);
    for (path, entry) in files_below(folder)? {
        let mut file = File::open(entry.path())?;
        writer.start_file(path, options.compression_level(Some(3)).large_file(file.metadata()?.len() >= 1 << 31))?;
        io::copy(&mut file, &mut writer)?;
    }
    writer.finish()?.into_inner()?.sync_all()
}
