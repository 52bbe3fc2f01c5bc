//! Stored results, read without running anything.

use std::fs;
use std::path::Path;

use smoothbench_experiment::names::CACHE_FOLDER;
use smoothbench_experiment::{Experiment, check_length};
use smoothbench_files::{self as files, Error};

use crate::Results;
use crate::store::{self, Rows};

/// Bounds the walk of a folder that links back to itself.
const MAX_DEPTH: usize = 8;

/// The names of the experiments that have results below a `results` folder, sorted.
pub fn stored_names(results: &Path) -> Vec<String> {
    let mut names = Vec::new();
    let mut open = vec![(String::new(), 0)];
    while let Some((prefix, depth)) = open.pop() {
        for entry in fs::read_dir(results.join(&prefix)).into_iter().flatten().flatten() {
            let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
            if entry.path().is_dir() && name != CACHE_FOLDER && depth < MAX_DEPTH {
                open.push((format!("{name}/"), depth + 1));
                names.extend(entry.path().join(store::FILE).is_file().then_some(name));
            }
        }
    }
    names.sort();
    names
}

impl Results {
    /// Reads the rows in one experiment's folder, without traces.
    /// Fails if there are none, or they are damaged or of a newer format.
    pub fn open(folder: &Path) -> Result<Self, Error> {
        let path = folder.join(store::FILE);
        Ok(Rows::parse(&path, &files::read_text(&path)?)?.into_results())
    }
}

/// The copy that a run left under `out`, if it left one. It serves to show results: its
/// methods, problems and data need not be at hand.
/// Fails if the copy is unreadable or invalid.
pub fn archived(name: &str, out: &Path) -> Result<Option<Experiment>, Error> {
    let file = out.join("results").join(name).join(store::COPY);
    check_length(&file)?;
    files::read_optional(&file)?.map(|text| Experiment::parse(name, &file, &text)).transpose()
}
