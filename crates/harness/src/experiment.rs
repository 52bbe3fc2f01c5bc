//! An experiment file, as typed values. `docs/experiments.md` describes the format.

use std::collections::BTreeMap;
use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, de::Error};
use smoothbench_problems::settings::{Value, Values};

use crate::added::Role;
use crate::checkpoints::Checkpoints;
use crate::claims::Claim;
use crate::data::DataKey;
use crate::outputs::{Figure, Measure, Quantity, Table};
use crate::protocol::{CrossValidation, Tuning};

/// The values to try for each tuned setting. Every combination is a candidate.
pub type Grid = BTreeMap<String, Vec<Value>>;

/// Instances, solvers, and what to make of their results.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Experiment {
    /// The name that results go under, such as `hops/table1`. It comes from the file's path.
    #[serde(skip)]
    pub name: String,
    /// The version of the file format.
    pub version: u32,
    /// The heading of its reports.
    pub title: String,
    /// The citation of the paper that it reproduces.
    pub source: Option<String>,
    /// What it shows.
    pub about: Option<String>,
    /// The limits of every run, unless an instance has its own.
    pub budget: Option<Budget>,
    /// The iterations at which results are stored, unless an instance has its own.
    pub(crate) checkpoints: Option<Checkpoints>,
    /// How many runs of a cell are timed, as far as they fit in 20 seconds.
    #[serde(default = "default_repeats")]
    pub repeats: u32,
    /// How many solver seeds each cell runs with. Its results are their median.
    #[serde(default = "default_seeds")]
    pub seeds: u32,
    /// Tune every grid on a sample of the training rows.
    pub(crate) tuning: Option<Tuning>,
    /// The problems to solve.
    #[serde(default)]
    pub instances: Vec<Instance>,
    /// The solvers to compare.
    #[serde(default)]
    pub solvers: Vec<Solver>,
    /// The paper's values.
    #[serde(default)]
    pub reference: Vec<Reference>,
    /// The cells of `reproduce --quick` and `check`: those that match any of the filters.
    #[serde(default)]
    pub quick: Vec<Filter>,
    /// What the paper says about the results.
    #[serde(default)]
    pub claims: Vec<Claim>,
    /// The tables to write.
    #[serde(default)]
    pub tables: Vec<Table>,
    /// The figures to draw.
    #[serde(default)]
    pub figures: Vec<Figure>,
    /// The text to store beside its results.
    #[serde(skip)]
    pub(crate) copy: Option<String>,
    /// The solvers, added by earlier runs, whose rows are to go.
    #[serde(skip)]
    pub(crate) dismissed: Vec<String>,
}

/// When a run gives up. For an instance without targets, the length of the run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Budget {
    /// The most steps.
    #[serde(deserialize_with = "count")]
    pub iterations: u64,
    /// The most passes over K.
    pub passes: Option<f64>,
    /// The most solver time.
    pub seconds: Option<f64>,
}

/// One problem of a family, with its data and settings.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Instance {
    /// Its name in results and on the command line.
    pub name: String,
    /// Its name in tables and figures.
    pub label: Option<String>,
    /// The problem family.
    pub problem: String,
    /// A data set of the manifest, or a file.
    pub(crate) data: Option<DataKey>,
    /// The test set that goes with it.
    pub(crate) test_data: Option<DataKey>,
    /// The settings to choose by cross-validation.
    pub(crate) cross_validate: Option<CrossValidation>,
    /// The family's settings.
    #[serde(default)]
    pub settings: Values,
    /// The seed of its random parts; by default derived from its name.
    pub seed: Option<u64>,
    /// Tune on three other draws, with this seed and the next two. Instances that differ only in
    /// name and seed then share their winners.
    pub(crate) tuning_seed: Option<u64>,
    /// The absolute gaps to reach. Without any, each solver runs for the whole budget.
    #[serde(default)]
    pub targets: Vec<f64>,
    /// The absolute width of the certificate of F*; by default the finest target over 100.
    pub certify: Option<f64>,
    /// The width of the certificate over |F*|, in place of `certify` where there is no target.
    pub certify_relative: Option<f64>,
    /// Replaces the experiment's budget.
    pub budget: Option<Budget>,
    /// Replaces the experiment's checkpoints.
    pub(crate) checkpoints: Option<Checkpoints>,
    /// What the paper leaves open, and how it is filled in.
    #[serde(default)]
    pub reconstructed: Vec<String>,
}

