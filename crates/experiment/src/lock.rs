//! The lock file: the winners of tuning, committed beside their experiment.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use smoothbench_files::{self as files, Error};
use smoothbench_problems::settings::Values;

use crate::check_length;
use crate::yaml::document::Document;

const VERSION: u32 = 1;
const HEADING: &str = "# Written by `smoothbench tune`, and replayed by `smoothbench run`.\n";

/// The outcome of one cell's search.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    pub instance: String,
    /// Empty for the cross-validation of the instance's own settings.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub solver: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<f64>,
    /// The digest of the data set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub data: Option<String>,
    /// The digest of everything that the search was asked. No source code goes into it.
    pub key: String,
    pub winner: Values,
    /// The steps of the winner's longest run.
    pub iterations: u64,
    /// The winner did not reach the target within `iterations`, on one draw at least.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub missed: bool,
    /// The winner's mean error on the folds, or its objective on the sample.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub score: Option<f64>,
}

impl Entry {
    /// Entries with the same slot replace each other.
    fn slot(&self) -> impl Ord + '_ {
        // Targets are positive, so their bits sort as they do.
        let coarse_first = std::cmp::Reverse(self.target.map(f64::to_bits));
        (&self.instance, &self.solver, coarse_first, &self.data)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    version: u32,
    entries: Vec<Entry>,
}

#[derive(Clone, Debug, Default)]
pub struct Lock {
    pub path: PathBuf,
    pub entries: Vec<Entry>,
}

impl Lock {
    /// Reads the file at `path`, or `fallback` if there is none.
    pub fn open(path: PathBuf, fallback: Option<&str>) -> Result<Self, Error> {
        check_length(&path)?;
        let text = files::read_optional(&path)?;
        let entries = text.as_deref().or(fallback).map(|text| parse(&path, text)).transpose()?;
        Ok(Self { path, entries: entries.unwrap_or_default() })
    }

    /// Adds an entry to the file as it is now, which other searches may have added to.
    pub fn save(&self, entry: &Entry) -> Result<(), Error> {
        let _guard = files::guard_update(&self.path);
        let mut entries = match files::read_optional(&self.path)? {
            Some(text) => parse(&self.path, &text)?,
            None => self.entries.clone(),
        };
        entries.retain(|old| old.slot() != entry.slot());
        entries.push(entry.clone());
        entries.sort_by(|left, right| left.slot().cmp(&right.slot()));
        let text = serde_yaml::to_string(&Stored { version: VERSION, entries })
            .map_err(|error| Error::io("write", &self.path, std::io::Error::other(error)))?;
        files::write_atomically(&self.path, &format!("{HEADING}{text}"))
    }
}

pub fn parse(path: &Path, text: &str) -> Result<Vec<Entry>, Error> {
    let (stored, _): (Stored, _) = Document::parse(path, text, "lock file", VERSION)?;
    Ok(stored.entries)
}
