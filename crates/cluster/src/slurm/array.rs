//! One job array, as the folder `results/cache/slurm/NAME`: `order.json`, `task.sh`, and for task N
//! the log `N.log` and the report `N.json`.
//!
//! The job has the folder's name, and the folder is written first. So a later run finds the tasks
//! that are still queued, at whatever moment this one is stopped.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{env, fs};

use serde::{Deserialize, Serialize};
use smoothbench_files::{self as files, Error, digest};
use smoothbench_runner::Cache;

use crate::identity::Named;
use crate::versioned;

/// Tells a task the folder of its array.
pub(crate) const VARIABLE: &str = "SMOOTHBENCH_ARRAY";

/// How long the logs of an array that has ended are kept.
const KEPT: Duration = Duration::from_secs(7 * 24 * 3600);

/// The work of one task.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Unit {
    pub(crate) stage: Stage,
    pub cells: Vec<Named>,
    pub solutions: bool,
}

/// The tasks of a stage wait for those of the stages before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Stage {
    /// What the cells of an instance share: cross-validation, tuning on a sample and F*.
    Prepare,
    /// The search of a grid whose winner several cells share.
    Search,
    /// One cell.
    Run,
}

#[derive(Clone)]
pub(crate) struct Array {
    pub(crate) folder: PathBuf,
    pub name: String,
}

/// The folder of all arrays.
pub(crate) fn home(cache: &Cache) -> Result<PathBuf, Error> {
    let home = cache.folder.join("slurm");
    std::path::absolute(&home).map_err(|error| Error::io("find", &home, error))
}

impl Array {
    pub(crate) fn at(folder: PathBuf) -> Self {
        Self { name: folder.file_name().unwrap_or_default().to_string_lossy().into(), folder }
    }

    pub(crate) fn all(home: &Path) -> Vec<Self> {
        let entries = fs::read_dir(home).into_iter().flatten().flatten();
        entries.map(|entry| Self::at(entry.path())).filter(|own| own.order().exists()).collect()
    }

    pub(crate) fn create(home: &Path, units: &[&Unit]) -> Result<Self, Error> {
        let unique = format!("{home:?} {:?} {}", SystemTime::now(), std::process::id());
        let token = digest::of_parts([unique.as_bytes()]);
        let array = Self::at(home.join(format!("smoothbench-{}", &token[..12])));
        versioned::write(&array.order(), &units)?;
        let lost = |error| Error::io("find", Path::new("this program and its folder"), error);
        let program = env::current_exe().map_err(lost)?.into_os_string();
        let command: Vec<OsString> = [program].into_iter().chain(env::args_os().skip(1)).collect();
        let script = script(&env::current_dir().map_err(lost)?, &array.folder, &command);
        files::update_file(&array.script(), &script)?;
        Ok(array)
    }

    pub(crate) fn units(&self) -> Result<Vec<Unit>, Error> {
        versioned::read(&self.order())
    }

    fn order(&self) -> PathBuf {
        self.folder.join("order.json")
    }

    pub(crate) fn script(&self) -> PathBuf {
        self.folder.join("task.sh")
    }

    pub(crate) fn log(&self, index: usize) -> PathBuf {
        self.folder.join(format!("{index}.log"))
    }

    pub(crate) fn report(&self, index: usize) -> PathBuf {
        self.folder.join(format!("{index}.json"))
    }

    pub(crate) fn remove_if_old(&self) {
        let changed = fs::metadata(&self.folder).and_then(|folder| folder.modified());
        if changed.is_ok_and(|changed| changed.elapsed().is_ok_and(|age| age > KEPT)) {
            fs::remove_dir_all(&self.folder).ok();
        }
    }
}

/// A script that runs the command in `folder`. The submitting run has fetched all the data.
fn script(folder: &Path, array: &Path, command: &[OsString]) -> Vec<u8> {
    let quoted = |word: &std::ffi::OsStr| {
        let quoted = shlex::bytes::try_quote(word.as_encoded_bytes());
        quoted.expect("no path or argument of a process holds a NUL").into_owned()
    };
    let words: Vec<Vec<u8>> = command.iter().map(|word| quoted(word)).collect();
    [
        format!("#!/bin/sh\nexport SMOOTHBENCH_OFFLINE=1 {VARIABLE}=").into_bytes(),
        quoted(array.as_os_str()),
        format!("\nexec >\"${VARIABLE}/$SLURM_ARRAY_TASK_ID.log\" 2>&1\ncd ").into_bytes(),
        quoted(folder.as_os_str()),
        b" || exit 2\nexec ".to_vec(),
        words.join(&b' '),
        b"\n".to_vec(),
    ]
    .concat()
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::ffi::OsStringExt;

    use super::*;

    #[test]
    fn the_shell_hands_on_every_word_unchanged() {
        let odd = "a b'c\"d$(echo e)`echo f`%a\\;*~!\n#SBATCH --time=1";
        let root = tempfile::tempdir().unwrap();
        let folder = root.path().join(odd);
        fs::create_dir(&folder).unwrap();
        let show = format!(r#"printf '%s|' "${{PWD##*/}}" "${{{VARIABLE}##*/}}" "$@""#);
        let mut command = ["sh", "-c", &show, "sh", odd, ""].map(OsString::from).to_vec();
        command.push(OsString::from_vec(vec![0xff]));
        let path = root.path().join("task.sh");
        fs::write(&path, script(&folder, &folder, &command)).unwrap();
        std::process::Command::new("sh")
            .arg(path)
            .env("SLURM_ARRAY_TASK_ID", "3")
            .status()
            .unwrap();
        let shown = fs::read(Array::at(folder).log(3)).unwrap();
        assert_eq!(shown, [format!("{odd}|{odd}|{odd}||").as_bytes(), b"\xff|"].concat());
    }
}
