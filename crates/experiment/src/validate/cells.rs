//! Checks the keys that name cells: `reference` and `quick`.

use super::fault::{Fault, positive, require};
use super::index::Index;
use crate::outputs::checks::mentions;
use crate::{Instance, Place, Reference, first_repeat};

pub(crate) fn references(index: &Index) -> Result<(), Fault> {
    let rows = &index.experiment.reference;
    for (position, row) in rows.iter().enumerate() {
        let place = Place::top("reference").at(position);
        let instances = std::slice::from_ref(&row.instance);
        index.declared(&mentions(instances, [&row.solver], row.target.as_slice()), &place)?;
        let cause =
            "this names no cell: give one of the instance's targets, and a solver that runs on it";
        require(index.has_cell(&row.instance, &row.solver, row.target), &place, cause)?;
        positive(row.seconds, "`seconds`", &place.at("seconds"))?;
        paper_values(row, index.checkpoints(&row.instance).len(), &place)?;
    }
    let cells = rows.iter().map(|row| (&row.instance, &row.solver, row.target.map(f64::to_bits)));
    first_repeat(cells).map_or(Ok(()), |position| {
        Err((Place::top("reference").at(position), "this cell has a reference already".into()))
    })
}

fn paper_values(row: &Reference, count: usize, place: &Place) -> Result<(), Fault> {
    for (quantity, values) in &row.checkpoints {
        let place = place.at("checkpoints");
        require(quantity.varies(), &place, format!("`{quantity}` has no values at checkpoints"))?;
        let cause = format!("`{quantity}` has {} values for {count} checkpoints", values.len());
        require(values.len() == count, &place, cause)?;
    }
    let mut values = row.checkpoints.values().flatten().chain(row.last.values());
    require(values.all(|value| value.is_finite()), place, "the paper's values must be finite")
}

pub(crate) fn quick(index: &Index) -> Result<(), Fault> {
    for (position, filter) in index.experiment.quick.iter().enumerate() {
        let place = Place::top("quick").at(position);
        index.declared(&mentions(&filter.instances, &filter.solvers, &filter.targets), &place)?;
        let solvers = index.solvers(&filter.solvers);
        let matches = |instance: &Instance| {
            let targets = &filter.targets;
            (targets.is_empty() || instance.targets.iter().any(|own| targets.contains(own)))
                && solvers.iter().any(|solver| solver.runs_on(&instance.name))
        };
        let used = index.instances(&filter.instances).into_iter().any(matches);
        require(used, &place, "this filter matches no cell")?;
    }
    Ok(())
}
