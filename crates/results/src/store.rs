//! `results/EXPERIMENT/results.json`: the rows of all runs so far, one line for each.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use smoothbench_experiment::names::{self, STAND_IN_SUFFIX};
use smoothbench_experiment::{Experiment, Role, Solver, first_repeat};
use smoothbench_files::{self as files, Error, log};

use crate::{CellRecord, DataKind, InstanceRecord, Results, cell_name, contradicts};

const VERSION: u32 = 1;
pub const FILE: &str = "results.json";
/// The copy of an experiment file that lies beside its results.
pub(crate) const COPY: &str = "experiment.yaml";

/// What stored results keep of an added solver.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub name: String,
    pub label: Option<String>,
    pub method: Option<String>,
    pub instances: Option<BTreeSet<String>>,
}

/// A record, and the digest of the question that it answers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Keyed<T> {
    #[serde(flatten)]
    pub record: T,
    pub key: String,
}

#[derive(Clone, Debug, Default, Deserialize)]
pub struct Rows {
    pub experiment: String,
    /// The solvers that the command line added to the experiment.
    #[serde(default)]
    pub added: Vec<Note>,
    pub instances: Vec<Keyed<InstanceRecord>>,
    pub cells: Vec<Keyed<CellRecord>>,
}

pub fn path(out: &Path, experiment: &Experiment) -> PathBuf {
    out.join("results").join(&experiment.name).join(FILE)
}

impl Rows {
    /// Reads the rows; there are none if the file does not exist.
    pub fn read(path: &Path) -> Result<Self, Error> {
        files::read_optional(path)?
            .map_or_else(|| Ok(Self::default()), |text| Self::parse(path, &text))
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self, Error> {
        let refuse = |line: usize, cause: &dyn std::fmt::Display| {
            let cause =
                format!("these results are damaged ({cause}): restore the file or delete it");
            Error::input(path, line, cause)
        };
        let damaged = |error: serde_json::Error| refuse(error.line().max(1), &error);
        let rows: Self = files::versioned_json(path, text, ("results file", VERSION), damaged)?;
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
        first_repeat(cells.map(CellRecord::name)).map_or(Ok(()), |position| {
            let Keyed { record, key } = &self.cells[position];
            Err((key, format!("{} has two rows", record.name())))
        })
    }

    pub fn write(&self, path: &Path, experiment: &Experiment) -> Result<(), Error> {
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
        keep_copy(experiment, files::folder_of(path))?;
        files::write_atomically(
            path,
            &text().map_err(|error| Error::io("write", path, error.into()))?,
        )
    }

    /// Remembers added solvers, each in the place of any of its name.
    pub fn put_added(&mut self, notes: impl IntoIterator<Item = Note>) {
        for note in notes {
            match self.added.iter_mut().find(|old| old.name == note.name) {
                Some(old) => *old = note,
                None => self.added.push(note),
            }
        }
    }

    /// Brings the added solvers up to date. One that another run has added meanwhile stays.
    fn note_added(&mut self, experiment: &Experiment) {
        let added = experiment.solvers.iter().filter(|solver| solver.role != Role::Declared);
        self.put_added(added.cloned().map(|Solver { name, label, method, instances, .. }| Note {
            name,
            label,
            method,
            instances,
        }));
        self.added.retain(|note| {
            !experiment.dismissed.contains(&note.name)
                && experiment.solver(&note.name).is_none_or(|own| own.role != Role::Declared)
        });
    }

    /// The records, without traces.
    pub fn into_results(self) -> Results {
        Results {
            experiment: self.experiment,
            instances: self.instances.into_iter().map(|row| row.record).collect(),
            cells: self.cells.into_iter().map(|row| row.record).collect(),
            ..Results::default()
        }
    }

    pub fn cell(&self, name: &str) -> Option<&Keyed<CellRecord>> {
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
    pub fn put_instance(&mut self, new: Keyed<InstanceRecord>) {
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
    pub fn arrange(&mut self, experiment: &Experiment) -> Vec<String> {
        self.note_added(experiment);
        let mut old = std::mem::take(self);
        (self.experiment, self.added) = (experiment.name.clone(), old.added);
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

fn lines(rows: &[impl Serialize]) -> serde_json::Result<String> {
    Ok(rows.iter().map(serde_json::to_string).collect::<Result<Vec<_>, _>>()?.join(",\n"))
}

/// Writes the copy into the folder of its results, or removes one that is no longer needed.
fn keep_copy(experiment: &Experiment, folder: &Path) -> Result<(), Error> {
    let path = folder.join(COPY);
    match &experiment.copy {
        Some(text) => files::write_atomically(&path, text),
        None if path.exists() => {
            fs::remove_file(&path).map_err(|source| Error::io("remove", &path, source))
        }
        None => Ok(()),
    }
}
