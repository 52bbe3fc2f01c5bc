//! The small JSON files by which machines talk.

use std::path::Path;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use smoothbench_files::{self as files, Error};

/// Of the orders, reports and shard records.
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u64,
    content: T,
}

pub(crate) fn write(path: &Path, content: &impl Serialize) -> Result<(), Error> {
    let text = serde_json::to_string(&Versioned { version: VERSION.into(), content });
    files::write_atomically(path, &text.map_err(|error| Error::io("write", path, error.into()))?)
}

pub(crate) fn read<T: DeserializeOwned>(path: &Path) -> Result<T, Error> {
    let text = files::read_text(path)?;
    let damaged = |error| {
        Error::input(path, 1, format!("this file is damaged ({error}): run its cells again"))
    };
    let read: Versioned<T> = files::versioned_json(path, &text, ("file", VERSION), damaged)?;
    Ok(read.content)
}
