//! F* with a proof: the objective of a point, and the value of a feasible dual point.

use crate::Request;
use crate::methods::restarted_pdhg;
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Values;
use std::cell::Cell;

const MOST_ITERATIONS: u64 = 5_000_000;

/// Two numbers between which F* lies, up to the rounding of their sums.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Certificate {
    /// F at `point`.
    pub objective: f64,
    /// The value of a feasible dual point.
    pub lower_bound: f64,
    /// The best point found.
    pub point: Vec<f64>,
    /// Steps taken.
    pub iterations: u64,
}

/// No certificate of the wanted width was found.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct CertifyError(String);

/// Solves `problem` until F* is known to within the absolute `gap`.
///
/// # Errors
/// If five million steps do not close the gap.
pub fn certify(problem: &Problem, gap: f64) -> Result<Certificate, CertifyError> {
    let failure = |cause: &dyn std::fmt::Display| CertifyError(cause.to_string());
    let method = restarted_pdhg::method();
    let settings = method.resolve(&Values::new()).map_err(|cause| failure(&cause))?;
    let passes = Cell::new(0.0);
    let setup = Request::new(&method, &settings).setup(problem, &passes);
    let mut solver = (method.start)(setup).map_err(|cause| failure(&cause))?;
    let point = problem.start().to_vec();
    let objective = problem.objective(&point);
    let mut best = Certificate { objective, lower_bound: f64::NEG_INFINITY, point, iterations: 0 };
    while best.iterations < MOST_ITERATIONS {
        let steps = (best.iterations / 100).max(10);
        (0..steps).for_each(|_| solver.step());
        best.iterations += steps;
        let objective = problem.objective(solver.point());
        if objective < best.objective {
            best.objective = objective;
            best.point.copy_from_slice(solver.point());
        }
        if let Some(dual) = solver.dual() {
            best.lower_bound = best.lower_bound.max(problem.lower_bound(dual));
        }
        if best.objective - best.lower_bound <= gap {
            return Ok(best);
        }
    }
    Err(CertifyError(format!(
        "after {} steps F* is only known to lie between {} and {}, not to within {gap:e}",
        best.iterations, best.lower_bound, best.objective
    )))
}

/// The source that [`certify`] runs beyond what all methods share.
#[doc(hidden)]
pub fn certify_sources() -> Vec<&'static str> {
    restarted_pdhg::method().sources(&Default::default())
}
