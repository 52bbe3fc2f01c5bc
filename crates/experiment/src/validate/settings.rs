//! Checks instances against their problem families, and solvers against their methods.

use std::collections::BTreeSet;

use smoothbench_problems::settings::Values;
use smoothbench_problems::{Family, Input};

use super::fault::{Fault, require};
use crate::grid::{self, Grid};
use crate::{Catalogue, Experiment, Instance, KnownMethod, Override, Place, Solver, first_repeat};

pub(crate) fn instance(instance: &Instance, family: &Family, place: &Place) -> Result<(), Fault> {
    family.resolve(&instance.trial_settings()).map_err(|error| {
        let place = error.key.iter().fold(place.at("settings"), |place, key| place.at(key));
        (place, format!("instance `{}`: {}", instance.name, error.message))
    })?;
    let reads_data = !matches!(family.input(), Input::None | Input::Terms);
    let cause = if reads_data { "needs `data`, a data set or a file" } else { "reads no `data`" };
    let cause = format!("with these settings the problem `{}` {cause}", family.name);
    require(reads_data == instance.data.is_some(), &place.at("data"), cause)
}

pub(crate) fn solver(
    experiment: &Experiment,
    solver: &Solver,
    known: &Catalogue,
    place: &Place,
) -> Result<(), Fault> {
    let key = match (&solver.command, &solver.method) {
        (Some(_), _) => "command",
        (None, Some(_)) => "method",
        (None, None) => "name",
    };
    let method = known.method_of(solver).map_err(|cause| (place.at(key), cause))?;
    // Instances share the verdict, unless an override changes the candidates.
    let mut seen = BTreeSet::new();
    for instance in experiment.instances.iter().filter(|own| solver.runs_on(&own.name)) {
        let special = solver.on.get(&instance.name).is_some_and(|own| own.changes_settings());
        if special || seen.insert(instance.targets.is_empty()) {
            candidates(solver, &method, instance, place)?;
        }
    }
    Ok(())
}

/// Resolves every candidate of the solver's grid on one instance.
fn candidates(
    solver: &Solver,
    method: &KnownMethod,
    instance: &Instance,
    place: &Place,
) -> Result<(), Fault> {
    let merged = solver.merged(&instance.name);
    let origin = Origin { solver, instance: &instance.name, place };
    axes(&merged.settings, &merged.tune, |key| origin.of_axis(key))?;

    for candidate in grid::each(&merged.tune) {
        let needs_target = (method.needs_target)(&grid::with(&merged.settings, &candidate))
            .map_err(|error| {
                let place = match error.key.as_ref() {
                    Some(key) if candidate.contains_key(key) => {
                        let index =
                            merged.tune[key].iter().position(|value| *value == candidate[key]);
                        origin.of_axis(key).at(index.unwrap_or_default())
                    }
                    Some(key) => origin.of_setting(key),
                    None => place.at("settings"),
                };
                (
                    place,
                    format!("solver `{}` on `{}`: {}", solver.name, instance.name, error.message),
                )
            })?;
        let cause = format_args!(
            "with these settings `{}` needs a target, and the instance `{}` has no `targets`",
            solver.name, instance.name
        );
        require(!(needs_target && instance.targets.is_empty()), place, cause)?;
    }
    Ok(())
}

/// Checks the lists of a grid, given the settings beside it and the place of each list.
pub(crate) fn axes(
    fixed: &Values,
    grid: &Grid,
    place: impl Fn(&str) -> Place,
) -> Result<(), Fault> {
    for (key, values) in grid {
        let place = place(key);
        require(!values.is_empty(), &place, format_args!("`{key}` has no values to try"))?;
        let cause = format_args!("`{key}` is both fixed in `settings` and tuned");
        require(!fixed.contains_key(key), &place, cause)?;
        if let Some(index) = first_repeat(values.iter().map(|value| format!("{value:?}"))) {
            return Err((place.at(index), format!("`{key}` lists {} twice", values[index])));
        }
    }
    Ok(())
}

/// Finds where a merged key was written: in the solver, or in its override for the instance.
struct Origin<'a> {
    solver: &'a Solver,
    instance: &'a str,
    place: &'a Place,
}

impl Origin<'_> {
    fn of_setting(&self, key: &str) -> Place {
        self.owner(|changes| changes.settings.contains_key(key)).at("settings").at(key)
    }

    fn of_axis(&self, key: &str) -> Place {
        self.owner(|changes| changes.tune.contains_key(key)).at("tune").at(key)
    }

    fn owner(&self, overrides: impl FnOnce(&Override) -> bool) -> Place {
        if self.solver.on.get(self.instance).is_some_and(overrides) {
            self.place.at("on").at(self.instance)
        } else {
            self.place.clone()
        }
    }
}
