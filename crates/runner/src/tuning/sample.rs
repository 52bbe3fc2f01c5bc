//! Tuning on a sample: every candidate of every solver takes the same number of steps on the same
//! share of the training rows, and the one that ends lowest wins.

use smoothbench_experiment::lock::Entry;
use smoothbench_experiment::{Tuning, grid};
use smoothbench_files::Error;
use smoothbench_solvers::{Request, Status};

use super::settle::{Question, Settler, lowest};
use crate::instances::supply::Part;
use crate::{Cell, Missing, pool};

/// None if the solver cannot take the problem, or the cell has broken down.
fn search(tuning: Tuning, cell: &Cell, blank: &Entry, jobs: usize) -> Result<Option<Entry>, Error> {
    let problem = cell.subject.shared(&tuning.settings(), Part::Training)?;
    let mut candidates = grid::candidates(&cell.merged.tune);
    let ends = pool::map(&cell.name(), candidates.len(), jobs, |index| {
        let settings = cell.settings(&candidates[index]);
        let mut request = Request::new(&cell.method, &settings);
        (request.seed, request.target) = (cell.seed, cell.target);
        request.max_iterations = tuning.iterations;
        let run = cell.tried(&candidates[index], cell.run_on(&problem, &request));
        (run.status, run.objective, run.message)
    })?;
    let scores = ends.iter().map(|end| if end.0 == Status::Budget { end.1 } else { f64::NAN });
    let Some((best, score)) = lowest(scores).filter(|_| cell.breakdown.get().is_none()) else {
        if let Some((.., cause)) = ends.into_iter().find(|end| end.0 != Status::Unsupported) {
            let cause = cause.unwrap_or_default();
            cell.breakdown.get_or_init(|| format!("no candidate could run: {cause}"));
        }
        return Ok(None);
    };
    let (winner, iterations) = (candidates.swap_remove(best), tuning.iterations);
    Ok(Some(Entry { winner, iterations, score: Some(score), ..blank.clone() }))
}

impl Settler<'_> {
    pub(crate) fn tune_on_sample(&mut self, cell: &Cell) -> Result<String, Error> {
        let open = cell.tuning().filter(|_| cell.is_tuned() && cell.subject.is_settled());
        let Some(tuning) = open else { return Ok(String::new()) };
        let question = Question {
            study: cell.subject.study,
            label: cell.label(),
            cached: cell.search_key(),
            blank: cell.subject.entry(&cell.solver.name, cell.target, cell.lock_key()),
            grid: &cell.merged.tune,
        };
        let found = self.answer(&question, |jobs| search(tuning, cell, &question.blank, jobs))?;
        Ok(match found {
            Some(entry) => {
                cell.sampled.get_or_init(|| entry.winner.clone());
                question.line(&entry)
            }
            None if self.missing == Missing::Recall => String::new(),
            None => {
                // Running any candidate gives the row that shows why.
                cell.sampled.get_or_init(|| grid::candidates(question.grid).swap_remove(0));
                let state = if cell.breakdown.get().is_some() { "failed" } else { "unsupported" };
                format!("{}: {state}\n", question.label)
            }
        })
    }
}
