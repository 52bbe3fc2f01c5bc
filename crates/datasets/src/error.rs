//! Why data could not be had.

use std::path::{Path, PathBuf};

/// A failure to find, fetch or read data.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A LIBSVM file is unreadable or malformed.
    #[error(transparent)]
    Libsvm(#[from] smoothbench_libsvm::Error),
    /// A file is unreadable, or is not the set that its name says.
    #[error("{}: {cause}", path.display())]
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// What is wrong.
        cause: String,
    },
    /// A manifest is malformed or of a newer version.
    #[error("data manifest: {0}")]
    Manifest(String),
    /// The manifest has no set of this name.
    #[error("unknown data set `{name}`; did you mean `{nearest}`?")]
    #[non_exhaustive]
    UnknownSet {
        /// The name asked for.
        name: String,
        /// The most similar name in the manifest.
        nearest: String,
    },
    /// A set is not on this machine and could not be downloaded.
    #[error("data set `{name}` is not available: {reason}")]
    #[non_exhaustive]
    Unavailable {
        /// The set.
        name: String,
        /// Where it was looked for, and what stopped the download.
        reason: String,
    },
}

impl Error {
    pub(crate) fn file(path: &Path, cause: impl ToString) -> Self {
        Self::File { path: path.to_owned(), cause: cause.to_string() }
    }

    pub(crate) fn unreadable(path: &Path, cause: std::io::Error) -> Self {
        Self::file(path, format!("cannot read the file: {cause}"))
    }
}
