//! Locks on folders, by which processes take turns to update what they share.

use std::fs::{self, File};
use std::path::Path;

use crate::{folder_of, log};

/// Keeps other threads and processes from updating `path` until the value is dropped.
///
/// The lock is on the folder, because a write replaces the file. Where folders cannot be locked,
/// files still stay whole and the last writer wins.
pub fn guard_update(path: &Path) -> Option<File> {
    fs::create_dir_all(folder_of(path)).ok()?;
    File::open(folder_of(path)).ok().filter(|folder| folder.lock().is_ok())
}

/// The sole right to change the results and figures of an output folder, until it is dropped.
#[derive(Debug)]
#[must_use]
pub struct Turn {
    _locked: Option<File>,
}

impl Turn {
    /// Waits for it. Where folders cannot be locked, every process has it at once.
    pub fn take(out: &Path) -> Self {
        let results = out.join("results");
        let folder = fs::create_dir_all(&results).and_then(|()| File::open(&results)).ok();
        if let Some(folder) = &folder
            && let Err(fs::TryLockError::WouldBlock) = folder.try_lock()
        {
            log::say(format_args!("waiting for another run that writes to {}", results.display()));
            folder.lock().ok();
        }
        Self { _locked: folder }
    }
}
