//! Nonsmooth convex optimisation by smoothing: solvers, benchmarks and reproductions.
//!
//! This crate is the command line. Results go to standard output, and progress and warnings to
//! standard error. The exit status is 0 when done, 1 when a check or a cell failed, and 2 for bad
//! usage or input.

mod catalog;
mod commands;
mod flags;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use smoothbench_harness::say;
use smoothbench_linalg::{Instructions, limit_instructions};

/// Whatever stops a command. It is only ever shown.
type Error = Box<dyn std::error::Error>;

/// What failed in a command that ran to its end, a line for each.
type Failures = Vec<String>;

const AFTER_HELP: &str = "\
Exit status: 0 done, 1 a check or a cell failed, 2 bad usage or input.

Environment:
  SMOOTHBENCH_DATA     A folder of data sets, searched first and never written
  SMOOTHBENCH_CACHE    The folder for downloads
  SMOOTHBENCH_OFFLINE  1 forbids downloads
  SMOOTHBENCH_SIMD     The widest vector instructions to use: scalar, avx2 or widest";

/// Nonsmooth convex optimisation by smoothing: solvers, benchmarks and reproductions
#[derive(Parser)]
#[command(name = "smoothbench", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run every experiment, and write its tables and figures
    Reproduce(commands::reproduce::Arguments),
    /// Run some experiments, and write their tables and figures
    Run(commands::run::Arguments),
    /// Search the tuning grids, and write the winners to the lock files
    Tune(commands::tune::Arguments),
    /// Rerun the quick cells, and compare their iteration counts with a baseline
    Check(commands::check::Arguments),
    /// Show what an experiment file can name
    List(commands::list::Arguments),
    /// Fetch, list and inspect data sets
    #[command(subcommand)]
    Data(commands::data::Command),
}

/// Runs the command line of this process, and gives its exit status.
pub fn main() -> ExitCode {
    match dispatch(Arguments::parse().command) {
        Ok(failures) if failures.is_empty() => ExitCode::SUCCESS,
        Ok(failures) => {
            failures.iter().for_each(|failure| say(format_args!("failed: {failure}")));
            ExitCode::from(1)
        }
        Err(error) => {
            say(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

fn dispatch(command: Command) -> Result<Failures, Error> {
    choose_instructions()?;
    match command {
        Command::Reproduce(arguments) => commands::reproduce::execute(&arguments),
        Command::Run(arguments) => commands::run::execute(&arguments),
        Command::Tune(arguments) => commands::tune::execute(&arguments),
        Command::Check(arguments) => commands::check::execute(&arguments),
        Command::List(arguments) => commands::list::execute(&arguments),
        Command::Data(command) => commands::data::execute(&command),
    }
}

fn choose_instructions() -> Result<(), Error> {
    match &*std::env::var_os("SMOOTHBENCH_SIMD").unwrap_or_default().to_string_lossy() {
        "" => {}
        "scalar" => limit_instructions(Instructions::Scalar),
        "avx2" => limit_instructions(Instructions::Avx2),
        "widest" => limit_instructions(Instructions::Widest),
        other => {
            return Err(
                format!("SMOOTHBENCH_SIMD must be scalar, avx2 or widest, not `{other}`").into()
            );
        }
    }
    Ok(())
}

/// Writes to standard output. A reader that has left, as `head` does, is no fault.
fn print(text: &str) -> Result<(), Error> {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write to standard output: {error}").into())
        }
        _ => Ok(()),
    }
}
