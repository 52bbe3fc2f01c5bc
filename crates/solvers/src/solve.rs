//! Solving a problem to a certified gap, with no tuning and no known optimum.

use crate::methods::certified::auto;
use crate::search::attempts::Attempt;
use crate::search::options::{Options, Solution, SolveError};
use crate::search::{Aim, Clock, Search};
use crate::{Status, methods};
use smoothbench_problems::Problem;

/// Solves `problem` until the certified gap is within the tolerance, or a limit is met.
///
/// ```
/// use smoothbench_problems::Denoising;
/// use smoothbench_solvers::{Options, Status, solve};
///
/// let problem = Denoising::new(1, 2, 1).problem(&[0.0, 1.0], 4.0)?;
/// let solution = solve(&problem, &Options::new())?;
/// assert_eq!(solution.status, Status::Reached);
/// assert!(solution.lower_bound <= 0.75 && solution.objective < 0.75 + 1e-6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If an option is out of range, or the solver is unknown, cannot take the problem, or has too
/// little memory.
pub fn solve(problem: &Problem, options: &Options) -> Result<Solution, SolveError> {
    let Options { tolerance, max_seconds, threads, .. } = *options;
    if !(tolerance > 0.0 && tolerance.is_finite()) {
        return Err(SolveError(format!(
            "the tolerance must be finite and above 0, not {tolerance}"
        )));
    }
    if let Some(seconds) = max_seconds.filter(|seconds| *seconds < 0.0 || seconds.is_nan()) {
        return Err(SolveError(format!("the time limit must be at least 0, not {seconds}")));
    }
    if threads == Some(0) {
        return Err(SolveError("the number of threads must be at least 1".into()));
    }
    smoothbench_linalg::with_threads(threads, || solve_to(problem, options, None))
}

/// As [`solve`] on the calling thread, to the `absolute` gap if there is one.
pub(crate) fn solve_to(
    problem: &Problem,
    options: &Options,
    absolute: Option<f64>,
) -> Result<Solution, SolveError> {
    let aim = Aim {
        relative: absolute.map_or(options.tolerance, |_| 0.0),
        absolute: absolute.unwrap_or(0.0),
    };
    let clock = Clock::start(options);
    let mut search = Search::new(problem, &clock, aim)?;
    let turn = match options.solver {
        "auto" => auto::solve(&mut search),
        name => search.attempt([named(name)?]),
    };
    search.conclude(turn)?;
    let mut solution = search.finish();
    if solution.status != Status::Reached && options.solver != "auto" && problem.twin().is_some() {
        solution.reason +=
            "; the data are badly conditioned, and only `auto` centres or orthogonalises them";
    }
    Ok(solution)
}

fn named(name: &str) -> Result<Attempt, SolveError> {
    let (method, reason) =
        (methods().into_iter().find(|method| method.name == name), "it was asked for");
    method.map(|own| Attempt::steps(own, u64::MAX, reason)).or_else(|| auto::named(name, reason)).ok_or_else(|| {
        SolveError(format!(
            "unknown solver `{name}`: try auto, simplex, coordinate-descent, coordinate-ascent, newton, \
             subspace-admm, fista, multipliers, restarted-pdhg or pd-accelerated"
        ))
    })
}
