//! From the text of an experiment file to an [`Experiment`] that is known to make sense.

mod cells;
mod extent;
mod index;
mod instance;
mod limits;
mod lines;
mod outputs;
mod protocol;
mod settings;
mod solver;
mod validate;
mod yaml;

use std::collections::HashSet;
use std::hash::Hash;
use std::path::{Path, PathBuf};

pub(crate) use lines::Place;
pub(crate) use settings::family_named;
pub(crate) use validate::added as check_solver;
pub(crate) use yaml::{Document, check_length};

use crate::lock::Lock;
use crate::store::Rows;
use crate::{Error, Experiment, files, names};

const VERSION: u32 = 1;

/// A checked experiment with its tuned settings, ready to be planned.
#[derive(Debug)]
pub struct Study {
    pub(crate) experiment: Experiment,
    pub(crate) document: Document,
    pub(crate) lock: Lock,
    /// The folder that its paths start from.
    pub(crate) folder: PathBuf,
    /// Its rows, once [recalled](Self::recall).
    pub(crate) stored: Rows,
}

impl Study {
    /// Reads an experiment file, and the lock file beside it if there is one.
    ///
    /// # Errors
    ///
    /// If either file is unreadable or invalid, or `name` cannot be a folder under `results`.
    pub fn open(name: &str, file: &Path) -> Result<Self, Error> {
        check_length(file)?;
        let study = Self::parse(name, file, &files::read_text(file)?)?;
        Self { lock: Lock::open(file.with_extension("lock.yaml"), None)?, ..study }.runnable()
    }

    /// Reads an experiment that travels with the program. Its lock is the file `lock_file` once
    /// that exists, and `lock_text` until then.
    ///
    /// # Errors
    ///
    /// As [`Study::open`].
    pub fn embedded(
        name: &str,
        text: &str,
        lock_text: Option<&str>,
        lock_file: PathBuf,
    ) -> Result<Self, Error> {
        let file = PathBuf::from(format!("<built-in>/{name}.yaml"));
        Self { lock: Lock::open(lock_file, lock_text)?, ..Self::parse(name, &file, text)? }
            .runnable()
    }

    /// Checks it against the methods and problem families of this build.
    pub(crate) fn runnable(self) -> Result<Self, Error> {
        validate::registered(&self.experiment)
            .map_err(|(place, cause)| self.document.error(&place, cause))?;
        Ok(self)
    }

    /// Reads an experiment without its lock. That is enough to show its results.
    pub(crate) fn parse(name: &str, file: &Path, text: &str) -> Result<Self, Error> {
        names::experiment(name).map_err(|cause| {
            Error::Usage(format!("{}: {cause}; rename the file", file.display()))
        })?;
        let (mut experiment, document): (Experiment, _) =
            Document::parse(file, text, "experiment file", VERSION)?;
        name.clone_into(&mut experiment.name);
        for solver in &mut experiment.solvers {
            files::folder_of(file).clone_into(&mut solver.folder);
        }
        validate::experiment(&experiment)
            .map_err(|(place, cause)| document.error(&place, cause))?;
        experiment.copy = Some(text.to_owned());
        let folder = file.parent().unwrap_or(Path::new("")).to_owned();
        Ok(Self { experiment, document, lock: Lock::default(), folder, stored: Rows::default() })
    }

    /// What the file declares.
    pub fn experiment(&self) -> &Experiment {
        &self.experiment
    }
}

/// Where a file is wrong, and why.
type Fault = (Place, String);

fn require(holds: bool, place: &Place, cause: impl ToString) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err((place.clone(), cause.to_string())) }
}

fn positive(value: Option<f64>, what: &str, place: &Place) -> Result<(), Fault> {
    value.map_or(Ok(()), |value| {
        let cause = format_args!("{what} must be a finite number above 0, not {value}");
        require(value.is_finite() && value > 0.0, place, cause)
    })
}

/// The position of the first item that equals an earlier one.
pub(crate) fn first_repeat(items: impl IntoIterator<Item = impl Eq + Hash>) -> Option<usize> {
    let mut seen = HashSet::new();
    items.into_iter().position(|item| !seen.insert(item))
}
