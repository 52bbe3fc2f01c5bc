//! The search for a certified point: the best point and bound so far, and when they are enough.

pub(crate) mod attempts;
pub(crate) mod ending;
pub(crate) mod options;
mod stepping;

use crate::solver::Vectors;
use crate::{Progress, Status, Unsupported};
use ending::Ending;
use options::{Options, Solution, SolveError};
use smoothbench_linalg::{random_access_copy, with_scratch};
use smoothbench_problems::{Bound, Problem, Query};
use std::cell::Cell;
use std::time::Instant;

/// Only an objective below this share of the starting one is tested for being 0 to rounding.
const NEAR_ZERO: f64 = 1e-9;
/// A bound this far above the objective, as a share of it or of the starting one, is not rounding.
const CONTRADICTION: f64 = 1e-9;
/// The share of the goal that the allowance for rounding may take, before work is spent on it.
const SLACK: f64 = 0.03;
/// A column of this many times the usual length is named as a cause of rounding.
const OUTSIZED: f64 = 100.0;
const WATCH_SECONDS: f64 = 0.05;

/// The limits and the counts that a search shares with those nested in it.
pub(crate) struct Clock<'a> {
    options: &'a Options<'a>,
    begun: Instant,
    iterations: Cell<u64>,
    watched: Cell<f64>,
    is_stopped: Cell<bool>,
}

impl<'a> Clock<'a> {
    pub(crate) fn start(options: &'a Options<'a>) -> Self {
        let (iterations, watched) = (0.into(), f64::NEG_INFINITY.into());
        Self { options, begun: Instant::now(), iterations, watched, is_stopped: false.into() }
    }
}

/// The gap to reach: the larger of a share of the objective, and a number.
#[derive(Clone, Copy)]
pub(crate) struct Aim {
    pub(crate) relative: f64,
    pub(crate) absolute: f64,
}

impl Aim {
    pub(crate) fn times(self, factor: f64) -> Self {
        Self { relative: factor * self.relative, absolute: factor * self.absolute }
    }
}

pub(crate) struct Search<'a> {
    pub(crate) problem: &'a Problem,
    clock: &'a Clock<'a>,
    pub(crate) aim: Aim,
    pub(crate) best: Solution,
    /// The dual point of the best bound, which only a nested search keeps.
    pub(crate) dual: Vec<f64>,
    /// How many searches it is nested in.
    pub(crate) depth: u32,
    /// What is shown of its progress, if its own bounds would mean nothing to the user.
    pub(crate) shown: Option<[f64; 2]>,
    /// The highest dual objective so far, with its allowance.
    pub(crate) highest: Option<Bound>,
    /// Whether no point could be better than the best one.
    pub(crate) is_exact: bool,
    is_contradicted: bool,
    estimates: [f64; 2],
}

impl<'a> Search<'a> {
    pub(crate) fn new(
        problem: &'a Problem,
        clock: &'a Clock<'a>,
        aim: Aim,
    ) -> Result<Self, SolveError> {
        let objective = problem.start_objective();
        if !objective.is_finite() {
            return Err(SolveError(format!(
                "the objective is {objective} at the start: scale the data down"
            )));
        }
        let best = Solution {
            point: random_access_copy(problem.start()),
            objective,
            lower_bound: f64::NEG_INFINITY,
            status: Status::Budget,
            iterations: 0,
            seconds: 0.0,
            solver: "auto",
            reason: String::new(),
            history: Vec::new(),
            is_zero: false,
        };
        Ok(Self {
            problem,
            clock,
            aim,
            best,
            dual: Vec::new(),
            depth: 0,
            shown: None,
            highest: None,
            is_exact: false,
            is_contradicted: false,
            estimates: [f64::NEG_INFINITY, objective],
        })
    }

