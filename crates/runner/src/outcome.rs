//! From computed cells to stored rows, and to the failures that decide the exit status.

use smoothbench_experiment::{Claim, Experiment};
use smoothbench_files::Error;
use smoothbench_results::store::{Keyed, Rows};
use smoothbench_results::{CellRecord, InstanceRecord, Results};
use smoothbench_solvers::Status;

use crate::instances::subject::Subject;
use crate::stored::with_traces;
use crate::{Cell, Computed, Finished, Optimum, Options, Plan};

/// What a run leaves.
#[derive(Debug, Default)]
pub struct Outcome {
    /// Each experiment with a selected cell, and all its stored results, selected or not.
    pub results: Vec<(Experiment, Results)>,
    /// The selected cells that failed, diverged or missed their target, a line for each.
    pub failures: Vec<String>,
}

impl Plan<'_> {
    pub fn store(&self, computed: &Computed, options: &Options) -> Result<Outcome, Error> {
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
                let [file, source] =
                    [cell, &self.cells[server]].map(|cell| cell.solution_file(&options.out));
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
                let all = study.add_rows(new, &options.out, self.quick)?;
                outcome.results.push(with_traces(all, slices, &options.out));
            }
        }
        Ok(outcome)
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
