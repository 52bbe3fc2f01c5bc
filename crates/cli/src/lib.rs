//! Nonsmooth convex optimisation by smoothing: solvers, benchmarks and reproductions.
//!
//! Build a [`Problem`] and [`solve`] it. The [`Solution`] has a point, its objective and a lower
//! bound on the optimum. Its status is [`Status::Reached`] only if the two are within the tolerance.
//!
//! Median regression, which an outlier does not move:
//!
//! ```
//! use smoothbench::{Loss, Options, Regression, Rows, Status, solve};
//!
//! // One feature in CSR form. `TableReader` reads rows from a LIBSVM or CSV file.
//! let rows = Rows::new((5, 1), vec![0, 1, 2, 3, 4, 5], vec![0; 5], vec![1., 2., 3., 4., 5.]);
//! let labels = [3.0, 5.0, 100.0, 9.0, 11.0];
//! let problem = Regression::new(Loss::Absolute).intercept(true).problem(&rows, &labels)?;
//! let solution = solve(&problem, &Options::new())?;
//! assert_eq!(solution.status, Status::Reached);
//! let (slope, intercept) = (solution.point[0], solution.point[1]);
//! assert!((slope - 2.0).abs() < 1e-3 && (intercept - 1.0).abs() < 1e-3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Any sum of terms, such as a fused lasso, which levels the two close entries:
//!
//! ```
//! use smoothbench::{Composite, Options, Term, solve};
//!
//! let fit = Term::squared().shift([1.0, 1.5, 5.0]);
//! let jumps = Term::l1().weight(1.0).difference(1);
//! let problem = Composite::new([fit, jumps, Term::l1().weight(0.5)]).problem()?;
//! let x = solve(&problem, &Options::new())?.point;
//! assert!([1.25, 1.25, 3.5].iter().zip(x).all(|(right, x)| (x - right).abs() < 1e-2));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Total variation denoising, which moves two pixels toward each other by 1 / lambda:
//!
//! ```
//! use smoothbench::{Denoising, Options, solve};
//!
//! let model = Denoising::new(1, 2, 1);
//! let solution = solve(&model.problem(&[0.0, 1.0], 4.0)?, &Options::new())?;
//! let pixels = model.pixels(&solution.point);
//! assert!((pixels[0] - 0.25).abs() < 1e-3 && (pixels[1] - 0.75).abs() < 1e-3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A low-rank part under a sparse one, to a tolerance of your own:
//!
//! ```
//! use smoothbench::{Decomposition, Options, solve};
//!
//! let mut matrix = [1.0; 36];
//! matrix[7] = 9.0;
//! let mut options = Options::new();
//! options.tolerance = 1e-8;
//! let solution = solve(&Decomposition::new(6, 6).problem(&matrix)?, &options)?;
//! assert!(solution.point.iter().all(|entry| (entry - 1.0).abs() < 1e-4));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod commands;
mod ending;
mod experiments;
mod flags;
mod interrupt;
mod memory;
pub mod prelude;
mod solving;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use smoothbench_experiment::schema;
use smoothbench_files::log::say;
use smoothbench_linalg::{Instructions, limit_instructions};
use smoothbench_runner::catalogue;

use ending::{Error, Failures, print};

pub use smoothbench_datasets::{
    Base, CsvOptions, Decimal, Error as ReadError, Examples, MatrixFile, Picture, PictureFile,
    PictureWriter, Summary, Table, TableReader,
};
pub use smoothbench_problems::{
    Array, Composite, Decomposition, Denoising, Loss, Problem, ProblemError, Regression, Term,
};
pub use smoothbench_solvers::{
    Options, Progress, Solution, SolveError, Status, conformance, solve,
};

/// The features of a [`Regression`]: a sparse matrix with an example in each row.
pub type Rows = sprs::CsMatI<f64, u32>;

const AFTER_HELP: &str = "\
Exit status: 0 done, 1 a check, a cell or a tolerance failed, 2 bad usage or input, or a
file that cannot be written.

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
    /// Fit a linear model to a LIBSVM or CSV file, to a certified gap
    Solve(commands::solve::Arguments),
    /// Denoise a picture by total variation, to a certified gap
    Denoise(commands::denoise::Arguments),
    /// Split a matrix into a low-rank and a sparse part, to a certified gap
    Decompose(commands::decompose::Arguments),
    /// Solve one instance of an experiment file, to a certified gap
    Minimise(commands::minimise::Arguments),
    /// Run every experiment, and write its tables and figures
    Reproduce(commands::reproduce::Arguments),
    /// Run some experiments, and write their tables and figures
    Run(commands::run::Arguments),
    /// Search the tuning grids, and write the winners to the lock files
    Tune(commands::tune::Arguments),
    /// Rerun the quick cells, and compare their iteration counts with a baseline
    Check(commands::check::Arguments),
    /// Write the stored results as one HTML page
    Report(commands::report::Arguments),
    /// Compare the results in two folders
    Diff(commands::diff::Arguments),
    /// Join the results of shards
    Merge(commands::merge::Arguments),
    /// Show what an experiment file can name
    List(commands::list::Arguments),
    /// Fetch, list and inspect data sets
    #[command(subcommand)]
    Data(commands::data::Command),
    /// Print the JSON Schema of experiment files, for editors
    Schema,
    /// Print the script that completes commands and flags in a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// Runs the command line of this process, and gives its exit status.
///
/// Results go to standard output, and progress and warnings to standard error. The status is 0 when
/// done, 1 when a check, a cell or a tolerance failed, and 2 for bad usage or input.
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
    smoothbench_linalg::memory::measure_with(memory::available);
    choose_instructions()?;
    let shadowed = [
        ("solver", smoothbench_solvers::shadowed_methods()),
        ("problem", smoothbench_problems::shadowed_families()),
    ];
    for (kind, names) in shadowed {
        for name in names {
            say(format_args!("note: your {kind} `{name}` replaces the built-in one of that name"));
        }
    }
    match command {
        Command::Solve(arguments) => commands::solve::execute(&arguments),
        Command::Denoise(arguments) => commands::denoise::execute(&arguments),
        Command::Decompose(arguments) => commands::decompose::execute(&arguments),
        Command::Minimise(arguments) => commands::minimise::execute(&arguments),
        Command::Reproduce(arguments) => commands::reproduce::execute(&arguments),
        Command::Run(arguments) => commands::run::execute(&arguments),
        Command::Tune(arguments) => commands::tune::execute(&arguments),
        Command::Check(arguments) => {
            interrupt::says("the certificates are kept, and the same command counts again".into());
            commands::check::execute(&arguments)
        }
        Command::Report(arguments) => commands::report::execute(&arguments),
        Command::Diff(arguments) => commands::diff::execute(&arguments),
        Command::Merge(arguments) => commands::merge::execute(&arguments),
        Command::List(arguments) => commands::list::execute(&arguments),
        Command::Data(command) => commands::data::execute(&command),
        Command::Schema => print(&schema(&catalogue())).map(|()| Failures::new()),
        Command::Completions { shell } => print(&completions(shell)).map(|()| Failures::new()),
    }
}

/// The script for this program, which another crate may have built under another name.
fn completions(shell: clap_complete::Shell) -> String {
    let program = std::env::args_os().next().map(std::path::PathBuf::from).unwrap_or_default();
    let name = program.file_stem().unwrap_or("smoothbench".as_ref()).to_string_lossy();
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), name, &mut script);
    String::from_utf8_lossy(&script).into_owned()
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
