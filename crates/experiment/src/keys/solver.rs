//! An entry of `solvers`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use schemars::JsonSchema;
use serde::Deserialize;
use smoothbench_problems::settings::Values;

use crate::grid::Grid;

/// How a solver came into its experiment.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Role {
    #[default]
    Declared,
    /// By this command.
    Added,
    /// By an earlier one. Its rows are shown, and it never runs: stored results start no program.
    Remembered,
}

/// A method with its settings: one row of a table, one curve of a figure.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Solver {
    /// Its name in results and on the command line.
    pub name: String,
    /// The method that it runs; by default the one of its name.
    pub method: Option<String>,
    /// A program and its arguments, to run in place of a method.
    pub command: Option<Vec<String>>,
    /// Files beside those in `command` whose edits make the program's cells run again.
    #[serde(default)]
    pub depends_on: Vec<PathBuf>,
    /// The seconds for which the program may be silent.
    pub timeout: Option<f64>,
    /// The folder of the file that declares it.
    #[serde(skip)]
    pub folder: PathBuf,
    #[serde(skip)]
    pub role: Role,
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
    pub instances: Option<BTreeSet<String>>,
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
    /// The fraction by which its counts differ between builds, which `check` adds to its tolerance.
    pub drift: Option<f64>,
    /// Replaces the solver's `may_miss`.
    pub may_miss: Option<bool>,
}

fn default_in_paper() -> bool {
    true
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
        self.instances.as_ref().is_none_or(|names| names.contains(instance))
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

impl Override {
    /// Whether the solver's candidates are other ones here than elsewhere.
    pub(crate) fn changes_settings(&self) -> bool {
        !(self.settings.is_empty() && self.tune.is_empty())
    }
}
