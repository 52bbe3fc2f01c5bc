//! `smoothbench solve`: fits a linear model to a user's table.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use smoothbench_problems::{Loss, Regression};

use crate::flags::TableInput;
use crate::solving::{Answer, Flags, HeldOut, Job, show_notes, weights, write};
use crate::{Error, Failures};
use smoothbench_datasets::Examples;
use smoothbench_linalg::Stored;
use std::sync::Arc;

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Arguments {
    /// A LIBSVM or CSV file, or a .npy matrix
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
    /// Add W |x|_1; a list, as in 0.1,0.01, gives a fit for each
    #[arg(long, value_name = "W", default_value = "0", value_delimiter = ',')]
    l1: Vec<f64>,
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
    if arguments.predictions.is_some() && arguments.l1.len() > 1 {
        return Err("--predictions needs one --l1: choose it by the test errors of the list".into());
    }
    let mut job = Job::new(&arguments.flags, file, test.clone())?;
    out.iter().chain(&arguments.predictions).try_for_each(|path| job.outputs.claim(path))?;
    let (features, training, tested) =
        arguments.input.reader().read_stored(file, test.as_deref())?;
    show_notes(&training.notes);
    let held_out = test.as_ref().zip(tested.as_ref()).map(|(path, test)| {
        show_notes(&test.notes);
        HeldOut::new(loss, &training.table.labels, &test.table)
            .map_err(|e| format!("{}: {e}", path.display()))
    });
    let (held_out, training) = (held_out.transpose()?, Arc::new(training));

    let model = Regression::new(loss).l2(arguments.l2).intercept(arguments.intercept);
    let mut answers = fit_path(&job, model, &arguments.l1, features, &training)?;
    let (rows, columns) = training.table.rows.shape();
    let points = Vec::from_iter(answers.iter().map(|answer| &answer.solution.point[..]));
    let mut written = out
        .as_ref()
        .map(|path| write(path, &weights::encode(path, &training, &arguments.l1, &points)?));
    for answer in &mut answers {
        let intercept = answer.solution.point.get(columns).copied();
        answer.add("rows", rows);
        answer.add("columns", columns);
        if let Some(intercept) = intercept {
            answer.add("intercept", intercept);
        }
        if let Some(held_out) = &held_out {
            let scores =
                held_out.scores(&answer.solution.point[..columns], intercept.unwrap_or(0.0));
            held_out.report(&scores, answer);
            if let Some(path) = &arguments.predictions {
                let done = held_out.encode(path, &scores).and_then(|bytes| write(path, &bytes));
                written = if done.is_err() { Some(done) } else { written };
            }
        }
    }
    job.finish(&answers, written)
}

/// The fit for each l1 weight, in their order. The largest is solved first, and each other one from
/// the solution before it.
fn fit_path(
    job: &Job,
    model: Regression,
    weights: &[f64],
    features: Stored,
    training: &Arc<Examples>,
) -> Result<Vec<Answer>, Error> {
    let mut order = Vec::from_iter(0..weights.len());
    order.sort_by(|&a, &b| weights[b].total_cmp(&weights[a]));
    let (least, named) = (model.l1(weights[order[order.len() - 1]]), training.clone());
    let names = Arc::new(move |column| named.column_name(column));
    let mut models = job.prepare(|| least.models(features, &training.table.labels, Some(names)))?;
    let mut answers: Vec<(usize, Answer)> = Vec::new();
    for at in order {
        let mut answer = job.solve(|| match answers.last() {
            Some((_, last)) => {
                models.problem(weights[at])?.starting_at(last.solution.point.clone())
            }
            None => models.problem(weights[at]),
        })?;
        if weights.len() > 1 {
            let own = &answer.solution.point[..training.table.rows.cols()];
            let nonzeros = own.iter().filter(|&&weight| weight != 0.0).count();
            answer.lead_with("l1", weights[at]);
            answer.add("nonzeros", nonzeros);
        }
        answers.push((at, answer));
    }
    answers.sort_by_key(|own| own.0);
    Ok(answers.into_iter().map(|own| own.1).collect())
}
