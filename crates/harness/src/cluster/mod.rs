//! Cells on many machines: as job arrays of [`Slurm`], or as [`Shard`]s that are [merged](merge).

mod array;
mod gather;
mod merge;
mod shard;
mod slurm;
mod submit;
mod task;
mod wanted;

use std::path::Path;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

pub use merge::{Merged, merge};
pub use shard::{Shard, Share};
pub use slurm::Slurm;
pub use task::serve;

use crate::error::check_version;
use crate::lock::Entry;
use crate::plan::{Cell, Plan};
use crate::{Error, digest, files};

/// Of the orders, reports and shard records.
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u64,
    content: T,
}

fn write(path: &Path, content: &impl Serialize) -> Result<(), Error> {
    let text = serde_json::to_string(&Versioned { version: VERSION.into(), content });
    files::write_atomically(path, &text.map_err(|error| Error::io("write", path, error.into()))?)
}

fn read<T: DeserializeOwned>(path: &Path) -> Result<T, Error> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    let text = files::read_text(path)?;
    let damaged = |error| {
        Error::input(path, 1, format!("this file is damaged ({error}): run its cells again"))
    };
    let Header { version } = serde_json::from_str(&text).map_err(damaged)?;
    check_version("file", version, VERSION).map_err(|cause| Error::input(path, 1, cause))?;
    Ok(serde_json::from_str::<Versioned<T>>(&text).map_err(damaged)?.content)
}

impl Plan<'_> {
    /// For each cell, the digest of all that decides its row: declaration, data, locked winners and
    /// source code. It is the same on every machine, if asked for before the plan is settled.
    fn fingerprints(&self) -> Vec<String> {
        let fingerprint = |cell: &Cell| {
            let (subject, key) = (&cell.subject, cell.search_key());
            let own = |entry: &&Entry| {
                entry.instance == subject.name
                    && (entry.solver.is_empty()
                        || (&entry.solver, entry.target) == (&cell.solver.name, cell.target))
            };
            let locked = subject.study.lock.entries.iter().filter(own).chain(cell.locked());
            let locked: Vec<_> = locked.collect();
            let runs = (subject.study.experiment.seeds, self.repeats(subject.study));
            let asked = [key.question, cell.key("cells", &[], json!(runs)).question];
            digest::of_json(&json!([asked, key.source, subject.identity(), locked]))
        };
        self.cells.iter().map(fingerprint).collect()
    }
}
