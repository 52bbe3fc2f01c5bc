//! What goes wrong around a run. Solvers that go wrong are in the test target `faulty`.

mod damage;
#[cfg(unix)]
mod disk;
mod kills;
mod rivals;

use std::collections::BTreeMap;

use crate::folder::{Folder, Row, TINY, edited};

/// [`TINY`] with a grid for one of its solvers.
fn with_grid() -> String {
    let grid = "tune: {stage_length: [10, 30, 100], factor: [2, 4]}";
    let easy = edited(&edited(TINY, "1e-2, 1e-4", "1e-1, 1e-2"), "200000", "3000");
    edited(&easy, "settings: {stage_length: 30, factor: 2}", grid)
}

/// The summary of `tiny` without the times.
fn counts(folder: &Folder) -> Vec<Row> {
    let mut rows = folder.summary();
    rows.iter_mut().for_each(|row| row.retain(|key, _| !key.contains("seconds")));
    rows
}

/// The files below a folder, split into those that are in place and the drafts of others.
fn files_and_drafts(folder: &Folder, below: &str) -> (BTreeMap<String, Vec<u8>>, Vec<String>) {
    let mut files = folder.files(below);
    let drafts = files.extract_if(.., |name, _| name.contains("/.")).map(|(name, _)| name);
    let drafts = drafts.collect();
    (files, drafts)
}
