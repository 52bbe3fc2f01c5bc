//! A cell's last point, as `results/EXPERIMENT/solutions/INSTANCE/SOLVER[-TARGET].npy`.
//!
//! The cache keeps the digest of that file, which tells a current one from a stale one.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::plan::Cell;
use crate::record::CellRecord;
use crate::{Error, Experiment, digest, files, log, store};

pub(crate) struct SolutionFile(PathBuf);

/// The content of the file; none if the run had no point.
pub(super) fn encode(point: &[f64]) -> Option<Vec<u8>> {
    smoothbench_datasets::encode_npy(point, &[point.len()]).ok().filter(|_| !point.is_empty())
}

impl SolutionFile {
    pub(super) fn of_cell(out: &Path, cell: &Cell) -> Self {
        let experiment = &cell.subject.study.experiment;
        Self::new(out, experiment, &cell.subject.name, &cell.solver.name, cell.target)
    }

    pub(crate) fn of_row(out: &Path, experiment: &Experiment, row: &CellRecord) -> Self {
        Self::new(out, experiment, &row.instance, &row.solver, row.target)
    }

    fn new(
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

    pub(crate) fn read(&self) -> Result<Option<Vec<u8>>, Error> {
        match fs::read(&self.0) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            other => other.map(Some).map_err(|error| Error::io("read", &self.0, error)),
        }
    }

    /// Whether it has the content of this digest or, without one, is absent.
    pub(super) fn is_current(&self, wanted: Option<&str>) -> bool {
        let found = self.read().map(|bytes| bytes.map(|bytes| digest::of_parts([&bytes[..]])));
        found.is_ok_and(|found| found.as_deref() == wanted)
    }

    /// Replaces the file or, without content, removes it.
    pub(crate) fn write(&self, content: Option<&[u8]>) -> Result<(), Error> {
        match content {
            Some(bytes) => files::update_file(&self.0, bytes),
            None if !self.0.exists() => Ok(()),
            None => fs::remove_file(&self.0).map_err(|error| Error::io("remove", &self.0, error)),
        }
    }

    /// For a run that keeps no solutions, and so leaves an old one beside a new row.
    pub(super) fn warn_if_stale(&self, wanted: Option<&str>) {
        if self.0.exists() && !self.is_current(wanted) {
            let path = self.0.display();
            log::warn(format_args!("{path} is of an earlier run; `--solutions` renews it"));
        }
    }
}