/// A method with its settings: one row of a table, one curve of a figure.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Solver {
    /// Its name in results and on the command line.
    pub name: String,
    /// The method that it runs; by default the one of its name.
    pub method: Option<String>,
    /// A program and its arguments, to run in place of a method.
    pub command: Option<Vec<String>>,
    /// Files beside those in `command` whose edits make the program's cells run again.
    #[serde(default)]
    pub(crate) depends_on: Vec<PathBuf>,
    /// The seconds for which the program may be silent.
    pub(crate) timeout: Option<f64>,
    /// The folder of the file that declares it.
    #[serde(skip)]
    pub(crate) folder: PathBuf,
    #[serde(skip)]
    pub(crate) role: Role,
    /// Its name in tables and figures.
    pub label: Option<String>,
    /// Whether the paper ran it.
    #[serde(default = "default_in_paper")]
    pub in_paper: bool,
    /// Whether missing a target within the budget is an expected result, and no failure.
    #[serde(default)]
    pub may_miss: bool,
    /// The method's settings.
    #[serde(default)]
    pub settings: Values,
    /// The settings to tune, for each instance and target.
    #[serde(default)]
    pub tune: Grid,
    /// The most steps that a candidate of the grid may take.
    pub tune_iterations: Option<u64>,
    /// The instances that it runs on; by default all.
    pub instances: Option<Vec<String>>,
    /// Changes for single instances, by the instance's name.
    #[serde(default)]
    pub on: BTreeMap<String, Override>,
    /// What the paper leaves open, and how it is filled in.
    #[serde(default)]
    pub reconstructed: Vec<String>,
}

/// What a solver does differently on one instance. It is merged key by key: a key fixed here is
/// no longer tuned, and a key tuned here is no longer fixed.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Override {
    /// Settings to fix.
    #[serde(default)]
    pub settings: Values,
    /// Settings to tune.
    #[serde(default)]
    pub tune: Grid,
    /// Replaces the solver's cap on a candidate.
    pub tune_iterations: Option<u64>,
    /// A guess at the time to the finest target. It orders the cells until they have been timed.
    pub expected_seconds: Option<f64>,
    /// Replaces the solver's `may_miss`.
    pub may_miss: Option<bool>,
}

/// The paper's values for one cell.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Reference {
    /// The instance's name.
    pub instance: String,
    /// The solver's name.
    pub solver: String,
    /// The target; none for a fixed-budget run.
    pub target: Option<f64>,
    /// The paper's iteration count.
    pub iterations: Option<u64>,
    /// The paper's time, on its own machine.
    pub seconds: Option<f64>,
    /// The paper's values at the instance's checkpoints.
    #[serde(default)]
    pub checkpoints: BTreeMap<Quantity, Vec<f64>>,
    /// The paper's values at the end of the run.
    #[serde(default, rename = "final")]
    pub(crate) last: BTreeMap<Quantity, f64>,
}

impl Reference {
    /// The paper's value at the end of the run.
    pub fn last(&self, quantity: &Quantity) -> Option<f64> {
        self.last.get(quantity).copied().or(match quantity {
            Quantity::Work(Measure::Iterations) => self.iterations.map(|count| count as f64),
            Quantity::Work(Measure::Seconds) => self.seconds,
            _ => None,
        })
    }
}

/// A set of cells. An empty list leaves its coordinate free.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Filter {
    /// Names of instances.
    pub instances: Vec<String>,
    /// Names of solvers.
    pub solvers: Vec<String>,
    /// Targets.
    pub targets: Vec<f64>,
}

/// Reads a number of steps, which may be written as `2e7`.
fn count<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u64, D::Error> {
    let number = f64::deserialize(deserializer)?;
    whole(number).ok_or_else(|| D::Error::custom(format!("{number} is not a number of steps")))
}

/// The number as a count, if it is one.
pub(crate) fn whole(number: f64) -> Option<u64> {
    (number.fract() == 0.0 && (0.0..=1e18).contains(&number)).then_some(number as u64)
}

fn default_repeats() -> u32 {
    10
}

fn default_seeds() -> u32 {
    1
}

fn default_in_paper() -> bool {
    true
}

impl Experiment {
    /// The instance declared under this name.
    pub fn instance(&self, name: &str) -> Option<&Instance> {
        self.instances.iter().find(|instance| instance.name == name)
    }

    /// The solver declared under this name.
    pub fn solver(&self, name: &str) -> Option<&Solver> {
        self.solvers.iter().find(|solver| solver.name == name)
    }

    /// The paper's values for a cell, given the instance's declared name.
    pub fn reference(
        &self,
        instance: &str,
        solver: &str,
        target: Option<f64>,
    ) -> Option<&Reference> {
        self.reference
            .iter()
            .find(|row| row.instance == instance && row.solver == solver && row.target == target)
    }

