//! The search of one cell's grid.
//!
//! The best candidate reaches the target in the fewest steps or, under a budget of passes, in the
//! fewest passes. Where none does, or there is no target, it ends at the lowest objective. Ties go
//! to the earliest in grid order, so the winner does not depend on the order of the visits.
//!
//! With a `tuning_seed` the search is made on other draws of the problem, and a candidate is judged
//! as a ranking would judge it: by the shifted geometric mean of its work, with a charge for each
//! miss.

use smoothbench_experiment::lock::Entry;
use smoothbench_experiment::{Measure, Table, grid};
use smoothbench_files::log;
use smoothbench_problems::settings::Values;
use smoothbench_solvers::{Run, Status};

use crate::{Cache, Cell, Meter, Optimum};

/// How many draws a `tuning_seed` stands for. One alone favours settings that barely work on it.
const TUNING_DRAWS: u64 = 3;

/// A candidate's record over the draws. Lower is better, field by field.
#[derive(PartialEq, PartialOrd)]
struct Trial {
    /// The product of the shifted amounts of work.
    cost: f64,
    /// The sum of the gaps at which runs ended short of a target.
    gap: f64,
    /// The candidate's place in grid order.
    index: usize,
    missed: bool,
    /// Of the longest run.
    iterations: u64,
}

