//! Finished work, kept as `results/cache/KIND/QUESTION/SOURCE-INSTRUCTIONS.json`.
//!
//! The question is the digest of what was asked: resolved settings, seeds and data. The source is
//! the digest of the code that answers it and of the linear algebra back end. A file has two lines:
//! a header with the version and a checksum, and the answer.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{fs, io};

use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};

use crate::error::check_version;
use crate::{Error, digest, files, log};

/// The cache's name inside `results`.
pub(crate) const FOLDER: &str = "cache";

/// Raise it when an entry changes shape or meaning. It is part of every key.
const VERSION: u32 = 1;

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
pub(crate) struct Key {
    kind: &'static str,
    pub(crate) question: String,
    pub(crate) source: String,
}

impl Key {
    /// `sources` are those that the work runs beside the shared source of the numeric crates.
    pub(crate) fn new<'a>(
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

#[derive(Serialize, Deserialize)]
struct Header {
    version: u64,
    checksum: String,
}

pub(crate) struct Cache {
    pub(crate) folder: PathBuf,
    /// Whether to ignore what is there.
    force: bool,
    /// Whether an answer computed with other vector instructions serves too.
    pub(crate) any_instructions: bool,
}

impl Cache {
    pub(crate) fn new(out: &Path, force: bool) -> Self {
        Self { folder: out.join("results").join(FOLDER), force, any_instructions: false }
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

    pub(crate) fn get<T: DeserializeOwned>(&self, key: &Key) -> Option<T> {
        if self.force {
            return None;
        }
        let path = self.find(key)?;
        read(&path).unwrap_or_else(|cause| {
            log::warn(format_args!(
                "the cache entry {} is damaged and will be recomputed: {cause}",
                path.display()
            ));
            None
        })
    }

    /// The answers of every build to a question. They are no results of this build.
    pub(crate) fn of_any_build<T: DeserializeOwned>(
        &self,
        kind: &str,
        question: &str,
    ) -> impl Iterator<Item = T> {
        children(&self.folder.join(kind).join(question)).filter_map(|path| read(&path).ok()?)
    }

    /// Keeps an answer. If that fails the answer is still good, so it is only a warning.
    pub(crate) fn put<T: Serialize>(&self, key: &Key, answer: &T) {
        keep(&self.path(key, &instructions()), answer);
    }

    /// Keeps a failure where only [`Self::of_any_build`] finds it.
    pub(crate) fn put_failure<T: Serialize>(&self, key: &Key, answer: &T) {
        keep(&self.path(key, FAILED), answer);
    }

    /// Takes in the sound entries of another cache.
    pub(crate) fn import(&self, other: &Self) -> Result<(), Error> {
        let below = |folder: PathBuf| children(&folder);
        for path in children(&other.folder).flat_map(below).flat_map(below) {
            if let (Ok(Some(IgnoredAny)), Ok(inner)) =
                (read(&path), path.strip_prefix(&other.folder))
            {
                let (text, copy) = (files::read_text(&path)?, self.folder.join(inner));
                if fs::read_to_string(&copy).ok().as_ref() != Some(&text) {
                    files::write_atomically(&copy, &text)?;
                }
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

fn keep(path: &Path, answer: &impl Serialize) {
    let text = encode(answer).map_err(|error| Error::io("write", path, error.into()));
    if let Err(error) = text.and_then(|text| files::write_atomically(path, &text)) {
        log::warn(error);
    }
}

fn encode(answer: &impl Serialize) -> serde_json::Result<String> {
    let body = serde_json::to_string(answer)?;
    let header = Header { version: VERSION.into(), checksum: digest::of_parts([body.as_bytes()]) };
    Ok(format!("{}\n{body}", serde_json::to_string(&header)?))
}

fn read<T: DeserializeOwned>(path: &Path) -> Result<Option<T>, Box<dyn std::error::Error>> {
    let text = match fs::read_to_string(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        other => other?,
    };
    let (header, body) = text.split_once('\n').ok_or("it is cut short")?;
    let header: Header = serde_json::from_str(header)?;
    check_version("cache entry", header.version, VERSION)?;
    if header.checksum != digest::of_parts([body.as_bytes()]) {
        return Err("its checksum is wrong".into());
    }
    Ok(Some(serde_json::from_str(body)?))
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
        keep(&cache.path(&key, "other"), &7);
        cache.put_failure(&key, &8);
        assert_eq!(cache.get::<u32>(&key), None);
        cache.any_instructions = true;
        assert_eq!(cache.get(&key), Some(7));
    }
}
