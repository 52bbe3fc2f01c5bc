//! Every run of a cell's solver, under a watch for one that does not return.
//!
//! The driver looks at the clock between steps, and a thread cannot be killed. So under
//! `budget.seconds` the solver gets a thread of its own, which owns all that it reads. If it stays
//! silent for too long, that thread is left behind, and ends with its step or with the process.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use smoothbench_files::log;
use smoothbench_problems::Problem;
use smoothbench_solvers::{Request, Run, Status, Timing, run, time};

use super::panics::quietly;
use crate::Cell;

/// The time between two looks. Silence is counted in looks, so a suspended process is not late.
const LOOK: Duration = Duration::from_millis(20);

/// The least time past the limit that the last step is given.
const GRACE_SECONDS: f64 = 2.0;

/// What the solver's thread and its watcher tell each other.
#[derive(Default)]
struct Signs {
    /// How often control has passed to the solver.
    calls: AtomicU64,
    in_solver: AtomicBool,
    steps: AtomicU64,
    /// The bits of the solver's time so far.
    seconds: AtomicU64,
    stop: AtomicBool,
}

/// A run that gave no answer.
struct Lost {
    cause: String,
    steps: u64,
    seconds: f64,
}

impl Cell<'_> {
    /// Runs its solver on its problem.
    pub fn run(&self, request: &Request) -> Run {
        self.run_on(self.subject.problem(), request)
    }

    /// Runs its solver on any problem, unless it has broken down in tuning.
    pub(crate) fn run_on(&self, problem: &Arc<Problem>, request: &Request) -> Run {
        if let Some(cause) = self.breakdown.get() {
            return Run::failed(cause.clone());
        }
        let located = |problem: &Problem, request: &Request| {
            let (mut run, place) = quietly(|| run(problem, request));
            if let (Status::Failed, Some(message)) = (run.status, &mut run.message) {
                *message += &place;
            }
            run
        };
        self.watched(problem, request, located).unwrap_or_else(|Lost { cause, steps, seconds }| {
            let mut run = Run::failed(cause);
            (run.iterations, run.seconds) = (steps, seconds);
            run
        })
    }

    /// Times so many steps of its solver. The error is the cause for which they were not taken.
    pub fn time(&self, request: &Request, steps: u64) -> Result<Timing, String> {
        let located = move |problem: &Problem, request: &Request| {
            let (timing, place) = quietly(|| time(problem, request, steps));
            timing.map_err(|cause| cause + &place)
        };
        self.watched(self.subject.problem(), request, located).map_err(|lost| lost.cause)?
    }

    fn watched<T: Send + 'static>(
        &self,
        problem: &Arc<Problem>,
        request: &Request,
        work: impl FnOnce(&Problem, &Request) -> T + Send + 'static,
    ) -> Result<T, Lost> {
        // A program has its `timeout`, and can be killed.
        let limit = self.subject.budget.seconds.filter(|_| self.solver.command.is_none());
        let Some(limit) = limit else { return Ok(work(problem, request)) };
        let signs = Arc::new(Signs::default());
        let answer = detach(Arc::clone(problem), request, Arc::clone(&signs), work)
            .map_err(|error| signs.lost(format!("its thread cannot be started: {error}"), 0.0))?;
        signs.wait(&answer, request, limit).inspect_err(|lost| {
            log::warn(format_args!(
                "{}: {}; its thread may slow the cells that follow",
                self.label(),
                lost.cause
            ));
        })
    }
}

/// Starts the work on a thread that borrows nothing, and gives the channel of its answer.
fn detach<T: Send + 'static>(
    problem: Arc<Problem>,
    request: &Request,
    signs: Arc<Signs>,
    work: impl FnOnce(&Problem, &Request) -> T + Send + 'static,
) -> std::io::Result<mpsc::Receiver<T>> {
    let Request { seed, target, stop_at, max_iterations, max_passes, max_seconds, .. } = *request;
    let (method, settings) = (request.method.clone(), request.settings.clone());
    let (solution, checkpoints) = (request.solution.map(Vec::from), request.checkpoints.to_vec());
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let (watch, pulse) = (|_| !signs.stop.load(Relaxed), |cost| signs.note(cost));
        let mut own = Request::new(&method, &settings);
        (own.seed, own.target, own.stop_at) = (seed, target, stop_at);
        (own.max_iterations, own.max_passes) = (max_iterations, max_passes);
        (own.solution, own.checkpoints) = (solution.as_deref(), &checkpoints);
        own.max_seconds = max_seconds;
        own.watch = Some(&watch);
        own.pulse = Some(&pulse);
        sender.send(work(&problem, &own)).ok();
    })?;
    Ok(receiver)
}

impl Signs {
    fn note(&self, cost: Option<(u64, f64)>) {
        if let Some((steps, seconds)) = cost {
            self.steps.store(steps, Relaxed);
            self.seconds.store(seconds.to_bits(), Relaxed);
            self.calls.fetch_add(1, Relaxed);
        }
        self.in_solver.store(cost.is_some(), Relaxed);
    }

    fn cost(&self) -> (u64, f64) {
        (self.steps.load(Relaxed), f64::from_bits(self.seconds.load(Relaxed)))
    }

    /// Waits for the answer, and serves the request's own watch meanwhile.
    fn wait<T>(
        &self,
        answer: &mpsc::Receiver<T>,
        request: &Request,
        limit: f64,
    ) -> Result<T, Lost> {
        let (mut seen, mut silence) = (0, 0.0);
        loop {
            match answer.recv_timeout(LOOK) {
                Ok(done) => return Ok(done),
                Err(mpsc::RecvTimeoutError::Timeout) => {}
                Err(_) => return Err(self.lost("its thread ended without an answer".into(), 0.0)),
            }
            let (calls, (steps, seconds)) = (self.calls.load(Relaxed), self.cost());
            let is_silent = calls == seen && self.in_solver.load(Relaxed);
            (seen, silence) = (calls, if is_silent { silence + LOOK.as_secs_f64() } else { 0.0 });
            if request.watch.is_some_and(|watch| !watch(steps)) {
                self.stop.store(true, Relaxed);
            }
            // Where the run as a whole has no limit, as in `check`, each call has all of it.
            let left = request.max_seconds.map_or(limit, |most| (most - seconds).max(0.0));
            if silence > left + grace(limit, steps, seconds) {
                self.stop.store(true, Relaxed);
                let place = if calls == 1 { " from its set-up" } else { "" };
                let cause = format!("the solver did not return{place} within its time limit");
                return Err(self.lost(format!("{cause} of {limit} s, and was abandoned"), silence));
            }
        }
    }

    fn lost(&self, cause: String, silence: f64) -> Lost {
        let (steps, seconds) = self.cost();
        Lost { cause, steps, seconds: seconds + silence }
    }
}

/// How long past its limit a solver may take, given what its steps have cost so far.
fn grace(limit: f64, steps: u64, seconds: f64) -> f64 {
    GRACE_SECONDS.max(limit / 10.0).max(3.0 * seconds / steps.max(1) as f64)
}

#[cfg(test)]
mod tests {
    use super::grace;

    #[test]
    fn a_long_budget_and_slow_steps_each_get_more_grace() {
        assert_eq!(grace(1.0, 1000, 1.0), 2.0);
        assert_eq!(grace(600.0, 1000, 600.0), 60.0);
        assert_eq!(grace(20.0, 4, 18.0), 13.5);
    }
}
