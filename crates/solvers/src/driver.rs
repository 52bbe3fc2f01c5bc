//! The one loop that runs every solver: it stops it, counts, times, and records the trace.
//!
//! Only steps are on the clock. |K| belongs to the problem, so no solver's set-up pays for it.

use crate::trace::next_recorded;
use crate::{Method, Setup, Solver, Trace};
use serde::{Deserialize, Serialize};
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Settings;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

const WATCH_INTERVAL: Duration = Duration::from_millis(20);

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// It met its target.
    Reached,
    /// It used up its iterations or time, was told to stop, or had no more steps to take.
    Budget,
    /// Its objective stopped being finite.
    Diverged,
    /// It panicked, or its program broke down.
    Failed,
    /// The method cannot take the problem.
    Unsupported,
}

impl std::fmt::Display for Status {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(match self {
            Self::Reached => "reached",
            Self::Budget => "budget",
            Self::Diverged => "diverged",
            Self::Failed => "failed",
            Self::Unsupported => "unsupported",
        })
    }
}

/// What to run, and when to stop.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Request<'a> {
    /// The method.
    pub method: &'a Method,
    /// Its resolved settings.
    pub settings: &'a Settings,
    /// For its random choices.
    pub seed: u64,
    /// The gap that it is told to aim for.
    pub target: Option<f64>,
    /// x*, for oracle settings. The solver gets only what they declare.
    pub solution: Option<&'a [f64]>,
    /// Stop at the first iteration whose objective is at most this.
    pub stop_at: Option<f64>,
    /// Stop after this many steps.
    pub max_iterations: u64,
    /// Stop after this many passes over K.
    pub max_passes: Option<f64>,
    /// Stop when set-up and steps have taken this long.
    pub max_seconds: Option<f64>,
    /// Iterations that the trace must include.
    pub checkpoints: &'a [u64],
    /// Called now and then with the iteration. False stops the run.
    pub watch: Option<&'a (dyn Fn(u64) -> bool + Sync)>,
}

impl<'a> Request<'a> {
    /// A run of 1,000 steps.
    pub fn new(method: &'a Method, settings: &'a Settings) -> Self {
        Self {
            method,
            settings,
            seed: 0,
            target: None,
            solution: None,
            stop_at: None,
            max_iterations: 1000,
            max_passes: None,
            max_seconds: None,
            checkpoints: &[],
            watch: None,
        }
    }

    pub(crate) fn setup<'b>(&self, problem: &'b Problem, passes: &'b Cell<f64>) -> Setup<'b>
    where
        'a: 'b,
    {
        let solution = self.solution.filter(|_| self.method.needs_solution(self.settings));
        let distance = solution
            .map(|solution| smoothbench_linalg::vector::distance(solution, problem.start()));
        Setup {
            settings: self.settings,
            target: self.target,
            seed: self.seed,
            distance,
            problem,
            passes,
        }
    }
}

/// What a run did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// Why it ended.
    pub status: Status,
    /// The cause, unless it reached its target or its budget, and any caveat of the solver's.
    pub message: Option<String>,
    /// Steps taken.
    pub iterations: u64,
    /// Passes over K in those steps. A product with K or its adjoint is half a pass.
    pub passes: f64,
    /// The time of those steps.
    pub seconds: f64,
    /// The time before them.
    pub setup_seconds: f64,
    /// The part of `seconds` in a side sequence that the paper leaves off its clock.
    pub side_seconds: f64,
    /// F at the last point. NaN if there was none.
    pub objective: f64,
    /// The curve.
    pub trace: Trace,
    /// The last point. Empty if there was none.
    pub point: Vec<f64>,
}

/// The times of one repeat.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Timing {
    /// The time of the steps.
    pub seconds: f64,
    /// The time before them.
    pub setup_seconds: f64,
    /// The part of `seconds` in a side sequence.
    pub side_seconds: f64,
}

/// Runs a method on a problem. A solver's panic ends the run with [`Status::Failed`].
pub fn run(problem: &Problem, request: &Request) -> Run {
    let mut run = Run {
        status: Status::Budget,
        message: None,
        iterations: 0,
        passes: 0.0,
        seconds: 0.0,
        setup_seconds: 0.0,
        side_seconds: 0.0,
        objective: f64::NAN,
        trace: Trace::default(),
        point: Vec::new(),
    };
    if let Err(panic) = catch_unwind(AssertUnwindSafe(|| drive(problem, request, &mut run))) {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let cause = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message");
        (run.status, run.objective) = (Status::Failed, f64::NAN);
        run.message = Some(format!("the solver panicked: {cause}"));
    }
    run
}

