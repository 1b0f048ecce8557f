//! What each file held when it was last read, so that only changed files are read again.

use std::collections::BTreeMap;
use std::io;
use std::sync::Arc;
use std::time::{Duration, Instant};

use hullcheck_importers::Refusal;
use hullcheck_importers::schedule::Mapping;
use hullcheck_watch::{Entry, Stamp};
use rayon::prelude::*;

use super::file::{self, Content};
use crate::digest::sha256;

/// Some file systems keep dates to two seconds, so a second save within that time can leave the stamp as it was. A stamp
/// vouches for the content only once the file has been read this long after the stamp was first seen.
pub const STAMP_GRAIN: Duration = Duration::from_millis(2100);

#[derive(Clone)]
pub struct Cached {
    pub sha256: String,
    pub content: Result<Arc<Content>, Refusal>,
    /// `None` if the file changed while it was read.
    pub stamp: Option<Stamp>,
    stamp_seen: Instant,
    vouched: bool,
}

#[derive(Default)]
pub struct Cache {
    files: BTreeMap<String, Cached>,
}

impl Cache {
    /// Has the file read again, whatever its stamp.
    pub fn doubt(&mut self, name: &str) {
        if let Some(cached) = self.files.get_mut(name) {
            cached.vouched = false;
        }
    }

    /// Whether a file should be read once more, after [`STAMP_GRAIN`].
    pub fn has_doubts(&self) -> bool {
        self.files.values().any(|cached| !cached.vouched)
    }

    /// Reads `files`, in parallel, and forgets all others.
    pub fn read<'a>(&mut self, files: Vec<(&'a str, &Entry)>, mapping: &Mapping) -> Vec<(&'a str, io::Result<Cached>)> {
        let mut earlier = std::mem::take(&mut self.files);
        let work: Vec<_> = files.into_iter().map(|(name, entry)| (name, entry, earlier.remove(name))).collect();
        drop(earlier);
        let read: Vec<_> = work
            .into_par_iter()
            .with_max_len(1)
            .map(|(name, entry, earlier)| (name, refresh(name, entry, earlier, mapping)))
            .collect();
        self.files =
            read.iter().filter_map(|(name, file)| Some(((*name).into(), file.as_ref().ok()?.clone()))).collect();
        read
    }
}

fn refresh(name: &str, entry: &Entry, earlier: Option<Cached>, mapping: &Mapping) -> io::Result<Cached> {
    let earlier = match earlier {
        Some(earlier) if earlier.vouched && earlier.stamp == Some(entry.stamp) => return Ok(earlier),
        doubted => doubted,
    };
    let started = Instant::now();
    let (bytes, stamp) = file::load(&entry.path)?;
    let same_stamp = earlier.as_ref().filter(|earlier| stamp.is_some() && earlier.stamp == stamp);
    let stamp_seen = same_stamp.map_or_else(Instant::now, |earlier| earlier.stamp_seen);
    let parse = || file::parse(name, &bytes, mapping).map(Arc::new);
    let (sha256, content) = match earlier {
        None => rayon::join(|| sha256(&bytes), parse),
        Some(earlier) => {
            let sha256 = sha256(&bytes);
            let unchanged = Some(earlier).filter(|earlier| earlier.sha256 == sha256);
            (sha256, unchanged.map_or_else(parse, |earlier| earlier.content))
        }
    };
    Ok(Cached { sha256, content, stamp, stamp_seen, vouched: started >= stamp_seen + STAMP_GRAIN })
}
