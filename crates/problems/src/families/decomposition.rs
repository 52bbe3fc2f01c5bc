//! The split of `low-rank`, for a matrix from a file.

use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Decomposition, Family, Input, Problem, ProblemError};

pub(super) fn family() -> Family {
    let about = "|X|_* + lambda |O - X|_1, where O is a matrix from a CSV or .npy file";
    let source = concat!(include_str!("decomposition.rs"), include_str!("low_rank.rs"));
    Family::new("decomposition", about, source, build)
        .reading(Input::Matrix)
        .with(Parameter::new("lambda", Range::Above(0.0), "if not max(m, n)^(-1/2)").optional())
}

fn build(settings: &Settings, data: Data, _: u64) -> Result<Problem, ProblemError> {
    let Data::Matrix { rows, columns, values } = data else {
        return Err(ProblemError::new("this problem needs a matrix"));
    };
    let model = Decomposition::new(rows, columns);
    settings.optional("lambda").map_or(model, |lambda| model.lambda(lambda)).problem(values)
}
