//! Why a problem could not be made.

use smoothbench_linalg::memory::OutOfMemory;
use smoothbench_smoothers::InvalidFunction;

/// The data or the settings do not make a problem, or none that fits in memory.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ProblemError(String);

impl ProblemError {
    /// An error that gives this cause.
    pub fn new(cause: impl Into<String>) -> Self {
        Self(cause.into())
    }
}

impl From<InvalidFunction> for ProblemError {
    fn from(error: InvalidFunction) -> Self {
        Self(error.to_string())
    }
}

impl From<OutOfMemory> for ProblemError {
    fn from(error: OutOfMemory) -> Self {
        Self(error.to_string())
    }
}

/// Fails unless the weight `lambda` is finite and positive.
pub(crate) fn require_positive(lambda: f64) -> Result<(), ProblemError> {
    let positive = lambda > 0.0 && lambda.is_finite();
    require(positive, || format!("lambda must be finite and above 0, not {lambda}"))
}

/// Fails with `cause` unless `holds`.
pub(crate) fn require(holds: bool, cause: impl FnOnce() -> String) -> Result<(), ProblemError> {
    if holds { Ok(()) } else { Err(ProblemError(cause())) }
}
