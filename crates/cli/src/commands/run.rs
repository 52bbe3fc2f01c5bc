//! `smoothbench run`: the cells of some experiments, and then their tables and figures.

mod executor;

use std::path::{Path, PathBuf};

use clap::Args;
use smoothbench_harness::{Experiment, Plan, Results, cluster, say};
use smoothbench_report::{Options, write, write_scorecard};

use crate::flags::{Cells, Work};
use crate::{Error, Failures, print};
use executor::Executor;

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
    executor: Executor,
}

pub(crate) fn execute(Arguments { experiments, flags }: &Arguments) -> Result<Failures, Error> {
    run(experiments, flags)
}

/// Runs these experiments, or all if none is given.
pub(super) fn run(
    experiments: &[PathBuf],
    Flags { cells, work, png, solutions, executor }: &Flags,
) -> Result<Failures, Error> {
    let mut options = work.options(cells.force);
    (options.solutions, options.slurm) = (*solutions, executor.slurm()?);
    let studies = cells.studies(experiments, &work.out)?;
    if cluster::serve(&studies, &cells.selection(), &work.store(), &options)? {
        return Ok(Failures::new());
    }
    let mut plan = Plan::new(&studies, &cells.selection(), &work.store())?;
    let share = executor.shard.map(|shard| shard.cut(&mut plan));
    if cells.dry_run {
        print(&plan.preview(&options)?)?;
        return Ok(Failures::new());
    }
    let outcome = plan.run(&options)?;
    if let Some(share) = share {
        share.record(&work.out, &outcome.failures)?;
    }
    let results = outcome.results.iter().map(|(experiment, results)| (*experiment, results));
    publish(results, &work.out, *png)?;
    Ok(outcome.failures)
}

/// Writes the tables and figures of some experiments and the scorecard, and shows the tables.
pub(super) fn publish<'a>(
    all: impl Iterator<Item = (&'a Experiment, &'a Results)>,
    out: &Path,
    png: bool,
) -> Result<(), Error> {
    let mut texts = Vec::new();
    for (experiment, results) in all {
        texts.push(write(experiment, results, out, &Options { png })?);
    }
    write_scorecard(out)?;
    print(&texts.join("\n"))?;
    let [results, figures] = ["results", "figures"].map(|folder| out.join(folder));
    say(format_args!("see {} and {}", results.display(), figures.display()));
    Ok(())
}
