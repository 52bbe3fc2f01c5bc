//! Checks tables, figures and the paper's values against the instances that they show.

use super::{Fault, Place, require};
use crate::experiment::{Experiment, Reference};
use crate::outputs::{FigureKind, Table, TableKind};

/// An experiment without solvers must have something that needs none.
pub(super) fn something_to_do(experiment: &Experiment) -> Result<(), Fault> {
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

pub(super) fn tables_and_figures(experiment: &Experiment) -> Result<(), Fault> {
    for (index, table) in experiment.tables.iter().enumerate() {
        let place = Place::top("tables").at(index);
        table.fault().map_or(Ok(()), |cause| Err((place.clone(), cause)))?;
        if table.kind == TableKind::Ranking {
            contest(experiment, &table.instances, table.level, &place)?;
        }
        for instance in experiment.instances.iter().filter(|_| table.kind == TableKind::Checkpoints)
        {
            let shown = table.instances.is_empty() || table.instances.contains(&instance.name);
            let cause = format!("the instance `{}` has no `checkpoints`", instance.name);
            require(!shown || !experiment.checkpoints(instance).is_empty(), &place, cause)?;
        }
    }
    for (index, figure) in experiment.figures.iter().enumerate() {
        let place = Place::top("figures").at(index);
        figure.fault().map_or(Ok(()), |cause| Err((place.clone(), cause)))?;
        if figure.kind == FigureKind::Profile {
            contest(experiment, &figure.instances, figure.level, &place)?;
        }
        for instance in figure.instances.iter().filter_map(|name| experiment.instance(name)) {
            let cause = format!("rates need `targets`, and `{}` has none", instance.name);
            require(
                figure.kind != FigureKind::Rates || !instance.targets.is_empty(),
                &place,
                cause,
            )?;
        }
    }
    Ok(())
}

/// A ranking or a profile compares the work to a target, so each of its instances needs one.
fn contest(
    experiment: &Experiment,
    names: &[String],
    level: Option<usize>,
    place: &Place,
) -> Result<(), Fault> {
    require(level != Some(0), &place.at("level"), "`level` counts the targets from 1")?;
    let instances = experiment.instances.iter();
    instances.filter(|own| names.is_empty() || names.contains(&own.name)).try_for_each(|instance| {
        let (name, count, level) = (&instance.name, instance.targets.len(), level.unwrap_or(1));
        let cause = format!("this needs {level} or more `targets`, and `{name}` has {count}");
        require(level <= count, place, cause)
    })
}

pub(super) fn paper_values(
    experiment: &Experiment,
    row: &Reference,
    place: &Place,
) -> Result<(), Fault> {
    let count = experiment.instance(&row.instance).map_or(0, |i| experiment.checkpoints(i).len());
    for (quantity, values) in &row.checkpoints {
        let place = place.at("checkpoints");
        require(quantity.varies(), &place, format!("`{quantity}` has no values at checkpoints"))?;
        let cause = format!("`{quantity}` has {} values for {count} checkpoints", values.len());
        require(values.len() == count, &place, cause)?;
    }
    let mut values = row.checkpoints.values().flatten().chain(row.last.values());
    require(values.all(|value| value.is_finite()), place, "the paper's values must be finite")
}
