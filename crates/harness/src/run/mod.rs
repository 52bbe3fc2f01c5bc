//! `run`: computes the cells that the cache lacks, and merges all into the stored results.

mod machine;
mod measured;
mod pending;
mod seeds;
mod solution;

use std::collections::BTreeMap;
use std::path::Path;

use smoothbench_solvers::Status;

use crate::bench::{Done, Job, Options, work_on};
use crate::cache::Cache;
use crate::claims::Claim;
use crate::optimum::Optimum;
use crate::plan::{Cell, Plan, Subject};
use crate::protocol::Missing;
use crate::record::{CellRecord, InstanceRecord, Results};
use crate::store::{self, Keyed, Rows};
use crate::{Error, Experiment, Study, files, log};
pub(crate) use machine::provenance;
use measured::Measured;
use pending::CELLS;
pub(crate) use pending::{Finished, Need, Pending};
pub(crate) use solution::SolutionFile;

/// What a run leaves.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Outcome<'a> {
    /// Each experiment with a selected cell, and all its stored results, selected or not.
    pub results: Vec<(&'a Experiment, Results)>,
    /// The selected cells that failed, diverged or missed their target, a line for each.
    pub failures: Vec<String>,
}

/// The cells of a plan, before they are stored.
pub(crate) struct Computed {
    /// For each cell, the place of the cell that ran for it: one that experiments share runs once.
    pub(crate) servers: Vec<usize>,
    /// By the place of a cell that serves.
    pub(crate) done: BTreeMap<usize, Done<Finished>>,
}

/// For each of `count` cells, the first that it `is_served_by`, or else itself.
pub(crate) fn servers(count: usize, is_served_by: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut distinct = Vec::new();
    let server = |own| {
        let known = distinct.iter().copied().find(|&other| is_served_by(own, other));
        distinct.extend(known.is_none().then_some(own));
        known.unwrap_or(own)
    };
    (0..count).map(server).collect()
}

impl<'a> Plan<'a> {
    /// Runs the cells, and stores their results under `results/EXPERIMENT`.
    ///
    /// # Errors
    ///
    /// If stored results cannot be read or written, or Slurm refuses. A bad cell is a failure in
    /// the outcome.
    pub fn run(&self, options: &Options) -> Result<Outcome<'a>, Error> {
        let computed = match &options.slurm {
            Some(slurm) => slurm.compute(self, options)?,
            None => self.compute(options)?,
        };
        self.store(&computed, options)
    }

    fn compute(&self, options: &Options) -> Result<Computed, Error> {
        self.settle(options, Missing::Search)?;
        let cache = options.cache(options.force);
        let pending = self.pending(options, &cache)?;
        let servers =
            servers(pending.len(), |own, other| pending[own].is_served_by(&pending[other]));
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
        let done = done.into_iter().map(|done| done.and_then(|(own, optimum)| Ok((own?, optimum))));
        Ok(Computed { done: places.into_iter().zip(done).collect(), servers })
    }

    fn store(&self, computed: &Computed, options: &Options) -> Result<Outcome<'a>, Error> {
        let mut outcome = Outcome::default();
        for (study, slices) in self.studies.iter().zip(&self.slices) {
            let (experiment, mut new) = (&study.experiment, Rows::default());
            let cells = self.cells.iter().zip(&computed.servers);
            for (cell, &server) in cells.filter(|(cell, _)| cell.subject.belongs_to(study)) {
                let done = &computed.done[&server];
                let cause = done.as_ref().map_or_else(
                    |cause| Some(cause.clone()),
                    |(finished, _)| failure(cell, &finished.measured.record),
                );
                outcome.failures.extend(cause.map(|cause| format!("{}: {cause}", cell.label())));
                let Ok((Finished { measured, key }, optimum)) = done else { continue };
                let [file, source] = [cell, &self.cells[server]]
                    .map(|cell| SolutionFile::of_cell(&options.out, cell));
                if !options.solutions {
                    file.warn_if_stale(measured.solution.as_deref());
                } else if !std::ptr::eq(cell, &self.cells[server])
                    && !file.is_current(measured.solution.as_deref())
                {
                    file.write(source.read()?.as_deref())?;
                }
                let mut record = measured.clone().into_record(&cell.checkpoints, optimum);
                // The same settings may be fixed in one place and tuned in another.
                record.tuned = cell.merged.tune.keys().cloned().collect();
                if !experiment.claims.iter().any(Claim::reads_times) {
                    record.samples.iter_mut().for_each(|sample| sample.seconds = None);
                }
                new.put_instance(instance_row(&cell.subject, optimum));
                new.cells.push(Keyed { record, key: key.clone() });
            }
            let Some(slices) = slices.clone() else { continue };
            if !new.cells.is_empty() || experiment.solvers.is_empty() {
                let rows = add_rows(new, experiment, &options.out, self.quick)?;
                let results = with_traces(rows, experiment, &options.out);
                outcome.results.push((experiment, Results { slices, ..results }));
            }
        }
        Ok(outcome)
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

