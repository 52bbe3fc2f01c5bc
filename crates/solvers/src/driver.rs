//! The one loop that runs every solver: it stops it, counts, times, and records the trace.
//!
//! Only steps are on the clock. |K| belongs to the problem, so no solver's set-up pays for it.

use crate::{Method, Setup, Solver, Status, Trace, Unsupported};
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Settings;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

const WATCH_INTERVAL: Duration = Duration::from_millis(20);

/// The most calls of [`Request::pulse`] on the clock of a timed repeat.
const TIMED_PULSES: u64 = 100;
/// Recorded iterations grow by this factor: 40 to a decade.
const SPACING: f64 = 1.059_253_725_177_289;

/// The steps taken and the seconds used when a solver is called; none once the driver has control.
type Pulse<'a> = &'a (dyn Fn(Option<(u64, f64)>) + Sync);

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
    /// Stop when set-up and steps have taken this long. A step that ends later reaches no target.
    pub max_seconds: Option<f64>,
    /// Iterations that the trace must include.
    pub checkpoints: &'a [u64],
    /// Called now and then with the iteration. False stops the run.
    pub watch: Option<&'a (dyn Fn(u64) -> bool + Sync)>,
    /// Called with the steps and seconds so far before each call of the solver, and with nothing
    /// while its point is scored. By this another thread can tell that a solver does not return.
    pub pulse: Option<Pulse<'a>>,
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
            pulse: None,
        }
    }

    fn beat(&self, cost: Option<(u64, f64)>) {
        self.pulse.inspect(|pulse| pulse(cost));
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
    /// Whether it is unsupported only for lack of memory, and so might run another time.
    pub lacks_memory: bool,
}

impl Run {
    /// A run that failed for this cause before its first step.
    pub fn failed(cause: String) -> Self {
        Self { status: Status::Failed, message: Some(cause), ..Self::blank() }
    }

    fn blank() -> Self {
        Self {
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
            lacks_memory: false,
        }
    }

    fn cost(&self) -> (u64, f64) {
        (self.iterations, self.setup_seconds + self.seconds)
    }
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
    let mut run = Run::blank();
    if let Err((status, cause)) = caught(|| drive(problem, request, &mut run)) {
        (run.status, run.message, run.objective) = (status, Some(cause), f64::NAN);
    }
    run
}

/// The first iteration after this one that a trace records of its own accord.
fn next_recorded(iteration: u64) -> u64 {
    (iteration + 1).max((iteration as f64 * SPACING) as u64)
}

/// Why a run has no point.
type Ending = (Status, String);

fn caught<T>(work: impl FnOnce() -> Result<T, Ending>) -> Result<T, Ending> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let cause = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message");
        Err((Status::Failed, format!("the solver panicked: {cause}")))
    })
}

fn refusal(cause: Unsupported) -> Ending {
    (Status::Unsupported, cause.to_string())
}

/// The solver, and the time of its set-up.
fn start<'a>(
    problem: &'a Problem,
    request: &Request<'a>,
    passes: &'a Cell<f64>,
) -> Result<(Box<dyn Solver + 'a>, f64), Unsupported> {
    problem.operator_norm();
    problem.smoothness();
    request.beat(Some((0, 0.0)));
    let begun = Instant::now();
    let solver = (request.method.start)(request.setup(problem, passes))?;
    Ok((solver, begun.elapsed().as_secs_f64()))
}

