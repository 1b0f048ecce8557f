//! Reading one file.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::Arc;

use hullcheck_importers::schedule::{self, Mapping, Schedule};
use hullcheck_importers::{Refusal, ocx};
use hullcheck_model::hull::Hull;
use hullcheck_model::{Diagnostic, Source};
use hullcheck_watch::Stamp;

use crate::fault;

/// A larger file is not loaded at all.
const LARGEST_BYTES: u64 = 2_000_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Hull,
    Schedule,
}

impl Format {
    /// Which reader a file of this name goes to.
    pub fn of(name: &str) -> Option<Self> {
        match name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "3docx" | "ocx" | "xml" => Some(Self::Hull),
            "xlsx" | "xlsm" | "xlsb" | "xls" | "ods" | "csv" | "tsv" => Some(Self::Schedule),
            _ => None,
        }
    }
}

pub enum Content {
    Hull(Box<Hull>, Vec<Diagnostic>),
    Schedule(Arc<Schedule>),
}

/// The bytes of a file, and its stamp if that stayed the same while they were read.
pub fn load(path: &Path) -> io::Result<(Vec<u8>, Option<Stamp>)> {
    let file = File::open(path)?;
    let stamp = Stamp::from(&file.metadata()?);
    if stamp.bytes > LARGEST_BYTES {
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, "it is larger than 2 GB"));
    }
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(stamp.bytes as usize)?;
    (&file).take(LARGEST_BYTES).read_to_end(&mut bytes)?;
    let steady = Stamp::from(&file.metadata()?) == stamp;
    Ok((bytes, steady.then_some(stamp)))
}

pub fn cannot_open(name: &str, error: &io::Error) -> Diagnostic {
    let cure = match error.kind() {
        io::ErrorKind::NotFound => "check its name, or save it again",
        io::ErrorKind::FileTooLarge => "export it in blocks, or list it under `ignore` in hullcheck.toml",
        _ => {
            "close the program that holds it and check that you may read it, or list it under `ignore` in hullcheck.toml"
        }
    };
    Diagnostic::error(Source::file(name), format!("this file cannot be opened: {error}; {cure}"))
}

pub fn parse(name: &str, bytes: &[u8], mapping: &Mapping) -> Result<Content, Refusal> {
    let read = || match Format::of(name) {
        Some(Format::Hull) => ocx::read(name, bytes).map(|(hull, notes)| Content::Hull(Box::new(hull), notes)),
        Some(Format::Schedule) => schedule::read(name, bytes, mapping).map(|read| Content::Schedule(Arc::new(read))),
        None => Err(Refusal::Unrelated("its name does not end like that of a hull export or a schedule".into())),
    };
    fault::contain(read).unwrap_or_else(|why| {
        let message = format!("this file seems to be damaged, and reading it failed ({why}); save or export it again");
        Err(Refusal::Unreadable(Diagnostic::error(Source::file(name), message)))
    })
}
