//! `run`: computes the cells that the cache lacks, and merges all into the stored results.

mod machine;
mod measured;
mod outcome;
mod panics;
mod pending;
mod seeds;
mod solution;
mod watchdog;

use std::collections::BTreeMap;

use crate::bench::{Done, Job, Options, work_on};
use crate::cache::Cache;
use crate::files::Turn;
use crate::plan::{Cell, Plan};
use crate::protocol::Missing;
use crate::store::{self, Rows};
use crate::{Error, Study, log};
pub(crate) use machine::provenance;
pub use outcome::Outcome;
pub(crate) use outcome::{add_rows, with_traces};
pub(crate) use pending::{Finished, Need, Pending};
pub(crate) use solution::SolutionFile;

/// The cells of a plan, before they are stored.
pub(crate) struct Computed {
    /// For each cell, the place of the cell that ran for it: one that experiments share runs once.
    pub(crate) servers: Vec<usize>,
    /// By the place of a cell that serves.
    pub(crate) done: BTreeMap<usize, Done<Finished>>,
}

/// For each cell, the first of its name that it `is_served_by`, or else itself.
pub(crate) fn servers(cells: &[Cell], is_served_by: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut by_name = BTreeMap::<String, Vec<usize>>::new();
    let server = |(own, cell): (usize, &Cell)| {
        let distinct = by_name.entry(cell.name()).or_default();
        let known = distinct.iter().copied().find(|&other| is_served_by(own, other));
        distinct.extend(known.is_none().then_some(own));
        known.unwrap_or(own)
    };
    cells.iter().enumerate().map(server).collect()
}

impl<'a> Plan<'a> {
    /// Runs the cells, and stores their results under `results/EXPERIMENT`.
    ///
    /// # Errors
    ///
    /// If the cache or the stored results cannot be written, those cannot be read, or Slurm
    /// refuses. A bad cell is a failure in the outcome.
    pub fn run(&self, options: &Options) -> Result<Outcome<'a>, Error> {
        self.run_and_hold(options).map(|(outcome, _)| outcome)
    }

    /// As [`Plan::run`]. No other run stores its rows until the turn is dropped, so that what is
    /// made from the outcome meanwhile agrees with the stored rows.
    ///
    /// # Errors
    ///
    /// As [`Plan::run`].
    pub fn run_and_hold(&self, options: &Options) -> Result<(Outcome<'a>, Turn), Error> {
        let computed = match &options.slurm {
            Some(slurm) => slurm.compute(self, options)?,
            None => self.compute(options)?,
        };
        let turn = Turn::take(&options.out);
        Ok((self.store(&computed, options)?, turn))
    }

    fn compute(&self, options: &Options) -> Result<Computed, Error> {
        self.settle(options, Missing::Search)?;
        let cache = options.cache(options.force);
        let pending = self.pending(options, &cache)?;
        let servers = servers(&self.cells, |own, other| pending[own].is_served_by(&pending[other]));
        let places: Vec<usize> = (0..pending.len()).filter(|&own| servers[own] == own).collect();
        let distinct: Vec<&Pending> = places.iter().map(|&own| &pending[own]).collect();
        let jobs: Vec<Job> = distinct.iter().map(|work| work.job()).collect();
        let provenance = provenance(options.commit.clone());
        let done = work_on(&jobs, &cache, options.jobs, |index, optimum, meter| {
            distinct[index].finish(optimum, &cache, &provenance, meter)
        })?;
        let count = |need| distinct.iter().filter(|work| work.need() == need).count();
        log::say(format_args!(
            "cells: {} computed, {} timed again, {} cached",
            count(Need::Run) + count(Need::TuningAndRun) + count(Need::Solution),
            count(Need::Timing),
            count(Need::Nothing) + pending.len() - distinct.len()
        ));
        Ok(Computed { done: places.into_iter().zip(done).collect(), servers })
    }

    /// What [`Plan::run`] would do, a line for each cell.
    ///
    /// # Errors
    ///
    /// If stored results cannot be read.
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
        Ok(self.pending(options, &options.cache(options.force))?.iter().map(line).collect())
    }

    /// The state of each cell, in the order of the cells.
    pub(crate) fn pending(
        &self,
        options: &Options,
        cache: &Cache,
    ) -> Result<Vec<Pending<'_>>, Error> {
        let mut pending = Vec::new();
        for study in self.studies {
            let stored = Rows::read(&store::path(&options.out, &study.experiment))?;
            let repeats = self.repeats(study);
            let cells = self.cells.iter().filter(|cell| cell.subject.belongs_to(study));
            pending.extend(cells.map(|cell| Pending::new(cell, repeats, options, cache, &stored)));
        }
        Ok(pending)
    }

    /// How many runs of a cell to time.
    pub(crate) fn repeats(&self, study: &Study) -> u32 {
        if self.quick { 1 } else { study.experiment.repeats }
    }
}
