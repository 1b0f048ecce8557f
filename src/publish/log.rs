//! The log of runs, which never outgrows two files of a fixed size.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

const NAME: &str = "hullcheck.log";
const EARLIER: &str = "hullcheck.log.1";
const LARGEST_BYTES: u64 = 256 * 1024;

pub fn append(folder: &Path, entry: &str) -> io::Result<()> {
    let path = folder.join(NAME);
    let entry = &entry[..entry.floor_char_boundary(LARGEST_BYTES as usize)];
    if fs::metadata(&path).is_ok_and(|log| log.len() + entry.len() as u64 > LARGEST_BYTES) {
        fs::rename(&path, folder.join(EARLIER))?;
    }
    File::options().append(true).create(true).open(path)?.write_all(entry.as_bytes())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_log_keeps_the_newest_entries_within_its_bound() {
        let folder = tempfile::tempdir().unwrap();
        for run in 0..100 {
            append(folder.path(), &format!("{}\nrun {run}\n", "é".repeat(10_000))).unwrap();
        }
        let sizes: Vec<_> =
            fs::read_dir(&folder).unwrap().map(|file| file.unwrap().metadata().unwrap().len()).collect();
        assert!(sizes.len() == 2 && sizes.iter().all(|size| *size <= LARGEST_BYTES), "{sizes:?}");
        assert!(fs::read_to_string(folder.path().join(NAME)).unwrap().ends_with("run 99\n"));
    }
}
