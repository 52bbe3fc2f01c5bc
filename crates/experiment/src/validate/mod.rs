//! The checks of what types cannot check, in the order in which they are made.

mod cells;
pub(crate) mod fault;
mod held_out;
mod index;
mod instance;
mod limits;
mod outputs;
mod settings;
mod solver;
mod terms;

use crate::outputs::checks::Mention;
use crate::{Catalogue, Experiment, Place, Solver, first_repeat, names};
use fault::{Fault, require};
use index::Index;

pub(crate) fn experiment(experiment: &Experiment, is_run: bool) -> Result<(), Fault> {
    limits::experiment(experiment)?;
    experiment.budget.iter().try_for_each(|own| instance::budget(own, &Place::top("budget")))?;
    require(experiment.repeats > 0, &Place::top("repeats"), "`repeats` must be at least 1")?;
    if is_run {
        outputs::something_to_do(experiment)?;
    }
    named("instances", experiment.instances.iter().map(|own| &own.name), names::declared)?;
    named("solvers", experiment.solvers.iter().map(|own| &own.name), names::plain)?;
    named("figures", experiment.figures.iter().map(|own| &own.name), names::declared)?;
    named("claims", experiment.claims.iter().map(|own| &own.name), |_| Ok(()))?;
    for (position, own) in experiment.instances.iter().enumerate() {
        instance::check(experiment, own, &Place::top("instances").at(position))?;
    }
    let index = Index::new(experiment);
    for (position, own) in experiment.solvers.iter().enumerate() {
        solver::check(&index, own, &Place::top("solvers").at(position))?;
    }
    cells::references(&index)?;
    cells::quick(&index)?;
    outputs::check(&index)
}

/// The checks that need the methods and problem families of this build.
pub(crate) fn registered(experiment: &Experiment, known: &Catalogue) -> Result<(), Fault> {
    for (index, instance) in experiment.instances.iter().enumerate() {
        let place = Place::top("instances").at(index);
        let family =
            known.family(&instance.problem).map_err(|cause| (place.at("problem"), cause))?;
        terms::check(instance, family, &place)?;
        settings::instance(instance, family, &place)?;
        held_out::instance(instance, family, &place)?;
    }
    for (index, solver) in experiment.solvers.iter().enumerate() {
        settings::solver(experiment, solver, known, &Place::top("solvers").at(index))?;
    }
    for (index, table) in experiment.tables.iter().enumerate() {
        for mention in table.mentions() {
            let Mention::Method(name) = mention else { continue };
            known.method(&name).map_err(|cause| (Place::top("tables").at(index), cause))?;
        }
    }
    held_out::experiment(experiment, known)
}

/// Checks a solver that is about to join the experiment.
pub(crate) fn added(
    experiment: &Experiment,
    new: &Solver,
    known: &Catalogue,
    place: &Place,
) -> Result<(), Fault> {
    names::plain(&new.name).map_err(|cause| (place.at("name"), cause))?;
    if let Some(taken) = experiment.solver_like(&new.name) {
        let cause = format!(
            "{} has a solver `{}` already: select it with --solver, or add it under another name \
             from a YAML file",
            experiment.name, taken.name
        );
        return Err((place.at("name"), cause));
    }
    let mut joined = experiment.clone();
    joined.solvers.push(new.clone());
    limits::experiment(&joined).map_err(|(_, cause)| (place.clone(), cause))?;
    solver::check(&Index::new(experiment), new, place)?;
    held_out::solver(experiment, new, place)?;
    settings::solver(experiment, new, known, place)
}

/// Requires that the names under a key keep a rule, and differ in more than case.
fn named<'a>(
    key: &str,
    names: impl Iterator<Item = &'a String>,
    rule: fn(&str) -> Result<(), String>,
) -> Result<(), Fault> {
    let names: Vec<&String> = names.collect();
    let place = |position: usize| Place::top(key).at(position).at("name");
    for (position, name) in names.iter().enumerate() {
        rule(name).map_err(|cause| (place(position), cause))?;
    }
    first_repeat(names.iter().map(|name| names::folded(name))).map_or(Ok(()), |position| {
        let name = names[position];
        let note = if names[..position].contains(&name) { "" } else { ", apart from case" };
        Err((place(position), format!("two {key} are named `{name}`{note}")))
    })
}
