//! Nonsmooth convex functions and their smooth approximations.
//!
//! A [`Function`] gives its value, a subgradient, its prox and its conjugate. A [`Smoother`] is a
//! family of smooth functions that approach one of them as a parameter mu falls to 0.
//!
//! ```
//! use smoothbench_smoothers::{Function, PiecewiseLinear};
//!
//! let distance = PiecewiseLinear::absolute(2, 1.0, vec![1.0, -2.0])?;
//! let mut nearer = [0.0; 2];
//! distance.prox(1.0, &[3.0, -2.0], &mut nearer);
//! assert_eq!(nearer, [2.0, -2.0]);
//! # Ok::<(), smoothbench_smoothers::InvalidFunction>(())
//! ```

mod coefficients;
mod function;
mod functions;
mod pencil;
mod simplex;
mod smoother;
mod smoothing;
mod spectrum;

pub use coefficients::{Coefficients, InvalidFunction};
pub use function::{Description, Function, Moreau, Part, Step};
pub use functions::*;
pub use smoother::{Barrier, Constants, Smoother, Smoothing};
pub use smoothing::rules::{Affine, Sum};

/// This crate's source, on which cached results depend.
#[doc(hidden)]
pub fn shared_source() -> Vec<&'static [u8]> {
    static SOURCE: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/src");
    smoothbench_linalg::source_files(&SOURCE, &|_| true)
}
