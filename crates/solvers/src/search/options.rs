//! What a solve is asked for, and what it gives.

use crate::{Progress, Status};

/// How to solve.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Options<'a> {
    /// `auto`, `simplex`, `coordinate-descent`, or the name of a method that keeps a dual point.
    pub solver: &'a str,
    /// The gap to reach, over |objective|. No such gap can close on an optimum of 0, so a run has
    /// also reached it once both the objective and the gap are 0 but for rounding.
    pub tolerance: f64,
    /// Stop after the step in which this time passes.
    pub max_seconds: Option<f64>,
    /// Stop after this many steps.
    pub max_iterations: Option<u64>,
    /// Threads for a large problem; by default one for each core. They do not change the result.
    pub threads: Option<usize>,
    /// Check the gap often enough to draw `history`, even where the solver needs few checks.
    pub curve: bool,
    /// Called now and then between steps. False stops the run.
    pub watch: Option<&'a (dyn Fn(&Progress) -> bool + Sync)>,
}

impl Options<'_> {
    /// `auto`, to a tolerance of 1e-6, with no limit.
    pub fn new() -> Self {
        Self {
            solver: "auto",
            tolerance: 1e-6,
            max_seconds: None,
            max_iterations: None,
            threads: None,
            curve: false,
            watch: None,
        }
    }
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self::new()
    }
}

/// The best point found, with its certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The point.
    pub point: Vec<f64>,
    /// F there.
    pub objective: f64,
    /// The value of a feasible dual point less an allowance for rounding, and so at most F*.
    pub lower_bound: f64,
    /// `Reached` exactly when the gap between the two is within the tolerance.
    pub status: Status,
    /// Steps taken.
    pub iterations: u64,
    /// Time taken, set-up and checks included.
    pub seconds: f64,
    /// The method that ran last.
    pub solver: &'static str,
    /// Why that method, and why it stopped if it fell short.
    pub reason: String,
    /// The bounds at each check.
    pub history: Vec<Progress>,
    /// Whether the objective and the gap are 0 but for rounding.
    pub(crate) is_zero: bool,
}

impl Solution {
    /// The gap over |objective|. It is 0 where both are 0 but for rounding.
    pub fn relative_gap(&self) -> f64 {
        let is_closed = self.is_zero || self.objective <= self.lower_bound;
        if is_closed { 0.0 } else { (self.objective - self.lower_bound) / self.objective.abs() }
    }
}

/// The options are out of range, or the solver cannot take the problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct SolveError(pub(crate) String);
