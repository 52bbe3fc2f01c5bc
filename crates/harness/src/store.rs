//! `results/EXPERIMENT/results.json`: the rows of all runs so far, one line for each.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::added::Note;
use crate::error::check_version;
use crate::optimum::contradicts;
use crate::record::{CellRecord, DataKind, InstanceRecord, STAND_IN_SUFFIX, cell_name};
use crate::{Error, Experiment, archive, files, load, log, names};

const VERSION: u32 = 1;
pub(crate) const FILE: &str = "results.json";

/// A record, and the digest of the question that it answers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Keyed<T> {
    #[serde(flatten)]
    pub(crate) record: T,
    pub(crate) key: String,
}

#[derive(Debug, Default, Deserialize)]
pub(crate) struct Rows {
    pub(crate) experiment: String,
    /// The solvers that the command line added to the experiment.
    #[serde(default)]
    pub(crate) added: Vec<Note>,
    pub(crate) instances: Vec<Keyed<InstanceRecord>>,
    pub(crate) cells: Vec<Keyed<CellRecord>>,
}

#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

pub(crate) fn path(out: &Path, experiment: &Experiment) -> PathBuf {
    out.join("results").join(&experiment.name).join(FILE)
}

impl Rows {
    /// Reads the rows; there are none if the file does not exist.
    pub(crate) fn read(path: &Path) -> Result<Self, Error> {
        files::read_optional(path)?
            .map_or_else(|| Ok(Self::default()), |text| Self::parse(path, &text))
    }

    pub(crate) fn parse(path: &Path, text: &str) -> Result<Self, Error> {
        let refuse = |line: usize, cause: &dyn std::fmt::Display| {
            let cause =
                format!("these results are damaged ({cause}): restore the file or delete it");
            Error::input(path, line, cause)
        };
        let damaged = |error: serde_json::Error| refuse(error.line().max(1), &error);
        let Versioned { version } = serde_json::from_str(text).map_err(damaged)?;
        check_version("results file", version, VERSION)
            .map_err(|cause| Error::input(path, 1, cause))?;
        let rows: Self = serde_json::from_str(text).map_err(damaged)?;
        rows.check_names().map_err(|(name, cause)| {
            let quoted = serde_json::Value::from(name).to_string();
            let line = text.lines().position(|line| line.contains(&quoted)).unwrap_or_default();
            refuse(line + 1, &cause)
        })?;
        Ok(rows)
    }

    /// Stored names become paths, as declared ones do. Gives the first that is unfit, and why.
    fn check_names(&self) -> Result<(), (&str, String)> {
        names::experiment(&self.experiment).map_err(|cause| (&*self.experiment, cause))?;
        for InstanceRecord { name, declared, .. } in self.instances.iter().map(|row| &row.record) {
            names::declared(declared).map_err(|cause| (&**declared, cause))?;
            if !matches!(name.strip_prefix(declared), Some("" | STAND_IN_SUFFIX)) {
                return Err((name, format!("the rows of `{declared}` have another name")));
            }
        }
        let cells = self.cells.iter().map(|row| &row.record);
        let used = cells.clone().flat_map(|cell| [&cell.instance, &cell.solver]);
        for name in used.chain(self.added.iter().map(|note| &note.name)) {
            names::plain(name).map_err(|cause| (&**name, cause))?;
        }
        load::first_repeat(cells.map(CellRecord::name)).map_or(Ok(()), |position| {
            let Keyed { record, key } = &self.cells[position];
            Err((key, format!("{} has two rows", record.name())))
        })
    }

    pub(crate) fn write(&self, path: &Path, experiment: &Experiment) -> Result<(), Error> {
        let text = || -> serde_json::Result<String> {
            let added = match self.added[..] {
                [] => String::new(),
                _ => format!("\"added\":[\n{}\n],", lines(&self.added)?),
            };
            Ok(format!(
                "{{\"version\":{VERSION},\"experiment\":{},{added}\"instances\":[\n{}\n],\"cells\":[\n{}\n]}}\n",
                serde_json::to_string(&experiment.name)?,
                lines(&self.instances)?,
                lines(&self.cells)?
            ))
        };
        archive::keep_copy(experiment, files::folder_of(path))?;
        files::write_atomically(
            path,
            &text().map_err(|error| Error::io("write", path, error.into()))?,
        )
    }

