//! `smoothbench check`: iteration counts against a baseline.

use smoothbench_files::log::say;
use std::path::PathBuf;

use clap::Args;
use smoothbench_results::Study;
use smoothbench_runner::{Check, Plan, Selection};

use crate::flags::Work;
use crate::{Error, Failures, experiments, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A YAML file, or a name such as hops/table1 [default: all]
    #[arg(value_name = "EXPERIMENT")]
    experiments: Vec<PathBuf>,
    /// The file of counts
    #[arg(long, value_name = "FILE", default_value = "results/baseline.csv")]
    baseline: PathBuf,
    /// Record the new counts
    #[arg(long)]
    bless: bool,
    /// The fraction by which a count may grow, beside 2 iterations
    #[arg(long, value_name = "X", default_value_t = Check::TOLERANCE, value_parser = fraction)]
    tolerance: f64,
    #[command(flatten)]
    work: Work,
}

pub(crate) fn execute(arguments: &Arguments) -> Result<Failures, Error> {
    let Arguments { experiments: given, work, .. } = arguments;
    let mut check = Check::new(arguments.baseline.clone());
    check.tolerance = arguments.tolerance;
    check.bless = arguments.bless;
    check.partial = !given.is_empty();
    let selection = Selection { quick: true, ..Selection::default() };
    let mut opened = experiments::open(given, &work.out)?;
    if given.is_empty() && !check.bless {
        // A baseline that is older than a built-in experiment keeps passing.
        let recorded = check.experiments()?;
        let count = opened.len();
        opened.retain(|own| !experiments::is_later(&own.name) || recorded.contains(&own.name));
        if opened.len() < count {
            say(format_args!(
                "note: {} built-in experiments are newer than the baseline; --bless adds them",
                count - opened.len()
            ));
        }
    }
    let studies = Vec::from_iter(opened.into_iter().map(Study::from));
    let summary =
        Plan::new(&studies, &selection, &work.store())?.check(&check, &work.options(false))?;
    print(&summary.text)?;
    Ok(summary.failures)
}

pub(super) fn fraction(text: &str) -> Result<f64, &'static str> {
    let number = text.parse().ok().filter(|number: &f64| number.is_finite() && *number >= 0.0);
    number.ok_or("expected a number of at least 0, such as 0.05 for 5%")
}
