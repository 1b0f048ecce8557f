//! The revisions of a project, one file each.
//!
//! A file is two gzip members of one JSON line each: a short head with the [`Stamp`], which is all that a listing
//! reads, and then the model. A file is written once, whole, and never changed.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, Read, Seek, Write};
use std::path::PathBuf;
use std::time::Duration;

use flate2::bufread::GzDecoder;
use flate2::write::GzEncoder;
use flate2::{Compression, Crc};
use hullcheck_model::{Diagnostic, Source};
use serde::{Deserialize, Serialize};

use crate::snapshot::{Model, Snapshot, Stamp};

const FORMAT: u32 = 1;
const SUFFIX: &str = ".jsonl.gz";
const UNFINISHED: &str = ".unfinished-";

/// A listing tests the checksum of models up to this size, and only the length of larger ones.
const QUICK_TO_TEST: u64 = 256 << 10;

/// Bounds on what a damaged file may unpack to.
const LARGEST_HEAD: u64 = 16 << 20;
const LARGEST_MODEL: u64 = 2 << 30;

#[derive(Serialize, Deserialize)]
struct Head {
    format: u32,
    stamp: Stamp,
    /// The length and CRC-32 of the compressed model.
    bytes: u64,
    crc32: u32,
}

/// A folder of revisions, such as `checks/history`. It need not exist yet.
#[derive(Clone, Debug)]
pub struct History {
    folder: PathBuf,
}

#[derive(Clone, Debug, Default)]
pub struct Listing {
    /// The oldest first.
    pub revisions: Vec<Stamp>,
    /// A warning for each entry that cannot be read.
    pub damaged: Vec<Diagnostic>,
}

/// Where a snapshot stands in the history.
#[derive(Debug)]
pub struct Placement {
    pub revision: u32,
    /// False if the last revision has the same content, so that there is nothing to store.
    pub is_new: bool,
    /// The last revision before `revision` that can be read, to compare with.
    pub previous: Option<Snapshot>,
    /// A warning for each entry that was tried and cannot be read.
    pub damaged: Vec<Diagnostic>,
}

enum Fault {
    Io(io::Error),
    Newer(u64),
    Damaged,
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::InvalidData | ErrorKind::InvalidInput | ErrorKind::UnexpectedEof => Self::Damaged,
            _ => Self::Io(error),
        }
    }
}

impl From<serde_json::Error> for Fault {
    fn from(_: serde_json::Error) -> Self {
        Self::Damaged
    }
}

