//! What is left to do for one cell, given the lock file, the cache and the stored rows.

use serde::{Deserialize, Serialize};
use serde_json::json;
use smoothbench_problems::settings::{Settings, Values};
use smoothbench_results::{CellRecord, Provenance, SolutionFile};

use super::measured::{Measured, affordable_repeats};
use crate::cache::Key;
use crate::{Cache, Cell, Job, Meter, Optimum, Options};

/// The kind of the cache entries of cells.
pub(crate) const CELLS: &str = "cells";

#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    Nothing,
    Timing,
    /// A cached cell runs again for its last point.
    Solution,
    Run,
    TuningAndRun,
}

/// A cell that has run, and the digest of the question that it answers.
#[derive(Clone, Serialize, Deserialize)]
pub struct Finished {
    pub(crate) measured: Measured,
    pub key: String,
}

pub struct Pending<'a> {
    pub cell: &'a Cell<'a>,
    repeats: u32,
    winner: Option<Values>,
    key: Option<Key>,
    cached: Option<Measured>,
    /// The time and the steps of an earlier run, by whatever build.
    earlier: Option<(f64, u64)>,
    /// Where its last point goes, if that is wanted and not there yet.
    solution: Option<SolutionFile>,
}

impl<'a> Pending<'a> {
    pub fn new(cell: &'a Cell<'a>, repeats: u32, options: &Options, cache: &Cache) -> Self {
        let winner = cell.known_winner(cache).filter(|_| cell.subject.is_settled());
        let key = winner.as_ref().map(|winner| key(cell, &cell.settings(winner)));
        let sound = key.as_ref().filter(|_| cell.breakdown.get().is_none());
        let cached: Option<Measured> = sound.and_then(|key| cache.get(key));
        let cost = |record: &CellRecord| (record.seconds + record.setup_seconds, record.iterations);
        let earlier =
            cell.subject.study.stored.cell(&cell.name()).map(|row| cost(&row.record)).or_else(
                || {
                    let old: Measured =
                        cache.of_any_build(CELLS, &key.as_ref()?.question).next()?;
                    Some(cost(&old.record))
                },
            );
        let solution = options.solutions.then(|| cell.solution_file(&options.out));
        let solution = solution.filter(|file| {
            cached.as_ref().is_none_or(|cached| !file.is_current(cached.solution.as_deref()))
        });
        Self { cell, repeats, winner, key, cached, earlier, solution }
    }

    /// What the cache has of it.
    pub fn cached(&self) -> Option<Finished> {
        Some(Finished { measured: self.cached.clone()?, key: self.key.as_ref()?.question.clone() })
    }

    /// Keeps the times of this machine from joining the counts of other vector instructions.
    pub fn forget_if_foreign(&mut self, here: &Provenance) {
        if self.need() != Need::Nothing {
            self.cached.take_if(|cached| cached.record.provenance.features != here.features);
        }
    }

    /// Whether the other's run would give the same result, as in two experiments that share a cell.
    pub fn is_served_by(&self, other: &Self) -> bool {
        let sound = [self, other].iter().all(|own| own.cell.breakdown.get().is_none());
        sound && self.key.is_some() && self.key == other.key && self.repeats <= other.repeats
    }

    pub fn need(&self) -> Need {
        match &self.cached {
            Some(_) if self.solution.is_some() => Need::Solution,
            Some(cached) if cached.repeats_due(self.repeats) == 0 => Need::Nothing,
            Some(_) => Need::Timing,
            None if self.winner.is_some() => Need::Run,
            None => Need::TuningAndRun,
        }
    }

    /// A guess at the time of one run.
    fn seconds_each(&self) -> f64 {
        self.earlier.map_or_else(|| self.cell.guessed_seconds(), |(seconds, _)| seconds)
    }

    /// A guess at the number of runs to come.
    fn runs(&self) -> f64 {
        if let Some(cached) = &self.cached {
            return (cached.repeats_due(self.repeats) + u32::from(self.solution.is_some())).into();
        }
        let repeats = affordable_repeats(self.seconds_each(), self.repeats);
        let candidates = if self.winner.is_some() { 0 } else { self.cell.candidate_count() };
        let seeds = self.cell.subject.study.experiment.seeds;
        candidates as f64 + f64::from(if repeats > 1 && seeds == 1 { 1 + repeats } else { seeds })
    }

    pub fn seconds(&self) -> f64 {
        self.seconds_each() * self.runs()
    }

    pub fn job(&self) -> Job<'a> {
        Job { cell: self.cell, seconds: self.seconds(), runs: self.need() != Need::Nothing }
    }

    /// Does what is left. The result is in the cache when this returns, unless
    /// [`Cache::confirm`] tells otherwise.
    pub fn finish(
        &self,
        optimum: &Optimum,
        cache: &Cache,
        provenance: &Provenance,
        meter: &Meter,
    ) -> Finished {
        let cell = self.cell;
        let winner = self.winner.clone().unwrap_or_else(|| cell.tune_first(optimum, cache, meter));
        let settings = cell.settings(&winner);
        let key = key(cell, &settings);
        let request = cell.request(&settings, optimum);

        let run = || {
            let steps = self.earlier.map(|(_, steps)| steps as f64 * self.runs());
            let watch = |iteration: u64| {
                steps.inspect(|steps| meter.set(iteration as f64 / steps));
                true
            };
            let mut watched = cell.request(&settings, optimum);
            watched.watch = Some(&watch);
            Measured::run(cell, &settings, &watched, optimum, provenance.clone())
        };
        let (mut measured, file) = match self.cached.clone() {
            Some(cached) if self.solution.is_none() => (cached, None),
            cached => {
                let (new, file) = run();
                // A run that ends at the same point confirms the row, which keeps its times.
                let same = |old: &Measured| {
                    old.solution == new.solution && old.record.same_counts(&new.record)
                };
                (cached.filter(same).unwrap_or(new), file)
            }
        };
        if self.need() != Need::Nothing {
            meter.set(0.0);
            measured.repeat(cell, &request, self.repeats, provenance.clone());
            if measured.is_worth_retrying() {
                cache.put_failure(&key, &measured);
            } else {
                cache.put(&key, &measured);
            }
        }
        if let Some(place) = &self.solution {
            cache.note(place.write(file.as_deref()));
        }
        Finished { measured, key: key.question }
    }
}

fn key(cell: &Cell, settings: &Settings) -> Key {
    let detail = match cell.subject.study.experiment.seeds {
        1 => json!(settings.values()),
        seeds => json!([settings.values(), seeds]),
    };
    cell.key(CELLS, std::slice::from_ref(settings), detail)
}
