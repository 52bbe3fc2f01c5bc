//! An entry of `reference`.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::{Measure, Quantity};

/// The paper's values for one cell.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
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
    pub last: BTreeMap<Quantity, f64>,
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
