//! `smoothbench reproduce`: `run` with every experiment.

use clap::Args;

use super::run::{Flags, run};
use crate::{Error, Failures};

#[derive(Args)]
pub(crate) struct Arguments {
    #[command(flatten)]
    flags: Flags,
}

pub(crate) fn execute(Arguments { flags }: &Arguments) -> Result<Failures, Error> {
    run(&[], flags)
}
