//! `run`: has an executor compute the cells that the cache lacks, and stores them all.

use smoothbench_files::{Error, Turn};

use crate::outcome::Outcome;
use crate::{Executor, Missing, Need, Options, Pending, Plan};

impl Plan<'_> {
    /// Runs the cells, and stores their results under `results/EXPERIMENT`. A bad cell is a failure
    /// in the outcome. No other run stores its rows until the turn is dropped, so that what is made
    /// from the outcome meanwhile agrees with the stored rows.
    pub fn run(
        &self,
        executor: &mut dyn Executor,
        options: &Options,
    ) -> Result<(Outcome, Turn), Error> {
        let computed = executor.compute(self, options)?;
        let turn = Turn::take(&options.out);
        let outcome = self.store(&computed, options)?;
        executor.conclude(options, &outcome.failures)?;
        Ok((outcome, turn))
    }

    /// What [`Plan::run`] would do, a line for each cell, after the split of each sum of terms.
    /// Fails if stored results cannot be read.
    pub fn preview(&self, options: &Options) -> Result<String, Error> {
        self.settle(options, Missing::Recall)?;
        let line = |work: &Pending| {
            let need = match work.need() {
                Need::Nothing => "cached",
                Need::Timing => "time again",
                Need::Solution => "run again for its solution",
                Need::Run => "run",
                Need::TuningAndRun => "tune, then run",
            };
            format!("{}: {need}\n", work.cell.label())
        };
        let mut subjects = Vec::from_iter(self.cells.iter().map(|cell| &cell.subject));
        subjects.dedup_by(|one, other| std::sync::Arc::ptr_eq(one, other));
        let splits = subjects.into_iter().filter_map(|own| {
            Some(format!("{} {}: {}\n", own.study.experiment.name, own.name, own.supply.split()?))
        });
        Ok(splits
            .chain(self.pending(options, &options.cache(options.force)).iter().map(line))
            .collect())
    }
}
