//! A cell's last point, as `results/EXPERIMENT/solutions/INSTANCE/SOLVER[-TARGET].npy`.
//!
//! The cache keeps the digest of that file, which tells a current one from a stale one.

use std::path::{Path, PathBuf};
use std::{fs, io};

use smoothbench_experiment::Experiment;
use smoothbench_files::{self as files, Error, digest, log};

use crate::{CellRecord, store};

pub struct SolutionFile(PathBuf);

impl SolutionFile {
    pub fn of_row(out: &Path, experiment: &Experiment, row: &CellRecord) -> Self {
        Self::new(out, experiment, &row.instance, &row.solver, row.target)
    }

    pub fn new(
        out: &Path,
        experiment: &Experiment,
        instance: &str,
        solver: &str,
        target: Option<f64>,
    ) -> Self {
        let target = target.map(|target| format!("-{target:e}")).unwrap_or_default();
        let folder = store::path(out, experiment).with_file_name("solutions").join(instance);
        Self(folder.join(format!("{solver}{target}.npy")))
    }

    pub fn read(&self) -> Result<Option<Vec<u8>>, Error> {
        match fs::read(&self.0) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            other => other.map(Some).map_err(|error| Error::io("read", &self.0, error)),
        }
    }

    /// Whether it has the content of this digest or, without one, is absent.
    pub fn is_current(&self, wanted: Option<&str>) -> bool {
        let found = self.read().map(|bytes| bytes.map(|bytes| digest::of_parts([&bytes[..]])));
        found.is_ok_and(|found| found.as_deref() == wanted)
    }

    /// Replaces the file or, without content, removes it.
    pub fn write(&self, content: Option<&[u8]>) -> Result<(), Error> {
        match content {
            Some(bytes) => files::update_file(&self.0, bytes),
            None if !self.0.exists() => Ok(()),
            None => fs::remove_file(&self.0).map_err(|error| Error::io("remove", &self.0, error)),
        }
    }

    /// For a run that keeps no solutions, and so leaves an old one beside a new row.
    pub fn warn_if_stale(&self, wanted: Option<&str>) {
        if self.0.exists() && !self.is_current(wanted) {
            let path = self.0.display();
            log::warn(format_args!("{path} is of an earlier run; `--solutions` renews it"));
        }
    }
}
