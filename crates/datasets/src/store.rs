//! Where sets are looked for, and in what order: data folder, cache, download, stand-in.

use std::env;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use crate::download::Downloader;
use crate::{Dataset, Entry, Error, Manifest, stand_in, verify};

/// The data sets of a manifest, on this machine or within its reach.
#[derive(Clone, Debug)]
pub struct Store {
    manifest: Arc<Manifest>,
    data: Option<PathBuf>,
    cache: Option<PathBuf>,
    offline: bool,
    strict: bool,
    /// Shared by clones, so that threads that want one set download it once.
    downloader: Arc<Mutex<Downloader>>,
}

impl Store {
    /// A store with no folders, which ignores the environment. It downloads nothing until it is
    /// given a [cache folder](Self::cache_folder).
    pub fn new(manifest: Manifest) -> Self {
        Self {
            manifest: Arc::new(manifest),
            data: None,
            cache: None,
            offline: false,
            strict: false,
            downloader: Arc::default(),
        }
    }

    /// The user's store: the built-in manifest, `SMOOTHBENCH_DATA`, `SMOOTHBENCH_CACHE` (default:
    /// `smoothbench` in the user's cache folder), `SMOOTHBENCH_OFFLINE` and the proxy variables.
    pub fn from_env() -> Self {
        let variable = |name| env::var_os(name).filter(|value| !value.is_empty());
        let usual_cache = || Some(dirs::cache_dir()?.join("smoothbench"));
        Self {
            data: variable("SMOOTHBENCH_DATA").map(PathBuf::from),
            cache: variable("SMOOTHBENCH_CACHE").map(PathBuf::from).or_else(usual_cache),
            offline: variable("SMOOTHBENCH_OFFLINE").is_some_and(|value| value != "0"),
            downloader: Arc::new(Mutex::new(Downloader::from_env())),
            ..Self::new(Manifest::built_in())
        }
    }

    /// Sets the folder that is searched first and never written.
    #[must_use]
    pub fn data_folder(self, folder: impl Into<PathBuf>) -> Self {
        Self { data: Some(folder.into()), ..self }
    }

    /// Sets the folder that keeps downloads.
    #[must_use]
    pub fn cache_folder(self, folder: impl Into<PathBuf>) -> Self {
        Self { cache: Some(folder.into()), ..self }
    }

    /// Forbids downloads if `offline`. A store that is offline stays so.
    #[must_use]
    pub fn offline(self, offline: bool) -> Self {
        Self { offline: self.offline || offline, ..self }
    }

    /// Makes a set that cannot be had an error, not a stand-in.
    #[must_use]
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// The known sets.
    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// The set's file on this machine, if it has one. The file is not verified.
    pub fn locate(&self, name: &str) -> Option<PathBuf> {
        let entry = self.manifest.get(name).ok()?;
        let paths = |folder| entry.file_names().map(move |file| Path::join(folder, file));
        // A dangling link counts as present, so that it is reported and not passed over.
        let is_present = |path: &PathBuf| path.is_file() || path.is_symlink();
        self.folders().flat_map(paths).find(is_present)
    }

    /// The path of the set's verified file, which is downloaded if it is not on this machine.
    ///
    /// # Errors
    ///
    /// If the name is unknown, the set cannot be had, or its file fails verification.
    pub fn fetch(&self, name: &str) -> Result<PathBuf, Error> {
        self.real(self.manifest.get(name)?).map(|(path, _)| path)
    }

    /// The set, or its stand-in if it cannot be had.
    ///
    /// # Errors
    ///
    /// If the name is unknown; if a file on this machine fails verification; or if the set cannot
    /// be had, and the store is strict or the manifest has no stand-in for it.
    pub fn load(&self, name: &str) -> Result<Dataset, Error> {
        let entry = self.manifest.get(name)?;
        match self.real(entry) {
            Err(Error::Unavailable { name, reason }) if !self.strict => {
                let Some(content) = stand_in::generate(entry) else {
                    return Err(Error::Unavailable { name, reason });
                };
                let digest = content.digest();
                Ok(Dataset { name, content, stand_in: Some(reason), digest, notes: Vec::new() })
            }
            outcome => outcome.map(|(_, set)| set),
        }
    }

    fn real(&self, entry: &Entry) -> Result<(PathBuf, Dataset), Error> {
        if let Some(path) = self.locate(&entry.name) {
            return read_local(entry, path);
        }
        let obstacle = match (&entry.address, &self.cache) {
            (None, _) => "it has no download address".to_owned(),
            _ if self.offline => "downloads are off in offline mode".to_owned(),
            (_, None) => "there is no cache folder to download to (SMOOTHBENCH_CACHE)".to_owned(),
            (Some(address), Some(cache)) => {
                let mut downloader = self.downloader.lock().unwrap_or_else(PoisonError::into_inner);
                // Another thread may have fetched it while this one waited.
                if let Some(path) = self.locate(&entry.name) {
                    return read_local(entry, path);
                }
                match downloader.fetch(entry, address, cache) {
                    Ok(found) => return Ok(found),
                    Err(cause) => format!("the download of {address} failed: {cause}"),
                }
            }
        };
        let searched = match &self.data {
            None => "SMOOTHBENCH_DATA is not set".to_owned(),
            Some(data) if data.is_dir() => format!("it is not in {}", data.display()),
            Some(data) => format!("the data folder {} is missing or no folder", data.display()),
        };
        let reason = format!("{searched}, it is not in the cache, and {obstacle}");
        Err(Error::Unavailable { name: entry.name.clone(), reason })
    }

    fn folders(&self) -> impl Iterator<Item = &Path> {
        self.data.as_deref().into_iter().chain(self.cache.as_deref())
    }
}

fn read_local(entry: &Entry, path: PathBuf) -> Result<(PathBuf, Dataset), Error> {
    match verify::local(entry, &path) {
        Ok(set) => Ok((path, set)),
        Err(Error::File { path, cause }) => {
            Err(Error::file(&path, format!("{cause}; replace or remove the file")))
        }
        Err(error) => Err(error),
    }
}
