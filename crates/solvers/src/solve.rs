//! Solving a problem to a certified gap, with no tuning and no known optimum.

use crate::methods::auto::{self, Attempt};
use crate::{Outlook, Request, Solver, Status, methods};
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Values;
use std::cell::Cell;
use std::time::Instant;

/// An objective and a gap below this share of the starting objective count as zero.
const ZERO: f64 = 1e-12;
/// The most steps taken past the tolerance, for the sake of exact zeros.
const ROUNDING_STEPS: u32 = 3;
const WATCH_SECONDS: f64 = 0.05;

/// How to solve.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Options<'a> {
    /// `auto`, or the name of a method that keeps a dual point.
    pub solver: &'a str,
    /// The gap to reach, over |objective|. No such gap can close on an optimum of 0, so a run has
    /// also reached it once both the objective and the gap are at most 1e-12 of the starting objective.
    pub tolerance: f64,
    /// Stop after the step in which this time passes.
    pub max_seconds: Option<f64>,
    /// Stop after this many steps.
    pub max_iterations: Option<u64>,
    /// Threads for a large problem; by default one for each core. They do not change the result.
    pub threads: Option<usize>,
    /// Check the gap often enough to draw `history`, even where the solver needs few checks.
    pub curve: bool,
    /// Called now and then between steps. False stops the run.
    pub watch: Option<&'a (dyn Fn(&Progress) -> bool + Sync)>,
}

impl Options<'_> {
    /// `auto`, to a tolerance of 1e-6, with no limit.
    pub fn new() -> Self {
        Self {
            solver: "auto",
            tolerance: 1e-6,
            max_seconds: None,
            max_iterations: None,
            threads: None,
            curve: false,
            watch: None,
        }
    }
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self::new()
    }
}

/// The best bounds on F* so far.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The method at work.
    pub solver: &'static str,
    /// Steps taken.
    pub iterations: u64,
    /// Time taken, set-up and checks included.
    pub seconds: f64,
    /// F at the best point.
    pub objective: f64,
    /// The value of the best feasible dual point.
    pub lower_bound: f64,
}

/// The best point found, with its certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The point.
    pub point: Vec<f64>,
    /// F there.
    pub objective: f64,
    /// The value of a feasible dual point, and so at most F*.
    pub lower_bound: f64,
    /// `Reached` exactly when the gap between the two is within the tolerance.
    pub status: Status,
    /// Steps taken.
    pub iterations: u64,
    /// Time taken, set-up and checks included.
    pub seconds: f64,
    /// The method that ran last.
    pub solver: &'static str,
    /// Why that method, and why it stopped if it fell short.
    pub reason: String,
    /// The bounds at each check.
    pub history: Vec<Progress>,
}

/// The options are out of range, or the solver cannot take the problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct SolveError(pub(crate) String);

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
/// If an option is out of range, or the solver is unknown or cannot take the problem.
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
    let (mut refusal, mut handover) = (None, String::new());
    for Attempt { method, steps, reason } in attempts(problem, options.solver)? {
        let settings = method
            .resolve(&Values::new())
            .map_err(|error| SolveError(format!("{}: {error}", method.name)))?;
        let (mut request, passes) = (Request::new(&method, &settings), Cell::new(0.0));
        request.target = Some(search.goal());
        let mut solver = match (method.start)(request.setup(problem, &passes)) {
            Ok(solver) if solver.dual().is_some() => solver,
            Ok(_) => {
                return Err(SolveError(format!(
                    "{} keeps no dual point, so it cannot certify a gap",
                    method.name
                )));
            }
            Err(cause) => {
                refusal = Some(cause);
                continue;
            }
        };
        (refusal, search.best.solver) = (None, method.name);
        search.best.reason = handover + &reason;
        let ending = search.run(&mut *solver, steps);
        handover = format!("{} {}; ", method.name, ending.cause());
        if ending != Ending::Reached {
            search.best.reason += &format!("; it {}", ending.cause());
        }
        search.best.status = match ending {
            Ending::Reached => Status::Reached,
            Ending::Diverged => Status::Diverged,
            _ => Status::Budget,
        };
        // Another method cannot improve on a gap that is all rounding.
        let rounding = search.best.objective - search.best.lower_bound <= search.zero;
        if rounding || matches!(ending, Ending::Reached | Ending::Stopped) {
            break;
        }
    }
    search.best.seconds = search.begun.elapsed().as_secs_f64();
    refusal.map_or(Ok(search.best), |cause| Err(SolveError(cause.to_string())))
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

#[derive(Clone, Copy, PartialEq)]
enum Ending {
    Reached,
    Stopped,
    Spent,
    Stuck,
    Diverged,
}

impl Ending {
    fn cause(self) -> &'static str {
        match self {
            Self::Reached => "reached the tolerance",
            Self::Stopped => "was stopped before it reached the tolerance",
            Self::Spent => "used up its share of steps",
            Self::Stuck => "could not narrow the gap any further in double precision",
            Self::Diverged => "diverged",
        }
    }
}

struct Search<'a> {
    problem: &'a Problem,
    options: &'a Options<'a>,
    absolute: Option<f64>,
    zero: f64,
    begun: Instant,
    best: Solution,
}

