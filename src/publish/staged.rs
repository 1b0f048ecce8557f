//! Replacing a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

const ENDING: &str = "tmp";

/// Bytes that are safely on the disk under a temporary name. The file is removed unless it is moved to its place.
pub struct Staged {
    path: PathBuf,
}

impl Staged {
    pub fn write(folder: &Path, bytes: &[u8]) -> io::Result<Self> {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let name = format!("{}-{}.{ENDING}", std::process::id(), NEXT.fetch_add(1, Ordering::Relaxed));
        let staged = Self { path: folder.join(name) };
        let mut file = File::create(&staged.path)?;
        file.write_all(bytes)?;
        file.sync_all()?;
        Ok(staged)
    }

    pub fn move_to(&self, path: &Path) -> io::Result<()> {
        // On Windows a virus scanner or a viewer may hold the old file for a moment.
        let retries = if cfg!(windows) { 4 } else { 0 };
        for _ in 0..retries {
            match fs::rename(&self.path, path) {
                Ok(()) => return Ok(()),
                Err(_) => std::thread::sleep(Duration::from_millis(25)),
            }
        }
        fs::rename(&self.path, path)
    }

    /// Removes what a killed run left in `folder`.
    pub fn sweep(folder: &Path) {
        let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        for path in paths.filter(|path| path.extension().is_some_and(|ending| ending == ENDING)) {
            drop(Self { path });
        }
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}
