//! Trying one solver after another, until the gap is closed.

use super::ending::Ending;
use super::search::Search;
use super::{Options, Solution, SolveError};
use crate::methods::certified::auto::{self, Attempt};
use crate::{Request, Status, Unsupported, methods};
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Values;
use std::cell::Cell;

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
    let mut search = Search::new(problem, options, absolute)?;
    let (mut refusal, mut handover, mut has_run) = (None, String::new(), false);
    for Attempt { method, steps, reason } in attempts(problem, options.solver)? {
        let settings = method
            .resolve(&Values::new())
            .map_err(|error| SolveError(format!("{}: {error}", method.name)))?;
        let (mut request, passes) = (Request::new(&method, &settings), Cell::new(0.0));
        request.target = Some(search.goal());
        let mut solver = match (method.start)(request.setup(problem, &passes)) {
            Ok(solver) => solver,
            Err(cause) => {
                // Of the methods that lack only memory, the most frugal says how much would do.
                let need = |cause: &Unsupported| cause.needed.unwrap_or(u64::MAX);
                refusal = refusal.filter(|earlier| need(earlier) < need(&cause)).or(Some(cause));
                continue;
            }
        };
        match Ending::of(&*solver) {
            Some(Ending::Broke(Status::Unsupported, cause)) => {
                refusal = Some(Unsupported::new(cause));
                continue;
            }
            None if solver.dual().is_none() => {
                return Err(SolveError(format!(
                    "{} keeps no dual point, so it cannot certify a gap",
                    method.name
                )));
            }
            _ => {}
        }
        if let Some(short) = refusal.take().filter(Unsupported::lacks_memory) {
            handover += &format!("{short}; ");
        }
        (has_run, search.best.solver) = (true, method.name);
        search.best.reason = handover + &reason;
        let ending = search.run(&mut *solver, steps);
        handover = format!("{} {ending}; ", method.name);
        if ending != Ending::Reached {
            search.best.reason += &format!("; it {ending}");
        }
        search.best.reason.extend(solver.caveat().map(|caveat| format!("; {caveat}")));
        search.best.status = ending.status();
        // Another method cannot improve on a gap that is all rounding.
        let rounding = search.best.objective - search.best.lower_bound <= search.zero;
        if rounding || matches!(ending, Ending::Reached | Ending::Stopped | Ending::Contradicted) {
            break;
        }
    }
    search.best.seconds = search.begun.elapsed().as_secs_f64();
    match refusal {
        Some(cause) if !has_run => return Err(SolveError(cause.to_string())),
        Some(cause) => search.best.reason += &format!("; {cause}"),
        None => {}
    }
    Ok(search.best)
}

fn attempts(problem: &Problem, name: &str) -> Result<Vec<Attempt>, SolveError> {
    if name == "auto" {
        return Ok(auto::plan(problem));
    }
    let method = methods().into_iter().find(|method| method.name == name).ok_or_else(|| {
        SolveError(format!(
            "unknown solver `{name}`: try auto, newton, coordinate-ascent, subspace-admm, \
             restarted-pdhg or pd-accelerated"
        ))
    })?;
    Ok(vec![Attempt { method, steps: u64::MAX, reason: "it was asked for".into() }])
}