/// Adds new rows to the stored ones as they are now, which another run may have added to.
pub(crate) fn add_rows(
    new: Rows,
    experiment: &Experiment,
    out: &Path,
    quick: bool,
) -> Result<Rows, Error> {
    let path = store::path(out, experiment);
    let _guard = files::guard_update(&path);
    let mut rows = Rows::read(&path)?;
    rows.put_added(new.added);
    new.instances.into_iter().for_each(|row| rows.put_instance(row));
    new.cells.into_iter().for_each(|row| rows.put_cell(row, quick));
    let dropped = rows.arrange(experiment);
    if !dropped.is_empty() {
        log::warn(format_args!(
            "{} no longer declares these stored rows, so they are dropped: {}",
            experiment.name,
            dropped.join(", ")
        ));
    }
    rows.write(&path, experiment)?;
    Ok(rows)
}

pub(crate) fn with_traces(rows: Rows, experiment: &Experiment, out: &Path) -> Results {
    let cache = Cache::new(out, false);
    let with_trace = |Keyed { mut record, key }: Keyed<CellRecord>| {
        if record.trace.is_none() {
            let found = cache
                .of_any_build::<Measured>(CELLS, &key)
                .filter(|old| old.record.same_counts(&record));
            // The very run that the row came from, if it is there, has the row's time.
            if let Some(old) = found.max_by_key(|old| old.record.seconds == record.seconds) {
                (record.trace, record.band) = (Some(old.trace), old.band);
            }
        }
        record
    };
    Results {
        experiment: experiment.name.clone(),
        instances: rows.instances.into_iter().map(|row| row.record).collect(),
        cells: rows.cells.into_iter().map(with_trace).collect(),
        slices: Vec::new(),
    }
}

fn instance_row(subject: &Subject, optimum: &Optimum) -> Keyed<InstanceRecord> {
    let record = InstanceRecord {
        name: subject.name.clone(),
        declared: subject.instance.name.clone(),
        data: subject.kind,
        digest: subject.digest.clone(),
        seed: subject.seed,
        chosen: subject.chosen(),
        sets: subject.supply.sets(),
        optimum: optimum.objective,
        lower_bound: optimum.lower_bound,
    };
    Keyed { record, key: subject.identity() }
}

/// What went wrong with a cell, if anything did.
fn failure(cell: &Cell, record: &CellRecord) -> Option<String> {
    let what = match record.status {
        Status::Reached | Status::Unsupported => return None,
        Status::Budget if record.target.is_none() || cell.may_miss() => return None,
        Status::Budget => "missed its target",
        Status::Diverged => "diverged",
        _ => "failed",
    };
    let cause = record.message.as_ref().map(|message| format!(": {message}")).unwrap_or_default();
    Some(format!("{what} after {} iterations{cause}", record.iterations))
}
