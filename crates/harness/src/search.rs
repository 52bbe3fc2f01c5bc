//! The search of one cell's grid, and the places where its winner may already be.
//!
//! The best candidate reaches the target in the fewest steps. Where none does, or there is no
//! target, it ends at the lowest objective. Ties go to the earliest in grid order, so the winner
//! does not depend on the order of the visits.

use serde_json::json;
use smoothbench_problems::settings::Values;
use smoothbench_solvers::{Status, run};

use crate::cache::{Cache, Key};
use crate::lock::Entry;
use crate::optimum::Optimum;
use crate::plan::Cell;
use crate::protocol::Tuning;
use crate::schedule::Meter;
use crate::{digest, grid, log};

struct Trial {
    /// The candidate's place in grid order.
    index: usize,
    reached: bool,
    iterations: u64,
    objective: f64,
}

impl Trial {
    /// Lower is better.
    fn score(&self) -> (bool, f64, usize) {
        let cost = if self.reached { self.iterations as f64 } else { self.objective };
        (!self.reached, cost, self.index)
    }
}

impl Cell<'_> {
    pub(crate) fn is_tuned(&self) -> bool {
        !self.merged.tune.is_empty()
    }

    /// How its grid is tuned, if on a sample.
    pub(crate) fn tuning(&self) -> Option<Tuning> {
        self.subject.study.experiment.tuning
    }

    pub(crate) fn candidate_count(&self) -> usize {
        self.merged.tune.values().map(Vec::len).product()
    }

    /// The most steps of a candidate.
    fn cap(&self) -> u64 {
        self.merged.tune_iterations.unwrap_or(u64::MAX).min(self.subject.budget.iterations)
    }

    /// The cap counts only without a target: a winner within one cap wins within any other.
    pub(crate) fn lock_key(&self) -> String {
        let goal = self.target.map_or(json!({ "iterations": self.cap() }), |target| json!(target));
        let goal = self.tuning().map_or(goal, |tuning| json!([tuning, self.target]));
        let (fixed, grid) = (&self.merged.settings, &self.merged.tune);
        digest::of_json(&json!([
            self.subject.settled_identity(),
            self.method.name,
            fixed,
            grid,
            goal
        ]))
    }

    /// The entries of the lock file under this cell's name, current or not.
    fn lock_entries(&self) -> impl Iterator<Item = &Entry> {
        self.subject.study.lock.entries.iter().filter(|entry| {
            entry.instance == self.subject.name
                && entry.solver == self.solver.name
                && entry.target == self.target
        })
    }

    /// The current entry of the lock file.
    pub(crate) fn locked(&self) -> Option<&Entry> {
        self.lock_entries().find(|entry| {
            entry.key == self.lock_key()
                && !(entry.missed && entry.iterations < self.cap())
                && grid::candidates(&self.merged.tune).contains(&entry.winner)
        })
    }

    pub(crate) fn search_key(&self) -> Key {
        let candidates = grid::candidates(&self.merged.tune);
        let settings: Vec<_> =
            candidates.iter().map(|candidate| self.settings(candidate)).collect();
        self.key("searches", &settings, json!([self.lock_key(), self.cap()]))
    }

    /// The candidate to run, if that is known without a search.
    pub(crate) fn known_winner(&self, cache: &Cache) -> Option<Values> {
        if !self.is_tuned() {
            return Some(Values::new());
        }
        if self.tuning().is_some() {
            return self.sampled.get().cloned();
        }
        self.locked().map(|entry| entry.winner.clone()).or_else(|| cache.get(&self.search_key()))
    }

    /// Searches for a cell that the lock file lacks, and caches the winner. If no candidate runs
    /// at all, the first one is given, and running it shows why.
    pub(crate) fn tune_first(&self, optimum: &Optimum, cache: &Cache, meter: &Meter) -> Values {
        log::say(format_args!(
            "note: {} has no entry in the lock file, so it is tuned first ({} candidates); \
             `smoothbench tune` records the winner",
            self.label(),
            self.candidate_count()
        ));
        let found = self.search(optimum, meter).map(|entry| entry.winner);
        let found = found.inspect(|winner| cache.put(&self.search_key(), winner));
        found.unwrap_or_else(|_| grid::candidates(&self.merged.tune).swap_remove(0))
    }

    /// Finds the best candidate; the error is the cause for which none could run.
    pub(crate) fn search(&self, optimum: &Optimum, meter: &Meter) -> Result<Entry, String> {
        let mut candidates = grid::candidates(&self.merged.tune);
        let old = self
            .lock_entries()
            .find_map(|entry| candidates.iter().position(|c| *c == entry.winner));
        let mut best: Option<Trial> = None;
        let mut cause = String::new();
        for (visited, index) in grid::visiting_order(&self.merged.tune, old).into_iter().enumerate()
        {
            meter.set(visited as f64 / candidates.len() as f64);
            let settings = self.settings(&candidates[index]);
            let mut request = self.request(&settings, optimum);
            request.max_iterations = best
                .as_ref()
                .filter(|best| best.reached)
                .map_or(self.cap(), |best| best.iterations);
            let run = run(self.subject.problem(), &request);
            if !matches!(run.status, Status::Reached | Status::Budget) || !run.objective.is_finite()
            {
                cause = run.message.unwrap_or_else(|| "its objective is not finite".into());
                continue;
            }
            let reached = run.status == Status::Reached;
            let trial =
                Trial { index, reached, iterations: run.iterations, objective: run.objective };
            if best.as_ref().is_none_or(|best| trial.score() < best.score()) {
                best = Some(trial);
            }
        }
        let best = best.ok_or_else(|| format!("no candidate could run: {cause}"))?;
        Ok(Entry {
            winner: candidates.swap_remove(best.index),
            iterations: best.iterations,
            missed: self.target.is_some() && !best.reached,
            ..Entry::blank(&self.subject, &self.solver.name, self.target, self.lock_key())
        })
    }
}
