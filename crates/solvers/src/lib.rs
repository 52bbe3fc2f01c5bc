//! Smoothing and primal-dual solvers, and the driver that measures them.
//!
//! A [`Solver`] only takes steps. [`run`] stops it, counts, times and records the trace.
//! [`solve`] runs one to a certified gap instead. [`methods()`] lists the built-in ones.

mod certify;
mod driver;
mod finite_sum;
mod method;
mod methods;
mod parts;
mod smoothed;
mod solve;
mod solver;
mod trace;

pub use certify::{certify, certify_sources};
pub use driver::{Request, Run, Status, Timing, run, time};
pub use method::{Facts, Method};
pub use methods::{methods, smoothers};
pub use smoothed::smoothed_objective;
pub use solve::{Options, Progress, Solution, SolveError, solve};
pub use solver::{Outlook, Setup, Solver, Unsupported};
pub use trace::Trace;

/// The source that every solver runs, on which cached results depend. A method carries its own.
#[doc(hidden)]
pub fn shared_source() -> Vec<&'static [u8]> {
    static SOURCE: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/src");
    smoothbench_linalg::source_files(&SOURCE, &|path| {
        !path.starts_with("methods") && !path.ends_with("lib.rs")
    })
}
