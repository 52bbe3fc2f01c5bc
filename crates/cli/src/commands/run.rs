//! `smoothbench run`: the cells of some experiments, and then their tables and figures.

use std::path::PathBuf;

use clap::Args;
use smoothbench_harness::{Plan, say};
use smoothbench_report::{Options, write, write_scorecard};

use crate::flags::{Cells, Work};
use crate::{Error, Failures, print};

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
}

pub(crate) fn execute(Arguments { experiments, flags }: &Arguments) -> Result<Failures, Error> {
    run(experiments, flags)
}

/// Runs these experiments, or all if none is given.
pub(super) fn run(
    experiments: &[PathBuf],
    Flags { cells, work, png }: &Flags,
) -> Result<Failures, Error> {
    let studies = cells.studies(experiments, &work.out)?;
    let plan = Plan::new(&studies, &cells.selection(), &work.store())?;
    let options = work.options(cells.force);
    if cells.dry_run {
        print(&plan.preview(&options)?)?;
        return Ok(Failures::new());
    }
    let outcome = plan.run(&options)?;
    let mut texts = Vec::new();
    for (experiment, results) in &outcome.results {
        texts.push(write(experiment, results, &work.out, &Options { png: *png })?);
    }
    write_scorecard(&work.out)?;
    print(&texts.join("\n"))?;
    let [results, figures] = ["results", "figures"].map(|folder| work.out.join(folder));
    say(format_args!("see {} and {}", results.display(), figures.display()));
    Ok(outcome.failures)
}
