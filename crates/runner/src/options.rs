//! What `run`, `tune` and `check` are told, and what they tell.

use std::path::PathBuf;

use crate::Cache;

/// Where and how to work.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The folder that holds `results`; the current one if empty.
    pub out: PathBuf,
    /// How many cells run at once; 0 for one on each core.
    pub jobs: usize,
    /// Compute again what is cached or, when tuning, locked.
    pub force: bool,
    /// The commit that the program was built from, for the record.
    pub commit: Option<String>,
    /// Whether a run keeps each cell's last point under `results/EXPERIMENT/solutions`.
    pub solutions: bool,
    /// Whether answers that were computed with other vector instructions serve too.
    pub any_instructions: bool,
}

impl Options {
    pub fn cache(&self, force: bool) -> Cache {
        let mut cache = Cache::new(&self.out, force);
        cache.any_instructions = self.any_instructions;
        cache
    }
}

/// What a command has to tell.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    /// Its result, for standard output.
    pub text: String,
    /// What failed, a line for each.
    pub failures: Vec<String>,
}
