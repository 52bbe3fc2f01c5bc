//! What every method must do on each small problem that it accepts: come within 0.001 of the
//! certified optimum, repeat from its seed, and allocate nothing in a step.
//!
//! The test that calls [`violations`] must have [`CountingAllocator`] as its global allocator.

mod allocator;
mod problems;

use crate::{Method, Request, Solution, Status, run, time};
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Values;

pub use allocator::CountingAllocator;

const GAP: f64 = 1e-3;
const MOST_STEPS: u64 = 500_000;

/// Enough for a method to pass from one stage to the next.
const COUNTED_STEPS: u64 = 1200;

/// Where the method, with these settings, breaks a rule: a line for each.
pub fn violations(method: &Method, given: &Values) -> Vec<String> {
    let settings = match method.resolve(given) {
        Ok(settings) => settings,
        Err(error) => return vec![format!("{}: {error}", method.name)],
    };
    if allocator::count(|| drop(std::hint::black_box(Box::new(0)))) == 0 {
        return vec!["the test's #[global_allocator] must be a CountingAllocator".into()];
    }
    let (mut found, mut accepted) = (Vec::new(), false);
    // The smooth problems are for a method that takes none of the others.
    let all = problems::NONSMOOTH.iter().chain(&*problems::SMOOTH);
    for (index, (name, problem, optimum)) in all.enumerate() {
        if accepted && index == problems::NONSMOOTH.len() {
            break;
        }
        let mut request = Request::new(method, &settings);
        (request.target, request.solution) = (Some(GAP), Some(&optimum.point[..]));
        request.max_iterations = 0;
        if run(problem, &request).status == Status::Unsupported {
            continue;
        }
        accepted = true;
        let broken = [
            converges(problem, optimum, request),
            repeats(problem, request),
            allocates_nothing(problem, request),
        ];
        let causes = broken.into_iter().filter_map(Result::err);
        found.extend(causes.map(|cause| format!("{} on {name} {cause}", method.name)));
    }
    found.extend((!accepted).then(|| format!("{} accepts none of the problems", method.name)));
    found
}

fn converges(problem: &Problem, optimum: &Solution, mut request: Request) -> Result<(), String> {
    (request.stop_at, request.max_iterations) = (Some(optimum.objective + GAP), MOST_STEPS);
    let run = run(problem, &request);
    if run.status == Status::Reached && run.objective >= optimum.lower_bound - 1e-12 {
        return Ok(());
    }
    let gap = run.objective - optimum.objective;
    let cause = run.message.unwrap_or(format!("the gap is {gap:e} after {} steps", run.iterations));
    Err(format!("does not converge: {cause}"))
}

fn repeats(problem: &Problem, mut request: Request) -> Result<(), String> {
    request.max_iterations = 60;
    let [first, second] = [(); 2]
        .map(|()| run(problem, &request))
        .map(|run| (run.point.iter().map(|entry| entry.to_bits()).collect::<Vec<_>>(), run.passes));
    (first == second).then_some(()).ok_or_else(|| "does not repeat from its seed".into())
}

fn allocates_nothing(problem: &Problem, request: Request) -> Result<(), String> {
    // That back end allocates in every factorisation, whatever the solver does.
    if smoothbench_linalg::features().iter().any(|feature| feature == "lapack") {
        return Ok(());
    }
    // The first run warms the thread's working memory.
    let [_, none, many] = [COUNTED_STEPS, 0, COUNTED_STEPS]
        .map(|steps| allocator::count(|| _ = time(problem, &request, steps)));
    match many.saturating_sub(none) {
        0 => Ok(()),
        count => Err(format!("allocates {count} times in {COUNTED_STEPS} steps")),
    }
}
