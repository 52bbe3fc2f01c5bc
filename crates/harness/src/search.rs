//! The search of one cell's grid, and the places where its winner may already be.
//!
//! The best candidate reaches the target in the fewest steps or, under a budget of passes, in the
//! fewest passes. Where none does, or there is no target, it ends at the lowest objective. Ties go
//! to the earliest in grid order, so the winner does not depend on the order of the visits.
//!
//! With a `tuning_seed` the search is made on other draws of the problem, and a candidate is judged
//! as a ranking would judge it: by the shifted geometric mean of its work, with a charge for each
//! miss. Cells that differ only in their instance's name and seed then share one search.

use std::sync::{Arc, OnceLock};

use serde_json::json;
use smoothbench_problems::settings::Values;
use smoothbench_solvers::{Status, run};

use crate::cache::{Cache, Key};
use crate::experiment::Instance;
use crate::lock::Entry;
use crate::optimum::Optimum;
use crate::outputs::{Measure, Table};
use crate::plan::Cell;
use crate::protocol::Tuning;
use crate::record::cell_name;
use crate::schedule::Meter;
use crate::{digest, grid, log};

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

impl<'a> Cell<'a> {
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

    /// The instance under whose name its winner is kept: the first that asks the same question.
    fn keeper(&self) -> &str {
        let (experiment, own) = (&self.subject.study.experiment, self.subject.instance);
        let Some(seed) = own.tuning_seed else { return &self.subject.name };
        let question = |instance: &Instance| {
            let merged = self.solver.merged(&instance.name);
            let limits = (experiment.budget_of(instance), merged.tune_iterations);
            (reseeded(instance, seed).identity(None), merged.settings, merged.tune, limits)
        };
        let related =
            |other: &&Instance| other.problem == own.problem && other.tuning_seed == Some(seed);
        let asked = question(own);
        let mut related = experiment.instances.iter().filter(related);
        &related.find(|other| question(other) == asked).unwrap_or(own).name
    }

    /// The same cell on one of the draws of `tuning_seed`, if it has one. Its problem is not built.
    fn rehearsal(&self, draw: u64) -> Option<Cell<'a>> {
        let mut subject =
            self.subject.redrawn(self.subject.instance.tuning_seed?.wrapping_add(draw));
        self.keeper().clone_into(&mut subject.name);
        let name = cell_name(&subject.name, &self.solver.name, self.target);
        Some(Cell {
            seed: digest::seed(&format!("{name}#tuning{draw}")),
            subject: Arc::new(subject),
            method: self.method.clone(),
            merged: self.merged.clone(),
            checkpoints: Vec::new(),
            sampled: OnceLock::new(),
            ..*self
        })
    }

    /// Cells of one study with the same value here have one search and one entry in the lock file.
    pub(crate) fn search_name(&self) -> String {
        cell_name(self.keeper(), &self.solver.name, self.target)
    }

    /// Whether a winner within one cap wins within any other, given that it reaches the target.
    fn is_free_of_cap(&self) -> bool {
        self.subject.budget.passes.is_none() && self.subject.instance.tuning_seed.is_none()
    }

    pub(crate) fn lock_key(&self) -> String {
        let goal = self.target.map_or(json!({ "iterations": self.cap() }), |target| json!(target));
        let goal = self.tuning().map_or(goal, |tuning| json!([tuning, self.target]));
        let limits = (self.subject.budget.passes, self.cap());
        let goal = if self.is_free_of_cap() { goal } else { json!([goal, limits]) };
        let problem = match self.subject.instance.tuning_seed {
            Some(seed) => {
                reseeded(self.subject.instance, seed).identity(self.subject.digest.as_deref())
            }
            None => self.subject.settled_identity(),
        };
        let (fixed, grid) = (&self.merged.settings, &self.merged.tune);
        digest::of_json(&json!([problem, self.method.name, fixed, grid, goal]))
    }

    /// The entries of the lock file under this cell's name, current or not.
    fn lock_entries(&self) -> impl Iterator<Item = &Entry> {
        let keeper = self.keeper();
        self.subject.study.lock.entries.iter().filter(move |entry| {
            entry.instance == keeper
                && entry.solver == self.solver.name
                && entry.target == self.target
        })
    }

    /// The current entry of the lock file.
    pub(crate) fn locked(&self) -> Option<&Entry> {
        self.lock_entries().find(|entry| {
            entry.key == self.lock_key()
                && !(self.is_free_of_cap() && entry.missed && entry.iterations < self.cap())
                && grid::candidates(&self.merged.tune).contains(&entry.winner)
        })
    }

    pub(crate) fn search_key(&self) -> Key {
        let candidates = grid::candidates(&self.merged.tune);
        let settings: Vec<_> =
            candidates.iter().map(|candidate| self.settings(candidate)).collect();
        let detail = json!([self.lock_key(), self.cap()]);
        self.rehearsal(0).as_ref().unwrap_or(self).key("searches", &settings, detail)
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

    /// Whether the solver refuses the problem whatever the candidate, which leaves nothing to tune.
    pub(crate) fn is_unsupported(&self, optimum: &Optimum) -> bool {
        grid::candidates(&self.merged.tune).iter().all(|candidate| {
            let settings = self.settings(candidate);
            let mut request = self.request(&settings, optimum);
            request.max_iterations = 0;
            run(self.subject.problem(), &request).status == Status::Unsupported
        })
    }

    /// Searches for a cell that the lock file lacks, and caches the winner. If no candidate runs
    /// at all, the first one is given, and running it shows why.
    pub(crate) fn tune_first(&self, optimum: &Optimum, cache: &Cache, meter: &Meter) -> Values {
        // A cell that shares the search may have made it since the run was planned.
        if let Some(winner) = cache.get(&self.search_key()) {
            return winner;
        }
        let first = || grid::candidates(&self.merged.tune).swap_remove(0);
        let found = if self.is_unsupported(optimum) {
            Ok(first())
        } else {
            log::say(format_args!(
                "note: {} has no entry in the lock file, so it is tuned first ({} candidates); \
                 `smoothbench tune` records the winner",
                self.label(),
                self.candidate_count()
            ));
            self.search(optimum, cache, meter).map(|entry| entry.winner)
        };
        found.inspect(|winner| cache.put(&self.search_key(), winner)).unwrap_or_else(|cause| {
            log::warn(format_args!("{} takes its first candidate: {cause}", self.label()));
            first()
        })
    }

    /// Finds the best candidate; the error is the cause for which none could run.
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
        let best = best.ok_or_else(|| format!("no candidate could run: {cause}"))?;
        Ok(Entry {
            instance: self.keeper().to_owned(),
            winner: candidates.swap_remove(best.index),
            iterations: best.iterations,
            missed: self.target.is_some() && best.missed,
            ..Entry::blank(&self.subject, &self.solver.name, self.target, self.lock_key())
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
            let run = run(cell.subject.problem(), &request);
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

fn reseeded(instance: &Instance, seed: u64) -> Instance {
    Instance { seed: Some(seed), ..instance.clone() }
}
