//! What one task of an array does on its node.

use std::env;

use smoothbench_datasets::Store;
use smoothbench_experiment::Filter;
use smoothbench_files::{Error, log};
use smoothbench_results::Study;
use smoothbench_runner::{
    Cell, Finished, Job, Missing, Optimum, Options, Plan, Selection, provenance, work_on,
};

use super::array::{Array, Stage, Unit, VARIABLE};
use crate::identity::{Named, identified};
use crate::versioned;

/// What a task leaves when it has done its work: the cell that it ran, if it ran one.
pub(crate) type Report = Option<Finished>;

/// If this process is a task that a run gave to Slurm, does its work and returns true. The
/// arguments are those that the submitting run had.
/// Fails if the task's cells are not those that were submitted, or its instance has no certificate.
/// A cell that fails is no error.
pub fn serve(
    studies: &[Study],
    selection: &Selection,
    store: &Store,
    options: &Options,
) -> Result<bool, Error> {
    let Some(folder) = env::var_os(VARIABLE) else {
        return Ok(false);
    };
    let array = Array::at(folder.into());
    let units = array.units()?;
    let index = env::var("SLURM_ARRAY_TASK_ID").ok().and_then(|index| index.parse().ok());
    let index: usize = index.filter(|&index| index < units.len()).ok_or_else(|| {
        Error::Usage(format!("{VARIABLE} is set, but this is no task of {}", array.name))
    })?;
    let plan = plan(&units[index], studies, selection, store)?;
    let options = Options { jobs: options.jobs.max(1), any_instructions: true, ..options.clone() };
    let report: Report = match units[index].stage {
        Stage::Prepare => prepare(&plan, &options).map(|()| None)?,
        Stage::Search => search(&plan, &options).map(|()| None)?,
        Stage::Run => Some(run(&plan, &options)?),
    };
    versioned::write(&array.report(index), &report)?;
    Ok(true)
}

/// The plan of the unit's cells alone, which opens no other data.
fn plan<'a>(
    unit: &Unit,
    studies: &'a [Study],
    selection: &Selection,
    store: &Store,
) -> Result<Plan<'a>, Error> {
    let names = |name: fn(&Named) -> &String| unit.cells.iter().map(name).cloned().collect();
    let (instances, solvers) = (names(|cell| &cell.instance), names(|cell| &cell.solver));
    let filter = Filter { instances, solvers, targets: Vec::new() };
    let mut plan = Plan::new(studies, &Selection { filter, ..selection.clone() }, store)?;
    let mut named = identified(&plan).into_iter();
    plan.cells.retain(|_| named.next().is_some_and(|own| unit.cells.contains(&own)));
    if plan.cells.len() != unit.cells.len() {
        return Err(Error::Usage(
            "the experiment, its lock file or the program has changed since it was submitted, or \
             this node does not see the same data"
                .into(),
        ));
    }
    Ok(plan)
}

fn prepare(plan: &Plan, options: &Options) -> Result<(), Error> {
    log::say(format_args!("preparing {}", plan.cells[0].subject.name));
    plan.settle(options, Missing::Search)?;
    let jobs: Vec<Job> =
        plan.cells.iter().map(|cell| Job { cell, seconds: 0.0, runs: false }).collect();
    let done = work_on(&jobs, &options.cache(options.force), options.jobs, |_, _, _| ())?;
    done.into_iter().try_for_each(|done| done.map(drop).map_err(Error::Usage))
}

/// The one cell of a plan, once all that it shares with others is recalled.
fn prepared<'p>(plan: &'p Plan, options: &Options) -> Result<&'p Cell<'p>, Error> {
    let cell = &plan.cells[0];
    plan.settle(options, Missing::Recall)?;
    let subject = &cell.subject;
    if !subject.is_settled() || Optimum::recall(subject, &options.cache(false)).is_none() {
        return Err(Error::Usage("its instance was not prepared".into()));
    }
    // Tuning on a sample leaves no answer where it fails, and doing it again shows why.
    if !cell.is_settled() {
        plan.settle(options, Missing::Search)?;
    }
    Ok(cell)
}

fn search(plan: &Plan, options: &Options) -> Result<(), Error> {
    let (cell, cache) = (prepared(plan, options)?, options.cache(false));
    let job = Job { cell, seconds: 0.0, runs: true };
    work_on(&[job], &cache, 1, |_, optimum, meter| cell.tune_first(optimum, &cache, meter))
        .map(drop)
}

fn run(plan: &Plan, options: &Options) -> Result<Finished, Error> {
    log::say(format_args!("running {}", prepared(plan, options)?.label()));
    let (cache, kept) = (options.cache(options.force), options.cache(false));
    let provenance = provenance(options.commit.clone());
    let mut work = plan.pending(options, &cache).swap_remove(0);
    work.forget_if_foreign(&provenance);
    let mut done = work_on(&[work.job()], &kept, 1, |_, optimum, meter| {
        work.finish(optimum, &cache, &provenance, meter)
    })?;
    cache.confirm()?;
    done.swap_remove(0).map(|(finished, _)| finished).map_err(Error::Usage)
}
