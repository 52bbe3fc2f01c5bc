//! Counts the steps of one cell afresh.

use std::time::{Duration, Instant};

use smoothbench_problems::settings::Settings;
use smoothbench_results::baseline::Row;
use smoothbench_solvers::{Run, Status};

use crate::{Cell, Optimum};

/// A run that has failed the check goes on this long, to show by how much.
const PATIENCE: Duration = Duration::from_secs(20);

pub(crate) enum Count {
    Reached(Row),
    Unsupported,
    /// The cause of not arriving.
    Lost(String),
}

/// Counts the steps to the cell's target. A fixed-budget cell counts those to `gap`, which is
/// chosen here if there is none yet. Past `limit` steps the check has failed.
pub(crate) fn count(
    cell: &Cell,
    settings: &Settings,
    optimum: &Optimum,
    gap: Option<f64>,
    limit: u64,
) -> Count {
    let start = Instant::now();
    let watch = |iteration: u64| iteration <= limit || start.elapsed() < PATIENCE;
    let mut request = cell.request(settings, optimum);
    request.watch = Some(&watch);
    // The verdict must not depend on the speed of the machine.
    request.max_seconds = None;

    let mut gap = gap;
    if cell.target.is_none() && gap.is_none() {
        let whole = cell.run(&request);
        gap = guarded_gap(&whole, optimum, cell.subject.width.at(optimum.objective));
        if gap.is_none() {
            return lost(whole);
        }
    }
    request.stop_at = cell.target.or(gap).map(|gap| optimum.objective + gap);
    let run = cell.run(&request);
    if run.status != Status::Reached {
        return lost(run);
    }
    Count::Reached(Row {
        experiment: cell.subject.study.experiment.name.clone(),
        instance: cell.subject.name.clone(),
        solver: cell.solver.name.clone(),
        target: cell.target,
        gap,
        iterations: run.iterations,
    })
}

/// A gap a little above the best of the first half of a run, which leaves the second half in which
/// to measure a slowdown. Like any target, it is at least 100 widths of the certificate.
fn guarded_gap(run: &Run, optimum: &Optimum, width: f64) -> Option<f64> {
    let points = run.trace.iterations.iter().zip(&run.trace.objective);
    let early = points.filter(|(step, _)| **step <= run.iterations.div_ceil(2));
    let best = early.map(|(_, objective)| objective - optimum.objective).reduce(f64::min)?;
    let rounded: f64 = format!("{:.2e}", (1.05 * best).max(100.0 * width)).parse().ok()?;
    (run.status == Status::Budget && best.is_finite()).then_some(rounded)
}

fn lost(run: Run) -> Count {
    match run.status {
        Status::Unsupported => Count::Unsupported,
        _ => {
            let cause = run.message.map(|message| format!(": {message}")).unwrap_or_default();
            Count::Lost(format!("not reached in {} iterations{cause}", run.iterations))
        }
    }
}
