//! F* and its certificate, computed once for each instance.

use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::{Deserialize, Serialize};
use smoothbench_problems::Problem;
use smoothbench_solvers::{Options, Solution, Status, certify, solve};

use crate::cache::{Cache, Key};
use crate::plan::Subject;
use crate::views;

/// The most steps of a certificate of relative width.
const MOST_ITERATIONS: u64 = 5_000_000;

/// How narrow a certificate must be.
#[derive(Clone, Copy, Serialize)]
pub(crate) enum Width {
    Absolute(f64),
    /// As a share of |F*|.
    Relative(f64),
}

impl Width {
    pub(crate) fn at(self, optimum: f64) -> f64 {
        match self {
            Self::Absolute(width) => width,
            Self::Relative(share) => share * optimum.abs(),
        }
    }

    fn certify(self, problem: &Problem) -> Result<Solution, String> {
        let share = match self {
            Self::Relative(share) => share,
            Self::Absolute(width) => {
                return certify(problem, width).map_err(|cause| format!("{width:e}: {cause}"));
            }
        };
        let mut options = Options::new();
        (options.tolerance, options.threads) = (share, Some(1));
        options.max_iterations = Some(MOST_ITERATIONS);
        let cause = match solve(problem, &options) {
            Ok(found) if found.status == Status::Reached => return Ok(found),
            Ok(Solution { lower_bound, objective, .. }) => {
                format!("it is only known to lie between {lower_bound} and {objective}")
            }
            Err(error) => error.to_string(),
        };
        Err(format!("{share:e} of itself: {cause}"))
    }
}

/// The optimal value lies between `lower_bound` and `objective`, the value at `point`.
#[derive(Serialize, Deserialize)]
pub(crate) struct Optimum {
    pub(crate) objective: f64,
    pub(crate) lower_bound: f64,
    pub(crate) point: Vec<f64>,
}

impl Optimum {
    fn key(subject: &Subject) -> Key {
        Key::new("certificates", subject.key(), [subject.source.as_bytes()])
    }

    pub(crate) fn recall(subject: &Subject, cache: &Cache) -> Option<Self> {
        cache.get(&Self::key(subject))
    }

    /// Computes and caches the certificate; the error is the cause of having none.
    pub(crate) fn of(subject: &Subject, cache: &Cache) -> Result<Self, String> {
        // A user's own function or operator runs here first.
        let found = catch_unwind(AssertUnwindSafe(|| subject.width.certify(subject.problem())))
            .map_err(|_| "the certificate of F* panicked")?
            .map_err(|cause| format!("F* could not be certified to {cause}"))?;
        let optimum =
            Self { objective: found.objective, lower_bound: found.lower_bound, point: found.point };
        views::store(subject, &optimum, cache);
        cache.put(&Self::key(subject), &optimum);
        Ok(optimum)
    }
}

/// Whether a value lies below a lower bound by more than rounding explains.
pub(crate) fn contradicts(value: f64, lower_bound: f64) -> bool {
    value < lower_bound - 1e-10 * lower_bound.abs().max(1.0)
}
