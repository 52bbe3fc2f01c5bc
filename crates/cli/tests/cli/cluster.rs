//! Cells on many machines, and the points that they end at.

mod shards;
#[cfg(unix)]
mod slurm;
mod solutions;

use serde_json::Value;

use crate::folder::Folder;

/// The stored results of `tiny` under `out`, without the times.
fn counts(folder: &Folder, out: &str) -> Value {
    let text = folder.read(&format!("{out}/results/tiny/results.json"));
    let mut stored: Value = serde_json::from_str(&text).unwrap();
    for cell in stored["cells"].as_array_mut().unwrap() {
        cell.as_object_mut().unwrap().retain(|key, _| !key.contains("seconds"));
    }
    stored
}
