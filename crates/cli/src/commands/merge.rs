//! `smoothbench merge`

#[derive(clap::Args)]
pub(crate) struct Arguments {}

pub(crate) fn execute(_: &Arguments) -> Result<crate::Failures, crate::Error> {
    Err("to be written".into())
}
