//! Writing that leaves no half-written file and touches no unchanged one.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use crate::Error;

/// Replaces a file in one step, creating its folder. A link is followed, not replaced.
///
/// # Errors
///
/// If the file system refuses.
pub fn update(path: &Path, content: &[u8]) -> Result<(), Error> {
    if fs::read(path).is_ok_and(|stored| stored == content) {
        return Ok(());
    }
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    replace(&target, content).map_err(|cause| Error::io("write", path, cause))
}

/// As [`update`], for content whose making can fail.
pub(crate) fn make(path: &Path, content: Result<Vec<u8>, impl ToString>) -> Result<(), Error> {
    update(path, &content.map_err(|cause| Error::content(path, cause))?)
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    fs::create_dir_all(folder)?;
    // Tempfile's own files are readable by their owner alone.
    let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    draft.write_all(content)?;
    draft.as_file().sync_data()?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}
