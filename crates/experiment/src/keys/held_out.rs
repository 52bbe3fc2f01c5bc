//! The keys that choose settings from the training rows alone: `cross_validate` and `tuning`.

use serde::Deserialize;
use smoothbench_problems::settings::{Value, Values};

use crate::grid::{self, Grid};

/// The settings of a family through which a part of the training rows is asked for.
pub(crate) const FOLD: &str = "fold";
pub(crate) const FOLDS: &str = "folds";
pub(crate) const SAMPLE: &str = "sample";

/// The `cross_validate` key of an instance.
#[derive(Clone, Debug, Deserialize, serde::Serialize, schemars::JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct CrossValidation {
    pub grid: Grid,
    pub folds: u32,
    /// The relative gap to which a fold is solved.
    pub tolerance: f64,
    /// The most steps for a fold.
    pub iterations: u64,
    /// The share of the training rows to use; all if absent.
    pub(crate) sample: Option<f64>,
}

impl Default for CrossValidation {
    fn default() -> Self {
        Self { grid: Grid::new(), folds: 5, tolerance: 1e-2, iterations: 100_000, sample: None }
    }
}

impl CrossValidation {
    /// A candidate's settings with one fold, counted from 1, held out.
    pub fn holding_out(&self, candidate: &Values, fold: u32) -> Values {
        let numbers =
            [(FOLD, Some(fold.into())), (FOLDS, Some(self.folds.into())), (SAMPLE, self.sample)];
        let value = |(key, number): (&str, Option<f64>)| Some((key.into(), Value::Number(number?)));
        grid::with(candidate, &numbers.into_iter().filter_map(value).collect())
    }
}

/// The `tuning` key of an experiment.
#[derive(Clone, Copy, Debug, Deserialize, serde::Serialize, schemars::JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Tuning {
    /// The share of the training rows.
    pub(crate) sample: f64,
    /// The steps of every candidate.
    pub iterations: u64,
}

impl Tuning {
    /// The family's settings that ask for the sample.
    pub fn settings(self) -> Values {
        Values::from([(SAMPLE.to_owned(), Value::Number(self.sample))])
    }
}
