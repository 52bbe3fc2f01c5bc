//! Checks instances against their problem families, and solvers against their methods.

use smoothbench_problems::{Family, Input, families};
use smoothbench_solvers::{Method, methods};

use super::validate::first_repeat;
use super::{Fault, Place, require};
use crate::error::unknown_name;
use crate::experiment::{Experiment, Instance, Override, Solver};
use crate::external;
use crate::grid::{self, MAX_CANDIDATES};

pub(crate) fn family_named(name: &str) -> Result<Family, String> {
    let found = families().into_iter().find(|family| family.name == name);
    found.ok_or_else(|| unknown_name("problem", name, families().iter().map(|family| family.name)))
}

pub(crate) fn method_named(name: &str) -> Result<Method, String> {
    let found = methods().into_iter().find(|method| method.name == name);
    found.ok_or_else(|| unknown_name("solver", name, methods().iter().map(|method| method.name)))
}

impl Solver {
    /// What it runs: a registered method, or a program.
    pub(crate) fn find_method(&self) -> Result<Method, String> {
        if self.command.is_some() { external::method(self) } else { method_named(self.method()) }
    }
}

pub(super) fn instance(instance: &Instance, place: &Place) -> Result<(), Fault> {
    let family = family_named(&instance.problem).map_err(|cause| (place.at("problem"), cause))?;
    family.resolve(&instance.trial_settings()).map_err(|error| {
        let place = error.key.iter().fold(place.at("settings"), |place, key| place.at(key));
        (place, format!("instance `{}`: {}", instance.name, error.message))
    })?;
    let reads_data = !matches!(family.input(), Input::None);
    let cause = if reads_data { "needs `data`, a data set or a file" } else { "reads no `data`" };
    let cause = format!("with these settings the problem `{}` {cause}", family.name);
    require(reads_data == instance.data.is_some(), &place.at("data"), cause)
}

pub(super) fn solver(experiment: &Experiment, solver: &Solver, place: &Place) -> Result<(), Fault> {
    let mut instances = experiment.instances.iter().filter(|own| solver.runs_on(&own.name));
    instances.try_for_each(|instance| candidates(solver, instance, place))
}

/// Resolves every candidate of the solver's grid on one instance.
fn candidates(solver: &Solver, instance: &Instance, place: &Place) -> Result<(), Fault> {
    let key = match (&solver.command, &solver.method) {
        (Some(_), _) => "command",
        (None, Some(_)) => "method",
        (None, None) => "name",
    };
    let method = solver.find_method().map_err(|cause| (place.at(key), cause))?;
    let merged = solver.merged(&instance.name);
    let origin = Origin { solver, instance: &instance.name, place };
    axes(&merged, &origin)?;

    for candidate in grid::candidates(&merged.tune) {
        let settings =
            method.resolve(&grid::with(&merged.settings, &candidate)).map_err(|error| {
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
        let cause = format!(
            "with these settings `{}` needs a target, and the instance `{}` has no `targets`",
            solver.name, instance.name
        );
        require(!(method.needs_target(&settings) && instance.targets.is_empty()), place, cause)?;
    }
    Ok(())
}

fn axes(merged: &Override, origin: &Origin) -> Result<(), Fault> {
    let mut size = 1_usize;
    for (key, values) in &merged.tune {
        let place = origin.of_axis(key);
        require(!values.is_empty(), &place, format!("`{key}` has no values to try"))?;
        let cause = format!("`{key}` is both fixed in `settings` and tuned");
        require(!merged.settings.contains_key(key), &place, cause)?;
        size = size.saturating_mul(values.len());
        let cause = format!("the grid has more than {MAX_CANDIDATES} candidates");
        require(size <= MAX_CANDIDATES, &place, cause)?;
        if let Some(index) = first_repeat(values) {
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
