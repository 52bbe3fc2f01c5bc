//! One run that stands for the runs of several seeds.
//!
//! Runs that recorded the same iterations are merged point by point into their median, with the
//! lowest and highest values as a band. Runs of unequal length, as to a target, give the run of
//! median length. A run that ends badly is never outvoted.

use smoothbench_solvers::{Run, Status, Trace};

/// The median of an odd number of runs, and its band.
pub(crate) fn median(mut runs: Vec<Run>) -> (Run, Option<[Trace; 2]>) {
    let (count, middle) = (runs.len(), runs.len() / 2);
    let sound = |run: &Run| matches!(run.status, Status::Reached | Status::Budget);
    if let Some(index) = runs.iter().position(|run| !sound(run)) {
        let mut run = runs.swap_remove(index);
        if let Some(message) = run.message.as_mut().filter(|_| count > 1) {
            *message += &format!(" (seed {} of {count})", index + 1);
        }
        return (run, None);
    }
    let rank = |run: &Run| (run.status != Status::Reached, run.iterations);
    runs.sort_by(|a, b| rank(a).cmp(&rank(b)).then(a.objective.total_cmp(&b.objective)));
    if count == 1 || runs.iter().any(|run| run.trace.iterations != runs[0].trace.iterations) {
        return (runs.swap_remove(middle), None);
    }
    let mut run = runs[middle].clone();
    let of = |part: fn(&Run) -> f64| ranked(runs.iter().map(part), middle);
    (run.passes, run.objective) = (of(|run| run.passes), of(|run| run.objective));
    (run.seconds, run.setup_seconds) = (of(|run| run.seconds), of(|run| run.setup_seconds));
    run.side_seconds = of(|run| run.side_seconds);
    run.trace = pointwise(&runs, middle);
    (run, Some([pointwise(&runs, 0), pointwise(&runs, count - 1)]))
}

fn ranked(values: impl Iterator<Item = f64>, rank: usize) -> f64 {
    let mut values: Vec<f64> = values.collect();
    *values.select_nth_unstable_by(rank, f64::total_cmp).1
}

/// The trace that has, at each point, the value of this rank among the runs.
fn pointwise(runs: &[Run], rank: usize) -> Trace {
    let mut trace = runs[0].trace.clone();
    let length = trace.iterations.len();
    let merged = |value: &dyn Fn(&Trace, usize) -> f64| -> Vec<f64> {
        (0..length).map(|at| ranked(runs.iter().map(|run| value(&run.trace, at)), rank)).collect()
    };
    trace.passes = merged(&|own, at| own.passes[at]);
    trace.seconds = merged(&|own, at| own.seconds[at]);
    trace.objective = merged(&|own, at| own.objective[at]);
    for (name, values) in &mut trace.series {
        // A trace holds the largest number in place of a missing value.
        *values = merged(&|own, at| {
            own.series.get(name).and_then(|all| all.get(at).copied()).unwrap_or(f64::MAX)
        });
    }
    trace
}
