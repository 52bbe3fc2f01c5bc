//! Why a problem could not be made.

use smoothbench_smoothers::InvalidFunction;

/// The data or the settings do not make a problem.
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

/// Fails with `cause` unless `holds`.
pub(crate) fn require(holds: bool, cause: impl FnOnce() -> String) -> Result<(), ProblemError> {
    if holds { Ok(()) } else { Err(ProblemError(cause())) }
}
