//! The most that an experiment may declare. They are checked first, and bound the cost of the rest.

use smoothbench_problems::settings::Values;

use super::fault::{Fault, require};
use crate::grid::{self, Grid};
use crate::{Experiment, Place, Solver};

const MOST_INSTANCES: usize = 2_000;
const MOST_SOLVERS: usize = 500;
const MOST_TARGETS: usize = 100;
const MOST_CELLS: usize = 50_000;
/// Of each of claims, tables and figures.
const MOST_OUTPUTS: usize = 1_000;
const MOST_FILTERS: usize = 100;
const MOST_REPEATS: usize = 10_000;
const MOST_SETTINGS: usize = 100;
/// In one grid.
const MOST_CANDIDATES: usize = 10_000;
/// In all grids, where one that instances share counts once.
const MOST_CANDIDATES_IN_ALL: usize = 100_000;

fn at_most(most: usize, count: usize, what: &str, place: &Place) -> Result<(), Fault> {
    require(count <= most, place, format_args!("there may be at most {most} {what}, not {count}"))
}

pub(crate) fn experiment(experiment: &Experiment) -> Result<(), Fault> {
    for (most, count, key) in [
        (MOST_INSTANCES, experiment.instances.len(), "instances"),
        (MOST_SOLVERS, experiment.solvers.len(), "solvers"),
        (MOST_OUTPUTS, experiment.claims.len(), "claims"),
        (MOST_OUTPUTS, experiment.tables.len(), "tables"),
        (MOST_OUTPUTS, experiment.figures.len(), "figures"),
        (MOST_REPEATS, experiment.repeats as usize, "repeats"),
    ] {
        at_most(most, count, key, &Place::top(key))?;
    }
    at_most(MOST_FILTERS, experiment.quick.len(), "filters", &Place::top("quick"))?;
    let (mut cells, mut candidates) = (0, 0);
    for (index, instance) in experiment.instances.iter().enumerate() {
        let place = Place::top("instances").at(index);
        at_most(MOST_TARGETS, instance.targets.len(), "targets", &place.at("targets"))?;
        let solvers = experiment.solvers.iter().filter(|solver| solver.runs_on(&instance.name));
        cells += solvers.count() * instance.targets.len().max(1);
        if let Some(plan) = &instance.cross_validate {
            candidates += size(&instance.settings, &plan.grid, &place.at("cross_validate"))?;
        }
    }
    let what = "cells (instances x solvers x targets)";
    at_most(MOST_CELLS, cells, what, &Place::top("instances"))?;
    for (index, solver) in experiment.solvers.iter().enumerate() {
        let place = Place::top("solvers").at(index);
        candidates += grids(solver, &place)?;
        at_most(MOST_CANDIDATES_IN_ALL, candidates, "candidates in all grids together", &place)?;
    }
    Ok(())
}

/// The candidates of a solver's own grid, and of each that an override makes of it.
fn grids(solver: &Solver, place: &Place) -> Result<usize, Fault> {
    let mut total = size(&solver.settings, &solver.tune, &place.at("tune"))?;
    for (instance, _) in solver.on.iter().filter(|(_, changes)| changes.changes_settings()) {
        let merged = solver.merged(instance);
        total += size(&merged.settings, &merged.tune, &place.at("on").at(instance))?;
        if total > MOST_CANDIDATES_IN_ALL {
            break;
        }
    }
    Ok(total)
}

fn size(fixed: &Values, grid: &Grid, place: &Place) -> Result<usize, Fault> {
    at_most(MOST_SETTINGS, fixed.len() + grid.len(), "settings", place)?;
    let cause = format_args!("the grid has more than {MOST_CANDIDATES} candidates");
    require(grid::size(grid) <= MOST_CANDIDATES, place, cause).map(|()| grid::size(grid))
}
