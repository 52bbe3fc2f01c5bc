//! From the text of an experiment file to an [`Experiment`] that is known to make sense.

mod lines;
mod outputs;
mod protocol;
mod settings;
mod validate;
mod yaml;

use std::path::{Path, PathBuf};

pub(crate) use lines::Place;
pub(crate) use settings::family_named;
pub(crate) use validate::added as check_solver;
pub(crate) use yaml::Document;

use crate::lock::Lock;
use crate::store::Rows;
use crate::{Error, Experiment, files};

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
        let lock = Lock::open(file.with_extension("lock.yaml"), None)?;
        Self::parse(name, file, &files::read_text(file)?, lock)?.runnable()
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
        Self::parse(name, &file, text, Lock::open(lock_file, lock_text)?)?.runnable()
    }

    /// Reads an experiment that is only shown, and never run.
    pub(crate) fn for_showing(name: &str, file: &Path, text: &str) -> Result<Self, Error> {
        Self::parse(name, file, text, Lock::open(PathBuf::new(), None)?)
    }

    /// Checks it against the methods and problem families of this build.
    fn runnable(self) -> Result<Self, Error> {
        validate::registered(&self.experiment)
            .map_err(|(place, cause)| self.document.error(&place, cause))?;
        Ok(self)
    }

    fn parse(name: &str, file: &Path, text: &str, lock: Lock) -> Result<Self, Error> {
        let escapes =
            |part: &str| part.is_empty() || part.starts_with('.') || part.contains(['\\', ':']);
        if name.split('/').any(escapes) || name.split('/').next() == Some(crate::cache::FOLDER) {
            return Err(Error::Usage(format!(
                "{}: results cannot be stored under the name `{name}`; rename the file",
                file.display()
            )));
        }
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
        Ok(Self { experiment, document, lock, folder, stored: Rows::default() })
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
