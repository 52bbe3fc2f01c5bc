//! `smoothbench run`: the cells of some experiments, and then their tables and figures.

mod executor;

use std::path::{Path, PathBuf};

use clap::Args;
use smoothbench_cluster::serve;
use smoothbench_experiment::Experiment;
use smoothbench_files::Turn;
use smoothbench_files::log::say;
use smoothbench_report::{Options, write, write_scorecard};
use smoothbench_results::Results;
use smoothbench_runner::Plan;

use crate::flags::{Cells, Work};
use crate::{Error, Failures, interrupt, print};
use executor::Machines;

#[derive(Args)]
pub(crate) struct Arguments {
    /// A YAML file, or a name such as hops/table1
    #[arg(value_name = "EXPERIMENT", required = true)]
    experiments: Vec<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

#[derive(Args)]
pub(super) struct Flags {
    #[command(flatten)]
    cells: Cells,
    #[command(flatten)]
    work: Work,
    /// Write each figure as PNG too
    #[arg(long)]
    png: bool,
    /// Keep each cell's last point as results/EXPERIMENT/solutions/INSTANCE/SOLVER[-TARGET].npy
    #[arg(long)]
    solutions: bool,
    #[command(flatten)]
    machines: Machines,
}

pub(crate) fn execute(Arguments { experiments, flags }: &Arguments) -> Result<Failures, Error> {
    run(experiments, flags)
}

/// Runs these experiments, or all if none is given.
pub(super) fn run(
    experiments: &[PathBuf],
    Flags { cells, work, png, solutions, machines }: &Flags,
) -> Result<Failures, Error> {
    let mut options = work.options(cells.force);
    options.solutions = *solutions;
    let mut executor = machines.executor()?;
    if !cells.dry_run {
        let kept = if machines.is_slurm() {
            "the submitted jobs go on"
        } else {
            "the finished cells are kept"
        };
        interrupt::resumes(kept, cells.force);
    }
    let studies = cells.studies(experiments, &work.out)?;
    if machines.is_slurm() && serve(&studies, &cells.selection(), &work.store(), &options)? {
        return Ok(Failures::new());
    }
    let mut plan = Plan::new(&studies, &cells.selection(), &work.store())?;
    executor.adopt(&mut plan, &mut options);
    if cells.dry_run {
        print(&plan.preview(&options)?)?;
        return Ok(Failures::new());
    }
    let (outcome, turn) = plan.run(&mut *executor, &options)?;
    drop(plan);
    publish(outcome.results.iter(), &work.out, *png, turn)?;
    Ok(outcome.failures)
}

/// Writes the tables and figures of some experiments and the scorecard, and shows the tables. Their
/// results must have been read during the turn.
pub(super) fn publish<'a>(
    all: impl Iterator<Item = &'a (Experiment, Results)>,
    out: &Path,
    png: bool,
    turn: Turn,
) -> Result<(), Error> {
    let (mut texts, options) = (Vec::new(), Options { png });
    for (experiment, results) in all {
        texts.push(write(experiment, results, out, &options)?);
    }
    write_scorecard(out)?;
    // A pager may leave the output unread for long.
    drop(turn);
    print(&texts.join("\n"))?;
    let [results, figures] = ["results", "figures"].map(|folder| out.join(folder));
    say(format_args!("see {} and {}", results.display(), figures.display()));
    Ok(())
}
