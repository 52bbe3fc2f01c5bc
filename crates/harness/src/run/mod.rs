//! `run`: computes the cells that the cache lacks, and merges all into the stored results.

mod machine;
mod measured;
mod pending;
mod seeds;

use std::path::Path;

use smoothbench_solvers::Status;

use crate::bench::{Job, Options, work_on};
use crate::cache::Cache;
use crate::claims::Claim;
use crate::optimum::Optimum;
use crate::plan::{Cell, Plan, Subject};
use crate::protocol::Missing;
use crate::record::{CellRecord, InstanceRecord, Results};
use crate::store::{self, Keyed, Rows};
use crate::{Error, Experiment, files, log};
use measured::Measured;
use pending::{CELLS, Need, Pending};

/// What a run leaves.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Outcome<'a> {
    /// Each experiment with a selected cell, and all its stored results, selected or not.
    pub results: Vec<(&'a Experiment, Results)>,
    /// The selected cells that failed, diverged or missed their target, a line for each.
    pub failures: Vec<String>,
}

impl<'a> Plan<'a> {
    /// Runs the cells, and stores their results under `results/EXPERIMENT`.
    ///
    /// # Errors
    ///
    /// If stored results cannot be read or written. A bad cell is a failure in the outcome.
    pub fn run(&self, options: &Options) -> Result<Outcome<'a>, Error> {
        self.settle(options, Missing::Search)?;
        let cache = Cache::new(&options.out, options.force);
        let pending = self.pending(options, &cache)?;
        // A cell that several experiments share runs once.
        let mut distinct: Vec<&Pending> = Vec::new();
        let mut slots = Vec::new();
        for work in &pending {
            let known = distinct.iter().position(|other| work.is_served_by(other));
            slots.push(known.unwrap_or(distinct.len()));
            distinct.extend(known.is_none().then_some(work));
        }
        let jobs: Vec<Job> = distinct
            .iter()
            .map(|work| Job {
                cell: work.cell,
                seconds: work.seconds(),
                runs: work.need() != Need::Nothing,
            })
            .collect();
        let provenance = machine::provenance(options.commit.clone());
        let done = work_on(&jobs, &cache, options.jobs, |index, optimum, meter| {
            distinct[index].finish(optimum, &cache, &provenance, meter)
        })?;
        let count = |need| distinct.iter().filter(|work| work.need() == need).count();
        log::say(format_args!(
            "cells: {} computed, {} timed again, {} cached",
            count(Need::Run) + count(Need::TuningAndRun),
            count(Need::Timing),
            count(Need::Nothing) + pending.len() - distinct.len()
        ));

        let mut outcome = Outcome::default();
        for (study, slices) in self.studies.iter().zip(&self.slices) {
            let (experiment, mut new) = (&study.experiment, Rows::default());
            let cells = self.cells.iter().zip(&slots);
            for (cell, &slot) in cells.filter(|(cell, _)| cell.subject.belongs_to(study)) {
                let cause = done[slot].as_ref().map_or_else(
                    |cause| Some(cause.clone()),
                    |(row, _)| failure(cell, &row.record),
                );
                outcome.failures.extend(cause.map(|cause| format!("{}: {cause}", cell.label())));
                if let Ok((row, optimum)) = &done[slot] {
                    let mut row = row.clone();
                    // The same settings may be fixed in one place and tuned in another.
                    row.record.tuned = cell.merged.tune.keys().cloned().collect();
                    if !experiment.claims.iter().any(Claim::reads_times) {
                        row.record.samples.iter_mut().for_each(|sample| sample.seconds = None);
                    }
                    new.put_instance(instance_row(&cell.subject, optimum));
                    new.cells.push(row);
                }
            }
            let Some(slices) = slices.clone() else { continue };
            if !new.cells.is_empty() || experiment.solvers.is_empty() {
                let results = merge(new, experiment, &options.out, self.quick)?;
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
                Need::Run => "run",
                Need::TuningAndRun => "tune, then run",
            };
            format!("{}: {need}\n", work.cell.label())
        };
        Ok(self
            .pending(options, &Cache::new(&options.out, options.force))?
            .iter()
            .map(line)
            .collect())
    }

    /// The state of each cell, in the order of the cells.
    fn pending(&self, options: &Options, cache: &Cache) -> Result<Vec<Pending<'_>>, Error> {
        let mut pending = Vec::new();
        for study in self.studies {
            let stored = Rows::read(&store::path(&options.out, &study.experiment))?;
            let repeats = if self.quick { 1 } else { study.experiment.repeats };
            let cells = self.cells.iter().filter(|cell| cell.subject.belongs_to(study));
            pending.extend(cells.map(|cell| Pending::new(cell, repeats, cache, &stored)));
        }
        Ok(pending)
    }
}

/// Adds new rows to the stored ones as they are now, which another run may have added to.
fn merge(new: Rows, experiment: &Experiment, out: &Path, quick: bool) -> Result<Results, Error> {
    let path = store::path(out, experiment);
    let _guard = files::guard_update(&path);
    let mut rows = Rows::read(&path)?;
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
    Ok(with_traces(rows, experiment, out))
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
