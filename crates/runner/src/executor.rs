//! Where the cells of a plan are computed.

use std::collections::BTreeMap;

use smoothbench_files::{Error, log};

use crate::jobs::Done;
use crate::{Cell, Finished, Job, Missing, Need, Options, Pending, Plan, provenance, work_on};

/// Computes the cells of a plan. [`Plan::run`] stores them.
pub trait Executor {
    /// Called first, also before a preview. It may leave some cells to others.
    fn adopt(&mut self, _plan: &mut Plan, _options: &mut Options) {}

    /// Does what the cache lacks. A cell that fails is no error.
    fn compute(&self, plan: &Plan, options: &Options) -> Result<Computed, Error>;

    /// Called once the rows are stored, with a line for each cell that failed.
    fn conclude(&mut self, _options: &Options, _failures: &[String]) -> Result<(), Error> {
        Ok(())
    }
}

/// The cells of a plan, before they are stored.
pub struct Computed {
    /// For each cell, the place of the cell that ran for it: one that experiments share runs once.
    pub servers: Vec<usize>,
    /// By the place of a cell that serves.
    pub done: BTreeMap<usize, Done<Finished>>,
}

/// For each cell, the first of its name that it `is_served_by`, or else itself.
pub fn servers(cells: &[Cell], is_served_by: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut by_name = BTreeMap::<String, Vec<usize>>::new();
    let server = |(own, cell): (usize, &Cell)| {
        let distinct = by_name.entry(cell.name()).or_default();
        let known = distinct.iter().copied().find(|&other| is_served_by(own, other));
        distinct.extend(known.is_none().then_some(own));
        known.unwrap_or(own)
    };
    cells.iter().enumerate().map(server).collect()
}

/// The threads of this machine.
pub struct Local;

impl Executor for Local {
    fn compute(&self, plan: &Plan, options: &Options) -> Result<Computed, Error> {
        plan.settle(options, Missing::Search)?;
        let cache = options.cache(options.force);
        let pending = plan.pending(options, &cache);
        let servers = servers(&plan.cells, |own, other| pending[own].is_served_by(&pending[other]));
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
}