    /// A search on the same clock, of a problem that stands in for this one.
    pub(crate) fn nested<'b>(
        &self,
        problem: &'b Problem,
        aim: Aim,
    ) -> Result<Search<'b>, Unsupported>
    where
        'a: 'b,
    {
        let inner =
            Search::new(problem, self.clock, aim).map_err(|cause| Unsupported::new(cause.0))?;
        let shown = self.shown.or(Some([self.best.lower_bound, self.best.objective]));
        Ok(Search {
            depth: self.depth + 1,
            shown,
            dual: vec![0.0; problem.loss().dimension()],
            ..inner
        })
    }

    /// Takes from a nested search the name of its method, and the reasons for that.
    pub(crate) fn credit(&mut self, inner: &Solution) {
        self.best.solver = inner.solver;
        self.best.reason = inner.reason.clone();
    }

    /// The solution, with its counts.
    pub(crate) fn finish(self) -> Solution {
        let Progress { iterations, seconds, .. } = self.progress();
        Solution { iterations, seconds, ..self.best }
    }

    /// Refuses `who` unless there is memory for its vectors and `more` bytes.
    pub(crate) fn room_for(
        &self,
        who: &str,
        vectors: Vectors,
        more: f64,
    ) -> Result<(), Unsupported> {
        vectors.require(self.problem, who, more)
    }

    /// The gap that is wanted, at the best objective so far.
    pub(crate) fn goal(&self) -> f64 {
        self.goal_at(self.best.objective)
    }

    pub(crate) fn goal_at(&self, objective: f64) -> f64 {
        self.aim.absolute.max(self.aim.relative * objective.abs())
    }

    pub(crate) fn gap(&self) -> f64 {
        self.best.objective - self.best.lower_bound
    }

    pub(crate) fn wants_curve(&self) -> bool {
        self.clock.options.curve && self.shown.is_none()
    }

    fn progress(&self) -> Progress {
        let own = [
            self.best.lower_bound.max(self.estimates[0]),
            self.best.objective.min(self.estimates[1]),
        ];
        let bounds = self.shown.unwrap_or(own);
        Progress::new(
            self.best.solver,
            self.clock.iterations.get(),
            self.clock.begun.elapsed().as_secs_f64(),
            bounds,
        )
    }

    /// Counts a step.
    pub(crate) fn count(&self) {
        self.clock.iterations.set(self.clock.iterations.get() + 1);
    }

    /// Whether a limit is met, or the watcher has said to stop.
    pub(crate) fn is_stopped(&self) -> bool {
        let (Clock { options, watched, is_stopped, .. }, now) = (self.clock, self.progress());
        if let Some(watch) = options
            .watch
            .filter(|_| !is_stopped.get() && now.seconds - watched.get() >= WATCH_SECONDS)
        {
            watched.set(now.seconds);
            is_stopped.set(!watch(&now));
        }
        is_stopped.get()
            || options.max_seconds.is_some_and(|most| now.seconds >= most)
            || options.max_iterations.is_some_and(|most| now.iterations >= most)
    }

    /// F(x). The point is kept if it is the best.
    pub(crate) fn score(&mut self, x: &[f64]) -> f64 {
        let objective = self.problem.objective(x);
        if objective < self.best.objective {
            self.keep(x, objective);
        }
        objective
    }

    /// As [`Self::score`], for a point that is preferred if it is certified too. Returns whether it is.
    pub(crate) fn adopt(&mut self, x: &[f64]) -> bool {
        let objective = self.problem.objective(x);
        let is_certified =
            objective - self.best.lower_bound <= self.goal_at(objective) && objective.is_finite();
        if is_certified || objective < self.best.objective {
            self.keep(x, objective);
        }
        is_certified
    }

    fn keep(&mut self, x: &[f64], objective: f64) {
        self.best.objective = objective;
        self.best.point.copy_from_slice(x);
    }

    /// Takes the bound from `u`, given a point and about its objective. `slope` is as for
    /// [`Problem::bound`].
    pub(crate) fn price(
        &mut self,
        (point, objective): (&[f64], f64),
        u: &[f64],
        effort: f64,
        slope: &mut [f64],
    ) -> Bound {
        let goal = self.goal_at(objective);
        let query =
            Query { point, objective, slack: SLACK * goal, wanted: objective - goal, effort };
        let bound = self.problem.bound(&query, u, slope);
        if bound.proven() > self.best.lower_bound && !self.dual.is_empty() {
            self.dual.copy_from_slice(u);
        }
        self.take_bound(bound);
        bound
    }

    /// As [`Self::price`], at the best point.
    pub(crate) fn price_at_best(&mut self, u: &[f64], effort: f64) -> Bound {
        let point = std::mem::take(&mut self.best.point);
        let bound = with_scratch([point.len()], |[slope]| {
            self.price((&point, self.best.objective), u, effort, slope)
        });
        self.best.point = point;
        bound
    }

    pub(crate) fn take_bound(&mut self, bound: Bound) {
        self.best.lower_bound = self.best.lower_bound.max(bound.proven());
        if bound.value.is_finite() && self.highest.is_none_or(|own| bound.value >= own.value) {
            self.highest = Some(bound);
        }
    }

    /// Prices `u` for a method that knows the objective of its point. The point is scored only if
    /// that may end the search.
    pub(crate) fn review(
        &mut self,
        (x, objective): (&[f64], f64),
        u: &[f64],
        effort: f64,
        slope: &mut [f64],
    ) -> Option<Ending> {
        let bound = self.price((x, objective), u, effort, slope);
        let is_near = objective - bound.value.max(self.best.lower_bound) <= self.goal_at(objective);

        if is_near || self.is_near_zero(objective) || self.wants_curve() || self.is_stopped() {
            self.adopt(x);
        }
        self.show([self.best.lower_bound, objective]);
        self.verdict().or(self.is_stopped().then_some(Ending::Stopped))
    }

    /// Gives the line of progress a method's own estimates of the two bounds.
    pub(crate) fn show(&mut self, bounds: [f64; 2]) {
        self.estimates = bounds;
    }

    fn is_near_zero(&self, objective: f64) -> bool {
        objective.abs() <= NEAR_ZERO * self.problem.start_objective().abs()
    }

    /// Records the bounds, and says if they end the search.
    pub(crate) fn verdict(&mut self) -> Option<Ending> {
        let (least, goal) = (self.best.objective, self.goal());
        if self.best.lower_bound < 0.0 && self.is_near_zero(least) {
            self.price_zero();
        }
        // The objective has its own rounding, which can put it a hair below a bound. More is a fault.
        let scale = least.abs().max(self.problem.start_objective().abs());
        self.is_contradicted |= self.best.lower_bound - least > CONTRADICTION * scale;
        self.best.lower_bound =
            if self.is_contradicted { f64::NEG_INFINITY } else { self.best.lower_bound.min(least) };
        let Progress { solver, iterations, seconds, .. } = self.progress();
        self.best.history.push(Progress::new(
            solver,
            iterations,
            seconds,
            [self.best.lower_bound, least],
        ));
        if self.is_contradicted {
            return Some(Ending::Contradicted);
        }
        if self.gap() <= goal {
            return Some(Ending::Reached);
        }
        // No relative gap can close on an optimum of 0.
        if self.aim.relative > 0.0 && self.is_near_zero(least) {
            let rounding = self.problem.rounding_at(&self.best.point);
            self.best.is_zero = least.abs() <= rounding && self.gap() <= rounding;
            if self.best.is_zero {
                return Some(Ending::Reached);
            }
        }
        let bound = self.highest.filter(|bound| bound.rounding > 0.9 * goal)?;
        (least - bound.value <= goal.max(1e-3 * bound.rounding.min(1e-9 * least.abs())))
            .then(|| Ending::Unprovable(self.doubt()))
    }

    /// Takes the bound of u = 0.
    pub(crate) fn price_zero(&mut self) {
        self.price_at_best(&vec![0.0; self.problem.loss().dimension()], 0.0);
    }

    /// The columns that are nearly the longest, if that is far above the usual length.
    fn outsized_columns(&self) -> Vec<usize> {
        let norms = self.problem.column_norms().map_or(&[][..], |[all, _]| all);
        let mut sorted = Vec::from_iter(norms.iter().copied().filter(|&norm| norm > 0.0));
        sorted.sort_unstable_by(f64::total_cmp);
        let least = sorted
            .last()
            .map_or(0.0, |longest| (0.3 * longest).max(OUTSIZED * sorted[(sorted.len() - 1) / 2]));
        (0..norms.len()).filter(|&at| norms[at] > least).collect()
    }

    /// What is known of why double precision falls short.
    fn doubt(&self) -> String {
        let rounding = self.highest.map_or(0.0, |bound| bound.rounding);
        let cause = format!("the rounding of the bound may be {rounding:.1e}");
        match &self.problem.doubtful_columns()[..] {
            [] => match &self.outsized_columns()[..] {
                [] => cause,
                columns => format!(
                    "{cause}, for the sake of {}, far larger than the others: scale the columns alike",
                    self.problem.name_columns(columns)
                ),
            },
            columns => format!(
                "{cause}, for the sake of {}: look for a wild value, or leave out a column that others nearly make up",
                self.problem.name_columns(columns)
            ),
        }
    }
}
