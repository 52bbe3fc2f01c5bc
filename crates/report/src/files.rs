//! Writing that leaves no half-written file and touches no unchanged one.

use std::path::Path;

use crate::Error;

/// Replaces a file in one step, creating its folder. A link is followed, not replaced.
pub(crate) fn update(path: &Path, content: &[u8]) -> Result<(), Error> {
    Ok(smoothbench_files::update_file(path, content)?)
}

/// As [`update`], for content whose making can fail.
pub(crate) fn make(path: &Path, content: Result<Vec<u8>, impl ToString>) -> Result<(), Error> {
    update(path, &content.map_err(|cause| Error::content(path, cause))?)
}
