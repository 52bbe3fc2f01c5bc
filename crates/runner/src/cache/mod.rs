//! Finished work, kept as `results/cache/KIND/QUESTION/SOURCE-INSTRUCTIONS.json`.
//!
//! The question is the digest of what was asked: resolved settings, seeds and data. The source is
//! the digest of the code that answers it and of the linear algebra back end.

mod entry;

use std::collections::BTreeSet;
use std::fmt::Display;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex};

use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use smoothbench_experiment::names::CACHE_FOLDER;
use smoothbench_files::{self as files, Error, digest, log};

use crate::pool::queue::locked;
use entry::{VERSION, is_entry, keep, read};

/// What a failure has in its name in place of the instructions.
const FAILED: &str = "failed";

static SHARED_SOURCE: LazyLock<String> = LazyLock::new(|| {
    let crates = [
        smoothbench_linalg::shared_source(),
        smoothbench_smoothers::shared_source(),
        smoothbench_problems::shared_source(),
        smoothbench_solvers::shared_source(),
    ];
    digest::of_parts(crates.into_iter().flatten())
});

#[derive(Debug, PartialEq)]
pub struct Key {
    kind: &'static str,
    pub question: String,
    pub source: String,
}

impl Key {
    /// `sources` are those that the work runs beside the shared source of the numeric crates.
    pub fn new<'a>(
        kind: &'static str,
        question: String,
        sources: impl IntoIterator<Item = &'a [u8]>,
    ) -> Self {
        let back_end = &smoothbench_linalg::features()[1..];
        let shared = format!("{VERSION} {} {back_end:?}", *SHARED_SOURCE);
        let own = digest::of_parts(sources);
        Self { kind, question, source: digest::of_parts([shared.as_bytes(), own.as_bytes()]) }
    }
}

pub struct Cache {
    pub folder: PathBuf,
    /// Whether to ignore what is there.
    force: bool,
    /// Whether an answer computed with other vector instructions serves too.
    pub any_instructions: bool,
    /// The first write of finished work that has failed.
    fault: Mutex<Option<Error>>,
}

impl Cache {
    pub fn new(out: &Path, force: bool) -> Self {
        let folder = out.join("results").join(CACHE_FOLDER);
        Self { folder, force, any_instructions: false, fault: Mutex::new(None) }
    }

    fn path(&self, key: &Key, ending: &str) -> PathBuf {
        self.folder.join(key.kind).join(&key.question).join(format!("{}-{ending}.json", key.source))
    }

    /// Among the answers of all instructions, the newest: every machine then takes the same one.
    fn find(&self, key: &Key) -> Option<PathBuf> {
        let own = self.path(key, &instructions());
        if !self.any_instructions {
            return Some(own);
        }
        let fits = |path: &PathBuf| {
            path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(&key.source))
                && *path != self.path(key, FAILED)
        };
        let changed =
            |path: &PathBuf| (path.metadata().and_then(|own| own.modified()).ok(), path.clone());
        children(files::folder_of(&own)).filter(fits).max_by_key(changed)
    }

    pub fn get<T: DeserializeOwned>(&self, key: &Key) -> Option<T> {
        if self.force {
            return None;
        }
        let path = self.find(key)?;
        read(&path).inspect_err(|cause| warn_once(&path, "will be recomputed", cause)).ok()?
    }

    /// The answers of every build to a question. They are no results of this build.
    pub(crate) fn of_any_build<T: DeserializeOwned>(
        &self,
        kind: &str,
        question: &str,
    ) -> impl Iterator<Item = T> {
        children(&self.folder.join(kind).join(question)).filter(|path| is_entry(path)).filter_map(
            |path| read(&path).inspect_err(|cause| warn_once(&path, "is left out", cause)).ok()?,
        )
    }

    /// Keeps an answer. [`Self::confirm`] tells whether that worked.
    pub(crate) fn put<T: Serialize>(&self, key: &Key, answer: &T) {
        self.note(keep(&self.path(key, &instructions()), answer));
    }

    /// Keeps a failure where only [`Self::of_any_build`] finds it.
    pub(crate) fn put_failure<T: Serialize>(&self, key: &Key, answer: &T) {
        self.note(keep(&self.path(key, FAILED), answer));
    }

    /// Takes note of a write of finished work, from whatever thread.
    pub(crate) fn note(&self, written: Result<(), Error>) {
        let mut fault = locked(&self.fault);
        if let (Err(error), None) = (written, &*fault) {
            log::warn(format_args!("{error}; no more work is started"));
            *fault = Some(error);
        }
    }

    /// Whether more work would be in vain.
    pub(crate) fn has_failed(&self) -> bool {
        locked(&self.fault).is_some()
    }

    /// Requires that all the work so far was kept.
    pub fn confirm(&self) -> Result<(), Error> {
        locked(&self.fault).take().map_or(Ok(()), Err)
    }

    /// Takes in the sound entries of another cache.
    pub fn import(&self, other: &Self) -> Result<(), Error> {
        let below = |folder: PathBuf| children(&folder);
        let paths = children(&other.folder).flat_map(below).flat_map(below);
        for path in paths.filter(|path| is_entry(path)) {
            if let (Ok(Some(IgnoredAny)), Ok(inner)) =
                (read(&path), path.strip_prefix(&other.folder))
            {
                let bytes = fs::read(&path).map_err(|error| Error::io("read", &path, error))?;
                files::update_file(&self.folder.join(inner), &bytes)?;
            }
        }
        Ok(())
    }
}

fn instructions() -> String {
    smoothbench_linalg::features().swap_remove(0)
}

fn children(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

fn warn_once(path: &Path, fate: &str, cause: impl Display) {
    static WARNED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    if locked(&WARNED).insert(path.to_owned()) {
        log::warn(format_args!(
            "the cache entry {} is damaged and {fate}: {cause}",
            path.display()
        ));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edited_source_misses_but_its_old_answer_can_still_be_looked_up() {
        let out = tempfile::tempdir().unwrap();
        let cache = Cache::new(out.path(), false);
        let key = |source: &str| Key::new("cells", "question".into(), [source.as_bytes()]);
        cache.put(&key("step"), &7);
        assert_eq!(cache.get(&key("step")), Some(7));
        assert_eq!(cache.get::<u32>(&key("edited step")), None);
        assert_eq!(cache.of_any_build("cells", "question").collect::<Vec<u32>>(), [7]);
    }

    #[test]
    fn other_instructions_serve_only_on_request_and_a_failure_never() {
        let out = tempfile::tempdir().unwrap();
        let mut cache = Cache::new(out.path(), false);
        let key = Key::new("cells", "question".into(), []);
        keep(&cache.path(&key, "other"), &7).unwrap();
        cache.put_failure(&key, &8);
        assert_eq!(cache.get::<u32>(&key), None);
        cache.any_instructions = true;
        assert_eq!(cache.get(&key), Some(7));
    }
}
