//! What a run of an experiment leaves behind. Claims, tables and figures read nothing else.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use smoothbench_experiment::Measure;
use smoothbench_problems::settings::Values;
use smoothbench_trace::{Status, Trace};

use crate::{Picture, Slice};

/// Where the numbers of an instance come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DataKind {
    /// A published data set.
    Real,
    /// A seeded draw, as in the paper.
    Synthetic,
    /// A seeded imitation of a published set that could not be had.
    StandIn,
}

/// The stored results of one experiment.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Results {
    /// The experiment's name, such as `hops/table1`.
    pub experiment: String,
    /// In the order of the experiment file, each stand-in after the instance that it replaces.
    pub instances: Vec<InstanceRecord>,
    /// By instance, then solver, then target, in the order of the experiment file.
    pub cells: Vec<CellRecord>,
    /// The curves of its slices. They take no run, and are computed each time.
    #[serde(skip)]
    pub slices: Vec<Slice>,
    /// The cells of its tables of methods, by the method's name: whether it smooths, whether it needs
    /// the prox of f, when it is locally linear, and its rate.
    #[serde(skip)]
    pub facts: BTreeMap<String, [&'static str; 4]>,
    /// The objective of each instance as a formula, by its declared name.
    #[serde(skip)]
    pub formulas: BTreeMap<String, String>,
    /// The solutions of the instances that have pictures, by name. Empty if the cache lacks them.
    #[serde(skip)]
    pub pictures: BTreeMap<String, Vec<Picture>>,
}

/// One problem instance and its certified optimum.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InstanceRecord {
    /// The name that results go under: `w1a`, or `w1a-stand-in`.
    pub name: String,
    /// The name in the experiment file: `w1a` for both.
    pub declared: String,
    /// Where its numbers come from.
    pub data: DataKind,
    /// The digest of its data set, if it reads one.
    pub digest: Option<String>,
    /// The seed of its random parts.
    pub seed: u64,
    /// The settings that cross-validation chose.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub chosen: Values,
    /// The tables that it reads, the training set first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sets: Vec<SetRecord>,
    /// F*: the objective of the best point found.
    pub optimum: f64,
    /// The value of a feasible dual point. Gaps below `optimum - lower_bound` mean nothing.
    pub lower_bound: f64,
}

/// The size of a table as it was read or generated.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SetRecord {
    /// Its name in the manifest.
    pub name: String,
    /// Its examples.
    pub rows: usize,
    /// Its features.
    pub columns: usize,
    /// Its stored feature values.
    pub values: usize,
}

/// One solver on one instance, to one target or for a fixed budget.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CellRecord {
    /// The [`InstanceRecord::name`].
    pub instance: String,
    /// The solver's name in the experiment file.
    pub solver: String,
    /// The absolute gap to reach; none in a fixed-budget run.
    pub target: Option<f64>,
    /// Why the run ended.
    pub status: Status,
    /// The cause of a status other than `reached` or `budget`.
    pub message: Option<String>,
    /// Steps taken.
    pub iterations: u64,
    /// Passes over K, backtracking included. A product with K or its adjoint is half a pass.
    pub passes: f64,
    /// Mean solver time over the repeats, without set-up.
    pub seconds: f64,
    /// Its standard deviation; none for a single run.
    pub seconds_deviation: Option<f64>,
    /// Mean set-up time.
    pub setup_seconds: f64,
    /// The part of `seconds` spent on a side sequence that the paper leaves off its clock.
    pub side_seconds: f64,
    /// How many runs were timed.
    pub repeats: u32,
    /// F - F* at the last step; none if there is no finite value.
    pub final_gap: Option<f64>,
    /// The run at the checkpoints that it came to, and at its end.
    #[serde(default)]
    pub samples: Vec<Sample>,
    /// The solver's settings, defaults and tuned values included.
    pub settings: Values,
    /// The settings that tuning chose.
    pub tuned: Vec<String>,
    /// Whether a setting was derived from the solution.
    pub oracle: bool,
    /// The seed of the solver's random choices.
    pub seed: u64,
    /// What computed the cell.
    pub provenance: Provenance,
    /// The curve. It is kept in the cache, so a record from a committed file may lack it.
    #[serde(skip)]
    pub trace: Option<Trace>,
    /// The lowest and the highest values over the seeds, at the points of `trace`.
    #[serde(skip)]
    pub band: Option<[Trace; 2]>,
}

/// A run at one iteration.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// Steps taken.
    pub iterations: u64,
    /// F - F*
    pub gap: f64,
    /// The solver's time so far. It is stored only for claims at equal time.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seconds: Option<f64>,
    /// What else the solver and the problem report, by name.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub series: BTreeMap<String, f64>,
}

/// The build and machine that computed a cell.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Provenance {
    /// The commit that the binary was built from, if it was built in a checkout.
    pub commit: Option<String>,
    /// The processor's name.
    pub processor: String,
    /// The vector instructions and the linear algebra back end.
    pub features: Vec<String>,
}

/// A cell's name in messages, and the source of its seed.
pub fn cell_name(instance: &str, solver: &str, target: Option<f64>) -> String {
    let target = target.map(|target| format!("/{target:e}")).unwrap_or_default();
    format!("{instance}/{solver}{target}")
}

impl Results {
    /// The stored cell of a solver on an instance.
    pub fn cell(
        &self,
        record: &InstanceRecord,
        solver: &str,
        target: Option<f64>,
    ) -> Option<&CellRecord> {
        let key = (&*record.name, solver, target);
        self.cells.iter().find(|cell| (&*cell.instance, &*cell.solver, cell.target) == key)
    }
}

impl InstanceRecord {
    /// The width of the certificate, but no less than the rounding of a sum near F*.
    pub fn floor(&self) -> f64 {
        let floor = (self.optimum - self.lower_bound).max(16.0 * f64::EPSILON * self.optimum.abs());
        if floor > 0.0 { floor } else { f64::EPSILON }
    }
}

impl CellRecord {
    /// What it spent.
    pub fn work(&self, measure: Measure) -> f64 {
        match measure {
            Measure::Iterations => self.iterations as f64,
            Measure::Passes => self.passes,
            Measure::Seconds => self.seconds,
        }
    }

    pub fn same_counts(&self, other: &Self) -> bool {
        (self.status, self.iterations, self.passes)
            == (other.status, other.iterations, other.passes)
            && self.settings == other.settings
    }

    pub fn name(&self) -> String {
        cell_name(&self.instance, &self.solver, self.target)
    }
}

/// Whether a value lies below a lower bound by more than rounding explains.
pub fn contradicts(value: f64, lower_bound: f64) -> bool {
    value < lower_bound - 1e-10 * lower_bound.abs().max(1.0)
}
