//! Some solvers on some problems, and the two statistics that compare them.
//!
//! A problem is an instance with one target. With t(p, s) the work of solver s on problem p:
//!
//! ```text
//! shifted geometric mean   exp(mean over p of ln(t(p, s) + shift)) - shift
//! performance profile      the share of p with t(p, s) <= tau * min over s' of t(p, s')
//! ```
//!
//! The profile is that of Dolan and Moré (2002). A problem that s does not solve is within no
//! factor tau, and enters the mean at a charge that is the same for every solver.

use smoothbench_experiment::{Experiment, Instance, Measure, Solver};
use smoothbench_results::{CellRecord, InstanceRecord, Results};
use smoothbench_trace::Status;

use super::selection::allows;

/// An instance with one of its targets.
pub(crate) struct Problem<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) record: &'a InstanceRecord,
    pub(crate) target: f64,
}

impl<'a> Problem<'a> {
    /// The instance with the target at `level`, or with each of its targets.
    pub(crate) fn at_level(
        (instance, record): (&'a Instance, &'a InstanceRecord),
        level: Option<usize>,
    ) -> impl Iterator<Item = Self> {
        let targets = (1..).zip(&instance.targets);
        let targets = targets.filter(move |(place, _)| level.is_none_or(|level| level == *place));
        targets.map(move |(_, &target)| Self { instance, record, target })
    }
}

/// A solver with its cell on each problem; none where it does not run.
pub(crate) struct Entrant<'a> {
    pub(crate) solver: &'a Solver,
    pub(crate) cells: Vec<Option<&'a CellRecord>>,
}

impl Entrant<'_> {
    /// Whether it takes the problem at all.
    pub(crate) fn accepts(&self, problem: usize) -> bool {
        self.cells[problem].is_some_and(|cell| cell.status != Status::Unsupported)
    }

    /// Its work on a problem, if it reached the target.
    pub(crate) fn cost(&self, problem: usize, measure: Measure) -> Option<f64> {
        let cell = self.cells[problem].filter(|cell| cell.status == Status::Reached)?;
        Some(spent(cell, measure))
    }

    /// A solver that takes steps and reports no pass does not count them, and must not win by that.
    pub(crate) fn counts(&self, measure: Measure) -> bool {
        let mut stepped = self.cells.iter().flatten().filter(|cell| cell.iterations > 0).peekable();
        measure != Measure::Passes || stepped.peek().is_none() || stepped.any(|c| c.passes > 0.0)
    }
}

/// Time includes the set-up, which no other measure shows.
fn spent(cell: &CellRecord, measure: Measure) -> f64 {
    cell.work(measure) + if measure == Measure::Seconds { cell.setup_seconds } else { 0.0 }
}

pub(crate) struct Contest<'a> {
    experiment: &'a Experiment,
    pub(crate) problems: Vec<Problem<'a>>,
    pub(crate) entrants: Vec<Entrant<'a>>,
    /// The solvers that take no part, since only some of their cells are stored.
    pub(crate) unfinished: Vec<&'a Solver>,
}

impl<'a> Contest<'a> {
    /// The contest of these solvers, or of all if none is named. One with no stored cell is left out.
    pub(crate) fn new(
        experiment: &'a Experiment,
        results: &'a Results,
        problems: Vec<Problem<'a>>,
        solvers: &[String],
    ) -> Self {
        let (mut entrants, mut unfinished) = (Vec::new(), Vec::new());
        for solver in experiment.solvers.iter().filter(|own| allows(solvers, &own.name)) {
            let cell = |own: &Problem| results.cell(own.record, &solver.name, Some(own.target));
            let cells: Vec<_> = problems.iter().map(cell).collect();
            let lacks = |(own, cell): (&Problem, &Option<_>)| {
                cell.is_none() && solver.runs_on(&own.instance.name)
            };
            if cells.iter().all(Option::is_none) {
                continue;
            } else if problems.iter().zip(&cells).any(lacks) {
                unfinished.push(solver);
            } else {
                entrants.push(Entrant { solver, cells });
            }
        }
        Self { experiment, problems, entrants, unfinished }
    }

    /// The indices of the problems.
    pub(crate) fn all(&self) -> Vec<usize> {
        (0..self.problems.len()).collect()
    }