fn drive(problem: &Problem, request: &Request, run: &mut Run) -> Result<(), Ending> {
    let passes = Cell::new(0.0);
    let mut solver;
    (solver, run.setup_seconds) = start(problem, request, &passes)
        .inspect_err(|cause| run.lacks_memory = cause.lacks_memory())
        .map_err(refusal)?;
    passes.set(0.0);
    let (mut due, mut watched, mut stopped) = (0, Instant::now(), false);
    let mut ending = solver.ending();
    loop {
        request.beat(Some(run.cost()));
        match ending.take() {
            None => {}
            Some((Status::Reached | Status::Budget, cause)) => {
                (stopped, run.message) = (true, Some(cause));
            }
            Some(ending) => return Err(ending),
        }
        let late = request.max_seconds.filter(|&most| run.cost().1 >= most);
        let passed = request.max_passes.is_some_and(|most| run.passes >= most);
        let spent = stopped || late.is_some() || passed || run.iterations >= request.max_iterations;
        let wanted =
            spent || run.iterations == due || request.checkpoints.contains(&run.iterations);
        if wanted || request.stop_at.is_some() {
            let point = solver.point();
            request.beat(None);
            score(run, problem, point, request.stop_at.filter(|_| late.is_none()), wanted)?;
            request.beat(Some(run.cost()));
            if run.status == Status::Diverged {
                break;
            }
            let is_new = run.trace.iterations.last() != Some(&run.iterations);
            if is_new && (wanted || run.status == Status::Reached) {
                record(run, problem, request, &*solver);
            }
        }
        if let Some(most) = late.filter(|_| request.stop_at.is_some()) {
            run.message.get_or_insert(format!("it passed its time limit of {most} s"));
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
    Ok(())
}

/// Gives the run the point's objective, and its status if that ends it. `kept` tells that the point
/// goes into the trace in any case.
fn score(
    run: &mut Run,
    problem: &Problem,
    point: &[f64],
    level: Option<f64>,
    kept: bool,
) -> Result<(), Ending> {
    let (length, wanted, steps) = (point.len(), problem.start().len(), run.iterations);
    if length != wanted {
        let cause = format!("its point has length {length}, and x has length {wanted}");
        return Err((Status::Failed, cause));
    }
    run.objective = problem.objective(point);
    let reached = level.is_some_and(|level| run.objective <= level);
    let fault = if !run.objective.is_finite() {
        Some(format!("F is {} after {steps} steps", run.objective))
    } else if kept || reached {
        // A maximum passes over NaN, so F may be finite where the point is not.
        let at = point.iter().position(|entry| !entry.is_finite());
        at.map(|at| format!("entry {} of its point is {} after {steps} steps", at + 1, point[at]))
    } else {
        None
    };
    if fault.is_some() {
        (run.status, run.message) = (Status::Diverged, fault);
        if run.objective.is_finite() {
            run.objective = f64::NAN;
        }
    } else if reached {
        run.status = Status::Reached;
    }
    Ok(())
}

fn record(run: &mut Run, problem: &Problem, request: &Request, solver: &dyn Solver) {
    let (cost, point, dual) = (run.cost(), solver.point(), solver.dual());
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
    request.beat(None);
    problem.measure(point, &mut keep);
    dual.inspect(|dual| problem.measure_dual(dual, &mut keep));
    request.beat(Some(cost));
}

/// Times a fresh solver over `iterations` steps, with nothing measured between them.
///
/// # Errors
/// The cause, if the solver cannot start, ends early or panics.
pub fn time(problem: &Problem, request: &Request, iterations: u64) -> Result<Timing, String> {
    let timed = || {
        let passes = Cell::new(0.0);
        let (mut solver, setup_seconds) = start(problem, request, &passes).map_err(refusal)?;
        let stretch = iterations.div_ceil(TIMED_PULSES);
        let (ready, mut done) = (Instant::now(), 0);
        while done < iterations {
            // Its time is known to fit the budget, so none is counted as used.
            request.beat(Some((done, 0.0)));
            let steps = stretch.min(iterations - done);
            (0..steps).for_each(|_| solver.step());
            done += steps;
        }
        let seen = ready.elapsed().as_secs_f64();
        let seconds = solver.own_cost().map_or(seen, |(seconds, _)| seconds);
        let timing = Timing { seconds, setup_seconds, side_seconds: solver.side_seconds() };
        solver.ending().map_or(Ok(timing), Err)
    };
    caught(timed).map_err(|(_, cause)| cause)
}