impl Cell<'_> {
    /// Passes on the run of a candidate. One that diverges only loses, and so does a program that
    /// fails, as it must on a point that is not finite. A method that fails has a bug, which fails
    /// the cell. So does a lack of memory, since the winner must not depend on the machine.
    pub(crate) fn tried(&self, candidate: &Values, run: Run) -> Run {
        let is_fault = run.status == Status::Failed || run.lacks_memory;
        if let Some(message) = run.message.as_ref().filter(|_| is_fault) {
            let cause = format!("in tuning, with {}: {message}", grid::describe(candidate));
            match self.solver.command {
                Some(_) => log::warn(format_args!("{}: {cause}", self.label())),
                None => drop(self.breakdown.set(cause)),
            }
        }
        run
    }

    /// Whether the solver refuses the problem whatever the candidate, which leaves nothing to tune.
    pub(crate) fn is_unsupported(&self, optimum: &Optimum) -> bool {
        let refuses = |candidate: &Values| {
            let settings = self.settings(candidate);
            let mut request = self.request(&settings, optimum);
            request.max_iterations = 0;
            self.tried(candidate, self.run(&request)).status == Status::Unsupported
        };
        grid::candidates(&self.merged.tune).iter().all(refuses) && self.breakdown.get().is_none()
    }

    /// Searches for a cell that the lock file lacks, and caches the winner. If the search
    /// fails, the first candidate is given, and running it shows why.
    pub fn tune_first(&self, optimum: &Optimum, cache: &Cache, meter: &Meter) -> Values {
        // A cell that shares the search may have made it since the run was planned.
        if let Some(winner) = cache.get(&self.search_key()) {
            return winner;
        }
        let first = || grid::candidates(&self.merged.tune).swap_remove(0);
        let found = if self.is_unsupported(optimum) {
            Ok(first())
        } else {
            announce_search(&self.label(), self.candidate_count());
            self.search(optimum, cache, meter).map(|entry| entry.winner)
        };
        found.inspect(|winner| cache.put(&self.search_key(), winner)).unwrap_or_else(|cause| {
            if self.breakdown.get().is_none() {
                log::warn(format_args!("{} takes its first candidate: {cause}", self.label()));
            }
            first()
        })
    }

    /// Finds the best candidate; the error is the cause for which there is none.
    pub(crate) fn search(
        &self,
        optimum: &Optimum,
        cache: &Cache,
        meter: &Meter,
    ) -> Result<Entry, String> {
        let rehearsals = Vec::from_iter((0..TUNING_DRAWS).filter_map(|draw| self.rehearsal(draw)));
        let certify = |Cell { subject, .. }: &Cell| {
            subject.prepare().map_err(|error| error.to_string())?;
            Optimum::recall(subject, cache).map_or_else(|| Optimum::of(subject, cache), Ok)
        };
        let optima: Result<Vec<_>, String> = rehearsals.iter().map(certify).collect();
        let optima = optima.map_err(|cause| format!("on a draw of `tuning_seed`: {cause}"))?;
        let mut draws: Vec<_> = rehearsals.iter().zip(&optima).collect();
        draws.extend(rehearsals.is_empty().then_some((self, optimum)));

        let mut candidates = grid::candidates(&self.merged.tune);
        let old = self
            .lock_entries()
            .find_map(|entry| candidates.iter().position(|c| *c == entry.winner));
        let mut best: Option<Trial> = None;
        let mut cause = String::new();
        for (visited, index) in grid::visiting_order(&self.merged.tune, old).into_iter().enumerate()
        {
            meter.set(visited as f64 / candidates.len() as f64);
            let to_beat = best.as_ref().map_or(f64::INFINITY, |best| best.cost);
            match self.trial((index, &candidates[index]), &draws, to_beat) {
                Ok(Some(trial)) if best.as_ref().is_none_or(|best| trial < *best) => {
                    best = Some(trial);
                }
                Ok(_) => {}
                Err(message) => cause = message,
            }
        }
        if let Some(cause) = self.breakdown.get() {
            return Err(cause.clone());
        }
        let best = best.ok_or_else(|| format!("no candidate could run: {cause}"))?;
        Ok(Entry {
            instance: self.keeper().to_owned(),
            winner: candidates.swap_remove(best.index),
            iterations: best.iterations,
            missed: self.target.is_some() && best.missed,
            ..self.subject.entry(&self.solver.name, self.target, self.lock_key())
        })
    }

    /// Runs a candidate on each draw, and abandons it once it must cost more than `to_beat`.
    fn trial(
        &self,
        (index, candidate): (usize, &Values),
        draws: &[(&Cell, &Optimum)],
        to_beat: f64,
    ) -> Result<Option<Trial>, String> {
        let (passes, shift) = (self.subject.budget.passes, Measure::Passes.shift());
        let charge = Table::PENALTY * passes.unwrap_or(self.cap() as f64);
        let settings = self.settings(candidate);
        let mut trial = Trial { cost: 1.0, gap: 0.0, index, missed: false, iterations: 0 };
        for (left, (cell, optimum)) in (0..draws.len() as i32).rev().zip(draws) {
            // The allowance lets a tie run to its end, whichever way the division rounds.
            let room = to_beat * (1.0 + 1e-12) / (trial.cost * shift.powi(left)) - shift;
            if room < 0.0 {
                return Ok(None);
            }
            let mut request = cell.request(&settings, optimum);
            request.max_passes = passes.map(|most| most.min(room));
            request.max_iterations = self.cap().min(passes.map_or(room as u64, |_| u64::MAX));
            let run = self.tried(candidate, self.run_on(cell.subject.problem(), &request));
            if !matches!(run.status, Status::Reached | Status::Budget) || !run.objective.is_finite()
            {
                return Err(run.message.unwrap_or_else(|| "its objective is not finite".into()));
            }
            trial.iterations = trial.iterations.max(run.iterations);
            if run.status == Status::Reached {
                trial.cost *= shift + passes.map_or(run.iterations as f64, |_| run.passes);
            } else {
                (trial.cost, trial.missed) = (trial.cost * (shift + charge), true);
                trial.gap += run.objective - optimum.objective;
            }
        }
        Ok(Some(trial))
    }
}

/// Says that a command other than `tune` has to search first.
pub(crate) fn announce_search(label: &str, candidates: usize) {
    log::say(format_args!(
        "note: {label} has no entry in the lock file, so it is tuned first ({candidates} \
         candidates); `smoothbench tune` records the winner"
    ));
}
