//! `smoothbench tune`: searches the grids, and writes the winners to the lock files.

use std::path::PathBuf;

use clap::Args;
use smoothbench_runner::Plan;

use crate::flags::{Cells, Work};
use crate::{Error, Failures, interrupt, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A YAML file, or a name such as hops/table1 [default: all]
    #[arg(value_name = "EXPERIMENT")]
    experiments: Vec<PathBuf>,
    #[command(flatten)]
    cells: Cells,
    #[command(flatten)]
    work: Work,
}

pub(crate) fn execute(
    Arguments { experiments, cells, work }: &Arguments,
) -> Result<Failures, Error> {
    if !cells.dry_run {
        interrupt::resumes("the winners so far are in their lock files", cells.force);
    }
    let studies = cells.studies(experiments, &work.out)?;
    let plan = Plan::new(&studies, &cells.selection(), &work.store())?;
    let options = work.options(cells.force);
    if cells.dry_run {
        print(&plan.preview_tuning(&options))?;
        return Ok(Failures::new());
    }
    let summary = plan.tune(&options)?;
    print(&summary.text)?;
    Ok(summary.failures)
}
