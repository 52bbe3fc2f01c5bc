//! Stored rows as reports take them: with their traces and pictures, and with what takes no run.

use crate::catalogue::family_named;
use smoothbench_experiment::{Formula, Instance, grid};
use std::path::Path;

use smoothbench_experiment::Experiment;
use smoothbench_files::{Error, log};
use smoothbench_results::store::Keyed;
use smoothbench_results::{Results, Slice, Study};
use smoothbench_solvers::methods;

use crate::Cache;
use crate::cells::measured::Measured;
use crate::cells::pending::CELLS;
use crate::instances::{pictures, slices};

/// The experiment and its results under `out`, with the traces and pictures that the cache has.
pub fn stored(experiment: Experiment, out: &Path) -> Result<(Experiment, Results), Error> {
    let mut study = Study::recall(experiment, out, &[])?;
    let outdated = study.stored.arrange(&study.experiment);
    if !outdated.is_empty() {
        let (name, list) = (&study.experiment.name, outdated.join(", "));
        log::warn(format_args!("{name} no longer declares these rows, left out here: {list}"));
    }
    let slices = slices::all(&study.experiment).inspect_err(|error| log::warn(error));
    let (experiment, mut results) = with_traces(study, slices.unwrap_or_default(), out);
    for record in &results.instances {
        if let Some(own) =
            experiment.instance(&record.declared).filter(|own| pictures::expected(own))
        {
            results.pictures.insert(record.name.clone(), pictures::cached(out, own, record));
        }
    }
    Ok((experiment, results))
}

pub(crate) fn with_traces(study: Study, slices: Vec<Slice>, out: &Path) -> (Experiment, Results) {
    let (cache, mut rows) = (Cache::new(out, false), study.stored);
    for Keyed { record, key } in rows.cells.iter_mut().filter(|row| row.record.trace.is_none()) {
        let found =
            cache.of_any_build::<Measured>(CELLS, key).filter(|old| old.record.same_counts(record));
        // The very run that the row came from, if it is there, has the row's time.
        if let Some(old) = found.max_by_key(|old| old.record.seconds == record.seconds) {
            (record.trace, record.band) = (Some(old.trace), old.band);
        }
    }
    let answer = |yes| if yes { "yes" } else { "no" };
    let facts = methods().into_iter().filter_map(|method| {
        let own = method.facts?;
        let local = own.locally_linear.unwrap_or("no");
        Some((
            method.name.into(),
            [answer(own.smooths), answer(own.needs_loss_prox), local, own.rate],
        ))
    });
    let formulas = study
        .experiment
        .instances
        .iter()
        .filter_map(|own| Some((own.name.clone(), formula(own)?)))
        .collect();
    (study.experiment, Results { slices, facts: facts.collect(), formulas, ..rows.into_results() })
}

/// None for a family that this build lacks.
fn formula(instance: &Instance) -> Option<String> {
    if !instance.terms.is_empty() {
        return Some(Formula::of(&instance.terms).to_string());
    }
    let family = family_named(&instance.problem).ok()?;
    let mut settings = family.resolve(&instance.trial_settings()).ok()?.values().clone();
    // What cross-validation chooses is listed apart.
    settings.retain(|key, _| {
        !instance.cross_validate.as_ref().is_some_and(|own| own.grid.contains_key(key))
    });
    let data = instance.data_name().map(|name| format!("data = {name}"));
    let given = data.into_iter().chain((!settings.is_empty()).then(|| grid::describe(&settings)));
    Some(Vec::from_iter([family.about.to_owned()].into_iter().chain(given)).join("; "))
}
