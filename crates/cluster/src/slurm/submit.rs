//! Gives a plan to Slurm. Work that an earlier run has left in the queue is not submitted again.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

use smoothbench_files::{self as files, Error, log};
use smoothbench_runner::{Computed, Executor, Missing, Options, Plan, servers};

use super::array::{self, Array, Stage, Unit};
use super::commands::{self, Request};
use super::gather::{self, Ticket};
use super::task::Report;
use super::wanted::{Optima, Wanted, wanted};
use crate::Slurm;
use crate::identity::identified;

impl Executor for Slurm {
    /// The nodes need not have the vector instructions of the one that submits.
    fn adopt(&mut self, _: &mut Plan, options: &mut Options) {
        options.any_instructions = true;
    }

    /// Has Slurm do what the cache lacks, and waits for it. This process runs no solver.
    fn compute(&self, plan: &Plan, options: &Options) -> Result<Computed, Error> {
        let (named, cache) = (identified(plan), options.cache(options.force));
        let home = array::home(&cache)?;
        files::ensure_writable(&home)?;
        let guard = files::guard_update(&home.join("arrays"));
        // The queue is read before the cache, so a task that ends in between is seen in one.
        let mut queue = queued(&home)?;
        plan.settle(options, Missing::Recall)?;
        let pending = plan.pending(options, &cache);
        let servers = servers(&plan.cells, |own, other| {
            named[own].fingerprint == named[other].fingerprint
                || pending[own].is_served_by(&pending[other])
        });
        let distinct: BTreeSet<usize> = servers.iter().copied().collect();
        let wanted = wanted(&distinct, &pending, &named, options);

        let cells = || wanted.iter().filter(|own| own.unit.stage == Stage::Run);
        let waiting = cells().filter(|own| queue.contains_key(&own.unit)).count();
        self.submit_all(&wanted, &mut queue, &home, options.jobs.max(1))?;
        drop(guard);
        let (new, cached) = (cells().count() - waiting, pending.len() - cells().count());
        log::say(format_args!("cells: {new} submitted, {waiting} already queued, {cached} cached"));

        let tickets: Vec<&Ticket> = wanted.iter().map(|own| &queue[&own.unit]).collect();
        let (served, tasks): (Vec<_>, Vec<_>) =
            wanted.into_iter().map(|own| ((own.unit.stage, own.cells), own.task)).unzip();
        let reports = gather::wait(&tickets, &tasks)?;
        let (mut unprepared, mut ran) = (BTreeMap::new(), BTreeMap::new());
        for ((stage, cells), report) in served.into_iter().zip(reports) {
            match (stage, report) {
                (Stage::Run, report) => drop(ran.insert(cells[0], report)),
                (Stage::Prepare, Err(cause)) => {
                    unprepared.extend(cells.into_iter().map(|at| (at, cause.clone())))
                }
                _ => {}
            }
        }

        plan.settle(options, Missing::Recall)?;
        let mut optima = Optima::default();
        let outcome = |index: usize| {
            let report: Result<Report, String> =
                ran.remove(&index).unwrap_or_else(|| Ok(pending[index].cached()));
            let optimum = optima.recall(&plan.cells[index], options);
            let done = match (report, optimum, unprepared.remove(&index)) {
                // The certificate that `--force` was to replace does not stand in for the new one.
                (_, _, Some(cause)) if options.force => Err(cause),
                (Ok(Some(finished)), Some(optimum), _) => Ok((finished, optimum)),
                (_, None, Some(cause)) | (Err(cause), ..) => Err(cause),
                _ => Err("its certificate has left the cache".into()),
            };
            (index, done)
        };
        Ok(Computed { done: distinct.into_iter().map(outcome).collect(), servers })
    }
}

impl Slurm {
    /// Submits the units that the queue lacks, and adds them to it.
    fn submit_all(
        &self,
        wanted: &[Wanted],
        queue: &mut HashMap<Unit, Ticket>,
        home: &Path,
        threads: usize,
    ) -> Result<(), Error> {
        if wanted.iter().all(|own| queue.contains_key(&own.unit)) {
            return Ok(());
        }
        let limit = commands::array_limit()?;
        for (stage, what, cores) in [
            (Stage::Prepare, "instances to prepare", threads),
            (Stage::Search, "grids to search", 1),
            (Stage::Run, "cells to run", 1),
        ] {
            let units = wanted.iter().map(|own| &own.unit);
            let new: Vec<&Unit> = units
                .clone()
                .filter(|unit| unit.stage == stage && !queue.contains_key(unit))
                .collect();
            for chunk in new.chunks(limit) {
                // Slurm caps each array by itself, so under a cap the arrays take turns.
                let first = |unit: &&Unit| self.max_jobs.is_some() || unit.stage < stage;
                let earlier = units.clone().filter(first).filter_map(|unit| queue.get(unit));
                let after: BTreeSet<String> = earlier.map(|ticket| ticket.job.clone()).collect();
                let array = Array::create(home, chunk)?;
                let job = self.submit(&Request {
                    name: &array.name,
                    script: &array.script(),
                    tasks: chunk.len(),
                    cores,
                    after: &Vec::from_iter(after),
                })?;
                log::say(format_args!("submitted job {job}; {what}: {}", chunk.len()));
                for (index, &unit) in chunk.iter().enumerate() {
                    let ticket = Ticket { array: array.clone(), job: job.clone(), index };
                    queue.insert(unit.clone(), ticket);
                }
            }
        }
        Ok(())
    }
}

/// The units that Slurm is still to finish. Clears away old arrays.
fn queued(home: &Path) -> Result<HashMap<Unit, Ticket>, Error> {
    let arrays = Array::all(home);
    let listed = commands::list(&arrays.iter().map(|array| &*array.name).collect::<Vec<_>>())?;
    let mut queue = HashMap::new();
    for array in arrays {
        let live = listed.iter().filter(|task| {
            task.name == array.name && !task.has_ended() && task.state != "COMPLETING"
        });
        let live: Vec<_> = live.filter(|task| !array.report(task.index).exists()).collect();
        if live.is_empty() {
            array.remove_if_old();
            continue;
        }
        let units = array.units()?;
        for task in live {
            let ticket = Ticket { array: array.clone(), job: task.job.clone(), index: task.index };
            queue.extend(units.get(task.index).map(|unit| (unit.clone(), ticket)));
        }
    }
    Ok(queue)
}
