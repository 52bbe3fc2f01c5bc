//! Where sets are looked for, and in what order: data folder, cache, download, stand-in.

use std::env;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use crate::content::Loaded;
use crate::download::Downloader;
use crate::source::Origin;
use crate::{Dataset, Entry, Error, Manifest, Source};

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

    /// Sets the folder that keeps downloads, and large tables in binary form.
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
        let entry = self.manifest.get(name).ok().filter(|entry| !entry.generated)?;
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
        let entry = self.manifest.get(name)?;
        let (path, known) = self.find(entry)?;
        self.source(entry, (Origin::File(path.clone()), known)).map(|_| path)
    }

    /// The set, or its stand-in if it cannot be had.
    ///
    /// # Errors
    ///
    /// If the name is unknown; if a file on this machine fails verification; or if the set cannot
    /// be had, and the store is strict or the manifest has no stand-in for it.
    pub fn load(&self, name: &str) -> Result<Dataset, Error> {
        let source = self.open(name)?;
        Ok(Dataset {
            name: name.to_owned(),
            content: source.content()?,
            stand_in: source.stand_in().map(str::to_owned),
            digest: source.digest().to_owned(),
            notes: source.notes().to_vec(),
        })
    }

    /// As [`Store::load`], but a large table that the cache knows is not read or generated until
    /// its [content](Source::content) is asked for.
    ///
    /// # Errors
    ///
    /// As [`Store::load`].
    pub fn open(&self, name: &str) -> Result<Source, Error> {
        let entry = self.manifest.get(name)?;
        self.source(entry, self.find_or_replace(entry)?)
    }

    /// Opens a training set and its test set. If either cannot be had, both are stand-ins.
    ///
    /// # Errors
    ///
    /// As [`Store::load`]; if either is a picture; or if only one counts its columns from 0.
    pub fn open_pair(&self, training: &str, test: &str) -> Result<[Source; 2], Error> {
        let (first, second) = (self.manifest.get(training)?, self.manifest.get(test)?);
        let unfit = |cause: &str| Error::Unavailable {
            name: test.to_owned(),
            reason: format!("it cannot be the test set of `{training}`: {cause}"),
        };
        if first.is_picture() || second.is_picture() {
            return Err(unfit("both must be tables"));
        }
        let replaced = |name: &str, reason: &str| {
            [(); 2].map(|()| (Origin::StandIn(format!("`{name}` is missing: {reason}")), None))
        };
        let [one, other] = match self.find_or_replace(first)? {
            (Origin::StandIn(reason), _) => replaced(training, &reason),
            one => match self.find_or_replace(second)? {
                (Origin::StandIn(reason), _) => replaced(test, &reason),
                other => [one, other],
            },
        };
        let pair = [self.source(first, one)?, self.source(second, other)?];
        if pair[0].is_zero_based() != pair[1].is_zero_based() {
            return Err(unfit("only one of the two files counts its columns from 0"));
        }
        Ok(pair)
    }

    fn source(&self, entry: &Entry, found: (Origin, Option<Loaded>)) -> Result<Source, Error> {
        Source::new(entry, found.0, self.cache.as_deref(), found.1)
    }

    fn find_or_replace(&self, entry: &Entry) -> Result<(Origin, Option<Loaded>), Error> {
        if entry.generated {
            return Ok((Origin::Generated, None));
        }
        match self.find(entry) {
            Err(Error::Unavailable { reason, .. }) if !self.strict => {
                Ok((Origin::StandIn(reason), None))
            }
            found => found.map(|(path, set)| (Origin::File(path), set)),
        }
    }

    /// The set's file, with its verified numbers if it has just been downloaded.
    fn find(&self, entry: &Entry) -> Result<(PathBuf, Option<Loaded>), Error> {
        if entry.generated {
            let reason = "it is generated on demand, and has no file".to_owned();
            return Err(Error::Unavailable { name: entry.name.clone(), reason });
        }
        if let Some(path) = self.locate(&entry.name) {
            return Ok((path, None));
        }
        let obstacle = match (&entry.address, &self.cache) {
            (None, _) => "it has no download address".to_owned(),
            _ if self.offline => "downloads are off in offline mode".to_owned(),
            (_, None) => "there is no cache folder to download to (SMOOTHBENCH_CACHE)".to_owned(),
            (Some(address), Some(cache)) => {
                let mut downloader = self.downloader.lock().unwrap_or_else(PoisonError::into_inner);
                // Another thread may have fetched it while this one waited.
                if let Some(path) = self.locate(&entry.name) {
                    return Ok((path, None));
                }
                match downloader.fetch(entry, address, cache) {
                    Ok((path, set)) => return Ok((path, Some(set))),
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
