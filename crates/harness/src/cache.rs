//! Finished work, kept as `results/cache/KIND/QUESTION/BUILD.json`.
//!
//! The question is the digest of what was asked: resolved settings, seeds and data. The build is
//! the digest of the source code that answers it and of the kernels in use. A file has two lines:
//! a header with the version and a checksum, and the answer.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{fs, io};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::error::check_version;
use crate::{Error, digest, files, log};

/// The cache's name inside `results`.
pub(crate) const FOLDER: &str = "cache";

/// Raise it when an entry changes shape or meaning. It is part of every key.
const VERSION: u32 = 1;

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
    build: String,
}

impl Key {
    /// `sources` are those that the work runs beside the shared source of the numeric crates.
    pub(crate) fn new<'a>(
        kind: &'static str,
        question: String,
        sources: impl IntoIterator<Item = &'a [u8]>,
    ) -> Self {
        let shared = format!("{VERSION} {} {:?}", *SHARED_SOURCE, smoothbench_linalg::features());
        let own = digest::of_parts(sources);
        Self { kind, question, build: digest::of_parts([shared.as_bytes(), own.as_bytes()]) }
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
}

impl Cache {
    pub(crate) fn new(out: &Path, force: bool) -> Self {
        Self { folder: out.join("results").join(FOLDER), force }
    }

    fn path(&self, key: &Key) -> PathBuf {
        self.folder.join(key.kind).join(&key.question).join(format!("{}.json", key.build))
    }

    pub(crate) fn get<T: DeserializeOwned>(&self, key: &Key) -> Option<T> {
        if self.force {
            return None;
        }
        let path = self.path(key);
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
        let files = fs::read_dir(self.folder.join(kind).join(question)).into_iter().flatten();
        files.filter_map(|file| read(&file.ok()?.path()).ok()?)
    }

    /// Keeps an answer. If that fails the answer is still good, so it is only a warning.
    pub(crate) fn put<T: Serialize>(&self, key: &Key, answer: &T) {
        let path = self.path(key);
        let text = encode(answer).map_err(|error| Error::io("write", &path, error.into()));
        if let Err(error) = text.and_then(|text| files::write_atomically(&path, &text)) {
            log::warn(error);
        }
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
}
