//! From the text of an experiment file to an [`Experiment`] that is known to make sense.

use std::path::{Path, PathBuf};

use smoothbench_files::{self as files, Error};

use crate::lock::Lock;
use crate::yaml::document::Document;
use crate::{Catalogue, Experiment, check_length, names, validate};

const VERSION: u32 = 1;

impl Experiment {
    /// Reads an experiment file, and the lock file beside it if there is one.
    /// Fails if either file is unreadable or invalid, or `name` cannot be a folder under `results`.
    pub fn open(name: &str, file: &Path, known: &Catalogue) -> Result<Self, Error> {
        check_length(file)?;
        let read = Self::parse(name, file, &files::read_text(file)?)?;
        Self { lock: Lock::open(file.with_extension("lock.yaml"), None)?, ..read }.runnable(known)
    }

    /// Reads an experiment that travels with the program. Its lock is the file `lock_file` once
    /// that exists, and `lock_text` until then.
    pub fn embedded(
        name: &str,
        text: &str,
        lock_text: Option<&str>,
        lock_file: PathBuf,
        known: &Catalogue,
    ) -> Result<Self, Error> {
        let file = PathBuf::from(format!("<built-in>/{name}.yaml"));
        Self { lock: Lock::open(lock_file, lock_text)?, ..Self::parse(name, &file, text)? }
            .runnable(known)
    }

    /// Checks it against the methods and problem families of this build.
    pub fn runnable(self, known: &Catalogue) -> Result<Self, Error> {
        validate::registered(&self, known)
            .map_err(|(place, cause)| self.document.error(&place, cause))?;
        Ok(self)
    }

    /// Reads an experiment without its lock. That is enough to show its results.
    pub fn parse(name: &str, file: &Path, text: &str) -> Result<Self, Error> {
        Self::checked(name, file, text, true)
    }

    /// As [`Self::open`], for a file that may have nothing but instances.
    pub fn open_instances(name: &str, file: &Path, known: &Catalogue) -> Result<Self, Error> {
        check_length(file)?;
        let read = Self::checked(name, file, &files::read_text(file)?, false)?;
        Self { lock: Lock::open(file.with_extension("lock.yaml"), None)?, ..read }.runnable(known)
    }

    fn checked(name: &str, file: &Path, text: &str, is_run: bool) -> Result<Self, Error> {
        names::experiment(name).map_err(|cause| {
            Error::Usage(format!("{}: {cause}; rename the file", file.display()))
        })?;
        let (mut experiment, document): (Experiment, _) =
            Document::parse(file, text, "experiment file", VERSION)?;
        name.clone_into(&mut experiment.name);
        for solver in &mut experiment.solvers {
            files::folder_of(file).clone_into(&mut solver.folder);
        }
        validate::experiment(&experiment, is_run)
            .map_err(|(place, cause)| document.error(&place, cause))?;
        let folder = file.parent().unwrap_or(Path::new("")).to_owned();
        Ok(Self { copy: Some(text.to_owned()), document, folder, ..experiment })
    }

    /// Makes its runs store no copy of the file, since the program carries the same text.
    pub fn unless_same_as(mut self, built_in: Option<&str>) -> Self {
        self.copy.take_if(|text| Some(text.as_str()) == built_in);
        self
    }
}
