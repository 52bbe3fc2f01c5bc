//! F* with a proof, for experiments: an absolute gap, on one thread.

use crate::solve::solve_to;
use crate::sources::with_helpers;
use crate::{Options, Solution, SolveError, Status};
use smoothbench_problems::Problem;

const MOST_ITERATIONS: u64 = 5_000_000;

/// Solves `problem` with `auto` until F* is known to within the absolute `gap`.
///
/// # Errors
/// If the gap stops narrowing, or five million steps do not close it.
pub fn certify(problem: &Problem, gap: f64) -> Result<Solution, SolveError> {
    let options = Options { max_iterations: Some(MOST_ITERATIONS), ..Options::new() };
    let found = solve_to(problem, &options, Some(gap))?;
    if found.status == Status::Reached {
        return Ok(found);
    }
    let Solution { iterations, lower_bound, objective, .. } = found;
    Err(SolveError(format!(
        "after {iterations} steps F* is only known to lie between {lower_bound} and {objective}"
    )))
}

/// The source that [`certify`] runs beyond what all methods share.
pub fn certify_sources() -> Vec<&'static str> {
    with_helpers(vec![include_str!("methods/certified/auto.rs")])
}
