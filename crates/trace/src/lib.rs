//! What a run leaves behind, as plain values. The solvers write them, and reports read them without
//! depending on the solvers. Use them through `smoothbench-solvers`.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// It met its target.
    Reached,
    /// It used up its iterations or time, was told to stop, or had no more steps to take.
    Budget,
    /// Its objective or its point stopped being finite.
    Diverged,
    /// It panicked, gave a point of the wrong length or never returned, or its program broke down.
    Failed,
    /// The method cannot take the problem.
    Unsupported,
}

impl std::fmt::Display for Status {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(match self {
            Self::Reached => "reached",
            Self::Budget => "budget",
            Self::Diverged => "diverged",
            Self::Failed => "failed",
            Self::Unsupported => "unsupported",
        })
    }
}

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

/// The best bounds on F* so far.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The method at work.
    pub solver: &'static str,
    /// Steps taken.
    pub iterations: u64,
    /// Time taken, set-up and checks included.
    pub seconds: f64,
    /// F at the best point.
    pub objective: f64,
    /// The value of the best feasible dual point.
    pub lower_bound: f64,
}

impl Progress {
    #[doc(hidden)]
    pub fn new(solver: &'static str, iterations: u64, seconds: f64, bounds: [f64; 2]) -> Self {
        Self { solver, iterations, seconds, lower_bound: bounds[0], objective: bounds[1] }
    }
}
