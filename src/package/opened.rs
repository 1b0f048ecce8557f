//! Reading a package, as a folder or a zip, and testing its files against its manifest.

use std::fs::{self, File};
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use hullcheck_revisions::{History, Snapshot};
use tempfile::TempDir;
use zip::ZipArchive;

use super::manifest::{self, Manifest};
use super::{RECORD, files_below};
use crate::digest::{sha256, sha256_of_file};
use crate::folder::{PACKAGE_MANIFEST, holds_package};

const LARGEST_MANIFEST: u64 = 64 << 20;
const LARGEST_UNPACKED: u64 = 16 << 30;

pub struct Opened {
    pub folder: PathBuf,
    pub manifest: Manifest,
    /// The manifest's own SHA-256, which stands for the whole package.
    pub sha256: String,
    _unpacked: Option<TempDir>,
}

hullcheck_model::choices! {
    Flaw { Missing = "missing", Added = "added", Altered = "altered", Unreadable = "unreadable" }
}

/// Unpacks plain files only, and returns the folder that holds them: the top, or the only one there.
fn unpack(zip: &Path, into: &Path) -> io::Result<PathBuf> {
    let (mut archive, mut room) = (ZipArchive::new(BufReader::new(File::open(zip)?))?, LARGEST_UNPACKED);
    let names = archive.file_names().map(|name| name.map(|name| name.replace('\\', "/")));
    for (index, name) in names.collect::<Result<Vec<_>, _>>()?.iter().enumerate().filter(|it| !it.1.ends_with('/')) {
        if !manifest::is_inside(name) || (cfg!(windows) && name.contains(':')) {
            return Err(io::Error::other(format!("its entry \"{name}\" points outside the package")));
        }
        let place = into.join(name);
        place.parent().map_or(Ok(()), fs::create_dir_all)?;
        let mut copy = || io::copy(&mut archive.by_index(index)?.take(room), &mut File::create_new(&place)?);
        room -= copy().map_err(|error| io::Error::other(format!("{name}: {error}")))?;
        if room == 0 {
            return Err(io::Error::other("it unpacks to more than 16 GB"));
        }
    }
    Ok(match fs::read_dir(into)?.collect::<io::Result<Vec<_>>>()?.as_slice() {
        [only] if holds_package(&only.path()) => only.path(),
        _ => into.into(),
    })
}

impl Opened {
    pub fn at(path: &Path) -> Result<Self, String> {
        let name = path.display();
        let (folder, unpacked) = if path.is_dir() {
            (path.to_owned(), None)
        } else if path.is_file() {
            let refused =
                |error| format!("{name} cannot be read as a zip: {error}; give a package's folder or its zip");
            let scratch = tempfile::tempdir().map_err(refused)?;
            (unpack(path, scratch.path()).map_err(refused)?, Some(scratch))
        } else {
            return Err(format!("{name} does not exist or cannot be reached; give a package's folder or its zip"));
        };

        let file = folder.join(PACKAGE_MANIFEST);
        let refused = |why: &str| format!("{name}: the manifest {PACKAGE_MANIFEST} {why}");
        let bytes = match file.symlink_metadata() {
            Ok(found) if found.is_file() && found.len() <= LARGEST_MANIFEST => {
                fs::read(&file).map_err(|error| refused(&format!("cannot be opened: {error}")))?
            }
            Ok(_) => return Err(refused("is damaged: it is no plain file of a possible size")),
            Err(_) => {
                return Err(refused("is missing, so this is no package; give the folder that hullcheck package wrote"));
            }
        };
        let manifest = Manifest::parse(&bytes).map_err(|why| refused(&why))?;
        Ok(Self { folder, manifest, sha256: sha256(&bytes), _unpacked: unpacked })
    }

    /// Each file that is not as the manifest has it, by path. No link is followed.
    pub fn flaws(&self) -> io::Result<Vec<(String, Flaw)>> {
        let (mut found, mut flaws) = (files_below(&self.folder)?, Vec::new());
        found.remove(PACKAGE_MANIFEST);
        for file in &self.manifest.files {
            let flaw = match found.remove(&file.path) {
                None => Flaw::Missing,
                Some(entry) if !entry.file_type().is_file() => Flaw::Altered,
                Some(entry) => match sha256_of_file(entry.path()) {
                    Ok((bytes, sha256)) if bytes == file.bytes && sha256.eq_ignore_ascii_case(&file.sha256) => continue,
                    Ok(_) => Flaw::Altered,
                    Err(_) => Flaw::Unreadable,
                },
            };
            flaws.push((file.path.clone(), flaw));
        }
        flaws.extend(found.into_keys().map(|path| (path, Flaw::Added)));
        flaws.sort();
        Ok(flaws)
    }

    /// The design and its results as they were issued. Other files may have been marked up since.
    pub fn record(&self) -> Result<Snapshot, String> {
        let flaws = self.flaws().map_err(|error| error.to_string())?;
        if let Some((path, flaw)) = flaws.iter().find(|(path, _)| path.starts_with(RECORD)) {
            return Err(format!("{path} is {flaw}"));
        }
        let mut snapshot =
            History::new(self.folder.join(RECORD)).load(self.manifest.revision).map_err(|it| it.to_string())?;
        snapshot.stamp.label = self.manifest.title();
        Ok(snapshot)
    }
}
