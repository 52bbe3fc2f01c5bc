//! Checks `seeds`, `tuning`, `test_data` and `cross_validate`.

use smoothbench_problems::Family;
use smoothbench_problems::settings::Values;

use super::fault::{Fault, positive, require};
use super::settings;
use crate::keys::held_out::{FOLD, FOLDS, SAMPLE};
use crate::{Catalogue, CrossValidation, Experiment, Instance, Place, Solver, grid};

const MOST_SEEDS: u32 = 99;
const MOST_FOLDS: u32 = 100;

pub(crate) fn experiment(experiment: &Experiment, known: &Catalogue) -> Result<(), Fault> {
    let odd = experiment.seeds % 2 == 1 && experiment.seeds <= MOST_SEEDS;
    let cause =
        format!("`seeds` must be odd, so that one run is the median, and at most {MOST_SEEDS}");
    require(odd, &Place::top("seeds"), cause)?;
    for (index, own) in experiment.instances.iter().enumerate() {
        let held_out = experiment.tuning.is_some() || own.cross_validate.is_some();
        let place = Place::top("instances").at(index).at("tuning_seed");
        let cause = "`tuning_seed` goes with neither `tuning` nor `cross_validate`";
        require(own.tuning_seed.is_none() || !held_out, &place, cause)?;
    }
    let Some(tuning) = experiment.tuning else { return Ok(()) };
    let place = Place::top("tuning");
    require(tuning.iterations > 0, &place.at("iterations"), "`iterations` must be at least 1")?;
    for (index, own) in experiment.solvers.iter().enumerate() {
        solver(experiment, own, &Place::top("solvers").at(index))?;
    }
    experiment.instances.iter().try_for_each(|instance| {
        let family = known.family(&instance.problem).map_err(|cause| (place.clone(), cause))?;
        resolves(instance, family, [tuning.settings()], &place.at(SAMPLE))
    })
}

pub(crate) fn solver(experiment: &Experiment, solver: &Solver, place: &Place) -> Result<(), Fault> {
    let mut caps = solver.on.values().map(|own| own.tune_iterations);
    let capped = solver.tune_iterations.is_some() || caps.any(|cap| cap.is_some());
    let cause = "`tuning` gives every solver the same steps: leave out `tune_iterations`";
    require(!capped || experiment.tuning.is_none(), place, cause)
}

pub(crate) fn instance(instance: &Instance, family: &Family, place: &Place) -> Result<(), Fault> {
    if instance.test_data.is_some() {
        let other = instance.data.is_some() && instance.data != instance.test_data;
        require(other, &place.at("test_data"), "`test_data` needs another set as `data`")?;
    }
    let place = place.at("cross_validate");
    instance.cross_validate.as_ref().map_or(Ok(()), |plan| folds(instance, family, plan, &place))
}

fn folds(
    instance: &Instance,
    family: &Family,
    plan: &CrossValidation,
    place: &Place,
) -> Result<(), Fault> {
    require(!plan.grid.is_empty(), place, "`cross_validate` needs a `grid`")?;
    let cause = format!("`folds` must be from 2 to {MOST_FOLDS}");
    require((2..=MOST_FOLDS).contains(&plan.folds), &place.at(FOLDS), cause)?;
    positive(Some(plan.tolerance), "`tolerance`", &place.at("tolerance"))?;
    require(plan.iterations > 0, &place.at("iterations"), "`iterations` must be at least 1")?;
    let axis = |key: &str| place.at("grid").at(key);
    settings::axes(&instance.settings, &plan.grid, axis)?;
    for key in [FOLD, FOLDS, SAMPLE] {
        let cause = format_args!("`{key}` is set by the cross-validation itself");
        require(!plan.grid.contains_key(key), &axis(key), cause)?;
    }
    resolves(instance, family, grid::each(&plan.grid).map(|own| plan.holding_out(&own, 1)), place)
}

/// Requires that the instance's family takes each of these changes to its settings.
fn resolves(
    instance: &Instance,
    family: &Family,
    changes: impl IntoIterator<Item = Values>,
    place: &Place,
) -> Result<(), Fault> {
    let (name, trial) = (&instance.name, instance.trial_settings());
    changes.into_iter().try_for_each(|changes| {
        let resolved = family.resolve(&grid::with(&trial, &changes));
        resolved.map(drop).map_err(|error| (place.clone(), format!("instance `{name}`: {error}")))
    })
}
