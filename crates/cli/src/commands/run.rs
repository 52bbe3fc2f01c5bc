//! `smoothbench run`: the cells of some experiments, and then their tables and figures.

mod executor;

use std::path::{Path, PathBuf};

use clap::Args;
use smoothbench_harness::{Experiment, Plan, Results, Turn, cluster, say};
use smoothbench_report::{Options, write, write_scorecard};

use crate::flags::{Cells, Work};
use crate::{Error, Failures, interrupt, print};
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
    if !cells.dry_run {
        let kept = match options.slurm {
            Some(_) => "the submitted jobs go on",
            None => "the finished cells are kept",
        };
        interrupt::resumes(kept, cells.force);
    }
    let mut studies = cells.studies(experiments, &work.out)?;
    if cluster::serve(&studies, &cells.selection(), &work.store(), &options)? {
        return Ok(Failures::new());
    }
    let mut plan = Plan::new(&studies, &cells.selection(), &work.store())?;
    let share = executor.shard.map(|shard| shard.cut(&mut plan));
    if cells.dry_run {
        print(&plan.preview(&options)?)?;
        return Ok(Failures::new());
    }
    let (outcome, turn) = plan.run_and_hold(&options)?;
    let failures = outcome.failures;
    if let Some(share) = share {
        share.record(&work.out, &failures)?;
    }
    let results = Vec::from_iter(outcome.results.into_iter().map(|(_, results)| results));
    drop(plan);
    let mut shown = Vec::new();
    for study in &mut studies {
        if let Some(own) = results.iter().find(|own| own.experiment == study.experiment().name) {
            study.catch_up(&work.out)?;
            shown.push((study.experiment(), own));
        }
    }
    publish(shown.into_iter(), &work.out, *png, turn)?;
    Ok(failures)
}

/// Writes the tables and figures of some experiments and the scorecard, and shows the tables. Their
/// results must have been read during the turn.
pub(super) fn publish<'a>(
    all: impl Iterator<Item = (&'a Experiment, &'a Results)>,
    out: &Path,
    png: bool,
    turn: Turn,
) -> Result<(), Error> {
    let (mut texts, mut options) = (Vec::new(), Options::default());
    options.png = png;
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
