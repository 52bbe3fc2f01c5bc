//! What a solver's `command` names: the words to run, where, and the files that it depends on.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;
use std::time::{Duration, SystemTime};
use std::{env, fs, io};

use smoothbench_files::digest;

const DEFAULT_TIMEOUT: f64 = 60.0;
/// Some thirty years: a longer wait would overflow a deadline.
const LONGEST_TIMEOUT: f64 = 1e9;

/// Every cell has one thread, so that times compare.
const THREAD_LIMITS: [&str; 6] = [
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
    "NUMBA_NUM_THREADS",
    "JULIA_NUM_THREADS",
];

pub struct Program {
    pub(crate) words: Vec<String>,
    pub timeout: Duration,
    folder: PathBuf,
    /// The files that it names or depends on, with their digests.
    files: Vec<(PathBuf, String)>,
}

impl Program {
    /// The command `words`, to be run in `folder`.
    pub fn new(
        words: Vec<String>,
        folder: &Path,
        depends_on: &[PathBuf],
        timeout: Option<f64>,
    ) -> Result<Self, String> {
        if words.first().is_none_or(String::is_empty) {
            return Err("`command` must name a program, as in `[python3, mine.py]`".into());
        }

        let timeout = timeout.unwrap_or(DEFAULT_TIMEOUT);
        if !(timeout.is_finite() && timeout > 0.0) {
            return Err(format!("`timeout` must be a positive number of seconds, not {timeout}"));
        }
        // A built-in experiment has no folder.
        let folder = if folder.is_dir() { folder } else { Path::new(".") };
        let folder = std::path::absolute(folder)
            .map_err(|error| format!("cannot find {}: {error}", folder.display()))?;

        let values = words.iter().filter_map(|word| Some(word.split_once('=')?.1));
        let named = words.iter().map(String::as_str).chain(values).map(Path::new);
        let named = named.filter(|name| folder.join(name).is_file());
        let with_digest = |name: &Path| match digest_of(&folder.join(name)) {
            Ok(digest) => Ok((name.to_owned(), digest)),
            Err(error) => Err(format!("cannot read {}: {error}", folder.join(name).display())),
        };
        let files = named.chain(depends_on.iter().map(PathBuf::as_path)).map(with_digest);
        let files = files.collect::<Result<_, _>>()?;
        let timeout = Duration::from_secs_f64(timeout.min(LONGEST_TIMEOUT));
        Ok(Self { words, timeout, folder, files })
    }

    pub(crate) fn digests(&self) -> impl Iterator<Item = &str> {
        self.files.iter().map(|(_, digest)| digest.as_str())
    }

    /// The command that runs it on the problem in the folder `data`.
    ///
    /// A file that has changed since the cells were planned is an error: the results of the new
    /// code would be cached under the key of the old.
    pub fn command(&self, data: &Path) -> Result<Command, String> {
        for (name, digest) in &self.files {
            if digest_of(&self.folder.join(name)).ok().as_ref() != Some(digest) {
                let name = name.display();
                return Err(format!("was not started: {name} has changed during the run"));
            }
        }
        let (program, arguments) = (&self.words[0], &self.words[1..]);
        let is_path = program.contains('/');
        let mut command =
            Command::new(if is_path { self.folder.join(program) } else { program.into() });
        let mut imports = data.join("python").into_os_string();
        if let Some(others) = env::var_os("PYTHONPATH").filter(|others| !others.is_empty()) {
            imports.extend([":".into(), others]);
        }
        command.args(arguments).current_dir(&self.folder);
        command.env("SMOOTHBENCH_PROBLEM", data).env("PYTHONPATH", imports);
        command.envs(THREAD_LIMITS.map(|name| (name, "1")));
        Ok(command)
    }
}

/// Every cell asks, and a program may be large, so a file is read again only once it has changed.
fn digest_of(path: &Path) -> io::Result<String> {
    type Version = (PathBuf, SystemTime, u64);
    static KNOWN: Mutex<BTreeMap<Version, String>> = Mutex::new(BTreeMap::new());
    let facts = fs::metadata(path)?;
    if !facts.is_file() {
        return Err(io::Error::other("it is not a file"));
    }
    let version = (path.to_owned(), facts.modified()?, facts.len());
    let mut known = KNOWN.lock().expect("nothing panics with the lock");
    if !known.contains_key(&version) {
        known.insert(version.clone(), digest::of_parts([&fs::read(path)?[..]]));
    }
    Ok(known[&version].clone())
}
