//! Reading text as people save it, and writing so that no reader sees half a file.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use crate::Error;

/// Reads UTF-8, or UTF-16 with its byte-order mark, and ends every line with a line feed.
pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let mut bytes = Vec::new();
    let mut decoder = encoding_rs_io::DecodeReaderBytesBuilder::new();
    decoder.utf8_passthru(true).strip_bom(true);
    File::open(path)
        .and_then(|file| decoder.build(file).read_to_end(&mut bytes))
        .map_err(|source| Error::io("read", path, source))?;

    let valid = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let readable = valid.split('\0').next().unwrap_or_default();
    let text = readable.replace("\r\n", "\n").replace('\r', "\n");
    if readable.len() < bytes.len() {
        let line = text.matches('\n').count() + 1;
        return Err(Error::input(path, line, "this is not UTF-8 text: save the file as UTF-8"));
    }
    Ok(text)
}

/// As [`read_text`], for a file that need not exist.
pub(crate) fn read_optional(path: &Path) -> Result<Option<String>, Error> {
    match read_text(path) {
        Err(Error::Io { source, .. }) if source.kind() == io::ErrorKind::NotFound => Ok(None),
        other => other.map(Some),
    }
}

/// Replaces a file in one step, creating its folder.
pub(crate) fn write_atomically(path: &Path, text: &str) -> Result<(), Error> {
    let write = || -> io::Result<()> {
        fs::create_dir_all(folder_of(path))?;
        // `File::create_new` gives the user's usual permissions, where tempfile's own are private.
        let mut file =
            tempfile::Builder::new().make_in(folder_of(path), |p| File::create_new(p))?;
        file.write_all(text.as_bytes())?;
        file.as_file().sync_data()?;
        file.persist(path)?;
        Ok(())
    };
    write().map_err(|source| Error::io("write", path, source))
}

/// Creates a folder and shows that it takes files, so that no work is done in vain.
pub(crate) fn ensure_writable(folder: &Path) -> Result<(), Error> {
    fs::create_dir_all(folder)
        .and_then(|()| tempfile::tempfile_in(folder).map(drop))
        .map_err(|source| Error::io("write to", folder, source))
}

/// Keeps other threads and processes from updating `path` until the value is dropped.
///
/// The lock is on the folder, because a write replaces the file. Where folders cannot be locked,
/// files still stay whole and the last writer wins.
pub(crate) fn guard_update(path: &Path) -> Option<File> {
    fs::create_dir_all(folder_of(path)).ok()?;
    File::open(folder_of(path)).ok().filter(|folder| folder.lock().is_ok())
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
