//! Output files, checked before any work is done for them.

use std::io;
use std::path::{Component, Path, PathBuf, absolute, is_separator};

use smoothbench_files::log::say;

use crate::Error;

/// The files that are spoken for, each with the reason.
pub(crate) struct Outputs(Vec<(PathBuf, &'static str)>);

impl Outputs {
    pub(super) fn sparing(inputs: impl Iterator<Item = PathBuf>) -> Self {
        let found = inputs.filter_map(|input| input.canonicalize().ok());
        Self(found.map(|input| (input, "it is an input")).collect())
    }

    /// Shows that `path` can be written, and is neither an input nor another output.
    pub(crate) fn claim(&mut self, path: &Path) -> Result<(), Error> {
        let refuse = |cause| format!("cannot write {}: {cause}", path.display());
        let resolved = writable(path).map_err(|cause| refuse(cause.to_string()))?;
        if let Some((_, reason)) = self.0.iter().find(|(taken, _)| *taken == resolved) {
            return Err(refuse(format!("{reason}; choose another name")).into());
        }
        self.0.push((resolved, "another output has that name"));
        Ok(())
    }
}

/// The path without links, once a trial file has been made there. The trial leaves nothing behind.
fn writable(path: &Path) -> io::Result<PathBuf> {
    let refuse = |cause| Err(io::Error::other(cause));
    if path.is_dir() || path.to_string_lossy().ends_with(is_separator) {
        return refuse("it is a folder; name a file");
    }
    if let Ok(about) = path.metadata() {
        if !about.is_file() {
            return refuse("it is not an ordinary file; --json prints the solution");
        }
        if about.permissions().readonly() {
            return refuse("it is read-only");
        }
        let resolved = path.canonicalize()?;
        tempfile::tempfile_in(resolved.parent().unwrap_or(&resolved))?;
        return Ok(resolved);
    }
    let path = absolute(path)?;
    let folder = path.ancestors().find(|folder| folder.exists()).unwrap_or(&path);
    let rest = path.strip_prefix(folder).map_err(io::Error::other)?;
    if rest.components().any(|part| part == Component::ParentDir) {
        return refuse("it leads out of a folder that does not exist");
    }
    tempfile::tempfile_in(folder)?;
    Ok(folder.canonicalize()?.join(rest))
}

/// Replaces a file in one step, and says so.
pub(crate) fn write(path: &Path, content: &[u8]) -> Result<(), Error> {
    smoothbench_files::update_file(path, content)?;
    say(format_args!("wrote {}", path.display()));
    Ok(())
}
