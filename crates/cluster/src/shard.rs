//! A share of a plan's cells, and the record `results/cache/shards/I-of-N.json` that `merge` reads.
//!
//! The cells are sorted by name and cut into runs of about equal expected time. So most instances
//! fall to one shard, and nothing but the experiment files and the selection decides the cut.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::{fmt, fs};

use serde::{Deserialize, Serialize};
use smoothbench_experiment::Role;
use smoothbench_files::{Error, digest};
use smoothbench_results::CellRecord;
use smoothbench_runner::{Cache, Cell, Computed, Executor, Options, Plan};

use crate::identity::identified;
use crate::versioned;

/// Shard I of N, written `I/N` and counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub(crate) index: u16,
    pub count: u16,
}

/// What a shard is to do, of which plan.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Share {
    pub shard: Shard,
    /// The digest of the cells of all shards.
    pub(crate) plan: String,
    pub quick: bool,
    /// The names of its cells, by experiment.
    pub cells: BTreeMap<String, BTreeSet<String>>,
    /// The same for the stored rows that it hands on beside an added solver.
    pub(crate) beside: BTreeMap<String, BTreeSet<String>>,
    pub failures: Vec<String>,
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let shard = text.split_once('/').and_then(|(index, count)| {
            Some(Self { index: index.parse().ok()?, count: count.parse().ok()? })
        });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or_else(|| format!("write I/N with 1 <= I <= N <= {}, such as 2/4", u16::MAX))
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}/{}", self.index, self.count)
    }
}

/// Gives the cells of one shard to another executor.
pub struct Sharded {
    shard: Shard,
    inner: Box<dyn Executor>,
    share: Option<Share>,
}

impl Executor for Sharded {
    fn adopt(&mut self, plan: &mut Plan, options: &mut Options) {
        self.share = Some(self.shard.cut(plan));
        self.inner.adopt(plan, options);
    }

    fn compute(&self, plan: &Plan, options: &Options) -> Result<Computed, Error> {
        self.inner.compute(plan, options)
    }

    fn conclude(&mut self, options: &Options, failures: &[String]) -> Result<(), Error> {
        self.inner.conclude(options, failures)?;
        self.share.take().map_or(Ok(()), |share| share.record(&options.out, failures))
    }
}

impl Shard {
    /// The executor of this shard.
    pub fn on(self, inner: Box<dyn Executor>) -> Sharded {
        Sharded { shard: self, inner, share: None }
    }

    /// Leaves in a new plan only the cells of this shard, which may be none.
    fn cut(self, plan: &mut Plan) -> Share {
        // Beside an added solver, the stored rows decide which other cells are in the plan. So
        // those have no say in the cut, and are dealt out by name.
        let is_beside = |cell: &Cell| {
            cell.subject.study.experiment.has_additions() && cell.solver.role == Role::Declared
        };
        let is_dealt =
            |name: &str| digest::seed(name) % u64::from(self.count) + 1 == u64::from(self.index);
        let named = identified(plan);
        let whole = named.iter().zip(&plan.cells).filter(|(_, cell)| !is_beside(cell));
        let whole = BTreeSet::from_iter(whole.map(|(own, _)| [&own.experiment, &own.fingerprint]));
        let whole = digest::of_parts(whole.into_iter().flatten().map(String::as_bytes));

        // Cells of one name stay together, since experiments may share them.
        let place = |cell: &Cell| {
            let names = [&cell.subject.instance.name, &cell.solver.name].map(String::clone);
            (names, cell.target.map(f64::to_bits))
        };
        let mut seconds = BTreeMap::new();
        for cell in plan.cells.iter().filter(|cell| !is_beside(cell)) {
            let longest: &mut f64 = seconds.entry(place(cell)).or_default();
            *longest = longest.max(cell.guessed_seconds());
        }
        let owners = owners(&Vec::from_iter(seconds.values().copied()), self.count);
        let owners: BTreeMap<_, _> = seconds.into_keys().zip(owners).collect();
        plan.cells.retain(|cell| {
            if is_beside(cell) {
                is_dealt(&cell.name())
            } else {
                owners[&place(cell)] == self.index
            }
        });

        let (mut cells, mut beside) = (BTreeMap::new(), BTreeMap::new());
        for (study, _) in plan.studies.iter().zip(&plan.slices).filter(|(_, own)| own.is_some()) {
            let experiment = &study.experiment;
            let own = plan.cells.iter().filter(|cell| cell.subject.belongs_to(study));
            cells.insert(experiment.name.clone(), own.map(Cell::name).collect());
            if experiment.has_additions() {
                let stored = study.stored.cells.iter().map(|row| &row.record).filter(|row| {
                    experiment.solver(&row.solver).is_some_and(|own| own.role != Role::Added)
                });
                let names = stored.map(CellRecord::name).filter(|name| is_dealt(name));
                beside.insert(experiment.name.clone(), names.collect());
            }
        }
        Share { shard: self, plan: whole, quick: plan.quick, cells, beside, failures: Vec::new() }
    }
}

/// For each of these times in a row, which of `count` equal spans holds its middle.
fn owners(seconds: &[f64], count: u16) -> Vec<u16> {
    let (total, mut before) = (seconds.iter().sum::<f64>(), 0.0);
    let owner = |own: &f64| {
        let middle = (before + own / 2.0) / total;
        before += own;
        1 + ((middle * f64::from(count)) as u16).min(count - 1)
    };
    seconds.iter().map(owner).collect()
}

impl Share {
    /// Records under `out` that the shard has run, in place of any shard of another plan.
    /// Fails if the record cannot be written.
    fn record(mut self, out: &Path, failures: &[String]) -> Result<(), Error> {
        for path in records(out) {
            if versioned::read(&path).is_ok_and(|old: Self| !old.is_of_plan(&self)) {
                fs::remove_file(&path).map_err(|error| Error::io("remove", &path, error))?;
            }
        }
        self.failures = failures.to_vec();
        let Shard { index, count } = self.shard;
        versioned::write(&home(out).join(format!("{index}-of-{count}.json")), &self)
    }

    pub(crate) fn all(out: &Path) -> Result<Vec<Self>, Error> {
        records(out).iter().map(|path| versioned::read(path)).collect()
    }

    pub(crate) fn is_of_plan(&self, other: &Self) -> bool {
        self.plan == other.plan && self.shard.count == other.shard.count
    }
}

fn home(out: &Path) -> PathBuf {
    Cache::new(out, false).folder.join("shards")
}

fn records(out: &Path) -> BTreeSet<PathBuf> {
    let paths = fs::read_dir(home(out)).into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(|path| path.extension().is_some_and(|end| end == "json")).collect()
}

#[cfg(test)]
mod tests {
    use super::owners;

    #[test]
    fn a_long_cell_gets_a_shard_of_its_own_and_every_cell_gets_one() {
        assert_eq!(owners(&[1.0; 6], 3), [1, 1, 2, 2, 3, 3]);
        assert_eq!(owners(&[1.0, 1.0, 1.0, 3.0], 2), [1, 1, 1, 2]);
        assert_eq!(owners(&[1.0, 0.0], 2), [2, 2]);
        assert_eq!(owners(&[0.0, 0.0], 2), [1, 1]);
    }
}