    /// The limits of an instance's runs.
    pub(crate) fn budget_of(&self, instance: &Instance) -> Option<Budget> {
        instance.budget.or(self.budget)
    }

    /// The iterations at which an instance's results are stored, in rising order.
    pub fn checkpoints(&self, instance: &Instance) -> Vec<u64> {
        let budget = self.budget_of(instance).map_or(0, |budget| budget.iterations);
        match instance.checkpoints.as_ref().or(self.checkpoints.as_ref()) {
            Some(checkpoints) => checkpoints.within(budget),
            None if instance.targets.is_empty() => Checkpoints::tenths(budget),
            None => Vec::new(),
        }
    }

    /// Every cell: by instance, then solver, then target, in the order of the file.
    pub(crate) fn cells(&self) -> impl Iterator<Item = (&Instance, &Solver, Option<f64>)> {
        self.instances.iter().flat_map(|instance| {
            let solvers = self.solvers.iter().filter(|solver| solver.runs_on(&instance.name));
            solvers.flat_map(move |solver| {
                instance.cell_targets().into_iter().map(move |target| (instance, solver, target))
            })
        })
    }

    pub(crate) fn has_cell(&self, instance: &str, solver: &str, target: Option<f64>) -> bool {
        self.cells()
            .any(|cell| (&*cell.0.name, &*cell.1.name, cell.2) == (instance, solver, target))
    }
}

impl Instance {
    /// The label, or else the name.
    pub fn label(&self) -> &str {
        self.label.as_deref().unwrap_or(&self.name)
    }

    /// What its `data` names, unless that is a file with options.
    pub fn data_name(&self) -> Option<&str> {
        self.data.as_ref()?.name()
    }

    /// Its settings, with the first value of each that is cross-validated.
    pub(crate) fn trial_settings(&self) -> Values {
        let axes = self.cross_validate.iter().flat_map(|plan| &plan.grid);
        let first = axes.filter_map(|(key, values)| Some((key.clone(), values.first()?.clone())));
        first.chain(self.settings.clone()).collect()
    }

    pub(crate) fn finest_target(&self) -> Option<f64> {
        self.targets.iter().copied().reduce(f64::min)
    }

    /// The widest certificate that still tells the targets apart from the optimum.
    pub(crate) fn widest_certificate(&self) -> Option<f64> {
        self.finest_target().map(|target| target / 100.0)
    }

    /// The target of each of a solver's cells: a single `None` in a fixed-budget run.
    pub fn cell_targets(&self) -> Vec<Option<f64>> {
        if self.targets.is_empty() {
            vec![None]
        } else {
            self.targets.iter().copied().map(Some).collect()
        }
    }
}

impl Solver {
    /// The label, or else the name.
    pub fn label(&self) -> &str {
        self.label.as_deref().unwrap_or(&self.name)
    }

    /// The name of the method that it runs.
    pub fn method(&self) -> &str {
        self.method.as_deref().unwrap_or(&self.name)
    }

    /// Whether it has cells on the instance of this declared name.
    pub fn runs_on(&self, instance: &str) -> bool {
        self.instances.as_ref().is_none_or(|names| names.iter().any(|name| name == instance))
    }

    /// Its settings, grid and cap on an instance, with the overrides merged in.
    pub fn merged(&self, instance: &str) -> Override {
        let mut merged = self.on.get(instance).cloned().unwrap_or_default();
        let overridden: Vec<String> =
            merged.settings.keys().chain(merged.tune.keys()).cloned().collect();
        merged
            .settings
            .extend(self.settings.clone().into_iter().filter(|(key, _)| !overridden.contains(key)));
        merged
            .tune
            .extend(self.tune.clone().into_iter().filter(|(key, _)| !overridden.contains(key)));
        merged.tune_iterations = merged.tune_iterations.or(self.tune_iterations);
        merged.may_miss = merged.may_miss.or(Some(self.may_miss));
        merged
    }
}

impl Filter {
    /// The cells of these instances and solvers, at every target.
    pub fn new(instances: Vec<String>, solvers: Vec<String>) -> Self {
        Self { instances, solvers, targets: Vec::new() }
    }

    /// Whether a cell belongs to the set, given the instance's declared name.
    pub fn matches(&self, instance: &str, solver: &str, target: Option<f64>) -> bool {
        let allows = |names: &[String], name| names.is_empty() || names.iter().any(|n| n == name);
        allows(&self.instances, instance)
            && allows(&self.solvers, solver)
            && (self.targets.is_empty() || target.is_some_and(|t| self.targets.contains(&t)))
    }
}