fn drive(problem: &Problem, request: &Request, run: &mut Run) {
    problem.operator_norm();
    let (passes, begun) = (Cell::new(0.0), Instant::now());
    let mut solver = match (request.method.start)(request.setup(problem, &passes)) {
        Ok(solver) => solver,
        Err(cause) => {
            (run.status, run.message) = (Status::Unsupported, Some(cause.to_string()));
            return;
        }
    };
    run.setup_seconds = begun.elapsed().as_secs_f64();
    passes.set(0.0);
    let (mut due, mut watched, mut stopped) = (0, begun, false);
    let mut ending = solver.ending();
    loop {
        match ending.take() {
            None => {}
            Some((Status::Reached | Status::Budget, cause)) => {
                (stopped, run.message) = (true, Some(cause));
            }
            Some((status, cause)) => {
                (run.status, run.message, run.objective) = (status, Some(cause), f64::NAN);
                return;
            }
        }
        let late = request.max_seconds.is_some_and(|most| run.setup_seconds + run.seconds >= most);
        let passed = request.max_passes.is_some_and(|most| run.passes >= most);
        let spent = stopped || late || passed || run.iterations >= request.max_iterations;
        let wanted =
            spent || run.iterations == due || request.checkpoints.contains(&run.iterations);
        if wanted || request.stop_at.is_some() {
            run.objective = problem.objective(solver.point());
            if !run.objective.is_finite() {
                let cause = format!("F is {} after {} steps", run.objective, run.iterations);
                (run.status, run.message) = (Status::Diverged, Some(cause));
                break;
            }
            if request.stop_at.is_some_and(|level| run.objective <= level) {
                run.status = Status::Reached;
            }
            let is_new = run.trace.iterations.last() != Some(&run.iterations);
            if is_new && (wanted || run.status == Status::Reached) {
                record(run, problem, &*solver);
            }
        }
        if spent || run.status == Status::Reached {
            break;
        }
        if run.iterations == due {
            due = next_recorded(due);
        }
        let before = Instant::now();
        solver.step();
        let after = Instant::now();
        ending = solver.ending();
        if ending.is_some() {
            continue;
        }
        let seen = (run.seconds + (after - before).as_secs_f64(), passes.get());
        (run.seconds, run.passes) = solver.own_cost().unwrap_or(seen);
        run.iterations += 1;
        if let Some(watch) = request.watch.filter(|_| after - watched >= WATCH_INTERVAL) {
            (watched, stopped) = (after, !watch(run.iterations));
        }
    }
    (run.side_seconds, run.point) = (solver.side_seconds(), solver.point().to_vec());
    let remarks = [run.message.take(), solver.caveat()].into_iter().flatten();
    run.message = remarks.reduce(|cause, caveat| format!("{cause}; {caveat}"));
}

fn record(run: &mut Run, problem: &Problem, solver: &dyn Solver) {
    let trace = &mut run.trace;
    trace.iterations.push(run.iterations);
    trace.passes.push(run.passes);
    trace.seconds.push(run.seconds);
    trace.objective.push(run.objective);
    let mut keep = |name: &'static str, value: f64| {
        let finite = if value.is_finite() { value } else { f64::MAX };
        trace.series.entry(name.to_owned()).or_default().push(finite);
    };
    solver.observe(&mut keep);
    problem.measure(solver.point(), &mut keep);
    solver.dual().inspect(|dual| problem.measure_dual(dual, &mut keep));
}

/// Times a fresh solver over `iterations` steps, with nothing measured between them.
/// Gives nothing if the solver cannot start, ends early or panics.
pub fn time(problem: &Problem, request: &Request, iterations: u64) -> Option<Timing> {
    problem.operator_norm();
    let timed = || {
        let (passes, begun) = (Cell::new(0.0), Instant::now());
        let mut solver = (request.method.start)(request.setup(problem, &passes)).ok()?;
        let ready = Instant::now();
        (0..iterations).for_each(|_| solver.step());
        let seen = ready.elapsed().as_secs_f64();
        solver.ending().is_none().then(|| Timing {
            seconds: solver.own_cost().map_or(seen, |(seconds, _)| seconds),
            setup_seconds: (ready - begun).as_secs_f64(),
            side_seconds: solver.side_seconds(),
        })
    };
    catch_unwind(AssertUnwindSafe(timed)).ok()?
}
