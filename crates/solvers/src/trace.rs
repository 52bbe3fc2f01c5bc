//! The curve of a run.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Recorded iterations grow by this factor: 40 to a decade.
const SPACING: f64 = 1.059_253_725_177_289;

/// A run at some of its iterations, from 0 to the last. Every list has the same length, and every
/// number is finite.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trace {
    /// Steps taken.
    pub iterations: Vec<u64>,
    /// Passes over K.
    pub passes: Vec<f64>,
    /// The solver's time, without set-up.
    pub seconds: Vec<f64>,
    /// The unsmoothed objective F.
    pub objective: Vec<f64>,
    /// What else the solver and the problem report, by name.
    pub series: BTreeMap<String, Vec<f64>>,
}

/// The first iteration after this one that a trace records of its own accord.
pub(crate) fn next_recorded(iteration: u64) -> u64 {
    (iteration + 1).max((iteration as f64 * SPACING) as u64)
}
