//! `smoothbench report`: the stored results as one HTML page.

use std::path::PathBuf;

use clap::Args;
use smoothbench_report::write_page;

use crate::{Error, Failures, experiments, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// The folder that holds `results`, which gets report.html
    #[arg(long, value_name = "DIR", default_value = ".")]
    out: PathBuf,
}

pub(crate) fn execute(Arguments { out }: &Arguments) -> Result<Failures, Error> {
    let stored = experiments::stored(out)?;
    if stored.is_empty() {
        let advice = "run an experiment first, or name its folder with --out";
        return Err(format!("no results in {}: {advice}", out.join("results").display()).into());
    }
    print(&format!("{}\n", write_page(&stored, out)?.display()))?;
    Ok(Failures::new())
}
