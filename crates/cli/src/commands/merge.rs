//! `smoothbench merge`: the results of several folders as those of one run.

use std::path::PathBuf;

use clap::Args;
use smoothbench_cluster::merge;
use smoothbench_files::Turn;

use super::run::publish;
use crate::{Error, Failures, experiments};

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
        let stored = experiments::stored(folder)?.into_iter().map(|(experiment, _)| experiment);
        parts.push((folder.clone(), stored.collect()));
    }
    let merged = merge(&parts, out)?;
    let turn = Turn::take(out);
    let stored = experiments::stored(out)?;
    let joined = stored.iter().filter(|(own, _)| merged.experiments.contains(&own.name));
    publish(joined, out, *png, turn)?;
    Ok(merged.failures)
}
