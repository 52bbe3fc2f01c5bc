//! `smoothbench decompose`: splits a user's matrix into a low-rank part and a sparse one.

use std::path::{Path, PathBuf};

use clap::Args;
use smoothbench_datasets::MatrixFile;
use smoothbench_linalg::factor::singular;
use smoothbench_problems::Decomposition;

use crate::flags::CsvInput;
use crate::solving::{Flags, Job, show_notes, write};
use crate::{Error, Failures};

/// A singular value or an entry counts as 0 up to this share of the objective.
const NEGLIGIBLE: f64 = 1e-6;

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
    let sparse: Vec<f64> = values.iter().zip(low_rank).map(|(whole, part)| whole - part).collect();
    let written = paths.map(|[first, second]| {
        write(&first, &file.encode(low_rank)?)?;
        write(&second, &file.encode(&sparse)?)
    });

    let mut spectrum = vec![0.0; rows.min(columns)];
    singular(low_rank, columns, &mut spectrum, None);
    let threshold = NEGLIGIBLE * answer.solution.objective;
    let count = |numbers: &[f64]| numbers.iter().filter(|number| number.abs() > threshold).count();
    answer.add("rows", rows);
    answer.add("columns", columns);
    answer.add("rank", count(&spectrum));
    answer.add("sparse_nonzeros", count(&sparse));
    answer.add("sparse_share", count(&sparse) as f64 / sparse.len() as f64);
    answer.add("zero_threshold", threshold);
    job.finish(&answer, written)
}
