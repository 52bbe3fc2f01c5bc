//! Tuning on a sample: every candidate of every solver takes the same number of steps on the same
//! share of the training rows, and the one that ends lowest wins.

use smoothbench_problems::settings::{Value, Values};
use smoothbench_solvers::{Request, Status, run};

use super::{Question, SAMPLE, Settler, Tuning, lowest};
use crate::lock::Entry;
use crate::plan::{Cell, Part};
use crate::{Error, grid, schedule};

impl Tuning {
    /// The family's settings that ask for the sample.
    pub(crate) fn settings(self) -> Values {
        Values::from([(SAMPLE.to_owned(), Value::Number(self.sample))])
    }

    fn search(self, cell: &Cell, blank: &Entry, jobs: usize) -> Result<Entry, Error> {
        let problem = cell.subject.shared(&self.settings(), Part::Training)?;
        let mut candidates = grid::candidates(&cell.merged.tune);
        let ends = schedule::map(&cell.name(), candidates.len(), jobs, |index| {
            let settings = cell.settings(&candidates[index]);
            let mut request = Request::new(&cell.method, &settings);
            (request.seed, request.target) = (cell.seed, cell.target);
            request.max_iterations = self.iterations;
            let run = run(&problem, &request);
            (if run.status == Status::Budget { run.objective } else { f64::NAN }, run.message)
        })?;
        let Some((best, score)) = lowest(ends.iter().map(|end| end.0)) else {
            let cause = ends.into_iter().find_map(|end| end.1).unwrap_or_default();
            let solver = &cell.solver.name;
            return Err(cell.subject.refuse(&format!("no candidate of `{solver}` runs: {cause}")));
        };
        let (winner, iterations) = (candidates.swap_remove(best), self.iterations);
        Ok(Entry { winner, iterations, score: Some(score), ..blank.clone() })
    }
}

impl Settler<'_> {
    pub(super) fn tune_on_sample(&mut self, cell: &Cell) -> Result<String, Error> {
        let open = cell.tuning().filter(|_| cell.is_tuned() && cell.subject.is_settled());
        let Some(tuning) = open else { return Ok(String::new()) };
        let question = Question {
            study: cell.subject.study,
            label: cell.label(),
            cached: cell.search_key(),
            blank: Entry::blank(&cell.subject, &cell.solver.name, cell.target, cell.lock_key()),
            grid: &cell.merged.tune,
        };
        let found = self.answer(&question, |jobs| tuning.search(cell, &question.blank, jobs))?;
        Ok(found.map_or_else(String::new, |entry| {
            cell.sampled.get_or_init(|| entry.winner.clone());
            question.line(&entry)
        }))
    }
}