impl<'a> Search<'a> {
    fn new(
        problem: &'a Problem,
        options: &'a Options,
        absolute: Option<f64>,
    ) -> Result<Self, SolveError> {
        let (begun, point) = (Instant::now(), problem.start().to_vec());
        let objective = problem.objective(&point);
        if !objective.is_finite() {
            return Err(SolveError(format!(
                "the objective is {objective} at the start: scale the data down"
            )));
        }
        let best = Solution {
            point,
            objective,
            lower_bound: f64::NEG_INFINITY,
            status: Status::Budget,
            iterations: 0,
            seconds: 0.0,
            solver: "auto",
            reason: String::new(),
            history: Vec::new(),
        };
        Ok(Self { problem, options, absolute, zero: ZERO * objective.abs(), begun, best })
    }

    /// The gap that is wanted, at the best objective so far.
    fn goal(&self) -> f64 {
        self.goal_at(self.best.objective)
    }

    fn goal_at(&self, objective: f64) -> f64 {
        let relative = self.options.tolerance * objective.abs();
        self.absolute.unwrap_or(if objective.abs() <= self.zero {
            relative.max(self.zero)
        } else {
            relative
        })
    }

    fn progress(&self) -> Progress {
        let Solution { solver, iterations, objective, lower_bound, .. } = self.best;
        Progress {
            solver,
            iterations,
            seconds: self.begun.elapsed().as_secs_f64(),
            objective,
            lower_bound,
        }
    }

    /// Scores the solver's points. Returns false if its objective is not finite.
    fn check(&mut self, solver: &dyn Solver) -> bool {
        let objective = self.problem.objective(solver.point());
        if objective < self.best.objective {
            self.best.objective = objective;
            self.best.point.copy_from_slice(solver.point());
        }
        let bound = solver.dual().map_or(f64::NEG_INFINITY, |dual| self.problem.lower_bound(dual));
        // Rounding can lift a bound a hair above the objective, where it would mean nothing.
        self.best.lower_bound = self.best.lower_bound.max(bound).min(self.best.objective);
        self.best.history.push(self.progress());
        objective.is_finite()
    }

    /// Checks fall on iterations that depend on the iterates alone, so the result repeats.
    fn run(&mut self, solver: &mut dyn Solver, most: u64) -> Ending {
        let (mut taken, mut due, mut watched, mut stopped) = (0, 0, f64::NEG_INFINITY, false);
        // The solver's own estimate at the last check that it prompted.
        let mut promised = f64::INFINITY;
        // The narrowest gap, and the step at which it last narrowed.
        let mut narrowest = (f64::INFINITY, 0);
        loop {
            let (now, outlook) = (self.progress(), solver.outlook());
            if let Some(watch) =
                self.options.watch.filter(|_| now.seconds - watched >= WATCH_SECONDS)
            {
                (watched, stopped) = (now.seconds, !watch(&now));
            }
            stopped |= self.limit_met();
            let prompted = match outlook {
                Outlook::Unknown => false,
                Outlook::GapNear(gap) => gap <= 2.0 * self.goal() && gap < 0.7 * promised,
                Outlook::WorthChecking | Outlook::Stuck => true,
            };
            if stopped || prompted || taken == due || taken == most {
                let finite = self.check(solver);
                let gap = self.best.objective - self.best.lower_bound;
                if gap < narrowest.0 {
                    narrowest = (gap, taken);
                }
                match () {
                    () if gap <= self.goal() => return self.finish(solver),
                    () if stopped => return Ending::Stopped,
                    () if !finite => return Ending::Diverged,
                    () if outlook == Outlook::Stuck || taken > 100_000 + 10 * narrowest.1 => {
                        return Ending::Stuck;
                    }
                    () if taken == most => return Ending::Spent,
                    () => {}
                }
                // A check costs about as much as a step or two, so they thin out far from the goal.
                let growth = (0.07 * (gap / self.goal()).ln()).clamp(0.02, 0.6);
                due = taken + ((growth * taken as f64) as u64).max(4);
                if let Outlook::GapNear(estimate) = outlook {
                    promised = if prompted { estimate } else { f64::INFINITY };
                    due = if self.options.curve { due } else { 3 * taken + 64 };
                }
            }
            solver.step();
            taken += 1;
            self.best.iterations += 1;
        }
    }

    /// Takes the solver's rounded point if that is certified too, after a few more steps if need be.
    fn finish(&mut self, solver: &mut dyn Solver) -> Ending {
        for steps_left in (0..=ROUNDING_STEPS).rev() {
            let Some(point) = solver.rounded_point() else { break };
            let objective = self.problem.objective(&point);
            if objective - self.best.lower_bound <= self.goal_at(objective) {
                (self.best.point, self.best.objective) = (point, objective);
                self.best.lower_bound = self.best.lower_bound.min(objective);
                break;
            }
            if steps_left == 0 || self.limit_met() {
                break;
            }
            solver.step();
            self.best.iterations += 1;
            self.check(solver);
        }
        Ending::Reached
    }

    fn limit_met(&self) -> bool {
        let Progress { seconds, iterations, .. } = self.progress();
        self.options.max_seconds.is_some_and(|most| seconds >= most)
            || self.options.max_iterations.is_some_and(|most| iterations >= most)
    }
}
