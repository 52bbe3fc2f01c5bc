//! `smoothbench minimise`: solves one instance of an experiment file.

use std::path::{Path, PathBuf};

use clap::Args;
use smoothbench_datasets::{ArrayWriter, Store};
use smoothbench_results::Study;
use smoothbench_runner::{Options, problem_of};

use crate::solving::{Flags, Job, show_notes, write};
use crate::{Error, Failures, experiments};

#[derive(Args)]
pub(crate) struct Arguments {
    /// A YAML file, which needs no `solvers`, or a name such as gallery/lasso
    #[arg(value_name = "EXPERIMENT")]
    file: PathBuf,
    /// The instance [default: the only one]
    #[arg(long, value_name = "NAME")]
    instance: Option<String>,
    /// Write x in its shape: as .npy, as CSV, or as a picture
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Download nothing
    #[arg(long)]
    offline: bool,
    /// Make a data set that cannot be had an error, not a stand-in
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    flags: Flags,
}

pub(crate) fn execute(arguments: &Arguments) -> Result<Failures, Error> {
    let Arguments { file, instance, out, .. } = arguments;
    let study = Study::from(experiments::open_instances(file, Path::new("."))?);
    let mut job = Job::new(&arguments.flags, file, study.experiment.files())?;
    out.iter().try_for_each(|path| job.outputs.claim(path))?;
    let store = Store::from_env().offline(arguments.offline).strict(arguments.strict);
    let problem = problem_of(&study, instance.as_deref(), &store, &Options::default())?;
    let shape = problem.shape();
    let writer = out.as_ref().map(|path| ArrayWriter::new(path, &shape)).transpose()?;
    let mut answer = job.solve(|| Ok(&*problem))?;
    answer.solution.point = problem.row_by_row(&answer.solution.point);
    answer.add("shape", shape);
    let written = out.as_ref().zip(writer).map(|(path, writer)| {
        let (bytes, notes) = writer.encode(&answer.solution.point)?;
        show_notes(&notes);
        write(path, &bytes)
    });
    job.finish(&[answer], written)
}
