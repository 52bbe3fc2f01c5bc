//! `smoothbench merge`: the results of several folders as those of one run.

use std::path::PathBuf;

use clap::Args;
use smoothbench_harness::Turn;
use smoothbench_harness::cluster::merge;

use super::run::publish;
use crate::{Error, Failures, catalog};

#[derive(Args)]
pub(crate) struct Arguments {
    /// The --out folder of a shard, or of a run with a filter
    #[arg(value_name = "DIR", required = true)]
    folders: Vec<PathBuf>,
    /// The folder that gets `results` and `figures`
    #[arg(long, value_name = "DIR", default_value = ".")]
    out: PathBuf,
    /// Write each figure as PNG too
    #[arg(long)]
    png: bool,
}

pub(crate) fn execute(Arguments { folders, out, png }: &Arguments) -> Result<Failures, Error> {
    let mut parts = Vec::new();
    for folder in folders {
        let experiments = catalog::stored(folder)?.into_iter().map(|(experiment, _)| experiment);
        parts.push((folder.clone(), experiments.collect()));
    }
    let merged = merge(&parts, out)?;
    let turn = Turn::take(out);
    let stored = catalog::stored(out)?;
    let joined = stored.iter().filter(|(own, _)| merged.experiments.contains(&own.name));
    publish(joined.map(|(experiment, results)| (experiment, results)), out, *png, turn)?;
    Ok(merged.failures)
}
