//! The flags that say where the cells run.

use std::num::NonZeroUsize;

use clap::{Args, ValueEnum};
use smoothbench_cluster::{Shard, Slurm};
use smoothbench_runner::{Executor, Local};

use crate::Error;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Kind {
    /// On this machine's cores
    Local,
    /// As Slurm job arrays, in a folder that the nodes share
    Slurm,
}

#[derive(Args)]
#[command(next_help_heading = "Many machines")]
pub(super) struct Machines {
    /// Only the Ith of N parts of the cells, counted from 1; `merge` joins the parts
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Where the cells run
    #[arg(long, value_name = "NAME", default_value = "local")]
    executor: Kind,
    /// Slurm: the partition
    #[arg(long, value_name = "NAME")]
    partition: Option<String>,
    /// Slurm: the time limit of one cell, such as 30 (minutes) or 2:00:00
    #[arg(long, value_name = "LIMIT")]
    time: Option<String>,
    /// Slurm: the memory of one cell, such as 4G
    #[arg(long, value_name = "SIZE")]
    memory: Option<String>,
    /// Slurm: the most tasks that run at once
    #[arg(long, value_name = "N")]
    max_jobs: Option<NonZeroUsize>,
    /// Slurm: another option for sbatch, as in --sbatch=--account=lab; may be repeated
    #[arg(long, value_name = "OPTION", allow_hyphen_values = true, value_parser = one_option)]
    sbatch: Vec<String>,
}

/// sbatch would take any other word for the script to run.
fn one_option(text: &str) -> Result<String, &'static str> {
    let is_option = text.starts_with('-') && !text.trim_start_matches('-').is_empty();
    is_option.then(|| text.to_owned()).ok_or("give option and value as one word: --account=lab")
}

impl Machines {
    pub(super) fn is_slurm(&self) -> bool {
        self.executor == Kind::Slurm
    }

    pub(super) fn executor(&self) -> Result<Box<dyn Executor>, Error> {
        let whole = self.whole()?;
        Ok(match self.shard {
            Some(shard) => Box::new(shard.on(whole)),
            None => whole,
        })
    }

    fn whole(&self) -> Result<Box<dyn Executor>, Error> {
        if self.executor == Kind::Local {
            let given = [
                ("partition", self.partition.is_some()),
                ("time", self.time.is_some()),
                ("memory", self.memory.is_some()),
                ("max-jobs", self.max_jobs.is_some()),
                ("sbatch", !self.sbatch.is_empty()),
            ];
            return match given.iter().find(|(_, given)| *given) {
                Some((flag, _)) => Err(format!("--{flag} needs `--executor slurm`").into()),
                None => Ok(Box::new(Local)),
            };
        }
        Ok(Box::new(Slurm {
            partition: self.partition.clone(),
            time: self.time.clone(),
            memory: self.memory.clone(),
            max_jobs: self.max_jobs,
            sbatch: self.sbatch.clone(),
        }))
    }
}
