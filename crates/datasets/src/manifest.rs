//! The list of known data sets.

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use std::path::Path;

use crate::{Entry, Error};

const VERSION: u32 = 1;

/// The known data sets: at least one, each with a name of its own.
#[derive(Clone, Debug)]
pub struct Manifest {
    entries: Vec<Entry>,
}

#[derive(Deserialize)]
struct Header {
    version: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Document {
    #[serde(rename = "version")]
    _version: IgnoredAny,
    sets: Vec<Entry>,
}

impl Manifest {
    /// The manifest compiled into the program, `data-fetch/manifest.yaml`.
    pub fn built_in() -> Self {
        Self::parse(include_str!("../manifest.yaml")).expect("the built-in manifest is tested")
    }

    /// Reads a manifest from YAML.
    ///
    /// # Errors
    ///
    /// If the text is malformed or of another version, or a set is repeated or impossible.
    pub fn parse(text: &str) -> Result<Self, Error> {
        let Header { version } = from_yaml(text)?;
        if version != VERSION {
            let age = if version > VERSION { "newer" } else { "older" };
            return Err(Error::Manifest(format!(
                "it has format version {version}, {age} than version {VERSION} that this build reads"
            )));
        }
        let Document { sets: entries, .. } = from_yaml(text)?;
        if entries.is_empty() {
            return Err(Error::Manifest("it lists no sets".to_owned()));
        }
        for (position, entry) in entries.iter().enumerate() {
            let refuse = |cause| Error::Manifest(format!("set `{}`: {cause}", entry.name));
            if entries[..position].iter().any(|earlier| earlier.name == entry.name) {
                return Err(refuse("it is listed twice".to_owned()));
            }
            entry.check().map_err(refuse)?;
        }
        Ok(Self { entries })
    }

    /// All sets, in the manifest's order.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Whether `name` in an experiment means a set, given the file that it would otherwise mean.
    pub fn claims(&self, name: &str, file: &Path) -> bool {
        self.entries.iter().any(|entry| entry.name == name && !(entry.yields && file.exists()))
    }

    /// The set called `name`.
    ///
    /// # Errors
    ///
    /// If there is none. The error suggests the nearest name.
    pub fn get(&self, name: &str) -> Result<&Entry, Error> {
        self.entries.iter().find(|entry| entry.name == name).ok_or_else(|| {
            let wanted = name.to_lowercase();
            let names = self.entries.iter().map(|entry| &entry.name);
            // A name that the user's text begins is nearer than any misspelling.
            let nearest = names.min_by_key(|known| {
                let known = known.to_lowercase();
                (!known.starts_with(&wanted), strsim::damerau_levenshtein(&known, &wanted))
            });
            Error::UnknownSet {
                name: name.to_owned(),
                nearest: nearest.cloned().unwrap_or_default(),
            }
        })
    }
}

fn from_yaml<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    serde_yaml::from_str(text).map_err(|cause| Error::Manifest(cause.to_string()))
}
