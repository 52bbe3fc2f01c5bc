//! The question that the search of a cell's grid answers, and the places where its winner may be.
//!
//! Cells with a `tuning_seed` that differ only in their instance's name and seed share one search.

use std::cell::LazyCell;
use std::sync::{Arc, OnceLock};

use serde_json::json;
use smoothbench_experiment::lock::Entry;
use smoothbench_experiment::{Instance, Tuning, grid};
use smoothbench_files::digest;
use smoothbench_problems::settings::Values;
use smoothbench_results::cell_name;

use crate::cache::Key;
use crate::{Cache, Cell};

impl<'a> Cell<'a> {
    pub(crate) fn is_tuned(&self) -> bool {
        !self.merged.tune.is_empty()
    }

    /// How its grid is tuned, if on a sample.
    pub(crate) fn tuning(&self) -> Option<Tuning> {
        self.subject.study.experiment.tuning
    }

    /// Whether cross-validation and tuning on a sample have nothing left to choose for it.
    pub fn is_settled(&self) -> bool {
        let on_sample = self.is_tuned() && self.tuning().is_some();
        self.subject.is_settled() && (!on_sample || self.sampled.get().is_some())
    }

    pub(crate) fn candidate_count(&self) -> usize {
        self.merged.tune.values().map(Vec::len).product()
    }

    /// The most steps of a candidate.
    pub(crate) fn cap(&self) -> u64 {
        self.merged.tune_iterations.unwrap_or(u64::MAX).min(self.subject.budget.iterations)
    }

    /// The instance under whose name its winner is kept: the first that asks the same question.
    pub(crate) fn keeper(&self) -> &str {
        let (experiment, own) = (&self.subject.study.experiment, self.subject.instance);
        let Some(seed) = own.tuning_seed else { return &self.subject.name };
        let question = |instance: &Instance| {
            let merged = self.solver.merged(&instance.name);
            let limits = (experiment.budget_of(instance), merged.tune_iterations);
            (instance.reseeded(seed).identity(None), merged.settings, merged.tune, limits)
        };
        let related =
            |other: &&Instance| other.problem == own.problem && other.tuning_seed == Some(seed);
        let asked = question(own);
        let mut related = experiment.instances.iter().filter(related);
        &related.find(|other| question(other) == asked).unwrap_or(own).name
    }

    /// The same cell on one of the draws of `tuning_seed`, if it has one. Its problem is not built.
    pub(crate) fn rehearsal(&self, draw: u64) -> Option<Cell<'a>> {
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
            breakdown: OnceLock::new(),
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
                self.subject.instance.reseeded(seed).identity(self.subject.digest.as_deref())
            }
            None => self.subject.settled_identity(),
        };
        let (fixed, grid) = (&self.merged.settings, &self.merged.tune);
        digest::of_json(&json!([problem, self.method.name, fixed, grid, goal]))
    }

    /// The entries of the lock file under this cell's name, current or not.
    pub(crate) fn lock_entries(&self) -> impl Iterator<Item = &Entry> {
        let keeper = self.keeper();
        self.subject.study.experiment.lock.entries.iter().filter(move |entry| {
            entry.instance == keeper
                && entry.solver == self.solver.name
                && entry.target == self.target
        })
    }

    /// The current entry of the lock file.
    pub fn locked(&self) -> Option<&Entry> {
        let key = LazyCell::new(|| self.lock_key());
        self.lock_entries().find(|entry| {
            entry.key == *key
                && !(self.is_free_of_cap() && entry.missed && entry.iterations < self.cap())
                && grid::candidates(&self.merged.tune).contains(&entry.winner)
        })
    }

    pub fn search_key(&self) -> Key {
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
}
