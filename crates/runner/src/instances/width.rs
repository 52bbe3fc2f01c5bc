//! How narrow the certificate of F* must be, and the solve that gets there.

use serde::Serialize;
use smoothbench_problems::Problem;
use smoothbench_solvers::{Options, Solution, Status, certify, solve};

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

    pub(crate) fn certify(self, problem: &Problem) -> Result<Solution, String> {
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
