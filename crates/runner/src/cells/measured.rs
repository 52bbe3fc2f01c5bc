//! One cell's run, and the repeats that time it.

use serde::{Deserialize, Serialize};
use smoothbench_files::digest;
use smoothbench_problems::settings::Settings;
use smoothbench_results::{CellRecord, Provenance, Sample, contradicts};
use smoothbench_solvers::{Request, Status, Timing, Trace};

use super::seeds;
use crate::{Cell, Optimum};

/// The time that the repeats of one cell may take together.
const TIMING_SECONDS: f64 = 20.0;

/// A finished cell, as the cache keeps it.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Measured {
    pub record: CellRecord,
    pub trace: Trace,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub band: Option<[Trace; 2]>,
    /// The number of repeats last asked for, of which a slow cell got fewer.
    asked_repeats: u32,
    /// The digest of its solution file, if it has a last point.
    pub solution: Option<String>,
    #[serde(skip)]
    lacks_memory: bool,
}

/// How many runs to time, of `asked`, when one takes `seconds`. With one, the measured run serves.
pub(crate) fn affordable_repeats(seconds: f64, asked: u32) -> u32 {
    ((TIMING_SECONDS / seconds) as u32).clamp(1, asked)
}

impl Measured {
    /// Runs the cell, measuring the objective off the solver's clock. Gives its solution file too.
    pub(crate) fn run(
        cell: &Cell,
        settings: &Settings,
        request: &Request,
        optimum: &Optimum,
        provenance: Provenance,
    ) -> (Self, Option<Vec<u8>>) {
        let mut failed = None;
        let seeded = |seed| {
            let mut request = *request;
            request.seed = seed;
            // One failure decides the cell, and another may cost another thread.
            let mut run = failed.clone().unwrap_or_else(|| cell.run(&request));
            if contradicts(run.objective, optimum.lower_bound) {
                run.status = Status::Failed;
                run.message = Some(format!(
                    "its objective {} is below the certified lower bound {}",
                    run.objective, optimum.lower_bound
                ));
            }
            failed = (run.status == Status::Failed).then(|| run.clone());
            run
        };
        let runs: Vec<_> = cell.seeds().into_iter().map(seeded).collect();
        let seconds: Vec<f64> = runs.iter().map(|run| run.seconds).collect();
        let (run, band) = seeds::median(runs);
        let record = CellRecord {
            instance: cell.subject.name.clone(),
            solver: cell.solver.name.clone(),
            target: cell.target,
            status: run.status,
            message: run.message,
            iterations: run.iterations,
            passes: run.passes,
            seconds: run.seconds,
            seconds_deviation: mean_and_deviation(&seconds).1,
            setup_seconds: run.setup_seconds,
            side_seconds: run.side_seconds,
            repeats: seconds.len() as u32,
            final_gap: Some(run.objective - optimum.objective).filter(|gap| gap.is_finite()),
            samples: Vec::new(),
            settings: settings.values().clone(),
            tuned: Vec::new(),
            oracle: request.solution.is_some(),
            seed: cell.seed,
            provenance,
            trace: None,
            band: None,
        };
        // The runs of several seeds are their own repeats.
        let asked_repeats = if seconds.len() > 1 { u32::MAX } else { 1 };
        let file = smoothbench_datasets::encode_npy(&run.point, &[run.point.len()]).ok();
        let file = file.filter(|_| !run.point.is_empty());
        let solution = file.as_deref().map(|bytes| digest::of_parts([bytes]));
        let (trace, lacks_memory) = (run.trace, run.lacks_memory);
        (Self { record, trace, band, asked_repeats, solution, lacks_memory }, file)
    }

    /// Whether its end may be the machine's fault, so that it is tried again next time.
    pub(crate) fn is_worth_retrying(&self) -> bool {
        self.record.status == Status::Failed || self.lacks_memory
    }

    /// How many runs [`Self::repeat`] would time: none if the times are good enough already.
    pub(crate) fn repeats_due(&self, asked: u32) -> u32 {
        let record = &self.record;
        let repeats = affordable_repeats(record.seconds + record.setup_seconds, asked);
        let sound = matches!(record.status, Status::Reached | Status::Budget);
        if sound && asked > self.asked_repeats && repeats > record.repeats { repeats } else { 0 }
    }

    /// Replaces the times by those of runs that do not measure the objective. If one of those breaks
    /// down, the cell fails.
    pub(crate) fn repeat(
        &mut self,
        cell: &Cell,
        request: &Request,
        asked: u32,
        provenance: Provenance,
    ) {
        let once = |_| cell.time(request, self.record.iterations);
        let timings: Result<Vec<Timing>, _> = (0..self.repeats_due(asked)).map(once).collect();
        self.asked_repeats = self.asked_repeats.max(asked);
        let timings = match timings {
            Ok(timings) if timings.is_empty() => return,
            Ok(timings) => timings,
            Err(cause) => {
                (self.record.status, self.record.final_gap) = (Status::Failed, None);
                self.record.message = Some(format!("in a timed repeat: {cause}"));
                return;
            }
        };
        let statistics = |part: fn(&Timing) -> f64| {
            mean_and_deviation(&timings.iter().map(part).collect::<Vec<_>>())
        };
        let record = &mut self.record;
        (record.seconds, record.seconds_deviation) = statistics(|timing| timing.seconds);
        record.setup_seconds = statistics(|timing| timing.setup_seconds).0;
        record.side_seconds = statistics(|timing| timing.side_seconds).0;
        record.repeats = timings.len() as u32;
        record.provenance = provenance;
    }

    pub(crate) fn into_record(self, checkpoints: &[u64], optimum: &Optimum) -> CellRecord {
        let Self { record, trace, band, .. } = self;
        let sample = |(index, &iterations): (usize, &u64)| {
            let series = trace.series.iter();
            let series = series.filter_map(|(name, all)| Some((name.clone(), *all.get(index)?)));
            let gap = trace.objective[index] - optimum.objective;
            Sample {
                iterations,
                gap,
                seconds: Some(trace.seconds[index]),
                series: series.collect(),
            }
        };
        let wanted = |step: &u64| *step == record.iterations || checkpoints.contains(step);
        let points = trace.iterations.iter().enumerate().filter(|(_, step)| wanted(step));
        CellRecord { samples: points.map(sample).collect(), trace: Some(trace), band, ..record }
    }
}

/// The mean, and the sample standard deviation of two values or more.
fn mean_and_deviation(values: &[f64]) -> (f64, Option<f64>) {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    (mean, (count > 1.0).then(|| (squares / (count - 1.0)).sqrt()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slower_cells_get_fewer_repeats() {
        let repeats =
            [0.0, 2.0, 2.5, 10.0, 10.1, 300.0].map(|seconds| affordable_repeats(seconds, 10));
        assert_eq!(repeats, [10, 10, 8, 2, 1, 1]);
    }

    #[test]
    fn the_deviation_is_that_of_a_sample() {
        assert_eq!(mean_and_deviation(&[1.0, 3.0, 5.0]), (3.0, Some(2.0)));
        assert_eq!(mean_and_deviation(&[4.0]), (4.0, None));
    }
}
