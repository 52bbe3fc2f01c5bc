//! `tune`: searches the grids, and saves each winner in the lock file as its search ends.

use std::collections::BTreeSet;

use smoothbench_experiment::grid;
use smoothbench_experiment::lock::Entry;
use smoothbench_files::{self as files, Error, log};

use crate::options::Summary;
use crate::{Cache, Cell, Job, Missing, Options, Plan, work_on};

impl Plan<'_> {
    /// Tunes each cell that has a grid and no current entry in its lock file.
    /// Fails if the cache or a lock file cannot be written. A search that finds nothing is a failure in
    /// the summary.
    pub fn tune(&self, options: &Options) -> Result<Summary, Error> {
        let settled = self.settle(options, Missing::Lock)?;
        let (open, current): (Vec<_>, Vec<_>) =
            self.tuned_cells().partition(|cell| needs_search(cell, options));
        let mut locks: Vec<_> =
            open.iter().map(|cell| &cell.subject.study.experiment.lock.path).collect();
        locks.dedup();
        locks.iter().try_for_each(|path| files::ensure_writable(files::folder_of(path)))?;

        let seconds = |cell: &Cell| cell.guessed_seconds() * cell.candidate_count() as f64;
        let jobs: Vec<Job> =
            open.iter().map(|cell| Job { cell, seconds: seconds(cell), runs: true }).collect();
        let cache = Cache::new(&options.out, false);
        let searched = work_on(&jobs, &cache, options.jobs, |index, optimum, meter| {
            let cell = open[index];
            let found =
                (!cell.is_unsupported(optimum)).then(|| cell.search(optimum, &cache, meter));
            if let Some(Ok(entry)) = &found {
                cache.note(cell.subject.study.experiment.lock.save(entry));
            }
            found.transpose()
        })?;

        let on_sample = self.cells.iter().filter(|cell| cell.tuning().is_some());
        let failure = |cell: &Cell| Some(format!("{}: {}", cell.label(), cell.breakdown.get()?));
        let mut summary =
            Summary { text: settled, failures: on_sample.filter_map(failure).collect() };
        for cell in &current {
            cell.locked().inspect(|entry| summary.add_winner(cell, entry));
        }
        let mut unsupported = 0;
        for (cell, done) in open.iter().zip(searched) {
            match done.and_then(|(found, _)| found) {
                Ok(Some(entry)) => summary.add_winner(cell, &entry),
                Ok(None) => {
                    summary.text += &format!("{}: unsupported\n", cell.label());
                    unsupported += 1;
                }
                Err(cause) => summary.failures.push(format!("{}: {cause}", cell.label())),
            }
        }
        if summary.text.is_empty() || open.len() + current.len() > 0 {
            log::say(format_args!(
                "{} searched, {} already in the lock file",
                open.len() - unsupported,
                current.len()
            ));
        }
        locks
            .iter()
            .for_each(|path| log::say(format_args!("the winners are in {}", path.display())));
        Ok(summary)
    }

    /// What [`Plan::tune`] would do, a line for each cell with a grid.
    pub fn preview_tuning(&self, options: &Options) -> String {
        let line = |cell: &Cell| {
            if needs_search(cell, options) {
                format!("{}: search {} candidates\n", cell.label(), cell.candidate_count())
            } else {
                format!("{}: locked\n", cell.label())
            }
        };
        // Recalling searches and writes nothing, so it cannot fail.
        self.settle(options, Missing::Recall).ok();
        let mut subjects: Vec<_> = self.cells.iter().map(|cell| &cell.subject).collect();
        subjects.dedup_by(|one, other| std::sync::Arc::ptr_eq(one, other));
        let folds =
            subjects.iter().filter(|own| own.instance.cross_validate.is_some()).map(|own| {
                let locked = own
                    .study
                    .experiment
                    .lock
                    .entries
                    .iter()
                    .any(|entry| entry.key == own.identity());
                let need = if locked && !options.force { "locked" } else { "cross-validate" };
                format!("{} {}: {need}\n", own.study.experiment.name, own.name)
            });
        folds.chain(self.cells.iter().filter(|cell| cell.is_tuned()).map(line)).collect()
    }

    /// The cells that are tuned on the whole problem, one for each search.
    fn tuned_cells(&self) -> impl Iterator<Item = &Cell<'_>> {
        let mut seen = BTreeSet::new();
        let tuned = self.cells.iter().filter(|cell| cell.is_tuned() && cell.tuning().is_none());
        tuned.filter(move |cell| {
            seen.insert((&cell.subject.study.experiment.name, cell.search_name()))
        })
    }
}

fn needs_search(cell: &Cell, options: &Options) -> bool {
    options.force || cell.locked().is_none()
}

impl Summary {
    fn add_winner(&mut self, cell: &Cell, entry: &Entry) {
        let (label, steps) = (cell.label(), entry.iterations);
        self.text += &format!("{label}: {} ({steps} iterations)\n", grid::describe(&entry.winner));
        if entry.missed && !cell.may_miss() {
            self.failures.push(format!(
                "{label}: no candidate reached the target in {steps} iterations, so the closest \
                 is kept; raise `tune_iterations` or change the grid"
            ));
        }
    }
}
