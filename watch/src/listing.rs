//! The files below a folder.

use std::collections::{BTreeMap, HashSet, VecDeque};
use std::fs::{self, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use walkdir::WalkDir;

/// How much a file matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interest {
    /// It is listed, and a change to it is reported.
    Watched,
    /// It is only named among [`Listing::others`].
    Other,
    Ignored,
}

/// Chooses among files and subfolders, which are named relative to the folder and with forward slashes.
pub trait Filter {
    fn enters(&self, name: &str, path: &Path) -> bool;
    fn interest(&self, name: &str) -> Interest;
}

/// What the file system says of a file without opening it. If this differs, so may the content.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    pub bytes: u64,
    modified: Option<SystemTime>,
    /// Tells apart two files of one size and date, as when a copy keeps the date of its original.
    identity: [i128; 2],
}

impl Stamp {
    pub fn of(path: &Path) -> io::Result<Self> {
        fs::metadata(path).map(|metadata| Self::from(&metadata))
    }
}

impl From<&Metadata> for Stamp {
    fn from(metadata: &Metadata) -> Self {
        #[cfg(unix)]
        let changed = {
            use std::os::unix::fs::MetadataExt;
            i128::from(metadata.ctime()) * 1_000_000_000 + i128::from(metadata.ctime_nsec())
        };
        #[cfg(not(unix))]
        let changed = 0;
        Self { bytes: metadata.len(), modified: metadata.modified().ok(), identity: [identity(metadata), changed] }
    }
}

/// A number that changes when another file or folder takes this one's name.
pub(crate) fn identity(metadata: &Metadata) -> i128 {
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        i128::from(metadata.dev()) << 64 | i128::from(metadata.ino())
    }
    #[cfg(not(unix))]
    {
        let created = metadata.created().ok().and_then(|time| time.duration_since(SystemTime::UNIX_EPOCH).ok());
        created.map_or(0, |age| age.as_nanos() as i128)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub path: PathBuf,
    pub stamp: Stamp,
}

/// Why a file or subfolder could not be listed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// A link to a folder that holds the link, or holds the listed folder.
    Loop,
    /// With the system's reason.
    Unreadable(String),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Listing {
    /// The watched files by name. One that can also be reached through a link is listed once.
    pub files: BTreeMap<String, Entry>,
    /// The names of the other files, sorted.
    pub others: Vec<String>,
    pub obstacles: BTreeMap<String, Obstacle>,
    /// Whether a link was followed. No events come from behind one.
    pub(crate) linked: bool,
}

impl Listing {
    /// Lists `folder`. Fails only if the folder itself cannot be read.
    pub fn of(folder: &Path, filter: &dyn Filter) -> io::Result<Self> {
        let root = fs::canonicalize(folder)?;
        fs::read_dir(&root)?;
        let mut walk = Walk { filter, listing: Self::default(), visited: HashSet::new(), links: VecDeque::new() };
        walk.folder("", &root);
        // Links come last, so that a file keeps its real name.
        while let Some((name, link)) = walk.links.pop_front() {
            walk.link(name, &link, &root);
        }
        walk.listing.others.sort_unstable();
        Ok(walk.listing)
    }
}

/// `path` with forward slashes, below the folder named `prefix`.
pub(crate) fn name_of(prefix: &str, path: &Path) -> String {
    let mut name = prefix.to_owned();
    for part in path {
        if !name.is_empty() {
            name.push('/');
        }
        name.push_str(&part.to_string_lossy());
    }
    name
}

struct Walk<'a> {
    filter: &'a dyn Filter,
    listing: Listing,
    /// Real paths of the folders entered and the files listed.
    visited: HashSet<PathBuf>,
    links: VecDeque<(String, PathBuf)>,
}

impl Walk<'_> {
    fn folder(&mut self, prefix: &str, real: &Path) {
        let name_at = |path: &Path| name_of(prefix, path.strip_prefix(real).unwrap_or(path));
        let mut entries = WalkDir::new(real).into_iter();
        let mut links = Vec::new();
        while let Some(entry) = entries.next() {
            match entry {
                Ok(entry) => {
                    let (name, kind) = (name_at(entry.path()), entry.file_type());
                    if kind.is_symlink() {
                        links.push((name, entry.into_path()));
                    } else if !kind.is_dir() {
                        self.file(name, entry.path());
                    } else if !(entry.depth() == 0 || self.filter.enters(&name, entry.path()))
                        || !self.visited.insert(entry.into_path())
                    {
                        entries.skip_current_dir();
                    }
                }
                Err(error) => {
                    let reason = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
                    self.listing.obstacles.insert(name_at(error.path().unwrap_or(real)), Obstacle::Unreadable(reason));
                }
            }
        }
        links.sort();
        self.links.extend(links);
    }

    fn file(&mut self, name: String, real: &Path) {
        match self.filter.interest(&name) {
            Interest::Ignored => {}
            Interest::Other => self.listing.others.push(name),
            Interest::Watched if !self.visited.insert(real.to_owned()) => {}
            Interest::Watched => match fs::metadata(real) {
                Ok(metadata) if metadata.is_file() => {
                    self.listing.files.insert(name, Entry { path: real.to_owned(), stamp: Stamp::from(&metadata) });
                }
                // Reading a pipe or a device might never end.
                Ok(_) => self.listing.others.push(name),
                Err(error) => self.unreadable(name, &error),
            },
        }
    }

    fn link(&mut self, name: String, link: &Path, root: &Path) {
        match fs::canonicalize(link) {
            Ok(real) if !real.is_dir() => {
                self.listing.linked |= self.filter.interest(&name) == Interest::Watched;
                self.file(name, &real);
            }
            Ok(real) if !self.filter.enters(&name, &real) => {}
            Ok(real) if link.starts_with(&real) || root.starts_with(&real) => {
                self.listing.obstacles.insert(name, Obstacle::Loop);
            }
            Ok(real) => {
                self.listing.linked |= !self.visited.contains(&real);
                self.folder(&name, &real);
            }
            Err(_) if self.filter.interest(&name) == Interest::Ignored => {}
            Err(error) => {
                self.listing.linked = true;
                self.unreadable(name, &error);
            }
        }
    }

    fn unreadable(&mut self, name: String, error: &io::Error) {
        self.listing.obstacles.insert(name, Obstacle::Unreadable(error.to_string()));
    }
}
