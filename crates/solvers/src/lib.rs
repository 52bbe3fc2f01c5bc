//! Smoothing and primal-dual solvers, and the driver that measures them.
//!
//! A [`Solver`] only takes steps. [`run`] stops it, counts, times and records the trace.
//! [`solve`] runs one to a certified gap instead. [`methods()`] lists those that can be named.

mod certify;
pub mod conformance;
mod driver;
mod finite_sum;
mod method;
mod methods;
mod parts;
pub mod prelude;
mod primal;
mod registry;
mod search;
mod smoothed;
mod solve;
mod solver;
mod sources;

pub use certify::certify;
pub use driver::{Request, Run, Timing, run, time};
pub use method::{Facts, Method, Started};

pub use registry::{NameTaken, methods};

pub use search::options::{Options, Solution, SolveError};
pub use smoothbench_trace::{Progress, Status, Trace};
pub use solve::solve;
pub use solver::{Outlook, Setup, Solver, Unsupported};

// What is hidden serves the other smoothbench crates, and may change in any release.
#[doc(hidden)]
pub use {
    certify::certify_sources, methods::smoothers, primal::smoothed_objective,
    registry::shadowed_methods,
};

/// The source that every solver runs, on which cached results depend. A method carries its own.
#[doc(hidden)]
pub fn shared_source() -> Vec<&'static [u8]> {
    static SOURCE: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/src");
    smoothbench_linalg::source_files(&SOURCE, &|path| {
        !["methods", "conformance", "lib.rs"].iter().any(|own| path.starts_with(own))
    })
}
