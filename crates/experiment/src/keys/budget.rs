//! The `budget` of an experiment or an instance.

use schemars::JsonSchema;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};

/// When a run gives up. For an instance without targets, the length of the run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Budget {
    /// The most steps.
    #[serde(deserialize_with = "count")]
    pub iterations: u64,
    /// The most passes over K.
    pub passes: Option<f64>,
    /// The most solver time.
    pub seconds: Option<f64>,
}

/// Reads a number of steps, which may be written as `2e7`.
fn count<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u64, D::Error> {
    let number = f64::deserialize(deserializer)?;
    whole(number).ok_or_else(|| D::Error::custom(format!("{number} is not a number of steps")))
}

/// The number as a count, if it is one.
pub fn whole(number: f64) -> Option<u64> {
    (number.fract() == 0.0 && (0.0..=1e18).contains(&number)).then_some(number as u64)
}
