//! Stepping one solver, and deciding when to check its gap and when to stop.

use super::ending::Ending;
use super::{Options, Solution, SolveError};
use crate::Progress;
use crate::{Outlook, Solver, Status};
use smoothbench_problems::Problem;
use std::time::Instant;

/// An objective and a gap below this share of the starting objective count as zero.
const ZERO: f64 = 1e-12;
/// The most steps taken past the tolerance, for the sake of exact zeros.
const ROUNDING_STEPS: u32 = 3;
/// A bound this far above the objective, as a share of it or of the starting one, is not rounding.
const CONTRADICTION: f64 = 1e-9;
const WATCH_SECONDS: f64 = 0.05;

pub(super) struct Search<'a> {
    problem: &'a Problem,
    options: &'a Options<'a>,
    absolute: Option<f64>,
    pub(super) zero: f64,
    pub(super) begun: Instant,
    pub(super) best: Solution,
}

impl<'a> Search<'a> {
    pub(super) fn new(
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
    pub(super) fn goal(&self) -> f64 {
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
        let seconds = self.begun.elapsed().as_secs_f64();
        Progress::new(solver, iterations, seconds, [lower_bound, objective])
    }

    /// Scores the solver's points. Returns the fault, if they show one.
    fn check(&mut self, solver: &mut dyn Solver) -> Option<Ending> {
        let objective = self.problem.objective(solver.point());
        if objective < self.best.objective {
            self.best.objective = objective;
            self.best.point.copy_from_slice(solver.point());
        }
        solver.refresh_dual();
        let bound = solver.dual().map_or(f64::NEG_INFINITY, |dual| self.problem.lower_bound(dual));
        let (bound, least) = (bound.max(self.best.lower_bound), self.best.objective);
        // Rounding can lift a bound a hair above the objective. More than that is a fault.
        let contradicted = bound - least > CONTRADICTION * least.abs().max(self.zero / ZERO);
        self.best.lower_bound = if contradicted { f64::NEG_INFINITY } else { bound.min(least) };
        self.best.history.push(self.progress());
        contradicted
            .then_some(Ending::Contradicted)
            .or((!objective.is_finite()).then_some(Ending::Diverged))
    }

    /// Checks fall on iterations that depend on the iterates alone, so the result repeats.
    pub(super) fn run(&mut self, solver: &mut dyn Solver, most: u64) -> Ending {
        let (mut taken, mut due, mut watched, mut stopped) = (0, 0, f64::NEG_INFINITY, false);
        // The solver's own estimate at the last check that it prompted.
        let mut promised = f64::INFINITY;
        // The narrowest gap, and the step at which it last narrowed.
        let mut narrowest = (f64::INFINITY, 0);
        let mut own = Ending::of(solver);
        loop {
            if let Some(broke @ Ending::Broke(..)) = own {
                return broke;
            }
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
            if stopped || prompted || own.is_some() || taken == due || taken == most {
                let fault = self.check(solver);
                let gap = self.best.objective - self.best.lower_bound;
                if gap < narrowest.0 {
                    narrowest = (gap, taken);
                }
                if gap <= self.goal() {
                    return if own.is_some() { Ending::Reached } else { self.finish(solver) };
                }
                let stuck = outlook == Outlook::Stuck || taken > 100_000 + 10 * narrowest.1;
                let endings = [
                    (stopped, Ending::Stopped),
                    (stuck, Ending::Stuck),
                    (taken == most, Ending::Spent),
                ];
                if let Some(ending) = fault
                    .or(own)
                    .or(endings.into_iter().find_map(|(met, ending)| met.then_some(ending)))
                {
                    return ending;
                }
                // A check costs about as much as a step or two, so they thin out far from the goal.
                let growth = (0.07 * (gap / self.goal()).ln()).clamp(0.02, 0.6);
                due = taken + ((growth * taken as f64) as u64).max(4);
                if let Outlook::GapNear(estimate) = outlook {
                    promised = if prompted { estimate } else { f64::INFINITY };
                    due = if self.options.curve { due } else { 3 * taken + 64 };
                }
            }
            own = self.step(solver);
            taken += 1;
        }
    }

    /// A step that comes to nothing is not counted.
    fn step(&mut self, solver: &mut dyn Solver) -> Option<Ending> {
        solver.step();
        let ending = Ending::of(solver);
        self.best.iterations += u64::from(ending.is_none());
        ending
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
            if steps_left == 0 || self.limit_met() || self.step(solver).is_some() {
                break;
            }
            if self.check(solver) == Some(Ending::Contradicted) {
                return Ending::Contradicted;
            }
        }
        Ending::Reached
    }

    fn limit_met(&self) -> bool {
        let Progress { seconds, iterations, .. } = self.progress();
        self.options.max_seconds.is_some_and(|most| seconds >= most)
            || self.options.max_iterations.is_some_and(|most| iterations >= most)
    }
}
