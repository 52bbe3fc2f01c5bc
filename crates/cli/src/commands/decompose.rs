//! `smoothbench decompose`: splits a user's matrix into a low-rank part and a sparse one.

use std::path::{Path, PathBuf};

use clap::Args;
use smoothbench_datasets::MatrixFile;
use smoothbench_linalg::factor::singular;
use smoothbench_problems::Decomposition;

use crate::flags::CsvInput;
use crate::solving::{Flags, Job, show_notes, write};
use crate::{Error, Failures};

/// The threshold for 0 is at most this share of the objective, and at least the other.
const NEGLIGIBLE: [f64; 2] = [1e-6, 1e-12];
/// It is at most this many times what each entry would be off by, if they all shared the gap.
const UNEVENNESS: f64 = 300.0;
/// An entry of the sparse part counts toward that objective up to this many times the largest of
/// the low-rank part.
const WILD: f64 = 10.0;

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub(crate) struct Arguments {
    /// A CSV or .npy file
    matrix: PathBuf,
    /// The W of |X|_* + W |matrix - X|_1 [default: 1 / sqrt(the longer side)]
    #[arg(long, value_name = "W")]
    lambda: Option<f64>,
    /// The folder that gets `low_rank` and `sparse`, in the format of the input
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    input: CsvInput,
    #[command(flatten)]
    flags: Flags,
}

pub(crate) fn execute(arguments: &Arguments) -> Result<Failures, Error> {
    let mut job = Job::new(&arguments.flags, &arguments.matrix, None)?;
    let file = MatrixFile::read(&arguments.matrix, arguments.input.options())?;
    show_notes(&file.notes);
    let parts = |folder: &Path| {
        ["low_rank", "sparse"].map(|name| folder.join(name).with_extension(file.extension()))
    };
    let paths = arguments.out.as_deref().map(parts);
    paths.iter().flatten().try_for_each(|path| job.outputs.claim(path))?;

    let MatrixFile { rows, columns, ref values, .. } = file;
    let model = Decomposition::new(rows, columns);
    let model = arguments.lambda.map_or(model, |lambda| model.lambda(lambda));
    let mut answer = job.solve(|| model.problem(values))?;
    let low_rank = &answer.solution.point;
    let mut sparse: Vec<f64> =
        values.iter().zip(low_rank).map(|(whole, part)| whole - part).collect();
    let mut spectrum = vec![0.0; rows.min(columns)];
    singular(low_rank, columns, &mut spectrum, None);
    let lambda = arguments.lambda.unwrap_or(1.0 / (rows.max(columns) as f64).sqrt());
    let threshold = zero_threshold(low_rank, &spectrum, &sparse, lambda, arguments.flags.tol);
    sparse.iter_mut().filter(|entry| entry.abs() <= threshold).for_each(|entry| *entry = 0.0);
    let written = paths.map(|[first, second]| {
        write(&first, &file.encode(low_rank)?)?;
        write(&second, &file.encode(&sparse)?)
    });

    let count = |numbers: &[f64]| numbers.iter().filter(|number| number.abs() > threshold).count();
    answer.add("rows", rows);
    answer.add("columns", columns);
    answer.add("rank", count(&spectrum));
    answer.add("sparse_nonzeros", count(&sparse));
    answer.add("sparse_share", count(&sparse) as f64 / sparse.len() as f64);
    answer.add("zero_threshold", threshold);
    job.finish(&[answer], written)
}

/// The size up to which a singular value or an entry cannot be told from 0 at this tolerance. It
/// follows the objective, but not a wild entry of the matrix.
fn zero_threshold(
    low_rank: &[f64],
    spectrum: &[f64],
    sparse: &[f64],
    lambda: f64,
    tolerance: f64,
) -> f64 {
    let most = WILD * low_rank.iter().fold(0.0, |most: f64, entry| most.max(entry.abs()));
    let tame = spectrum.iter().sum::<f64>()
        + lambda * sparse.iter().map(|entry| entry.abs().min(most)).sum::<f64>();
    let share =
        tolerance.min(NEGLIGIBLE[0]) * (UNEVENNESS / (lambda * sparse.len() as f64)).min(1.0);
    tame * share.max(NEGLIGIBLE[1])
}
