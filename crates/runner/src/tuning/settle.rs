//! What is chosen from the training rows alone, before any cell runs: an instance's settings by
//! cross-validation, and then each solver's settings on a sample.
//!
//! Neither step is given the test set or F*. A question that several experiments ask is answered
//! once, and `tune` writes the answer to the lock file of each.

use smoothbench_experiment::grid::{self, Grid};
use smoothbench_experiment::lock::Entry;
use smoothbench_files::Error;
use smoothbench_results::Study;

use super::trials::announce_search;
use crate::cache::Key;
use crate::{Cache, Options, Plan};

/// What to do with a question that the lock file does not answer.
#[derive(Clone, Copy, PartialEq)]
pub enum Missing {
    /// Take the cache's answer, if it has one.
    Recall,
    /// Search, and keep the answer in the cache.
    Search,
    /// Search, and write the answer to the lock file too.
    Lock,
}

/// Finds the answers of one command.
pub(crate) struct Settler<'a> {
    studies: &'a [Study],
    cache: Cache,
    pub(crate) missing: Missing,
    /// Whether to ignore the lock files and the cache.
    afresh: bool,
    jobs: usize,
    found: Vec<Entry>,
}

/// One search, as the lock file and the cache know it.
pub(crate) struct Question<'a> {
    pub study: &'a Study,
    pub label: String,
    /// Its entry, with no winner yet.
    pub(crate) blank: Entry,
    pub grid: &'a Grid,
    pub cached: Key,
}

impl Plan<'_> {
    /// Gives each cross-validated instance its settings, and each cell that is tuned on a sample
    /// its winner. Returns a line for each.
    pub fn settle(&self, options: &Options, missing: Missing) -> Result<String, Error> {
        let mut settler = Settler::new(self.studies, options, missing);
        let mut text = String::new();
        for cells in self.by_supply() {
            for cell in &cells {
                text += &settler.cross_validate(&cell.subject)?;
                text += &settler.tune_on_sample(cell)?;
            }
            // A run goes on to build its problems from the same tables.
            if missing == Missing::Lock {
                cells[0].subject.supply.release();
            }
        }
        Ok(text)
    }
}

impl<'a> Settler<'a> {
    pub(crate) fn new(studies: &'a [Study], options: &Options, missing: Missing) -> Self {
        let afresh = options.force && missing == Missing::Lock;
        Self {
            studies,
            cache: options.cache(afresh),
            missing,
            afresh,
            jobs: options.jobs,
            found: Vec::new(),
        }
    }

    /// None if the answer may only be recalled and is not known, or the search finds no winner.
    pub(crate) fn answer(
        &mut self,
        question: &Question,
        search: impl FnOnce(usize) -> Result<Option<Entry>, Error>,
    ) -> Result<Option<Entry>, Error> {
        let Question { study, label, blank, grid, cached } = question;
        let candidates = grid::candidates(grid);
        let fits = |entry: &&Entry| {
            (&entry.key, &entry.instance, &entry.solver, entry.target)
                == (&blank.key, &blank.instance, &blank.solver, blank.target)
                && candidates.contains(&entry.winner)
        };
        if let Some(own) = study.experiment.lock.entries.iter().find(fits).filter(|_| !self.afresh)
        {
            return Ok(Some(own.clone()));
        }
        let others = self.studies.iter().flat_map(|other| &other.experiment.lock.entries);
        let known = self.found.iter().chain(others.filter(|_| !self.afresh)).find(fits).cloned();
        // A task of a cluster asks this question without the one that gave the answer.
        if let Some(entry) = known.as_ref().filter(|_| self.missing == Missing::Search) {
            self.cache.put(cached, entry);
        }
        let entry = match known.or_else(|| self.cache.get(cached)) {
            Some(entry) => entry,
            None if self.missing == Missing::Recall => return Ok(None),
            None => {
                if self.missing == Missing::Search {
                    announce_search(label, candidates.len());
                }
                let Some(entry) = search(self.jobs)? else { return Ok(None) };
                self.cache.put(cached, &entry);
                self.found.push(entry.clone());
                entry
            }
        };
        self.cache.confirm()?;
        if self.missing == Missing::Lock {
            study.experiment.lock.save(&entry)?;
        }
        Ok(Some(entry))
    }
}

impl Question<'_> {
    /// The winner in words, with the keys whose winning value is the first or last of three or more.
    pub(crate) fn line(&self, entry: &Entry) -> String {
        let at_edge = self.grid.iter().filter(|(key, values)| {
            values.len() > 2 && [values.first(), values.last()].contains(&entry.winner.get(*key))
        });
        let edges: String =
            at_edge.map(|(key, _)| format!("; `{key}` is at the edge of its grid")).collect();
        let (winner, score) = (grid::describe(&entry.winner), entry.score);
        format!("{}: {winner} (score {:.6}{edges})\n", self.label, score.unwrap_or(f64::NAN))
    }
}

/// The place and value of the lowest finite score. Ties go to the earliest.
pub(crate) fn lowest(scores: impl Iterator<Item = f64>) -> Option<(usize, f64)> {
    scores.enumerate().filter(|own| own.1.is_finite()).min_by(|a, b| a.1.total_cmp(&b.1))
}