    pub(crate) fn cell(&self, name: &str) -> Option<&Keyed<CellRecord>> {
        self.position(name).map(|position| &self.cells[position])
    }

    /// Spells out a row's name only where it starts right, since this is asked for every cell.
    fn position(&self, name: &str) -> Option<usize> {
        let (instance, _) = name.split_once('/')?;
        self.cells
            .iter()
            .position(|row| row.record.instance == instance && row.record.name() == name)
    }

    /// Adds an instance. If it is another problem than the stored one of its name, the old cells
    /// go: their gaps are to another optimum.
    pub(crate) fn put_instance(&mut self, new: Keyed<InstanceRecord>) {
        let name = &new.record.name;
        if let Some(index) = self.instances.iter().position(|old| old.record.name == *name) {
            let old = self.instances.swap_remove(index);
            if old.key != new.key
                || old.record.chosen != new.record.chosen
                || contradicts(old.record.optimum, new.record.lower_bound)
                || contradicts(new.record.optimum, old.record.lower_bound)
            {
                log::warn(format_args!("`{name}` has changed, so its stored rows are dropped"));
                self.cells.retain(|row| row.record.instance != *name);
            }
        }
        self.instances.push(new);
    }

    /// Adds a cell. A `quick` run leaves alone a row that says the same with better timing.
    pub(crate) fn put_cell(&mut self, new: Keyed<CellRecord>, quick: bool) {
        match self.position(&new.record.name()).map(|position| &mut self.cells[position]) {
            Some(old)
                if quick
                    && old.record.repeats > new.record.repeats
                    && old.record.same_counts(&new.record) =>
            {
                old.key = new.key;
                old.record.samples = new.record.samples;
                old.record.trace = new.record.trace;
                old.record.band = new.record.band;
            }
            Some(old) => *old = new,
            None => self.cells.push(new),
        }
    }

    /// Puts the rows in the order of the experiment file, without those that it no longer
    /// declares, and gives the names of the cells left out.
    pub(crate) fn arrange(&mut self, experiment: &Experiment) -> Vec<String> {
        self.note_added(experiment);
        let mut old = std::mem::take(self);
        self.added = old.added;
        old.instances.sort_by_key(|row| row.record.data == DataKind::StandIn);
        let mut ranks = HashMap::new();
        for instance in &experiment.instances {
            let current = |row: &mut Keyed<InstanceRecord>| {
                row.record.declared == instance.name
                    && row.key == instance.identity(row.record.digest.as_deref())
            };
            for row in old.instances.extract_if(.., current) {
                for (solver, target) in experiment.cells_of(instance) {
                    ranks.insert(cell_name(&row.record.name, &solver.name, target), ranks.len());
                }
                // The rows of a solver that another run has added meanwhile come last.
                for note in self.added.iter().filter(|own| experiment.solver(&own.name).is_none()) {
                    for target in instance.cell_targets() {
                        ranks.insert(cell_name(&row.record.name, &note.name, target), ranks.len());
                    }
                }
                self.instances.push(row);
            }
        }
        let rank = |row: &Keyed<CellRecord>| ranks.get(&row.record.name());
        self.cells.extend(old.cells.extract_if(.., |row| rank(row).is_some()));
        self.cells.sort_by_cached_key(rank);
        old.cells.iter().map(|row| row.record.name()).collect()
    }
}

impl CellRecord {
    pub(crate) fn same_counts(&self, other: &Self) -> bool {
        (self.status, self.iterations, self.passes)
            == (other.status, other.iterations, other.passes)
            && self.settings == other.settings
    }
}

fn lines(rows: &[impl Serialize]) -> serde_json::Result<String> {
    Ok(rows.iter().map(serde_json::to_string).collect::<Result<Vec<_>, _>>()?.join(",\n"))
}
