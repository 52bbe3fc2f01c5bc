//! Composite convex problems with certified lower bounds:
//!
//! ```text
//! minimise F(x) = g(x) + f(Kx)
//! ```
//!
//! A [`Problem`] is put together from its parts, or made by one of the [`families()`].

mod bound;
mod composite;
mod conditioning;
mod constrained_dual;
mod design;
mod error;
mod families;
mod family;
mod flow;
mod fused;
mod interior;
mod least_squares;
mod limits;
mod problem;
mod random;
pub mod settings;
mod table;
mod view;

pub use composite::{Array, Composite, Term};
pub use error::ProblemError;
pub use families::denoising::Denoising;
pub use families::families;
pub use families::low_rank::Decomposition;
pub use families::regression::{Loss, Regression};
pub use family::{Data, Family, HeldOut, Input};
pub use least_squares::LeastSquares;
pub use problem::Problem;
pub use view::View;

// What is hidden serves the other smoothbench crates, and may change in any release.
#[doc(hidden)]
pub use {
    bound::query::{Bound, Query},
    composite::{FUNCTIONS, Kind, OPERATORS, Pattern, TermFault},
    families::regression::Models,
    families::shadowed_families,
    fused::Fused,
    problem::{Smoothness, Twin},
};

/// The source that every problem runs, on which cached results depend. A family carries its own.
#[doc(hidden)]
pub fn shared_source() -> Vec<&'static [u8]> {
    static SOURCE: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/src");
    smoothbench_linalg::source_files(&SOURCE, &|path| {
        !path.starts_with("families") && !path.ends_with("lib.rs")
    })
}
