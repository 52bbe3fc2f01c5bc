//! From computed cells to stored rows, and to the failures that decide the exit status.

use std::path::Path;

use smoothbench_solvers::Status;

use super::measured::Measured;
use super::pending::CELLS;
use super::{Computed, Finished, SolutionFile};
use crate::added::Role;
use crate::bench::Options;
use crate::cache::Cache;
use crate::claims::Claim;
use crate::optimum::Optimum;
use crate::plan::{Cell, Plan, Subject};
use crate::record::{CellRecord, InstanceRecord, Results};
use crate::store::{self, Keyed, Rows};
use crate::{Error, Experiment, Study, files, log};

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
    pub(super) fn store(
        &self,
        computed: &Computed,
        options: &Options,
    ) -> Result<Outcome<'a>, Error> {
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
}

impl Study {
    /// Follows the solvers that other runs have added to the results under `out`, or dropped from
    /// them, since it was [recalled](Self::recall).
    ///
    /// # Errors
    ///
    /// If the stored results cannot be read.
    pub fn catch_up(&mut self, out: &Path) -> Result<(), Error> {
        self.recall(out, &[])?;
        let Experiment { solvers, tables, figures, .. } = &mut self.experiment;
        let is_stored = |name: &str| self.stored.added.iter().any(|note| note.name == name);
        for gone in
            solvers.extract_if(.., |own| own.role == Role::Remembered && !is_stored(&own.name))
        {
            let lists = tables.iter_mut().map(|table| &mut table.solvers);
            let lists = lists.chain(figures.iter_mut().map(|figure| &mut figure.solvers));
            lists.for_each(|list| list.retain(|name| *name != gone.name));
        }
        Ok(())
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
    let known = rows.added.clone();
    let dropped = rows.arrange(experiment);
    // A solver that another run has dismissed meanwhile is not brought back.
    rows.added.retain(|note| {
        known.iter().any(|own| own.name == note.name)
            || experiment.solver(&note.name).is_some_and(|own| own.role == Role::Added)
    });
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
