//! Checks claims, tables and figures against the instances that they show.

use super::fault::{Fault, require};
use super::index::Index;
use crate::{Experiment, Figure, FigureKind, Instance, Place, Table, TableKind};

/// An experiment without solvers must have something that needs none.
pub(crate) fn something_to_do(experiment: &Experiment) -> Result<(), Fault> {
    if experiment.solvers.is_empty() {
        let useful = experiment.tables.iter().any(Table::is_of_facts)
            || experiment.figures.iter().any(|figure| figure.kind == FigureKind::Slice);
        let cause =
            "`solvers` needs at least one entry, unless there is a slice or a table of facts";
        return require(useful, &Place::top("solvers"), cause);
    }
    let cause = "`instances` needs at least one entry";
    require(!experiment.instances.is_empty(), &Place::top("instances"), cause)
}

pub(crate) fn check(index: &Index) -> Result<(), Fault> {
    for (position, own) in index.experiment.tables.iter().enumerate() {
        table(index, own, &Place::top("tables").at(position))?;
    }
    for (position, own) in index.experiment.figures.iter().enumerate() {
        figure(index, own, &Place::top("figures").at(position))?;
    }
    for (position, claim) in index.experiment.claims.iter().enumerate() {
        index.declared(&claim.mentions(), &Place::top("claims").at(position))?;
    }
    Ok(())
}

fn table(index: &Index, table: &Table, place: &Place) -> Result<(), Fault> {
    table.fault().map_or(Ok(()), |cause| Err((place.clone(), cause)))?;
    index.declared(&table.mentions(), place)?;
    let shown = index.instances(&table.instances);
    match table.kind {
        TableKind::Ranking => contest(&shown, table.level, place),
        TableKind::Checkpoints => shown.iter().try_for_each(|Instance { name, .. }| {
            let cause = format_args!("the instance `{name}` has no `checkpoints`");
            require(!index.checkpoints(name).is_empty(), place, cause)
        }),
        _ => Ok(()),
    }
}

fn figure(index: &Index, figure: &Figure, place: &Place) -> Result<(), Fault> {
    figure.fault().map_or(Ok(()), |cause| Err((place.clone(), cause)))?;
    index.declared(&figure.mentions(), place)?;
    let shown = index.instances(&figure.instances);
    match figure.kind {
        FigureKind::Profile => contest(&shown, figure.level, place),
        FigureKind::Rates => shown.iter().try_for_each(|Instance { name, targets, .. }| {
            let cause = format_args!("rates need `targets`, and `{name}` has none");
            require(!targets.is_empty(), place, cause)
        }),
        _ => Ok(()),
    }
}

/// A ranking or a profile compares the work to a target, so each of its instances needs one.
fn contest(instances: &[&Instance], level: Option<usize>, place: &Place) -> Result<(), Fault> {
    require(level != Some(0), &place.at("level"), "`level` counts the targets from 1")?;
    instances.iter().try_for_each(|instance| {
        let (name, count, level) = (&instance.name, instance.targets.len(), level.unwrap_or(1));
        let cause = format_args!("this needs {level} or more `targets`, and `{name}` has {count}");
        require(level <= count, place, cause)
    })
}
