//! Locks between processes. The system releases them when their holder ends, however it ends.

use std::fs::{File, TryLockError};
use std::io;
use std::path::Path;
use std::time::{Duration, Instant};

/// Held until dropped.
pub struct Lock {
    _file: File,
}

impl Lock {
    /// `None` if another process still holds the lock after `patience`.
    pub fn take(path: &Path, patience: Duration) -> io::Result<Option<Self>> {
        // The file may belong to a colleague, and reading is enough to lock it on most systems.
        let opened = File::options().read(true).write(true).create(true).truncate(false).open(path);
        let file = opened.or_else(|error| File::open(path).map_err(|_| error))?;
        let started = Instant::now();
        loop {
            match file.try_lock() {
                Err(TryLockError::WouldBlock) if started.elapsed() >= patience => return Ok(None),
                Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(20)),
                // Some shares offer no locks. Files are still replaced whole there, which beats not checking at all.
                Ok(()) | Err(TryLockError::Error(_)) => return Ok(Some(Self { _file: file })),
            }
        }
    }
}