    fn counting(&self, measure: Measure) -> impl Iterator<Item = &Entrant<'a>> {
        self.entrants.iter().filter(move |entrant| entrant.counts(measure))
    }

    /// The least work with which any solver reached a problem's target.
    fn best(&self, problem: usize, measure: Measure) -> Option<f64> {
        self.counting(measure).filter_map(|own| own.cost(problem, measure)).reduce(f64::min)
    }

    /// The problem's budget or, where it has none in this measure, the most that any solver spent.
    fn allowance(&self, problem: usize, measure: Measure) -> f64 {
        let budget = self.problems[problem].instance.budget.or(self.experiment.budget);
        let limit = budget.and_then(|budget| match measure {
            Measure::Iterations => Some(budget.iterations as f64),
            Measure::Passes => budget.passes,
            Measure::Seconds => budget.seconds,
        });
        let cells = self.entrants.iter().filter_map(|entrant| entrant.cells[problem]);
        limit.unwrap_or_else(|| cells.map(|cell| spent(cell, measure)).fold(0.0, f64::max))
    }

    /// The shifted geometric mean over some problems, if there is one and the work is counted.
    pub(crate) fn mean(
        &self,
        entrant: &Entrant,
        problems: &[usize],
        (measure, penalty): (Measure, f64),
    ) -> Option<f64> {
        let charge = |at| penalty * self.allowance(at, measure);
        let work = |&at: &usize| entrant.cost(at, measure).unwrap_or_else(|| charge(at));
        shifted_mean(problems.iter().map(work), measure.shift()).filter(|_| entrant.counts(measure))
    }

    /// Its mean over that of the best work on each problem, on the problems that it accepts.
    pub(crate) fn behind_best(&self, entrant: &Entrant, rule: (Measure, f64)) -> Option<f64> {
        let (measure, penalty) = rule;
        let accepted = Vec::from_iter(self.all().into_iter().filter(|&at| entrant.accepts(at)));
        let charge = |at| penalty * self.allowance(at, measure);
        let least = accepted.iter().map(|&at| self.best(at, measure).unwrap_or_else(|| charge(at)));
        let own = self.mean(entrant, &accepted, rule)?;
        let best = shifted_mean(least, measure.shift())?;
        Some(if own == best { 1.0 } else { own / best }).filter(|ratio| ratio.is_finite())
    }

    /// The entrants by rising mean over some problems, then those whose work is not counted.
    pub(crate) fn ranked(
        &self,
        problems: &[usize],
        rule: (Measure, f64),
    ) -> Vec<(&Entrant<'a>, Option<f64>)> {
        let scored = self.entrants.iter().map(|own| (own, self.mean(own, problems, rule)));
        let mut ranked: Vec<_> = scored.collect();
        ranked.sort_by(|a, b| a.1.unwrap_or(f64::MAX).total_cmp(&b.1.unwrap_or(f64::MAX)));
        ranked
    }

    /// The factors by which it trails the best on the problems that it solves, in rising order.
    pub(crate) fn ratios(&self, entrant: &Entrant, measure: Measure) -> Vec<f64> {
        // A target that is met at the start would make every other ratio infinite.
        let least = if measure == Measure::Seconds { 1e-9 } else { 1.0 };
        let behind =
            |at| Some(entrant.cost(at, measure)?.max(least) / self.best(at, measure)?.max(least));
        let mut ratios: Vec<f64> = self.all().into_iter().filter_map(behind).collect();
        ratios.sort_by(f64::total_cmp);
        ratios
    }

    /// Sentences on the solvers that cannot be compared by this measure, or only with a caveat.
    pub(crate) fn omissions(&self, measure: Measure) -> Vec<String> {
        let silent = self.entrants.iter().filter(|own| !own.counts(measure)).map(|own| own.solver);
        let lists = [
            ("Left out, since some of their cells have not been run", self.unfinished.clone()),
            ("Not compared by passes, since they report none", silent.collect()),
        ];
        let sentence = |(cause, solvers): (&str, Vec<&Solver>)| {
            let labels: Vec<_> = solvers.into_iter().map(Solver::label).collect();
            (!labels.is_empty()).then(|| format!("{cause}: {}.", labels.join(", ")))
        };
        let caveat = |own: &Entrant| {
            let mut reached =
                own.cells.iter().flatten().filter(|cell| cell.status == Status::Reached);
            let message = reached.find_map(|cell| cell.message.as_ref())?;
            Some(format!("{}: {message}.", own.solver.label()))
        };
        lists
            .into_iter()
            .filter_map(sentence)
            .chain(self.entrants.iter().filter_map(caveat))
            .collect()
    }
}

fn shifted_mean(amounts: impl ExactSizeIterator<Item = f64>, shift: f64) -> Option<f64> {
    let count = amounts.len() as f64;
    let logarithms: f64 = amounts.map(|amount| (amount / shift).ln_1p()).sum();
    (count > 0.0).then(|| shift * (logarithms / count).exp_m1())
}
