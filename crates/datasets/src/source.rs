//! A set whose identity is known, and whose numbers are read or generated only when asked for.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use sha2::{Digest, Sha256};

use crate::content::{Loaded, hexadecimal};
use crate::parsed::{Facts, Slot};
use crate::{Content, Entry, Error, Shape, stand_in, verify};

/// A set of the manifest, real or a stand-in, from [`Store::open`](crate::Store::open).
#[derive(Debug)]
pub struct Source {
    entry: Entry,
    origin: Origin,
    slot: Option<Slot>,
    facts: Facts,
    /// The numbers, if finding the digest took them and nobody has asked for them yet.
    at_hand: Mutex<Option<Content>>,
}

#[derive(Debug)]
pub(crate) enum Origin {
    File(PathBuf),
    /// Why the real set is not used.
    StandIn(String),
    /// The set has no file.
    Generated,
}

impl Source {
    /// `known` is the set as a download has just verified it.
    pub(crate) fn new(
        entry: &Entry,
        origin: Origin,
        cache: Option<&Path>,
        known: Option<Loaded>,
    ) -> Result<Self, Error> {
        let stamp = |text: String| hexadecimal(Sha256::new_with_prefix(format!("{entry:?}{text}")));
        let slot = cache.and_then(|cache| match &origin {
            Origin::File(path) => Slot::new(cache, entry, "table", || {
                let (name, hash) = (path.file_name()?, verify::sha256(path).ok()?);
                Some(stamp(format!("{name:?} {hash} {}", env!("CARGO_PKG_VERSION"))))
            }),
            Origin::StandIn(_) | Origin::Generated => {
                Slot::new(cache, entry, "stand-in", || Some(stamp(stand_in::SOURCE.concat())))
            }
        });
        let (facts, content) = match slot.as_ref().map(Slot::facts).transpose()?.flatten() {
            Some(facts) => (facts, known.map(|set| set.content)),
            None => {
                let Loaded { facts, content } = make(entry, &origin, slot.as_ref(), known)?;
                (facts, Some(content))
            }
        };
        Ok(Self { entry: entry.clone(), origin, slot, facts, at_hand: Mutex::new(content) })
    }

    /// Its name in the manifest.
    pub fn name(&self) -> &str {
        &self.entry.name
    }

    /// Its dimensions.
    pub fn shape(&self) -> Shape {
        self.entry.shape
    }

    /// How many feature values a table stores.
    pub fn values(&self) -> usize {
        self.facts.values
    }

    /// [`Content::digest`] of its numbers.
    pub fn digest(&self) -> &str {
        &self.facts.digest
    }

    /// What the reader inferred, to be shown to the user.
    pub fn notes(&self) -> &[String] {
        &self.facts.notes
    }

    /// For a stand-in, why the real set is not used.
    pub fn stand_in(&self) -> Option<&str> {
        match &self.origin {
            Origin::StandIn(reason) => Some(reason),
            _ => None,
        }
    }

    /// Whether it is a seeded draw by design, and so neither real nor a stand-in.
    pub fn is_generated(&self) -> bool {
        matches!(self.origin, Origin::Generated)
    }

    /// Its numbers. The source keeps no copy.
    ///
    /// # Errors
    ///
    /// If its file has become unreadable or has changed since it was opened.
    pub fn content(&self) -> Result<Content, Error> {
        let at_hand = self.at_hand.lock().unwrap_or_else(PoisonError::into_inner).take();
        if let Some(content) = at_hand.or_else(|| self.slot.as_ref()?.content()) {
            return Ok(content);
        }
        let Loaded { facts, content } = make(&self.entry, &self.origin, self.slot.as_ref(), None)?;
        if facts.digest != self.facts.digest {
            let reason = "its numbers changed while it was in use; run again".to_owned();
            return Err(Error::Unavailable { name: self.entry.name.clone(), reason });
        }
        Ok(content)
    }

    /// Whether its file counts the columns from 0.
    pub(crate) fn is_zero_based(&self) -> bool {
        self.facts.zero_based
    }
}

/// Parses or generates the numbers, and fills the slot.
fn make(
    entry: &Entry,
    origin: &Origin,
    slot: Option<&Slot>,
    known: Option<Loaded>,
) -> Result<Loaded, Error> {
    let mut set = match origin {
        Origin::File(path) => known.map_or_else(|| verify::local(entry, path), Ok)?,
        Origin::Generated => {
            Loaded::new(stand_in::generate(entry).expect("the manifest requires a recipe"))
        }
        Origin::StandIn(reason) => {
            let missing =
                || Error::Unavailable { name: entry.name.clone(), reason: reason.clone() };
            Loaded::new(stand_in::generate(entry).ok_or_else(missing)?)
        }
    };
    let table = match (origin, &set.content) {
        (Origin::File(_), Content::Table(table)) => Some(table),
        _ => None,
    };
    if let Some(Err(cause)) = slot.map(|slot| slot.keep(&set.facts, table)) {
        set.facts.notes.push(format!("its binary form cannot be kept in the cache: {cause}"));
    }
    Ok(set)
}
