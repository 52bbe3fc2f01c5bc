//! One file of the cache. It has two lines: a header with the version and a checksum, and the answer.

use std::path::Path;
use std::{fs, io};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use smoothbench_files::{self as files, Error, check_version, digest};

/// Raise it when an entry changes shape or meaning. It is part of every key.
pub(crate) const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Header {
    version: u64,
    checksum: String,
}

/// False for the draft of an entry.
pub(crate) fn is_entry(path: &Path) -> bool {
    path.extension().is_some_and(|end| end == "json")
}

pub(crate) fn keep(path: &Path, answer: &impl Serialize) -> Result<(), Error> {
    let text = encode(answer).map_err(|error| Error::io("write", path, error.into()))?;
    files::write_atomically(path, &text)
}

fn encode(answer: &impl Serialize) -> serde_json::Result<String> {
    let body = serde_json::to_string(answer)?;
    let header = Header { version: VERSION.into(), checksum: digest::of_parts([body.as_bytes()]) };
    Ok(format!("{}\n{body}", serde_json::to_string(&header)?))
}

/// None if there is no such file.
pub(crate) fn read<T: DeserializeOwned>(
    path: &Path,
) -> Result<Option<T>, Box<dyn std::error::Error>> {
    let text = match fs::read_to_string(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        other => other?,
    };
    let (header, body) = text.split_once('\n').ok_or("it is cut short")?;
    let header: Header = serde_json::from_str(header)?;
    check_version("cache entry", header.version, VERSION)?;
    if header.checksum != digest::of_parts([body.as_bytes()]) {
        return Err("its checksum is wrong".into());
    }
    Ok(Some(serde_json::from_str(body)?))
}
