//! `smoothbench diff`: what differs between two folders of results.

use std::path::PathBuf;

use clap::Args;
use smoothbench_report::compare;

use super::check::fraction;
use crate::{Error, Failures, print};

#[derive(Args)]
#[command(
    after_help = "Exits 1 if a status, a count, a gap, F* or a verdict differs, or if only one \
                        folder has a cell.\nTimes, settings and provenance are shown, and fail nothing."
)]
pub(crate) struct Arguments {
    /// The --out folder of a run, or its `results`
    a: PathBuf,
    /// The folder to compare with it
    b: PathBuf,
    /// The fraction of its value in A by which a count or a gap may differ
    #[arg(long, value_name = "X", default_value_t = 0.0, value_parser = fraction)]
    tolerance: f64,
}

pub(crate) fn execute(Arguments { a, b, tolerance }: &Arguments) -> Result<Failures, Error> {
    let comparison = compare(a, b, *tolerance)?;
    print(&comparison.text)?;
    Ok(comparison.failures)
}
