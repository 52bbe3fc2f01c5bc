//! `smoothbench solve`: fits a linear model to a user's table.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use smoothbench_problems::{Loss, Regression};

use crate::flags::TableInput;
use crate::solving::{Flags, HeldOut, Job, show_notes, weights, write};
use crate::{Error, Failures};

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Arguments {
    /// A LIBSVM or CSV file
    file: PathBuf,
    /// How a prediction p is scored against its label y
    #[arg(long, value_enum)]
    loss: Kind,
    /// The level of the quantile loss, between 0 and 1 [default: 0.5]
    #[arg(long, value_name = "Q")]
    quantile: Option<f64>,
    /// Where the square of the Huber loss ends [default: 1]
    #[arg(long, value_name = "W")]
    width: Option<f64>,
    /// Add W |x|_1
    #[arg(long, value_name = "W", default_value_t = 0.0)]
    l1: f64,
    /// Add (W / 2) |x|^2
    #[arg(long, value_name = "W", default_value_t = 0.0)]
    l2: f64,
    /// Fit an unpenalised constant too
    #[arg(long)]
    intercept: bool,
    /// Give the error on the rows of this file
    #[arg(long, value_name = "FILE")]
    test: Option<PathBuf>,
    /// Write the prediction for each row of --test: as CSV, or as .npy
    #[arg(long, value_name = "FILE", requires = "test")]
    predictions: Option<PathBuf>,
    /// Write the weights: as CSV, or as .json or .npy
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    input: TableInput,
    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    /// The mean of max(0, 1 - y p); the larger of two labels is +1
    Hinge,
    /// The mean of |y - p|
    Absolute,
    /// The mean of max(Q r, (Q - 1) r), with r = y - p
    Quantile,
    /// The Euclidean norm of all residuals, not squared
    L2,
    /// The mean of (y - p)^2 / 2
    Squared,
    /// The mean of log(1 + exp(-y p)); the larger of two labels is +1
    Logistic,
    /// The mean of r^2 / (2 W) where |r| <= W, and |r| - W / 2 elsewhere
    Huber,
}

pub(crate) fn execute(arguments: &Arguments) -> Result<Failures, Error> {
    let Arguments { file, test, out, .. } = arguments;
    let loss = match (arguments.loss, arguments.quantile) {
        (Kind::Quantile, level) => Loss::Quantile(level.unwrap_or(0.5)),
        (_, Some(_)) => return Err("--quantile needs --loss quantile".into()),
        (Kind::Hinge, _) => Loss::Hinge,
        (Kind::Absolute, _) => Loss::Absolute,
        (Kind::L2, _) => Loss::L2,
        (Kind::Squared, _) => Loss::Squared,
        (Kind::Logistic, _) => Loss::Logistic,
        (Kind::Huber, _) => Loss::Huber(arguments.width.unwrap_or(1.0)),
    };
    if arguments.width.is_some() && !matches!(loss, Loss::Huber(_)) {
        return Err("--width needs --loss huber".into());
    }
    let mut job = Job::new(&arguments.flags, file, test.clone())?;
    out.iter().chain(&arguments.predictions).try_for_each(|path| job.outputs.claim(path))?;
    let reader = arguments.input.reader();
    let (training, test) = match test {
        Some(path) => reader.read_pair(file, path).map(|(one, two)| (one, Some((path, two))))?,
        None => (reader.read(file)?, None),
    };
    show_notes(&training.notes);
    let (rows, labels) = (&training.table.rows, &training.table.labels);
    let held_out = test.as_ref().map(|(path, test)| {
        show_notes(&test.notes);
        HeldOut::new(loss, labels, &test.table).map_err(|e| format!("{}: {e}", path.display()))
    });
    let held_out = held_out.transpose()?;

    let model = Regression::new(loss).l1(arguments.l1).l2(arguments.l2);
    let mut answer = job.solve(|| model.intercept(arguments.intercept).problem(rows, labels))?;
    let point = answer.solution.point.clone();
    let (weights, intercept) = (&point[..rows.cols()], point.get(rows.cols()).copied());
    answer.add("rows", rows.rows());
    answer.add("columns", rows.cols());
    if let Some(intercept) = intercept {
        answer.add("intercept", intercept);
    }
    let mut written =
        out.as_ref().map(|path| write(path, &weights::encode(path, &training, &point)?));
    if let Some(held_out) = held_out {
        let scores = held_out.scores(weights, intercept.unwrap_or(0.0));
        held_out.report(&scores, &mut answer);
        if let Some(path) = &arguments.predictions {
            let done = held_out.encode(path, &scores).and_then(|bytes| write(path, &bytes));
            written = if done.is_err() { Some(done) } else { written };
        }
    }
    job.finish(&answer, written)
}
