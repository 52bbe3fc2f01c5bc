//! Reading text as people save it.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::Error;

/// Reads UTF-8, or UTF-16 with its byte-order mark, and ends every line with a line feed.
pub fn read_text(path: &Path) -> Result<String, Error> {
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
pub fn read_optional(path: &Path) -> Result<Option<String>, Error> {
    match read_text(path) {
        Err(Error::Io { source, .. }) if source.kind() == io::ErrorKind::NotFound => Ok(None),
        other => other.map(Some),
    }
}

/// Parses JSON whose `version` must be that of the named `format`. `damaged` words any other fault.
pub fn versioned_json<T: serde::de::DeserializeOwned>(
    path: &Path,
    text: &str,
    (format, current): (&str, u32),
    damaged: impl Fn(serde_json::Error) -> Error,
) -> Result<T, Error> {
    #[derive(serde::Deserialize)]
    struct Header {
        version: u64,
    }
    let Header { version } = serde_json::from_str(text).map_err(&damaged)?;
    crate::check_version(format, version, current).map_err(|cause| Error::input(path, 1, cause))?;
    serde_json::from_str(text).map_err(damaged)
}