impl History {
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        Self { folder: folder.into() }
    }

    /// The numbers of all entries, damaged ones too, the oldest first.
    pub fn numbers(&self) -> Vec<u32> {
        let number = |entry: fs::DirEntry| {
            let name = entry.file_name().into_string().ok()?;
            name.strip_suffix(SUFFIX)?.parse().ok().filter(|number| *number < u32::MAX && file_name(*number) == name)
        };
        let mut numbers: Vec<_> =
            fs::read_dir(&self.folder).into_iter().flatten().flatten().filter_map(number).collect();
        numbers.sort_unstable();
        numbers
    }

    /// Every revision's stamp, without unpacking any model.
    pub fn list(&self) -> Listing {
        let mut listing = Listing::default();
        for number in self.numbers() {
            match self.stamp(number, QUICK_TO_TEST) {
                Ok(stamp) => listing.revisions.push(stamp),
                Err(fault) => listing.damaged.push(self.report(number, fault)),
            }
        }
        listing
    }

    /// The stamps of up to `most` revisions before `revision`, the oldest first. Those that cannot be read are left out.
    pub fn before(&self, revision: u32, most: usize) -> Vec<Stamp> {
        let mut numbers = self.numbers();
        numbers.retain(|number| *number < revision);
        numbers[numbers.len().saturating_sub(most)..].iter().filter_map(|number| self.stamp(*number, 0).ok()).collect()
    }

    pub fn load(&self, revision: u32) -> Result<Snapshot, Diagnostic> {
        let read = || {
            let (head, file) = self.open(revision)?;
            let model: Model = serde_json::from_slice(&unpack(file, LARGEST_MODEL)?)?;
            if model.is_sound() { Ok(Snapshot { stamp: head.stamp, model }) } else { Err(Fault::Damaged) }
        };
        read().map_err(|fault| self.report(revision, fault))
    }

    /// Numbers `snapshot`, and finds what to compare it with. It writes nothing and cannot fail. A snapshot with the
    /// content of the last revision takes that revision's number and time.
    pub fn place(&self, snapshot: &mut Snapshot) -> Placement {
        let mut earlier = self.numbers();
        let last = earlier.last().copied();
        let same = last.and_then(|last| self.stamp(last, u64::MAX).ok());
        let same = same.filter(|stamp| stamp.content == snapshot.stamp.content);
        let revision = last.unwrap_or(0) + u32::from(same.is_none());
        snapshot.stamp.revision = Some(revision);
        snapshot.stamp.time = same.as_ref().map_or(snapshot.stamp.time, |stamp| stamp.time);

        earlier.retain(|number| *number < revision);
        let mut damaged = Vec::new();
        let previous = earlier.iter().rev().find_map(|number| self.load(*number).map_err(|it| damaged.push(it)).ok());
        Placement { revision, is_new: same.is_none(), previous, damaged }
    }

    /// Adds a snapshot that [`place`](Self::place) found to be new. It never replaces an entry.
    pub fn store(&self, snapshot: &Snapshot) -> io::Result<()> {
        let revision = snapshot.stamp.revision.ok_or_else(|| io::Error::other("the revision has no number"))?;
        let model = pack(&snapshot.model)?;
        let head =
            Head { format: FORMAT, stamp: snapshot.stamp.clone(), bytes: model.len() as u64, crc32: crc(&model) };

        fs::create_dir_all(&self.folder)?;
        self.sweep();
        // A plain file, so that colleagues on a shared drive may read it.
        let create = |path: &std::path::Path| File::create_new(path);
        let mut file = tempfile::Builder::new().prefix(UNFINISHED).make_in(&self.folder, create)?;
        file.write_all(&pack(&head)?)?;
        file.write_all(&model)?;
        file.as_file().sync_all()?;
        let path = self.folder.join(file_name(revision));
        match file.persist_noclobber(&path) {
            Ok(_) => {}
            // Some network drives can only rename plainly.
            Err(refused) if !path.exists() => drop(refused.file.persist(&path)?),
            Err(refused) => return Err(refused.error),
        }
        // Windows cannot open a folder to flush it, and the entry is whole either way.
        let _ = File::open(&self.folder).and_then(|folder| folder.sync_all());
        Ok(())
    }

    /// Removes what a killed writer left behind.
    fn sweep(&self) {
        for entry in fs::read_dir(&self.folder).into_iter().flatten().flatten() {
            let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
            if entry.file_name().to_string_lossy().starts_with(UNFINISHED) && age() > Some(Duration::from_secs(600)) {
                let _ = fs::remove_file(entry.path());
            }
        }
    }

    /// The head, and the file at the start of the model.
    fn open(&self, revision: u32) -> Result<(Head, BufReader<File>), Fault> {
        let mut file = BufReader::new(File::open(self.folder.join(file_name(revision)))?);
        let head: serde_json::Value = serde_json::from_slice(&unpack(&mut file, LARGEST_HEAD)?)?;
        if let Some(format) = head["format"].as_u64().filter(|format| *format > FORMAT.into()) {
            return Err(Fault::Newer(format));
        }
        let mut head: Head = serde_json::from_value(head)?;
        head.stamp.revision = Some(revision);
        let rest = file.get_ref().metadata()?.len().checked_sub(file.stream_position()?);
        if rest == Some(head.bytes) { Ok((head, file)) } else { Err(Fault::Damaged) }
    }

    fn stamp(&self, revision: u32, test_up_to: u64) -> Result<Stamp, Fault> {
        let (head, mut file) = self.open(revision)?;
        if head.bytes <= test_up_to {
            let mut model = Vec::new();
            file.read_to_end(&mut model)?;
            if crc(&model) != head.crc32 {
                return Err(Fault::Damaged);
            }
        }
        Ok(head.stamp)
    }

    fn report(&self, revision: u32, fault: Fault) -> Diagnostic {
        let message = match fault {
            Fault::Io(error) if error.kind() == ErrorKind::NotFound => {
                format!("There is no revision {revision}. `hullcheck history` lists those that there are.")
            }
            Fault::Io(error) => format!("Revision {revision} cannot be read: {error}. Check that you may read it."),
            Fault::Newer(format) => format!(
                "Revision {revision} was stored by a newer hullcheck, in format {format}. Update hullcheck to read it."
            ),
            Fault::Damaged => format!(
                "Revision {revision} is damaged, and is passed over. Restore the file from a backup if you need it."
            ),
        };
        let mut folders: Vec<_> = self.folder.iter().rev().take(2).map(|name| name.to_string_lossy()).collect();
        folders.reverse();
        Diagnostic::warning(Source::file(format!("{}/{}", folders.join("/"), file_name(revision))), message)
    }
}

fn file_name(revision: u32) -> String {
    format!("{revision:06}{SUFFIX}")
}

fn crc(bytes: &[u8]) -> u32 {
    let mut crc = Crc::new();
    crc.update(bytes);
    crc.sum()
}

fn pack(value: &impl Serialize) -> io::Result<Vec<u8>> {
    let mut writer = BufWriter::with_capacity(1 << 16, GzEncoder::new(Vec::new(), Compression::new(2)));
    serde_json::to_writer(&mut writer, value)?;
    writer.write_all(b"\n")?;
    writer.into_inner()?.finish()
}

/// One gzip member, tested against its own checksum.
fn unpack(file: impl BufRead, largest: u64) -> io::Result<Vec<u8>> {
    let mut text = Vec::new();
    GzDecoder::new(file).take(largest).read_to_end(&mut text)?;
    Ok(text)
}
